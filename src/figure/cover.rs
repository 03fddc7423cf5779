//! What a filled path covers. Labels ask this often, so curves are flattened once.

use kurbo::{BezPath, Line, PathEl, Point, Rect, Shape};

use super::footprint::{bounds_of, chords_within};

/// The rings of a path that is filled by the even-odd rule.
pub struct Cover(Vec<(Rect, Vec<Line>)>);

impl Cover {
    pub fn of(path: &BezPath) -> Self {
        let rings = path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_)));
        let ring = |ring: &[PathEl]| {
            let chords = chords_within(ring, 1e-3 * ring.bounding_box().size().max_side());
            (bounds_of(&chords), chords)
        };
        Self(rings.map(ring).collect())
    }

    pub fn contains(&self, point: Point) -> bool {
        let passes = |Line { p0: a, p1: b }: &&Line| {
            (a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x)
        };
        let around = self.0.iter().filter(|(bounds, _)| bounds.contains(point));
        around.flat_map(|(_, chords)| chords).filter(passes).count() % 2 == 1
    }
}
