//! The DAC under Verilator. Every test here also holds it to its golden model, clock for clock.

mod events;
mod quality;
mod rig;

use onebit_dsp::dac::{Input, Output, Plan, Request};

fn request(megahertz: f64, input: Input, output: Output) -> Request {
    Request::new((megahertz * 1e6).round() as u32)
        .input(input)
        .output(output)
}

// The quick tests share these four, as each takes a while to compile.

fn pcm_to_pwm() -> Plan {
    request(24.0, Input::Pcm, Output::Pwm)
        .pcm_rate(44_100)
        .plan()
        .unwrap()
}

fn i2s_to_rz() -> Plan {
    request(12.0, Input::I2s, Output::Rz).plan().unwrap()
}

fn spdif_to_bridge() -> Plan {
    request(18.0, Input::Spdif, Output::Bridge)
        .dead_time(100e-9)
        .plan()
        .unwrap()
}

fn fast_pcm_to_eight_pins() -> Plan {
    let request = request(24.0, Input::Pcm, Output::Rz);
    request
        .pcm_rate(192_000)
        .pins(8)
        .channels(1)
        .plan()
        .unwrap()
}
