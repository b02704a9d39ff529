//! Writes a fifth-order modulator with its bench: `cargo run --example export -- FOLDER`.

use std::path::PathBuf;

use onebit_dsp::design;
use onebit_hdl::export::{Core, Request};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let folder = PathBuf::from(std::env::args_os().nth(1).ok_or("name a folder")?);
    let request = Request::new()
        .named("fifth_order")
        .with("modulator", design::Request::new(5, 2_822_400).design()?)
        .with("clocks-per-sample", 4);
    let export = Core::named("modulator")?.export(&request)?;

    println!("{}", export.summary());
    std::fs::create_dir_all(&folder)?;
    for file in export.files() {
        std::fs::write(folder.join(&file.name), file.text)?;
        println!("{}", file.name);
    }
    Ok(())
}
