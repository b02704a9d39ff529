//! The modulator is its design's difference equations, for any input. Each bit is the sign of the
//! weighted states, and each step gives what 64 bits give, or is a flagged return to zero: so no
//! state wraps.

use onebit_dsp::design::{Design, Request, SAMPLE_FRACTION_BITS, Topology};
use onebit_hdl::modulator::Modulator;

use crate::prover::Proof;

/// Where a fault makes the quantiser stick, for the output and for the loop alike.
const DECISION: &str = "quantiser_decision =";

fn scaled(value: &str, shift: i32) -> String {
    format!(
        "({value} {} {})",
        if shift < 0 { ">>>" } else { "<<<" },
        shift.abs()
    )
}

/// What stage `p` adds in a step, but for `x - y`, from the states that `state` names.
fn increment(design: &Design, p: usize, state: impl Fn(usize) -> String) -> String {
    let stages = design.stages();
    let from = |q: usize, exponent: i32| {
        let shift = exponent + stages[p].fraction_bits() - stages[q].fraction_bits();
        scaled(&state(q), shift)
    };
    let mut sum = if p == 0 {
        "64'sd0".into()
    } else {
        from(p - 1, 0)
    };
    for term in stages[p].resonator().terms() {
        let operator = if term.sign() > 0 { "-" } else { "+" };
        sum += &format!(" {operator} {}", from(p + 1, term.exponent()));
    }
    sum
}

/// The weighted states and the dither, in the format of the quantiser's sum: first their total, and
/// then its parts.
///
/// Any order gives the same sum, but that is too hard for a solver. So they are added as a heap,
/// with the positive and the wide ones first, which is the order that the core happens to have.
fn weighted(design: &Design) -> Vec<String> {
    let mut terms = Vec::new();
    let mut add = |value: &str, width: usize, sign: i32, exponent: i32| {
        let shift = exponent + design.sum_fraction_bits();
        let top_bit = (width as i32 - 1 + shift).max(0);
        terms.push((sign < 0, -top_bit, scaled(value, shift)));
    };
    if let Some(exponent) = design.dither_exponent() {
        add("f_dither", 4, 1, exponent - 3);
    }
    for (p, stage) in design.stages().iter().enumerate() {
        for term in stage.weight().terms() {
            let exponent = term.exponent() - stage.fraction_bits();
            add(&format!("f_now_{p}"), stage.width(), term.sign(), exponent);
        }
    }
    terms.sort_by_key(|&(negative, narrowness, _)| (negative, narrowness));
    let adders = terms.len() - 1;
    let mut heap = vec![(false, String::new()); adders];
    heap.extend(
        terms
            .into_iter()
            .map(|(negative, _, term)| (negative, term)),
    );
    for at in (0..adders).rev() {
        heap[at] = match (&heap[2 * at + 1], &heap[2 * at + 2]) {
            ((false, plus), (true, minus)) | ((true, minus), (false, plus)) => {
                (false, format!("({plus} - {minus})"))
            }
            ((negative, left), (_, right)) => (*negative, format!("({left} + {right})")),
        };
    }
    assert!(!heap[0].0, "no weight is positive");
    heap.into_iter().map(|(_, sum)| sum).collect()
}

/// The core's bit is the one that the states and the sample give.
fn decision(design: &Design, spacing: usize) -> String {
    let (mut text, sums) = (String::new(), weighted(design));
    if design.dither_exponent().is_some() {
        text += "reg [30:0] f_lfsr;
            always @(posedge clock)
                if (reset) f_lfsr <= 0;
                else if (enable) f_lfsr <= {f_lfsr, f_lfsr[30:27] ~^ f_lfsr[27:24]};
            wire signed [63:0] f_dither = $signed(f_lfsr[3:0]);
            always @* if (f_started) assert(quantiser_dither_lfsr == f_lfsr);\n";
    }
    let x = match design.topology() {
        Topology::Cascade => "64'sd0".into(),
        _ => scaled(
            "f_sample",
            design.sum_fraction_bits() - SAMPLE_FRACTION_BITS,
        ),
    };
    text += &format!(
        "wire signed [63:0] f_weighted = {};
        reg f_bit;
        always @(posedge clock) f_bit <= f_weighted + {x} >= 0;
        always @* if (f_stepped) assert(pdm == f_bit);\n",
        sums[0]
    );
    // The heap's top levels are registers. They rest between steps, so induction must be told that
    // each holds the truth once it has had its turn.
    let levels = sums.len().ilog2().min(spacing as u32 - 1);
    for (at, sum) in sums
        .iter()
        .enumerate()
        .take((sums.len() / 2).min((1 << levels) - 1))
    {
        let too_recent = (1 << (levels - (at + 1).ilog2())) - 1;
        let part = if at == 0 {
            String::new()
        } else {
            format!("_part_{at}")
        };
        text += &format!(
            "always @* if (f_started && (f_enables & {too_recent}) == 0)
                assert(quantiser_sum{part} == {sum});\n"
        );
    }
    text
}

