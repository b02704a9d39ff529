//! The first stage: inputs of one kind and rate, read one after another as if they were one.

use std::collections::VecDeque;

use onebit_formats::audio::Reorder;

use super::pipeline::{Ending, Piece, Stage};
use crate::{Error, Input, Result};

/// Inputs that follow one another through the same filter. There is at least one.
pub struct Tracks {
    tracks: VecDeque<Track>,
    /// Samples of each channel in the inputs that have ended.
    samples: u64,
}

struct Track {
    input: Input,
    /// Into the first input's order of speakers.
    reorder: Reorder,
    header_warnings: usize,
}

impl Tracks {
    /// Splits a list wherever the kind or the rate changes, and around each input that is to
    /// be `alone`.
    pub fn group(inputs: Vec<Input>, alone: impl Fn(&Input) -> bool) -> Result<Vec<Self>> {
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
            input.check_readable()?;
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
                        && !alone(group.first())
                        && !alone(&track.input) =>
                {
                    group.tracks.push_back(track);
                }
                _ => groups.push(Self {
                    tracks: [track].into(),
                    samples: 0,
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
        let mut samples = 0u64;
        for track in &self.tracks {
            samples = self
                .next_start(samples)?
                .checked_add(track.input.description().samples?)?;
        }
        Some(samples)
    }

    /// A 1-bit input starts on a whole byte.
    fn next_start(&self, samples: u64) -> Option<u64> {
        let is_one_bit = self.first().description().encoding.is_one_bit();
        samples.checked_next_multiple_of(if is_one_bit { 8 } else { 1 })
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
        self.samples = self.next_start(self.samples).unwrap_or_default() + samples;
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
        self.pull_with(piece, Input::read_bits)
    }

    fn cut_short(&mut self) -> Option<Ending> {
        self.ending()
    }
}
