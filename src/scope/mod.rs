//! The names that a problem declares, and the values of what its author typed.

mod amount;

use std::collections::BTreeMap;
use std::f64::consts::PI;

pub use amount::Amount;

use self::amount::{Angle, describe};
use crate::algebra::Value;
use crate::diagnostic::{Result, all};
use crate::expr::{self, Expr, Word};
use crate::notation::{Accent, Math};
use crate::quantity::{Measure, Quantity, Term};
use crate::style::DecimalSign;
use crate::units::{Dimension, LengthUnit, MassUnit};
use crate::yaml::Node;

/// Lengths outside this range could not be drawn, nor their fourth powers written in JSON.
const SIZES: std::ops::RangeInclusive<f64> = 1e-30..=1e30;

#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub unit: Option<LengthUnit>,
    pub mass_unit: MassUnit,
    pub decimal: Option<DecimalSign>,
    names: BTreeMap<String, Amount>,
}

impl Scope {
    pub fn new(unit: Option<LengthUnit>, mass_unit: MassUnit, decimal: Option<DecimalSign>) -> Self {
        Self { unit, mass_unit, decimal, names: BTreeMap::new() }
    }

    pub fn declare(&mut self, name: &str, mut amount: Amount) {
        amount.open |= amount.written == Dimension::NONE;
        self.names.insert(name.to_owned(), amount);
    }

    pub fn get(&self, name: &str) -> Option<&Amount> {
        self.names.get(name)
    }

    /// Every name with its value, in the order of the alphabet.
    pub fn declared(&self) -> impl Iterator<Item = (&str, &Amount)> {
        self.names.iter().map(|(name, amount)| (name.as_str(), amount))
    }

    /// The names that stay letters, as they are printed, and their values.
    pub fn symbols(&self) -> impl Iterator<Item = (Math, &Value)> {
        let symbols = self.declared().filter(|(name, amount)| amount.value.has_symbol(name));
        symbols.map(|(name, amount)| (Math::name(name), &amount.value))
    }

    pub fn has_symbols(&self) -> bool {
        self.symbols().next().is_some()
    }

    /// The first of the letters that the author has not taken for a symbol, with or without a subscript.
    pub fn free_letter(&self, letters: &str) -> Math {
        let stem = |symbol| if let Math::Scripts { base, .. } = symbol { *base } else { symbol };
        let taken: Vec<_> = self.symbols().map(|(symbol, _)| stem(symbol)).collect();
        let mut letters = letters.chars().map(Math::Letter);
        let first = letters.clone().next().unwrap_or(Math::Letter('t'));
        letters.find(|letter| !taken.contains(letter)).unwrap_or_else(|| first.accent(Accent::Tilde))
    }

    pub fn parse(&self, node: &Node) -> Result<Expr<Word>> {
        self.parse_with(node, &|_| false)
    }

    /// Parses a value that may also hold names which are not declared yet.
    pub fn parse_with(&self, node: &Node, is_name: &dyn Fn(&str) -> bool) -> Result<Expr<Word>> {
        let is_name = &|name: &str| self.names.contains_key(name) || is_name(name);
        let context = expr::Context { is_name, decimal: self.decimal };
        expr::parse(node.text()?, &context).map_err(|error| error.at(node.span()))
    }

    pub fn amount(&self, node: &Node) -> Result<Amount> {
        let amount = self.evaluate(&self.parse(node)?).map_err(|error| error.at(node.span()))?;
        match amount.value.undefined() {
            Some(reason) => Err(node.error(format!("`{}` {reason}", node.text()?)).hint("check the value")),
            None => Ok(amount),
        }
    }

    /// A value of the given dimension, in the problem's units.
    pub fn value(&self, node: &Node, dimension: Dimension) -> Result<Value> {
        let amount = self.amount(node)?;
        if amount.fits(dimension) && (!amount.is_angle() || dimension == Dimension::NONE) {
            return Ok(amount.value);
        }
        let found = if amount.is_angle() { "an angle".into() } else { describe(amount.written) };
        let message = format!("`{}` is {found}, but {} is needed here", node.text()?, describe(dimension));
        Err(node.error(message).hint("check the unit; a bare number is in the problem's `unit`"))
    }

