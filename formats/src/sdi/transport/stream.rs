//! The words of one ST 2022-6 stream in a capture.

use std::io::Read;
use std::net::SocketAddr;

use super::Supply;
use super::capture::{Capture, Record, Udp};
use super::datagram::{Header, MEDIA_BYTES};
use super::packing::Unpacker;
use super::reorder::{Datagram, Reorder};
use crate::sdi::{Error, Raster};

const MAX_OTHER_STREAMS: usize = 16;
/// So few missing datagrams are counted out word by word, which saves the rest of their line.
const MAX_BRIDGED: u64 = 64;

/// What a capture held, and what the network did to the stream.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Traffic {
    /// Where the stream was sent.
    pub destination: Option<SocketAddr>,
    /// Its datagrams that were used.
    pub datagrams: u64,
    /// Those that are missing.
    pub lost: u64,
    /// Those that came late, and were put back in order.
    pub reordered: u64,
    /// Duplicates, and datagrams that came too late to be used.
    pub discarded: u64,
    /// Leaps of over ten seconds, which are taken for a new start and not filled.
    pub restarts: u64,
    /// Packets of everything else.
    pub other_packets: u64,
    /// Those among them that came from the stream's sender to its address, but were cut short,
    /// were not HD, or had another RTP source ID.
    pub unusable: u64,
    /// Where other HD streams among those were sent: 16 at most.
    pub other_streams: Vec<SocketAddr>,
    /// The file ends within a record, or has one of an impossible length.
    pub cut_short: bool,
}

/// Picks one stream's datagrams out of the traffic.
#[derive(Default)]
struct Filter {
    wanted: Option<SocketAddr>,
    chosen: Option<(SocketAddr, SocketAddr, u32)>,
    /// The format codes of a stream that is not HD.
    refused: Option<[u8; 2]>,
    other_streams: Vec<SocketAddr>,
    unusable: u64,
}

impl Filter {
    fn pass<'a>(&mut self, udp: &Udp<'a>) -> Option<(Header, &'a [u8; MEDIA_BYTES])> {
        let passed = self.sort(udp);
        let is_ours =
            (self.chosen).is_some_and(|(to, from, _)| (to, from) == (udp.destination, udp.source));
        self.unusable += u64::from(is_ours && passed.is_none());
        passed
    }

    fn sort<'a>(&mut self, udp: &Udp<'a>) -> Option<(Header, &'a [u8; MEDIA_BYTES])> {
        let (header, media) = Header::parse(udp.payload)?;
        if header.rules_out_hd() {
            self.refused = header.format;
            return None;
        }
        let identity = (udp.destination, udp.source, header.source_id);
        if self.wanted.is_none_or(|wanted| wanted == udp.destination)
            && *self.chosen.get_or_insert(identity) == identity
        {
            return Some((header, media));
        }
        if self.other_streams.len() < MAX_OTHER_STREAMS
            && !self.other_streams.contains(&udp.destination)
        {
            self.other_streams.push(udp.destination);
        }
        None
    }
}

pub(super) struct Stream<R: Read> {
    capture: Capture<R>,
    capture_ended: bool,
    filter: Filter,
    reorder: Reorder,
    unpacker: Unpacker,
    /// The last datagram that was unpacked.
    last: Option<Header>,
    raster: Option<Raster>,
    /// The first datagram after a gap that has just been announced.
    after_gap: Option<Datagram>,
    traffic: Traffic,
}

impl<R: Read> Stream<R> {
    pub fn new(capture: Capture<R>) -> Self {
        Self {
            capture,
            capture_ended: false,
            filter: Filter::default(),
            reorder: Reorder::default(),
            unpacker: Unpacker::default(),
            last: None,
            raster: None,
            after_gap: None,
            traffic: Traffic::default(),
        }
    }

    pub fn select(&mut self, destination: SocketAddr) {
        self.filter.wanted = Some(destination);
    }

    /// The raster that the headers name.
    pub fn raster(&self) -> Option<Raster> {
        self.raster
    }

