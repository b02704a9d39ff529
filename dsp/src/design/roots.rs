//! Between real polynomials and their roots. Both are in `w = z - 1`, as in [`super::synthesis`].

use num_complex::Complex64;

/// The polynomial of these roots, of which the complex ones must come in conjugate pairs.
pub(super) fn expand(roots: &[Complex64]) -> Vec<f64> {
    let mut polynomial = vec![Complex64::ZERO; roots.len() + 1];
    polynomial[0] = Complex64::ONE;
    for root in roots {
        for k in (1..polynomial.len()).rev() {
            polynomial[k] = polynomial[k] - polynomial[k - 1] * root;
        }
    }
    polynomial.iter().map(|c| c.re).collect()
}

/// The real roots, and then the exact conjugate pairs, by the Durand-Kerner iteration.
pub(super) fn find(polynomial: &[f64]) -> Vec<Complex64> {
    // A plain loop has a repeated root at z = 0, which the iteration would scatter.
    let mut rest = polynomial.to_vec();
    let mut found = Vec::new();
    while let Some(quotient) = without_root_at_origin(&rest) {
        found.push(-Complex64::ONE);
        rest = quotient;
    }
    let value = |w: Complex64| rest.iter().fold(Complex64::ZERO, |sum, c| sum * w + c);
    let start = Complex64::new(0.4, 0.9);
    let mut roots: Vec<Complex64> = (1..rest.len()).map(|k| start.powu(k as u32)).collect();
    for _ in 0..500 {
        for k in 0..roots.len() {
            let others = roots.iter().filter(|&&other| other != roots[k]);
            let spread: Complex64 = others.map(|other| roots[k] - other).product();
            roots[k] = roots[k] - value(roots[k]) / spread;
        }
    }
    roots.sort_by(|a, b| a.im.abs().total_cmp(&b.im.abs()));
    let is_upper = |root: &&Complex64| root.im > 1e-7 * root.re.abs();
    let upper: Vec<&Complex64> = roots.iter().filter(is_upper).collect();
    let reals = roots
        .iter()
        .take(roots.len().saturating_sub(2 * upper.len()));
    found.extend(reals.map(|root| Complex64::from(root.re)));
    found.extend(upper.iter().flat_map(|&&root| [root, root.conj()]));
    found
}

/// The polynomial over `w + 1`, if that leaves nothing.
fn without_root_at_origin(polynomial: &[f64]) -> Option<Vec<f64>> {
    let mut quotient = polynomial.to_vec();
    for k in 1..quotient.len() {
        quotient[k] -= quotient[k - 1];
    }
    (quotient.pop() == Some(0.0)).then_some(quotient)
}
