//! The virtual board's speed beside Icarus on the same Verilog, and the longest host stall that each
//! link and rate rides out.
//!
//! With `OLD_ONEBIT` set to an earlier build, its `verify` is timed too. The argument `pauses` leaves
//! the speeds out.

mod common;

use std::fmt::Write;
use std::path::{self, Path};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use onebit::board::{Connection, Driver, Link, Plan, Route, Session, SimulatedLink};
use onebit_dsp::design::Design;
use onebit_formats::link::{Frame, Kind, PlayMode, Setup};
use onebit_hdl::board::{self, Board, Gateware, Wire};
use onebit_hdl::tool::Tool;
use onebit_sim::VirtualBoard;

const RUNS: usize = 3;
const ICARUS_CLOCKS: u32 = 300_000;
/// The USB chips' latency timer, as the host and the udev rule set it.
const HOST_TURN: Duration = Duration::from_millis(2);
/// Longer than any recording rides out.
const LONG_PAUSE: Duration = Duration::from_millis(320);
const DRIVERS: [Driver; 3] = [Driver::Usb, Driver::Windows, Driver::LinuxTty];

fn main() -> Result<()> {
    common::init()?;
    let design = Design::order8(7_056_000)?;
    let gateware = |wire| Gateware::new(Board::CU, wire).with_modulator(design.clone());

    if !std::env::args().any(|argument| argument == "pauses") {
        print_speeds(&gateware(Wire::Uart))?;
    }

    let dac = |name| {
        Gateware::with_kind(
            Board::named(name).unwrap_or(Board::CU),
            Wire::Uart,
            board::Kind::Dac,
        )
    };
    println!("\nThe longest pause with nothing lost, stereo, in ms of the board's own time:");
    let (uart, fifo) = (gateware(Wire::Uart), gateware(Wire::Fifo));
    for (gateware, route, rate) in [
        (&uart, Some(Route::Pcm), 7_056_000),
        (&uart, Some(Route::Bits), 2_822_400),
        (&dac("cu")?, Some(Route::Dac), 48_000),
        (&dac("ulx3s")?, Some(Route::Dac), 48_000),
        (&uart, None, 48_000),
        (&fifo, Some(Route::Pcm), 7_056_000),
        (&fifo, Some(Route::Bits), 2_822_400),
        (&fifo, Some(Route::Bits), 7_056_000),
        (&fifo, Some(Route::Bits), 14_112_000),
        (&fifo, None, 7_056_000),
        (&fifo, None, 14_112_000),
    ] {
        let (name, wire) = (gateware.board().name(), gateware.wire());
        let job = route.map_or("recording".into(), |route| format!("playing {route:?}"));
        print!("  {name}, {wire:?}, {job} at {rate} Hz:");
        for &driver in &DRIVERS[..if wire == Wire::Uart { 3 } else { 1 }] {
            let pause = match route {
                Some(route) => longest_pause(gateware, driver, route, rate)?,
                None => longest_recording_pause(gateware, driver, rate)?,
            };
            print!("  {driver:?} {:.1}", pause.as_secs_f64() * 1e3);
        }
        println!();
    }
    Ok(())
}

fn print_speeds(gateware: &Gateware) -> Result<()> {
    let icarus = icarus_speed(gateware)?;
    println!(
        "Stereo, in clocks a CPU second; of `onebit verify`, the whole command, best of {RUNS}:"
    );
    println!("  Icarus Verilog, PCM over the UART  {icarus:>10.0}");
    let folder = tempfile::tempdir()?;
    let ours = Path::new(env!("CARGO_BIN_EXE_onebit"));
    let old = std::env::var_os("OLD_ONEBIT")
        .map(path::absolute)
        .transpose()?;
    let onebit = |program: &Path, line: &str| {
        let mut command = Command::new(program);
        command.args(line.split(' ')).current_dir(folder.path());
        command
    };
    common::measure(&onebit(ours, "tone tone.wav --level -3"))?;
    common::measure(&onebit(ours, "convert tone.wav tone.wsd --rate 14.112M"))?;
    for (stream, file) in [
        ("PCM over the UART", "tone.wav"),
        ("14.112 MHz over the FT232H", "tone.wsd"),
    ] {
        let programs = [Some(ours), old.as_deref()].into_iter().flatten();
        let line = format!("verify {file} --json");
        let mut commands = Vec::from_iter(programs.map(|program| onebit(program, &line)));
        let (clocks, seconds) = time_verify(&mut commands)?;
        let speed = clocks / seconds[0];
        print!("  verify, {stream:<26} {speed:>10.0}  {:.2} s", seconds[0]);
        if file == "tone.wav" {
            print!(", {:.0}× Icarus", speed / icarus);
        }
        if let Some(old) = seconds.get(1) {
            print!(", {:.2}× OLD_ONEBIT ({old:.2} s)", old / seconds[0]);
        }
        println!();
    }
    Ok(())
}

/// The clocks of the first command, and the best time of each. They take turns, to meet the same load.
fn time_verify(commands: &mut [Command]) -> Result<(f64, Vec<f64>)> {
    // These runs also build the boards.
    let outputs: Result<Vec<_>, _> = commands.iter_mut().map(Command::output).collect();
    let report: serde_json::Value = serde_json::from_slice(&outputs?[0].stdout)?;
    let mut best = vec![f64::INFINITY; commands.len()];
    for _ in 0..RUNS {
        for (best, command) in best.iter_mut().zip(&*commands) {
            *best = best.min(common::measure(command)?.cpu_seconds);
        }
    }
    Ok((report["clocks"].as_f64().context("no clocks")?, best))
}

