//! The loop that finds an I2S or S/PDIF input's rate, and follows it.
//!
//! When a frame arrives, the *error* is how many frames the FIFO holds too many. At each update,
//!
//! ```text
//! smooth[1] += (error - smooth[1]) / 8       and so on, three times
//! pull       = smooth[3] / (64 · clocks between updates)
//! rate      += pull / 256
//! step       = rate + pull                   what the position gains in a clock
//! ```
//!
//! Each of four gears updates an eighth as often as the one before. The first pulls in; the last is
//! about 0.2 Hz wide, and keeps the clock's coarse view of the arrivals out of the audio. An error of
//! four frames is a *slip*: the FIFO is centred again, and the rate gets a kick the right way.

/// The FIFO holds 2⁴ frames, and is kept half full.
pub const FIFO_BITS: usize = 4;
/// The fraction bits of the error, in frames.
pub const ERROR_FRACTION_BITS: u32 = 12;
/// The fraction bits of the smoothed errors.
pub const SMOOTH_FRACTION_BITS: u32 = 18;
/// The fraction bits that the rate has beyond the step's.
pub const RATE_EXTRA_BITS: u32 = 4;
/// The slowest gear.
pub const LAST_GEAR: u32 = 3;
/// A gear lasts 2¹² beats.
pub const DWELL_BITS: usize = 12;
/// After 2⁸ beats with no slip, the input is locked.
pub const LOCK_BITS: usize = 8;
/// S/PDIF stays muted for this many frames after a fault or a sign of non-audio: longer than an AC-3
/// or DTS burst's period, so that a stream that is joined within a burst is never heard.
pub const WARY_FRAMES: u32 = 1 << 11;
/// And for this many after a burst's sync words, which is longer than any burst's period.
pub const BURST_FRAMES: u32 = (1 << 14) - 1;
/// The first words of a compressed burst (IEC 61937), as 24-bit samples.
pub const BURST_SYNC: [u32; 2] = [0xf8_7200, 0x4e_1f00];

/// A beat is longer than an S/PDIF subframe at 32 kHz.
const FASTEST_BEAT_HZ: u32 = 50_000;
/// What the rate may pass its range by, in kicks, while it is being found.
const SPARE_KICKS: i64 = 3;

/// The loop for one clock and one range of rates.
#[derive(Clone, Copy, Debug)]
pub struct Tracking {
    /// The first gear updates at every beat, which is 2^`beat_bits` clocks.
    pub beat_bits: u32,
    /// The fraction bits of the step and of the position, in frames.
    pub step_bits: u32,
    /// A kick is 2^`kick_bit`, in the rate's format; 0.8 to 1.6 kHz.
    pub kick_bit: u32,
    /// Where the search starts.
    pub first_rate: i64,
    /// The least and the most whole kicks that the rate may hold. Beyond them it starts again.
    pub kicks: (i64, i64),
}

impl Tracking {
    pub(super) fn new(clock_hz: u32, lowest_hz: u32, highest_hz: u32) -> Self {
        let beat_bits = clock_hz
            .div_ceil(FASTEST_BEAT_HZ)
            .next_power_of_two()
            .ilog2();
        let step_bits = SMOOTH_FRACTION_BITS + 6 + beat_bits + 3 * LAST_GEAR;
        let rate_bits = step_bits + RATE_EXTRA_BITS;
        let kick_bit = rate_bits - beat_bits - 5;
        let rate = |hz: u32| ((u128::from(hz) << rate_bits) / u128::from(clock_hz)) as i64;
        Self {
            beat_bits,
            step_bits,
            kick_bit,
            first_rate: rate(highest_hz.min(48_000)),
            kicks: (
                (rate(lowest_hz) >> kick_bit) - SPARE_KICKS,
                (rate(highest_hz) >> kick_bit) + SPARE_KICKS - 1,
            ),
        }
    }
}
