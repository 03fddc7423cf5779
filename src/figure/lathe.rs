//! Solids of revolution: their rims and silhouettes.

use std::f64::consts::TAU;

use kurbo::{Line, ParamCurveNearest, Point, Vec2};

use super::solid::{Kind, Wireline};
use super::view::unit;
use crate::geometry::{Extent, Vector};
use crate::shapes::look::Form;

/// The chords of a rim.
const CHORDS: u32 = 64;
/// A profile that turns by more than this, in radians, has a rim there.
const KINK: f64 = 0.5;

/// Distance from the base, and radius.
type Section = (f64, f64);

#[derive(Clone, Copy)]
pub struct Lathe<'a> {
    base: Vector,
    pub axis: Vector,
    profile: &'a [Section],
}

impl<'a> Lathe<'a> {
    pub fn new(form: &'a Form) -> Option<Self> {
        match form {
            Form::Revolved { base, direction, profile } if profile.len() > 1 => {
                Some(Self { base: Vector(*base), axis: Vector(*direction).normalized(), profile })
            }
            _ => None,
        }
    }

    /// The centre and radius of each section.
    pub fn sections(&self) -> impl Iterator<Item = (Vector, f64)> {
        self.profile.iter().map(|&(height, radius)| (self.base + self.axis * height, radius))
    }

    pub fn extent(&self) -> Extent {
        let spread = Vector(self.axis.0.map(|cosine| (1.0 - cosine * cosine).max(0.0).sqrt()));
        Extent::of(
            self.sections().flat_map(|(centre, radius)| [centre - spread * radius, centre + spread * radius]),
        )
    }

    /// Whether a point is inside, with every radius grown by the fraction `growth`.
    pub fn contains(&self, point: Vector, growth: f64) -> bool {
        let Point { x: height, y: radius } = self.in_profile(point);
        let above = self.profile.partition_point(|section| section.0 <= height);
        self.profile.get(above.wrapping_sub(1)).zip(self.profile.get(above)).is_some_and(
            |(&(h0, r0), &(h1, r1))| radius < (r0 + (r1 - r0) * (height - h0) / (h1 - h0)) * (1.0 + growth),
        )
    }

    /// Whether a point lies on the turned surface.
    pub fn passes_through(&self, point: Vector, tolerance: f64) -> bool {
        let point = self.in_profile(point);
        let near =
            |pair: &[Section]| Line::new(pair[0], pair[1]).nearest(point, 0.0).distance_sq.sqrt() < tolerance;
        self.profile.windows(2).any(near)
    }

    /// Distances along a ray at which to look for the solid: its two end planes, and even steps past it.
    pub fn breaks(&self, extent: Extent, from: Vector, direction: Vector) -> Vec<f64> {
        let (nearest, reach) = ((extent.middle() - from).dot(direction), extent.diagonal() / 2.0);
        if (from + direction * nearest).distance(extent.middle()) > reach {
            return Vec::new();
        }
        let ends = [self.profile[0], self.profile[self.profile.len() - 1]]
            .map(|(height, _)| (height - self.in_profile(from).x) / self.axis.dot(direction));
        let steps = (-16..=16).map(|step| nearest + reach * f64::from(step) / 16.0);
        steps.chain(ends).filter(|distance| *distance > 0.0 && distance.is_finite()).collect()
    }

    /// Its lines, and the patches that together cover it.
    pub fn parts(&self, towards_reader: Vector) -> (Vec<Wireline>, Vec<Vec<Vector>>) {
        let (front, side) = self.axis.normals(towards_reader);
        let at = |(height, radius): Section, turn: f64| {
            self.base + self.axis * height + (front * turn.cos() + side * turn.sin()) * radius
        };
        let last = self.profile.len() - 1;
        let slope =
            |index: usize| unit(Point::from(self.profile[index + 1]) - Point::from(self.profile[index]));
        let kinks = (1..last).filter(|&index| (slope(index) - slope(index - 1)).hypot() > KINK);
        let rims: Vec<_> = [0].into_iter().chain(kinks).chain([last]).collect();

        // A ball has no rim, and would look flat without its equator.
        let widest = self.profile.iter().copied().fold((0.0, 0.0), |a, b| if b.1 > a.1 { b } else { a });
        let mut circles: Vec<_> = rims.iter().map(|&index| self.profile[index]).collect();
        circles.retain(|section| section.1 > 1e-6 * widest.1);
        if circles.is_empty() {
            circles.push(widest);
        }
        let circle =
            |section| (0..=CHORDS).map(|i| at(section, TAU * f64::from(i) / f64::from(CHORDS))).collect();
        let mut patches: Vec<Vec<Vector>> = circles.into_iter().map(circle).collect();
        let mut lines: Vec<_> =
            patches.iter().map(|ring| Wireline { points: ring.clone(), kind: Kind::Rim }).collect();

        // The normal, ds·radial − dr·axis, is square to the line of sight where cos(turn) is this.
        let cosine =
            |slope: Vec2| slope.y * self.axis.dot(towards_reader) / (slope.x * front.dot(towards_reader));
        for run in rims.windows(2) {
            let cosines: Vec<_> = (run[0]..=run[1])
                .map(|i| (self.profile[i], cosine(slope(i.max(run[0] + 1) - 1) + slope(i.min(run[1] - 1)))))
                .collect();
            for flank in silhouettes(&cosines) {
                let [left, right] = [1.0, -1.0].map(|sign| {
                    flank.iter().map(|&(section, turn)| at(section, sign * turn)).collect::<Vec<_>>()
                });
                patches.push(left.iter().chain(right.iter().rev()).copied().collect());
                lines.extend([left, right].map(|points| Wireline { points, kind: Kind::Silhouette }));
            }
        }
        (lines, patches)
    }

    /// A point's distance from the base, and from the axis.
    fn in_profile(&self, point: Vector) -> Point {
        let offset = point - self.base;
        Point::new(offset.dot(self.axis), offset.cross(self.axis).length())
    }
}

/// The stretches of a smooth profile that have a silhouette, with its turn from the front at each section.
/// Where the cosine passes ±1, as it does near the top of a dome, the two flanks swing round and meet.
fn silhouettes(cosines: &[(Section, f64)]) -> Vec<Vec<(Section, f64)>> {
    const STEPS: u32 = 4;
    let mut flanks = vec![Vec::new()];
    for pair in cosines.windows(2) {
        let [(start, from), (end, to)] =
            [pair[0], pair[1]].map(|(section, cosine)| (section, cosine.clamp(-9.0, 9.0)));
        let (first, last) = (from.clamp(-1.0, 1.0).acos(), to.clamp(-1.0, 1.0).acos());
        let Some(flank) = flanks.last_mut() else { continue };
        if from.abs() <= 1.0 && to.abs() <= 1.0 && (last - first).abs() < 0.1 {
            flank.extend([(start, first), (end, last)]);
        } else if (last - first).abs() > 0.0 {
            flank.extend((0..=STEPS).map(|step| {
                let turn = first + (last - first) * f64::from(step) / f64::from(STEPS);
                (Point::from(start).lerp(end.into(), (turn.cos() - from) / (to - from)).into(), turn)
            }));
        }
        flank.dedup();
        if to.abs() > 1.0 {
            flanks.push(Vec::new());
        }
    }
    flanks.retain(|flank| !flank.is_empty());
    flanks
}
