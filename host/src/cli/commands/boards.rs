//! `onebit boards`.

use std::path::PathBuf;

use crate::board::{self, Catalog};
use anyhow::Result;

use crate::cli::console;

/// List the boards that are built in, or print one's file to start your own from
#[derive(clap::Args)]
pub struct Args {
    /// A board's name, or a board file to check
    #[arg(value_name = "B")]
    board: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    match args.board.map(board::load).transpose()? {
        Some(board) => console::show(args.json, Catalog::entry(board), board.toml().trim_end()),
        None => console::show(args.json, Catalog::default().to_json(), Catalog::default()),
    }
    Ok(())
}
