//! Where the working measures from.

use crate::algebra::Value;
use crate::notation::Math;
use crate::problem::{Case, Direction};
use crate::quantity::Term;

/// For one coordinate: the origin, or a reference axis.
#[derive(Clone)]
pub struct Datum {
    pub axis: Option<String>,
    pub offset: Value,
    /// Distances run from the axis into the body, which may be downwards or to the left.
    pub is_reversed: bool,
}

impl Datum {
    pub fn of(case: &Case) -> [Self; 3] {
        [0, 1, 2].map(|coordinate| {
            let reference = case
                .references
                .iter()
                .find(|axis| coordinate < 2 && axis.direction == Direction::Along(1 - coordinate));
            let Some((axis, through)) = reference.and_then(|axis| Some((axis, axis.through.as_ref()?)))
            else {
                return Self { axis: None, offset: Value::ZERO, is_reversed: false };
            };
            let offset = through[coordinate].clone();
            let is_reversed = case.body.extent(coordinate)[1].compare(&offset).is_le();
            Self { axis: Some(axis.name.clone()), offset, is_reversed }
        })
    }

    pub fn is_origin(&self) -> bool {
        self.offset.is_zero() && !self.is_reversed
    }

    /// The distance from the datum to a coordinate.
    pub fn to(&self, coordinate: &Value) -> Value {
        if self.is_reversed { &self.offset - coordinate } else { coordinate - &self.offset }
    }

    /// The distance from the datum to a point that lies some way on from `start`.
    pub fn measured(&self, start: &Value, way: Term) -> Term {
        Term::bare(&self.to(start)) + self.directed(way)
    }

    /// The coordinate at a distance from the datum.
    pub fn coordinate(&self, distance: Term) -> Term {
        Term::bare(&self.offset) + self.directed(distance)
    }

    pub fn directed(&self, way: Term) -> Term {
        if self.is_reversed { -way } else { way }
    }

    /// ȳ, or ȳ_AB where it is measured from AB.
    pub fn centroid_letter(&self, letter: Math) -> Math {
        match &self.axis {
            Some(name) if !self.is_origin() => letter.subscript(Math::label(name)),
            _ => letter,
        }
    }
}
