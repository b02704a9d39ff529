//! FLAC. `flac-codec` encodes it. The decoder is our own: Symphonia's stops at 655 kHz and at
//! 31-bit stereo, and that of `flac-codec` cannot go on after a damaged frame.

mod encoder;
mod frame;
mod marks;
mod metadata;
mod seek;
mod subframe;

use std::io::Read;

use crate::audio::model::{Description, Error, Result, limits, warning};
use crate::audio::parts::{Decode, Opened, Samples, Source};
pub use encoder::Encoder;
use frame::Header;
use metadata::StreamInfo;

const READ_BYTES: usize = 128 << 10;
/// How much longer than its plain samples a frame may be. Only a very poor encoder exceeds them.
const MOST_GROWTH: usize = 8;

pub fn open(mut source: Source) -> Result<Opened> {
    let (file, stream) = metadata::read(&mut source)?;
    let decoder = Decoder {
        source,
        stream,
        buffer: Vec::new(),
        start: 0,
        planes: Vec::new(),
        held: None,
        position: file.samples.map(|_| 0),
        total: file.samples,
        silence: 0,
        handed_out: 0,
    };
    Ok((file, Samples::Pcm(Box::new(decoder))))
}

struct Decoder {
    source: Source,
    stream: StreamInfo,
    /// Bytes of the file, unread from `start` on.
    buffer: Vec<u8>,
    start: usize,
    /// A decoded frame that is not yet handed out.
    held: Option<Header>,
    planes: Vec<i64>,
    /// The sample that the next frame should start with. A live stream may start anywhere.
    position: Option<u64>,
    /// The samples that the header counts.
    total: Option<u64>,
    /// Samples that are owed for lost frames, before the one that is held.
    silence: u64,
    handed_out: u64,
}

impl Decoder {
    /// Makes sure of `count` unread bytes, and tells whether the file had them.
    fn fill(&mut self, count: usize) -> Result<bool> {
        if self.buffer.len() - self.start < count && !self.source.peek(1)?.is_empty() {
            self.buffer.drain(..std::mem::take(&mut self.start));
            let wanted = (count + READ_BYTES) as u64;
            self.source
                .by_ref()
                .take(wanted)
                .read_to_end(&mut self.buffer)?;
        }
        Ok(self.buffer.len() - self.start >= count)
    }

    /// Decodes the next sound frame, stepping over whatever comes before it.
    fn next_frame(&mut self, file: &mut Description) -> Result<Option<Header>> {
        let (mut skipped, mut damaged) = (0, 0);
        while self.fill(frame::LONGEST_HEADER)? || self.start < self.buffer.len() {
            if self.buffer[self.start..].starts_with(b"fLaC") {
                self.follow_next_stream(file)?;
            }
            if let Some(header) = Header::parse(&self.buffer[self.start..], &self.stream) {
                for reach in [1, MOST_GROWTH].map(|growth| growth * header.plain_length()) {
                    self.fill(reach)?;
                    if let Some(length) =
                        header.decode(&self.buffer[self.start..], &mut self.planes)
                    {
                        self.start += length;
                        file.check_unchanged(header.channels, header.rate, self.handed_out)?;
                        // Whole frames may be missing too. A file that was cut out starts anywhere.
                        let has_jumped =
                            self.handed_out > 0 && self.position < Some(header.first_sample);
                        if skipped > 0 || has_jumped {
                            self.make_up_for_loss(&header, file);
                        }
                        self.position = Some(header.first_sample + header.samples as u64);
                        return Ok(Some(header));
                    }
                }
                damaged += 1;
                if damaged > limits::DAMAGED_FRAMES {
                    let what = format!(
                        "more than {} frames in a row cannot be decoded",
                        limits::DAMAGED_FRAMES
                    );
                    return Err(Error::Malformed(what));
                }
            }
            self.start += 1;
            skipped += 1;
        }
        if skipped > 0 {
            file.warn(warning::stray_bytes(skipped));
        }
        Ok(None)
    }

    /// Where files were joined, the frames may lean on the second one's header.
    fn follow_next_stream(&mut self, file: &mut Description) -> Result<()> {
        self.fill(42)?;
        if let [_, _, _, _, 0 | 0x80, 0, 0, 34, body @ ..] = &self.buffer[self.start..]
            && let Ok((next, stream)) = metadata::read_stream_info(body)
        {
            file.check_unchanged(next.channels, next.rate, self.handed_out)?;
            (self.stream, self.position) = (stream, None);
        }
        Ok(())
    }

    fn make_up_for_loss(&mut self, next: &Header, file: &mut Description) {
        let lost = next
            .first_sample
            .saturating_sub(self.position.unwrap_or(next.first_sample));
        if (1..=limits::GAP_SECONDS * u64::from(file.rate)).contains(&lost) {
            file.warn(warning::DAMAGED_FRAMES);
            self.silence = lost;
        } else if lost > 0 {
            file.warn(warning::LONG_GAP);
        } else {
            file.warn(warning::SKIPPED_BYTES);
        }
    }
}

impl Decode<f64> for Decoder {
    fn decode(&mut self, block: &mut Vec<f64>, file: &mut Description) -> Result<()> {
        const SILENT_BLOCK: u64 = 4096;
        if self.held.is_none() {
            self.held = self.next_frame(file)?;
        }
        block.clear();
        if self.silence > 0 {
            let frames = self.silence.min(SILENT_BLOCK);
            block.resize(frames as usize * file.channels, 0.0);
            self.silence -= frames;
        } else if let Some(header) = self.held.take() {
            file.admit_bits(header.bits as u8);
            header.interleave(&self.planes, block);
        }
        self.handed_out += (block.len() / file.channels) as u64;
        Ok(())
    }

    fn skip(&mut self, frames: u64, _: &mut Description) -> Result<u64> {
        let (here, unread) = (self.handed_out, self.source.position());
        let is_in_step = self.position == Some(here) && self.held.is_none();
        let Some(total) = (self.total).filter(|_| is_in_step && self.source.length().is_some())
        else {
            return Ok(0);
        };
        let sample = here.saturating_add(frames);
        match seek::find(&mut self.source, &self.stream, unread, sample, total)? {
            Some((at, header)) if header.first_sample >= here => {
                self.source.go_to(at)?;
                self.buffer.clear();
                (self.start, self.handed_out) = (0, header.first_sample);
                self.position = Some(header.first_sample);
            }
            _ => self.source.go_to(unread)?,
        }
        Ok(self.handed_out - here)
    }
}
