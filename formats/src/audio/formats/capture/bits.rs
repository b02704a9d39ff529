//! From one sample at a time to the bytes that a reader gives.

use super::refuse;
use crate::audio::model::{Description, Result};
use crate::audio::parts::{Decode, Opened, Samples};

const BLOCK_BYTES: usize = 32 << 10;

/// The levels of up to 64 channels or wires, the first in bit 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Frame {
    pub high: u64,
    pub unknown: u64,
}

impl Frame {
    #[inline]
    pub fn set(&mut self, place: usize, level: Option<bool>) {
        let others = !(1 << place);
        self.high = self.high & others | u64::from(level == Some(true)) << place;
        self.unknown = self.unknown & others | u64::from(level.is_none()) << place;
    }
}

pub trait Frames: Send {
    /// The next frame, and how many times it stands, which is at least once.
    fn next(&mut self, file: &mut Description) -> Result<Option<(Frame, u64)>>;
}

/// Channels that take turns in a stream of levels.
pub struct Interleaved<L>(pub L);

pub trait Levels: Send {
    /// The next level, which may be unknown; or nothing at the end.
    fn next(&mut self, file: &mut Description) -> Result<Option<Option<bool>>>;
}

impl<L: Levels> Frames for Interleaved<L> {
    #[inline]
    fn next(&mut self, file: &mut Description) -> Result<Option<(Frame, u64)>> {
        let mut frame = Frame::default();
        for channel in 0..file.channels {
            let Some(level) = self.0.next(file)? else {
                if channel > 0 {
                    file.warn("the capture ends part of the way through its channels; that last part is dropped");
                }
                return Ok(None);
            };
            frame.set(channel, level);
        }
        Ok(Some((frame, 1)))
    }
}

/// Skips the frames in which the design has not started yet, and packs the rest.
pub fn open(mut frames: impl Frames + 'static, mut file: Description) -> Result<Opened> {
    let mut skipped = 0_u64;
    let first = loop {
        match frames.next(&mut file)? {
            Some((frame, times)) if frame.unknown != 0 => skipped = skipped.saturating_add(times),
            Some(first) => break first,
            None if skipped == 0 => return refuse("it holds no samples"),
            None => return refuse("the level is unknown in every sample; was the design reset?"),
        }
    };
    if skipped > 0 {
        file.notes.push(format!(
            "the first {skipped} samples are unknown, and are skipped"
        ));
        file.samples = file.samples.map(|all| all.saturating_sub(skipped));
    }
    let packer = Packer {
        frames,
        present: Some(first),
        count: 0,
        has_warned: false,
    };
    Ok((file, Samples::Bits(Box::new(packer))))
}

struct Packer<F> {
    frames: F,
    /// With the times that it has yet to stand.
    present: Option<(Frame, u64)>,
    count: u64,
    has_warned: bool,
}

impl<F: Frames> Decode<u8> for Packer<F> {
    fn decode(&mut self, block: &mut Vec<u8>, file: &mut Description) -> Result<()> {
        let channels = file.channels;
        block.clear();
        while let Some((frame, times)) = self.present {
            let place = self.count % 8;
            if place == 0 && block.len() >= BLOCK_BYTES {
                return Ok(());
            } else if place == 0 {
                block.resize(block.len() + channels, 0);
            }
            if frame.unknown != 0 && !std::mem::replace(&mut self.has_warned, true) {
                let (count, ms) = (self.count, 1e3 * self.count as f64 / f64::from(file.rate));
                file.warn(format!(
                    "levels are unknown, first at sample {count} ({ms:.3} ms); silence takes their place"
                ));
            }
            let word = frame.high | (frame.unknown * (place % 2));
            let start = block.len() - channels;
            for channel in 0..channels {
                block[start + channel] |= ((word >> channel) as u8 & 1) << (7 - place);
            }
            self.count += 1;
            self.present = match times {
                2.. => Some((frame, times - 1)),
                _ => self.frames.next(file)?,
            };
        }
        // The reader learns from this how much of the last byte is padding.
        if let Some(claimed) = file
            .samples
            .replace(self.count)
            .filter(|&it| it > self.count)
        {
            file.warn(crate::audio::model::warning::cut_off(
                self.count, claimed, "samples",
            ));
        }
        Ok(())
    }
}
