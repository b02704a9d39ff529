//! What a user asks of a loop.

use super::{Design, Error, MAX_ORDER, NoiseTransfer, Topology, advice, import, rules, search};

const AUDIO_BAND_HZ: u32 = 20_000;

/// Ten decibels short of what 32-bit PCM at 44.1 kHz can hold: more would cost logic for nothing.
pub(super) const DEFAULT_SINAD_DB: f64 = 185.0;

/// Where the zeros of the noise transfer go.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Zeros {
    /// Spread as few as the SINAD needs, since each pair costs adders.
    #[default]
    Auto,
    /// All at DC.
    Dc,
    /// All spread over the band.
    Spread,
}

/// The settings for a search.
///
/// ```
/// use onebit_dsp::design::{Request, Zeros};
///
/// let design = Request::new(5, 3_072_000).band(24_000).zeros(Zeros::Spread).design()?;
/// assert_eq!(design.order(), 5);
/// # Ok::<(), onebit_dsp::design::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Request {
    pub(super) order: usize,
    pub(super) rate: u32,
    pub(super) band: u32,
    pub(super) topology: Topology,
    pub(super) zeros: Zeros,
    pub(super) gain: Option<f64>,
    pub(super) coefficients: Option<Vec<f64>>,
    pub(super) sinad_db: Option<f64>,
    pub(super) dither: bool,
    /// What `band` was worked out from, if it was.
    pub(super) osr: Option<f64>,
    pub(super) transfer: Option<NoiseTransfer>,
    pub(super) fraction_bits: Option<Vec<i32>>,
}

impl Request {
    /// A flat loop of `order` integrators at `rate` hertz, for a band of 20 kHz.
    pub fn new(order: usize, rate: u32) -> Self {
        Self {
            order,
            rate,
            band: AUDIO_BAND_HZ,
            topology: Topology::default(),
            zeros: Zeros::default(),
            gain: None,
            coefficients: None,
            sinad_db: None,
            dither: false,
            osr: None,
            transfer: None,
            fraction_bits: None,
        }
    }

    /// The flat loop nearest to `transfer`, at `rate` hertz, for a band of 20 kHz.
    pub fn nearest(transfer: &NoiseTransfer, rate: u32) -> Self {
        Self {
            transfer: Some(transfer.clone()),
            ..Self::new(transfer.zeros.len(), rate)
        }
    }

    /// The transfer that [`Request::nearest`] was given.
    pub fn transfer(&self) -> Option<&NoiseTransfer> {
        self.transfer.as_ref()
    }

    /// Sets the upper edge of the signal band.
    pub fn band(self, hertz: u32) -> Self {
        Self {
            band: hertz,
            osr: None,
            ..self
        }
    }

    /// Sets the band to the rate over twice this oversampling ratio, in whole hertz.
    pub fn osr(self, ratio: f64) -> Self {
        let exact = f64::from(self.rate) / (2.0 * ratio);
        let serves = |band: &u32| rules::check_band(self.rate, *band).is_ok();
        let bands = [exact.round(), exact.floor(), exact.ceil()].map(|band| band as u32);
        Self {
            band: bands.into_iter().find(serves).unwrap_or(bands[0]),
            osr: Some(ratio),
            ..self
        }
    }

    /// Gives the states these fraction bits, if the [transfer](Request::nearest) needs no rounding
    /// and no SINAD is asked for. A loop that was exported then keeps its precision.
    pub fn fraction_bits(self, bits: &[i32]) -> Self {
        Self {
            fraction_bits: Some(bits.to_vec()),
            ..self
        }
    }

    /// Sets the structure.
    pub fn topology(self, topology: Topology) -> Self {
        Self { topology, ..self }
    }

    /// Sets where the noise zeros go.
    pub fn zeros(self, zeros: Zeros) -> Self {
        Self { zeros, ..self }
    }

    /// Fixes the noise transfer's out-of-band gain, which the search would choose.
    pub fn gain(self, gain: f64) -> Self {
        Self {
            gain: Some(gain),
            ..self
        }
    }

    /// Fixes the `a_p` of `G = Σ a_p·(1 - z⁻¹)^(n-p)`, and with them the noise transfer's poles.
    pub fn coefficients(self, a: &[f64]) -> Self {
        Self {
            coefficients: Some(a.to_vec()),
            ..self
        }
    }

