//! `onebit analyze`: levels, SINAD and the spectrum of audio files.

mod chart;
mod measured;
mod report;

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use onebit::{output, terminal};

use super::WrongCall;
use measured::Measured;
use onebit::audio::plot::Format;

const NARROWEST_BAND_HZ: u32 = 100;

/// Measure level, SINAD, SNR, THD, DC and spurs, and plot the spectrum
#[derive(clap::Args)]
pub struct Args {
    /// 1-bit or PCM files; - is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Upper edge of the measured band, which starts at 20 Hz
    #[arg(long, value_name = "HZ", default_value = "20k", value_parser = parse_band)]
    band: u32,
    /// Measure only this channel, counted from 0
    #[arg(long, value_name = "N")]
    channel: Option<usize>,
    /// Draw the spectrum, as .png or .svg; of several files, one channel each
    #[arg(long, value_name = "OUT")]
    plot: Option<PathBuf>,
    /// The plot's title
    #[arg(long, value_name = "TEXT", requires = "plot")]
    title: Option<String>,
    /// What the legend calls a file; give one for each, in order
    #[arg(long = "label", value_name = "TEXT", requires = "plot")]
    labels: Vec<String>,
    /// Replace the plot if it exists
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    let paths: Vec<&Path> = args.files.iter().map(PathBuf::as_path).collect();
    let (labels, files) = (args.labels.len(), paths.len());
    if labels != 0 && labels != files {
        bail!(WrongCall(format!(
            "the numbers of labels ({labels}) and files ({files}) differ; give one for each"
        )));
    }
    let mut plot = None;
    if let Some(path) = &args.plot {
        plot = Some((
            path,
            Format::of(path).map_err(|error| WrongCall(error.to_string()))?,
        ));
        output::check(path, args.force, &paths)?;
    }

    let mut files = Vec::new();
    for path in &paths {
        let file = Measured::read(path, args.band.into(), args.channel)?;
        for warning in &file.warnings {
            terminal::warn(warning);
        }
        files.push(file);
    }
    if let Some((path, format)) = plot {
        let image = chart::spectrum(&files, args.title, &args.labels).render(format)?;
        output::write(path, args.force, &paths, image)?;
    }
    if args.json {
        println!("{:#}", report::json(&files));
    } else {
        println!(
            "{}",
            files
                .iter()
                .map(report::table)
                .collect::<Vec<_>>()
                .join("\n\n")
        );
    }
    Ok(())
}

fn parse_band(text: &str) -> Result<u32> {
    match onebit::rate::parse(text) {
        Ok(hertz @ NARROWEST_BAND_HZ..) => Ok(hertz),
        _ => bail!("give whole hertz from {NARROWEST_BAND_HZ} up, like 20000 or 100k"),
    }
}
