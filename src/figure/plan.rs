//! What the given figure says: every dimension that is needed, each once.

use super::Ink;
use super::annotation::{Annotation, Gauge, Letter};
use super::arcs::{self, Arc};
use super::axes::{Axis, Role};
use super::body::{Body, MOST_PARTS};
use super::dimension::Angle;
use super::footprint::size_of;
use super::leader::{Leader, Subject};
use super::sketch::{Hidden, NamedAxis, Sketch};
use super::stations::{Forest, Stations, equal};
use super::survey::Survey;
use super::vector::Vector;
use crate::algebra::Value;
use crate::notation::Math;
use crate::shapes::look::{Form, Mark, Place, Spot};

/// With more slanting lengths, angles or notes than this, that kind is left out.
const MOST_OF_A_KIND: usize = 24;

pub fn given(sketch: &Sketch, body: &Body) -> Annotation {
    let mut plan = Plan { sketch, body, survey: Survey::new(sketch, body), notes: references(sketch, body) };
    plan.add_authors_own();
    if !sketch.options.hide_dimensions {
        let arcs = Arc::all(sketch, body);
        let mirrors = [0, 1, 2].map(|axis| plan.add_gauges(axis, &arcs));
        arcs::annotate(&arcs, mirrors, sketch, body, &mut plan.notes);
        plan.notes.ties = plan.survey.ties(mirrors);
        plan.add_slants();
        plan.add_angles();
        plan.add_crosses();
    }
    plan.add_notes();
    plan.notes
}

/// The coordinate axes, the origin, the axes of solids, and the named axes whose places are given.
pub fn references(sketch: &Sketch, body: &Body) -> Annotation {
    let mut notes = Annotation::default();
    if !sketch.options.hide_axes {
        notes.axes.extend(Axis::coordinates(&body.view));
        notes.letters.push(Letter::below_left('O', Vector::ZERO, Ink::Black));
    }
    for lathe in body.lathes().take(MOST_PARTS).filter(|_| !body.view.spatial) {
        notes.axes.extend(lathe.sections().next().map(|(base, _)| Axis::centre_line(base, lathe.axis)));
    }
    for named in &sketch.axes {
        notes.axes.extend(named.through.as_ref().map(|through| named_axis(named, Vector::of(through))));
    }
    notes
}

pub fn named_axis(named: &NamedAxis, through: Vector) -> Axis {
    let direction = Vector::at_angle(named.angle.to_f64());
    Axis { through, direction, role: Role::Named(named.name.clone(), Ink::Black) }
}

/// The angle from +x to a named axis that slants.
pub fn inclination(named: &NamedAxis, through: Vector, sketch: &Sketch) -> Option<Angle> {
    let angle = named.angle.to_f64();
    ((2.0 * angle).sin().abs() > 1e-9)
        .then(|| Angle::in_plane(through, 0.0, angle, (sketch.angle)(&named.angle.abs())))
}

struct Plan<'a> {
    sketch: &'a Sketch<'a>,
    body: &'a Body<'a>,
    survey: Survey<'a>,
    notes: Annotation,
}

