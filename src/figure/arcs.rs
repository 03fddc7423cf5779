//! Which radii and diameters a figure shows. Equal arcs that are plainly alike share one label.

use std::f64::consts::TAU;

use super::annotation::Annotation;
use super::body::{Body, MOST_PARTS};
use super::lathe::Lathe;
use super::leader::{Leader, Subject};
use super::lettering::is_sum;
use super::sketch::Sketch;
use super::stations::equal;
use crate::algebra::Value;
use crate::geometry::Vector;
use crate::notation::{Fence, Math};
use crate::shapes::look::Mark;

/// With more different arcs than this, only the largest are labelled.
const MOST_LABELS: usize = 12;

/// An arc of the finished body.
pub struct Arc<'a> {
    pub centre: Vector,
    pub radius: f64,
    /// The radius or the diameter, whichever was given.
    pub size: &'a Value,
    pub is_diameter: bool,
    rim: Vec<Vector>,
    /// The solid of which it is a circle, square to the axis.
    lathe: Option<Lathe<'a>>,
    /// Its centre is marked, as that of a fillet is not.
    is_centred: bool,
}

impl<'a> Arc<'a> {
    /// Each arc once.
    pub fn all(sketch: &'a Sketch, body: &Body<'a>) -> Vec<Self> {
        let tolerance = 1e-6 * body.extent.diagonal();
        let centres = sketch.marks.iter().filter_map(|mark| match mark {
            Mark::Centre(spot) => Some(Vector::of(spot)),
            _ => None,
        });
        let centres: Vec<_> = centres.collect();
        let mut arcs: Vec<Self> = Vec::new();
        for arc in sketch.marks.iter().filter_map(|mark| Self::new(mark, &centres, body)) {
            let is_same = |other: &&mut Self| {
                (other.radius - arc.radius).abs() < tolerance
                    && other.centres().any(|a| arc.centres().any(|b| a.distance(b) < tolerance))
                    && (other.is_diameter != arc.is_diameter || equal(other.size, arc.size))
            };
            match arcs.iter_mut().find(is_same) {
                Some(other) if other.lathe.is_some() && arc.lathe.is_none() => *other = arc,
                Some(other) => other.rim.extend(arc.rim.iter().filter(|_| arc.lathe.is_none())),
                None => arcs.push(arc),
            }
        }
        arcs
    }

    pub fn exact_radius(&self) -> Value {
        if self.is_diameter { self.size / &Value::from(2) } else { self.size.clone() }
    }

    /// Whether the arc passes through the end of its radius in a direction.
    pub fn reaches(&self, direction: Vector, body: &Body) -> bool {
        self.lathe.is_none_or(|lathe| lathe.axis.dot(direction).abs() < 1e-9)
            && body.curves_through(self.centre + direction * self.radius, 4e-3 * self.radius)
    }

    /// Its centre, and that of the other end of a cylinder, which has the same size.
    fn centres(&self) -> impl Iterator<Item = Vector> {
        let is_as_wide = |(_, radius): (Vector, f64)| (radius - self.radius).abs() < 1e-6 * self.radius;
        let cylinder = self.lathe.iter().filter(move |lathe| lathe.sections().all(is_as_wide));
        [self.centre].into_iter().chain(cylinder.flat_map(Lathe::sections).map(|(centre, _)| centre))
    }

    fn new(mark: &'a Mark, centres: &[Vector], body: &Body<'a>) -> Option<Self> {
        let (centre, rim, size, is_diameter) = match mark {
            Mark::Radius { centre, rim, radius } => (Vector(*centre), rim, radius, false),
            Mark::Diameter { centre, rim, diameter } => (Vector(*centre), rim, diameter, true),
            _ => return None,
        };
        let radius = size.to_f64() / if is_diameter { 2.0 } else { 1.0 };
        let rim: Vec<_> = rim.iter().copied().map(Vector).collect();
        let is_turned = |lathe: &Lathe| {
            lathe
                .sections()
                .any(|section| section.0.distance(centre) + (section.1 - radius).abs() < 1e-6 * radius)
                && rim.iter().all(|&place| (place - centre).dot(lathe.axis).abs() < 1e-6 * radius)
        };
        let lathe = body.lathes().find(is_turned);
        let is_centred = centres.iter().any(|other| other.distance(centre) < 1e-6 * radius);
        let mut arc = Self { centre, radius, size, is_diameter, rim, lathe, is_centred };
        if body.is_all_plates() {
            let offered = arc.rim.len();
            let is_there = |&place: &Vector| body.curves_through(place, 4e-3 * radius);
            let most = if body.pieces.len() > MOST_PARTS { 1 } else { offered };
            arc.rim = arc.rim.iter().copied().filter(is_there).take(most).collect();
            if arc.rim.len() < most {
                arc.rim.extend(arc.more_rim(body));
            }
        }
        (radius > 0.0 && (lathe.is_some() || !arc.rim.is_empty())).then_some(arc)
    }

