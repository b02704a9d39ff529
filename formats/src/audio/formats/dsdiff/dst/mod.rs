//! DST, the lossless coding of SACD (ISO/IEC 14496-3), written from the description in
//! aclater/sacd-spec. Each frame stands alone, so several are decoded at once.

mod frame;
mod header;

use std::num::NonZero;
use std::sync::{Mutex, PoisonError};
use std::thread;

use crate::audio::model::{Description, Encoding, Error, Result, SILENCE, limits, warning};
use crate::audio::parts::{Decode, Fields, Opened, Samples, Source};

const FRAMES_A_SECOND: u32 = 75;
const CHUNK_HEADER_BYTES: usize = 12;
const FRAME: &[u8; 4] = b"DSTF";
const CHECKSUM: &[u8; 4] = b"DSTC";
const MOST_TABLE_BYTES: u64 = 4096;
/// About how much is decoded at once, unless that would leave a thread without a frame.
const BLOCK_BYTES: usize = 512 << 10;
const MOST_THREADS: usize = 16;

/// Opens the body of the `DST ` chunk, which has `size` bytes.
pub fn open(mut source: Source, size: Option<u64>, mut file: Description) -> Result<Opened> {
    let what = "the number of channels in DST";
    limits::check(what, file.channels as u64, limits::DST_CHANNELS)?;
    limits::check("the rate of DST in Hz", file.rate.into(), limits::DST_RATE)?;
    let end = size.map_or(u64::MAX, |size| source.position().saturating_add(size));
    let start = source.up_to(CHUNK_HEADER_BYTES as u64 + 6)?;
    let mut fields = Fields::new("FRTE chunk", &start);
    if !fields.bytes(CHUNK_HEADER_BYTES)?.starts_with(b"FRTE") {
        return Err(Error::Malformed("the DST audio has no FRTE chunk".into()));
    }
    let frames = u64::from(u32::from_be_bytes(fields.next()?));
    let pace = u32::from(u16::from_be_bytes(fields.next()?));
    if pace != FRAMES_A_SECOND || !file.rate.is_multiple_of(8 * pace) {
        return Err(Error::Unsupported(format!(
            "DST has {FRAMES_A_SECOND} frames of whole bytes a second, not {pace} at {} Hz",
            file.rate
        )));
    }
    let frame_samples = file.rate / pace;
    file.encoding = Encoding::Dst;
    file.samples = Some(frames * u64::from(frame_samples)).filter(|_| frames > 0);
    let frame_bytes = frame_samples as usize / 8 * file.channels;
    let mean_bytes = size.and_then(|size| size.checked_div(frames));
    let decoder = Decoder {
        source,
        end,
        frame_bytes,
        usual_bytes: mean_bytes.unwrap_or(frame_bytes as u64 / 2),
        lost: 0,
        threads: thread::available_parallelism().map_or(1, NonZero::get),
    };
    Ok((file, Samples::Bits(Box::new(decoder))))
}

struct Decoder {
    source: Source,
    /// Where the frames end in the source.
    end: u64,
    /// The size of a decoded frame, and of the last sound one in the file.
    frame_bytes: usize,
    usual_bytes: u64,
    /// Frames that are owed for a stretch in which none could be found.
    lost: u64,
    threads: usize,
}

impl Decoder {
    /// Up to `count` of the frames' bytes, which stay unread.
    fn peek(&mut self, count: usize) -> Result<&[u8]> {
        let left = self.end.saturating_sub(self.source.position());
        Ok(self.source.peek(left.min(count as u64) as usize)?)
    }

    /// Whether the chunk that starts here is a frame, and its size; unless its header is damaged.
    fn chunk(&mut self) -> Result<Option<(bool, usize)>> {
        let most = 2 * self.frame_bytes as u64 + MOST_TABLE_BYTES;
        let mut fields = Fields::new("chunk", self.peek(CHUNK_HEADER_BYTES)?);
        let (Ok(id), Ok(size)) = (fields.next(), fields.next().map(u64::from_be_bytes)) else {
            return Ok(None);
        };
        let is_sound = [FRAME, CHECKSUM].contains(&&id) && size <= most;
        Ok(is_sound.then_some((id == *FRAME, size as usize)))
    }

