//! MP3, MP4, Ogg and the tags around them. We write none, so `seed.sh` makes the seeds.
#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use onebit_fuzz::{audio, checksums};

fuzz_target!(|bytes: &[u8]| -> Corpus {
    // MP4 starts with the size of a small box.
    audio::check_if(
        &[b"ID3", b"\xff", b"OggS", b"\0\0\0"],
        &checksums::mend_ogg(bytes),
    )
});
