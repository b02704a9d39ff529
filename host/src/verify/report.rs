//! The verdict and what led to it, for a person and for a program.

use std::fmt;
use std::time::Duration;

use onebit_formats::link::Identity;
use onebit_hdl::board::Gateware;
use serde_json::{Value, json};

use super::{DEFAULT_SECONDS, Request, Verdict};
use crate::audio::{Description, text};
use crate::board::{self, Route};

/// How far past a mismatch a waveform should go.
const WAVE_MARGIN_SECONDS: f64 = 1e-4;

/// What was run, and how it came out. It displays as a table.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// How the pins compared with the model.
    pub verdict: Verdict,
    /// What was asked for.
    pub request: Request,
    /// The file's header.
    pub file: Description,
    /// What the board said it is.
    pub board: Identity,
    /// How the signal got to the pins.
    pub route: Route,
    /// Their rate; for the dac gateware, that of its PCM.
    pub rate: u32,
    /// How many channels were played.
    pub channels: usize,
    /// How many of the file's samples were compared, at that rate.
    pub samples: u64,
    /// What the virtual board was built from.
    pub gateware: Option<Gateware>,
    /// How many clocks the board ran.
    pub clocks: u64,
    /// How long that was for the board.
    pub board_time: Duration,
    /// How long it was for the host.
    pub wall_time: Duration,
    /// What was dropped, guessed or concealed.
    pub warnings: Vec<String>,
}

impl Report {
    /// How much of the file was compared.
    pub fn seconds(&self) -> f64 {
        self.samples as f64 / f64::from(self.rate)
    }

    /// Says so, if the default length left some of the file unchecked.
    pub fn unasked_part(&self) -> Option<&'static str> {
        let seconds = self.seconds();
        let is_part = seconds >= DEFAULT_SECONDS && self.file.seconds() != Some(seconds);
        (is_part && self.request.seconds.is_none())
            .then_some("only the first half second, and `--seconds all` checks the rest")
    }

    /// Why it did not pass, and what to do next; `None` if it did.
    pub fn failure(&self) -> Option<String> {
        let verdict = &self.verdict;
        if let Some(first) = verdict.first_mismatch {
            let [expected, found] = [first.expected, first.found]
                .map(|bit| bit.map_or("nothing".to_owned(), |bit| u8::from(bit).to_string()));
            let pin_rate = if self.board.is_dac() {
                self.board.clock_hz
            } else {
                self.rate
            };
            return Some(format!(
                "the first mismatch is on channel {} at sample {}: the model has {expected}, and the pin {found}\n\
             for a waveform, run the same command with `--seconds {:.4} --wave mismatch.fst`",
                first.channel,
                first.sample,
                first.sample as f64 / f64::from(pin_rate) + WAVE_MARGIN_SECONDS
            ));
        }
        if !verdict.crc_matches {
            Some("the board's CRC of its output registers is not the model's; `--device sim` compares bit by bit".into())
        } else if verdict.progress.counters.underruns > 0 {
            Some("every bit was right, but the stream had gaps; the host did not keep up".into())
        } else if !verdict.passed() {
            Some(format!(
                "every bit was right, but not at the right rate: the stream's length is off by {} clocks",
                verdict.clocks_late
            ))
        } else {
            None
        }
    }

    /// What `onebit verify --json` prints.
    pub fn to_json(&self) -> Value {
        let verdict = &self.verdict;
        let first = verdict.first_mismatch.map(|first| {
            json!({"channel": first.channel, "sample": first.sample, "expected": first.expected.map(u8::from), "found": first.found.map(u8::from)})
        });
        verdict.progress.added_to(json!({
            "passed": verdict.passed(),
            "bits_compared": verdict.bits_compared,
            "mismatches": verdict.mismatches,
            "first_mismatch": first,
            "seconds": self.seconds(),
            "rate": self.rate,
            "channels": self.channels,
            "gateware": if self.board.is_dac() { "dac" } else { "lab" },
            "output": self.gateware.as_ref().map(|gateware| gateware.output().to_string()),
            "pins": self.gateware.as_ref().map(Gateware::pins),
            "link": self.link(),
            "path": match self.route { Route::Dac => "dac", Route::Pcm => "modulator", _ => "deserializer" },
            "clocks": self.clocks,
            "clocks_per_second": self.clocks_per_second().round(),
            "warnings": self.warnings,
        }))
    }

    fn link(&self) -> &'static str {
        if self.board.link_waits {
            "fifo"
        } else {
            "uart"
        }
    }

    fn clocks_per_second(&self) -> f64 {
        self.clocks as f64 / self.wall_time.as_secs_f64()
    }

    fn path(&self) -> String {
        let modulator = text::path(self.request.modulator());
        if self.route == Route::Dac {
            "DAC core".to_owned()
        } else if self.route == Route::Pcm {
            format!("interpolator, {modulator} modulator")
        } else if self.request.keeps_the_bits_of(&self.file) {
            "deserializer".to_owned()
        } else if self.file.encoding.is_one_bit() {
            format!("deserializer ({modulator} re-shaped the file on the host)")
        } else {
            format!(
                "deserializer ({modulator} ran on the host: the board has {} modulators)",
                self.board.modulators
            )
        }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (verdict, is_virtual) = (&self.verdict, self.request.target.is_virtual());
        f.write_str(match verdict.passed() {
            true if self.board.is_dac() && !is_virtual => {
                "PASS: the DAC took exactly the file's samples"
            }
            true => "PASS: the pins carry exactly the model's bits",
            false => "FAIL",
        })?;
        let mut row = |name: &str, value: String| write!(f, "\n  {name:14} {value}");
        let signal = board::signal(self.channels, self.rate);
        row(
            "path",
            format!("{}, {}, {signal}", self.link(), self.path()),
        )?;
        if let Some(gateware) = &self.gateware {
            let pins = text::counted(gateware.pins() as u64, "pin");
            row(
                "output",
                format!("{}, on {pins} a channel", gateware.output()),
            )?;
        }
        let (bits, seconds) = (verdict.bits_compared, self.seconds());
        let judge = if is_virtual { "" } else { ", by their CRC" };
        let part = self
            .unasked_part()
            .map_or(String::new(), |part| format!("; {part}"));
        row(
            "bits compared",
            format!("{bits}{judge} ({seconds:.4} s{part})"),
        )?;
        row("mismatches", verdict.mismatches.to_string())?;
        row("underruns", verdict.progress.counters.underruns.to_string())?;
        if is_virtual {
            let speed = format!(
                "{:.4} s, {} clocks, in {:.1} s: {:.1} million clocks a second",
                self.board_time.as_secs_f64(),
                self.clocks,
                self.wall_time.as_secs_f64(),
                self.clocks_per_second() / 1e6
            );
            row("simulated", speed)?;
        }
        Ok(())
    }
}
