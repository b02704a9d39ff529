//! Streams a file through one meter for each channel.

use std::ops::Range;
use std::path::Path;
use std::thread;

use onebit_dsp::convert::Loop;
use onebit_dsp::measure::{Analysis, Meter};

use super::Request;
use crate::{Description, Error, Input, Monitor, Result, Stream, Task};

/// Values of each channel read at a time: enough work to be worth a thread.
const BATCH: usize = 1 << 15;
/// In less there is no telling 1 kHz from DC.
const SHORTEST_SECONDS: f64 = 0.02;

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
    pub(super) fn read(path: &Path, request: &Request, monitor: &Monitor) -> Result<Self> {
        let input = Input::open(path)?;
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
        let mut meters: Vec<_> = numbers
            .map(|number| (number, Meter::new(rate, request.band_hz.into())))
            .collect();
        let task = monitor.task(&name, description.samples);
        // At a file's own rate, a stream is its samples as stored.
        let (samples, warnings) = if description.encoding.is_one_bit() {
            let mut stream = Stream::bits(vec![input], rate, Loop::Precise, 0.0)?;
            (
                feed(&mut stream, &mut meters, Meter::push_bits, &task),
                stream.stop(),
            )
        } else {
            let mut stream = Stream::pcm(vec![input], rate, 0.0)?;
            (
                feed(&mut stream, &mut meters, Meter::push, &task),
                stream.stop(),
            )
        };
        drop(task);
        monitor.warn(warnings);
        let channel = |(number, meter): (usize, Meter)| Channel {
            number,
            speaker: description.speakers.get(number).map(ToString::to_string),
            analysis: meter.finish(),
        };
        let channels: Vec<Channel> = meters.into_iter().map(channel).collect();
        let seconds = samples? as f64 / f64::from(rate);
        if seconds < SHORTEST_SECONDS && channels.iter().all(|one| one.analysis.tone.is_none()) {
            monitor.warn([format!(
                "{name}: {:.1} ms is too short to find a tone in; 1 kHz needs {} ms, 20 Hz needs 1 s",
                1e3 * seconds,
                1e3 * SHORTEST_SECONDS
            )]);
        }
        Ok(Self {
            name,
            description,
            seconds,
            channels,
            warnings: monitor.warnings(),
        })
    }

    /// The band that the figures really cover.
    pub fn band_hz(&self) -> Range<f64> {
        self.channels[0].analysis.spectrum.band_hz()
    }
}

/// Gives each meter its channel, on as many cores as there are. Returns the samples of one channel.
fn feed<T: Copy + Default + Sync>(
    stream: &mut Stream<T>,
    meters: &mut [(usize, Meter)],
    push: fn(&mut Meter, &[T]),
    task: &Task,
) -> Result<u64> {
    let channels = stream.channels();
    let share = meters
        .len()
        .div_ceil(thread::available_parallelism().map_or(1, usize::from));
    let mut batch = vec![T::default(); BATCH * channels];
    let mut total = 0;
    while let length @ 1.. = stream.read(&mut batch)? {
        let serve = |group: &mut [(usize, Meter)]| {
            for (number, meter) in group {
                let frames = batch[..length].chunks_exact(channels);
                push(
                    meter,
                    &frames.map(|frame| frame[*number]).collect::<Vec<T>>(),
                );
            }
        };
        thread::scope(|scope| {
            for group in meters.chunks_mut(share) {
                scope.spawn(|| serve(group));
            }
        });
        total += stream.samples_in(length);
        task.reach(total)?;
    }
    Ok(total)
}
