//! What a session is to do, checked against what the board and its link can.

use anyhow::{Result, bail, ensure};
use onebit_formats::link::{
    BLOCK_BYTES, DAC_RATES_HZ, Identity, MAX_PAYLOAD_BYTES, OVERHEAD_BYTES, PCM_RATE_HZ, PlayMode,
    RecordMode, STATUS_SLOWDOWN, Setup, Status,
};
use onebit_hdl::board::{CLOCKS_PER_INTERPOLATION, INTERPOLATION_RATIO};

use super::pcm::SAMPLE_BYTES as PCM_SAMPLE_BYTES;
use super::{Route, TTY_BYTES};
use crate::Error;
use crate::rate::show;

const STATUS_FRAME_BYTES: f64 = (Status::BYTES + OVERHEAD_BYTES) as f64;
const BLOCK_FRAME_BYTES: f64 = (BLOCK_BYTES + size_of::<u32>() + OVERHEAD_BYTES) as f64;
/// The rates of the ADC and the decimator.
const ADC_RATES: [u32; 2] = [7_056_000, 14_112_000];
/// The rates that a message offers.
pub(super) const USUAL_RATES: [u32; 6] = [
    1_411_200, 2_822_400, 5_644_800, 7_056_000, 11_289_600, 14_112_000,
];

/// A [`Setup`] that the board can run and the link can carry.
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    board: Identity,
    setup: Setup,
}

impl Plan {
    /// Silence on the pins, and no recording.
    pub fn idle(board: &Identity) -> Self {
        let mut setup = Setup::default();
        setup.play_divider = board.min_divider.saturating_mul(2);
        setup.record_divider = setup.play_divider;
        Self {
            board: *board,
            setup,
        }
    }

    /// Plays so many `channels`, which reach the pins at `rate`. For [`Route::Dac`] that is the
    /// rate of the PCM.
    pub fn play(self, route: Route, rate: u32, channels: usize) -> Result<Self> {
        ensure!(
            self.board.is_dac() == (route == Route::Dac),
            Error::Unsupported("the dac gateware plays by `Route::Dac`, and no other does".into())
        );
        match route {
            Route::Dac => self.play_dac(rate, channels),
            Route::Bits => self.play_bits(rate, channels),
            Route::Pcm => self.play_pcm(rate, channels),
        }
    }

    fn play_dac(mut self, rate: u32, channels: usize) -> Result<Self> {
        ensure!(
            channels == 2,
            Error::Unsupported(format!("the dac gateware plays 2 channels, not {channels}"))
        );
        let Some(index) = DAC_RATES_HZ.iter().position(|&known| known == rate) else {
            bail!(Error::Rate(format!(
                "the dac gateware plays 44.1 or 48 kHz, not {}; without --rate, any file is converted",
                show(rate)
            )));
        };
        self.setup.play = PlayMode::Dac;
        (self.setup.play_divider, self.setup.play_channels) = (index as u8, 2);
        self.within_capacity()
    }

    fn play_bits(mut self, rate: u32, channels: usize) -> Result<Self> {
        let pins = self.board.channels;
        ensure!(
            (1..=pins.into()).contains(&channels),
            Error::Unsupported(format!(
                "the stream has {channels} channels and the board {pins} output pins; flash it with \
             `--channels {channels}`"
            ))
        );
        self.setup.play = PlayMode::Bits;
        self.setup.play_divider = self.divider(rate)?;
        self.setup.play_channels = channels as u8;
        self.within_capacity()
    }

