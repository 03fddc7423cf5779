//! The letters of a solution.

use crate::notation::{Accent, Math, Text, phrase};
use crate::problem::{About, Case, Size, Wanted};
use crate::scope::Scope;
use crate::style::Notation;

pub const XYZ: [char; 3] = ['x', 'y', 'z'];

/// No letter here is one that the author has taken for a symbol.
pub struct Names {
    notation: Notation,
    sizes: [Math; 4],
    pub distance: Math,
    pub density: Math,
}

impl Names {
    pub fn new(scope: &Scope, notation: Notation) -> Self {
        Self {
            notation,
            sizes: ["LS", "AF", "VU", "mMμ"].map(|letters| scope.free_letter(letters)),
            distance: scope.free_letter("deδ"),
            density: scope.free_letter("ργσ"),
        }
    }

    pub fn of(case: &Case) -> Self {
        Self::new(&case.scope, case.style.notation)
    }

    pub fn size(&self, size: Size) -> Math {
        self.sizes[size as usize].clone()
    }

    pub fn result(&self, wanted: &Wanted) -> Math {
        let letter = Math::Letter;
        match wanted {
            Wanted::Size(size) => self.size(*size),
            Wanted::Centroid(axis) => coordinate(*axis).accent(Accent::Bar),
            Wanted::FirstMoment(axis) => letter('Q').subscript(coordinate(*axis)),
            Wanted::Moment(about) => self.about('I', about),
            Wanted::Gyration(about) => {
                self.about(if self.notation == Notation::Bar { 'r' } else { 'k' }, about)
            }
            Wanted::Product if self.notation == Notation::Bar => {
                letter('I').accent(Accent::Bar).subscript(Math::letters("xy"))
            }
            Wanted::Product => letter('I').subscript(Math::letters("xy")),
            Wanted::ProductAtOrigin => tagged(letter('I'), Math::letters("xy"), Some(&letter('O'))),
            Wanted::PrincipalAngle => letter('θ').subscript(letter('p')),
            Wanted::Fibre(side) => letter('c').subscript(Math::word(side.name())),
            Wanted::Modulus(side) => letter('Z').subscript(Math::word(side.name())),
            Wanted::PlasticModulus(axis) => {
                tagged(letter('Z'), letter('p'), Some(&self.script(&About::Centroidal(*axis))))
            }
            Wanted::Volume(about) => self.about('V', about),
            Wanted::Surface(about) => self.about('S', about),
            Wanted::Value(name) => Math::name(name),
        }
    }

    fn about(&self, letter: char, about: &About) -> Math {
        let is_barred = self.notation == Notation::Bar && matches!(about, About::Centroidal(_));
        let letter = Math::Letter(letter);
        if is_barred { letter.accent(Accent::Bar) } else { letter }.subscript(self.script(about))
    }

    fn script(&self, about: &About) -> Math {
        match about {
            About::Centroidal(axis) if self.notation == Notation::Bar => coordinate(*axis),
            About::Major => Math::word("max"),
            About::Minor => Math::word("min"),
            _ => self.axis(about),
        }
    }

    /// As it is lettered in the figure.
    pub fn axis(&self, about: &About) -> Math {
        match about {
            About::Coordinate(axis) => coordinate(*axis),
            About::Centroidal(axis) if self.notation == Notation::Bar => {
                coordinate(*axis).subscript(Math::Letter('G'))
            }
            About::Centroidal(axis) => Math::row([coordinate(*axis), coordinate(*axis)]),
            About::Named(name) => Math::label(name),
            About::Major => Math::word("max"),
            About::Minor => Math::word("min"),
        }
    }

    /// "the horizontal centroidal axis xx".
    pub fn axis_in_words(&self, about: &About) -> Text {
        let key = match about {
            About::Coordinate(_) => "axis.coordinate".to_owned(),
            About::Centroidal(axis) => format!("axis.centroidal.{}", XYZ[*axis]),
            About::Named(_) => "axis.named".to_owned(),
            About::Major => "axis.major".to_owned(),
            About::Minor => "axis.minor".to_owned(),
        };
        phrase!(key, name = self.axis(about))
    }
}

pub fn coordinate(axis: usize) -> Math {
    Math::Letter(XYZ[axis])
}

pub fn primed(letter: Math) -> Math {
    Math::row([letter, Math::Sign('′')])
}

/// A₂, or just A where there is only one part.
pub fn indexed(letter: Math, index: Option<&Math>) -> Math {
    index.cloned().map_or(letter.clone(), |index| letter.subscript(index))
}

/// I_{x,2}.
pub fn tagged(letter: Math, tag: Math, index: Option<&Math>) -> Math {
    letter.subscript(Math::row(
        [tag].into_iter().chain(index.into_iter().flat_map(|index| [Math::Sign(','), index.clone()])),
    ))
}

pub fn sum_of(term: Math) -> Math {
    Math::row([Math::Sign('∑'), term])
}

pub fn squared(letter: Math) -> Math {
    letter.superscript(Math::number(2))
}

pub fn equation(left: Math, right: Math) -> Math {
    Math::row([left, Math::Sign('='), right])
}
