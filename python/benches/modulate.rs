//! `Loop.modulate` from Python against `Modulator::run` from Rust, turn by turn on the same sine.

#[path = "../tests/common/mod.rs"]
mod common;

use std::f64::consts::TAU;
use std::hint::black_box;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use std::time::Instant;

use onebit_dsp::design::Request;
use onebit_dsp::modulator::Modulator;

const RATE: u32 = 2_822_400;
const ROUNDS: usize = 100;

/// For each line that it reads, it prints the seconds of one call.
const SCRIPT: &str = "
import sys, time, numpy as np, onebit
loop = onebit.design(*map(int, sys.argv[1:]))
x = np.sin(2 * np.pi * 1000 * np.arange(loop.rate) / loop.rate)
for _ in sys.stdin:
    start = time.perf_counter()
    loop.modulate(x)
    print(time.perf_counter() - start, flush=True)
";

fn main() -> anyhow::Result<()> {
    let sine =
        Vec::from_iter((0..RATE).map(|n| (TAU * 1e3 * f64::from(n) / f64::from(RATE)).sin()));
    println!("order  Rust, M samples/s  Python  time, Python over Rust (best of {ROUNDS} each)");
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
        let (mut in_rust, mut in_python) = (f64::MAX, f64::MAX);
        for _ in 0..ROUNDS {
            writeln!(asked)?;
            in_python = in_python.min(answers.next().expect("Python answers")?.parse()?);
            let (start, mut bits) = (Instant::now(), Vec::new());
            Modulator::new(&design).run(black_box(&sine).iter().copied(), &mut bits);
            black_box(bits);
            in_rust = in_rust.min(start.elapsed().as_secs_f64());
        }
        drop(asked);
        child.wait()?;
        let [rust, python] = [in_rust, in_python].map(|seconds| f64::from(RATE) / seconds / 1e6);
        println!(
            "{order:5}  {rust:17.1}  {python:6.1}  {:.3}",
            in_python / in_rust
        );
    }
    Ok(())
}