    fn play_pcm(mut self, rate: u32, channels: usize) -> Result<Self> {
        let modulators = self.board.modulators;
        ensure!(
            (1..=modulators.into()).contains(&channels),
            Error::Unsupported(format!(
                "the stream has {channels} channels and the board {modulators} modulators; convert it \
             to a 1-bit file first"
            ))
        );
        let skips_whole_samples = |divider: u32| {
            divider.is_multiple_of(CLOCKS_PER_INTERPOLATION)
                && INTERPOLATION_RATIO.is_multiple_of(divider / CLOCKS_PER_INTERPOLATION)
        };
        let divider = match self.divider(rate) {
            Ok(divider) if skips_whole_samples(divider.into()) => divider,
            other => bail!(Error::Rate(format!(
                "the board's modulator cannot run at {}; choose 2.8224 MHz, 7.056 MHz or 14.112 MHz \
                 with --rate (for a design file, when you design it){}",
                show(rate),
                other.map_or("", |_| ", or convert to a 1-bit file first")
            ))),
        };
        ensure!(
            rate >= self.board.design_rate_hz,
            Error::Unsupported(format!(
                "the board's loop is designed for {}, and at {} its noise would be heard; take a \
             higher --rate, or flash it with `--rate {rate}`",
                show(self.board.design_rate_hz),
                show(rate)
            ))
        );
        self.setup.play = PlayMode::Pcm;
        self.setup.play_divider = divider;
        self.setup.play_channels = channels as u8;
        self.within_capacity()
    }

    /// Records the ADC's bits.
    pub fn record_bits(mut self, rate: u32, channels: usize) -> Result<Self> {
        self.setup.record = RecordMode::Bits;
        self.setup.record_channels = channels as u8;
        self.with_adc(rate, channels)
    }

    /// Records stereo PCM, which the board decimates from an ADC that runs at `adc_rate`.
    pub fn record_pcm(mut self, adc_rate: u32, rate: u32) -> Result<Self> {
        self.setup.record = match rate {
            44_100 => RecordMode::Pcm44k1,
            48_000 => RecordMode::Pcm48k,
            _ => bail!(Error::Rate(format!(
                "the board's decimator gives 44.1 or 48 kHz, not {}",
                show(rate)
            ))),
        };
        self.with_adc(adc_rate, 2)
    }

    /// Records from PDM microphones, and not from the comparators.
    pub fn with_microphones(mut self) -> Self {
        self.setup.microphones = true;
        self
    }

    pub(super) fn setup(&self) -> &Setup {
        &self.setup
    }

    pub(super) fn plays(&self) -> bool {
        self.setup.play != PlayMode::Off
    }

    /// The most whole cycles that a frame holds, so that a lost frame swaps no channels.
    pub(super) fn frame_bytes(&self) -> usize {
        let sample_bytes = if matches!(self.setup.play, PlayMode::Pcm | PlayMode::Dac) {
            PCM_SAMPLE_BYTES
        } else {
            1
        };
        let cycle = sample_bytes * usize::from(self.setup.play_channels.max(1));
        MAX_PAYLOAD_BYTES / cycle * cycle
    }

    /// How long a whole frame plays; 0 if nothing does.
    pub(super) fn frame_seconds(&self) -> f64 {
        match self.plays() {
            true => self.frame_bytes() as f64 / self.played_bytes_per_second(),
            false => 0.0,
        }
    }

    /// How many frames a recording board may send to a serial port that nobody reads. `None` if it
    /// also plays, as the limits would then wait behind the samples.
    pub(super) fn frames_ahead(&self) -> Option<u16> {
        // The port and the USB chip hold 4 KiB each, and statuses go on while the blocks wait.
        const BYTES: f64 = (2 * TTY_BYTES - 1800) as f64;
        let blocks = self.recorded_bytes_per_second() / BLOCK_BYTES as f64;
        let statuses = self.statuses_per_second() / f64::from(STATUS_SLOWDOWN);
        let seconds = BYTES / (blocks * BLOCK_FRAME_BYTES + statuses * STATUS_FRAME_BYTES);
        (blocks > 0.0 && !self.plays()).then_some((seconds * (blocks + statuses)) as u16)
    }

    fn statuses_per_second(&self) -> f64 {
        f64::from(self.board.clock_hz / self.board.status_clocks())
    }

    pub(super) fn recorded_bytes_per_second(&self) -> f64 {
        let stereo_pcm = |rate: f64| rate * 2.0 * PCM_SAMPLE_BYTES as f64;
        match self.setup.record {
            RecordMode::Bits => {
                self.bit_bytes_per_second(self.setup.record_divider, self.setup.record_channels)
            }
            RecordMode::Pcm44k1 => stereo_pcm(44_100.0),
            RecordMode::Pcm48k => stereo_pcm(48_000.0),
            _ => 0.0,
        }
    }

