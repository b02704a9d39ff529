//! What the exported benches of both cores carry: a few lines, as the library makes them.

use onebit_formats::sdi::{self, Line, Settings};

use crate::export::bench::RESET_CLOCKS;
use crate::export::sheet::hertz;

/// From three lines before a switching line, enough to pass the control packets.
const LINES: usize = 6;
const DELAYS: [Option<i32>; 2] = [Some(-100), Some(1000)];

/// One is odd and one even, so that no two edges of the clocks coincide.
pub const VIDEO_HALF_PERIOD: u32 = 9;
pub const AUDIO_HALF_PERIOD: u32 = 20;
/// A frame at nearly 48 kHz. The cores go by the instants, whatever rate is declared.
const AUDIO_CLOCKS_A_FRAME: usize = 696;

/// Noise at the instants at which the embedder's bench sends it.
pub struct Signal {
    pub mode: String,
    pub channels: usize,
    pub audio_clocks_a_pair: usize,
    /// What a control packet declares, by the ports of [`Signal::DECLARED`].
    pub declared: [u64; 5],
    /// The samples as `pcm_data` takes them.
    pub pairs: Vec<[u64; 1]>,
    /// The library's lines for them.
    pub lines: Vec<Line>,
}

impl Signal {
    pub const DECLARED: [&str; 5] = [
        "rate_code",
        "asynchronous",
        "frame_number",
        "delay_12",
        "delay_34",
    ];

    /// Both fields, every rate code, locked and not, and every number of groups.
    pub fn all() -> [Self; 4] {
        [
            Self::new("1080i59.94", 567, (48_000, 0), 16, false),
            Self::new("720p59.94", 5, (44_100, 1), 7, true),
            Self::new("720p50", 5, (32_000, 2), 1, false),
            Self::new("720p60", 5, (40_000, 7), 10, true),
        ]
    }

    fn new(
        raster: &str,
        first_line: usize,
        (rate, code): (u32, u64),
        channels: usize,
        asynchronous: bool,
    ) -> Self {
        const VALID: &str = "BT.1365 has these settings";
        let mut settings = Settings::new(raster.parse().expect(VALID), rate, channels);
        (settings.asynchronous_ppm, settings.delays) = (asynchronous.then_some(0), DELAYS);
        let mut library = sdi::Embedder::new(&settings).expect(VALID);
        (1..first_line).for_each(|_| _ = library.next_line());
        let start = (first_line - 1) * settings.raster.line_clocks();

        let (mut random, mut pairs) = (fastrand::Rng::with_seed(1), Vec::new());
        let audio_clocks_a_pair = AUDIO_CLOCKS_A_FRAME / channels.div_ceil(2);
        let [video, audio] = [VIDEO_HALF_PERIOD, AUDIO_HALF_PERIOD].map(|half| half as usize);
        for _ in 0..2 * LINES {
            let samples = [(); 16].map(|()| random.i32(..) >> 8);
            let pair = |two: &[i32]| [two[0] as u64 & 0xFF_FFFF | (two[1] as u64) << 24];
            pairs.extend(samples.chunks(2).take(channels.div_ceil(2)).map(pair));
            let audio_edge = RESET_CLOCKS + (pairs.len() - 1) * audio_clocks_a_pair;
            let next_video_edge = ((2 * audio_edge + 1) * audio - video).div_ceil(2 * video);
            library.push((start + next_video_edge - RESET_CLOCKS) as u64, &samples);
        }

        let is_numbered = settings.cadence().expect(VALID).sequence_frames().is_some();
        let [delay_12, delay_34] =
            DELAYS.map(|delay| delay.map_or(0, |samples| (samples << 1 | 1) as u64 & 0x7FF_FFFF));
        let lock = if asynchronous {
            "asynchronous"
        } else {
            "locked"
        };
        Self {
            mode: format!(
                "{raster}, channels 1 to {channels} at {}, {lock}",
                hertz(rate)
            ),
            channels,
            audio_clocks_a_pair,
            declared: [
                code,
                asynchronous.into(),
                is_numbered.into(),
                delay_12,
                delay_34,
            ],
            pairs,
            lines: (0..LINES).map(|_| library.next_line().clone()).collect(),
        }
    }
}

/// The C and Y words of each clock.
pub fn words(lines: &[Line]) -> impl Iterator<Item = [u64; 2]> {
    lines
        .iter()
        .flat_map(Line::words)
        .map(|pair| pair.map(u64::from))
}
