//! The small files that a release is made to write.

use std::fs;
use std::path::Path;

use crate::observe::Program;

const TAGS: &str = "--tag title=Prélude --tag artist=音楽家 --tag album=Takes --tag date=2026-01-31 \
    --tag genre=Test --tag comment=Kept --tag composer=Nobody --tag tracknumber=3";
/// Each file, and the options that make it from 4 ms of a tone in each channel and a cover.
const AUDIO: [(&str, &str); 11] = [
    ("tagged.wsd", "--rate 7.056M"),
    ("tagged.dsf", ""),
    ("tagged.dff", ""),
    ("dop.wav", "--dop"),
    ("dop.flac", "--dop"),
    ("tagged.wav", "--rate 48k"),
    ("16-bit.wav", "--bits 16"),
    ("float.wav", "--bits f32"),
    ("tagged.flac", "--rate 48k"),
    ("16-bit.flac", "--bits 16"),
    ("dsd128.dsf", "--rate dsd128"),
];
const DESIGNS: [(&str, &str); 4] = [
    ("order8.toml", "--modulator order8"),
    ("flat.toml", "--order 5 --rate dsd64"),
    ("cascade.toml", "--order 3 --topology cascade"),
    ("dither.toml", "--order 2 --topology plain --dither"),
];
/// A whole frame takes megabytes, so only its first twelve lines are kept: 36 datagrams.
const SIGNALS: [(&str, usize); 2] = [("lines.pcap", 24 + 36 * 1454), ("lines.raw", 12 * 1650 * 4)];

pub fn write(program: &Program, folder: &Path) {
    program.ffmpeg(
        "-f lavfi -i aevalsrc=sin(6283*t)/2|sin(18850*t)/4:s=48000:d=0.004 \
         -f lavfi -i color=s=8x8:d=0.04 -c:v png -disposition:v attached_pic source.flac",
    );
    let keep = |name: &str, most: usize| {
        let bytes = fs::read(program.path(name)).unwrap();
        fs::write(folder.join(name), &bytes[..most.min(bytes.len())]).unwrap();
    };
    for (name, options) in AUDIO {
        program.onebit(&format!("convert source.flac {name} {options} {TAGS}"));
        keep(name, usize::MAX);
    }
    for (name, options) in DESIGNS {
        program.onebit(&format!("design {options} --out {name}"));
        keep(name, usize::MAX);
    }
    for (name, bytes) in SIGNALS {
        program.onebit(&format!("sdi embed source.flac {name} --raster 720p59.94"));
        keep(name, bytes);
    }
}
