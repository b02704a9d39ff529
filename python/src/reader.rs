//! An audio file, a block at a time.

use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use onebit::audio::{Description, Input, info};
use onebit::cli::requests;
use onebit_formats::audio::Reorder;
use pyo3::prelude::*;

use crate::error::Result;
use crate::job::{self, Call};
use crate::jobs::{Shown, Words, shown, table};
use crate::samples::{Array, sign};

/// A file's last byte may hold padding, which shows only when the file has ended.
const HELD_BACK_FRAMES: usize = 8;

/// A class must be `Sync`, and a decoder is not. PyO3 lends it to one thread at a time.
#[pyclass]
pub struct Reader(Mutex<Blocks>);

struct Blocks {
    input: Input,
    /// From the file's order of speakers to WAV's.
    reorder: Reorder,
    /// Frames that were read but not handed out: a `float64` or an `int8` for each channel.
    pending: Vec<u8>,
    frames_given: u64,
    has_ended: bool,
    warnings_given: usize,
}

#[pymethods]
impl Reader {
    #[new]
    fn new(call: Call, path: PathBuf, words: Words) -> Result<Self> {
        let input = job::run(call, move |monitor| {
            Ok(Input::open_as(path, &requests::capture(&words)?, monitor)?)
        })?;
        let stored = &input.description().speakers;
        let mut sorted = stored.clone();
        sorted.sort();
        Ok(Self(Mutex::new(Blocks {
            reorder: Reorder::between(stored, &sorted).unwrap_or_default(),
            input,
            pending: Vec::new(),
            frames_given: 0,
            has_ended: false,
            warnings_given: 0,
        })))
    }

    /// The next frames; fewer only at the end.
    fn read(&mut self, py: Python, frames: usize) -> Result<Array> {
        py.detach(|| self.blocks().read(frames))
    }

    /// Those that were found since the last call.
    fn take_warnings(&mut self) -> Vec<String> {
        let Blocks {
            input,
            warnings_given,
            ..
        } = self.blocks();
        let all = &input.description().warnings;
        let new = all
            .iter()
            .skip(std::mem::replace(warnings_given, all.len()));
        new.map(|it| format!("{}: {it}", input.name())).collect()
    }

    /// As `onebit info`, for all that is known so far.
    fn info(&mut self) -> Shown {
        let input = &self.blocks().input;
        let mut file = input.description().clone();
        file.speakers.sort();
        let page = table(input.name(), info::rows(&file));
        shown(info::to_json(&file), info::text(&file), &page)
    }
}

impl Reader {
    fn blocks(&mut self) -> &mut Blocks {
        self.0.get_mut().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Blocks {
    fn read(&mut self, frames: usize) -> Result<Array> {
        while !self.has_ended && self.pending_frames() < frames + HELD_BACK_FRAMES {
            self.fill()?;
        }
        let frames = frames.min(self.pending_frames());
        self.frames_given += frames as u64;
        let rest = self.pending.split_off(frames * self.frame_bytes());
        Ok(Array(std::mem::replace(&mut self.pending, rest)))
    }

    fn file(&self) -> &Description {
        self.input.description()
    }

    fn frame_bytes(&self) -> usize {
        self.file().channels
            * if self.file().encoding.is_one_bit() {
                1
            } else {
                8
            }
    }

    fn pending_frames(&self) -> usize {
        self.pending.len() / self.frame_bytes()
    }

    fn fill(&mut self) -> Result<()> {
        if self.file().encoding.is_one_bit() {
            let mut block = Vec::new();
            self.has_ended = !self.input.read_bits(&mut block)?;
            self.reorder.apply(&mut block);
            let (channels, start) = (self.file().channels, self.pending.len());
            self.pending.resize(start + 8 * block.len(), 0);
            let eights = self.pending[start..].chunks_exact_mut(8 * channels);
            for (eight, bytes) in eights.zip(block.chunks_exact(channels)) {
                for (channel, byte) in bytes.iter().enumerate() {
                    for place in 0..8 {
                        eight[place * channels + channel] = sign(byte << place >= 0x80);
                    }
                }
            }
        } else {
            let mut block = Vec::new();
            self.has_ended = !self.input.read_pcm(&mut block)?;
            self.reorder.apply(&mut block);
            self.pending
                .extend(block.iter().flat_map(|sample| sample.to_ne_bytes()));
        }
        if let Some(all) = self.file().samples.filter(|_| self.has_ended) {
            let left = all.saturating_sub(self.frames_given) as usize;
            self.pending.truncate(left * self.frame_bytes());
        }
        Ok(())
    }
}
