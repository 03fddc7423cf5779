//! The value type and its arithmetic.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::sync::Arc;
use std::{cell, fmt, iter, ops};

use dashu_base::{BitTest, Sign};
use dashu_ratio::RBig;

use super::atom::{Atom, Kind};
use super::fraction::{Fraction, lowest_terms};
use super::poly::{Poly, bits};
use super::real::Real;
use crate::number::Decimal;

/// The bits of 10,000 decimal digits.
pub(super) const MAX_BITS: usize = 33_220;
/// Past so many bits a fraction is no longer tidy, as in a sum over hundreds of different denominators.
pub(super) const TIDY_BITS: usize = 2_048;
/// How much may be nested in a function: of numbers, before it turns numerical; of symbols, at all.
const TIDY_BULK: usize = 400;
const MAX_BULK: usize = 10_000;

/// A real number or an expression in symbols: exact where it can be, and numerical where it cannot.
///
/// Arithmetic never fails. Like NaN, an [`Undefined`] value spreads to whatever is made from it.
/// Equality and order compare the normal form; [`Value::compare`] compares sizes.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Value(pub(super) Repr);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Repr {
    Rational(RBig),
    Fraction(Arc<Fraction>),
    Numeric(Real),
    Undefined(Undefined),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Undefined {
    DivisionByZero,
    /// Such as the square root of −1.
    NotReal,
    TooLarge,
}

impl fmt::Display for Undefined {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::DivisionByZero => "divides by zero",
            Self::NotReal => "has no real value",
            Self::TooLarge => "grows past the limit of 10,000 digits, or of 1,500 terms in symbols",
        })
    }
}

impl Value {
    pub const ZERO: Self = Self(Repr::Rational(RBig::ZERO));
    pub const ONE: Self = Self(Repr::Rational(RBig::ONE));

    pub fn ratio(numerator: i64, denominator: i64) -> Self {
        Self::from(numerator) / denominator
    }

    pub fn pi() -> Self {
        Atom::pi().into()
    }

    /// One degree, in radians.
    pub fn degree() -> Self {
        Self::pi() / 180
    }

    /// A letter. The sample stands in for it wherever a size or a sign is needed.
    pub fn symbol(name: &str, sample: &Self) -> Self {
        let number = sample.number().unwrap_or_else(|| Real::from(&RBig::ONE));
        Atom::new(Kind::Symbol(name.into()), number).into()
    }

    /// The outcome of numerical work in `f64`, good to about twelve digits.
    pub fn measured(number: f64) -> Self {
        RBig::try_from(number).map_or(Undefined::NotReal.into(), |ratio| Real::measured(&ratio, 42).into())
    }

    pub fn as_rational(&self) -> Option<&RBig> {
        if let Repr::Rational(ratio) = &self.0 { Some(ratio) } else { None }
    }

    pub fn as_whole(&self) -> Option<i64> {
        self.as_rational().filter(|ratio| ratio.is_int()).and_then(|ratio| ratio.numerator().try_into().ok())
    }

    /// The name, if the value is one symbol and nothing more.
    pub fn as_symbol(&self) -> Option<&str> {
        if let Kind::Symbol(name) = self.as_atom()?.kind() { Some(name) } else { None }
    }

