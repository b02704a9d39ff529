//! Verilog to a shared library. It calls the compiler itself, as Verilator's makefiles refuse
//! folders with spaces and would compile the runtime anew for each model.

use std::cell::OnceCell;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use onebit_hdl::tool::Tool;

use super::{Error, Source, cache, shortcut};

const HARNESS: &str = include_str!("harness.cpp");
/// Hands what Verilator's runtime prints, and its ends of the process, to the harness.
const HOOKS: &str = "#define VL_USER_FATAL\n#define VL_USER_FINISH\n#define VL_PRINTF onebit_printf\n\
    int onebit_printf(const char*, ...);\n";
/// Splitting `always` blocks and making tables of them would both undo the skipping of idle logic.
const VERILATOR_FLAGS: &str = "--cc --prefix Vmodel --Mdir . -O3 -fno-split -fno-table \
    --x-assign unique --x-initial unique --timescale 1ns/1ps --no-timing";
/// Without `VL_TIME_CONTEXT` the runtime has a weak `sc_time_stamp`, which macOS's linker refuses.
const CXX_FLAGS: &str = "-std=c++17 -fPIC -fvisibility=hidden -pthread -w -DVM_COVERAGE=0 \
    -DVM_SC=0 -DVL_TIME_CONTEXT";
/// Homebrew on Apple's own processors, where the compiler does not look.
const HOMEBREW: &str = "/opt/homebrew";

/// The library of `source`, from the cache if it is there.
pub fn library(source: &Source) -> Result<PathBuf, Error> {
    let toolchain = Toolchain::find(source.wave.is_some())?;
    let addresses = source
        .ports
        .iter()
        .map(|(name, _)| format!("&(model)->{name}"));
    let ports = format!(
        "#define ONEBIT_PORTS(model) {}\n#define ONEBIT_GUEST {}\n",
        addresses.collect::<Vec<_>>().join(", "),
        u8::from(source.guest_flags.is_some())
    );
    let flags = source.flags().join("\n");
    let usual = source.usual.filter(|_| source.wave.is_none());
    let inputs = [
        &toolchain.identity,
        &source.top,
        &source.text,
        &ports,
        HARNESS,
        HOOKS,
        &flags,
        &format!("{usual:?}"),
    ];
    cache::file("model.so", &inputs, |folder| {
        verilate(source, folder)?;
        write(folder, "ports.h", &ports)?;
        write(folder, "hooks.h", HOOKS)?;
        let files = generated_files(folder)?;
        write(folder, "sources.h", &includes(&files))?;
        let code =
            || (files.iter().map(|name| read(&folder.join(name)))).collect::<Result<String, _>>();
        let macros = match usual {
            Some(usual) => shortcut::macros(&source.top, usual, &code()?),
            None => String::new(),
        };
        write(folder, "shortcut.h", &macros)?;
        write(folder, "harness.cpp", HARNESS)?;
        // For all of a board's logic in one function, more optimisation only gives more spills.
        let level = if macros.is_empty() { "-O2" } else { "-O1" };
        let mut arguments = [level, "-shared", "-o", "model.so", "harness.cpp"]
            .map(OsString::from)
            .to_vec();
        arguments.push(toolchain.runtime()?.into());
        arguments.extend(toolchain.traces.then(|| "-lz".into()));
        arguments.extend(toolchain.needs_lz4()?.then(|| "-llz4".into()));
        toolchain.compile(folder, arguments)
    })
}

/// The C++ header that declares the ports of `source`. It takes far less time than the library.
pub fn header(source: &Source) -> Result<String, Error> {
    let (toolchain, flags) = (Toolchain::find(false)?, source.flags().join("\n"));
    let inputs = [&*toolchain.identity, &source.top, &source.text, &flags];
    let path = cache::file("Vmodel.h", &inputs, |folder| verilate(source, folder))?;
    read(&path)
}

fn verilate(source: &Source, folder: &Path) -> Result<(), Error> {
    write(folder, "design.v", &source.text)?;
    let design = ["--top-module", &source.top, "design.v"];
    Tool::VERILATOR.run(folder, source.flags().into_iter().chain(design))?;
    Ok(())
}

impl Source {
    fn flags(&self) -> Vec<&str> {
        let mut flags: Vec<&str> = VERILATOR_FLAGS.split(' ').collect();
        match &self.guest_flags {
            Some(own) => flags.extend(own.iter().map(String::as_str)),
            None => flags.push("+define+ONEBIT_RANDOM_START"),
        }
        flags.extend(self.wave.as_ref().map(|_| "--trace-fst"));
        flags
    }
}

