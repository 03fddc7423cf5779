//! The properties of one piece in its own axes, from the catalogue or from a derivation.

use super::names::{Names, coordinate, indexed, primed, tagged};
use crate::algebra::Value;
use crate::diagnostic::Error;
use crate::notation::{Accent, Math};
use crate::problem::{About, Wanted};
use crate::quantity::{Quantity, Term};
use crate::shapes::look::Spot;
use crate::shapes::{Formulas, Kind};
use crate::working::Step;

/// A second moment about an axis parallel to x, y or z, or the product ∫xy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Second {
    Moment(usize),
    Product,
}

pub struct Own {
    pub size: Term,
    pub centroid: [Term; 3],
    /// About the centroid. A catalogue section may lack some.
    pub seconds: Vec<(Second, Term)>,
    pub bases: Vec<Base>,
    /// Whether the second moments are still to be multiplied by the mass.
    pub is_per_mass: bool,
}

/// A second moment about an axis that misses the centroid.
pub struct Base {
    pub second: Second,
    /// From the axis to the centroid.
    pub way: Spot,
    pub formula: Term,
}

pub struct Derived {
    pub own: Own,
    pub density: Option<Quantity>,
    pub steps: Vec<Step>,
    pub failures: Vec<(Quantity, Error)>,
}

impl Second {
    pub const ALL: [Self; 4] = [Self::Moment(0), Self::Moment(1), Self::Moment(2), Self::Product];

    /// The two coordinates that it depends on.
    pub fn across(self) -> [usize; 2] {
        match self {
            Self::Moment(0) => [1, 2],
            Self::Moment(1) => [0, 2],
            Self::Moment(_) | Self::Product => [0, 1],
        }
    }

    /// d², or the product of two distances: what multiplies the size in a transfer term.
    pub fn transfer(self, [first, second]: [Term; 2]) -> Term {
        if self == Self::Product { first * second } else { first.pow(2) + second.pow(2) }
    }

    /// Whether the transfer term vanishes, given which of the distances do.
    pub fn has_no_transfer(self, is_zero: impl FnMut(usize) -> bool) -> bool {
        let mut axes = self.across().into_iter();
        if self == Self::Product { axes.any(is_zero) } else { axes.all(is_zero) }
    }

    pub fn centroidal(self) -> Wanted {
        if let Self::Moment(axis) = self { Wanted::Moment(About::Centroidal(axis)) } else { Wanted::Product }
    }

    pub fn at_origin(self) -> Wanted {
        if let Self::Moment(axis) = self {
            Wanted::Moment(About::Coordinate(axis))
        } else {
            Wanted::ProductAtOrigin
        }
    }

    /// x, y, z or xy.
    pub fn letters(self) -> Math {
        if let Self::Moment(axis) = self { coordinate(axis) } else { Math::letters("xy") }
    }

    /// I_{Gx,2}: a part's own.
    pub fn own_letter(self, letter: Math, index: Option<&Math>) -> Math {
        tagged(letter, Math::row([Math::Letter('G'), self.letters()]), index)
    }
}

impl Own {
    pub fn of_formulas(formulas: &Formulas, kind: Kind, has_mass: bool) -> Self {
        let Formulas { size, centroid, spread, .. } = formulas;
        // An area's formulas are its moments. The others are per unit of size already.
        let is_moment = kind == Kind::Area && !has_mass;
        let about_centroid = |second: Second| {
            let sum = match (second, second.across()) {
                (Second::Product, _) => spread.product.clone()?,
                (Second::Moment(2), _) if is_moment => return None,
                (_, [first, second]) => spread.squares[first].as_ref()? + spread.squares[second].as_ref()?,
            };
            Some(if kind == Kind::Area && has_mass { sum / size } else { sum })
        };
        let seconds: Vec<_> =
            Second::ALL.into_iter().filter_map(|second| Some((second, about_centroid(second)?))).collect();
        let mut bases = Vec::new();
        for (across, way) in &formulas.bases {
            let moments = seconds
                .iter()
                .filter(|(second, _)| *second != Second::Product && second.across().contains(across));
            bases.extend(moments.map(|(second, own)| Base {
                second: *second,
                way: std::array::from_fn(|axis| if axis == *across { way.value() } else { Value::ZERO }),
                formula: own + if is_moment { size * way.pow(2) } else { way.pow(2) },
            }));
        }
        Self { size: size.clone(), centroid: centroid.clone(), seconds, bases, is_per_mass: has_mass }
    }

