//! Circular functions and their inverses. Angles are in radians.

use std::collections::BTreeSet;

use dashu_ratio::RBig;

use super::atom::{Atom, Kind};
use super::fraction::Fraction;
use super::poly::{Monomial, Poly};
use super::real::Real;
use super::value::{Repr, Undefined, Value};

/// The highest multiple of an angle whose sine and cosine are written in those of the angle itself.
const MAX_MULTIPLE: i64 = 8;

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
        let angle = self.applied(Kind::Asin, Real::asin);
        self.known_angle(angle.to_f64(), Self::sin).unwrap_or(angle)
    }

    pub fn acos(&self) -> Self {
        Self::pi() / 2 - self.asin()
    }

    pub fn atan(&self) -> Self {
        if self.is_negative() {
            return -(-self).atan();
        }
        let angle = self.applied(Kind::Atan, Real::atan);
        self.known_angle(angle.to_f64(), Self::tan).unwrap_or(angle)
    }

    /// The angle in degrees, if it is a rational number of them.
    pub fn in_degrees(&self) -> Option<RBig> {
        (self / Self::degree()).as_rational().cloned()
    }

    /// The same value without half angles, where they come in pairs: 2 sin(α/2) cos(α/2) is sin α.
    pub fn in_whole_angles(&self) -> Self {
        let Some(fraction) = self.as_fraction() else { return self.clone() };
        let is_half = |angle: &&Self| {
            angle.has_symbols()
                && angle.as_fraction().is_some_and(|own| own.top.content().denominator() % 2u8 == 0)
        };
        let halves =
            BTreeSet::from_iter(fraction.powers().filter_map(|(atom, _)| atom.angle()).filter(is_half));
        halves.into_iter().fold(self.clone(), |value, half| {
            let doubled =
                |fraction: &Fraction| Some(doubled(&fraction.top, half)? / doubled(&fraction.bottom, half)?);
            value.as_fraction().and_then(doubled).unwrap_or(value)
        })
    }

    /// sin(self + quarters · 90°), brought to a positive angle, and one of at most 45° if it can be.
    fn sine_after(&self, quarters: i64) -> Self {
        let Some(fraction) = self.fraction() else { return self.clone() };
        let Some((lead, coefficient)) = fraction.bottom.terms().next() else { return self.clone() };
        let half_turns = fraction.top.coefficient(&lead.mul(&Monomial(vec![(Atom::pi(), 1)]))) / coefficient;
        let whole = (half_turns * RBig::from(2)).round();
        let rest = self - Self::pi() * Self::from(RBig::from(whole.clone())) / 2;
        let quarters = (whole % 4_i64 + quarters).rem_euclid(4);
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
        if let Some((angle, times)) = self.as_multiple_of_inverse() {
            return angle.multiplied(times)[usize::from(cosine)].clone();
        }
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

    /// The angle and the number, if this is a small multiple of an arcsine or an arctangent.
    fn as_multiple_of_inverse(&self) -> Option<(Self, i64)> {
        let (atom, _) = self.as_fraction()?.top.powers().next()?;
        let angle = matches!(atom.kind(), Kind::Asin(_) | Kind::Atan(_)).then(|| Self::from(atom.clone()))?;
        let times = self.small_multiple_of(&angle)?;
        Some((angle, times))
    }

    fn small_multiple_of(&self, other: &Self) -> Option<i64> {
        let (own, other) = (self.as_fraction()?, other.as_fraction()?);
        let ((lead, a), (other_lead, b)) = own.top.terms().next().zip(other.top.terms().next())?;
        let times = (lead == other_lead).then(|| Self::from(a / b))?.as_whole()?;
        let is_small = (2..=MAX_MULTIPLE).contains(&times);
        (is_small && own.bottom == other.bottom && own.top == other.top.scaled(&times.into()))
            .then_some(times)
    }

    /// The sine and cosine of a multiple of this angle, by the addition formulas.
    fn multiplied(&self, times: i64) -> [Self; 2] {
        let (sin, cos) = (self.sin(), self.cos());
        (0..times).fold([Self::ZERO, Self::ONE], |[s, c], _| [&s * &cos + &c * &sin, c * &cos - s * &sin])
    }

    /// The angle, about `radians`, at which `function` has this value: a round number of degrees, or
    /// right angles away from an angle that the value holds, or from its double.
    fn known_angle(&self, radians: f64, function: fn(&Self) -> Self) -> Option<Self> {
        let fraction = self.fraction().filter(|_| self.is_exact())?;
        let held = BTreeSet::from_iter(fraction.powers().filter_map(|(atom, _)| atom.angle()));
        let starts =
            held.into_iter().flat_map(|angle| [1, -1, 2, -2].map(|times| (angle * times, Self::pi() / 2)));
        [(Self::ZERO, Self::degree() / 100)].into_iter().chain(starts).find_map(|(start, step)| {
            let steps = (radians - start.to_f64()) / step.to_f64();
            let angle =
                ((steps - steps.round()).abs() < 1e-9).then(|| start + step * steps.round() as i64)?;
            function(&angle).equals(self).then_some(angle)
        })
    }

    /// A function of this value that has no simpler form.
    pub(super) fn applied(&self, kind: fn(Self) -> Kind, function: impl Fn(&Real) -> Real) -> Self {
        match self.number() {
            Some(number) if matches!(self.0, Repr::Numeric(_)) => function(&number).into(),
            Some(number) => Self::opaque(kind(self.clone()), function(&number)),
            None => self.undefined().unwrap_or(Undefined::NotReal).into(),
        }
    }
}

/// The polynomial in functions of twice the angle, if each term has an even number of those of the angle.
fn doubled(poly: &Poly, angle: &Value) -> Option<Value> {
    let (sin, cos) = ((angle * 2).sin(), (angle * 2).cos());
    let term = |(functions, rest): (Monomial, Poly)| {
        let power = |is_sine| {
            let own = functions.0.iter().find(|(atom, _)| matches!(atom.kind(), Kind::Sin(_)) == is_sine);
            own.map_or(0, |&(_, power)| i64::from(power))
        };
        let (sines, cosines) = (power(true), power(false));
        let pairs = [(Value::ONE - &cos, sines / 2), (&cos + 1, cosines / 2), (sin.clone(), sines % 2)];
        let product = pairs.into_iter().map(|(twice, count)| (twice / 2).powi(count)).product::<Value>();
        (sines % 2 == cosines % 2).then(|| product * Value::from(rest))
    };
    poly.grouped(|atom| atom.angle() == Some(angle)).into_iter().map(term).sum()
}

impl Fraction {
    /// Where functions of α and of 2α meet, the fraction in those of α alone, so that like terms combine.
    pub fn in_common_angle(&self) -> Option<Value> {
        let symbolic = self.powers().filter(|(atom, _)| atom.has_symbols());
        let angles = BTreeSet::from_iter(symbolic.filter_map(|(atom, _)| atom.angle()));
        let mut pairs =
            angles.iter().flat_map(|&multiple| angles.iter().map(move |&angle| (multiple, angle)));
        let (multiple, [sin, cos]) = pairs.find_map(|(multiple, angle)| {
            Some((multiple, angle.multiplied(multiple.small_multiple_of(angle)?)))
        })?;
        self.replaced(&|atom| match atom.kind() {
            Kind::Sin(angle) if angle == multiple => Some(sin.clone()),
            Kind::Cos(angle) if angle == multiple => Some(cos.clone()),
            _ => None,
        })
    }
}
