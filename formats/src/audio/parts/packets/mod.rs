//! MP3, Ogg, and the rarer codecs of WAV and AIFF, through Symphonia.

mod codec;
mod failure;
mod surround;

use symphonia::core::audio::Channels;
use symphonia::core::codecs::audio::AudioCodecParameters;
use symphonia::core::codecs::audio::well_known::CODEC_ID_FLAC;
use symphonia::core::errors::Error as Failure;
use symphonia::core::formats::probe::Hint;
use symphonia::core::formats::{FormatReader, Track, TrackType};
use symphonia::core::io::MediaSourceStream;
use symphonia::core::meta::{RawValue, StandardVisualKey};

use super::decode::{Decode, Opened, Samples};
use super::pcm;
use super::source::Source;
use crate::audio::model::{Description, Encoding, Format, Result, Tags, speakers, warning};
use codec::Codec;
use failure::{Marked, attempt, explain, is_end, is_unreadable, unsupported_codec};

/// Whether the sync word of an MPEG Layer III frame comes first, but for zeros left by a tagger.
pub fn looks_like_mp3(start: &[u8]) -> bool {
    let zeros = start.iter().take_while(|&&byte| byte == 0).count();
    matches!(start[zeros..], [0xff, second, ..] if second & 0xe6 == 0xe2)
}

/// Starts again on a WAV or AIFF file whose samples turned out to be compressed.
pub fn reopen(mut source: Source, format: Format) -> Result<Opened> {
    if source.length().is_none() {
        return Err(unsupported_codec(format, "compressed, from a pipe"));
    }
    source.go_to(0)?;
    let (mut file, samples) = open(source, format)?;
    file.tags = Tags::default();
    Ok((file, samples))
}

pub fn open(source: Source, format: Format) -> Result<Opened> {
    let stream = MediaSourceStream::new(Box::new(Marked(source)), Default::default());
    let probe = symphonia::default::get_probe();
    let mut demuxer =
        attempt(|| probe.probe(&Hint::new(), stream, Default::default(), Default::default()))
            .map_err(|failure| explain(failure, format))?;
    let (track, parameters) = audio_track(&*demuxer, format)?;
    let mut file = describe(track, parameters, format)?;
    let (track, decoder) = (track.id, Codec::new(parameters, &file)?);
    read_tags(&mut *demuxer, &mut file.tags);
    Ok((
        file,
        Samples::Pcm(Box::new(Packets {
            demuxer,
            decoder,
            track,
        })),
    ))
}

fn audio_track(
    demuxer: &dyn FormatReader,
    format: Format,
) -> Result<(&Track, &AudioCodecParameters)> {
    let track = demuxer.default_track(TrackType::Audio);
    let found = track.and_then(|track| Some((track, track.codec_params.as_ref()?.audio()?)));
    found.ok_or_else(|| unsupported_codec(format, "no audio of a known codec"))
}

fn describe(
    track: &Track,
    parameters: &AudioCodecParameters,
    format: Format,
) -> Result<Description> {
    let encoding = match parameters.bits_per_sample {
        Some(bits) if parameters.codec == CODEC_ID_FLAC => Encoding::Int(bits as u8),
        _ => Encoding::Lossy,
    };
    let (channels, rate) = codec::shape(parameters);
    let mut file = Description::new(format, encoding, rate, channels);
    file.check_shape()?;
    if let (Some(Channels::Positioned(places)), 3..) = (&parameters.channels, channels) {
        file.name_speakers(speakers::from_mask(places.bits() as u32));
    }
    // Without an encoder's header, the length of an MP3 is a guess from its first bit rates.
    file.samples = track
        .num_frames
        .filter(|_| format != Format::Mp3 || track.delay.is_some());
    Ok(file)
}

/// Vorbis comments, APE and ID3v1, whose own keys are ours but for their case.
fn read_tags(demuxer: &mut dyn FormatReader, tags: &mut Tags) {
    let mut log = demuxer.metadata();
    while let Some(revision) = log.current() {
        let mut found = Tags::default();
        let of_tracks = revision.per_track.iter().map(|track| &track.metadata);
        for container in std::iter::once(&revision.media).chain(of_tracks) {
            for tag in &container.tags {
                if !matches!(tag.raw.value, RawValue::Binary(_)) {
                    found.add(&tag.raw.key, &tag.raw.value.to_string());
                }
            }
            for picture in &container.visuals {
                let is_front = picture.usage == Some(StandardVisualKey::FrontCover);
                let media_type = picture.media_type.as_deref().unwrap_or_default();
                found.offer_picture(is_front, media_type, &picture.data);
            }
        }
        // That is how ID3v1 says that it has no track number.
        if found.get("tracknumber") == Some("0") {
            found.set("tracknumber", "");
        }
        tags.overlay(found);
        if log.pop().is_none() {
            break;
        }
    }
}

struct Packets {
    demuxer: Box<dyn FormatReader>,
    decoder: Codec,
    track: u32,
}

impl Decode<f64> for Packets {
    fn decode(&mut self, block: &mut Vec<f64>, file: &mut Description) -> Result<()> {
        block.clear();
        while block.is_empty() {
            let packet = match attempt(|| self.demuxer.next_packet()) {
                Ok(Some(packet)) if packet.track_id == self.track => packet,
                Ok(Some(_)) => continue,
                Ok(None) => break,
                // One Ogg stream follows another, and the length was that of the first.
                Err(Failure::ResetRequired) => {
                    file.samples = None;
                    let (track, parameters) = audio_track(&*self.demuxer, file.format)?;
                    (self.track, self.decoder) = (track.id, Codec::new(parameters, file)?);
                    continue;
                }
                Err(Failure::IoError(error)) if is_unreadable(&error) => return Err(error.into()),
                Err(Failure::IoError(error)) if is_end(&error) => break,
                Err(failure) => {
                    file.warn(format!("the file is read as far as its damage ({failure})"));
                    break;
                }
            };
            if self.decoder.decode(&packet, block, file)? {
                pcm::silence_damage(block, file);
                if let Encoding::Int(_) = file.encoding {
                    file.admit_bits(bits_in_use(block));
                }
            } else {
                file.warn(warning::DAMAGED_FRAMES);
                block.clear();
                let frames = packet.dur.get().min(u16::MAX.into());
                block.resize(frames as usize * file.channels, 0.0);
            }
        }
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
