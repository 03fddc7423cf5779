//! From a value to the expression that a book would print, and back.

use dashu_base::{Abs, Sign};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::Value;
use super::atom::{Atom, Kind};
use super::factor::factor;
use super::fraction::Fraction;
use super::poly::{Monomial, Poly};
use crate::expr::{Expr, Function, Word};
use crate::number::Decimal;
use crate::units::Unit;

type Written = Expr<Word>;

/// Digits of a number that has no exact form, where it stands in an expression.
const NUMERIC_FIGURES: usize = 10;

impl<L> Expr<L> {
    /// The value, with angles in radians.
    pub fn evaluate(&self, leaf: &mut dyn FnMut(&L) -> Value) -> Value {
        match self {
            Self::Number(number) => number.value().into(),
            Self::Pi => Value::pi(),
            Self::Leaf(own) => leaf(own),
            Self::Negative(inner) => -inner.evaluate(leaf),
            Self::Sum(terms) => terms.iter().map(|term| term.evaluate(leaf)).sum(),
            Self::Product(factors) => factors.iter().map(|factor| factor.evaluate(leaf)).product(),
            Self::Quotient(top, bottom) => top.evaluate(leaf) / bottom.evaluate(leaf),
            Self::Power(base, exponent) => base.evaluate(leaf).pow(&exponent.evaluate(leaf)),
            Self::Call(function, argument) => argument.evaluate(leaf).apply(*function),
        }
    }
}

impl Value {
    pub fn apply(&self, function: Function) -> Self {
        match function {
            Function::Sqrt => self.sqrt(),
            Function::Sin => self.sin(),
            Function::Cos => self.cos(),
            Function::Tan => self.tan(),
            Function::Asin => self.asin(),
            Function::Acos => self.acos(),
            Function::Atan => self.atan(),
            Function::Exp => self.exp(),
            Function::Ln => self.ln(),
        }
    }

    /// Cancelled, with common factors pulled out: π(D⁴ − d⁴)/64.
    pub fn written(&self) -> Written {
        let value = self.in_whole_angles();
        let Some(fraction) = value.fraction().filter(|_| !self.is_zero()) else { return 0.into() };
        if !self.has_symbols() && fraction.bottom.len() == 1 {
            return sum(&fraction.top, &fraction.bottom);
        }
        let mut product = Product { collects: true, ..Product::new(RBig::ONE) };
        product.take(&fraction.top, 1);
        product.take(&fraction.bottom, -1);
        product.written()
    }

    /// Term by term in rising powers of the symbol `x`, as an integrand is written: by − by²/h.
    pub fn written_in(&self, x: &str) -> Written {
        let Some(fraction) =
            self.fraction().filter(|fraction| !fraction.bottom.holds(&|kind| kind.is_named(x)))
        else {
            return self.written();
        };
        let mut groups: Vec<(Monomial, Poly)> = Vec::new();
        for (monomial, coefficient) in fraction.top.terms() {
            let varying =
                monomial.map(|atom, power| if atom.holds(&|kind| kind.is_named(x)) { power } else { 0 });
            let term = Poly::term(monomial.clone(), coefficient.clone());
            match groups.iter_mut().find(|(known, _)| *known == varying) {
                Some((_, sum)) => *sum = sum.add(&term),
                None => groups.push((varying, term)),
            }
        }
        let whole = self.written();
        groups.sort_by_key(|(varying, _)| varying.0.iter().map(|(_, power)| power).sum::<u32>());
        let bottom = Self::from(fraction.bottom.clone());
        let terms = groups.into_iter().map(|(_, top)| (Self::from(top) / &bottom).written());
        let is_trigonometric = self.holds(&|kind| matches!(kind, Kind::Sin(_) | Kind::Cos(_)));
        Some(leading_with_plus(terms.collect()))
            .filter(|sum| !is_trigonometric || sum.size() < whole.size())
            .unwrap_or(whole)
    }

