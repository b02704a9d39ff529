//! Sorting each line's packets into their groups, and onto one timeline.

use super::group::Group;
use super::rules::{Breaches, Rule};
use super::sample_clock::Mark;
use super::span::Span;
use super::timeline::{Entry, Frame, Timeline};
use super::{Report, positions};
use crate::sdi::line::Stream;
use crate::sdi::packet::scan;
use crate::sdi::{AudioPacket, GROUPS, Line, Raster, Received};

/// Audio that starts late is held back for so many samples, whose period tells how late it is.
const SAMPLES_TO_TIME: i64 = 4096;

/// Takes the audio out of lines of video, mends or conceals what is damaged, and checks the rules.
///
/// The audio lasts as long as the video: what is missing before, within or after it is made up.
/// Memory stays constant if [`next_frame`](Self::next_frame) is drained after each line.
#[derive(Default)]
pub struct Deembedder {
    groups: [Group; GROUPS],
    timeline: Timeline,
    breaches: Breaches,
    report: Report,
    clock_is_known: bool,
    span: Option<Span>,
    /// The group and the instant of sample 0, until the silence before it has been counted.
    late_start: Option<(u8, i64)>,
    ignored: [bool; GROUPS],
}

impl Deembedder {
    /// Passes over the audio of all but these groups, 0 to 3. All groups share one scale of
    /// samples, so those of different rates have to be taken one at a time.
    pub fn only(groups: &[u8]) -> Self {
        Self {
            ignored: std::array::from_fn(|group| !groups.contains(&(group as u8))),
            ..Self::default()
        }
    }

    /// Takes the next line.
    pub fn push(&mut self, line: &Line) {
        self.report.lines += 1;
        self.report.raster = Some(line.raster);
        self.clock_is_known = line.clock_is_known;
        self.span = Some(Span::extended(self.span, line));
        self.breaches.place = line.place;
        for &rule in &line.faults {
            self.breaches.note(rule, None);
        }
        let [chroma, luma] =
            [Stream::Chroma, Stream::Luma].map(|stream| scan(&line.ancillary(stream)));
        positions::check(line, [&chroma, &luma], &self.groups, &mut self.breaches);
        for contents in [&chroma, &luma] {
            self.report.other_packets += contents.others;
            for &(rule, group) in &contents.faults {
                self.breaches.note(rule, Some(group));
            }
            for &packet in &contents.control {
                self.groups[usize::from(packet.group)].take_control(
                    packet,
                    line,
                    &mut self.breaches,
                );
            }
        }
        for received in &chroma.audio {
            self.take(received, line);
        }
        for group in &mut self.groups {
            group.follows_loss |= line.follows_loss;
        }
        if self.late_start.is_some() && self.timeline.pending() > SAMPLES_TO_TIME {
            self.fill_start();
        }
    }

    /// The next sample of every channel. The last few are held back until [`finish`](Self::finish).
    pub fn next_frame(&mut self) -> Option<Frame> {
        match self.late_start {
            Some(_) => None,
            None => self.timeline.next_frame(),
        }
    }

    /// Ends the signal: releases the last samples, and tells what was found.
    pub fn finish(&mut self) -> Report {
        self.fill_start();
        self.fill_end();
        let samples = self.timeline.end();
        let raster = self.report.raster.map(|raster| self.likeliest_twin(raster));
        let groups = (0..).zip(&self.groups);
        let groups = groups
            .filter_map(|(id, group)| group.report(id, raster?, samples, &mut self.breaches))
            .collect();
        Report {
            raster,
            samples,
            groups,
            breaches: self.breaches.list(),
            ..self.report.clone()
        }
    }

    fn fill_start(&mut self) {
        if let (Some((id, instant)), Some(span)) = (self.late_start.take(), self.span) {
            let period = self.period_of(&self.groups[usize::from(id)]);
            self.timeline.reserve(-span.missing_before(instant, period));
        }
    }

    fn fill_end(&mut self) {
        let lasts = (self.groups.iter()).filter_map(|group| Some((group, group.clock.last?)));
        let latest = lasts.max_by_key(|(_, last)| last.instant);
        if let (Some((group, last)), Some(span)) = (latest, self.span) {
            let missing = span.missing_after(last.instant, self.period_of(group));
            self.timeline.reserve(last.index + missing);
        }
    }

    fn period_of(&self, group: &Group) -> f64 {
        (self.report.raster).map_or(group.clock.likely_period(), |raster| {
            group.period(self.likeliest_twin(raster))
        })
    }

