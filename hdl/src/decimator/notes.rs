//! What a generated decimator's data sheet says.

use onebit_dsp::decimator::parts::{I2S_HALF_PERIODS, show};
use onebit_dsp::decimator::{Design, Filter, Input, Output};

pub fn summary(design: &Design) -> String {
    let source = match design.input {
        Input::Microphones => "PDM microphone",
        _ => "bit stream",
    };
    format!(
        "{} at {} to 24-bit {} at {}, through a {} filter.",
        counted(design.channels(), source),
        show(design.rate_hz.into()),
        if design.output == Output::I2s {
            "I2S"
        } else {
            "PCM"
        },
        show(design.response().pcm_rate_hz()),
        if design.filter == Filter::Sinc3 {
            "sinc3"
        } else {
            "flat"
        },
    )
}

/// The ports of every input and output; a sheet lists those that its module has.
pub fn ports(design: &Design) -> Vec<(String, String)> {
    let (rate, clock) = (show(design.rate_hz.into()), show(design.clock_hz as f64));
    let least = design.least_clocks_per_bit;
    let clock = match (design.input, design.output) {
        (Input::Bits, Output::Pcm) => format!(
            "{} or faster",
            show(least as f64 * f64::from(design.rate_hz))
        ),
        _ => clock,
    };
    let pace = match (least, design.output) {
        (1, Output::Pcm) => "it may stay high".into(),
        (_, Output::Pcm) => format!("at most once in {least} clocks"),
        _ => format!("at most once in {least} clocks, and on average no faster than {rate}"),
    };
    let scale = format!(
        "Full scale is {} % modulation, and more saturates.",
        design.chain.full_scale * 100.0
    );
    let ports = [
        ("clock", format!("{clock}. Everything happens on its rising edge.")),
        ("reset", "Synchronous, active high. One clock is enough, and one is needed at power-up.".into()),
        ("bits", "Bit n is channel n. 1 is positive.".into()),
        ("bits_valid", format!("High for one clock with each new bit: {pace}.")),
        ("mic_clock", format!("{rate}, from a register. It is low during a reset.")),
        (
            "mic_data",
            "Channel 2n drives wire n while mic_clock is low, and channel 2n + 1 while it is high. \
             Each is read in the last clock of its half. 1 is positive."
                .into(),
        ),
        ("pcm_data", format!("24 bits a channel, two's complement, with channel 0 lowest. {scale}")),
        ("i2s_clock", format!("The bit clock, 64 periods a frame. {}", bit_clock(design))),
        ("i2s_select", "Low for the left slot. It changes one bit ahead, as i2s_clock falls.".into()),
        (
            "i2s_data",
            format!(
                "Wire n has channel 2n on the left and 2n + 1 on the right: 24 bits, two's \
                 complement, the highest first, and then zeros. Read it as i2s_clock rises. {scale}"
            ),
        ),
    ];
    ports.map(|(port, meaning)| (port.into(), meaning)).into()
}

fn bit_clock(design: &Design) -> String {
    let edges_hz = I2S_HALF_PERIODS * u64::from(design.rate_hz);
    let (clocks, rest) = {
        let scaled_clock = design.clock_hz * design.ratio() as u64;
        (scaled_clock / edges_hz, scaled_clock % edges_hz)
    };
    match rest {
        0 => format!("Each half takes {}.", counted(clocks as usize, "clock")),
        _ => format!("Each half takes {clocks} or {} clocks.", clocks + 1),
    }
}

pub fn paragraphs(design: &Design) -> String {
    let mut paragraphs = vec![response(design), delay(design)];
    paragraphs.extend(design.response().dc_corner_hz().map(|hz| {
        format!(
            "A first-order high-pass removes DC. Its corner is at {hz:.2} Hz, so after a reset an \
             offset falls to a tenth every {:.0} ms.",
            1e3 * std::f64::consts::LN_10 / (std::f64::consts::TAU * hz)
        )
    }));
    paragraphs.push(stages(design));
    paragraphs.join("\n\n")
}

fn response(design: &Design) -> String {
    let (response, chain) = (design.response(), &design.chain);
    let [from, to] = response
        .passband_hz()
        .map(|hz| show((hz * 100.0).round() / 100.0));
    let [lowest, highest] = response.passband_db();
    let gains = format!(
        "The response: {lowest:+.3} to {highest:+.3} dB from {from} to {to}. Whatever would fold \
         into that band is {:.1} dB down or more.",
        (-10.0 * response.alias_db()).floor() / 10.0
    );
    match chain.finish.filter(|_| design.filter == Filter::Sinc3) {
        Some(finish) => format!(
            "{gains} With S the three moving sums of {} bits, each +1 or -1, a sample is \
             S * {} * 2^{}{}.",
            design.ratio(),
            chain.cic.bit_weight,
            -finish.shift,
            if finish.shift > 0 {
                ", rounded to the nearest"
            } else {
                ""
            }
        ),
        None => gains,
    }
}

fn delay(design: &Design) -> String {
    let (response, ratio) = (design.response(), design.ratio());
    let frames = response.delay_samples();
    let start = match design.filter {
        Filter::Sinc3 => format!(
            "After a reset, frame n ends with bit {ratio} n, both counted from 1. A step has settled \
             {} bits after it.",
            3 * ratio - 2
        ),
        _ => format!(
            "Drop {} frames after a reset, and the next is centred on the first bit.",
            design.chain.delay
        ),
    };
    format!(
        "The delay: {frames:.2} frames, or {:.2} us, at every frequency. The latency adds to that. {start}",
        1e6 * frames / response.pcm_rate_hz()
    )
}

fn stages(design: &Design) -> String {
    let (chain, sharing) = (&design.chain, &design.sharing);
    let mut text = "The design, which has no multiplier:".to_owned();
    if chain.repeats > 1 {
        text += &format!("\n  each bit {} times", chain.repeats);
    }
    let cic = &chain.cic;
    text += &format!(
        "\n  CIC  by {}: order {}, {} bits",
        cic.factor,
        cic.order,
        cic.sum_bits()
    );
    for (fir, &copies) in chain.firs.iter().zip(&sharing.copies) {
        let (taps, clocks) = (fir.taps.len(), fir.clocks());
        let adders = counted(copies * sharing.lanes(), "adder");
        text += &format!(
            "\n  FIR  by {}: {taps} taps, {clocks} clocks a result, on {adders}",
            fir.factor
        );
    }
    if sharing.turns > 1 {
        text += &format!(
            "\nAfter the integrators, up to {} channels take turns in the same logic.",
            sharing.turns
        );
    }
    text
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
