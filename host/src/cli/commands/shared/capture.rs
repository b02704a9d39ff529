//! What a capture does not say of itself.

use crate::audio::{Capture, CaptureKind, Edge, rate};

use super::one_of;

const KINDS: &[(&str, &str, CaptureKind)] = &[
    (
        "text",
        "0 and 1, or -1 and 1: one a line, in columns or in runs",
        CaptureKind::Text,
    ),
    (
        "packed",
        "Eight samples a byte, MSB first",
        CaptureKind::Packed,
    ),
    (
        "packed-lsb",
        "Eight samples a byte, LSB first",
        CaptureKind::PackedLsb,
    ),
    ("bytes", "One sample a byte", CaptureKind::Bytes),
    (
        "npy",
        "A NumPy array of bits, signs or PCM",
        CaptureKind::Npy,
    ),
    (
        "vcd",
        "A simulator's or an analyzer's value change dump",
        CaptureKind::Vcd,
    ),
    ("sr", "A sigrok session", CaptureKind::Sigrok),
    (
        "csv",
        "A logic analyzer's table of samples or of edges",
        CaptureKind::Csv,
    ),
];
const EDGES: &[(&str, &str, Edge)] = &[
    ("rising", "", Edge::Rising),
    ("falling", "", Edge::Falling),
    (
        "both",
        "Two microphones on one wire: rising is the first channel",
        Edge::Both,
    ),
];

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Captures from a simulator or a logic analyzer")]
pub struct CaptureArgs {
    /// The kind of capture [default: by its content]
    #[arg(long, value_name = "KIND", value_parser = one_of(KINDS))]
    from: Option<CaptureKind>,
    /// Its bits a second in each channel [default: by its clock or its times]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    from_rate: Option<u32>,
    /// The channels that take turns in text or raw data [default: text's columns, or 1]
    #[arg(long, value_name = "N")]
    from_channels: Option<usize>,
    /// The signal or column that holds the data, such as pdm or tb.out[1]; several make channels
    #[arg(long, value_name = "NAME")]
    signal: Vec<String>,
    /// The clock whose edges sample the data, or none [default: the one that is named like a clock]
    #[arg(long, value_name = "NAME")]
    clock_signal: Option<String>,
    /// Which of its edges do
    #[arg(long, value_name = "EDGE", default_value = "rising", value_parser = one_of(EDGES))]
    clock_edge: Edge,
}

impl From<CaptureArgs> for Capture {
    fn from(args: CaptureArgs) -> Self {
        let mut capture = Self::default();
        (capture.kind, capture.rate, capture.channels) =
            (args.from, args.from_rate, args.from_channels);
        (capture.signals, capture.clock, capture.edge) =
            (args.signal, args.clock_signal, args.clock_edge);
        capture
    }
}