    /// Term by term with decimals, for a polynomial that mixes letters with typed decimals: 0.5s + 23.6.
    pub fn written_with_decimals(&self) -> Option<Written> {
        let Fraction { top, .. } = self.as_fraction().filter(|fraction| fraction.bottom.is_one())?;
        let has_fifths = top.terms().any(|(_, coefficient)| coefficient.denominator() % 5u8 == 0);
        if !has_fifths
            || top.coefficient(&Monomial::default()).is_zero()
            || top.powers().any(|(atom, _)| !atom.kind().is_symbol())
        {
            return None;
        }
        let term = |(monomial, coefficient): (&Monomial, &RBig)| {
            let letters = Self::from(Poly::term(monomial.clone(), RBig::ONE)).written();
            Some(Expr::signed(&Decimal::exactly(coefficient)?) * letters)
        };
        Some(leading_with_plus(top.terms().map(term).collect::<Option<_>>()?))
    }

    /// An angle: in degrees if it is a number of them, and otherwise in radians.
    pub fn written_angle(&self) -> Written {
        match self.in_degrees().and_then(|degrees| Decimal::exactly(&degrees)) {
            Some(degrees) => {
                let size =
                    Expr::Product(vec![Expr::Number(degrees.abs()), Expr::Leaf(Word::Unit(Unit::Degree))]);
                if degrees.is_negative() { -size } else { size }
            }
            None => self.written(),
        }
    }

    /// The number c and the rest s, where the value is c·s and s is a product of powers of symbols.
    pub fn coefficient_and_symbols(&self) -> Option<(Self, Self)> {
        let fraction = self.fraction()?;
        let symbols = |poly: &Poly| {
            let common = poly
                .common_monomial()
                .map(|atom, power| if atom.holds(&Kind::is_symbol) { power } else { 0 });
            Self::from(Poly::term(common, RBig::ONE))
        };
        let rest = symbols(&fraction.top) / symbols(&fraction.bottom);
        Some((self / &rest, rest)).filter(|(coefficient, _)| !coefficient.has_symbols())
    }
}

/// Each term of `top` over the single term `bottom`.
fn sum(top: &Poly, bottom: &Poly) -> Written {
    let term = |(monomial, coefficient): (&Monomial, &RBig)| {
        let mut product = Product::new(coefficient.clone());
        product.take_monomial(monomial, 1);
        product.take(bottom, -1);
        product.written()
    };
    let mut terms: Vec<_> = top.terms().map(term).collect();
    if !top.holds(&Kind::is_symbol) && !top.coefficient(&Monomial::default()).is_zero() {
        terms.rotate_right(1);
    }
    leading_with_plus(terms)
}

/// The sum in powers of one letter with their coefficients factored, where that is clearly shorter:
/// bt(2h − t) + w(h − t)².
fn collected(poly: &Poly) -> Written {
    const MOST_TERMS: usize = 40;
    let expanded = sum(poly, &Poly::one());
    let by = |letter: &Atom| {
        let term = |(power, coefficient): (u32, &Poly)| {
            let mut product = Product::new(RBig::ONE);
            product.take(coefficient, 1);
            product.raise(Base::Atom(letter.clone()), i64::from(power).into());
            product.written()
        };
        leading_with_plus(
            (0..).zip(&poly.coefficients(letter)).filter(|(_, own)| own.len() > 0).map(term).collect(),
        )
    };
    let letters = poly
        .atoms()
        .into_iter()
        .filter(|atom| atom.kind().is_symbol() && (3..=MOST_TERMS).contains(&poly.len()));
    let is_integrand =
        poly.holds(&|kind| matches!(kind, Kind::Symbol(name) if !name.starts_with(char::is_alphabetic)));
    let shortest = letters.filter(|_| !is_integrand).map(by).min_by_key(Expr::size);
    shortest.filter(|own| own.size() < expanded.size()).unwrap_or(expanded)
}

fn leading_with_plus(mut terms: Vec<Written>) -> Written {
    if let Some(first) = terms.iter().position(|term| !matches!(term, Expr::Negative(_))) {
        terms[..=first].rotate_right(1);
    }
    Expr::sum(terms)
}

#[derive(PartialEq)]
enum Base {
    Atom(Atom),
    Sum(Poly),
    Other(Value),
}

