//! All that is written on a body, and the order in which it takes its places.

use kurbo::{Line, Point, Vec2};

use super::axes::{Axis, Trunks};
use super::body::Body;
use super::callout::Tag;
use super::dimension::{Angle, Berth, offsets};
use super::leader::Leader;
use super::sheet::Sheet;
use super::sketch::{Hidden, Options};
use super::stations::equal;
use super::tiers::Tiers;
use super::view::View;
use super::{Ink, Pen};
use crate::algebra::Value;
use crate::geometry::Vector;
use crate::notation::Math;
use crate::shapes::look::Spot;

/// What it costs to write on the body, in points of leader.
const ON_BODY: f64 = 30.0;

#[derive(Clone, Default)]
pub struct Annotation {
    pub axes: Vec<Axis>,
    pub gauges: Vec<Gauge>,
    pub slants: Vec<Slant>,
    /// Lengths dimensioned across themselves, at the best of several places.
    pub thicknesses: Vec<(Vec<[Vector; 2]>, Math)>,
    pub angles: Vec<Angle>,
    pub leaders: Vec<Leader>,
    pub crosses: Vec<Vector>,
    /// Thin lines that show two features to be level with each other.
    pub ties: Vec<[Vector; 2]>,
    /// The names of points.
    pub letters: Vec<Letter>,
    /// Which entries of the author's `hide` took a dimension away.
    pub hidden: Vec<usize>,
    /// Whether some of what fixes the body is left out, because there is too much of it.
    pub is_abridged: bool,
}

/// A length that is dimensioned beside itself, whichever way it runs.
#[derive(Clone)]
pub struct Slant {
    pub ends: [Vector; 2],
    /// The direction in which it is measured.
    pub along: Vector,
    pub label: Math,
}

impl Slant {
    pub fn new(ends: [Vector; 2], label: Math) -> Self {
        Self { ends, along: ends[1] - ends[0], label }
    }
}

/// A dimension along x, y or z.
#[derive(Clone)]
pub struct Gauge {
    pub axis: usize,
    pub ends: [End; 2],
    pub label: Math,
    /// It goes below or to the left, wherever its feature is.
    pub low_side: bool,
}

/// A coordinate, and the places from which an extension line may lead to it.
#[derive(Clone)]
pub struct End {
    pub at: f64,
    pub points: Vec<Vector>,
    /// Those of the points that are centres of arcs.
    pub centres: Vec<Vector>,
}

#[derive(Clone)]
pub struct Letter {
    pub name: Math,
    pub at: Vector,
    pub ink: Ink,
    /// The side on which it looks best.
    pub towards: Vec2,
}

impl Letter {
    pub fn below_left(name: Math, at: Vector, ink: Ink) -> Self {
        Self { name, at, ink, towards: Vec2::new(-1.0, -1.0) }
    }
}

impl Gauge {
    /// Each end is given by its points, of which there is at least one.
    pub fn new(axis: usize, ends: [Vec<Vector>; 2], label: Math) -> Self {
        let ends = ends.map(|points| End { at: points[0][axis], points, centres: Vec::new() });
        Self { axis, ends, label, low_side: false }
    }

    /// In an axonometric view, extension lines run along one of the other two axes.
    fn berths_in_space(&self, view: &View) -> Vec<Berth> {
        let [first, second] = self.ends.each_ref().map(|end| &end.points[..end.points.len().min(16)]);
        let mut pairs: Vec<_> = first.iter().flat_map(|&a| second.iter().map(move |&b| (a, b))).collect();
        pairs.sort_by(|p, q| p.0.distance(p.1).total_cmp(&q.0.distance(q.1)));
        let mut berths = Vec::new();
        for &(a, b) in pairs.iter().take(8) {
            for (out, other) in [(1, 2), (2, 1)].map(|(i, j)| ((self.axis + i) % 3, (self.axis + j) % 3)) {
                let step = view.vector(Vector::unit(out));
                let bend = b.with(other, a[other]);
                let detour = view.point(a).distance(view.point(b.with(self.axis, a[self.axis])));
                let detour = 0.3 * detour + view.point(b).distance(view.point(bend));
                for (sign, level) in [(1.0, a[out].max(b[out])), (-1.0, a[out].min(b[out]))] {
                    // Extension lines along z are short on the page, and slant; those along y read best.
                    let squint = view.direction(Vector::unit(self.axis)).cross(step.normalize()).abs();
                    berths.extend(offsets().take(11).map(|offset| {
                        let end = |place: Vector| {
                            view.point(place.with(out, level)) + step.normalize() * (sign * offset / squint)
                        };
                        let routes =
                            [vec![view.point(a), end(a)], vec![view.point(b), view.point(bend), end(bend)]];
                        Berth {
                            routes,
                            cost: offset / squint + detour + if sign > 0.0 && out == 1 { 4.0 } else { 0.0 },
                        }
                    }));
                }
            }
        }
        berths
    }
}

