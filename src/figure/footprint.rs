//! The room that a label takes, and whether it meets a line or another label.

use kurbo::{BezPath, Line, PathEl, Point, Rect, Size, Vec2};

use super::Drawing;
use crate::notation::Math;

/// A rectangle, turned about its centre.
#[derive(Clone, Copy, Debug)]
pub struct Footprint {
    centre: Point,
    half: Vec2,
    along: Vec2,
    pub bounds: Rect,
}

impl Footprint {
    /// `angle` is in degrees.
    pub fn new(centre: Point, size: Size, angle: f64) -> Self {
        let half = size.to_vec2() / 2.0;
        let along = if angle == 0.0 { Vec2::new(1.0, 0.0) } else { Vec2::from_angle(angle.to_radians()) };
        let (cos, sin) = (along.x.abs(), along.y.abs());
        let upright = (size.width * cos + size.height * sin, size.width * sin + size.height * cos);
        Self { centre, half, along, bounds: Rect::from_center_size(centre, upright) }
    }

    /// Two convex shapes are apart when some side of one of them separates them.
    pub fn meets_line(&self, line: Line) -> bool {
        let (a, b) = (self.local(line.p0), self.local(line.p1));
        let (half, run) = (self.half, b - a);
        a.x.min(b.x) <= half.x
            && a.x.max(b.x) >= -half.x
            && a.y.min(b.y) <= half.y
            && a.y.max(b.y) >= -half.y
            && run.cross(a).abs() <= half.x * run.y.abs() + half.y * run.x.abs()
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.bounds.overlaps(other.bounds) && !self.separates(other) && !other.separates(self)
    }

    fn separates(&self, other: &Self) -> bool {
        let gap = self.local(other.centre);
        let (cos, sin) = (self.along.dot(other.along).abs(), self.along.cross(other.along).abs());
        gap.x.abs() > self.half.x + other.half.x * cos + other.half.y * sin
            || gap.y.abs() > self.half.y + other.half.x * sin + other.half.y * cos
    }

    fn local(&self, point: Point) -> Vec2 {
        let offset = point - self.centre;
        Vec2::new(self.along.dot(offset), self.along.cross(offset))
    }
}

/// The box that a label fills, in points.
pub fn size_of(math: &Math) -> Size {
    let extent = math.size();
    Size::new(extent.width, extent.ascent + extent.descent) * Drawing::FONT_SIZE
}

/// A path on the page as straight pieces, true to a fraction of a line's width.
pub fn chords(path: &BezPath) -> Vec<Line> {
    chords_within(path.elements(), 0.2)
}

pub fn chords_within(path: &[PathEl], tolerance: f64) -> Vec<Line> {
    let mut lines = Vec::with_capacity(path.len());
    let (mut start, mut last) = (Point::ZERO, Point::ZERO);
    kurbo::flatten(path.iter().copied(), tolerance, |element| match element {
        PathEl::MoveTo(point) => (start, last) = (point, point),
        _ => {
            let next = element.end_point().unwrap_or(start);
            lines.push(Line::new(last, next));
            last = next;
        }
    });
    lines
}

pub fn bounds_of(lines: &[Line]) -> Rect {
    let first = lines.first().map_or(Point::ZERO, |line| line.p0);
    lines.iter().fold(Rect::from_points(first, first), |all, line| all.union_pt(line.p0).union_pt(line.p1))
}

/// Whether each line passes from one side of the other to its other side. Touching is not crossing.
pub fn cross(a: Line, b: Line) -> bool {
    let straddles = |base: Line, other: Line| {
        let run = base.p1 - base.p0;
        let (first, second) = (run.cross(other.p0 - base.p0), run.cross(other.p1 - base.p0));
        first * second < 0.0 && first.abs().min(second.abs()).powi(2) > 1e-6 * run.hypot2()
    };
    straddles(a, b) && straddles(b, a)
}

#[cfg(test)]
impl Drawing {
    /// Describes each label that meets another label, a line, an arrowhead or a dot, or leaves the drawing.
    pub fn collisions(&self) -> Vec<String> {
        use super::{Fill, Item, Label};

        let mut labels = Vec::new();
        let mut lines = Vec::new();
        for item in &self.items {
            match item {
                Item::Label(label) => labels.push(label),
                Item::Stroke(path, pen, _) => lines.push((chords(path), pen.width())),
                Item::Fill(path, Fill::Solid(_)) => lines.push((chords(path), 0.0)),
                Item::Fill(..) => {}
            }
        }
        let footprint = |label: &Label, pad: f64| {
            Footprint::new(label.centre, size_of(&label.math) + Size::new(pad, pad), label.angle)
        };
        let mut found = Vec::new();
        for (index, label) in labels.iter().enumerate() {
            let (own, math) = (footprint(label, 0.0), &label.math);
            if !self.size.to_rect().contains_rect(own.bounds) {
                found.push(format!("{math:?} leaves the drawing"));
            }
            for other in labels[..index].iter().filter(|other| own.meets(&footprint(other, 0.5))) {
                found.push(format!("{math:?} meets {:?}", other.math));
            }
            let struck = |(chords, width): &(Vec<Line>, f64)| {
                let padded = footprint(label, *width);
                chords.iter().any(|&line| padded.meets_line(line))
            };
            if lines.iter().any(struck) {
                found.push(format!("{math:?} meets a line"));
            }
        }
        found
    }
}
