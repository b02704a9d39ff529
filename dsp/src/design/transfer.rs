//! A loop in the terms of the delta-sigma toolboxes: zeros, poles and the ABCD matrix.

use num_complex::Complex64;

use super::filter::{Grid, LoopFilter};
use super::{Design, Error, MAX_ORDER, Topology, roots};

/// A root may miss its conjugate by the last of four printed decimals.
const PAIRING: f64 = 1.5e-4;

/// A noise transfer `Π(z - zero) / Π(z - pole)`, whose impulse response starts with 1.
///
/// ```
/// use onebit_dsp::design::{NoiseTransfer, Request};
///
/// let transfer = NoiseTransfer::new(&[[1.0, 0.0]; 2], &[[0.6, 0.25], [0.6, -0.25]])?;
/// let design = Request::nearest(&transfer, 3_072_000).osr(64.0).design()?;
/// assert!(transfer.shift_in(&design).in_band_noise_db.abs() < 0.5);
/// # Ok::<(), onebit_dsp::design::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct NoiseTransfer {
    /// In `w = z - 1`, as are the poles.
    pub(super) zeros: Vec<Complex64>,
    pub(super) poles: Vec<Complex64>,
}

/// How far a loop's noise transfer lies from another.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Shift {
    /// The rise of the noise in the band, by the linear model.
    pub in_band_noise_db: f64,
    /// The largest change of the gain, up or down, from twice the band to half the rate.
    pub out_of_band_db: f64,
}

impl NoiseTransfer {
    /// From roots in the z-plane, each `[re, im]`. The error says why no real, stable filter of
    /// order 1 to 8 has them.
    pub fn new(zeros: &[[f64; 2]], poles: &[[f64; 2]]) -> Result<Self, Error> {
        let refuse = |reason: String| Err(Error::Infeasible(reason));
        if zeros.len() != poles.len() {
            return refuse(format!(
                "a noise transfer has as many poles as zeros, but this has {} and {}; list those \
                 at the origin too, as [0, 0]",
                poles.len(),
                zeros.len()
            ));
        }
        if !(1..=MAX_ORDER).contains(&zeros.len()) {
            let order = zeros.len();
            return refuse(format!("order {order} is outside 1 to {MAX_ORDER}"));
        }
        let inside = |[re, im]: [f64; 2]| re * re + im * im < 1.0;
        if let Some(pole) = poles.iter().find(|&&pole| !inside(pole)) {
            return refuse(format!(
                "the transfer is unstable: the pole {pole:?} is not inside the unit circle"
            ));
        }
        Ok(Self {
            zeros: paired("zero", zeros).map_err(Error::Infeasible)?,
            poles: paired("pole", poles).map_err(Error::Infeasible)?,
        })
    }

    /// The zeros in the z-plane, each `[re, im]`.
    pub fn zeros(&self) -> Vec<[f64; 2]> {
        self.zeros.iter().map(in_z).collect()
    }

    /// The poles in the z-plane, each `[re, im]`.
    pub fn poles(&self) -> Vec<[f64; 2]> {
        self.poles.iter().map(in_z).collect()
    }

    /// How far the transfer of `design` lies from this one.
    pub fn shift_in(&self, design: &Design) -> Shift {
        let filter = LoopFilter::of(design);
        let band = Grid::band(design.band_edge());
        let noise = band.power(|w| filter.noise_transfer(w)) / band.power(|w| self.gain(w));
        let above = Grid::above(2.0 * design.band_edge());
        let ratio = |w| filter.noise_transfer(w) / self.gain(w);
        let change = above.peak(ratio).max(above.peak(|w| ratio(w).inv()));
        Shift {
            in_band_noise_db: 10.0 * libm::log10(noise),
            out_of_band_db: 10.0 * libm::log10(change),
        }
    }

    pub(super) fn gain(&self, w: Complex64) -> Complex64 {
        (self.zeros.iter().zip(&self.poles))
            .map(|(zero, pole)| (w - zero) / (w - pole))
            .product()
    }
}

pub(super) fn in_z(w: &Complex64) -> [f64; 2] {
    [1.0 + w.re, w.im]
}

/// The roots in `w`, with each pair made exactly conjugate.
fn paired(kind: &str, roots: &[[f64; 2]]) -> Result<Vec<Complex64>, String> {
    let in_w = |&[re, im]: &[f64; 2]| Complex64::new(re - 1.0, im);
    let mut rest: Vec<Complex64> = roots.iter().map(in_w).collect();
    let mut paired = Vec::new();
    while let Some(root) = rest.pop() {
        let miss = |other: &Complex64| (other.conj() - root).norm();
        let partner = (0..rest.len()).min_by(|&a, &b| miss(&rest[a]).total_cmp(&miss(&rest[b])));
        // A real root is its own conjugate.
        match partner.filter(|&k| miss(&rest[k]) < miss(&root).min(PAIRING)) {
            Some(k) => {
                let mean = (root + rest.remove(k).conj()) / 2.0;
                paired.extend([mean, mean.conj()]);
            }
            None if miss(&root) <= PAIRING => paired.push(root.re.into()),
            None => {
                let [re, im] = in_z(&root).map(|part| part as f32);
                return Err(format!(
                    "the {kind} [{re:?}, {im:?}] is unpaired: a real loop also has its conjugate, \
                     [{re:?}, {:?}]",
                    -im
                ));
            }
        }
    }
    paired.reverse();
    Ok(paired)
}

impl Design {
    /// The oversampling ratio: the rate over twice the band.
    pub fn osr(&self) -> f64 {
        f64::from(self.rate) / f64::from(self.band) / 2.0
    }

    /// The noise transfer that the rounded coefficients make, with a quantiser gain of 1.
    pub fn noise_transfer(&self) -> NoiseTransfer {
        let filter = LoopFilter::of(self);
        let pairs = filter.resonators.iter().filter(|&&g| g > 0.0);
        let mut zeros: Vec<Complex64> = pairs
            .flat_map(|g| [1.0, -1.0].map(|sign| Complex64::new(0.0, sign * g.sqrt())))
            .collect();
        zeros.splice(..0, vec![Complex64::ZERO; self.order() - zeros.len()]);
        NoiseTransfer {
            zeros,
            poles: roots::find(&filter.denominator()),
        }
    }

    /// The rows of `[A B; C D]`. They give each next state, and last the quantiser's input, from
    /// the states, the loop's input and its output of ±1.
    pub fn abcd(&self) -> Vec<Vec<f64>> {
        let order = self.order();
        let mut rows = vec![vec![0.0; order + 2]; order + 1];
        for (p, stage) in self.stages.iter().enumerate() {
            rows[p][p] = 1.0;
            rows[p][p + 1] -= stage.resonator.value();
            if p > 0 {
                rows[p][p - 1] = 1.0;
            }
            rows[order][p] = stage.weight.value();
        }
        rows[0][order..].copy_from_slice(&[1.0, -1.0]);
        rows[order][order] = f64::from(self.topology != Topology::Cascade);
        rows
    }
}
