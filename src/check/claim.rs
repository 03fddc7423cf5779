//! A published value beside the true one, and the verdict on it.

use dashu_ratio::RBig;

use super::point::Point;
use crate::Answer;
use crate::algebra::Value;
use crate::expr::{Expr, Word};
use crate::number::{Decimal, leading_place, power_of_ten};
use crate::problem::{Published, Wanted};
use crate::quantity::Measure;
use crate::scope::Scope;
use crate::solve::Outcome;
use crate::units::{LengthUnit, Unit};
use crate::working::Numerals;

/// The zeros that end a whole number may only hold places, but not among its first three figures.
const FEWEST_FIGURES: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// The true value rounds to it.
    Agrees,
    /// Within the tolerance, or within both one unit of its last digit and 1 %.
    Close,
    Wrong,
}

pub struct Claim<'a> {
    pub published: &'a Published,
    pub truth: Outcome,
    /// None for an exact form, such as `860 a^4/3` or `0`.
    pub rounded: Option<Rounded>,
    pub tolerance: f64,
    pub verdict: Verdict,
}

/// A value such as `778 cm^4` or `0.11 r^4`: a number that was rounded, times a scale.
pub struct Rounded {
    pub coefficient: Decimal,
    pub scale: Value,
    /// The scale as it was typed.
    rest: Option<Expr<Word>>,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        ["agrees", "close", "wrong"][self as usize]
    }
}

impl<'a> Claim<'a> {
    pub fn new(
        published: &'a Published,
        truth: Outcome,
        scope: &Scope,
        points: &[Point],
        tolerance: f64,
    ) -> Self {
        let rounded = Rounded::of(published, scope);
        let mut claim = Self { published, truth, rounded, tolerance, verdict: Verdict::Agrees };
        if !published.value.equals(&claim.truth.value) {
            claim.verdict =
                points.iter().filter_map(|point| claim.verdict_at(point)).max().unwrap_or(Verdict::Wrong);
        }
        claim
    }

    pub fn wanted(&self) -> &Wanted {
        &self.published.asked.wanted
    }

    /// None where either value is undefined.
    fn verdict_at(&self, point: &Point) -> Option<Verdict> {
        let truth = point.value(&self.truth.value);
        let error = (point.value(&self.published.value) - &truth).abs();
        if error.undefined().is_some() {
            return None;
        }
        let is_within_share = |share: f64| error.to_f64() <= share * truth.to_f64().abs() * (1.0 + 1e-12);
        let is_within = |units: RBig| {
            let bound = |rounded: &Rounded| point.value(&rounded.scale).abs() * Value::from(units);
            self.rounded.as_ref().is_some_and(|rounded| error.compare(&bound(rounded)).is_le())
        };
        let [last, last_significant] =
            self.rounded.as_ref().map_or([0; 2], |own| own.readings().map(|own| own.exponent));
        Some(if error.is_zero() || is_within(power_of_ten(last_significant) / RBig::from(2)) {
            Verdict::Agrees
        } else if is_within_share(self.tolerance) || is_within(power_of_ten(last)) && is_within_share(0.01) {
            Verdict::Close
        } else {
            Verdict::Wrong
        })
    }

    /// The number that should stand where the rounded one does, if any number could.
    pub fn right_coefficient(&self) -> Option<RBig> {
        let coefficient = &self.truth.value / &self.rounded.as_ref()?.scale;
        (!coefficient.has_symbols() && coefficient.undefined().is_none()).then(|| coefficient.to_rational())
    }

    /// The unit of length in which the value was published, unless it was left to the problem.
    pub fn length_unit(&self) -> Option<LengthUnit> {
        let unit = |word: &Word| if let Word::Unit(Unit::Length(unit)) = word { Some(*unit) } else { None };
        self.published.expr.leaves().find_map(unit)
    }

