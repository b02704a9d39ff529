//! MP3. We find the frames, so that no byte is stepped over in silence, and `nanomp3` decodes
//! them. Symphonia 0.6 trims to a guessed length, and gets mixed blocks wrong.

mod frame;

use nanomp3_core::MAX_SAMPLES_PER_FRAME;

use crate::audio::model::{Description, Encoding, Error, Format, Result, limits, warning};
use crate::audio::parts::guard::guarded;
use crate::audio::parts::{Decode, Opened, Samples, Source, Trim, end_tags, id3, pcm};
use frame::{Account, FRAMES_TO_TRUST, Header, LONGEST_FRAME};

/// How far to look ahead to trust a frame.
const REACH: usize = FRAMES_TO_TRUST * LONGEST_FRAME;

/// AVI, Matroska, FLV, ASF and MPEG video, which may have MP3 frames among their other data.
const CONTAINERS: [&[u8]; 5] = [
    b"RIFF",
    b"\x1a\x45\xdf\xa3",
    b"FLV\x01",
    b"\x30\x26\xb2\x75",
    b"\0\0\x01\xba",
];

/// MP3 has no mark at its start, so this is also what refuses a file of no known kind.
pub fn open(mut source: Source) -> Result<Opened> {
    let mut file = Description::new(Format::Mp3, Encoding::Lossy, 0, 0);
    let mut end = u64::MAX;
    if let Some(length) = source.length() {
        end = end_tags::read_from_end(&mut source, length, &mut file)?;
        source.go_to(0)?;
    }
    let mut decoder = Decoder {
        source,
        end,
        codec: Box::default(),
        trim: Trim::default(),
        counted_frames: None,
        position: 0,
        silence: 0,
    };
    let start = decoder.ahead(limits::MP3_LEAD_BYTES + REACH)?;
    let (lead, header) = (0..start.len().min(limits::MP3_LEAD_BYTES))
        .find_map(|at| Some((at, Header::trusted(&start[at..])?)))
        .filter(|_| !CONTAINERS.iter().any(|magic| start.starts_with(magic)))
        .ok_or_else(Error::foreign)?;
    // Taggers leave zeros.
    if start[..lead].iter().any(|&byte| byte != 0) {
        file.warn(format!(
            "{lead} bytes before the first whole frame are skipped"
        ));
    }
    let account = Account::parse(&start[lead..][..header.bytes], header);
    decoder.source.go_to(lead as u64)?;
    let mut file = Description {
        tags: file.tags,
        unread: file.unread,
        warnings: file.warnings,
        ..Description::new(Format::Mp3, Encoding::Lossy, header.rate, header.channels)
    };
    if let Some(account) = account {
        decoder.source.up_to(header.bytes as u64)?;
        decoder.begin(&account, header);
        file.samples = decoder.trim.keep;
    }
    Ok((file, Samples::Pcm(Box::new(decoder))))
}

struct Decoder {
    source: Source,
    /// Where the tags at the end start.
    end: u64,
    codec: Box<nanomp3_core::Decoder>,
    trim: Trim,
    /// The frames still to come of those that the encoder counted.
    counted_frames: Option<u64>,
    /// Samples of each channel that were handed out.
    position: u64,
    /// Frames of silence that are owed for lost ones.
    silence: u64,
}

impl Decoder {
    fn ahead(&mut self, count: usize) -> Result<&[u8]> {
        let left = self.end.saturating_sub(self.source.position());
        Ok(self.source.peek(left.min(count as u64) as usize)?)
    }

    fn begin(&mut self, account: &Account, header: Header) {
        let (skip, padding) = account.margins.unwrap_or_default();
        let frames = account.margins.and(account.frames).filter(|&it| it > 0);
        let keep = frames.map(|it| (it * header.samples as u64).saturating_sub(skip + padding));
        (self.trim, self.counted_frames) = (Trim { skip, keep }, frames);
        *self.codec = Default::default();
    }

