//! The walk over a file of chunks, which WAV, AIFF, CAF and DSDIFF share.

mod dialect;

use super::source::Source;
use crate::audio::model::{Description, Error, Result, limits, warning};

pub use dialect::{Dialect, Id};

/// The size of the audio, as a header gives it.
pub enum Claim {
    /// To be believed, as far as the file goes.
    Exactly(u64),
    /// From a writer that could not go back or did not finish: the audio may run to the end.
    AtLeast(u64),
}

impl Claim {
    /// Knows the sizes that programs write when their output is a pipe.
    pub fn from_size(size: u64) -> Self {
        match size {
            0 | 0x7f00_0000..=0x7f00_0008 | 0x7fff_e000..=0x8000_0000 => Self::AtLeast(size),
            0xffff_ff00..=0xffff_ffff | 0x7fff_ffff_ffff_ff00.. => Self::AtLeast(size),
            _ => Self::Exactly(size),
        }
    }
}

/// Chunks that only fill space, or say what the audio itself says.
const NEEDLESS: [&Id; 13] = [
    b"JUNK", b"junk", b"PAD ", b"FLLR", b"free", b"fact", b"PEAK", b"peak", b"levl", b"FVER",
    b"DSTI", b"kuki", b"pakt",
];

/// What a format wants from its file.
pub struct Outline {
    pub dialect: Dialect,
    /// The chunks that may hold the audio.
    pub audio: &'static [&'static Id],
    /// The chunks whose bodies are wanted.
    pub wanted: &'static [&'static Id],
    /// The audio's size, from its chunk's size and the chunks before it.
    pub claim: fn(u64, &Chunks) -> Claim,
}

/// The wanted chunks of a file, and where its audio is.
#[derive(Default)]
pub struct Chunks {
    /// The form type: `WAVE`, `AIFC` and so on.
    pub form: Id,
    bodies: Vec<(Id, Vec<u8>)>,
    pub audio_id: Id,
    /// Unknown only in a pipe.
    pub audio_size: Option<u64>,
    warnings: Vec<String>,
    unread: Vec<Id>,
}

impl Chunks {
    /// Walks a file, or a pipe as far as its audio, and leaves `source` at the start of the audio.
    pub fn read(source: &mut Source, outline: &Outline) -> Result<Self> {
        let header_bytes = outline.dialect.header_bytes();
        let mut chunks = Self::default();
        chunks.read_form(source, outline.dialect)?;
        let mut audio_start = None;
        for count in 0.. {
            limits::check("the number of chunks", count, limits::CHUNKS)?;
            let header = outline.dialect.parse_header(source.peek(header_bytes)?);
            let start = source.position() + header_bytes as u64;
            let left = source
                .length()
                .map_or(u64::MAX, |end| end.saturating_sub(start));
            let Some((id, mut size)) = header else { break };
            let is_audio = audio_start.is_none() && outline.audio.contains(&&id);
            if size > left && !is_audio {
                break;
            }
            source.go_to(start)?;
            if is_audio {
                (audio_start, chunks.audio_id) = (Some(start), id);
                chunks.audio_size = chunks.measure_audio(source, outline, size)?;
                match (source.length(), chunks.audio_size) {
                    (Some(_), Some(measured)) => size = measured,
                    _ => return Ok(chunks),
                }
            } else if outline.wanted.contains(&&id) {
                chunks.keep(id, size, source)?;
            } else if outline.audio.contains(&&id) || [b"RIFF", b"FORM", b"FRM8"].contains(&&id) {
                chunks.warnings.push(format!(
                    "more audio follows at byte {}, and is not read; split the file there",
                    start - header_bytes as u64
                ));
            } else if !NEEDLESS.contains(&&id) {
                chunks.unread.push(id);
            }
            source.go_to(start.saturating_add(size))?;
            skip_pad(source, outline.dialect, size)?;
        }
        let (Some(start), Some(end)) = (audio_start, source.length()) else {
            let (name, at) = (outline.audio[0].escape_ascii(), source.position());
            return Err(Error::Malformed(format!(
                "the chunks end at byte {at}, and none of them is the \"{name}\" chunk of audio"
            )));
        };
        if source.position() < end {
            chunks
                .warnings
                .push(warning::stray_bytes(end - source.position()));
        }
        source.go_to(start)?;
        Ok(chunks)
    }

    /// Tells `file` what the walk met.
    pub fn report(&self, file: &mut Description) {
        self.warnings.iter().for_each(|warning| file.warn(warning));
        for id in &self.unread {
            file.pass_over(format!("the \"{}\" chunk", id.escape_ascii()));
        }
    }

