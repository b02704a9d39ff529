//! `onebit convert` beside its peers: CPU time of whole processes, quality, and memory.
//!
//! FFmpeg, built with soxr, and `cp` come from the `PATH`. Settings, all optional:
//! - `SOX_SDM`: a SoX that has the `sdm` effect;
//! - `MUSIC`: a file to repeat as the music, in place of a synthesized one;
//! - `DST`: a stereo DSDIFF file of DST at 2.8224 MHz, whose frames are repeated;
//! - `HUGE`: if set, also convert to and from a file past 4 GiB.
//!
//! For the AVX2 kernels on a processor with AVX-512, set `RUSTFLAGS="--cfg disable_dispatch_avx512"`.

mod common;

use std::ffi::OsStr;
use std::process::Command;
use std::{env, fs, path};

use anyhow::{Context, Result, ensure};
use common::{Usage, measure};
use tempfile::TempDir;

const ONEBIT: &str = env!("CARGO_BIN_EXE_onebit");
const SECONDS: f64 = 60.0;
const ALBUM_FILES: u32 = 8;
/// Plucked notes over noise, different in each channel.
const MELODY: &str = "aevalsrc=\
    0.6*exp(-5*mod(t\\,0.5))*sin(2*PI*110*(2+mod(floor(2*t)\\,7))*t)+0.1*(random(0)-0.5)|\
    0.6*exp(-3*mod(t\\,0.8))*sin(2*PI*165*(1+mod(floor(1.25*t)\\,5))*t)+0.1*(random(1)-0.5):d=8";
const TONE: &str = "aevalsrc=sin(2*PI*1000*t)|sin(2*PI*1000*t):d=1";

/// A conversion by one program, given the names of its input and output.
type Converter<'a> = &'a dyn Fn(&str, &str) -> Command;

fn main() -> Result<()> {
    common::init()?;
    let bench = Bench(TempDir::new_in(env!("CARGO_TARGET_TMPDIR"))?);
    bench.make_inputs()?;
    bench.compare_with_peers()?;
    bench.compare_dst()?;
    bench.show_growth()
}

fn command(program: impl AsRef<OsStr>, words: &str) -> Command {
    let mut command = Command::new(program);
    command.args(words.split_whitespace());
    command
}

fn ffmpeg(words: &str) -> Command {
    command("ffmpeg", &format!("-v error -nostdin {words}"))
}

fn onebit(rate: &str) -> impl Fn(&str, &str) -> Command {
    move |from, to| command(ONEBIT, &format!("convert {from} {to} --rate {rate}"))
}

/// A DSDIFF file with the frames of this one, over and over for [`SECONDS`].
fn repeat_dst(file: &[u8]) -> Option<Vec<u8>> {
    let chunk = |id: &[u8], body: &[u8]| [id, &(body.len() as u64).to_be_bytes(), body].concat();
    let start = file.windows(4).position(|id| id == b"FRTE")?;
    let (mut rest, mut frames) = (file.get(start + 18..)?, Vec::new());
    while let Some([b'D', b'S', b'T', kind @ (b'F' | b'C'), size @ ..]) = rest.first_chunk::<12>() {
        let whole =
            rest.split_off(..12 + u64::from_be_bytes(*size).next_multiple_of(2) as usize)?;
        frames.extend((*kind == b'F').then_some(whole));
    }
    let count = 75 * SECONDS as u32;
    let mut audio = chunk(b"FRTE", &[&count.to_be_bytes()[..], &[0, 75]].concat());
    audio.extend(frames.into_iter().cycle().take(count as usize).flatten());
    Some(chunk(
        b"FRM8",
        &[file.get(12..start - 12)?, &chunk(b"DST ", &audio)].concat(),
    ))
}

/// The folder that all the files are in.
struct Bench(TempDir);

impl Bench {
    fn make_inputs(&self) -> Result<()> {
        let mut source = ffmpeg("");
        match env::var_os("MUSIC") {
            Some(file) => source.arg("-i").arg(path::absolute(file)?),
            None => source.args(["-f", "lavfi", "-i", MELODY]),
        };
        source.args(["-ac", "2", "-ar", "44100", "-t", "60", "source.wav"]);
        self.run(source, "source.wav")
            .context("this benchmark needs FFmpeg")?;
        self.repeat_music(1, "music.wav")?;
        let tone = ffmpeg(&format!("-f lavfi -i {TONE} -c:a pcm_s32le tone.wav"));
        self.run(tone, "tone.wav")?;
        for name in ["music", "tone"] {
            self.convert(
                &onebit("dsd64"),
                &format!("{name}.wav"),
                &format!("{name}.dsf"),
            )?;
        }
        self.convert(&onebit("dsd64"), "music.dsf", "music.wsd")?;
        Ok(())
    }