/// A coefficient and powers of bases. Powers of one base are merged: x · √x is x^(3/2).
struct Product {
    coefficient: RBig,
    powers: Vec<(Base, Value)>,
    /// Whether its sums may be collected by a letter.
    collects: bool,
}

impl Product {
    fn new(coefficient: RBig) -> Self {
        Self { coefficient, powers: Vec::new(), collects: false }
    }

    fn take(&mut self, poly: &Poly, sign: i64) {
        let mut rest = poly.clone();
        for atom in poly.atoms() {
            let Kind::Sin(angle) = atom.kind() else { continue };
            let Some(cosine) = angle.cos().as_atom().cloned() else { continue };
            while let Some(quotient) = rest.div(&Poly::one().sub(&Poly::power(atom, 2))) {
                rest = quotient;
                self.raise(Base::Atom(cosine.clone()), (2 * sign).into());
            }
        }
        let factored = factor(&rest);
        self.coefficient *= if sign > 0 { factored.coefficient } else { RBig::ONE / factored.coefficient };
        for (factor, power) in factored.factors {
            match factor.as_term() {
                Some((monomial, _)) => self.take_monomial(monomial, sign * i64::from(power)),
                None => self.raise(Base::Sum(factor), (sign * i64::from(power)).into()),
            }
        }
    }

    fn take_monomial(&mut self, monomial: &Monomial, times: i64) {
        let base_of = |value: Value| match (value.as_atom(), value.fraction()) {
            (Some(atom), _) => Base::Atom(atom.clone()),
            (_, Some(fraction)) if fraction.top.len() > 1 && fraction.bottom.is_constant() => {
                Base::Sum(fraction.top.clone())
            }
            _ => Base::Other(value.clone()),
        };
        for (atom, power) in &monomial.0 {
            let power = Value::from(times * i64::from(*power));
            match atom.kind() {
                Kind::Root { radicand, index } => {
                    self.raise(base_of(radicand.clone().into()), power / i64::from(*index))
                }
                Kind::Power { base, exponent } => self.raise(base_of(base.clone()), exponent * power),
                _ => self.raise(Base::Atom(atom.clone()), power),
            }
        }
    }

    fn raise(&mut self, base: Base, exponent: Value) {
        match self.powers.iter_mut().find(|(known, _)| *known == base) {
            Some((_, sum)) => *sum = &*sum + exponent,
            None => self.powers.push((base, exponent)),
        }
    }

    fn written(mut self) -> Written {
        self.powers.retain(|(_, exponent)| !exponent.is_zero());
        let leading = self.constant_over_pi();
        self.powers
            .sort_by_key(|(base, exponent)| (base.rank(), base.place_among_letters(exponent), base.name()));
        let whole = |number: &UBig| Vec::from_iter((!number.is_one()).then(|| Expr::whole(number.clone())));
        let (sign, numerator) = self.coefficient.numerator().clone().into_parts();
        // Index 0 is above the fraction bar, and 1 below it.
        let mut sides = [whole(&numerator), whole(self.coefficient.denominator())];
        let mut radicands = [Vec::new(), Vec::new()];
        let mut surd = Value::ONE;
        for (base, exponent) in &self.powers {
            let is_exponential = matches!(base, Base::Atom(atom) if *atom == Atom::e());
            let below = !is_exponential && matches!(exponent.written(), Expr::Negative(_));
            let exponent = if below { -exponent } else { exponent.clone() };
            match base {
                _ if is_exponential => sides[0].push(exponent.written().call(Function::Exp)),
                Base::Other(number)
                    if exponent == Value::ratio(1, 2) && !below && number.as_whole().is_some() =>
                {
                    surd = surd * number;
                }
                _ if exponent == Value::ratio(1, 2) => {
                    radicands[usize::from(below)].push(base.written(self.collects))
                }
                _ if exponent == Value::ONE => sides[usize::from(below)].push(base.written(self.collects)),
                _ => sides[usize::from(below)]
                    .push(Expr::Power(base.written(self.collects).into(), exponent.written().into())),
            }
        }
        if surd != Value::ONE && radicands.iter().all(Vec::is_empty) {
            sides[0].insert(usize::from(!numerator.is_one()), surd.written().sqrt());
        } else if radicands.iter().any(|side| !side.is_empty()) {
            radicands[0].splice(..0, (surd != Value::ONE).then(|| surd.written()));
            let side = usize::from(radicands[0].is_empty());
            let radicand = if side == 1 { Expr::product(radicands[1].clone()) } else { quotient(radicands) };
            sides[side].push(radicand.sqrt());
        }
        sides[0].splice(..0, leading);
        if sign == Sign::Negative { -quotient(sides) } else { quotient(sides) }
    }

