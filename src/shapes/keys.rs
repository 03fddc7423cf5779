//! The keys of one part, as a shape reads them.

use super::look::{Mark, Place, Spot};
use super::{Frame, place};
use crate::algebra::Value;
use crate::diagnostic::{Error, Result, all};
use crate::notation::Math;
use crate::quantity::{Measure, Quantity, Term};
use crate::scope::Scope;
use crate::yaml::{Fields, Node};

/// A key's name in the manual, then its synonyms.
pub type Key = &'static [&'static str];

pub const WIDTH: Key = &["width", "breadth"];
pub const HEIGHT: Key = &["height", "depth"];
pub const RADIUS: Key = &["radius", "r"];
pub const DIAMETER: Key = &["diameter", "dia"];
pub const CENTER: Key = &["center"];
pub const FACING: Key = &["facing", "direction"];
pub const ANGLES: Key = &["angles"];
pub const VERTICES: Key = &["vertices", "points", "corners"];
pub const PLANE: Key = &["plane"];

#[derive(Clone, Copy)]
pub struct Keys<'a> {
    pub fields: &'a Fields,
    pub scope: &'a Scope,
    /// Whether every piece must have an element of integration.
    pub integrates: bool,
}

/// A circle's size, and whether the author gave it as a diameter.
pub struct Radius {
    pub value: Value,
    pub as_diameter: bool,
}

impl Radius {
    pub fn term(&self) -> Term {
        Term::length('r', self.value.clone())
    }

    /// The dimension of an arc about the origin. A leader may end at any of the places.
    pub fn mark(&self, centre: Place, rim: Vec<Place>) -> Mark {
        if self.as_diameter {
            Mark::Diameter { centre, rim, diameter: &self.value * 2 }
        } else {
            Mark::Radius { centre, rim, radius: self.value.clone() }
        }
    }

    /// The dimension of an arc about the origin of the xy plane.
    pub fn arc_mark(&self, from: f64, to: f64) -> Mark {
        let shares = [0.3, 0.7, 0.5, 0.125, 0.875, 0.375, 0.625, 0.2, 0.8, 0.07, 0.57];
        let radius = self.value.to_f64();
        let at = |angle: f64| [radius * angle.cos(), radius * angle.sin(), 0.0];
        let is_circle = to - from > std::f64::consts::TAU - 1e-9;
        let angles = shares.map(|share| from + (to - from) * share).into_iter();
        self.mark([0.0; 3], angles.skip(if is_circle { 3 } else { 0 }).map(at).collect())
    }
}

