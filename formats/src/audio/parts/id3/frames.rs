//! From the bytes of an ID3v2 tag to its frames, and back.

use crate::audio::model::{Frame, limits, warning};

pub const HEADER_BYTES: usize = 10;

/// Version 2.2's names for the frames that we know, and for others whose content is the same.
const OLD_NAMES: &str = "COM=COMM TAL=TALB TBP=TBPM TCM=TCOM TCO=TCON TCP=TCMP TCR=TCOP TDA=TDAT \
    TEN=TENC TIM=TIME TKE=TKEY TLA=TLAN TLE=TLEN TMT=TMED TOA=TOPE TOL=TOLY TOR=TORY TOT=TOAL \
    TP1=TPE1 TP2=TPE2 TP3=TPE3 TP4=TPE4 TPA=TPOS TPB=TPUB TRC=TSRC TRK=TRCK TS2=TSO2 TSA=TSOA \
    TSC=TSOC TSP=TSOP TSS=TSSE TST=TSOT TT1=TIT1 TT2=TIT2 TT3=TIT3 TXT=TEXT TXX=TXXX TYE=TYER \
    UFI=UFID ULT=USLT WXX=WXXX";

/// A number with seven bits in each byte.
pub fn syncsafe(bytes: &[u8]) -> usize {
    (bytes.iter()).fold(0, |size, &byte| size << 7 | usize::from(byte & 0x7f))
}

fn plain(bytes: &[u8]) -> usize {
    (bytes.iter()).fold(0, |size, &byte| size << 8 | usize::from(byte))
}

/// Takes out the zero that was put after each FFh.
fn resynchronise(bytes: &[u8]) -> Vec<u8> {
    let is_stuffing = |at: usize| at > 0 && bytes[at - 1..=at] == [0xff, 0];
    let kept = (0..bytes.len()).filter(|&at| !is_stuffing(at));
    kept.map(|at| bytes[at]).collect()
}

/// A frame as it lies in the tag.
struct Stored<'a> {
    id: &'a [u8],
    flags: u8,
    body: &'a [u8],
}

/// The frames that one way of reading sizes finds, and whether only padding follows them.
fn walk(mut bytes: &[u8], version: u8, is_syncsafe: bool) -> (Vec<Stored<'_>>, bool) {
    let (width, header_bytes) = if version == 2 { (3, 6) } else { (4, 10) };
    let is_letter = |byte: &u8| matches!(byte, b'A'..=b'Z' | b'0'..=b'9');
    let mut frames = Vec::new();
    while let Some((header, rest)) = bytes.split_at_checked(header_bytes) {
        let (id, size) = (&header[..width], &header[width..2 * width]);
        // Some taggers put the short names of version 2.2 into later versions.
        let id = id.strip_suffix(&[0]).unwrap_or(id).trim_ascii_end();
        let fits = id.len() >= 3 && id.iter().all(is_letter) && (!is_syncsafe || size.is_ascii());
        let size = if is_syncsafe {
            syncsafe(size)
        } else {
            plain(size)
        };
        let Some((body, rest)) = rest.split_at_checked(size).filter(|_| fits) else {
            break;
        };
        let flags = header.get(9).copied().unwrap_or(0);
        frames.push(Stored { id, flags, body });
        bytes = rest;
    }
    (frames, bytes.iter().all(|&byte| byte == 0))
}

impl Stored<'_> {
    /// The frame as version 2.4 has it with no flags; nothing if it is encrypted or damaged.
    fn unpack(&self, version: u8, all_stuffed: bool) -> Option<Frame> {
        let has = |in_3: u8, in_4: u8| self.flags & if version == 4 { in_4 } else { in_3 } != 0;
        if has(0x40, 0x04) {
            return None;
        }
        let mut body = match has(0, 0x02) || all_stuffed {
            true => resynchronise(self.body),
            false => self.body.to_vec(),
        };
        let (group_bytes, length_bytes) = (has(0x20, 0x40) as usize, 4 * has(0x80, 0x01) as usize);
        body = body.get(group_bytes + length_bytes..)?.to_vec();
        if has(0x80, 0x08) {
            let most = limits::INFLATED_FRAME_BYTES;
            body = miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&body, most).ok()?;
        }
        let id = match self.id {
            b"PIC" => {
                // The picture's type is three letters, where later versions have a media type.
                let is_png = body.get(1..4)?.eq_ignore_ascii_case(b"png");
                let media_type = if is_png {
                    "image/png\0"
                } else {
                    "image/jpeg\0"
                };
                body.splice(1..4, media_type.bytes());
                "APIC"
            }
            [_, _, _] => {
                let mut pairs = OLD_NAMES.split(' ');
                &pairs.find(|pair| pair.as_bytes().starts_with(self.id))?[4..]
            }
            id => str::from_utf8(id).ok()?,
        };
        // A chapter's own frames must have their sizes coded like those around them.
        if let Some((fields, frames)) = nested(id, &body, version).filter(|_| version == 3) {
            body = [fields, &join(&frames, 4)].concat();
        }
        Some(Frame::new(id, &body))
    }
}

