//! Powers, roots, exponentials and logarithms.

use dashu_base::UnsignedAbs;
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::atom::{Atom, Kind};
use super::factor::{factor, factor_whole};
use super::fraction::lowest_terms;
use super::poly::Poly;
use super::{Undefined, Value};

/// Roots of a higher index, such as that of x^0.1234, are kept as general powers.
const MAX_ROOT_INDEX: u32 = 64;
/// Up to this multiple, b^(kn) is (bⁿ)ᵏ.
const MAX_MULTIPLE: u64 = 64;

impl Value {
    pub fn powi(&self, exponent: i64) -> Self {
        let base = if exponent < 0 { self.inverse() } else { self.clone() };
        let exponent = exponent.unsigned_abs();
        let Some(highest) = exponent.checked_ilog2() else { return Self::ONE };
        (0..highest).rev().fold(base.clone(), |power, bit| {
            let square = &power * &power;
            if exponent >> bit & 1 == 1 { square * &base } else { square }
        })
    }

    pub fn sqrt(&self) -> Self {
        self.pow(&Self::ratio(1, 2))
    }

    pub fn exp(&self) -> Self {
        Self::from(Atom::e()).pow(self)
    }

    pub fn pow(&self, exponent: &Self) -> Self {
        if let Some(reason) = self.undefined().or(exponent.undefined()) {
            return reason.into();
        }
        if let Some(whole) = exponent.as_whole() {
            return self.powi(whole);
        }
        if self.is_zero() {
            return if exponent.is_positive() { Self::ZERO } else { Undefined::DivisionByZero.into() };
        }
        if self.is_negative() {
            // Only an odd root of a negative number is real.
            return match exponent.as_rational() {
                Some(ratio) if ratio.denominator() % 2u8 == 1 => {
                    (-self).pow(exponent) * if ratio.numerator() % 2 == 0 { 1 } else { -1 }
                }
                _ => Undefined::NotReal.into(),
            };
        }
        self.positive_factors()
            .into_iter()
            .map(|(base, power)| base.simple_power(&(exponent * power)))
            .product()
    }

    pub fn ln(&self) -> Self {
        if !self.is_positive() {
            return self.undefined().unwrap_or(Undefined::NotReal).into();
        }
        let logarithm = |factor: Self| match factor.as_atom().map(Atom::kind) {
            Some(Kind::E) => Self::ONE,
            Some(Kind::Power { base, exponent }) => exponent * base.ln(),
            Some(Kind::Root { radicand, index }) => Self::from(radicand.clone()).ln() / i64::from(*index),
            _ => factor.applied(Kind::Ln, |number| number.ln()),
        };
        self.positive_factors().into_iter().map(|(factor, power)| logarithm(factor) * power).sum()
    }

    /// A positive value as a product of powers of positive factors: primes, atoms and sums.
    fn positive_factors(&self) -> Vec<(Self, i64)> {
        let Some(fraction) = self.fraction() else { return Vec::new() };
        let mut factors = Vec::new();
        for (poly, sign) in [(&fraction.top, 1), (&fraction.bottom, -1)] {
            let mut rest = poly.clone();
            for cosine in cosines_squared_in(&mut rest) {
                factors.push((cosine.abs(), 2 * sign));
            }
            let factored = factor(&rest);
            let primes = |whole: &UBig, sign: i64| {
                let primes = factor_whole(whole).into_iter();
                primes.map(move |(prime, power)| (Self::from(RBig::from(prime)), sign * i64::from(power)))
            };
            factors.extend(primes(&factored.coefficient.numerator().unsigned_abs(), sign));
            factors.extend(primes(factored.coefficient.denominator(), -sign));
            let rest = factored.factors.into_iter();
            factors.extend(rest.map(|(poly, power)| (Self::from(poly).abs(), sign * i64::from(power))));
        }
        factors
    }

