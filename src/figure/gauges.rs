//! The dimensions along x, y and z: which pairs of stations get one.

use super::annotation::Gauge;
use super::axes::Axis;
use super::footprint::size_of;
use super::plan::Plan;
use super::stations::{Forest, Station, Stations, equal};
use crate::algebra::Value;
use crate::geometry::Vector;
use crate::shapes::look::{Form, Mark, Place, Spot};

impl Plan<'_> {
    /// Dimensions one axis. Returns the place of the centre line, if that saves a dimension.
    pub fn add_gauges(&mut self, axis: usize) -> Option<f64> {
        if axis == 2 && !self.body.view.spatial {
            return None;
        }
        let stations = self.survey.stations(axis);
        self.notes.is_abridged |= stations.is_abridged;
        let along = |&([a, b], [p, q]): &([&Spot; 2], [Vector; 2])| {
            self.survey.axis_between(p, q).filter(|&along| along == axis)?;
            stations.find_at(&a[axis], p[axis]).zip(stations.find_at(&b[axis], q[axis]))
        };
        let radii = self.radii(&stations, axis);
        let shown = self.sketch.options.show.iter().map(|extra| [&extra.from, &extra.to]);
        let shown = shown.filter_map(|ends| along(&(ends, ends.map(Vector::of))));
        let known: Vec<_> = radii.iter().copied().chain(shown).collect();
        let grown = |mirror| {
            let mut forest = Forest::new(stations.list.len(), mirror);
            known.iter().for_each(|&(a, b)| _ = forest.join(a, b));
            forest
        };
        let (plain, mirrored) = (grown(None), grown(stations.mirrored(self.body.extent.middle()[axis])));
        let mirror = mirrored.mirror.as_ref().map(|mirror| mirror.at);
        let mirror =
            mirror.filter(|&at| mirrored.missing() < plain.missing() && self.survey.is_mirrored(axis, at));
        let mut forest = if mirror.is_some() { mirrored } else { plain };

        let typed = self.survey.spans.iter().filter_map(along);
        let widths = forest.mirror.iter().flat_map(|mirror| mirror.pairs.clone()).collect::<Vec<_>>();
        let edges = self.straight_edges(&stations);
        let mut chosen: Vec<_> =
            typed.chain(widths).chain(edges).filter(|&(a, b)| forest.join(a, b)).collect();
        let rest = self.other_pairs(&stations, &forest, &radii);
        chosen.extend(rest.into_iter().filter(|&(a, b)| forest.join(a, b)));

        for (a, b) in chosen {
            let [a, b] = [&stations.list[a.min(b)], &stations.list[a.max(b)]];
            let size = &b.value - &a.value;
            let is_between = |p: &Spot, q: &Spot| equal(&p[axis], &a.value) && equal(&q[axis], &b.value);
            if !self.notes.hides(self.sketch.options, &size, is_between) {
                let (ends, label) = ([a.end.clone(), b.end.clone()], self.sketch.label(&size));
                self.notes.gauges.push(Gauge { axis, ends, label, low_side: false });
            }
        }
        if let Some(at) = mirror.filter(|_| !self.body.view.spatial) {
            let through = self.body.extent.middle().with(axis, at);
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
        let mut edges: Vec<_> = edges
            .chain(self.sides_of_prisms())
            .filter(|&[a, b]| self.survey.axis_between(a, b).is_some())
            .collect();
        edges.sort_by(|p, q| p[0].distance(p[1]).total_cmp(&q[0].distance(q[1])));
        wires.chain(edges).filter_map(|[a, b]| stations.under(a).zip(stations.under(b))).collect()
    }

    /// The vertices of a prism's section are marked in order.
    fn sides_of_prisms(&self) -> Vec<[Vector; 2]> {
        let vertex = |mark: &Mark| if let Mark::Corner(spot) = mark { Some(Vector::of(spot)) } else { None };
        let marks = if self.body.view.spatial { self.sketch.marks.as_slice() } else { &[] };
        let sections = marks.split(|mark| !matches!(mark, Mark::Corner(_)));
        let sides = sections.flat_map(|section| section.iter().zip(section.iter().cycle().skip(1)));
        sides.filter_map(|(a, b)| Some([vertex(a)?, vertex(b)?])).collect()
    }

    /// The pairs of stations that a radius joins: an arc's centre, and the arc's furthest reach.
    fn radii(&self, stations: &Stations, axis: usize) -> Vec<(usize, usize)> {
        let mut pairs = Vec::new();
        for arc in &self.survey.arcs {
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
                let rims = [a, b].into_iter().filter(|&index| is_rim(index)).count();
                let cost = (self.label_width(&list[a], &list[b]) - 18.0).max(0.0)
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

    /// In points. A short whole number, which is the usual case, need not be written out to be measured.
    fn label_width(&self, from: &Station, to: &Station) -> f64 {
        let size = &to.value - &from.value;
        if size.as_whole().is_some_and(|whole| whole < 1000) {
            0.0
        } else {
            size_of(&self.sketch.label(&size)).width
        }
    }
}
