//! The boards that `--board` can name: those that are built in, and board files.

use std::fmt;
use std::fs::File;
use std::path::Path;

use onebit_hdl::board::Board;
use serde_json::{Value, json};

use crate::audio::{self, text};
use crate::{Error, Result};

/// A built-in board by its name, in any case, or else the board file at that path.
pub fn load(name: impl AsRef<Path>) -> Result<&'static Board> {
    let path = name.as_ref();
    if let Some(board) = (path.to_str()).and_then(|name| Board::named(&name.to_lowercase())) {
        return Ok(board);
    }
    let name = text::path(path);
    let file = File::open(path).map_err(|cause| {
        let names: Vec<&str> = Board::ALL.iter().map(|board| board.name()).collect();
        Error::Request(format!(
            "{name}: {cause}; a board is a board file, or one of {}",
            names.join(", ")
        ))
    })?;
    let unsuitable = |why: String| audio::Error::Unsuitable(format!("{name}: {why}"));
    let text = audio::modulator::read_text(file, "board file");
    let text = text.map_err(|error| unsuitable(error.to_string()))?;
    Ok(Board::from_toml(&text).map_err(|error| unsuitable(error.to_string()))?)
}

/// The boards that are built in. It displays as one line each.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Catalog;

impl Catalog {
    /// What `onebit boards --json` prints.
    pub fn to_json(self) -> Value {
        json!({"boards": Board::ALL.iter().map(|board| Self::entry(board)).collect::<Value>()})
    }

    /// What `onebit boards NAME --json` prints.
    pub fn entry(board: &Board) -> Value {
        json!({
            "name": board.name(),
            "title": board.title(),
            "family": board.family().to_string(),
            "device": board.device(),
            "gatewares": gatewares(board),
            "file": board.toml(),
        })
    }
}

fn gatewares(board: &Board) -> Vec<String> {
    board.gatewares().iter().map(ToString::to_string).collect()
}

impl fmt::Display for Catalog {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let line = |board: &&Board| {
            let chip = format!("{} {}", board.family(), board.device());
            let (name, title) = (board.name(), board.title());
            format!(
                "{name:15}{title:16}{chip:27}{}",
                gatewares(board).join(", ")
            )
        };
        f.write_str(&Board::ALL.iter().map(line).collect::<Vec<_>>().join("\n"))
    }
}
