//! Works out an expression, as a student with a calculator would.

use std::f64::consts::PI;
use std::ops::Range;

use super::estimate::Estimate;
use super::function::Function;
use super::numeral::Numeral;
use super::quantity::Quantity;
use super::reading::{Alternative, Reading};
use super::token::{Bracket, Kind, Token};
use super::unit::Unit;

const DEEPEST: usize = 64;

/// One of the outermost terms of a sum, with its sign.
#[derive(Clone, Debug)]
pub struct Term {
    pub size: Estimate,
    pub tokens: Range<usize>,
}

pub struct Evaluator<'a> {
    tokens: &'a [Token],
    reading: Reading<'a>,
    at: usize,
    depth: usize,
    within_bars: bool,
    pub terms: Vec<Term>,
    /// The alternatives that would have made a difference.
    pub ambiguities: Vec<Alternative>,
}

impl<'a> Evaluator<'a> {
    pub fn new(tokens: &'a [Token], reading: Reading<'a>) -> Self {
        Self {
            tokens,
            reading,
            at: 0,
            depth: 0,
            within_bars: false,
            terms: Vec::new(),
            ambiguities: Vec::new(),
        }
    }

    /// The value of all the tokens.
    pub fn expression(&mut self) -> Option<Quantity> {
        self.sum().filter(|sum| self.at == self.tokens.len() && sum.size.is_finite())
    }

    /// All the tokens as one unit.
    pub fn whole_unit(&mut self) -> Option<Unit> {
        self.unit().filter(|_| self.at == self.tokens.len())
    }

    fn sum(&mut self) -> Option<Quantity> {
        let mut sum: Option<Quantity> = None;
        while sum.is_none() || matches!(self.peek(0), Some(Kind::Plus | Kind::Minus)) {
            let start = self.at;
            let mut term = self.product()?;
            if self.depth == 0 {
                self.terms.push(Term { size: term.size, tokens: start..self.at });
            } else if self.is_worked_out(start) && (sum.is_some() || self.sum_goes_on()) {
                term.size = term.size.noted_down();
            }
            sum = Some(match sum {
                Some(sum) => self.add(sum, term)?,
                None => term,
            });
        }
        sum
    }

    fn add(&mut self, a: Quantity, b: Quantity) -> Option<Quantity> {
        let (unit, [of_a, of_b]) = match (a.unit, b.unit) {
            (None, None) => (None, [1.0; 2]),
            (Some(u), Some(v)) if u.dimension == v.dimension => (Some(u), [1.0, v.size / u.size]),
            (Some(Unit::DEGREE), None) | (None, Some(Unit::DEGREE)) => {
                if self.takes(Alternative::OtherAngleUnit) {
                    (None, [a, b].map(|angle| angle.unit.map_or(1.0, |unit| unit.size)))
                } else {
                    (Some(Unit::DEGREE), [1.0; 2])
                }
            }
            _ => return None,
        };
        Some(Quantity { size: a.size.scaled(of_a) + b.size.scaled(of_b), unit })
    }

    fn product(&mut self) -> Option<Quantity> {
        let mut product = self.signed(Self::factor)?;
        loop {
            product = if self.eat(Kind::Times) {
                product.times(self.signed(Self::factor)?)?
            } else if self.eat(Kind::Slash) {
                product.over(self.signed(Self::divisor)?)?
            } else if self.factor_follows() {
                product.times(self.factor()?)?
            } else {
                return Some(product);
            };
        }
    }

    /// What a slash divides by: all of `3\pi`, and all of `3.9 \times 10^3`.
    fn divisor(&mut self) -> Option<Quantity> {
        let mut divisor = self.factor()?;
        loop {
            let power_of_ten = self.peek(0) == Some(Kind::Times)
                && self.peek(1).is_some_and(|base| base.is(10))
                && self.peek(2) == Some(Kind::Caret);
            if !(power_of_ten || self.factor_follows()) || self.takes(Alternative::ShortSlash) {
                return Some(divisor);
            }
            self.eat(Kind::Times);
            divisor = divisor.times(self.factor()?)?;
        }
    }

    fn signed(&mut self, operand: fn(&mut Self) -> Option<Quantity>) -> Option<Quantity> {
        let mut sign = 1.0;
        while let Some(kind @ (Kind::Plus | Kind::Minus)) = self.peek(0) {
            sign *= if kind == Kind::Minus { -1.0 } else { 1.0 };
            self.at += 1;
        }
        operand(self).map(|operand| Quantity { size: operand.size.scaled(sign), ..operand })
    }

