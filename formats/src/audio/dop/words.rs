//! The words of DoP, and how to tell them from music.

pub const SAMPLES_PER_WORD: u32 = 16;
/// So many marked frames in a row tell DoP from music, as in a DAC.
pub const FRAMES_TO_DETECT: usize = 32;

/// The two ways in which DoP 1.1 spreads bits over PCM channels.
#[derive(Clone, Copy, PartialEq)]
pub enum Arrangement {
    /// Each channel of bits has one of PCM.
    Single,
    /// Each has two neighbours, for twice the rate. The first holds the earlier bits.
    Paired,
}

impl Arrangement {
    pub fn markers(self) -> [u8; 2] {
        match self {
            Self::Single => [0x05, 0xfa],
            Self::Paired => [0x06, 0xf9],
        }
    }

    /// The PCM channels that one channel of bits takes.
    pub fn width(self) -> usize {
        match self {
            Self::Single => 1,
            Self::Paired => 2,
        }
    }

    /// The arrangement whose markers take turns in all of one channel's `words`.
    pub fn of(mut words: impl Iterator<Item = f64>) -> Option<Self> {
        let mut marker = split(words.next()?)[0];
        let mut both = [Self::Single, Self::Paired].into_iter();
        let found = both.find(|it| it.markers().contains(&marker))?;
        let alternates = words.all(|word| {
            marker = !marker;
            split(word)[0] == marker
        });
        alternates.then_some(found)
    }
}

/// The marker and the two bytes of samples, the earlier first.
pub fn split(sample: f64) -> [u8; 3] {
    let [marker, early, late, _] = ((sample * 2_147_483_648.0) as i32).to_be_bytes();
    [marker, early, late]
}

pub fn channel(frames: &[f64], index: usize, channels: usize) -> impl Iterator<Item = f64> {
    frames[index..].iter().step_by(channels).copied()
}
