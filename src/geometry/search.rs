//! Searches along one variable, without derivatives.

use kurbo::{Point, Vec2};

/// A point of an edge, with its parameter.
#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub t: f64,
    pub point: Point,
}

impl Sample {
    pub fn level(self, direction: Vec2) -> f64 {
        self.point.to_vec2().dot(direction)
    }
}

/// Interpolates linearly, and gives each end exactly.
pub fn mix(from: f64, to: f64, t: f64) -> f64 {
    if t < 0.5 { from + (to - from) * t } else { to - (to - from) * (1.0 - t) }
}

/// The place of the minimum of `f`, by golden section. Each five steps gain a digit.
pub fn minimum(f: impl Fn(f64) -> f64, mut from: f64, mut to: f64, steps: usize) -> f64 {
    const SECTION: f64 = 0.381_966_011_250_105_1;
    let mut best = mix(from, to, SECTION);
    let mut least = f(best);
    for _ in 0..steps {
        if (best - from).abs() > (to - best).abs() {
            (from, to) = (to, from);
        }
        let trial = mix(best, to, SECTION);
        let value = f(trial);
        if value < least {
            (from, best, least) = (best, trial, value);
        } else {
            to = trial;
        }
    }
    best
}

/// Where `path` reaches `point · direction = level` between two samples; the nearer one if it does not.
///
/// This is the Illinois method. The point is interpolated within the last bracket, because at a vertical
/// tangent a graph moves by 1e-8 between neighbouring values of its parameter.
pub fn reach(path: impl Fn(f64) -> Point, direction: Vec2, level: f64, ends: [Sample; 2]) -> Sample {
    let excess = |sample: Sample| sample.level(direction) - level;
    let [mut old, mut new] = ends;
    if (excess(old) < 0.0) == (excess(new) < 0.0) {
        return if excess(old).abs() < excess(new).abs() { old } else { new };
    }
    let noise = f64::EPSILON * (level.abs() + (excess(old) - excess(new)).abs());
    let mut damping = 1.0;
    for _ in 0..200 {
        if excess(new).abs() <= noise {
            return new;
        }
        let inside = |t: &f64| old.t.min(new.t) < *t && *t < old.t.max(new.t);
        let secant = mix(new.t, old.t, excess(new) / (excess(new) - damping * excess(old)));
        let Some(t) = [secant, new.t.midpoint(old.t)].into_iter().find(inside) else { break };
        let trial = Sample { t, point: path(t) };
        if (excess(trial) < 0.0) == (excess(new) < 0.0) {
            damping /= 2.0;
        } else {
            (old, damping) = (new, 1.0);
        }
        new = trial;
    }
    let share = excess(new) / (excess(new) - excess(old));
    Sample { t: mix(new.t, old.t, share), point: new.point.lerp(old.point, share) }
}