    /// An operand with its exponent and its unit.
    fn factor(&mut self) -> Option<Quantity> {
        let start = self.at;
        let mut factor = self.operand()?;
        let multiplied = matches!(self.peek(0), Some(Kind::Times | Kind::Slash | Kind::Caret))
            || self.factor_follows()
            || self.tokens[..start].last().is_some_and(|before| {
                matches!(before.kind, Kind::Times | Kind::Slash | Kind::Number(_) | Kind::Close(_) | Kind::Pi)
            });
        if multiplied && self.is_worked_out(start) {
            factor.size = factor.size.noted_down();
        }
        if self.eat(Kind::Caret) {
            factor = factor.power(self.exponent()?)?;
        }
        if matches!(self.peek(0), Some(Kind::Unit(_))) {
            factor = factor.times(Quantity { size: Estimate::exact(1.0), unit: Some(self.unit()?) })?;
        }
        Some(factor)
    }

    /// Exponents are exact.
    fn exponent(&mut self) -> Option<f64> {
        self.signed(Self::operand).filter(|exponent| exponent.unit.is_none()).map(|e| e.size.value)
    }

    /// `kg/m^3`, `N \cdot m`, `kN-m`.
    fn unit(&mut self) -> Option<Unit> {
        let (mut whole, mut sign) = (Unit::ONE, 1.0);
        loop {
            let Kind::Unit(unit) = self.next()? else { return None };
            let exponent = if self.eat(Kind::Caret) { self.exponent()? } else { 1.0 };
            whole = whole.times(unit.power(sign * exponent)?)?;
            match (self.peek(0), self.peek(1)) {
                (Some(Kind::Unit(_)), _) => continue,
                (Some(Kind::Times | Kind::Stop | Kind::Minus), Some(Kind::Unit(_))) => {}
                (Some(Kind::Slash), Some(Kind::Unit(_))) => sign = -1.0,
                _ => return Some(whole),
            }
            self.at += 1;
        }
    }

    fn operand(&mut self) -> Option<Quantity> {
        if self.depth > DEEPEST {
            return None;
        }
        self.depth += 1;
        let operand = match self.next()? {
            Kind::Number(numeral) => Quantity::from(self.number(numeral)),
            Kind::Pi => Estimate::PI.into(),
            Kind::Open(bracket) => self.enclosed(Kind::Close(bracket))?,
            Kind::Bar if !self.within_bars => {
                let inner = self.enclosed(Kind::Bar)?;
                Quantity { size: inner.size.map(f64::abs), ..inner }
            }
            Kind::Fraction => self.operand()?.over(self.operand()?)?,
            Kind::Root => {
                let indexed = self.peek(0) == Some(Kind::Open(Bracket::Square));
                let index = if indexed { self.exponent()? } else { 2.0 };
                let has_fraction = self.peek(1) == Some(Kind::Fraction);
                let radicand = self.operand()?;
                let size = if has_fraction { radicand.size.noted_down() } else { radicand.size };
                Quantity { size, ..radicand }.power(index.recip())?
            }
            Kind::Function(function) => self.call(function)?,
            _ => return None,
        };
        self.depth -= 1;
        operand.size.is_finite().then_some(operand)
    }

    fn enclosed(&mut self, closing: Kind) -> Option<Quantity> {
        let outer = std::mem::replace(&mut self.within_bars, closing == Kind::Bar);
        let inner = self.sum()?;
        self.within_bars = outer;
        self.eat(closing).then_some(inner)
    }

    fn number(&mut self, mut numeral: Numeral) -> Estimate {
        let before = self.at.checked_sub(2).map(|i| self.tokens[i].kind);
        if numeral.is_whole() {
            if before != Some(Kind::Caret)
                && let Some((fraction, length)) = proper_fraction(&self.tokens[self.at..])
                && !self.takes(Alternative::NoMixedNumbers)
            {
                self.at += length;
                return Estimate::exact(numeral.value + fraction);
            }
            if before == Some(Kind::Times)
                && (102.0..=109.0).contains(&numeral.value)
                && self.takes(Alternative::FallenExponent)
            {
                return Estimate::exact(10f64.powf(numeral.value - 100.0));
            }
        }
        if let Some(other) = numeral.other_reading().filter(|_| self.takes(Alternative::OtherSeparator)) {
            numeral = other;
        }
        match self.reading.given.map(|given| given.binary_search_by(|x| x.total_cmp(&numeral.value))) {
            Some(Err(_)) => numeral.as_partial_result(),
            _ => numeral.as_operand(),
        }
    }

