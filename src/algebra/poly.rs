//! Polynomials in many atoms, with rational coefficients.
//!
//! The atoms are independent here: that √2 · √2 = 2 is the business of [`super::fraction`].

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use dashu_base::{Gcd, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::Value;
use super::atom::{Atom, Kind};
use super::real::Real;

/// A product of powers of atoms, sorted by atom.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Monomial(pub Vec<(Atom, u32)>);

impl Monomial {
    pub fn degree(&self, atom: &Atom) -> u32 {
        self.0.iter().find(|(own, _)| own == atom).map_or(0, |&(_, power)| power)
    }

    pub fn mul(&self, other: &Self) -> Self {
        let mut powers = self.0.clone();
        for (atom, power) in &other.0 {
            match powers.binary_search_by(|(own, _)| own.cmp(atom)) {
                Ok(index) => powers[index].1 += power,
                Err(index) => powers.insert(index, (atom.clone(), *power)),
            }
        }
        Self(powers)
    }

    pub fn div(&self, other: &Self) -> Option<Self> {
        let divides = other.0.iter().all(|(atom, power)| self.degree(atom) >= *power);
        divides.then(|| self.map(|atom, power| power - other.degree(atom)))
    }

    pub fn gcd(&self, other: &Self) -> Self {
        self.map(|atom, power| power.min(other.degree(atom)))
    }

    /// The same atoms with other powers.
    pub fn map(&self, change: impl Fn(&Atom, u32) -> u32) -> Self {
        let powers = self.0.iter().map(|(atom, power)| (atom.clone(), change(atom, *power)));
        Self(powers.filter(|&(_, power)| power > 0).collect())
    }
}

/// Lexicographic order, which multiplication keeps.
impl Ord for Monomial {
    fn cmp(&self, other: &Self) -> Ordering {
        let mut steps = self.0.iter().zip(&other.0).map(|((a, m), (b, n))| b.cmp(a).then(m.cmp(n)));
        steps.find(|order| order.is_ne()).unwrap_or(self.0.len().cmp(&other.0.len()))
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Poly(BTreeMap<Monomial, RBig>);

impl Poly {
    pub fn term(monomial: Monomial, coefficient: RBig) -> Self {
        [(monomial, coefficient)].into_iter().collect()
    }

    pub fn constant(value: RBig) -> Self {
        Self::term(Monomial::default(), value)
    }

    pub fn one() -> Self {
        Self::constant(RBig::ONE)
    }

    pub fn power(atom: &Atom, power: u32) -> Self {
        Self::term(Monomial(vec![(atom.clone(), 1)]).map(|_, _| power), RBig::ONE)
    }

    /// From the leading term down.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&Monomial, &RBig)> {
        self.0.iter().rev()
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn as_term(&self) -> Option<(&Monomial, &RBig)> {
        self.terms().next().filter(|_| self.len() == 1)
    }

    pub fn is_constant(&self) -> bool {
        self.0.keys().all(|monomial| monomial.0.is_empty())
    }

    pub fn coefficient(&self, monomial: &Monomial) -> RBig {
        self.0.get(monomial).cloned().unwrap_or_default()
    }

    pub fn atoms(&self) -> BTreeSet<&Atom> {
        self.0.keys().flat_map(|monomial| &monomial.0).map(|(atom, _)| atom).collect()
    }

    pub fn holds(&self, test: &dyn Fn(&Kind) -> bool) -> bool {
        self.0.keys().flat_map(|monomial| &monomial.0).any(|(atom, _)| atom.holds(test))
    }

    pub fn degree(&self, atom: &Atom) -> u32 {
        self.0.keys().map(|monomial| monomial.degree(atom)).max().unwrap_or(0)
    }

    /// The coefficients of 1, `atom`, `atom`², and so on.
    pub fn coefficients(&self, atom: &Atom) -> Vec<Self> {
        let mut coefficients = vec![Self::default(); self.degree(atom) as usize + 1];
        for (monomial, coefficient) in self.terms() {
            let rest = monomial.map(|own, power| if own == atom { 0 } else { power });
            coefficients[monomial.degree(atom) as usize].add_term(rest, coefficient.clone());
        }
        coefficients
    }

    fn add_term(&mut self, monomial: Monomial, coefficient: RBig) {
        let sum = self.0.remove(&monomial).unwrap_or_default() + coefficient;
        if !sum.is_zero() {
            self.0.insert(monomial, sum);
        }
    }

    pub fn add(&self, other: &Self) -> Self {
        self.terms().chain(other.terms()).map(|(m, c)| (m.clone(), c.clone())).collect()
    }

    pub fn sub(&self, other: &Self) -> Self {
        self.add(&other.scaled(&RBig::NEG_ONE))
    }

    pub fn scaled(&self, factor: &RBig) -> Self {
        self.terms().map(|(monomial, coefficient)| (monomial.clone(), coefficient * factor)).collect()
    }

    pub fn mul(&self, other: &Self) -> Self {
        self.terms().flat_map(|(m, c)| other.terms().map(move |(n, d)| (m.mul(n), c * d))).collect()
    }

    /// The quotient, if the division leaves no remainder.
    pub fn div(&self, divisor: &Self) -> Option<Self> {
        let (lead, lead_coefficient) = divisor.terms().next()?;
        let (mut rest, mut quotient) = (self.clone(), Self::default());
        while let Some((monomial, coefficient)) = rest.0.last_key_value() {
            let (monomial, coefficient) = (monomial.div(lead)?, coefficient / lead_coefficient);
            for (other, factor) in divisor.terms() {
                rest.add_term(other.mul(&monomial), -(factor * &coefficient));
            }
            quotient.add_term(monomial, coefficient);
        }
        Some(quotient)
    }

    pub fn derivative(&self, atom: &Atom) -> Self {
        let lowered = |monomial: &Monomial| monomial.map(|own, power| power - u32::from(own == atom));
        self.terms().map(|(m, c)| (lowered(m), c * RBig::from(m.degree(atom)))).collect()
    }

    /// The number that leaves coprime whole coefficients, the leading one positive.
    pub fn content(&self) -> RBig {
        let (mut top, mut bottom) = (UBig::ZERO, UBig::ONE);
        for coefficient in self.0.values() {
            top = top.gcd(coefficient.numerator().unsigned_abs());
            bottom = &bottom / (&bottom).gcd(coefficient.denominator()) * coefficient.denominator();
        }
        let sign = self.terms().next().map_or(Sign::Positive, |(_, lead)| lead.sign());
        if top.is_zero() { RBig::ONE } else { RBig::from_parts(IBig::from_parts(sign, top), bottom) }
    }

    pub fn primitive(&self) -> Self {
        self.scaled(&(RBig::ONE / self.content()))
    }

    /// The greatest monomial that divides every term.
    pub fn common_monomial(&self) -> Monomial {
        self.0.keys().cloned().reduce(|common, monomial| common.gcd(&monomial)).unwrap_or_default()
    }

    pub fn number(&self) -> Real {
        self.terms().fold(Real::from(&RBig::ZERO), |sum, (monomial, coefficient)| {
            let powers = monomial.0.iter().map(|(atom, power)| atom.number().powi(*power));
            sum.add(&powers.fold(Real::from(coefficient), |product, power| product.mul(&power)))
        })
    }

    pub fn substituted(&self, value_of: &dyn Fn(&str) -> Option<Value>) -> Value {
        let values: BTreeMap<_, _> =
            self.atoms().into_iter().map(|atom| (atom, atom.substituted(value_of))).collect();
        let term = |(monomial, coefficient): (&Monomial, &RBig)| {
            let powers = monomial.0.iter().map(|(atom, power)| values[atom].powi((*power).into()));
            powers.product::<Value>() * Value::from(coefficient.clone())
        };
        self.terms().map(term).sum()
    }
}

impl FromIterator<(Monomial, RBig)> for Poly {
    fn from_iter<I: IntoIterator<Item = (Monomial, RBig)>>(terms: I) -> Self {
        let mut poly = Self::default();
        for (monomial, coefficient) in terms {
            poly.add_term(monomial, coefficient);
        }
        poly
    }
}
