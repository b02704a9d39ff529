//! The search: rank ideal loops by the linear model, then take the first whose rounded, narrowed
//! integer model comes through the trials.

use super::{
    Coefficient, Design, FULL_SCALE, Request, Stage, Topology, Zeros, exponent_above,
    filter::{Grid, LoopFilter},
    from_db, import,
    request::DEFAULT_SINAD_DB,
    rounding::round_weights,
    rules, synthesis, trials,
    widths::{self, SIGNAL_POWER},
};

/// The power of the quantiser's error, as the linear model needs it to match simulations.
const QUANTISER_NOISE: f64 = 0.25;
/// A gain that the search picks must hold at this level, so that full scale holds for hours.
const MARGIN_LEVEL: f64 = 0.57;
/// And for far longer at this one, which is the least "stable to" of a searched loop.
const LASTING_PERCENT: u32 = 55;
/// Below this gain the states grow wider, for stability that no sample can use.
const COMFORTABLE_GAIN: f64 = 1.25;
/// Errors in the quantiser's sum are shaped like the quantiser's own, which is far larger.
const SUM_FRACTION_BITS: i32 = 6;

/// An ideal loop, before rounding.
struct Candidate {
    filter: LoopFilter,
    resonators: Vec<Coefficient>,
    /// Its noise in the band, or the goal if it is below that.
    noise: f64,
}

/// The best loop for a request that is within the limits. The error is why the last one failed.
pub(super) fn find(request: &Request) -> Result<Design, String> {
    let allowed_noise = SIGNAL_POWER / from_db(request.sinad_db.unwrap_or(DEFAULT_SINAD_DB));
    let mut failure = String::new();
    for candidate in candidates(request, allowed_noise) {
        match realise(request, &candidate, allowed_noise) {
            Ok(design) => return Ok(design),
            Err(reason) => failure = reason,
        }
    }
    Err(failure)
}

/// The first loop whose integer model reaches `wanted` decibels, as the linear model is asked for
/// more and more. The error is the best that one reached.
pub(super) fn reach(request: &Request, wanted: f64) -> Result<Design, f64> {
    let mut best: f64 = 0.0;
    let mut designs: Vec<Design> = [0.0, 4.0, 12.0, 30.0]
        .iter()
        .filter_map(|extra| find(&request.clone().sinad(wanted + extra)).ok())
        .collect();
    designs.dedup();
    let reaches = |design: &Design| {
        best = best.max(design.sinad_db());
        best >= wanted
    };
    designs.into_iter().find(reaches).ok_or(best)
}

/// The quietest first. Of those that are quiet enough, the fewest resonators and the lowest gain.
/// For a given transfer, the nearest first.
fn candidates(request: &Request, allowed_noise: f64) -> Vec<Candidate> {
    let order = request.order;
    let edge = request.band_edge();
    let band = Grid::band(edge);
    let candidate = |filter: LoopFilter, resonators: &[Coefficient]| Candidate {
        noise: loop_noise(&filter, &band).max(allowed_noise / 4.0),
        filter,
        resonators: resonators.to_vec(),
    };
    if let Some(transfer) = &request.transfer {
        let resonators = import::resonators(transfer, edge).expect("the request was checked");
        let filters = import::filters(transfer, &resonators).into_iter();
        return filters.map(|f| candidate(f, &resonators)).collect();
    }
    let fixed_poles = request.coefficients.is_some() || request.topology == Topology::Plain;
    let pairs = match request.zeros {
        Zeros::Spread => order / 2..=order / 2,
        Zeros::Auto if !fixed_poles => 0..=order / 2,
        _ => 0..=0,
    };
    let denominators = denominators(request);
    let mut found = Vec::new();
    for pairs in pairs {
        let resonators = synthesis::spread_zeros(order, pairs, edge);
        for denominator in &denominators {
            let filter = synthesis::place_poles(denominator, &resonators);
            found.push(candidate(filter, &resonators));
        }
    }
    found.sort_by(|a, b| a.noise.total_cmp(&b.noise));
    found
}

