//! What a figure is drawn from.

use super::lettering::on_one_line;
use crate::algebra::Value;
use crate::geometry::{Region, Vector};
use crate::notation::Math;
use crate::shapes::look::{Form, Mark, Place, Spot};

/// A body as the problem gives it.
pub struct Sketch<'a> {
    /// The simple parts, in the order in which the solution numbers them.
    pub pieces: Vec<Piece>,
    /// What is left of the plates after removals, if the body has any.
    pub region: Option<&'a Region>,
    /// Marks may repeat each other. The figure shows each size once.
    pub marks: Vec<Mark>,
    pub axes: Vec<NamedAxis>,
    /// The names of the coordinate axes.
    pub coordinates: [Math; 3],
    /// Whether all is of one material. Otherwise the joints between the parts belong to the body.
    pub is_uniform: bool,
    /// Writes a length exactly, without its unit.
    pub length: &'a dyn Fn(&Value) -> Math,
    /// Writes an angle, given in radians.
    pub angle: &'a dyn Fn(&Value) -> Math,
    pub options: &'a Options,
}

impl Sketch<'_> {
    pub(super) fn label(&self, length: &Value) -> Math {
        on_one_line((self.length)(length))
    }
}

pub struct Piece {
    pub form: Form,
    pub removed: bool,
    pub centroid: Place,
}

/// An axis that the author named.
pub struct NamedAxis {
    pub name: Math,
    /// None for an axis through the centroid, which the given figure must not locate.
    pub through: Option<Spot>,
    /// Radians from +x, or None for an axis along z.
    pub angle: Option<Value>,
}

impl NamedAxis {
    pub(super) fn direction(&self) -> Vector {
        self.angle.as_ref().map_or(Vector::unit(2), |angle| Vector::at_angle(angle.to_f64()))
    }

    /// Its angle from +x, unless it is parallel to a coordinate axis.
    pub(super) fn slant(&self) -> Option<&Value> {
        self.angle.as_ref().filter(|angle| (2.0 * angle.to_f64()).sin().abs() > 1e-9)
    }
}

/// What the solution found, for the working figure.
#[derive(Default)]
pub struct Findings {
    pub centroid: Option<Place>,
    /// For x, y and z: where the coordinate is measured from, and its label, such as `x̄ = 6.874`.
    pub coordinates: [Option<(f64, Math)>; 3],
    /// Centroidal, principal and equal-area axes.
    pub axes: Vec<FoundAxis>,
    /// The angle from +x to the major principal axis in radians, and its letter.
    pub principal_angle: Option<(f64, Math)>,
}

pub struct FoundAxis {
    pub name: Math,
    pub through: Place,
    pub direction: Place,
}

/// The author's say in the given figure.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Letters at points of the body.
    pub points: Vec<(Math, Spot)>,
    /// Dimensions to show in any case. The automatic ones give way to them.
    pub show: Vec<Extra>,
    /// Dimensions to leave out.
    pub hide: Vec<Hidden>,
    pub hide_axes: bool,
    pub hide_dimensions: bool,
}

#[derive(Clone, Debug)]
pub struct Extra {
    pub from: Spot,
    pub to: Spot,
    pub label: Option<Math>,
}

#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "an author hides only a few")]
pub enum Hidden {
    /// Every dimension, radius or diameter of this size.
    Size(Value),
    Between(Spot, Spot),
}