impl Keys<'_> {
    pub fn has(&self, key: &str) -> bool {
        self.fields.get(key).is_some()
    }

    /// A fault of the given key, or of the whole part if the key is absent.
    pub fn error(&self, key: &str, message: impl Into<String>) -> Error {
        Error::new(message).at(self.fields.get(key).map_or(self.fields.span(), Node::span))
    }

    /// A length that must be there, and be positive.
    pub fn size(&self, key: &'static str) -> Result<Value> {
        let size = self.scope.length(self.fields.require(key)?)?;
        if size.is_positive() {
            return Ok(size);
        }
        let hint = "a size is positive; move a part with `at`, and cut it out with `remove: true`";
        Err(self.error(key, format!("`{key}` must be greater than zero")).hint(hint))
    }

    /// Several sizes, with all their faults reported together.
    pub fn sizes<const N: usize>(&self, keys: [&'static str; N]) -> Result<[Value; N]> {
        let sizes = all(keys.map(|key| self.size(key)))?;
        Ok(std::array::from_fn(|index| sizes[index].clone()))
    }

    /// A size that may be zero, which it is when left out.
    pub fn size_or_zero(&self, key: &'static str) -> Result<Value> {
        match self.length(key)? {
            Some(size) if !size.is_zero() => self.size(key),
            _ => Ok(Value::ZERO),
        }
    }

    /// A length of either sign.
    pub fn length(&self, key: &str) -> Result<Option<Value>> {
        self.fields.get(key).map(|node| self.scope.length(node)).transpose()
    }

    pub fn point(&self, key: &'static str) -> Result<Spot> {
        self.scope.point(self.fields.require(key)?)
    }

    pub fn radius(&self) -> Result<Radius> {
        self.radius_from("radius", "diameter")
    }

    pub fn radius_from(&self, radius: &'static str, diameter: &'static str) -> Result<Radius> {
        match (self.has(radius), self.has(diameter)) {
            (true, true) => Err(self
                .error(diameter, format!("both `{radius}` and `{diameter}` are given"))
                .hint("keep one of them")),
            (false, true) => Ok(Radius { value: self.size(diameter)? / 2, as_diameter: true }),
            _ => Ok(Radius { value: self.size(radius)?, as_diameter: false }),
        }
    }

    /// Refuses the keys that have no meaning beside `other`.
    pub fn exclude(&self, keys: &[&str], other: &str) -> Result<()> {
        match keys.iter().find(|key| self.has(key)) {
            Some(key) => Err(self
                .error(key, format!("`{key}` cannot be given with `{other}`"))
                .hint("keep one of them")),
            None => Ok(()),
        }
    }

    /// The two items of a list such as `[from, to]`.
    pub fn pair(&self, key: &'static str, example: &str) -> Result<[Node; 2]> {
        let items = self.fields.require(key)?.items()?;
        let error = |_| {
            self.error(key, format!("`{key}` needs two values")).hint(format!("write `{key}: {example}`"))
        };
        items.try_into().map_err(error)
    }

    /// The ends of an arc, counter-clockwise, in radians.
    pub fn angles(&self, key: &'static str) -> Result<[Value; 2]> {
        let [from, to] = self.pair(key, "[0, 90]")?;
        let (start, end) = (self.scope.angle(&from)?, self.scope.angle(&to)?);
        let (from, to) = (from.text()?, to.text()?);
        if end.compare(&start).is_le() {
            let hint = format!(
                "angles run counter-clockwise: write `[{from}, {to} + 360 deg]`, or `[{to}, {from}]` for the rest of the circle"
            );
            return Err(self.error(key, format!("the second of `{key}` must be the greater")).hint(hint));
        }
        if (&end - &start).compare(&(Value::pi() * 2)).is_gt() {
            let hint = "an angle that holds pi or a symbol is in radians; mark degrees with `deg`";
            return Err(self.error(key, format!("from {from} to {to} is more than a full turn")).hint(hint));
        }
        if (&end - &start).to_f64().to_degrees() < 0.999e-2 {
            let message = format!("from {from} to {to} is less than the limit of a hundredth of a degree");
            return Err(self.error(key, message).hint("angles are in degrees, unless they hold pi or rad"));
        }
        Ok([start, end])
    }

    /// Points of a plane.
    pub fn vertices(&self) -> Result<Vec<Spot>> {
        let vertex = |node: &Node| match self.scope.point(node)? {
            spot if spot[2].is_zero() => Ok(spot),
            _ => Err(node.error("a vertex has two coordinates").hint("write `[x, y]`")),
        };
        let mut vertices = all(self.fields.require("vertices")?.items()?.iter().map(vertex))?;
        vertices.dedup_by(|a, b| place(a) == place(b));
        if vertices.len() > 1 && vertices.first() == vertices.last() {
            vertices.pop();
        }
        Ok(vertices)
    }

    /// One of the ways that a shape can face. The first is the default.
    pub fn facing(&self, ways: &[(&[&str], Frame)]) -> Result<Frame> {
        self.fields.get("facing").map_or(Ok(ways[0].1), |node| node.choice("direction", ways))
    }

    /// The frame that takes the xy plane to the plane that the author named.
    pub fn plane(&self) -> Result<Frame> {
        let planes: [(&[&str], _); 3] =
            [(&["xy"], Frame::SAME), (&["xz"], Frame::of([0, 2, 1])), (&["yz"], Frame::of([1, 2, 0]))];
        self.fields.get("plane").map_or(Ok(Frame::SAME), |node| node.choice("plane", &planes))
    }
}

/// Half the angle of an arc, which is a factor in its formulas.
pub fn half_angle([from, to]: &[Value; 2]) -> Term {
    Quantity::given(Math::Letter('α'), Measure::Radians, (to - from) / 2).term()
}

/// The angles that fix an arc about the origin: each half of one that straddles +x evenly, and
/// otherwise its sweep and, unless it starts or ends on an axis, the angle to its start.
pub fn angle_marks(radius: &Radius, [from, to]: &[Value; 2]) -> Vec<Mark> {
    let ray = |angle: &Value| {
        let (sin, cos) = angle.to_f64().sin_cos();
        [cos, sin, 0.0].map(|share| share * radius.value.to_f64())
    };
    let between = |from: &Value, to: &Value| Mark::Angle {
        vertex: [0.0; 3],
        from: ray(from),
        to: ray(to),
        angle: to - from,
    };
    let bisector = (from + to) / 2;
    if Frame::for_angle(from).or(Frame::for_angle(to)).is_some() {
        vec![between(from, to)]
    } else if Frame::for_angle(&bisector).is_some() {
        vec![between(from, &bisector), between(&bisector, to)]
    } else {
        let axis = Value::pi() / 2 * (from.to_f64() / std::f64::consts::FRAC_PI_2).floor() as i64;
        vec![between(&axis, from), between(from, to)]
    }
}
