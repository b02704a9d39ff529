//! What must hold for any bytes that are opened as a capture.

use std::io::Cursor;

use onebit_formats::audio::{Capture, CaptureKind, Edge, Reader};

use crate::audio::{drain, explained};

/// Reads the bytes by their content and as each of these kinds, as a file and from a pipe. Their
/// length picks the options, which name the data `d` and the clock `c`.
pub fn check(kinds: &[CaptureKind], bytes: &[u8]) {
    let is_set = |bit: usize| bytes.len() >> bit & 1 == 1;
    let mut capture = Capture::default();
    capture.rate = is_set(0).then_some(1_000_000);
    capture.signals.extend(is_set(1).then(|| "d".into()));
    capture.clock = is_set(2).then(|| "c".into());
    capture.channels = is_set(3).then_some(3);
    if is_set(2) && is_set(3) {
        capture.edge = Edge::Both;
    }
    // The fuzzer's own hook would abort on a panic that a codec's reader catches.
    onebit_formats::audio::hide_decoder_panics();
    for kind in kinds.iter().copied().map(Some).chain([None]) {
        capture.kind = kind;
        let copy = || Cursor::new(bytes.to_vec());
        let whole = explained(drain(Reader::new_as(copy(), &capture)));
        let piped = explained(drain(Reader::from_pipe_as(copy(), &capture)));
        if let Some((whole, piped)) = whole.zip(piped).filter(|_| kind.is_some()) {
            assert!(whole.bits == piped.bits && whole.pcm == piped.pcm);
        }
    }
}

/// A text with each choice of options.
pub fn seeds(text: &str) -> impl Iterator<Item = Vec<u8>> {
    (0..16).map(move |padding| (text.to_owned() + &"\n".repeat(padding)).into_bytes())
}
