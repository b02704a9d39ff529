//! Audio files through the public reader and writer.

mod contradictions;
mod cue;
mod damage;
mod dop;
mod dst;
mod dst_encoder;
mod ffmpeg;
mod foreign;
mod kinds;
mod large;
mod layers;
mod marks;
mod mp3;
mod round_trip;
mod skipping;
mod tags;
mod wavpack;
mod wsd;

use std::io::Cursor;

use onebit_formats::audio::{Description, Encoding, Error, Format, Reader, Writer};

const DSD64: u32 = 2_822_400;

/// All that a file holds. One of the two kinds of samples is empty.
#[derive(Debug)]
struct Contents {
    file: Description,
    bits: Vec<u8>,
    pcm: Vec<f64>,
}

impl Contents {
    #[track_caller]
    fn assert_warns(&self, words: &str) {
        let warnings = &self.file.warnings;
        assert!(
            warnings.iter().any(|warning| warning.contains(words)),
            "no \"{words}\" in {warnings:?}"
        );
    }
}

fn drain(mut reader: Reader) -> Result<Contents, Error> {
    let (mut bits, mut pcm) = (Vec::new(), Vec::new());
    if reader.description().encoding.is_one_bit() {
        let mut block = Vec::new();
        while reader.read_bits(&mut block)? {
            bits.extend(&block);
        }
    } else {
        let mut block = Vec::new();
        while reader.read_pcm(&mut block)? {
            pcm.extend(&block);
        }
    }
    Ok(Contents {
        file: reader.description().clone(),
        bits,
        pcm,
    })
}

fn read(bytes: &[u8]) -> Result<Contents, Error> {
    drain(Reader::new(Cursor::new(bytes.to_vec()))?)
}

fn read_pipe(bytes: &[u8]) -> Result<Contents, Error> {
    drain(Reader::from_pipe(Cursor::new(bytes.to_vec()))?)
}

fn write_with(file: &Description, fill: impl FnOnce(&mut Writer)) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    let mut writer = Writer::new(&mut bytes, file).unwrap();
    fill(&mut writer);
    writer.finish().unwrap();
    bytes.into_inner()
}

fn write_bits(file: &Description, bits: &[u8]) -> Vec<u8> {
    write_with(file, |writer| writer.write_bits(bits).unwrap())
}

fn write_pcm(file: &Description, pcm: &[f64]) -> Vec<u8> {
    write_with(file, |writer| writer.write_pcm(pcm).unwrap())
}

/// A short 1-bit file, and the writer's warnings in one string.
fn write_and_warn(file: &Description) -> (Vec<u8>, String) {
    let mut warnings = String::new();
    let bytes = write_with(file, |writer| {
        warnings = writer.warnings().join("\n");
        writer.write_bits(&random_bytes(256)).unwrap();
    });
    (bytes, warnings)
}

/// One of the small files that were made for these tests, each after a trait of a real one.
fn input(name: &str) -> Vec<u8> {
    std::fs::read(format!("tests/audio/inputs/{name}")).unwrap()
}

fn one_bit(format: Format, channels: usize) -> Description {
    let encoding = if format.is_one_bit() {
        Encoding::OneBit
    } else {
        Encoding::Dop
    };
    Description::new(format, encoding, DSD64, channels)
}

fn cd_audio(format: Format) -> Description {
    Description::new(format, Encoding::Int(16), 44_100, 2)
}

fn random_bytes(count: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(count as u64);
    (0..count).map(|_| random.u8(..)).collect()
}

/// Samples that integers of so many bits hold exactly.
fn random_pcm(count: usize, bits: u8) -> Vec<f64> {
    let mut random = fastrand::Rng::with_seed(count as u64);
    let full_scale = 1i64 << (bits - 1);
    (0..count)
        .map(|_| random.i64(-full_scale..full_scale) as f64 / full_scale as f64)
        .collect()
}

fn patched(bytes: &[u8], at: usize, patch: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    bytes[at..at + patch.len()].copy_from_slice(patch);
    bytes
}

/// Where the size of the last chunk of that name stands.
fn size_of_chunk(bytes: &[u8], id: &[u8; 4]) -> usize {
    4 + bytes[..bytes.len().min(200)]
        .windows(4)
        .rposition(|window| window == id)
        .unwrap()
}
