//! Which channel goes to which speaker, and the order in which each format wants them.

use std::borrow::Cow;
use std::fmt;

use Speaker::*;

/// A speaker's place. The first eighteen are those of WAV's channel mask, in its order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names say where the speakers stand")]
pub enum Speaker {
    FrontLeft,
    FrontRight,
    FrontCentre,
    Lfe,
    BackLeft,
    BackRight,
    FrontLeftOfCentre,
    FrontRightOfCentre,
    BackCentre,
    SideLeft,
    SideRight,
    TopCentre,
    TopFrontLeft,
    TopFrontCentre,
    TopFrontRight,
    TopBackLeft,
    TopBackCentre,
    TopBackRight,
    BackLeftOfCentre,
    BackRightOfCentre,
}

/// The short name: `FL`, `FC`, `LFE`, `SR`.
impl fmt::Display for Speaker {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const NAMES: [&str; 20] = [
            "FL", "FR", "FC", "LFE", "BL", "BR", "FLC", "FRC", "BC", "SL", "SR", "TC", "TFL",
            "TFC", "TFR", "TBL", "TBC", "TBR", "BLC", "BRC",
        ];
        f.write_str(NAMES[*self as usize])
    }
}

/// The speakers of WAV's channel mask, from bit 0 up.
#[rustfmt::skip]
pub const MASK_ORDER: [Speaker; 18] = [
    FrontLeft, FrontRight, FrontCentre, Lfe, BackLeft, BackRight,
    FrontLeftOfCentre, FrontRightOfCentre, BackCentre, SideLeft, SideRight, TopCentre,
    TopFrontLeft, TopFrontCentre, TopFrontRight, TopBackLeft, TopBackCentre, TopBackRight,
];

pub fn from_mask(mask: u32) -> Vec<Speaker> {
    let in_mask = |speaker: &Speaker| mask >> *speaker as u32 & 1 == 1;
    MASK_ORDER.into_iter().filter(in_mask).collect()
}

pub fn to_mask(speakers: &[Speaker]) -> u32 {
    speakers
        .iter()
        .fold(0, |mask, &speaker| mask | 1 << speaker as u32)
}

/// What a file with no word on its speakers means: mono, stereo, 3.0, quad, 5.0, 5.1, 6.1, 7.1.
pub fn usual(channels: usize) -> Vec<Speaker> {
    const MASKS: [u32; 9] = [0, 0x4, 0x3, 0x7, 0x33, 0x37, 0x3f, 0x70f, 0x63f];
    from_mask(MASKS.get(channels).copied().unwrap_or(0))
}

/// Puts the channels of interleaved samples into another order.
#[derive(Clone, Debug, Default)]
pub struct Reorder {
    /// For each place in a frame, where its sample comes from. Empty if nothing moves.
    sources: Vec<usize>,
}

impl Reorder {
    /// The move from one order of speakers to another, if both have the same speakers.
    /// A lone pair of surrounds is the same pair whether it is called side or back.
    pub fn between(from: &[Speaker], to: &[Speaker]) -> Option<Self> {
        let (reorder, placed) = arrange(from, to)?;
        (placed.len() == to.len()).then_some(reorder)
    }

    /// Reordered frames, copied only if a channel moves.
    pub(crate) fn applied<'a, T: Copy>(&self, samples: &'a [T]) -> Cow<'a, [T]> {
        let mut samples = Cow::Borrowed(samples);
        if !self.sources.is_empty() {
            self.apply(samples.to_mut());
        }
        samples
    }

    /// Reorders whole frames in place.
    pub fn apply<T: Copy>(&self, samples: &mut [T]) {
        if self.sources.is_empty() {
            return;
        }
        let mut before = Vec::with_capacity(self.sources.len());
        for frame in samples.chunks_exact_mut(self.sources.len()) {
            before.clear();
            before.extend_from_slice(frame);
            for (sample, &source) in frame.iter_mut().zip(&self.sources) {
                *sample = before[source];
            }
        }
    }
}

/// Sorts `speakers` into the order of `places`, the speakers that a format can name. Gives the
/// move and the places that are taken, or nothing if a speaker has no place of its own.
pub fn arrange(speakers: &[Speaker], places: &[Speaker]) -> Option<(Reorder, Vec<Speaker>)> {
    let place_of = |speaker: Speaker| {
        let twin = match speaker {
            SideLeft => BackLeft,
            SideRight => BackRight,
            BackLeft => SideLeft,
            BackRight => SideRight,
            other => other,
        };
        let find = |wanted| places.iter().position(|&place| place == wanted);
        find(speaker).or_else(|| find(twin))
    };
    let mut moves = (speakers.iter().enumerate())
        .map(|(source, &speaker)| Some((place_of(speaker)?, source)))
        .collect::<Option<Vec<_>>>()?;
    moves.sort_unstable();
    if moves.is_empty() || moves.windows(2).any(|pair| pair[0].0 == pair[1].0) {
        return None;
    }
    let mut sources: Vec<usize> = moves.iter().map(|&(_, source)| source).collect();
    if sources.is_sorted() {
        sources.clear();
    }
    let taken = moves.iter().map(|&(place, _)| places[place]).collect();
    Some((Reorder { sources }, taken))
}