    /// Asks for this SINAD and spends no logic on more. Without it, the search takes the best that
    /// the order gives, up to 185 dB.
    pub fn sinad(self, decibels: f64) -> Self {
        Self {
            sinad_db: Some(decibels),
            ..self
        }
    }

    /// Adds noise at the quantiser, which breaks up a low-order loop's idle tones.
    pub fn dither(self, dither: bool) -> Self {
        Self { dither, ..self }
    }

    /// Searches for the loop. An error gives the reason, and the nearest request that works.
    pub fn design(&self) -> Result<Design, Error> {
        self.check().map_err(Error::Request)?;
        if self.topology == Topology::Plain && self.order > 2 {
            return Err(Error::Infeasible(format!(
                "a plain 1-bit loop is unstable from order 3 on: for order {} use the flat or the \
                 cascade topology, or keep plain at order 2",
                self.order
            )));
        }
        if let Some(transfer) = &self.transfer {
            import::resonators(transfer, self.band_edge()).map_err(Error::Infeasible)?;
        }
        let design = search::find(self).map_err(|reason| {
            let advice = advice::for_stability(self);
            Error::Infeasible(format!("the loop is unstable: {reason}; {advice}"))
        })?;
        let Some(wanted) = self.sinad_db else {
            return Ok(design);
        };
        search::reach(self, wanted).map_err(|reached| {
            let advice = advice::for_sinad(self, wanted);
            Error::Infeasible(format!(
                "this loop reaches {reached:.1} dB, not {wanted} dB; {advice}"
            ))
        })
    }

    /// The upper edge of the band, in cycles a sample.
    pub(super) fn band_edge(&self) -> f64 {
        f64::from(self.band) / f64::from(self.rate)
    }

    /// Checks each setting against its limits, and against the others.
    pub(super) fn check(&self) -> Result<(), String> {
        let order = self.order;
        if !(1..=MAX_ORDER).contains(&order) {
            let nearest = order.clamp(1, MAX_ORDER);
            return Err(format!(
                "order {order} is outside 1 to {MAX_ORDER}; the nearest is order {nearest}"
            ));
        }
        let (least, most) = rules::OVERSAMPLING.into_inner();
        if let Some(osr) = (self.osr).filter(|osr| !(least as f64..=most as f64).contains(osr)) {
            return Err(format!(
                "an oversampling ratio of {osr} is outside {least} to {most}"
            ));
        }
        rules::check_band(self.rate, self.band)?;
        let shaped =
            self.gain.is_some() || self.coefficients.is_some() || self.zeros == Zeros::Spread;
        if self.transfer.is_some() && (shaped || self.zeros == Zeros::Dc) {
            return Err("a noise transfer decides the gain, the coefficients and the zeros".into());
        }
        if self.topology == Topology::Plain && (shaped || self.transfer.is_some()) {
            return Err(
                "a plain loop's noise transfer is fixed at (1 - z^-1)^n: to set its gain, \
                        coefficients or zeros, use the flat or the cascade topology"
                    .into(),
            );
        }
        if let Some(gain) = self.gain.filter(|gain| !(1.05..=4.0).contains(gain)) {
            return Err(format!(
                "an out-of-band gain of {gain} is outside 1.05 to 4; about 1.4 suits most loops"
            ));
        }
        if let Some(sinad) = self
            .sinad_db
            .filter(|sinad| !(20.0..=200.0).contains(sinad))
        {
            return Err(format!(
                "a SINAD of {sinad} dB is outside 20 to 200 dB, the most that 32-bit samples support"
            ));
        }
        match &self.coefficients {
            Some(_) if self.gain.is_some() => {
                Err("the coefficients decide the out-of-band gain; give one or the other".into())
            }
            Some(a) if a.len() != order => Err(format!(
                "order {order} takes {order} coefficients, not {}",
                a.len()
            )),
            Some(a) => match a.iter().find(|a| !(-16.0..=16.0).contains(*a)) {
                Some(wrong) => Err(format!("the coefficient {wrong} is outside -16 to 16")),
                None if a[order - 1] == 0.0 => {
                    Err("the last coefficient is 0: leave it out, for a loop of lower order".into())
                }
                None => Ok(()),
            },
            None => Ok(()),
        }
    }
}
