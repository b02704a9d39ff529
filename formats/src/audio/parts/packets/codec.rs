//! From packets to samples.

use symphonia::core::audio::Channels;
use symphonia::core::codecs::audio::well_known::{
    CODEC_ID_AAC, CODEC_ID_ALAC, CODEC_ID_FLAC, CODEC_ID_OPUS, CODEC_ID_PCM_ALAW,
    CODEC_ID_PCM_F32BE, CODEC_ID_PCM_F32LE, CODEC_ID_PCM_F64BE, CODEC_ID_PCM_F64LE,
    CODEC_ID_PCM_MULAW, CODEC_ID_VORBIS,
};
use symphonia::core::codecs::audio::{AudioCodecParameters, AudioDecoder};
use symphonia::core::packet::Packet;

use super::failure::{attempt, explain, unsupported_codec};
use super::surround::Surround;
use crate::audio::model::{
    Description, Encoding, Error, Format, Reorder, Result, Speaker, speakers,
};
use crate::audio::parts::guard::guarded;

enum Engine {
    Symphonia(Box<dyn AudioDecoder>),
    Surround(Box<Surround>),
}

pub struct Codec {
    engine: Engine,
    reorder: Reorder,
    is_aac: bool,
    /// The channels of the first element in AAC's packets so far.
    aac_channels: Option<usize>,
}

impl Codec {
    /// The decoder, and what it will give.
    pub fn new(parameters: &AudioCodecParameters, format: Format) -> Result<(Self, Description)> {
        let engine = match parameters.codec {
            CODEC_ID_OPUS => return Err(unsupported_codec(format, "Opus")),
            CODEC_ID_VORBIS if parameters.channels.as_ref().map_or(0, Channels::count) > 2 => {
                let codec = guarded(|| Surround::new(parameters.extra_data.as_deref()?)).flatten();
                let broken = || Error::Malformed("the Vorbis headers make no sense".into());
                Engine::Surround(Box::new(codec.ok_or_else(broken)?))
            }
            _ => {
                let mut parameters = parameters.clone();
                // The decoder refuses the sizes that CAF gives, and needs none.
                if matches!(parameters.codec, CODEC_ID_PCM_ALAW | CODEC_ID_PCM_MULAW) {
                    (parameters.bits_per_sample, parameters.bits_per_coded_sample) = (None, None);
                }
                let codecs = symphonia::default::get_codecs();
                attempt(|| codecs.make_audio_decoder(&parameters, &Default::default()))
                    .map(Engine::Symphonia)
                    .map_err(|failure| explain(failure, format))?
            }
        };
        // A codec's own header knows better than its container's.
        let mut file = match &engine {
            Engine::Symphonia(codec) => describe(codec.codec_params(), format)?,
            Engine::Surround(_) => describe(parameters, format)?,
        };
        let mut reorder = Reorder::default();
        if parameters.codec == CODEC_ID_ALAC {
            // Symphonia 0.6 names the channels of 6.1 and 7.1 in another order than it gives them.
            match file.channels {
                7 => file.speakers = speakers::from_mask(0x70f),
                8 => file.speakers = speakers::from_mask(0x6cf),
                _ => {}
            }
            // The surrounds are the back pair, as in CAF and in FFmpeg.
            let sides = [Speaker::SideLeft, Speaker::SideRight];
            let places = speakers::MASK_ORDER.into_iter();
            let places: Vec<_> = places.filter(|place| !sides.contains(place)).collect();
            if let Some(arranged) = speakers::arrange(&file.speakers, &places) {
                (reorder, file.speakers) = arranged;
            }
        }
        let codec = Self {
            engine,
            reorder,
            is_aac: parameters.codec == CODEC_ID_AAC,
            aac_channels: None,
        };
        Ok((codec, file))
    }

    /// Fills an empty `block` from the packet at sample `at`, and tells whether it was sound.
    pub fn decode(
        &mut self,
        packet: &Packet,
        at: u64,
        block: &mut Vec<f64>,
        file: &Description,
    ) -> Result<bool> {
        // An AAC packet starts with the kind of its element: one channel, or a pair.
        if let (true, Some(element @ ..2)) = (self.is_aac, packet.data.first().map(|it| it >> 5)) {
            let channels = usize::from(element) + 1;
            if *self.aac_channels.get_or_insert(channels) != channels {
                file.check_unchanged(channels, file.rate, at)?;
            }
        }
        match &mut self.engine {
            Engine::Surround(codec) => {
                Ok(guarded(|| codec.decode(packet, block)).flatten().is_some())
            }
            Engine::Symphonia(codec) => {
                let Ok(audio) = attempt(|| codec.decode(packet)) else {
                    return Ok(false);
                };
                file.check_unchanged(audio.spec().channels().count(), audio.spec().rate(), at)?;
                audio.copy_to_vec_interleaved(block);
                self.reorder.apply(block);
                Ok(true)
            }
        }
    }
}

fn describe(parameters: &AudioCodecParameters, format: Format) -> Result<Description> {
    let setup = parameters.extra_data.as_deref().unwrap_or_default();
    let is_plain = format == Format::Mp4 && parameters.max_frames_per_packet == Some(1);
    let encoding = match (parameters.codec, parameters.bits_per_sample) {
        (CODEC_ID_ALAC, _) => Encoding::Int(alac_bits(setup)),
        (CODEC_ID_PCM_F32BE | CODEC_ID_PCM_F32LE, _) => Encoding::Float(32),
        (CODEC_ID_PCM_F64BE | CODEC_ID_PCM_F64LE, _) => Encoding::Float(64),
        (CODEC_ID_PCM_ALAW | CODEC_ID_PCM_MULAW, _) => Encoding::Lossy,
        (codec, Some(bits @ 1..=32)) if codec == CODEC_ID_FLAC || is_plain => {
            Encoding::Int(bits as u8)
        }
        _ => Encoding::Lossy,
    };
    let channels = parameters.channels.as_ref().map_or(0, Channels::count);
    let rate = parameters.sample_rate.unwrap_or(0);
    let mut file = Description::new(format, encoding, rate, channels);
    file.check_shape()?;
    if let (Some(Channels::Positioned(places)), 3..) = (&parameters.channels, channels) {
        file.name_speakers(speakers::from_mask(places.bits() as u32));
    }
    // So short a setup does not say whether the packets hold an upper half of the band too.
    if parameters.codec == CODEC_ID_AAC && rate <= 24_000 && setup.len() <= 2 {
        file.warn(format!(
            "AAC at {rate} Hz may be the core of HE-AAC, whose treble is not decoded"
        ));
    }
    Ok(file)
}

/// The sample size in ALAC's setup, which may be wrapped in two atoms.
fn alac_bits(mut setup: &[u8]) -> u8 {
    while let Some(b"frma" | b"alac") = setup.get(4..8) {
        setup = setup.get(12..).unwrap_or_default();
    }
    setup.get(5).map_or(32, |bits| (*bits).clamp(1, 32))
}
