//! A curve known only by its points.

use std::fmt;

use kurbo::{Point, Rect, Vec2};

use super::search::{Sample, mix};

/// A function of one parameter, with samples close enough that it bends little from one to the next.
pub struct Curve {
    function: Box<dyn Fn(f64) -> Point + Send + Sync>,
    /// In order of the parameter, both ends included.
    knots: Vec<Sample>,
    /// False if it waves so often that the knots ran out.
    pub is_resolved: bool,
}

const FIRST_PANELS: u32 = 64;
const MOST_KNOTS: usize = 20_000;
const MOST_HALVINGS: u32 = 40;
/// How far the curve may stray from a chord between knots, as a share of its extent along each axis.
const SLACK: f64 = 1e-3;

impl Curve {
    pub fn new(function: impl Fn(f64) -> Point + Send + Sync + 'static, from: f64, to: f64) -> Self {
        let mut curve = Self { function: Box::new(function), knots: Vec::new(), is_resolved: true };
        let (low, high) = (from.min(to), from.max(to));
        let (low, high) = (curve.defined_end(low, high), curve.defined_end(high, low));
        let sample = |i| curve.sample(mix(low, high, f64::from(i) / f64::from(FIRST_PANELS)));
        let mut knots: Vec<_> = (0..=FIRST_PANELS).map(sample).collect();
        for _ in 0..MOST_HALVINGS {
            let finer = curve.refine(&knots);
            curve.is_resolved = finer.len() <= MOST_KNOTS;
            if finer.len() == knots.len() || !curve.is_resolved {
                break;
            }
            knots = finer;
        }
        curve.knots = knots;
        curve
    }

    pub fn at(&self, t: f64) -> Point {
        let (low, high) = self.domain();
        (self.function)(t.max(low).min(high))
    }

    pub fn domain(&self) -> (f64, f64) {
        (self.knots[0].t, self.knots[self.knots.len() - 1].t)
    }

    /// The knots strictly between two parameters, in increasing order.
    pub fn knots_between(&self, from: f64, to: f64) -> &[Sample] {
        let rest = &self.knots[self.knots.partition_point(|knot| knot.t <= from.min(to))..];
        &rest[..rest.partition_point(|knot| knot.t < from.max(to))]
    }

    /// Whether the curve is a line segment, as the graph of a constant is.
    pub fn is_straight(&self) -> bool {
        let (start, end) = (self.knots[0].point, self.knots[self.knots.len() - 1].point);
        let (chord, noise) = (end - start, rounding(extent(&self.knots)));
        self.knots.iter().all(|knot| {
            let offset = knot.point - start;
            offset.cross(chord).abs() <= noise * chord.length()
                && offset.length().max(knot.point.distance(end)) <= chord.length() + noise
        })
    }

    fn sample(&self, t: f64) -> Sample {
        Sample { t, point: (self.function)(t) }
    }

    /// Moves an end inwards by a hair where it has no value: r² − x² may round below zero, and x ln x is 0·∞.
    fn defined_end(&self, end: f64, other: f64) -> f64 {
        std::iter::successors(Some(1e-18), |share| Some(share * 2.0))
            .take_while(|&share| share < 1e-10)
            .map(|share| mix(end, other, share))
            .find(|&t| self.sample(t).point.is_finite())
            .filter(|_| !self.sample(end).point.is_finite())
            .unwrap_or(end)
    }

    /// Halves each panel that strays from its chord. Probing off centre keeps a wave from hiding.
    fn refine(&self, knots: &[Sample]) -> Vec<Sample> {
        let extent = extent(knots);
        let slack = extent.size().to_vec2() * SLACK + Vec2::splat(rounding(extent));
        let mut finer = vec![knots[0]];
        for (&a, &b) in knots.iter().zip(&knots[1..]) {
            let strays = |share| {
                let error = self.sample(mix(a.t, b.t, share)).point - a.point.lerp(b.point, share);
                error.x.abs() > slack.x || error.y.abs() > slack.y
            };
            let middle = a.t.midpoint(b.t);
            if a.t < middle && middle < b.t && (strays(0.293) || strays(0.618)) {
                finer.push(self.sample(middle));
            }
            finer.push(b);
        }
        finer
    }
}

impl fmt::Debug for Curve {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Curve").field("domain", &self.domain()).finish_non_exhaustive()
    }
}

/// The box around one or more samples.
pub fn extent(samples: &[Sample]) -> Rect {
    let first = Rect::from_points(samples[0].point, samples[0].point);
    samples.iter().fold(first, |bounds, sample| bounds.union_pt(sample.point))
}

/// The error that a few operations leave in the coordinates of a point within `bounds`.
pub fn rounding(bounds: Rect) -> f64 {
    let sizes = [bounds.x0, bounds.x1, bounds.y0, bounds.y1].map(f64::abs);
    8.0 * f64::EPSILON * sizes.into_iter().fold(0.0, f64::max)
}
