//! What a reader can see of a plane outline: its corners, straight edges and curves.

use kurbo::{
    BezPath, Line, ParamCurve, ParamCurveExtrema, ParamCurveNearest, PathEl, PathSeg, Point, Rect, Shape,
    Vec2,
};

use super::view::unit;

#[derive(Default)]
pub struct Contour {
    /// Where the outline turns sharply.
    pub corners: Vec<Point>,
    /// Where a curve leaves a straight edge smoothly, or is furthest along x or y.
    pub turning_points: Vec<Point>,
    pub edges: Vec<Line>,
    curves: Vec<(Rect, PathSeg)>,
}

impl Contour {
    pub fn of(path: &BezPath) -> Self {
        let mut contour = Self::default();
        for ring in path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_))) {
            let least = 1e-9 * ring.bounding_box().size().max_side();
            let ring = kurbo::segments(ring.iter().copied());
            let ring: Vec<_> = ring.filter(|edge| edge.start().distance(edge.end()) > least).collect();
            for (&edge, &next) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                contour.add(edge, next);
            }
        }
        contour
    }

    /// Adds lines that run across the body, with a corner at each end of a straight one.
    pub fn add_seams(&mut self, seams: &BezPath) {
        for seam in seams.segments() {
            if let PathSeg::Line(line) = seam {
                self.corners.extend([line.p0, line.p1]);
                self.edges.push(line);
            } else {
                self.curves.push((Shape::bounding_box(&seam), seam));
            }
        }
    }

    /// Whether a point lies on a curved part of the outline.
    pub fn curves_through(&self, point: Point, tolerance: f64) -> bool {
        self.curves.iter().any(|(bounds, curve)| {
            bounds.inflate(tolerance, tolerance).contains(point)
                && curve.nearest(point, tolerance / 4.0).distance_sq < tolerance * tolerance
        })
    }

    fn add(&mut self, edge: PathSeg, next: PathSeg) {
        let is_line = |edge| matches!(edge, PathSeg::Line(_));
        let (arriving, leaving) = (-heading(edge.reverse()), heading(next));
        // A curve is drawn with slopes that are only nearly right.
        let smooth = if is_line(edge) && is_line(next) { 1e-6 } else { 0.02 };
        if (arriving - leaving).hypot() > smooth {
            self.corners.push(edge.end());
        } else if is_line(edge) != is_line(next) || (!is_line(edge) && (leaving.x * leaving.y).abs() < 1e-6) {
            self.turning_points.push(edge.end());
        }
        if let PathSeg::Line(line) = edge {
            self.edges.push(line);
        } else {
            self.turning_points.extend(edge.extrema().into_iter().map(|t| edge.eval(t)));
            self.curves.push((Shape::bounding_box(&edge), edge));
        }
    }
}

/// The direction in which an edge starts.
fn heading(edge: PathSeg) -> Vec2 {
    match edge {
        PathSeg::Line(line) => unit(line.p1 - line.p0),
        curve => unit(curve.eval(1e-7) - curve.start()),
    }
}

/// The edges of the `paths` that are not part of the `outline`, each stretch once.
pub fn joints(outline: &BezPath, paths: &[BezPath]) -> BezPath {
    let tolerance = 2e-4 * outline.bounding_box().size().max_side();
    let mut drawn = Contour::of(outline);
    let mut joints = Vec::new();
    for (path, edge) in paths.iter().flat_map(|path| path.segments().map(move |edge| (path, edge))) {
        if let PathSeg::Line(line) = edge {
            let rest = uncovered(line, &drawn.edges, tolerance);
            // A part with a hole is one path, which goes to the hole and comes back by the same line.
            let returns =
                |other: PathSeg| other.start().distance(line.p1) + other.end().distance(line.p0) < tolerance;
            if rest.is_empty()
                || path.segments().any(|other| matches!(other, PathSeg::Line(_)) && returns(other))
            {
                continue;
            }
            joints.extend(rest.iter().copied().map(PathSeg::Line));
            drawn.edges.extend(rest);
        } else if [0.1, 0.5, 0.9].iter().any(|&t| !drawn.curves_through(edge.eval(t), 5.0 * tolerance)) {
            joints.push(edge);
            drawn.curves.push((Shape::bounding_box(&edge), edge));
        }
    }
    BezPath::from_path_segments(joints.into_iter())
}

/// The stretches of a line along which none of the `others` lies.
pub fn uncovered<'a>(line: Line, others: impl IntoIterator<Item = &'a Line>, tolerance: f64) -> Vec<Line> {
    let (along, length) = (unit(line.p1 - line.p0), line.length());
    let on_line = |point: Point| along.cross(point - line.p0).abs() < tolerance;
    let mut covered: Vec<_> = (others.into_iter().filter(|other| on_line(other.p0) && on_line(other.p1)))
        .map(|other| (along.dot(other.p0 - line.p0), along.dot(other.p1 - line.p0)))
        .map(|(a, b)| (a.min(b).min(length), a.max(b)))
        .chain([(length, length)])
        .collect();
    covered.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut rest = Vec::new();
    let mut reached = 0.0;
    for (start, end) in covered {
        if start > reached + tolerance {
            rest.push(Line::new(line.p0 + along * reached, line.p0 + along * start));
        }
        reached = end.max(reached);
    }
    rest
}
