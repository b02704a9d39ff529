//! 7.056 MHz bits, the decimator core, the embedder, the de-embedder, 48 kHz samples.

use std::f64::consts::TAU;

use onebit_dsp::{decimator, design::Design, measure, modulator::Modulator};
use onebit_formats::sdi::{Received, Settings};
use onebit_hdl::{decimator::Decimator, verilog::Module};
use onebit_sim::Simulator;

use crate::receiver::Receiver;
use crate::sender::{Sender, black_video};

const AUDIO_CLOCK_HZ: u32 = 56_448_000;
const BIT_RATE: u32 = 7_056_000;
const TONES_HZ: [f64; 2] = [3000.0, 5000.0];

#[test]
fn one_bit_audio_comes_out_of_the_video_as_the_models_samples() {
    let mut settings = Settings::new("720p59.94".parse().unwrap(), 48_000, 2);
    settings.asynchronous_ppm = Some(0);
    let (mut sender, mut receiver) = (
        Sender::new(&settings, AUDIO_CLOCK_HZ.into()),
        Receiver::new(),
    );
    let mut core =
        Simulator::new(&Module::new("onebit_decimator", &Decimator::default()).unwrap()).unwrap();
    core.set("output_48k", true);
    core.set("pcm_ready", sender.core.get("pcm_ready"));
    core.reset();
    let [bits, bits_valid, pcm, pcm_valid] =
        ["bits", "bits_valid", "pcm_data", "pcm_valid"].map(|name| core.pin(name));

    let design = Design::order8(BIT_RATE).unwrap();
    let mut modulators = [(); 2].map(|()| Modulator::new(&design));
    let mut models = [(); 2].map(|()| decimator::Decimator::new(BIT_RATE, 48_000).unwrap());
    let mut expected = [Vec::new(), Vec::new()];
    let mut audio_clocks = 0_u32;
    let mut next_audio_clock = || {
        let has_bits = audio_clocks.is_multiple_of(AUDIO_CLOCK_HZ / BIT_RATE);
        if has_bits {
            let seconds = f64::from(audio_clocks) / f64::from(AUDIO_CLOCK_HZ);
            let [left, right] = [0, 1].map(|side| {
                let bit = modulators[side].step(
                    ((TAU * TONES_HZ[side] * seconds).sin() * 0.9 * f64::from(i32::MAX)) as i32,
                );
                expected[side].extend(models[side].push(bit));
                u8::from(bit)
            });
            core.set(bits, left | right << 1);
        }
        audio_clocks += 1;
        let pair = core.is_high(pcm_valid).then(|| core.get(pcm));
        core.set(bits_valid, has_bits);
        core.tick();
        pair
    };
    for line in black_video(settings.raster).take(780) {
        for &words in line.words() {
            receiver.step(sender.step(words, &mut next_audio_clock));
        }
    }

    assert!(
        receiver
            .audio
            .iter()
            .all(|received| matches!(received, Received::Intact(_)))
    );
    assert!(
        receiver
            .lines_and_missed
            .iter()
            .all(|&(line, missed)| line != 8 && missed == 0)
    );
    assert_eq!((sender.dropped, receiver.control.len()), (0, 2));
    for side in 0..2 {
        let packets = receiver.audio.iter().filter_map(Received::packet);
        let samples: Vec<i32> = packets
            .map(|packet| packet.subframes[side].sample)
            .collect();
        assert!(
            expected[side].len() - samples.len() <= 3,
            "only the last few are still on their way"
        );
        assert_eq!(samples, expected[side][..samples.len()]);
        let settled: Vec<f64> = samples[100..]
            .iter()
            .map(|&sample| f64::from(sample) / f64::from(1 << 23))
            .collect();
        let tone = measure::analyze(&settled, 48_000, measure::AUDIO_BAND_HZ)
            .tone
            .unwrap();
        println!("{tone:?}");
        // The first is the figure of docs/figures.md.
        let holds = [(tone.sinad_db - 127.5).abs() <= 1.0, tone.sinad_db > 120.0];
        assert!(
            (tone.hz - TONES_HZ[side]).abs() < 1.0 && holds[side],
            "{tone:?}"
        );
    }
}
