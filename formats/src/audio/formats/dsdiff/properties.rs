//! The `PROP` chunk: the rate, the channels and the start time.

use crate::audio::model::Speaker::*;
use crate::audio::model::{Description, Encoding, Error, Format, Result, Speaker};
use crate::audio::parts::{Dialect::Iff64, Fields, Id, id3};

pub const SPEAKER_ORDER: [Speaker; 6] =
    [FrontLeft, FrontRight, FrontCentre, Lfe, BackLeft, BackRight];
const SURROUND_IDS: [Id; 6] = [*b"MLFT", *b"MRGT", *b"C   ", *b"LFE ", *b"LS  ", *b"RS  "];
const STEREO_IDS: [Id; 2] = [*b"SLFT", *b"SRGT"];

pub fn read(body: &[u8]) -> Result<Description> {
    let nested = body.strip_prefix(b"SND ").unwrap_or_default();
    let find = |id: &Id| {
        Iff64
            .nested(nested)
            .find(|(name, _)| name == id)
            .map(|(_, body)| body)
    };
    let require = |id: &Id| {
        let missing = || format!("the PROP chunk has no \"{}\" chunk", id.escape_ascii());
        find(id).ok_or_else(|| Error::Malformed(missing()))
    };
    let rate = u32::from_be_bytes(Fields::new("FS chunk", require(b"FS  ")?).next()?);
    let mut channel_list = Fields::new("CHNL chunk", require(b"CHNL")?);
    let channels = u16::from_be_bytes(channel_list.next()?).into();
    let mut file = Description::new(Format::Dsdiff, Encoding::OneBit, rate, channels);
    file.check_shape()?;

    let named = channel_list.rest().as_chunks().0.iter().map(|id: &Id| {
        let place = |ids: &[Id]| ids.iter().position(|known| known == id);
        Some(SPEAKER_ORDER[place(&STEREO_IDS).or(place(&SURROUND_IDS))?])
    });
    file.name_speakers(named.collect::<Option<_>>().unwrap_or_default());
    if let Some(&time) = find(b"ABSS").and_then(<[u8]>::first_chunk) {
        file.time_reference = Some(read_time(time, rate)).filter(|&samples| samples > 0);
    }
    // Some taggers put their tag here.
    if let Some(tag) = find(b"ID3 ") {
        id3::read(tag, &mut file.tags, &mut file.warnings);
    }
    Ok(file)
}

/// Samples, from hours, minutes, seconds and samples.
pub fn read_time([h0, h1, minutes, seconds, samples @ ..]: [u8; 8], rate: u32) -> u64 {
    let minutes = u64::from(u16::from_be_bytes([h0, h1])) * 60 + u64::from(minutes);
    (minutes * 60 + u64::from(seconds)) * u64::from(rate) + u64::from(u32::from_be_bytes(samples))
}

pub fn write_time(time: u64, rate: u32) -> Vec<u8> {
    let (seconds, samples) = (time / u64::from(rate), time % u64::from(rate));
    let [h0, h1] = u16::try_from(seconds / 3600)
        .unwrap_or(u16::MAX)
        .to_be_bytes();
    let clock = [h0, h1, (seconds / 60 % 60) as u8, (seconds % 60) as u8];
    [clock, (samples as u32).to_be_bytes()].concat()
}

pub fn write(file: &Description) -> Vec<u8> {
    let mut channels = (file.channels as u16).to_be_bytes().to_vec();
    for channel in 0..file.channels {
        let speaker = file.speakers.get(channel);
        match SPEAKER_ORDER
            .iter()
            .position(|place| Some(place) == speaker)
        {
            Some(place) if file.speakers == [FrontLeft, FrontRight] => {
                channels.extend(STEREO_IDS[place])
            }
            Some(place) => channels.extend(SURROUND_IDS[place]),
            None => channels.extend(format!("C{channel:03}").bytes()),
        }
    }
    let mut body = b"SND ".to_vec();
    body.extend(Iff64.chunk(b"FS  ", &file.rate.to_be_bytes()));
    body.extend(Iff64.chunk(b"CHNL", &channels));
    body.extend(Iff64.chunk(b"CMPR", b"DSD \x0enot compressed\0"));
    if let Some(start) = file.time_reference {
        body.extend(Iff64.chunk(b"ABSS", &write_time(start, file.rate)));
    }
    body
}