impl Plan<'_> {
    fn add_authors_own(&mut self) {
        let options = self.sketch.options;
        for extra in &options.show {
            let label = extra
                .label
                .clone()
                .unwrap_or_else(|| (self.sketch.length)(&distance(&extra.from, &extra.to)));
            self.notes.measure([&extra.from, &extra.to].map(|spot| vec![Vector::of(spot)]), label);
        }
        let middle = self.body.view.point(self.body.extent.middle());
        for (name, spot) in &options.points {
            let at = Vector::of(spot);
            let towards = self.body.view.point(at) - middle;
            self.notes.letters.push(Letter { name: name.clone(), at, ink: Ink::Black, towards });
        }
    }

    /// Dimensions one axis. Returns the place of the centre line, if that saves a dimension.
    fn add_gauges(&mut self, axis: usize, arcs: &[Arc]) -> Option<f64> {
        if axis == 2 && !self.body.view.spatial {
            return None;
        }
        let stations = self.survey.stations(axis);
        let count = stations.list.len();
        let along = |a: &Spot, b: &Spot| {
            self.survey.axis_between(Vector::of(a), Vector::of(b)).filter(|&along| along == axis)?;
            Some((stations.find(&a[axis])?, stations.find(&b[axis])?))
        };
        let radii = self.radii(&stations, axis, arcs);
        let shown = self.sketch.options.show.iter().filter_map(|extra| along(&extra.from, &extra.to));
        let known: Vec<_> = radii.iter().copied().chain(shown).collect();
        let grown = |mirror| {
            let mut forest = Forest::new(count, mirror);
            known.iter().for_each(|&(a, b)| _ = forest.join(a, b));
            forest
        };
        let (plain, mirrored) = (grown(None), grown(self.survey.mirror(&stations, axis)));
        let mirror = mirrored.mirror.as_ref().map(|mirror| mirror.at);
        let mut forest = if mirrored.missing() < plain.missing() { mirrored } else { plain };

        let spans = self.sketch.marks.iter().filter_map(|mark| match mark {
            Mark::Span(a, b) => along(a, b),
            _ => None,
        });
        let widths = forest.mirror.iter().flat_map(|mirror| mirror.pairs.clone()).collect::<Vec<_>>();
        let edges = self.straight_edges(&stations);
        let mut chosen: Vec<_> =
            spans.chain(widths).chain(edges).filter(|&(a, b)| forest.join(a, b)).collect();
        let rest = self.other_pairs(&stations, &forest, &radii);
        chosen.extend(rest.into_iter().filter(|&(a, b)| forest.join(a, b)));

        for (a, b) in chosen {
            let [a, b] = [&stations.list[a.min(b)], &stations.list[a.max(b)]];
            let size = &b.value - &a.value;
            let is_between = |p: &Spot, q: &Spot| equal(&p[axis], &a.value) && equal(&q[axis], &b.value);
            if !self.hides(&size, is_between) {
                let (ends, label) = ([a.end.clone(), b.end.clone()], (self.sketch.length)(&size));
                self.notes.gauges.push(Gauge { axis, ends, label, low_side: false });
            }
        }
        if let Some(mirror) = forest.mirror.filter(|_| !self.body.view.spatial) {
            let through = self.body.extent.middle().with(axis, mirror.at);
            self.notes.axes.push(Axis::centre_line(through, Vector::unit(1 - axis)));
        }
        mirror
    }

    /// The pairs of stations at the ends of a straight wire, or of an edge along the axis, the shortest first.
    fn straight_edges(&self, stations: &Stations) -> Vec<(usize, usize)> {
        let wires = self.body.pieces.iter().filter_map(|piece| match &piece.form {
            Form::Wire(ends) => <[Place; 2]>::try_from(ends.as_slice()).ok().map(|ends| ends.map(Vector)),
            _ => None,
        });
        let edges = self.body.contour.edges.iter().map(|edge| [edge.p0, edge.p1].map(Vector::in_plane));
        let mut edges: Vec<_> = edges.filter(|&[a, b]| self.survey.axis_between(a, b).is_some()).collect();
        edges.sort_by(|p, q| p[0].distance(p[1]).total_cmp(&q[0].distance(q[1])));
        wires.chain(edges).filter_map(|[a, b]| stations.under(a).zip(stations.under(b))).collect()
    }

    /// The pairs of stations that a radius joins: an arc's centre, and the arc's furthest reach.
    fn radii(&self, stations: &Stations, axis: usize, arcs: &[Arc]) -> Vec<(usize, usize)> {
        let mut pairs = Vec::new();
        for arc in arcs {
            let Some(centre) = stations.under(arc.centre) else { continue };
            let (middle, radius) = (&stations.list[centre].value, arc.exact_radius());
            for (sign, rim) in [(-1.0, middle - &radius), (1.0, middle + &radius)] {
                let direction = Vector::unit(axis) * sign;
                let rim = stations.find(&rim).filter(|_| arc.reaches(direction, self.body));
                let rim =
                    rim.filter(|_| self.survey.is_plainly_level(arc.centre + direction * arc.radius, axis));
                pairs.extend(rim.map(|rim| (centre, rim)));
            }
        }
        pairs
    }

    /// The pairs that might fix what the author's sizes leave open, the best first: neighbours, or a station
    /// and the origin, with a short label. An arc is located by its centre rather than by its rim.
    fn other_pairs(
        &self,
        stations: &Stations,
        forest: &Forest,
        radii: &[(usize, usize)],
    ) -> Vec<(usize, usize)> {
        let list = &stations.list;
        let origin = stations.find(&Value::from(0));
        let is_outermost = |index: usize| index == 0 || index + 1 == list.len();
        let is_rim = |index: usize| !is_outermost(index) && radii.iter().any(|&(_, rim)| rim == index);
        let near = (0..list.len()).flat_map(|a| (a + 1..list.len().min(a + 4)).map(move |b| (a, b)));
        let from_origin = origin.into_iter().flat_map(|a| (0..list.len()).map(move |b| (a.min(b), a.max(b))));
        let open = near.chain(from_origin).filter(|&(a, b)| !forest.fixes(a, b));
        let mut ranked: Vec<_> = open
            .map(|(a, b)| {
                let length = (list[b].end.at - list[a].end.at) / self.body.extent.diagonal();
                let label = (self.sketch.length)(&(&list[b].value - &list[a].value));
                let rims = [a, b].into_iter().filter(|&index| is_rim(index)).count();
                let cost = (size_of(&label).width - 18.0).max(0.0)
                    + 4.0 * (b - a).min(5) as f64
                    + 12.0 * rims as f64
                    + if length < 1e-6 { 1000.0 } else { length.min(1.0) }
                    - if [Some(a), Some(b)].contains(&origin) { 1.0 } else { 0.0 };
                (cost, a, b)
            })
            .collect();
        ranked.sort_by(|p, q| p.0.total_cmp(&q.0));
        ranked.into_iter().map(|(_, a, b)| (a, b)).collect()
    }

    fn hides(&self, size: &Value, is_between: impl Fn(&Spot, &Spot) -> bool) -> bool {
        self.sketch.options.hide.iter().any(|hidden| match hidden {
            Hidden::Size(hidden) => equal(hidden, size),
            Hidden::Between(a, b) => is_between(a, b) || is_between(b, a),
        })
    }

    fn add_slants(&mut self) {
        let tolerance = self.survey.tolerance;
        let spans = self.sketch.marks.iter().filter_map(|mark| match mark {
            Mark::Span(a, b) => Some((a, b, [a, b].map(Vector::of))),
            _ => None,
        });
        let slanting =
            |[a, b]: [Vector; 2]| a.distance(b) > tolerance && self.survey.axis_between(a, b).is_none();
        let spans: Vec<_> = spans.filter(|span| slanting(span.2)).collect();
        for &(a, b, ends) in spans.iter().filter(|_| spans.len() <= MOST_OF_A_KIND) {
            let joins = |p: Vector, q: Vector| p.distance(ends[0]) + q.distance(ends[1]) < tolerance;
            let size = distance(a, b);
            let is_shown = self.notes.slants.iter().any(|&([p, q], _)| joins(p, q) || joins(q, p));
            if !is_shown && !self.hides(&size, |p, q| joins(Vector::of(p), Vector::of(q))) {
                self.notes.slants.push((ends, (self.sketch.length)(&size)));
            }
        }
    }

    fn add_angles(&mut self) {
        let marked = self.sketch.marks.iter().filter_map(|mark| match mark {
            Mark::Angle { vertex, from, to, angle } => {
                let rays = [Vector(*from), Vector(*to)];
                Angle::between(Vector(*vertex), rays, angle.to_f64(), (self.sketch.angle)(angle))
            }
            _ => None,
        });
        let named = self
            .sketch
            .axes
            .iter()
            .filter_map(|named| inclination(named, Vector::of(named.through.as_ref()?), self.sketch));
        let angles: Vec<_> = marked.chain(named).collect();
        for angle in angles.iter().filter(|_| angles.len() <= MOST_OF_A_KIND) {
            let is_same = |other: &Angle| {
                other.vertex.distance(angle.vertex) < self.survey.tolerance
                    && other.basis[0].distance(angle.basis[0]) + other.basis[1].distance(angle.basis[1])
                        < 1e-9
                    && other.label == angle.label
            };
            if !self.notes.angles.iter().any(is_same) {
                self.notes.angles.push(angle.clone());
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

    fn add_notes(&mut self) {
        let notes = self.sketch.marks.iter().filter_map(|mark| match mark {
            Mark::Note { at, text } => Some((at, text)),
            _ => None,
        });
        if notes.clone().count() <= MOST_OF_A_KIND {
            self.notes.leaders.extend(notes.map(|(at, text): (_, &Math)| Leader {
                subject: Subject::Note,
                targets: at.iter().copied().map(Vector).collect(),
                label: text.clone(),
            }));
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
