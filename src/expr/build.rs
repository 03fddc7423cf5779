//! Operators for writing a formula in Rust as it stands in a book: `b * h.pow(3) / 12`.
//!
//! They drop a term of zero and a factor of one, and keep one bar to a fraction. They do no algebra.

use std::ops;

use dashu_int::UBig;

use super::{Expr, Function};
use crate::number::Decimal;

impl<L> Expr<L> {
    pub fn whole(number: UBig) -> Self {
        Self::Number(Decimal { digits: number.into(), exponent: 0 })
    }

    pub fn signed(number: &Decimal) -> Self {
        let size = Self::Number(number.abs());
        if number.is_negative() { -size } else { size }
    }

    /// Whether this is the number 0 itself, and not just something equal to it.
    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Number(number) if number.digits.is_zero())
    }

    fn is_one(&self) -> bool {
        matches!(self, Self::Number(number) if *number == Decimal::from(1))
    }

    pub fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let mut flat = Vec::new();
        for term in terms {
            match term {
                Self::Sum(inner) => flat.extend(inner),
                zero if zero.is_zero() => {}
                other => flat.push(other),
            }
        }
        if flat.len() > 1 { Self::Sum(flat) } else { flat.pop().unwrap_or_else(|| 0.into()) }
    }

    pub fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        let mut flat = Vec::new();
        for factor in factors {
            match factor {
                zero if zero.is_zero() => return zero,
                Self::Product(inner) => flat.extend(inner),
                one if one.is_one() => {}
                other => flat.push(other),
            }
        }
        if flat.len() > 1 { Self::Product(flat) } else { flat.pop().unwrap_or_else(|| 1.into()) }
    }

    pub fn call(self, function: Function) -> Self {
        Self::Call(function, self.into())
    }

    /// `factor` times this, after any number and under the same bar: m and 2r²/5 give 2mr²/5.
    pub fn with_leading(self, factor: Self) -> Self {
        match self {
            Self::Negative(inner) => -inner.with_leading(factor),
            Self::Quotient(top, bottom) => Self::Quotient(top.with_leading(factor).into(), bottom),
            Self::Product(mut factors) => {
                factors
                    .insert(factors.iter().take_while(|own| matches!(own, Self::Number(_))).count(), factor);
                Self::Product(factors)
            }
            number @ Self::Number(_) => Self::product([number, factor]),
            other => Self::product([factor, other]),
        }
    }

    /// The same shape with other leaves.
    pub fn map<M>(&self, leaf: &mut dyn FnMut(&L) -> Expr<M>) -> Expr<M> {
        self.rebuilt(leaf, &|_| None)
    }

    /// The same, but any node may have something else `instead`.
    pub fn rebuilt<M>(
        &self,
        leaf: &mut dyn FnMut(&L) -> Expr<M>,
        instead: &dyn Fn(&Self) -> Option<Expr<M>>,
    ) -> Expr<M> {
        if let Some(other) = instead(self) {
            return other;
        }
        let mut anew = |inner: &Self| inner.rebuilt(leaf, instead);
        match self {
            Self::Number(own) => Expr::Number(own.clone()),
            Self::Pi => Expr::Pi,
            Self::Negative(inner) => Expr::Negative(anew(inner).into()),
            Self::Sum(terms) => Expr::Sum(terms.iter().map(anew).collect()),
            Self::Product(factors) => Expr::Product(factors.iter().map(anew).collect()),
            Self::Quotient(top, bottom) => Expr::Quotient(anew(top).into(), anew(bottom).into()),
            Self::Power(base, exponent) => Expr::Power(anew(base).into(), anew(exponent).into()),
            Self::Call(function, argument) => Expr::Call(*function, anew(argument).into()),
            Self::Leaf(own) => leaf(own),
        }
    }

    /// This node and all below it, from left to right.
    pub fn nodes(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            match node {
                Self::Number(_) | Self::Pi | Self::Leaf(_) => {}
                Self::Negative(inner) | Self::Call(_, inner) => pending.push(inner),
                Self::Sum(items) | Self::Product(items) => pending.extend(items.iter().rev()),
                Self::Quotient(first, second) | Self::Power(first, second) => {
                    pending.extend([&**second, &**first])
                }
            }
            Some(node)
        })
    }

    pub fn leaves(&self) -> impl Iterator<Item = &L> {
        self.nodes().filter_map(|node| if let Self::Leaf(leaf) = node { Some(leaf) } else { None })
    }

    /// A measure of how much ink the expression takes.
    pub fn size(&self) -> usize {
        self.nodes().map(|node| if let Self::Number(number) = node { number.figures() } else { 1 }).sum()
    }

    /// For drawing and search.
    pub fn estimate(&self, leaf: &dyn Fn(&L) -> f64) -> f64 {
        match self {
            Self::Number(number) => number.digits.to_f64().value() * 10f64.powi(number.exponent as i32),
            Self::Pi => std::f64::consts::PI,
            Self::Leaf(own) => leaf(own),
            Self::Negative(inner) => -inner.estimate(leaf),
            Self::Sum(terms) => terms.iter().map(|term| term.estimate(leaf)).sum(),
            Self::Product(factors) => factors.iter().map(|factor| factor.estimate(leaf)).product(),
            Self::Quotient(top, bottom) => top.estimate(leaf) / bottom.estimate(leaf),
            Self::Power(base, exponent) => base.estimate(leaf).powf(exponent.estimate(leaf)),
            Self::Call(function, argument) => {
                let argument = argument.estimate(leaf);
                match function {
                    Function::Sqrt => argument.sqrt(),
                    Function::Sin => argument.sin(),
                    Function::Cos => argument.cos(),
                    Function::Tan => argument.tan(),
                    Function::Asin => argument.asin(),
                    Function::Acos => argument.acos(),
                    Function::Atan => argument.atan(),
                    Function::Exp => argument.exp(),
                    Function::Ln => argument.ln(),
                }
            }
        }
    }
}

