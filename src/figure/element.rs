//! The figure of a derivation: the body with its element of integration.

use std::f64::consts::TAU;

use kurbo::{BezPath, Size};

use super::annotation::{Annotation, Gauge, Slant};
use super::axes::Axis;
use super::body::Body;
use super::dimension::Angle;
use super::fit::Fit;
use super::leader::{Leader, Subject};
use super::sheet::{Sheet, polygon, polyline};
use super::sketch::Sketch;
use super::solid::{Picture, Solid};
use super::view::View;
use super::{Drawing, Fill, Ink, Pen, plan};
use crate::geometry::Vector;
use crate::shapes::look::{Cut, ElementLook, Form};

const ROOM: Size = Size::new(240.0, 150.0);
/// Half the thickness of an element, in points.
const HALF: f64 = 2.6;

/// The body with its dimensions, and the element with its variable, differential and size.
pub fn element(sketch: &Sketch, look: &ElementLook) -> Drawing {
    let body = Body::new(sketch);
    let notes = plan::given(sketch, &body);
    let draw = |view: &View| {
        let half = HALF / view.scale;
        let mut element =
            Element { look, body: &body, view, half, sheet: body.tinted(view), notes: notes.clone() };
        element.draw();
        // The element's own angles take their places before those of the body.
        element.notes.angles.rotate_left(notes.angles.len());
        let Element { mut sheet, notes, .. } = element;
        body.draw_edges(&mut sheet, view);
        notes.draw(&mut sheet, &body, view);
        [sheet]
    };
    let [sheet] = Fit::within(ROOM, &body, &notes, &draw).sheets;
    sheet.finish()
}

struct Element<'a> {
    look: &'a ElementLook,
    body: &'a Body<'a>,
    view: &'a View,
    /// Half the thickness, in the body's units.
    half: f64,
    sheet: Sheet,
    notes: Annotation,
}

