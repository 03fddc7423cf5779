//! Definite integrals that have no closed form.
//!
//! The range is cut into panels, each integrated by Gauss's rule and divided until its parts agree with it.
//! Towards each end the panels halve in width. A power of the distance from that end then gives a geometric
//! series, which shows whether the integral converges and can be summed beyond the last panel.

use kurbo::common::GAUSS_LEGENDRE_COEFFS_16;

use super::search::mix;

/// With 48 values in each of these, a peak shows if it is wider than about 1e-4 of the range.
const PANELS: u32 = 64;
const MOST_DIVISIONS: u32 = 100_000;
const MOST_DEPTH: u32 = 80;
const MOST_TERMS: usize = 150;
/// The error allowed in one panel, as a share of ∫|f|.
const TOLERANCE: f64 = 1e-15;

/// ∫f dx to about twelve digits of ∫|f| dx; none if it diverges or `f` is not finite inside the range.
///
/// `f` is never evaluated at the ends, and may be infinite there.
pub fn integrate(f: impl Fn(f64) -> f64, from: f64, to: f64) -> Option<f64> {
    if from == to {
        return Some(0.0);
    }
    let cut = |i: u32| mix(from, to, f64::from(i) / f64::from(PANELS));
    let mut quadrature = Quadrature { f, magnitude: 0.0, divisions: 0 };
    let panels: Vec<_> =
        (1..PANELS - 1).map(|i| quadrature.panel(cut(i), cut(i + 1))).collect::<Option<_>>()?;
    quadrature.magnitude = panels.iter().map(|panel| panel.magnitude).sum();
    let inner: f64 = panels.into_iter().map(|panel| quadrature.refine(panel, 0)).sum::<Option<_>>()?;
    let total = inner + quadrature.approach(to, cut(PANELS - 1))? - quadrature.approach(from, cut(1))?;
    total.is_finite().then_some(total)
}

struct Quadrature<F> {
    f: F,
    /// A rough value of ∫|f| dx.
    magnitude: f64,
    divisions: u32,
}

#[derive(Clone, Copy)]
struct Panel {
    from: f64,
    to: f64,
    integral: f64,
    /// ∫|f| dx
    magnitude: f64,
    /// The greatest value of f less the least.
    spread: f64,
}

impl<F: Fn(f64) -> f64> Quadrature<F> {
    fn panel(&self, from: f64, to: f64) -> Option<Panel> {
        let half = (to - from) / 2.0;
        let (mut integral, mut magnitude) = (0.0, 0.0);
        let (mut least, mut greatest) = (f64::INFINITY, f64::NEG_INFINITY);
        for &(weight, node) in GAUSS_LEGENDRE_COEFFS_16 {
            let value = (self.f)(mix(from, to, node.midpoint(1.0)));
            integral += weight * half * value;
            magnitude += (weight * half * value).abs();
            (least, greatest) = (least.min(value), greatest.max(value));
        }
        magnitude.is_finite().then_some(Panel { from, to, integral, magnitude, spread: greatest - least })
    }

    fn refine(&mut self, whole: Panel, depth: u32) -> Option<f64> {
        self.divisions += 1;
        if depth > MOST_DEPTH || self.divisions > MOST_DIVISIONS {
            return None;
        }
        // Off centre, so that the two sides of a pole in the middle do not cancel.
        let cut = mix(whole.from, whole.to, 0.47);
        let (left, right) = (self.panel(whole.from, cut)?, self.panel(cut, whole.to)?);
        self.magnitude = self.magnitude.max(left.magnitude + right.magnitude);
        // Rounding the nodes causes an error that no division removes.
        let noise = (f64::EPSILON * cut.abs() * whole.spread).min(1e-9 * self.magnitude);
        let sum = left.integral + right.integral;
        if (sum - whole.integral).abs() <= TOLERANCE * (self.magnitude + 8.0 * whole.magnitude) + 2.0 * noise
        {
            return Some(sum);
        }
        if (whole.to - whole.from).abs() < 64.0 * f64::EPSILON * cut.abs() {
            return None;
        }
        Some(self.refine(left, depth + 1)? + self.refine(right, depth + 1)?)
    }

    /// The integral from `start` to an `end` of the range.
    fn approach(&mut self, end: f64, start: f64) -> Option<f64> {
        let (mut sums, mut gap) = (vec![0.0], start - end);
        let (mut sum, mut term, mut ratio) = (0.0, 0.0, 0.0);
        while sums.len() <= MOST_TERMS && gap.abs() > 1e4 * f64::EPSILON * end.abs() {
            let panel = self.panel(end + gap, end + gap / 2.0)?;
            let next = self.refine(panel, 0)?;
            (sum, term, ratio, gap) = (sum + next, next, next / term, gap / 2.0);
            sums.push(sum);
            if sums.len() > 24 && panel.magnitude < TOLERANCE * self.magnitude {
                return Some(sum);
            }
        }
        // Where f is bounded, the terms shrink as fast as the panels.
        if term == 0.0 || sums.len() < 10 || ratio.abs() < 0.51 {
            return Some(sum + self.panel(end + gap, end)?.integral);
        }
        let limits: Vec<_> = sums.windows(7).map(limit).collect();
        let doubts = limits.windows(3).map(|run| ((run[1] - run[0]).abs() + (run[2] - run[1]).abs(), run[1]));
        let (doubt, value) = doubts.min_by(|a, b| a.0.abs().total_cmp(&b.0.abs()))?;
        (ratio.abs() < 0.995 && doubt <= 1e-10 * self.magnitude).then_some(value)
    }
}

/// The limit of partial sums whose error is a few geometric series, by Wynn's epsilon algorithm.
fn limit(sums: &[f64]) -> f64 {
    let (mut before, mut column) = (vec![0.0; sums.len()], sums.to_vec());
    let mut best = sums[sums.len() - 1];
    for order in 1..sums.len() {
        let next: Vec<_> =
            column.windows(2).zip(&before[1..]).map(|(pair, e)| e + (pair[1] - pair[0]).recip()).collect();
        if !next.iter().all(|value| value.is_finite()) {
            break;
        }
        if order % 2 == 0 {
            best = next[next.len() - 1];
        }
        before = std::mem::replace(&mut column, next);
    }
    best
}
