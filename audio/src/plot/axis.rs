//! Axes: their range, their ticks, and where a value falls on them.

use std::ops::Range;

const MOST_LINEAR_STEPS: f64 = 11.0;

/// A label, a kind of scale, and perhaps a fixed range.
pub struct Axis {
    pub(super) label: String,
    logarithmic: bool,
    range: Option<Range<f64>>,
}

/// A grid line. Only the main ones have a label.
pub(super) struct Tick {
    /// From 0 to 1 along the axis.
    pub position: f64,
    pub label: Option<String>,
}

impl Axis {
    pub fn linear(label: impl Into<String>) -> Self {
        Self {
            label: label.into(),
            logarithmic: false,
            range: None,
        }
    }

    pub fn log(label: impl Into<String>) -> Self {
        Self {
            logarithmic: true,
            ..Self::linear(label)
        }
    }

    /// Fixes the ends, which otherwise follow the data.
    pub fn range(mut self, range: Range<f64>) -> Self {
        self.range = Some(range);
        self
    }

    pub(super) fn fit(&self, data: impl Iterator<Item = f64>) -> Scale {
        let values: Vec<f64> = match &self.range {
            Some(range) => vec![range.start, range.end],
            None => data.collect(),
        };
        let mut scale = Scale {
            logarithmic: self.logarithmic,
            low: f64::INFINITY,
            high: f64::NEG_INFINITY,
        };
        for value in values {
            let value = scale.warp(value);
            if value.is_finite() {
                (scale.low, scale.high) = (scale.low.min(value), scale.high.max(value));
            }
        }
        if scale.low > scale.high {
            (scale.low, scale.high) = (0.0, 1.0);
        } else if scale.low == scale.high {
            scale.high += scale.high.abs().max(1.0);
        }
        if self.range.is_none() && !self.logarithmic {
            let step = scale.linear_step();
            scale.low = (scale.low / step).floor() * step;
            scale.high = (scale.high / step).ceil() * step;
        }
        scale
    }
}

/// An axis with its ends settled. Those of a logarithmic one are in decades.
pub(super) struct Scale {
    logarithmic: bool,
    low: f64,
    high: f64,
}

impl Scale {
    /// 0 at the low end and 1 at the high; values far outside are brought nearer.
    pub fn position(&self, value: f64) -> f64 {
        ((self.warp(value) - self.low) / (self.high - self.low)).clamp(-10.0, 10.0)
    }

    pub fn ticks(&self) -> Vec<Tick> {
        let tick = |value, label| Tick {
            position: self.position(value),
            label,
        };
        let mut ticks = Vec::new();
        if self.logarithmic {
            let few_decades = self.high - self.low < 2.0;
            for decade in self.low.floor() as i32..=self.high as i32 {
                for digit in 1..10 {
                    let value = f64::from(digit) * 10_f64.powi(decade);
                    let named = digit == 1 || (few_decades && matches!(digit, 2 | 5));
                    ticks.push(tick(value, named.then(|| with_prefix(value))));
                }
            }
        } else {
            let step = self.linear_step();
            let decimals = (-step.log10().floor()).max(0.0) as usize;
            for n in (self.low / step).floor() as i64..=(self.high / step).ceil() as i64 {
                let value = n as f64 * step;
                ticks.push(tick(
                    value,
                    Some(format!("{value:.decimals$}").replace('-', "−")),
                ));
            }
        }
        ticks.retain(|tick| (-1e-9..=1.0 + 1e-9).contains(&tick.position));
        ticks
    }

    fn warp(&self, value: f64) -> f64 {
        if self.logarithmic {
            value.log10()
        } else {
            value
        }
    }

    fn linear_step(&self) -> f64 {
        let least = (self.high - self.low) / MOST_LINEAR_STEPS;
        let decade = 10_f64.powf(least.log10().floor());
        let steps = [1.0, 2.0, 5.0].map(|digit| digit * decade);
        steps
            .into_iter()
            .find(|&step| step >= least)
            .unwrap_or(10.0 * decade)
    }
}

fn with_prefix(value: f64) -> String {
    match value {
        1e6.. => format!("{}M", value / 1e6),
        1e3.. => format!("{}k", value / 1e3),
        _ => format!("{}", value as f32),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis, data: [f64; 2]) -> String {
        let ticks = axis.fit(data.into_iter()).ticks().into_iter();
        ticks
            .filter_map(|tick| tick.label)
            .collect::<Vec<_>>()
            .join(" ")
    }

    #[test]
    fn ticks_fall_on_round_values() {
        assert_eq!(
            labels(Axis::log(""), [10.0, 1.4e6]),
            "10 100 1k 10k 100k 1M"
        );
        assert_eq!(
            labels(Axis::linear(""), [-231.0, -6.0]),
            "−250 −200 −150 −100 −50 0"
        );
        assert_eq!(
            labels(Axis::linear("").range(0.0..0.25), [7.0, 9.0]),
            "0.00 0.05 0.10 0.15 0.20 0.25"
        );
    }
}
