//! Arrays on their way in and out, in this machine's byte order.

use onebit::audio::Input;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyByteArray;

/// The package's `_arrays.Packed`: one channel or more, laid out as a reader gives them.
#[derive(FromPyObject)]
pub struct Packed {
    name: String,
    data: PyBackedBytes,
    is_bits: bool,
    channels: usize,
    pub length: u64,
    rate: u32,
}

impl Packed {
    pub fn input(&self) -> Input {
        let input = match self.is_bits {
            true => Input::of_bits(self.data.to_vec(), self.channels, self.length, self.rate),
            false => Input::of_pcm(floats(&self.data).collect(), self.channels, self.rate),
        };
        input.named(self.name.clone())
    }
}

pub fn floats(bytes: &[u8]) -> impl Iterator<Item = f64> {
    (bytes.as_chunks().0.iter()).map(|&bytes| f64::from_ne_bytes(bytes))
}

pub fn integers(bytes: &[u8]) -> impl Iterator<Item = i32> {
    (bytes.as_chunks().0.iter()).map(|&bytes| i32::from_ne_bytes(bytes))
}

/// A bit as an `int8`: -1 or +1.
pub fn sign(bit: bool) -> u8 {
    (2 * u8::from(bit)).wrapping_sub(1)
}

/// Bytes that become a `bytearray`, so that NumPy's array on them can be written.
#[derive(Default)]
pub struct Array(pub Vec<u8>);

impl Array {
    pub fn of<const N: usize>(values: impl IntoIterator<Item = [u8; N]>) -> Self {
        Self(Vec::from_iter(values).into_flattened())
    }
}

impl<'py> IntoPyObject<'py> for Array {
    type Target = PyByteArray;
    type Output = Bound<'py, PyByteArray>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        PyByteArray::new_with(py, self.0.len(), |bytes| {
            bytes.copy_from_slice(&self.0);
            Ok(())
        })
    }
}
