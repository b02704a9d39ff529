//! Cores as Verilog files, each with a data sheet, a test bench, vectors and [wrappers](Wrapper).
//!
//! ```
//! use onebit_hdl::export::{Core, Request};
//!
//! let request = Request::new().named("six_pins").with("channels", 6);
//! let export = Core::named("deserializer")?.export(&request)?;
//! assert_eq!(export.files()[0].name, "six_pins.v");
//! # Ok::<(), onebit_hdl::export::Error>(())
//! ```
//!
//! A core's folder holds its gateware, `sheet.rs` and `bench.rs`. The sheet declares the [`Core`],
//! with its options; [`CORES`] lists it, and the command line takes the rest from there.

pub(crate) mod bench;
mod request;
pub(crate) mod sheet;
mod testbench;
mod wrap;

use std::fmt::Display;

use onebit_dsp::decimator::Response;

use crate::verilog::{self, Module};
use crate::{CORES, export::bench::Bench};
pub use request::{Kind, Request, Setting, Value};
use sheet::Sheet;
pub use wrap::Wrapper;

/// Verilog promises 1,024 characters, but the name is also part of three file names.
const MAX_NAME_LENGTH: usize = 100;

/// Why a core cannot be exported.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// No core has this name.
    #[error("there is no core `{0}`; the cores are {all}", all = listed(CORES.iter().map(|core| core.name)))]
    NoSuchCore(String),
    /// The request has an option that the core has not.
    #[error("the {core} has no option `{option}`")]
    NoSuchOption {
        /// The core's name.
        core: &'static str,
        /// The option's name.
        option: String,
    },
    /// An option is missing, of the wrong kind or out of range.
    #[error("--{option} must be {expected}")]
    Value {
        /// The option's name.
        option: &'static str,
        /// What it takes.
        expected: String,
    },
    /// The module's name is not allowed.
    #[error(
        "a name starts with a letter, and has at most {MAX_NAME_LENGTH} letters, digits and `_`"
    )]
    Name,
    /// No core can do what the options ask. The text gives the reason, and what would work.
    #[error("{0}")]
    Impossible(String),
    /// The Verilog cannot be written, as when the name is a keyword.
    #[error(transparent)]
    Verilog(#[from] verilog::Error),
}

/// A core that can be exported: an entry of [`CORES`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Core {
    /// Its name on the command line.
    pub name: &'static str,
    /// What it does, in a few words.
    pub about: &'static str,
    /// What a [`Request`] may set.
    pub options: &'static [Setting],
    /// Builds it as the module of this name, for a request whose values are of the right kinds.
    pub(crate) build: fn(&str, &Request) -> Result<Export, Error>,
}

impl Core {
    /// The core that the command line calls `name`.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        (CORES.iter().find(|core| core.name == name)).ok_or_else(|| Error::NoSuchCore(name.into()))
    }

    /// Its option of this name, if it has one.
    pub fn option(&self, name: &str) -> Option<&'static Setting> {
        self.options.iter().find(|option| option.name == name)
    }

    /// Builds the core, and runs its golden model for the bench. It writes no file.
    pub fn export(&self, request: &Request) -> Result<Export, Error> {
        request.check(self)?;
        let name = (request.name.clone()).unwrap_or_else(|| format!("onebit_{}", self.name));
        let plain = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        let starts_well = name.starts_with(|c: char| c.is_ascii_alphabetic());
        if !plain || !starts_well || name.len() > MAX_NAME_LENGTH {
            return Err(Error::Name);
        }
        (self.build)(&name, request)
    }
}

/// A core that has been built, and is ready to be written.
pub struct Export {
    pub(crate) module: Module,
    pub(crate) sheet: Sheet,
    /// One for each mode of the core.
    pub(crate) benches: Vec<Bench>,
    pub(crate) remarks: Remarks,
}

/// What only some cores have to tell.
#[derive(Default)]
pub(crate) struct Remarks {
    pub responses: Vec<Response>,
    pub warnings: Vec<String>,
}

/// One file of an [`Export`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct File {
    /// Its name, without a folder.
    pub name: String,
    /// Its contents.
    pub text: String,
}

impl Export {
    /// The module, with its name and ports.
    pub fn module(&self) -> &Module {
        &self.module
    }

    /// What the core does, in a line.
    pub fn summary(&self) -> &str {
        &self.sheet.summary
    }

    /// What the data sheet says of a port.
    pub fn meaning(&self, port: &str) -> Option<&str> {
        self.sheet.meaning(port)
    }

    /// The latency that the data sheet gives, and explains.
    pub fn latency_clocks(&self) -> usize {
        self.sheet.latency_clocks
    }

    /// The modes that the bench tests.
    pub fn modes(&self) -> impl Iterator<Item = &str> {
        self.benches.iter().map(|bench| bench.mode.as_str())
    }

    /// A decimator's frequency response, for each of its output rates. Other cores have none.
    pub fn responses(&self) -> &[Response] {
        &self.remarks.responses
    }

    /// What may not be as the request meant it.
    pub fn warnings(&self) -> &[String] {
        &self.remarks.warnings
    }

    /// The core under its data sheet, then its test bench and the vectors.
    pub fn files(&self) -> Vec<File> {
        let (module, name) = (&self.module, self.module.name());
        let core = self.sheet.comment(module) + module.text();
        let bench = testbench::verilog(module, &self.benches);
        let vectors = testbench::vectors(module, &self.benches);
        let files = [
            (format!("{name}.v"), core),
            (format!("{name}_tb.v"), bench),
            (testbench::vector_file(name), vectors),
        ];
        files.map(|(name, text)| File { name, text }).into()
    }
}

/// Such as `a, b, c`.
fn listed(items: impl IntoIterator<Item = impl Display>) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    items.join(", ")
}
