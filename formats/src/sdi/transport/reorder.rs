//! Putting one stream's datagrams back in order.

use std::collections::BTreeMap;

use super::datagram::{Header, MEDIA_BYTES, RTP_CLOCK_HZ};

/// A datagram may come so many places late: 30 ms of signal, in 5.6 MB.
const WINDOW: usize = 4096;
/// Near enough for every raster.
const DATAGRAMS_A_SECOND: i64 = 134_900;
/// A longer leap, forward or back, is taken for a new start of the sender and not for an outage.
const MAX_LEAP: i64 = 10 * DATAGRAMS_A_SECOND;
const SEQUENCE_NUMBERS: i64 = 1 << 16;

pub(super) struct Datagram {
    pub header: Header,
    pub media: Box<[u8; MEDIA_BYTES]>,
    /// The sender started afresh with this one.
    pub restarts: bool,
}

#[derive(Default)]
pub(super) struct Reorder {
    /// By sequence numbers that do not wrap.
    held: BTreeMap<i64, Datagram>,
    /// The one whose turn it is, which as a rule is the newest, and then need not be sorted in.
    due: Option<Datagram>,
    /// The memory of the last that was used.
    pub spare: Option<Box<[u8; MEDIA_BYTES]>>,
    newest: Option<(i64, Header)>,
    released: Option<i64>,
    pub reordered: u64,
    /// Duplicates, and datagrams that came after their place was given up.
    pub discarded: u64,
}

impl Reorder {
    /// To be called only when [`release`](Self::release) has given all that it will.
    pub fn insert(&mut self, header: Header, media: &[u8; MEDIA_BYTES]) {
        let (newest, leap) = self
            .newest
            .map_or((0, 1), |(index, newest)| (index, leap(&newest, &header)));
        let restarts = leap.abs() > MAX_LEAP;
        let index = newest + if restarts { 1 } else { leap };
        if self.released.is_some_and(|released| index <= released) || self.held.contains_key(&index)
        {
            self.discarded += 1;
            return;
        }
        if index > newest {
            self.newest = Some((index, header));
        } else {
            self.reordered += 1;
        }
        let mut copy = self
            .spare
            .take()
            .unwrap_or_else(|| Box::new([0; MEDIA_BYTES]));
        *copy = *media;
        let datagram = Datagram {
            header,
            media: copy,
            restarts,
        };
        if self.released == Some(index - 1) {
            (self.released, self.due) = (Some(index), Some(datagram));
        } else {
            self.held.insert(index, datagram);
        }
    }

    /// The next datagram and the number missing before it, unless it is worth waiting for those.
    pub fn release(&mut self, no_more_come: bool) -> Option<(Datagram, u64)> {
        if let Some(datagram) = self.due.take() {
            return Some((datagram, 0));
        }
        let must_go = no_more_come || self.held.len() > WINDOW;
        let first = self.held.first_entry()?;
        let missing = self.released.map(|released| first.key() - released - 1);
        (must_go || missing == Some(0)).then(|| {
            self.released = Some(*first.key());
            (first.remove(), missing.unwrap_or(0) as u64)
        })
    }
}

/// Datagrams from one to the other. Sequence numbers wrap twice a second; time stamps tell how often.
fn leap(from: &Header, to: &Header) -> i64 {
    let counted = i64::from(to.sequence.wrapping_sub(from.sequence) as i16);
    if counted.abs() <= WINDOW as i64
        && to
            .frame_count
            .wrapping_sub(from.frame_count)
            .wrapping_add(2)
            <= 4
    {
        return counted;
    }
    let ticks = i64::from(to.timestamp.wrapping_sub(from.timestamp) as i32);
    let by_time = ticks * DATAGRAMS_A_SECOND / RTP_CLOCK_HZ as i64;
    counted
        + (by_time - counted + SEQUENCE_NUMBERS / 2).div_euclid(SEQUENCE_NUMBERS) * SEQUENCE_NUMBERS
}
