//! The header of a file that goes into a pipe, and so must tell its length first.

use super::formats::{dsf, wav};
use super::model::{Description, Encoding, Error, Format, Result};
use super::parts::{Container, Extent, pipe::Promise};

/// The samples that the header of such a file counts, with their padding. FLAC and the formats
/// with no header count none.
pub(super) fn samples(asked: &Description) -> Option<u64> {
    let grain = match asked.format {
        Format::Flac | Format::Text | Format::Packed => return None,
        format if asked.encoding.is_one_bit() => format.bits_grain(),
        _ => 1,
    };
    asked.samples?.checked_next_multiple_of(grain)
}

/// Settles `container` for the file that was `asked` for.
pub(super) fn settle(container: &dyn Container, asked: &Description) -> Result<Promise> {
    const MOST_SAMPLES: u64 = 1 << 52;
    let Some(samples) = samples(asked).filter(|&samples| samples < MOST_SAMPLES) else {
        let header = container.header(Extent::default());
        let header = match asked.format {
            Format::Wav => wav::without_sizes(header),
            _ if header.is_empty() => header,
            format => {
                return Err(Error::Unsupported(format!(
                    "{format} starts with its length, which the input does not tell; \
                     write a file, or WAV or FLAC"
                )));
            }
        };
        let trailer = Vec::new();
        return Ok(Promise { header, trailer });
    };
    let bytes = match (asked.format, asked.encoding) {
        (Format::Dsf, _) => (samples.div_ceil(8)).next_multiple_of(dsf::BLOCK_BYTES as u64),
        (_, Encoding::Int(bits) | Encoding::Float(bits)) => samples * u64::from(bits / 8),
        (_, Encoding::Dop) => samples / 16 * 3,
        _ => samples / 8,
    };
    let audio = Extent {
        bytes: bytes * asked.channels as u64,
        samples,
        finished: true,
    };
    Ok(Promise {
        header: container.header(audio),
        trailer: container.trailer(audio),
    })
}
