//! Samples that a program holds, which pass for a file.

use crate::{Description, Encoding, Format, SILENCE};

/// Of each channel in one block.
const BLOCK_VALUES: usize = 1 << 13;

/// Audio in memory, laid out as a [`Reader`](onebit_formats::audio::Reader) gives it.
pub struct Memory {
    pub description: Description,
    bits: std::vec::IntoIter<u8>,
    pcm: std::vec::IntoIter<f64>,
}

impl Memory {
    /// What the last byte of each channel has beyond `samples` becomes silence.
    pub fn of_bits(mut bytes: Vec<u8>, channels: usize, samples: u64, rate: u32) -> Self {
        let unused = (1 << (samples.next_multiple_of(8) - samples)) - 1;
        for byte in bytes.iter_mut().rev().take(channels) {
            *byte = *byte & !unused | SILENCE & unused;
        }
        let mut description = Description::new(Format::Dsf, Encoding::OneBit, rate, channels);
        description.samples = Some(samples);
        Self {
            description,
            bits: bytes.into_iter(),
            pcm: Default::default(),
        }
    }

    /// Samples that fit integers exactly count as such, so that they are written with no dither.
    pub fn of_pcm(samples: Vec<f64>, channels: usize, rate: u32) -> Self {
        let fits = |bits: &u8| {
            let scale = f64::from(bits - 1).exp2();
            let is_exact =
                |step: f64| (-scale..scale).contains(&step) && step as i32 as f64 == step;
            samples.iter().all(|sample| is_exact(sample * scale))
        };
        let encoding =
            ([16, 24, 32].into_iter().find(fits)).map_or(Encoding::Float(64), Encoding::Int);
        let mut description = Description::new(Format::Wav, encoding, rate, channels);
        description.samples = Some((samples.len() / channels) as u64);
        Self {
            description,
            bits: Default::default(),
            pcm: samples.into_iter(),
        }
    }

    pub fn read_bits(&mut self, block: &mut Vec<u8>) -> bool {
        take(&mut self.bits, self.description.channels, block)
    }

    pub fn read_pcm(&mut self, block: &mut Vec<f64>) -> bool {
        take(&mut self.pcm, self.description.channels, block)
    }
}

fn take<T>(values: &mut impl Iterator<Item = T>, channels: usize, block: &mut Vec<T>) -> bool {
    block.clear();
    block.extend(values.take(BLOCK_VALUES * channels));
    !block.is_empty()
}
