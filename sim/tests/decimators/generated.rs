//! Generated cores, for chosen and for random requests.

use fastrand::Rng;
use onebit_dsp::decimator::{Decimator as Model, Filter, Input, Output, Request};
use onebit_hdl::{decimator, flow};
use onebit_sim::Simulator;

use crate::rig::{self, Traffic};

/// Enough for every ring to wrap.
const FRAMES: usize = 150;

fn check(request: &Request) {
    let design = request.design().unwrap();
    println!(
        "{request:?}: {:?}, {} repeats",
        design.sharing, design.chain.repeats
    );
    let mut core =
        Simulator::new(&decimator::module("onebit_decimator", &design).unwrap()).unwrap();
    let clocks_per_bit = match (design.input, design.output) {
        (Input::Bits, Output::Pcm) => design.least_clocks_per_bit as u32,
        _ => design.clock_hz.div_ceil(design.rate_hz.into()) as u32,
    };
    let frame_clocks = clocks_per_bit * design.ratio() as u32;
    let mut run = |longest_gap, longest_stall, frames| {
        let traffic = Traffic {
            input: design.input,
            output: design.output,
            clocks_per_bit,
            longest_gap,
            longest_stall,
        };
        let models = (0..design.channels()).map(|_| Model::of(&design)).collect();
        rig::run(&mut core, models, traffic, frames)
    };
    let latency = decimator::latency_clocks(&design) as u64;
    let runs = [run(0, 0, FRAMES), run(2, frame_clocks - 2, FRAMES / 3)];
    for run in &runs {
        assert_eq!((run.mismatches(), run.dropped()), (0, 0), "{request:?}");
        assert_eq!(run.latencies, [latency].into(), "{request:?}");
    }
    // At 100 %, the limit is only just reached.
    assert!(runs[0].saturates_at_times() || design.chain.full_scale == 1.0);
    if design.output == Output::Pcm {
        let slow = run(0, 4 * frame_clocks, FRAMES / 3);
        assert!(slow.dropped() > 0 && slow.mismatches() == 0, "{request:?}");
    }
}

/// Small ratios and slow clocks come most often, as they leave the least time.
fn random_request(random: &mut Rng) -> Request {
    let ratio = (16.0 * 64.1_f64.powf(random.f64())) as u32;
    let clocks_per_bit = 33.0_f64.powf(random.f64());
    let (rate, channels) = (ratio * 8_000, 17.0_f64.powf(random.f64()) as usize);
    let request = Request::new(rate, 8_000)
        .channels(channels)
        .full_scale(50 << random.u32(..2));
    let request = match random.u32(..4) {
        0 => request.filter(Filter::Sinc3),
        _ => request.stop_band(random.u32(60..=140).into()),
    };
    let request = request.output(if random.u32(..3) == 0 {
        Output::I2s
    } else {
        Output::Pcm
    });
    match random.u32(..3) {
        0 => request
            .input(Input::Microphones)
            .clock(rate * clocks_per_bit as u32),
        _ => request.clock((f64::from(rate) * clocks_per_bit) as u32),
    }
}

fn check_random(seed: u64, count: usize) {
    let mut random = Rng::with_seed(seed);
    let has_clock = |request: &Request| match request.design() {
        Ok(_) => true,
        Err(error) => {
            assert!(
                error.to_string().contains("a clock of"),
                "{request:?}: {error}"
            );
            false
        }
    };
    let requests = std::iter::repeat_with(|| random_request(&mut random));
    requests
        .filter(has_clock)
        .take(count)
        .for_each(|request| check(&request));
}

#[test]
fn random_requests_equal_the_model() {
    check_random(1, 3);
}

#[test]
#[ignore = "long: make test-long"]
fn long_many_random_requests_equal_the_model() {
    check_random(2, 24);
}

#[test]
fn five_microphones_reach_i2s_on_an_odd_clock() {
    let request = Request::new(2_400_000, 48_000)
        .clock(21_600_000)
        .channels(5);
    check(&request.input(Input::Microphones).output(Output::I2s));
}

#[test]
fn sixteen_sensors_give_a_bit_in_every_clock() {
    check(
        &Request::new(20_000_000, 1_250_000)
            .filter(Filter::Sinc3)
            .channels(16),
    );
}

/// Each bit goes in several times, and the filters are built several times.
#[test]
fn a_small_prime_ratio_keeps_up_with_a_slow_clock() {
    let request = Request::new(816_000, 48_000).clock(4 * 816_000).channels(1);
    let design = request.design().unwrap();
    assert!(design.chain.repeats > 1 && design.sharing.copies.iter().any(|&copies| copies > 1));
    check(&request);
}

#[test]
#[ignore = "long: make test-long"]
fn long_one_channel_fits_its_budget() {
    let sensor = Request::new(20_000_000, 156_250)
        .filter(Filter::Sinc3)
        .full_scale(100);
    for (request, most_cells) in [(Request::new(3_072_000, 48_000), 900), (sensor, 320)] {
        let design = request.channels(1).design().unwrap();
        let megahertz = design.clock_hz as f64 / 1e6;
        let report =
            flow::measure(&decimator::module("core", &design).unwrap(), megahertz).unwrap();
        assert!(
            report.logic_cells <= most_cells && report.fmax_mhz > megahertz,
            "{report:?}"
        );
    }
}
