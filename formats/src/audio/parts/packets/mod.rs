//! Ogg, MP4, and the compressed codecs of WAV, AIFF and CAF, through Symphonia.

mod codec;
mod comments;
mod failure;
mod surround;

use symphonia::core::errors::Error as Failure;
use symphonia::core::formats::probe::Hint;
use symphonia::core::formats::{FormatReader, Track, TrackType};
use symphonia::core::io::MediaSourceStream;
use symphonia::core::packet::Packet;
use symphonia::core::units::TimeBase;

use super::decode::{Decode, Opened, Samples};
use super::pcm;
use super::source::Source;
use super::trim::Trim;
use crate::audio::model::{Description, Encoding, Format, Result, Tags, limits, warning};
use codec::Codec;
pub use failure::unsupported_codec;
use failure::{Marked, attempt, explain, is_end, is_unreadable};

/// Starts again on a file of chunks whose samples turned out to be compressed.
pub fn reopen(mut source: Source, format: Format) -> Result<Opened> {
    if source.length().is_none() {
        return Err(unsupported_codec(format, "compressed, from a pipe"));
    }
    source.go_to(0)?;
    open(source, format)
}

pub fn open(source: Source, format: Format) -> Result<Opened> {
    let (file, packets) = Packets::new(source, format)?;
    Ok((file, Samples::Pcm(Box::new(packets))))
}

pub struct Packets {
    demuxer: Box<dyn FormatReader>,
    codec: Codec,
    pub track: u32,
    pub trim: Trim,
    /// Samples of each channel that were handed out.
    position: u64,
    /// The time at which the next packet should start.
    due: Option<i64>,
    /// Samples that are owed for lost packets, before the one that is held.
    silence: u64,
    held: Option<Packet>,
}

impl Packets {
    pub fn new(source: Source, format: Format) -> Result<(Description, Self)> {
        let stream = MediaSourceStream::new(Box::new(Marked(source)), Default::default());
        let probe = symphonia::default::get_probe();
        let mut demuxer =
            attempt(|| probe.probe(&Hint::new(), stream, Default::default(), Default::default()))
                .map_err(|failure| explain(failure, format))?;
        let (track, codec, mut file) = start_track(&*demuxer, format)?;
        // MP4 has no field for a rate above 65,535 Hz, so Symphonia then gives only a duration.
        let ticks_are_samples = track.time_base == TimeBase::try_from_recip(file.rate);
        let duration = track.duration.filter(|_| ticks_are_samples);
        let samples = track.num_frames.or(duration.map(|ticks| ticks.get()));
        file.samples = samples.filter(|&samples| samples > 0);
        let mut trim = Trim::default();
        if format == Format::Caf {
            // FFmpeg counts a short last packet of ALAC as a whole one.
            file.samples = file.samples.filter(|_| file.encoding == Encoding::Lossy);
            trim.skip = track.delay.unwrap_or(0).into();
            trim.keep = track.padding.and(file.samples);
        }
        let track = track.id;
        if format == Format::Ogg {
            file.tags = comments::read(&mut *demuxer);
        }
        if demuxer.chapters().is_some() {
            file.pass_over("the chapters");
        }
        let packets = Self {
            demuxer,
            codec,
            track,
            trim,
            position: 0,
            due: None,
            silence: 0,
            held: None,
        };
        Ok((file, packets))
    }

    fn next_packet(&mut self, file: &mut Description) -> Result<Option<Packet>> {
        loop {
            match attempt(|| self.demuxer.next_packet()) {
                Ok(Some(packet)) if packet.track_id != self.track => {}
                Ok(packet) => return Ok(packet),
                Err(Failure::ResetRequired) => self.follow_chain(file)?,
                Err(Failure::IoError(error)) if is_unreadable(&error) => return Err(error.into()),
                Err(Failure::IoError(error)) if is_end(&error) => {
                    if file.samples.is_none() {
                        file.warn("the audio is cut off; it is read as far as it goes");
                    }
                    return Ok(None);
                }
                Err(failure) => {
                    file.warn(format!("the file is read as far as its damage ({failure})"));
                    return Ok(None);
                }
            }
        }
    }

