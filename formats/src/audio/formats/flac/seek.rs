//! Finds a place in a file by halving, as each frame tells where it starts.

use super::frame::Header;
use super::metadata::StreamInfo;
use crate::audio::model::Result;
use crate::audio::parts::Source;

/// Holds a whole frame of any usual file, wherever it starts.
const WINDOW: u64 = 256 << 10;

/// The byte and the header of a frame after byte `from` that starts at `sample` or a little before.
/// Gives nothing unless the last frame ends at `total`: the numbers of a file that was cut out or
/// joined may say anything.
pub fn find(
    source: &mut Source,
    stream: &StreamInfo,
    from: u64,
    sample: u64,
    total: u64,
) -> Result<Option<(u64, Header)>> {
    let (mut low, mut high) = (from, source.length().unwrap_or(0));
    if high < low + WINDOW {
        return Ok(None);
    }
    let tail = source.look_at(high - WINDOW, WINDOW)?;
    let last = frames(&tail, stream).next_back();
    if last.is_none_or(|(_, last)| last.first_sample + last.samples as u64 != total) {
        return Ok(None);
    }
    let mut best = None;
    while high - low > WINDOW / 4 {
        let middle = low.midpoint(high);
        match frames(&source.look_at(middle, WINDOW)?, stream).next() {
            Some((at, header)) if header.first_sample <= sample => {
                (low, best) = (middle, Some((middle + at as u64, header)));
            }
            _ => high = middle,
        }
    }
    Ok(best)
}

/// The sound frames that lie wholly in `bytes`.
fn frames(bytes: &[u8], stream: &StreamInfo) -> impl DoubleEndedIterator<Item = (usize, Header)> {
    let headers =
        (0..bytes.len()).filter_map(|at| Some((at, Header::parse(&bytes[at..], stream)?)));
    headers.filter(|(at, header)| header.decode(&bytes[*at..], &mut Vec::new()).is_some())
}
