//! `onebit verilog`: one core, for any other flow.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::builder::{PossibleValue, PossibleValuesParser};
use onebit::audio::response;
use onebit::{output, terminal};
use onebit_hdl::CORES;
use onebit_hdl::export::{Core, Error, Export};
use serde_json::{Value, json};

use super::shared::core_options::CoreOptions;
use crate::console;

/// Write one core as a self-contained Verilog file, with a test bench and vectors
#[derive(clap::Args)]
pub struct Args {
    /// The core to write
    #[arg(value_parser = core_names())]
    core: String,
    /// The folder for the files; it is made if it is missing
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// The name of the module and its files [default: onebit_CORE]
    #[arg(long)]
    name: Option<String>,
    /// Draw a decimator's frequency response, as .png or .svg
    #[arg(long, value_name = "OUT")]
    plot: Option<PathBuf>,
    /// Replace files that exist
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    options: CoreOptions,
}

fn core_names() -> PossibleValuesParser {
    let described = |core: &Core| PossibleValue::new(core.name).help(core.about);
    PossibleValuesParser::new(CORES.iter().map(described))
}

pub fn run(args: Args) -> Result<()> {
    let core = Core::named(&args.core.to_lowercase())?;
    let mut request = args.options.request(core)?;
    if let Some(name) = &args.name {
        request = request.named(name);
    }
    let export = core.export(&request).map_err(|error| match error {
        Error::Verilog(_) => anyhow::Error::from(error),
        _ => onebit::Error::Request(error.to_string()).into(),
    })?;
    export
        .warnings()
        .iter()
        .for_each(|warning| terminal::warn(warning));
    let paths = write(&export, &args)?;
    let lines: Vec<String> = paths.iter().map(|path| terminal::escape(path)).collect();
    console::show(args.json, report(core, &export, &paths), lines.join("\n"));
    Ok(())
}

fn write(export: &Export, args: &Args) -> Result<Vec<String>> {
    let image = match (&args.plot, export.responses()) {
        (Some(_), []) => {
            let reason = "--plot draws a decimator's response; this core has none";
            return Err(onebit::Error::Request(reason.into()).into());
        }
        (Some(path), responses) => Some((path.clone(), response::plot(responses, path)?)),
        (None, _) => None,
    };
    output::make_folder(&args.out)?;
    let inputs: Vec<&Path> = args.options.files().collect();
    let files = export.files().into_iter();
    let (paths, texts): (Vec<_>, Vec<_>) = files
        .map(|file| (args.out.join(file.name), file.text.into_bytes()))
        .chain(image)
        .unzip();
    output::write_together(paths.iter().zip(texts), args.force, &inputs)?;
    Ok(paths
        .iter()
        .map(|path| path.display().to_string())
        .collect())
}

fn report(core: &Core, export: &Export, paths: &[String]) -> Value {
    let ports = export.module().ports().iter().map(|port| {
        json!({
            "name": port.name,
            "direction": format!("{:?}", port.direction).to_lowercase(),
            "width": port.width,
            "signed": port.signed,
            "meaning": export.meaning(&port.name),
        })
    });
    let responses = export.responses().iter().map(|response| {
        json!({
            "pcm_rate": response.pcm_rate_hz(),
            "passband_hz": response.passband_hz(),
            "passband_db": response.passband_db(),
            "alias_db": response.alias_db(),
            "delay_samples": response.delay_samples(),
            "dc_corner_hz": response.dc_corner_hz(),
        })
    });
    json!({
        "core": core.name,
        "module": export.module().name(),
        "summary": export.summary(),
        "latency_clocks": export.latency_clocks(),
        "ports": Vec::from_iter(ports),
        "tested_modes": Vec::from_iter(export.modes()),
        "responses": Vec::from_iter(responses),
        "warnings": export.warnings(),
        "files": paths,
    })
}
