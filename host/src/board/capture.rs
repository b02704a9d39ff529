//! What the virtual board's pins carried, as a 1-bit file.

use std::path::Path;

use onebit_dsp::interleave::{deinterleave, interleave};

use crate::audio::{Description, Encoding, Format, SILENCE, Sink};
use crate::{Error, Monitor, Result};

pub struct Capture {
    sink: Sink,
    channels: usize,
    /// Fewer than a byte's worth.
    waiting: Vec<u16>,
}

impl Capture {
    /// Refuses what [`create`](Self::create) would, whatever the board.
    pub fn check(path: &Path, force: bool, inputs: &[&Path]) -> Result<()> {
        format_of(path)?;
        Ok(crate::output::check(path, force, inputs)?)
    }

    /// A file with the tags of `source`, and its speakers if all its channels are on the pins.
    pub fn create(
        path: &Path,
        source: &Description,
        rate: u32,
        pins: usize,
        force: bool,
        inputs: &[&Path],
        monitor: &Monitor,
    ) -> Result<Self> {
        let format = format_of(path)?;
        let mut description = Description::new(format, Encoding::OneBit, rate, pins);
        description.tags = source.tags.clone();
        if pins == source.channels {
            description.speakers = source.speakers.clone();
        }
        let sink = Sink::create(path, &description, force, inputs)?;
        monitor.warn(sink.warnings());
        Ok(Self {
            sink,
            channels: pins,
            waiting: Vec::new(),
        })
    }

    pub fn write(&mut self, samples: &[u16]) -> Result<()> {
        self.waiting.extend(samples);
        self.sink
            .write_bits(&interleave(&self.waiting, self.channels))?;
        self.waiting.drain(..self.waiting.len() / 8 * 8);
        Ok(())
    }

    pub fn finish(mut self) -> Result<()> {
        if !self.waiting.is_empty() {
            let padding = deinterleave(&vec![SILENCE; self.channels], self.channels)
                .split_off(self.waiting.len());
            self.write(&padding)?;
            self.sink.discount_padding(padding.len() as u8);
        }
        Ok(self.sink.finish()?)
    }
}

fn format_of(path: &Path) -> Result<Format> {
    let format = Format::from_path(path)
        .ok()
        .filter(|format| format.is_one_bit());
    format.ok_or_else(|| {
        Error::Request(format!(
            "{}: a capture is a .wsd, .dsf or .dff file",
            path.display()
        ))
    })
}