impl<L: Clone> Expr<L> {
    /// The same shape with its numbers written otherwise.
    pub fn map_numbers(&self, number: &dyn Fn(&Decimal) -> Self) -> Self {
        let instead = |node: &Self| if let Self::Number(own) = node { Some(number(own)) } else { None };
        self.rebuilt(&mut |leaf| Self::Leaf(leaf.clone()), &instead)
    }

    pub fn pow(&self, exponent: i64) -> Self {
        match self {
            Self::Negative(inner) if exponent % 2 == 0 => inner.pow(exponent),
            _ if exponent == 1 || self.is_zero() => self.clone(),
            _ => Self::Power(self.clone().into(), Self::from(exponent).into()),
        }
    }

    pub fn sqrt(&self) -> Self {
        self.clone().call(Function::Sqrt)
    }

    pub fn sin(&self) -> Self {
        self.clone().call(Function::Sin)
    }

    pub fn cos(&self) -> Self {
        self.clone().call(Function::Cos)
    }

    fn plus(self, other: Self) -> Self {
        Self::sum([self, other])
    }

    fn minus(self, other: Self) -> Self {
        Self::sum([self, -other])
    }

    fn times(self, other: Self) -> Self {
        match (self, other) {
            (Self::Negative(left), right) => -left.times(right),
            (left, Self::Negative(right)) => -left.times(*right),
            (left, right) => Self::product([left, right]),
        }
    }

    fn over(self, other: Self) -> Self {
        match self {
            Self::Negative(top) => -top.over(other),
            top if top.is_zero() || other.is_one() => top,
            top => Self::Quotient(top.into(), other.into()),
        }
    }
}

impl<L> From<i64> for Expr<L> {
    fn from(whole: i64) -> Self {
        Self::signed(&whole.into())
    }
}

impl<L: Clone> From<&Self> for Expr<L> {
    fn from(expr: &Self) -> Self {
        expr.clone()
    }
}

impl<L> ops::Neg for Expr<L> {
    type Output = Self;
    fn neg(self) -> Self {
        match self {
            Self::Negative(inner) => *inner,
            zero if zero.is_zero() => zero,
            other => Self::Negative(other.into()),
        }
    }
}

macro_rules! operators {
    ($($name:ident $method:ident $by:ident),*) => {$(
        impl<L: Clone, R: Into<Expr<L>>> ops::$name<R> for Expr<L> {
            type Output = Self;
            fn $method(self, other: R) -> Self {
                self.$by(other.into())
            }
        }
        impl<L: Clone, R: Into<Expr<L>>> ops::$name<R> for &Expr<L> {
            type Output = Expr<L>;
            fn $method(self, other: R) -> Expr<L> {
                self.clone().$by(other.into())
            }
        }
    )*};
}
operators!(Add add plus, Sub sub minus, Mul mul times, Div div over);

/// A number written before what it multiplies: `4 * r`.
impl<L: Clone> ops::Mul<Expr<L>> for i64 {
    type Output = Expr<L>;
    fn mul(self, other: Expr<L>) -> Expr<L> {
        Expr::from(self).times(other)
    }
}

impl<L: Clone> ops::Mul<&Expr<L>> for i64 {
    type Output = Expr<L>;
    fn mul(self, other: &Expr<L>) -> Expr<L> {
        self * other.clone()
    }
}
