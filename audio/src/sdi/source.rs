//! The audio that is embedded.

use std::collections::VecDeque;

use onebit_formats::audio::Reorder;
use onebit_formats::sdi::{BurstFinder, Bursts, CHANNELS, ChannelStatus};

use super::text::carriers;
use crate::{Error, Input, Result, Stream, rate, units};

const FULL_SCALE: f64 = (1 << 23) as f64;
/// A burst is found at its third word, and the status block that holds its first must know of it.
const WARNING_SAMPLES: usize = ChannelStatus::BITS + 3;

/// One sample of each channel.
#[derive(Clone, Copy, Default)]
pub struct Sample {
    /// PCM with 23 fraction bits.
    pub words: [i32; CHANNELS],
    /// The channels whose words belong to bursts, and must not be played.
    pub is_data: [bool; CHANNELS],
    clipped: u8,
}

/// An input as 24-bit samples, with its channels in WAV's order, which is also the studio's.
pub struct Source {
    name: String,
    has_tags: bool,
    stream: Stream<f64>,
    reorder: Reorder,
    /// Samples that are read ahead, so that a channel is marked before its first burst.
    ahead: VecDeque<Sample>,
    finder: BurstFinder,
    given: u64,
    most: u64,
    clipped: u64,
}

impl Source {
    pub fn new(mut input: Input, rate: u32, gain_db: f64, seconds: Option<f64>) -> Result<Self> {
        let file = input.description();
        let mut sorted = file.speakers.clone();
        sorted.sort();
        let reorder = Reorder::between(&file.speakers, &sorted).unwrap_or_default();
        let has_tags = file.tags.iter().next().is_some() || file.tags.cover().is_some();
        if file.rate != rate {
            let (from, to) = (rate::show(file.rate), rate::show(rate));
            refuse_bursts(&mut input, format!("going from {from} to {to}"));
        } else if gain_db != 0.0 {
            refuse_bursts(&mut input, "a gain".into());
        }
        Ok(Self {
            name: input.name().to_owned(),
            has_tags,
            stream: Stream::pcm(vec![input], rate, gain_db)?,
            reorder,
            ahead: VecDeque::new(),
            finder: BurstFinder::default(),
            given: 0,
            most: seconds.map_or(u64::MAX, |seconds| units::samples_in(seconds, rate)),
            clipped: 0,
        })
    }

    /// The samples in each channel, if the header tells.
    pub fn length(&self) -> Option<u64> {
        self.stream.samples().map(|samples| samples.min(self.most))
    }

    pub fn samples_given(&self) -> u64 {
        self.given
    }

    pub fn bursts(&self) -> Vec<Option<Bursts>> {
        let channels = 0..self.stream.channels();
        channels
            .map(|channel| self.finder.bursts(channel))
            .collect()
    }

    pub fn next(&mut self) -> Result<Option<Sample>> {
        if self.given == self.most {
            return Ok(None);
        }
        while self.ahead.len() < BurstFinder::LONGEST_PERIOD && self.read_ahead()? {}
        Ok(self.ahead.pop_front().inspect(|sample| {
            self.given += 1;
            self.clipped += u64::from(sample.clipped);
        }))
    }

    /// Ends the input here, and tells what was dropped or changed.
    pub fn stop(&mut self) -> Vec<String> {
        let mut own = Vec::new();
        if self.has_tags {
            own.push("its tags are left out, as HD-SDI has no place for them".to_owned());
        }
        if self.clipped > 0 {
            let clipped = self.clipped;
            own.push(format!(
                "{clipped} samples were clipped; lower the level with --gain"
            ));
        }
        let marked = |found| format!("{found}; they go in unchanged, marked as non-audio");
        own.extend(carriers(&self.bursts(), 1).into_iter().map(marked));
        let named = own
            .iter()
            .map(|warning| format!("{}: {warning}", self.name));
        self.stream.stop().into_iter().chain(named).collect()
    }

    fn read_ahead(&mut self) -> Result<bool> {
        let values = &mut [0.0; CHANNELS][..self.stream.channels()];
        if self.stream.read(values)? == 0 {
            return Ok(false);
        }
        self.reorder.apply(values);
        let mut sample = quantize(values);
        if self.finder.push(&sample.words[..values.len()]) {
            self.mark_backwards();
        }
        sample.is_data = std::array::from_fn(|channel| self.finder.is_data(channel));
        self.ahead.push_back(sample);
        Ok(true)
    }

    /// Marks the samples before a burst. A file may start in the middle of one, so there it is all.
    fn mark_backwards(&mut self) {
        let count = if self.given == 0 {
            usize::MAX
        } else {
            WARNING_SAMPLES
        };
        for channel in (0..CHANNELS).filter(|&channel| self.finder.is_data(channel)) {
            let marks = self
                .ahead
                .iter_mut()
                .rev()
                .map(|sample| &mut sample.is_data[channel]);
            (marks.take(count).take_while(|mark| !**mark)).for_each(|mark| *mark = true);
        }
    }
}

fn quantize(values: &[f64]) -> Sample {
    let mut sample = Sample::default();
    for (word, value) in sample.words.iter_mut().zip(values) {
        let scaled = (value * FULL_SCALE).round();
        // Full scale itself is one step too high, which is no cause for a warning.
        sample.clipped += u8::from(scaled.abs() > FULL_SCALE);
        *word = scaled.clamp(-FULL_SCALE, FULL_SCALE - 1.0) as i32;
    }
    sample
}

/// Makes the input fail at its first burst, which nothing could recognise after the `change`.
fn refuse_bursts(input: &mut Input, change: String) {
    let (name, channels) = (input.name().to_owned(), input.description().channels);
    let mut finder = BurstFinder::default();
    input.inspect_pcm(move |block| {
        let mut samples = block.chunks(channels).map(quantize);
        if !samples.any(|sample| finder.push(&sample.words[..channels])) {
            return Ok(());
        }
        let mut bursts = (0..channels).filter_map(|channel| finder.bursts(channel));
        let codec = bursts.find_map(|bursts| bursts.codec()).unwrap_or("data");
        Err(Error::Unsuitable(format!(
            "cannot embed {name}: it carries bursts of {codec}, which {change} would destroy"
        )))
    });
}