struct Toolchain {
    /// Everything about the tools that changes what they build.
    identity: String,
    /// Verilator is slow to start, so it is asked for these only if something must be built.
    headers: OnceCell<PathBuf>,
    traces: bool,
}

impl Toolchain {
    fn find(traces: bool) -> Result<Self, Error> {
        if cfg!(windows) {
            return Err(Error::NeedsWsl);
        }
        let here = Path::new("/");
        let version = Tool::VERILATOR.run(here, ["--version"])?;
        if version.starts_with("Verilator 4") || version.starts_with("Verilator 3") {
            return Err(Error::OldVerilator(version.trim().to_owned()));
        }
        let compiler = Tool::CXX.run(here, ["--version"])?;
        let machine = std::env::consts::ARCH;
        Ok(Self {
            identity: format!("{version}{compiler}{machine} {CXX_FLAGS} {traces}"),
            headers: OnceCell::new(),
            traces,
        })
    }

    fn headers(&self) -> Result<&Path, Error> {
        if let Some(headers) = self.headers.get() {
            return Ok(headers);
        }
        let root = Tool::VERILATOR.run(Path::new("/"), ["--getenv", "VERILATOR_ROOT"])?;
        Ok((self.headers).get_or_init(|| Path::new(root.trim()).join("include")))
    }

    /// Older Verilators bring an LZ4 of their own.
    fn needs_lz4(&self) -> Result<bool, Error> {
        Ok(self.traces && !self.headers()?.join("gtkwave/lz4.c").exists())
    }

    fn compile(&self, folder: &Path, rest: Vec<OsString>) -> Result<(), Error> {
        let mut arguments: Vec<OsString> = CXX_FLAGS.split(' ').map(OsString::from).collect();
        arguments.push(format!("-DVM_TRACE={}", u8::from(self.traces)).into());
        for headers in [self.headers()?.to_owned(), self.headers()?.join("vltstd")] {
            arguments.extend(["-I".into(), headers.into()]);
        }
        if cfg!(target_os = "macos") {
            let folders = [format!("-I{HOMEBREW}/include"), format!("-L{HOMEBREW}/lib")];
            arguments.extend(folders.map(OsString::from));
        }
        Tool::CXX.run(folder, arguments.into_iter().chain(rest))?;
        Ok(())
    }

    /// Verilator's own library, which every model links.
    fn runtime(&self) -> Result<PathBuf, Error> {
        let files = ["verilated.cpp", "verilated_threads.cpp"].into_iter();
        let text =
            HOOKS.to_owned() + &includes(files.chain(self.traces.then_some("verilated_fst_c.cpp")));
        cache::file("runtime.o", &[&self.identity, &text], |folder| {
            write(folder, "runtime.cpp", &text)?;
            let lacks = |header| {
                let arguments = ["-E", "-include", header, "-x", "c++", "/dev/null"];
                (self.compile(folder, arguments.map(OsString::from).to_vec())).is_err()
            };
            if self.traces && lacks("zlib.h") {
                return Err(Error::NoZlib);
            }
            if self.needs_lz4()? && lacks("lz4.h") {
                return Err(Error::NoLz4);
            }
            self.compile(
                folder,
                ["-O1", "-c", "runtime.cpp"].map(OsString::from).to_vec(),
            )
        })
    }
}

fn generated_files(folder: &Path) -> Result<Vec<String>, Error> {
    let entries = fs::read_dir(folder).map_err(|cause| Error::Cache(folder.into(), cause))?;
    let names = entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok());
    let mut names: Vec<String> = names.filter(|name| name.ends_with(".cpp")).collect();
    names.sort();
    Ok(names)
}

/// One translation unit compiles much sooner than many, and lets the compiler inline across them.
fn includes(files: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    files
        .into_iter()
        .map(|file| format!("#include \"{file}\"\n"))
        .collect()
}

fn read(path: &Path) -> Result<String, Error> {
    fs::read_to_string(path).map_err(|cause| Error::Cache(path.into(), cause))
}

fn write(folder: &Path, name: &str, text: &str) -> Result<(), Error> {
    fs::write(folder.join(name), text).map_err(|cause| Error::Cache(folder.into(), cause))
}
