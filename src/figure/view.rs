//! From space to the page: a parallel projection, with long gaps beside the body shortened.

use kurbo::{Affine, Point, Vec2};

use super::sketch::Sketch;
use crate::geometry::{Extent, Vector};
use crate::shapes::look::Form;

/// How far a solid in elevation leans towards the reader, which opens its circles into ellipses.
const LEAN: f64 = 0.22;

#[derive(Clone, Copy, Debug)]
pub struct View {
    right: Vector,
    up: Vector,
    /// Whether z is drawn. Otherwise x and y are square to each other on the page.
    pub spatial: bool,
    /// Points to a unit of length.
    pub scale: f64,
    /// What is drawn true to scale.
    body: Extent,
    /// For each axis, the gaps below and above the body that are drawn short.
    long_gaps: [[Option<f64>; 2]; 3],
}

impl View {
    /// The plainest view that shows all the pieces and named axes.
    pub fn of(sketch: &Sketch) -> Self {
        let pieces = &sketch.pieces;
        let flat = |place: &[f64; 3]| place[2].abs() < 1e-12;
        let in_plane = pieces.iter().all(|piece| match &piece.form {
            Form::Plate(_) => true,
            Form::Wire(points) => points.iter().all(flat),
            Form::Revolved { base, direction, .. } => flat(base) && flat(direction),
            Form::Polyhedron(_) => false,
            Form::Marker(place) => flat(place),
        });
        let lifted =
            sketch.axes.iter().filter_map(|axis| axis.through.as_ref()).any(|spot| !spot[2].is_zero());
        let axis = pieces.iter().find_map(|piece| match piece.form {
            Form::Revolved { direction, .. } => Some(direction),
            _ => None,
        });
        match axis {
            _ if lifted || !in_plane => Self::axonometric(),
            None => Self::square(),
            Some([x, y, _]) if y.abs() >= x.abs() => Self::turned(0.0, LEAN),
            Some(_) => Self::turned(LEAN, 0.0),
        }
    }

    /// The xy plane, seen square on.
    pub fn square() -> Self {
        Self::turned(0.0, 0.0)
    }

    pub fn axonometric() -> Self {
        Self { spatial: true, ..Self::turned(0.58, 0.38) }
    }

    /// The view from `swing` radians to the right of the z axis and `rise` radians above it.
    fn turned(swing: f64, rise: f64) -> Self {
        let right = Vector([swing.cos(), 0.0, -swing.sin()]);
        let up = Vector([-swing.sin() * rise.sin(), rise.cos(), -swing.cos() * rise.sin()]);
        Self { right, up, spatial: false, scale: 1.0, body: Extent::default(), long_gaps: [[None; 2]; 3] }
    }

    /// Draws `places` nearer where they are so far from the body that it would shrink to nothing.
    pub fn gathering(self, body: Extent, places: impl IntoIterator<Item = Vector>) -> Self {
        let all = Extent::of(places.into_iter().chain([body.low, body.high]));
        let size = body.diagonal();
        let long = |gap: f64| (size > 0.0 && gap > 2.5 * size).then_some(gap);
        let gaps = |axis| [body.low[axis] - all.low[axis], all.high[axis] - body.high[axis]];
        Self { body, long_gaps: [0, 1, 2].map(|axis| gaps(axis).map(long)), ..self }
    }

    pub fn scaled(self, scale: f64) -> Self {
        Self { scale, ..self }
    }

    pub fn point(&self, place: Vector) -> Point {
        self.vector(Vector([0, 1, 2].map(|axis| self.gathered(axis, place[axis])))).to_point()
    }

    pub fn vector(&self, vector: Vector) -> Vec2 {
        Vec2::new(self.right.dot(vector), self.up.dot(vector)) * self.scale
    }

    /// The unit vector on the page that shows a direction in space.
    pub fn direction(&self, direction: Vector) -> Vec2 {
        unit(self.vector(direction))
    }

    /// The map of the xy plane.
    pub fn plane(&self) -> Affine {
        let [x, y] = [0, 1].map(|axis| self.vector(Vector::unit(axis)));
        Affine::new([x.x, x.y, y.x, y.y, 0.0, 0.0])
    }

    /// The place nearest the origin that appears at a point of the page, at a scale of one.
    pub fn under(&self, point: Point) -> Vector {
        self.right * point.x + self.up * point.y
    }

    /// The place on a coordinate axis that is level with the far side of the body.
    pub fn far_side(&self, axis: usize) -> Vector {
        Vector::ZERO.with(axis, self.body.high[axis].max(0.0))
    }

    pub fn towards_reader(&self) -> Vector {
        self.right.cross(self.up)
    }

    /// Whether the way to this coordinate is drawn shorter than it is.
    pub fn shortens(&self, axis: usize, coordinate: f64) -> bool {
        (self.gathered(axis, coordinate) - coordinate).abs() > 1e-3 * self.body.diagonal()
    }

    fn gathered(&self, axis: usize, coordinate: f64) -> f64 {
        let nearest = coordinate.max(self.body.low[axis]).min(self.body.high[axis]);
        let Some(gap) = self.long_gaps[axis][usize::from(coordinate > nearest)] else { return coordinate };
        // The scale is logarithmic, so that an axis near the body stays clear of it.
        let (way, size) = (coordinate - nearest, self.body.diagonal());
        let drawn = |distance: f64| (10.0 * distance / size).ln_1p();
        nearest + (0.5 * size * drawn(way.abs()) / drawn(gap)).copysign(way)
    }
}

/// The unit vector in this direction, or to the right when there is no direction.
pub fn unit(vector: Vec2) -> Vec2 {
    if vector.hypot() > 0.0 { vector.normalize() } else { Vec2::new(1.0, 0.0) }
}
