//! The names that a problem declares, and the values of what its author typed.

use std::collections::BTreeMap;

use crate::algebra::Value;
use crate::diagnostic::{Error, Result, all};
use crate::expr::{self, Expr, Function, Word};
use crate::notation::{Accent, Math};
use crate::quantity::{Measure, Quantity, Term};
use crate::style::DecimalSign;
use crate::units::{Dimension, LengthUnit, Unit};
use crate::yaml::Node;

const MAX_EXPONENT: f64 = 64.0;
const MAX_EXPONENT_OF_TEN: f64 = 300.0;
/// Lengths outside this range could not be drawn, nor their fourth powers written in JSON.
const SIZES: std::ops::RangeInclusive<f64> = 1e-30..=1e30;

#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub unit: Option<LengthUnit>,
    pub decimal: Option<DecimalSign>,
    names: BTreeMap<String, Amount>,
}

/// A value in the problem's unit of length and in kilograms, with what its units said about it.
#[derive(Clone, Debug)]
pub struct Amount {
    pub value: Value,
    /// The powers of the units that were written out.
    written: Dimension,
    /// Whether a bare name, which may stand for a length, leaves the power of length open.
    open: bool,
    angle: Angle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Angle {
    /// Degrees, if it is used as an angle.
    Bare,
    /// Written with a degree sign, and already turned into radians.
    Degrees,
    /// Radians, if it is used as an angle.
    Radians,
    /// It holds a letter that was declared as an angle.
    Symbol,
}

impl Amount {
    pub fn bare(value: Value) -> Self {
        let angle = if value.has_symbols() { Angle::Radians } else { Angle::Bare };
        Self { value, written: Dimension::NONE, open: false, angle }
    }

    pub fn angle(radians: Value) -> Self {
        Self { angle: Angle::Degrees, ..Self::bare(radians) }
    }

    pub fn of(value: Value, measure: Measure) -> Self {
        match measure {
            Measure::Of(written) => Self { written, open: true, ..Self::bare(value) },
            Measure::Angle | Measure::Radians => Self::angle(value),
        }
    }

    /// A letter that stands for an amount of the same kind.
    pub fn symbol(&self, name: &str, sample: &Value) -> Self {
        let is_angle = self.is_angle();
        Self {
            value: Value::symbol(name, sample),
            angle: if is_angle { Angle::Symbol } else { Angle::Radians },
            ..self.clone()
        }
    }

    /// Another value of the same kind.
    pub fn replaced(&self, value: Value) -> Self {
        Self { value, ..self.clone() }
    }

    /// A number in the place of a letter. An angle stays in radians.
    pub fn fixed(&self, value: Value) -> Self {
        let angle = if self.angle == Angle::Symbol { Angle::Degrees } else { Angle::Radians };
        Self { value, angle, ..self.clone() }
    }

    fn is_angle(&self) -> bool {
        self.angle == Angle::Degrees
    }

    /// What the author's units say that it is. None for a bare number.
    pub fn measure(&self) -> Option<Measure> {
        if matches!(self.angle, Angle::Degrees | Angle::Symbol) {
            Some(Measure::Angle)
        } else {
            (self.written != Dimension::NONE).then_some(self.written.into())
        }
    }

    fn radians(&self) -> Value {
        if self.angle == Angle::Bare { &self.value * Value::degree() } else { self.value.clone() }
    }

    fn times(self, other: &Self, power: i64) -> Self {
        let written = Dimension {
            length: self.written.length.saturating_add(other.written.length.saturating_mul(power as i32)),
            mass: self.written.mass.saturating_add(other.written.mass.saturating_mul(power as i32)),
        };
        let value = self.value * other.value.powi(power);
        Self { value, written, open: self.open || other.open, angle: self.angle.max(other.angle) }
    }

