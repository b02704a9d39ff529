//! The UDP datagrams in a pcap or pcapng file.

use std::io::{self, ErrorKind, Read};
use std::net::{IpAddr, SocketAddr};

use etherparse::{EtherType, LaxNetSlice, LaxSlicedPacket, TransportSlice};
use pcap_file::DataLink;
use pcap_file::pcap::{PcapReadError, PcapReader};
use pcap_file::pcapng::blocks::{Block, ENHANCED_PACKET_BLOCK, PACKET_BLOCK, SIMPLE_PACKET_BLOCK};
use pcap_file::pcapng::{PcapNgReadError, PcapNgReader};

use crate::sdi::Error;

/// The longest record that is read: four times what capture programs allow a packet.
const MAX_RECORD_BYTES: usize = 1 << 20;
/// Each interface that a pcapng file describes stays in memory.
const MAX_INTERFACES: usize = 4096;

const PCAP_MAGICS: [u32; 2] = [0xA1B2_C3D4, 0xA1B2_3C4D];
const PCAPNG_MAGIC: u32 = 0x0A0D_0D0A;

pub(super) struct Udp<'a> {
    pub source: SocketAddr,
    pub destination: SocketAddr,
    pub payload: &'a [u8],
}

pub(super) enum Record<T> {
    /// A UDP datagram, as the caller took it.
    Udp(T),
    /// A packet of another protocol.
    Other,
    /// A block that is no packet.
    Metadata,
    End,
    /// The file ends within a record, as it does when a capture is killed.
    CutShort,
}

pub(super) enum Capture<R: Read> {
    Pcap(PcapReader<Sips<R>>),
    PcapNg(PcapNgReader<Sips<R>>),
}

/// Reads little at a time, so that the bytes are still in the processor's cache when they are used.
pub(super) struct Sips<R>(R);

impl<R: Read> Read for Sips<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let most = buffer.len().min(64 << 10);
        self.0.read(&mut buffer[..most])
    }
}

pub(super) fn is_capture(magic: [u8; 4]) -> bool {
    let either_order = [u32::from_le_bytes(magic), u32::from_be_bytes(magic)];
    either_order
        .iter()
        .any(|magic| PCAP_MAGICS.contains(magic) || *magic == PCAPNG_MAGIC)
}

impl<R: Read> Capture<R> {
    /// `magic` is what `input` starts with.
    pub fn new(magic: [u8; 4], input: R) -> Result<Self, Error> {
        let opened = if u32::from_le_bytes(magic) == PCAPNG_MAGIC {
            PcapNgReader::with_capacity(Sips(input), MAX_RECORD_BYTES)
                .map(Self::PcapNg)
                .map_err(pcapng_error)
        } else {
            PcapReader::with_capacity(Sips(input), MAX_RECORD_BYTES)
                .map(Self::Pcap)
                .map_err(pcap_error)
        };
        opened.map_err(|error| {
            if is_cut_short(&error) {
                Error::Malformed("it ends within its header".into())
            } else {
                error
            }
        })
    }

    /// Reads one record, and hands it to `take` if it is a UDP datagram.
    pub fn next<T>(&mut self, take: impl FnOnce(Udp) -> T) -> Result<Record<T>, Error> {
        let sort = |link, bytes: &[u8]| {
            udp(link, bytes)
                .map(take)
                .map_or(Record::Other, Record::Udp)
        };
        let record = match self {
            Self::Pcap(reader) => {
                let link = reader.header().datalink;
                (reader.next_raw_packet())
                    .map(|packet| Ok(sort(link, &packet.map_err(pcap_error)?.data)))
            }
            Self::PcapNg(reader) => reader.next_raw_block().map(|block| {
                let (block, state) = block.map_err(pcapng_error)?;
                if state.interfaces().len() > MAX_INTERFACES {
                    return Err(Error::Malformed(format!(
                        "it describes over {MAX_INTERFACES} interfaces"
                    )));
                }
                if ![ENHANCED_PACKET_BLOCK, SIMPLE_PACKET_BLOCK, PACKET_BLOCK]
                    .contains(&block.type_)
                {
                    return Ok(Record::Metadata);
                }
                let (interface, bytes) = match block.try_into_block(state) {
                    Ok(Block::EnhancedPacket(packet)) => {
                        (packet.interface_id as usize, packet.data)
                    }
                    Ok(Block::Packet(packet)) => (packet.interface_id.into(), packet.data),
                    Ok(Block::SimplePacket(packet)) => (0, packet.data),
                    _ => return Ok(Record::Other),
                };
                let link = state
                    .interfaces()
                    .get(interface)
                    .map(|interface| interface.linktype);
                Ok(link.map_or(Record::Other, |link| sort(link, &bytes)))
            }),
        };
        match record {
            Some(Err(error)) if is_cut_short(&error) => Ok(Record::CutShort),
            record => record.unwrap_or(Ok(Record::End)),
        }
    }
}

fn udp(link: DataLink, bytes: &[u8]) -> Option<Udp<'_>> {
    let after_header = |type_at: usize, length: usize| {
        let ether_type = EtherType(u16::from_be_bytes(*bytes.get(type_at..)?.first_chunk()?));
        Some(LaxSlicedPacket::from_ether_type(
            ether_type,
            bytes.get(length..)?,
        ))
    };
    let packet = match link {
        DataLink::ETHERNET => after_header(12, 14)?,
        DataLink::LINUX_SLL => after_header(14, 16)?,
        DataLink::LINUX_SLL2 => after_header(0, 20)?,
        DataLink::NULL | DataLink::LOOP => LaxSlicedPacket::from_ip(bytes.get(4..)?).ok()?,
        DataLink::RAW | DataLink::IPV4 | DataLink::IPV6 => LaxSlicedPacket::from_ip(bytes).ok()?,
        _ => return None,
    };
    let (source, destination): (IpAddr, IpAddr) = match packet.net? {
        LaxNetSlice::Ipv4(ip) => (
            ip.header().source().into(),
            ip.header().destination().into(),
        ),
        LaxNetSlice::Ipv6(ip) => (
            ip.header().source().into(),
            ip.header().destination().into(),
        ),
        _ => return None,
    };
    let TransportSlice::Udp(udp) = packet.transport? else {
        return None;
    };
    Some(Udp {
        source: SocketAddr::new(source, udp.source_port()),
        destination: SocketAddr::new(destination, udp.destination_port()),
        payload: udp.payload(),
    })
}

fn is_cut_short(error: &Error) -> bool {
    matches!(error, Error::Io(error) if io::Error::kind(error) == ErrorKind::UnexpectedEof)
}

fn pcap_error(error: PcapReadError) -> Error {
    match error {
        PcapReadError::Io(error) => Error::Io(error),
        error => Error::Malformed(error.to_string()),
    }
}

fn pcapng_error(error: PcapNgReadError) -> Error {
    match error {
        PcapNgReadError::Io(error) => Error::Io(error),
        PcapNgReadError::InvalidFormat(cause) => Error::Malformed(cause.to_string()),
        error => Error::Malformed(error.to_string()),
    }
}