/// A chapter's fields, and the frames that follow them.
pub fn nested<'a>(id: &str, body: &'a [u8], version: u8) -> Option<(&'a [u8], Vec<Frame>)> {
    let after_name = |at: usize| Some(at + 1 + body.get(at..)?.iter().position(|&b| b == 0)?);
    let fields = after_name(0)?;
    let start = match id {
        "CHAP" => fields + 16,
        "CTOC" => (0..*body.get(fields + 1)?).try_fold(fields + 2, |at, _| after_name(at))?,
        _ => return None,
    };
    let (nested, is_whole) = walk(body.get(start..)?, version, version == 4);
    let is_plain = is_whole && nested.iter().all(|it| it.flags == 0 && it.id.len() == 4);
    let frame = |it: &Stored| Frame::new(&String::from_utf8_lossy(it.id), it.body);
    is_plain.then(|| (&body[..start], nested.iter().map(frame).collect()))
}

/// The frames of a whole tag. What is lost or guessed is told to `warn`.
pub fn parse(tag: &[u8], mut warn: impl FnMut(String)) -> Vec<Frame> {
    let Some((&[b'I', b'D', b'3', version @ 2..=4, _, flags, a, b, c, d], rest)) =
        tag.split_first_chunk()
    else {
        warn("the ID3 tag is damaged, or of an unknown version; all of it is lost".into());
        return Vec::new();
    };
    // A size with its top bits set is a plain one.
    let size = [a, b, c, d];
    let size = if size.is_ascii() {
        syncsafe(&size)
    } else {
        plain(&size)
    };
    let (body, is_stuffed) = (&rest[..size.min(rest.len())], flags & 0x80 != 0);
    let body = match is_stuffed && version < 4 {
        true => resynchronise(body),
        false => body.to_vec(),
    };
    let extension = match body.get(..4).filter(|_| flags & 0x40 != 0) {
        Some(size) if version == 4 => syncsafe(size),
        Some(size) => plain(size).saturating_add(4),
        None => 0,
    };
    // The flag is also found with no extension behind it.
    let body = body.get(extension..).unwrap_or(&body);

    let (mut stored, mut is_whole) = walk(body, version, version == 4);
    let other = walk(body, version, version != 4);
    if version > 2 && (other.0.len(), other.1) > (stored.len(), is_whole) {
        warn(format!(
            "the ID3 tag is of version 2.{version}, but codes its frames' sizes in the other way"
        ));
        (stored, is_whole) = other;
    }
    if !is_whole || size > rest.len() {
        let count = stored.len();
        warn(format!(
            "the ID3 tag is damaged after {count} frames; the rest of it is lost"
        ));
    }
    let (mut frames, mut lost, mut total) = (Vec::new(), Vec::new(), 0);
    for frame in stored {
        let has_room = total <= limits::METADATA_BYTES;
        match has_room.then(|| frame.unpack(version, is_stuffed && version == 4)) {
            Some(Some(frame)) => {
                total += frame.body.len() as u64;
                frames.push(frame);
            }
            _ => lost.push(frame.id.escape_ascii().to_string()),
        }
    }
    if !lost.is_empty() {
        let lost = warning::list(lost);
        warn(format!(
            "these ID3 frames cannot be read, and are lost: {lost}"
        ));
    }
    frames
}

fn syncsafe_size(of: &[u8]) -> [u8; 4] {
    [21, 14, 7, 0].map(|shift| (of.len() >> shift & 0x7f) as u8)
}

/// Frames one after another, as version 2.3 or 2.4 has them.
pub fn join(frames: &[Frame], version: u8) -> Vec<u8> {
    let framed = |Frame { id, body }: &Frame| {
        let size = match version {
            3 => (body.len() as u32).to_be_bytes(),
            _ => syncsafe_size(body),
        };
        [id.as_bytes(), &size, &[0, 0], body].concat()
    };
    frames.iter().flat_map(framed).collect()
}

/// A whole tag, or no bytes if there are no frames.
pub fn assemble(frames: &[Frame], version: u8) -> Vec<u8> {
    let body = join(frames, version);
    match body.is_empty() {
        true => body,
        false => [&b"ID3"[..], &[version, 0, 0], &syncsafe_size(&body), &body].concat(),
    }
}
