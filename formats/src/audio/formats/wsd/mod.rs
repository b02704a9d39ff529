//! WSD: a header of 128 bytes, fixed fields of text, and byte-interleaved bits.

mod date;
mod header;
mod text;

use crate::audio::model::{Description, Error, Result, warning};
use crate::audio::parts::{Container, Extent, Opened, Payload, Samples, Source};
pub use header::speaker_order;
use header::{DATA_START, Header, TEXT_START};

pub fn open(mut source: Source) -> Result<Opened> {
    let header = Header::parse(&source.up_to(TEXT_START.into())?)?;
    let mut file = header.describe();
    file.check_shape()?;

    let (text_start, data_start) = header.pointers(&mut file);
    source.go_to(text_start)?;
    let text_bytes = (data_start - text_start).min((DATA_START - TEXT_START).into());
    text::read(&source.up_to(text_bytes)?, &mut file);
    source.go_to(data_start)?;
    if source.position() < data_start {
        return Err(Error::Malformed(format!(
            "the file ends at byte {}, but its audio should start at byte {data_start}",
            source.position()
        )));
    }

    let size = stream_size(&mut source, header.file_size, &mut file)?;
    let payload = Payload::new(source, size, file.channels);
    if let Some(cycles) = payload.frames(&mut file) {
        file.samples = Some(8 * cycles);
        header.check_length(cycles, &mut file);
    } else {
        let stream_bytes = header.file_size.saturating_sub(data_start);
        file.samples = (stream_bytes / file.channels as u64)
            .checked_mul(8)
            .filter(|&samples| samples > 0);
    }
    Ok((file, Samples::Bits(Box::new(payload))))
}

/// The stream has no size of its own, and File_SZ is often wrong or out of date. So the stream
/// runs to the file's end, unless what follows File_SZ is plainly not audio.
fn stream_size(source: &mut Source, claimed: u64, file: &mut Description) -> Result<Option<u64>> {
    const SHORTEST_UNCOUNTED_AUDIO: u64 = 1024;
    let start = source.position();
    let Some(length) = source.length() else {
        return Ok(None);
    };
    if claimed > length {
        file.warn(warning::cut_off(length - start, claimed - start, "bytes"));
    } else if claimed < length {
        source.go_to(claimed)?;
        let next = source.peek(16)?;
        let is_foreign =
            next.starts_with(b"ID3") || next.starts_with(b"APETAGEX") || next == [0; 16];
        source.go_to(start)?;
        let ends_well =
            claimed > start && (claimed - start).is_multiple_of(2 * file.channels as u64);
        if ends_well && (is_foreign || length - claimed < SHORTEST_UNCOUNTED_AUDIO) {
            file.warn(warning::stray_bytes(length - claimed));
            return Ok(Some(claimed - start));
        }
        file.warn(warning::wrong_size(claimed, length));
    }
    Ok(Some(length - start))
}

struct Wsd {
    header: Header,
    text: Vec<u8>,
}

pub fn container(file: &mut Description) -> Box<dyn Container> {
    Box::new(Wsd {
        header: Header::new(file),
        text: text::write(file),
    })
}

impl Container for Wsd {
    fn header(&self, audio: Extent) -> Vec<u8> {
        [&self.header.with_length(audio).to_bytes()[..], &self.text].concat()
    }
}
