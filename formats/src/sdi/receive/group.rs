//! What is known of one audio group, and the rules that its packets' contents must keep.

use super::rate_watch::RateWatch;
use super::rules::{Breaches, Rule};
use super::sample_clock::SampleClock;
use super::{GroupReport, RateChange};
use crate::sdi::{AudioPacket, BurstFinder, Cadence, ChannelStatus, ControlPacket, GROUP_CHANNELS};
use crate::sdi::{Line, Raster, RateCode, Subframe};

const MAX_CONTROLS: usize = 16;
/// A measured rate this near to a nominal one counts as that one.
const RATE_TOLERANCE: f64 = 0.02;
/// With fewer packets, clock phases that are only roughly right could suggest a wrong rate.
const PACKETS_TO_JUDGE_RATE: u64 = 200;
/// Half the way from 60 to 59.94 Hz. Locked audio that is this near to a nominal rate has it exactly.
const LOCK_TOLERANCE: f64 = 0.0005;
/// The bit of a channel-status block that says "not PCM".
const NON_AUDIO_BIT: usize = 1;

#[derive(Default)]
pub(super) struct Group {
    pub clock: SampleClock,
    pub rate_watch: RateWatch,
    /// Packets beyond repair since the last good one.
    pub damaged: i64,
    /// Whether words were lost on the way since the last good packet.
    pub follows_loss: bool,
    report: GroupReport,
    /// The last control packet, and the video frame that it came in.
    control: Option<(ControlPacket, u64)>,
    /// The blocks being collected, and for each pair the bits since Z, if no packet was missed.
    status: [ChannelStatus; GROUP_CHANNELS],
    status_bits: [Option<usize>; 2],
    marked_non_audio: [bool; GROUP_CHANNELS],
    bursts: BurstFinder,
}

impl Group {
    /// Takes a good packet, which either `follows` the last one directly or does not.
    pub fn take_audio(&mut self, packet: &AudioPacket, follows: bool, breaches: &mut Breaches) {
        self.report.packets += 1;
        let (mut wrong_parity, mut not_zero) = (false, false);
        for (channel, &subframe) in packet.subframes.iter().enumerate() {
            self.report.invalid[channel] += u64::from(subframe.invalid);
            self.report.user_bits[channel] += u64::from(subframe.user);
            wrong_parity |= subframe != subframe.with_parity();
            let inactive = self
                .control
                .is_some_and(|(control, _)| !control.active[channel]);
            not_zero |= inactive && subframe != Subframe::default();
        }
        breaches.note_if(wrong_parity, Rule::SubframeParity, packet.group);
        breaches.note_if(not_zero, Rule::InactiveChannel, packet.group);
        if !follows {
            self.status_bits = [None; 2];
        }
        for pair in 0..2 {
            self.take_status_bits(packet, pair, breaches);
        }
        let samples = packet.subframes.map(|subframe| subframe.sample);
        let unmarked = self.bursts.push(&samples)
            && (0..GROUP_CHANNELS).any(|channel| {
                let has_status = self.report.channel_status[channel].is_some();
                has_status && !self.marked_non_audio[channel] && self.bursts.is_data(channel)
            });
        breaches.note_if(unmarked, Rule::DataAsPcm, packet.group);
    }

    /// The channels whose words are data, by their own look or by the channel status.
    pub fn data_channels(&self) -> [bool; GROUP_CHANNELS] {
        std::array::from_fn(|at| self.marked_non_audio[at] || self.bursts.is_data(at))
    }

    fn take_status_bits(&mut self, packet: &AudioPacket, pair: usize, breaches: &mut Breaches) {
        let (collected, starts) = (self.status_bits[pair], packet.block_start[pair]);
        let out_of_step = collected.is_some_and(|bits| starts != (bits == ChannelStatus::BITS));
        breaches.note_if(out_of_step, Rule::StatusLength, packet.group);
        let bit = if starts {
            Some(0)
        } else {
            collected.filter(|_| !out_of_step)
        };
        self.status_bits[pair] = bit.map(|bit| bit + 1);
        let Some(bit) = bit else { return };
        for channel in [2 * pair, 2 * pair + 1] {
            let (block, kept) = (
                &mut self.status[channel],
                &mut self.report.channel_status[channel],
            );
            block.set_bit(bit, packet.subframes[channel].status);
            if bit == NON_AUDIO_BIT {
                self.marked_non_audio[channel] = !block.is_pcm();
            }
            if bit + 1 == ChannelStatus::BITS {
                breaches.note_if(block.has_wrong_crc(), Rule::StatusCrc, packet.group);
                if !block.has_wrong_crc() || kept.is_none() {
                    *kept = Some(*block);
                }
            }
        }
    }

