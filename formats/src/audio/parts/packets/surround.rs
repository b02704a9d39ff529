//! Vorbis of more than two channels, through `lewton`. Symphonia 0.6 undoes the steps of channel
//! coupling in the wrong order, which garbles 5.1.

use lewton::audio::{PreviousWindowRight, read_audio_packet_generic};
use lewton::header::{IdentHeader, SetupHeader, read_header_ident, read_header_setup};
use symphonia::core::packet::Packet;

const IDENTIFICATION_BYTES: usize = 30;

/// Where each channel of WAV's order stands in that of Vorbis, for 3 to 8 channels.
const ORDERS: [&[usize]; 6] = [
    &[0, 2, 1],
    &[0, 1, 2, 3],
    &[0, 2, 1, 3, 4],
    &[0, 2, 1, 5, 3, 4],
    &[0, 2, 1, 6, 5, 3, 4],
    &[0, 2, 1, 7, 5, 6, 3, 4],
];

pub struct Surround {
    identification: IdentHeader,
    setup: SetupHeader,
    overlap: PreviousWindowRight,
    order: &'static [usize],
}

impl Surround {
    /// From the identification header and the setup header, one after the other.
    pub fn new(headers: &[u8]) -> Option<Self> {
        let (first, second) = headers.split_at_checked(IDENTIFICATION_BYTES)?;
        let identification = read_header_ident(first).ok()?;
        let channels = identification.audio_channels;
        let block_sizes = (identification.blocksize_0, identification.blocksize_1);
        Some(Self {
            order: ORDERS.get(usize::from(channels).checked_sub(3)?)?,
            setup: read_header_setup(second, channels, block_sizes).ok()?,
            identification,
            overlap: PreviousWindowRight::new(),
        })
    }

    /// Appends the packet's frames, or gives nothing if it is damaged.
    pub fn decode(&mut self, packet: &Packet, block: &mut Vec<f64>) -> Option<()> {
        let planes: Vec<Vec<f32>> = read_audio_packet_generic(
            &self.identification,
            &self.setup,
            &packet.data,
            &mut self.overlap,
        )
        .ok()?;
        let end = planes[0]
            .len()
            .saturating_sub(packet.trim_end.get() as usize);
        let planes = &planes;
        let frame = |index: usize| {
            self.order
                .iter()
                .map(move |&channel| f64::from(planes[channel][index]))
        };
        block.extend((packet.trim_start.get() as usize..end).flat_map(frame));
        Some(())
    }
}
