//! How one dimension is drawn (ISO 129-1): a length between arrows, or an angle on an arc.

use std::f64::consts::{PI, TAU};
use std::ops::Range;

use kurbo::{Affine, Arc, Point, Shape, Vec2};

use super::callout::{ARROW, Callout, GAP, Tag};
use super::sheet::{Sheet, polyline};
use super::view::{View, unit};
use crate::geometry::Vector;
use crate::notation::Math;

/// The white between a body and an extension line.
pub const EXTENSION_GAP: f64 = 2.0;
/// How far an extension line passes its dimension line.
pub const OVERSHOOT: f64 = 2.5;
/// A shorter dimension has its arrows outside.
pub const NARROW: f64 = 2.0 * ARROW + 3.0;

/// The length of an arrow that stands outside, with its tail.
pub const TAIL: f64 = ARROW + 3.5;
/// The cost up to which text counts as near its dimension.
pub const NEAR: f64 = 25.0;

/// Ways to draw the dimension line from `a` to `b`: with the text in the middle, off the middle, or outside.
/// Text stands above the line, and is read from below or from the right.
pub fn between(tag: &Tag, a: Point, b: Point) -> impl Iterator<Item = Callout> + use<> {
    // Text on a line that leans a little past the upright is still read from the right.
    let backwards = (b - a).dot(Vec2::new(1.0, 0.3)) < 0.0;
    let (a, b) = if backwards { (b, a) } else { (a, b) };
    let (along, length, size) = (unit(b - a), a.distance(b), tag.size);
    let narrow = length < NARROW;
    let (tail, inward) = if narrow { (TAIL, along) } else { (0.0, -along) };
    let half = size.width / 2.0;

    let play = length / 2.0 - half - 2.0;
    let shifts = [0.0, half + 3.5, half + 8.0, play * 0.5, play * 0.75, play];
    let inside =
        shifts.into_iter().filter(move |shift| (0.0..=play).contains(shift)).flat_map(move |shift| {
            [-shift, shift].map(|shift| (length / 2.0 + shift, (shift.abs() * 0.3).min(9.0)))
        });
    let outside = (0..24).flat_map(move |step| {
        let distance = f64::from(step * (step + 6)).mul_add(0.6, if narrow { ARROW } else { 3.5 });
        [length + distance + half, -distance - half].map(|place| (place, 7.0 + distance * 1.2))
    });
    inside.chain(outside).map(move |(place, cost)| Callout {
        path: polyline([(place - half).min(-tail), (place + half).max(length + tail)].map(|t| a + along * t)),
        arrows: vec![(a, inward), (b, -inward)],
        centre: a + along * place + along.turn_90() * (GAP + size.height / 2.0),
        angle: (along.atan2().to_degrees() * 1e3).round() / 1e3,
        cost,
        floor: None,
    })
}

/// Adds the extension line that follows `route` from the body to the dimension line.
fn extended(callout: Callout, route: &[Point]) -> Callout {
    let mut route = route.to_vec();
    route.dedup_by(|a, b| a.distance(*b) < 0.5);
    let [first, second, ..] = route[..] else { return callout };
    let last = route.len() - 1;
    let overshoot = unit(route[last] - route[last - 1]) * OVERSHOOT;
    route[0] += unit(second - first) * EXTENSION_GAP.min(first.distance(second));
    route[last] += overshoot;
    callout.with_line(route)
}

/// Offsets of a dimension line from what it measures, nearest first.
pub fn offsets() -> impl Iterator<Item = f64> + Clone {
    (0..16).map(|step| f64::from(step).mul_add(6.0, 11.0))
}

/// A place for a dimension line: the routes of its two extension lines, which end on it.
pub struct Berth {
    pub routes: [Vec<Point>; 2],
    pub cost: f64,
}

impl Berth {
    /// A dimension line drawn straight from one point to the other.
    pub fn direct(ends: [Point; 2], cost: f64) -> Self {
        Self { routes: ends.map(|end| vec![end]), cost }
    }

    /// The berths on both sides of two points, for their distance along a direction.
    pub fn beside([a, b]: [Point; 2], along: Vec2) -> impl Iterator<Item = Self> {
        let normals = [along.turn_90(), -along.turn_90()];
        offsets().flat_map(move |offset| {
            normals.map(|normal| {
                let level = normal.dot(b - a).max(0.0) + offset;
                let route = |end: Point| vec![end, end + normal * (level - normal.dot(end - a))];
                Self { routes: [a, b].map(route), cost: offset }
            })
        })
    }

    pub fn ends(&self) -> [Point; 2] {
        self.routes.each_ref().map(|route| route.last().copied().unwrap_or_default())
    }
}

