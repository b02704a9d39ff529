//! sigrok's `.sr`: a zip archive of some settings, and of samples with a bit for each wire.

use super::bits::Frame;
use super::lines::HEAD_BYTES;
use super::wires::{Moment, Moments, Signal, Tap, Timing};
use super::zip::{Entry, Unpacker};
use super::{choice, refuse, sampler, zip};
use crate::audio::model::{Capture, Description, Format, Result, limits};
use crate::audio::parts::{Opened, Source};

/// Adds the next bytes of the samples to a block. Gives `false` at the end.
type Supply = Box<dyn FnMut(&mut Vec<u8>) -> Result<bool> + Send>;

pub fn open(mut source: Source, options: &Capture) -> Result<Opened> {
    let entries = zip::entries(&mut source)?;
    let Some(entry) = entries.iter().find(|entry| entry.name == "metadata") else {
        return refuse(
            "it is a zip archive, but not sigrok's; unpack it, or save one array with numpy.save",
        );
    };
    let (mut unpacker, mut metadata) = (Unpacker::new(entry, &mut source)?, Vec::new());
    while metadata.len() < limits::LINE_BYTES && unpacker.read(&mut source, &mut metadata)? {}
    let metadata = String::from_utf8_lossy(&metadata);
    let settings = || {
        metadata
            .lines()
            .filter_map(|line| line.split_once('='))
            .map(|(key, value)| (key.trim(), value.trim()))
    };
    let setting = |name: &str| {
        settings()
            .find(|(key, _)| *key == name)
            .map(|(_, value)| value)
    };

    let (Some(base), Some(size)) = (
        setting("capturefile"),
        setting("unitsize").and_then(|it| it.parse().ok()),
    ) else {
        return refuse("it holds no logic channels");
    };
    limits::check("the bytes of a sigrok sample", size, 1..=32)?;
    let probe = |(key, name): (&str, &str)| {
        let bit = key
            .strip_prefix("probe")?
            .parse::<usize>()
            .ok()?
            .checked_sub(1)?;
        (bit < 8 * size as usize).then(|| Signal::wire(name.replace("\\s", " "), bit))
    };
    let signals: Vec<Signal> = settings().filter_map(probe).collect();
    let numbered = |entry: Entry| match entry.name.strip_prefix(base)? {
        "" => Some((1, entry)),
        number => Some((number.strip_prefix('-')?.parse::<usize>().ok()?, entry)),
    };
    let mut chunks: Vec<_> = entries.into_iter().filter_map(numbered).collect();
    chunks.sort_by_key(|chunk| chunk.0);
    if let Some(missing) = (1..)
        .zip(&chunks)
        .find(|(number, chunk)| *number != chunk.0)
    {
        return refuse(format!("part {} of its samples is missing", missing.0));
    }
    let (mut chunks, mut present) = (chunks.into_iter(), None::<Unpacker>);
    let supply = move |block: &mut Vec<u8>| loop {
        if let Some(unpacker) = &mut present
            && unpacker.read(&mut source, block)?
        {
            return Ok(true);
        }
        let Some((_, entry)) = chunks.next() else {
            return Ok(false);
        };
        present = Some(Unpacker::new(&entry, &mut source)?);
    };
    let rate = setting("samplerate").and_then(hertz);
    Samples::open(
        Box::new(supply),
        size as usize,
        rate,
        &signals,
        Format::Sigrok,
        options,
    )
}

/// The same samples with nothing around them, as `sigrok-cli -O binary` writes eight wires.
pub fn open_raw(mut source: Source, options: &Capture) -> Result<Opened> {
    let signals = [0, 1, 2, 3, 4, 5, 6, 7].map(|bit| Signal::wire(format!("D{bit}"), bit));
    let supply = move |block: &mut Vec<u8>| {
        let bytes = source.up_to(HEAD_BYTES as u64)?;
        block.extend_from_slice(&bytes);
        Ok(!bytes.is_empty())
    };
    Samples::open(Box::new(supply), 1, None, &signals, Format::Bytes, options)
}

/// Reads `24 MHz` or `24000000`.
pub fn hertz(text: &str) -> Option<f64> {
    let text = text
        .trim_matches(|c: char| !c.is_ascii_alphanumeric())
        .trim_end_matches("Hz");
    let scaled = |(prefix, scale): (&str, f64)| {
        Some(text.strip_suffix(prefix)?.trim().parse::<f64>().ok()? * scale)
    };
    let rate = [("G", 1e9), ("M", 1e6), ("k", 1e3), ("", 1.0)]
        .into_iter()
        .find_map(scaled);
    rate.filter(|rate| (1.0..1e12).contains(rate))
}

struct Samples {
    supply: Supply,
    block: Vec<u8>,
    used: usize,
    /// Of a sample, in bytes.
    size: usize,
    period: f64,
    taps: Vec<Tap>,
    count: u64,
    high: Option<u64>,
}

impl Samples {
    fn open(
        supply: Supply,
        size: usize,
        rate: Option<f64>,
        signals: &[Signal],
        format: Format,
        options: &Capture,
    ) -> Result<Opened> {
        let choice = choice::choose(signals, options)?;
        // Without a rate or a clock, each sample is a bit.
        let rate = rate.or(options.rate.filter(|_| !choice.has_clock).map(f64::from));
        let samples = Self {
            supply,
            block: Vec::new(),
            used: 0,
            size,
            period: rate.map_or(1.0, f64::recip),
            taps: choice.taps.clone(),
            count: 0,
            high: None,
        };
        sampler::open(
            samples,
            rate.map_or(Timing::Unknown, Timing::Sampled),
            choice,
            format,
            options,
        )
    }
}

impl Moments for Samples {
    fn next(&mut self, file: &mut Description) -> Result<Option<Moment>> {
        let period = self.period;
        let moment = |count: u64, high| Moment {
            time: count as f64 * period,
            levels: Frame { high, unknown: 0 },
        };
        loop {
            while let Some(sample) = self.block.get(self.used..self.used + self.size) {
                let level =
                    |high, tap: &Tap| high << 1 | u64::from(sample[tap.id / 8] >> (tap.id % 8) & 1);
                let high = self.taps.iter().rev().fold(0, level);
                (self.used, self.count) = (self.used + self.size, self.count + 1);
                if self.high.replace(high) != Some(high) {
                    return Ok(Some(moment(self.count - 1, high)));
                }
            }
            self.block.drain(..std::mem::take(&mut self.used));
            if !(self.supply)(&mut self.block)? {
                if !self.block.is_empty() {
                    file.warn("the last sample is not whole, and is dropped");
                }
                return Ok(self.high.take().map(|high| moment(self.count, high)));
            }
        }
    }
}
