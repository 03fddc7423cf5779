//! What a figure is drawn from.

use crate::algebra::Value;
use crate::geometry::Region;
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
    /// Writes a length exactly, without its unit.
    pub length: &'a dyn Fn(&Value) -> Math,
    /// Writes an angle, given in radians.
    pub angle: &'a dyn Fn(&Value) -> Math,
    pub options: &'a Options,
}

pub struct Piece {
    pub form: Form,
    pub removed: bool,
    pub centroid: Place,
}

/// An axis in the xy plane that the author named.
pub struct NamedAxis {
    pub name: Math,
    /// None for an axis through the centroid, which the given figure must not locate.
    pub through: Option<Spot>,
    /// Radians from +x.
    pub angle: Value,
}

/// What the solution found, for the working figure.
#[derive(Default)]
pub struct Findings {
    pub centroid: Option<Place>,
    /// For x, y and z: where the coordinate is measured from, and its label, such as `x̄ = 6.874`.
    pub coordinates: [Option<(f64, Math)>; 3],
    /// Centroidal, principal and equal-area axes.
    pub axes: Vec<FoundAxis>,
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
