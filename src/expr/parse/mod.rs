//! From tokens to a tree.
//!
//! ```text
//! sum   = term (("+" | "-") term)*
//! term  = run (("*" | "/") run)*
//! run   = sign* power+ units?          factors side by side
//! power = atom ("^" sign* power)?
//! atom  = number | name | "(" sum ")" | function argument
//! ```
//!
//! Where readers disagree about how far a `/` or a function reaches, the text is refused.

mod functions;
mod units;

use super::lex::{self, Kind, Token, two_readings};
use super::{Expr, Function, numeral, words};
use crate::diagnostic::{Error, Result};
use crate::number::Decimal;
use crate::spelling::cite;
use crate::style::DecimalSign;
use crate::units::{LengthUnit, Unit};

const DEEPEST: usize = 64;

/// A leaf of an expression as typed.
#[derive(Clone, Debug, PartialEq)]
pub enum Word {
    /// Spelt as it was declared.
    Name(String),
    Unit(Unit),
}

/// What the file around an expression says about it.
pub struct Context<'a> {
    pub is_name: &'a dyn Fn(&str) -> bool,
    pub decimal: Option<DecimalSign>,
}

type Tree = Expr<Word>;

/// Reads a value. Numbers keep their digits as typed, and errors have no place yet.
pub fn parse(text: &str, context: &Context) -> Result<Tree> {
    let text = &lex::normalise(text);
    let mut parser = Parser { text, context, tokens: lex::tokens(text, context)?, at: 0, depth: 0 };
    let tree = parser.sum()?;
    if parser.peek().is_some() { Err(parser.unexpected()) } else { Ok(tree) }
}

struct Parser<'a> {
    text: &'a str,
    context: &'a Context<'a>,
    tokens: Vec<Token>,
    at: usize,
    depth: usize,
}

/// Factors with no sign between them: `-2 b h^3 mm`.
struct Run {
    negative: bool,
    factors: Vec<Tree>,
    units: Option<Tree>,
    /// The tokens at which it begins, and at which its first factor ends.
    start: usize,
    first_end: usize,
}

impl Run {
    fn into_tree(mut self) -> Tree {
        self.factors.extend(self.units);
        signed(self.negative, product(self.factors))
    }
}

