//! Nothing is lost, changed or left behind without a word.

use std::process::Stdio;

use onebit_formats::sdi::{AudioPacket, Reader, Received};

use super::*;

/// The clock of a line at which its ancillary space starts.
const ANCILLARY: usize = 8;

impl Studio {
    /// Copies raw words, with each audio data packet and its number passed through `edit`.
    fn rewrite(
        &self,
        from: &str,
        to: &str,
        edit: impl Fn(usize, AudioPacket) -> Option<AudioPacket>,
    ) {
        let mut reader = Reader::new(fs::File::open(self.path(from)).unwrap()).unwrap();
        let mut numbers = 0..;
        let lines = std::iter::from_fn(|| {
            let mut line = reader.next_line().unwrap()?.clone();
            for (slot, received) in line
                .audio_packets()
                .iter()
                .filter_map(Received::packet)
                .enumerate()
            {
                let packet = edit(numbers.next().unwrap(), *received);
                let words = packet.map_or([0x200; AudioPacket::WORDS], |packet| packet.encode());
                let pairs = &mut line.words_mut()[ANCILLARY + slot * AudioPacket::WORDS..];
                pairs
                    .iter_mut()
                    .zip(words)
                    .for_each(|(pair, word)| pair[0] = word);
            }
            Some(line)
        });
        self.write_raw(to, lines);
    }

    fn run(&self, program: &str, words: &[&str]) -> Output {
        let output = Command::new(program)
            .args(words)
            .current_dir(&self.0)
            .output();
        output.unwrap_or_else(|error| panic!("install {program}: {error}"))
    }
}

#[test]
fn audio_that_stops_starts_late_or_drops_out_keeps_step_with_the_picture() {
    let studio = Studio::with_wav(48_000, 2, &noise(2 * 4800));
    studio.report("sdi embed in.wav whole.raw --raster 720p59.94");
    studio.report("sdi extract whole.raw whole.wav");
    let whole = studio.channels("whole.wav").1.remove(0);
    for gap in [1600..4805, 0..3200, 1600..3200] {
        studio.rewrite("whole.raw", "a.raw", |number, mut packet| {
            if gap.start > 0 && number >= gap.end {
                packet.block_number = ((number - gap.end) % 255) as u8 + 1;
            }
            (!gap.contains(&number)).then_some(packet)
        });
        let warning = format!("group 1 lacks {} of 4805 samples", gap.len());
        let report = studio.says("sdi extract a.raw a.wav --force --json", 0, &warning);
        let report: Value = serde_json::from_str(&report).unwrap();
        assert_eq!(
            [&report["samples"], &report["concealed"]],
            [4805, gap.len()]
        );
        let heard = studio.channels("a.wav").1.remove(0);
        assert!(heard[..gap.start] == whole[..gap.start] && heard[gap.end..] == whole[gap.end..]);
        assert!(
            heard[gap.start + 48..gap.end - 48]
                .iter()
                .all(|&sample| sample == 0.0)
        );
    }
}

#[test]
fn ffmpegs_ac3_bursts_are_marked_and_never_changed() {
    let studio = Studio::with_wav(48_000, 2, &noise(2 * 4608));
    for words in [
        "-i in.wav -c:a ac3 -f spdif ac3.spdif",
        // It starts in the middle of a burst.
        "-f s16le -ar 48000 -ac 2 -i ac3.spdif -af atrim=start_sample=100 ac3.wav",
        "-i ac3.wav -c:a pcm_s24le words.wav",
    ] {
        let output = studio.run("ffmpeg", &Vec::from_iter(words.split(' ')));
        assert!(output.status.success(), "{output:?}");
    }
    let embed = "sdi embed ac3.wav a.raw --raster 720p50";
    studio.says(
        &format!("{embed} --gain -1dB"),
        1,
        "AC-3, which a gain would destroy",
    );
    studio.says(
        &format!("{embed} --rate 32k"),
        1,
        "going from 48 kHz to 32 kHz",
    );
    assert!(!studio.path("a.raw").exists());
    studio.says(embed, 0, "marked as non-audio");
    studio.rewrite("a.raw", "b.raw", |number, packet| {
        let is_marked = packet.subframes[..2].iter().all(|subframe| subframe.status);
        assert!(
            is_marked || number % 192 != 1,
            "block {} says PCM",
            number / 192
        );
        (number != 1500).then_some(packet)
    });

    let printed = studio.says("sdi extract b.raw b.wav", 0, "bursts of AC-3");
    assert!(printed.contains("not PCM") && printed.contains("non-audio channel 1, 2"));
    let bursts = &studio.report("sdi extract b.raw")["groups"][0]["bursts"];
    assert_eq!(
        json!([bursts[1]["codec"], bursts[2]]),
        json!(["AC-3", null])
    );
    let (sent, found) = (studio.channels("words.wav").1, studio.channels("b.wav").1);
    for (mut sent, found) in sent.into_iter().zip(found) {
        assert_ne!(std::mem::take(&mut sent[1500]), 0.0);
        assert!(found.starts_with(&sent));
    }
}

