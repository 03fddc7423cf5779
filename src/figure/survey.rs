//! Which of the marks belong to the finished body, and so give it stations.

use kurbo::{Line, ParamCurveNearest, Point};

use super::arcs::Arc;
use super::body::Body;
use super::contour::Contour;
use super::lathe::Lathe;
use super::sketch::Sketch;
use super::stations::Stations;
use crate::algebra::Value;
use crate::geometry::{Region, Vector};
use crate::shapes::look::{Form, Mark, Spot};

/// With more stations than this on an axis, only the overall size is shown.
pub const MOST_STATIONS: usize = 28;

pub struct Survey<'a> {
    sketch: &'a Sketch<'a>,
    body: &'a Body<'a>,
    /// Nearer than this, two places look the same.
    pub tolerance: f64,
    /// The exact points of the marks, their places, and whether each is a centre.
    spots: Vec<(&'a Spot, Vector, bool)>,
    /// The ends of each size that the author gave.
    pub spans: Vec<([&'a Spot; 2], [Vector; 2])>,
    pub arcs: Vec<Arc<'a>>,
    /// The points of the outline that can be picked out.
    landmarks: Vec<Point>,
    /// Points that are not on the finished body, but fix a slanting edge of it.
    constructions: Vec<Vector>,
}

impl<'a> Survey<'a> {
    pub fn new(sketch: &'a Sketch, body: &'a Body<'a>) -> Self {
        let tolerance = 2e-5 * body.extent.diagonal();
        let landmarks = [body.contour.corners.as_slice(), &body.contour.turning_points].concat();
        let spans = sketch.marks.iter().filter_map(|mark| match mark {
            Mark::Span(a, b) => Some(([a, b], [a, b].map(Vector::of))),
            _ => None,
        });
        let (spans, arcs) = (spans.collect(), Arc::all(sketch, body));
        let mut survey = Self {
            sketch,
            body,
            tolerance,
            spots: Vec::new(),
            spans,
            arcs,
            landmarks,
            constructions: Vec::new(),
        };
        survey.spots = survey.spots();
        survey.constructions = survey.constructions();
        survey
    }

    pub fn stations(&self, axis: usize) -> Stations {
        let mut stations = Stations::new(axis, self.body.extent.diagonal());
        let mut visible: Vec<_> = self.landmarks.iter().map(|&point| Vector::in_plane(point)[axis]).collect();
        visible.sort_by(f64::total_cmp);
        let is_visible = |at: f64| {
            let next = visible.partition_point(|&other| other < at - self.tolerance);
            visible.get(next).is_some_and(|&other| other <= at + self.tolerance)
        };

        let mut spots = self.spots.clone();
        spots.sort_by(|a, b| a.1[axis].total_cmp(&b.1[axis]));
        let all_plates = self.body.is_all_plates();
        for (spot, place, is_centre) in spots {
            let counts = is_centre || !all_plates || self.is_construction(place);
            if counts || is_visible(place[axis]) {
                let station = stations.entry(&spot[axis], place[axis]);
                station.on_body = true;
                station.end.points.extend(counts.then_some(place));
                station
                    .end
                    .centres
                    .extend((is_centre && self.body.lathes().next().is_none()).then_some(place));
            }
        }
        stations.is_abridged = stations.list.len() > MOST_STATIONS;
        if stations.is_abridged {
            stations.list.drain(1..stations.list.len() - 1);
        }
        let landmarks =
            self.landmarks.iter().copied().map(Vector::in_plane).filter(|&point| !self.is_stray(point, axis));
        for point in landmarks.chain(self.points_of_solids()) {
            stations.touch(point, self.tolerance);
        }
        self.add_references(&mut stations, axis);
        stations
    }

    /// Whether the body is its own mirror image across a plane square to this axis, and can be shown to be.
    pub fn is_mirrored(&self, axis: usize, at: f64) -> bool {
        // In space there is no centre line to draw, but a coordinate plane will serve.
        let can_be_shown = !self.body.view.spatial || at.abs() < self.tolerance;
        let through = self.body.extent.middle().with(axis, at).xy();
        let corners = &self.body.contour.corners;
        let has_image = |&corner: &Point| {
            let image = Vector::in_plane(corner).with(axis, 2.0 * at - Vector::in_plane(corner)[axis]).xy();
            corners.iter().any(|other| other.distance_squared(image) < self.tolerance.powi(2))
        };
        let is_mirrored = |region: &Region| {
            corners.iter().take(4 * MOST_STATIONS).all(has_image)
                && region.is_symmetric_about(through, Vector::unit(1 - axis).xy().to_vec2())
        };
        can_be_shown
            && self.others_are_mirrored(axis, at)
            && (axis == 2 || self.sketch.region.is_none_or(is_mirrored))
    }

    /// One dimension serves all the features of a station, so the reader must see that they are level.
    /// Edges along the station show it themselves, and so do mirror images. A centre, or a corner
    /// between edges that run other ways, is tied to its nearest fellow.
    pub fn ties(&self, mirrors: [Option<f64>; 3]) -> Vec<[Vector; 2]> {
        if self.is_crowded() || self.body.view.spatial {
            return Vec::new();
        }
        let is_at = |a: Vector, b: Vector| a.distance(b) < self.tolerance;
        let corners: Vec<_> = self.body.contour.corners.iter().copied().map(Vector::in_plane).collect();
        let all_plates = self.body.is_all_plates();
        let is_feature = |&&(_, place, is_centre): &&(_, Vector, bool)| {
            (is_centre && all_plates) || corners.iter().any(|&corner| is_at(corner, place))
        };
        let mut marked: Vec<_> = self.spots.iter().filter(is_feature).map(|spot| spot.1).collect();
        let poles = self.sketch.axes.iter().filter(|named| named.angle.is_none());
        marked.extend(poles.filter_map(|named| named.through.as_ref().map(Vector::of)));
        marked.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
        marked.dedup();
        let features: Vec<_> = marked.iter().copied().chain(corners).collect();
        let mut ties = Vec::new();
        for (&place, (axis, across)) in marked.iter().flat_map(|mark| [(mark, (0, 1)), (mark, (1, 0))]) {
            let is_level = |other: Vector| (other[axis] - place[axis]).abs() < self.tolerance;
            let is_on_edge = self
                .body
                .contour
                .edges
                .iter()
                .map(|edge| [edge.p0, edge.p1].map(Vector::in_plane))
                .any(|[a, b]| is_level(a) && is_level(b) && (is_at(a, place) || is_at(b, place)));
            if is_on_edge || self.is_stray(place, axis) {
                continue;
            }
            let image = mirrors[across].map(|middle| place.with(across, 2.0 * middle - place[across]));
            let on_centre_line = mirrors[axis].is_some_and(|middle| is_level(place.with(axis, middle)));
            let fellows = features
                .iter()
                .copied()
                .filter(|&other| is_level(other) && !is_at(other, place) && !self.is_stray(other, axis));
            let nearest = fellows.min_by(|a, b| a.distance(place).total_cmp(&b.distance(place)));
            let nearest = nearest.filter(|&other| !image.is_some_and(|image| is_at(image, other)));
            let nearest = nearest.filter(|&other| !self.is_radius(place, other));
            if !on_centre_line {
                ties.extend(nearest.map(|other| [place, other]));
            }
        }
        ties
    }

    /// Whether a reader would see that the reach of an arc fixes its station. An arc that is only
    /// by chance as far out as a corner elsewhere does not.
    pub fn is_plainly_level(&self, reach: Vector, axis: usize) -> bool {
        let is_level = |place: Vector| (place[axis] - reach[axis]).abs() < self.tolerance;
        let corners = self.body.contour.corners.iter().copied().map(Vector::in_plane);
        let centres = self.spots.iter().filter(|spot| spot.2).map(|spot| spot.1);
        let runs_into = |edge: &Line| {
            [edge.p0, edge.p1].map(Vector::in_plane).into_iter().all(is_level)
                && edge.nearest(reach.xy(), 0.0).distance_sq.sqrt() < self.tolerance
        };
        is_level(Vector::ZERO)
            || self.body.contour.edges.iter().any(runs_into)
            || corners.chain(centres).filter(|&place| is_level(place)).all(|place| self.is_reach(place, axis))
    }

    /// Whether an arc is furthest along an axis at a place.
    fn is_reach(&self, place: Vector, axis: usize) -> bool {
        self.arcs.iter().any(|arc| {
            let offset = place - arc.centre;
            (offset[axis].abs() - arc.radius).abs() + offset.with(axis, 0.0).length() < self.tolerance
        })
    }

    /// The end of an arc that its radius fixes, and that shares its station only by chance.
    fn is_stray(&self, place: Vector, axis: usize) -> bool {
        !self.is_crowded() && self.is_reach(place, axis) && !self.is_plainly_level(place, axis)
    }

    /// The one axis along which two places differ.
    pub fn axis_between(&self, a: Vector, b: Vector) -> Option<usize> {
        let mut differing = (0..3).filter(|&axis| (a[axis] - b[axis]).abs() > 1e-4 * self.tolerance);
        differing.next().filter(|_| differing.next().is_none())
    }

    /// A slanting span fixes its own ends, and a particle in space has its coordinates written beside it.
    fn spots(&self) -> Vec<(&'a Spot, Vector, bool)> {
        let square = self.spans.iter().filter(|(_, [a, b])| self.axis_between(*a, *b).is_some());
        let ends = square.flat_map(|(spots, places)| [0, 1].map(|end| (spots[end], places[end], false)));
        let points = self.sketch.marks.iter().filter_map(|mark| match mark {
            Mark::Corner(spot) => Some((spot, Vector::of(spot), false)),
            Mark::Centre(spot) => Some((spot, Vector::of(spot), true)),
            Mark::Curve { origin, .. } => {
                Some((origin, Vector::of(origin), true)).filter(|own| own.1 != Vector::ZERO)
            }
            _ => None,
        });
        let is_lettered =
            |place: Vector| self.body.view.spatial && self.body.markers().any(|own| own == place);
        ends.chain(points.filter(|point| !is_lettered(point.1))).collect()
    }

    /// Whether one place is the centre of an arc that ends at the other.
    fn is_radius(&self, from: Vector, to: Vector) -> bool {
        self.sketch.marks.iter().any(|mark| match mark {
            Mark::Radius { centre, rim, .. } | Mark::Diameter { centre, rim, .. } => {
                let is_as_far =
                    |&point| (from.distance(Vector(point)) - from.distance(to)).abs() < self.tolerance;
                Vector(*centre).distance(from) < self.tolerance && rim.iter().any(is_as_far)
            }
            _ => false,
        })
    }

    pub fn is_crowded(&self) -> bool {
        self.sketch.marks.len() > 8 * MOST_STATIONS
    }

    fn is_construction(&self, place: Vector) -> bool {
        self.constructions.iter().any(|other| other.distance(place) < self.tolerance)
    }

    /// A turned part hangs on the point about which it is turned. And where a slanting edge is cut short
    /// at a corner that no mark gives, the corner can be found only from the edge's own ends.
    fn constructions(&self) -> Vec<Vector> {
        if self.is_crowded() {
            return Vec::new();
        }
        let vertices = self.sketch.marks.iter().filter_map(|mark| match mark {
            Mark::Angle { vertex, .. } => Some(Vector(*vertex)),
            _ => None,
        });
        let slanting =
            self.spans.iter().map(|span| span.1).filter(|&[a, b]| self.axis_between(a, b).is_none());
        let mut places: Vec<_> = vertices.chain(slanting.flatten()).collect();
        let marked: Vec<_> = self.spots.iter().map(|spot| spot.1).collect();
        let is_marked = |corner: Point| {
            (0..2).all(|axis| {
                marked
                    .iter()
                    .any(|place| (place[axis] - Vector::in_plane(corner)[axis]).abs() < self.tolerance)
            })
        };
        let cuts: Vec<_> =
            self.body.contour.corners.iter().copied().filter(|&corner| !is_marked(corner)).collect();
        for path in self.body.plates().filter(|_| !cuts.is_empty()) {
            for edge in Contour::of(&path).edges {
                let ends = [edge.p0, edge.p1].map(Vector::in_plane);
                let is_cut =
                    cuts.iter().any(|&cut| edge.nearest(cut, 0.0).distance_sq.sqrt() < self.tolerance);
                if is_cut && self.axis_between(ends[0], ends[1]).is_none() {
                    places.extend(ends);
                }
            }
        }
        places
    }

    /// The origin and the named axes.
    fn add_references(&self, stations: &mut Stations, axis: usize) {
        let options = self.sketch.options;
        if !options.hide_axes {
            stations.entry(&Value::from(0), 0.0).end.points.push(Vector::ZERO);
        }
        for named in &self.sketch.axes {
            let direction = named.direction();
            if let Some(through) = named.through.as_ref().filter(|_| direction[axis].abs() < 1.0 - 1e-12) {
                let mut place = Vector::of(through);
                if let Some(along) = (0..if self.body.view.spatial { 3 } else { 2 })
                    .find(|&along| direction[along].abs() >= 1.0 - 1e-12)
                {
                    place = place.with(along, self.body.extent.middle()[along]);
                }
                stations.entry(&through[axis], place[axis]).end.points.push(place);
            }
        }
    }

    /// Corners of solids, and the two sides of each rim in elevation.
    fn points_of_solids(&self) -> Vec<Vector> {
        let mut points = Vec::new();
        for piece in self.body.pieces {
            if let Form::Polyhedron(faces) = &piece.form {
                points.extend(faces.iter().flatten().copied().map(Vector));
            }
        }
        for lathe in self.body.lathes() {
            let side = lathe.axis.normals(Vector::unit(2)).1;
            let rims = lathe.sections().take(1).chain(lathe.sections().last());
            points.extend(rims.flat_map(|(centre, radius)| [centre - side * radius, centre + side * radius]));
        }
        points.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(std::cmp::Ordering::Equal));
        points.dedup();
        points
    }

    /// Whether each point of the wires, solids and markers has a like one as its image.
    fn others_are_mirrored(&self, axis: usize, middle: f64) -> bool {
        let mut points: Vec<(Vector, f64, bool)> = Vec::new();
        for piece in self.body.pieces {
            let plain = |&place| (Vector(place), 0.0, piece.removed);
            match &piece.form {
                Form::Plate(_) => {}
                Form::Wire(places) => {
                    let middles = places.windows(2).map(|pair| Vector(pair[0]).lerp(Vector(pair[1]), 0.5));
                    points.extend(middles.map(|middle| (middle, 0.0, piece.removed)));
                    points.extend(places.iter().map(plain));
                }
                Form::Polyhedron(faces) => points.extend(faces.iter().flatten().map(plain)),
                Form::Marker(place) => points.push(plain(place)),
                Form::Revolved { .. } => {
                    let lathe = Lathe::new(&piece.form);
                    let sections = lathe.iter().flat_map(|lathe| lathe.sections());
                    points.extend(sections.map(|(centre, radius)| (centre, radius, piece.removed)));
                }
            }
        }
        points.len() < 2000
            && points.iter().all(|&(place, radius, removed)| {
                let image = place.with(axis, 2.0 * middle - place[axis]);
                points.iter().any(|other| {
                    other.2 == removed && other.0.distance(image) + (other.1 - radius).abs() < self.tolerance
                })
            })
    }
}