    pub fn about_centroid(&self, second: Second) -> Option<&Term> {
        self.seconds.iter().find(|(own, _)| *own == second).map(|(_, formula)| formula)
    }

    pub fn about_base(&self, second: Second, way: &Spot) -> Option<&Term> {
        let lies_so = |base: &&Base| {
            base.second == second && second.across().iter().all(|&axis| base.way[axis].equals(&way[axis]))
        };
        self.bases.iter().find(lies_so).map(|base| &base.formula)
    }
}

impl From<Own> for Derived {
    fn from(own: Own) -> Self {
        Self { own, density: None, steps: Vec::new(), failures: Vec::new() }
    }
}

/// Letters for what is derived in a piece's own axes. Where those are the problem's axes, they are the
/// letters of the results, so that no line only renames another.
pub struct Tag<'a> {
    pub names: &'a Names,
    pub index: Option<&'a Math>,
    /// The subscript of a place. See [`super::member::Member::first`].
    pub first: Option<&'a Math>,
    /// Along which axes the piece's own coordinates are not the working's.
    pub is_moved: [bool; 3],
    pub is_turned: bool,
    /// Whether the piece is removed, or stands for several.
    pub is_scaled: bool,
}

impl Tag<'_> {
    pub fn coordinate(&self, axis: usize) -> Math {
        if self.is_moved[axis] { primed(coordinate(axis)) } else { coordinate(axis) }
    }

    pub fn size(&self, kind: Kind) -> Math {
        indexed(self.unscaled(self.names.size(kind.into())), self.index)
    }

    pub fn centroid(&self, axis: usize) -> Math {
        match (self.is_moved[axis], self.first) {
            (false, Some(index)) => coordinate(axis).subscript(index.clone()),
            (false, None) => coordinate(axis).accent(Accent::Bar),
            (true, index) => indexed(primed(coordinate(axis).accent(Accent::Bar)), index),
        }
    }

    pub fn about_origin(&self, second: Second) -> Math {
        let is_moved = second.across().iter().any(|&axis| self.is_moved[axis]);
        if self.index.is_none() && !is_moved {
            return self.names.result(&second.at_origin());
        }
        let axes = second
            .letters()
            .items()
            .iter()
            .cloned()
            .map(|axis| if is_moved { primed(axis) } else { axis })
            .collect::<Vec<_>>();
        let at =
            (second == Second::Product && !is_moved).then(|| Math::row([Math::Sign(','), Math::Letter('O')]));
        tagged(self.unscaled(Math::Letter('I')), Math::row(axes.into_iter().chain(at)), self.index)
    }

    pub fn about_centroid(&self, second: Second) -> Math {
        let letter = self.unscaled(Math::Letter('I'));
        match second {
            Second::Moment(0) if self.is_turned => tagged(letter, Math::Letter('u'), self.index),
            Second::Moment(1) if self.is_turned => tagged(letter, Math::Letter('v'), self.index),
            Second::Product if self.is_turned => tagged(letter, Math::letters("uv"), self.index),
            _ if self.index.is_none() => self.names.result(&second.centroidal()),
            _ => second.own_letter(letter, self.index),
        }
    }

    fn unscaled(&self, letter: Math) -> Math {
        if self.is_scaled { primed(letter) } else { letter }
    }
}
