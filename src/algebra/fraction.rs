//! Ratios of polynomials, kept in lowest terms.

use dashu_base::BitTest;
use dashu_ratio::RBig;

use super::atom::{Atom, Kind};
use super::factor::gcd;
use super::poly::Poly;
use super::real::Real;
use super::value::{MAX_BITS, Repr, Undefined, Value};

/// A number with more terms than this has no tidy exact form, and becomes a numerical value.
const MAX_CONSTANT_TERMS: usize = 24;
/// A value in symbols with more terms, or a higher power, than this is refused.
const MAX_TERMS: usize = 1_500;
const MAX_DEGREE: u32 = 512;
const MAX_TERM_PRODUCTS: usize = 60_000;

/// The denominator is primitive and shares no factor with the numerator.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fraction {
    pub top: Poly,
    pub bottom: Poly,
}

impl Fraction {
    pub fn whole(top: Poly) -> Self {
        Self { top, bottom: Poly::one() }
    }

    pub fn add(&self, other: &Self) -> Value {
        if self.bottom == other.bottom {
            return lowest_terms(self.top.add(&other.top), self.bottom.clone());
        }
        if self.is_too_large_with(other) {
            return Undefined::TooLarge.into();
        }
        let (mine, theirs) = cancelled(&self.bottom, &other.bottom);
        lowest_terms(self.top.mul(&theirs).add(&other.top.mul(&mine)), self.bottom.mul(&theirs))
    }

    pub fn mul(&self, other: &Self) -> Value {
        if self.is_too_large_with(other) {
            return Undefined::TooLarge.into();
        }
        // Cancelling crosswise first keeps the products small.
        let (a, d) = cancelled(&self.top, &other.bottom);
        let (c, b) = cancelled(&other.top, &self.bottom);
        lowest_terms(a.mul(&c), b.mul(&d))
    }

    pub fn inverse(&self) -> Value {
        lowest_terms(self.bottom.clone(), self.top.clone())
    }

    pub fn holds(&self, test: &dyn Fn(&Kind) -> bool) -> bool {
        self.top.holds(test) || self.bottom.holds(test)
    }

    /// None where the denominator vanishes at the samples.
    pub fn number(&self) -> Option<Real> {
        if self.bottom == Poly::one() {
            Some(self.top.number())
        } else {
            self.top.number().div(&self.bottom.number())
        }
    }

    fn len(&self) -> usize {
        self.top.len() + self.bottom.len()
    }

    fn is_too_large_with(&self, other: &Self) -> bool {
        self.len() * other.len() > MAX_TERM_PRODUCTS
    }

    fn is_past_the_limits(&self) -> bool {
        let mut terms = self.top.terms().chain(self.bottom.terms());
        self.len() > MAX_TERMS
            || terms.any(|(monomial, coefficient)| {
                coefficient.numerator().bit_len().max(coefficient.denominator().bit_len()) > MAX_BITS
                    || monomial.0.iter().any(|&(_, power)| power > MAX_DEGREE)
            })
    }
}

fn cancelled(a: &Poly, b: &Poly) -> (Poly, Poly) {
    let common = if a.is_constant() || b.is_constant() { Poly::one() } else { gcd(a, b) };
    let quotients = if common.is_constant() { None } else { a.div(&common).zip(b.div(&common)) };
    quotients.unwrap_or_else(|| (a.clone(), b.clone()))
}

/// `top / bottom` in its normal form.
pub fn lowest_terms(top: Poly, bottom: Poly) -> Value {
    let (top, bottom) = rationalised(reduced(top), reduced(bottom));
    if bottom.is_zero() {
        return Undefined::DivisionByZero.into();
    }
    let (top, bottom) = cancelled(&top, &bottom);
    let content = bottom.content();
    let fraction = if content.is_one() {
        Fraction { top, bottom }
    } else {
        Fraction { top: top.scaled(&(RBig::ONE / content)), bottom: bottom.primitive() }
    };
    if fraction.top.is_zero() || fraction.top.is_constant() && fraction.bottom.is_constant() {
        return fraction.top.coefficient(&Default::default()).into();
    }
    // π is transcendental, but other atoms may hide relations that only their digits show.
    if !fraction.holds(&Kind::is_symbol) && fraction.holds(&|kind| *kind != Kind::Pi) {
        let Some(number) = fraction.number() else { return Undefined::DivisionByZero.into() };
        let untidy =
            fraction.len() > MAX_CONSTANT_TERMS || fraction.holds(&|kind| matches!(kind, Kind::Numeric(_)));
        if number.is_zero() || untidy {
            return number.into();
        }
    }
    if fraction.is_past_the_limits() {
        Undefined::TooLarge.into()
    } else {
        Value(Repr::Fraction(fraction.into()))
    }
}

/// Uses (ⁿ√p)ⁿ = p and cos² = 1 − sin².
fn reduced(mut poly: Poly) -> Poly {
    while let Some((atom, period, replacement)) = relation(&poly) {
        let (mut sum, mut multiple) = (Poly::default(), Poly::one());
        for (power, coefficient) in (0..).zip(poly.coefficients(&atom)) {
            if power > 0 && power % period == 0 {
                multiple = multiple.mul(&replacement);
            }
            sum = sum.add(&coefficient.mul(&multiple).mul(&Poly::power(&atom, power % period)));
        }
        poly = sum;
    }
    poly
}

/// A power of an atom that occurs in the polynomial, and what that power equals.
fn relation(poly: &Poly) -> Option<(Atom, u32, Poly)> {
    poly.atoms().into_iter().find_map(|atom| match atom.kind() {
        Kind::Root { radicand, index } if poly.degree(atom) >= *index => {
            Some((atom.clone(), *index, radicand.clone()))
        }
        Kind::Cos(angle) if poly.degree(atom) >= 2 => {
            let sine = Atom::new(Kind::Sin(angle.clone()), angle.number()?.sin());
            Some((atom.clone(), 2, Poly::one().sub(&Poly::power(&sine, 2))))
        }
        _ => None,
    })
}

/// Clears square roots of numbers from the denominator, where that leaves a single term.
fn rationalised(mut top: Poly, mut bottom: Poly) -> (Poly, Poly) {
    let is_surd =
        |atom: &&Atom| matches!(atom.kind(), Kind::Root { radicand, index: 2 } if radicand.is_constant());
    loop {
        let common = bottom.common_monomial();
        let multiplier = if let Some(surd) = common.0.iter().map(|(atom, _)| atom).find(is_surd) {
            Poly::power(surd, 1)
        } else {
            let rest = bottom.terms().map(|(monomial, _)| monomial.div(&common).unwrap_or_default());
            let varying: Vec<_> = rest.flat_map(|monomial| monomial.0).collect();
            let [(surd, _)] = varying.as_slice() else { return (top, bottom) };
            if !is_surd(&surd) {
                return (top, bottom);
            }
            // The conjugate of p + q√n.
            let free = bottom.coefficients(surd).swap_remove(0);
            free.add(&free).sub(&bottom)
        };
        (top, bottom) = (reduced(top.mul(&multiplier)), reduced(bottom.mul(&multiplier)));
    }
}