impl Annotation {
    /// Adds a length, as a dimension along an axis if it runs along one.
    pub fn measure(&mut self, ends: [Vec<Vector>; 2], label: Math) {
        let [a, b] = [ends[0][0], ends[1][0]];
        match (0..3).find(|&axis| (a[axis] - b[axis]).abs() > a.distance(b) * (1.0 - 1e-9)) {
            Some(axis) => self.gauges.push(Gauge::new(axis, ends, label)),
            None if a != b => self.slants.push(Slant::new([a, b], label)),
            None => {}
        }
    }

    /// Whether the author hides a dimension of this size. `is_between` says whether two spots are its ends.
    pub fn hides(
        &mut self,
        options: &Options,
        size: &Value,
        is_between: impl Fn(&Spot, &Spot) -> bool,
    ) -> bool {
        let matches = |hidden: &Hidden| match hidden {
            Hidden::Size(hidden) => equal(hidden, size),
            Hidden::Between(a, b) => is_between(a, b) || is_between(b, a),
        };
        let before = self.hidden.len();
        self.hidden.extend((0..options.hide.len()).filter(|&index| matches(&options.hide[index])));
        self.hidden.len() > before
    }

    /// What has least choice of place goes first. Until a line is drawn, its way is kept free of labels.
    pub fn draw(&self, sheet: &mut Sheet, body: &Body, view: &View) {
        let trunks = Trunks::draw(&self.axes, sheet, view);
        for &centre in &self.crosses {
            cross(sheet, view.point(centre));
        }
        for [a, b] in self.ties.iter().map(|ends| ends.map(|end| view.point(end))) {
            sheet.line_once(Line::new(a, b), Pen::Thin, Ink::Black);
        }
        sheet.reserved = trunks.rays().collect();
        let axis_rays = sheet.reserved.len();

        let (planar, spatial): (&[_], &[_]) =
            if view.spatial { (&[], &self.gauges) } else { (&self.gauges, &[]) };
        let mut tiers = Tiers::new(planar, sheet, body, view);
        sheet.reserved.extend(tiers.rays());
        for angle in &self.angles {
            angle.draw(sheet, view);
        }
        let off_body = |mut berth: Berth| {
            let [a, b] = berth.ends();
            let covered = [0.2, 0.5, 0.8].into_iter().any(|share| body.covers(a.lerp(b, share), view));
            berth.cost += if covered { ON_BODY * if view.spatial { 2.5 } else { 1.0 } } else { 0.0 };
            berth
        };
        for Slant { ends, along, label } in &self.slants {
            sheet.dimension(
                label,
                Berth::beside(ends.map(|end| view.point(end)), view.direction(*along)).map(off_body),
            );
        }
        for gauge in spatial {
            sheet.dimension(&gauge.label, gauge.berths_in_space(view).into_iter().map(off_body));
        }
        for (gauge, berths) in std::mem::take(&mut tiers.walls) {
            sheet.dimension(&gauge.label, berths);
        }
        for (places, label) in &self.thicknesses {
            sheet.dimension(
                label,
                places.iter().map(|ends| Berth::direct(ends.map(|end| view.point(end)), 0.0)),
            );
        }
        let frame = sheet.bounds();
        let letters = self.letters.iter().map(|Letter { name, at, ink, towards }| {
            sheet.name(&Tag::new(name.clone()).inked(*ink), view.point(*at), *towards)
        });
        let letters: Vec<_> = letters.collect();
        sheet.reserved.truncate(axis_rays);
        tiers.draw(sheet, frame, &letters, view);

        sheet.reserved.clear();
        trunks.name(sheet);
        for leader in &self.leaders {
            leader.draw(sheet, body, view);
        }
    }
}

fn cross(sheet: &mut Sheet, centre: Point) {
    for arm in [Vec2::new(3.5, 0.0), Vec2::new(0.0, 3.5)] {
        sheet.line(centre - arm, centre + arm, Pen::Thin, Ink::Black);
    }
}
