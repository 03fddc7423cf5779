//! Functions, and how far they reach without brackets.

use super::{Parser, Tree, product, signed, unit};
use crate::diagnostic::{Error, Result};
use crate::expr::lex::{Kind, two_readings};
use crate::expr::{Expr, Function};
use crate::units::Unit;

impl Parser<'_> {
    /// What follows the name of a function: `(x)`, `^2(x)` or ` 30°`.
    pub(super) fn call(&mut self, function: Function) -> Result<Tree> {
        let start = self.at - 1;
        let mut exponent = None;
        if self.eat(&Kind::Caret) {
            if self.peek() == Some(&Kind::Minus) {
                let name = function.name();
                return Err(Error::new(format!("a negative power of `{name}` has two readings: the inverse function, and 1/{name}"))
                    .hint("write `asin(x)`, `acos(x)` or `atan(x)` for the one, and `1/sin(x)` or the like for the other"));
            }
            exponent = Some(self.atom()?);
        }
        let argument = match self.peek() {
            Some(&Kind::Open(open)) => {
                self.at += 1;
                self.bracketed(open)?
            }
            _ => self.bare_argument(function, start)?,
        };
        let call = Expr::Call(function, argument.into());
        Ok(match exponent {
            Some(exponent) => Expr::Power(call.into(), exponent.into()),
            None => call,
        })
    }

    /// An argument without brackets. A root covers one factor, so `√3/2` and `√2 a` are clear; another
    /// function covers the factors up to the next space, as in `sin 2α cos α`.
    fn bare_argument(&mut self, function: Function, start: usize) -> Result<Tree> {
        let first = self.at;
        let is_root = function == Function::Sqrt;
        let goes_on =
            |parser: &Self| parser.factor_follows() && !matches!(parser.peek(), Some(Kind::Function(_)));
        let negative = self.signs();
        let mut factors = vec![self.power()?];
        while !is_root && goes_on(self) && self.is_tight(self.at) {
            factors.push(self.power()?);
        }
        if !is_root && let Some(&Kind::Unit(angle @ (Unit::Degree | Unit::Radian))) = self.peek() {
            self.at += 1;
            factors.push(unit(angle));
        } else if goes_on(self) && (!is_root || self.is_tight(self.at)) {
            return Err(self.doubtful_reach(start, first));
        }
        if !is_root
            && self.peek() == Some(&Kind::Over)
            && !matches!(self.kind(self.at + 1), Some(Kind::Function(_)))
        {
            return Err(self.doubtful_reach(start, first));
        }
        Ok(signed(negative, product(factors)))
    }

    /// The fault of an operator at `start` whose operand, from `first`, may or may not take in what comes next.
    pub(super) fn doubtful_reach(&mut self, start: usize, first: usize) -> Error {
        let middle = self.at;
        let gap = if self.eat(&Kind::Over) { "" } else { " " };
        if let Err(error) = self.nested(Self::power) {
            return error;
        }
        let operator = self.typed(start, first);
        let long = format!("{operator}({})", self.typed(first, self.at));
        let short = format!("{operator}({}){gap}{}", self.typed(first, middle), self.typed(middle, self.at));
        two_readings(self.typed(start, self.at), &long, &short)
    }
}
