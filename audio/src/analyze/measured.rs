//! Streams a file through one meter for each channel.

use std::ops::Range;
use std::thread;

use onebit_dsp::convert::Loop;
use onebit_dsp::measure::Analysis;

use super::Request;
use super::probe::Probe;
use crate::pin::{self, Pin};
use crate::{Description, Error, Input, Monitor, Result, Stream, Task};

/// Values of each channel read at a time: enough work to be worth a thread.
const BATCH: usize = 1 << 15;
/// In less there is no telling 1 kHz from DC.
const SHORTEST_SECONDS: f64 = 0.02;
const LOWEST_HZ: f64 = 20.0;

/// One file's figures.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Measured {
    /// Its path, or `standard input`.
    pub name: String,
    /// What its header says.
    pub description: Description,
    /// Counted, not taken from the header.
    pub seconds: f64,
    /// The pin on which the figures hold.
    pub pin: Pin,
    /// Never empty.
    pub channels: Vec<Channel>,
    /// What was dropped, guessed or concealed.
    pub warnings: Vec<String>,
}

/// One channel's figures.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Channel {
    /// Counted from 0.
    pub number: usize,
    /// Such as `FL`, if the file names it.
    pub speaker: Option<String>,
    /// What the meter found.
    pub analysis: Analysis,
}

impl Measured {
    pub(super) fn read(input: Input, request: &Request, monitor: &Monitor) -> Result<Self> {
        let (name, description) = (input.name().to_owned(), input.description().clone());
        let Description { rate, channels, .. } = description;
        let numbers = match request.channel {
            None => 0..channels,
            Some(number) if number < channels => number..number + 1,
            Some(number) => {
                return Err(Error::Request(format!(
                    "{name} has no channel {number}: they count from 0 to {}",
                    channels - 1
                )));
            }
        };
        if request.pin != Pin::PERFECT && !description.encoding.is_one_bit() {
            return Err(Error::Request(format!(
                "{name} is PCM, which has no edges for --skew or --jitter to move; \
                 convert it to a 1-bit file first"
            )));
        }
        pin::check(request.pin, rate)?;
        let mut probes: Vec<_> = numbers
            .map(|number| Probe::new(number, rate, request.band_hz, request.pin))
            .collect();
        let task = monitor.task(&name, description.samples);
        // At a file's own rate, a stream is its samples as stored.
        let (samples, warnings) = if description.encoding.is_one_bit() {
            let mut stream = Stream::bits(vec![input], rate, Loop::Precise, 0.0)?;
            (
                feed(&mut stream, &mut probes, Probe::push_bits, &task),
                stream.stop(),
            )
        } else {
            let mut stream = Stream::pcm(vec![input], rate, 0.0)?;
            (
                feed(&mut stream, &mut probes, Probe::push_pcm, &task),
                stream.stop(),
            )
        };
        drop(task);
        monitor.warn(warnings);
        let channel = |probe: Probe| Channel {
            number: probe.channel,
            speaker: (description.speakers.get(probe.channel)).map(ToString::to_string),
            analysis: probe.meter.finish(),
        };
        let channels: Vec<Channel> = probes.into_iter().map(channel).collect();
        let seconds = samples? as f64 / f64::from(rate);
        let lowest = channels[0].analysis.spectrum.band_hz().start;
        if seconds < SHORTEST_SECONDS && channels.iter().all(|one| one.analysis.tone.is_none()) {
            monitor.warn([format!(
                "{name}: {:.1} ms is too short to find a tone in; 1 kHz needs {} ms, 20 Hz needs 1 s",
                1e3 * seconds,
                1e3 * SHORTEST_SECONDS
            )]);
        } else if description.format.is_capture() && lowest.round() > LOWEST_HZ {
            monitor.warn([format!(
                "{name}: {:.1} ms is too short for the whole band, so the figures start at {:.0} Hz; \
                 {LOWEST_HZ} Hz needs 0.82 s",
                1e3 * seconds,
                lowest
            )]);
        }
        Ok(Self {
            name,
            description,
            seconds,
            pin: request.pin,
            channels,
            warnings: monitor.warnings(),
        })
    }

    /// The band that the figures really cover.
    pub fn band_hz(&self) -> Range<f64> {
        self.channels[0].analysis.spectrum.band_hz()
    }
}

/// Gives each probe its channel, on as many cores as there are. Returns the samples of one channel.
fn feed<T: Copy + Default + Sync>(
    stream: &mut Stream<T>,
    probes: &mut [Probe],
    push: fn(&mut Probe, &[T]),
    task: &Task,
) -> Result<u64> {
    let channels = stream.channels();
    let share = probes
        .len()
        .div_ceil(thread::available_parallelism().map_or(1, usize::from));
    let mut batch = vec![T::default(); BATCH * channels];
    let mut total = 0;
    while let length @ 1.. = stream.read(&mut batch)? {
        let serve = |group: &mut [Probe]| {
            for probe in group {
                let frames = batch[..length].chunks_exact(channels);
                let own: Vec<T> = frames.map(|frame| frame[probe.channel]).collect();
                push(probe, &own);
            }
        };
        thread::scope(|scope| {
            for group in probes.chunks_mut(share) {
                scope.spawn(|| serve(group));
            }
        });
        total += stream.samples_in(length);
        task.reach(total)?;
    }
    Ok(total)
}
