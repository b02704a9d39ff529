//! From a request to the cheapest decimator that meets it.

use std::f64::consts::TAU;

use super::chain::Chain;
use super::flat::Shape;
use super::request::show;
use super::sharing::{Sharing, Work};
use super::{Error, Filter, Input, Output, Request, Response, sinc3};

const FLATNESS_DB: f64 = 0.04;
/// Shapes get their taps, the most promising first, until none can win or so many have been tried.
const SHAPES_FITTED: usize = 6;
/// The DC blocker's corner is the highest power of two below this...
const DC_CORNER_HZ: f64 = 5.0;
/// ...but no shorter time constant, as a power of two in samples, leaves the band flat.
const LEAST_DC_SHIFT: usize = 10;

/// A generated decimator: its filters, and how its channels share them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Design {
    /// The 1-bit rate.
    pub rate_hz: u32,
    /// The core's clock.
    pub clock_hz: u64,
    /// The kind of filter.
    pub filter: Filter,
    /// Where the bits come from.
    pub input: Input,
    /// Where the samples go.
    pub output: Output,
    /// The core keeps up with a bit in every so many clocks.
    pub least_clocks_per_bit: usize,
    /// What may not be as it was meant.
    pub warnings: Vec<String>,
    #[doc(hidden)]
    pub chain: Chain,
    #[doc(hidden)]
    pub sharing: Sharing,
    response: Response,
}

impl Design {
    pub(super) fn new(request: &Request) -> Result<Self, Error> {
        let ratio = request.ratio()?;
        let clock_hz = request.clock_for(ratio)?;
        let clocks_per_bit = (clock_hz / u64::from(request.rate_hz)) as usize;
        let pcm_rate_hz = f64::from(request.rate_hz) / ratio as f64;
        let dc_shift = (request.input == Input::Microphones).then(|| {
            let samples = pcm_rate_hz / (TAU * DC_CORNER_HZ);
            (libm::log2(samples).ceil() as usize).max(LEAST_DC_SHIFT)
        });
        let (chain, response) = match request.filter {
            Filter::Flat => flat(request, ratio, clocks_per_bit, dc_shift)?,
            Filter::Sinc3 => {
                let chain = sinc3::chain(ratio, request.modulation(), dc_shift);
                let response = Response::of(&chain, request.rate_hz);
                (chain, response)
            }
        };
        let work = Work::of(&chain);
        let (sharing, _) = work.cheapest(request.channels, clocks_per_bit);
        let least = (1..clocks_per_bit).find(|&clocks| work.keeps_up(&sharing, clocks));
        let is_inexact = pcm_rate_hz != f64::from(request.pcm_rate_hz);
        let warning =
            format!("the PCM rate is {pcm_rate_hz:.3} Hz, which is the rate over {ratio}");
        Ok(Self {
            rate_hz: request.rate_hz,
            clock_hz,
            filter: request.filter,
            input: request.input,
            output: request.output,
            least_clocks_per_bit: least.unwrap_or(clocks_per_bit),
            warnings: Vec::from_iter(is_inexact.then_some(warning)),
            chain,
            sharing,
            response,
        })
    }

    /// The channels.
    pub fn channels(&self) -> usize {
        self.sharing.channels
    }

    /// The bits for each sample.
    pub fn ratio(&self) -> usize {
        self.chain.ratio()
    }

    /// The gain at every frequency, and the delay.
    pub fn response(&self) -> &Response {
        &self.response
    }
}

/// The cheapest chain whose whole response is as promised.
fn flat(
    request: &Request,
    ratio: usize,
    clocks_per_bit: usize,
    dc_shift: Option<usize>,
) -> Result<(Chain, Response), Error> {
    let stop_band_db = request.chosen_stop_band_db();
    let cells = |work: Work| work.cheapest(request.channels, clocks_per_bit).1;
    let foreseen = |shape: &Shape| {
        cells(Work {
            repeats: shape.repeats,
            cic: shape.cic,
            firs: shape.loads(),
        })
    };
    let mut shapes = Shape::all(ratio, clocks_per_bit, stop_band_db);
    shapes.sort_by_cached_key(foreseen);
    let mut best: Option<(usize, Chain, Response)> = None;
    for (tried, shape) in shapes.iter().enumerate() {
        let least = best.as_ref().map_or(usize::MAX, |best| best.0);
        if least <= foreseen(shape) || (best.is_some() && tried >= SHAPES_FITTED) {
            break;
        }
        let chain = shape.chain(request.modulation(), dc_shift);
        let Some(chain) = chain.filter(|chain| cells(Work::of(chain)) < least) else {
            continue;
        };
        let response = Response::of(&chain, request.rate_hz);
        let is_flat = response
            .passband_db()
            .iter()
            .all(|db| db.abs() <= FLATNESS_DB);
        if is_flat && response.alias_db() <= -stop_band_db {
            best = Some((cells(Work::of(&chain)), chain, response));
        }
    }
    if let Some((_, chain, response)) = best {
        return Ok((chain, response));
    }
    let has_more = |&clocks: &usize| Shape::all(ratio, clocks, stop_band_db).len() > shapes.len();
    Err(Error(match (clocks_per_bit + 1..=8).find(has_more) {
        Some(clocks) => format!(
            "a ratio of {ratio} lacks small factors, so the flat filter takes each bit several \
             times; use a clock of {} or more",
            show(clocks as f64 * f64::from(request.rate_hz))
        ),
        None => format!("no filter for a ratio of {ratio} stops {stop_band_db} dB; ask for less"),
    }))
}
