//! A command's arguments as its request, for a caller that runs the job itself. That is how the
//! Python package has the command line's names, defaults and messages.

use std::ffi::OsString;

use anyhow::Result;
use clap::{Args, Command};
use onebit_hdl::export::{self, Core};

use super::commands::shared::{capture::CaptureArgs, core_options::CoreOptions};
pub use super::commands::verilog::Written;
use super::commands::{analyze, convert, design, measure, verify, verilog};
use crate::audio::{self, Capture};
use crate::{Error, Monitor};

/// The arguments, without the program's and the command's names.
type Words<'a> = &'a [OsString];

pub fn analyze(words: Words) -> Result<audio::analyze::Request> {
    Ok(parse::<analyze::Args>(words)?.request())
}

/// For one input and one output.
pub fn convert(words: Words) -> Result<audio::convert::Request> {
    parse::<convert::Args>(words)?.request()
}

pub fn design(words: Words) -> Result<audio::design::Request> {
    parse::<design::Args>(words)?.request()
}

pub fn measure(words: Words) -> Result<crate::measure::Request> {
    Ok(parse::<measure::Args>(words)?.request())
}

pub fn verify(words: Words) -> Result<crate::verify::Request> {
    Ok(parse::<verify::Args>(words)?.request())
}

/// Does all of `onebit verilog` but the printing.
pub fn verilog(words: Words, monitor: &Monitor) -> Result<Written> {
    parse::<verilog::Args>(words)?.write(monitor)
}

/// From the flags that describe a capture.
pub fn capture(words: Words) -> Result<Capture> {
    Ok(parse::<CaptureArgs>(words)?.into())
}

/// From the flags that are a core's options.
pub fn core(name: &str, words: Words, monitor: &Monitor) -> Result<export::Request> {
    parse::<CoreOptions>(words)?.request(Core::named(name)?, monitor)
}

fn parse<A: Args>(words: Words) -> Result<A, Error> {
    let command = A::augment_args(Command::new("onebit").no_binary_name(true));
    let matches = super::lenient(command).try_get_matches_from(words);
    (matches.and_then(|matches| A::from_arg_matches(&matches))).map_err(|wrong| {
        // What follows the first paragraph is about typing a command.
        let text = wrong.to_string();
        let reason = text.split("\n\n").next().unwrap_or_default();
        let lines = reason.trim_start_matches("error: ").lines().map(str::trim);
        Error::Request(Vec::from_iter(lines).join(" "))
    })
}
