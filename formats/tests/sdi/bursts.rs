//! Compressed audio in place of PCM.

use onebit_formats::sdi::*;

use crate::signal::{Extracted, edit_audio, random_sample, settings};

const PERIOD: usize = 400;
const AC3_16: [i32; 3] = [0xF8_7200, 0x4E_1F00, 0x00_0100];
const DOLBY_E_20: [i32; 3] = [0x6F_8720, 0x54_E1F0, 0x00_3C00];
const DOLBY_E_24: [i32; 3] = [0x96_F872, 0xA5_4E1F, 0x00_5C00];

/// Bursts of noise, each of which starts with this Pa, Pb and Pc and ends in zeros.
fn words(preamble: [i32; 3]) -> impl Iterator<Item = i32> {
    let mut random = fastrand::Rng::with_seed(337);
    (0..PERIOD).cycle().map(move |at| match at {
        0..3 => preamble[at] << 8 >> 8,
        3..300 => random_sample(&mut random) | 0x100,
        _ => 0,
    })
}

#[test]
fn every_word_length_is_found_in_a_pair_and_in_one_channel() {
    for (preamble, word_bits, codec) in [
        (AC3_16, 16, "AC-3"),
        (DOLBY_E_20, 20, "Dolby E"),
        (DOLBY_E_24, 24, "Dolby E"),
    ] {
        let (mut pair, mut single) = (words(preamble).skip(10), words(preamble));
        let mut finder = BurstFinder::default();
        for _ in 0..3 * PERIOD - 10 {
            let words = [pair.next(), pair.next(), Some(5), single.next()];
            finder.push(&words.map(Option::unwrap));
        }
        let found = [0, 1, 2, 3].map(|channel| {
            let bursts = finder.bursts(channel)?;
            assert_eq!((bursts.word_bits, bursts.codec()), (word_bits, Some(codec)));
            Some((bursts.count, bursts.paired))
        });
        let paired = Some((5, true));
        assert_eq!(found, [paired, paired, None, Some((3, false))]);
    }
}

#[test]
fn sync_words_within_pcm_are_no_burst_and_pcm_may_follow_bursts() {
    let mut finder = BurstFinder::default();
    for word in [7, 8, 9, 10].into_iter().chain(AC3_16) {
        finder.push(&[word]);
    }
    assert_eq!(finder.bursts(0), None);
    let silence = std::iter::repeat_n(0, 2 * BurstFinder::LONGEST_PERIOD);
    for word in words(AC3_16).take(2 * PERIOD).chain(silence) {
        finder.push(&[word]);
    }
    assert!(finder.is_data(0));
    finder.push(&[1]);
    assert!(!finder.is_data(0));
}

/// Bursts in channels 1 and 2 and a constant in channel 3, with samples 450 to 452 lost.
fn with_a_loss(marked: bool) -> Extracted {
    let settings = settings("720p50", 48_000, 3);
    let mut embedder = Embedder::new(&settings).unwrap();
    embedder.mark_non_audio(std::array::from_fn(|channel| marked && channel < 2));
    let mut words = words(AC3_16);
    for clock in settings.cadence().unwrap().take(960) {
        embedder.push(clock, &[words.next().unwrap(), words.next().unwrap(), 1000]);
    }
    let mut lines: Vec<_> = (0..750).map(|_| embedder.next_line().clone()).collect();
    let mut numbers = 0..;
    for line in &mut lines {
        edit_audio(line, |packets| {
            packets.retain(|_| !matches!(numbers.next(), Some(450..453)));
        });
    }
    Extracted::from_lines(&lines)
}

#[test]
fn lost_words_of_a_burst_are_zeros_whatever_the_status_says() {
    for marked in [true, false] {
        let extracted = with_a_loss(marked);
        for frame in &extracted.frames[450..453] {
            assert_eq!(frame.samples[..3], [0, 0, 1000]);
        }
        let group = &extracted.report.groups[0];
        let blocks = group.channel_status.map(Option::unwrap);
        assert_eq!(
            [0, 1, 2].map(|at| blocks[at].is_pcm()),
            [!marked, !marked, true]
        );
        assert!(!blocks[0].has_wrong_crc());
        assert_eq!(
            group.bursts.map(|bursts| bursts.map(|b| b.count)),
            [Some(5), Some(5), None, None]
        );
        assert_eq!(extracted.rules().contains(&Rule::DataAsPcm), !marked);
    }
}
