//! The DAC's exported bench: noise that is played, muted and played again.

use onebit_dsp::dac::parts::{Format, Sender, WARY_FRAMES};
use onebit_dsp::dac::{Input, Model, Plan, Wires};

use crate::export::bench::{Bench, Digest, Pace, RESET_CLOCKS};

/// Enough for the filters to fill, and for the fade to show.
const PLAYED_FRAMES: usize = 160;
/// The port `mute`, over and over, and the frames for which each value stands.
const MUTE: [bool; 4] = [false, false, false, true];
const MUTE_FRAMES: usize = 24;
const CELLS: usize = 128;
/// A whole block of the channel status, so that the frames can repeat.
const SENT_FRAMES: usize = 192;

pub fn all(plan: &Plan) -> Vec<Bench> {
    let mut random = fastrand::Rng::with_seed(1);
    let sample = || random.i32(-1 << 23..1 << 23);
    let samples = std::iter::repeat_with(sample).take(SENT_FRAMES * plan.channels().max(2));
    let (samples, highest_hz) = (Vec::from_iter(samples), *plan.rates_hz().end());
    vec![match plan.input() {
        Input::I2s => serial(plan, &samples, Format::I2s(32), highest_hz.min(48_000)),
        // The highest rate is the soonest through the frames for which S/PDIF starts muted.
        Input::Spdif => serial(plan, &samples, Format::Spdif(0, false), highest_hz),
        _ => pcm(plan, &samples),
    }]
}

fn pcm(plan: &Plan, samples: &[i32]) -> Bench {
    let frames = Vec::from_iter(samples.chunks(plan.channels()).take(PLAYED_FRAMES / 2));
    let column = |channel| format!("pcm_data[{}:{}]", 24 * channel + 23, 24 * channel);
    let row = |frame: &&[i32]| frame.iter().map(|&sample| sample as u64).collect();
    let bench = Bench::new("played, muted and starved").feed_columns(
        (0..plan.channels()).map(column).collect(),
        Pace::Handshake("pcm_valid", "pcm_ready", 1),
        frames.iter().map(row).collect(),
    );
    let mut taken = 0;
    let frame_clocks = (plan.clock_hz() / plan.rates_hz().end()) as usize;
    expect(bench, plan, frame_clocks, |model, count| {
        let mut wires = Wires::default();
        wires.pcm = count.and(frames.get(taken).copied());
        taken += usize::from(wires.pcm.is_some() && model.is_ready());
        wires
    })
}

fn serial(plan: &Plan, samples: &[i32], format: Format, rate_hz: u32) -> Bench {
    let mut sender = Sender::new(format, 0.0);
    let frames = samples.as_chunks().0.iter();
    let cells = Vec::from_iter(frames.flat_map(|&frame| sender.encode(frame).to_vec()));
    let cell_clocks = (plan.clock_hz() as usize).div_ceil(CELLS * rate_hz as usize);
    let (bench, pace) = (
        Bench::new("locked, played and muted"),
        Pace::Round(cell_clocks),
    );
    let bench = match format {
        Format::I2s(_) => {
            let row =
                |cell: &Wires| [cell.i2s_clock, cell.i2s_select, cell.i2s_data].map(u64::from);
            let ports = ["i2s_clock", "i2s_select", "i2s_data"];
            bench.feed(ports, pace, cells.iter().map(row))
        }
        Format::Spdif(..) => bench.feed(
            ["spdif"],
            pace,
            cells.iter().map(|cell| [cell.spdif.into()]),
        ),
    };
    expect(bench, plan, CELLS * cell_clocks, |_, count| {
        cells[count.unwrap_or(0) / cell_clocks % cells.len()]
    })
}

/// Runs the model. `drive` gives the inputs, but for `mute`, at a count of clocks after the reset.
fn expect<'a>(
    bench: Bench,
    plan: &Plan,
    frame_clocks: usize,
    mut drive: impl FnMut(&Model, Option<usize>) -> Wires<'a>,
) -> Bench {
    let (mut model, mut pins) = (Model::new(plan), Vec::new());
    for _ in 0..RESET_CLOCKS {
        let mut wires = drive(&model, None);
        wires.reset = true;
        pins = model.clock(&wires).to_vec();
    }
    let (is_pcm, mute_clocks) = (plan.input() == Input::Pcm, MUTE_FRAMES * frame_clocks);
    let state = if is_pcm { "pcm_ready" } else { "locked" };
    let ports = (0..plan.channels()).map(|channel| format!("pins_{channel}"));
    let mut digest = Digest::of(ports.chain([state.to_owned()]).collect());
    // The time to the last loss of lock is not known beforehand.
    let muted_frames = if plan.input() == Input::Spdif {
        WARY_FRAMES as usize
    } else {
        0
    };
    let (mut count, mut playing_from) = (0, 0);
    while count < playing_from + (muted_frames + PLAYED_FRAMES) * frame_clocks {
        let state = model.is_ready() || model.is_locked();
        digest.clock(pins.iter().copied().chain([state.into()]).map(u32::from));
        let mut wires = drive(&model, Some(count));
        wires.mute = MUTE[count / mute_clocks % MUTE.len()];
        pins.copy_from_slice(model.clock(&wires));
        count += 1;
        if !is_pcm && !state {
            playing_from = count;
        }
    }
    let mute = MUTE.map(|mute| [mute.into()]);
    bench
        .feed(["mute"], Pace::Round(mute_clocks), mute)
        .expect_digest(digest)
}
