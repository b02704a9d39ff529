//! Makes a board's bitstream, with yosys, nextpnr and a packer.

use std::fmt;
use std::path::{Path, PathBuf};

use onebit_dsp::dac::Output;
use onebit_hdl::board::{Bitstream, Board, Gateware, Kind, Wire};
use serde_json::{Value, json};

use crate::audio::text;
use crate::board::{Plan, Route, wire_name};
use crate::{Error, Monitor, Result, modulator, output, rate};

/// What goes into a bitstream.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Without it the Alchitry Cu, or in [`flash`](crate::flash) what USB says.
    pub board: Option<&'static Board>,
    /// Without it, the lab gateware where the board has it.
    pub gateware: Option<Kind>,
    /// What the pins carry. Without it `nrz` for the lab gateware, and the board's best for the other.
    pub output: Option<Output>,
    /// The pins of each channel.
    pub pins: Option<usize>,
    /// The wire to the host; by default the UART.
    pub link: Wire,
    /// The rate that the modulator is designed for; it also runs at the higher ones.
    pub rate: Option<u32>,
    /// What [`modulator::load`] takes; [`modulator::DEFAULT`] without it.
    pub modulator: Option<PathBuf>,
    /// How many output channels; the first two have a modulator. By default two.
    pub channels: usize,
    /// Takes the clock from a 22.5792 MHz oscillator on a header, which makes it exact.
    pub oscillator: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            board: None,
            gateware: None,
            output: None,
            pins: None,
            link: Wire::Uart,
            rate: None,
            modulator: None,
            channels: 2,
            oscillator: false,
        }
    }
}

impl Options {
    pub(crate) fn gateware(
        &self,
        usual_board: &'static Board,
        monitor: &Monitor,
    ) -> Result<Gateware> {
        let board = self.board.unwrap_or(usual_board);
        let kind = self.gateware.unwrap_or(board.gatewares()[0]);
        let mut gateware = (Gateware::with_kind(board, self.link, kind)?
            .with_channels(self.channels))
        .map_err(|error| Error::Request(error.to_string()))?
        .with_output(self.output, self.pins)?;
        if kind == Kind::Dac {
            let flags = [
                ("--rate", self.rate.is_some()),
                ("--modulator", self.modulator.is_some()),
                ("--oscillator", self.oscillator),
            ];
            return match flags.into_iter().find(|(_, is_given)| *is_given) {
                Some((flag, _)) => Err(Error::Request(format!(
                    "{flag} is for the lab gateware; the dac gateware has its own loop and clock"
                ))),
                None => Ok(gateware),
            };
        }
        if self.oscillator {
            gateware = gateware.with_oscillator();
        }
        if !board.has_converters() {
            let why = format!(
                "the {} is too slow for a modulator, so the host modulates for it",
                board.title()
            );
            if self.modulator.is_some() {
                return Err(Error::Unsupported(format!("{why}; leave out --modulator")));
            }
            monitor.warn(self.rate.map(|_| format!("--rate changes nothing: {why}")));
            return Ok(gateware);
        }
        monitor.warn(self.rate.and_then(rate::doubt));
        let blame = |error| Error::from(error).blaming(self.rate);
        let name = self
            .modulator
            .as_deref()
            .unwrap_or(modulator::DEFAULT.as_ref());
        let design = modulator::load(name, self.rate).map_err(blame)?;
        let rate = design.rate();
        let gateware = gateware.with_modulator(design);
        // A loop for a rate that the board cannot make would be of no use.
        let identity = gateware.identity();
        Plan::idle(&identity)
            .play(Route::Pcm, rate, 1)
            .map_err(blame)?;
        Ok(gateware)
    }
}

/// The bitstream to build, and where to put it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// For the bitstream, and the Verilog, constraints and routing behind it.
    pub folder: PathBuf,
    /// What goes into it.
    pub options: Options,
    /// Replaces files that exist.
    pub force: bool,
}

impl Request {
    /// With the default options.
    pub fn new(folder: impl Into<PathBuf>) -> Self {
        Self {
            folder: folder.into(),
            options: Options::default(),
            force: false,
        }
    }

    /// Builds, and fails if the timing does. A cancel takes effect once the tools have ended.
    pub fn run(&self, monitor: &Monitor) -> Result<Report> {
        let monitor = monitor.for_job();
        let gateware = self.options.gateware(Board::CU, &monitor)?;
        let stem = match gateware.kind() {
            Kind::Lab => format!(
                "onebit-{}-{}",
                gateware.board().name(),
                wire_name(gateware.wire())
            ),
            kind => format!("onebit-{}-{kind}", gateware.board().name()),
        };
        let [pins, routed, packed] = gateware.board().family().extensions();
        let paths =
            ["v", pins, routed, packed].map(|end| self.folder.join(format!("{stem}.{end}")));
        let inputs: Vec<&Path> = self.options.modulator.as_deref().into_iter().collect();
        if self.folder.exists() {
            output::make_folder(&self.folder)?;
            (paths.iter()).try_for_each(|path| output::check(path, self.force, &inputs))?;
        }

        let bitstream = bitstream(&gateware, &monitor)?;
        output::make_folder(&self.folder)?;
        let contents = [
            bitstream.verilog.as_bytes(),
            bitstream.constraints.as_bytes(),
            bitstream.routed.as_bytes(),
            &bitstream.bytes,
        ];
        output::write_together(paths.iter().zip(contents), self.force, &inputs)?;
        let [.., path] = paths;
        Ok(Report {
            path,
            gateware,
            bitstream,
            warnings: monitor.warnings(),
        })
    }
}

pub(crate) fn bitstream(gateware: &Gateware, monitor: &Monitor) -> Result<Bitstream> {
    monitor.check()?;
    let board = gateware.board().title();
    monitor.note(&format!(
        "building for the {board}; this takes some minutes"
    ));
    let bitstream = gateware.build()?;
    monitor.check()?;
    Ok(bitstream)
}

/// A bitstream that meets its timing. It displays as a table.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The bitstream's file.
    pub path: PathBuf,
    /// What it was built from.
    pub gateware: Gateware,
    /// Its bytes, size and speed.
    pub bitstream: Bitstream,
    /// What may not be as it was meant.
    pub warnings: Vec<String>,
}

impl Report {
    /// What `onebit build --json` prints.
    pub fn to_json(&self) -> Value {
        let report = &self.bitstream.report;
        json!({
            "bitstream": self.path.to_string_lossy(),
            "logic_cells": report.logic_cells,
            "block_rams": report.block_rams,
            "fmax_mhz": report.fmax_mhz,
            "clock_mhz": self.gateware.clock_hz() / 1e6,
            "clock_error_ppm": self.gateware.clock_error_ppm(),
            "warnings": self.warnings,
        })
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (gateware, report) = (&self.gateware, &self.bitstream.report);
        let (cells, rams) = (report.logic_cells, report.block_rams);
        let (clock_mhz, error_ppm) = (gateware.clock_hz() / 1e6, gateware.clock_error_ppm());
        writeln!(f, "{}", text::path(&self.path))?;
        let pins = text::counted(gateware.pins() as u64, "pin");
        writeln!(f, "  output  {}, on {pins} a channel", gateware.output())?;
        writeln!(f, "  size    {cells} logic cells, {rams} block RAMs")?;
        writeln!(f, "  clock   {clock_mhz:.4} MHz ({error_ppm:+.1} ppm)")?;
        write!(f, "  timing  met: Fmax {:.1} MHz", report.fmax_mhz)
    }
}
