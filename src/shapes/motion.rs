//! Rigid motions: how a shape drawn in its own axes gets to its place.

use kurbo::Affine;

use super::look::{Form, Mark, Place, Spot};
use crate::algebra::Value;

/// A spot as the draughtsman needs it.
pub fn place(spot: &Spot) -> Place {
    spot.each_ref().map(Value::to_f64)
}

/// Where each of a shape's own axes points: along which axis of the problem, and whether backwards.
///
/// Formulas survive such a change with only their signs and their order altered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame(pub [(usize, bool); 3]);

impl Frame {
    pub const SAME: Self = Self::of([0, 1, 2]);

    pub const fn of([x, y, z]: [usize; 3]) -> Self {
        Self([(x, false), (y, false), (z, false)])
    }

    /// The same, with one of the shape's axes pointing backwards.
    pub const fn reversing(mut self, axis: usize) -> Self {
        self.0[axis].1 = !self.0[axis].1;
        self
    }

    /// A turn about z, counter-clockwise.
    pub const fn quarter_turns(count: i64) -> Self {
        match count.rem_euclid(4) {
            0 => Self::SAME,
            1 => Self::of([1, 0, 2]).reversing(1),
            2 => Self::SAME.reversing(0).reversing(1),
            _ => Self::of([1, 0, 2]).reversing(0),
        }
    }

    /// The turn about z, if the angle is a whole number of right angles.
    pub fn for_angle(angle: &Value) -> Option<Self> {
        (angle * 2 / Value::pi()).as_whole().map(Self::quarter_turns)
    }

    /// This frame, then `next`.
    pub fn then(self, next: Self) -> Self {
        Self(self.0.map(|(axis, reversed)| (next.0[axis].0, reversed != next.0[axis].1)))
    }

    /// The shape's own axis that lies along `axis`, and whether it points backwards.
    pub fn source(self, axis: usize) -> (usize, bool) {
        let own = self.0.iter().position(|&(target, _)| target == axis).unwrap_or(axis);
        (own, self.0[own].1)
    }

    /// The components of a vector, in the problem's axes.
    pub fn vector<T: Clone + std::ops::Neg<Output = T>>(self, own: &[T; 3]) -> [T; 3] {
        std::array::from_fn(|axis| match self.source(axis) {
            (index, true) => -own[index].clone(),
            (index, false) => own[index].clone(),
        })
    }

    /// The sign that the product xy takes. None if the shape's plane does not stay the xy plane.
    pub fn product_is_reversed(self) -> Option<bool> {
        (self.0[2].0 == 2).then_some(self.0[0].1 != self.0[1].1)
    }
}

/// A turn or a reflection, then a shift.
#[derive(Clone, Debug)]
pub struct Motion {
    /// The images of the three unit vectors, then of the origin.
    exact: [Spot; 4],
    drawn: [Place; 4],
    /// Most motions are, and need no multiplication.
    is_shift: bool,
}

impl Motion {
    fn new(exact: [Spot; 4]) -> Self {
        Self {
            drawn: exact.each_ref().map(place),
            is_shift: (0..3).all(|axis| exact[axis][axis] == Value::ONE),
            exact,
        }
    }

    /// A turn about z, then a shift.
    pub fn turning(angle: &Value, shift: Spot) -> Self {
        let (sin, cos) = if angle.is_zero() { (Value::ZERO, Value::ONE) } else { (angle.sin(), angle.cos()) };
        Self::new([
            [cos.clone(), sin.clone(), Value::ZERO],
            [-sin, cos, Value::ZERO],
            [0, 0, 1].map(Value::from),
            shift,
        ])
    }

    pub fn spot(&self, spot: &Spot) -> Spot {
        std::array::from_fn(|axis| {
            match &self.exact[3][axis] {
                shift if self.is_shift && shift.is_zero() => return spot[axis].clone(),
                shift if self.is_shift => return &spot[axis] + shift,
                _ => {}
            }
            let terms = (0..3).filter(|&own| !self.exact[own][axis].is_zero());
            terms.map(|own| &self.exact[own][axis] * &spot[own]).sum::<Value>() + &self.exact[3][axis]
        })
    }

    pub fn place(&self, place: Place) -> Place {
        let turned = self.direction(place);
        std::array::from_fn(|axis| turned[axis] + self.drawn[3][axis])
    }

    fn direction(&self, vector: Place) -> Place {
        std::array::from_fn(|axis| (0..3).map(|own| self.drawn[own][axis] * vector[own]).sum())
    }