    pub(super) fn played_bytes_per_second(&self) -> f64 {
        let channels = self.setup.play_channels;
        match self.setup.play {
            PlayMode::Bits => self.bit_bytes_per_second(self.setup.play_divider, channels),
            PlayMode::Dac => {
                let rate = DAC_RATES_HZ[usize::from(self.setup.play_divider)];
                f64::from(rate) * f64::from(channels) * PCM_SAMPLE_BYTES as f64
            }
            PlayMode::Pcm => f64::from(PCM_RATE_HZ) * f64::from(channels) * PCM_SAMPLE_BYTES as f64,
            _ => 0.0,
        }
    }

    fn bit_bytes_per_second(&self, divider: u8, channels: u8) -> f64 {
        f64::from(self.board.clock_hz) / f64::from(divider) / 8.0 * f64::from(channels)
    }

    fn divider(&self, rate: u32) -> Result<u8> {
        let Identity {
            clock_hz,
            min_divider,
            ..
        } = self.board;
        let divider = |rate: u32| {
            let divider = u8::try_from(clock_hz.checked_div(rate)?).ok()?;
            (clock_hz.is_multiple_of(rate) && divider >= min_divider).then_some(divider)
        };
        divider(rate).ok_or_else(|| {
            let usual = USUAL_RATES
                .into_iter()
                .filter(|&rate| divider(rate).is_some());
            anyhow::anyhow!(Error::Rate(format!(
                "the board cannot run at {}: its rates are {} divided by {min_divider} to 255; \
                 choose one with --rate, such as {}",
                show(rate),
                show(clock_hz),
                usual.map(show).collect::<Vec<_>>().join(", ")
            )))
        })
    }

    fn with_adc(mut self, rate: u32, channels: usize) -> Result<Self> {
        let inputs = self.board.inputs;
        ensure!(
            inputs > 0,
            Error::Unsupported(
                "this board's gateware cannot record; an Alchitry Cu can, with the lab gateware"
                    .into()
            )
        );
        ensure!(
            (1..=inputs.into()).contains(&channels),
            Error::Unsupported(format!(
                "{channels} channels are asked for, and the board has 1 to {inputs} inputs"
            ))
        );
        ensure!(
            ADC_RATES.contains(&rate),
            Error::Rate(format!(
                "the ADC runs at 7.056 or 14.112 MHz, not at {}",
                show(rate)
            ))
        );
        self.setup.record_divider = self.divider(rate)?;
        self.within_capacity()
    }

    fn within_capacity(self) -> Result<Self> {
        let framed =
            |rate: f64, payload: usize, extra: usize| rate * (1.0 + extra as f64 / payload as f64);
        let statuses = self.statuses_per_second() * STATUS_FRAME_BYTES;
        let (played, recorded) = (
            self.played_bytes_per_second(),
            self.recorded_bytes_per_second(),
        );
        let down = framed(played, self.frame_bytes(), OVERHEAD_BYTES);
        let up = framed(recorded, BLOCK_BYTES, OVERHEAD_BYTES + size_of::<u32>()) + statuses;
        let capacity = f64::from(self.board.link_bytes_per_second);
        let (samples, needed) = if down > capacity {
            (played, down)
        } else {
            (recorded, up)
        };
        if needed <= capacity {
            return Ok(self);
        }
        let (link, way_out) = match (self.board.link_waits, down > capacity) {
            (true, _) => ("FT232H", "take a lower --rate or fewer channels"),
            (_, true) if self.board.modulators == 0 => (
                "UART",
                "use `--link fifo` (an FT232H on the headers), or a lower --rate",
            ),
            (_, true) => (
                "UART",
                "use `--link fifo` (an FT232H on the headers), a lower --rate, or a PCM file for the board's modulator",
            ),
            (_, false) => (
                "UART",
                "use `--link fifo` (an FT232H on the headers), or record to a WAV file, for which the board decimates",
            ),
        };
        let megabytes = |bytes: f64| bytes.round() / 1e6;
        bail!(Error::Unsupported(format!(
            "the stream needs {} MB/s ({:.3} MB/s in frames), and the {link} carries {} MB/s; {way_out}",
            megabytes(samples),
            megabytes(needed),
            megabytes(capacity)
        )))
    }
}
