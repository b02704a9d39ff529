//! `onebit info`.

use std::path::PathBuf;

use crate::audio::info::Request;
use anyhow::Result;

use super::shared::capture::CaptureArgs;
use crate::cli::console;

/// Show an audio file's header, its tags, and each departure from its format's rules
#[derive(clap::Args)]
pub struct Args {
    /// A WSD, DSF, DSDIFF, WAV, Wave64, AIFF, CAF, FLAC, MP3, MP4 or Ogg file, or a capture; - is standard input
    file: PathBuf,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    from: CaptureArgs,
}

pub fn run(args: Args) -> Result<()> {
    let mut request = Request::new(args.file);
    request.from = args.from.into();
    let info = request.run(&console::monitor())?;
    console::show(args.json, info.to_json(), info);
    Ok(())
}
