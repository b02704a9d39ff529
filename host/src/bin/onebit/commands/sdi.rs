//! `onebit sdi`.

use anyhow::Result;

use crate::sdi::{embed, extract};

/// Put audio into HD-SDI video and take it out again, as ITU-R BT.1365 defines it
#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    Embed(embed::Args),
    Extract(extract::Args),
}

pub fn run(args: Args) -> Result<()> {
    match args.action {
        Action::Embed(args) => embed::run(&args),
        Action::Extract(args) => extract::run(&args),
    }
}
