//! What must hold for any bytes that are opened as an audio file.

use std::io::Cursor;

use libfuzzer_sys::Corpus;
use onebit_formats::audio::Format::{Dsdiff, Dsf, Flac, Wav, Wsd};
use onebit_formats::audio::{Description, Encoding, Error, Reader, Reorder, Writer};

/// A few bytes of compressed audio can rightly stand for hours, so reading stops here.
const MOST_VALUES: usize = 1 << 15;

/// A file's description and samples. One of the two kinds of samples is empty.
pub struct Contents {
    pub file: Description,
    pub bits: Vec<u8>,
    pub pcm: Vec<f64>,
}

/// Checks bytes that start in one of these ways, which keeps each target to its own formats.
pub fn check_if(starts: &[&[u8]], bytes: &[u8]) -> Corpus {
    if !starts.iter().any(|start| bytes.starts_with(start)) {
        return Corpus::Reject;
    }
    check(bytes);
    Corpus::Keep
}

/// Reads the bytes as a file and from a pipe, then writes what they held and reads that.
fn check(bytes: &[u8]) {
    // The fuzzer's own hook would abort on a panic that the reader catches.
    onebit_formats::audio::hide_decoder_panics();
    let piped = explained(drain(Reader::from_pipe(Cursor::new(bytes.to_vec()))));
    let Some(found) = explained(read(bytes)) else {
        return;
    };
    let file = &found.file;
    if file.format.is_one_bit() && file.encoding != Encoding::Dst {
        assert!(found.bits.len() <= bytes.len(), "audio was made up");
    }
    // A pipe may give more, since it cannot always tell where the audio ends.
    if let Some(piped) = piped.filter(|piped| piped.file.encoding == file.encoding)
        && file.warnings.is_empty()
        && piped.file.warnings.is_empty()
    {
        assert!(agree(&piped.bits, &found.bits) && agree(&piped.pcm, &found.pcm));
    }
    check_copy(found, bytes.len());
}

fn agree<T: PartialEq>(one: &[T], other: &[T]) -> bool {
    one.starts_with(other) || other.starts_with(one)
}

/// Bytes in memory cannot fail to be read, so an I/O error is damage that was not put into words.
pub(crate) fn explained(outcome: Result<Contents, Error>) -> Option<Contents> {
    assert!(!matches!(outcome, Err(Error::Io(_))), "{:?}", outcome.err());
    outcome.ok()
}

fn read(bytes: &[u8]) -> Result<Contents, Error> {
    drain(Reader::new(Cursor::new(bytes.to_vec())))
}

pub(crate) fn drain(reader: Result<Reader, Error>) -> Result<Contents, Error> {
    let mut reader = reader?;
    let (mut bits, mut pcm) = (Vec::new(), Vec::new());
    let ended = if reader.description().encoding.is_one_bit() {
        gather(&mut bits, |block| reader.read_bits(block))?
    } else {
        gather(&mut pcm, |block| reader.read_pcm(block))?
    };
    let file = reader.description().clone();
    let values = bits.len() + pcm.len();
    assert!(values.is_multiple_of(file.channels));
    assert!(pcm.iter().all(|sample| sample.is_finite()));
    assert!(file.speakers.is_empty() || file.speakers.len() == file.channels);
    if ended {
        let samples_per_value = if bits.is_empty() { 1 } else { 8 };
        let frames = file.samples.unwrap().div_ceil(samples_per_value);
        assert_eq!(frames, (values / file.channels) as u64);
    }
    Ok(Contents { file, bits, pcm })
}

/// Collects blocks, and tells whether they came to an end.
fn gather<T: Copy>(
    all: &mut Vec<T>,
    mut next: impl FnMut(&mut Vec<T>) -> Result<bool, Error>,
) -> Result<bool, Error> {
    let mut block = Vec::new();
    while all.len() < MOST_VALUES {
        if !next(&mut block)? {
            return Ok(true);
        }
        all.extend(&block);
    }
    Ok(false)
}

impl Contents {
    /// The bytes of a file, and the writer's warnings.
    pub fn write(&self) -> Result<(Vec<u8>, Vec<String>), Error> {
        let mut bytes = Cursor::new(Vec::new());
        let mut writer = Writer::new(&mut bytes, &self.file)?;
        if self.file.encoding.is_one_bit() {
            writer.write_bits(&self.bits).unwrap();
        } else {
            writer.write_pcm(&self.pcm).unwrap();
        }
        let warnings = writer.warnings().to_vec();
        writer.finish().unwrap();
        Ok((bytes.into_inner(), warnings))
    }
}

/// Copies the start of the audio without loss, into the format that `choice` picks.
fn check_copy(mut original: Contents, choice: usize) {
    const FRAMES: usize = 200;
    let file = &mut original.file;
    (file.format, file.encoding) = match file.encoding {
        Encoding::Int(bits) => {
            let bits = bits.next_multiple_of(8).max(16);
            ([Wav, Flac][choice % 2], Encoding::Int(bits))
        }
        Encoding::Float(32) => (Wav, Encoding::Float(32)),
        // DoP that is shorter cannot be told from PCM.
        Encoding::OneBit if choice % 4 == 3 && original.bits.len() > 4 * file.channels => {
            (Wav, Encoding::Dop)
        }
        Encoding::OneBit | Encoding::Dop => ([Wsd, Dsf, Dsdiff][choice % 3], Encoding::OneBit),
        _ => return,
    };
    original.bits.truncate(FRAMES * file.channels);
    original.pcm.truncate(FRAMES * file.channels);
    let (bytes, warnings) = match original.write() {
        Ok(written) => written,
        Err(Error::Limit { .. } | Error::Unsupported(_)) => return,
        Err(error) => panic!("{error}"),
    };
    let (copy, file) = (read(&bytes).unwrap(), &original.file);
    // DoP under a header with too few bits is PCM, until the copy's header tells the truth.
    if copy.file.encoding == Encoding::Dop && !file.encoding.is_one_bit() {
        return;
    }
    assert_eq!(
        (copy.file.rate, copy.file.channels),
        (file.rate, file.channels)
    );
    if let Some(reorder) = Reorder::between(&file.speakers, &copy.file.speakers) {
        reorder.apply(&mut original.bits);
        reorder.apply(&mut original.pcm);
    }
    assert!(copy.bits.starts_with(&original.bits));
    assert_eq!(copy.pcm, original.pcm, "{:?}", copy.file);
    assert!(copy.bits.len() <= original.bits.len() + file.channels);
    if warnings.is_empty() {
        assert!(copy.file.marks.len() >= file.marks.len(), "marks were lost");
        // Other text may pass for another encoding, and PCM for DoP.
        let is_doubt = |warning: &String| warning.contains("ID3 text") || warning.contains("DoP");
        assert!(copy.file.warnings.iter().all(is_doubt), "{:?}", copy.file);
        // Formats want ASCII keys, and another may be spelt as one of these.
        let has_plain_keys = file
            .tags
            .iter()
            .all(|(key, _)| key.bytes().all(|byte| matches!(byte, b' '..=b'~')));
        for key in ["title", "artist", "album", "comment"] {
            // Other text may be mended, if it looks like mislabelled UTF-8.
            if has_plain_keys && file.tags.get(key).is_none_or(str::is_ascii) {
                assert_eq!(copy.file.tags.get(key), file.tags.get(key));
            }
        }
    }
}
