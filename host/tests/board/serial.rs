//! The commands' own serial code, through a pseudo-terminal to the virtual board.

use std::io::{Read, Write};
use std::process::Stdio;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use nix::fcntl::OFlag;
use nix::pty::{grantpt, posix_openpt, ptsname_r, unlockpt};
use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;
use onebit::audio::Input;
use onebit_dsp::interleave::interleave;
use onebit_hdl::board::{Gateware, Wire};
use onebit_sim::{Tap, VirtualBoard};

use crate::rig::{Desk, bits_of, dac_gateware, usual_gateware};

const MICROFRAME: Duration = Duration::from_micros(125);
/// The chip sends a packet when it is full, or after so many microframes.
const LATENCY: u32 = 16;
/// What a real serial port holds each way. A pseudo-terminal holds some 20 KiB.
const TTY_BYTES: usize = 4096;
/// More than the host ever queues, which its own USB transfers and Windows's driver take whole.
const DEEP_QUEUE_BYTES: usize = 128 << 10;

/// A pause of a whole program, in the board's time.
#[derive(Clone, Copy)]
struct Pause {
    program: Pid,
    left: Duration,
    /// The bytes that may still pass meanwhile, to the board and from it.
    room: [usize; 2],
}

/// Whether any of its threads waits for a processor or has one, as far as Linux tells.
fn is_busy(program: Pid) -> bool {
    let threads = std::fs::read_dir(format!("/proc/{program}/task"));
    threads.into_iter().flatten().flatten().any(|thread| {
        std::fs::read_to_string(thread.path().join("stat")).is_ok_and(|stat| stat.contains(") R "))
    })
}

/// A virtual board on a serial port, until this is dropped.
struct Cable {
    path: String,
    tap: Tap,
    pulled: Arc<AtomicBool>,
    /// The board's time stands still while this is busy, so other tests add nothing to its pause.
    watched: Arc<Mutex<Option<Pid>>>,
    pause: Arc<Mutex<Option<Pause>>>,
}

impl Cable {
    fn plug_in() -> Self {
        Self::to(&usual_gateware(Wire::Uart), 0)
    }

    /// The driver takes `queue_bytes` from the port before the chip has room for them.
    fn to(gateware: &Gateware, queue_bytes: usize) -> Self {
        // A child that inherited an end would hide the pulling of the cable.
        let mut master =
            posix_openpt(OFlag::O_RDWR | OFlag::O_NOCTTY | OFlag::O_NONBLOCK | OFlag::O_CLOEXEC)
                .unwrap();
        grantpt(&master).and_then(|()| unlockpt(&master)).unwrap();
        let path = ptsname_r(&master).unwrap();

        let mut board = VirtualBoard::new(gateware).unwrap();
        let cable = Self {
            path,
            tap: board.tap(),
            pulled: Arc::default(),
            watched: Arc::default(),
            pause: Arc::default(),
        };
        let watched = cable.watched.clone();
        let (pulled, pause) = (cable.pulled.clone(), cable.pause.clone());
        std::thread::spawn(move || {
            let (mut buffer, mut packet, mut waited) = ([0; 4096], Vec::new(), 0);
            let mut queue = Vec::new();
            while !pulled.load(Ordering::Relaxed) {
                let program = *watched.lock().unwrap();
                if program.is_some_and(is_busy) {
                    std::thread::sleep(MICROFRAME);
                    continue;
                }
                let paused = *pause.lock().unwrap();
                let [down, up] = paused.map_or([usize::MAX; 2], |pause| pause.room);
                let chip = board.chip();
                let wanted = (chip.room() + queue_bytes - queue.len())
                    .min(down)
                    .min(buffer.len());
                let taken = master.read(&mut buffer[..wanted]).unwrap_or(0);
                queue.extend(&buffer[..taken]);
                let passed = chip.room().min(queue.len());
                chip.write(queue.drain(..passed).as_slice());
                waited += 1;
                let full = chip.capacity() / 8 - 2;
                if packet.is_empty() && (chip.waiting() >= full || waited > LATENCY) {
                    chip.read(full, &mut packet);
                    waited = 0;
                }
                let given = master.write(&packet[..packet.len().min(up)]).unwrap_or(0);
                packet.drain(..given);
                board.run(MICROFRAME).unwrap();
                if let Some(Pause { program, left, .. }) = paused {
                    let (left, room) =
                        (left.saturating_sub(MICROFRAME), [down - taken, up - given]);
                    *pause.lock().unwrap() = (!left.is_zero()).then_some(Pause {
                        program,
                        left,
                        room,
                    });
                    if left.is_zero() {
                        kill(program, Signal::SIGCONT).unwrap();
                    }
                }
            }
        });
        cable
    }

