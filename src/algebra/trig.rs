//! Circular functions and their inverses. Angles are in radians.

use dashu_ratio::RBig;

use super::atom::{Atom, Kind};
use super::poly::Monomial;
use super::real::Real;
use super::{Undefined, Value};

impl Value {
    pub fn sin(&self) -> Self {
        self.sine_after(0)
    }

    pub fn cos(&self) -> Self {
        self.sine_after(1)
    }

    pub fn tan(&self) -> Self {
        self.sin() / self.cos()
    }

    pub fn asin(&self) -> Self {
        if self.is_negative() {
            return -(-self).asin();
        }
        if self.compare(&Self::ONE).is_gt() {
            return Undefined::NotReal.into();
        }
        self.known_angle(f64::asin, Self::sin).unwrap_or_else(|| self.applied(Kind::Asin, Real::asin))
    }

    pub fn acos(&self) -> Self {
        Self::pi() / 2 - self.asin()
    }

    pub fn atan(&self) -> Self {
        if self.is_negative() {
            return -(-self).atan();
        }
        self.known_angle(f64::atan, Self::tan).unwrap_or_else(|| self.applied(Kind::Atan, Real::atan))
    }

    /// The angle in degrees, if it is a rational number of them.
    pub fn in_degrees(&self) -> Option<RBig> {
        (self / Self::degree()).as_rational().cloned()
    }

    /// sin(self + quarters · 90°), brought to a positive angle, and one of at most 45° if it can be.
    fn sine_after(&self, quarters: i64) -> Self {
        let Some(fraction) = self.fraction() else { return self.clone() };
        let mut right_angles = RBig::ZERO;
        if fraction.bottom.is_constant() {
            right_angles = fraction.top.coefficient(&Monomial(vec![(Atom::pi(), 1)])) * RBig::from(2);
        }
        let whole = right_angles.round();
        let rest = self - Self::pi() * Self::from(RBig::from(whole.clone())) / 2;
        let quarters = (i64::try_from(whole % 4).unwrap_or(0) + quarters).rem_euclid(4);
        let leads_with_minus = rest.fraction().is_some_and(|rest| rest.top.content() < RBig::ZERO);
        let (rest, odd) = if leads_with_minus { (-rest, -1) } else { (rest, 1) };
        match quarters {
            0 => rest.first_octant(false) * odd,
            1 => rest.first_octant(true),
            2 => rest.first_octant(false) * -odd,
            _ => -rest.first_octant(true),
        }
    }

    fn first_octant(&self, cosine: bool) -> Self {
        let root = |whole: i64| Self::from(whole).sqrt();
        let degrees = self.in_degrees().and_then(|degrees| Self::from(degrees).as_whole());
        match (degrees, self.as_atom().map(Atom::kind), cosine) {
            (Some(0), ..) => i64::from(cosine).into(),
            (Some(15), _, false) => (root(6) - root(2)) / 4,
            (Some(15), _, true) => (root(6) + root(2)) / 4,
            (Some(30), _, false) => Self::ratio(1, 2),
            (Some(30), _, true) => root(3) / 2,
            (Some(45), ..) => root(2) / 2,
            (_, Some(Kind::Asin(sine)), false) => sine.clone(),
            (_, Some(Kind::Asin(sine)), true) => (Self::ONE - sine * sine).sqrt(),
            (_, Some(Kind::Atan(tangent)), false) => tangent / (tangent * tangent + 1).sqrt(),
            (_, Some(Kind::Atan(tangent)), true) => (tangent * tangent + 1).sqrt().inverse(),
            _ if self.to_f64().abs() > 1e20 => Undefined::TooLarge.into(),
            (.., false) => self.applied(Kind::Sin, Real::sin),
            (.., true) => self.applied(Kind::Cos, Real::cos),
        }
    }

    /// The multiple of 15° at which `function` has this value, if there is one.
    fn known_angle(&self, inverse: fn(f64) -> f64, function: fn(&Self) -> Self) -> Option<Self> {
        let steps = inverse(self.to_f64()).to_degrees() / 15.0;
        let angle = Self::pi() * (steps.round() as i64) / 12;
        ((steps - steps.round()).abs() < 1e-6 && function(&angle).equals(self)).then_some(angle)
    }

    /// A function of this value that has no simpler form.
    pub(super) fn applied(&self, kind: fn(Self) -> Kind, function: impl Fn(&Real) -> Real) -> Self {
        match self.number() {
            Some(number) => Self::opaque(kind(self.clone()), function(&number)),
            None => self.undefined().unwrap_or(Undefined::NotReal).into(),
        }
    }
}
