//! `onebit design`: search for a loop, or report on one.

mod chart;
mod report;

use std::path::{Path, PathBuf};

use anyhow::Result;
use onebit::{modulator, output, rate};
use onebit_dsp::design::{self, Design, Request};

use super::WrongCall;
use onebit::audio::plot::Format;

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
    #[arg(long, value_name = "N", required_unless_present_any = ["coefficients", "modulator"])]
    order: Option<usize>,
    /// Upper edge of the signal band
    #[arg(long, value_name = "HZ", default_value = "20k", value_parser = rate::parse)]
    band: u32,
    /// The loop's structure
    #[arg(long, default_value = "flat")]
    topology: Topology,
    /// Where the noise transfer's zeros go
    #[arg(long, default_value = "auto")]
    zeros: Zeros,
    /// The noise transfer's out-of-band gain, such as 1.4 [default: by search]
    #[arg(long)]
    gain: Option<f64>,
    /// Your own a_p, of G = sum of a_p (1 - z^-1)^(n-p)
    #[arg(long, value_name = "A1,A2,...", value_delimiter = ',', allow_hyphen_values = true, value_parser = parse_ratio)]
    coefficients: Option<Vec<f64>>,
    /// Reach this SINAD with as little logic as will do [default: the best, up to 185]
    #[arg(long, value_name = "DB")]
    sinad: Option<f64>,
    /// Add noise at the quantiser, against a low-order loop's idle tones
    #[arg(long)]
    dither: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Topology {
    /// Y = X + (1 - z^-1)^n Nq, for orders 1 and 2
    Plain,
    /// The integrator cascade; its signal transfer depends on frequency
    Cascade,
    /// The cascade that shapes only the noise
    Flat,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Zeros {
    /// Spread as few as the SINAD needs
    Auto,
    /// All at DC
    Dc,
    /// All spread over the band
    Spread,
}

pub fn run(args: Args) -> Result<()> {
    let inputs: Vec<&Path> = args.modulator.as_deref().into_iter().collect();
    let format = args.plot.as_deref().map(Format::of).transpose();
    let format = format.map_err(|error| WrongCall(error.to_string()))?;
    if args.out.is_some() && args.out == args.plot {
        return Err(WrongCall("--out and --plot name the same file".into()).into());
    }
    for path in args.out.iter().chain(&args.plot) {
        output::check(path, args.force, &inputs)?;
    }

    let design = match &args.modulator {
        Some(argument) => modulator::load(argument, args.rate)?,
        None => args
            .search
            .run(args.rate.unwrap_or(modulator::DEFAULT_RATE))?,
    };
    let figures = design.figures();
    if let Some((path, format)) = args.plot.as_ref().zip(format) {
        output::write(
            path,
            args.force,
            &inputs,
            chart::draw(&design, &figures).render(format)?,
        )?;
    }
    if let Some(path) = &args.out {
        output::write(path, args.force, &inputs, design.to_toml())?;
    }
    match args.json {
        true => println!("{:#}", report::json(&design, &figures)),
        false => println!("{}", report::text(&design, &figures)),
    }
    Ok(())
}

impl Search {
    fn run(&self, rate: u32) -> Result<Design> {
        let order = self
            .order
            .or(self.coefficients.as_ref().map(Vec::len))
            .unwrap_or_default();
        let mut request = Request::new(order, rate)
            .band(self.band)
            .dither(self.dither)
            .topology(match self.topology {
                Topology::Plain => design::Topology::Plain,
                Topology::Cascade => design::Topology::Cascade,
                Topology::Flat => design::Topology::Flat,
            })
            .zeros(match self.zeros {
                Zeros::Auto => design::Zeros::Auto,
                Zeros::Dc => design::Zeros::Dc,
                Zeros::Spread => design::Zeros::Spread,
            });
        if let Some(gain) = self.gain {
            request = request.gain(gain);
        }
        if let Some(a) = &self.coefficients {
            request = request.coefficients(a);
        }
        if let Some(decibels) = self.sinad {
            request = request.sinad(decibels);
        }
        request.design().map_err(|error| match error {
            design::Error::Request(reason) => WrongCall(reason).into(),
            other => other.into(),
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
