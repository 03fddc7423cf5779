//! Ratios of polynomials, kept in lowest terms.

use dashu_ratio::RBig;

use super::atom::{Atom, Kind};
use super::gcd::cancelled;
use super::poly::Poly;
use super::real::Real;
use super::relation::{self, is_related};
use super::value::{Undefined, Value};

/// The denominator is primitive and shares no factor with the numerator.
///
/// The numerator is [reduced](relation::reduced). The sums in the denominator are not, so that
/// (π + √3)² still shows its factors.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fraction {
    pub top: Poly,
    pub bottom: Poly,
}

impl Fraction {
    pub fn whole(top: Poly) -> Self {
        Self { top, bottom: Poly::one() }
    }

    pub fn shifted(&self, ratio: &RBig) -> Value {
        Self { top: self.top.add(&self.bottom.scaled(ratio)), bottom: self.bottom.clone() }
            .simplified()
            .unwrap_or(Undefined::TooLarge.into())
    }

    pub fn scaled(&self, ratio: &RBig) -> Value {
        Self { top: self.top.scaled(ratio), bottom: self.bottom.clone() }.settled()
    }

    /// None if the sum is too much work.
    pub fn add(&self, other: &Self) -> Option<Value> {
        if self.bottom == other.bottom {
            return Self::cancelled(self.top.add(&other.top), self.bottom.clone()).simplified();
        }
        let (mine, theirs) = cancelled(self.bottom.clone(), other.bottom.clone());
        let (top, bottom) = (self.top.mul(&theirs)?.add(&other.top.mul(&mine)?), self.bottom.mul(&theirs)?);
        // Only a factor that the denominators share can cancel.
        if mine == self.bottom { Self { top, bottom } } else { Self::cancelled(top, bottom) }.simplified()
    }

    /// None if the product is too much work.
    pub fn mul(&self, other: &Self) -> Option<Value> {
        let (a, d) = cancelled(self.top.clone(), other.bottom.clone());
        let (c, b) = cancelled(other.top.clone(), self.bottom.clone());
        Self { top: a.mul(&c)?, bottom: b.mul(&d)? }.simplified()
    }

    pub fn inverse(&self) -> Value {
        let inverse = Self { top: self.bottom.clone(), bottom: self.top.clone() };
        inverse.simplified().unwrap_or(Undefined::TooLarge.into())
    }

    /// Each atom of each term, with its power there.
    pub fn powers(&self) -> impl Iterator<Item = (&Atom, u32)> {
        self.top.powers().chain(self.bottom.powers())
    }

    pub fn holds(&self, test: &dyn Fn(&Kind) -> bool) -> bool {
        self.powers().any(|(atom, _)| atom.holds(test))
    }

    pub fn has_symbols(&self) -> bool {
        self.powers().any(|(atom, _)| atom.has_symbols())
    }

    /// None where the denominator vanishes at the samples.
    pub fn number(&self) -> Option<Real> {
        let top = self.top.number();
        if self.bottom.is_constant() { Some(top) } else { top.div(&self.bottom.number()) }
    }

    /// None if no atom is replaced.
    pub fn replaced(&self, value_of: &dyn Fn(&Atom) -> Option<Value>) -> Option<Value> {
        match (self.top.replaced(value_of), self.bottom.replaced(value_of)) {
            (None, None) => None,
            (Some(top), None) => Some(top * lowest_terms(Poly::one(), self.bottom.clone())),
            (top, Some(bottom)) => Some(top.unwrap_or_else(|| self.top.clone().into()) / bottom),
        }
    }

    fn cancelled(top: Poly, bottom: Poly) -> Self {
        let (top, bottom) = cancelled(top, bottom);
        Self { top, bottom }
    }

    /// The value of a fraction that is cancelled as far as it can be without the relations of its atoms.
    fn simplified(self) -> Option<Value> {
        let Self { mut top, mut bottom } = self;
        if is_related(&top) || is_related(&bottom) {
            (top, bottom) = relation::simplified(top, bottom)?;
        }
        Some(Self::with_primitive_bottom(top, bottom).settled())
    }

    pub fn with_primitive_bottom(top: Poly, bottom: Poly) -> Self {
        let content = if bottom.is_one() { RBig::ONE } else { bottom.content() };
        if content.is_one() {
            return Self { top, bottom };
        }
        let factor = RBig::ONE / content;
        Self { top: top.scaled(&factor), bottom: bottom.scaled(&factor) }
    }
}

/// `top / bottom` in its normal form.
pub fn lowest_terms(top: Poly, bottom: Poly) -> Value {
    Fraction::cancelled(top, bottom).simplified().unwrap_or(Undefined::TooLarge.into())
}