    /// The true value, as far as may be in the unit and to the last place of the published one.
    pub fn right(&self, numerals: &Numerals) -> String {
        let answer = Answer::new(&self.truth, numerals);
        let own_unit = answer.unit.filter(|_| self.published.measure != Measure::NUMBER);
        let (number, unit) = match (self.right_coefficient().zip(self.rounded.as_ref()), answer.value) {
            (Some((right, Rounded { coefficient, rest, .. })), _) => {
                let unit = match rest {
                    Some(Expr::Leaf(Word::Unit(unit))) => Some(unit.symbol().to_owned()),
                    Some(sum @ Expr::Sum(_)) => Some(format!("({sum})")),
                    Some(rest) => Some(rest.to_string()),
                    None => own_unit,
                };
                (written(&right, Some(coefficient)), unit)
            }
            (None, Some(value)) => (written(&RBig::try_from(value).unwrap_or_default(), None), own_unit),
            (None, None) => (answer.exact.unwrap_or_default(), None),
        };
        unit.map_or_else(|| number.clone(), |unit| format!("{number} {unit}")).replace('*', " ")
    }
}

impl Rounded {
    fn of(Published { expr, measure, value, .. }: &Published, scope: &Scope) -> Option<Self> {
        let (coefficient, rest) = leading_number(expr)?;
        // A whole number among other numbers, as in 3r/8, is part of an exact form. So is a plain zero.
        if coefficient.exponent == 0
            && (coefficient.digits.is_zero() || rest.as_ref().is_some_and(has_number))
        {
            return None;
        }
        let scale = if coefficient.digits.is_zero() {
            match &rest {
                Some(rest) => scope.evaluate(rest).ok()?.value,
                None if *measure == Measure::Angle => Value::degree(),
                None => Value::ONE,
            }
        } else {
            value / Value::from(coefficient.value())
        };
        Some(Self { coefficient, scale, rest }).filter(|own| !own.scale.is_zero())
    }

    /// The coefficient as it was typed, and without the zeros that may only hold places.
    pub fn readings(&self) -> [Decimal; 2] {
        let typed = self.coefficient.clone();
        let zeros =
            Decimal::exactly(&typed.value()).filter(|_| typed.exponent == 0).map_or(0, |own| own.exponent);
        let spare = typed.figures().saturating_sub(FEWEST_FIGURES) as isize;
        let short = Decimal::at_place(&typed.value(), typed.exponent + zeros.min(spare));
        [typed, short]
    }
}

/// The number with which a product begins, with its sign, and what multiplies it.
fn leading_number(expr: &Expr<Word>) -> Option<(Decimal, Option<Expr<Word>>)> {
    match expr {
        Expr::Number(number) => Some((number.clone(), None)),
        Expr::Negative(inner) => {
            leading_number(inner).map(|(number, rest)| (Decimal { digits: -number.digits, ..number }, rest))
        }
        Expr::Product(factors) => {
            let (number, rest) = leading_number(factors.first()?)?;
            Some((number, Some(Expr::product(rest.into_iter().chain(factors[1..].iter().cloned())))))
        }
        Expr::Quotient(top, bottom) => {
            let (number, rest) = leading_number(top)?;
            Some((number, Some(Expr::Quotient(rest.unwrap_or(1.into()).into(), bottom.clone()))))
        }
        _ => None,
    }
}

/// Exponents do not count.
fn has_number(expr: &Expr<Word>) -> bool {
    match expr {
        Expr::Number(_) => true,
        Expr::Pi | Expr::Leaf(_) => false,
        Expr::Negative(inner) | Expr::Power(inner, _) | Expr::Call(_, inner) => has_number(inner),
        Expr::Sum(items) | Expr::Product(items) => items.iter().any(has_number),
        Expr::Quotient(top, bottom) => has_number(top) || has_number(bottom),
    }
}

/// From four figures to twelve, and to the last place of `like` if that is among them.
fn written(value: &RBig, like: Option<&Decimal>) -> String {
    let place = leading_place(value);
    let figures = like.map_or(6, |like| (place + 1 - like.exponent).clamp(4, 12));
    let number = Decimal::significant(value, figures as usize);
    if place >= -4 && number.exponent <= 0 {
        return number.to_string();
    }
    let power = place.div_euclid(3) * 3;
    format!("{}e{power}", number.shifted(power))
}