/// The level of the UART's line in each clock, as it brings a setup and PCM.
fn uart_levels(gateware: &Gateware) -> Result<String> {
    let mut setup = Setup::default();
    (setup.play, setup.play_channels) = (PlayMode::Pcm, 2);
    (setup.play_divider, setup.record_divider) = (8, 8);
    let (mut bytes, mut samples) = (vec![0xFF; 32], [0; 510]);
    Frame {
        kind: Kind::Setup,
        session: 1,
        sequence: 0,
        payload: &setup.to_bytes(),
    }
    .encode(&mut bytes);
    for sequence in 1..16 {
        samples
            .iter_mut()
            .step_by(3)
            .for_each(|low| *low = sequence as u8);
        Frame {
            kind: Kind::Samples,
            session: 1,
            sequence,
            payload: &samples,
        }
        .encode(&mut bytes);
    }
    let mut levels = String::new();
    for clock in 0..ICARUS_CLOCKS {
        let bit =
            (f64::from(clock) * f64::from(gateware.board().baud()) / gateware.clock_hz()) as usize;
        writeln!(
            levels,
            "{}",
            (0x200 | u16::from(bytes[bit / 10]) << 1) >> (bit % 10) & 1
        )?;
    }
    Ok(levels)
}

fn icarus_speed(gateware: &Gateware) -> Result<f64> {
    let scratch = tempfile::tempdir()?;
    let (folder, mut verilog) = (scratch.path(), String::new());
    let keep_a_copy = |text: String| {
        verilog.clone_from(&text);
        text
    };
    VirtualBoard::with_source(gateware, |source| source.edited(keep_a_copy))?;
    write!(
        verilog,
        "module bench;
            reg clock = 0, levels [0:{ICARUS_CLOCKS} - 1];
            integer n = 0;
            wire playing;
            socket socket (.clock, .uart_rx(levels[n]), .playing, .button_n(1'b1), .chip_drives(1'b0), .comparator(2'b0), .mic_data(1'b0));
            initial begin
                $readmemb(\"levels.txt\", levels);
                for (n = 0; n < {ICARUS_CLOCKS} - 1; n = n + 1) begin #1 clock = 1; #1 clock = 0; end
                if (playing !== 1) $fatal(1, \"the board is not playing\");
            end
        endmodule\n"
    )?;
    std::fs::write(folder.join("bench.sv"), verilog)?;
    std::fs::write(folder.join("levels.txt"), uart_levels(gateware)?)?;
    Tool::new("iverilog", "iverilog").run(folder, ["-g2012", "-o", "bench", "bench.sv"])?;
    let usage = common::measure(Command::new("vvp").arg("bench").current_dir(folder))?;
    Ok(f64::from(ICARUS_CLOCKS) / usage.cpu_seconds)
}

/// From just before the host would hear more, when its queues are lowest, until the pins fall silent.
fn longest_pause(gateware: &Gateware, driver: Driver, route: Route, rate: u32) -> Result<Duration> {
    let board = VirtualBoard::new(gateware)?;
    let tap = board.tap();
    let connection = Connection::open(SimulatedLink::behind(board, driver))?;
    let plan = Plan::idle(connection.identity()).play(route, rate, 2)?;
    let mut session = Session::begin(connection, plan)?;
    let (mut reports, mut heard, mut turn) = (0, Duration::ZERO, HOST_TURN);
    while reports < 4 || session.progress().played < u64::from(rate) / 12 {
        let played = session.progress().played;
        session.step(|bytes| Ok(bytes.len()))?;
        if session.progress().played > played {
            let now = session.link().now();
            (reports, turn) = (reports + 1, HOST_TURN.max(now - heard));
            heard = now;
        }
    }
    ensure!(
        tap.take().stops.is_empty(),
        "the stream does not hold even without a pause"
    );
    // A tty is kept full until the very pause, whenever the last status came.
    if driver == Driver::LinuxTty {
        turn = Duration::ZERO;
    }
    let next_turn = session.link().now() + turn;
    loop {
        session.link().stall(Duration::from_millis(1))?;
        if let Some(&clock) = tap.take().stops.first() {
            return Ok(Duration::from_secs_f64(clock as f64 / gateware.clock_hz())
                .saturating_sub(next_turn));
        }
    }
}

/// From the start of a long pause to the first block that is lost.
fn longest_recording_pause(gateware: &Gateware, driver: Driver, rate: u32) -> Result<Duration> {
    let connection = Connection::open(SimulatedLink::behind(VirtualBoard::new(gateware)?, driver))?;
    let idle = Plan::idle(connection.identity());
    let plan = match rate {
        48_000 => idle.record_pcm(14_112_000, rate)?,
        _ => idle.record_bits(rate, 2)?,
    };
    let mut session = Session::begin(connection, plan)?;
    let began = session.link().now();
    (0..20).try_for_each(|_| session.step(|_| Ok(0)))?;
    let paused = session.link().now() - began;
    session.link().stall(LONG_PAUSE)?;
    (0..60).try_for_each(|_| session.step(|_| Ok(0)))?;
    let gaps = session.recording().take_gaps();
    Ok(gaps
        .first()
        .context("the pause left no gap")?
        .start
        .saturating_sub(paused))
}