impl Sheet {
    /// Draws a dimension in the best of its berths.
    pub fn dimension(&mut self, label: &Math, berths: impl IntoIterator<Item = Berth>) {
        let tag = &Tag::new(label.clone());
        let mut berths: Vec<_> = berths.into_iter().collect();
        berths.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        let ways = |berth: &Berth, costs: Range<f64>| {
            let ([a, b], routes, cost) = (berth.ends(), berth.routes.clone(), berth.cost);
            let ways = between(tag, a, b).skip_while(move |way| way.cost < costs.start);
            ways.take_while(move |way| way.cost < costs.end)
                .map(move |way| routes.iter().fold(way, |way, route| extended(way, route)).costing(cost))
        };
        let near =
            berths.iter().flat_map(|berth| ways(berth, 0.0..NEAR).map(|way| way.with_floor(berth.cost)));
        let far = berths.iter().take(4).flat_map(|berth| ways(berth, NEAR..f64::INFINITY));
        self.place(tag, near.chain(far));
    }
}

/// An angle to be dimensioned.
#[derive(Clone, Debug)]
pub struct Angle {
    pub vertex: Vector,
    /// Unit vectors: along the first ray, and a right angle further on.
    pub basis: [Vector; 2],
    pub sweep: f64,
    /// The radius of the arc, where it matters.
    pub radius: Option<f64>,
    pub label: Math,
}

impl Angle {
    /// In the xy plane, from the direction `start`. A negative sweep runs clockwise.
    pub fn in_plane(vertex: Vector, start: f64, sweep: f64, label: Math) -> Self {
        let basis = [start, start + sweep.signum() * PI / 2.0].map(Vector::at_angle);
        Self { vertex, basis, sweep: sweep.abs(), radius: None, label }
    }

    /// The angle of about `size` between the rays through two places, if they fix its plane.
    pub fn between(vertex: Vector, [from, to]: [Vector; 2], size: f64, label: Math) -> Option<Self> {
        let (from, to) = ((from - vertex).normalized(), (to - vertex).normalized());
        let normal = match from.cross(to) {
            _ if from[2].abs() + to[2].abs() < 1e-9 => Vector::unit(2),
            normal if normal.length() < 1e-9 => return None,
            normal => normal.normalized() * (PI - size.abs()).signum(),
        };
        let square = normal.cross(from);
        let sweep = to.dot(square).atan2(to.dot(from)).rem_euclid(TAU);
        Some(Self { vertex, basis: [from, square], sweep, radius: None, label })
    }

    pub fn draw(&self, sheet: &mut Sheet, view: &View) {
        let roomy = (17.0 / self.sweep).clamp(16.0, 55.0);
        let radius = self.radius.map_or(roomy, |radius| radius * view.scale);
        let tag = &Tag::new(self.label.clone());
        let [first, second] = self.basis.map(|vector| view.vector(vector) / view.scale);
        let vertex = view.point(self.vertex);
        let map = Affine::new([first.x, first.y, second.x, second.y, vertex.x, vertex.y]);
        let at = move |radius: f64, turn: f64| map * (Vec2::from_angle(turn) * radius).to_point();
        let sweep = self.sweep;
        let rays =
            [0.0, sweep].map(|end| sheet.undrawn([vertex, at(1000.0, end)]).map_or(vertex, |ray| ray[0]));
        let steps =
            (0..24).map(|step| f64::from(step / 2 + step % 2) * if step % 2 == 0 { -5.0 } else { 8.0 });
        let candidates = steps.filter(|step| radius + step > 11.0).flat_map(|step| {
            let radius = radius + step;
            let narrow = radius * sweep < NARROW;
            let (head, tail) = (ARROW / radius, if narrow { TAIL / radius } else { 0.0 });
            let arc = Arc::new(Point::ZERO, (radius, radius), -tail, sweep + 2.0 * tail, 0.0);
            let mut lines = Callout { path: map * arc.to_path(0.05), ..Callout::default() };
            for (end, inwards, start) in [(0.0, head, rays[0]), (sweep, -head, rays[1])] {
                let (tip, base) =
                    (at(radius, end), at(radius, end + if narrow { -inwards } else { inwards }));
                lines = lines.with_arrow(tip, unit(tip - base));
                if start.distance(vertex) < tip.distance(vertex) {
                    lines = lines.with_line([start, at(radius + OVERSHOOT, end)]);
                }
            }
            let over =
                [(0.5, 0.0), (0.3, 6.0), (0.7, 6.0), (0.15, 10.0), (0.85, 10.0)].map(|(share, cost)| {
                    let point = at(radius, sweep * share);
                    (tag.beyond(point, unit(point - vertex), GAP + 0.7), cost)
                });
            let beside = [(sweep + tail, head), (-tail, -head)].map(|(end, onwards)| {
                let point = at(radius, end);
                (tag.beyond(point, unit(at(radius, end + onwards) - point), GAP + 1.5), 18.0)
            });
            let ways = over.into_iter().chain(beside);
            ways.map(move |(centre, cost)| Callout {
                centre,
                cost: cost + step.abs() * 0.5,
                floor: Some(step.abs() * 0.3),
                ..lines.clone()
            })
        });
        sheet.place(tag, candidates);
    }
}
