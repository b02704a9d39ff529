//! One frame. Each bit is predicted from the 128 before it, and an arithmetic code says whether
//! the prediction is right.

use std::hint::select_unpredictable;

use fearless_simd::{Level, dispatch, i16x8, prelude::*};

use super::header::{Header, MOST_TAPS, Odds, Segment};
use crate::audio::parts::Bits;

const EVEN_ODDS: u8 = 128;
/// What every frame takes to have come before it: ones and zeros in turn.
const FIRST_HISTORY: u128 = u128::MAX / 3 * 2;

/// Fills `out` with interleaved bytes. Gives nothing if the frame breaks a rule.
pub fn decode(frame: &[u8], channels: usize, out: &mut [u8]) -> Option<()> {
    let mut bits = Bits::new(frame);
    if !bits.flag() {
        let (first, plain) = frame.split_first()?;
        out.copy_from_slice(plain.get(..out.len())?);
        return (first & 0x3f == 0).then_some(());
    }
    let header = Header::read(&mut bits, channels, out.len() / channels)?;
    if bits.bytes_read() > frame.len() || bits.flag() {
        return None;
    }
    let predictors: Vec<_> = header.filters.iter().map(|it| Predictor::new(it)).collect();
    let mut code = Code::new(bits, 8 * frame.len());
    // The first symbol means nothing, and takes its odds from the first tap.
    code.is_right(((header.filters[0][0] as u8).reverse_bits() >> 1) + 1);
    let code = dispatch!(Level::new(), simd => run(simd, &header, &predictors, code, out));
    code.has_ended_well().then_some(())
}

/// One channel, within one byte.
struct Channel<'a> {
    /// The latest bit is the lowest.
    history: u128,
    /// What the history adds to the prediction of each bit.
    sums: [i16; 8],
    /// The byte's bits so far, under a leading one.
    recent: usize,
    predictor: &'a Predictor,
    odds: &'a Odds,
    unsure: usize,
}

/// Decodes all the bits, and gives the code back.
#[inline(always)]
fn run<'a, S: Simd>(
    simd: S,
    header: &Header,
    predictors: &[Predictor],
    mut code: Code<'a>,
    out: &mut [u8],
) -> Code<'a> {
    let start = |&unsure| Channel {
        history: FIRST_HISTORY,
        sums: [0; 8],
        recent: 1,
        predictor: &predictors[0],
        odds: &header.odds[0],
        unsure,
    };
    let mut channels: Vec<Channel> = header.unsure.iter().map(start).collect();
    for (at, bytes) in out.chunks_exact_mut(channels.len()).enumerate() {
        let table = |segments: &[Segment]| {
            let current = segments.iter().find(|segment| at < segment.end);
            current.map_or(0, |segment| segment.table)
        };
        for (index, channel) in channels.iter_mut().enumerate() {
            channel.predictor = &predictors[table(&header.filter_map[index])];
            channel.odds = &header.odds[table(&header.odds_map[index])];
            (channel.sums, channel.recent) = (channel.predictor.sums(simd, channel.history), 1);
        }
        for bit in 0..8 {
            for channel in &mut channels {
                let own = channel.predictor.by_recent[channel.recent & 0xff];
                let prediction = channel.sums[bit].wrapping_add(own);
                let odds = match 8 * at + bit < channel.unsure {
                    true => EVEN_ODDS,
                    false => channel.odds[usize::from(prediction.unsigned_abs() / 8).min(63)],
                };
                let sample = (prediction < 0) ^ code.is_right(odds);
                channel.recent = 2 * channel.recent + usize::from(sample);
            }
        }
        for (byte, channel) in bytes.iter_mut().zip(&mut channels) {
            *byte = channel.recent as u8;
            channel.history = channel.history << 8 | u128::from(*byte);
        }
    }
    code
}

/// A filter as tables, so that one pass over the history serves all eight bits of a byte.
struct Predictor {
    /// What each nibble of the history adds to the prediction of each bit.
    by_nibble: [[[i16; 8]; 16]; MOST_TAPS / 4],
    /// What the byte's own bits add, by [`Channel::recent`].
    by_recent: [i16; 256],
}

impl Predictor {
    fn new(filter: &[i32]) -> Self {
        let mut taps = [0; MOST_TAPS + 8];
        (taps.iter_mut().zip(filter)).for_each(|(tap, &given)| *tap = given as i16);
        let weigh = |taps: &[i16], bits: usize| {
            let terms = taps.iter().enumerate();
            terms.fold(0, |sum, (n, tap)| {
                sum + tap * ((bits >> n & 1) as i16 * 2 - 1)
            })
        };
        let row =
            |first: usize, bits| std::array::from_fn(|n| weigh(&taps[first + n..][..4], bits));
        Self {
            by_nibble: std::array::from_fn(|n| std::array::from_fn(|bits| row(4 * n, bits))),
            by_recent: std::array::from_fn(|bits| {
                weigh(&taps[..(bits | 1).ilog2() as usize], bits)
            }),
        }
    }

    #[inline(always)]
    fn sums<S: Simd>(&self, simd: S, history: u128) -> [i16; 8] {
        let mut sums = i16x8::splat(simd, 0);
        for ([low, high], byte) in (self.by_nibble.as_chunks().0.iter()).zip(history.to_le_bytes())
        {
            sums += i16x8::load_array_ref(simd, &low[usize::from(byte & 15)])
                + i16x8::load_array_ref(simd, &high[usize::from(byte >> 4)]);
        }
        *sums
    }
}

/// The arithmetic decoder. Its width and its value have 12 bits, at the top of their words.
struct Code<'a> {
    bits: Bits<'a>,
    width: u64,
    value: u64,
    /// The bits below those 12 that are read already.
    spare: u32,
    /// The frame's length in bits, and whether the code has gone on far beyond it.
    end: usize,
    has_overrun: bool,
}

impl<'a> Code<'a> {
    const POINT: u32 = 52;

    fn new(mut bits: Bits<'a>, end: usize) -> Self {
        Self {
            width: 4095 << Self::POINT,
            value: bits.unsigned(12) << Self::POINT,
            spare: 0,
            end,
            has_overrun: false,
            bits,
        }
    }

    /// After damage, the code and the frame rarely end together.
    fn has_ended_well(&self) -> bool {
        !self.has_overrun && self.bits.position() - self.spare as usize + 7 >= self.end
    }

    /// Takes a symbol that is false `odds` times in 256.
    #[inline(always)]
    fn is_right(&mut self, odds: u8) -> bool {
        if self.spare < 8 {
            // An encoder may leave off a run of zeros, but then nothing is left of the value.
            self.has_overrun |= self.bits.position() > self.end + 64 && self.value != 0;
            self.spare += 44;
            self.value |= self.bits.unsigned(44) << (Self::POINT - self.spare);
        }
        let step = self.width >> 60 | self.width >> 59 & 1;
        let wrong = step * (u64::from(odds) << Self::POINT);
        let right = self.width - wrong;
        let is_right = self.value < right;
        let width = select_unpredictable(is_right, right, wrong);
        let value = select_unpredictable(is_right, self.value, self.value.wrapping_sub(right));
        let shift = width.leading_zeros();
        (self.width, self.value) = (width << shift, value << shift);
        self.spare -= shift;
        is_right
    }
}
