//! The filters' figures: linear phase, flat within 0.001 dB, images and aliases below -150 dB.

use num_complex::Complex64;

use super::*;

const FLAT: f64 = 1.15e-4;
const MINUS_150_DB: f64 = 3.16e-8;

fn pass_band(from: u32, to: u32) -> f64 {
    AUDIO_BAND_HZ.min(0.907 * f64::from(from.min(to)) / 2.0)
}

#[test]
fn pcm_tones_come_out_flat_on_time_and_alone() {
    for (from, to) in [
        (44_100, 48_000),
        (48_000, 44_100),
        (44_100, 88_200),
        (768_000, 44_100),
        (8_000, 352_800),
        (11_025, 768_000),
        (96_000, 8_000),
        (44_101, 48_000),
        (192_000, 44_099),
    ] {
        let seconds = 2000.0 / f64::from(from.min(to));
        for part in [0.05, 0.6, 0.95, 1.0] {
            let hz = part * pass_band(from, to);
            let out = resample(Conversion::new(1, from, to), &sine(hz, 1.0, from, seconds));
            let ideal = sine(hz, 1.0, to, 2.0 * seconds);
            let (out, ideal) = (middle(&out), middle(&ideal[..out.len()]));
            let product = |other: &[f64]| ideal.iter().zip(other).map(|(a, b)| a * b).sum::<f64>();
            let gain = product(out) / product(ideal);
            assert!(
                (gain - 1.0).abs() < FLAT,
                "{from} to {to}: gain {gain} at {hz} Hz"
            );
            let rest = peak(out.iter().zip(ideal).map(|(out, ideal)| out - gain * ideal));
            assert!(
                rest < MINUS_150_DB,
                "{from} to {to}: {rest:e} beside {hz} Hz"
            );
        }
    }
}

#[test]
fn pcm_tones_above_the_new_band_leave_no_alias() {
    for (from, to) in [(48_000, 44_100), (768_000, 44_100), (192_000, 44_099)] {
        for step in 0..12 {
            let hz = f64::from(to) / 2.0 + f64::from((from - to) * step * step) / 290.0;
            let out = resample(Conversion::new(1, from, to), &sine(hz, 1.0, from, 0.03));
            let alias = peak(middle(&out).iter().copied());
            assert!(
                alias < MINUS_150_DB,
                "{from} to {to}: {alias:e} from {hz} Hz"
            );
        }
    }
}

/// The whole filter from bits to PCM as taps at the bit rate, each with its time in seconds.
/// It is linear, so flipping one bit of a stream shows what that bit weighs in each sample.
fn taps_from_bits(from: u32, to: u32, depth: Depth) -> Vec<(f64, f64)> {
    let ratio = (from / to) as usize;
    let spacing = 400 * ratio;
    let silence = vec![0x69; spacing * (ratio + 2) / 8];
    let mut flipped = silence.clone();
    let places = (0..ratio).map(|phase| (phase + 1) * spacing + spacing / 2 + phase);
    places
        .clone()
        .for_each(|bit| flipped[bit / 8] ^= 0x80 >> (bit % 8));
    let conversion = Conversion::new(1, from, to).gain_db(-20.0 * 2f64.log10());
    let [before, after] = [&silence, &flipped].map(|bytes| decode(conversion, depth, bytes));
    let taps_of = |bit: usize| {
        let step = if silence[0] << (bit % 8) < 0x80 {
            2.0
        } else {
            -2.0
        };
        let (before, after) = (&before, &after);
        (bit / ratio - 199..bit / ratio + 199).map(move |sample| {
            let time = ((sample * ratio) as f64 - bit as f64) / f64::from(from);
            (time, (after[sample] - before[sample]) / step)
        })
    };
    places
        .flat_map(taps_of)
        .filter(|&(_, tap)| tap != 0.0)
        .collect()
}

#[test]
fn the_filters_from_bits_are_flat_and_stop_every_alias() {
    for (from, to, depth) in [
        (DSD64, 88_200, Depth::Dithered(24)),
        (DSD64, 88_200, Depth::Float),
        (DSD64, 44_100, Depth::Dithered(24)),
        (DSD64, 176_400, Depth::Dithered(24)),
        (DSD64 / 2, 44_100, Depth::Dithered(16)),
        (2 * DSD64, 88_200, Depth::Dithered(24)),
    ] {
        let taps = taps_from_bits(from, to, depth);
        let gain = |hz: f64| -> Complex64 {
            (taps
                .iter()
                .map(|&(time, tap)| Complex64::from_polar(tap, TAU * hz * time)))
            .sum()
        };
        for hz in (0..=40).map(|step| f64::from(step) * 500.0) {
            let error = (gain(hz) - 1.0).norm();
            assert!(error < FLAT, "{from} to {to}: off by {error:e} at {hz} Hz");
        }
        // Closely just above the edge, where the lobes are narrow and highest.
        let (edge, top) = (f64::from(to) / 2.0, f64::from(from) / 2.0);
        for step in 0..600 {
            let hz = edge + (top - edge) * (f64::from(step) / 600.0).powi(3);
            let leak = gain(hz).norm();
            assert!(leak < MINUS_150_DB, "{from} to {to}: {leak:e} at {hz} Hz");
        }
    }
}

#[test]
fn bits_are_flat_to_the_edge_of_the_band_and_hold_no_image() {
    // At this rate the loop's noise is low enough to show an image just above the band.
    let rate = 14_112_000;
    for (from, hz) in [(44_100, 20_000.0), (48_000, 20_000.0), (8_000, 3_600.0)] {
        let input = sine(hz, 1.0, from, 0.1);
        let (bytes, _) = encode(Conversion::new(1, from, rate), Loop::Precise, &input);
        let analysis = analyze(middle(&signs(&bytes)), rate, 30_000.0);
        let tone = analysis.tone.expect("a tone");
        assert!((tone.level / 0.5 - 1.0).abs() < FLAT, "{from}: {tone:?}");
        assert!(tone.sinad_db > 150.0, "{from}: {tone:?}");
    }
}

#[test]
fn the_loop_leaves_no_image_above_its_noise_around_the_byte_rate() {
    let input = sine(1000.0, 1.0, 44_100, 0.2);
    let (bytes, _) = encode(Conversion::new(1, 44_100, DSD64), Loop::Precise, &input);
    let bits = signs(&bytes);
    for hz in [351_800.0, 352_800.0, 353_800.0] {
        let turn = |(n, &bit): (usize, &f64)| {
            Complex64::from_polar(bit, TAU * hz * n as f64 / f64::from(DSD64))
        };
        let sum: Complex64 = bits.iter().enumerate().map(turn).sum();
        // The noise alone gives about 0.0015.
        let level = 2.0 * sum.norm() / bits.len() as f64;
        assert!(level < 0.01, "{level} at {hz} Hz");
    }
}
