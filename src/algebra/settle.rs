//! What a cancelled fraction becomes: itself, a rational number, a numerical value, or too large.

use std::collections::BTreeMap;

use dashu_ratio::RBig;

use super::atom::{Atom, Kind};
use super::fraction::Fraction;
use super::poly::{Monomial, Poly};
use super::real::Real;
use super::value::{MAX_BITS, Repr, TIDY_BITS, Undefined, Value};

/// A number with more terms than this has no tidy exact form, and becomes a numerical value.
const TIDY_TERMS: usize = 24;
/// A value in symbols with more terms, or a higher power, than this is refused.
const MAX_TERMS: usize = 1_500;
const MAX_DEGREE: u32 = 512;

impl Fraction {
    pub fn settled(self) -> Value {
        if self.bottom.is_zero() {
            Undefined::DivisionByZero.into()
        } else if self.top.is_zero() || self.top.is_constant() && self.bottom.is_constant() {
            self.top.coefficient(&Monomial::default()).into()
        } else if !self.has_symbols() {
            self.settled_as_number()
        } else if let Some(rounded) = self.with_numerical_coefficients() {
            rounded.settled()
        } else if self.exceeds(MAX_TERMS, MAX_BITS) {
            Undefined::TooLarge.into()
        } else if let Some(value) = self.in_common_angle() {
            value
        } else if self.vanishes() {
            Value::ZERO
        } else {
            Value(Repr::Fraction(self.into()))
        }
    }

    /// Atoms may hide relations that only their digits show, so a number that is zero to fifty digits is zero.
    fn settled_as_number(self) -> Value {
        let is_tidy = !self.exceeds(TIDY_TERMS, TIDY_BITS) && !self.has_numerical_atom();
        let is_plainly_nonzero = |poly: &Poly| {
            poly.powers().all(|(atom, _)| matches!(atom.kind(), Kind::Pi)) || poly.estimate().is_some()
        };
        if !(is_tidy && is_plainly_nonzero(&self.top) && is_plainly_nonzero(&self.bottom)) {
            let number = self.number().map_or(Undefined::DivisionByZero.into(), Value::from);
            if !(is_tidy && matches!(number.0, Repr::Numeric(_))) {
                return number;
            }
        }
        Value(Repr::Fraction(self.into()))
    }

    fn exceeds(&self, terms: usize, bits: usize) -> bool {
        self.top.len() + self.bottom.len() > terms
            || self.top.bits().max(self.bottom.bits()) > bits
            || self.powers().any(|(_, power)| power > MAX_DEGREE)
    }

    fn has_numerical_atom(&self) -> bool {
        self.powers().any(|(atom, _)| atom.kind().is_numeric())
    }

    /// Whether the numerator is zero through an identity that the normal form does not know, such as that
    /// for sin(α + β). It is then zero to fifty digits, both at the samples and at unrelated values near them.
    fn vanishes(&self) -> bool {
        let is_function = |(atom, _): (&Atom, u32)| !matches!(atom.kind(), Kind::Symbol(_) | Kind::Pi);
        let nudged = |atom: &Atom| {
            let Kind::Symbol(name) = atom.kind() else { return None };
            let hash =
                name.bytes().fold(0.0, |hash: f64, byte| ((hash + f64::from(byte)).sqrt() * 1e3).fract());
            let share = Real::from(&RBig::try_from(0.01 + 0.05 * hash).ok()?);
            let sample = atom.number();
            Some(if sample.is_zero() { share } else { sample.add(&sample.mul(&share)) }.into())
        };
        self.top.len() > 1
            && self.top.powers().any(is_function)
            && self.top.sign().is_eq()
            && self.top.replaced(&nudged).is_none_or(|value| value.is_zero())
    }

    /// The fraction with one number for each coefficient that is inexact or untidy. None if it is so already.
    fn with_numerical_coefficients(&self) -> Option<Self> {
        if self.top.len().max(self.bottom.len()) < TIDY_TERMS && !self.has_numerical_atom() {
            return None;
        }
        let [top, bottom] = [&self.top, &self.bottom].map(|poly| poly.grouped(Atom::has_symbols));
        let is_loose = |coefficient: &Poly| match coefficient.as_term() {
            Some((Monomial(atoms), number)) if atoms.iter().any(|(atom, _)| atom.kind().is_numeric()) => {
                !(matches!(atoms[..], [(_, 1)]) && (number.is_one() || *number == RBig::NEG_ONE))
            }
            _ => coefficient.len() >= TIDY_TERMS || coefficient.holds(&Kind::is_numeric),
        };
        let has_numerical_lead = bottom.values().next_back()?.holds(&Kind::is_numeric);
        if !has_numerical_lead && !top.values().chain(bottom.values()).any(is_loose) {
            return None;
        }
        let [top, bottom] = [top, bottom].map(|groups| {
            let values = groups.into_iter().map(|(symbols, coefficient)| (symbols, Value::from(coefficient)));
            values.filter(|(_, value)| !value.is_zero()).collect::<BTreeMap<_, _>>()
        });
        let divisor =
            bottom.values().next_back().filter(|lead| !lead.is_exact()).map_or(Value::ONE, Value::clone);
        let (top, bottom) = (joined(&top, &divisor)?, joined(&bottom, &divisor)?);
        let common = top.common_monomial().gcd(&bottom.common_monomial());
        Some(Self::with_primitive_bottom(top.without(&common), bottom.without(&common)))
            .filter(|new| new != self)
    }
}

/// The sum of the monomials, each times its coefficient over the divisor.
fn joined(coefficients: &BTreeMap<Monomial, Value>, divisor: &Value) -> Option<Poly> {
    let mut terms = Vec::new();
    for (symbols, coefficient) in coefficients {
        let value = if coefficient == divisor { Value::ONE } else { coefficient / divisor };
        let (size, sign) = (value.abs(), RBig::from(value.sign() as i8));
        terms.extend(size.fraction()?.top.terms().map(|(own, number)| (own.mul(symbols), number * &sign)));
    }
    Some(terms.into_iter().collect())
}