    fn call(&mut self, function: Function) -> Option<Quantity> {
        let exponent = if self.eat(Kind::Caret) { self.exponent()? } else { 1.0 };
        let (function, exponent) = match function {
            Function::Trigonometric(ratio) if exponent == -1.0 => (Function::Inverse(ratio), 1.0),
            _ => (function, exponent),
        };
        let start = self.at;
        let mut argument = self.signed(Self::factor)?;
        // sin 2π is the sine of the product, and sin π/6 that of the quotient.
        if !matches!(self.tokens[start].kind, Kind::Open(_)) {
            if self.peek(0) == Some(Kind::Pi) {
                argument = argument.times(self.factor()?)?;
            }
            if self.peek(0) == Some(Kind::Slash)
                && self.tokens[self.at - 1].kind == Kind::Pi
                && !self.takes(Alternative::ShortSlash)
            {
                self.at += 1;
                argument = argument.over(self.factor()?)?;
            }
        }
        let unit = argument.unit.unwrap_or(Unit::ONE);
        let x = unit.is_number().then(|| argument.size.scaled(unit.size))?;
        let value = match function {
            Function::Trigonometric(ratio) => {
                let has_pi = self.tokens[start..self.at].iter().any(|token| token.kind == Kind::Pi);
                let in_degrees = argument.unit.is_none() && has_pi == self.takes(Alternative::OtherAngleUnit);
                x.scaled(if in_degrees { PI / 180.0 } else { 1.0 }).map(|angle| ratio.of(angle)).into()
            }
            Function::Inverse(ratio) => {
                let other = self.takes(Alternative::OtherQuadrant);
                let turn = if self.takes(Alternative::OtherSense) { 360.0 } else { 0.0 };
                let angle = x.map(|x| ratio.degrees_for(x, other));
                Quantity {
                    size: angle.map(|a| a - f64::copysign(turn, angle.value)),
                    unit: Some(Unit::DEGREE),
                }
            }
            Function::Exp => x.map(f64::exp).into(),
            Function::Log if !self.takes(Alternative::NaturalLog) => x.map(f64::log10).into(),
            Function::Ln | Function::Log => x.map(f64::ln).into(),
        };
        value.power(exponent)
    }

    /// Whether what starts here is a value that the author had to work out, and perhaps to round.
    fn is_worked_out(&self, start: usize) -> bool {
        let first = self.tokens[start..].iter().find(|token| !matches!(token.kind, Kind::Plus | Kind::Minus));
        first.is_some_and(|token| matches!(token.kind, Kind::Fraction | Kind::Root | Kind::Function(_)))
    }

    fn sum_goes_on(&self) -> bool {
        matches!(self.peek(0), Some(Kind::Plus | Kind::Minus))
    }

    /// Whether a factor follows with no sign before it. Two numbers side by side are not a product.
    fn factor_follows(&self) -> bool {
        match self.peek(0) {
            Some(Kind::Number(_)) => matches!(self.tokens[self.at - 1].kind, Kind::Pi | Kind::Close(_)),
            Some(Kind::Bar) => !self.within_bars,
            Some(Kind::Pi | Kind::Open(_) | Kind::Fraction | Kind::Root | Kind::Function(_)) => true,
            _ => false,
        }
    }

    fn takes(&mut self, alternative: Alternative) -> bool {
        if !self.ambiguities.contains(&alternative) {
            self.ambiguities.push(alternative);
        }
        self.reading.alternatives.contains(&alternative)
    }

    fn peek(&self, ahead: usize) -> Option<Kind> {
        self.tokens.get(self.at + ahead).map(|token| token.kind)
    }

    fn next(&mut self) -> Option<Kind> {
        self.peek(0).inspect(|_| self.at += 1)
    }

    fn eat(&mut self, kind: Kind) -> bool {
        self.peek(0) == Some(kind) && self.next().is_some()
    }
}

/// The value and length of the `\frac{1}{2}` or `1/2` that ends a mixed number.
fn proper_fraction(tokens: &[Token]) -> Option<(f64, usize)> {
    let kind = |i: usize| tokens.get(i).map(|token| token.kind);
    let (above, below, length) = match kind(0)? {
        Kind::Fraction if [3, 6].map(kind) == [Some(Kind::Close(Bracket::Group)); 2] => (2, 5, 7),
        Kind::Number(_) if kind(1)? == Kind::Slash => (0, 2, 3),
        _ => return None,
    };
    let (above, below) = (kind(above)?.numeral()?, kind(below)?.numeral()?);
    let proper = above.is_whole() && below.is_whole() && above.value < below.value;
    proper.then(|| (above.value / below.value, length))
}
