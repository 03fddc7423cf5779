//! What the given figure says: every dimension that is needed, each once.

use super::annotation::{Annotation, Letter, Slant};
use super::axes::{Axis, Role};
use super::body::{Body, MOST_PARTS};
use super::dimension::Angle;
use super::lettering::primed;
use super::sketch::{NamedAxis, Sketch};
use super::survey::Survey;
use super::{Ink, arcs};
use crate::algebra::Value;
use crate::geometry::Vector;
use crate::notation::Math;
use crate::shapes::look::{Mark, Spot};

/// With more slanting lengths, angles or notes than this, that kind is left out.
pub const MOST_OF_A_KIND: usize = 24;

pub fn given(sketch: &Sketch, body: &Body) -> Annotation {
    let mut plan = Plan { sketch, body, survey: Survey::new(sketch, body), notes: references(sketch, body) };
    plan.add_authors_own();
    if !sketch.options.hide_dimensions {
        let mirrors = [0, 1, 2].map(|axis| plan.add_gauges(axis));
        arcs::annotate(&plan.survey.arcs, mirrors, sketch, body, &mut plan.notes);
        plan.notes.ties.extend(plan.survey.ties(mirrors));
        plan.add_slants();
        plan.add_angles();
        plan.add_crosses();
        plan.add_plumb_lines();
    }
    plan.add_notes();
    plan.add_equations();
    plan.notes
}

/// What both figures show: the coordinate axes, the axes of solids, the named axes whose places are given,
/// and the author's letters.
pub fn references(sketch: &Sketch, body: &Body) -> Annotation {
    let mut notes = Annotation::default();
    if !sketch.options.hide_axes {
        notes.axes.extend(Axis::coordinates(&sketch.coordinates, &body.view));
        let is_moved = sketch.coordinates.iter().any(|name| !matches!(name, Math::Letter(_)));
        // A letter of the author's at the origin takes the place of O.
        if sketch.options.points.iter().all(|(_, spot)| Vector::of(spot) != Vector::ZERO) {
            let name = if is_moved { primed('O') } else { Math::Letter('O') };
            notes.letters.push(Letter::below_left(name, Vector::ZERO, Ink::Black));
        }
    }
    for lathe in body.lathes().take(MOST_PARTS).filter(|_| !body.view.spatial) {
        notes.axes.extend(lathe.sections().next().map(|(base, _)| Axis::centre_line(base, lathe.axis)));
    }
    let mut points: Vec<_> =
        sketch.options.points.iter().map(|(name, spot)| (name, Vector::of(spot))).collect();
    for named in &sketch.axes {
        let Some(through) = named.through.as_ref().map(Vector::of) else { continue };
        notes.axes.push(named_axis(named, through));
        // An axis that points at the reader is seen as a point.
        points.extend((named.angle.is_none() && !body.view.spatial).then_some((&named.name, through)));
    }
    let middle = body.view.point(body.extent.middle());
    for (name, at) in points {
        notes.letters.push(Letter {
            name: name.clone(),
            at,
            ink: Ink::Black,
            towards: body.view.point(at) - middle,
        });
        notes.crosses.extend((!body.has_corner_at(at)).then_some(at));
    }
    notes
}

pub fn named_axis(named: &NamedAxis, through: Vector) -> Axis {
    Axis { through, direction: named.direction(), role: Role::Named(named.name.clone(), Ink::Black) }
}

/// The angle from +x to a named axis that slants.
pub fn inclination(named: &NamedAxis, through: Vector, sketch: &Sketch) -> Option<Angle> {
    named.slant().map(|angle| Angle::in_plane(through, 0.0, angle.to_f64(), (sketch.angle)(&angle.abs())))
}

/// The way from a place in space to the origin: down to the xz plane, across to the x axis, and along it.
pub fn staircase(place: Vector) -> [Vector; 4] {
    [place, place.with(1, 0.0), Vector::ZERO.with(0, place[0]), Vector::ZERO]
}

pub struct Plan<'a> {
    pub sketch: &'a Sketch<'a>,
    pub body: &'a Body<'a>,
    pub survey: Survey<'a>,
    pub notes: Annotation,
}

