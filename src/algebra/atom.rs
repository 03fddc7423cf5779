//! The indeterminates of a polynomial.

use std::cmp::Ordering;
use std::sync::{Arc, LazyLock};

use dashu_ratio::RBig;

use super::Value;
use super::poly::Poly;
use super::real::Real;

/// Something that arithmetic cannot take apart, and the number that it stands for.
#[derive(Clone, Debug)]
pub struct Atom(Arc<(Kind, Real)>);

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
        Self(Arc::new((kind, number)))
    }

    pub fn pi() -> Self {
        static PI: LazyLock<Atom> = LazyLock::new(|| Atom::new(Kind::Pi, Real::pi()));
        PI.clone()
    }

    pub fn e() -> Self {
        static E: LazyLock<Atom> = LazyLock::new(|| Atom::new(Kind::E, Real::from(&RBig::ONE).exp()));
        E.clone()
    }

    pub fn kind(&self) -> &Kind {
        &self.0.0
    }

    pub fn number(&self) -> &Real {
        &self.0.1
    }

    /// Whether this atom, or one within it, passes the test.
    pub fn holds(&self, test: &dyn Fn(&Kind) -> bool) -> bool {
        test(self.kind())
            || match self.kind() {
                Kind::Symbol(_) | Kind::Pi | Kind::E | Kind::Numeric(_) => false,
                Kind::Power { base, exponent } => base.holds(test) || exponent.holds(test),
                Kind::Root { radicand, .. } => radicand.holds(test),
                Kind::Sin(inner)
                | Kind::Cos(inner)
                | Kind::Asin(inner)
                | Kind::Atan(inner)
                | Kind::Ln(inner) => inner.holds(test),
            }
    }

    /// The atom with values in place of some of its symbols.
    pub fn substituted(&self, value_of: &dyn Fn(&str) -> Option<Value>) -> Value {
        if !self.holds(&|kind| matches!(kind, Kind::Symbol(name) if value_of(name).is_some())) {
            return self.clone().into();
        }
        match self.kind() {
            Kind::Symbol(name) => value_of(name).unwrap_or_else(|| self.clone().into()),
            Kind::Pi | Kind::E | Kind::Numeric(_) => self.clone().into(),
            Kind::Power { base, exponent } => base.substituted(value_of).pow(&exponent.substituted(value_of)),
            Kind::Root { radicand, index } => {
                radicand.substituted(value_of).pow(&Value::ratio(1, (*index).into()))
            }
            Kind::Sin(angle) => angle.substituted(value_of).sin(),
            Kind::Cos(angle) => angle.substituted(value_of).cos(),
            Kind::Asin(sine) => sine.substituted(value_of).asin(),
            Kind::Atan(tangent) => tangent.substituted(value_of).atan(),
            Kind::Ln(inner) => inner.substituted(value_of).ln(),
        }
    }
}

impl Kind {
    pub fn is_symbol(&self) -> bool {
        matches!(self, Self::Symbol(_))
    }

    pub fn is_named(&self, name: &str) -> bool {
        matches!(self, Self::Symbol(own) if **own == *name)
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
