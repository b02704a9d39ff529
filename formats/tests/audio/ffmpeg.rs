//! FFmpeg and mpg123, which make files as real programs do and judge what we read.

use std::process::Command;

use super::*;

fn run(program: &str, arguments: &str, input: &[u8], output: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let name = arguments
        .split(' ')
        .find(|word| word.starts_with("in."))
        .unwrap_or("in");
    std::fs::write(folder.path().join(name), input).unwrap();
    let outcome = Command::new(program)
        .args(arguments.split_whitespace())
        .current_dir(&folder)
        .output()
        .unwrap_or_else(|_| panic!("install {program}, for instance with scripts/setup.sh"));
    let complaint = String::from_utf8_lossy(&outcome.stderr);
    assert!(outcome.status.success(), "{arguments}: {complaint}");
    std::fs::read(folder.path().join(output)).unwrap_or(outcome.stdout)
}

/// A file as the reference encoder packs it.
pub fn wavpack(input: &[u8], options: &str) -> Vec<u8> {
    run(
        "wavpack",
        &format!("-q {options} in.any -o out.wv"),
        input,
        "out.wv",
    )
}

/// What FFmpeg makes of a file. The last option is the output's name, or `-` for a pipe.
pub fn convert(input: &[u8], options: &str) -> Vec<u8> {
    let arguments = format!("-nostdin -v error -i in {options}");
    run(
        "ffmpeg",
        &arguments,
        input,
        options.rsplit(' ').next().unwrap(),
    )
}

/// A WAV file with a tone of its own in each channel.
pub fn tones(rate: u32, channels: usize, samples: usize) -> Vec<u8> {
    let tone = |at: usize| 0.4 * ((at / channels * (3 + at % channels)) as f64 / 50.0).sin();
    let pcm: Vec<f64> = (0..samples * channels).map(tone).collect();
    let file = Description::new(Format::Wav, Encoding::Int(24), rate, channels);
    write_pcm(&file, &pcm)
}

pub fn decode(input: &[u8]) -> Vec<f64> {
    let bytes = convert(input, "-f f64le -");
    let words = bytes.as_chunks().0.iter();
    words.map(|&word| f64::from_le_bytes(word)).collect()
}

pub fn mpg123(input: &[u8]) -> Vec<f64> {
    let bytes = run("mpg123", "-q -e f32 -s in", input, "-");
    let words = bytes.as_chunks().0.iter();
    words.map(|&word| f32::from_le_bytes(word).into()).collect()
}

/// The tags and chapters that FFmpeg finds.
pub fn metadata(input: &[u8]) -> String {
    String::from_utf8(convert(input, "-f ffmetadata -")).unwrap()
}

#[track_caller]
pub fn assert_close(ours: &[f64], theirs: &[f64], bound: f64) {
    assert_eq!(ours.len(), theirs.len());
    let differences = ours.iter().zip(theirs).map(|(a, b)| (a - b).abs());
    let worst = differences.fold(0.0, f64::max);
    assert!(worst <= bound, "they differ by {worst}");
}
