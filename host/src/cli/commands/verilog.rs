//! `onebit verilog`: one core, for any other flow.

use std::collections::BTreeSet;
use std::fmt;
use std::path::{Path, PathBuf};

use crate::audio::response;
use crate::{Monitor, output, terminal};
use anyhow::Result;
use clap::builder::{PossibleValue, PossibleValuesParser};
use onebit_hdl::CORES;
use onebit_hdl::export::{Core, Error, Export, Wrapper};
use serde_json::{Value, json};

use super::shared::core_options::CoreOptions;
use super::shared::one_of;
use crate::cli::console;

const WRAPPERS: &[(&str, &str, Wrapper)] = &[
    (
        "vhdl",
        "A package with the component's declaration",
        Wrapper::Vhdl,
    ),
    (
        "fusesoc",
        "A .core file, with the targets lint and sim",
        Wrapper::FuseSoc,
    ),
    (
        "amaranth",
        "A component with a signature",
        Wrapper::Amaranth,
    ),
    ("litex", "A module with stream endpoints", Wrapper::LiteX),
    ("cocotb", "A test against the golden model", Wrapper::Cocotb),
];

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
    /// Also write the core's wrappers for these, such as vhdl,cocotb
    #[arg(long, value_name = "KIND,...", value_delimiter = ',', value_parser = one_of(WRAPPERS))]
    wrap: Vec<Wrapper>,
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
    let written = args.write(&console::monitor())?;
    console::show(args.json, written.to_json(), written);
    Ok(())
}

/// A core whose files have been written. It displays as their paths.
pub struct Written {
    core: &'static Core,
    pub export: Export,
    paths: Vec<String>,
}

impl Written {
    /// What `--json` prints.
    pub fn to_json(&self) -> Value {
        report(self.core, &self.export, &self.paths)
    }
}

impl fmt::Display for Written {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let lines = Vec::from_iter(self.paths.iter().map(|path| terminal::escape(path)));
        f.write_str(&lines.join("\n"))
    }
}

impl Args {
    pub fn write(&self, monitor: &Monitor) -> Result<Written> {
        let core = Core::named(&self.core.to_lowercase())?;
        let mut request = self.options.request(core, monitor)?;
        if let Some(name) = &self.name {
            request = request.named(name);
        }
        let export = core.export(&request).map_err(blame)?;
        monitor.warn(export.warnings().to_vec());
        let files = self.files(&export)?;
        monitor.check()?;
        output::make_folder(&self.out)?;
        let paths = Vec::from_iter(files.iter().map(|(path, _)| path.display().to_string()));
        let inputs: Vec<&Path> = self.options.files().collect();
        output::write_together(files, self.force, &inputs)?;
        Ok(Written {
            core,
            export,
            paths,
        })
    }

    fn files(&self, export: &Export) -> Result<Vec<(PathBuf, Vec<u8>)>> {
        let image = match (&self.plot, export.responses()) {
            (Some(_), []) => {
                let reason = "--plot draws a decimator's response; this core has none";
                return Err(crate::Error::Request(reason.into()).into());
            }
            (Some(path), responses) => Some((path.clone(), response::plot(responses, path)?)),
            (None, _) => None,
        };
        let mut files = export.files();
        for &wrapper in BTreeSet::from_iter(&self.wrap) {
            files.push(export.wrapper(wrapper).map_err(blame)?);
        }
        let files =
            (files.into_iter()).map(|file| (self.out.join(file.name), file.text.into_bytes()));
        Ok(files.chain(image).collect())
    }
}

fn blame(error: Error) -> anyhow::Error {
    match error {
        Error::Verilog(_) => error.into(),
        _ => crate::Error::Request(error.to_string()).into(),
    }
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