    /// How far an ellipse with these half-axes reaches from its centre along `axis`.
    pub fn reach(&self, radii: &Spot, axis: usize) -> Value {
        let shares: Vec<_> =
            (0..3).map(|own| &self.exact[own][axis] * &radii[own]).filter(|share| !share.is_zero()).collect();
        match shares.as_slice() {
            [only] => only.abs(),
            _ => shares.iter().map(|share| share * share).sum::<Value>().sqrt(),
        }
    }
}

impl From<Frame> for Motion {
    fn from(frame: Frame) -> Self {
        let image =
            |own: usize| frame.vector(&std::array::from_fn(|axis| Value::from(i64::from(axis == own))));
        Self::new([0, 1, 2, 3].map(image))
    }
}

impl Form {
    /// The least and the greatest coordinate along `axis`. A plate is taken to lie in z = 0.
    pub fn reach(&self, axis: usize) -> [f64; 2] {
        let coordinates: Vec<_> = match self {
            Self::Plate(outline) => {
                let bounds = outline.bounds();
                return [[bounds.x0, bounds.x1], [bounds.y0, bounds.y1], [0.0; 2]][axis];
            }
            Self::Wire(places) => places.iter().map(|place| place[axis]).collect(),
            Self::Polyhedron(faces) => faces.iter().flatten().map(|place| place[axis]).collect(),
            Self::Marker(place) => vec![place[axis]],
            Self::Revolved { base, direction, profile } => {
                let aside = (1.0 - direction[axis].powi(2)).max(0.0).sqrt();
                let rim = |&(along, radius): &(f64, f64)| {
                    [-1.0, 1.0].map(|side| base[axis] + along * direction[axis] + side * radius * aside)
                };
                profile.iter().flat_map(rim).collect()
            }
        };
        coordinates
            .into_iter()
            .fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], own| [low.min(own), high.max(own)])
    }

    pub fn moved(&self, motion: &Motion) -> Self {
        let all = |places: &Vec<Place>| places.iter().map(|&place| motion.place(place)).collect();
        match self {
            Self::Plate(outline) => {
                let [x, y, _, shift] = motion.drawn;
                Self::Plate(outline.transformed(Affine::new([x[0], x[1], y[0], y[1], shift[0], shift[1]])))
            }
            Self::Wire(places) => Self::Wire(all(places)),
            Self::Revolved { base, direction, profile } => Self::Revolved {
                base: motion.place(*base),
                direction: motion.direction(*direction),
                profile: profile.clone(),
            },
            Self::Polyhedron(faces) => Self::Polyhedron(faces.iter().map(all).collect()),
            Self::Marker(place) => Self::Marker(motion.place(*place)),
        }
    }
}

impl Mark {
    pub fn moved(&self, motion: &Motion) -> Self {
        let all = |places: &[Place]| places.iter().map(|&place| motion.place(place)).collect();
        match self {
            Self::Span(from, to) => Self::Span(motion.spot(from), motion.spot(to)),
            Self::Corner(spot) => Self::Corner(motion.spot(spot)),
            Self::Centre(spot) => Self::Centre(motion.spot(spot)),
            Self::Radius { centre, rim, radius } => {
                Self::Radius { centre: motion.place(*centre), rim: all(rim), radius: radius.clone() }
            }
            Self::Diameter { centre, rim, diameter } => {
                Self::Diameter { centre: motion.place(*centre), rim: all(rim), diameter: diameter.clone() }
            }
            Self::Angle { vertex, from, to, angle } => Self::Angle {
                vertex: motion.place(*vertex),
                from: motion.place(*from),
                to: motion.place(*to),
                angle: angle.clone(),
            },
            Self::Run { ends, along, size } => Self::Run {
                ends: ends.map(|end| motion.place(end)),
                along: motion.direction(*along),
                size: size.clone(),
            },
            Self::Thickness { across, size } => Self::Thickness {
                across: across.iter().map(|ends| ends.map(|end| motion.place(end))).collect(),
                size: size.clone(),
            },
            Self::Note { at, lines } => Self::Note { at: all(at), lines: lines.clone() },
            Self::Curve { at, equation, origin, axes } => Self::Curve {
                at: all(at),
                equation: equation.clone(),
                origin: motion.spot(origin),
                axes: axes.iter().map(|&(letter, along)| (letter, motion.direction(along))).collect(),
            },
        }
    }
}
