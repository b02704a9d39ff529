//! `onebit design`: search for a loop, or report on one.

use std::path::PathBuf;

use crate::audio::design::{self, Request, Topology, Zeros};
use crate::audio::{modulator, rate, units};
use anyhow::Result;

use super::shared::{command_line, one_of};
use crate::cli::console;

const TOPOLOGIES: &[(&str, &str, Topology)] = &[
    (
        "plain",
        "Y = X + (1 - z^-1)^n Nq, for orders 1 and 2",
        Topology::Plain,
    ),
    (
        "cascade",
        "The integrator cascade; its signal transfer depends on frequency",
        Topology::Cascade,
    ),
    (
        "flat",
        "The cascade that shapes only the noise",
        Topology::Flat,
    ),
];
const ZEROS: &[(&str, &str, Zeros)] = &[
    ("auto", "Spread as few as the SINAD needs", Zeros::Auto),
    ("dc", "All at DC", Zeros::Dc),
    ("spread", "All spread over the band", Zeros::Spread),
];

/// Design a multiplierless noise shaper, and check it on its integer model
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    search: Search,
    /// Report on this loop instead of searching: order2, order2-dither, order8 or a design file
    #[arg(long, value_name = "M", conflicts_with = "Search")]
    modulator: Option<PathBuf>,
    /// The 1-bit rate [default: 7.056M]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// Save the design, for --modulator
    #[arg(long, value_name = "FILE.toml")]
    out: Option<PathBuf>,
    /// Draw the transfers, the spectrum and SINAD against level, as .png or .svg
    #[arg(long, value_name = "OUT")]
    plot: Option<PathBuf>,
    /// Write a data sheet, as one HTML page
    #[arg(long, value_name = "OUT.html")]
    report: Option<PathBuf>,
    /// Replace files that exist
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(clap::Args)]
struct Search {
    /// The number of integrators, 1 to 8
    #[arg(long, value_name = "N", required_unless_present_any = ["coefficients", "modulator", "ntf"])]
    order: Option<usize>,
    /// Make the loop nearest to a noise transfer: {"zeros": [[re, im], ...], "poles": [[re, im], ...]}
    #[arg(long, value_name = "FILE.json", conflicts_with_all = ["order", "zeros", "gain", "coefficients"])]
    ntf: Option<PathBuf>,
    /// Upper edge of the signal band [default: 20k]
    #[arg(long, value_name = "HZ", value_parser = rate::parse)]
    band: Option<u32>,
    /// The oversampling ratio: sets the band to the rate over twice this
    #[arg(long, value_name = "N", conflicts_with = "band")]
    osr: Option<f64>,
    /// The loop's structure [default: flat]
    #[arg(long, value_parser = one_of(TOPOLOGIES))]
    topology: Option<Topology>,
    /// Where the noise transfer's zeros go
    #[arg(long, default_value = "auto", value_parser = one_of(ZEROS))]
    zeros: Zeros,
    /// The noise transfer's out-of-band gain, such as 1.4 [default: by search]
    #[arg(long)]
    gain: Option<f64>,
    /// Your own a_p, of G = sum of a_p (1 - z^-1)^(n-p)
    #[arg(long, value_name = "A1,A2,...", value_delimiter = ',', allow_hyphen_values = true, value_parser = parse_ratio)]
    coefficients: Option<Vec<f64>>,
    /// Reach this SINAD with as little logic as will do [default: the best, up to 185]
    #[arg(long, value_name = "DB", value_parser = units::level)]
    sinad: Option<f64>,
    /// Add noise at the quantiser, against a low-order loop's idle tones
    #[arg(long)]
    dither: bool,
}

impl Args {
    pub fn request(self) -> Result<Request> {
        let mut request = match self.modulator {
            Some(name) => Request::named(name, self.rate),
            None => self.search.at(self.rate)?,
        };
        (request.output, request.plot, request.force) = (self.out, self.plot, self.force);
        (request.report, request.command) = (self.report, command_line());
        Ok(request)
    }
}

pub fn run(args: Args) -> Result<()> {
    let as_json = args.json;
    let report = args.request()?.run(&console::monitor())?;
    console::show(as_json, report.to_json(), report);
    Ok(())
}

impl Search {
    fn at(&self, rate: Option<u32>) -> Result<Request> {
        let order = self.order.or(self.coefficients.as_ref().map(Vec::len));
        let mut request = match &self.ntf {
            Some(path) => design::read_ntf(path, rate)?,
            None => design::Search::new(
                order.unwrap_or_default(),
                rate.unwrap_or(modulator::DEFAULT_RATE),
            )
            .zeros(self.zeros),
        };
        if self.dither {
            request = request.dither(true);
        }
        if let Some(topology) = self.topology {
            request = request.topology(topology);
        }
        if let Some(ratio) = self.osr {
            request = request.osr(ratio);
        }
        if let Some(band) = self.band {
            request = request.band(band);
        }
        if let Some(gain) = self.gain {
            request = request.gain(gain);
        }
        if let Some(a) = &self.coefficients {
            request = request.coefficients(a);
        }
        if let Some(decibels) = self.sinad {
            request = request.sinad(decibels);
        }
        Ok(match &self.ntf {
            Some(path) => Request::imported(path, request),
            None => Request::search(request),
        })
    }
}

/// Reads `0.125`, `1/8` or `2^-3`.
fn parse_ratio(text: &str) -> Result<f64, &'static str> {
    let number = |text: &str| {
        text.trim()
            .parse::<f64>()
            .map_err(|_| "write it like 0.125, 1/8 or 2^-3")
    };
    match (text.split_once('/'), text.trim().strip_prefix("2^")) {
        (Some((above, below)), _) => Ok(number(above)? / number(below)?),
        (_, Some(exponent)) => Ok(number(exponent)?.exp2()),
        _ => number(text),
    }
}
