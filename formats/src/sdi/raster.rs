//! The video formats of a 1.485 Gbit/s link.

use std::{fmt, str::FromStr};

use super::Error;

/// The word clock of each of the C and Y streams, before any division by 1.001.
const CLOCK_HZ: u64 = 74_250_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Scan {
    Progressive720,
    Progressive1080,
    Interlaced1080,
    /// Progressive frames sent as two fields.
    Segmented1080,
}

/// A video format: its lines, its blanking and its frame rate. Parse one from a name like `1080i50`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Raster {
    name: &'static str,
    scan: Scan,
    line_clocks: u16,
    /// Whether the clock is divided by 1.001.
    fractional: bool,
}

impl Raster {
    /// Every raster. Of those that look alike, the commoner comes first.
    pub const ALL: &[Self] = &[
        Self::new("1080i59.94", Scan::Interlaced1080, 2200, true),
        Self::new("1080i60", Scan::Interlaced1080, 2200, false),
        Self::new("1080i50", Scan::Interlaced1080, 2640, false),
        Self::new("1080p29.97", Scan::Progressive1080, 2200, true),
        Self::new("1080p30", Scan::Progressive1080, 2200, false),
        Self::new("1080p25", Scan::Progressive1080, 2640, false),
        Self::new("1080p24", Scan::Progressive1080, 2750, false),
        Self::new("1080p23.98", Scan::Progressive1080, 2750, true),
        Self::new("1080psf23.98", Scan::Segmented1080, 2750, true),
        Self::new("1080psf24", Scan::Segmented1080, 2750, false),
        Self::new("720p59.94", Scan::Progressive720, 1650, true),
        Self::new("720p60", Scan::Progressive720, 1650, false),
        Self::new("720p50", Scan::Progressive720, 1980, false),
    ];

    const fn new(name: &'static str, scan: Scan, line_clocks: u16, fractional: bool) -> Self {
        Self {
            name,
            scan,
            line_clocks,
            fractional,
        }
    }

    pub(super) fn names() -> String {
        let names: Vec<_> = Self::ALL.iter().map(|raster| raster.name).collect();
        names.join(", ")
    }

    /// Such as `1080i59.94`.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// Lines in a frame, blanking included.
    pub fn lines(self) -> u16 {
        match self.scan {
            Scan::Progressive720 => 750,
            _ => 1125,
        }
    }

    /// Video clocks in a line, blanking included. Each carries one C word and one Y word.
    pub fn line_clocks(self) -> usize {
        self.line_clocks.into()
    }

    /// The video clock: 74.25 MHz, or that divided by 1.001.
    pub fn clock_hz(self) -> f64 {
        let (clocks, seconds) = self.clock_ratio();
        clocks as f64 / seconds as f64
    }

    /// The video clock exactly: so many clocks in so many seconds.
    pub(super) fn clock_ratio(self) -> (u64, u64) {
        (CLOCK_HZ * 1000, if self.fractional { 1001 } else { 1000 })
    }

    pub(super) fn frame_clocks(self) -> u64 {
        u64::from(self.lines()) * u64::from(self.line_clocks)
    }

    /// The clock of a line at which its picture starts, counted from the first word of EAV.
    pub(super) fn picture_start(self) -> usize {
        match self.scan {
            Scan::Progressive720 => self.line_clocks() - 1280,
            _ => self.line_clocks() - 1920,
        }
    }

    fn has_two_fields(self) -> bool {
        matches!(self.scan, Scan::Interlaced1080 | Scan::Segmented1080)
    }

    pub(super) fn is_second_field(self, line: u16) -> bool {
        self.has_two_fields() && line >= 564
    }

    pub(super) fn is_vertical_blanking(self, line: u16) -> bool {
        !match self.scan {
            Scan::Progressive720 => matches!(line, 26..=745),
            Scan::Progressive1080 => matches!(line, 42..=1121),
            Scan::Interlaced1080 | Scan::Segmented1080 => matches!(line, 21..=560 | 584..=1123),
        }
    }

    /// Whether a router may have switched on the line before, so that this one carries no audio.
    pub(super) fn follows_switch(self, line: u16) -> bool {
        line == 8 || (self.has_two_fields() && line == 570)
    }

    pub(super) fn carries_control(self, line: u16) -> bool {
        self.follows_switch(line - 1)
    }

    /// The rasters whose words are the same as this one's, itself included: only the clock differs.
    pub(super) fn twins(self) -> impl Iterator<Item = Self> {
        let shape = |raster: &Self| (raster.scan, raster.line_clocks);
        (Self::ALL.iter().copied()).filter(move |other| shape(other) == shape(&self))
    }

    /// The FRAME and FRATE codes of an ST 2022-6 header.
    #[cfg(feature = "sdi-files")]
    pub(super) fn format_codes(self) -> [u8; 2] {
        let frame = match self.scan {
            Scan::Interlaced1080 => 0x20,
            Scan::Progressive1080 => 0x21,
            Scan::Segmented1080 => 0x22,
            Scan::Progressive720 => 0x30,
        };
        let rate = match CLOCK_HZ / self.frame_clocks() {
            60 => 0x10,
            50 => 0x12,
            30 => 0x16,
            25 => 0x18,
            _ => 0x1A,
        };
        [frame, rate + u8::from(self.fractional)]
    }
}

impl FromStr for Raster {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        (Self::ALL.iter().copied())
            .find(|raster| raster.name.eq_ignore_ascii_case(name))
            .ok_or_else(|| Error::UnknownRaster(name.to_owned()))
    }
}

impl fmt::Display for Raster {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name)
    }
}
