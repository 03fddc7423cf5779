//! From an expression to print: where brackets and multiplication signs go.

use super::{Fence, Math};
use crate::algebra::Value;
use crate::expr::{Expr, Function, Word};
use crate::number::Decimal;
use crate::units::Unit;

/// Printed mathematics that knows how tightly it holds together.
#[derive(Clone, Debug, PartialEq)]
pub struct Operand {
    pub math: Math,
    binding: Binding,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Sum,
    Negative,
    /// Factors with a multiplication sign among them.
    Times,
    /// Factors side by side: 6a, 30°.
    Product,
    Fraction,
    /// A function such as sin α, which would take in a factor after it.
    Function,
    Power,
    Atom,
}

/// How the leaves of a formula are printed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Leaves {
    /// As letters, which may stand side by side.
    Letters,
    /// As values, between which a sign is needed.
    Values,
}

impl Operand {
    pub fn atom(math: Math) -> Self {
        let is_power = matches!(math, Math::Scripts { above: Some(_), .. });
        Self { math, binding: if is_power { Binding::Power } else { Binding::Atom } }
    }

    /// The name of a quantity. One such as ΣAy needs brackets as a factor.
    pub fn letter(math: Math) -> Self {
        match math.items() {
            [Math::Sign('∑'), ..] => Self { math, binding: Binding::Function },
            [_, _, ..] => Self { math, binding: Binding::Product },
            _ => Self::atom(math),
        }
    }

    /// The number written as a multiple of `10^power`.
    pub fn number(number: &Decimal, power: isize) -> Self {
        let mut operand = Self::atom(Math::number(number.abs().shifted(power)));
        if power != 0 {
            let math = Math::row([operand.math, Math::Sign('×'), Self::power_of_ten(power)]);
            operand = Self { math, binding: Binding::Times };
        }
        if number.is_negative() { operand.negated() } else { operand }
    }

    pub fn power_of_ten(power: isize) -> Math {
        Math::number(10).superscript(Self::number(&(power as i64).into(), 0).math)
    }

    pub fn degrees(self) -> Self {
        let binding = self.binding.min(Binding::Product).max(Binding::Negative);
        let size = if self.binding == Binding::Fraction {
            self.math.fenced(Fence::Round)
        } else {
            self.bound(Binding::Negative)
        };
        Self { math: Math::row([size, Math::Sign('°')]), binding }
    }

    /// The operand with a unit or a differential after it.
    pub fn followed_by(self, unit: Math) -> Math {
        let is_negated_sum =
            matches!(&self.math, Math::Row(row) if self.binding == Binding::Sum && row.len() > 1);
        let size = if is_negated_sum { self.math.fenced(Fence::Round) } else { self.math };
        Math::row([size, Math::THIN, unit])
    }

    /// A value in full: a decimal if it is one, and otherwise as the algebra writes it.
    pub fn value(value: &Value, letter: &dyn Fn(&str) -> Math) -> Self {
        match value.as_rational().and_then(Decimal::exactly) {
            Some(decimal) => Self::number(&decimal, 0),
            None => Self::written(&value.written(), letter),
        }
    }

    /// In brackets, if it needs them to be multiplied.
    pub fn into_factor(self) -> Self {
        let binding = if self.binding < Binding::Times { Binding::Atom } else { self.binding };
        Self { math: self.bound(Binding::Times), binding }
    }

    /// Whether it is one letter, perhaps with a subscript.
    pub fn is_letter(&self) -> bool {
        self.binding == Binding::Atom && matches!(first(&self.math), Math::Letter(_))
    }

    /// An expression as typed, or as the algebra writes it.
    pub fn written(expr: &Expr<Word>, letter: &dyn Fn(&str) -> Math) -> Self {
        if let Expr::Product(factors) = expr
            && let [size, Expr::Leaf(Word::Unit(Unit::Degree))] = factors.as_slice()
        {
            return Self::written(size, letter).degrees();
        }
        let leaf = |word: &Word| match word {
            Word::Name(name) => Self::atom(letter(name)),
            Word::Unit(unit) => Self::atom(Math::word(unit.symbol())),
        };
        Self::node(expr, Leaves::Letters, &mut |expr| Self::written(expr, letter), leaf)
    }

    pub fn formula<L>(expr: &Expr<L>, leaves: Leaves, leaf: &dyn Fn(&L) -> Self) -> Self {
        Self::node(expr, leaves, &mut |expr| Self::formula(expr, leaves, leaf), leaf)
    }

