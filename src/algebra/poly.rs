//! Polynomials in many atoms, with rational coefficients.
//!
//! The atoms are independent here: that √2 · √2 = 2 is the business of [`super::relation`].

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use dashu_base::{BitTest, Gcd, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::Value;
use super::atom::{Atom, Kind};
pub use super::monomial::Monomial;
use super::real::Real;

/// A product or a division that takes more multiplications of short coefficients is given up.
pub const MAX_WORK: usize = 60_000;
/// The most bits of π that go into a value whose terms nearly cancel.
const MAX_BITS_OF_PI: usize = 4_096;

/// Terms in rising order, none of them zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Poly(Vec<(Monomial, RBig)>);

impl Poly {
    pub fn term(monomial: Monomial, coefficient: RBig) -> Self {
        if coefficient.is_zero() { Self::default() } else { Self(vec![(monomial, coefficient)]) }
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
        self.0.iter().rev().map(|(monomial, coefficient)| (monomial, coefficient))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_one(&self) -> bool {
        matches!(&self.0[..], [(monomial, coefficient)] if monomial.0.is_empty() && coefficient.is_one())
    }

    pub fn as_term(&self) -> Option<(&Monomial, &RBig)> {
        self.terms().next().filter(|_| self.len() == 1)
    }

    pub fn is_constant(&self) -> bool {
        self.0.last().is_none_or(|(lead, _)| lead.0.is_empty())
    }

    pub fn coefficient(&self, monomial: &Monomial) -> RBig {
        self.0
            .binary_search_by(|(own, _)| own.cmp(monomial))
            .map_or(RBig::ZERO, |index| self.0[index].1.clone())
    }

    /// Each atom of each term, with its power there.
    pub fn powers(&self) -> impl Iterator<Item = (&Atom, u32)> {
        self.0.iter().flat_map(|(monomial, _)| &monomial.0).map(|(atom, power)| (atom, *power))
    }

    pub fn atoms(&self) -> BTreeSet<&Atom> {
        self.powers().map(|(atom, _)| atom).collect()
    }

    pub fn holds(&self, test: &dyn Fn(&Kind) -> bool) -> bool {
        self.powers().any(|(atom, _)| atom.holds(test))
    }

    pub fn has_symbols(&self) -> bool {
        self.powers().any(|(atom, _)| atom.has_symbols())
    }

    /// The number of terms, with all that is nested within their atoms.
    pub fn bulk(&self) -> usize {
        self.len() + self.powers().map(|(atom, _)| atom.bulk()).sum::<usize>()
    }

    /// The length of the longest numerator or denominator.
    pub fn bits(&self) -> usize {
        self.0.iter().map(|(_, coefficient)| bits(coefficient)).max().unwrap_or(0)
    }

    /// The number of terms, with a long or a numerical coefficient counted as several.
    pub fn weight(&self) -> usize {
        let numerical = self.powers().filter(|(atom, _)| atom.kind().is_numeric()).count();
        self.0.iter().map(|(_, coefficient)| weight(coefficient)).sum::<usize>() + 3 * numerical
    }

    pub fn degree(&self, atom: &Atom) -> u32 {
        self.0.iter().map(|(monomial, _)| monomial.degree(atom)).max().unwrap_or(0)
    }

    /// The coefficients of 1, `atom`, `atom`², and so on.
    pub fn coefficients(&self, atom: &Atom) -> Vec<Self> {
        let mut coefficients = vec![Self::default(); self.degree(atom) as usize + 1];
        for (monomial, coefficient) in &self.0 {
            let rest = monomial.map(|own, power| if own == atom { 0 } else { power });
            coefficients[monomial.degree(atom) as usize].0.push((rest, coefficient.clone()));
        }
        coefficients
    }

    pub fn add(&self, other: &Self) -> Self {
        self.0.iter().chain(&other.0).cloned().collect()
    }

    pub fn sub(&self, other: &Self) -> Self {
        self.0.iter().cloned().chain(other.0.iter().map(|(m, c)| (m.clone(), -c))).collect()
    }

    pub fn scaled(&self, factor: &RBig) -> Self {
        let terms = self.0.iter().map(|(monomial, coefficient)| (monomial.clone(), coefficient * factor));
        if factor.is_zero() { Self::default() } else { Self(terms.collect()) }
    }

    /// None if the product is too much work.
    pub fn mul(&self, other: &Self) -> Option<Self> {
        if other.is_one() {
            return Some(self.clone());
        }
        let terms = self.0.iter().flat_map(|(m, c)| other.0.iter().map(move |(n, d)| (m.mul(n), c * d)));
        (self.weight() * other.weight() <= MAX_WORK).then(|| terms.collect())
    }

    /// The quotient, if the division leaves no remainder and is not too much work.
    pub fn div(&self, divisor: &Self) -> Option<Self> {
        let ((lead, lead_coefficient), lower) = divisor.0.split_last()?;
        if let Some((last, _)) = self.0.first() {
            last.div(&divisor.0[0].0)?;
        }
        let mut rest: BTreeMap<_, _> = self.0.iter().cloned().collect();
        let (mut quotient, mut allowance) = (Vec::new(), MAX_WORK / divisor.weight());
        while let Some((monomial, coefficient)) = rest.pop_last() {
            if coefficient.is_zero() {
                continue;
            }
            let (monomial, coefficient) = (monomial.div(lead)?, coefficient / lead_coefficient);
            allowance = allowance.checked_sub(weight(&coefficient))?;
            for (other, factor) in lower {
                *rest.entry(other.mul(&monomial)).or_default() -= factor * &coefficient;
            }
            quotient.push((monomial, coefficient));
        }
        quotient.reverse();
        Some(Self(quotient))
    }

    /// The monomial must divide every term.
    pub fn without(&self, common: &Monomial) -> Self {
        Self(
            self.0
                .iter()
                .map(|(m, c)| (m.map(|atom, power| power - common.degree(atom)), c.clone()))
                .collect(),
        )
    }

    pub fn derivative(&self, atom: &Atom) -> Self {
        let lowered = |monomial: &Monomial| monomial.map(|own, power| power - u32::from(own == atom));
        self.terms()
            .filter(|(m, _)| m.degree(atom) > 0)
            .map(|(m, c)| (lowered(m), c * RBig::from(m.degree(atom))))
            .collect()
    }

    /// The number that leaves coprime whole coefficients, the leading one positive.
    pub fn content(&self) -> RBig {
        let (mut top, mut bottom) = (UBig::ZERO, UBig::ONE);
        for (_, coefficient) in &self.0 {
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
        let Some(((first, _), rest)) = self.0.split_first() else { return Monomial::default() };
        first.map(|atom, power| {
            rest.iter().fold(power, |least, (monomial, _)| least.min(monomial.degree(atom)))
        })
    }

    /// The value at the samples to five digits, quickly. None if the terms cancel or leave the range of `f64`.
    pub fn estimate(&self) -> Option<f64> {
        let (mut sum, mut size) = (0.0, 0.0);
        for (monomial, coefficient) in &self.0 {
            let powers = monomial.0.iter().map(|(atom, power)| atom.estimate().powi(*power as i32));
            let term =
                Some(coefficient.to_f64_fast() * powers.product::<f64>()).filter(|term| term.is_normal())?;
            (sum, size) = (sum + term, size + term.abs());
        }
        (sum.abs() > 1e-6 * size).then_some(sum)
    }

    /// How the value at the samples stands to zero.
    pub fn sign(&self) -> Ordering {
        self.estimate().map_or_else(|| self.number().sign(), |estimate| estimate.total_cmp(&0.0))
    }

    /// The value at the samples.
    pub fn number(&self) -> Real {
        let sum = self.terms().fold(Real::from(&RBig::ZERO), |sum, (monomial, coefficient)| {
            let powers = monomial.0.iter().map(|(atom, power)| atom.number().powi(*power));
            sum.add(&powers.fold(Real::from(coefficient), |product, power| product.mul(&power)))
        });
        let has_cancelled = sum.is_zero() || sum.figures() < 30;
        has_cancelled.then(|| self.with_long_pi()).flatten().map_or(sum, |ratio| Real::from(&ratio))
    }

    /// The value of a polynomial in π alone, with more digits of π than its coefficients can cancel.
    pub fn with_long_pi(&self) -> Option<RBig> {
        let bits = (256 + 2 * self.len() * self.bits()).min(MAX_BITS_OF_PI);
        if self.powers().any(|(atom, power)| *atom.kind() != Kind::Pi || power > 16) {
            return None;
        }
        let pi = Real::long_pi(bits);
        let coefficients = self.coefficients(&Atom::pi()).into_iter().rev();
        Some(coefficients.fold(RBig::ZERO, |sum, next| sum * &pi + next.coefficient(&Monomial::default())))
    }

    /// The polynomial with values in place of some atoms. None if nothing is replaced.
    pub fn replaced(&self, value_of: &dyn Fn(&Atom) -> Option<Value>) -> Option<Value> {
        let values: BTreeMap<_, _> =
            self.atoms().into_iter().filter_map(|atom| Some((atom, atom.replaced(value_of)?))).collect();
        let term = |(changing, rest): (Monomial, Self)| {
            let powers = changing.0.iter().map(|(atom, power)| values[atom].powi((*power).into()));
            powers.product::<Value>() * Value::from(rest)
        };
        (!values.is_empty())
            .then(|| self.grouped(|atom| values.contains_key(atom)).into_iter().map(term).sum())
    }

    /// Each product of the chosen atoms, with its coefficient in the others.
    pub fn grouped(&self, is_chosen: impl Fn(&Atom) -> bool) -> BTreeMap<Monomial, Self> {
        let mut groups = BTreeMap::<_, Self>::new();
        for (monomial, coefficient) in &self.0 {
            let (chosen, rest) = monomial.0.iter().cloned().partition(|(atom, _)| is_chosen(atom));
            groups.entry(Monomial(chosen)).or_default().0.push((Monomial(rest), coefficient.clone()));
        }
        groups
    }
}

impl FromIterator<(Monomial, RBig)> for Poly {
    fn from_iter<I: IntoIterator<Item = (Monomial, RBig)>>(terms: I) -> Self {
        let mut terms = Vec::from_iter(terms);
        terms.sort_by(|a, b| a.0.cmp(&b.0));
        terms.dedup_by(|next, kept| {
            let is_like = next.0 == kept.0;
            if is_like {
                kept.1 += &next.1;
            }
            is_like
        });
        terms.retain(|(_, coefficient)| !coefficient.is_zero());
        Self(terms)
    }
}

/// The length of the longer of numerator and denominator.
pub fn bits(ratio: &RBig) -> usize {
    ratio.numerator().bit_len().max(ratio.denominator().bit_len())
}

fn weight(coefficient: &RBig) -> usize {
    1 + bits(coefficient) / 128
}
