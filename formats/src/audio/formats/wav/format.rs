//! The `fmt ` chunk, plain and extensible.

use crate::audio::model::{Description, Encoding, Format, Result, speakers};
use crate::audio::parts::{Dialect, Fields, Kind, Word};

const INTEGER: u16 = 1;
const FLOAT: u16 = 3;
const EXTENSIBLE: u16 = 0xfffe;
/// What follows the plain format tag in an extensible file's GUID.
const GUID_TAIL: [u8; 14] = [0, 0, 0, 0, 0x10, 0, 0x80, 0, 0, 0xaa, 0, 0x38, 0x9b, 0x71];

/// Describes uncompressed PCM; gives nothing for any other codec.
pub fn read(body: &[u8], dialect: Dialect) -> Result<Option<(Description, Word)>> {
    let mut fields = Fields::new("fmt chunk", body);
    let short = |fields: &mut Fields| dialect.number::<2>(fields).map(|it| it as u16);
    let mut tag = short(&mut fields)?;
    let channels = usize::from(short(&mut fields)?);
    let rate = dialect.number::<4>(&mut fields)?;
    let _bytes_per_second = fields.bytes(4)?;
    let frame_bytes = usize::from(short(&mut fields)?);
    let mut bits = short(&mut fields)?;
    let mut bytes = usize::from(bits.div_ceil(8));

    let mut file = Description::new(Format::Wav, Encoding::Lossy, rate, channels);
    file.check_shape()?;
    if tag == EXTENSIBLE {
        let _extension_bytes = fields.bytes(2)?;
        let valid_bits = short(&mut fields)?;
        if (1..bits).contains(&valid_bits) {
            bits = valid_bits;
        }
        file.name_speakers(speakers::from_mask(dialect.number::<4>(&mut fields)?));
        // In RIFX the tag stands in either half of the GUID's first word.
        tag = short(&mut fields)? | short(&mut fields).unwrap_or(0);
    }
    // A plain header can show 24 bits in 4 bytes only by its frame size.
    if frame_bytes.is_multiple_of(channels) && (bytes..=4).contains(&(frame_bytes / channels)) {
        bytes = frame_bytes / channels;
    }
    let kind = match tag {
        INTEGER if bytes == 1 => Kind::Unsigned,
        INTEGER => Kind::Signed,
        FLOAT => Kind::Float,
        _ => return Ok(None),
    };
    let word = Word {
        kind,
        bytes,
        big_endian: dialect == Dialect::Iff,
    };
    file.encoding = word.encoding(bits)?;
    if frame_bytes != bytes * channels {
        file.warn(format!(
            "the header gives a frame {frame_bytes} bytes, not {}",
            bytes * channels
        ));
    }
    Ok(Some((file, word)))
}

pub fn is_float(file: &Description) -> bool {
    matches!(file.encoding, Encoding::Float(_))
}

fn bits(file: &Description) -> u16 {
    match file.encoding {
        Encoding::Int(bits) => bits.into(),
        _ => 32,
    }
}

pub fn frame_bytes(file: &Description) -> u16 {
    file.channels as u16 * bits(file) / 8
}

/// Plain for mono and stereo, which every program reads; extensible to name other speakers.
pub fn write(file: &Description) -> Vec<u8> {
    let tag = if is_float(file) { FLOAT } else { INTEGER };
    let is_plain = file.channels <= 2 && file.speakers == speakers::usual(file.channels);
    let mut body = Vec::new();
    body.extend(if is_plain { tag } else { EXTENSIBLE }.to_le_bytes());
    body.extend((file.channels as u16).to_le_bytes());
    body.extend(file.rate.to_le_bytes());
    body.extend((file.rate * u32::from(frame_bytes(file))).to_le_bytes());
    body.extend(frame_bytes(file).to_le_bytes());
    body.extend(bits(file).to_le_bytes());
    if !is_plain {
        let mask = speakers::to_mask(&file.speakers).to_le_bytes();
        let extension = [
            &bits(file).to_le_bytes()[..],
            &mask,
            &tag.to_le_bytes(),
            &GUID_TAIL,
        ]
        .concat();
        body.extend((extension.len() as u16).to_le_bytes());
        body.extend(extension);
    } else if is_float(file) {
        body.extend(0u16.to_le_bytes());
    }
    body
}