    /// Turns (9π² − 64)/(72π) into π/8 − 8/(9π), which is how tables give such a constant.
    fn constant_over_pi(&mut self) -> Option<Written> {
        let is_constant_sum = |base: &Base| matches!(base, Base::Sum(sum) if !sum.holds(&Kind::is_symbol));
        let sums: Vec<_> =
            (0..self.powers.len()).filter(|&index| is_constant_sum(&self.powers[index].0)).collect();
        let pi = self.powers.iter().position(|power| *power == (Base::Atom(Atom::pi()), Value::from(-1)))?;
        let &[index] = sums.as_slice() else { return None };
        let (Base::Sum(top), true) = (&self.powers[index].0, self.powers[index].1 == Value::ONE) else {
            return None;
        };
        let written = sum(&top.scaled(&self.coefficient.clone().abs()), &Poly::power(&Atom::pi(), 1));
        self.coefficient = self.coefficient.signum();
        self.powers.remove(index.max(pi));
        self.powers.remove(index.min(pi));
        Some(written)
    }
}

fn quotient([top, bottom]: [Vec<Written>; 2]) -> Written {
    if bottom.is_empty() {
        Expr::product(top)
    } else {
        Expr::Quotient(Expr::product(top).into(), Expr::product(bottom).into())
    }
}

impl Base {
    /// Constants come first, then letters, sums and functions.
    fn rank(&self) -> u8 {
        match self {
            Self::Other(_) => 0,
            Self::Sum(sum) if !sum.holds(&Kind::is_symbol) => 2,
            Self::Sum(_) => 4,
            Self::Atom(atom) => match atom.kind() {
                Kind::Numeric(_) => 0,
                Kind::Pi => 1,
                Kind::Symbol(_) => 3,
                Kind::Cos(_) => 6,
                _ => 5,
            },
        }
    }

    fn name(&self) -> Option<std::sync::Arc<str>> {
        let Self::Atom(atom) = self else { return None };
        if let Kind::Symbol(name) = atom.kind() { Some(name.clone()) } else { None }
    }

    /// Books write a mass first, then a radius, then the rest in rising powers: mr², πr²h, hb³.
    fn place_among_letters(&self, exponent: &Value) -> i64 {
        match self.name().and_then(|name| name.chars().next()) {
            None => 0,
            Some('m' | 'M' | 'ρ') => -2,
            Some('r' | 'R') => -1,
            Some(letter) if letter.is_alphabetic() => exponent.as_whole().map_or(64, i64::abs),
            Some(_) => i64::MAX,
        }
    }

    fn written(&self, collects: bool) -> Written {
        let atom = match self {
            Self::Atom(atom) => atom,
            Self::Sum(poly) if collects => return collected(poly),
            Self::Sum(poly) => return sum(poly, &Poly::one()),
            Self::Other(value) => return value.written(),
        };
        match atom.kind() {
            Kind::Symbol(name) => Expr::Leaf(Word::Name(name.to_string())),
            Kind::Pi => Expr::Pi,
            Kind::E => Expr::from(1).call(Function::Exp),
            Kind::Sin(angle) => angle.written_angle().call(Function::Sin),
            Kind::Cos(angle) => angle.written_angle().call(Function::Cos),
            Kind::Asin(sine) => sine.written().call(Function::Asin),
            Kind::Atan(tangent) => tangent.written().call(Function::Atan),
            Kind::Ln(inner) => inner.written().call(Function::Ln),
            Kind::Numeric(number) => {
                Expr::signed(&Decimal::significant(&number.to_rational(), NUMERIC_FIGURES))
            }
            Kind::Root { .. } | Kind::Power { .. } => Value::from(atom.clone()).written(),
        }
    }
}
