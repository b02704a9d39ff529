//! The fixed core.

use onebit_dsp::decimator::Decimator as Model;
use onebit_hdl::decimator::Decimator;
use onebit_hdl::flow;
use onebit_hdl::verilog::Module;
use onebit_sim::{Simulator, Source};

use crate::rig::{self, Run, Traffic};

const CLOCK_HZ: u32 = 56_448_000;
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

fn run(
    core: &mut Simulator,
    (input, output): (u32, u32),
    [longest_gap, longest_stall]: [u32; 2],
) -> Run {
    core.set("input_14m", input == 14_112_000);
    core.set("output_48k", output == 48_000);
    let traffic = Traffic {
        clocks_per_bit: CLOCK_HZ / input,
        longest_gap,
        longest_stall,
        ..Traffic::default()
    };
    let models = [(); 2].map(|()| Model::new(input, output).unwrap());
    rig::run(core, models.into(), traffic, FRAMES)
}

#[test]
fn equals_its_model_at_full_speed_and_with_stalls() {
    let mut core = Simulator::new(&module()).unwrap();
    let mut longest = 0;
    for rates in RATE_PAIRS {
        for unsteadiness in [[0, 0], [2, 1_100]] {
            let run = run(&mut core, rates, unsteadiness);
            assert_eq!((run.mismatches(), run.dropped()), (0, 0), "{rates:?}");
            assert!(run.saturates_at_times());
            println!("{rates:?}: latency {:?} clocks", run.latencies);
            longest = run.latencies.into_iter().fold(longest, u64::max);
        }
    }
    assert_eq!(longest, Decimator::LATENCY_CLOCKS);
}

#[test]
fn reports_each_frame_that_a_slow_receiver_loses() {
    let run = run(
        &mut Simulator::new(&module()).unwrap(),
        RATE_PAIRS[0],
        [0, 4_000],
    );
    assert!(run.dropped() > 50);
    assert_eq!(run.mismatches(), 0);
}

#[test]
#[ignore = "long: make test-long"]
fn long_the_bench_sees_a_lost_carry() {
    let carry = "fir_1_subtracting[2]";
    let lose_carry = |text: String| text.replace(carry, "1'b0");
    let mut core = Simulator::new(Source::from(&module()).edited(lose_carry)).unwrap();
    assert!(run(&mut core, RATE_PAIRS[0], [0, 0]).mismatches() > 0);
}

#[test]
#[ignore = "long: make test-long"]
fn long_fits_its_share_of_the_hx8k() {
    let report = flow::measure(&module(), 56.448).unwrap();
    println!("{report:?}");
    assert!(report.logic_cells <= 1_300 && report.block_rams <= 7 && report.fmax_mhz > 70.0);
}
