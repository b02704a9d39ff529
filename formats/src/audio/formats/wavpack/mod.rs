//! WavPack, 1-bit and PCM. The header and the tags are read here, and the audio by `wvunpack`.

mod blocks;
mod program;

use crate::audio::model::{Description, Encoding, Error, Result, limits};
use crate::audio::parts::{Decode, Kind, Opened, Payload, Samples, Source, Word, end_tags, pcm};
use blocks::Block;
use program::Program;

pub fn open(mut source: Source) -> Result<Opened> {
    let (first, mut file) = describe(&mut source)?;
    if let Some(length) = source.length() {
        let end = end_tags::read_from_end(&mut source, length, &mut file)?;
        let own_tags = std::mem::take(&mut file.tags);
        read_last_block(&mut source, end, &mut file)?;
        file.tags.overlay(own_tags);
        source.go_to(0)?;
    } else {
        file.warn("any tags follow the audio, out of a pipe's reach; name the file to keep them");
    }
    let word = Word {
        kind: match (file.encoding, first.sample_bytes()) {
            (Encoding::Float(_), _) => Kind::Float,
            (_, 1) => Kind::Unsigned,
            _ => Kind::Signed,
        },
        bytes: first.sample_bytes(),
        big_endian: false,
    };
    let samples = if file.encoding.is_one_bit() {
        let unpack = |raw, _, channels| Box::new(Payload::new(raw, None, channels)) as _;
        Samples::Bits(Decoder::new(source, word, unpack))
    } else {
        word.encoding(8 * word.bytes as u16)?;
        Samples::Pcm(Decoder::new(source, word, pcm::stream))
    };
    Ok((file, samples))
}

/// Finds the first block of audio. Others may come before it, with a long header in them.
fn describe(source: &mut Source) -> Result<(Block, Description)> {
    let (mut start, mut leading) = (0, Vec::new());
    while start < limits::METADATA_BYTES
        && let Some(block) = Block::parse(&source.look_at(start, blocks::HEADER_BYTES as u64)?)
    {
        let bytes = source.look_at(start, block.bytes)?;
        start += block.bytes;
        if block.starts_frames() {
            let mut file = block.describe(&bytes)?;
            leading.push(bytes);
            (leading.iter()).for_each(|bytes| blocks::read_wrapper(bytes, &mut file));
            return Ok((block, file));
        }
        leading.push(bytes);
    }
    Err(Error::Malformed("it has no block of audio".into()))
}

/// What followed the audio in the file that was packed is in a last block, which ends at `end`.
fn read_last_block(source: &mut Source, end: u64, file: &mut Description) -> Result<()> {
    let reach = end.min(blocks::MOST_BYTES.into());
    let tail = source.look_at(end - reach, reach)?;
    let is_last = |&at: &usize| {
        Block::parse(&tail[at..]).is_some_and(|block| block.bytes == (tail.len() - at) as u64)
    };
    if let Some(start) = (0..tail.len()).rfind(is_last) {
        blocks::read_wrapper(&tail[start..], file);
    }
    Ok(())
}

/// Makes a decoder of raw words in so many channels.
type Unpack<T> = fn(Source, Word, usize) -> Box<dyn Decode<T>>;

struct Decoder<T> {
    /// The blocks, until the program starts on them.
    source: Option<Source>,
    running: Option<(Program, Box<dyn Decode<T>>)>,
    can_seek: bool,
    word: Word,
    unpack: Unpack<T>,
    /// Frames that were given out or skipped.
    position: u64,
}

impl<T> Decoder<T> {
    fn new(source: Source, word: Word, unpack: Unpack<T>) -> Box<Self> {
        Box::new(Self {
            can_seek: source.length().is_some(),
            source: Some(source),
            running: None,
            word,
            unpack,
            position: 0,
        })
    }
}

impl<T> Decode<T> for Decoder<T> {
    fn decode(&mut self, block: &mut Vec<T>, file: &mut Description) -> Result<()> {
        block.clear();
        if let Some(source) = self.source.take() {
            let blindly = source.position() > 0;
            let (program, raw) = Program::start(source, blindly)?;
            self.running = Some((program, (self.unpack)(raw, self.word, file.channels)));
        }
        let Some((program, raw)) = &mut self.running else {
            return Ok(());
        };
        raw.decode(block, file)?;
        self.position += (block.len() / file.channels) as u64;
        if block.is_empty() {
            match program.complaint()? {
                Some(complaint) if self.position == 0 => return Err(Error::Malformed(complaint)),
                Some(complaint) => file.warn(format!("some audio is damaged or lost: {complaint}")),
                None => {}
            }
            self.running = None;
        }
        Ok(())
    }

    fn skip(&mut self, frames: u64, _: &mut Description) -> Result<u64> {
        /// More than a block holds, so that one starts between here and there.
        const WORTH_A_NEW_START: u64 = 1 << 18;
        if !self.can_seek || frames < WORTH_A_NEW_START {
            return Ok(0);
        }
        if let Some((program, _)) = self.running.take() {
            self.source = program.stop();
        }
        let Some(source) = &mut self.source else {
            return Ok(0);
        };
        let (mut start, mut best, mut origin) = (0, (0, 0), None);
        while let Some(block) = Block::parse(&source.look_at(start, blocks::HEADER_BYTES as u64)?) {
            if block.starts_frames() {
                let origin = *origin.get_or_insert(block.first_frame);
                let first = block.first_frame.wrapping_sub(origin);
                if first > self.position.saturating_add(frames) {
                    break;
                }
                best = (start, first);
            }
            start += block.bytes;
        }
        source.go_to(best.0)?;
        let skipped = best.1.checked_sub(self.position).ok_or_else(|| {
            Error::Malformed("its blocks cannot be followed to the place that is asked for".into())
        })?;
        self.position = best.1;
        Ok(skipped)
    }
}