    fn repeat_music(&self, minutes: u32, to: &str) -> Result<Usage> {
        let words = format!("-stream_loop -1 -i source.wav -t {} {to}", 60 * minutes);
        self.run(ffmpeg(&words), to)
    }

    fn compare_with_peers(&self) -> Result<()> {
        println!("60 s of stereo, best run. SINAD is of a 1 kHz sine at 50 % modulation.\n");
        println!("| job | program | CPU time | real time | onebit's speed | SINAD |");
        println!("|---|---|---|---|---|---|");
        let sox = env::var_os("SOX_SDM").unwrap_or_default();
        let sox = fs::canonicalize(&sox).map_or(sox, Into::into);
        let sdm = |from: &str, to: &str| {
            command(&sox, &format!("{from} {to} rate -v 2822400 sdm -f sdm-8"))
        };
        let sdm = (!sox.is_empty()).then_some(("SoX sdm-8", &sdm as Converter));
        let decode =
            |from: &str, to: &str| ffmpeg(&format!("-i {from} -ar 88200 -c:a pcm_s24le {to}"));
        // More precision than 28 bits gains under 0.1 dB.
        let soxr = |from: &str, to: &str| {
            let filter = "aresample=88200:resampler=soxr:precision=28";
            ffmpeg(&format!("-i {from} -af {filter} -c:a pcm_s24le {to}"))
        };
        let decode = [
            ("FFmpeg, soxr", &soxr as Converter),
            ("FFmpeg, default", &decode),
        ];
        let copy = |from: &str, to: &str| command("cp", &format!("{from} {to}"));
        let copy = [("cp", &copy as Converter)];
        for (job, from, to, rate, peers) in [
            (
                "44.1 kHz to 2.8224 MHz",
                "wav",
                "dsf",
                "dsd64",
                sdm.as_slice(),
            ),
            ("44.1 kHz to 7.056 MHz", "wav", "wsd", "7.056M", &[]),
            ("44.1 kHz to 14.112 MHz", "wav", "wsd", "14.112M", &[]),
            (
                "2.8224 MHz to 24-bit 88.2 kHz",
                "dsf",
                "wav",
                "88.2k",
                &decode,
            ),
            ("WSD to DSF", "wsd", "dsf", "dsd64", &copy),
            ("DSF to WSD", "dsf", "wsd", "dsd64", &copy),
        ] {
            let ours = onebit(rate);
            let programs: Vec<_> = [("onebit", &ours as Converter)]
                .into_iter()
                .chain(peers.iter().copied())
                .collect();
            let times = self.compare(job, from, &format!("out.{to}"), &programs)?;
            if (from, rate) == ("wav", "dsd64") {
                self.time_album(times.get(1).copied())?;
            }
        }
        if sdm.is_none() {
            println!("\nTo compare with SoX, set SOX_SDM to one that has the `sdm` effect.");
        }
        Ok(())
    }

    /// The peer converts one file at a time, so an album takes it `peer_seconds` for each.
    fn time_album(&self, peer_seconds: Option<f64>) -> Result<()> {
        let album = self.0.path().join("album");
        fs::create_dir(&album)?;
        for track in 1..=ALBUM_FILES {
            fs::hard_link(
                self.0.path().join("music.wav"),
                album.join(format!("{track}.wav")),
            )?;
        }
        let usage = common::best_of(2, || {
            let mut convert = command(ONEBIT, "convert album --out-dir tracks --to dsf");
            let usage = measure(convert.current_dir(&self.0))?;
            fs::remove_dir_all(self.0.path().join("tracks"))?;
            Ok(usage)
        })?;
        let each = usage.cpu_seconds / f64::from(ALBUM_FILES);
        let ratio = peer_seconds.map_or(String::new(), |peer| format!("{:.2}×", peer / each));
        println!(
            "| an album of {ALBUM_FILES} such files, in {:.1} MiB | onebit | {each:.3} s a file | {:.0}× | {ratio} | |",
            usage.peak_mib,
            SECONDS / each
        );
        Ok(())
    }

