//! The converter's two stages, as links of a pipeline: the filter, then the quantiser or loop.

use onebit_dsp::convert::{BitFilter, Block, Conversion, Levels, PcmFilter, Quantizer, Shaper};

use super::pipeline::{BoxedStage, Ending, Piece, Stage};
use super::tracks::Tracks;
use crate::Result;

/// What the filters for PCM and for bits have in common.
pub trait Filter: Send + 'static {
    type Sample: Send + 'static;
    fn block_len(&self) -> usize;
    fn process(&mut self, input: &[Self::Sample], output: &mut Block);
    fn finish(self, input_samples: u64, output: &mut Block);
}

impl Filter for PcmFilter {
    type Sample = f64;

    fn block_len(&self) -> usize {
        self.block_len()
    }

    fn process(&mut self, input: &[f64], output: &mut Block) {
        self.process(input, output);
    }

    fn finish(self, _: u64, output: &mut Block) {
        self.finish(output);
    }
}

impl Filter for BitFilter {
    type Sample = u8;

    fn block_len(&self) -> usize {
        self.block_len()
    }

    fn process(&mut self, input: &[u8], output: &mut Block) {
        self.process(input, output);
    }

    fn finish(self, input_samples: u64, output: &mut Block) {
        self.finish(padding_bits(input_samples).into(), output);
    }
}

/// The bits that so many samples leave unused in their last byte.
pub fn padding_bits(samples: u64) -> u8 {
    (samples.wrapping_neg() % 8) as u8
}

pub struct Filtering<F: Filter> {
    tracks: Tracks,
    /// Until the last ending.
    filter: Option<F>,
    conversion: Conversion,
    input: Piece<Vec<F::Sample>>,
    /// How much of `input` the filter has had.
    used: usize,
}

impl<F: Filter> Filtering<F> {
    pub fn new(tracks: Tracks, filter: F, conversion: Conversion) -> Self {
        Self {
            tracks,
            filter: Some(filter),
            conversion,
            input: Piece::default(),
            used: 0,
        }
    }
}

impl<F: Filter> Stage<Block> for Filtering<F>
where
    Tracks: Stage<Vec<F::Sample>>,
{
    fn pull(&mut self, piece: &mut Piece<Block>) -> Result<()> {
        if self.used == self.input.audio.len() {
            self.tracks.pull(&mut self.input)?;
            self.used = 0;
        }
        piece.ending = self.input.ending.take();
        if let Some(ending) = &mut piece.ending {
            if let Some(filter) = self.filter.take_if(|_| ending.is_last) {
                filter.finish(ending.samples, &mut piece.audio);
            }
            ending.samples = self.conversion.output_samples(ending.samples);
        }
        if let Some(filter) = &mut self.filter {
            let end = self.input.audio.len().min(self.used + filter.block_len());
            filter.process(&self.input.audio[self.used..end], &mut piece.audio);
            self.used = end;
        }
        Ok(())
    }

    fn cut_short(&mut self) -> Option<Ending> {
        self.tracks.cut_short()
    }
}

/// What turns filtered audio into samples of type `T`.
pub trait Finisher<T>: Send + 'static {
    /// What becomes of a peak that does not fit.
    const EXCESS: &str;
    /// Whether it takes more time than the filter before it.
    const IS_SLOW: bool = false;
    fn append(&mut self, input: &Block, output: &mut Vec<T>);
    fn levels(&mut self) -> Option<Levels>;
}

impl Finisher<u8> for Shaper {
    const EXCESS: &str = "limited";
    const IS_SLOW: bool = true;

    fn append(&mut self, input: &Block, output: &mut Vec<u8>) {
        self.process(input, output);
    }

    fn levels(&mut self) -> Option<Levels> {
        Some(self.take_levels())
    }
}

impl Finisher<i32> for Quantizer {
    const EXCESS: &str = "clipped";

    fn append(&mut self, input: &Block, output: &mut Vec<i32>) {
        self.process(input, output);
    }

    fn levels(&mut self) -> Option<Levels> {
        Some(self.take_levels())
    }
}

impl Finisher<f64> for Quantizer {
    const EXCESS: &str = "kept";

    fn append(&mut self, input: &Block, output: &mut Vec<f64>) {
        self.process_float(input, output);
    }

    fn levels(&mut self) -> Option<Levels> {
        None
    }
}

pub struct Finishing<F> {
    filtered: BoxedStage<Block>,
    finisher: F,
    gain_db: f64,
    input: Piece<Block>,
}

impl<F> Finishing<F> {
    /// Bytes that are gathered into one piece, so that writes are few.
    const PIECE_BYTES: usize = 128 << 10;

    pub fn new(filtered: BoxedStage<Block>, finisher: F, gain_db: f64) -> Self {
        Self {
            filtered,
            finisher,
            gain_db,
            input: Piece::default(),
        }
    }

    fn warn_of_peak<T>(&mut self, ending: &mut Option<Ending>)
    where
        F: Finisher<T>,
    {
        if let Some(ending) = ending
            && let Some(levels) = self.finisher.levels()
            && let Some(change) = levels.gain_to_fit_db()
        {
            let fitting = ((self.gain_db + change) * 10.0 + 1e-6).floor() / 10.0;
            ending.warnings.push(format!(
                "the peak is {:+.2} dBFS and was {}; --gain {fitting:.1} would fit",
                levels.peak_db(),
                F::EXCESS,
            ));
        }
    }
}

impl<T, F: Finisher<T>> Stage<Vec<T>> for Finishing<F> {
    fn pull(&mut self, piece: &mut Piece<Vec<T>>) -> Result<()> {
        piece.audio.clear();
        piece.ending = None;
        while piece.ending.is_none() && size_of_val(&piece.audio[..]) < Self::PIECE_BYTES {
            self.filtered.pull(&mut self.input)?;
            self.finisher.append(&self.input.audio, &mut piece.audio);
            piece.ending = self.input.ending.take();
        }
        self.warn_of_peak(&mut piece.ending);
        Ok(())
    }

    fn cut_short(&mut self) -> Option<Ending> {
        let mut ending = self.filtered.cut_short();
        self.warn_of_peak(&mut ending);
        ending
    }
}
