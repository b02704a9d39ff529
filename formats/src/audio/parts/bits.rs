//! Reads bits, the most significant first.

/// Reads zeros beyond the end of its bytes, so that callers need to check only once, at the end.
pub struct Bits<'a> {
    bytes: &'a [u8],
    position: usize,
}

impl<'a> Bits<'a> {
    /// The bits that `window` is sure to hold.
    const WINDOW: u32 = 57;

    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, position: 0 }
    }

    /// The bytes that were read, wholly or in part. More than there are, after an overrun.
    pub fn bytes_read(&self) -> usize {
        self.position.div_ceil(8)
    }

    /// The bits that were read.
    pub fn position(&self) -> usize {
        self.position
    }

    pub fn flag(&mut self) -> bool {
        self.unsigned(1) == 1
    }

    /// The next bits, at the top of a word.
    #[inline]
    fn window(&self) -> u64 {
        let rest = self.bytes.get(self.position / 8..).unwrap_or_default();
        let word = match rest.first_chunk() {
            Some(word) => *word,
            None => std::array::from_fn(|i| rest.get(i).copied().unwrap_or(0)),
        };
        u64::from_be_bytes(word) << (self.position % 8)
    }

    /// Up to 57 bits.
    #[inline]
    pub fn unsigned(&mut self, count: u32) -> u64 {
        let value = self.window() >> 1 >> (63 - count);
        self.position += count as usize;
        value
    }

    /// Up to 57 bits, in two's complement.
    #[inline]
    pub fn signed(&mut self, count: u32) -> i64 {
        let unused = 63 - count;
        (self.unsigned(count) as i64) << unused << 1 >> 1 >> unused
    }

    /// The number of zeros before the next one.
    pub fn unary(&mut self) -> u64 {
        let mut count = 0;
        loop {
            let zeros = self.window().leading_zeros().min(Self::WINDOW);
            count += u64::from(zeros);
            self.position += zeros as usize;
            if zeros < Self::WINDOW || self.bytes_read() > self.bytes.len() {
                self.position += 1;
                return count;
            }
        }
    }

    /// Rice codes: a unary high part and `low_bits` plain bits, with the sign in the lowest.
    pub fn rice(&mut self, low_bits: u32, values: &mut [i64]) {
        let (mut window, mut valid) = (0u64, 0);
        for value in values {
            if window.leading_zeros() + 1 + low_bits > valid {
                (window, valid) = (self.window(), Self::WINDOW);
            }
            let zeros = window.leading_zeros();
            let length = zeros + 1 + low_bits;
            let folded = if length <= valid {
                // The code's own value is its low bits under the one that ends the zeros.
                let code = window >> (64 - length);
                (window, valid) = (window << length, valid - length);
                self.position += length as usize;
                code + (u64::from(zeros) << low_bits) - (1 << low_bits)
            } else {
                valid = 0;
                self.unary() << low_bits | self.unsigned(low_bits)
            };
            *value = (folded >> 1) as i64 ^ -((folded & 1) as i64);
        }
    }
}