impl Element<'_> {
    fn draw(&mut self) {
        match self.look.cut {
            Cut::Strip { ends, datum } => self.strip(ends.map(Vector), Vector(datum)),
            Cut::Ring { centre, radius } => self.ring(Vector(centre), radius),
            Cut::Wedge { centre, angle, inner, outer } => self.wedge(Vector(centre), angle, inner, outer),
            Cut::Slice { ref form, centre, datum } => self.slice(form, Vector(centre), Vector(datum)),
            Cut::Piece { at, datum } => self.piece(Vector(at), Vector(datum)),
            Cut::ArcPiece { at, centre, datum } => self.arc_piece(Vector(at), Vector(centre), Vector(datum)),
        }
    }

    fn strip(&mut self, ends: [Vector; 2], datum: Vector) {
        let along = (ends[1] - ends[0]).normalized();
        let across = Vector::unit(2).cross(along);
        let distance = across.dot(ends[0] - datum);
        let step = across * self.half.copysign(distance);
        let (near, far) = (ends.map(|end| end - step), ends.map(|end| end + step));
        self.tint([near[0], near[1], far[1], far[0]]);

        let foot = ends[0] - across * distance;
        let extent = self.body.extent;
        let lies_on = |place: Vector| across.dot(place - datum).abs() < 1e-6 * extent.diagonal();
        let mut starts = vec![foot];
        let corners = self.body.contour.corners.iter().map(|&corner| Vector::in_plane(corner));
        starts.extend(corners.filter(|&corner| lies_on(corner)));
        if ![Vector::ZERO, extent.low, extent.high].into_iter().any(lies_on) {
            self.notes.axes.push(Axis::centre_line(datum, along));
        }
        self.measure(starts, near.into(), far.into());
        if let Some(size) = &self.look.size {
            self.notes.slants.push(Slant::new(ends, size.clone()));
        }
    }

    fn ring(&mut self, centre: Vector, radius: f64) {
        let at = |turn: f64, radius: f64| centre + Vector::at_angle(turn) * radius;
        let is_material = |turn: f64| self.body.covers(self.view.point(at(turn, radius)), self.view);
        let degree = |index: u32| f64::from(index) * TAU / 360.0;
        // In a sector or a semicircle, only part of the ring is there.
        let first = (0..360)
            .find(|&index| is_material(degree(index) + 1e-3) && !is_material(degree(index + 359) + 1e-3));
        let start = degree(first.unwrap_or(0));
        let count = (0..360).take_while(|&index| is_material(start + degree(index) + 1e-3)).count();
        let sweep = degree(count as u32);
        let arc =
            |radius: f64| (0..=90).map(move |index| at(start + sweep * f64::from(index) / 90.0, radius));
        let (inner, outer) = (radius - self.half, radius + self.half);
        if first.is_some() {
            self.tint(arc(inner).chain(arc(outer).rev()));
        } else {
            let rings = [inner, outer].map(|radius| polygon(arc(radius).map(|place| self.view.point(place))));
            self.tint_path(rings.into_iter().flatten().collect());
        }
        let turns = |shares: [f64; 4]| shares.map(|share| start + sweep * share);
        let targets = turns([0.36, 0.64, 0.86, 0.14]).map(|turn| [at(turn, inner), centre]).into();
        let subject = Subject::Radius { from_centre: true };
        self.notes.leaders.insert(0, Leader { subject, targets, lines: vec![self.look.variable.clone()] });
        let places = turns([0.86, 0.64, 0.14, 0.36]).map(|turn| [at(turn, inner), at(turn, outer)]);
        self.notes.thicknesses.push((places.into(), self.look.differential.clone()));
    }

    fn wedge(&mut self, centre: Vector, angle: f64, inner: f64, outer: f64) {
        let half = 1.6 * self.half / outer;
        let at = |turn: f64, radius: f64| centre + Vector::at_angle(angle + turn) * radius;
        self.tint([at(-half, inner), at(-half, outer), at(half, outer), at(half, inner)]);
        let variable = Angle::in_plane(centre, 0.0, angle - half.copysign(angle), self.look.variable.clone());
        let differential = Angle::in_plane(centre, angle - half, 2.0 * half, self.look.differential.clone());
        self.notes.angles.push(Angle { radius: Some(outer + 4.0 * self.half), ..differential });
        self.notes.angles.push(Angle { radius: Some(0.6 * outer), ..variable });
        if let Some(size) = &self.look.size {
            self.notes.slants.push(Slant::new([at(half, inner), at(half, outer)], size.clone()));
        }
    }

    fn slice(&mut self, form: &Form, centre: Vector, datum: Vector) {
        let Some(solid) = Solid::new(form, false) else { return };
        let extent = solid.extent;
        let picture = Picture::of(&[solid], self.view);
        for patch in picture.tint {
            self.sheet.fill(patch, Fill::Element);
        }
        self.sheet.stroke(picture.seen, Pen::Thin, Ink::Black);

        let thickness = |axis: usize| extent.high[axis] - extent.low[axis];
        let axis = (0..3).min_by(|&a, &b| thickness(a).total_cmp(&thickness(b))).unwrap_or(1);
        let side = usize::from(axis == 0);
        let (rim, is_round) = match form {
            Form::Polyhedron(faces) => (faces.iter().flatten().copied().map(Vector).collect(), false),
            _ => (vec![centre.with(side, extent.low[side]), centre.with(side, extent.high[side])], true),
        };
        let face = |at: f64| rim.iter().map(|place| place.with(axis, at)).collect::<Vec<_>>();
        let (low, high) = (extent.low[axis], extent.high[axis]);
        let (near, far) = if centre[axis] >= datum[axis] { (low, high) } else { (high, low) };
        self.notes.gauges.push(Gauge::new(axis, [vec![datum], face(near)], self.look.variable.clone()));
        self.notes.gauges.push(Gauge::new(axis, [face(near), face(far)], self.look.differential.clone()));
        if let Some(size) = &self.look.size {
            let edge = extent.high.with(axis, far);
            let ends = if is_round {
                [centre.with(axis, far), centre.with(axis, far).with(side, edge[side])]
            } else {
                [edge.with(side, extent.low[side]), edge]
            };
            self.notes.slants.push(Slant::new(ends, size.clone()));
        }
    }

    fn piece(&mut self, at: Vector, datum: Vector) {
        let [near, far] = self.sleeve(at, (at - datum).normalized());
        self.measure(vec![datum], vec![near], vec![far]);
    }

    fn arc_piece(&mut self, at: Vector, centre: Vector, datum: Vector) {
        let label = self.look.variable.clone();
        let Some(angle) = Angle::between(centre, [datum, at], 0.0, label) else { return };
        // The shorter way round from the datum.
        let angle = if angle.sweep > TAU / 2.0 {
            Angle { basis: [angle.basis[0], angle.basis[1] * -1.0], sweep: TAU - angle.sweep, ..angle }
        } else {
            angle
        };
        let [first, second] = angle.basis;
        let basis =
            |turn: f64| [first * turn.cos() + second * turn.sin(), second * turn.cos() - first * turn.sin()];
        self.sleeve(at, basis(angle.sweep)[1]);
        let radius = at.distance(centre);
        let half = 1.5 * self.half / radius;
        let rim = |turn: f64| centre + basis(angle.sweep + turn)[0] * (radius + 3.0 * self.half);
        let rays = polyline([rim(-half), centre, rim(half)].map(|place| self.view.point(place)));
        self.sheet.stroke(rays, Pen::Thin, Ink::Black);
        self.notes.angles.push(Angle {
            basis: basis(angle.sweep - half),
            sweep: 2.0 * half,
            radius: Some(radius + 5.0 * self.half),
            label: self.look.differential.clone(),
            ..angle
        });
        self.notes.angles.push(Angle { sweep: angle.sweep - half, radius: Some(0.5 * radius), ..angle });
    }

    /// Tints a short length of a wire, and returns its two ends.
    fn sleeve(&mut self, at: Vector, along: Vector) -> [Vector; 2] {
        let across = along.cross(self.view.towards_reader()).normalized() * self.half;
        let [near, far] = [-1.5, 1.5].map(|share| at + along * (share * self.half));
        self.tint([near - across, far - across, far + across, near + across]);
        [near, far]
    }

    /// The variable from the datum to the near face, and the differential from there to the far one.
    fn measure(&mut self, datum: Vec<Vector>, near: Vec<Vector>, far: Vec<Vector>) {
        self.notes.measure([datum, near.clone()], self.look.variable.clone());
        self.notes.measure([near, far], self.look.differential.clone());
    }

    fn tint(&mut self, corners: impl IntoIterator<Item = Vector>) {
        self.tint_path(polygon(corners.into_iter().map(|corner| self.view.point(corner))));
    }

    fn tint_path(&mut self, path: BezPath) {
        self.sheet.fill(path.clone(), Fill::Element);
        self.sheet.stroke(path, Pen::Thin, Ink::Black);
    }
}
