//! Stretches of one file, each of which passes for a file of its own.

use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use onebit_formats::audio::{Description, Error, MarkKind, Reader};

use super::BitQueue;

/// One stretch. Those of a file share its reader, and must be read in their order.
pub struct Excerpt {
    tape: Arc<Mutex<Tape>>,
    range: Range<u64>,
    pub description: Description,
}

struct Tape {
    reader: Reader,
    /// Samples that were read but not handed out, of whichever kind the file has.
    bits: BitQueue,
    pcm: Vec<f64>,
    /// Where those start.
    position: u64,
    has_ended: bool,
    /// How many of the reader's warnings some excerpt has.
    told: usize,
}

/// What it takes to hold samples of one kind.
pub struct Kind<T> {
    /// Only the end of an excerpt may hold a part of this many samples.
    grain: u64,
    read: fn(&mut Tape, &mut Vec<T>) -> Result<bool, Error>,
    take: fn(&mut Tape, u64, &mut Vec<T>),
}

pub const BITS: Kind<u8> = Kind {
    grain: 8,
    read: |tape, block| {
        let has_more = tape.reader.read_bits(block)?;
        tape.bits.push(block);
        tape.bits.truncate(tape.reader.position() - tape.position);
        Ok(has_more)
    },
    take: |tape, samples, block| tape.bits.take(samples, block),
};

pub const PCM: Kind<f64> = Kind {
    grain: 1,
    read: |tape, _| tape.reader.read_pcm(&mut tape.pcm),
    take: |tape, samples, block| {
        let values = samples as usize * tape.reader.description().channels;
        block.splice(.., tape.pcm.drain(..values));
    },
};

impl Excerpt {
    /// One excerpt from each of these rising places to the next. `u64::MAX` is the file's end.
    pub fn between(mut reader: Reader, places: &[u64]) -> Result<Vec<Self>, Error> {
        let position = reader.skip(places.first().copied().unwrap_or(0))?;
        let whole = reader.description().clone();
        let tape = Arc::new(Mutex::new(Tape {
            reader,
            bits: BitQueue::new(whole.channels),
            pcm: Vec::new(),
            position,
            has_ended: false,
            told: whole.warnings.len(),
        }));
        let excerpt = |(index, pair): (usize, &[u64])| {
            let mut description = describe(&whole, pair[0]..pair[1]);
            description.warnings.retain(|_| index == 0);
            Self {
                tape: Arc::clone(&tape),
                range: pair[0]..pair[1],
                description,
            }
        };
        Ok(places.windows(2).enumerate().map(excerpt).collect())
    }

    /// As [`Reader::read_bits`] or [`Reader::read_pcm`].
    pub fn read<T>(&mut self, kind: &Kind<T>, block: &mut Vec<T>) -> Result<bool, Error> {
        let tape = &mut *self.tape.lock().unwrap_or_else(PoisonError::into_inner);
        let Range { start, end } = self.range;
        let mut has_more = false;
        while !has_more && tape.position < end {
            let held = tape.reader.position() - tape.position;
            let is_early = tape.position < start;
            let wanted = if is_early { start } else { end } - tape.position;
            let count = match held >= wanted || tape.has_ended {
                true => held.min(wanted),
                false => held - held % kind.grain,
            };
            if count > 0 {
                (kind.take)(tape, count, block);
                tape.position += count;
                has_more = !is_early;
            } else if tape.has_ended {
                break;
            } else {
                tape.has_ended = !(kind.read)(tape, block)?;
            }
        }
        let warnings = &tape.reader.description().warnings[tape.told..];
        self.description.warnings.extend_from_slice(warnings);
        tape.told += warnings.len();
        if has_more {
            return Ok(true);
        }
        block.clear();
        let seconds = tape.position as f64 / f64::from(self.description.rate);
        let early_end = |what| format!("the audio ends at {seconds:.3} s, before {what}");
        if tape.position <= start && start > 0 && start < end {
            return Err(Error::Unsupported(early_end("the start that is asked for")));
        } else if tape.position < end && end < u64::MAX {
            let warning = early_end("the end that is asked for");
            self.description.warnings.push(warning);
        }
        self.description.samples = Some(tape.position.saturating_sub(start));
        Ok(false)
    }
}

fn describe(whole: &Description, Range { start, end }: Range<u64>) -> Description {
    let mut part = whole.clone();
    part.samples = whole.samples.map(|all| all.min(end).saturating_sub(start));
    part.time_reference = whole.time_reference.map(|time| time.saturating_add(start));
    // A stop belongs to the audio before it.
    part.marks.retain(|mark| match mark.kind {
        MarkKind::TrackStop => (start + 1..=end).contains(&mark.sample),
        _ => (start..end).contains(&mark.sample),
    });
    part.marks.iter_mut().for_each(|mark| mark.sample -= start);
    part
}
