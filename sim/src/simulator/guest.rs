//! Verilog or SystemVerilog as people write it, whose ports are not known beforehand.
//!
//! Lint warnings are ignored, and so are delays. Registers start at zero, as on an FPGA. What a
//! guest prints is kept, and if it ends its simulation, [`halt`](super::Simulator::halt) says so.
//! It is still a program in this process: `$system` and `$fopen` do what they say.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use onebit_hdl::tool::{Tool, ToolError};
use onebit_hdl::verilog::Direction;

use super::outline::Outline;
use super::{Error, Source, compile};

const LENIENT: [&str; 7] = [
    "-Wno-fatal",
    "-Wno-lint",
    "-Wno-style",
    "-Wno-BLKANDNBLK",
    "-Wno-PROCASSWIRE",
    "-Wno-MODDUP",
    "-Wno-UNOPTFLAT",
];

/// Files, with their includes and macros expanded.
#[derive(Debug)]
pub struct Files {
    text: String,
    outline: Outline,
}

/// One module, ready to simulate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Guest {
    /// Its ports of bits, in the module's order. Arrays and reals are left out, and stay zero.
    pub ports: Vec<Port>,
    /// For [`Simulator::new`](super::Simulator::new).
    pub source: Source,
}

/// A port of a [`Guest`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Port {
    /// As it is written.
    pub name: String,
    /// What the simulator calls it.
    pub key: String,
    /// Which way it faces.
    pub direction: Direction,
    /// In bits.
    pub width: usize,
    /// The index of its lowest bit.
    pub lowest: i64,
}

impl Files {
    /// Reads the files in order. Includes are looked for beside each, and in the working folder.
    pub fn read(paths: &[PathBuf]) -> Result<Self, Error> {
        let mut arguments: Vec<OsString> = vec!["-E".into(), "-Wno-fatal".into()];
        for path in paths {
            // No name may pass for a flag.
            let is_odd = matches!(path.as_os_str().as_encoded_bytes(), [b'-' | b'+', ..]);
            let path = Path::new(if is_odd { "." } else { "" }).join(path);
            if let Some(folder) = path.parent().filter(|folder| folder != &Path::new("")) {
                arguments.push(OsString::from_iter(["-I".as_ref(), folder.as_os_str()]));
            }
            arguments.push(path.into());
        }
        let text = Tool::VERILATOR.run(Path::new("."), arguments)?;
        let outline = Outline::of(&text);
        Ok(Self { text, outline })
    }

    /// Every module's name, as often as it is defined.
    pub fn modules(&self) -> impl Iterator<Item = &str> {
        self.outline.names()
    }

    /// The modules that have ports, and that only test benches use.
    pub fn tops(&self) -> Vec<&str> {
        self.outline.tops()
    }

    /// Whether this name stands anywhere in that module.
    pub fn mentions(&self, module: &str, name: &str) -> bool {
        self.outline.mentions(module, name)
    }

    /// Elaborates `top`, with parameters by name, each a Verilog literal.
    pub fn guest(&self, top: &str, parameters: &[(String, String)]) -> Result<Guest, Error> {
        let elaborate = |text: String| {
            let mut flags = LENIENT.map(String::from).to_vec();
            flags.extend((parameters.iter()).map(|(name, value)| format!("-G{name}={value}")));
            let mut source = Source::new(top, text, Vec::new());
            source.guest_flags = Some(flags);
            compile::header(&source).map(|header| (source, header))
        };
        let (mut source, header) = match elaborate(self.text.clone()) {
            Err(Error::Tool(ToolError::Failed(tool, said))) => {
                // The files are joined into one, which is nothing to the user.
                let said = said
                    .lines()
                    .filter(|line| !line.contains("In file included from"));
                let error = ToolError::Failed(tool, Vec::from_iter(said).join("\n"));
                elaborate(with_old_keywords(&self.text)).or(Err(error))?
            }
            other => other?,
        };
        let mut ports: Vec<Port> = header.lines().filter_map(Port::declared_in).collect();
        ports.sort_by_key(|port| self.outline.place(top, &port.name));
        source.ports = (ports.iter().map(|port| (port.key.clone(), port.width))).collect();
        Ok(Guest { ports, source })
    }
}

/// Reads the `.v` files as Verilog-2005, in which a wire may be called `bit` or `do`.
fn with_old_keywords(text: &str) -> String {
    let (mut changed, mut is_old) = (String::new(), false);
    for line in text.lines() {
        let file = line
            .strip_prefix("`line")
            .and_then(|rest| rest.split('"').nth(1));
        if file.is_some_and(|file| file.ends_with(if is_old { ".sv" } else { ".v" })) {
            is_old = !is_old;
            changed += match is_old {
                true => "`begin_keywords \"1364-2005\"\n",
                false => "`end_keywords\n",
            };
        }
        changed.extend([line, "\n"]);
    }
    changed
}

impl Port {
    /// Reads a line such as `VL_IN16(&sample,15,0);`.
    fn declared_in(line: &str) -> Option<Self> {
        let (kind, fields) = line.trim().strip_prefix("VL_")?.split_once("(&")?;
        let direction = match kind.trim_end_matches(['8', '1', '6', '4', 'W']) {
            "IN" => Direction::Input,
            "OUT" => Direction::Output,
            "INOUT" => Direction::InOut,
            _ => return None,
        };
        let mut fields = fields.split([',', ')']);
        let key = fields.next()?;
        let (highest, lowest): (i64, i64) =
            (fields.next()?.parse().ok()?, fields.next()?.parse().ok()?);
        Some(Self {
            name: unmangle(key),
            key: key.to_owned(),
            direction,
            width: highest.abs_diff(lowest) as usize + 1,
            lowest,
        })
    }
}

/// Verilator marks a word that C++ reserves, and writes an odd character as `__0` and its code.
fn unmangle(key: &str) -> String {
    let (mut name, mut rest) = (String::new(), key.strip_prefix("__SYM__").unwrap_or(key));
    while let Some((before, after)) = rest.split_once("__0")
        && let Some((code, after)) = after.split_at_checked(2)
        && let Ok(code) = u8::from_str_radix(code, 16)
    {
        name.extend(before.chars().chain([char::from(code)]));
        rest = after;
    }
    name + rest
}
