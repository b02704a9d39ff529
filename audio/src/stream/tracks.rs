//! The first stage: inputs of one kind and rate, read one after another as if they were one.

use std::collections::VecDeque;

use onebit_formats::audio::Reorder;

use super::pipeline::{Ending, Piece, Stage};
use super::stages::padding_bits;
use crate::input::BitQueue;
use crate::{Error, Input, Result};

/// Inputs that follow one another through the same filter. There is at least one.
pub struct Tracks {
    tracks: VecDeque<Track>,
    /// Samples of each channel in the inputs that have ended.
    samples: u64,
    /// Bits that wait until it is known how many of them are padding, or for more to fill a byte.
    held: BitQueue,
    /// The last ending, while the bits before it go out.
    closing: Option<Ending>,
}

struct Track {
    input: Input,
    /// Into the first input's order of speakers.
    reorder: Reorder,
    header_warnings: usize,
}

impl Tracks {
    /// Splits a list wherever the kind or the rate changes, and between inputs that `may_join` parts.
    pub fn group(
        inputs: Vec<Input>,
        may_join: impl Fn(&Input, &Input) -> bool,
    ) -> Result<Vec<Self>> {
        let Some(first) = inputs.first() else {
            return Err(Error::Request("there is no file to read".into()));
        };
        let (name, first) = (first.name().to_owned(), first.description().clone());
        let shape = |input: &Input| {
            (
                input.description().encoding.is_one_bit(),
                input.description().rate,
            )
        };
        let mut groups: Vec<Self> = Vec::new();
        for input in inputs {
            let file = input.description();
            if file.channels != first.channels {
                return Err(Error::Unsuitable(format!(
                    "{} has {} channels and {name} has {}, so one cannot follow the other without a gap",
                    input.name(),
                    file.channels,
                    first.channels
                )));
            }
            let track = Track {
                reorder: Reorder::between(&file.speakers, &first.speakers).unwrap_or_default(),
                header_warnings: file.warnings.len(),
                input,
            };
            match groups.last_mut() {
                Some(group)
                    if shape(group.first()) == shape(&track.input)
                        && may_join(group.first(), &track.input) =>
                {
                    group.tracks.push_back(track);
                }
                _ => groups.push(Self {
                    tracks: [track].into(),
                    samples: 0,
                    held: BitQueue::new(first.channels),
                    closing: None,
                }),
            }
        }
        Ok(groups)
    }

    pub fn first(&self) -> &Input {
        &self.tracks[0].input
    }

    /// Samples of each channel in all, if every header tells.
    pub fn length(&self) -> Option<u64> {
        let add = |sum: u64, track: &Track| sum.checked_add(track.input.description().samples?);
        self.tracks.iter().try_fold(0, add)
    }

    fn ending(&self) -> Option<Ending> {
        let track = self.tracks.front()?;
        Some(Ending {
            name: track.input.name().to_owned(),
            samples: self.samples,
            is_last: self.tracks.len() == 1,
            warnings: track.input.description().warnings[track.header_warnings..].to_vec(),
        })
    }

    fn pull_with<T: Copy>(
        &mut self,
        piece: &mut Piece<Vec<T>>,
        read: fn(&mut Input, &mut Vec<T>) -> Result<bool>,
    ) -> Result<()> {
        piece.ending = None;
        let track = &mut self.tracks[0];
        if read(&mut track.input, &mut piece.audio)? {
            track.reorder.apply(&mut piece.audio);
            return Ok(());
        }
        let samples = track.input.description().samples.unwrap_or_default();
        self.samples += samples;
        piece.ending = self.ending();
        self.tracks.pop_front();
        Ok(())
    }
}

impl Stage<Vec<f64>> for Tracks {
    fn pull(&mut self, piece: &mut Piece<Vec<f64>>) -> Result<()> {
        self.pull_with(piece, Input::read_pcm)
    }

    fn cut_short(&mut self) -> Option<Ending> {
        self.ending()
    }
}

impl Stage<Vec<u8>> for Tracks {
    fn pull(&mut self, piece: &mut Piece<Vec<u8>>) -> Result<()> {
        if self.closing.is_some() {
            piece.audio.clear();
            piece.ending = self.closing.take();
            return Ok(());
        }
        let (before, is_alone) = (self.samples, self.tracks.len() == 1 && self.samples == 0);
        self.pull_with(piece, Input::read_bits)?;
        if is_alone {
            return Ok(());
        }
        // One input's samples follow straight on those of the last, even within a byte.
        self.held.push(&piece.audio);
        let samples = self.held.samples();
        let ready = match &piece.ending {
            None => samples.saturating_sub(8) / 8 * 8,
            Some(ending) => {
                let samples = samples - u64::from(padding_bits(self.samples - before));
                self.held.truncate(samples);
                if ending.is_last { samples } else { 0 }
            }
        };
        self.held.take(ready, &mut piece.audio);
        self.closing = piece.ending.take_if(|ending| ending.is_last);
        Ok(())
    }

    fn cut_short(&mut self) -> Option<Ending> {
        self.ending()
    }
}