    /// A value of a result. An angle is in radians.
    pub fn measured(&self, node: &Node, measure: Measure) -> Result<Value> {
        match measure {
            Measure::Of(dimension) => self.value(node, dimension),
            Measure::Angle | Measure::Radians => self.angle(node),
        }
    }

    pub fn length(&self, node: &Node) -> Result<Value> {
        let length = self.value(node, Dimension::LENGTH)?;
        if length.sign().is_eq() || SIZES.contains(&length.to_f64().abs()) {
            return Ok(length);
        }
        let message = format!("`{}` is past the limit for a length, 10^-30 to 10^30", node.text()?);
        Err(node.error(message).hint("check the power of ten"))
    }

    /// In radians.
    pub fn angle(&self, node: &Node) -> Result<Value> {
        let amount = self.amount(node)?;
        let text = node.text()?;
        if amount.written != Dimension::NONE {
            let message = format!("`{text}` is {}, but an angle is needed here", describe(amount.written));
            return Err(node.error(message).hint("write degrees, as in `30`, or radians, as in `pi/6`"));
        }
        let angle = amount.radians();
        if amount.angle >= Angle::Radians && angle.to_f64().abs() > 4.0 * PI + 1e-9 {
            let message =
                format!("`{text}` is in radians, as it holds pi, rad or a symbol, and is over two turns");
            return Err(node
                .error(message)
                .hint("mark degrees with `deg`: `90 deg - alpha`, `symbols: {alpha: 30 deg}`"));
        }
        if angle.to_f64().abs() > 20.0 * PI + 1e-9 {
            return Err(node
                .error(format!("the angle `{text}` is past the limit of ten turns"))
                .hint("take whole turns off it"));
        }
        Ok(angle)
    }

    /// `[x, y]` or `[x, y, z]`.
    pub fn point(&self, node: &Node) -> Result<[Value; 3]> {
        let items = node.items()?;
        if !(2..=3).contains(&items.len()) {
            let message = format!("a point has two or three coordinates, but this has {}", items.len());
            return Err(node.error(message).hint("write `[x, y]` or `[x, y, z]`, with a point for decimals"));
        }
        let mut coordinates = all(items.iter().map(|item| self.length(item)))?.into_iter();
        Ok(std::array::from_fn(|_| coordinates.next().unwrap_or(Value::ZERO)))
    }

    /// A length that depends on a variable, in the shape in which it was typed.
    pub fn curve(&self, node: &Node, names: &[&str], variable: &Quantity) -> Result<Term> {
        let mut inner = self.clone();
        for name in names {
            inner.declare(name, Amount::bare(variable.value.clone()));
        }
        inner.length(node)?;
        inner.bind(&inner.parse(node)?)
    }

    fn bind(&self, expr: &Expr<Word>) -> Result<Term> {
        let bind_all =
            |items: &[Expr<Word>]| items.iter().map(|item| self.bind(item)).collect::<Result<Vec<_>>>();
        let is_settled = |expr: &Expr<Word>| {
            let holds_unit = expr.leaves().any(|word| matches!(word, Word::Unit(_)));
            matches!(expr, Expr::Leaf(_))
                || (holds_unit || matches!(expr, Expr::Call(..))) && !self.holds_symbols(expr)
        };
        Ok(match expr {
            _ if is_settled(expr) => {
                Quantity::given(None, Measure::NUMBER, self.evaluate(expr)?.value).term()
            }
            Expr::Negative(inner) => -self.bind(inner)?,
            Expr::Sum(terms) => Expr::Sum(bind_all(terms)?),
            Expr::Product(factors) => Expr::Product(bind_all(factors)?),
            Expr::Quotient(top, bottom) => Expr::Quotient(self.bind(top)?.into(), self.bind(bottom)?.into()),
            Expr::Power(base, exponent) => Expr::Power(self.bind(base)?.into(), self.bind(exponent)?.into()),
            Expr::Call(function, argument) => self.bind(argument)?.call(*function),
            Expr::Number(_) | Expr::Pi | Expr::Leaf(_) => expr.map(&mut |_| 1.into()),
        })
    }

    fn holds_symbols(&self, expr: &Expr<Word>) -> bool {
        expr.leaves().any(|word| matches!(word, Word::Name(name) if self.names[name].value.has_symbols()))
    }
}
