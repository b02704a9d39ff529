//! `Loop.modulate` from Python against `Modulator::run` from Rust, turn by turn on the same sine.

#[path = "../tests/common/mod.rs"]
mod common;

use std::f64::consts::TAU;
use std::hint::black_box;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use onebit_dsp::design::Request;
use onebit_dsp::modulator::Modulator;

const RATE: u32 = 2_822_400;
const ROUNDS: usize = 51;

/// For each line that it reads, it prints the CPU seconds of one call.
const SCRIPT: &str = "
import sys, time, numpy as np, onebit
loop = onebit.design(*map(int, sys.argv[1:]))
x = np.sin(2 * np.pi * 1000 * np.arange(loop.rate) / loop.rate)
for _ in sys.stdin:
    start = time.process_time()
    loop.modulate(x)
    print(time.process_time() - start, flush=True)
";

/// Unlike the wall's time, it leaves out other programs' turns on the core.
fn cpu_seconds() -> f64 {
    let mut time = libc::timespec {
        tv_sec: 0,
        tv_nsec: 0,
    };
    // SAFETY: it only writes to `time`.
    let code = unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut time) };
    assert_eq!(code, 0);
    time.tv_sec as f64 + time.tv_nsec as f64 / 1e9
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn main() -> anyhow::Result<()> {
    let sine =
        Vec::from_iter((0..RATE).map(|n| (TAU * 1e3 * f64::from(n) / f64::from(RATE)).sin()));
    println!(
        "order  Rust, M samples/s  Python  time, Python over Rust (medians of {ROUNDS} turns)"
    );
    for order in [2, 5, 8] {
        let design = Request::new(order, RATE).design()?;
        let (mut python, _site) = common::python();
        python.args(["-c", SCRIPT, &order.to_string(), &RATE.to_string()]);
        let mut child = python
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let mut asked = child.stdin.take().expect("it is piped");
        let mut answers = BufReader::new(child.stdout.take().expect("it is piped")).lines();
        let mut turns: Vec<[f64; 2]> = Vec::new();
        for _ in 0..ROUNDS {
            writeln!(asked)?;
            let in_python = answers.next().expect("Python answers")?.parse()?;
            let (start, mut bits) = (cpu_seconds(), Vec::new());
            Modulator::new(&design).run(black_box(&sine).iter().copied(), &mut bits);
            black_box(bits);
            turns.push([cpu_seconds() - start, in_python]);
        }
        drop(asked);
        child.wait()?;
        let speed =
            |side: usize| f64::from(RATE) / median(turns.iter().map(|turn| turn[side])) / 1e6;
        let ratio = median(turns.iter().map(|[rust, python]| python / rust));
        println!("{order:5}  {:17.1}  {:6.1}  {ratio:.3}", speed(0), speed(1));
    }
    Ok(())
}