/// The noise transfer's possible denominators, in the order in which to prefer them.
fn denominators(request: &Request) -> Vec<Vec<f64>> {
    let order = request.order;
    if let Some(a) = &request.coefficients {
        return vec![synthesis::from_cascade_coefficients(a)];
    }
    if let Some(gain) = request.gain {
        return vec![synthesis::butterworth(order, gain)];
    }
    if request.topology == Topology::Plain || order == 1 {
        return vec![synthesis::from_cascade_coefficients(&vec![1.0; order])];
    }
    // Beyond these, a 1-bit loop is unstable or no quieter.
    let highest = match order {
        2 => 2.5,
        3 | 4 => 1.9,
        _ => 1.6,
    };
    let ladder = |ratio: f64| {
        std::iter::successors(Some(COMFORTABLE_GAIN), move |gain| {
            Some(1.0 + (gain - 1.0) * ratio)
        })
    };
    let upwards = ladder(1.025).take_while(|&gain| gain <= highest);
    let downwards = ladder(0.9).skip(1).take_while(|&gain| gain >= 1.05);
    (upwards
        .chain(downwards)
        .map(|gain| synthesis::butterworth(order, gain)))
    .collect()
}

fn loop_noise(filter: &LoopFilter, band: &Grid) -> f64 {
    QUANTISER_NOISE * band.power(|w| filter.noise_transfer(w))
}

/// The first weight is how far one output bit moves the sum. A first-order loop needs dither that
/// large; higher orders need less, and could not stay stable with more.
fn dither_exponent(weights: &[Coefficient]) -> i32 {
    let exponent = exponent_above(weights[0].value()) - weights.len().min(3) as i32;
    exponent.clamp(
        *rules::DITHER_EXPONENTS.start(),
        *rules::DITHER_EXPONENTS.end(),
    )
}

/// Rounds a candidate, sizes its states, and runs it.
fn realise(request: &Request, candidate: &Candidate, allowed_noise: f64) -> Result<Design, String> {
    let imported = request.transfer.is_some();
    let given = imported || request.gain.is_some() || request.coefficients.is_some();
    // What the user gave is followed closely; what the search chose may bend to save adders.
    let error_per_term = match (&request.coefficients, request.gain) {
        (Some(_), _) => 0.005,
        _ if imported => 0.005,
        (_, Some(_)) => 0.02,
        _ => 0.15,
    };
    let lowest =
        (candidate.filter.weights[0].abs() / request.order as f64 / 16.0).clamp(1e-4, 0.05);
    let exact = import::exact_weights(&candidate.filter).filter(|_| imported);
    let kept_bits = (request.fraction_bits.as_ref()).filter(|bits| {
        exact.is_some() && request.sinad_db.is_none() && bits.len() == request.order
    });
    let weights = exact.unwrap_or_else(|| round_weights(&candidate.filter, lowest, error_per_term));
    let dither_exponent = request.dither.then(|| dither_exponent(&weights));
    let stage = |(weight, resonator): (Coefficient, &Coefficient)| Stage {
        weight,
        resonator: resonator.clone(),
        integer_bits: 0,
        fraction_bits: 0,
    };
    let mut design = Design {
        topology: request.topology,
        rate: request.rate,
        band: request.band,
        stages: weights
            .into_iter()
            .zip(&candidate.resonators)
            .map(stage)
            .collect(),
        sum_fraction_bits: SUM_FRACTION_BITS,
        dither_exponent,
    };

    // Truncation gets half of the goal, or costs a loop that cannot reach it 0.3 dB.
    let noise = loop_noise(&LoopFilter::of(&design), &Grid::band(design.band_edge()));
    widths::choose_fraction_bits(&mut design, f64::max(allowed_noise / 2.0, noise / 16.0));
    for (stage, &bits) in design
        .stages
        .iter_mut()
        .zip(kept_bits.into_iter().flatten())
    {
        rules::check_range("fraction_bits", bits, rules::FRACTION_BITS)?;
        stage.fraction_bits = bits;
    }

    // No stable loop lets one state outweigh the quantiser's step this far.
    let generous = |stage: &Stage| 32.0 / stage.weight.magnitude().clamp(1e-15, 1.0);
    let peaks: Vec<f64> = design.stages.iter().map(generous).collect();
    widths::choose_integer_bits(&mut design, &peaks);
    rules::check_stages(&design).map_err(|(p, reason)| format!("in stage {}, {reason}", p + 1))?;

    let level = if given { FULL_SCALE } else { MARGIN_LEVEL };
    let peaks = trials::run(&design, level)?;
    widths::choose_integer_bits(&mut design, &peaks);
    trials::accept(&design)?;
    if !given && !design.holds_its_tone_at(LASTING_PERCENT) {
        return Err(format!(
            "it overloads on a long sine at {LASTING_PERCENT} % modulation"
        ));
    }
    Ok(design)
}