impl Parser<'_> {
    fn kind(&self, index: usize) -> Option<&Kind> {
        self.tokens.get(index).map(|token| &token.kind)
    }

    fn peek(&self) -> Option<&Kind> {
        self.kind(self.at)
    }

    fn eat(&mut self, kind: &Kind) -> bool {
        let found = self.peek() == Some(kind);
        self.at += usize::from(found);
        found
    }

    /// The text of a range of tokens.
    fn typed(&self, from: usize, to: usize) -> &str {
        &self.text[self.tokens[from].start..self.tokens[to - 1].end]
    }

    /// Whether a token follows the one before it without a space.
    fn is_tight(&self, index: usize) -> bool {
        self.tokens.get(index).is_some_and(|token| token.start == self.tokens[index - 1].end)
    }

    /// Whether the next token may be a factor with no sign before it. A number may not.
    fn factor_follows(&self) -> bool {
        matches!(self.peek(), Some(Kind::Name(_) | Kind::Pi | Kind::E | Kind::Function(_) | Kind::Open(_)))
    }

    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == DEEPEST {
            return Err(too_deep());
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    /// Passes over signs, and tells whether they come to a minus.
    fn signs(&mut self) -> bool {
        let mut negative = false;
        while let Some(sign @ (Kind::Plus | Kind::Minus)) = self.peek() {
            negative ^= *sign == Kind::Minus;
            self.at += 1;
        }
        negative
    }

    fn sum(&mut self) -> Result<Tree> {
        let mut terms = Vec::new();
        while terms.is_empty() || matches!(self.peek(), Some(Kind::Plus | Kind::Minus)) {
            let negative = self.signs();
            terms.push(signed(negative, self.term()?));
        }
        Ok(if terms.len() == 1 { terms.remove(0) } else { Expr::Sum(terms) })
    }

    fn term(&mut self) -> Result<Tree> {
        let start = self.at;
        let mut factors = Vec::new();
        let mut divisions = 0;
        self.multiply(&mut factors)?;
        loop {
            if self.eat(&Kind::Times) {
                self.multiply(&mut factors)?;
            } else if self.eat(&Kind::Over) {
                factors = self.divide(product(factors), start)?;
                divisions += 1;
                // A chain of divisions nests without brackets.
                if divisions > DEEPEST || height(&factors[0]) > 4 * DEEPEST {
                    return Err(too_deep());
                }
            } else {
                return Ok(product(factors));
            }
        }
    }

    fn multiply(&mut self, factors: &mut Vec<Tree>) -> Result<()> {
        let mut run = self.run()?;
        // `7.78 × 10^6` is one number, whose last digit is the 8.
        if let ([Expr::Number(number)], None, true) =
            (&run.factors[..], &run.units, self.power_of_ten_follows())
        {
            self.at += 1;
            let mut next = self.run()?;
            match power_of_ten(&next.factors[0]) {
                Some(power) => next.factors[0] = Expr::Number(numeral::scaled(number, &power)?),
                None => next.factors.insert(0, Expr::Number(number.clone())),
            }
            run = Run { negative: run.negative, ..next };
        }
        if run.negative {
            factors.push(run.into_tree());
        } else {
            factors.extend(run.factors.into_iter().chain(run.units));
        }
        Ok(())
    }

    fn power_of_ten_follows(&self) -> bool {
        [Kind::Times, Kind::Number(10.into()), Kind::Caret]
            .iter()
            .zip(self.at..)
            .all(|(kind, at)| self.kind(at) == Some(kind))
    }

    /// Divides what was read from the token `start` by the next run, and gives the factors of the result.
    fn divide(&mut self, dividend: Tree, start: usize) -> Result<Vec<Tree>> {
        let mut run = self.run()?;
        let before = &self.tokens[start..run.start];
        // Nobody means a first power.
        if let [.., Token { kind: Kind::Caret, .. }, Token { kind: Kind::Number(one), .. }, _] = before
            && *one == 1.into()
        {
            let (base, power) = (self.typed(start, run.start - 2), self.typed(run.start - 2, run.first_end));
            let typed = self.typed(start, run.first_end);
            return Err(two_readings(
                typed,
                &format!("{base}({power})"),
                &format!("({base}1){}", &power[1..]),
            ));
        }
        let has_unit = before.iter().any(|token| matches!(token.kind, Kind::Unit(_)));
        let has_name = before.iter().any(|token| matches!(token.kind, Kind::Name(_)));
        let is_angle = matches!(run.units, Some(Expr::Leaf(Word::Unit(Unit::Degree | Unit::Radian))));
        let mut in_doubt =
            run.factors.len() > 1 || (run.units.is_some() && has_name && !has_unit && !is_angle);
        if matches!(run.factors[..], [Expr::Number(_)])
            && self.power_of_ten_follows()
            && self.typed(self.at, self.at + 1) != "*"
        {
            self.at += 1;
            self.run()?;
            in_doubt = true;
        }
        if in_doubt {
            let whole_divisor =
                format!("{}({})", self.typed(start, run.start), self.typed(run.start, self.at));
            let first_only =
                format!("({}) {}", self.typed(start, run.first_end), self.typed(run.first_end, self.at));
            return Err(two_readings(self.typed(start, self.at), &whole_divisor, &first_only));
        }
        // In `3/4 in` the unit belongs to the fraction, and in `90 mm^2 / 3 mm` to the divisor.
        let units = run.units.take_if(|_| !has_unit);
        Ok([Expr::Quotient(dividend.into(), run.into_tree().into())].into_iter().chain(units).collect())
    }

    fn run(&mut self) -> Result<Run> {
        let start = self.at;
        let negative = self.signs();
        let mut factors = vec![self.power()?];
        let first_end = self.at;
        while self.factor_follows() {
            factors.push(self.power()?);
        }
        let mut units = self.units()?;
        if units == Some(unit(Unit::Length(LengthUnit::Foot)))
            && let Some(inches) = self.inches(start)?
        {
            factors.extend(units.take());
            factors = vec![Expr::Sum(vec![product(factors), inches])];
        }
        Ok(Run { negative, factors, units, start, first_end })
    }

    fn power(&mut self) -> Result<Tree> {
        let start = self.at;
        if !self.eat(&Kind::E) {
            let base = self.atom()?;
            return self.raised(base);
        }
        let exponent = self.exponent()?;
        if exponent.is_some()
            && self.factor_follows()
            && self.is_tight(self.at)
            && !matches!(self.kind(self.at - 1), Some(Kind::Close(_)))
        {
            return Err(self.doubtful_reach(start, start + 2));
        }
        Ok(Expr::Call(Function::Exp, exponent.unwrap_or(Expr::Number(1.into())).into()))
    }

    fn raised(&mut self, base: Tree) -> Result<Tree> {
        Ok(match self.exponent()? {
            Some(exponent) => Expr::Power(base.into(), exponent.into()),
            None => base,
        })
    }

    fn exponent(&mut self) -> Result<Option<Tree>> {
        if !self.eat(&Kind::Caret) {
            return Ok(None);
        }
        let negative = self.signs();
        Ok(Some(signed(negative, self.nested(Self::power)?)))
    }

    fn atom(&mut self) -> Result<Tree> {
        let Some(kind) = self.peek().cloned() else { return Err(self.missing_value()) };
        self.at += 1;
        Ok(match kind {
            Kind::Number(number) => Expr::Number(number),
            Kind::Fraction { whole, numerator, denominator } => {
                let fraction =
                    Expr::Quotient(Expr::Number(numerator).into(), Expr::Number(denominator).into());
                match whole {
                    Some(whole) => Expr::Sum(vec![Expr::Number(whole), fraction]),
                    None => fraction,
                }
            }
            Kind::Name(name) => Expr::Leaf(Word::Name(name)),
            Kind::Pi => Expr::Pi,
            Kind::Function(function) => self.nested(|parser| parser.call(function))?,
            Kind::Open(open) => self.nested(|parser| parser.bracketed(open))?,
            _ => {
                self.at -= 1;
                return Err(self.missing_value());
            }
        })
    }

    /// What follows an opening bracket, up to its partner.
    fn bracketed(&mut self, open: char) -> Result<Tree> {
        let inner = self.sum()?;
        match (open, self.peek()) {
            ('(', Some(Kind::Close(')'))) | ('[', Some(Kind::Close(']'))) | ('{', Some(Kind::Close('}'))) => {
                self.at += 1;
                Ok(inner)
            }
            (_, None | Some(Kind::Close(_))) => {
                Err(Error::new(format!("a `{open}` in {} is never closed", cite(self.text)))
                    .hint("add the closing bracket"))
            }
            _ => Err(self.unexpected()),
        }
    }

    fn missing_value(&self) -> Error {
        let Some(kind) = self.peek() else {
            return Error::new(format!("a number or name is missing at the end of {}", cite(self.text)));
        };
        let next = self.typed(self.at, self.at + 1);
        match kind {
            Kind::Unit(_) if next.len() == 1 && next.starts_with(char::is_alphabetic) => {
                words::unknown(next, self.context)
            }
            Kind::Unit(_) => Error::new(format!("the unit {} has no number before it", cite(next))),
            _ => Error::new(format!(
                "a number or name is missing before {}",
                cite(&self.text[self.tokens[self.at].start..])
            )),
        }
    }

    /// The fault of a token that follows a complete value.
    fn unexpected(&self) -> Error {
        if let Some(Kind::Close(close)) = self.peek() {
            return Error::new(format!("a `{close}` in {} closes nothing", cite(self.text)))
                .hint("remove it, or add the opening bracket");
        }
        let (before, after) = self.text.split_at(self.tokens[self.at].start);
        Error::new(format!("a sign is missing between {} and {}", cite(before.trim_end()), cite(after)))
            .hint("write `*` for a product and `^` for a power; a number stands first in a product, and a unit last")
    }
}

