//! NumPy's `.npy`: a Python dictionary, and then one array of bits, signs or PCM.

use super::bits::{self, Interleaved, Levels};
use super::{describe, excerpt, refuse};
use crate::audio::model::{Capture, Description, Encoding, Error, Format, Result, limits, warning};
use crate::audio::parts::{Decode, Opened, Samples, Source, pcm};

pub const MAGIC: &[u8] = b"\x93NUMPY";
const BLOCK_VALUES: u64 = 1 << 15;
/// Zeros are bits and PCM alike, so the kind is told only after them, or after so many.
const MOST_LEADING_ZEROS: usize = 1 << 20;

pub fn open(source: Source, options: &Capture) -> Result<Opened> {
    let mut array = Array::new(source)?;
    let (mut head, mut zeros) = (Vec::new(), 0);
    while zeros < MOST_LEADING_ZEROS && head.len() - zeros < BLOCK_VALUES as usize {
        let block = array.read()?;
        if block.is_empty() {
            break;
        }
        head.extend(block);
        zeros += head[zeros..]
            .iter()
            .take_while(|&&value| value == 0.0)
            .count();
    }
    let is_all = |low: f64| {
        head[zeros..]
            .iter()
            .all(|&it| it == low || it == 1.0 || it.is_nan())
    };
    let is_silent_pcm = zeros == head.len() && array.size > 1;
    let low = [0.0, -1.0]
        .into_iter()
        .find(|&low| is_all(low) && !is_silent_pcm);
    let bits = 8 * array.size as u8;
    let encoding = match (low, array.kind) {
        (Some(_), _) => Encoding::OneBit,
        (None, b'f') => Encoding::Float(bits),
        (None, _) => Encoding::Int(bits.min(32)),
    };
    let mut file = describe(Format::Npy, encoding, options.rate, array.channels as usize)?;
    file.samples = Some(array.frames);
    if let Some(low) = low {
        let values = head.into_iter();
        return bits::open(Interleaved(Bits { array, values, low }), file);
    } else if bits == 64 && array.kind != b'f' {
        file.warn("64-bit integers tell no full scale, and are taken as 32-bit samples; save floats, int16 or int32");
    }
    Ok((file, Samples::Pcm(Box::new(Pcm { array, head }))))
}

struct Array {
    source: Source,
    /// `b`, `i`, `u` or `f`.
    kind: u8,
    /// Of a value, in bytes.
    size: usize,
    is_big_endian: bool,
    frames: u64,
    channels: u64,
    /// Where the data starts, if each channel follows the whole of the one before.
    planes: Option<u64>,
    frames_read: u64,
}

impl Array {
    fn new(mut source: Source) -> Result<Self> {
        let damaged = || Error::Malformed("the array's header cannot be read".into());
        let length = match source.up_to(8)?.strip_prefix(MAGIC) {
            Some([1, _]) => source.up_to(2)?,
            Some([2 | 3, _]) => source.up_to(4)?,
            _ => return refuse("it is no .npy file of version 1 to 3"),
        };
        let length = length
            .iter()
            .rev()
            .fold(0, |all, &byte| all << 8 | u64::from(byte));
        limits::check(
            "the size of an .npy header",
            length,
            1..=limits::LINE_BYTES as u32,
        )?;
        let header = String::from_utf8_lossy(&source.up_to(length)?)
            .replace(' ', "")
            .replace('"', "'");
        let field = |key: &str, end: char| Some(header.split_once(key)?.1.split_once(end)?.0);
        let Some(dtype) = field("'descr':'", '\'').map(str::as_bytes) else {
            return refuse("the array is not of plain numbers");
        };
        let (order, kind, size) = match *dtype {
            [
                order,
                kind @ (b'b' | b'i' | b'u'),
                size @ (b'1' | b'2' | b'4' | b'8'),
            ]
            | [order, kind @ b'f', size @ (b'4' | b'8')] => (order, kind, usize::from(size - b'0')),
            _ => {
                return refuse(format!(
                    "the array holds `{}`; save booleans, integers, float32 or float64",
                    excerpt(dtype)
                ));
            }
        };
        let shape = field("'shape':(", ')')
            .ok_or_else(damaged)?
            .split_terminator(',');
        let shape = shape.map(|size| size.trim_end_matches('L').parse().map_err(|_| damaged()));
        let mut shape: Vec<u64> = shape.collect::<Result<_>>()?;
        shape.retain(|&size| size != 1);
        let (frames, channels, is_planar) = match shape[..] {
            [] => (1, 1, false),
            [frames] => (frames, 1, false),
            [rows, columns] => {
                let is_planar = (rows < columns) != header.contains("'fortran_order':True");
                (rows.max(columns), rows.min(columns), is_planar)
            }
            _ => {
                return refuse(format!(
                    "the array has {} dimensions; save one or two",
                    shape.len()
                ));
            }
        };
        limits::check("the number of channels", channels, limits::CHANNELS)?;
        let bytes = frames
            .checked_mul(channels * size as u64)
            .ok_or_else(damaged)?;
        match source.length().map(|length| length - source.position()) {
            None if is_planar => {
                return refuse("its channels follow one another, so it cannot come through a pipe");
            }
            Some(left) if is_planar && left < bytes => {
                return Err(Error::Malformed("the array is cut off".into()));
            }
            _ => {}
        }
        Ok(Self {
            planes: is_planar.then(|| source.position()),
            source,
            kind,
            size,
            is_big_endian: order == b'>',
            frames,
            channels,
            frames_read: 0,
        })
    }