    /// One Ogg stream follows another, and the length was that of the first.
    fn follow_chain(&mut self, file: &mut Description) -> Result<()> {
        let (track, codec, next) = start_track(&*self.demuxer, file.format)?;
        file.check_unchanged(next.channels, next.rate, self.position)?;
        (self.track, self.codec, self.due, file.samples) = (track.id, codec, None, None);
        next.warnings.iter().for_each(|warning| file.warn(warning));
        if ![&file.tags, &Tags::default()].contains(&&comments::read(&mut *self.demuxer)) {
            file.warn("several streams follow one another; only the first one's tags are kept");
        }
        Ok(())
    }

    /// Symphonia steps over a damaged page of Ogg without a word, but the packets' times show it.
    fn make_up_for_loss(&mut self, next: &Packet, file: &mut Description) {
        let start = next.pts.get();
        let end = start.saturating_add_unsigned(next.block_dur().get());
        let lost = start.saturating_sub(self.due.replace(end).unwrap_or(start));
        if lost > 0 && lost as u64 <= limits::GAP_SECONDS * u64::from(file.rate) {
            file.warn(warning::DAMAGED_FRAMES);
            self.silence = lost as u64;
        } else if lost > 0 {
            file.warn(warning::LONG_GAP);
        }
    }
}

fn start_track(demuxer: &dyn FormatReader, format: Format) -> Result<(&Track, Codec, Description)> {
    let track = demuxer.default_track(TrackType::Audio);
    let found = track.and_then(|track| Some((track, track.codec_params.as_ref()?.audio()?)));
    let (track, parameters) =
        found.ok_or_else(|| unsupported_codec(format, "no audio of a known codec"))?;
    let (codec, mut file) = Codec::new(parameters, format)?;
    let others = demuxer.tracks().iter().filter(|it| it.id != track.id);
    for other in others {
        match other.codec_params.as_ref().and_then(|codec| codec.audio()) {
            Some(_) => file.warn("the file has several audio tracks, and only one is read"),
            None => file.pass_over("a track that is not audio"),
        }
    }
    Ok((track, codec, file))
}

impl Decode<f64> for Packets {
    fn decode(&mut self, block: &mut Vec<f64>, file: &mut Description) -> Result<()> {
        const SILENT_BLOCK: u64 = 4096;
        block.clear();
        while block.is_empty() {
            if self.silence > 0 {
                let frames = self.silence.min(SILENT_BLOCK);
                block.resize(frames as usize * file.channels, 0.0);
                self.silence -= frames;
            } else if let Some(packet) = self.held.take() {
                if !self.codec.decode(&packet, self.position, block, file)? {
                    file.warn(warning::DAMAGED_FRAMES);
                    block.clear();
                    self.silence = packet.dur.get().min(u16::MAX.into());
                }
                pcm::silence_damage(block, file);
                if let Encoding::Int(_) = file.encoding {
                    file.admit_bits(bits_in_use(block));
                }
            } else if let Some(packet) = self.next_packet(file)? {
                if file.format == Format::Ogg {
                    self.make_up_for_loss(&packet, file);
                }
                self.held = Some(packet);
            } else {
                break;
            }
            self.trim.apply(block, file.channels);
        }
        self.position += (block.len() / file.channels) as u64;
        Ok(())
    }
}

/// A FLAC frame states its own sample size, which Symphonia follows and does not tell.
fn bits_in_use(samples: &[f64]) -> u8 {
    let integers = samples
        .iter()
        .map(|sample| (sample * 2_f64.powi(31)) as i32);
    32 - integers
        .fold(0, |all, integer| all | integer)
        .trailing_zeros() as u8
}
