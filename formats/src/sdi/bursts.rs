//! Compressed audio and other data in place of PCM, as SMPTE ST 337 and IEC 61937 pack it.
//!
//! A burst starts with the sync words Pa and Pb, and then Pc, which gives its type. Its words run
//! through both channels of a pair in turn, or through one channel.

use super::CHANNELS;

/// The length of a word, and Pa and Pb at the top of 24 bits.
const SYNC_WORDS: [(u8, i32, i32); 3] = [
    (16, 0xF8_7200, 0x4E_1F00),
    (20, 0x6F_8720, 0x54_E1F0),
    (24, 0x96_F872, 0xA5_4E1F),
];
/// Both standards put so many zeros before Pa now and then. Without them, 16-bit noise would
/// look like a burst a few times a day.
const ZEROS_BEFORE_SYNC: u32 = 4;
/// The types that only fill time: null, time stamp and pause.
const FILLERS: [u8; 3] = [0, 2, 3];

/// The bursts in one channel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bursts {
    /// How many.
    pub count: u64,
    /// The low five bits of Pc, in the first burst that does more than fill time.
    pub data_type: u8,
    /// 16, 20 or 24.
    pub word_bits: u8,
    /// Whether they take both channels of the pair.
    pub paired: bool,
}

impl Bursts {
    /// The codec, for the common types.
    pub fn codec(&self) -> Option<&'static str> {
        Some(match self.data_type {
            1 => "AC-3",
            4..=6 => "MPEG audio",
            7 => "AAC",
            11..=13 | 17 => "DTS",
            // ST 338's number, and IEC 61937's.
            16 | 21 => "E-AC-3",
            22 => "TrueHD",
            28 => "Dolby E",
            _ => return None,
        })
    }
}

/// Finds the channels that carry bursts, one sample of each at a time.
#[derive(Clone, Debug, Default)]
pub struct BurstFinder {
    pairs: [Lane; CHANNELS / 2],
    singles: [Lane; CHANNELS],
}

impl BurstFinder {
    /// No burst is further than so many samples from the next: TrueHD's are 15,360 apart.
    pub const LONGEST_PERIOD: usize = 1 << 14;

    /// Takes one sample of each channel, in the format of [`Subframe::sample`](super::Subframe).
    /// Tells whether a burst has just begun in any.
    pub fn push(&mut self, samples: &[i32]) -> bool {
        let mut begins = false;
        for (channel, &sample) in samples.iter().take(CHANNELS).enumerate() {
            begins |= self.pairs[channel / 2].push(sample, true);
            begins |= self.singles[channel].push(sample, false);
        }
        begins
    }

    /// Whether a channel, from 0, carries bursts now. It has ceased to when it holds anything but
    /// silence, [`LONGEST_PERIOD`](Self::LONGEST_PERIOD) after the last.
    pub fn is_data(&self, channel: usize) -> bool {
        self.lanes(channel).any(|lane| lane.is_data)
    }

    /// The bursts that a channel has carried so far.
    pub fn bursts(&self, channel: usize) -> Option<Bursts> {
        self.lanes(channel).find_map(|lane| lane.bursts)
    }

    fn lanes(&self, channel: usize) -> impl Iterator<Item = &Lane> {
        (self.pairs.get(channel / 2).into_iter()).chain(self.singles.get(channel))
    }
}

/// One way to read words: through a pair, or through a channel.
#[derive(Clone, Copy, Debug, Default)]
struct Lane {
    /// The last two words, the older first.
    words: [i32; 2],
    /// A bit for each recent word that was not zero, the latest lowest.
    history: u32,
    since_burst: usize,
    is_data: bool,
    bursts: Option<Bursts>,
}

impl Lane {
    fn push(&mut self, sample: i32, paired: bool) -> bool {
        let word = sample & 0xFF_FFFF;
        let follows_zeros = (self.history >> 2).trailing_zeros() >= ZEROS_BEFORE_SYNC;
        let sync = match follows_zeros || self.is_data {
            true => SYNC_WORDS.iter().find(|&&(_, a, b)| self.words == [a, b]),
            false => None,
        };
        if let Some(&(word_bits, ..)) = sync {
            let found = Bursts {
                count: 0,
                data_type: (word >> 8) as u8 & 0x1F,
                word_bits,
                paired,
            };
            let bursts = self.bursts.get_or_insert(found);
            if FILLERS.contains(&bursts.data_type) {
                bursts.data_type = found.data_type;
            }
            bursts.count += 1;
            (self.is_data, self.since_burst) = (true, 0);
        }
        self.since_burst = self.since_burst.saturating_add(1);
        let overdue = self.since_burst > BurstFinder::LONGEST_PERIOD << u8::from(paired);
        self.is_data &= !overdue || word == 0;
        self.words = [self.words[1], word];
        self.history = self.history << 1 | u32::from(word != 0);
        sync.is_some()
    }
}