    /// The next whole frames, interleaved.
    fn read(&mut self) -> Result<Vec<f64>> {
        let (channels, size) = (self.channels as usize, self.size as u64);
        let frames = (BLOCK_VALUES / self.channels).min(self.frames - self.frames_read);
        let mut values = vec![0.0; frames as usize * channels];
        let parts = if self.planes.is_some() { channels } else { 1 };
        for part in 0..parts {
            if let Some(start) = self.planes {
                self.source
                    .go_to(start + (part as u64 * self.frames + self.frames_read) * size)?;
            }
            let bytes = self.source.up_to((values.len() / parts) as u64 * size)?;
            for (place, bytes) in values
                .iter_mut()
                .skip(part)
                .step_by(parts)
                .zip(bytes.chunks_exact(self.size))
            {
                *place = self.value(bytes);
            }
            values.truncate(bytes.len() / self.size * parts / channels * channels);
        }
        self.frames_read += frames;
        Ok(values)
    }

    fn value(&self, bytes: &[u8]) -> f64 {
        let join = |all: u64, &byte: &u8| all << 8 | u64::from(byte);
        let word = match self.is_big_endian {
            true => bytes.iter().fold(0, join),
            false => bytes.iter().rev().fold(0, join),
        };
        let spare = 64 - 8 * self.size;
        match (self.kind, self.size) {
            (b'f', 4) => f32::from_bits(word as u32).into(),
            (b'f', _) => f64::from_bits(word),
            (b'i', _) => ((word << spare) as i64 >> spare) as f64,
            _ => word as f64,
        }
    }

    /// As [`read`](Self::read), with a warning if the file goes on, as after a second `save`.
    fn read_on(&mut self, file: &mut Description) -> Result<Vec<f64>> {
        let values = self.read()?;
        let rest = self
            .source
            .length()
            .map_or(0, |length| length - self.source.position());
        if values.is_empty() && rest > 0 {
            file.warn(warning::stray_bytes(rest));
        }
        Ok(values)
    }
}

struct Bits {
    array: Array,
    values: std::vec::IntoIter<f64>,
    low: f64,
}

impl Levels for Bits {
    #[inline]
    fn next(&mut self, file: &mut Description) -> Result<Option<Option<bool>>> {
        if self.values.len() == 0 {
            self.values = self.array.read_on(file)?.into_iter();
        }
        Ok(match self.values.next() {
            None => None,
            Some(value) if value == 1.0 || value == self.low => Some(Some(value == 1.0)),
            Some(value) if value == 0.0 || value.is_nan() => Some(None),
            Some(value) => {
                return refuse(format!(
                    "the array starts with bits, but later holds {value}"
                ));
            }
        })
    }
}

struct Pcm {
    array: Array,
    head: Vec<f64>,
}

impl Decode<f64> for Pcm {
    fn decode(&mut self, block: &mut Vec<f64>, file: &mut Description) -> Result<()> {
        *block = match std::mem::take(&mut self.head) {
            head if head.is_empty() => self.array.read_on(file)?,
            head => head,
        };
        if let Encoding::Int(bits) = file.encoding {
            let full_scale = f64::from(bits - 1).exp2();
            let middle = if self.array.kind == b'i' { 0.0 } else { 1.0 };
            block
                .iter_mut()
                .for_each(|value| *value = *value / full_scale - middle);
        }
        pcm::silence_damage(block, file);
        Ok(())
    }
}