#[test]
fn pcm_is_marked_as_pcm_until_just_before_the_first_burst() {
    let mut samples = noise(17_000);
    samples.extend([0, 0, 0, 0, 0xF8_7200 << 8 >> 8, 0x4E_1F00, 0x100, 0]);
    let studio = Studio::with_wav(48_000, 1, &samples);
    studio.says(
        "sdi embed in.wav a.raw --raster 720p50",
        0,
        "1 burst of AC-3",
    );
    studio.rewrite("a.raw", "b.raw", |number, packet| {
        if number % 192 == 1 {
            assert_eq!(
                packet.subframes[0].status,
                number > 17_004 - 192,
                "at {number}"
            );
        }
        Some(packet)
    });
}

#[test]
fn what_has_no_place_in_the_output_is_named() {
    let studio = Studio::with_wav(48_000, 2, &[]);
    studio.says(
        "sdi embed in.wav a.raw --raster 720p50 --delay 7",
        0,
        "it has no samples",
    );
    studio.rewrite("a.raw", "b.raw", |number, mut packet| {
        let [left, right, ..] = &mut packet.subframes;
        (left.user, right.invalid) = (true, true);
        left.status |= number % 192 == 3;
        packet.subframes = packet.subframes.map(|subframe| subframe.with_parity());
        Some(packet)
    });
    let mut lost_at_the_end = fs::read(studio.path("b.raw")).unwrap();
    lost_at_the_end.extend([0; 100_000]);
    fs::write(studio.path("b.raw"), lost_at_the_end).unwrap();
    let report = studio.report("sdi extract b.raw b.wav --stream 239.0.0.1:20000");
    for words in [
        "channel 1: the user data",
        "channel 2: samples that the source marks as invalid",
        "channel 1: the pre-emphasis",
        "channel 1, 2: the declared delay",
        "words are in no line",
        "--stream does nothing",
        "status_crc",
    ] {
        assert!(
            report["warnings"].to_string().contains(words),
            "{words}: {report:#}"
        );
    }
    assert_eq!(studio.report("sdi extract a.raw")["warnings"], json!([]));
    studio.run(
        "ffmpeg",
        &["-i", "b.wav", "-metadata", "title=Take", "tagged.flac"],
    );
    studio.says(
        "sdi embed tagged.flac c.raw --raster 720p50",
        0,
        "its tags are left out",
    );
}

#[test]
fn a_change_of_rate_is_refused_with_its_place_and_both_rates() {
    let studio = Studio::with_wav(48_000, 2, &noise(2 * 900));
    let part = |rate| {
        studio.report(&format!(
            "sdi embed in.wav a.raw --raster 720p50 --force --rate {rate}"
        ));
        fs::read(studio.path("a.raw")).unwrap()
    };
    fs::write(studio.path("both.raw"), ["48k", "32k"].map(part).concat()).unwrap();
    let message = "changes from 48 kHz to 32 kHz shortly before frame 2 line";
    studio.says("sdi extract both.raw out.wav", 1, message);
    studio.says("sdi extract both.raw", 0, message);
    assert_eq!(studio.files(), 3);
}

#[test]
fn a_size_limit_or_a_full_stdout_is_an_error_and_a_closed_pipe_is_none() {
    let studio = Studio::with_wav(48_000, 2, &noise(2 * 1900));
    studio.report("sdi embed in.wav a.raw --raster 720p50");
    let onebit = env!("CARGO_BIN_EXE_onebit");
    for (line, message) in [
        (
            "ulimit -f 8; exec \"$0\" sdi extract a.raw out.wav",
            "cannot write out.wav",
        ),
        (
            "ulimit -f 8; exec \"$0\" sdi embed in.wav b.pcap",
            "cannot write b.pcap",
        ),
        (
            "exec \"$0\" sdi extract a.raw > /dev/full",
            "standard output",
        ),
    ] {
        let output = studio.run("sh", &["-c", line, onebit]);
        let said = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(1) && said.contains(message),
            "{line}: {output:?}"
        );
        assert_eq!(studio.files(), 2, "{line}");
    }
    let closed = || Stdio::from(std::io::pipe().unwrap().1);
    let mut unheard = Command::new(onebit);
    // The stream's address gives it something to warn of.
    unheard.args("sdi extract a.raw out.wav --stream 239.0.0.1:20000".split(' '));
    let status = unheard
        .current_dir(&studio.0)
        .stdout(closed())
        .stderr(closed())
        .status();
    assert!(status.unwrap().success());
    assert_eq!(
        (studio.files(), studio.channels("out.wav").1[0].len()),
        (3, 1920)
    );
}
