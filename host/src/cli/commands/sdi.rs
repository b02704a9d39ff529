//! `onebit sdi`.

use std::net::SocketAddr;
use std::path::PathBuf;

use crate::audio::sdi::{Raster, embed, extract};
use crate::audio::{rate, units};
use anyhow::Result;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::cli::console;

/// Put audio into HD-SDI video and take it out again, as ITU-R BT.1365 defines it
#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    Embed(EmbedArgs),
    Extract(ExtractArgs),
}

/// Write a black picture that carries a file's audio: about 200 MB a second, or 300 as raw words
#[derive(clap::Args)]
struct EmbedArgs {
    /// Any file that convert reads, with up to 16 channels; - is standard input
    input: PathBuf,
    /// .pcap for ST 2022-6; .raw, .sdi or .bin for 10-bit words in 16
    output: PathBuf,
    /// The video format
    #[arg(long, default_value_t = embed::Request::RASTER, value_parser = raster_parser())]
    raster: Raster,
    /// 32k to 48k [default: the file's own if that is 32k, 44.1k or 48k, otherwise 48k]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// Send the audio as not locked to the video
    #[arg(long, visible_alias = "async")]
    asynchronous: bool,
    /// Let the audio clock run so many parts in a million fast; implies --asynchronous
    #[arg(long, allow_negative_numbers = true)]
    ppm: Option<i32>,
    /// Declare in the control packets that the video leads by so many samples
    #[arg(long, value_name = "SAMPLES", allow_negative_numbers = true)]
    delay: Option<i32>,
    /// Change the level
    #[arg(long, value_name = "DB", default_value_t = 0.0, value_parser = units::gain)]
    gain: f64,
    /// Take only so much of the input
    #[arg(long, value_name = "S", value_parser = units::length)]
    seconds: Option<f64>,
    /// Replace the output if it exists
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

/// Take the audio out of an HD-SDI file, and check the signal against the rules
#[derive(clap::Args)]
struct ExtractArgs {
    /// ST 2022-6 in pcap or pcapng, or raw 10-bit words in 16; - is standard input
    input: PathBuf,
    /// A 24-bit .wav or .flac with four channels for each group; without it, only the report
    output: Option<PathBuf>,
    /// Write only these groups, such as 1,3
    #[arg(long, value_delimiter = ',')]
    groups: Vec<u8>,
    /// Of a capture's streams, take the one that was sent here, and not the first
    #[arg(long, value_name = "ADDRESS:PORT")]
    stream: Option<SocketAddr>,
    /// Replace the output if it exists
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

fn raster_parser() -> impl TypedValueParser<Value = Raster> {
    PossibleValuesParser::new(Raster::ALL.iter().map(|raster| raster.name()))
        .try_map(|name| name.parse::<Raster>())
}

pub fn run(args: Args) -> Result<()> {
    match args.action {
        Action::Embed(args) => {
            let mut request = embed::Request::new(args.input, args.output);
            (request.raster, request.rate, request.delay) = (args.raster, args.rate, args.delay);
            request.asynchronous_ppm = args.ppm.or(args.asynchronous.then_some(0));
            (request.gain_db, request.seconds) = (args.gain, args.seconds);
            request.force = args.force;
            let embedded = request.run(&console::monitor())?;
            console::show(args.json, embedded.to_json(), &embedded);
        }
        Action::Extract(args) => {
            let mut request = extract::Request::new(args.input);
            (request.output, request.groups) = (args.output, args.groups);
            (request.stream, request.force) = (args.stream, args.force);
            let extracted = request.run(&console::monitor())?;
            console::show(args.json, extracted.to_json(), &extracted);
        }
    }
    Ok(())
}
