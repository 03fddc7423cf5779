//! Expressions as plain text, with every `*` written out, for messages and JSON.

use std::fmt;

use super::{Expr, Word};
use crate::units::Unit;

impl Expr<Word> {
    /// How tightly the expression holds together.
    fn binding(&self) -> u8 {
        match self {
            Self::Sum(_) | Self::Negative(_) => 0,
            Self::Product(_) | Self::Quotient(..) | Self::Leaf(Word::Unit(Unit::Degree)) => 1,
            Self::Power(..) => 2,
            Self::Number(_) | Self::Pi | Self::Leaf(_) | Self::Call(..) => 3,
        }
    }

    fn bound(&self, at_least: u8) -> String {
        if self.binding() < at_least { format!("({self})") } else { self.to_string() }
    }
}

impl fmt::Display for Expr<Word> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(f, "{number}"),
            Self::Pi => f.write_str("pi"),
            Self::Leaf(Word::Name(name)) => f.write_str(name),
            Self::Leaf(Word::Unit(Unit::Degree)) => f.write_str("pi/180"),
            Self::Leaf(Word::Unit(unit)) => f.write_str(unit.symbol()),
            Self::Negative(inner) => write!(f, "-{}", inner.bound(1)),
            Self::Sum(terms) => terms.iter().enumerate().try_for_each(|(index, term)| match term {
                _ if index == 0 => write!(f, "{term}"),
                Self::Negative(inner) => write!(f, " - {}", inner.bound(1)),
                _ => write!(f, " + {term}"),
            }),
            Self::Product(factors) => {
                f.write_str(&factors.iter().map(|factor| factor.bound(1)).collect::<Vec<_>>().join("*"))
            }
            Self::Quotient(top, bottom) => write!(f, "{}/{}", top.bound(1), bottom.bound(2)),
            Self::Power(base, exponent) => write!(f, "{}^{}", base.bound(3), exponent.bound(3)),
            Self::Call(function, argument) => write!(f, "{}({argument})", function.name()),
        }
    }
}