    /// The bodies of the chunks with an ID3 tag.
    pub fn id3_tags(&self) -> impl Iterator<Item = &[u8]> {
        self.all(*b"id3 ").chain(self.all(*b"ID3 "))
    }

    /// The body of the first chunk of that name.
    pub fn get(&self, id: &Id) -> Option<&[u8]> {
        self.all(*id).next()
    }

    pub fn all(&self, id: Id) -> impl Iterator<Item = &[u8]> {
        let named = self.bodies.iter().filter(move |(name, _)| *name == id);
        named.map(|(_, body)| body.as_slice())
    }

    pub fn require(&self, id: &Id) -> Result<&[u8]> {
        let missing = || format!("the \"{}\" chunk is missing", id.escape_ascii());
        self.get(id).ok_or_else(|| Error::Malformed(missing()))
    }

    fn read_form(&mut self, source: &mut Source, dialect: Dialect) -> Result<()> {
        let form_bytes = match dialect {
            // It has a version in place of a size and a form.
            Dialect::Caf => return Ok(source.go_to(8)?),
            Dialect::Wave64 => 16,
            _ => 4,
        };
        let header = source.up_to(dialect.header_bytes() as u64 + form_bytes)?;
        let (Some((_, size)), Some(form)) = (
            dialect.parse_header(&header),
            header
                .get(dialect.header_bytes()..)
                .and_then(<[u8]>::first_chunk),
        ) else {
            return Err(Error::Malformed("the header is cut short".into()));
        };
        self.form = *form;
        if let (Claim::Exactly(size), Some(length)) = (Claim::from_size(size), source.length()) {
            let claimed = size + dialect.header_bytes() as u64;
            if claimed != length && claimed + dialect.pad(size) != length {
                self.warnings.push(warning::wrong_size(claimed, length));
            }
        }
        Ok(())
    }

    fn keep(&mut self, id: Id, size: u64, source: &mut Source) -> Result<()> {
        let kept: usize = self.bodies.iter().map(|(_, body)| body.len()).sum();
        if size > limits::METADATA_BYTES - kept as u64 {
            self.warnings.push(warning::too_much_metadata(size));
        } else {
            self.bodies.push((id, source.up_to(size)?));
        }
        Ok(())
    }

    /// How many bytes of audio there really are. `source` is at their start.
    fn measure_audio(
        &mut self,
        source: &mut Source,
        outline: &Outline,
        size: u64,
    ) -> Result<Option<u64>> {
        let claim = (outline.claim)(size, self);
        let Some(end) = source.length() else {
            return Ok(match claim {
                Claim::Exactly(size) => Some(size),
                Claim::AtLeast(_) => None,
            });
        };
        let start = source.position();
        let left = end - start;
        let size = match claim {
            Claim::Exactly(size) if size > left => {
                self.warnings.push(warning::cut_off(left, size, "bytes"));
                left
            }
            // A plain WAV or AIFF past 4 GiB keeps only the low 32 bits of its size.
            Claim::Exactly(size)
                if left - size > u32::MAX.into() && outline.dialect.header_bytes() == 8 =>
            {
                let whole = size + ((left - size) >> 32 << 32);
                self.warnings.push(format!(
                    "the audio's size has wrapped past 4 GiB to {size}; all {whole} bytes are read"
                ));
                whole
            }
            Claim::Exactly(size) => size,
            Claim::AtLeast(size)
                if size <= left && ends_at(source, outline.dialect, start, size)? =>
            {
                size
            }
            // CAF allows that.
            Claim::AtLeast(u64::MAX) if outline.dialect == Dialect::Caf => left,
            Claim::AtLeast(_) => {
                self.warnings.push(
                    "the header was never given the audio's final size; it is read to the file's end".into(),
                );
                left
            }
        };
        Ok(Some(size))
    }
}

/// Whether a chunk, or the file's end, follows a body of `size` bytes at `start`.
fn ends_at(source: &mut Source, dialect: Dialect, start: u64, size: u64) -> Result<bool> {
    source.go_to(start + size)?;
    skip_pad(source, dialect, size)?;
    let left = source.length().unwrap_or(0) - source.position();
    let next = dialect.parse_header(source.peek(dialect.header_bytes())?);
    Ok(left == 0 || next.is_some_and(|(_, size)| size < left.min(limits::METADATA_BYTES)))
}

/// Steps over the pad after a body, unless the writer left it out.
fn skip_pad(source: &mut Source, dialect: Dialect, size: u64) -> Result<()> {
    let pad = dialect.pad(size);
    if pad > 0 {
        let next = dialect.parse_header(source.peek(dialect.header_bytes())?);
        if next.is_none_or(|(id, _)| id[0] == b' ') {
            source.up_to(pad)?;
        }
    }
    Ok(())
}
