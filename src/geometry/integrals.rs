//! Area and its moments, by Green's theorem.
//!
//! The triangles that join an origin to the chords of a closed path add up, with their signs, to the polygon
//! of those chords. Along a smooth edge the error is a series in even powers of the step, so Romberg's
//! extrapolation gives the limit without any derivative of the edge.

use std::iter::Sum;
use std::ops::{Add, Mul, Sub};

use kurbo::{Point, Vec2};

use super::curve::{extent, rounding};
use super::edge::Edge;
use super::search::{Sample, mix};

/// Integrals over an area, about the coordinate axes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Integrals {
    pub area: f64,
    /// ∫y dA
    pub qx: f64,
    /// ∫x dA
    pub qy: f64,
    /// ∫y² dA
    pub ix: f64,
    /// ∫x² dA
    pub iy: f64,
    /// ∫xy dA
    pub ixy: f64,
}

impl Integrals {
    /// Of the area that a ray from `origin` sweeps as its tip runs along the edges.
    pub(super) fn swept<'a>(edges: impl IntoIterator<Item = &'a Edge>, origin: Point) -> Self {
        edges.into_iter().map(|edge| Self::fan(edge, origin)).sum::<Self>().moved(origin.to_vec2())
    }

    /// The share of one edge, about `origin`.
    fn fan(edge: &Edge, origin: Point) -> Self {
        if edge.is_line() {
            return Self::triangle(edge.start() - origin, edge.end() - origin);
        }
        let knots = edge.knots();
        let bounds = extent(&knots).union_pt(origin);
        let radius = bounds.size().max_side();
        let fan = Fan { edge, origin, radius, tolerance: rounding(bounds) * radius };
        let halvings = if edge.is_resolved() { MOST_HALVINGS } else { 0 };
        knots.windows(2).map(|pair| fan.panel(pair[0], pair[1], &mut { halvings })).sum()
    }

    /// Of the triangle with corners at the origin, `a` and `b`; negative if they run clockwise.
    fn triangle(a: Vec2, b: Vec2) -> Self {
        let area = a.cross(b - a) / 2.0;
        Self {
            area,
            qx: area * (a.y + b.y) / 3.0,
            qy: area * (a.x + b.x) / 3.0,
            ix: area * (a.y * a.y + a.y * b.y + b.y * b.y) / 6.0,
            iy: area * (a.x * a.x + a.x * b.x + b.x * b.x) / 6.0,
            ixy: area * (2.0 * (a.x * a.y + b.x * b.y) + a.x * b.y + b.x * a.y) / 12.0,
        }
    }

    /// Of the same area after a translation: the parallel-axis theorem.
    fn moved(self, by: Vec2) -> Self {
        let Self { area, qx, qy, ix, iy, ixy } = self;
        Self {
            area,
            qx: qx + area * by.y,
            qy: qy + area * by.x,
            ix: ix + (2.0 * qx + area * by.y) * by.y,
            iy: iy + (2.0 * qy + area * by.x) * by.x,
            ixy: ixy + qx * by.x + qy * by.y + area * by.x * by.y,
        }
    }

    /// One size for all six, as an area, for a body of the given radius.
    fn norm(self, radius: f64) -> f64 {
        let second = self.ix.abs() + self.iy.abs() + self.ixy.abs();
        self.area.abs() + (self.qx.abs() + self.qy.abs() + second / radius) / radius
    }
}

/// How often one panel may be divided in all. A kink or a vertical tangent takes about twenty.
const MOST_HALVINGS: u32 = 200;
/// A panel is tried with 1, 2, 4 … 2^ORDER chords.
const ORDER: usize = 5;

struct Fan<'a> {
    edge: &'a Edge,
    origin: Point,
    radius: f64,
    tolerance: f64,
}

impl Fan<'_> {
    fn panel(&self, start: Sample, end: Sample, halvings: &mut u32) -> Integrals {
        const LAST: usize = 1 << ORDER;
        let mut rays = [start.point - self.origin; LAST + 1];
        rays[LAST] = end.point - self.origin;
        let mut row = [Integrals::triangle(rays[0], rays[LAST]); ORDER + 1];
        for order in 1..=ORDER {
            let step = LAST >> order;
            for i in (step..LAST).step_by(2 * step) {
                rays[i] = self.edge.at(mix(start.t, end.t, i as f64 / LAST as f64)) - self.origin;
            }
            let previous = row;
            row[0] = (0..LAST).step_by(step).map(|i| Integrals::triangle(rays[i], rays[i + step])).sum();
            for k in 0..order {
                row[k + 1] = row[k] + (row[k] - previous[k]) * f64::from((4 << (2 * k)) - 1).recip();
            }
            if order > 1 && (row[order] - previous[order - 1]).norm(self.radius) <= self.tolerance {
                return row[order];
            }
        }
        if *halvings == 0 || !row[ORDER].area.is_finite() {
            return row[ORDER];
        }
        *halvings -= 1;
        let middle = self.edge.sample(start.t.midpoint(end.t));
        self.panel(start, middle, halvings) + self.panel(middle, end, halvings)
    }
}

impl Add for Integrals {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            area: self.area + other.area,
            qx: self.qx + other.qx,
            qy: self.qy + other.qy,
            ix: self.ix + other.ix,
            iy: self.iy + other.iy,
            ixy: self.ixy + other.ixy,
        }
    }
}

impl Sub for Integrals {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

impl Mul<f64> for Integrals {
    type Output = Self;

    fn mul(self, k: f64) -> Self {
        let Self { area, qx, qy, ix, iy, ixy } = self;
        Self { area: k * area, qx: k * qx, qy: k * qy, ix: k * ix, iy: k * iy, ixy: k * ixy }
    }
}

impl Sum for Integrals {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::default(), Add::add)
    }
}
