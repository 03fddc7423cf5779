//! How numbers and units are written, in the author's style.

use super::calculator::Shown;
use crate::algebra::Value;
use crate::expr::{Expr, Word};
use crate::notation::{Math, Operand};
use crate::number::{Decimal, leading_place};
use crate::problem::{Case, Definition};
use crate::quantity::Measure;
use crate::solution::{Asked, Chain, Relation, Unit};
use crate::style::{Numbers, Style};
use crate::units::{Dimension, LengthUnit, MassUnit};

/// The most ink that an exact form may take in an answer that has a decimal too.
const TIDY: usize = 60;
/// Even a value that has lost most of its figures to cancellation shows so many.
const FEWEST_FIGURES: usize = 4;

#[derive(Clone, Copy)]
pub struct Numerals<'a> {
    pub style: &'a Style,
    pub unit: Option<LengthUnit>,
    pub mass_unit: MassUnit,
}

impl<'a> Numerals<'a> {
    pub fn of(case: &'a Case) -> Self {
        Self { style: &case.style, unit: case.scope.unit, mass_unit: case.scope.mass_unit }
    }

    pub fn for_file(definition: &'a Definition) -> Self {
        Self { style: &definition.style, unit: definition.unit, mass_unit: definition.mass_unit }
    }

    /// The power of ten from which numbers are no longer written out.
    pub(super) fn plain_below(&self) -> isize {
        match self.style.numbers {
            Numbers::Auto | Numbers::Exact => 6,
            Numbers::Engineering | Numbers::Scientific => 3,
            Numbers::Plain => 15,
        }
    }

    /// The power of ten with which a number is written.
    pub(super) fn power(&self, decimal: &Decimal) -> isize {
        let place = leading_place(&decimal.value());
        let lowest = if self.plain_below() > 3 { -3 } else { -2 };
        match self.style.numbers {
            _ if (lowest..self.plain_below()).contains(&place) => 0,
            Numbers::Plain => 0,
            Numbers::Scientific => place,
            _ => place.div_euclid(3) * 3,
        }
    }

    pub(super) fn operand(&self, shown: &Shown, measure: Measure) -> Operand {
        match (&shown.decimal, measure) {
            (Some(degrees), Measure::Angle) => Operand::number(degrees, 0).degrees(),
            (Some(decimal), _) => Operand::number(decimal, self.power(decimal)),
            (None, Measure::Angle) => Operand::written(&shown.value.written_angle(), &Math::name),
            (None, _) => {
                let written =
                    with_decimal_coefficient(&shown.value).map_numbers(&|number| self.with_power(number));
                Operand::written(&written, &Math::name)
            }
        }
    }

    /// A whole number within an exact form takes a power of ten if it ends in many zeros.
    pub fn with_power<L: Clone>(&self, number: &Decimal) -> Expr<L> {
        match Decimal::exactly(&number.value()).map(|short| (self.power(&short), short)) {
            Some((power, short)) if power >= 6 && short.exponent >= 5 => {
                Expr::Product(vec![Expr::Number(short.shifted(power)), Expr::from(10).pow(power as i64)])
            }
            _ => Expr::Number(number.clone()),
        }
    }

    /// A value in full, without its unit.
    pub fn exactly(&self, value: &Value, measure: Measure) -> Operand {
        self.operand(&Shown::in_full(value, measure), measure)
    }

    /// A value in full, with its unit.
    pub fn given(&self, value: &Value, measure: Measure) -> Math {
        self.with_unit(self.exactly(value, measure), measure, value)
    }

    /// An exact form that is too long to letter gives way to a decimal.
    fn shortened(&self, value: &Value, measure: Measure) -> Shown {
        let shown = Shown::in_full(value, measure);
        let is_long = || value.written().size() > if value.as_rational().is_some() { 6 } else { 12 };
        let is_rounded = !value.has_symbols() && (!value.is_exact() || shown.decimal.is_none() && is_long());
        if is_rounded { Shown::rounded(value, measure, self.style.digits + 1) } else { shown }
    }

    /// A value in a note on a figure.
    pub fn short(&self, value: &Value, measure: Measure) -> Operand {
        self.operand(&self.shortened(value, measure), measure)
    }

    /// A dimension in a figure.
    pub fn dimension(&self, value: &Value, measure: Measure) -> Math {
        let shown = self.shortened(value, measure);
        match &shown.decimal {
            Some(decimal)
                if measure != Measure::Angle && (-5..7).contains(&leading_place(&decimal.value())) =>
            {
                Operand::number(decimal, 0).math
            }
            _ => self.operand(&shown, measure).math,
        }
    }

    /// Those asked for, as far as numerical work can give them.
    pub(super) fn digits_for(&self, answer: &Value) -> usize {
        answer
            .sure_figures()
            .map_or(self.style.digits, |sure| self.style.digits.min(sure.max(FEWEST_FIGURES)))
    }

