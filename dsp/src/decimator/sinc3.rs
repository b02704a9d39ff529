//! The filter of the current sensors' data sheets.

use super::chain::{Chain, CicPlan, Finish, SAMPLE_BITS};

/// Three moving sums of `ratio` bits, scaled so that `full_scale` modulation gives full scale.
///
/// Where the ratio is a power of two, the scale is a shift. Otherwise the bits' weight carries it,
/// to a quarter of a step at full scale.
pub(super) fn chain(ratio: usize, full_scale: f64, dc_shift: Option<usize>) -> Chain {
    let largest_sum = full_scale * (ratio as f64).powi(3);
    let scale = f64::from(1 << (SAMPLE_BITS - 1)) / largest_sum;
    let weight = |shift: i32| libm::ldexp(scale, shift).round();
    let error = |shift: i32| (libm::ldexp(weight(shift), -shift) - scale).abs() * largest_sum;
    let mut shift = -(SAMPLE_BITS as i32);
    while error(shift) > 0.25 {
        shift += 1;
    }
    Chain {
        repeats: 1,
        cic: CicPlan::new(3, ratio, weight(shift) as i64),
        firs: Vec::new(),
        finish: Some(Finish { shift, dc_shift }),
        full_scale,
        delay: 1,
    }
}
