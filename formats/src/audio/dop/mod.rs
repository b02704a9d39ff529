//! DoP: sixteen 1-bit samples in each 24-bit PCM word, under a marker byte that alternates.

mod find;
mod words;

use super::model::{Description, Encoding, Result, SILENCE, speakers};
use super::parts::{Decode, Samples};
use find::Sniffed;
pub use find::Watch;
pub use words::SAMPLES_PER_WORD;
use words::{Arrangement, split};

/// The PCM as it is, or the bits in it; then `file` becomes the description of those.
pub fn detect(pcm: Box<dyn Decode<f64>>, file: &mut Description) -> Result<Samples> {
    let pcm = Sniffed::new(pcm, file)?;
    let Some((arrangement, start)) = pcm.find(file.channels) else {
        return Ok(Samples::Pcm(Box::new(pcm)));
    };
    let carrier = Description::new(file.format, file.encoding, file.rate, file.channels);
    *file = file.at_rate(file.rate * SAMPLES_PER_WORD * arrangement.width() as u32);
    file.encoding = Encoding::Dop;
    if arrangement == Arrangement::Paired {
        file.channels /= 2;
        file.speakers = speakers::usual(file.channels);
        file.details
            .push(("DoP", "two PCM channels for each channel".into()));
    }
    if start > 0 {
        file.warn(format!(
            "DoP starts after {start} frames with no marker; they are read as silence"
        ));
    }
    Ok(Samples::Bits(Box::new(Unpacker {
        pcm,
        carrier,
        arrangement,
        lead: start,
        words: Vec::new(),
    })))
}

struct Unpacker {
    pcm: Sniffed,
    /// The file as its PCM decoder knows it.
    carrier: Description,
    arrangement: Arrangement,
    /// The frames that are still to come before the first marked one.
    lead: u64,
    words: Vec<f64>,
}

impl Decode<u8> for Unpacker {
    fn decode(&mut self, block: &mut Vec<u8>, file: &mut Description) -> Result<()> {
        self.pcm.decode(&mut self.words, &mut self.carrier)?;
        self.carrier
            .warnings
            .drain(..)
            .for_each(|warning| file.warn(warning));
        let (channels, width) = (file.channels, self.arrangement.width());
        let markers = self.arrangement.markers();
        let mut unmarked = false;
        block.clear();
        block.resize(2 * self.words.len(), SILENCE);
        let frames = self.words.chunks_exact(width * channels);
        let lead = self.lead.min(frames.len() as u64);
        self.lead -= lead;
        let places = block.chunks_exact_mut(2 * width * channels);
        for (frame, bytes) in frames.zip(places).skip(lead as usize) {
            for (channel, words) in frame.chunks_exact(width).enumerate() {
                for (turn, &word) in words.iter().enumerate() {
                    let [marker, early, late] = split(word);
                    if markers.contains(&marker) {
                        bytes[2 * turn * channels + channel] = early;
                        bytes[(2 * turn + 1) * channels + channel] = late;
                    } else {
                        unmarked = true;
                    }
                }
            }
        }
        if unmarked {
            file.warn("some words have no DoP marker; they are read as silence");
        }
        Ok(())
    }

    fn skip(&mut self, frames: u64, _: &mut Description) -> Result<u64> {
        let bytes = 2 * self.arrangement.width() as u64;
        let skipped = self.pcm.skip(frames / bytes, &mut self.carrier)?;
        self.lead = self.lead.saturating_sub(skipped);
        Ok(skipped * bytes)
    }
}

#[derive(Default)]
pub struct Packer {
    /// Bytes that do not yet make a frame of words.
    waiting: Vec<u8>,
    /// Whether the next frame has the second marker.
    pub is_odd: bool,
}

impl Packer {
    /// The words that `bytes` complete.
    pub fn pack(&mut self, bytes: &[u8], channels: usize) -> Vec<i32> {
        self.waiting.extend_from_slice(bytes);
        let mut words = Vec::with_capacity(self.waiting.len() / 2);
        for frame in self.waiting.chunks_exact(2 * channels) {
            let (early, late) = frame.split_at(channels);
            let marker = Arrangement::Single.markers()[usize::from(self.is_odd)];
            let word = |(&early, &late)| i32::from_be_bytes([marker, early, late, 0]) >> 8;
            words.extend(early.iter().zip(late).map(word));
            self.is_odd = !self.is_odd;
        }
        self.waiting.drain(..2 * words.len());
        words
    }
}
