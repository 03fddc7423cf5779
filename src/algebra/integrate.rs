//! Antiderivatives, term by term: of powers, of roots of linear and quadratic polynomials, and of
//! polynomials times exponentials, sines and cosines.

use dashu_ratio::RBig;

use super::Value;
use super::atom::{Atom, Kind};
use super::factor::factor;
use super::poly::{Monomial, Poly};

/// Past this power, integration by parts and the binomial theorem give more than a page can hold.
const MAX_POWER: i64 = 40;

impl Value {
    /// An antiderivative with respect to the symbol `x`, if the program knows one.
    pub fn antiderivative(&self, x: &Self) -> Option<Self> {
        let Kind::Symbol(name) = x.as_atom()?.kind() else { return None };
        let fraction = self.fraction()?;
        let bottom = factor(&fraction.bottom);
        let mut shared = Term::new(x, name, Self::from(bottom.coefficient).inverse());
        for (poly, power) in bottom.factors {
            shared.take(poly.into(), -i64::from(power))?;
        }
        let integral = |(monomial, coefficient): (&Monomial, &RBig)| {
            let mut term = shared.clone();
            term.constant = term.constant * Self::from(coefficient.clone());
            for (atom, power) in &monomial.0 {
                term.take(atom.clone().into(), (*power).into())?;
            }
            term.antiderivative()
        };
        fraction.top.terms().map(integral).sum::<Option<Self>>().filter(|sum| sum.undefined().is_none())
    }
}

/// constant · Π baseᵖ · growth · Π waves, sorted by how each factor depends on x.
#[derive(Clone)]
struct Term<'a> {
    x: &'a Value,
    name: &'a str,
    constant: Value,
    /// Polynomials in x, each with its exponent.
    powers: Vec<(Value, Value)>,
    /// An exponential, whose derivative is `rate` times itself.
    growth: Value,
    rate: Value,
    /// The product of the sines and cosines, as a sum of multiples of cos(angle).
    waves: Vec<(Value, Value)>,
}

impl<'a> Term<'a> {
    fn new(x: &'a Value, name: &'a str, constant: Value) -> Self {
        let waves = vec![(Value::ONE, Value::ZERO)];
        Self { x, name, constant, powers: Vec::new(), growth: Value::ONE, rate: Value::ZERO, waves }
    }

    /// Multiplies by a power of a factor. None if the factor is of no known kind.
    fn take(&mut self, factor: Value, power: i64) -> Option<()> {
        if !factor.has_symbol(self.name) {
            self.constant = &self.constant * factor.powi(power);
            return Some(());
        }
        match factor.as_atom().map(Atom::kind) {
            Some(Kind::Root { radicand, index }) => {
                self.take_power(Poly::clone(radicand).into(), Value::ratio(power, (*index).into()))
            }
            Some(Kind::Power { base, exponent }) if !exponent.has_symbol(self.name) => {
                self.take_power(base.clone(), exponent * power)
            }
            Some(Kind::Power { base, exponent }) if !base.has_symbol(self.name) => {
                self.rate = &self.rate + self.slope(exponent)? * base.ln() * power;
                self.growth = &self.growth * factor.powi(power);
                Some(())
            }
            Some(Kind::Sin(angle)) => self.take_cosine(&(angle - Value::pi() / 2), power),
            Some(Kind::Cos(angle)) => self.take_cosine(angle, power),
            _ => self.take_power(factor, power.into()),
        }
    }

    fn take_power(&mut self, base: Value, exponent: Value) -> Option<()> {
        base.coefficients(self.name)?;
        match self.powers.iter_mut().find(|(known, _)| *known == base) {
            Some((_, sum)) => *sum = &*sum + exponent,
            None => self.powers.push((base, exponent)),
        }
        Some(())
    }

    /// cos u cos v = (cos(u + v) + cos(u − v)) / 2.
    fn take_cosine(&mut self, angle: &Value, power: i64) -> Option<()> {
        if !(1..=MAX_POWER).contains(&power) {
            return None;
        }
        for _ in 0..power {
            let mut waves: Vec<(Value, Value)> = Vec::new();
            for (size, other) in &self.waves {
                for sum in [other + angle, other - angle] {
                    match waves.iter_mut().find(|(_, known)| *known == sum) {
                        Some((total, _)) => *total = &*total + size / 2,
                        None => waves.push((size / 2, sum)),
                    }
                }
            }
            self.waves = waves;
        }
        Some(())
    }

