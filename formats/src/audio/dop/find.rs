//! Looks for DoP at the start of PCM, and keeps watch for it after that.

use super::words::{Arrangement, FRAMES_TO_DETECT, channel};
use crate::audio::model::{Description, Encoding, Result, limits};
use crate::audio::parts::Decode;

fn could_be_dop(encoding: Encoding) -> bool {
    matches!(encoding, Encoding::Int(24..) | Encoding::Float(_))
}

/// PCM of which the start was read.
pub struct Sniffed {
    /// The frames of zeros that came first, and what followed them.
    zeros: u64,
    first: Vec<f64>,
    rest: Box<dyn Decode<f64>>,
}

impl Sniffed {
    pub fn new(mut rest: Box<dyn Decode<f64>>, file: &mut Description) -> Result<Self> {
        let (mut zeros, mut first, mut block) = (0, Vec::new(), Vec::new());
        while could_be_dop(file.encoding)
            && zeros <= limits::DOP_LEAD_SECONDS * u64::from(file.rate)
            && first.len() < (limits::DOP_LEAD_FRAMES + FRAMES_TO_DETECT) * file.channels
        {
            rest.decode(&mut block, file)?;
            if block.is_empty() {
                break;
            }
            let is_silent =
                |frame: &&[f64]| first.is_empty() && frame.iter().all(|it| it.to_bits() == 0);
            let silent = block.chunks(file.channels).take_while(is_silent).count();
            zeros += silent as u64;
            first.extend_from_slice(&block[silent * file.channels..]);
        }
        Ok(Self { zeros, first, rest })
    }

    /// The DoP that can be unpacked, and the frame where it starts.
    pub fn find(&self, channels: usize) -> Option<(Arrangement, u64)> {
        let frames = self.first.len() / channels;
        // A very short file has to be marked from end to end.
        let length = match self.zeros {
            0 => frames.clamp(2, FRAMES_TO_DETECT),
            _ => FRAMES_TO_DETECT,
        };
        let runs = self.first.windows(length * channels).step_by(channels);
        (runs.take(limits::DOP_LEAD_FRAMES + 1).zip(self.zeros..))
            .find_map(|(run, start)| Some((arrangement(run, channels)?, start)))
    }
}

/// The arrangement that all channels have, but for those that are silent.
fn arrangement(run: &[f64], channels: usize) -> Option<Arrangement> {
    let mut in_use = (0..channels)
        .filter(|&index| channel(run, index, channels).any(|word| word != 0.0))
        .map(|index| Arrangement::of(channel(run, index, channels)));
    let found = in_use.next()??;
    (in_use.all(|other| other == Some(found)) && channels.is_multiple_of(found.width()))
        .then_some(found)
}

impl Decode<f64> for Sniffed {
    fn decode(&mut self, block: &mut Vec<f64>, file: &mut Description) -> Result<()> {
        const SILENT_BLOCK: u64 = 4096;
        if self.zeros > 0 {
            let frames = self.zeros.min(SILENT_BLOCK);
            self.zeros -= frames;
            *block = vec![0.0; frames as usize * file.channels];
        } else if self.first.is_empty() {
            self.rest.decode(block, file)?;
        } else {
            *block = std::mem::take(&mut self.first);
        }
        Ok(())
    }

    fn skip(&mut self, frames: u64, file: &mut Description) -> Result<u64> {
        let held = self.zeros + (self.first.len() / file.channels) as u64;
        let Some(further) = frames.checked_sub(held) else {
            return Ok(0);
        };
        (self.zeros, self.first) = (0, Vec::new());
        Ok(held + self.rest.skip(further, file)?)
    }
}

/// Warns of DoP in what is read as PCM.
#[derive(Default)]
pub struct Watch {
    has_warned: bool,
}

impl Watch {
    /// Looks at a block that starts at frame `position`.
    pub fn check(&mut self, block: &[f64], position: u64, file: &mut Description) {
        /// Frames between two looks, which keeps this cheap.
        const STRIDE: usize = 64;
        if self.has_warned || !could_be_dop(file.encoding) {
            return;
        }
        let channels = file.channels;
        let runs = block.windows(FRAMES_TO_DETECT * channels);
        let places = (position..).step_by(STRIDE);
        let found = runs
            .step_by(STRIDE * channels)
            .zip(places)
            .find_map(|(run, at)| {
                let is_marked =
                    |&index: &usize| Arrangement::of(channel(run, index, channels)).is_some();
                Some(((0..channels).find(is_marked)? + 1, at))
            });
        if let Some((number, at)) = found {
            self.has_warned = true;
            file.warn(format!(
                "channel {number} holds DoP from about {:.3} s on, among PCM; it is not unpacked, \
                 and as PCM it is noise. Cut it out into a file of its own",
                at as f64 / f64::from(file.rate)
            ));
        }
    }
}
