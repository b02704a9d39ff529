//! MP4. Symphonia finds the packets. We read the tags, and the edit that says where the audio
//! starts and ends.

mod boxes;
mod items;

use crate::audio::model::{Description, Error, Format, Result, limits};
use crate::audio::parts::packets::Packets;
use crate::audio::parts::{Opened, Samples, Source, Trim};
use boxes::{find, number};

pub fn open(mut source: Source) -> Result<Opened> {
    let movie = read_movie(&mut source)?;
    let is_cut_off = is_cut_off(&mut source)?;
    source.go_to(0)?;
    // Symphonia gives up on a box that overruns its file, but follows a pipe as far as it goes.
    if is_cut_off {
        source = Source::pipe(source);
    }
    let (mut file, mut packets) = Packets::new(source, Format::Mp4)?;
    items::read(find(&movie, &[b"udta"]).unwrap_or_default(), &mut file);
    // The movie's own count leaves out the audio in fragments.
    let stored = file.samples.filter(|_| find(&movie, &[b"mvex"]).is_none());
    let noted = take_itunes_note(stored, &mut file);
    let edited = read_edit(&movie, packets.track, stored, &mut file);
    let whole = Trim {
        skip: 0,
        keep: stored,
    };
    packets.trim = noted.or(edited).unwrap_or(whole);
    file.samples = packets.trim.keep;
    Ok((file, Samples::Pcm(Box::new(packets))))
}

/// The body of the `moov` box. A pipe is left unread.
fn read_movie(source: &mut Source) -> Result<Vec<u8>> {
    let mut start = 0u64;
    for _ in limits::CHUNKS {
        let header = boxes::header(&source.look_at(start, 16)?);
        let Some((id, header_bytes, size)) = header else {
            break;
        };
        match &id {
            b"moov" => {
                let left = source.length().map_or(size, |length| length - start);
                let size = size.min(left).saturating_sub(header_bytes);
                limits::check(
                    "the size of MP4's index in bytes",
                    size,
                    limits::MP4_INDEX_BYTES,
                )?;
                return Ok(source.look_at(start + header_bytes, size)?);
            }
            b"mdat" if source.length().is_none() => {
                return Err(Error::Unsupported(
                    "this MP4 has its index after its audio, out of a pipe's reach; name the file"
                        .into(),
                ));
            }
            _ => start = start.saturating_add(size),
        }
    }
    Err(Error::Malformed(
        "the MP4 index, \"moov\", is missing".into(),
    ))
}

/// Whether the box of audio is longer than the file.
fn is_cut_off(source: &mut Source) -> Result<bool> {
    let Some(length) = source.length() else {
        return Ok(false);
    };
    let mut end = 0u64;
    for _ in limits::CHUNKS {
        let Some((id, _, size)) = boxes::header(&source.look_at(end, 16)?) else {
            break;
        };
        end = end.saturating_add(size);
        if end > length {
            return Ok(id == *b"mdat" && size != u64::MAX);
        }
    }
    Ok(false)
}

/// iTunes notes AAC's delay, padding and true length in a tag, in hexadecimal.
fn take_itunes_note(stored: Option<u64>, file: &mut Description) -> Option<Trim> {
    const LONGEST_PADDING: u64 = 4096;
    let note = file.tags.get("itunsmpb")?.to_owned();
    file.tags.set("itunsmpb", "");
    let field = |index| u64::from_str_radix(note.split_whitespace().nth(index)?, 16).ok();
    let (skip, samples) = (field(1)?, field(3)?);
    // A note that does not fit was copied from another file.
    let padding = stored?.checked_sub(skip.checked_add(samples)?)?;
    (padding <= LONGEST_PADDING).then_some(Trim {
        skip,
        keep: Some(samples),
    })
}

/// The field after the two dates of a header: a track's number, or ticks a second.
fn after_dates(header: &[u8]) -> Option<u64> {
    let at = if *header.first()? == 1 { 20 } else { 12 };
    header.get(at..at + 4).map(number)
}

fn read_edit(
    movie: &[u8],
    track: u32,
    stored: Option<u64>,
    file: &mut Description,
) -> Option<Trim> {
    let (_, track) = boxes::children(movie).find(|(id, body)| {
        id == b"trak" && find(body, &[b"tkhd"]).and_then(after_dates) == Some(track.into())
    })?;
    let list = find(track, &[b"edts", b"elst"])?;
    let width = if *list.first()? == 1 { 8 } else { 4 };
    // An edit that starts at -1 only holds the sound back against a picture.
    let mut edits = (list.get(8..)?.chunks_exact(2 * width + 4))
        .filter(|edit| edit[width] != 0xff)
        .map(|edit| (number(&edit[..width]), number(&edit[width..2 * width])));
    let (duration, start) = edits.next()?;
    if edits.next().is_some() {
        file.warn("the track is cut into several edits, which are ignored: all of it is read");
        return None;
    }
    let in_samples = |ticks: u64, header: Option<&[u8]>| {
        let scaled = u128::from(ticks) * u128::from(file.rate);
        u64::try_from(scaled.checked_div(after_dates(header?)?.into())?).ok()
    };
    let skip = in_samples(start, find(track, &[b"mdia", b"mdhd"]))?;
    let in_movie = |ticks| in_samples(ticks, find(movie, &[b"mvhd"]));
    // The edit's length is in coarse ticks, so it counts only where it plainly cuts the track.
    let (edited, tick) = (in_movie(duration)?, in_movie(1)?);
    let keep = stored.map(|stored| match stored.saturating_sub(skip) {
        rest if duration > 0 && edited.saturating_add(tick) < rest => edited,
        rest => rest,
    });
    Some(Trim { skip, keep })
}