    /// A power of a positive base that has no factors.
    fn simple_power(&self, exponent: &Self) -> Self {
        match self.as_atom().map(Atom::kind) {
            Some(Kind::Root { radicand, index }) => {
                return Self::from(radicand.clone()).pow(&(exponent / i64::from(*index)));
            }
            Some(Kind::Power { base, exponent: inner }) => return base.pow(&(inner * exponent)),
            _ => {}
        }
        let Some(fraction) = exponent.fraction() else { return exponent.clone() };
        if fraction.bottom.len() > 1 {
            return self.opaque_power(exponent);
        }
        // b^(2n + 1) is (bⁿ)² b, so that like powers meet.
        let power = |(monomial, coefficient): (&_, &RBig)| {
            let term = lowest_terms(
                Poly::term(Clone::clone(monomial), coefficient.clone()),
                fraction.bottom.clone(),
            );
            let Ok(times) = i64::try_from(coefficient.numerator()) else { return self.opaque_power(&term) };
            match u32::try_from(coefficient.denominator()) {
                _ if times.unsigned_abs() > MAX_MULTIPLE => self.opaque_power(&term),
                Ok(index @ ..=MAX_ROOT_INDEX) if term.as_rational().is_some() => self.root(index).powi(times),
                _ => self.opaque_power(&(term / times)).powi(times),
            }
        };
        fraction.top.terms().map(power).product()
    }

    fn root(&self, index: u32) -> Self {
        if let Some(root) = (index == 2).then(|| self.denested()).flatten() {
            return root;
        }
        match (self.fraction(), self.number()) {
            _ if index == 1 => self.clone(),
            (Some(fraction), Some(number)) if number.sign().is_ge() => {
                Self::opaque(Kind::Root { radicand: fraction.top.clone(), index }, number.root(index))
            }
            _ => Undefined::NotReal.into(),
        }
    }

    /// √(p ± √q) = √((p + s)/2) ± √((p − s)/2) with s = √(p² − q), where that leaves no root of a sum.
    fn denested(&self) -> Option<Self> {
        let top = &self.as_fraction()?.top;
        let surds = Vec::from_iter(top.atoms().into_iter().filter(|atom| atom.is_surd()));
        let surd = surds.first().filter(|_| surds.len() <= 2 && top.len() <= 12)?;
        let p = Self::from(top.coefficients(surd).swap_remove(0));
        let other = self - &p;
        let is_new = |atom: &Atom| matches!(atom.kind(), Kind::Root { .. }) && top.degree(atom) == 0;
        let root_without = |radicand: Self, is_barred: &dyn Fn(&Atom) -> bool| {
            let root = Some(radicand.sqrt()).filter(Self::is_exact)?;
            let has_barred = root.fraction()?.powers().any(|(atom, _)| is_barred(atom));
            (!has_barred).then_some(root)
        };
        let s = root_without(&p * &p - &other * &other, &|atom| is_new(atom) || atom == *surd)?;
        let half = |twice: Self| root_without(twice / 2, &|atom| is_new(atom) && !atom.is_surd());
        Some(half(&p + &s)? + half(&p - &s)? * other.sign() as i64)
    }

    fn opaque_power(&self, exponent: &Self) -> Self {
        if let (Some(Kind::E), Some(Kind::Ln(inner))) =
            (self.as_atom().map(Atom::kind), exponent.as_atom().map(Atom::kind))
        {
            return inner.clone();
        }
        let Some((base, times)) = self.number().filter(|base| base.sign().is_gt()).zip(exponent.number())
        else {
            return Undefined::NotReal.into();
        };
        let logarithm = base.ln().mul(&times);
        if !logarithm.is_zero() && logarithm.magnitude() > 14 {
            return Undefined::TooLarge.into();
        }
        Self::opaque(Kind::Power { base: self.clone(), exponent: exponent.clone() }, logarithm.exp())
    }
}

/// Divides out each factor 1 − sin² u, and gives cos u for it.
fn cosines_squared_in(poly: &mut Poly) -> Vec<Value> {
    let mut cosines = Vec::new();
    for sine in Vec::from_iter(poly.atoms().into_iter().cloned()) {
        let Kind::Sin(angle) = sine.kind() else { continue };
        while let Some(quotient) = poly.div(&Poly::one().sub(&Poly::power(&sine, 2))) {
            *poly = quotient;
            cosines.push(angle.cos());
        }
    }
    cosines
}
