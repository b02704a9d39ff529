//! From packets to samples.

use symphonia::core::audio::Channels;
use symphonia::core::codecs::audio::well_known::{CODEC_ID_OPUS, CODEC_ID_VORBIS};
use symphonia::core::codecs::audio::{AudioCodecParameters, AudioDecoder};
use symphonia::core::packet::Packet;

use super::failure::{attempt, explain, unsupported_codec};
use super::surround::Surround;
use crate::audio::model::{Description, Error, Result};
use crate::audio::parts::guard::guarded;

pub enum Codec {
    Symphonia(Box<dyn AudioDecoder>),
    Surround(Box<Surround>),
}

/// The channels and the rate.
pub fn shape(parameters: &AudioCodecParameters) -> (usize, u32) {
    let channels = parameters.channels.as_ref().map_or(0, Channels::count);
    (channels, parameters.sample_rate.unwrap_or(0))
}

/// Audio must keep the shape that its file began with.
fn check_shape((channels, rate): (usize, u32), file: &Description) -> Result<()> {
    if (channels, rate) == (file.channels, file.rate) {
        return Ok(());
    }
    Err(Error::Unsupported(format!(
        "the audio changes from {} channels at {} Hz to {channels} at {rate} Hz; split the file there",
        file.channels, file.rate
    )))
}

impl Codec {
    pub fn new(parameters: &AudioCodecParameters, file: &Description) -> Result<Self> {
        check_shape(shape(parameters), file)?;
        match parameters.codec {
            CODEC_ID_OPUS => Err(unsupported_codec(file.format, "Opus")),
            CODEC_ID_VORBIS if file.channels > 2 => {
                let codec = guarded(|| Surround::new(parameters.extra_data.as_deref()?)).flatten();
                let broken = || Error::Malformed("the Vorbis headers make no sense".into());
                Ok(Self::Surround(Box::new(codec.ok_or_else(broken)?)))
            }
            _ => {
                let codecs = symphonia::default::get_codecs();
                attempt(|| codecs.make_audio_decoder(parameters, &Default::default()))
                    .map(Self::Symphonia)
                    .map_err(|failure| explain(failure, file.format))
            }
        }
    }

    /// Fills an empty `block` from the packet, and tells whether the packet was sound.
    pub fn decode(
        &mut self,
        packet: &Packet,
        block: &mut Vec<f64>,
        file: &Description,
    ) -> Result<bool> {
        match self {
            Self::Surround(codec) => {
                Ok(guarded(|| codec.decode(packet, block)).flatten().is_some())
            }
            Self::Symphonia(codec) => {
                let Ok(audio) = attempt(|| codec.decode(packet)) else {
                    return Ok(false);
                };
                check_shape((audio.spec().channels().count(), audio.spec().rate()), file)?;
                audio.copy_to_vec_interleaved(block);
                Ok(true)
            }
        }
    }
}