    /// A value rounded as an answer is, in the problem's unit and without it.
    pub fn rounded(&self, value: &Value, measure: Measure) -> Operand {
        if value.has_symbols() {
            return self.exactly(value, measure);
        }
        let shown = Shown::rounded(value, measure, self.digits_for(value));
        match &shown.decimal {
            // Zeros that only hold a place would pass for figures.
            Some(decimal)
                if self.style.numbers == Numbers::Auto
                    && decimal.exponent > 0
                    && shown.value != *value
                    && measure != Measure::Angle =>
            {
                Operand::number(decimal, leading_place(&decimal.value()).div_euclid(3) * 3)
            }
            _ => self.operand(&shown, measure),
        }
    }

    /// `letter = value unit`, as it stands among the answers.
    pub fn answer(&self, letter: Math, value: &Value, measure: Measure) -> Chain {
        let (value, numerals) = (&self.in_answer_unit(value, measure), self.for_answers());
        let rounded = || numerals.with_unit(numerals.rounded(value, measure), measure, value);
        let is_tidy = || value.is_exact() && value.written().size() <= TIDY;
        if !(value.has_symbols() || self.style.numbers == Numbers::Exact && is_tidy()) {
            return Chain::new(letter).equals(rounded());
        }
        let exact = Chain { first: letter, links: vec![(Relation::Equal, numerals.given(value, measure))] };
        let is_decimal = Shown::in_full(value, measure).decimal.is_some();
        match value.coefficient_and_symbols() {
            _ if !value.has_symbols() && !is_decimal => exact.link(Relation::About, rounded()),
            Some((coefficient, symbols))
                if value.has_symbols()
                    && coefficient.as_rational().is_none()
                    && measure != Measure::Angle =>
            {
                let decimal = Decimal::significant(&coefficient.to_rational(), self.style.digits);
                let product = Operand::written(&(Expr::signed(&decimal) * symbols.written()), &Math::name);
                exact.link(Relation::About, product.math)
            }
            _ => exact,
        }
    }

    /// The same answer as a number, for a quiz.
    pub fn asked(&self, letter: Math, value: &Value, measure: Measure) -> Asked {
        let (value, unit) = match measure {
            Measure::Angle => (value / Value::degree(), Unit::Degrees),
            _ => (
                self.in_answer_unit(value, measure),
                self.for_answers().unit_of(measure).map_or(Unit::None, Unit::Of),
            ),
        };
        Asked { letter, value: (!value.has_symbols()).then(|| value.to_rational()), unit }
    }

    pub fn for_answers(&self) -> Self {
        Self { unit: self.unit.and(self.style.answer_unit).or(self.unit), ..*self }
    }

    /// Letters carry their own units, so a value in symbols stays as it is.
    pub fn in_answer_unit(&self, value: &Value, measure: Measure) -> Value {
        match (self.unit.zip(self.style.answer_unit), measure) {
            (Some((own, other)), Measure::Of(dimension)) if !value.has_symbols() => {
                value * Value::from(own.measured_in(other)).powi(dimension.length.into())
            }
            _ => value.clone(),
        }
    }

    /// Zero needs no unit, and letters carry their own.
    pub fn with_unit(&self, operand: Operand, measure: Measure, value: &Value) -> Math {
        match self.unit_of(measure).filter(|_| !value.has_symbols() && !value.is_zero()) {
            Some(unit) => operand.followed_by(unit),
            None => operand.math,
        }
    }

    pub fn unit_of(&self, measure: Measure) -> Option<Math> {
        let Measure::Of(Dimension { length, mass }) = measure else {
            return (measure == Measure::Radians).then(|| Math::word("rad"));
        };
        let raised = |word: &str, power: i32| match power {
            1 => Math::word(word),
            _ => Math::word(word).superscript(Operand::number(&i64::from(power).into(), 0).math),
        };
        let lengths = |power| self.unit.map(|unit| raised(unit.symbol(), power));
        match (mass, length) {
            (0, 0) => None,
            (0, _) => lengths(length),
            (_, 0) => self.unit.map(|_| raised(self.mass_unit.symbol(), mass)),
            (_, ..0) => {
                Some(Math::row([raised(self.mass_unit.symbol(), mass), Math::Sign('/'), lengths(-length)?]))
            }
            _ => Some(Math::row([raised(self.mass_unit.symbol(), mass), Math::THIN, lengths(length)?])),
        }
    }
}

/// An author writes 2.5a, not 5a/2.
fn with_decimal_coefficient(value: &Value) -> Expr<Word> {
    let decimal = value.coefficient_and_symbols().and_then(|(coefficient, symbols)| {
        let decimal = Decimal::exactly(coefficient.as_rational()?)?;
        let letter = symbols.written();
        (decimal.exponent == -1 && decimal.figures() > 1 && matches!(letter, Expr::Leaf(_)))
            .then(|| Expr::signed(&decimal) * letter)
    });
    decimal.or_else(|| value.written_with_decimals()).unwrap_or_else(|| value.written())
}