    /// Tells 60 Hz from 59.94 Hz by the video clocks that a sample takes.
    fn likeliest_twin(&self, raster: Raster) -> Raster {
        let distance = |twin| {
            self.groups
                .iter()
                .find_map(|group| group.nearest_rate(twin))
                .map(|(_, distance)| distance)
        };
        let candidates = raster.twins().filter(|_| !self.clock_is_known);
        let rated = candidates.filter_map(|twin| Some((twin, distance(twin)?)));
        rated
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map_or(raster, |(twin, _)| twin)
    }

    fn take(&mut self, received: &Received, line: &Line) {
        let group = match *received {
            Received::Uncorrectable { group } => group,
            _ => received.packet().map(|packet| packet.group),
        };
        if group.is_some_and(|group| self.ignored[usize::from(group)]) {
            return;
        }
        self.report.packets += 1;
        match received {
            Received::Intact(packet) => self.place(packet, line),
            Received::Corrected(packet) => {
                self.report.corrected += 1;
                self.place(packet, line);
            }
            Received::Uncorrectable { group: Some(group) } => {
                self.report.uncorrectable += 1;
                let group = &mut self.groups[usize::from(*group)];
                group.damaged += 1;
                // If no good packet follows to show the gap, the signal still keeps its length.
                if let Some(last) = group.clock.last {
                    self.timeline.reserve(last.index + group.damaged);
                }
            }
            Received::Uncorrectable { group: None } => {
                self.report.uncorrectable += 1;
                self.groups
                    .iter_mut()
                    .for_each(|group| group.follows_loss = true);
            }
        }
    }

    fn place(&mut self, packet: &AudioPacket, line: &Line) {
        let (id, line_clocks) = (packet.group, line.raster.line_clocks() as i64);
        let phase = i64::from(packet.clock_phase);
        let instant = line.clock as i64 - line_clocks * (1 + i64::from(packet.deferred)) + phase;
        self.breaches
            .note_if(phase >= line_clocks, Rule::ClockPhase, id);

        if self.groups.iter().all(|group| group.clock.last.is_none()) {
            let period = self.groups[usize::from(id)].clock.likely_period();
            let is_late = |span: Span| span.missing_before(instant, period) > 0;
            self.late_start = self.span.is_some_and(is_late).then_some((id, instant));
        }

        let group = &mut self.groups[usize::from(id)];
        group.follows_loss |= line.follows_loss;
        let (last, damaged) = (group.clock.last, group.damaged);
        let counted = group.clock.index_of(instant, packet.block_number);
        let index = counted.unwrap_or_else(|| self.find_place(id, instant));
        let index = index
            .max(last.map_or(i64::MIN, |last| last.index + 1))
            .max(self.timeline.earliest());

        let group = &mut self.groups[usize::from(id)];
        if let Some(last) = last {
            let in_sequence = counted == Some(last.index + damaged + 1);
            self.breaches
                .note_if(!in_sequence && !group.follows_loss, Rule::BlockNumber, id);
            self.breaches
                .note_if(instant < last.instant, Rule::SampleOrder, id);
        } else {
            self.timeline.reserve(index - damaged);
        }
        let follows = last.is_some_and(|last| counted == Some(last.index + 1));
        if let Some(last) = last.filter(|_| follows) {
            group.rate_watch.push(instant - last.instant, line.place);
        }
        group.take_audio(packet, follows, &mut self.breaches);
        group.clock.last = Some(Mark {
            index,
            instant,
            block_number: packet.block_number,
        });
        (group.damaged, group.follows_loss) = (0, false);
        let entry = Entry {
            index,
            samples: packet.subframes.map(|subframe| subframe.sample),
            is_data: group.data_channels(),
        };
        self.timeline.insert(id, entry);
    }

    /// The index of a packet whose block number is no help: a group's first, or one from a new source.
    fn find_place(&self, id: u8, instant: i64) -> i64 {
        let own = &self.groups[usize::from(id)];
        let index_of = |group: &Group| group.clock.last.map(|last| last.index);
        let leader = self.groups.iter().max_by_key(|group| index_of(group));
        // Another group that has already found its place keeps this one in phase with it.
        let beside_leader = leader
            .filter(|leader| index_of(leader) > index_of(own))
            .and_then(|leader| leader.clock.index_at(instant, self.period_of(leader)));
        let period = self.period_of(own);
        let was_silent = (own.clock.last.zip(self.span))
            .is_some_and(|(last, span)| span.is_gap(instant - last.instant, period));
        let after_outage =
            (own.clock.index_at(instant, period)).filter(|_| own.follows_loss || was_silent);
        let next = index_of(own).map_or(0, |index| index + own.damaged + 1);
        beside_leader.or(after_outage).unwrap_or(next)
    }
}