    /// Runs a command, stops it for `milliseconds` once it is under way, and gives its report.
    fn run_paused(&self, desk: &Desk, line: &str, milliseconds: u64) -> serde_json::Value {
        const STREAMS: u8 = 0b10010;
        let mut command = desk.command(&format!("{line} --device {} --json --force", self.path));
        let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
        let (program, mut streaming_since) = (Pid::from_raw(child.id() as i32), None);
        *self.watched.lock().unwrap() = Some(program);
        loop {
            assert!(
                child.try_wait().unwrap().is_none(),
                "{line} ended before its pause"
            );
            let pins = self.tap.take();
            streaming_since = streaming_since.or((pins.leds & STREAMS != 0).then_some(pins.clocks));
            if streaming_since.is_some_and(|clock| pins.clocks > clock + 2_500_000) {
                break;
            }
            std::thread::sleep(Duration::from_millis(1));
        }
        let mut pause = self.pause.lock().unwrap();
        kill(program, Signal::SIGSTOP).unwrap();
        *pause = Some(Pause {
            program,
            left: Duration::from_millis(milliseconds),
            room: [TTY_BYTES; 2],
        });
        drop(pause);
        let output = child.wait_with_output().unwrap();
        *self.watched.lock().unwrap() = None;
        assert!(output.status.success(), "{line}");
        serde_json::from_slice(&output.stdout).unwrap()
    }
}

impl Drop for Cable {
    fn drop(&mut self) {
        self.pulled.store(true, Ordering::Relaxed);
    }
}

#[test]
fn play_and_verify_work_on_a_serial_port_one_after_the_other() {
    let (desk, cable) = (Desk::new(), Cable::plug_in());
    desk.tones("in.wav", 2, 0.03, 0.5);
    desk.tones("short.wav", 2, 0.005, 0.5);
    desk.run("convert in.wav in.wsd --rate dsd64");
    desk.run(&format!("play in.wsd --device {}", cable.path));
    assert!(interleave(&cable.tap.take().samples, 2) == bits_of(&desk.path("in.wsd")));

    // All of it fits the FIFO, so a busy computer causes no underrun.
    let verify = format!("verify short.wav --device {}", cable.path);
    assert_eq!(desk.json(&verify)["bits_compared"], 2 * 35_360);
    assert!(
        desk.run(&format!("{verify} --rate 14.112M"))
            .contains("by their CRC")
    );
    desk.refuses(
        desk.command(&format!("{verify} --modulator order2")),
        1,
        &["is not order2"],
    );
    desk.refuses(
        desk.command(&format!("{verify} --rate dsd64")),
        1,
        &["designed for 7.056 MHz"],
    );
}

#[test]
fn a_busy_port_is_named_and_a_pulled_cable_loses_no_recording() {
    let (desk, cable) = (Desk::new(), Cable::plug_in());
    let mut command = desk.command(&format!(
        "record out.wav --seconds all --device {}",
        cable.path
    ));
    let mut recorder = command.stderr(Stdio::piped()).spawn().unwrap();
    while std::fs::metadata(desk.path("out.wav")).map_or(0, |file| file.len()) < 4_000 {
        assert!(recorder.try_wait().unwrap().is_none());
        std::thread::sleep(Duration::from_millis(20));
    }
    desk.refuses(
        desk.command(&format!("play out.wav --device {}", cable.path)),
        1,
        &["busy"],
    );

    drop(cable);
    let output = recorder.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("was the cable pulled?"));
    let file = Input::open(desk.path("out.wav")).unwrap().scan().unwrap();
    assert!(
        file.samples.unwrap() > 500 && file.warnings.is_empty(),
        "{file:?}"
    );
}

fn assert_nothing_is_lost(report: &serde_json::Value, seconds: f64) {
    let counts = ["underruns", "overruns", "bad_frames", "gaps"];
    assert!(counts.iter().all(|count| report[count] == 0), "{report}");
    assert!(
        (report["seconds"].as_f64().unwrap() - seconds).abs() < 1e-3,
        "{report}"
    );
}

#[test]
fn play_finds_the_dac_gateware_and_rides_out_a_pause() {
    let desk = Desk::new();
    for (board, seconds, milliseconds) in [("cu", 0.14, 25), ("ulx3s", 0.36, 100)] {
        let (cable, file) = (Cable::to(&dac_gateware(board), 0), format!("{board}.wav"));
        desk.tones(&file, 2, seconds, 0.5);
        let report = cable.run_paused(&desk, &format!("play {file} --rate 48k"), milliseconds);
        assert_nothing_is_lost(&report, seconds);
        let verify = format!("verify {file} --seconds 0.001 --device {}", cable.path);
        assert!(desk.run(&verify).contains("the DAC took exactly"));
        desk.refuses(
            desk.command(&format!("{verify} --gateware lab")),
            1,
            &["holds the dac"],
        );
    }
}

#[test]
fn the_lab_gateware_rides_out_a_pause_of_record_and_of_play() {
    let (desk, cable) = (Desk::new(), Cable::plug_in());
    let report = cable.run_paused(&desk, "record out.wav --seconds 0.12", 50);
    assert_nothing_is_lost(&report, 0.12);
    assert_eq!(report["silences"], serde_json::json!([]));

    // These streams need more than a Linux tty holds.
    drop(cable);
    let cable = Cable::to(&usual_gateware(Wire::Uart), DEEP_QUEUE_BYTES);
    desk.tones("in.wav", 2, 0.15, 0.5);
    desk.run("convert in.wav in.wsd --rate dsd64");
    for file in ["in.wsd", "in.wav"] {
        let report = cable.run_paused(&desk, &format!("play {file}"), 25);
        assert_nothing_is_lost(&report, 0.15);
    }
}
