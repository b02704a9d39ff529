//! `onebit verilog`: one core, for any other flow.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use onebit::output::Output;
use onebit::terminal;

use crate::export::{Kind, Options};

/// Verilog promises 1,024 characters, but the name is also part of three file names.
const MAX_NAME_LENGTH: usize = 100;

/// Write one core as a self-contained Verilog file, with a test bench and vectors
#[derive(clap::Args)]
pub struct Args {
    /// The core to write
    core: Kind,
    /// The folder for the files; it is made if it is missing
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// The name of the module and its files [default: onebit_CORE]
    #[arg(long, value_parser = parse_name)]
    name: Option<String>,
    #[command(flatten)]
    options: Options,
    /// Replace files that exist
    #[arg(long)]
    force: bool,
}

pub fn run(args: Args) -> Result<()> {
    let core_name = format!("{:?}", args.core).to_lowercase();
    for option in args.options.ignored_by(args.core) {
        terminal::warn(&format!("{option} changes nothing in the {core_name}"));
    }
    let name = args.name.unwrap_or(format!("onebit_{core_name}"));
    let files = args.core.export(&name, &args.options)?.files()?;

    std::fs::create_dir_all(&args.out)
        .with_context(|| format!("cannot make the folder {}", args.out.display()))?;
    let inputs: Vec<&Path> = args.options.modulator.as_deref().into_iter().collect();
    // The three files belong together, so none takes its name until all are written.
    let mut outputs = Vec::new();
    for (file, text) in files {
        let path = args.out.join(file);
        let mut output = Output::create(&path, args.force, &inputs)?;
        (output.write_all(text.as_bytes()))
            .with_context(|| format!("cannot write {}", path.display()))?;
        outputs.push((path, output));
    }
    for (path, output) in outputs {
        output.commit()?;
        println!("{}", terminal::escape(&path.display().to_string()));
    }
    Ok(())
}

/// The Verilog writer goes on to refuse keywords.
fn parse_name(name: &str) -> Result<String, String> {
    let plain = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if plain && name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.len() <= MAX_NAME_LENGTH
    {
        return Ok(name.to_owned());
    }
    Err(format!(
        "a name starts with a letter, and has at most {MAX_NAME_LENGTH} letters, digits and `_`"
    ))
}
