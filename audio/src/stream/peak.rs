//! The highest peak that a conversion would give, from its filter alone.

use onebit_dsp::convert::{Conversion, Depth, Loop};

use super::pipeline::{Piece, Stage};
use super::route::{Route, is_one_bit};
use super::stages::{Filter, Filtering};
use super::tracks::Tracks;
use crate::{Encoding, Input, Recipe, Result};

/// So far down that no filter touches a peak to keep it from clipping.
const TRIAL_GAIN_DB: f64 = -40.0;

/// The peak at unity gain, where 1.0 is PCM full scale; for bits, the peak of what their loop gets.
/// `progress` is called between blocks.
pub fn measure(
    inputs: Vec<Input>,
    recipe: &Recipe,
    modulator: Loop,
    progress: &dyn Fn() -> Result<()>,
) -> Result<f64> {
    let route = Route {
        gain_db: TRIAL_GAIN_DB,
        ..Route::of(recipe)
    };
    let depth = match recipe.encoding {
        Encoding::Int(bits) => Depth::Dithered(bits.into()),
        _ => Depth::Float,
    };
    let mut peak = 0.0f64;
    for tracks in Tracks::group(inputs, |_, _| true)? {
        let (it, failure) = (
            route.conversion(&tracks),
            route.cannot_convert(tracks.first()),
        );
        let highest = match (is_one_bit(tracks.first()), recipe.encoding.is_one_bit()) {
            (true, true) => it
                .bits_to_bits(modulator)
                .map(|(f, _)| run(tracks, f, it, progress)),
            (true, false) => it
                .bits_to_pcm(depth)
                .map(|(f, _)| run(tracks, f, it, progress)),
            (false, true) => it
                .pcm_to_bits(modulator)
                .map(|(f, _)| run(tracks, f, it, progress)),
            (false, false) => it
                .pcm_to_pcm(depth)
                .map(|(f, _)| run(tracks, f, it, progress)),
        };
        peak = peak.max(highest.map_err(failure)??);
    }
    Ok(peak / 10f64.powf(TRIAL_GAIN_DB / 20.0))
}

fn run<F: Filter>(
    tracks: Tracks,
    filter: F,
    conversion: Conversion,
    progress: &dyn Fn() -> Result<()>,
) -> Result<f64>
where
    Tracks: Stage<Vec<F::Sample>>,
{
    let mut stage = Filtering::new(tracks, filter, conversion);
    let (mut piece, mut peak) = (Piece::default(), 0.0f64);
    while piece.ending.as_ref().is_none_or(|ending| !ending.is_last) {
        progress()?;
        stage.pull(&mut piece)?;
        peak = peak.max(piece.audio.peak());
    }
    Ok(peak)
}
