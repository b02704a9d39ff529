//! The commands' jobs.

use std::ffi::OsString;
use std::fmt::Display;
use std::path::PathBuf;

use onebit::audio::page::Page;
use onebit::audio::{self, Stream, output, response};
use onebit::cli::requests;
use onebit::measure::Measured;
use onebit_dsp::design::Design as Shaper;
use onebit_dsp::measure::Analysis;
use pyo3::prelude::*;
use pyo3::types::PyType;

use crate::error::Result;
use crate::job::{self, Call};
use crate::samples::{Array, Packed};

pub type Words = Vec<OsString>;
/// What the command prints with `--json` and without it, and the HTML for a notebook.
pub type Shown = (String, String, String);
/// Points of hertz and decibels.
type Spectrum = Vec<(f64, f64)>;
type Findings = (Vec<String>, Spectrum);

/// Of each channel, between two looks at the monitor.
const BLOCK_SAMPLES: usize = 1 << 13;

pub fn shown(json: impl Display, text: impl Display, page: &Page) -> Shown {
    (json.to_string(), text.to_string(), page.fragment())
}

/// A page with one table of names and values.
pub fn table<N: Into<String>>(title: &str, rows: impl IntoIterator<Item = (N, String)>) -> Page {
    let mut page = Page::new(title);
    let rows = rows.into_iter().map(|(name, value)| [name.into(), value]);
    page.table([["what".into(), "value".into()]].into_iter().chain(rows));
    page
}

/// The HTML of such a page.
#[pyfunction]
pub fn sheet(title: &str, rows: Vec<(String, String)>) -> String {
    table(title, rows).fragment()
}

fn spectrum(analysis: &Analysis) -> Spectrum {
    analysis.spectrum.curve()
}

#[pyclass(frozen, module = "onebit._native")]
pub struct Design(pub Shaper);

#[pymethods]
impl Design {
    #[new]
    fn new(py: Python, toml: &str) -> Result<Self> {
        Ok(Self(py.detach(|| Shaper::from_toml(toml))?))
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (String,)) {
        (py.get_type::<Self>(), (self.toml(),))
    }

    fn toml(&self) -> String {
        self.0.to_toml()
    }

    fn save(&self, path: PathBuf, force: bool) -> Result<()> {
        Ok(output::write(&path, force, &[], self.toml())?)
    }

    fn html(&self, call: Call) -> Result<String> {
        let design = self.0.clone();
        job::run(call, move |_| Ok(audio::design::page(&design).fragment()))
    }
}

/// Its plots take as long as the search, so they wait for [`Design::html`].
#[pyfunction]
pub fn design(call: Call, words: Words) -> Result<(Shown, Design)> {
    job::run(call, move |monitor| {
        let report = requests::design(&words)?.run(monitor)?;
        let shown = (
            report.to_json().to_string(),
            report.to_string(),
            String::new(),
        );
        Ok((shown, Design(report.design)))
    })
}

/// Each array takes the place of the file at its index. The command takes a title and labels only
/// with a file to draw into, but a notebook needs none.
#[pyfunction]
pub fn analyze(
    call: Call,
    words: Words,
    arrays: Vec<Option<Packed>>,
    title: Option<String>,
    labels: Vec<String>,
) -> Result<(Shown, Vec<Spectrum>)> {
    job::run(call, move |monitor| {
        let mut request = requests::analyze(&words)?;
        (request.title, request.labels) = (title, labels);
        let inputs = arrays.into_iter().map(|array| Some(array?.input()));
        let report = request.run_on(inputs.collect(), monitor)?;
        let channels = report.files.iter().flat_map(|file| &file.channels);
        let spectra = channels
            .map(|channel| spectrum(&channel.analysis))
            .collect();
        Ok((
            shown(report.to_json(), &report, &report.page(&request)),
            spectra,
        ))
    })
}

