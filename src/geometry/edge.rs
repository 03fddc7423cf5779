//! One stretch of an outline: a line, an arc or a curve.

use std::f64::consts::{FRAC_PI_4, PI, TAU};
use std::sync::Arc;

use kurbo::{Affine, BezPath, CubicBez, ParamCurve, Point, Rect, Vec2};

use super::curve::{Curve, extent, rounding};
use super::search::{Sample, minimum, mix};

/// A directed line, arc or curve, with a parameter that runs from 0 to 1.
#[derive(Clone, Debug)]
pub struct Edge(pub(super) Kind);

#[derive(Clone, Debug)]
pub(super) enum Kind {
    Line {
        from: Point,
        to: Point,
    },
    /// The image under `frame` of the unit circle between two angles.
    Arc {
        frame: Affine,
        from: f64,
        to: f64,
    },
    /// The image under `frame` of a curve between two of its parameters.
    Curve {
        curve: Arc<Curve>,
        frame: Affine,
        from: f64,
        to: f64,
    },
}

impl Edge {
    pub fn line(from: impl Into<Point>, to: impl Into<Point>) -> Self {
        Self(Kind::Line { from: from.into(), to: to.into() })
    }

    /// The points `centre + (radii.x cos θ, radii.y sin θ)`, from θ = `start` through `sweep` radians.
    pub fn arc(centre: impl Into<Point>, radii: Vec2, start: f64, sweep: f64) -> Self {
        let centre = centre.into();
        let frame = Affine::new([radii.x, 0.0, 0.0, radii.y, centre.x, centre.y]);
        Self(Kind::Arc { frame, from: start, to: start + sweep.clamp(-TAU, TAU) })
    }

    /// The points of a continuous function. One that proves straight becomes a line.
    pub fn curve(f: impl Fn(f64) -> Point + Send + Sync + 'static, from: f64, to: f64) -> Self {
        let curve = Curve::new(f, from, to);
        if curve.is_straight() {
            return Self::line(curve.at(from), curve.at(to));
        }
        Self(Kind::Curve { curve: Arc::new(curve), frame: Affine::IDENTITY, from, to })
    }

    pub fn start(&self) -> Point {
        self.at(0.0)
    }

    pub fn end(&self) -> Point {
        self.at(1.0)
    }

    pub fn at(&self, t: f64) -> Point {
        match self.0 {
            Kind::Line { from, to } => Point::new(mix(from.x, to.x, t), mix(from.y, to.y, t)),
            Kind::Arc { frame, from, to } => frame * Vec2::from_angle(mix(from, to, t)).to_point(),
            Kind::Curve { ref curve, frame, from, to } => frame * curve.at(mix(from, to, t)),
        }
    }

    pub fn is_line(&self) -> bool {
        matches!(self.0, Kind::Line { .. })
    }

    /// False for a curve that waves too often to be followed, such as sin(1/x). All results on it are rough.
    pub fn is_resolved(&self) -> bool {
        !matches!(&self.0, Kind::Curve { curve, .. } if !curve.is_resolved)
    }

    pub fn reversed(&self) -> Self {
        self.between(1.0, 0.0)
    }

    pub fn transformed(&self, map: Affine) -> Self {
        let mut edge = self.clone();
        match &mut edge.0 {
            Kind::Line { from, to } => (*from, *to) = (map * *from, map * *to),
            Kind::Arc { frame, .. } | Kind::Curve { frame, .. } => *frame = map * *frame,
        }
        edge
    }

    /// The smallest upright box around the edge.
    pub fn bounds(&self) -> Rect {
        let turns = [Vec2::new(1.0, 0.0), Vec2::new(0.0, 1.0)].into_iter().flat_map(|axis| self.turns(axis));
        turns.fold(Rect::from_points(self.start(), self.end()), |bounds, t| bounds.union_pt(self.at(t)))
    }

    /// The stretch from one parameter to another.
    pub(super) fn between(&self, start: f64, end: f64) -> Self {
        let mut edge = self.clone();
        match &mut edge.0 {
            Kind::Line { from, to } => (*from, *to) = (self.at(start), self.at(end)),
            Kind::Arc { from, to, .. } | Kind::Curve { from, to, .. } => {
                (*from, *to) = (mix(*from, *to, start), mix(*from, *to, end));
            }
        }
        edge
    }

    pub(super) fn sample(&self, t: f64) -> Sample {
        Sample { t, point: self.at(t) }
    }

