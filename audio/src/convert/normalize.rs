//! Finds the highest gain that fits, by a first pass through the conversion's own filter.

use std::path::Path;

use super::Worker;
use crate::stream::peak;
use crate::{Error, Monitor, Result, text};

/// Full scale, less room for the dither of 16 bits.
const CEILING: f64 = 0.9999;
/// Below this a file holds nothing but its own noise.
const FAINTEST: f64 = 1e-7;

impl Worker<'_> {
    /// The gain in decibels for files that are played one after another.
    pub fn gain_for(&self, paths: &[&Path]) -> Result<f64> {
        match self.target.options.normalize {
            true => Ok(self.gain_to_fit(self.peak(paths)?, paths[0])),
            false => Ok(self.target.options.gain_db),
        }
    }

    /// The gain that takes `peak` to full scale, in whole hundredths, and then the options' own.
    pub fn gain_to_fit(&self, peak: f64, first: &Path) -> f64 {
        let (name, offset) = (text::path(first), self.target.options.gain_db);
        if peak < FAINTEST {
            (self.monitor).warn([format!("{name}: it is silent, so it is not normalized")]);
            return offset;
        }
        let gain_db = (2000.0 * (CEILING / peak).log10()).floor() / 100.0 + offset;
        (self.monitor).note(&format!(
            "{name}: normalizing with a gain of {gain_db:+.2} dB"
        ));
        gain_db
    }

    pub fn peak(&self, paths: &[&Path]) -> Result<f64> {
        let mut opened = Vec::new();
        for path in paths {
            if *path == Path::new("-") || path.exists() && !path.is_file() {
                return Err(Error::Request(format!(
                    "--normalize reads its input twice, so {} must be a file",
                    path.display()
                )));
            }
            let input = self.open_for(path, &Monitor::default())?;
            opened.push((self.target.plan(&input, 0.0)?, input));
        }
        let task = (self.monitor).task(format!("the peak of {}", paths[0].display()), None);
        let (mut opened, mut highest) = (opened.into_iter().peekable(), 0.0f64);
        while let Some((plan, first)) = opened.next() {
            let (mut inputs, shape) = (vec![first], (plan.output.rate, plan.output.channels));
            while let Some((_, input)) =
                opened.next_if(|(next, _)| (next.output.rate, next.output.channels) == shape)
            {
                inputs.push(input);
            }
            let recipe = self.target.recipe(&plan);
            let peak = peak::measure(inputs, &recipe, plan.modulator(), &|| task.reach(0));
            highest = highest.max(peak.map_err(|error| error.blaming(self.target.options.rate))?);
        }
        Ok(highest)
    }
}
