//! The golden models of the embedder and the de-embedder. Words cross as in a raw file: 16 bits,
//! little endian, C before Y.

use onebit_formats::sdi::{self, Deembedder, Embedder, Raster, Settings};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::error::{Result, wrong};
use crate::job::{self, Call};
use crate::samples::{Array, integers};

/// Interleaved `int32`, to as many whole frames of video as carry them.
#[pyfunction]
pub fn embed(
    call: Call,
    pcm: PyBackedBytes,
    channels: usize,
    rate: u32,
    raster: &str,
) -> Result<Array> {
    let raster: Raster = raster.parse().map_err(wrong)?;
    let settings = Settings::new(raster, rate, channels);
    let mut embedder = Embedder::new(&settings).map_err(wrong)?;
    job::run(call, move |monitor| {
        let samples = Vec::from_iter(integers(&pcm));
        let (mut frames, mut cadence) = (samples.chunks(channels), settings.cadence()?.peekable());
        let mut words = Vec::new();
        while frames.len() > 0 {
            for _ in 0..raster.lines() {
                while let Some(clock) = cadence.next_if(|&clock| clock < embedder.horizon()) {
                    embedder.push(clock, frames.next().unwrap_or_default());
                }
                let line = embedder.next_line().words().as_flattened();
                words.extend(line.iter().map(|word| word.to_le_bytes()));
            }
            monitor.check()?;
        }
        Ok(Array::of(words))
    })
}

/// Gives an `int32` for each sample and each of the 16 channels, and the channels up to the last
/// group that is there.
#[pyfunction]
pub fn deembed(call: Call, words: PyBackedBytes) -> Result<(Array, usize)> {
    job::run(call, move |monitor| {
        let mut reader = sdi::Reader::new(&words[..]).map_err(wrong)?;
        let mut deembedder = Deembedder::default();
        while let Some(line) = reader.next_line().map_err(wrong)? {
            deembedder.push(line);
            monitor.check()?;
        }
        let report = deembedder.finish();
        let concealed = report.groups.iter().map(|group| group.concealed).sum();
        let losses = [
            (reader.unread_words(), "words in no line of video"),
            (report.corrected, "packets corrected"),
            (report.uncorrectable, "packets beyond repair"),
            (concealed, "samples concealed"),
        ];
        let losses = losses.into_iter().filter(|&(count, _)| count > 0);
        monitor.warn(losses.map(|(count, what)| format!("{what}: {count}")));
        let groups = report
            .groups
            .iter()
            .map(|it| usize::from(it.group) + 1)
            .max();
        let samples =
            std::iter::from_fn(|| deembedder.next_frame()).flat_map(|frame| frame.samples);
        let channels = groups.unwrap_or(0) * sdi::GROUP_CHANNELS;
        Ok((Array::of(samples.map(i32::to_ne_bytes)), channels))
    })
}
