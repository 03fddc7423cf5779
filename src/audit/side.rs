//! One side of an equality: an expression, then perhaps a unit, then perhaps a remark.

use super::estimate::Estimate;
use super::evaluate::{Evaluator, Term};
use super::numeral::Numeral;
use super::reading::{Alternative, Reading};
use super::token::{Join, Kind, Token};
use super::unit::Unit;

/// No number with its sign, its power of ten and its unit has more tokens.
const LONGEST_RESULT: usize = 24;

#[derive(Debug)]
pub struct Side<'a> {
    /// All of it.
    pub tokens: &'a [Token],
    /// The expression alone.
    pub body: &'a [Token],
    pub size: Estimate,
    pub unit: Option<Unit>,
    pub terms: Vec<Term>,
    /// The number that it is, if it is no more than that.
    pub result: Option<Printed>,
    pub has_remark: bool,
    /// It may mean something else than was read.
    pub doubtful: bool,
    pub ambiguities: Vec<Alternative>,
}

/// A number with its sign and its power of ten.
#[derive(Clone, Copy, Debug)]
pub struct Printed {
    pub numeral: Numeral,
    pub sign: f64,
}

impl<'a> Side<'a> {
    pub fn read(tokens: &'a [Token], reading: Reading) -> Option<Self> {
        let (mut body, remark) = tokens.split_at(remark_start(tokens));
        while let [rest @ .., Token { kind: Kind::Stop, .. }] = body {
            body = rest;
        }
        // A lone unit at the end is that of the whole expression: 3 + 4 mm.
        let first_unit = body.iter().position(|token| matches!(token.kind, Kind::Unit(_)));
        let is_argument =
            |unit: Unit| unit.is_number() && body.iter().any(|t| matches!(t.kind, Kind::Function(_)));
        let is_share =
            |unit: Unit, at| unit == Unit::PERCENT && Printed::read(&body[..at], reading).is_none();
        let closing_unit = first_unit.and_then(|at| {
            let unit = Evaluator::new(&body[at..], reading).whole_unit()?;
            (!is_argument(unit) && !is_share(unit, at)).then_some((at, unit))
        });
        let body = &body[..closing_unit.map_or(body.len(), |(at, _)| at)];
        let mut evaluator = Evaluator::new(body, reading);
        let quantity = evaluator.expression()?;
        let unit = closing_unit.map(|(_, unit)| unit).or(quantity.unit);
        let changes_meaning = |token: &Token| match token.kind {
            Kind::Unknown | Kind::Number(_) => unit.is_none_or(Unit::is_number),
            kind => kind.is_operator() || kind == Kind::Fraction,
        };
        Some(Self {
            tokens,
            body,
            size: quantity.size,
            unit,
            terms: evaluator.terms,
            result: Printed::read(body, reading),
            has_remark: !remark.is_empty(),
            doubtful: remark.iter().any(changes_meaning) || tokens.iter().any(|t| t.join == Join::Doubtful),
            ambiguities: evaluator.ambiguities,
        })
    }
}

/// Where the first word stands, or the bracket before it.
fn remark_start(tokens: &[Token]) -> usize {
    let Some(word) = tokens.iter().position(|token| token.kind == Kind::Word) else { return tokens.len() };
    word - usize::from(word > 0 && matches!(tokens[word - 1].kind, Kind::Open(_)))
}

/// Whether a chain ends on a number that needs no more working.
pub fn ends_in_result(chain: &[Token]) -> bool {
    let length = chain.iter().rev().take(LONGEST_RESULT).take_while(|t| !t.kind.is_equality()).count();
    Side::read(&chain[chain.len() - length..], Reading::default()).is_some_and(|side| side.result.is_some())
}

/// The true value and the index of each term on the right that differs from its fellow on the left.
pub fn differing_terms(left: &Side, right: &Side, factor: f64) -> impl Iterator<Item = (Estimate, usize)> {
    left.terms.iter().zip(&right.terms).enumerate().filter_map(move |(index, (worked, term))| {
        let truth = worked.size.scaled(factor);
        let printed = Printed::read(&right.body[term.tokens.clone()], Reading::default());
        let agrees = printed.map_or(truth.meets(term.size), |printed| printed.stands_for(truth));
        (!agrees).then_some((truth, index))
    })
}

impl Printed {
    /// Reads `-4.5`, `(12)`, `7.78 \times 10^6` or `2.90(10^9)`.
    pub fn read(tokens: &[Token], reading: Reading) -> Option<Self> {
        let raises_bracket =
            |pair: &[Token]| matches!((pair[0].kind, pair[1].kind), (Kind::Close(_), Kind::Caret));
        if tokens.len() > LONGEST_RESULT || tokens.windows(2).any(raises_bracket) {
            return None;
        }
        let bare =
            tokens.iter().map(|token| token.kind).filter(|k| !matches!(k, Kind::Open(_) | Kind::Close(_)));
        let kinds: Vec<_> = bare.collect();
        let (sign, [Kind::Number(mantissa), rest @ ..]) = signed(&kinds) else { return None };
        let power = match rest.strip_prefix(&[Kind::Times]).unwrap_or(rest) {
            [] => 0.0,
            [ten, Kind::Caret, exponent @ ..] if ten.is(10) => match signed(exponent) {
                (sign, [Kind::Number(size)]) if size.is_whole() && size.value <= 300.0 => sign * size.value,
                _ => return None,
            },
            _ => return None,
        };
        let other =
            mantissa.other_reading().filter(|_| reading.alternatives.contains(&Alternative::OtherSeparator));
        Some(Self { numeral: other.unwrap_or(*mantissa).shifted(power as i16), sign })
    }

    pub fn value(self) -> f64 {
        self.sign * self.numeral.value
    }

    pub fn stands_for(self, truth: Estimate) -> bool {
        self.numeral.stands_for(truth.scaled(self.sign))
    }

    pub fn approximates(self, truth: Estimate) -> bool {
        self.numeral.approximates(truth.scaled(self.sign))
    }
}

fn signed(kinds: &[Kind]) -> (f64, &[Kind]) {
    match kinds {
        [Kind::Minus, rest @ ..] => (-1.0, rest),
        [Kind::Plus, rest @ ..] => (1.0, rest),
        _ => (1.0, kinds),
    }
}
