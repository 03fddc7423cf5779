//! The quantities of a solution. Each knows its letter, its exact value and its formula.
//!
//! A formula is written once. Printed with letters it is the formula, with numbers it is the
//! substitution, and evaluated it is the result, so the three cannot drift apart.

use std::cmp::Ordering;
use std::sync::Arc;

use crate::algebra::Value;
use crate::expr::{Expr, Word};
use crate::notation::Math;
use crate::style::DecimalSign;
use crate::units::Dimension;

/// A formula over quantities.
pub type Term = Expr<Quantity>;

#[derive(Clone, Debug)]
pub struct Quantity(Arc<Facts>);

#[derive(Debug)]
pub struct Facts {
    /// None for a value that has no letter, such as a coordinate of the corner of a part.
    pub symbol: Option<Math>,
    pub measure: Measure,
    /// Exact, however the working rounds it. Angles are in radians.
    pub value: Value,
    /// None for a value that is given, and so is never rounded.
    pub formula: Option<Term>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Of(Dimension),
    /// Printed in degrees.
    Angle,
    /// An angle that is also a factor, as in r²α, and so is printed in radians.
    Radians,
}

impl Measure {
    pub const NUMBER: Self = Self::Of(Dimension::NONE);
    pub const LENGTH: Self = Self::Of(Dimension::LENGTH);
}

impl From<Dimension> for Measure {
    fn from(dimension: Dimension) -> Self {
        Self::Of(dimension)
    }
}

impl Quantity {
    pub fn given(symbol: impl Into<Option<Math>>, measure: impl Into<Measure>, value: Value) -> Self {
        Self(Arc::new(Facts { symbol: symbol.into(), measure: measure.into(), value, formula: None }))
    }

    pub fn worked(symbol: impl Into<Option<Math>>, measure: impl Into<Measure>, formula: Term) -> Self {
        let value = formula.value();
        Self(Arc::new(Facts {
            symbol: symbol.into(),
            measure: measure.into(),
            value,
            formula: Some(formula),
        }))
    }

    /// A worked quantity, unless the formula is just a quantity that has this letter already.
    pub fn named(symbol: Math, measure: impl Into<Measure>, formula: Term) -> Self {
        match formula {
            Expr::Leaf(same) if same.symbol.as_ref() == Some(&symbol) && same.formula.is_some() => same,
            formula => Self::worked(symbol, measure, formula),
        }
    }

    /// The same quantity under another letter.
    pub fn called(&self, symbol: Math) -> Self {
        Self::named(symbol, self.measure, self.term())
    }

    /// See [`Term::constant`].
    pub fn is_constant(&self) -> bool {
        self.symbol.is_none() && self.formula.is_some() && self.measure == Measure::NUMBER
    }

    /// Whether its value is the author's symbol of the same name, so that m = m is all there is to say.
    pub fn is_its_letter(&self) -> bool {
        self.value.as_symbol().is_some_and(|name| self.symbol == Some(Math::name(name)))
    }

    /// The quantities in its formula.
    pub fn operands(&self) -> impl Iterator<Item = &Self> {
        self.formula.iter().flat_map(Term::leaves)
    }

    pub fn term(&self) -> Term {
        Expr::Leaf(self.clone())
    }

    /// The letter, or nothing.
    pub fn letter(&self) -> Math {
        self.symbol.clone().unwrap_or(Math::Row(Vec::new()))
    }

    /// Tells quantities apart, for as long as they live.
    pub fn identity(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }
}

impl std::ops::Deref for Quantity {
    type Target = Facts;
    fn deref(&self) -> &Facts {
        &self.0
    }
}

/// Equal in print: the same letter and the same value.
impl PartialEq for Quantity {
    fn eq(&self, other: &Self) -> bool {
        self.symbol == other.symbol && self.value == other.value
    }
}

impl From<&Quantity> for Term {
    fn from(quantity: &Quantity) -> Self {
        quantity.term()
    }
}

impl Term {
    /// A given length with its letter in the formulas: b, h, r.
    pub fn length(letter: char, value: Value) -> Self {
        Quantity::given(Math::Letter(letter), Measure::LENGTH, value).term()
    }

    /// A given length with no letter. Zero drops out of the formula that holds it.
    pub fn bare(value: &Value) -> Self {
        match value.sign() {
            _ if value.is_zero() => 0.into(),
            Ordering::Less
                if value.as_rational().is_some() || matches!(value.written(), Expr::Negative(_)) =>
            {
                -Self::coordinate(&-value)
            }
            _ => Self::coordinate(value),
        }
    }

    /// The same, but zero is written out.
    pub fn coordinate(value: &Value) -> Self {
        Quantity::given(None, Measure::LENGTH, value.clone()).term()
    }

    /// A pure number such as π/8 − 8/(9π), for which the working has a decimal.
    pub fn constant(formula: Self) -> Self {
        Quantity::worked(None, Measure::NUMBER, formula).term()
    }

    /// A given angle with no letter.
    pub fn angle(radians: Value) -> Self {
        Quantity::given(None, Measure::Angle, radians).term()
    }

    /// The value as a book writes it, with `named` for each of its symbols.
    pub fn of_value(value: &Value, named: &dyn Fn(&str) -> Self) -> Self {
        Self::of_written(&value.written(), named)
    }

    pub fn of_written(written: &Expr<Word>, named: &dyn Fn(&str) -> Self) -> Self {
        let degrees = |node: &Expr<Word>| match node {
            Expr::Product(factors) if let [Expr::Number(count), Expr::Leaf(Word::Unit(_))] = &factors[..] => {
                Some(Self::angle(Value::degree() * Value::from(count.value())))
            }
            _ => None,
        };
        let mut leaf = |word: &Word| match word {
            Word::Name(name) => named(name),
            Word::Unit(_) => Self::Pi / 180,
        };
        written.rebuilt(&mut leaf, &degrees)
    }

    pub fn value(&self) -> Value {
        self.evaluate(&mut |quantity| quantity.value.clone())
    }

    /// The formula after algebra on its letters: bh³/12 + bh(h/2)² becomes bh³/3.
    pub fn simplified(&self) -> Self {
        let mut quantities: Vec<(String, Quantity)> = Vec::new();
        let in_letters = self.evaluate(&mut |quantity| {
            if quantity.is_constant() {
                return quantity.value.clone();
            }
            let index = quantities.iter().position(|(_, known)| known == quantity).unwrap_or_else(|| {
                // Symbols are written in the order of their names.
                quantities.push((
                    format!("{} {}", quantity.letter().to_plain(DecimalSign::Point), quantities.len()),
                    quantity.clone(),
                ));
                quantities.len() - 1
            });
            Value::symbol(&quantities[index].0, &quantity.value)
        });
        if in_letters.undefined().is_some() {
            return self.clone();
        }
        Self::of_value(&in_letters, &|name| {
            quantities.iter().find(|(own, _)| own == name).map_or(1.into(), |(_, quantity)| quantity.term())
        })
    }
}
