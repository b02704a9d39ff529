//! For a request that cannot be met, the nearest one that can.

use super::{MAX_ORDER, Request, Zeros, filter::Grid, search};

/// What to ask for instead of a loop that is unstable.
pub(super) fn for_stability(request: &Request) -> String {
    let free = Request {
        gain: None,
        coefficients: None,
        sinad_db: None,
        transfer: None,
        ..request.clone()
    };
    if let Some(gain) = request.gain {
        let mut lower = (105..(gain * 100.0) as u32)
            .rev()
            .map(|percent| f64::from(percent) / 100.0);
        if let Some(gain) = lower.find(|&gain| search::find(&free.clone().gain(gain)).is_ok()) {
            return format!(
                "the nearest gain that works is {gain}, and the search finds one with more margin"
            );
        }
    }
    if let Some(transfer) = &request.transfer {
        let gain = |design: super::Design| design.out_of_band_gain();
        if let Ok(stable) = search::find(&free).map(gain) {
            return format!(
                "its noise gain is {:.2}, and a loop of this order holds with {stable:.2}",
                Grid::above(1e-4).peak(|w| transfer.gain(w)).sqrt()
            );
        }
    }
    let searched = |order| {
        let design = search::find(&Request {
            order,
            zeros: Zeros::Auto,
            ..free.clone()
        })
        .ok()?;
        let a = search::find(&Request {
            order,
            zeros: Zeros::Dc,
            ..free.clone()
        })
        .ok();
        let example = (a.and_then(|design| design.cascade_coefficients()))
            .filter(|_| request.coefficients.is_some())
            .map(|a| {
                a.iter()
                    .map(|a| format!("{a:.3e}"))
                    .collect::<Vec<_>>()
                    .join(",")
            })
            .map_or(String::new(), |a| format!(", such as {a}"));
        Some(format!(
            "order {} works with the zeros and coefficients that the search finds{example}",
            design.order()
        ))
    };
    ((1..=request.order).rev().find_map(searched))
        .unwrap_or_else(|| "try the flat topology with a narrower band".into())
}

/// What to ask for instead of a loop that is stable, but short of `wanted` decibels.
pub(super) fn for_sinad(request: &Request, wanted: f64) -> String {
    let mut free = Request::new(request.order, request.rate).band(request.band);
    let reaches =
        |request: &Request| request.check().is_ok() && search::reach(request, wanted).is_ok();
    let advice = |request: &Request| {
        format!(
            "a flat loop of order {} at {} Hz reaches it",
            request.order, request.rate
        )
    };
    for order in request.order..=MAX_ORDER {
        free.order = order;
        if reaches(&free) {
            return advice(&free);
        }
    }
    while let Some(rate) = free
        .rate
        .checked_mul(2)
        .filter(|&rate| rate / free.band < 4096)
    {
        free.rate = rate;
        if reaches(&free) {
            return advice(&free);
        }
    }
    "ask for no more than that".into()
}
