//! The `--modulator` argument: a built-in loop, or a design file.

use std::{fs::File, io::Read, path::Path};

use anyhow::{Context, Result, bail, ensure};
use onebit_dsp::design::{Design, Request, Topology};

use crate::{Error, rate};

/// The loop in gateware when none is asked for.
pub const DEFAULT: &str = "order8";

/// The rate of a built-in loop when none is asked for.
pub const DEFAULT_RATE: u32 = 7_056_000;

/// The converter's own loop, which has no gateware.
pub(crate) const PRECISE: &str = "precise";

/// A real design file has about a thousand bytes.
const MAX_FILE_BYTES: u64 = 1 << 20;

/// The loop that `argument` names: `order2`, `order2-dither`, `order8` or a design file.
///
/// A built-in loop is designed for `rate`, or for [`DEFAULT_RATE`]. A file has a rate of its own,
/// and is refused if `rate` is another.
pub fn load(argument: impl AsRef<Path>, rate: Option<u32>) -> Result<Design> {
    load_with_default(argument, rate, DEFAULT_RATE)
}

/// As [`load`], with another default rate for the built-in loops.
pub fn load_with_default(
    argument: impl AsRef<Path>,
    rate: Option<u32>,
    default_rate: u32,
) -> Result<Design> {
    let path = argument.as_ref();
    let hertz = rate.unwrap_or(default_rate);
    let built_in = match name_of(path) {
        Some("order2") => Design::order2(hertz),
        Some("order2-dither") => Request::new(2, hertz)
            .topology(Topology::Plain)
            .dither(true)
            .design(),
        Some("order8") => Design::order8(hertz),
        _ => {
            return from_file(path, rate)
                .map_err(|cause| failure(path.display().to_string(), cause));
        }
    };
    let what = || format!("no {} modulator at {}", path.display(), rate::show(hertz));
    built_in.map_err(|cause| failure(what(), cause.into()))
}

/// The built-in loop that `argument` names, in any case. A file called `Order8` is that file.
pub(crate) fn name_of(argument: &Path) -> Option<&'static str> {
    let text = argument.as_os_str();
    ["order2", "order2-dither", "order8", PRECISE]
        .into_iter()
        .find(|&name| text == name || text.eq_ignore_ascii_case(name) && !argument.is_file())
}

pub(crate) fn failure(what: String, cause: anyhow::Error) -> anyhow::Error {
    let source = cause.reallocate_into_boxed_dyn_error_without_backtrace();
    Error::Modulator { what, source }.into()
}

fn from_file(path: &Path, rate: Option<u32>) -> Result<Design> {
    if name_of(path) == Some(PRECISE) && !path.exists() {
        bail!(
            "that loop is for `convert` only; here a modulator is order2, order2-dither, order8 or a design file"
        );
    }
    let file = File::open(path)
        .context("a modulator is order2, order2-dither, order8 or a design file")?;
    let design = Design::from_toml(&read_text(file, "design file")?)?;
    if let Some(rate) = rate.filter(|&rate| rate != design.rate()) {
        bail!(
            "this design is for {}, not {}: leave out --rate, or design a loop for that rate",
            rate::show(design.rate()),
            rate::show(rate)
        );
    }
    Ok(design)
}

/// Text as editors save it. Only comments can hold letters outside ASCII, so no code page matters.
#[doc(hidden)]
pub fn read_text(file: File, kind: &str) -> Result<String> {
    let mut bytes = Vec::new();
    file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes)?;
    ensure!(
        bytes.len() as u64 <= MAX_FILE_BYTES,
        "this is no {kind}: it has more than {MAX_FILE_BYTES} bytes"
    );
    let unmarked = match bytes[..] {
        [1..=127, 0, ..] => encoding_rs::UTF_16LE,
        [0, 1..=127, ..] => encoding_rs::UTF_16BE,
        _ => encoding_rs::UTF_8,
    };
    // A byte-order mark overrides the guess.
    let (text, _, _) = unmarked.decode(&bytes);
    let writer = if kind == "board file" {
        "boards NAME"
    } else {
        "design"
    };
    ensure!(
        !text.contains('\0'),
        "this is no {kind}: it is not text; `onebit {writer}` writes one"
    );
    Ok(text
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .replace('\u{a0}', " "))
}
