//! The `sinc3` filter, against its definition.

use onebit_dsp::decimator::{Filter, Request};

use crate::{FULL_SCALE, decimate};

#[test]
fn it_is_three_moving_sums_to_scale() {
    let mut random = fastrand::Rng::with_seed(3);
    for (ratio, percent) in [16, 100, 128, 171, 255, 256, 512, 1_000, 1_024]
        .into_iter()
        .flat_map(|ratio| [(ratio, 50), (ratio, 100)])
    {
        let request = Request::new(ratio as u32 * 1_000, 1_000).filter(Filter::Sinc3);
        let design = request.full_scale(percent).design().unwrap();
        assert_eq!(design.least_clocks_per_bit, 1);
        let density = |n: usize| (n / ratio) as f64 / 30.0 - 0.15;
        let bits: Vec<bool> = (0..40 * ratio).map(|n| random.f64() < density(n)).collect();

        let mut sums: Vec<i64> = bits.iter().map(|&bit| if bit { 1 } else { -1 }).collect();
        for _ in 0..3 {
            let window = |end: usize| sums[end.saturating_sub(ratio)..end].iter().sum();
            sums = (1..=sums.len()).map(window).collect();
        }
        let scale = FULL_SCALE * 100.0 / f64::from(percent) / ratio.pow(3) as f64;
        let tolerance = match ratio {
            16 | 128 | 256 => 0.0,
            512 | 1_024 => 0.5,
            _ => 0.75,
        };
        let samples = decimate(&design, bits.into_iter());
        assert_eq!(samples.len(), 40);
        for (&sample, block) in samples.iter().zip(sums.chunks(ratio)) {
            let exact = (block[ratio - 1] as f64 * scale).clamp(-FULL_SCALE, FULL_SCALE - 1.0);
            assert!(
                (f64::from(sample) - exact).abs() <= tolerance,
                "{ratio}, {percent} %"
            );
        }
        let delay = 1.5 * (ratio - 1) as f64 / ratio as f64;
        assert!((design.response().delay_samples() - delay).abs() < 1e-9);
    }
}