    /// The next frame's bytes; there are none in one that is lost.
    fn next_frame(&mut self, file: &mut Description) -> Result<Option<Vec<u8>>> {
        while self.lost == 0 {
            let (start, chunk) = (self.source.position(), self.chunk()?);
            let (is_frame, size) = chunk.unwrap_or_default();
            let length = CHUNK_HEADER_BYTES + size.next_multiple_of(2);
            let bytes = self.peek(length + FRAME.len())?;
            if bytes.is_empty() {
                return Ok(None);
            }
            let body = bytes.get(CHUNK_HEADER_BYTES..CHUNK_HEADER_BYTES + size);
            let mut frame = body.filter(|_| is_frame).map(<[u8]>::to_vec);
            // A size is believed if it leads to the next chunk, or to the end.
            let next = bytes.get(length..).unwrap_or_default();
            let leads_on = FRAME.starts_with(next) || next == CHECKSUM;
            if chunk.is_some() && body.is_some() && leads_on {
                self.source.up_to(length as u64)?;
                self.usual_bytes = frame.as_ref().map_or(self.usual_bytes, |_| length as u64);
            } else {
                self.find_frame()?;
                let (passed, usual) = (self.source.position() - start, self.usual_bytes.max(1));
                let count = ((passed + usual / 2) / usual).max(is_frame.into());
                frame = frame.filter(|_| passed + 1 >= length as u64);
                self.lost = count - u64::from(frame.is_some());
                if self.lost > limits::GAP_SECONDS * u64::from(FRAMES_A_SECOND) {
                    self.lost = 0;
                    file.warn(warning::LONG_GAP);
                } else if self.lost == 0 {
                    file.warn(warning::SKIPPED_BYTES);
                }
            }
            if frame.is_some() {
                return Ok(frame);
            }
        }
        self.lost -= 1;
        Ok(Some(Vec::new()))
    }

    /// Moves on to the next frame after this place, or to the end.
    fn find_frame(&mut self) -> Result<()> {
        const WINDOW: usize = 16 << 10;
        loop {
            let bytes = self.peek(WINDOW + FRAME.len())?;
            let found =
                (1..=WINDOW).find(|&at| at >= bytes.len() || bytes[at..].starts_with(FRAME));
            self.source.up_to(found.unwrap_or(WINDOW) as u64)?;
            if found.is_some() {
                return Ok(());
            }
        }
    }
}

impl Decode<u8> for Decoder {
    fn decode(&mut self, block: &mut Vec<u8>, file: &mut Description) -> Result<()> {
        let threads = self.threads.min(MOST_THREADS);
        let mut frames = Vec::new();
        while frames.len() < threads.max(BLOCK_BYTES / self.frame_bytes)
            && let Some(frame) = self.next_frame(file)?
        {
            frames.push(frame);
        }
        block.resize(frames.len() * self.frame_bytes, 0);
        let queue = Mutex::new(frames.iter().zip(block.chunks_mut(self.frame_bytes)));
        let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
        let work = || {
            let mut is_sound = true;
            while let Some((frame, out)) = next() {
                if frame::decode(frame, file.channels, out).is_none() {
                    out.fill(SILENCE);
                    is_sound = false;
                }
            }
            is_sound
        };
        let is_sound = thread::scope(|scope| {
            // A thread that the system will not start leaves its share to the others.
            let start = |_| thread::Builder::new().spawn_scoped(scope, work).ok();
            let helpers: Vec<_> = (1..threads.min(frames.len())).filter_map(start).collect();
            let own = work();
            let mut outcomes = helpers.into_iter().map(|helper| helper.join());
            outcomes.all(|it| it.unwrap_or_else(|panic| std::panic::resume_unwind(panic))) && own
        });
        if !is_sound {
            file.warn(warning::DAMAGED_FRAMES);
        }
        Ok(())
    }

    fn skip(&mut self, frames: u64, file: &mut Description) -> Result<u64> {
        let (each, mut done) = ((self.frame_bytes / file.channels) as u64, 0);
        while done + each <= frames && self.lost == 0 && self.source.length().is_some() {
            let start = self.source.position();
            let Some((is_frame, size)) = self.chunk()? else {
                break;
            };
            let length = CHUNK_HEADER_BYTES + size.next_multiple_of(2);
            self.source.go_to(start + length as u64)?;
            if self.chunk()?.is_none() {
                self.source.go_to(start)?;
                break;
            }
            done += u64::from(is_frame) * each;
        }
        Ok(done)
    }

    fn limit_threads(&mut self, threads: usize) {
        self.threads = threads.max(1);
    }
}