    pub fn take_control(&mut self, packet: ControlPacket, line: &Line, breaches: &mut Breaches) {
        breaches.note_if(
            !self.frame_number_fits(&packet, line),
            Rule::FrameNumber,
            packet.group,
        );
        let settings = |packet| ControlPacket {
            frame_number: 0,
            ..packet
        };
        let changed = self.control.map(|(last, _)| settings(last)) != Some(settings(packet));
        if changed && self.report.controls.len() < MAX_CONTROLS {
            self.report.controls.push(packet);
        }
        self.report.control_packets += 1;
        self.control = Some((packet, line.place.frame));
    }

    fn frame_number_fits(&self, packet: &ControlPacket, line: &Line) -> bool {
        let Some(rate) = packet.rate.hertz().filter(|_| !packet.asynchronous) else {
            return packet.frame_number == 0;
        };
        let number = u64::from(packet.frame_number);
        let last = self.control.filter(|(last, _)| last.frame_number != 0);
        let expected = last.map(|(last, frame)| {
            u64::from(last.frame_number) + line.place.frame.saturating_sub(frame)
        });
        let rasters = line
            .raster
            .twins()
            .filter(|&twin| twin == line.raster || !line.clock_is_known);
        let mut lengths =
            rasters.filter_map(|raster| Cadence::locked(raster, rate).sequence_frames());
        number == 0
            || lengths
                .any(|frames| number == (expected.unwrap_or(number) - 1) % u64::from(frames) + 1)
    }

    fn declared_rate(&self) -> Option<u32> {
        let by_status = || {
            self.report
                .channel_status
                .iter()
                .flatten()
                .find_map(ChannelStatus::rate)
        };
        self.report
            .controls
            .first()
            .map_or_else(by_status, |control| control.rate.hertz())
    }

    /// The nominal rate that the clock phases come near, and their relative distance from it,
    /// if the video is this raster.
    pub fn nearest_rate(&self, raster: Raster) -> Option<(u32, f64)> {
        nominal_near(raster.clock_hz() / self.clock.measured_period()?)
    }

    /// Video clocks a sample, as exactly as can be told: a long silence multiplies any error.
    pub fn period(&self, raster: Raster) -> f64 {
        let is_locked = self
            .control
            .is_none_or(|(control, _)| !control.asynchronous);
        let rate = match self.clock.measured_period() {
            None => self.declared_rate(),
            Some(_) => (self.nearest_rate(raster))
                .filter(|&(_, distance)| is_locked && distance < LOCK_TOLERANCE)
                .map(|(rate, _)| rate),
        };
        rate.map_or(self.clock.likely_period(), |rate| {
            raster.clock_hz() / f64::from(rate)
        })
    }

    fn rate_change(&self, raster: Raster) -> Option<RateChange> {
        let (place, periods) = self.rate_watch.change()?;
        let [from, to] = periods.map(|period| {
            let measured = raster.clock_hz() / period;
            nominal_near(measured).map_or(measured.round() as u32, |(rate, _)| rate)
        });
        Some(RateChange { place, from, to })
    }

    /// The report on a group that carried audio, in a signal of so many samples.
    pub fn report(
        &self,
        group: u8,
        raster: Raster,
        samples: u64,
        breaches: &mut Breaches,
    ) -> Option<GroupReport> {
        self.clock.last?;
        let measured_rate = self
            .clock
            .measured_period()
            .map(|period| raster.clock_hz() / period);
        let (declared, nearest) = (
            self.declared_rate(),
            self.nearest_rate(raster).map(|(rate, _)| rate),
        );
        let can_judge = declared.is_some() && self.report.packets >= PACKETS_TO_JUDGE_RATE;
        breaches.note_if(can_judge && declared != nearest, Rule::WrongRate, group);
        let free_running = self
            .control
            .is_some_and(|(control, _)| control.rate == RateCode::FreeRunning);
        let rate = declared.or(nearest.filter(|_| !free_running));
        Some(GroupReport {
            group,
            rate: rate
                .or(measured_rate.map(|rate| rate.round().max(1.0) as u32))
                .unwrap_or(48_000),
            measured_rate,
            concealed: samples - self.report.packets,
            bursts: std::array::from_fn(|channel| self.bursts.bursts(channel)),
            rate_change: self.rate_change(raster),
            ..self.report.clone()
        })
    }
}

fn nominal_near(hertz: f64) -> Option<(u32, f64)> {
    (RateCode::NOMINAL.into_iter().filter_map(RateCode::hertz))
        .map(|rate| (rate, (hertz / f64::from(rate) - 1.0).abs()))
        .find(|&(_, distance)| distance < RATE_TOLERANCE)
}