fn unit(unit: Unit) -> Tree {
    Expr::Leaf(Word::Unit(unit))
}

fn signed(negative: bool, tree: Tree) -> Tree {
    if negative { Expr::Negative(tree.into()) } else { tree }
}

fn product(mut factors: Vec<Tree>) -> Tree {
    if factors.len() == 1 { factors.remove(0) } else { Expr::Product(factors) }
}

/// The whole exponent of a power of ten.
fn power_of_ten(tree: &Tree) -> Option<dashu_int::IBig> {
    let whole = |tree: &Tree| match tree {
        Expr::Number(Decimal { digits, exponent: 0 }) => Some(digits.clone()),
        _ => None,
    };
    let Expr::Power(_, exponent) = tree else { return None };
    match &**exponent {
        Expr::Negative(size) => whole(size).map(|size| -size),
        size => whole(size),
    }
}

fn height(tree: &Tree) -> usize {
    1 + match tree {
        Expr::Number(_) | Expr::Pi | Expr::Leaf(_) => 0,
        Expr::Negative(inner) | Expr::Call(_, inner) => height(inner),
        Expr::Sum(parts) | Expr::Product(parts) => parts.iter().map(height).max().unwrap_or(0),
        Expr::Quotient(left, right) | Expr::Power(left, right) => height(left).max(height(right)),
    }
}

fn too_deep() -> Error {
    Error::new(format!("this value is nested deeper than the limit of {DEEPEST}"))
        .hint("name some of its parts under `let`")
}