    /// The derivative of a linear function of x.
    fn slope(&self, linear: &Value) -> Option<Value> {
        match self.polynomial(linear)?.as_slice() {
            [_] => Some(Value::ZERO),
            [_, slope] => Some(slope.clone()),
            _ => None,
        }
    }

    fn polynomial(&self, value: &Value) -> Option<Vec<Value>> {
        value.coefficients(self.name).filter(|coefficients| coefficients.len() as i64 <= MAX_POWER)
    }

    fn antiderivative(&self) -> Option<Value> {
        let is_plain = |(_, exponent): &&(Value, Value)| exponent.as_whole().is_some_and(|whole| whole >= 0);
        let (plain, others): (Vec<_>, Vec<_>) = self.powers.iter().partition(is_plain);
        let polynomial: Value = plain.iter().map(|(base, exponent)| base.pow(exponent)).product();
        let is_algebraic = self.rate.is_zero() && self.waves.len() == 1;
        let integral = match others.as_slice() {
            [] => {
                let coefficients = polynomial.coefficients(self.name)?;
                let waves =
                    self.waves.iter().map(|(size, angle)| Some(self.by_parts(&coefficients, angle)? * size));
                waves.sum::<Option<Value>>()?
            }
            _ if !is_algebraic => return None,
            [(base, exponent)] if self.slope(base).is_some() => {
                self.of_linear(&polynomial, base, exponent)?
            }
            roots => self.of_quadratic_root(polynomial, roots)?,
        };
        Some(integral * &self.constant * &self.growth)
    }

    /// ∫ p(x) e^(ax) cos(angle) dx, without its factor e^(ax).
    fn by_parts(&self, p: &[Value], angle: &Value) -> Option<Value> {
        let (a, w) = (&self.rate, self.slope(angle)?);
        let size = a * a + &w * &w;
        let mut sum = Value::ZERO;
        for (power, coefficient) in (0..).zip(p).filter(|(_, coefficient)| !coefficient.is_zero()) {
            if size.is_zero() {
                sum = sum + coefficient * self.x.powi(power + 1) / (power + 1) * angle.cos();
                continue;
            }
            // Each round integrates c cos + s sin once more, and differentiates the power of x.
            let (mut c, mut s) = (coefficient.clone(), Value::ZERO);
            for power in (0..=power).rev() {
                (c, s) = ((a * &c - &w * &s) / &size, (a * &s + &w * &c) / &size);
                sum = sum + (&c * angle.cos() + &s * angle.sin()) * self.x.powi(power);
                (c, s) = (c * -power, s * -power);
            }
        }
        Some(sum)
    }

    /// ∫ p(x) uⁿ dx, where u is linear in x: p is written in powers of u.
    fn of_linear(&self, p: &Value, u: &Value, n: &Value) -> Option<Value> {
        let slope = self.slope(u)?;
        let in_u = p.with(self.name, &((self.x - u.with(self.name, &Value::ZERO)) / &slope));
        let term = |(power, coefficient): (i64, Value)| {
            let raised = n + power + 1;
            coefficient * if raised.is_zero() { u.abs().ln() } else { u.pow(&raised) / raised }
        };
        Some((0..).zip(self.polynomial(&in_u)?).map(term).sum::<Value>() / slope)
    }

    /// ∫ p(x) √q dx, where q = ax² + bx + c, through the recurrence for Jₖ = ∫ xᵏ/√q dx.
    fn of_quadratic_root(&self, mut p: Value, roots: &[&(Value, Value)]) -> Option<Value> {
        let mut q = Value::ONE;
        for (base, exponent) in roots {
            let whole = (exponent + Value::ratio(1, 2)).as_whole().filter(|whole| *whole >= 0)?;
            (p, q) = (p * base.powi(whole), q * base);
        }
        let [c, b, a] = self.polynomial(&q)?.try_into().ok()?;
        let (root, slope) = (q.sqrt(), &a * 2 * self.x + &b);
        let first = if a.is_negative() {
            (-slope / (&b * &b - &a * &c * 4).sqrt()).asin() / (-&a).sqrt()
        } else {
            (&root + slope / (a.sqrt() * 2)).abs().ln() / a.sqrt()
        };
        let (mut before, mut current, mut sum) = (Value::ZERO, first, Value::ZERO);
        for (k, coefficient) in (1..).zip(self.polynomial(&p)?) {
            sum = sum + coefficient * &current;
            let next = self.x.powi(k - 1) * &root - &b * &current * (2 * k - 1) / 2 - &c * before * (k - 1);
            (before, current) = (current, next / (&a * k));
        }
        Some(sum)
    }
}