    /// Samples from start to end, between which the edge bends little.
    pub(super) fn knots(&self) -> Vec<Sample> {
        let mut knots = vec![self.sample(0.0)];
        match self.0 {
            Kind::Line { .. } => {}
            Kind::Arc { from, to, .. } => {
                let panels = ((to - from).abs() / FRAC_PI_4).ceil();
                knots.extend((1..panels as u32).map(|i| self.sample(f64::from(i) / panels)));
            }
            Kind::Curve { ref curve, frame, from, to } => {
                let place =
                    |knot: &Sample| Sample { t: (knot.t - from) / (to - from), point: frame * knot.point };
                knots.extend(curve.knots_between(from, to).iter().map(place));
                if to < from {
                    knots[1..].reverse();
                }
            }
        }
        knots.push(self.sample(1.0));
        knots
    }

    /// The parameters, in order, at which `point · direction` turns from rising to falling or back.
    pub(super) fn turns(&self, direction: Vec2) -> Vec<f64> {
        let mut turns = match self.0 {
            Kind::Line { .. } => return Vec::new(),
            Kind::Arc { frame, from, to } => {
                let [a, b, c, d, ..] = frame.as_coeffs();
                let peak = direction.dot(Vec2::new(c, d)).atan2(direction.dot(Vec2::new(a, b)));
                let first = ((peak - from) * (to - from).signum()).rem_euclid(PI);
                vec![first / (to - from).abs(), (first + PI) / (to - from).abs()]
            }
            Kind::Curve { .. } => {
                [direction, -direction].into_iter().flat_map(|way| self.troughs(way)).collect()
            }
        };
        turns.retain(|&t| 0.0 < t && t < 1.0);
        turns.sort_by(f64::total_cmp);
        turns
    }

    /// The stretches between the turns, along each of which `point · direction` is monotonic.
    pub(super) fn monotonic(&self, direction: Vec2) -> impl Iterator<Item = [Sample; 2]> {
        let ends = self.turns(direction).into_iter().chain([1.0]).map(|t| self.sample(t));
        ends.scan(self.sample(0.0), |start, end| Some([std::mem::replace(start, end), end]))
    }

    /// The local minima of `point · direction`. Each lies beside a knot that is lower than its neighbours.
    fn troughs(&self, direction: Vec2) -> Vec<f64> {
        let knots = self.knots();
        let (last, noise) = (knots.len() - 1, rounding(extent(&knots)) * direction.length());
        let level = |t| self.sample(t).level(direction);
        let trough = |i: usize| {
            let (before, after) = (knots[i.saturating_sub(1)], knots[last.min(i + 1)]);
            let here = knots[i].level(direction);
            if (i > 0 && before.level(direction) <= here) || after.level(direction) < here {
                return None;
            }
            let t = minimum(level, before.t, after.t, 60);
            if level(t) < here - noise { Some(t) } else { (0 < i && i < last).then_some(knots[i].t) }
        };
        (0..=last).filter_map(trough).collect()
    }

    /// Continues a path that stands at the start of the edge, closely enough for a drawing.
    pub(super) fn draw(&self, path: &mut BezPath) {
        match self.0 {
            Kind::Line { to, .. } => path.line_to(to),
            Kind::Arc { frame, from, to } => {
                let unit = kurbo::Arc::new(Point::ZERO, (1.0, 1.0), from, to - from, 0.0);
                path.extend(unit.append_iter(1e-5).map(|element| frame * element));
            }
            Kind::Curve { .. } => {
                let knots = self.knots();
                self.draw_cubics(&knots, 1e-4 * extent(&knots).size().max_side(), path);
            }
        }
    }

    /// Draws the cubic through four evenly spaced points, or two halves if it misses a knot.
    fn draw_cubics(&self, knots: &[Sample], tolerance: f64, path: &mut BezPath) {
        let (start, end) = (knots[0], knots[knots.len() - 1]);
        let [a, b, c] = [1.0, 2.0, 3.0].map(|i| self.at(mix(start.t, end.t, i / 3.0)) - start.point);
        let controls = [3.0 * a - 1.5 * b + c / 3.0, 3.0 * b - 1.5 * a - c * (5.0 / 6.0)];
        let cubic =
            CubicBez::new(start.point, start.point + controls[0], start.point + controls[1], end.point);
        let misses = |knot: &Sample| {
            cubic.eval((knot.t - start.t) / (end.t - start.t)).distance(knot.point) > tolerance
        };
        if knots.len() > 2 && knots.iter().any(misses) {
            self.draw_cubics(&knots[..=knots.len() / 2], tolerance, path);
            self.draw_cubics(&knots[knots.len() / 2..], tolerance, path);
        } else {
            path.curve_to(cubic.p1, cubic.p2, cubic.p3);
        }
    }
}