    pub fn undefined(&self) -> Option<Undefined> {
        match &self.0 {
            Repr::Undefined(reason) => Some(*reason),
            Repr::Fraction(fraction) if !fraction.bottom.is_one() && fraction.bottom.sign().is_eq() => {
                Some(Undefined::DivisionByZero)
            }
            _ => None,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.as_rational().is_some_and(RBig::is_zero)
    }

    pub fn is_exact(&self) -> bool {
        !matches!(self.0, Repr::Numeric(_) | Repr::Undefined(_)) && !self.holds(&Kind::is_numeric)
    }

    /// The figures that a numerical value can vouch for, with two to spare.
    pub fn sure_figures(&self) -> Option<usize> {
        if let Repr::Numeric(number) = &self.0 { Some(number.figures().saturating_sub(2)) } else { None }
    }

    pub fn has_symbols(&self) -> bool {
        self.as_fraction().is_some_and(Fraction::has_symbols)
    }

    pub fn has_symbol(&self, name: &str) -> bool {
        self.holds(&|kind| kind.is_named(name))
    }

    pub fn symbols(&self) -> BTreeSet<Arc<str>> {
        let names = cell::RefCell::new(BTreeSet::new());
        self.holds(&|kind| {
            if let Kind::Symbol(name) = kind {
                names.borrow_mut().insert(name.clone());
            }
            false
        });
        names.into_inner()
    }

    pub(super) fn holds(&self, test: &dyn Fn(&Kind) -> bool) -> bool {
        self.as_fraction().is_some_and(|fraction| fraction.holds(test))
    }

    /// The number that the value stands for, with symbols at their samples.
    pub(super) fn number(&self) -> Option<Real> {
        match &self.0 {
            Repr::Rational(ratio) => Some(ratio.into()),
            Repr::Fraction(fraction) => fraction.number(),
            Repr::Numeric(number) => Some(number.clone()),
            Repr::Undefined(_) => None,
        }
    }

    /// For drawing and search. Symbols are at their samples, and an undefined value is NaN.
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Repr::Rational(ratio) => {
                match (i32::try_from(ratio.numerator()), u32::try_from(ratio.denominator())) {
                    (Ok(numerator), Ok(denominator)) => f64::from(numerator) / f64::from(denominator),
                    _ => ratio.to_f64().value(),
                }
            }
            _ => self.number().map_or(f64::NAN, |number| number.to_f64()),
        }
    }

    /// The value itself if it is rational, and otherwise all the digits that can be trusted.
    pub fn to_rational(&self) -> RBig {
        if let Repr::Rational(ratio) = &self.0 {
            return ratio.clone();
        }
        let Some(number) = self.number() else { return RBig::ZERO };
        let rounded = Decimal::significant(&number.to_rational(), number.figures());
        // Digits that end in zeros may be a tie. A value in π alone is never one, but lies on one side of it.
        let beside_tie =
            |fraction: &Fraction| Some(fraction.top.with_long_pi()? / fraction.bottom.with_long_pi()?);
        let may_be_tie = (&rounded.digits % 1_000_000_i32) == 0;
        self.as_fraction().filter(|_| may_be_tie).and_then(beside_tie).unwrap_or_else(|| rounded.value())
    }

    /// How the value stands to zero, with symbols at their samples.
    pub fn sign(&self) -> Ordering {
        match &self.0 {
            Repr::Rational(ratio) if ratio.is_zero() => Ordering::Equal,
            Repr::Rational(ratio) if ratio.sign() == Sign::Negative => Ordering::Less,
            Repr::Rational(_) => Ordering::Greater,
            Repr::Fraction(fraction) => (fraction.top.sign() as i8 * fraction.bottom.sign() as i8).cmp(&0),
            Repr::Numeric(number) => number.sign(),
            Repr::Undefined(_) => Ordering::Equal,
        }
    }

    pub fn is_positive(&self) -> bool {
        self.sign().is_gt()
    }

    pub fn is_negative(&self) -> bool {
        self.sign().is_lt()
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        (self - other).sign()
    }

    /// Whether the two are the same number, or the same for all values of their symbols near the samples.
    ///
    /// Unlike `==`, this sees through identities such as sin 40° = 2 sin 20° cos 20°.
    pub fn equals(&self, other: &Self) -> bool {
        self == other || (self - other).is_zero()
    }

    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The value with others in place of some of its symbols.
    pub fn substituted(&self, value_of: &dyn Fn(&str) -> Option<Self>) -> Self {
        let of_symbol =
            |atom: &Atom| if let Kind::Symbol(name) = atom.kind() { value_of(name) } else { None };
        self.replaced(&of_symbol).unwrap_or_else(|| self.clone())
    }

    /// None if no atom is replaced.
    pub(super) fn replaced(&self, value_of: &dyn Fn(&Atom) -> Option<Self>) -> Option<Self> {
        self.as_fraction()?.replaced(value_of)
    }

    /// The value with one symbol replaced.
    pub fn with(&self, name: &str, value: &Self) -> Self {
        self.substituted(&|other| (other == name).then(|| value.clone()))
    }

    pub fn numerator(&self) -> Self {
        self.fraction().map_or(self.clone(), |fraction| fraction.top.clone().into())
    }

    pub fn denominator(&self) -> Self {
        self.fraction().map_or(Self::ONE, |fraction| fraction.bottom.clone().into())
    }

    /// The coefficients of 1, x, x² and so on, if the value is a polynomial in the symbol x.
    pub fn coefficients(&self, x: &str) -> Option<Vec<Self>> {
        let fraction = self.fraction()?;
        let Some(atom) = fraction.top.atoms().into_iter().find(|atom| atom.kind().is_named(x)) else {
            return (!self.has_symbol(x)).then(|| vec![self.clone()]);
        };
        let over_bottom = |top| lowest_terms(top, fraction.bottom.clone());
        let coefficients: Vec<_> = fraction.top.coefficients(atom).into_iter().map(over_bottom).collect();
        coefficients.iter().all(|coefficient| !coefficient.has_symbol(x)).then_some(coefficients)
    }

    pub(super) fn fraction(&self) -> Option<Cow<'_, Fraction>> {
        let whole = |top| Some(Cow::Owned(Fraction::whole(top)));
        match &self.0 {
            Repr::Rational(ratio) => whole(Poly::constant(ratio.clone())),
            Repr::Fraction(fraction) => Some(Cow::Borrowed(fraction)),
            Repr::Numeric(number) => {
                whole(Poly::power(&Atom::new(Kind::Numeric(number.clone()), number.clone()), 1))
            }
            Repr::Undefined(_) => None,
        }
    }

    pub(super) fn as_fraction(&self) -> Option<&Fraction> {
        if let Repr::Fraction(fraction) = &self.0 { Some(fraction) } else { None }
    }

    /// The atom, if the value is nothing else.
    pub(super) fn as_atom(&self) -> Option<&Atom> {
        let fraction = self.as_fraction()?;
        let (monomial, coefficient) = fraction.top.as_term()?;
        let [(atom, 1)] = monomial.0.as_slice() else { return None };
        (coefficient.is_one() && fraction.bottom.is_constant()).then_some(atom)
    }

    /// A function that has no simpler form: an atom, or a number if its arguments are inexact or untidy.
    pub(super) fn opaque(kind: Kind, number: Real) -> Self {
        let atom = Atom::new(kind, number);
        match atom.has_symbols() {
            true if atom.bulk() > MAX_BULK => Undefined::TooLarge.into(),
            false if atom.bulk() > TIDY_BULK || atom.holds(&Kind::is_numeric) => atom.number().clone().into(),
            _ => atom.into(),
        }
    }

    pub(super) fn inverse(&self) -> Self {
        match &self.0 {
            Repr::Rational(ratio) if ratio.is_zero() => Undefined::DivisionByZero.into(),
            Repr::Rational(ratio) => (RBig::ONE / ratio).into(),
            _ => self.fraction().map_or(self.clone(), |fraction| fraction.inverse()),
        }
    }

    fn combine(
        &self,
        other: &Self,
        numbers: fn(&Real, &Real) -> Real,
        fractions: fn(&Fraction, &Fraction) -> Option<Self>,
    ) -> Self {
        let is_numeric = |value: &Self| matches!(value.0, Repr::Numeric(_));
        let numerically = || {
            let has_symbols = self.has_symbols() || other.has_symbols();
            if has_symbols { None } else { Some(numbers(&self.number()?, &other.number()?).into()) }
        };
        if (is_numeric(self) || is_numeric(other))
            && let Some(result) = numerically()
        {
            return result;
        }
        match (self.fraction(), other.fraction()) {
            (Some(a), Some(b)) => {
                fractions(&a, &b).or_else(numerically).unwrap_or(Undefined::TooLarge.into())
            }
            (None, _) => self.clone(),
            (_, None) => other.clone(),
        }
    }

    fn plus(&self, other: &Self) -> Self {
        match (&self.0, &other.0) {
            (Repr::Rational(a), Repr::Rational(b)) => {
                let sum = a + b;
                let [own, a, b] = [&sum, a, b].map(|ratio| ratio.denominator().bit_len());
                if own > TIDY_BITS.max(a).max(b) { Real::from(&sum).into() } else { sum.into() }
            }
            _ if self.is_zero() => other.clone(),
            _ if other.is_zero() => self.clone(),
            (Repr::Rational(ratio), Repr::Fraction(fraction))
            | (Repr::Fraction(fraction), Repr::Rational(ratio)) => fraction.shifted(ratio),
            _ => self.combine(other, Real::add, Fraction::add),
        }
    }

    fn times(&self, other: &Self) -> Self {
        match (&self.0, &other.0) {
            (Repr::Rational(a), Repr::Rational(b)) => (a * b).into(),
            _ if *self == Self::ONE => other.clone(),
            _ if *other == Self::ONE => self.clone(),
            (Repr::Rational(ratio), Repr::Fraction(fraction))
            | (Repr::Fraction(fraction), Repr::Rational(ratio)) => fraction.scaled(ratio),
            _ => self.combine(other, Real::mul, Fraction::mul),
        }
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&-other)
    }

    fn over(&self, other: &Self) -> Self {
        self.times(&other.inverse())
    }
}