    pub fn traffic(&self) -> Traffic {
        Traffic {
            destination: self.filter.chosen.map(|(destination, ..)| destination),
            reordered: self.reorder.reordered,
            discarded: self.reorder.discarded,
            unusable: self.filter.unusable,
            other_streams: self.filter.other_streams.clone(),
            ..self.traffic.clone()
        }
    }

    /// Why no line was found.
    pub fn explain_silence(&self) -> String {
        let Filter {
            wanted,
            chosen,
            refused,
            other_streams,
            ..
        } = &self.filter;
        match (chosen, wanted, refused) {
            (Some((destination, ..)), ..) => {
                format!(
                    "the stream to {destination} has no line of a known raster ({})",
                    Raster::names()
                )
            }
            (_, Some(wanted), _) if !other_streams.is_empty() => {
                format!(
                    "no ST 2022-6 stream goes to {wanted}; the capture has streams to {other_streams:?}"
                )
            }
            (.., Some([frame, rate])) => format!(
                "its ST 2022-6 stream is not 1.485 Gbit/s HD-SDI (FRAME is {frame:02X}h and FRATE is {rate:02X}h)"
            ),
            _ => format!(
                "none of its {} packets is a whole ST 2022-6 datagram; capture packets at their full length",
                self.traffic.other_packets
            ),
        }
    }

    /// Appends the words of the next datagram.
    pub fn supply(&mut self, words: &mut Vec<u16>) -> Result<Supply, Error> {
        if let Some(datagram) = self.after_gap.take() {
            self.unpack(datagram, words);
            return Ok(Supply::Words);
        }
        let Some((datagram, missing)) = self.next_in_order()? else {
            return Ok(Supply::End);
        };
        self.traffic.datagrams += 1;
        self.traffic.lost += missing;
        self.traffic.restarts += u64::from(datagram.restarts);
        // A frame's padding may lie in the gap, and then only the next timing word shows the way.
        let same_frame = self
            .last
            .is_some_and(|last| last.frame_count == datagram.header.frame_count);
        if datagram.restarts || (missing > 0 && !same_frame) || missing > MAX_BRIDGED {
            self.unpacker = Unpacker::default();
            self.after_gap = Some(datagram);
            return Ok(Supply::Gap(missing * MEDIA_BYTES as u64 * 8 / 10));
        }
        if missing > 0 {
            self.unpacker.skip(missing as usize * MEDIA_BYTES, words);
        }
        self.unpack(datagram, words);
        Ok(Supply::Words)
    }

    fn unpack(&mut self, datagram: Datagram, words: &mut Vec<u16>) {
        let start = words.len();
        self.unpacker.unpack(&datagram.media[..], words);
        if datagram.header.ends_frame {
            // The padding is zeros, which no word of a picture is.
            let used = words[start..].iter().rposition(|&word| word != 0);
            words.truncate(used.map_or(start, |last| start + last + 1));
            self.unpacker = Unpacker::at_frame_start();
        }
        if self
            .last
            .is_none_or(|last| last.format != datagram.header.format)
        {
            self.raster = datagram.header.raster();
        }
        (self.last, self.reorder.spare) = (Some(datagram.header), Some(datagram.media));
    }

    fn next_in_order(&mut self) -> Result<Option<(Datagram, u64)>, Error> {
        loop {
            let released = self.reorder.release(self.capture_ended);
            if released.is_some() || self.capture_ended {
                return Ok(released);
            }
            let keep = |udp: Udp| {
                self.filter
                    .pass(&udp)
                    .map(|(header, media)| self.reorder.insert(header, media))
            };
            match self.capture.next(keep)? {
                Record::Udp(Some(())) | Record::Metadata => {}
                Record::Udp(None) | Record::Other => self.traffic.other_packets += 1,
                Record::End => self.capture_ended = true,
                Record::CutShort => (self.capture_ended, self.traffic.cut_short) = (true, true),
            }
        }
    }
}