#[pyfunction]
pub fn convert(call: Call, words: Words) -> Result<Shown> {
    job::run(call, move |monitor| {
        Ok(converted(&requests::convert(&words)?.run(monitor)?))
    })
}

#[pyfunction]
pub fn writes_bits(words: Words) -> Result<bool> {
    Ok(requests::convert(&words)?.writes_bits()?)
}

/// `convert`, from an array.
#[pyfunction]
pub fn write(call: Call, words: Words, array: Packed) -> Result<Shown> {
    job::run(call, move |monitor| {
        let mut file = requests::convert(&words)?.run_on(array.input(), monitor)?;
        let (format, length) = (file.description.format, array.length);
        let padding = length.next_multiple_of(format.bits_grain()) - length;
        if file.description.encoding.is_one_bit() && padding > 0 {
            let warning = format!(
                "{}: {format} holds whole groups of {} bits, so {padding} of silence follow the array",
                file.output.display(),
                format.bits_grain(),
            );
            file.warnings.push(warning.clone());
            monitor.warn([warning]);
        }
        Ok(converted(&file))
    })
}

fn converted(file: &audio::convert::Converted) -> Shown {
    let rows = audio::info::rows(&file.description);
    let page = table(
        &file.output.to_string_lossy(),
        rows.into_iter().filter(|row| row.0 != "warning"),
    );
    shown(file.to_json(), file, &page)
}

/// Gives interleaved floats.
#[pyfunction]
pub fn decimate(call: Call, array: Packed, pcm_rate: u32) -> Result<Array> {
    job::run(call, move |monitor| {
        let blame = |error| audio::Error::from(error).blaming(Some(pcm_rate));
        let mut stream = Stream::pcm(vec![array.input()], pcm_rate, 0.0).map_err(blame)?;
        let (mut block, mut all) = (vec![0.0; BLOCK_SAMPLES * stream.channels()], Vec::new());
        while let count @ 1.. = stream.read(&mut block)? {
            all.extend(block[..count].iter().map(|sample| sample.to_ne_bytes()));
            monitor.check()?;
        }
        monitor.warn(stream.stop());
        Ok(Array::of(all))
    })
}

#[pyfunction]
pub fn verilog(call: Call, words: Words) -> Result<Shown> {
    job::run(call, move |monitor| {
        let written = requests::verilog(&words, monitor)?;
        let (json, export) = (written.to_json(), &written.export);
        let mut page = Page::new(&format!("{}: {}", export.module().name(), export.summary()));
        let ports = export.module().ports().iter().map(|port| {
            let direction = format!("{:?}", port.direction).to_lowercase();
            let meaning = export.meaning(&port.name).unwrap_or_default();
            [
                port.name.clone(),
                direction,
                port.width.to_string(),
                meaning.into(),
            ]
        });
        let headings = ["port", "direction", "bits", "meaning"].map(String::from);
        page.table([headings].into_iter().chain(ports));
        page.figure(&response::figure(export.responses()));
        Ok(shown(json, written, &page))
    })
}

/// Also gives the reason of a failure.
#[pyfunction]
pub fn verify(call: Call, words: Words) -> Result<(Shown, Option<String>)> {
    job::run(call, move |monitor| {
        let report = requests::verify(&words)?.run(monitor)?;
        let shown = (
            report.to_json().to_string(),
            report.to_string(),
            String::new(),
        );
        Ok((shown, report.failure()))
    })
}

/// Also gives each design's failures and spectrum.
#[pyfunction]
pub fn measure(call: Call, words: Words) -> Result<(Shown, Vec<Findings>)> {
    job::run(call, move |monitor| {
        let report = requests::measure(&words)?.run(monitor)?;
        let findings = |it: &Measured| {
            (
                it.failures(),
                it.analysis().map(spectrum).unwrap_or_default(),
            )
        };
        let shown = shown(report.to_json(), &report, &report.page());
        Ok((shown, report.designs.iter().map(findings).collect()))
    })
}