    fn compare_dst(&self) -> Result<()> {
        let Some(path) = env::var_os("DST") else {
            println!("\nTo time DST, set DST to such a file.");
            return Ok(());
        };
        fs::write(
            self.0.path().join("music.dff"),
            repeat_dst(&fs::read(path)?).context("DST names no DST file")?,
        )?;
        let theirs =
            |from: &str, to: &str| ffmpeg(&format!("-i {from} -ar 88200 -c:a pcm_s24le {to}"));
        let programs = [
            ("onebit", &onebit("88.2k") as Converter),
            ("FFmpeg, default", &theirs),
        ];
        self.compare("DST to 24-bit 88.2 kHz", "dff", "out.wav", &programs)
            .map(drop)
    }

    /// Prints a row for each program, and gives their times. They take turns, so that all meet the same load.
    fn compare(
        &self,
        job: &str,
        from: &str,
        to: &str,
        programs: &[(&str, Converter)],
    ) -> Result<Vec<f64>> {
        let mut best = vec![f64::INFINITY; programs.len()];
        let (mut rounds, mut spent) = (0, 0.0);
        while rounds < 2 || (rounds < 15 && spent < 5.0) {
            for (best, (_, converter)) in best.iter_mut().zip(programs) {
                let seconds = self
                    .convert(converter, &format!("music.{from}"), to)?
                    .cpu_seconds;
                *best = best.min(seconds);
                spent += seconds;
            }
            rounds += 1;
        }
        let has_sinad = matches!((from, to), ("wav", _) | ("dsf", "out.wav"));
        for (index, (seconds, (name, converter))) in best.iter().zip(programs).enumerate() {
            let (mut ratio, mut sinad) = (String::new(), String::new());
            if index > 0 {
                ratio = format!("{:.2}×", seconds / best[0]);
            }
            if has_sinad {
                self.convert(converter, &format!("tone.{from}"), to)?;
                sinad = format!("{:.1} dB", self.sinad_db(to)?);
            }
            let pace = SECONDS / seconds;
            println!("| {job} | {name} | {seconds:.3} s | {pace:.0}× | {ratio} | {sinad} |");
        }
        Ok(best)
    }

    fn show_growth(&self) -> Result<()> {
        println!("\n| job | audio | 1-bit file | CPU time a minute | wall time | peak memory |");
        println!("|---|---|---|---|---|---|");
        let huge = env::var_os("HUGE").map(|_| (21, "14.112M"));
        for (minutes, rate) in [(1, "2.8224M"), (10, "2.8224M")].into_iter().chain(huge) {
            self.repeat_music(minutes, "long.wav")?;
            let there = self.convert(&onebit(rate), "long.wav", "long.wsd")?;
            let back = self.convert(&onebit("88.2k"), "long.wsd", "out.wav")?;
            let gib =
                fs::metadata(self.0.path().join("long.wsd"))?.len() as f64 / f64::from(1 << 30);
            let jobs = [
                format!("44.1 kHz to {rate}Hz"),
                format!("{rate}Hz to 88.2 kHz"),
            ];
            for (job, usage) in jobs.iter().zip([there, back]) {
                println!(
                    "| {} | {minutes} min | {gib:.2} GiB | {:.3} s | {:.2} s | {:.1} MiB |",
                    job.replace("MHz", " MHz"),
                    usage.cpu_seconds / f64::from(minutes),
                    usage.wall_seconds,
                    usage.peak_mib
                );
            }
        }
        Ok(())
    }

    fn convert(&self, converter: Converter, from: &str, to: &str) -> Result<Usage> {
        self.run(converter(from, to), to)
    }

    /// Removes the old output first: freeing its pages is no part of the job.
    fn run(&self, mut command: Command, output: &str) -> Result<Usage> {
        let output = self.0.path().join(output);
        if output.exists() {
            fs::remove_file(output)?;
        }
        measure(command.current_dir(&self.0))
    }

    fn sinad_db(&self, file: &str) -> Result<f64> {
        let mut analyze = command(ONEBIT, &format!("analyze {file} --json"));
        let output = analyze.current_dir(&self.0).output()?;
        ensure!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        let report: serde_json::Value = serde_json::from_slice(&output.stdout)?;
        report["channels"][0]["sinad_db"]
            .as_f64()
            .context("no tone was found")
    }
}
