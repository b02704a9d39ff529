//! What a capture from a simulator or a logic analyzer does not say of itself.

/// How to read a capture. The default takes all from the content.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Capture {
    /// The kind of file.
    pub kind: Option<CaptureKind>,
    /// The samples a second of each channel. It overrides what a clock gives.
    pub rate: Option<u32>,
    /// The channels that take turns in text or raw data.
    pub channels: Option<usize>,
    /// The signals or columns that hold the data, such as `pdm`, `tb.dut.out` or `bus[1]`.
    pub signals: Vec<String>,
    /// The clock whose edges sample them; `none` keeps one from being guessed.
    pub clock: Option<String>,
    /// Which of its edges do.
    pub edge: Edge,
}

/// A kind of capture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CaptureKind {
    /// 0 and 1, or -1 and 1: one a line, in columns or in runs.
    Text,
    /// Eight samples a byte, the earliest in the top bit.
    Packed,
    /// The same, with the earliest in the bottom bit.
    PackedLsb,
    /// One sample a byte.
    Bytes,
    /// NumPy's `.npy`.
    Npy,
    /// A value change dump.
    Vcd,
    /// sigrok's `.sr`.
    Sigrok,
    /// A table of samples or of edges.
    Csv,
}

/// The edges of a clock that sample the data, as it was just before them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edge {
    /// Low to high.
    #[default]
    Rising,
    /// High to low.
    Falling,
    /// Each signal is two channels, as of two microphones on one wire: rising, then falling.
    Both,
}
