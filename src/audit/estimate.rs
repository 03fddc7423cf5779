//! A value, and how far from it honest rounding may have led.

use std::f64::consts::PI;
use std::ops::{Add, Div, Mul, Neg};

/// The relative error that is put down to floating point.
pub const NOISE: f64 = 1e-12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    /// What a calculator gives for the printed operands.
    pub value: f64,
    pub low: f64,
    pub high: f64,
}

impl Estimate {
    /// Books take π as anything from 3.14 to 22/7.
    pub const PI: Self = Self { value: PI, low: PI - 0.001_592_653_6, high: 22.0 / 7.0 };

    pub fn exact(value: f64) -> Self {
        Self { value, low: value, high: value }
    }

    /// The least estimate of `value` that holds all of `others`.
    pub fn spanning(value: f64, others: impl IntoIterator<Item = f64>) -> Self {
        let wider = |span: Self, x: f64| Self { value, low: span.low.min(x), high: span.high.max(x) };
        others.into_iter().fold(Self::exact(value), wider)
    }

    /// Applies a function. The ranges are so narrow that their ends and middle bound it well enough.
    pub fn map(self, f: impl Fn(f64) -> f64) -> Self {
        Self::spanning(f(self.value), [f(self.low), f(self.high)])
    }

    pub fn combine(self, other: Self, f: impl Fn(f64, f64) -> f64) -> Self {
        let corners = [self.low, self.high].map(|a| [f(a, other.low), f(a, other.high)]);
        Self::spanning(f(self.value, other.value), corners.into_iter().flatten())
    }

    pub fn scaled(self, factor: f64) -> Self {
        self.map(|x| x * factor)
    }

    /// Allows for a value that was noted down to three figures on the way, as 2.67 for 8/3.
    pub fn noted_down(self) -> Self {
        if (self.value - self.value.round()).abs() <= NOISE * self.value.abs() {
            return self;
        }
        let unit = 10f64.powf(self.value.abs().log10().floor() - 2.0).min(1.0);
        let units = self.value / unit * (1.0 + NOISE);
        Self::spanning(self.value, [self.low, self.high, units.round() * unit, units.trunc() * unit])
    }

    pub fn is_finite(self) -> bool {
        [self.value, self.low, self.high].iter().all(|x| x.is_finite())
    }

    /// Whether some value lies in both ranges.
    pub fn meets(self, other: Self) -> bool {
        let noise = NOISE * self.value.abs().max(other.value.abs());
        self.low <= other.high + noise && other.low <= self.high + noise
    }
}

impl Add for Estimate {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        // Terms that cancel leave their noise behind.
        let noise = NOISE * self.value.abs().min(other.value.abs());
        let value = self.value + other.value;
        Self { value, low: self.low + other.low - noise, high: self.high + other.high + noise }
    }
}

impl Neg for Estimate {
    type Output = Self;

    fn neg(self) -> Self {
        self.scaled(-1.0)
    }
}

impl Mul for Estimate {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.combine(other, f64::mul)
    }
}

impl Div for Estimate {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.combine(other, f64::div)
    }
}
