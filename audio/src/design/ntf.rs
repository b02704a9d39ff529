//! The JSON file that brings a noise transfer from a toolbox, or from `onebit design --json`.

use std::fs::File;
use std::path::Path;

use anyhow::{Context, bail};
use onebit_dsp::design::{NoiseTransfer, Topology};
use serde_json::Value;

use super::Search;
use crate::{Result, modulator, text};

const FORM: &str = r#"{"zeros": [[re, im], ...], "poles": [[re, im], ...]}"#;

/// The search for the loop nearest to the transfer in a file, which holds
/// `{"zeros": [[re, im], ...], "poles": [[re, im], ...]}`.
///
/// The other settings are those of [`Report::to_json`](super::Report::to_json), where the file has
/// them. At another `rate` than the file's, the band keeps its oversampling ratio.
pub fn read_ntf(path: &Path, rate: Option<u32>) -> Result<Search> {
    let read = || {
        parse(
            &modulator::read_text(File::open(path)?, "noise transfer")?,
            rate,
        )
    };
    read().map_err(|cause| modulator::failure(path.display().to_string(), cause).into())
}

fn parse(text: &str, rate: Option<u32>) -> anyhow::Result<Search> {
    let file: Value =
        serde_json::from_str(text).with_context(|| format!("this is not JSON like {FORM}"))?;
    let transfer = NoiseTransfer::new(&roots(&file, "zeros")?, &roots(&file, "poles")?)?;
    let hertz = |value: &Value| {
        let number = value.as_f64().filter(|number| number.fract() == 0.0)?;
        u32::try_from(number as i64).ok().filter(|&hertz| hertz > 0)
    };
    let own_rate = optional(&file, "rate", "a whole number of hertz", hertz)?;
    let rate = rate.or(own_rate).unwrap_or(modulator::DEFAULT_RATE);
    let mut search = Search::nearest(&transfer, rate);
    if let Some(osr) = optional(&file, "osr", "a number", Value::as_f64)? {
        search = search.osr(osr);
    }
    let topology = |value: &Value| match value.as_str()? {
        "cascade" => Some(Topology::Cascade),
        // A plain loop is a flat one with particular weights.
        "plain" | "flat" => Some(Topology::Flat),
        _ => None,
    };
    if let Some(topology) = optional(&file, "topology", "plain, cascade or flat", topology)? {
        search = search.topology(topology);
    }
    if let Some(dither) = optional(&file, "dither", "true or false", Value::as_bool)? {
        search = search.dither(dither);
    }
    let list = |value: &Value| serde_json::from_value::<Vec<i32>>(value.clone()).ok();
    if let Some(bits) = optional(&file, "fraction_bits", "a list of whole numbers", list)? {
        search = search.fraction_bits(&bits);
    }
    Ok(search)
}

fn optional<T>(
    file: &Value,
    key: &str,
    kind: &str,
    read: impl Fn(&Value) -> Option<T>,
) -> anyhow::Result<Option<T>> {
    let wrong = |value| format!("\"{key}\" must be {kind}, not {}", shown(value));
    (file.get(key).filter(|value| !value.is_null()))
        .map(|value| read(value).with_context(|| wrong(value)))
        .transpose()
}

fn roots(file: &Value, key: &str) -> anyhow::Result<Vec<[f64; 2]>> {
    let Some(list) = file[key].as_array() else {
        bail!("there is no list \"{key}\"; a noise transfer is {FORM}");
    };
    let root = |value: &Value| serde_json::from_value::<[f64; 2]>(value.clone()).ok();
    // MATLAB writes a matrix of one row without its outer brackets.
    if let Some(only) = root(&file[key]) {
        return Ok(vec![only]);
    }
    let wrong = |index: usize, value| {
        let (number, value) = (index + 1, shown(value));
        format!("item {number} of \"{key}\" must be two numbers, [re, im], not {value}")
    };
    (list.iter().enumerate())
        .map(|(index, value)| root(value).with_context(|| wrong(index, value)))
        .collect()
}

fn shown(value: &Value) -> String {
    text::escape(&value.to_string().chars().take(60).collect::<String>())
}
