//! The indeterminates of a polynomial.

use std::cmp::Ordering;
use std::fmt;
use std::sync::{Arc, LazyLock};

use dashu_ratio::RBig;

use super::poly::Poly;
use super::real::Real;
use super::value::{Repr, Value};

/// Something that arithmetic cannot take apart, and the number that it stands for.
#[derive(Clone)]
pub struct Atom(Arc<Facts>);

struct Facts {
    kind: Kind,
    number: Real,
    estimate: f64,
    has_symbols: bool,
    bulk: usize,
    relation: Option<(u32, Poly)>,
}

/// In the order in which terms are sorted.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// A letter. Its number is a sample, which settles signs and sizes the drawing.
    Symbol(Arc<str>),
    /// A power whose exponent is not a rational number.
    Power {
        base: Value,
        exponent: Value,
    },
    Pi,
    E,
    /// The radicand is positive, and has no factor that could be taken out.
    Root {
        radicand: Poly,
        index: u32,
    },
    Sin(Value),
    Cos(Value),
    Asin(Value),
    Atan(Value),
    Ln(Value),
    /// A number known only approximately, where it stands among symbols.
    Numeric(Real),
}

impl Atom {
    pub fn new(kind: Kind, number: Real) -> Self {
        let relation = match &kind {
            Kind::Root { radicand, index } => Some((*index, radicand.clone())),
            Kind::Cos(angle) => angle.number().map(|number| {
                let sine = Self::new(Kind::Sin(angle.clone()), number.sin());
                (2, Poly::one().sub(&Poly::power(&sine, 2)))
            }),
            _ => None,
        };
        let has_symbols = kind.is_symbol() || kind.contents().any(Poly::has_symbols);
        let bulk = 2 * kind.contents().map(Poly::bulk).sum::<usize>();
        let estimate = if number.figures() < 12 { f64::NAN } else { number.to_f64() };
        Self(Arc::new(Facts { kind, number, estimate, has_symbols, bulk, relation }))
    }

    pub fn pi() -> Self {
        // One for each thread, or the cores would contend for its count of references.
        thread_local!(static PI: Atom = Atom::new(Kind::Pi, Real::pi()));
        PI.with(Atom::clone)
    }

    pub fn e() -> Self {
        static E: LazyLock<Atom> = LazyLock::new(|| Atom::new(Kind::E, Real::from(&RBig::ONE).exp()));
        E.clone()
    }

    pub fn kind(&self) -> &Kind {
        &self.0.kind
    }

    pub fn number(&self) -> &Real {
        &self.0.number
    }

    /// The number to twelve digits or more; NaN if it is not known so well.
    pub fn estimate(&self) -> f64 {
        self.0.estimate
    }

    pub fn has_symbols(&self) -> bool {
        self.0.has_symbols
    }

    /// How much is nested within the atom. It at least doubles with each level.
    pub fn bulk(&self) -> usize {
        self.0.bulk
    }

    /// The power of the atom that can be written without it: (ⁿ√p)ⁿ = p and cos² = 1 − sin².
    pub fn relation(&self) -> Option<(u32, &Poly)> {
        self.0.relation.as_ref().map(|(power, equal)| (*power, equal))
    }

    /// Whether it is the square root of a whole number.
    pub fn is_surd(&self) -> bool {
        matches!(self.kind(), Kind::Root { radicand, index: 2 } if radicand.is_constant())
    }

    /// The argument, if the atom is a sine or a cosine.
    pub fn angle(&self) -> Option<&Value> {
        if let Kind::Sin(angle) | Kind::Cos(angle) = self.kind() { Some(angle) } else { None }
    }

    /// Whether this atom, or one within it, passes the test.
    pub fn holds(&self, test: &dyn Fn(&Kind) -> bool) -> bool {
        let is_numeric =
            |value: &Value| matches!(&value.0, Repr::Numeric(number) if test(&Kind::Numeric(number.clone())));
        test(self.kind())
            || self.kind().contents().any(|poly| poly.holds(test))
            || matches!(self.kind(), Kind::Power { base, exponent } if is_numeric(base) || is_numeric(exponent))
    }

    /// The atom with values in place of it or of atoms within it. None if nothing is replaced.
    pub fn replaced(&self, value_of: &dyn Fn(&Self) -> Option<Value>) -> Option<Value> {
        value_of(self).or_else(|| {
            Some(match self.kind() {
                Kind::Symbol(_) | Kind::Pi | Kind::E | Kind::Numeric(_) => return None,
                Kind::Power { base, exponent } => {
                    match (base.replaced(value_of), exponent.replaced(value_of)) {
                        (None, None) => return None,
                        (new, raised) => {
                            new.as_ref().unwrap_or(base).pow(raised.as_ref().unwrap_or(exponent))
                        }
                    }
                }
                Kind::Root { radicand, index } => {
                    radicand.replaced(value_of)?.pow(&Value::ratio(1, (*index).into()))
                }
                Kind::Sin(angle) => angle.replaced(value_of)?.sin(),
                Kind::Cos(angle) => angle.replaced(value_of)?.cos(),
                Kind::Asin(sine) => sine.replaced(value_of)?.asin(),
                Kind::Atan(tangent) => tangent.replaced(value_of)?.atan(),
                Kind::Ln(inner) => inner.replaced(value_of)?.ln(),
            })
        })
    }
}

impl Kind {
    /// The polynomials within, leaving out rational arguments.
    fn contents(&self) -> impl Iterator<Item = &Poly> {
        let (radicand, arguments) = match self {
            Self::Symbol(_) | Self::Pi | Self::E | Self::Numeric(_) => (None, [None, None]),
            Self::Root { radicand, .. } => (Some(radicand), [None, None]),
            Self::Power { base, exponent } => (None, [Some(base), Some(exponent)]),
            Self::Sin(inner) | Self::Cos(inner) | Self::Asin(inner) | Self::Atan(inner) | Self::Ln(inner) => {
                (None, [Some(inner), None])
            }
        };
        let fractions = arguments.into_iter().flatten().filter_map(Value::as_fraction);
        radicand.into_iter().chain(fractions.flat_map(|fraction| [&fraction.top, &fraction.bottom]))
    }

    pub fn is_numeric(&self) -> bool {
        matches!(self, Self::Numeric(_))
    }

    pub fn is_symbol(&self) -> bool {
        matches!(self, Self::Symbol(_))
    }

    pub fn is_named(&self, name: &str) -> bool {
        matches!(self, Self::Symbol(own) if **own == *name)
    }
}

impl fmt::Debug for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind().fmt(f)
    }
}

impl Ord for Atom {
    fn cmp(&self, other: &Self) -> Ordering {
        if Arc::ptr_eq(&self.0, &other.0) { Ordering::Equal } else { self.kind().cmp(other.kind()) }
    }
}

impl PartialOrd for Atom {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Atom {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Atom {}
