//! Arithmetic on what the author typed, which keeps track of its units.

use super::Scope;
use crate::algebra::Value;
use crate::diagnostic::{Error, Result};
use crate::expr::{Expr, Function, Word};
use crate::quantity::Measure;
use crate::units::{Dimension, Unit};

const MAX_EXPONENT: f64 = 64.0;
const MAX_EXPONENT_OF_TEN: f64 = 300.0;

/// A value in the problem's units of length and mass, with what its units said about it.
#[derive(Clone, Debug)]
pub struct Amount {
    pub value: Value,
    /// The powers of the units that were written out.
    pub(super) written: Dimension,
    /// Whether a bare name, which may stand for a length, leaves the power of length open.
    pub(super) open: bool,
    pub(super) angle: Angle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Angle {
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

    pub(super) fn is_angle(&self) -> bool {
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

    pub(super) fn radians(&self) -> Value {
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
    pub(super) fn fits(&self, dimension: Dimension) -> bool {
        let Dimension { length, mass } = self.written;
        self.written == Dimension::NONE || mass == dimension.mass && (length == dimension.length || self.open)
    }
}

impl Scope {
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
            Unit::Mass(mass) => Amount {
                written: Dimension::MASS,
                ..Amount::bare((mass.kilograms() / self.mass_unit.kilograms()).into())
            },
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

pub(super) fn describe(Dimension { length, mass }: Dimension) -> String {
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
