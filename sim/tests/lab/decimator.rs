//! The decimator core against its model.

use onebit_dsp::decimator::Decimator as Model;
use onebit_hdl::decimator::Decimator;
use onebit_hdl::flow;
use onebit_hdl::verilog::Module;
use onebit_sim::{Simulator, Source};

use crate::CLOCK_HZ;

const RATE_PAIRS: [(u32, u32); 4] = [
    (14_112_000, 48_000),
    (7_056_000, 44_100),
    (14_112_000, 44_100),
    (7_056_000, 48_000),
];
/// Enough for both rings to wrap.
const FRAMES: usize = 300;

fn module() -> Module {
    Module::new("onebit_decimator", &Decimator::default()).unwrap()
}

/// How the two ends of the core behave.
#[derive(Clone, Copy, Default)]
struct Traffic {
    /// The most clocks that a bit comes late.
    longest_gap: u32,
    /// The most clocks that the receiver stays away.
    longest_stall: u32,
}

#[derive(Default)]
struct Run {
    /// A frame that was reported as dropped is `None`.
    frames: Vec<Option<[i32; 2]>>,
    expected: Vec<[i32; 2]>,
    /// The most clocks from a frame's last bit to its turn at the output.
    latency: u64,
}

impl Run {
    fn mismatches(&self) -> usize {
        let differs = |(frame, expected): &(&Option<_>, _)| {
            frame.as_ref().is_some_and(|frame| frame != *expected)
        };
        self.frames
            .iter()
            .zip(&self.expected)
            .filter(differs)
            .count()
    }

    fn dropped(&self) -> usize {
        self.frames.iter().filter(|frame| frame.is_none()).count()
    }
}

/// Resets the core, and feeds it bits whose density jumps about, up to far beyond full scale.
fn run(core: &mut Simulator, (input, output): (u32, u32), traffic: Traffic) -> Run {
    let mut random = fastrand::Rng::with_seed((input + output).into());
    let mut models = [(); 2].map(|()| Model::new(input, output).unwrap());
    let [bits, bits_valid, valid, ready, overrun] =
        ["bits", "bits_valid", "pcm_valid", "pcm_ready", "overrun"].map(|name| core.pin(name));
    core.set("input_14m", input == 14_112_000);
    core.set("output_48k", output == 48_000);
    core.reset();

    let (mut run, mut due) = (Run::default(), Vec::new());
    let (mut densities, mut gap, mut stall) = ([0.5; 2], 0, 0_u32);
    let mut on_offer = None;
    for clock in 0_u64.. {
        core.set(bits, random.u8(..4));
        core.set(bits_valid, gap == 0);
        if gap == 0 {
            if random.u32(..4_000) == 0 {
                densities[random.usize(..2)] = 1.2 * random.f64() - 0.1;
            }
            let pair = densities.map(|density| random.f64() < density);
            core.set(bits, u8::from(pair[0]) | u8::from(pair[1]) << 1);
            if let [Some(left), Some(right)] = [0, 1].map(|n| models[n].push(pair[n])) {
                run.expected.push([left, right]);
                due.push(clock);
            }
            gap = CLOCK_HZ / input + random.u32(..=traffic.longest_gap);
        }
        gap -= 1;

        if core.is_high(overrun) {
            run.frames.push(None);
        }
        core.set(ready, stall == 0);
        if core.is_high(valid) {
            let data = core.get("pcm_data");
            let frame = Some([data << 8, data >> 16].map(|half| half as i32 >> 8));
            if on_offer.is_none() {
                run.latency = run.latency.max(clock - due[run.frames.len()]);
                run.frames.push(frame);
            }
            assert_eq!(
                on_offer.unwrap_or(data),
                data,
                "a frame changed while on offer"
            );
            on_offer = (stall > 0).then_some(data);
        } else {
            assert_eq!(on_offer, None, "a frame was withdrawn");
        }
        stall = stall
            .checked_sub(1)
            .unwrap_or_else(|| random.u32(..=traffic.longest_stall));
        core.tick();
        if run.expected.len() == FRAMES + 3 {
            break;
        }
    }
    assert!(
        run.frames.len() >= FRAMES,
        "only {} frames came",
        run.frames.len()
    );
    run
}

/// One core serves all runs, so each reset but the first cuts into a busy filter.
#[test]
fn equals_its_model_at_full_speed_and_with_stalls() {
    let mut core = Simulator::new(&module()).unwrap();
    let halting = Traffic {
        longest_gap: 2,
        longest_stall: 1_100,
    };
    for rates in RATE_PAIRS {
        let steady = run(&mut core, rates, Traffic::default());
        println!("{rates:?}: latency {} clocks", steady.latency);
        assert!(steady.latency <= Decimator::LATENCY_CLOCKS);
        for run in [steady, run(&mut core, rates, halting)] {
            assert_eq!((run.mismatches(), run.dropped()), (0, 0), "{rates:?}");
            let saturated = run
                .expected
                .iter()
                .filter(|frame| frame[0].abs() >= (1 << 23) - 1);
            assert!(
                (1..FRAMES).contains(&saturated.count()),
                "the input must test both cases"
            );
        }
    }
}

#[test]
fn reports_each_frame_that_a_slow_receiver_loses() {
    let slow = Traffic {
        longest_gap: 0,
        longest_stall: 4_000,
    };
    let run = run(&mut Simulator::new(&module()).unwrap(), RATE_PAIRS[0], slow);
    assert!(run.dropped() > 50);
    assert_eq!(run.mismatches(), 0);
}

#[test]
#[ignore = "long: make test-long"]
fn long_the_bench_sees_a_lost_carry() {
    let lose_carry = |text: String| text.replace("fir2_carry <= ", "fir2_carry <= 1'b0 & ");
    let mut core = Simulator::new(Source::from(&module()).edited(lose_carry)).unwrap();
    assert!(run(&mut core, RATE_PAIRS[0], Traffic::default()).mismatches() > 0);
}

#[test]
#[ignore = "long: make test-long"]
fn long_fits_its_share_of_the_hx8k() {
    let report = flow::measure(&module(), 56.448).unwrap();
    println!("{report:?}");
    assert!(report.logic_cells <= 1_300 && report.block_rams <= 8 && report.fmax_mhz > 70.0);
}
