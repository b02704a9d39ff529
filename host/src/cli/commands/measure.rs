//! `onebit measure`.

use std::path::PathBuf;

use crate::audio::{rate, units};
use crate::measure::{Request, Requirement, Role, Top};
use anyhow::{Result, bail};

use super::shared::{command_line, pin::PinArgs};
use crate::cli::console;

/// Measure any modulator or DAC in Verilog or SystemVerilog, under Verilator
///
/// The design is compiled and runs as a program on this machine, so measure only code that you trust.
#[derive(clap::Args)]
pub struct Args {
    /// The design's files, packages first
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The design's clock, such as 50M
    #[arg(long, value_name = "F", value_parser = rate::parse)]
    clock: u32,
    /// The module to measure. Repeat it to compare; NAME,3.125M,unsigned gives one its own clock
    /// and format [default: each that nothing else uses]
    #[arg(long, value_name = "NAME")]
    top: Vec<Top>,
    /// Set a parameter of the module
    #[arg(long, value_name = "NAME=VALUE", value_parser = parse_pair)]
    parameter: Vec<(String, String)>,
    /// Give a port, or NAME[7] or NAME[15:0], its role: clock, reset, enable, sample or pin; also
    /// valid, ready, i2s_clock, i2s_select, i2s_data or spdif. ! means active low [default: guessed]
    #[arg(long, value_name = "ROLE=[!]NAME", value_parser = parse_port)]
    port: Vec<(Role, String)>,
    /// Hold an input at this value [default: 0]
    #[arg(long, value_name = "NAME=VALUE", value_parser = parse_pair)]
    set: Vec<(String, String)>,
    /// The sample is offset binary, with silence at half of its range
    #[arg(long)]
    unsigned: bool,
    /// The 1 kHz sine's level, in decibels of the sample's full scale
    #[arg(long, value_name = "DB", default_value_t = Request::LEVEL_DB, value_parser = units::level)]
    level: f64,
    /// Give new samples at this rate [default: at every clock, or as fast as the design takes them]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    pcm_rate: Option<u32>,
    /// Raise the enable in one clock of N [default: 1, or what our core's data sheet asks]
    #[arg(long, value_name = "N")]
    enable_every: Option<u32>,
    /// How long to measure, once the design has settled; a shorter time leaves out the lowest bass
    #[arg(long, value_name = "S", default_value_t = Request::SECONDS, value_parser = units::time)]
    seconds: f64,
    #[command(flatten)]
    pin: PinArgs,
    /// Fail unless this holds, such as 'sinad>=90'. The figures are sinad, snr, thd, level, dc,
    /// spur, tone, recovery, cells and fmax. May be repeated
    #[arg(long, value_name = "FIGURE>=VALUE")]
    require: Vec<Requirement>,
    /// Write the outcome as JUnit XML
    #[arg(long, value_name = "OUT.xml")]
    junit: Option<PathBuf>,
    /// Run the sweeps and yosys too, and write a data sheet as one HTML page
    #[arg(long, value_name = "OUT.html")]
    report: Option<PathBuf>,
    /// Replace files that exist
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

fn parse_pair(text: &str) -> Result<(String, String)> {
    match text.split_once('=') {
        Some((name, value)) => Ok((name.trim().to_owned(), value.trim().to_owned())),
        None => bail!("it has no `=`"),
    }
}

fn parse_port(text: &str) -> Result<(Role, String)> {
    let (role, name) = parse_pair(text)?;
    Ok((role.parse()?, name))
}

impl Args {
    pub fn request(self) -> Request {
        let mut request = Request::new(self.files, self.clock);
        (request.tops, request.parameters) = (self.top, self.parameter);
        (request.ports, request.values, request.unsigned) = (self.port, self.set, self.unsigned);
        (request.level_db, request.pcm_rate) = (self.level, self.pcm_rate);
        (request.enable_every, request.seconds) = (self.enable_every, self.seconds);
        (request.pin, request.requirements) = (self.pin.into(), self.require);
        (request.junit, request.report, request.force) = (self.junit, self.report, self.force);
        request.command = command_line();
        request
    }
}

pub fn run(args: Args) -> Result<()> {
    let as_json = args.json;
    let report = args.request().run(&console::monitor())?;
    console::show(as_json, report.to_json(), &report);
    match report.failures() {
        none if none.is_empty() => Ok(()),
        failures => bail!(failures.join("\n")),
    }
}
