//! A closed path around an area.

use kurbo::{Affine, BezPath, Point, Rect};

use super::curve::{extent, rounding};
use super::edge::Edge;
use super::integrals::Integrals;

/// A closed path with its area on the left.
///
/// It runs counter-clockwise, however it was given or mirrored. Only the rim of a hole in the
/// [boundary of a region](super::Region::boundary) runs clockwise, and its integrals are negative.
#[derive(Clone, Debug)]
pub struct Outline {
    pub(super) edges: Vec<Edge>,
}

impl Outline {
    /// Joins each edge to the next, and the last to the first, with a line where they do not meet.
    pub fn new(edges: impl IntoIterator<Item = Edge>) -> Self {
        let given: Vec<_> = edges.into_iter().map(|edge| (extent(&edge.knots()), edge)).collect();
        let bounds = given.iter().map(|(bounds, _)| *bounds).reduce(|a, b| a.union(b)).unwrap_or_default();
        let nothing = 1e-13 * bounds.size().max_side() + rounding(bounds);
        let mut edges = Vec::with_capacity(given.len() + 1);
        // An edge of no length is dropped, but the path still visits its place: the apex of a sector.
        for ((bounds, edge), (_, next)) in given.iter().zip(given.iter().cycle().skip(1)) {
            if bounds.size().max_side() > nothing {
                edges.push(edge.clone());
            }
            if edge.end().distance(next.start()) > nothing {
                edges.push(Edge::line(edge.end(), next.start()));
            }
        }
        let outline = Self { edges };
        if outline.runs_clockwise(bounds) { outline.reversed() } else { outline }
    }

    /// The polygon of its knots tells, unless the outline is thin.
    fn runs_clockwise(&self, bounds: Rect) -> bool {
        let rays: Vec<_> =
            self.edges.iter().flat_map(Edge::knots).map(|knot| knot.point - bounds.center()).collect();
        let rough = rays.iter().zip(rays.iter().cycle().skip(1)).map(|(a, b)| a.cross(*b) / 2.0).sum::<f64>();
        if rough.abs() > 0.3 * bounds.area() { rough < 0.0 } else { self.integrals().area < 0.0 }
    }

    pub fn polygon(points: impl IntoIterator<Item = impl Into<Point>>) -> Self {
        Self::new(points.into_iter().map(Into::into).map(|point: Point| Edge::line(point, point)))
    }

    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    pub fn transformed(&self, map: Affine) -> Self {
        let image = Self { edges: self.edges.iter().map(|edge| edge.transformed(map)).collect() };
        if map.determinant() < 0.0 { image.reversed() } else { image }
    }

    /// The smallest upright box around the outline.
    pub fn bounds(&self) -> Rect {
        self.edges.iter().map(Edge::bounds).reduce(|a, b| a.union(b)).unwrap_or_default()
    }

    /// A path close enough for a drawing.
    pub fn to_path(&self) -> BezPath {
        let mut path = BezPath::new();
        if let Some(first) = self.edges.first() {
            path.move_to(first.start());
            for edge in &self.edges {
                edge.draw(&mut path);
            }
            path.close_path();
        }
        path
    }

    /// The integrals over the area within, good to about twelve digits.
    pub fn integrals(&self) -> Integrals {
        Integrals::swept(&self.edges, self.edges.first().map_or(Point::ZERO, Edge::start))
    }

    fn reversed(&self) -> Self {
        Self { edges: self.edges.iter().rev().map(Edge::reversed).collect() }
    }
}
