//! The frames of MPEG Layer III: their headers, and the first one's account of the stream.

use crate::audio::parts::Fields;

pub const LONGEST_FRAME: usize = 1441;
/// So many headers in a row tell a stream from bytes that happen to look like one.
pub const FRAMES_TO_TRUST: usize = 3;

#[derive(Clone, Copy)]
pub struct Header {
    pub rate: u32,
    pub channels: usize,
    /// In each channel.
    pub samples: usize,
    /// Of the whole frame.
    pub bytes: usize,
    pub has_emphasis: bool,
}

impl Header {
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        const MPEG_1_KBITS: [usize; 14] = [
            32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320,
        ];
        const MPEG_2_KBITS: [usize; 14] =
            [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
        let &[0xff, kind, rates, mode, ..] = bytes else {
            return None;
        };
        let (divisor, samples, kbits) = match kind & !1 {
            0xfa => (1, 1152, MPEG_1_KBITS),
            0xf2 => (2, 576, MPEG_2_KBITS),
            0xe2 => (4, 576, MPEG_2_KBITS),
            _ => return None,
        };
        let kbits = kbits.get(usize::from(rates >> 4).checked_sub(1)?)?;
        let rate = [44_100, 48_000, 32_000].get(usize::from(rates >> 2 & 3))? / divisor;
        Some(Self {
            rate,
            channels: if mode >> 6 == 3 { 1 } else { 2 },
            samples,
            bytes: samples / 8 * kbits * 1000 / rate as usize + usize::from(rates >> 1 & 1),
            has_emphasis: mode & 1 == 1,
        })
    }

    pub fn shape(self) -> (usize, u32) {
        (self.channels, self.rate)
    }

    /// The header at the start of `bytes`, if more of its kind follow, or else a tag or the end.
    pub fn trusted(mut bytes: &[u8]) -> Option<Self> {
        let first = Self::parse(bytes)?;
        let mut header = first;
        for _ in 1..FRAMES_TO_TRUST {
            bytes = bytes.get(header.bytes..)?;
            if bytes.is_empty() || starts_with_tag(bytes) {
                break;
            }
            header = Self::parse(bytes).filter(|next| next.shape() == first.shape())?;
        }
        Some(first)
    }
}

pub fn starts_with_tag(bytes: &[u8]) -> bool {
    matches!(
        bytes,
        [b'I', b'D', b'3', 2..=4, 0, ..] | [b'T', b'A', b'G', ..]
    ) || bytes.starts_with(b"APETAGEX")
}

/// What an encoder says in a frame that holds no audio.
#[derive(Default)]
pub struct Account {
    /// The frames that follow.
    pub frames: Option<u64>,
    /// The samples that decoding gives before and after the audio.
    pub margins: Option<(u64, u64)>,
}

impl Account {
    /// Reads a Xing, Info or VBRI frame.
    pub fn parse(frame: &[u8], header: Header) -> Option<Self> {
        let side_bytes = match (header.samples, header.channels) {
            (1152, 2) => 32,
            (576, 1) => 9,
            _ => 17,
        };
        // The side information is empty, after the place of a CRC.
        let after = |end: usize| {
            let (side, rest) = frame.split_at_checked(end)?;
            side[6..].iter().all(|&byte| byte == 0).then_some(rest)
        };
        if after(36).is_some_and(|rest| rest.starts_with(b"VBRI")) {
            return Some(Self::default());
        }
        let (b"Xing" | b"Info", rest) = after(4 + side_bytes)?.split_first_chunk()? else {
            return None;
        };
        let mut fields = Fields::new("Xing header", rest);
        let flags = u32::from_be_bytes(fields.next().ok()?);
        let mut optional = |flag: u32, bytes| fields.bytes(bytes * (flags >> flag & 1) as usize);
        let frames = optional(0, 4).ok()?.first_chunk();
        let _size_index_and_quality = (optional(1, 4), optional(2, 100), optional(3, 4));
        Some(Self {
            frames: frames.map(|&count| u32::from_be_bytes(count).into()),
            margins: margins(fields.rest()),
        })
    }
}

/// From the extension that LAME and FFmpeg add.
fn margins(extension: &[u8]) -> Option<(u64, u64)> {
    const DECODER_DELAY: u64 = 529;
    let &[a, b, c, d, .., high, middle, low] = extension.get(..24)? else {
        return None;
    };
    let both = u64::from(u32::from_be_bytes([0, high, middle, low]));
    let (delay, padding) = (both >> 12, both & 0xfff);
    matches!(&[a, b, c, d], b"LAME" | b"Lavf" | b"Lavc")
        .then_some((delay + DECODER_DELAY, padding.saturating_sub(DECODER_DELAY)))
}
