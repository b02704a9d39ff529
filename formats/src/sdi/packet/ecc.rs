//! The BCH code of an audio data packet. Each bit plane is a code word of its own, so working on
//! bytes does all eight at once.

/// Bytes that the code protects, from the flag to the last audio word.
pub(super) const DATA_BYTES: usize = 24;
/// Those, and the six check bytes.
pub(super) const CODE_BYTES: usize = DATA_BYTES + 6;

/// A remainder by x^6 + x^5 + x^3 + x^2 + x + 1 for each plane, the x^5 coefficient first.
type Remainder = [u8; 6];

/// Multiplies by x and adds `byte` times x^6.
const fn shift([r5, r4, r3, r2, r1, r0]: Remainder, byte: u8) -> Remainder {
    let carry = r5 ^ byte;
    [r4 ^ carry, r3, r2 ^ carry, r1 ^ carry, r0 ^ carry, carry]
}

/// The remainder that a one leaves, from each place in a code word. With these, no byte waits for
/// the one before it.
const WEIGHTS: [u64; CODE_BYTES] = {
    let (mut weights, mut at, mut remainder) = ([0; CODE_BYTES], CODE_BYTES, shift([0; 6], 1));
    while at > 0 {
        let [a, b, c, d, e, f] = remainder;
        at -= 1;
        weights[at] = u64::from_le_bytes([a, b, c, d, e, f, 0, 0]);
        remainder = shift(remainder, 0);
    }
    weights
};

/// The remainder of the bytes times x^6: for the data bytes, ECC0 to ECC5.
pub(super) fn remainder(bytes: &[u8]) -> Remainder {
    let terms = bytes.iter().zip(&WEIGHTS[CODE_BYTES - bytes.len()..]);
    let sum = terms.fold(0, |sum, (&byte, weight)| sum ^ (u64::from(byte) * weight));
    let [remainder @ .., _, _] = sum.to_le_bytes();
    remainder
}

/// Mends one wrong bit in each plane. Returns false if some plane has more.
pub(super) fn correct(bytes: &mut [u8; CODE_BYTES]) -> bool {
    let syndrome = remainder(bytes);
    let planes_unlike =
        |other: Remainder| (syndrome.iter().zip(other)).fold(0, |planes, (a, b)| planes | a ^ b);
    let mut wrong_planes = planes_unlike([0; 6]);
    // The syndrome that an error in the byte at hand would leave.
    let mut signature = remainder(&[0xFF]);
    for byte in bytes.iter_mut().rev() {
        if wrong_planes == 0 {
            break;
        }
        let explained = !planes_unlike(signature);
        *byte ^= explained;
        wrong_planes &= !explained;
        signature = shift(signature, 0);
    }
    wrong_planes == 0
}