    /// Whether it can be a quantity of this dimension. A bare number takes the problem's unit.
    fn fits(&self, dimension: Dimension) -> bool {
        let Dimension { length, mass } = self.written;
        self.written == Dimension::NONE || mass == dimension.mass && (length == dimension.length || self.open)
    }
}

impl Scope {
    pub fn new(unit: Option<LengthUnit>, decimal: Option<DecimalSign>) -> Self {
        Self { unit, decimal, names: BTreeMap::new() }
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
        if amount.angle >= Angle::Radians && angle.to_f64().abs() > 4.0 * std::f64::consts::PI + 1e-9 {
            let message =
                format!("`{text}` is in radians, as it holds pi, rad or a symbol, and is over two turns");
            return Err(node
                .error(message)
                .hint("mark degrees with `deg`: `90 deg - alpha`, `symbols: {alpha: 30 deg}`"));
        }
        if angle.to_f64().abs() > 20.0 * std::f64::consts::PI + 1e-9 {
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

    pub fn evaluate(&self, expr: &Expr<Word>) -> Result<Amount> {
        let one = || Amount::bare(Value::ONE);
        Ok(match expr {
            Expr::Number(number) => Amount::bare(number.value().into()),
            Expr::Pi => Amount { angle: Angle::Radians, ..Amount::bare(Value::pi()) },
            Expr::Leaf(Word::Name(name)) => {
                self.get(name).cloned().ok_or_else(|| Error::new(format!("`{name}` is not declared")))?
            }
            Expr::Leaf(Word::Unit(unit)) => self.unit(*unit)?,
            Expr::Negative(inner) => Amount::bare((-1).into()).times(&self.evaluate(inner)?, 1),
            Expr::Sum(terms) => sum(terms.iter().map(|term| self.evaluate(term)).collect::<Result<_>>()?)?,
            Expr::Product(factors) => factors.iter().try_fold(one(), |product, factor| {
                Ok::<_, Error>(product.times(&self.evaluate(factor)?, 1))
            })?,
            Expr::Quotient(top, bottom) => self.evaluate(top)?.times(&self.evaluate(bottom)?, -1),
            Expr::Power(base, exponent) => power(self.evaluate(base)?, &self.evaluate(exponent)?)?,
            Expr::Call(Function::Sqrt, radicand) => {
                power(self.evaluate(radicand)?, &Amount::bare(Value::ratio(1, 2)))?
            }
            Expr::Call(function, argument) => {
                let argument = self.evaluate(argument)?;
                if argument.written.mass != 0 || argument.written.length != 0 && !argument.open {
                    let message = format!(
                        "`{}` needs a plain number, not {}",
                        function.name(),
                        describe(argument.written)
                    );
                    return Err(Error::new(message).hint("divide by a length first"));
                }
                match function {
                    Function::Sin | Function::Cos | Function::Tan => {
                        Amount::bare(argument.radians().apply(*function))
                    }
                    Function::Asin | Function::Acos | Function::Atan => {
                        Amount { angle: Angle::Degrees, ..Amount::bare(argument.value.apply(*function)) }
                    }
                    _ => Amount::bare(argument.value.apply(*function)),
                }
            }
        })
    }

    fn unit(&self, unit: Unit) -> Result<Amount> {
        Ok(match unit {
            Unit::Length(length) => {
                let own = self.unit.ok_or_else(|| {
                    Error::new(format!("this value is in {}, but the problem has no `unit`", length.symbol()))
                        .hint(format!("add the line `unit: {}`", length.symbol()))
                })?;
                Amount { written: Dimension::LENGTH, ..Amount::bare(length.measured_in(own).into()) }
            }
            Unit::Mass(mass) => Amount { written: Dimension::MASS, ..Amount::bare(mass.kilograms().into()) },
            Unit::Degree => Amount { angle: Angle::Degrees, ..Amount::bare(Value::degree()) },
            Unit::Radian => Amount { angle: Angle::Radians, ..Amount::bare(Value::ONE) },
        })
    }
}

fn sum(terms: Vec<Amount>) -> Result<Amount> {
    let angle = terms.iter().map(|term| term.angle).max().unwrap_or(Angle::Bare);
    let with_units = terms.iter().filter(|term| term.written != Dimension::NONE);
    let (written, open) = with_units.min_by_key(|term| term.open).map_or_else(
        || (Dimension::NONE, terms.iter().any(|term| term.open)),
        |term| (term.written, term.open),
    );
    if let Some(odd) = terms.iter().find(|term| !term.fits(written) && !open) {
        let message = format!("{} cannot be added to {}", describe(odd.written), describe(written));
        return Err(Error::new(message).hint("check the units"));
    }
    let value = terms
        .iter()
        .map(|term| if angle == Angle::Degrees { term.radians() } else { term.value.clone() })
        .sum();
    Ok(Amount { value, written, open, angle })
}

fn power(base: Amount, exponent: &Amount) -> Result<Amount> {
    let limit = if base.value == 10.into() { MAX_EXPONENT_OF_TEN } else { MAX_EXPONENT };
    if exponent.value.to_f64().abs() > limit {
        return Err(Error::new(format!("an exponent is past the limit of {limit}")).hint("check the powers"));
    }
    if let Some(whole) = exponent.value.as_whole() {
        return Ok(Amount::bare(Value::ONE).times(&base, whole));
    }
    let scaled =
        |power: i32| (&exponent.value * i64::from(power)).as_whole().and_then(|whole| whole.try_into().ok());
    let (length, mass) = (scaled(base.written.length), scaled(base.written.mass));
    Ok(Amount {
        value: base.value.pow(&exponent.value),
        written: Dimension { length: length.unwrap_or(1), mass: mass.unwrap_or(1) },
        open: base.open || length.is_none(),
        angle: base.angle.max(exponent.angle),
    })
}

fn describe(Dimension { length, mass }: Dimension) -> String {
    match (length, mass) {
        (0, 0) => "a plain number".into(),
        (1, 0) => "a length".into(),
        (2, 0) => "an area".into(),
        (3, 0) => "a volume (length³)".into(),
        (4, 0) => "a second moment (length⁴)".into(),
        (0, 1) => "a mass".into(),
        (2, 1) => "a mass moment (mass × length²)".into(),
        (-1, 1) => "a mass per length".into(),
        (-2, 1) => "a mass per area".into(),
        (-3, 1) => "a mass per volume".into(),
        (_, 0) => format!("a length^{length}"),
        _ => format!("a mass^{mass} × length^{length}"),
    }
}