/// When the core may step, and its states in 64 bits.
fn setting(design: &Design, spacing: usize) -> String {
    let stages = design.stages();
    let mut text = format!(
        "reg [7:0] f_enables;
        always @(posedge clock) f_enables <= {{f_enables, enable || reset}};
        wire f_is_ready = f_started && (f_enables & {too_recent}) == 0;
        always @* if (!f_is_ready) assume(!enable);
        wire signed [63:0] f_sample = sample;
        reg signed [63:0] f_x;
        always @(posedge clock) f_x <= f_sample;
        wire f_stepped = f_started && valid;
        always @* cover(f_stepped && !overload && stage_{top}_state != 0);\n",
        too_recent = (1 << (spacing - 1)) - 1,
        top = stages.len().min(2) - 1,
    );
    for p in 0..stages.len() {
        text += &format!(
            "wire signed [63:0] f_now_{p} = stage_{p}_state;
            reg signed [63:0] f_old_{p};
            always @(posedge clock) f_old_{p} <= f_now_{p};\n"
        );
    }
    text
}

/// Each state follows its equation, with the bit that `decision` proves right.
fn steps(design: &Design, spacing: usize) -> String {
    let mut text = "wire signed [63:0] f_y = pdm ? 1 : -1;\n".to_owned();
    for (p, stage) in design.stages().iter().enumerate() {
        let (mut step, bits) = (
            increment(design, p, |q| format!("f_old_{q}")),
            stage.fraction_bits(),
        );
        if p == 0 {
            let (x, y) = (
                scaled("f_x", bits - SAMPLE_FRACTION_BITS),
                scaled("f_y", bits),
            );
            step += &format!(" + {x} - {y}");
        }
        text += &format!(
            "always @* if (f_stepped) assert(f_now_{p} == (overload ? 64'sd0 : f_old_{p} + {step}));\n"
        );
        // A pipelined sum rests between steps, so induction must be told that it holds the truth.
        if spacing > 1 && !stage.resonator().terms().is_empty() {
            let own = if p == 0 { "f_now_0 + " } else { "" };
            let sum = increment(design, p, |q| format!("f_now_{q}"));
            text += &format!("always @* if (f_is_ready) assert(stage_{p}_sum == {own}{sum});\n");
        }
    }
    text
}

/// Proves the core that takes a sample in every clock, and then the pipelined one.
fn prove(design: &Design, claim: fn(&Design, usize) -> String) -> Proof {
    let proof = |spacing| {
        let core = Modulator::with_clocks_per_sample(design, spacing);
        let properties = setting(design, spacing) + &claim(design, spacing);
        Proof::new(&core, &properties).holds_by_induction(spacing as u32 + 1)
    };
    proof(1);
    proof(Modulator::CLOCKS_PER_SAMPLE)
}

#[test]
fn no_state_of_order2_wraps() {
    prove(&Design::order2(7_056_000).unwrap(), steps)
        .covers(10)
        .catches(
            "stage_1_state <= stage_1_state +",
            "stage_1_state <= stage_1_state -",
            14,
        );
}

#[test]
fn no_state_of_order8_wraps() {
    prove(&Design::order8(7_056_000).unwrap(), steps)
        .covers(10)
        .fails_induction_with("| stage_7_out_of_range", "", 6);
}

fn prove_the_bit(design: &Design) {
    prove(design, decision)
        .covers(10)
        .catches(DECISION, &format!("{DECISION} 1'b1 |"), 10)
        .catches(DECISION, &format!("{DECISION} 1'b0 &"), 10);
}

#[test]
fn each_bit_of_order2_is_the_sign_of_the_weighted_states() {
    prove_the_bit(&Design::order2(7_056_000).unwrap());
}

#[test]
fn each_bit_of_order8_is_too() {
    prove_the_bit(&Design::order8(7_056_000).unwrap());
}

#[test]
fn a_dithered_loop_and_a_cascade_follow_their_equations() {
    let second_order = |topology| Request::new(2, 7_056_000).topology(topology);
    for request in [
        second_order(Topology::Plain).dither(true),
        second_order(Topology::Cascade),
    ] {
        let design = request.design().unwrap();
        prove(&design, decision).covers(10);
        prove(&design, steps).covers(10);
    }
}

#[test]
#[ignore = "long: make test-long"]
fn long_order8_follows_its_equations_at_the_other_rates() {
    for rate in [2_822_400, 14_112_000] {
        let design = Design::order8(rate).unwrap();
        prove(&design, decision);
        prove(&design, steps);
    }
}
