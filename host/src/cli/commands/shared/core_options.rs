//! The options of all the cores as flags, made from the library's list.

use std::path::{Path, PathBuf};

use crate::audio::{Error, units};
use crate::{Monitor, modulator, rate};
use anyhow::Result;
use clap::{Arg, ArgMatches, Command, value_parser};
use onebit_hdl::CORES;
use onebit_hdl::export::{Core, Kind, Request, Setting};

pub struct CoreOptions(ArgMatches);

/// Each option once, however many cores have it.
fn options() -> Vec<&'static Setting> {
    let mut options: Vec<&Setting> = Vec::new();
    for option in CORES.iter().flat_map(|core| core.options) {
        if options.iter().all(|known| known.name != option.name) {
            options.push(option);
        }
    }
    options
}

/// The library checks ranges and choices, as they differ from core to core.
fn flag(option: &Setting) -> Arg {
    let line = |core: &Core| Some(format!("{}: {}", core.name, core.option(option.name)?.help));
    let help: Vec<String> = CORES.iter().filter_map(line).collect();
    let flag = (Arg::new(option.name).long(option.name))
        .help(help.join("\n"))
        .help_heading("Options of the cores");
    match option.kind {
        Kind::Count(..) => flag.value_name("N").value_parser(value_parser!(u32)),
        Kind::Rate => flag.value_name("R").value_parser(rate::parse),
        Kind::Time => flag.value_name("TIME").value_parser(units::time),
        Kind::Level => (flag.value_name("DB").value_parser(units::level)).allow_hyphen_values(true),
        Kind::Design => flag.value_name("M").value_parser(value_parser!(PathBuf)),
        _ => flag.value_name("KIND"),
    }
}

impl CoreOptions {
    /// What the flags ask of `core`. One that is for other cores gets a warning.
    pub fn request(&self, core: &Core, monitor: &Monitor) -> Result<Request> {
        let mut request = Request::new();
        for option in options() {
            let name = option.name;
            if !self.0.contains_id(name) {
                continue;
            }
            if core.option(name).is_none() {
                monitor.warn([format!("--{name} changes nothing in the {}", core.name)]);
                continue;
            }
            if name.ends_with("rate") {
                monitor.warn(rate::doubt(self.value(name)));
            }
            request = match option.kind {
                Kind::Count(..) | Kind::Rate => request.with(name, self.value::<u32>(name)),
                Kind::Time | Kind::Level => request.with(name, self.value::<f64>(name)),
                Kind::Design => {
                    let rate = self.0.get_one("rate").copied();
                    let design = modulator::load(self.value::<PathBuf>(name), rate);
                    request.with(
                        name,
                        design.map_err(|error| Error::from(error).blaming(rate))?,
                    )
                }
                _ => request.with(name, &*self.value::<String>(name).to_lowercase()),
            };
        }
        Ok(request)
    }

    /// The files that the flags name.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        let designs = (options().into_iter()).filter(|option| matches!(option.kind, Kind::Design));
        designs.filter_map(|option| self.0.get_one(option.name).map(PathBuf::as_path))
    }

    fn value<T: Clone + Default + Send + Sync + 'static>(&self, name: &str) -> T {
        self.0.get_one(name).cloned().unwrap_or_default()
    }
}

impl clap::Args for CoreOptions {
    fn augment_args(command: Command) -> Command {
        command.args(options().into_iter().map(flag))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for CoreOptions {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        Ok(Self(matches.clone()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        self.0 = matches.clone();
        Ok(())
    }
}
