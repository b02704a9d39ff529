// Written by tools/released_api.py from the release. Never edit it: mend the library.
mod onebit_dsp__convert__BitFilter {
    use onebit_dsp::convert::BitFilter as _;
    fn f0(it: onebit_dsp::convert::BitFilter) { match it { onebit_dsp::convert::BitFilter { .. } => { } } }
    fn f1() { fn is<T: std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::convert::BitFilter>() }
    fn f2(a0: &onebit_dsp::convert::BitFilter) -> usize { <onebit_dsp::convert::BitFilter>::block_len(a0) }
    fn f3(a0: &mut onebit_dsp::convert::BitFilter, a1: &[u8], a2: &mut onebit_dsp::convert::Block) { <onebit_dsp::convert::BitFilter>::process(a0, a1, a2) }
    fn f4(a0: onebit_dsp::convert::BitFilter, a1: u32, a2: &mut onebit_dsp::convert::Block) { <onebit_dsp::convert::BitFilter>::finish(a0, a1, a2) }
}
mod onebit_dsp__convert__Block {
    use onebit_dsp::convert::Block as _;
    fn f0(it: onebit_dsp::convert::Block) { match it { onebit_dsp::convert::Block { .. } => { } } }
    fn f1() { fn is<T: std::default::Default + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::convert::Block>() }
}
mod onebit_dsp__convert__Conversion {
    use onebit_dsp::convert::Conversion as _;
    fn f0(it: onebit_dsp::convert::Conversion) { match it { onebit_dsp::convert::Conversion { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::convert::Conversion>() }
    fn f2(a0: usize, a1: u32, a2: u32) -> onebit_dsp::convert::Conversion { <onebit_dsp::convert::Conversion>::new(a0, a1, a2) }
    fn f3(a0: onebit_dsp::convert::Conversion, a1: f64) -> onebit_dsp::convert::Conversion { <onebit_dsp::convert::Conversion>::gain_db(a0, a1) }
    fn f4(a0: &onebit_dsp::convert::Conversion, a1: u64) -> u64 { <onebit_dsp::convert::Conversion>::output_samples(a0, a1) }
    fn f5(a0: &onebit_dsp::convert::Conversion, a1: onebit_dsp::convert::Depth) -> std::result::Result<(onebit_dsp::convert::PcmFilter, onebit_dsp::convert::Quantizer), onebit_dsp::convert::Error> { <onebit_dsp::convert::Conversion>::pcm_to_pcm(a0, a1) }
    fn f6(a0: &onebit_dsp::convert::Conversion, a1: onebit_dsp::convert::Loop<'_>) -> std::result::Result<(onebit_dsp::convert::PcmFilter, onebit_dsp::convert::Shaper), onebit_dsp::convert::Error> { <onebit_dsp::convert::Conversion>::pcm_to_bits(a0, a1) }
    fn f7(a0: &onebit_dsp::convert::Conversion, a1: onebit_dsp::convert::Depth) -> std::result::Result<(onebit_dsp::convert::BitFilter, onebit_dsp::convert::Quantizer), onebit_dsp::convert::Error> { <onebit_dsp::convert::Conversion>::bits_to_pcm(a0, a1) }
    fn f8(a0: &onebit_dsp::convert::Conversion, a1: onebit_dsp::convert::Loop<'_>) -> std::result::Result<(onebit_dsp::convert::BitFilter, onebit_dsp::convert::Shaper), onebit_dsp::convert::Error> { <onebit_dsp::convert::Conversion>::bits_to_bits(a0, a1) }
}
mod onebit_dsp__convert__Depth {
    use onebit_dsp::convert::Depth as _;
    fn f0(it: onebit_dsp::convert::Depth) { match it { onebit_dsp::convert::Depth::Dithered { 0: f0 } => { let _: u32 = f0; } onebit_dsp::convert::Depth::Rounded { 0: f0 } => { let _: u32 = f0; } onebit_dsp::convert::Depth::Float {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::convert::Depth>() }
}
mod onebit_dsp__convert__Error {
    use onebit_dsp::convert::Error as _;
    fn f0(it: onebit_dsp::convert::Error) { match it { onebit_dsp::convert::Error::Limit { what: f0, value: f1, min: f2, max: f3 } => { let _: &'static str = f0; let _: u64 = f1; let _: u64 = f2; let _: u64 = f3; } onebit_dsp::convert::Error::Gain { 0: f0 } => { let _: f64 = f0; } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::PartialEq + std::error::Error + std::fmt::Debug + std::fmt::Display + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::convert::Error>() }
}
mod onebit_dsp__convert__Levels {
    use onebit_dsp::convert::Levels as _;
    fn f0(it: onebit_dsp::convert::Levels) { match it { onebit_dsp::convert::Levels { peak: f0, limited: f1, overloads: f2, .. } => { let _: f64 = f0; let _: u64 = f1; let _: u64 = f2; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::PartialEq + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::convert::Levels>() }
    fn f2(a0: &onebit_dsp::convert::Levels) -> f64 { <onebit_dsp::convert::Levels>::peak_db(a0) }
    fn f3(a0: &onebit_dsp::convert::Levels) -> std::option::Option<f64> { <onebit_dsp::convert::Levels>::gain_to_fit_db(a0) }
}
mod onebit_dsp__convert__Loop {
    use onebit_dsp::convert::Loop as _;
    fn f0<'a>(it: onebit_dsp::convert::Loop<'a>) { match it { onebit_dsp::convert::Loop::Precise {  } => { } onebit_dsp::convert::Loop::Integer { 0: f0 } => { let _: &'a onebit_dsp::design::Design = f0; } _ => {} } }
}
mod onebit_dsp__convert__PcmFilter {
    use onebit_dsp::convert::PcmFilter as _;
    fn f0(it: onebit_dsp::convert::PcmFilter) { match it { onebit_dsp::convert::PcmFilter { .. } => { } } }
    fn f1() { fn is<T: std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::convert::PcmFilter>() }
    fn f2(a0: &onebit_dsp::convert::PcmFilter) -> usize { <onebit_dsp::convert::PcmFilter>::block_len(a0) }
    fn f3(a0: &mut onebit_dsp::convert::PcmFilter, a1: &[f64], a2: &mut onebit_dsp::convert::Block) { <onebit_dsp::convert::PcmFilter>::process(a0, a1, a2) }
    fn f4(a0: onebit_dsp::convert::PcmFilter, a1: &mut onebit_dsp::convert::Block) { <onebit_dsp::convert::PcmFilter>::finish(a0, a1) }
}
mod onebit_dsp__convert__Quantizer {
    use onebit_dsp::convert::Quantizer as _;
    fn f0(it: onebit_dsp::convert::Quantizer) { match it { onebit_dsp::convert::Quantizer { .. } => { } } }
    fn f1() { fn is<T: std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::convert::Quantizer>() }
    fn f2(a0: &mut onebit_dsp::convert::Quantizer, a1: &onebit_dsp::convert::Block, a2: &mut std::vec::Vec<i32>) { <onebit_dsp::convert::Quantizer>::process(a0, a1, a2) }
    fn f3(a0: &mut onebit_dsp::convert::Quantizer, a1: &onebit_dsp::convert::Block, a2: &mut std::vec::Vec<f64>) { <onebit_dsp::convert::Quantizer>::process_float(a0, a1, a2) }
    fn f4(a0: &mut onebit_dsp::convert::Quantizer) -> onebit_dsp::convert::Levels { <onebit_dsp::convert::Quantizer>::take_levels(a0) }
}
mod onebit_dsp__convert__Shaper {
    use onebit_dsp::convert::Shaper as _;
    fn f0(it: onebit_dsp::convert::Shaper) { match it { onebit_dsp::convert::Shaper { .. } => { } } }
    fn f1() { fn is<T: std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::convert::Shaper>() }
    fn f2(a0: &mut onebit_dsp::convert::Shaper, a1: &onebit_dsp::convert::Block, a2: &mut std::vec::Vec<u8>) { <onebit_dsp::convert::Shaper>::process(a0, a1, a2) }
    fn f3(a0: &mut onebit_dsp::convert::Shaper) -> onebit_dsp::convert::Levels { <onebit_dsp::convert::Shaper>::take_levels(a0) }
}
mod onebit_dsp__decimator__CIC_ORDER {
    use onebit_dsp::decimator::CIC_ORDER as _;
    fn f0() { let _: usize = onebit_dsp::decimator::CIC_ORDER; }
}
mod onebit_dsp__decimator__Decimator {
    use onebit_dsp::decimator::Decimator as _;
    fn f0(it: onebit_dsp::decimator::Decimator) { match it { onebit_dsp::decimator::Decimator { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::decimator::Decimator>() }
    fn f2(a0: u32, a1: u32) -> std::result::Result<onebit_dsp::decimator::Decimator, onebit_dsp::decimator::UnsupportedRates> { <onebit_dsp::decimator::Decimator>::new(a0, a1) }
    fn f3(a0: &onebit_dsp::decimator::Decimator) -> usize { <onebit_dsp::decimator::Decimator>::delay(a0) }
    fn f4(a0: &mut onebit_dsp::decimator::Decimator, a1: bool) -> std::option::Option<i32> { <onebit_dsp::decimator::Decimator>::push(a0, a1) }
}
mod onebit_dsp__decimator__FirPlan {
    use onebit_dsp::decimator::FirPlan as _;
    fn f0(it: onebit_dsp::decimator::FirPlan) { match it { onebit_dsp::decimator::FirPlan { factor: f0, phase: f1, taps: f2, .. } => { let _: usize = f0; let _: usize = f1; let _: std::vec::Vec<i64> = f2; } } }
    fn f1() { fn is<T: std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::decimator::FirPlan>() }
}
mod onebit_dsp__decimator__Plan {
    use onebit_dsp::decimator::Plan as _;
    fn f0(it: onebit_dsp::decimator::Plan) { match it { onebit_dsp::decimator::Plan { bit_weight: f0, cic_factor: f1, cic_phase: f2, firs: f3, delay: f4, .. } => { let _: i64 = f0; let _: usize = f1; let _: usize = f2; let _: [onebit_dsp::decimator::FirPlan; 2] = f3; let _: usize = f4; } } }
    fn f1() { fn is<T: std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::decimator::Plan>() }
    fn f2() -> &'static onebit_dsp::decimator::Plan { <onebit_dsp::decimator::Plan>::for_44k1() }
    fn f3() -> &'static onebit_dsp::decimator::Plan { <onebit_dsp::decimator::Plan>::for_48k() }
}
mod onebit_dsp__decimator__SAMPLE_BITS {
    use onebit_dsp::decimator::SAMPLE_BITS as _;
    fn f0() { let _: usize = onebit_dsp::decimator::SAMPLE_BITS; }
}
mod onebit_dsp__decimator__TAP_FRACTION_BITS {
    use onebit_dsp::decimator::TAP_FRACTION_BITS as _;
    fn f0() { let _: usize = onebit_dsp::decimator::TAP_FRACTION_BITS; }
}
mod onebit_dsp__decimator__UnsupportedRates {
    use onebit_dsp::decimator::UnsupportedRates as _;
    fn f0(it: onebit_dsp::decimator::UnsupportedRates) { match it { onebit_dsp::decimator::UnsupportedRates { .. } => { } } }
    fn f1() { fn is<T: std::error::Error + std::fmt::Debug + std::fmt::Display + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::decimator::UnsupportedRates>() }
}
mod onebit_dsp__design__Coefficient {
    use onebit_dsp::design::Coefficient as _;
    fn f0(it: onebit_dsp::design::Coefficient) { match it { onebit_dsp::design::Coefficient { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::fmt::Display + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::design::Coefficient>() }
    fn f2<'s>(a0: &'s onebit_dsp::design::Coefficient) -> &'s [onebit_dsp::design::Term] { <onebit_dsp::design::Coefficient>::terms(a0) }
    fn f3(a0: &onebit_dsp::design::Coefficient) -> f64 { <onebit_dsp::design::Coefficient>::value(a0) }
}
mod onebit_dsp__design__Design {
    use onebit_dsp::design::Design as _;
    fn f0(it: onebit_dsp::design::Design) { match it { onebit_dsp::design::Design { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::design::Design>() }
    fn f2(a0: &onebit_dsp::design::Design) -> onebit_dsp::design::Figures { <onebit_dsp::design::Design>::figures(a0) }
    fn f3(a0: &onebit_dsp::design::Design) -> f64 { <onebit_dsp::design::Design>::tone_hz(a0) }
    fn f4(a0: &onebit_dsp::design::Design, a1: f64, a2: u32) -> onebit_dsp::design::Simulation { <onebit_dsp::design::Design>::simulate(a0, a1, a2) }
    fn f5(a0: &onebit_dsp::design::Design, a1: f64) -> f64 { <onebit_dsp::design::Design>::noise_gain(a0, a1) }
    fn f6(a0: &onebit_dsp::design::Design, a1: f64) -> f64 { <onebit_dsp::design::Design>::signal_gain(a0, a1) }
    fn f7(a0: &onebit_dsp::design::Design) -> std::option::Option<std::vec::Vec<f64>> { <onebit_dsp::design::Design>::cascade_coefficients(a0) }
    fn f8(a0: &str) -> std::result::Result<onebit_dsp::design::Design, onebit_dsp::design::Error> { <onebit_dsp::design::Design>::from_toml(a0) }
    fn f9(a0: &onebit_dsp::design::Design) -> std::string::String { <onebit_dsp::design::Design>::to_toml(a0) }
    fn f10(a0: u32) -> std::result::Result<onebit_dsp::design::Design, onebit_dsp::design::Error> { <onebit_dsp::design::Design>::order2(a0) }
    fn f11(a0: u32) -> std::result::Result<onebit_dsp::design::Design, onebit_dsp::design::Error> { <onebit_dsp::design::Design>::order8(a0) }
    fn f12(a0: &onebit_dsp::design::Design) -> onebit_dsp::design::Topology { <onebit_dsp::design::Design>::topology(a0) }
    fn f13(a0: &onebit_dsp::design::Design) -> u32 { <onebit_dsp::design::Design>::rate(a0) }
    fn f14(a0: &onebit_dsp::design::Design) -> u32 { <onebit_dsp::design::Design>::band(a0) }
    fn f15(a0: &onebit_dsp::design::Design) -> usize { <onebit_dsp::design::Design>::order(a0) }
    fn f16<'s>(a0: &'s onebit_dsp::design::Design) -> &'s [onebit_dsp::design::Stage] { <onebit_dsp::design::Design>::stages(a0) }
    fn f17(a0: &onebit_dsp::design::Design) -> i32 { <onebit_dsp::design::Design>::sum_fraction_bits(a0) }
    fn f18(a0: &onebit_dsp::design::Design) -> std::option::Option<i32> { <onebit_dsp::design::Design>::dither_exponent(a0) }
    fn f19(a0: &onebit_dsp::design::Design) -> u32 { <onebit_dsp::design::Design>::fingerprint(a0) }
}
mod onebit_dsp__design__Error {
    use onebit_dsp::design::Error as _;
    fn f0(it: onebit_dsp::design::Error) { match it { onebit_dsp::design::Error::Request { 0: f0 } => { let _: std::string::String = f0; } onebit_dsp::design::Error::Infeasible { 0: f0 } => { let _: std::string::String = f0; } onebit_dsp::design::Error::File { line: f0, reason: f1, .. } => { let _: usize = f0; let _: std::string::String = f1; } _ => {} } }
    fn f1() { fn is<T: std::error::Error + std::fmt::Debug + std::fmt::Display + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::design::Error>() }
}
mod onebit_dsp__design__Figures {
    use onebit_dsp::design::Figures as _;
    fn f0(it: onebit_dsp::design::Figures) { match it { onebit_dsp::design::Figures { sinad_db: f0, max_stable_level: f1, adder_bits: f2, out_of_band_gain: f3, .. } => { let _: f64 = f0; let _: f64 = f1; let _: usize = f2; let _: f64 = f3; } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::design::Figures>() }
}
mod onebit_dsp__design__MAX_ORDER {
    use onebit_dsp::design::MAX_ORDER as _;
    fn f0() { let _: usize = onebit_dsp::design::MAX_ORDER; }
}
mod onebit_dsp__design__Request {
    use onebit_dsp::design::Request as _;
    fn f0(it: onebit_dsp::design::Request) { match it { onebit_dsp::design::Request { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::design::Request>() }
    fn f2(a0: usize, a1: u32) -> onebit_dsp::design::Request { <onebit_dsp::design::Request>::new(a0, a1) }
    fn f3(a0: onebit_dsp::design::Request, a1: u32) -> onebit_dsp::design::Request { <onebit_dsp::design::Request>::band(a0, a1) }
    fn f4(a0: onebit_dsp::design::Request, a1: onebit_dsp::design::Topology) -> onebit_dsp::design::Request { <onebit_dsp::design::Request>::topology(a0, a1) }
    fn f5(a0: onebit_dsp::design::Request, a1: onebit_dsp::design::Zeros) -> onebit_dsp::design::Request { <onebit_dsp::design::Request>::zeros(a0, a1) }
    fn f6(a0: onebit_dsp::design::Request, a1: f64) -> onebit_dsp::design::Request { <onebit_dsp::design::Request>::gain(a0, a1) }
    fn f7(a0: onebit_dsp::design::Request, a1: &[f64]) -> onebit_dsp::design::Request { <onebit_dsp::design::Request>::coefficients(a0, a1) }
    fn f8(a0: onebit_dsp::design::Request, a1: f64) -> onebit_dsp::design::Request { <onebit_dsp::design::Request>::sinad(a0, a1) }
    fn f9(a0: onebit_dsp::design::Request, a1: bool) -> onebit_dsp::design::Request { <onebit_dsp::design::Request>::dither(a0, a1) }
    fn f10(a0: &onebit_dsp::design::Request) -> std::result::Result<onebit_dsp::design::Design, onebit_dsp::design::Error> { <onebit_dsp::design::Request>::design(a0) }
}
mod onebit_dsp__design__SAMPLE_FRACTION_BITS {
    use onebit_dsp::design::SAMPLE_FRACTION_BITS as _;
    fn f0() { let _: i32 = onebit_dsp::design::SAMPLE_FRACTION_BITS; }
}
mod onebit_dsp__design__Simulation {
    use onebit_dsp::design::Simulation as _;
    fn f0(it: onebit_dsp::design::Simulation) { match it { onebit_dsp::design::Simulation { sinad_db: f0, spectrum: f1, resolution_hz: f2, .. } => { let _: f64 = f0; let _: std::vec::Vec<(f64, f64)> = f1; let _: f64 = f2; } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::design::Simulation>() }
}
mod onebit_dsp__design__Stage {
    use onebit_dsp::design::Stage as _;
    fn f0(it: onebit_dsp::design::Stage) { match it { onebit_dsp::design::Stage { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::design::Stage>() }
    fn f2<'s>(a0: &'s onebit_dsp::design::Stage) -> &'s onebit_dsp::design::Coefficient { <onebit_dsp::design::Stage>::weight(a0) }
    fn f3<'s>(a0: &'s onebit_dsp::design::Stage) -> &'s onebit_dsp::design::Coefficient { <onebit_dsp::design::Stage>::resonator(a0) }
    fn f4(a0: &onebit_dsp::design::Stage) -> i32 { <onebit_dsp::design::Stage>::fraction_bits(a0) }
    fn f5(a0: &onebit_dsp::design::Stage) -> usize { <onebit_dsp::design::Stage>::width(a0) }
}
mod onebit_dsp__design__Term {
    use onebit_dsp::design::Term as _;
    fn f0(it: onebit_dsp::design::Term) { match it { onebit_dsp::design::Term { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::design::Term>() }
    fn f2(a0: onebit_dsp::design::Term) -> i32 { <onebit_dsp::design::Term>::sign(a0) }
    fn f3(a0: onebit_dsp::design::Term) -> i32 { <onebit_dsp::design::Term>::exponent(a0) }
}
mod onebit_dsp__design__Topology {
    use onebit_dsp::design::Topology as _;
    fn f0(it: onebit_dsp::design::Topology) { match it { onebit_dsp::design::Topology::Plain {  } => { } onebit_dsp::design::Topology::Cascade {  } => { } onebit_dsp::design::Topology::Flat {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::fmt::Display + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::design::Topology>() }
}
mod onebit_dsp__design__Zeros {
    use onebit_dsp::design::Zeros as _;
    fn f0(it: onebit_dsp::design::Zeros) { match it { onebit_dsp::design::Zeros::Auto {  } => { } onebit_dsp::design::Zeros::Dc {  } => { } onebit_dsp::design::Zeros::Spread {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::design::Zeros>() }
}
mod onebit_dsp__interleave__deinterleave {
    use onebit_dsp::interleave::deinterleave as _;
    fn f0(a0: &[u8], a1: usize) -> std::vec::Vec<u16> { onebit_dsp::interleave::deinterleave(a0, a1) }
}
mod onebit_dsp__interleave__interleave {
    use onebit_dsp::interleave::interleave as _;
    fn f0(a0: &[u16], a1: usize) -> std::vec::Vec<u8> { onebit_dsp::interleave::interleave(a0, a1) }
}
mod onebit_dsp__interpolator__Equalizer {
    use onebit_dsp::interpolator::Equalizer as _;
    fn f0(it: onebit_dsp::interpolator::Equalizer) { match it { onebit_dsp::interpolator::Equalizer { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::default::Default + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::interpolator::Equalizer>() }
    fn f2() { let _: u32 = <onebit_dsp::interpolator::Equalizer>::DELAY; }
    fn f3(a0: &mut onebit_dsp::interpolator::Equalizer, a1: f64) -> f64 { <onebit_dsp::interpolator::Equalizer>::push(a0, a1) }
}
mod onebit_dsp__interpolator__Interpolator {
    use onebit_dsp::interpolator::Interpolator as _;
    fn f0(it: onebit_dsp::interpolator::Interpolator) { match it { onebit_dsp::interpolator::Interpolator { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::interpolator::Interpolator>() }
    fn f2() { let _: std::ops::RangeInclusive<u32> = <onebit_dsp::interpolator::Interpolator>::RATIOS; }
    fn f3(a0: u32) -> onebit_dsp::interpolator::Interpolator { <onebit_dsp::interpolator::Interpolator>::new(a0) }
    fn f4(a0: &onebit_dsp::interpolator::Interpolator) -> f64 { <onebit_dsp::interpolator::Interpolator>::gain(a0) }
    fn f5(a0: &onebit_dsp::interpolator::Interpolator) -> u32 { <onebit_dsp::interpolator::Interpolator>::delay(a0) }
    fn f6(a0: &mut onebit_dsp::interpolator::Interpolator, a1: i32, a2: impl std::ops::FnMut(i32)) { <onebit_dsp::interpolator::Interpolator>::push(a0, a1, a2) }
}
mod onebit_dsp__interpolator__ORDER {
    use onebit_dsp::interpolator::ORDER as _;
    fn f0() { let _: usize = onebit_dsp::interpolator::ORDER; }
}
mod onebit_dsp__measure__AUDIO_BAND_HZ {
    use onebit_dsp::measure::AUDIO_BAND_HZ as _;
    fn f0() { let _: f64 = onebit_dsp::measure::AUDIO_BAND_HZ; }
}
mod onebit_dsp__measure__Analysis {
    use onebit_dsp::measure::Analysis as _;
    fn f0(it: onebit_dsp::measure::Analysis) { match it { onebit_dsp::measure::Analysis { level: f0, peak: f1, dc: f2, tone: f3, spur: f4, spectrum: f5, .. } => { let _: f64 = f0; let _: f64 = f1; let _: f64 = f2; let _: std::option::Option<onebit_dsp::measure::Tone> = f3; let _: std::option::Option<onebit_dsp::measure::Line> = f4; let _: onebit_dsp::measure::Spectrum = f5; } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::measure::Analysis>() }
}
mod onebit_dsp__measure__Line {
    use onebit_dsp::measure::Line as _;
    fn f0(it: onebit_dsp::measure::Line) { match it { onebit_dsp::measure::Line { hz: f0, level: f1, .. } => { let _: f64 = f0; let _: f64 = f1; } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::measure::Line>() }
}
mod onebit_dsp__measure__Meter {
    use onebit_dsp::measure::Meter as _;
    fn f0(it: onebit_dsp::measure::Meter) { match it { onebit_dsp::measure::Meter { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::measure::Meter>() }
    fn f2(a0: u32, a1: f64) -> onebit_dsp::measure::Meter { <onebit_dsp::measure::Meter>::new(a0, a1) }
    fn f3(a0: &mut onebit_dsp::measure::Meter, a1: &[f64]) { <onebit_dsp::measure::Meter>::push(a0, a1) }
    fn f4(a0: &mut onebit_dsp::measure::Meter, a1: &[u8]) { <onebit_dsp::measure::Meter>::push_bits(a0, a1) }
    fn f5(a0: onebit_dsp::measure::Meter) -> onebit_dsp::measure::Analysis { <onebit_dsp::measure::Meter>::finish(a0) }
}
mod onebit_dsp__measure__Spectrum {
    use onebit_dsp::measure::Spectrum as _;
    fn f0(it: onebit_dsp::measure::Spectrum) { match it { onebit_dsp::measure::Spectrum { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::measure::Spectrum>() }
    fn f2(a0: &onebit_dsp::measure::Spectrum) -> std::ops::Range<f64> { <onebit_dsp::measure::Spectrum>::band_hz(a0) }
    fn f3(a0: &onebit_dsp::measure::Spectrum) -> f64 { <onebit_dsp::measure::Spectrum>::resolution_hz(a0) }
    fn f4(a0: &onebit_dsp::measure::Spectrum) -> std::vec::Vec<(f64, f64)> { <onebit_dsp::measure::Spectrum>::curve(a0) }
    fn f5(a0: &onebit_dsp::measure::Spectrum, a1: f64) -> onebit_dsp::measure::Tone { <onebit_dsp::measure::Spectrum>::tone_at(a0, a1) }
}
mod onebit_dsp__measure__Tone {
    use onebit_dsp::measure::Tone as _;
    fn f0(it: onebit_dsp::measure::Tone) { match it { onebit_dsp::measure::Tone { hz: f0, level: f1, sinad_db: f2, snr_db: f3, thd_db: f4, .. } => { let _: f64 = f0; let _: f64 = f1; let _: f64 = f2; let _: f64 = f3; let _: std::option::Option<f64> = f4; } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::measure::Tone>() }
}
mod onebit_dsp__measure__analyze {
    use onebit_dsp::measure::analyze as _;
    fn f0(a0: &[f64], a1: u32, a2: f64) -> onebit_dsp::measure::Analysis { onebit_dsp::measure::analyze(a0, a1, a2) }
}
mod onebit_dsp__measure__decibels {
    use onebit_dsp::measure::decibels as _;
    fn f0(a0: f64) -> f64 { onebit_dsp::measure::decibels(a0) }
}
mod onebit_dsp__modulator__Modulator {
    use onebit_dsp::modulator::Modulator as _;
    fn f0(it: onebit_dsp::modulator::Modulator) { match it { onebit_dsp::modulator::Modulator { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_dsp::modulator::Modulator>() }
    fn f2(a0: &onebit_dsp::design::Design) -> onebit_dsp::modulator::Modulator { <onebit_dsp::modulator::Modulator>::new(a0) }
    fn f3(a0: &mut onebit_dsp::modulator::Modulator, a1: i32) -> bool { <onebit_dsp::modulator::Modulator>::step(a0, a1) }
    fn f4(a0: &onebit_dsp::modulator::Modulator) -> bool { <onebit_dsp::modulator::Modulator>::overloaded(a0) }
}
mod onebit_formats__audio__Description {
    use onebit_formats::audio::Description as _;
    fn f0(it: onebit_formats::audio::Description) { match it { onebit_formats::audio::Description { format: f0, encoding: f1, rate: f2, channels: f3, speakers: f4, samples: f5, tags: f6, time_reference: f7, details: f8, warnings: f9, .. } => { let _: onebit_formats::audio::Format = f0; let _: onebit_formats::audio::Encoding = f1; let _: u32 = f2; let _: usize = f3; let _: std::vec::Vec<onebit_formats::audio::Speaker> = f4; let _: std::option::Option<u64> = f5; let _: onebit_formats::audio::Tags = f6; let _: std::option::Option<u64> = f7; let _: std::vec::Vec<(&'static str, std::string::String)> = f8; let _: std::vec::Vec<std::string::String> = f9; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::PartialEq + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::audio::Description>() }
    fn f2(a0: onebit_formats::audio::Format, a1: onebit_formats::audio::Encoding, a2: u32, a3: usize) -> onebit_formats::audio::Description { <onebit_formats::audio::Description>::new(a0, a1, a2, a3) }
    fn f3(a0: &onebit_formats::audio::Description) -> std::option::Option<f64> { <onebit_formats::audio::Description>::seconds(a0) }
    fn f4(a0: &onebit_formats::audio::Description, a1: u32) -> onebit_formats::audio::Description { <onebit_formats::audio::Description>::at_rate(a0, a1) }
}
mod onebit_formats__audio__Encoding {
    use onebit_formats::audio::Encoding as _;
    fn f0(it: onebit_formats::audio::Encoding) { match it { onebit_formats::audio::Encoding::OneBit {  } => { } onebit_formats::audio::Encoding::Dop {  } => { } onebit_formats::audio::Encoding::Dst {  } => { } onebit_formats::audio::Encoding::Int { 0: f0 } => { let _: u8 = f0; } onebit_formats::audio::Encoding::Float { 0: f0 } => { let _: u8 = f0; } onebit_formats::audio::Encoding::Lossy {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::fmt::Display + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::audio::Encoding>() }
    fn f2(a0: onebit_formats::audio::Encoding) -> bool { <onebit_formats::audio::Encoding>::is_one_bit(a0) }
}
mod onebit_formats__audio__Error {
    use onebit_formats::audio::Error as _;
    fn f0(it: onebit_formats::audio::Error) { match it { onebit_formats::audio::Error::Io { 0: f0 } => { let _: std::io::Error = f0; } onebit_formats::audio::Error::Malformed { 0: f0 } => { let _: std::string::String = f0; } onebit_formats::audio::Error::Unsupported { 0: f0 } => { let _: std::string::String = f0; } onebit_formats::audio::Error::Limit { what: f0, value: f1, min: f2, max: f3 } => { let _: &'static str = f0; let _: u64 = f1; let _: u64 = f2; let _: u64 = f3; } _ => {} } }
    fn f1() { fn is<T: std::convert::From<std::io::Error> + std::error::Error + std::fmt::Debug + std::fmt::Display + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::audio::Error>() }
}
mod onebit_formats__audio__Format {
    use onebit_formats::audio::Format as _;
    fn f0(it: onebit_formats::audio::Format) { match it { onebit_formats::audio::Format::Wsd {  } => { } onebit_formats::audio::Format::Dsf {  } => { } onebit_formats::audio::Format::Dsdiff {  } => { } onebit_formats::audio::Format::Wav {  } => { } onebit_formats::audio::Format::Aiff {  } => { } onebit_formats::audio::Format::Flac {  } => { } onebit_formats::audio::Format::Mp3 {  } => { } onebit_formats::audio::Format::Ogg {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::fmt::Display + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::audio::Format>() }
    fn f2(a0: &str) -> std::result::Result<onebit_formats::audio::Format, onebit_formats::audio::Error> { <onebit_formats::audio::Format>::from_extension(a0) }
    fn f3(a0: &std::path::Path) -> std::result::Result<onebit_formats::audio::Format, onebit_formats::audio::Error> { <onebit_formats::audio::Format>::from_path(a0) }
    fn f4(a0: onebit_formats::audio::Format) -> &'static str { <onebit_formats::audio::Format>::extension(a0) }
    fn f5(a0: onebit_formats::audio::Format) -> bool { <onebit_formats::audio::Format>::is_one_bit(a0) }
}
mod onebit_formats__audio__Reader {
    use onebit_formats::audio::Reader as _;
    fn f0(it: onebit_formats::audio::Reader) { match it { onebit_formats::audio::Reader { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send>() {} is::<onebit_formats::audio::Reader>() }
    fn f2(a0: impl std::io::Read + std::io::Seek + std::marker::Send + std::marker::Sync + 'static) -> std::result::Result<onebit_formats::audio::Reader, onebit_formats::audio::Error> { <onebit_formats::audio::Reader>::new(a0) }
    fn f3(a0: impl std::io::Read + std::marker::Send + std::marker::Sync + 'static) -> std::result::Result<onebit_formats::audio::Reader, onebit_formats::audio::Error> { <onebit_formats::audio::Reader>::from_pipe(a0) }
    fn f4<'s>(a0: &'s onebit_formats::audio::Reader) -> &'s onebit_formats::audio::Description { <onebit_formats::audio::Reader>::description(a0) }
    fn f5(a0: &onebit_formats::audio::Reader) -> std::result::Result<(), onebit_formats::audio::Error> { <onebit_formats::audio::Reader>::check_readable(a0) }
    fn f6(a0: &mut onebit_formats::audio::Reader, a1: &mut std::vec::Vec<f64>) -> std::result::Result<bool, onebit_formats::audio::Error> { <onebit_formats::audio::Reader>::read_pcm(a0, a1) }
    fn f7(a0: &mut onebit_formats::audio::Reader, a1: &mut std::vec::Vec<u8>) -> std::result::Result<bool, onebit_formats::audio::Error> { <onebit_formats::audio::Reader>::read_bits(a0, a1) }
}
mod onebit_formats__audio__Reorder {
    use onebit_formats::audio::Reorder as _;
    fn f0(it: onebit_formats::audio::Reorder) { match it { onebit_formats::audio::Reorder { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::default::Default + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::audio::Reorder>() }
    fn f2(a0: &[onebit_formats::audio::Speaker], a1: &[onebit_formats::audio::Speaker]) -> std::option::Option<onebit_formats::audio::Reorder> { <onebit_formats::audio::Reorder>::between(a0, a1) }
    fn f3<T: std::marker::Copy>(a0: &onebit_formats::audio::Reorder, a1: &mut [T]) { <onebit_formats::audio::Reorder>::apply(a0, a1) }
}
mod onebit_formats__audio__SILENCE {
    use onebit_formats::audio::SILENCE as _;
    fn f0() { let _: u8 = onebit_formats::audio::SILENCE; }
}
mod onebit_formats__audio__Speaker {
    use onebit_formats::audio::Speaker as _;
    fn f0(it: onebit_formats::audio::Speaker) { match it { onebit_formats::audio::Speaker::FrontLeft {  } => { } onebit_formats::audio::Speaker::FrontRight {  } => { } onebit_formats::audio::Speaker::FrontCentre {  } => { } onebit_formats::audio::Speaker::Lfe {  } => { } onebit_formats::audio::Speaker::BackLeft {  } => { } onebit_formats::audio::Speaker::BackRight {  } => { } onebit_formats::audio::Speaker::FrontLeftOfCentre {  } => { } onebit_formats::audio::Speaker::FrontRightOfCentre {  } => { } onebit_formats::audio::Speaker::BackCentre {  } => { } onebit_formats::audio::Speaker::SideLeft {  } => { } onebit_formats::audio::Speaker::SideRight {  } => { } onebit_formats::audio::Speaker::TopCentre {  } => { } onebit_formats::audio::Speaker::TopFrontLeft {  } => { } onebit_formats::audio::Speaker::TopFrontCentre {  } => { } onebit_formats::audio::Speaker::TopFrontRight {  } => { } onebit_formats::audio::Speaker::TopBackLeft {  } => { } onebit_formats::audio::Speaker::TopBackCentre {  } => { } onebit_formats::audio::Speaker::TopBackRight {  } => { } onebit_formats::audio::Speaker::BackLeftOfCentre {  } => { } onebit_formats::audio::Speaker::BackRightOfCentre {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::Ord + std::cmp::PartialEq + std::cmp::PartialOrd + std::fmt::Debug + std::fmt::Display + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::audio::Speaker>() }
}
mod onebit_formats__audio__Tags {
    use onebit_formats::audio::Tags as _;
    fn f0(it: onebit_formats::audio::Tags) { match it { onebit_formats::audio::Tags { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::audio::Tags>() }
    fn f2<'s>(a0: &'s onebit_formats::audio::Tags, a1: &str) -> std::option::Option<&'s str> { <onebit_formats::audio::Tags>::get(a0, a1) }
    fn f3(a0: &mut onebit_formats::audio::Tags, a1: &str, a2: &str) { <onebit_formats::audio::Tags>::set(a0, a1, a2) }
    fn f4<'s>(a0: &'s onebit_formats::audio::Tags) -> impl std::iter::Iterator<Item = (&'s str, &'s str)> { <onebit_formats::audio::Tags>::iter(a0) }
    fn f5(a0: &mut onebit_formats::audio::Tags, a1: impl std::ops::Fn(&str) -> bool) { <onebit_formats::audio::Tags>::retain(a0, a1) }
    fn f6<'s>(a0: &'s onebit_formats::audio::Tags) -> std::option::Option<(&'s str, &'s [u8])> { <onebit_formats::audio::Tags>::cover(a0) }
}
mod onebit_formats__audio__Writer {
    use onebit_formats::audio::Writer as _;
    fn f0<'a>(it: onebit_formats::audio::Writer<'a>) { match it { onebit_formats::audio::Writer { .. } => { } } }
    fn f1<'a>(a0: impl std::io::Write + std::io::Seek + std::marker::Send + 'a, a1: &onebit_formats::audio::Description) -> std::result::Result<onebit_formats::audio::Writer<'a>, onebit_formats::audio::Error> { <onebit_formats::audio::Writer<'a>>::new(a0, a1) }
    fn f2<'a, 's>(a0: &'s onebit_formats::audio::Writer<'a>) -> &'s [std::string::String] { <onebit_formats::audio::Writer<'a>>::warnings(a0) }
    fn f3<'a>(a0: &mut onebit_formats::audio::Writer<'a>, a1: &[f64]) -> std::result::Result<(), onebit_formats::audio::Error> { <onebit_formats::audio::Writer<'a>>::write_pcm(a0, a1) }
    fn f4<'a>(a0: &mut onebit_formats::audio::Writer<'a>, a1: &[i32]) -> std::result::Result<(), onebit_formats::audio::Error> { <onebit_formats::audio::Writer<'a>>::write_integers(a0, a1) }
    fn f5<'a>(a0: &mut onebit_formats::audio::Writer<'a>, a1: &[u8]) -> std::result::Result<(), onebit_formats::audio::Error> { <onebit_formats::audio::Writer<'a>>::write_bits(a0, a1) }
    fn f6<'a>(a0: &mut onebit_formats::audio::Writer<'a>, a1: u8) { <onebit_formats::audio::Writer<'a>>::discount_padding(a0, a1) }
    fn f7<'a>(a0: &mut onebit_formats::audio::Writer<'a>) -> std::result::Result<(), onebit_formats::audio::Error> { <onebit_formats::audio::Writer<'a>>::checkpoint(a0) }
    fn f8<'a>(a0: onebit_formats::audio::Writer<'a>) -> std::result::Result<(), onebit_formats::audio::Error> { <onebit_formats::audio::Writer<'a>>::finish(a0) }
}
mod onebit_formats__link__BLOCK_BYTES {
    use onebit_formats::link::BLOCK_BYTES as _;
    fn f0() { let _: usize = onebit_formats::link::BLOCK_BYTES; }
}
mod onebit_formats__link__Counters {
    use onebit_formats::link::Counters as _;
    fn f0(it: onebit_formats::link::Counters) { match it { onebit_formats::link::Counters { underruns: f0, overruns: f1, bad_frames: f2, gaps: f3, overloads: f4, .. } => { let _: u64 = f0; let _: u64 = f1; let _: u64 = f2; let _: u64 = f3; let _: u64 = f4; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::link::Counters>() }
    fn f2(a0: &mut onebit_formats::link::Counters, a1: &onebit_formats::link::Counters, a2: &onebit_formats::link::Counters) { <onebit_formats::link::Counters>::add_between(a0, a1, a2) }
}
mod onebit_formats__link__Decoder {
    use onebit_formats::link::Decoder as _;
    fn f0(it: onebit_formats::link::Decoder) { match it { onebit_formats::link::Decoder { .. } => { } } }
    fn f1() { fn is<T: std::default::Default + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::link::Decoder>() }
    fn f2(a0: &mut onebit_formats::link::Decoder, a1: &[u8]) { <onebit_formats::link::Decoder>::push(a0, a1) }
    fn f3<'s>(a0: &'s mut onebit_formats::link::Decoder) -> std::option::Option<onebit_formats::link::Frame<'s>> { <onebit_formats::link::Decoder>::next_frame(a0) }
    fn f4(a0: &onebit_formats::link::Decoder) -> u64 { <onebit_formats::link::Decoder>::bad_frames(a0) }
}
mod onebit_formats__link__Frame {
    use onebit_formats::link::Frame as _;
    fn f0<'a>(it: onebit_formats::link::Frame<'a>) { match it { onebit_formats::link::Frame { kind: f0, session: f1, sequence: f2, payload: f3 } => { let _: onebit_formats::link::Kind = f0; let _: u8 = f1; let _: u16 = f2; let _: &'a [u8] = f3; } } }
    fn f1(a0: &onebit_formats::link::Frame<'_>, a1: &mut std::vec::Vec<u8>) { <onebit_formats::link::Frame<'_>>::encode(a0, a1) }
}
mod onebit_formats__link__HEADER_BYTES {
    use onebit_formats::link::HEADER_BYTES as _;
    fn f0() { let _: usize = onebit_formats::link::HEADER_BYTES; }
}
mod onebit_formats__link__Identity {
    use onebit_formats::link::Identity as _;
    fn f0(it: onebit_formats::link::Identity) { match it { onebit_formats::link::Identity { board: f0, channels: f1, modulators: f2, inputs: f3, link_waits: f4, min_divider: f5, fifo_bytes: f6, clock_hz: f7, link_bytes_per_second: f8, design_rate_hz: f9, design: f10, .. } => { let _: u8 = f0; let _: u8 = f1; let _: u8 = f2; let _: u8 = f3; let _: bool = f4; let _: u8 = f5; let _: u16 = f6; let _: u32 = f7; let _: u32 = f8; let _: u32 = f9; let _: u32 = f10; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::link::Identity>() }
    fn f2(a0: &onebit_formats::link::Identity) -> std::vec::Vec<u8> { <onebit_formats::link::Identity>::to_bytes(a0) }
}
mod onebit_formats__link__Kind {
    use onebit_formats::link::Kind as _;
    fn f0(it: onebit_formats::link::Kind) { match it { onebit_formats::link::Kind::Setup {  } => { } onebit_formats::link::Kind::Samples {  } => { } onebit_formats::link::Kind::End {  } => { } onebit_formats::link::Kind::Poll {  } => { } onebit_formats::link::Kind::Status {  } => { } onebit_formats::link::Kind::Recorded {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::link::Kind>() }
}
mod onebit_formats__link__MAX_PAYLOAD_BYTES {
    use onebit_formats::link::MAX_PAYLOAD_BYTES as _;
    fn f0() { let _: usize = onebit_formats::link::MAX_PAYLOAD_BYTES; }
}
mod onebit_formats__link__OVERHEAD_BYTES {
    use onebit_formats::link::OVERHEAD_BYTES as _;
    fn f0() { let _: usize = onebit_formats::link::OVERHEAD_BYTES; }
}
mod onebit_formats__link__PCM_RATE_HZ {
    use onebit_formats::link::PCM_RATE_HZ as _;
    fn f0() { let _: u32 = onebit_formats::link::PCM_RATE_HZ; }
}
mod onebit_formats__link__PlayMode {
    use onebit_formats::link::PlayMode as _;
    fn f0(it: onebit_formats::link::PlayMode) { match it { onebit_formats::link::PlayMode::Off {  } => { } onebit_formats::link::PlayMode::Bits {  } => { } onebit_formats::link::PlayMode::Pcm {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::link::PlayMode>() }
}
mod onebit_formats__link__RecordMode {
    use onebit_formats::link::RecordMode as _;
    fn f0(it: onebit_formats::link::RecordMode) { match it { onebit_formats::link::RecordMode::Off {  } => { } onebit_formats::link::RecordMode::Bits {  } => { } onebit_formats::link::RecordMode::Pcm44k1 {  } => { } onebit_formats::link::RecordMode::Pcm48k {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::link::RecordMode>() }
}
mod onebit_formats__link__SYNC {
    use onebit_formats::link::SYNC as _;
    fn f0() { let _: [u8; 2] = onebit_formats::link::SYNC; }
}
mod onebit_formats__link__Setup {
    use onebit_formats::link::Setup as _;
    fn f0(it: onebit_formats::link::Setup) { match it { onebit_formats::link::Setup { play: f0, play_divider: f1, play_channels: f2, record: f3, record_divider: f4, record_channels: f5, microphones: f6, .. } => { let _: onebit_formats::link::PlayMode = f0; let _: u8 = f1; let _: u8 = f2; let _: onebit_formats::link::RecordMode = f3; let _: u8 = f4; let _: u8 = f5; let _: bool = f6; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::link::Setup>() }
    fn f2() { let _: usize = <onebit_formats::link::Setup>::BYTES; }
    fn f3(a0: &onebit_formats::link::Setup) -> std::vec::Vec<u8> { <onebit_formats::link::Setup>::to_bytes(a0) }
}
mod onebit_formats__link__Status {
    use onebit_formats::link::Status as _;
    fn f0(it: onebit_formats::link::Status) { match it { onebit_formats::link::Status { identity: f0, acknowledged: f1, buffered_bytes: f2, counters: f3, played: f4, pin_crc: f5, .. } => { let _: onebit_formats::link::Identity = f0; let _: u16 = f1; let _: u16 = f2; let _: onebit_formats::link::Counters = f3; let _: u32 = f4; let _: u32 = f5; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::link::Status>() }
    fn f2() { let _: usize = <onebit_formats::link::Status>::BYTES; }
    fn f3(a0: &[u8]) -> std::option::Option<onebit_formats::link::Status> { <onebit_formats::link::Status>::parse(a0) }
}
mod onebit_formats__link__VERSION {
    use onebit_formats::link::VERSION as _;
    fn f0() { let _: u8 = onebit_formats::link::VERSION; }
}
mod onebit_formats__sdi__AudioPacket {
    use onebit_formats::sdi::AudioPacket as _;
    fn f0(it: onebit_formats::sdi::AudioPacket) { match it { onebit_formats::sdi::AudioPacket { group: f0, block_number: f1, clock_phase: f2, deferred: f3, block_start: f4, subframes: f5 } => { let _: u8 = f0; let _: u8 = f1; let _: u16 = f2; let _: bool = f3; let _: [bool; 2] = f4; let _: [onebit_formats::sdi::Subframe; 4] = f5; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::AudioPacket>() }
    fn f2() { let _: usize = <onebit_formats::sdi::AudioPacket>::WORDS; }
    fn f3(a0: &onebit_formats::sdi::AudioPacket) -> [u16; 31] { <onebit_formats::sdi::AudioPacket>::encode(a0) }
    fn f4(a0: &[u16; 31]) -> onebit_formats::sdi::Received { <onebit_formats::sdi::AudioPacket>::decode(a0) }
}
mod onebit_formats__sdi__Breach {
    use onebit_formats::sdi::Breach as _;
    fn f0(it: onebit_formats::sdi::Breach) { match it { onebit_formats::sdi::Breach { rule: f0, group: f1, count: f2, places: f3, .. } => { let _: onebit_formats::sdi::Rule = f0; let _: std::option::Option<u8> = f1; let _: u64 = f2; let _: std::vec::Vec<onebit_formats::sdi::Place> = f3; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Breach>() }
}
mod onebit_formats__sdi__CHANNELS {
    use onebit_formats::sdi::CHANNELS as _;
    fn f0() { let _: usize = onebit_formats::sdi::CHANNELS; }
}
mod onebit_formats__sdi__Cadence {
    use onebit_formats::sdi::Cadence as _;
    fn f0(it: onebit_formats::sdi::Cadence) { match it { onebit_formats::sdi::Cadence { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::iter::Iterator + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Cadence>() }
    fn f2(a0: &onebit_formats::sdi::Cadence) -> std::option::Option<u16> { <onebit_formats::sdi::Cadence>::sequence_frames(a0) }
}
mod onebit_formats__sdi__ChannelStatus {
    use onebit_formats::sdi::ChannelStatus as _;
    fn f0(it: onebit_formats::sdi::ChannelStatus) { match it { onebit_formats::sdi::ChannelStatus { 0: f0 } => { let _: [u8; 24] = f0; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::ChannelStatus>() }
    fn f2() { let _: usize = <onebit_formats::sdi::ChannelStatus>::BITS; }
    fn f3(a0: u32) -> onebit_formats::sdi::ChannelStatus { <onebit_formats::sdi::ChannelStatus>::pcm(a0) }
    fn f4(a0: &onebit_formats::sdi::ChannelStatus) -> bool { <onebit_formats::sdi::ChannelStatus>::is_professional(a0) }
    fn f5(a0: &onebit_formats::sdi::ChannelStatus) -> bool { <onebit_formats::sdi::ChannelStatus>::is_pcm(a0) }
    fn f6(a0: &onebit_formats::sdi::ChannelStatus) -> bool { <onebit_formats::sdi::ChannelStatus>::has_wrong_crc(a0) }
    fn f7(a0: &onebit_formats::sdi::ChannelStatus) -> std::option::Option<u32> { <onebit_formats::sdi::ChannelStatus>::rate(a0) }
}
mod onebit_formats__sdi__Container {
    use onebit_formats::sdi::Container as _;
    fn f0(it: onebit_formats::sdi::Container) { match it { onebit_formats::sdi::Container::Pcap {  } => { } onebit_formats::sdi::Container::Raw {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Container>() }
}
mod onebit_formats__sdi__ControlPacket {
    use onebit_formats::sdi::ControlPacket as _;
    fn f0(it: onebit_formats::sdi::ControlPacket) { match it { onebit_formats::sdi::ControlPacket { group: f0, frame_number: f1, rate: f2, asynchronous: f3, active: f4, delays: f5 } => { let _: u8 = f0; let _: u16 = f1; let _: onebit_formats::sdi::RateCode = f2; let _: bool = f3; let _: [bool; 4] = f4; let _: [std::option::Option<i32>; 2] = f5; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::ControlPacket>() }
    fn f2() { let _: usize = <onebit_formats::sdi::ControlPacket>::WORDS; }
    fn f3(a0: &onebit_formats::sdi::ControlPacket) -> [u16; 18] { <onebit_formats::sdi::ControlPacket>::encode(a0) }
    fn f4(a0: &[u16; 18]) -> std::option::Option<onebit_formats::sdi::ControlPacket> { <onebit_formats::sdi::ControlPacket>::decode(a0) }
}
mod onebit_formats__sdi__Deembedder {
    use onebit_formats::sdi::Deembedder as _;
    fn f0(it: onebit_formats::sdi::Deembedder) { match it { onebit_formats::sdi::Deembedder { .. } => { } } }
    fn f1() { fn is<T: std::default::Default + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Deembedder>() }
    fn f2(a0: &mut onebit_formats::sdi::Deembedder, a1: &onebit_formats::sdi::Line) { <onebit_formats::sdi::Deembedder>::push(a0, a1) }
    fn f3(a0: &mut onebit_formats::sdi::Deembedder) -> std::option::Option<onebit_formats::sdi::Frame> { <onebit_formats::sdi::Deembedder>::next_frame(a0) }
    fn f4(a0: &mut onebit_formats::sdi::Deembedder) -> onebit_formats::sdi::Report { <onebit_formats::sdi::Deembedder>::finish(a0) }
}
mod onebit_formats__sdi__Embedder {
    use onebit_formats::sdi::Embedder as _;
    fn f0(it: onebit_formats::sdi::Embedder) { match it { onebit_formats::sdi::Embedder { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Embedder>() }
    fn f2(a0: &onebit_formats::sdi::Settings) -> std::result::Result<onebit_formats::sdi::Embedder, onebit_formats::sdi::Error> { <onebit_formats::sdi::Embedder>::new(a0) }
    fn f3(a0: &mut onebit_formats::sdi::Embedder, a1: u64, a2: &[i32]) { <onebit_formats::sdi::Embedder>::push(a0, a1, a2) }
    fn f4(a0: &onebit_formats::sdi::Embedder) -> u64 { <onebit_formats::sdi::Embedder>::horizon(a0) }
    fn f5(a0: &onebit_formats::sdi::Embedder) -> u64 { <onebit_formats::sdi::Embedder>::dropped(a0) }
    fn f6<'s>(a0: &'s mut onebit_formats::sdi::Embedder) -> &'s onebit_formats::sdi::Line { <onebit_formats::sdi::Embedder>::next_line(a0) }
}
mod onebit_formats__sdi__Error {
    use onebit_formats::sdi::Error as _;
    fn f0(it: onebit_formats::sdi::Error) { match it { onebit_formats::sdi::Error::Io { 0: f0 } => { let _: std::io::Error = f0; } onebit_formats::sdi::Error::Malformed { 0: f0 } => { let _: std::string::String = f0; } onebit_formats::sdi::Error::NoSignal { 0: f0 } => { let _: std::string::String = f0; } onebit_formats::sdi::Error::UnknownRaster { 0: f0 } => { let _: std::string::String = f0; } onebit_formats::sdi::Error::Limit { what: f0, value: f1, min: f2, max: f3 } => { let _: &'static str = f0; let _: i64 = f1; let _: i64 = f2; let _: i64 = f3; } _ => {} } }
    fn f1() { fn is<T: std::convert::From<std::io::Error> + std::error::Error + std::fmt::Debug + std::fmt::Display + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Error>() }
}
mod onebit_formats__sdi__Frame {
    use onebit_formats::sdi::Frame as _;
    fn f0(it: onebit_formats::sdi::Frame) { match it { onebit_formats::sdi::Frame { samples: f0, good: f1, .. } => { let _: [i32; 16] = f0; let _: [bool; 4] = f1; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Frame>() }
}
mod onebit_formats__sdi__GROUPS {
    use onebit_formats::sdi::GROUPS as _;
    fn f0() { let _: usize = onebit_formats::sdi::GROUPS; }
}
mod onebit_formats__sdi__GROUP_CHANNELS {
    use onebit_formats::sdi::GROUP_CHANNELS as _;
    fn f0() { let _: usize = onebit_formats::sdi::GROUP_CHANNELS; }
}
mod onebit_formats__sdi__GroupReport {
    use onebit_formats::sdi::GroupReport as _;
    fn f0(it: onebit_formats::sdi::GroupReport) { match it { onebit_formats::sdi::GroupReport { group: f0, rate: f1, measured_rate: f2, packets: f3, concealed: f4, invalid: f5, control_packets: f6, controls: f7, channel_status: f8, .. } => { let _: u8 = f0; let _: u32 = f1; let _: std::option::Option<f64> = f2; let _: u64 = f3; let _: u64 = f4; let _: [u64; 4] = f5; let _: u64 = f6; let _: std::vec::Vec<onebit_formats::sdi::ControlPacket> = f7; let _: [std::option::Option<onebit_formats::sdi::ChannelStatus>; 4] = f8; } } }
    fn f1() { fn is<T: std::clone::Clone + std::default::Default + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::GroupReport>() }
}
mod onebit_formats__sdi__Line {
    use onebit_formats::sdi::Line as _;
    fn f0(it: onebit_formats::sdi::Line) { match it { onebit_formats::sdi::Line { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Line>() }
    fn f2(a0: onebit_formats::sdi::Raster) -> onebit_formats::sdi::Line { <onebit_formats::sdi::Line>::black(a0) }
    fn f3(a0: &onebit_formats::sdi::Line) -> onebit_formats::sdi::Raster { <onebit_formats::sdi::Line>::raster(a0) }
    fn f4(a0: &onebit_formats::sdi::Line) -> u16 { <onebit_formats::sdi::Line>::number(a0) }
    fn f5<'s>(a0: &'s onebit_formats::sdi::Line) -> &'s [[u16; 2]] { <onebit_formats::sdi::Line>::words(a0) }
    fn f6<'s>(a0: &'s mut onebit_formats::sdi::Line) -> &'s mut [[u16; 2]] { <onebit_formats::sdi::Line>::words_mut(a0) }
    fn f7(a0: &onebit_formats::sdi::Line) -> std::vec::Vec<onebit_formats::sdi::Received> { <onebit_formats::sdi::Line>::audio_packets(a0) }
}
mod onebit_formats__sdi__Place {
    use onebit_formats::sdi::Place as _;
    fn f0(it: onebit_formats::sdi::Place) { match it { onebit_formats::sdi::Place { frame: f0, line: f1 } => { let _: u64 = f0; let _: u16 = f1; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Place>() }
}
mod onebit_formats__sdi__Raster {
    use onebit_formats::sdi::Raster as _;
    fn f0(it: onebit_formats::sdi::Raster) { match it { onebit_formats::sdi::Raster { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::fmt::Display + std::marker::Copy + std::marker::Send + std::marker::Sync + std::str::FromStr>() {} is::<onebit_formats::sdi::Raster>() }
    fn f2() { let _: &[onebit_formats::sdi::Raster] = <onebit_formats::sdi::Raster>::ALL; }
    fn f3(a0: onebit_formats::sdi::Raster) -> &'static str { <onebit_formats::sdi::Raster>::name(a0) }
    fn f4(a0: onebit_formats::sdi::Raster) -> u16 { <onebit_formats::sdi::Raster>::lines(a0) }
    fn f5(a0: onebit_formats::sdi::Raster) -> usize { <onebit_formats::sdi::Raster>::line_clocks(a0) }
    fn f6(a0: onebit_formats::sdi::Raster) -> f64 { <onebit_formats::sdi::Raster>::clock_hz(a0) }
}
mod onebit_formats__sdi__RateCode {
    use onebit_formats::sdi::RateCode as _;
    fn f0(it: onebit_formats::sdi::RateCode) { match it { onebit_formats::sdi::RateCode::Hz48000 {  } => { } onebit_formats::sdi::RateCode::Hz44100 {  } => { } onebit_formats::sdi::RateCode::Hz32000 {  } => { } onebit_formats::sdi::RateCode::FreeRunning {  } => { } onebit_formats::sdi::RateCode::Reserved { 0: f0 } => { let _: u8 = f0; } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::RateCode>() }
    fn f2(a0: onebit_formats::sdi::RateCode) -> std::option::Option<u32> { <onebit_formats::sdi::RateCode>::hertz(a0) }
    fn f3(a0: onebit_formats::sdi::RateCode) -> u8 { <onebit_formats::sdi::RateCode>::bits(a0) }
}
mod onebit_formats__sdi__Reader {
    use onebit_formats::sdi::Reader as _;
    fn f0<R: std::io::Read>(it: onebit_formats::sdi::Reader<R>) { match it { onebit_formats::sdi::Reader { .. } => { } } }
    fn f1<R: std::io::Read>(a0: R) -> std::result::Result<onebit_formats::sdi::Reader<R>, onebit_formats::sdi::Error> { <onebit_formats::sdi::Reader<R>>::new(a0) }
    fn f2<R: std::io::Read>(a0: &mut onebit_formats::sdi::Reader<R>, a1: std::net::SocketAddr) { <onebit_formats::sdi::Reader<R>>::select(a0, a1) }
    fn f3<R: std::io::Read>(a0: &onebit_formats::sdi::Reader<R>) -> std::option::Option<onebit_formats::sdi::Traffic> { <onebit_formats::sdi::Reader<R>>::traffic(a0) }
    fn f4<'s, R: std::io::Read>(a0: &'s mut onebit_formats::sdi::Reader<R>) -> std::result::Result<std::option::Option<&'s onebit_formats::sdi::Line>, onebit_formats::sdi::Error> { <onebit_formats::sdi::Reader<R>>::next_line(a0) }
}
mod onebit_formats__sdi__Received {
    use onebit_formats::sdi::Received as _;
    fn f0(it: onebit_formats::sdi::Received) { match it { onebit_formats::sdi::Received::Intact { 0: f0 } => { let _: onebit_formats::sdi::AudioPacket = f0; } onebit_formats::sdi::Received::Corrected { 0: f0 } => { let _: onebit_formats::sdi::AudioPacket = f0; } onebit_formats::sdi::Received::Uncorrectable { group: f0 } => { let _: std::option::Option<u8> = f0; } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Received>() }
    fn f2<'s>(a0: &'s onebit_formats::sdi::Received) -> std::option::Option<&'s onebit_formats::sdi::AudioPacket> { <onebit_formats::sdi::Received>::packet(a0) }
}
mod onebit_formats__sdi__Report {
    use onebit_formats::sdi::Report as _;
    fn f0(it: onebit_formats::sdi::Report) { match it { onebit_formats::sdi::Report { raster: f0, lines: f1, samples: f2, packets: f3, corrected: f4, uncorrectable: f5, other_packets: f6, groups: f7, breaches: f8, .. } => { let _: std::option::Option<onebit_formats::sdi::Raster> = f0; let _: u64 = f1; let _: u64 = f2; let _: u64 = f3; let _: u64 = f4; let _: u64 = f5; let _: u64 = f6; let _: std::vec::Vec<onebit_formats::sdi::GroupReport> = f7; let _: std::vec::Vec<onebit_formats::sdi::Breach> = f8; } } }
    fn f1() { fn is<T: std::clone::Clone + std::default::Default + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Report>() }
}
mod onebit_formats__sdi__Rule {
    use onebit_formats::sdi::Rule as _;
    fn f0(it: onebit_formats::sdi::Rule) { match it { onebit_formats::sdi::Rule::TimingWord {  } => { } onebit_formats::sdi::Rule::LineNumber {  } => { } onebit_formats::sdi::Rule::LineCrc {  } => { } onebit_formats::sdi::Rule::AudioInLuma {  } => { } onebit_formats::sdi::Rule::AudioAfterSwitch {  } => { } onebit_formats::sdi::Rule::TooManyPackets {  } => { } onebit_formats::sdi::Rule::PacketsApart {  } => { } onebit_formats::sdi::Rule::BlockNumber {  } => { } onebit_formats::sdi::Rule::ClockPhase {  } => { } onebit_formats::sdi::Rule::SampleOrder {  } => { } onebit_formats::sdi::Rule::ReservedBits {  } => { } onebit_formats::sdi::Rule::SubframeParity {  } => { } onebit_formats::sdi::Rule::InactiveChannel {  } => { } onebit_formats::sdi::Rule::StatusLength {  } => { } onebit_formats::sdi::Rule::StatusCrc {  } => { } onebit_formats::sdi::Rule::ControlDamaged {  } => { } onebit_formats::sdi::Rule::ControlMisplaced {  } => { } onebit_formats::sdi::Rule::ControlMissing {  } => { } onebit_formats::sdi::Rule::ControlRepeated {  } => { } onebit_formats::sdi::Rule::FrameNumber {  } => { } onebit_formats::sdi::Rule::WrongRate {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::Ord + std::cmp::PartialEq + std::cmp::PartialOrd + std::fmt::Debug + std::fmt::Display + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Rule>() }
    fn f2(a0: onebit_formats::sdi::Rule) -> &'static str { <onebit_formats::sdi::Rule>::name(a0) }
}
mod onebit_formats__sdi__Settings {
    use onebit_formats::sdi::Settings as _;
    fn f0(it: onebit_formats::sdi::Settings) { match it { onebit_formats::sdi::Settings { raster: f0, rate: f1, channels: f2, asynchronous_ppm: f3, delays: f4, .. } => { let _: onebit_formats::sdi::Raster = f0; let _: u32 = f1; let _: usize = f2; let _: std::option::Option<i32> = f3; let _: [std::option::Option<i32>; 2] = f4; } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Settings>() }
    fn f2(a0: onebit_formats::sdi::Raster, a1: u32, a2: usize) -> onebit_formats::sdi::Settings { <onebit_formats::sdi::Settings>::new(a0, a1, a2) }
    fn f3(a0: &onebit_formats::sdi::Settings) -> std::result::Result<onebit_formats::sdi::Cadence, onebit_formats::sdi::Error> { <onebit_formats::sdi::Settings>::cadence(a0) }
}
mod onebit_formats__sdi__Subframe {
    use onebit_formats::sdi::Subframe as _;
    fn f0(it: onebit_formats::sdi::Subframe) { match it { onebit_formats::sdi::Subframe { sample: f0, invalid: f1, user: f2, status: f3, parity: f4 } => { let _: i32 = f0; let _: bool = f1; let _: bool = f2; let _: bool = f3; let _: bool = f4; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Subframe>() }
    fn f2(a0: onebit_formats::sdi::Subframe) -> onebit_formats::sdi::Subframe { <onebit_formats::sdi::Subframe>::with_parity(a0) }
}
mod onebit_formats__sdi__Traffic {
    use onebit_formats::sdi::Traffic as _;
    fn f0(it: onebit_formats::sdi::Traffic) { match it { onebit_formats::sdi::Traffic { destination: f0, datagrams: f1, lost: f2, reordered: f3, discarded: f4, restarts: f5, other_packets: f6, other_streams: f7, cut_short: f8, .. } => { let _: std::option::Option<std::net::SocketAddr> = f0; let _: u64 = f1; let _: u64 = f2; let _: u64 = f3; let _: u64 = f4; let _: u64 = f5; let _: u64 = f6; let _: std::vec::Vec<std::net::SocketAddr> = f7; let _: bool = f8; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_formats::sdi::Traffic>() }
}
mod onebit_formats__sdi__Writer {
    use onebit_formats::sdi::Writer as _;
    fn f0<W: std::io::Write>(it: onebit_formats::sdi::Writer<W>) { match it { onebit_formats::sdi::Writer { .. } => { } } }
    fn f1<W: std::io::Write>(a0: W, a1: onebit_formats::sdi::Container) -> std::io::Result<onebit_formats::sdi::Writer<W>> { <onebit_formats::sdi::Writer<W>>::new(a0, a1) }
    fn f2<W: std::io::Write>(a0: &mut onebit_formats::sdi::Writer<W>, a1: &onebit_formats::sdi::Line) -> std::io::Result<()> { <onebit_formats::sdi::Writer<W>>::write(a0, a1) }
    fn f3<W: std::io::Write>(a0: onebit_formats::sdi::Writer<W>) -> std::io::Result<W> { <onebit_formats::sdi::Writer<W>>::finish(a0) }
}
mod onebit_hdl__adc__Adc {
    use onebit_hdl::adc::Adc as _;
    fn f0(it: onebit_hdl::adc::Adc) { match it { onebit_hdl::adc::Adc { clock: f0, reset: f1, enable: f2, use_microphones: f3, comparator: f4, feedback: f5, mic_half_period: f6, mic_clock: f7, mic_data: f8, bits: f9, bits_valid: f10, .. } => { let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Clock> = f0; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f1; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f2; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f3; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<2>> = f4; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<2>> = f5; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<6>> = f6; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f7; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f8; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<2>> = f9; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f10; } } }
    fn f1() { fn is<T: rust_hdl::prelude::Block + rust_hdl::prelude::Logic + std::default::Default + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::adc::Adc>() }
}
mod onebit_hdl__board__Bitstream {
    use onebit_hdl::board::Bitstream as _;
    fn f0(it: onebit_hdl::board::Bitstream) { match it { onebit_hdl::board::Bitstream { bytes: f0, routed: f1, verilog: f2, constraints: f3, report: f4, .. } => { let _: std::vec::Vec<u8> = f0; let _: std::string::String = f1; let _: std::string::String = f2; let _: &'static str = f3; let _: onebit_hdl::flow::Report = f4; } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::board::Bitstream>() }
}
mod onebit_hdl__board__Board {
    use onebit_hdl::board::Board as _;
    fn f0(it: onebit_hdl::board::Board) { match it { onebit_hdl::board::Board { .. } => { } } }
    fn f1() { fn is<T: std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::board::Board>() }
    fn f2() { let _: &onebit_hdl::board::Board = <onebit_hdl::board::Board>::CU; }
    fn f3() { let _: &[&onebit_hdl::board::Board] = <onebit_hdl::board::Board>::ALL; }
    fn f4(a0: &str) -> std::option::Option<&'static onebit_hdl::board::Board> { <onebit_hdl::board::Board>::named(a0) }
    fn f5(a0: u8) -> std::option::Option<&'static onebit_hdl::board::Board> { <onebit_hdl::board::Board>::numbered(a0) }
    fn f6(a0: &onebit_hdl::board::Board) -> &'static str { <onebit_hdl::board::Board>::name(a0) }
    fn f7(a0: &onebit_hdl::board::Board) -> &'static str { <onebit_hdl::board::Board>::title(a0) }
    fn f8(a0: &onebit_hdl::board::Board) -> u32 { <onebit_hdl::board::Board>::baud(a0) }
    fn f9(a0: &onebit_hdl::board::Board) -> bool { <onebit_hdl::board::Board>::has_converters(a0) }
}
mod onebit_hdl__board__CLOCKS_PER_INTERPOLATION {
    use onebit_hdl::board::CLOCKS_PER_INTERPOLATION as _;
    fn f0() { let _: u32 = onebit_hdl::board::CLOCKS_PER_INTERPOLATION; }
}
mod onebit_hdl__board__ChannelsError {
    use onebit_hdl::board::ChannelsError as _;
    fn f0(it: onebit_hdl::board::ChannelsError) { match it { onebit_hdl::board::ChannelsError { .. } => { } } }
    fn f1() { fn is<T: std::error::Error + std::fmt::Debug + std::fmt::Display + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::board::ChannelsError>() }
}
mod onebit_hdl__board__Gateware {
    use onebit_hdl::board::Gateware as _;
    fn f0(it: onebit_hdl::board::Gateware) { match it { onebit_hdl::board::Gateware { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::board::Gateware>() }
    fn f2(a0: &onebit_hdl::board::Gateware) -> std::result::Result<onebit_hdl::board::Bitstream, onebit_hdl::flow::Error> { <onebit_hdl::board::Gateware>::build(a0) }
    fn f3(a0: &'static onebit_hdl::board::Board, a1: onebit_hdl::board::Wire) -> onebit_hdl::board::Gateware { <onebit_hdl::board::Gateware>::new(a0, a1) }
    fn f4(a0: onebit_hdl::board::Gateware, a1: onebit_dsp::design::Design) -> onebit_hdl::board::Gateware { <onebit_hdl::board::Gateware>::with_modulator(a0, a1) }
    fn f5(a0: onebit_hdl::board::Gateware, a1: usize) -> std::result::Result<onebit_hdl::board::Gateware, onebit_hdl::board::ChannelsError> { <onebit_hdl::board::Gateware>::with_channels(a0, a1) }
    fn f6(a0: onebit_hdl::board::Gateware) -> onebit_hdl::board::Gateware { <onebit_hdl::board::Gateware>::with_oscillator(a0) }
    fn f7(a0: &onebit_hdl::board::Gateware) -> &'static onebit_hdl::board::Board { <onebit_hdl::board::Gateware>::board(a0) }
    fn f8(a0: &onebit_hdl::board::Gateware) -> onebit_hdl::board::Wire { <onebit_hdl::board::Gateware>::wire(a0) }
    fn f9(a0: &onebit_hdl::board::Gateware) -> f64 { <onebit_hdl::board::Gateware>::clock_hz(a0) }
    fn f10(a0: &onebit_hdl::board::Gateware) -> f64 { <onebit_hdl::board::Gateware>::clock_error_ppm(a0) }
    fn f11(a0: &onebit_hdl::board::Gateware) -> onebit_formats::link::Identity { <onebit_hdl::board::Gateware>::identity(a0) }
    fn f12(a0: &onebit_hdl::board::Gateware) -> std::result::Result<onebit_hdl::verilog::Module, onebit_hdl::verilog::Error> { <onebit_hdl::board::Gateware>::module(a0) }
}
mod onebit_hdl__board__INTERPOLATION_RATIO {
    use onebit_hdl::board::INTERPOLATION_RATIO as _;
    fn f0() { let _: u32 = onebit_hdl::board::INTERPOLATION_RATIO; }
}
mod onebit_hdl__board__STATUS_INTERVAL_BITS {
    use onebit_hdl::board::STATUS_INTERVAL_BITS as _;
    fn f0() { let _: usize = onebit_hdl::board::STATUS_INTERVAL_BITS; }
}
mod onebit_hdl__board__Wire {
    use onebit_hdl::board::Wire as _;
    fn f0(it: onebit_hdl::board::Wire) { match it { onebit_hdl::board::Wire::Uart {  } => { } onebit_hdl::board::Wire::Fifo {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::board::Wire>() }
}
mod onebit_hdl__decimator__Decimator {
    use onebit_hdl::decimator::Decimator as _;
    fn f0(it: onebit_hdl::decimator::Decimator) { match it { onebit_hdl::decimator::Decimator { clock: f0, reset: f1, input_14m: f2, output_48k: f3, bits: f4, bits_valid: f5, pcm: f6, overrun: f7, .. } => { let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Clock> = f0; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f1; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f2; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f3; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<2>> = f4; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f5; let _: onebit_hdl::stream::StreamOut<rust_hdl::prelude::Bits<48>> = f6; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f7; } } }
    fn f1() { fn is<T: rust_hdl::prelude::Block + rust_hdl::prelude::Logic + std::default::Default + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::decimator::Decimator>() }
    fn f2() { let _: u64 = <onebit_hdl::decimator::Decimator>::LATENCY_CLOCKS; }
}
mod onebit_hdl__deserializer__Deserializer {
    use onebit_hdl::deserializer::Deserializer as _;
    fn f0(it: onebit_hdl::deserializer::Deserializer) { match it { onebit_hdl::deserializer::Deserializer { clock: f0, reset: f1, enable: f2, channels: f3, bytes: f4, pdm: f5, valid: f6, .. } => { let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Clock> = f0; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f1; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f2; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<4>> = f3; let _: onebit_hdl::stream::StreamIn<rust_hdl::prelude::Bits<8>> = f4; let _: onebit_hdl::word::WordSignal<rust_hdl::prelude::Out> = f5; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f6; } } }
    fn f1() { fn is<T: rust_hdl::prelude::Block + rust_hdl::prelude::Logic + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::deserializer::Deserializer>() }
    fn f2(a0: usize) -> onebit_hdl::deserializer::Deserializer { <onebit_hdl::deserializer::Deserializer>::new(a0) }
}
mod onebit_hdl__deserializer__MAX_CHANNELS {
    use onebit_hdl::deserializer::MAX_CHANNELS as _;
    fn f0() { let _: usize = onebit_hdl::deserializer::MAX_CHANNELS; }
}
mod onebit_hdl__flow__Error {
    use onebit_hdl::flow::Error as _;
    fn f0(it: onebit_hdl::flow::Error) { match it { onebit_hdl::flow::Error::Tool { 0: f0 } => { let _: onebit_hdl::tool::ToolError = f0; } onebit_hdl::flow::Error::Verilog { 0: f0 } => { let _: onebit_hdl::verilog::Error = f0; } onebit_hdl::flow::Error::Io { 0: f0 } => { let _: std::io::Error = f0; } onebit_hdl::flow::Error::Report {  } => { } onebit_hdl::flow::Error::Timing { fmax_mhz: f0, clock_mhz: f1, .. } => { let _: f64 = f0; let _: f64 = f1; } _ => {} } }
    fn f1() { fn is<T: std::convert::From<onebit_hdl::tool::ToolError> + std::convert::From<onebit_hdl::verilog::Error> + std::convert::From<std::io::Error> + std::error::Error + std::fmt::Debug + std::fmt::Display + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::flow::Error>() }
}
mod onebit_hdl__flow__Report {
    use onebit_hdl::flow::Report as _;
    fn f0(it: onebit_hdl::flow::Report) { match it { onebit_hdl::flow::Report { logic_cells: f0, block_rams: f1, fmax_mhz: f2, .. } => { let _: u64 = f0; let _: u64 = f1; let _: f64 = f2; } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::flow::Report>() }
}
mod onebit_hdl__flow__measure {
    use onebit_hdl::flow::measure as _;
    fn f0(a0: &onebit_hdl::verilog::Module, a1: f64) -> std::result::Result<onebit_hdl::flow::Report, onebit_hdl::flow::Error> { onebit_hdl::flow::measure(a0, a1) }
}
mod onebit_hdl__interleaver__Interleaver {
    use onebit_hdl::interleaver::Interleaver as _;
    fn f0(it: onebit_hdl::interleaver::Interleaver) { match it { onebit_hdl::interleaver::Interleaver { clock: f0, reset: f1, enable: f2, channels: f3, pdm: f4, bytes: f5, overrun: f6, .. } => { let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Clock> = f0; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f1; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f2; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<4>> = f3; let _: onebit_hdl::word::WordSignal<rust_hdl::prelude::In> = f4; let _: onebit_hdl::stream::StreamOut<rust_hdl::prelude::Bits<8>> = f5; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f6; } } }
    fn f1() { fn is<T: rust_hdl::prelude::Block + rust_hdl::prelude::Logic + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::interleaver::Interleaver>() }
    fn f2(a0: usize) -> onebit_hdl::interleaver::Interleaver { <onebit_hdl::interleaver::Interleaver>::new(a0) }
}
mod onebit_hdl__interpolator__Interpolator {
    use onebit_hdl::interpolator::Interpolator as _;
    fn f0(it: onebit_hdl::interpolator::Interpolator) { match it { onebit_hdl::interpolator::Interpolator { clock: f0, reset: f1, enable: f2, pcm: f3, sample: f4, valid: f5, .. } => { let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Clock> = f0; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f1; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f2; let _: onebit_hdl::stream::StreamIn<rust_hdl::prelude::Bits<_>> = f3; let _: onebit_hdl::word::WordSignal<rust_hdl::prelude::Out> = f4; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f5; } } }
    fn f1() { fn is<T: rust_hdl::prelude::Block + rust_hdl::prelude::Logic + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::interpolator::Interpolator>() }
    fn f2(a0: u32) -> onebit_hdl::interpolator::Interpolator { <onebit_hdl::interpolator::Interpolator>::new(a0) }
}
mod onebit_hdl__modulator__Modulator {
    use onebit_hdl::modulator::Modulator as _;
    fn f0(it: onebit_hdl::modulator::Modulator) { match it { onebit_hdl::modulator::Modulator { clock: f0, reset: f1, enable: f2, sample: f3, pdm: f4, valid: f5, overload: f6, .. } => { let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Clock> = f0; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f1; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f2; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Signed<32>> = f3; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f4; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f5; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f6; } } }
    fn f1() { fn is<T: rust_hdl::prelude::Block + rust_hdl::prelude::Logic + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::modulator::Modulator>() }
    fn f2() { let _: usize = <onebit_hdl::modulator::Modulator>::CLOCKS_PER_SAMPLE; }
    fn f3() { let _: usize = <onebit_hdl::modulator::Modulator>::LATENCY_CLOCKS; }
    fn f4(a0: &onebit_dsp::design::Design) -> onebit_hdl::modulator::Modulator { <onebit_hdl::modulator::Modulator>::new(a0) }
    fn f5(a0: &onebit_dsp::design::Design, a1: usize) -> onebit_hdl::modulator::Modulator { <onebit_hdl::modulator::Modulator>::with_clocks_per_sample(a0, a1) }
}
mod onebit_hdl__sdi__Deembedder {
    use onebit_hdl::sdi::Deembedder as _;
    fn f0(it: onebit_hdl::sdi::Deembedder) { match it { onebit_hdl::sdi::Deembedder { clock: f0, reset: f1, c_in: f2, y_in: f3, line: f4, sample_valid: f5, channel: f6, sample: f7, pcuv: f8, block_start: f9, block_number: f10, clock_phase: f11, deferred: f12, corrected: f13, missed: f14, uncorrectable: f15, control_valid: f16, control_group: f17, frame_number: f18, rate_code: f19, asynchronous: f20, active: f21, delay_12: f22, delay_34: f23, .. } => { let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Clock> = f0; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f1; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<10>> = f2; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<10>> = f3; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<11>> = f4; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f5; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<4>> = f6; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<24>> = f7; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<4>> = f8; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f9; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<8>> = f10; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<13>> = f11; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f12; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f13; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<8>> = f14; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f15; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f16; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<2>> = f17; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<9>> = f18; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<3>> = f19; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f20; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<4>> = f21; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<27>> = f22; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<27>> = f23; } } }
    fn f1() { fn is<T: rust_hdl::prelude::Block + rust_hdl::prelude::Logic + std::default::Default + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::sdi::Deembedder>() }
    fn f2() { let _: usize = <onebit_hdl::sdi::Deembedder>::LATENCY_CLOCKS; }
}
mod onebit_hdl__sdi__Embedder {
    use onebit_hdl::sdi::Embedder as _;
    fn f0(it: onebit_hdl::sdi::Embedder) { match it { onebit_hdl::sdi::Embedder { clock: f0, reset: f1, c_in: f2, y_in: f3, c_out: f4, y_out: f5, dropped: f6, audio_clock: f7, audio_reset: f8, pcm: f9, channels: f10, rate_code: f11, asynchronous: f12, frame_number: f13, delay_12: f14, delay_34: f15, .. } => { let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Clock> = f0; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f1; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<10>> = f2; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<10>> = f3; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<10>> = f4; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bits<10>> = f5; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f6; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Clock> = f7; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f8; let _: onebit_hdl::stream::StreamIn<rust_hdl::prelude::Bits<48>> = f9; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<5>> = f10; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<3>> = f11; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f12; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<9>> = f13; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<27>> = f14; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bits<27>> = f15; } } }
    fn f1() { fn is<T: rust_hdl::prelude::Block + rust_hdl::prelude::Logic + std::default::Default + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::sdi::Embedder>() }
    fn f2() { let _: usize = <onebit_hdl::sdi::Embedder>::LATENCY_CLOCKS; }
}
mod onebit_hdl__stream__StreamIn {
    use onebit_hdl::stream::StreamIn as _;
    fn f0<T: rust_hdl::prelude::Synth>(it: onebit_hdl::stream::StreamIn<T>) { match it { onebit_hdl::stream::StreamIn { data: f0, valid: f1, ready: f2 } => { let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, T> = f0; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f1; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f2; } } }
}
mod onebit_hdl__stream__StreamOut {
    use onebit_hdl::stream::StreamOut as _;
    fn f0<T: rust_hdl::prelude::Synth>(it: onebit_hdl::stream::StreamOut<T>) { match it { onebit_hdl::stream::StreamOut { data: f0, valid: f1, ready: f2 } => { let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, T> = f0; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::Out, rust_hdl::prelude::Bit> = f1; let _: rust_hdl::prelude::Signal<rust_hdl::prelude::In, rust_hdl::prelude::Bit> = f2; } } }
    fn f1<T: rust_hdl::prelude::Synth>(a0: &mut onebit_hdl::stream::StreamOut<T>, a1: &mut onebit_hdl::stream::StreamIn<T>) { <onebit_hdl::stream::StreamOut<T>>::join(a0, a1) }
}
mod onebit_hdl__tool__Tool {
    use onebit_hdl::tool::Tool as _;
    fn f0(it: onebit_hdl::tool::Tool) { match it { onebit_hdl::tool::Tool { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::tool::Tool>() }
    fn f2() { let _: onebit_hdl::tool::Tool = <onebit_hdl::tool::Tool>::YOSYS; }
    fn f3() { let _: onebit_hdl::tool::Tool = <onebit_hdl::tool::Tool>::NEXTPNR; }
    fn f4() { let _: onebit_hdl::tool::Tool = <onebit_hdl::tool::Tool>::ICEPACK; }
    fn f5() { let _: onebit_hdl::tool::Tool = <onebit_hdl::tool::Tool>::VERILATOR; }
    fn f6() { let _: onebit_hdl::tool::Tool = <onebit_hdl::tool::Tool>::CXX; }
    fn f7(a0: &'static str, a1: &'static str) -> onebit_hdl::tool::Tool { <onebit_hdl::tool::Tool>::new(a0, a1) }
    fn f8(a0: onebit_hdl::tool::Tool) -> std::result::Result<(), onebit_hdl::tool::ToolError> { <onebit_hdl::tool::Tool>::check(a0) }
    fn f9<A: std::convert::AsRef<std::ffi::OsStr>>(a0: onebit_hdl::tool::Tool, a1: &std::path::Path, a2: impl std::iter::IntoIterator<Item = A>) -> std::result::Result<std::string::String, onebit_hdl::tool::ToolError> { <onebit_hdl::tool::Tool>::run(a0, a1, a2) }
}
mod onebit_hdl__tool__ToolError {
    use onebit_hdl::tool::ToolError as _;
    fn f0(it: onebit_hdl::tool::ToolError) { match it { onebit_hdl::tool::ToolError::Missing { 0: f0 } => { let _: onebit_hdl::tool::Tool = f0; } onebit_hdl::tool::ToolError::Start { 0: f0, 1: f1 } => { let _: onebit_hdl::tool::Tool = f0; let _: std::io::Error = f1; } onebit_hdl::tool::ToolError::Failed { 0: f0, 1: f1 } => { let _: onebit_hdl::tool::Tool = f0; let _: std::string::String = f1; } _ => {} } }
    fn f1() { fn is<T: std::error::Error + std::fmt::Debug + std::fmt::Display + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::tool::ToolError>() }
}
mod onebit_hdl__verilog__Direction {
    use onebit_hdl::verilog::Direction as _;
    fn f0(it: onebit_hdl::verilog::Direction) { match it { onebit_hdl::verilog::Direction::Input {  } => { } onebit_hdl::verilog::Direction::Output {  } => { } onebit_hdl::verilog::Direction::InOut {  } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::verilog::Direction>() }
}
mod onebit_hdl__verilog__Error {
    use onebit_hdl::verilog::Error as _;
    fn f0(it: onebit_hdl::verilog::Error) { match it { onebit_hdl::verilog::Error { .. } => { } } }
    fn f1() { fn is<T: std::error::Error + std::fmt::Debug + std::fmt::Display + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::verilog::Error>() }
}
mod onebit_hdl__verilog__Module {
    use onebit_hdl::verilog::Module as _;
    fn f0(it: onebit_hdl::verilog::Module) { match it { onebit_hdl::verilog::Module { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::verilog::Module>() }
    fn f2(a0: &str, a1: &impl rust_hdl::prelude::Block) -> std::result::Result<onebit_hdl::verilog::Module, onebit_hdl::verilog::Error> { <onebit_hdl::verilog::Module>::new(a0, a1) }
    fn f3<'s>(a0: &'s onebit_hdl::verilog::Module) -> &'s str { <onebit_hdl::verilog::Module>::name(a0) }
    fn f4<'s>(a0: &'s onebit_hdl::verilog::Module) -> &'s [onebit_hdl::verilog::Port] { <onebit_hdl::verilog::Module>::ports(a0) }
    fn f5<'s>(a0: &'s onebit_hdl::verilog::Module) -> &'s str { <onebit_hdl::verilog::Module>::text(a0) }
}
mod onebit_hdl__verilog__Port {
    use onebit_hdl::verilog::Port as _;
    fn f0(it: onebit_hdl::verilog::Port) { match it { onebit_hdl::verilog::Port { name: f0, direction: f1, width: f2, signed: f3, .. } => { let _: std::string::String = f0; let _: onebit_hdl::verilog::Direction = f1; let _: usize = f2; let _: bool = f3; } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_hdl::verilog::Port>() }
}
mod onebit_hdl__verilog__Portable {
    use onebit_hdl::verilog::Portable as _;
    fn f0<C>(it: onebit_hdl::verilog::Portable<C>) { match it { onebit_hdl::verilog::Portable { .. } => { } } }
    fn f1<C: rust_hdl::prelude::Block>(a0: C) -> std::result::Result<onebit_hdl::verilog::Portable<C>, onebit_hdl::verilog::Error> { <onebit_hdl::verilog::Portable<C>>::new(a0) }
}
mod onebit_hdl__word__Word {
    use onebit_hdl::word::Word as _;
    fn f0(it: onebit_hdl::word::Word) { match it { onebit_hdl::word::Word { .. } => { } } }
    fn f1() { fn is<T: rust_hdl::prelude::Synth + std::clone::Clone + std::cmp::Eq + std::cmp::Ord + std::cmp::PartialEq + std::cmp::PartialEq<i32> + std::cmp::PartialOrd + std::cmp::PartialOrd<i32> + std::convert::From<bool> + std::convert::From<i32> + std::convert::From<i64> + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync + std::ops::Neg + std::ops::Not>() {} is::<onebit_hdl::word::Word>() }
    fn f2(a0: onebit_hdl::word::Word, a1: usize) -> bool { <onebit_hdl::word::Word>::get_bit(a0, a1) }
    fn f3<const N: usize>(a0: onebit_hdl::word::Word, a1: usize) -> rust_hdl::prelude::Bits<N> { <onebit_hdl::word::Word>::get_bits(a0, a1) }
}
mod onebit_hdl__word__WordSignal {
    use onebit_hdl::word::WordSignal as _;
    fn f0<D: rust_hdl::prelude::Direction>(it: onebit_hdl::word::WordSignal<D>) { match it { onebit_hdl::word::WordSignal { next: f0, .. } => { let _: onebit_hdl::word::Word = f0; } } }
    fn f1<D: rust_hdl::prelude::Direction>(a0: usize) -> onebit_hdl::word::WordSignal<D> { <onebit_hdl::word::WordSignal<D>>::new(a0) }
    fn f2<D: rust_hdl::prelude::Direction>(a0: &onebit_hdl::word::WordSignal<D>) -> onebit_hdl::word::Word { <onebit_hdl::word::WordSignal<D>>::val(a0) }
}
mod onebit_sim__Capture {
    use onebit_sim::Capture as _;
    fn f0(it: onebit_sim::Capture) { match it { onebit_sim::Capture { samples: f0, starts: f1, stops: f2, clocks: f3, leds: f4, .. } => { let _: std::vec::Vec<u16> = f0; let _: std::vec::Vec<u64> = f1; let _: std::vec::Vec<u64> = f2; let _: u64 = f3; let _: u8 = f4; } } }
    fn f1() { fn is<T: std::clone::Clone + std::default::Default + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_sim::Capture>() }
}
mod onebit_sim__ChipBuffers {
    use onebit_sim::ChipBuffers as _;
    fn f0(it: onebit_sim::ChipBuffers) { match it { onebit_sim::ChipBuffers { .. } => { } } }
    fn f1() { fn is<T: std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_sim::ChipBuffers>() }
    fn f2(a0: &onebit_sim::ChipBuffers) -> usize { <onebit_sim::ChipBuffers>::room(a0) }
    fn f3(a0: &mut onebit_sim::ChipBuffers, a1: &[u8]) -> usize { <onebit_sim::ChipBuffers>::write(a0, a1) }
    fn f4(a0: &onebit_sim::ChipBuffers) -> usize { <onebit_sim::ChipBuffers>::waiting(a0) }
    fn f5(a0: &mut onebit_sim::ChipBuffers, a1: usize, a2: &mut std::vec::Vec<u8>) { <onebit_sim::ChipBuffers>::read(a0, a1, a2) }
    fn f6<'s>(a0: &'s mut onebit_sim::ChipBuffers) -> &'s mut std::collections::VecDeque<u8> { <onebit_sim::ChipBuffers>::unsent(a0) }
}
mod onebit_sim__Error {
    use onebit_sim::Error as _;
    fn f0(it: onebit_sim::Error) { match it { onebit_sim::Error::Tool { 0: f0 } => { let _: onebit_hdl::tool::ToolError = f0; } onebit_sim::Error::OldVerilator { 0: f0 } => { let _: std::string::String = f0; } onebit_sim::Error::NoZlib {  } => { } onebit_sim::Error::Verilog { 0: f0 } => { let _: onebit_hdl::verilog::Error = f0; } onebit_sim::Error::Cache { 0: f0, 1: f1 } => { let _: std::path::PathBuf = f0; let _: std::io::Error = f1; } onebit_sim::Error::Load { 0: f0, 1: f1 } => { let _: std::path::PathBuf = f0; let _: std::string::String = f1; } onebit_sim::Error::WidePort { 0: f0 } => { let _: std::string::String = f0; } _ => {} } }
    fn f1() { fn is<T: std::convert::From<onebit_hdl::tool::ToolError> + std::convert::From<onebit_hdl::verilog::Error> + std::error::Error + std::fmt::Debug + std::fmt::Display + std::marker::Send + std::marker::Sync>() {} is::<onebit_sim::Error>() }
}
mod onebit_sim__Pin {
    use onebit_sim::Pin as _;
    fn f0(it: onebit_sim::Pin) { match it { onebit_sim::Pin { .. } => { } } }
    fn f1() { fn is<T: onebit_sim::PinName + std::clone::Clone + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_sim::Pin>() }
}
mod onebit_sim__PinName {
    use onebit_sim::PinName as _;
    fn f0<S: onebit_sim::PinName>(a0: S, a1: &onebit_sim::Simulator) -> onebit_sim::Pin { <S as onebit_sim::PinName>::find(a0, a1) }
}
mod onebit_sim__Simulator {
    use onebit_sim::Simulator as _;
    fn f0(it: onebit_sim::Simulator) { match it { onebit_sim::Simulator { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send>() {} is::<onebit_sim::Simulator>() }
    fn f2(a0: impl std::convert::Into<onebit_sim::Source>) -> std::result::Result<onebit_sim::Simulator, onebit_sim::Error> { <onebit_sim::Simulator>::new(a0) }
    fn f3(a0: &onebit_sim::Simulator, a1: &str) -> onebit_sim::Pin { <onebit_sim::Simulator>::pin(a0, a1) }
    fn f4(a0: &mut onebit_sim::Simulator, a1: impl onebit_sim::PinName, a2: impl std::convert::Into<i128>) { <onebit_sim::Simulator>::set(a0, a1, a2) }
    fn f5(a0: &mut onebit_sim::Simulator, a1: impl onebit_sim::PinName) -> u64 { <onebit_sim::Simulator>::get(a0, a1) }
    fn f6(a0: &mut onebit_sim::Simulator, a1: impl onebit_sim::PinName) -> bool { <onebit_sim::Simulator>::is_high(a0, a1) }
    fn f7(a0: &mut onebit_sim::Simulator, a1: impl onebit_sim::PinName) -> i64 { <onebit_sim::Simulator>::get_signed(a0, a1) }
    fn f8(a0: &mut onebit_sim::Simulator) { <onebit_sim::Simulator>::tick(a0) }
    fn f9(a0: &mut onebit_sim::Simulator, a1: impl onebit_sim::PinName) { <onebit_sim::Simulator>::tick_on(a0, a1) }
    fn f10(a0: &mut onebit_sim::Simulator) { <onebit_sim::Simulator>::reset(a0) }
}
mod onebit_sim__Source {
    use onebit_sim::Source as _;
    fn f0(it: onebit_sim::Source) { match it { onebit_sim::Source { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::convert::From<&'static onebit_hdl::verilog::Module> + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_sim::Source>() }
    fn f2(a0: &str, a1: std::string::String, a2: std::vec::Vec<(std::string::String, usize)>) -> onebit_sim::Source { <onebit_sim::Source>::new(a0, a1, a2) }
    fn f3(a0: onebit_sim::Source, a1: impl std::ops::FnOnce(std::string::String) -> std::string::String) -> onebit_sim::Source { <onebit_sim::Source>::edited(a0, a1) }
    fn f4(a0: onebit_sim::Source, a1: u16) -> onebit_sim::Source { <onebit_sim::Source>::seeded(a0, a1) }
    fn f5(a0: onebit_sim::Source, a1: &std::path::Path) -> onebit_sim::Source { <onebit_sim::Source>::traced(a0, a1) }
}
mod onebit_sim__Tap {
    use onebit_sim::Tap as _;
    fn f0(it: onebit_sim::Tap) { match it { onebit_sim::Tap { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::default::Default + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit_sim::Tap>() }
    fn f2(a0: &onebit_sim::Tap) -> onebit_sim::Capture { <onebit_sim::Tap>::take(a0) }
}
mod onebit_sim__Violation {
    use onebit_sim::Violation as _;
    fn f0(it: onebit_sim::Violation) { match it { onebit_sim::Violation { .. } => { } } }
    fn f1() { fn is<T: std::error::Error + std::fmt::Debug + std::fmt::Display + std::marker::Send + std::marker::Sync>() {} is::<onebit_sim::Violation>() }
}
mod onebit_sim__VirtualBoard {
    use onebit_sim::VirtualBoard as _;
    fn f0(it: onebit_sim::VirtualBoard) { match it { onebit_sim::VirtualBoard { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send>() {} is::<onebit_sim::VirtualBoard>() }
    fn f2(a0: &onebit_hdl::board::Gateware) -> std::result::Result<onebit_sim::VirtualBoard, onebit_sim::Error> { <onebit_sim::VirtualBoard>::new(a0) }
    fn f3(a0: &onebit_hdl::board::Gateware, a1: impl std::ops::FnOnce(onebit_sim::Source) -> onebit_sim::Source) -> std::result::Result<onebit_sim::VirtualBoard, onebit_sim::Error> { <onebit_sim::VirtualBoard>::with_source(a0, a1) }
    fn f4<'s>(a0: &'s mut onebit_sim::VirtualBoard) -> &'s mut onebit_sim::ChipBuffers { <onebit_sim::VirtualBoard>::chip(a0) }
    fn f5(a0: &onebit_sim::VirtualBoard) -> onebit_sim::Tap { <onebit_sim::VirtualBoard>::tap(a0) }
    fn f6(a0: &mut onebit_sim::VirtualBoard, a1: onebit_sim::Wiring) { <onebit_sim::VirtualBoard>::attach(a0, a1) }
    fn f7(a0: &mut onebit_sim::VirtualBoard, a1: f64) { <onebit_sim::VirtualBoard>::set_baud_error(a0, a1) }
    fn f8(a0: &mut onebit_sim::VirtualBoard, a1: std::time::Duration) -> std::result::Result<(), onebit_sim::Violation> { <onebit_sim::VirtualBoard>::press_reset(a0, a1) }
    fn f9(a0: &onebit_sim::VirtualBoard) -> std::time::Duration { <onebit_sim::VirtualBoard>::time(a0) }
    fn f10(a0: &mut onebit_sim::VirtualBoard, a1: std::time::Duration) -> std::result::Result<(), onebit_sim::Violation> { <onebit_sim::VirtualBoard>::run(a0, a1) }
}
mod onebit_sim__Wiring {
    use onebit_sim::Wiring as _;
    fn f0(it: onebit_sim::Wiring) { match it { onebit_sim::Wiring { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send>() {} is::<onebit_sim::Wiring>() }
    fn f2() { let _: u32 = <onebit_sim::Wiring>::SOURCE_RATE_HZ; }
    fn f3(a0: onebit_sim::analog::Circuit, a1: onebit_sim::analog::Imperfections) -> onebit_sim::Wiring { <onebit_sim::Wiring>::comparators(a0, a1) }
    fn f4() -> onebit_sim::Wiring { <onebit_sim::Wiring>::microphones() }
    fn f5(a0: onebit_sim::Wiring, a1: impl std::iter::Iterator<Item = [f64; 2]> + std::marker::Send + 'static) -> onebit_sim::Wiring { <onebit_sim::Wiring>::hearing(a0, a1) }
    fn f6(a0: onebit_sim::Wiring) -> onebit_sim::Wiring { <onebit_sim::Wiring>::looped_back(a0) }
}
mod onebit_sim__analog__Circuit {
    use onebit_sim::analog::Circuit as _;
    fn f0(it: onebit_sim::analog::Circuit) { match it { onebit_sim::analog::Circuit::OpAmp {  } => { } onebit_sim::analog::Circuit::Rc {  } => { } onebit_sim::analog::Circuit::RcLow {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_sim::analog::Circuit>() }
}
mod onebit_sim__analog__FrontEnd {
    use onebit_sim::analog::FrontEnd as _;
    fn f0(it: onebit_sim::analog::FrontEnd) { match it { onebit_sim::analog::FrontEnd { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send + std::marker::Sync>() {} is::<onebit_sim::analog::FrontEnd>() }
    fn f2(a0: onebit_sim::analog::Circuit, a1: onebit_sim::analog::Imperfections) -> onebit_sim::analog::FrontEnd { <onebit_sim::analog::FrontEnd>::new(a0, a1) }
    fn f3(a0: &mut onebit_sim::analog::FrontEnd, a1: bool, a2: f64) -> bool { <onebit_sim::analog::FrontEnd>::step(a0, a1, a2) }
    fn f4(a0: &onebit_sim::analog::FrontEnd) -> f64 { <onebit_sim::analog::FrontEnd>::comparator_volts(a0) }
}
mod onebit_sim__analog__Imperfections {
    use onebit_sim::analog::Imperfections as _;
    fn f0(it: onebit_sim::analog::Imperfections) { match it { onebit_sim::analog::Imperfections { noise_volts: f0, offset_volts: f1, jitter_seconds: f2, seed: f3, .. } => { let _: f64 = f0; let _: f64 = f1; let _: f64 = f2; let _: u64 = f3; } } }
    fn f1() { fn is<T: std::clone::Clone + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit_sim::analog::Imperfections>() }
}
mod onebit_sim__analog__LowPass {
    use onebit_sim::analog::LowPass as _;
    fn f0(it: onebit_sim::analog::LowPass) { match it { onebit_sim::analog::LowPass { .. } => { } } }
    fn f1() { fn is<T: std::default::Default + std::marker::Send + std::marker::Sync>() {} is::<onebit_sim::analog::LowPass>() }
    fn f2(a0: &mut onebit_sim::analog::LowPass, a1: bool) -> f64 { <onebit_sim::analog::LowPass>::step(a0, a1) }
}
mod onebit_sim__analog__Microphones {
    use onebit_sim::analog::Microphones as _;
    fn f0(it: onebit_sim::analog::Microphones) { match it { onebit_sim::analog::Microphones { .. } => { } } }
    fn f1() { fn is<T: std::default::Default + std::marker::Send + std::marker::Sync>() {} is::<onebit_sim::analog::Microphones>() }
    fn f2(a0: &mut onebit_sim::analog::Microphones, a1: bool, a2: [f64; 2]) -> bool { <onebit_sim::analog::Microphones>::step(a0, a1, a2) }
}
mod onebit__audio__Description {
    use onebit::audio::Description as _;
}
mod onebit__audio__Encoding {
    use onebit::audio::Encoding as _;
}
mod onebit__audio__Format {
    use onebit::audio::Format as _;
}
mod onebit__audio__Input {
    use onebit::audio::Input as _;
    fn f0(it: onebit::audio::Input) { match it { onebit::audio::Input { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send>() {} is::<onebit::audio::Input>() }
    fn f2(a0: impl std::convert::AsRef<std::path::Path>) -> anyhow::Result<onebit::audio::Input> { <onebit::audio::Input>::open(a0) }
    fn f3<'s>(a0: &'s onebit::audio::Input) -> &'s str { <onebit::audio::Input>::name(a0) }
    fn f4<'s>(a0: &'s onebit::audio::Input) -> &'s onebit_formats::audio::Description { <onebit::audio::Input>::description(a0) }
    fn f5(a0: onebit::audio::Input) -> anyhow::Result<onebit_formats::audio::Description> { <onebit::audio::Input>::scan(a0) }
    fn f6(a0: &onebit::audio::Input) -> anyhow::Result<()> { <onebit::audio::Input>::check_readable(a0) }
}
mod onebit__audio__Recipe {
    use onebit::audio::Recipe as _;
    fn f0(it: onebit::audio::Recipe) { match it { onebit::audio::Recipe { encoding: f0, rate: f1, gain_db: f2, threads: f3, .. } => { let _: onebit_formats::audio::Encoding = f0; let _: u32 = f1; let _: f64 = f2; let _: bool = f3; } } }
    fn f1() { fn is<T: std::clone::Clone + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit::audio::Recipe>() }
    fn f2(a0: onebit_formats::audio::Encoding, a1: u32) -> onebit::audio::Recipe { <onebit::audio::Recipe>::new(a0, a1) }
}
mod onebit__audio__SILENCE {
    use onebit::audio::SILENCE as _;
}
mod onebit__audio__Sink {
    use onebit::audio::Sink as _;
    fn f0(it: onebit::audio::Sink) { match it { onebit::audio::Sink { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send>() {} is::<onebit::audio::Sink>() }
    fn f2(a0: &std::path::Path, a1: &onebit_formats::audio::Description, a2: bool, a3: &[&std::path::Path]) -> anyhow::Result<onebit::audio::Sink> { <onebit::audio::Sink>::create(a0, a1, a2, a3) }
    fn f3(a0: &std::path::Path, a1: &onebit_formats::audio::Description, a2: bool, a3: &[&std::path::Path]) -> anyhow::Result<onebit::audio::Sink> { <onebit::audio::Sink>::in_place(a0, a1, a2, a3) }
    fn f4(a0: &onebit::audio::Sink) -> std::vec::Vec<std::string::String> { <onebit::audio::Sink>::warnings(a0) }
    fn f5(a0: &mut onebit::audio::Sink, a1: &[u8]) -> anyhow::Result<()> { <onebit::audio::Sink>::write_bits(a0, a1) }
    fn f6(a0: &mut onebit::audio::Sink, a1: &[f64]) -> anyhow::Result<()> { <onebit::audio::Sink>::write_pcm(a0, a1) }
    fn f7(a0: &mut onebit::audio::Sink, a1: &[i32]) -> anyhow::Result<()> { <onebit::audio::Sink>::write_integers(a0, a1) }
    fn f8(a0: &mut onebit::audio::Sink) -> anyhow::Result<()> { <onebit::audio::Sink>::checkpoint(a0) }
    fn f9(a0: onebit::audio::Sink) -> anyhow::Result<()> { <onebit::audio::Sink>::finish(a0) }
    fn f10(a0: &mut onebit::audio::Sink, a1: u8) { <onebit::audio::Sink>::discount_padding(a0, a1) }
}
mod onebit__audio__Speaker {
    use onebit::audio::Speaker as _;
}
mod onebit__audio__Stream {
    use onebit::audio::Stream as _;
    fn f0<T>(it: onebit::audio::Stream<T>) { match it { onebit::audio::Stream { .. } => { } } }
    fn f1(a0: std::vec::Vec<onebit::audio::Input>, a1: u32, a2: f64) -> anyhow::Result<onebit::audio::Stream<f64>> { <onebit::audio::Stream<f64>>::pcm(a0, a1, a2) }
    fn f2(a0: std::vec::Vec<onebit::audio::Input>, a1: u32, a2: onebit_dsp::convert::Loop<'_>, a3: f64) -> anyhow::Result<onebit::audio::Stream<u8>> { <onebit::audio::Stream<u8>>::bits(a0, a1, a2, a3) }
    fn f3<T: std::marker::Copy>(a0: &onebit::audio::Stream<T>) -> usize { <onebit::audio::Stream<T>>::channels(a0) }
    fn f4<T: std::marker::Copy>(a0: &onebit::audio::Stream<T>) -> std::option::Option<u64> { <onebit::audio::Stream<T>>::samples(a0) }
    fn f5<T: std::marker::Copy>(a0: &mut onebit::audio::Stream<T>, a1: &mut [T]) -> anyhow::Result<usize> { <onebit::audio::Stream<T>>::read(a0, a1) }
    fn f6<T: std::marker::Copy>(a0: &mut onebit::audio::Stream<T>) -> std::vec::Vec<std::string::String> { <onebit::audio::Stream<T>>::take_warnings(a0) }
}
mod onebit__audio__Tags {
    use onebit::audio::Tags as _;
}
mod onebit__audio__Transcoder {
    use onebit::audio::Transcoder as _;
    fn f0(it: onebit::audio::Transcoder) { match it { onebit::audio::Transcoder { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send>() {} is::<onebit::audio::Transcoder>() }
    fn f2(a0: std::vec::Vec<onebit::audio::Input>, a1: &onebit::audio::Recipe, a2: std::option::Option<onebit_dsp::convert::Loop<'_>>) -> anyhow::Result<onebit::audio::Transcoder> { <onebit::audio::Transcoder>::new(a0, a1, a2) }
    fn f3(a0: &mut onebit::audio::Transcoder, a1: &mut onebit::audio::Sink, a2: impl std::ops::FnMut(u64)) -> anyhow::Result<()> { <onebit::audio::Transcoder>::write_next(a0, a1, a2) }
    fn f4(a0: &mut onebit::audio::Transcoder) -> std::vec::Vec<std::string::String> { <onebit::audio::Transcoder>::take_warnings(a0) }
}
mod onebit__board__Connection {
    use onebit::board::Connection as _;
    fn f0<L>(it: onebit::board::Connection<L>) { match it { onebit::board::Connection { .. } => { } } }
    fn f1<L: onebit::board::Link>(a0: L) -> anyhow::Result<onebit::board::Connection<L>> { <onebit::board::Connection<L>>::open(a0) }
    fn f2<'s, L: onebit::board::Link>(a0: &'s onebit::board::Connection<L>) -> &'s onebit_formats::link::Identity { <onebit::board::Connection<L>>::identity(a0) }
    fn f3<'s, L: onebit::board::Link>(a0: &'s mut onebit::board::Connection<L>) -> &'s mut L { <onebit::board::Connection<L>>::link(a0) }
    fn f4<L: onebit::board::Link>(a0: onebit::board::Connection<L>) -> L { <onebit::board::Connection<L>>::into_link(a0) }
}
mod onebit__board__Feed {
    use onebit::board::Feed as _;
    fn f0(it: onebit::board::Feed) { match it { onebit::board::Feed { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send>() {} is::<onebit::board::Feed>() }
    fn f2(a0: std::vec::Vec<onebit::audio::Input>, a1: onebit::board::Route, a2: u32, a3: usize, a4: onebit_dsp::convert::Loop<'_>, a5: f64) -> anyhow::Result<onebit::board::Feed> { <onebit::board::Feed>::new(a0, a1, a2, a3, a4, a5) }
    fn f3(a0: onebit::board::Feed, a1: u64, a2: u32) -> onebit::board::Feed { <onebit::board::Feed>::limited(a0, a1, a2) }
    fn f4(a0: &onebit::board::Feed) -> usize { <onebit::board::Feed>::cycle_bytes(a0) }
    fn f5(a0: &mut onebit::board::Feed, a1: &mut [u8]) -> anyhow::Result<usize> { <onebit::board::Feed>::read(a0, a1) }
    fn f6(a0: &mut onebit::board::Feed) -> std::vec::Vec<std::string::String> { <onebit::board::Feed>::take_warnings(a0) }
}
mod onebit__board__Gap {
    use onebit::board::Gap as _;
    fn f0(it: onebit::board::Gap) { match it { onebit::board::Gap { start: f0, length: f1, .. } => { let _: std::time::Duration = f0; let _: std::time::Duration = f1; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit::board::Gap>() }
}
mod onebit__board__Link {
    use onebit::board::Link as _;
    fn f0<S: onebit::board::Link>(a0: &mut S, a1: &[u8]) -> anyhow::Result<()> { <S as onebit::board::Link>::send(a0, a1) }
    fn f1<S: onebit::board::Link>(a0: &mut S, a1: &mut std::vec::Vec<u8>) -> anyhow::Result<()> { <S as onebit::board::Link>::receive(a0, a1) }
    fn f2<S: onebit::board::Link>(a0: &mut S) -> anyhow::Result<()> { <S as onebit::board::Link>::discard_unsent(a0) }
    fn f3<S: onebit::board::Link>(a0: &S) -> std::time::Duration { <S as onebit::board::Link>::now(a0) }
}
mod onebit__board__Plan {
    use onebit::board::Plan as _;
    fn f0(it: onebit::board::Plan) { match it { onebit::board::Plan { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit::board::Plan>() }
    fn f2(a0: &onebit_formats::link::Identity) -> onebit::board::Plan { <onebit::board::Plan>::idle(a0) }
    fn f3(a0: onebit::board::Plan, a1: onebit::board::Route, a2: u32, a3: usize) -> anyhow::Result<onebit::board::Plan> { <onebit::board::Plan>::play(a0, a1, a2, a3) }
    fn f4(a0: onebit::board::Plan, a1: u32, a2: usize) -> anyhow::Result<onebit::board::Plan> { <onebit::board::Plan>::record_bits(a0, a1, a2) }
    fn f5(a0: onebit::board::Plan, a1: u32, a2: u32) -> anyhow::Result<onebit::board::Plan> { <onebit::board::Plan>::record_pcm(a0, a1, a2) }
    fn f6(a0: onebit::board::Plan) -> onebit::board::Plan { <onebit::board::Plan>::with_microphones(a0) }
}
mod onebit__board__Playback {
    use onebit::board::Playback as _;
    fn f0(it: onebit::board::Playback) { match it { onebit::board::Playback { plan: f0, route: f1, rate: f2, pins: f3, .. } => { let _: onebit::board::Plan = f0; let _: onebit::board::Route = f1; let _: u32 = f2; let _: usize = f3; } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit::board::Playback>() }
    fn f2(a0: &onebit_formats::link::Identity, a1: onebit::board::Plan, a2: &onebit_formats::audio::Description, a3: std::option::Option<u32>) -> anyhow::Result<onebit::board::Playback> { <onebit::board::Playback>::choose(a0, a1, a2, a3) }
}
mod onebit__board__Progress {
    use onebit::board::Progress as _;
    fn f0(it: onebit::board::Progress) { match it { onebit::board::Progress { played: f0, pin_crc: f1, counters: f2, resets: f3, damaged_reports: f4, .. } => { let _: u64 = f0; let _: u32 = f1; let _: onebit_formats::link::Counters = f2; let _: u64 = f3; let _: u64 = f4; } } }
    fn f1() { fn is<T: std::clone::Clone + std::default::Default + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit::board::Progress>() }
}
mod onebit__board__ReadAhead {
    use onebit::board::ReadAhead as _;
    fn f0(it: onebit::board::ReadAhead) { match it { onebit::board::ReadAhead { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send>() {} is::<onebit::board::ReadAhead>() }
    fn f2(a0: onebit::board::Feed, a1: fn(&str)) -> onebit::board::ReadAhead { <onebit::board::ReadAhead>::new(a0, a1) }
    fn f3(a0: &mut onebit::board::ReadAhead, a1: &mut [u8]) -> anyhow::Result<usize> { <onebit::board::ReadAhead>::read(a0, a1) }
}
mod onebit__board__Recording {
    use onebit::board::Recording as _;
    fn f0(it: onebit::board::Recording) { match it { onebit::board::Recording { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send + std::marker::Sync>() {} is::<onebit::board::Recording>() }
    fn f2(a0: &mut onebit::board::Recording) -> std::option::Option<std::vec::Vec<u8>> { <onebit::board::Recording>::next_block(a0) }
    fn f3(a0: &mut onebit::board::Recording) -> std::vec::Vec<onebit::board::Gap> { <onebit::board::Recording>::take_gaps(a0) }
}
mod onebit__board__Route {
    use onebit::board::Route as _;
    fn f0(it: onebit::board::Route) { match it { onebit::board::Route::Bits {  } => { } onebit::board::Route::Pcm {  } => { } _ => {} } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit::board::Route>() }
}
mod onebit__board__Session {
    use onebit::board::Session as _;
    fn f0<L>(it: onebit::board::Session<L>) { match it { onebit::board::Session { .. } => { } } }
    fn f1<L: onebit::board::Link>(a0: onebit::board::Connection<L>, a1: onebit::board::Plan) -> anyhow::Result<onebit::board::Session<L>> { <onebit::board::Session<L>>::begin(a0, a1) }
    fn f2<L: onebit::board::Link>(a0: &mut onebit::board::Session<L>, a1: impl std::ops::FnMut(&mut [u8]) -> anyhow::Result<usize>) -> anyhow::Result<()> { <onebit::board::Session<L>>::step(a0, a1) }
    fn f3<L: onebit::board::Link>(a0: &onebit::board::Session<L>) -> bool { <onebit::board::Session<L>>::has_played_all(a0) }
    fn f4<'s, L: onebit::board::Link>(a0: &'s onebit::board::Session<L>) -> &'s onebit::board::Progress { <onebit::board::Session<L>>::progress(a0) }
    fn f5<'s, L: onebit::board::Link>(a0: &'s mut onebit::board::Session<L>) -> &'s mut onebit::board::Recording { <onebit::board::Session<L>>::recording(a0) }
    fn f6<'s, L: onebit::board::Link>(a0: &'s mut onebit::board::Session<L>) -> &'s mut L { <onebit::board::Session<L>>::link(a0) }
    fn f7<L: onebit::board::Link>(a0: onebit::board::Session<L>) -> anyhow::Result<onebit::board::Connection<L>> { <onebit::board::Session<L>>::end(a0) }
    fn f8<L: onebit::board::Link>(a0: onebit::board::Session<L>) -> L { <onebit::board::Session<L>>::abandon(a0) }
}
mod onebit__board__SimulatedLink {
    use onebit::board::SimulatedLink as _;
    fn f0(it: onebit::board::SimulatedLink) { match it { onebit::board::SimulatedLink { .. } => { } } }
    fn f1() { fn is<T: onebit::board::Link + std::marker::Send>() {} is::<onebit::board::SimulatedLink>() }
    fn f2(a0: onebit_sim::VirtualBoard) -> onebit::board::SimulatedLink { <onebit::board::SimulatedLink>::new(a0) }
    fn f3<'s>(a0: &'s mut onebit::board::SimulatedLink) -> &'s mut onebit_sim::VirtualBoard { <onebit::board::SimulatedLink>::board(a0) }
    fn f4(a0: &mut onebit::board::SimulatedLink, a1: std::time::Duration) -> anyhow::Result<()> { <onebit::board::SimulatedLink>::stall(a0, a1) }
}
mod onebit__board__Take {
    use onebit::board::Take as _;
    fn f0(it: onebit::board::Take) { match it { onebit::board::Take { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send + std::marker::Sync>() {} is::<onebit::board::Take>() }
    fn f2(a0: onebit::audio::Sink, a1: &onebit_formats::audio::Description, a2: u64, a3: u64) -> onebit::board::Take { <onebit::board::Take>::new(a0, a1, a2, a3) }
    fn f3(a0: &mut onebit::board::Take, a1: std::vec::Vec<u8>) { <onebit::board::Take>::push(a0, a1) }
    fn f4(a0: &onebit::board::Take) -> u64 { <onebit::board::Take>::samples(a0) }
    fn f5(a0: &onebit::board::Take) -> u64 { <onebit::board::Take>::samples_wanted(a0) }
    fn f6(a0: &onebit::board::Take) -> bool { <onebit::board::Take>::is_over(a0) }
    fn f7(a0: onebit::board::Take) -> anyhow::Result<()> { <onebit::board::Take>::finish(a0) }
}
mod onebit__device__Device {
    use onebit::device::Device as _;
    fn f0(it: onebit::device::Device) { match it { onebit::device::Device { .. } => { } } }
    fn f1() { fn is<T: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit::device::Device>() }
    fn f2<'s>(a0: &'s onebit::device::Device) -> &'s str { <onebit::device::Device>::name(a0) }
    fn f3(a0: &onebit::device::Device) -> onebit_hdl::board::Wire { <onebit::device::Device>::wire(a0) }
    fn f4<'s>(a0: &'s onebit::device::Device) -> &'s str { <onebit::device::Device>::product(a0) }
    fn f5(a0: &onebit::device::Device) -> std::option::Option<&'static onebit_hdl::board::Board> { <onebit::device::Device>::board(a0) }
    fn f6(a0: &onebit::device::Device) -> std::string::String { <onebit::device::Device>::iceprog_name(a0) }
    fn f7(a0: &onebit::device::Device) -> anyhow::Result<()> { <onebit::device::Device>::check(a0) }
}
mod onebit__device__connect {
    use onebit::device::connect as _;
    fn f0(a0: std::option::Option<&str>, a1: std::option::Option<onebit_hdl::board::Wire>, a2: std::option::Option<&'static onebit_hdl::board::Board>) -> anyhow::Result<onebit::board::Connection<std::boxed::Box<(dyn onebit::board::Link)>>> { onebit::device::connect(a0, a1, a2) }
}
mod onebit__device__survey {
    use onebit::device::survey as _;
    fn f0() -> std::vec::Vec<onebit::device::Device> { onebit::device::survey() }
}
mod onebit__modulator__DEFAULT {
    use onebit::modulator::DEFAULT as _;
    fn f0() { let _: &str = onebit::modulator::DEFAULT; }
}
mod onebit__modulator__DEFAULT_RATE {
    use onebit::modulator::DEFAULT_RATE as _;
    fn f0() { let _: u32 = onebit::modulator::DEFAULT_RATE; }
}
mod onebit__modulator__load {
    use onebit::modulator::load as _;
    fn f0(a0: impl std::convert::AsRef<std::path::Path>, a1: std::option::Option<u32>) -> anyhow::Result<onebit_dsp::design::Design> { onebit::modulator::load(a0, a1) }
}
mod onebit__modulator__load_with_default {
    use onebit::modulator::load_with_default as _;
    fn f0(a0: impl std::convert::AsRef<std::path::Path>, a1: std::option::Option<u32>, a2: u32) -> anyhow::Result<onebit_dsp::design::Design> { onebit::modulator::load_with_default(a0, a1, a2) }
}
mod onebit__output__Output {
    use onebit::output::Output as _;
    fn f0(it: onebit::output::Output) { match it { onebit::output::Output { .. } => { } } }
    fn f1() { fn is<T: std::io::Write + std::marker::Send + std::marker::Sync>() {} is::<onebit::output::Output>() }
    fn f2(a0: &std::path::Path, a1: bool, a2: &[&std::path::Path]) -> anyhow::Result<onebit::output::Output> { <onebit::output::Output>::create(a0, a1, a2) }
    fn f3<'s>(a0: &'s onebit::output::Output) -> &'s std::path::Path { <onebit::output::Output>::temp_path(a0) }
    fn f4(a0: onebit::output::Output) -> anyhow::Result<()> { <onebit::output::Output>::commit(a0) }
}
mod onebit__output__check {
    use onebit::output::check as _;
    fn f0(a0: &std::path::Path, a1: bool, a2: &[&std::path::Path]) -> anyhow::Result<()> { onebit::output::check(a0, a1, a2) }
}
mod onebit__output__stop_flag {
    use onebit::output::stop_flag as _;
    fn f0() -> &'static std::sync::atomic::AtomicBool { onebit::output::stop_flag() }
}
mod onebit__output__write {
    use onebit::output::write as _;
    fn f0(a0: &std::path::Path, a1: bool, a2: &[&std::path::Path], a3: impl std::convert::AsRef<[u8]>) -> anyhow::Result<()> { onebit::output::write(a0, a1, a2, a3) }
}
mod onebit__rate__parse {
    use onebit::rate::parse as _;
    fn f0(a0: &str) -> anyhow::Result<u32> { onebit::rate::parse(a0) }
}
mod onebit__rate__show {
    use onebit::rate::show as _;
    fn f0(a0: u32) -> std::string::String { onebit::rate::show(a0) }
}
mod onebit__terminal__escape {
    use onebit::terminal::escape as _;
    fn f0(a0: &str) -> std::string::String { onebit::terminal::escape(a0) }
}
mod onebit__terminal__report {
    use onebit::terminal::report as _;
    fn f0(a0: &anyhow::Error) { onebit::terminal::report(a0) }
}
mod onebit__terminal__warn {
    use onebit::terminal::warn as _;
    fn f0(a0: &str) { onebit::terminal::warn(a0) }
}
mod onebit__verify__Comparison {
    use onebit::verify::Comparison as _;
    fn f0(it: onebit::verify::Comparison) { match it { onebit::verify::Comparison { .. } => { } } }
    fn f1() { fn is<T: std::marker::Send + std::marker::Sync>() {} is::<onebit::verify::Comparison>() }
    fn f2(a0: usize, a1: u64, a2: usize) -> onebit::verify::Comparison { <onebit::verify::Comparison>::of_bits(a0, a1, a2) }
    fn f3(a0: onebit::verify::Comparison, a1: &onebit_dsp::design::Design, a2: u32) -> onebit::verify::Comparison { <onebit::verify::Comparison>::through_modulator(a0, a1, a2) }
    fn f4<L: onebit::board::Link>(a0: onebit::verify::Comparison, a1: &mut onebit::board::Session<L>, a2: &mut onebit::board::Feed, a3: &onebit_sim::Tap, a4: impl std::ops::FnMut(&[u16], &onebit::board::Progress) -> anyhow::Result<()>) -> anyhow::Result<onebit::verify::Verdict> { <onebit::verify::Comparison>::bit_by_bit(a0, a1, a2, a3, a4) }
    fn f5<L: onebit::board::Link>(a0: onebit::verify::Comparison, a1: &mut onebit::board::Session<L>, a2: &mut onebit::board::Feed, a3: impl std::ops::FnMut(&onebit::board::Progress)) -> anyhow::Result<onebit::verify::Verdict> { <onebit::verify::Comparison>::by_crc(a0, a1, a2, a3) }
}
mod onebit__verify__Mismatch {
    use onebit::verify::Mismatch as _;
    fn f0(it: onebit::verify::Mismatch) { match it { onebit::verify::Mismatch { channel: f0, sample: f1, expected: f2, found: f3, .. } => { let _: usize = f0; let _: u64 = f1; let _: std::option::Option<bool> = f2; let _: std::option::Option<bool> = f3; } } }
    fn f1() { fn is<T: std::clone::Clone + std::cmp::Eq + std::cmp::PartialEq + std::fmt::Debug + std::marker::Copy + std::marker::Send + std::marker::Sync>() {} is::<onebit::verify::Mismatch>() }
}
mod onebit__verify__Verdict {
    use onebit::verify::Verdict as _;
    fn f0(it: onebit::verify::Verdict) { match it { onebit::verify::Verdict { bits_compared: f0, mismatches: f1, first_mismatch: f2, crc_matches: f3, clocks_late: f4, progress: f5, .. } => { let _: u64 = f0; let _: u64 = f1; let _: std::option::Option<onebit::verify::Mismatch> = f2; let _: bool = f3; let _: i64 = f4; let _: onebit::board::Progress = f5; } } }
    fn f1() { fn is<T: std::clone::Clone + std::default::Default + std::fmt::Debug + std::marker::Send + std::marker::Sync>() {} is::<onebit::verify::Verdict>() }
    fn f2(a0: &onebit::verify::Verdict) -> bool { <onebit::verify::Verdict>::passed(a0) }
}