    /// Other points of the arc, for when those that the shape offers are cut away.
    fn more_rim(&self, body: &Body) -> Vec<Vector> {
        let turns =
            [3.0, 9.0, 21.0, 15.0, 2.0, 4.0, 8.0, 10.0, 20.0, 22.0, 14.0, 16.0].map(|step| step * TAU / 24.0);
        let runs_on = |turn: &f64| {
            [0.0, -0.2, 0.2].iter().all(|more| self.reaches(Vector::at_angle(turn + more), body))
        };
        turns
            .into_iter()
            .filter(runs_on)
            .map(|turn| self.centre + Vector::at_angle(turn) * self.radius)
            .collect()
    }

    fn label(&self, count: usize, sketch: &Sketch) -> Math {
        let size = sketch.label(self.size);
        let times = (count > 1).then(|| Math::row([Math::number(count), Math::word("×"), Math::THIN]));
        let is_letter = |math: &Math| matches!(math, Math::Letter(_));
        let sign = match &size {
            _ if self.is_diameter => Some("Ø"),
            Math::Scripts { base, above: None, .. } if is_letter(base) => None,
            size => (!is_letter(size)).then_some("R"),
        };
        let size = if sign.is_some() && is_sum(&size) { size.fenced(Fence::Round) } else { size };
        let space = (sign.is_some() && !matches!(size, Math::Number(_))).then_some(Math::THIN);
        Math::row([times, sign.map(Math::word), space, Some(size)].into_iter().flatten())
    }
}

/// `mirrors` holds the place of the centre line on each axis that has one.
pub fn annotate(
    arcs: &[Arc],
    mirrors: [Option<f64>; 3],
    sketch: &Sketch,
    body: &Body,
    notes: &mut Annotation,
) {
    let tolerance = 1e-6 * body.extent.diagonal();
    let wanted = arcs.iter().filter(|arc| !notes.hides(sketch.options, arc.size, |_, _| false));
    let (edge_on, mut shown): (Vec<_>, Vec<_>) =
        wanted.partition(|arc| arc.lathe.is_some() && !body.view.spatial);
    notes.is_abridged |= edge_on.len() > MOST_LABELS;
    // In elevation a circle is seen from the side, and is dimensioned as a length.
    for (arc, lathe) in edge_on.into_iter().filter_map(|arc| Some((arc, arc.lathe?))).take(MOST_LABELS) {
        let across = Vector([lathe.axis[1].abs(), -lathe.axis[0] * lathe.axis[1].signum(), 0.0]);
        let side = |share: f64| arc.centres().map(|centre| centre + across * (share * arc.radius)).collect();
        notes.measure([if arc.is_diameter { -1.0 } else { 0.0 }, 1.0].map(side), arc.label(1, sketch));
    }

    shown.sort_by(|a, b| b.radius.total_cmp(&a.radius).then(a.is_diameter.cmp(&b.is_diameter)));
    let alike = |a: &&Arc, b: &&Arc| a.is_diameter == b.is_diameter && equal(a.size, b.size);
    let are_images = |a: Vector, b: Vector| {
        (0..3).any(|axis| {
            mirrors[axis].is_some_and(|at| a.with(axis, 2.0 * at - a[axis]).distance(b) < tolerance)
        })
    };
    let groups = shown.chunk_by(alike).flat_map(|group| match group {
        [a, b] if (a.is_centred || b.is_centred) && !are_images(a.centre, b.centre) => group.chunks(1),
        _ => group.chunks(group.len()),
    });
    let groups: Vec<_> = groups.collect();
    notes.is_abridged |= groups.len() > MOST_LABELS;
    for group in groups.into_iter().take(MOST_LABELS) {
        let arc = group[0];
        let subject =
            if arc.is_diameter { Subject::Diameter } else { Subject::Radius { from_centre: arc.is_centred } };
        // Any of a few like arcs may carry the label.
        let each = if group.len() > 1 { 5 } else { usize::MAX };
        let targets =
            group.iter().take(4).flat_map(|arc| arc.rim.iter().take(each).map(|&place| [place, arc.centre]));
        notes.leaders.push(Leader {
            subject,
            targets: targets.collect(),
            lines: vec![arc.label(group.len(), sketch)],
        });
    }
}