    fn node<L>(
        expr: &Expr<L>,
        leaves: Leaves,
        print: &mut dyn FnMut(&Expr<L>) -> Self,
        leaf: impl Fn(&L) -> Self,
    ) -> Self {
        match expr {
            Expr::Number(number) => Self::number(number, 0),
            Expr::Pi => Self::atom(Math::Letter('π')),
            Expr::Leaf(own) => leaf(own),
            Expr::Negative(inner) => print(inner).negated(),
            Expr::Sum(terms) => {
                let signed = terms.iter().map(print).enumerate().flat_map(|(index, term)| {
                    let needs_plus = index > 0 && *first(&term.math) != Math::MINUS;
                    needs_plus.then_some(Math::Sign('+')).into_iter().chain([term.math])
                });
                Self { math: Math::row(signed), binding: Binding::Sum }
            }
            Expr::Product(factors) => {
                let is_value =
                    |factor: &Expr<L>| leaves == Leaves::Values && factor.leaves().next().is_some();
                Self::product(factors.iter().map(|factor| (print(factor), is_value(factor))))
            }
            Expr::Quotient(top, bottom) => {
                Self { math: print(top).math.over(print(bottom).math), binding: Binding::Fraction }
            }
            Expr::Power(base, exponent) => match &**base {
                Expr::Call(function @ (Function::Sin | Function::Cos | Function::Tan), angle)
                    if matches!(**exponent, Expr::Number(_)) =>
                {
                    print(angle)
                        .argument_of(Math::Function(function.name().into()).superscript(print(exponent).math))
                }
                _ => Self::atom(
                    print(base).bound(Binding::Atom).superscript(on_one_line(print(exponent).math)),
                ),
            },
            Expr::Call(function, argument) => print(argument).applied(*function),
        }
    }

    /// Each factor comes with whether it holds a substituted value.
    fn product(factors: impl Iterator<Item = (Self, bool)>) -> Self {
        let (mut row, mut binding) = (Vec::<Math>::new(), Binding::Product);
        let mut before = None;
        for (factor, is_value) in factors {
            let own = factor.binding;
            let math = factor.bound(Binding::Times);
            if let Some((previous, previous_is_value)) = before {
                let needs_sign = match first(&math) {
                    Math::Function(_) => false,
                    _ if previous == Binding::Function => true,
                    Math::Number(_) => true,
                    // An author's d before a variable would read as a differential.
                    Math::Letter('x' | 'y' | 'z' | 's' | 'u' | 'θ' | 'ρ')
                        if row.last() == Some(&Math::Letter('d')) =>
                    {
                        true
                    }
                    Math::Fraction(..) => {
                        is_value || previous_is_value || !matches!(row.last(), Some(Math::Letter(_)))
                    }
                    Math::Fenced(..) if own == Binding::Sum => previous_is_value,
                    _ => is_value || previous_is_value,
                };
                if needs_sign {
                    row.push(Math::Sign('×'));
                    binding = Binding::Times;
                } else if [row.last(), Some(first(&math))]
                    .iter()
                    .any(|side| matches!(side, Some(Math::Word(_))))
                {
                    row.push(Math::THIN);
                }
            }
            before = Some((own, is_value));
            row.push(math);
        }
        let ends_in_function = binding == Binding::Product && matches!(before, Some((Binding::Function, _)));
        Self { math: Math::row(row), binding: if ends_in_function { Binding::Function } else { binding } }
    }

    fn applied(self, function: Function) -> Self {
        let name = match function {
            Function::Sqrt => {
                return Self {
                    math: Math::Root { index: None, radicand: self.math.into() },
                    binding: Binding::Power,
                };
            }
            Function::Exp if self.math == Math::number(1) => return Self::atom(Math::Letter('e')),
            Function::Exp => return Self::atom(Math::Letter('e').superscript(on_one_line(self.math))),
            Function::Asin => "arcsin",
            Function::Acos => "arccos",
            Function::Atan => "arctan",
            Function::Sin | Function::Cos | Function::Tan | Function::Ln => function.name(),
        };
        self.argument_of(Math::Function(name.into()))
    }

    fn argument_of(self, function: Math) -> Self {
        let is_short = match &self.math {
            Math::Row(row) => {
                self.binding == Binding::Product
                    && matches!(row[..], [Math::Number(_), Math::Letter(_) | Math::Sign('°')])
            }
            _ => self.binding == Binding::Atom,
        };
        let argument = if is_short { self.math } else { self.math.fenced(Fence::Round) };
        Self { math: Math::row([function, argument]), binding: Binding::Function }
    }

    fn negated(self) -> Self {
        Self { math: Math::row([Math::MINUS, self.bound(Binding::Times)]), binding: Binding::Negative }
    }

    fn bound(self, at_least: Binding) -> Math {
        if self.binding < at_least { self.math.fenced(Fence::Round) } else { self.math }
    }
}

/// What the reader meets first.
fn first(math: &Math) -> &Math {
    match math {
        Math::Row(row) => row.first().map_or(math, first),
        Math::Scripts { base, .. } => first(base),
        other => other,
    }
}

/// A simple fraction in an exponent is written with a slash.
fn on_one_line(exponent: Math) -> Math {
    let is_simple = |side: &Math| matches!(side, Math::Number(_) | Math::Letter(_));
    match exponent {
        Math::Fraction(top, bottom) if is_simple(&top) && is_simple(&bottom) => {
            Math::row([*top, Math::Sign('/'), *bottom])
        }
        other => other,
    }
}