impl From<i64> for Value {
    fn from(whole: i64) -> Self {
        Self(Repr::Rational(whole.into()))
    }
}

impl From<&Self> for Value {
    fn from(value: &Self) -> Self {
        value.clone()
    }
}

impl From<RBig> for Value {
    fn from(ratio: RBig) -> Self {
        if bits(&ratio) > MAX_BITS { Undefined::TooLarge.into() } else { Self(Repr::Rational(ratio)) }
    }
}

impl From<Real> for Value {
    fn from(number: Real) -> Self {
        match number.magnitude().unsigned_abs() {
            _ if number.is_zero() => Self::ZERO,
            bits if bits > MAX_BITS => Undefined::TooLarge.into(),
            _ => Self(Repr::Numeric(number)),
        }
    }
}

impl From<Undefined> for Value {
    fn from(reason: Undefined) -> Self {
        Self(Repr::Undefined(reason))
    }
}

impl From<Atom> for Value {
    fn from(atom: Atom) -> Self {
        match atom.kind() {
            Kind::Numeric(number) => number.clone().into(),
            _ => Self(Repr::Fraction(Fraction::whole(Poly::power(&atom, 1)).into())),
        }
    }
}

impl From<Poly> for Value {
    fn from(poly: Poly) -> Self {
        lowest_terms(poly, Poly::one())
    }
}