impl Plan<'_> {
    fn add_authors_own(&mut self) {
        for extra in &self.sketch.options.show {
            let label =
                extra.label.clone().unwrap_or_else(|| self.sketch.label(&distance(&extra.from, &extra.to)));
            self.notes.measure([&extra.from, &extra.to].map(|spot| vec![Vector::of(spot)]), label);
        }
    }

    /// The sizes of turned parts, and the walls of tubes.
    fn add_slants(&mut self) {
        let Self { sketch, survey, notes, .. } = self;
        let slanting = survey
            .spans
            .iter()
            .filter(|(_, [a, b])| a.distance(*b) > survey.tolerance && survey.axis_between(*a, *b).is_none());
        let mut slants: Vec<_> =
            slanting.map(|&([a, b], ends)| (ends, ends[1] - ends[0], distance(a, b))).collect();
        for mark in &sketch.marks {
            match mark {
                Mark::Run { ends, along, size } => {
                    slants.push((ends.map(Vector), Vector(*along), size.clone()))
                }
                Mark::Thickness { across, size }
                    if !survey.is_crowded() && !notes.hides(sketch.options, size, |_, _| false) =>
                {
                    notes
                        .thicknesses
                        .push((across.iter().map(|ends| ends.map(Vector)).collect(), sketch.label(size)));
                }
                _ => {}
            }
        }
        if slants.len() > MOST_OF_A_KIND {
            notes.is_abridged = true;
            return;
        }
        for &(ends, along, ref size) in &slants {
            let joins = |p: Vector, q: Vector| p.distance(ends[0]) + q.distance(ends[1]) < survey.tolerance;
            let is_same = |&Slant { ends: [p, q], along: other, .. }: &Slant| {
                (joins(p, q) || joins(q, p)) && other.normalized().cross(along.normalized()).length() < 1e-6
            };
            if !notes.slants.iter().any(is_same)
                && !notes.hides(sketch.options, size, |p, q| joins(Vector::of(p), Vector::of(q)))
            {
                notes.slants.push(Slant { ends, along, label: sketch.label(size) });
            }
        }
    }

    fn add_angles(&mut self) {
        let (mut angles, mut rays) = (Vec::new(), Vec::new());
        for mark in &self.sketch.marks {
            if let Mark::Angle { vertex, from, to, angle } = mark {
                let (vertex, ends) = (Vector(*vertex), [Vector(*from), Vector(*to)]);
                angles.extend(Angle::between(vertex, ends, angle.to_f64(), (self.sketch.angle)(angle)));
                rays.extend(ends.map(|end| [vertex, end]));
            }
        }
        let named = self.sketch.axes.iter();
        angles.extend(
            named.filter_map(|named| inclination(named, Vector::of(named.through.as_ref()?), self.sketch)),
        );
        if angles.len() > MOST_OF_A_KIND {
            self.notes.is_abridged = true;
            return;
        }
        // The ray that fixes the end of an arc runs all the way to it.
        self.notes.ties.extend(rays.into_iter().filter(|&[_, end]| self.body.has_corner_at(end)));
        for angle in angles {
            let is_same = |other: &Angle| {
                other.vertex.distance(angle.vertex) < self.survey.tolerance
                    && other.basis[0].distance(angle.basis[0]) + other.basis[1].distance(angle.basis[1])
                        < 1e-9
                    && other.label == angle.label
            };
            if !self.notes.angles.iter().any(is_same) {
                self.notes.angles.push(angle);
            }
        }
    }

    /// A point that hangs in space could be anywhere along the line of sight, until it is tied to the axes.
    fn add_plumb_lines(&mut self) {
        if self.body.view.spatial && self.body.pieces.len() <= MOST_PARTS {
            let off_axes =
                |place: &Vector| place.0.iter().filter(|own| own.abs() > self.survey.tolerance).count() > 1;
            for [top, foot, on_axis, _] in
                self.body.wire_ends().chain(self.body.markers()).filter(off_axes).map(staircase)
            {
                self.notes.ties.extend([[top, foot], [foot, on_axis]]);
            }
        }
    }

    fn add_crosses(&mut self) {
        for mark in self.sketch.marks.iter().filter(|_| self.body.pieces.len() <= MOST_PARTS) {
            if let Mark::Centre(spot) = mark {
                let centre = Vector::of(spot);
                let on_axes = centre == Vector::ZERO && !self.sketch.options.hide_axes;
                let on_solid = self
                    .body
                    .lathes()
                    .any(|lathe| lathe.contains(centre, 0.0) || lathe.sections().any(|s| s.0 == centre));
                if !on_axes && (self.body.view.spatial || !on_solid) && !self.notes.crosses.contains(&centre)
                {
                    self.notes.crosses.push(centre);
                }
            }
        }
    }
}

fn distance(a: &Spot, b: &Spot) -> Value {
    let runs: Vec<_> = a.iter().zip(b).map(|(a, b)| b - a).filter(|run| !run.is_zero()).collect();
    match runs.as_slice() {
        [run] => run.abs(),
        runs => runs.iter().map(|run| run * run).sum::<Value>().sqrt(),
    }
}
