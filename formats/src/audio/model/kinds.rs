//! The kinds of file, and of sample.

use std::fmt;
use std::path::Path;

use super::error::{Error, Result};

/// A file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Wideband Single-bit Data.
    Wsd,
    /// DSD Stream File.
    Dsf,
    /// DSD Interchange File Format, `.dff`.
    Dsdiff,
    /// WAV, with RF64, big-endian RIFX and broadcast WAV.
    Wav,
    /// AIFF and AIFF-C; read only.
    Aiff,
    /// FLAC.
    Flac,
    /// MP3; read only.
    Mp3,
    /// Vorbis or FLAC in Ogg; read only.
    Ogg,
    /// ALAC, AAC or FLAC in MP4, `.m4a`; read only.
    Mp4,
    /// Core Audio Format; read only.
    Caf,
    /// WAV with 64-bit sizes, `.w64`; read only.
    Wave64,
    /// WavPack, `.wv`, with 1-bit audio or PCM; read only.
    WavPack,
    /// Bits as text, which `$readmemb` takes.
    Text,
    /// Raw bits, eight to a byte.
    Packed,
    /// Raw bits, one to a byte; read only.
    Bytes,
    /// NumPy's `.npy`.
    Npy,
    /// A simulator's value change dump; read only.
    Vcd,
    /// sigrok's `.sr`; read only.
    Sigrok,
    /// A logic analyzer's table; read only.
    Csv,
}

impl Format {
    /// The writable format that an extension such as `wsd` stands for, in either case.
    pub fn from_extension(extension: &str) -> Result<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "wsd" => Ok(Self::Wsd),
            "dsf" => Ok(Self::Dsf),
            "dff" => Ok(Self::Dsdiff),
            "wav" => Ok(Self::Wav),
            "flac" => Ok(Self::Flac),
            _ => Err(Error::Unsupported(format!(
                "the extension \"{extension}\" names no format that can be written; \
                 use wsd, dsf, dff, wav or flac"
            ))),
        }
    }

    /// As [`from_extension`](Self::from_extension), and also the captures that can be written, as
    /// stimulus for a bench.
    pub fn from_any_extension(extension: &str) -> Result<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "txt" | "mem" => Ok(Self::Text),
            "bin" | "raw" => Ok(Self::Packed),
            "npy" => Ok(Self::Npy),
            _ => Self::from_extension(extension).map_err(|error| {
                Error::Unsupported(format!("{error}, or for a bench txt, bin or npy"))
            }),
        }
    }

    /// The writable format that a file name asks for.
    pub fn from_path(path: &Path) -> Result<Self> {
        Self::from_extension(&path.extension().unwrap_or_default().to_string_lossy())
    }

    /// The usual extension, in lower case and without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Wsd => "wsd",
            Self::Dsf => "dsf",
            Self::Dsdiff => "dff",
            Self::Wav => "wav",
            Self::Aiff => "aiff",
            Self::Flac => "flac",
            Self::Mp3 => "mp3",
            Self::Ogg => "ogg",
            Self::Mp4 => "m4a",
            Self::Caf => "caf",
            Self::Wave64 => "w64",
            Self::WavPack => "wv",
            Self::Text => "txt",
            Self::Packed => "bin",
            Self::Bytes => "raw",
            Self::Npy => "npy",
            Self::Vcd => "vcd",
            Self::Sigrok => "sr",
            Self::Csv => "csv",
        }
    }

    /// Whether it is what a simulator, a script or a logic analyzer saves, and no audio format.
    pub fn is_capture(self) -> bool {
        use Format::*;
        matches!(self, Text | Packed | Bytes | Npy | Vcd | Sigrok | Csv)
    }

    /// The format pads 1-bit audio to a multiple of so many samples; WAV and FLAC as DoP.
    pub fn bits_grain(self) -> u64 {
        match self {
            Self::Wsd | Self::Wav | Self::Flac => 16,
            Self::Dsdiff | Self::Packed => 8,
            _ => 1,
        }
    }

    /// Whether the format is made for 1-bit audio, and holds nothing else.
    pub fn is_one_bit(self) -> bool {
        matches!(self, Self::Wsd | Self::Dsf | Self::Dsdiff)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Dsdiff => f.write_str("DSDIFF"),
            Self::Ogg => f.write_str("Ogg"),
            Self::WavPack => f.write_str("WavPack"),
            Self::Mp4 => f.write_str("MP4"),
            Self::Wave64 => f.write_str("Wave64"),
            Self::Text => f.write_str("text"),
            Self::Packed => f.write_str("packed"),
            Self::Bytes => f.write_str("bytes"),
            Self::Npy => f.write_str("NumPy"),
            Self::Sigrok => f.write_str("sigrok"),
            other => f.write_str(&other.extension().to_ascii_uppercase()),
        }
    }
}

/// A version of ID3v2 that can be written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Id3Version {
    /// For players that read no later version.
    V2_3,
    /// The latest.
    #[default]
    V2_4,
}

/// How the samples are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// Plain 1-bit samples.
    OneBit,
    /// 1-bit samples, sixteen to a 24-bit PCM word. The rate is that of the bits.
    Dop,
    /// 1-bit samples, compressed without loss as on SACD; read only.
    Dst,
    /// Integer PCM of so many bits.
    Int(u8),
    /// Floating-point PCM of so many bits.
    Float(u8),
    /// PCM from a lossy codec.
    Lossy,
}

impl Encoding {
    /// Whether the samples are bits and not PCM.
    pub fn is_one_bit(self) -> bool {
        matches!(self, Self::OneBit | Self::Dop | Self::Dst)
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::OneBit => f.write_str("1-bit"),
            Self::Dop => f.write_str("1-bit over PCM (DoP)"),
            Self::Dst => f.write_str("1-bit, DST-compressed"),
            Self::Int(bits) => write!(f, "{bits}-bit PCM"),
            Self::Float(bits) => write!(f, "{bits}-bit float PCM"),
            Self::Lossy => f.write_str("lossy PCM"),
        }
    }
}
