//! Lines into a file.

use std::io::{self, Write};
use std::time::Duration;

use etherparse::{EtherType, Ethernet2Header, IpNumber, Ipv4Header, UdpHeader};
use pcap_file::Endianness;
use pcap_file::pcap::{PcapHeader, PcapPacket, PcapWriteError, PcapWriter};

use super::Container;
use super::datagram::{Header, MEDIA_BYTES, RTP_CLOCK_HZ};
use super::packing::pack;
use crate::sdi::{Line, Raster};

/// The addresses written into a capture: a locally administered one and one kept for
/// documentation, to a multicast group for local use.
const SOURCE_MAC: [u8; 6] = [0x02, 0, 0, 0, 0, 1];
const SOURCE_IP: [u8; 4] = [192, 0, 2, 1];
const GROUP_MAC: [u8; 6] = [0x01, 0x00, 0x5E, 0, 0, 1];
const GROUP_IP: [u8; 4] = [239, 0, 0, 1];
const PORT: u16 = 20_000;
const TIME_TO_LIVE: u8 = 64;
const SOURCE_ID: u32 = u32::from_be_bytes(*b"1bit");

/// Writes lines of video as a packet capture or as raw words. Give it a buffered output.
pub struct Writer<W: Write> {
    sink: Sink<W>,
    /// Bytes that do not fill a datagram yet.
    bytes: Vec<u8>,
}

enum Sink<W: Write> {
    Pcap(Sender<W>),
    Raw(W),
}

impl<W: Write> Writer<W> {
    /// Writes the container's header, if it has one.
    pub fn new(output: W, container: Container) -> io::Result<Self> {
        let sink = match container {
            Container::Pcap => Sink::Pcap(Sender::new(output)?),
            Container::Raw => Sink::Raw(output),
        };
        Ok(Self {
            sink,
            bytes: Vec::new(),
        })
    }

    /// Writes the next line.
    pub fn write(&mut self, line: &Line) -> io::Result<()> {
        let words = line.words().as_flattened();
        match &mut self.sink {
            Sink::Pcap(sender) => {
                pack(words, &mut self.bytes);
                sender.raster = line.raster;
                sender.send(&mut self.bytes, line.number() == line.raster.lines())
            }
            Sink::Raw(output) => {
                self.bytes.clear();
                self.bytes
                    .extend(words.iter().flat_map(|word| word.to_le_bytes()));
                output.write_all(&self.bytes)
            }
        }
    }

    /// Writes what is left of an unfinished frame, and returns the output.
    pub fn finish(mut self) -> io::Result<W> {
        let mut output = match self.sink {
            Sink::Pcap(mut sender) => {
                sender.send(&mut self.bytes, true)?;
                sender.pcap.into_inner()
            }
            Sink::Raw(output) => output,
        };
        output.flush()?;
        Ok(output)
    }
}

/// Wraps packed words in datagrams, and records them as if they had been captured.
struct Sender<W: Write> {
    pcap: PcapWriter<W>,
    raster: Raster,
    sequence: u16,
    frame_count: u8,
    /// Bytes of signal so far, without padding.
    sent: u64,
    packet: Vec<u8>,
}

impl<W: Write> Sender<W> {
    fn new(output: W) -> io::Result<Self> {
        let header = PcapHeader {
            endianness: Endianness::Little,
            ..PcapHeader::default()
        };
        let pcap = PcapWriter::with_header(output, header).map_err(io_error)?;
        Ok(Self {
            pcap,
            raster: Raster::ALL[0],
            sequence: 0,
            frame_count: 0,
            sent: 0,
            packet: Vec::new(),
        })
    }

    /// Takes the bytes that fill whole datagrams, or at the end of a frame all of them.
    fn send(&mut self, bytes: &mut Vec<u8>, ends_frame: bool) -> io::Result<()> {
        let length = if ends_frame {
            bytes.len()
        } else {
            bytes.len() / MEDIA_BYTES * MEDIA_BYTES
        };
        for start in (0..length).step_by(MEDIA_BYTES) {
            let end = length.min(start + MEDIA_BYTES);
            self.send_datagram(&bytes[start..end], ends_frame && end == length)?;
        }
        bytes.drain(..length);
        Ok(())
    }

    fn send_datagram(&mut self, media: &[u8], ends_frame: bool) -> io::Result<()> {
        let (clocks, seconds) = self.raster.clock_ratio();
        // A clock carries 20 bits.
        let elapsed = |hertz: u64| {
            u128::from(self.sent) * u128::from(8 * seconds * hertz) / u128::from(20 * clocks)
        };
        let header = Header {
            sequence: self.sequence,
            timestamp: elapsed(RTP_CLOCK_HZ) as u32,
            source_id: SOURCE_ID,
            ends_frame,
            frame_count: self.frame_count,
            format: Some(self.raster.format_codes()),
        };
        let payload = [&header.to_bytes(), media, &[0; MEDIA_BYTES][media.len()..]].concat();
        self.packet.clear();
        write_udp_packet(&payload, &mut self.packet)?;
        let time = Duration::from_micros(elapsed(1_000_000) as u64);
        let packet = PcapPacket::new(time, self.packet.len() as u32, &self.packet)
            .map_err(io::Error::other)?;
        self.pcap.write_packet(&packet).map_err(io_error)?;
        self.sequence = self.sequence.wrapping_add(1);
        self.frame_count = self.frame_count.wrapping_add(ends_frame.into());
        self.sent += media.len() as u64;
        Ok(())
    }
}

/// Header by header, as etherparse's builder moves kilobytes for each packet.
fn write_udp_packet(payload: &[u8], packet: &mut Vec<u8>) -> io::Result<()> {
    let ethernet = Ethernet2Header {
        source: SOURCE_MAC,
        destination: GROUP_MAC,
        ether_type: EtherType::IPV4,
    };
    let length = (UdpHeader::LEN + payload.len()) as u16;
    let ip = Ipv4Header::new(length, TIME_TO_LIVE, IpNumber::UDP, SOURCE_IP, GROUP_IP)
        .map_err(io::Error::other)?;
    let udp = UdpHeader::with_ipv4_checksum(PORT, PORT, &ip, payload).map_err(io::Error::other)?;
    ethernet.write(packet)?;
    ip.write(packet)?;
    udp.write(packet)?;
    packet.write_all(payload)
}

fn io_error(error: PcapWriteError) -> io::Error {
    match error {
        PcapWriteError::Io(error) | PcapWriteError::FieldWriteFailed(_, error) => error,
        error => io::Error::other(error),
    }
}
