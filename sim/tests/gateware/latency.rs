//! The latencies that the data sheets print. Those of the modulator, the decimator and the SDI
//! cores are checked beside their other timing.

use onebit_hdl::adc::Adc;
use onebit_hdl::deserializer::Deserializer;
use onebit_hdl::interleaver::Interleaver;
use onebit_hdl::interpolator::Interpolator;
use onebit_sim::Simulator;

use crate::ports::start;

/// The clocks from one lone `enable` until `output` is high.
fn latency(core: &mut Simulator, output: &str) -> Option<usize> {
    core.set("enable", true);
    assert!(!core.is_high(output));
    (1..20).find(|_| {
        core.tick();
        core.set("enable", false);
        core.is_high(output)
    })
}

#[test]
fn of_the_adc() {
    let mut core = start(&Adc::default());
    assert_eq!(latency(&mut core, "bits_valid"), Some(Adc::LATENCY_CLOCKS));
}

#[test]
fn of_the_deserializer() {
    let mut core = start(&Deserializer::new(1));
    core.set("channels", 1);
    core.set("bytes_valid", true);
    core.tick();
    assert_eq!(
        latency(&mut core, "valid"),
        Some(Deserializer::LATENCY_CLOCKS)
    );
}

#[test]
fn of_the_interleaver() {
    let mut core = start(&Interleaver::new(15));
    core.set("channels", 1);
    for _ in 0..7 {
        assert_eq!(latency(&mut core, "bytes_valid"), None);
    }
    assert_eq!(
        latency(&mut core, "bytes_valid"),
        Some(Interleaver::LATENCY_CLOCKS)
    );
}

#[test]
fn of_the_interpolator() {
    let mut core = start(&Interpolator::new(16));
    core.set("pcm_valid", true);
    assert_eq!(
        latency(&mut core, "valid"),
        Some(Interpolator::LATENCY_CLOCKS)
    );
}
