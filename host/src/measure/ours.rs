//! What the data sheet at the top of one of our exported cores says, and its ports do not.

use crate::rate;

/// All of it is absent for anyone else's design.
#[derive(Debug, Default)]
pub struct Sheet {
    /// A modulator's rate.
    pub rate: Option<u32>,
    /// The fewest clocks from one of its enables to the next.
    pub spacing: Option<u32>,
    /// The clock that a DAC was made for.
    pub clock_hz: Option<u32>,
    /// The highest rate that it finds on I2S or S/PDIF.
    pub highest_pcm_rate: Option<u32>,
    /// Its pins are the gates of a bridge.
    pub is_bridge: bool,
}

impl Sheet {
    pub fn of(top: &str, files: &[String]) -> Self {
        let comment = |file: &String| {
            let lines = file
                .lines()
                .skip_while(|line| !line.starts_with(&format!("// {top}:")));
            let lines = lines.map_while(|line| line.strip_prefix("//"));
            Vec::from_iter(lines.flat_map(str::split_whitespace)).join(" ")
        };
        let sheet = files
            .iter()
            .map(comment)
            .find(|text| text.contains("Written by onebit"));
        let sheet = sheet.unwrap_or_default();
        // What follows the last of these words, each of which follows the one before.
        let after = |marks: &[&str]| {
            (marks.iter()).try_fold(&*sheet, |rest, mark| Some(rest.split_once(mark)?.1))
        };
        let hertz = |marks: &[&str]| rate::parse(after(marks)?.split_once("Hz")?.0).ok();
        let spacing = after(&["at most once in "]).and_then(|rest| rest.split(' ').next());
        Self {
            rate: hertz(&["a sigma-delta modulator", " for "]),
            spacing: spacing.and_then(|count| count.parse().ok()),
            clock_hz: hertz(&["a DAC from", " on a "]),
            highest_pcm_rate: hertz(&["finds any rate of "]).or(hertz(&["finds any rate", " to "])),
            is_bridge: after(&["a DAC from"])
                .and_then(|rest| rest.split(',').next())
                .is_some_and(|ends| ends.ends_with("bridge")),
        }
    }
}