macro_rules! operators {
    ($($name:ident $method:ident $by:ident),*) => {$(
        operators!(@for Value, $name $method $by);
        operators!(@for &Value, $name $method $by);
    )*};
    (@for $left:ty, $name:ident $method:ident $by:ident) => {
        impl ops::$name<Value> for $left {
            type Output = Value;
            fn $method(self, other: Value) -> Value {
                self.$by(&other)
            }
        }
        impl ops::$name<&Value> for $left {
            type Output = Value;
            fn $method(self, other: &Value) -> Value {
                self.$by(other)
            }
        }
        impl ops::$name<i64> for $left {
            type Output = Value;
            fn $method(self, other: i64) -> Value {
                self.$by(&other.into())
            }
        }
    };
}
operators!(Add add plus, Sub sub minus, Mul mul times, Div div over);

impl ops::Neg for &Value {
    type Output = Value;
    fn neg(self) -> Value {
        Value(match &self.0 {
            Repr::Rational(ratio) => Repr::Rational(-ratio),
            Repr::Fraction(fraction) => {
                let top = fraction.top.scaled(&RBig::NEG_ONE);
                Repr::Fraction(Fraction { top, bottom: fraction.bottom.clone() }.into())
            }
            Repr::Numeric(number) => Repr::Numeric(number.neg()),
            Repr::Undefined(reason) => Repr::Undefined(*reason),
        })
    }
}

impl ops::Neg for Value {
    type Output = Self;
    fn neg(self) -> Self {
        -&self
    }
}

impl iter::Sum for Value {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.reduce(|sum, term| sum + term).unwrap_or(Self::ZERO)
    }
}

impl iter::Product for Value {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.reduce(|product, factor| product * factor).unwrap_or(Self::ONE)
    }
}