    /// Steps over whatever comes before the next frame, and gives its header.
    fn find_frame(&mut self, file: &mut Description) -> Result<Option<Header>> {
        const STRIDE: usize = 4096;
        let mut skipped = 0;
        loop {
            let bytes = self.ahead(STRIDE + REACH)?;
            let is_expected =
                |it: &Header| skipped == 0 && it.shape() == (file.channels, file.rate);
            let header = Header::parse(bytes).filter(is_expected);
            if let Some(header) = header.or_else(|| Header::trusted(bytes)) {
                if header.bytes > bytes.len() {
                    file.warn("the audio is cut off in its last frame, which is dropped");
                    return Ok(None);
                }
                file.check_unchanged(header.channels, header.rate, self.position)?;
                self.make_up_for_loss(skipped, header, file);
                return Ok(Some(header));
            } else if bytes.is_empty() {
                if skipped > 0 {
                    file.warn(warning::stray_bytes(skipped));
                }
                return Ok(None);
            }
            let is_next = |at: &usize| {
                Header::trusted(&bytes[*at..]).is_some() || frame::starts_with_tag(&bytes[*at..])
            };
            let most = bytes.len().min(STRIDE);
            let step = (1..most).find(is_next).unwrap_or(most) as u64;
            if !self.skip_tag(file)? {
                skipped += self.source.up_to(step)?.len() as u64;
            }
        }
    }

    /// Files that were joined have tags between them, and a pipe meets those at its end.
    fn skip_tag(&mut self, file: &mut Description) -> Result<bool> {
        if !frame::starts_with_tag(self.source.peek(8)?) {
            return Ok(false);
        }
        let mut other = file.clone();
        let is_tag = id3::read_at(&mut self.source, &mut other.tags, &mut other.warnings)?
            || end_tags::read_at(&mut self.source, &mut other)?;
        if other.tags != file.tags {
            file.warn("a tag within the audio, or after it in a pipe, is left out");
        }
        Ok(is_tag)
    }

    /// Frames have no numbers, so the bytes must tell how many were lost.
    fn make_up_for_loss(&mut self, skipped: u64, next: Header, file: &mut Description) {
        let frames = (skipped + next.bytes as u64 / 2) / next.bytes as u64;
        let most = limits::GAP_SECONDS * u64::from(next.rate) / next.samples as u64;
        if (1..=most).contains(&frames) {
            file.warn(warning::DAMAGED_FRAMES);
            self.silence = frames;
        } else if skipped > 0 {
            file.warn(warning::SKIPPED_BYTES);
        }
        if skipped > 0 {
            *self.codec = Default::default();
        }
    }

    /// Fills `block` from the frame, or leaves it empty if the frame holds no audio.
    fn decode_frame(
        &mut self,
        header: Header,
        block: &mut Vec<f64>,
        file: &mut Description,
    ) -> Result<()> {
        let frame = self.source.up_to(header.bytes as u64)?;
        if let Some(account) = Account::parse(&frame, header) {
            // One file follows another, and the length was that of the first.
            file.samples = None;
            self.begin(&account, header);
            return Ok(());
        }
        if header.has_emphasis {
            file.warn("the audio has pre-emphasis, which is not undone");
        }
        let mut samples = [0f32; MAX_SAMPLES_PER_FRAME];
        if !guarded(|| self.codec.decode(&frame, &mut samples).1.is_ok()).unwrap_or(false) {
            file.warn(warning::DAMAGED_FRAMES);
            samples.fill(0.0);
        }
        let samples = &samples[..header.samples * header.channels];
        block.extend(samples.iter().map(|&sample| f64::from(sample)));
        pcm::silence_damage(block, file);
        Ok(())
    }
}

impl Decode<f64> for Decoder {
    fn decode(&mut self, block: &mut Vec<f64>, file: &mut Description) -> Result<()> {
        block.clear();
        while block.is_empty() {
            let Some(header) = self.find_frame(file)? else {
                break;
            };
            if self.silence > 0 {
                self.silence -= 1;
                block.resize(header.samples * header.channels, 0.0);
            } else {
                self.decode_frame(header, block, file)?;
            }
            if !block.is_empty() {
                // Frames beyond the encoder's count are audio too.
                self.counted_frames = self.counted_frames.and_then(|left| left.checked_sub(1));
                self.trim.keep = self.counted_frames.and(self.trim.keep);
                self.trim.apply(block, file.channels);
            }
        }
        self.position += (block.len() / file.channels) as u64;
        Ok(())
    }
}
