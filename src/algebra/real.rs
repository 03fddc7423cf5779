//! Approximations that know how many of their bits can be trusted.

use std::cmp::Ordering;

use dashu_base::{BitTest, Sign};
use dashu_float::FBig;
use dashu_float::round::mode::HalfEven;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

type Float = FBig<HalfEven, 2>;

/// Bits carried: about 57 decimal digits.
const PRECISION: usize = 192;
/// Bits trusted in a value that has only been rounded. The rest absorb rounding errors.
const TRUSTED: isize = 168;

/// Cancellation costs trusted bits, and a sum with none left is zero, so residue never prints.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Real {
    value: Float,
    trusted: isize,
}

impl Real {
    pub fn pi() -> Self {
        Self { value: Float::pi(PRECISION), trusted: TRUSTED }
    }

    /// A fraction that agrees with π to so many bits.
    pub fn long_pi(bits: usize) -> RBig {
        Self { value: Float::pi(bits), trusted: TRUSTED }.to_rational()
    }

    /// A result of numerical work, good to so many bits.
    pub fn measured(value: &RBig, trusted: isize) -> Self {
        Self { trusted: trusted.min(TRUSTED), ..Self::from(value) }
    }

    pub fn is_zero(&self) -> bool {
        self.value.repr().significand().is_zero()
    }

    pub fn sign(&self) -> Ordering {
        match self.value.repr().significand().sign() {
            _ if self.is_zero() => Ordering::Equal,
            Sign::Positive => Ordering::Greater,
            Sign::Negative => Ordering::Less,
        }
    }

    /// The power of two just above the size of the value.
    pub fn magnitude(&self) -> isize {
        let repr = self.value.repr();
        repr.significand().bit_len() as isize + repr.exponent()
    }

    /// The decimal digits that can be trusted.
    pub fn figures(&self) -> usize {
        (self.trusted * 3 / 10).max(1) as usize
    }

    pub fn to_f64(&self) -> f64 {
        self.value.to_f64().value()
    }

    pub fn to_rational(&self) -> RBig {
        if self.is_zero() {
            return RBig::ZERO;
        }
        let (digits, exponent) = (self.value.repr().significand(), self.value.repr().exponent());
        let shift = exponent.unsigned_abs();
        if exponent < 0 {
            RBig::from_parts(digits.clone(), UBig::ONE << shift)
        } else {
            RBig::from(digits << shift)
        }
    }

    pub fn neg(&self) -> Self {
        self.map(|value| -value)
    }

    pub fn add(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other } else { self }.clone();
        }
        Self::within(&self.value + &other.value, self.noise().max(other.noise()))
    }

    pub fn mul(&self, other: &Self) -> Self {
        Self { value: &self.value * &other.value, trusted: self.trusted.min(other.trusted) }
    }

    pub fn div(&self, other: &Self) -> Option<Self> {
        let trusted = self.trusted.min(other.trusted);
        (!other.is_zero()).then(|| Self { value: &self.value / &other.value, trusted })
    }

    pub fn powi(&self, exponent: u32) -> Self {
        match exponent {
            0 => Self::from(&RBig::ONE),
            1 => self.clone(),
            _ if exponent.is_multiple_of(2) => self.mul(self).powi(exponent / 2),
            _ => self.mul(&self.powi(exponent - 1)),
        }
    }

    /// The value must not be negative.
    pub fn root(&self, index: u32) -> Self {
        match index {
            _ if self.is_zero() => self.clone(),
            2 => self.map(Float::sqrt),
            _ => self.map(|value| value.nth_root(index as usize)),
        }
    }

    /// The value must be positive. Its relative error is the absolute error of the logarithm.
    pub fn ln(&self) -> Self {
        Self::within(self.value.ln(), -self.trusted)
    }

    pub fn exp(&self) -> Self {
        Self { trusted: (-self.noise()).min(TRUSTED), ..self.map(Float::exp) }
    }

    pub fn sin(&self) -> Self {
        Self::within(self.value.sin(), self.noise())
    }

    pub fn cos(&self) -> Self {
        Self::within(self.value.cos(), self.noise())
    }

    /// A value beyond ±1 counts as ±1.
    pub fn asin(&self) -> Self {
        let one = Self::from(&RBig::ONE);
        let square = one.add(&self.mul(self).neg());
        let cosine = if square.sign().is_gt() { square.root(2) } else { Self::from(&RBig::ZERO) };
        // tan(θ/2) = sin θ / (1 + cos θ), which stays finite at a right angle.
        let half = self.div(&one.add(&cosine)).unwrap_or(one).atan();
        half.add(&half)
    }

    pub fn atan(&self) -> Self {
        self.map(Float::atan)
    }

    /// The power of two that bounds the error.
    fn noise(&self) -> isize {
        self.magnitude() - self.trusted
    }

    /// A result with the given noise. It is zero if nothing stands out of the noise.
    fn within(value: Float, noise: isize) -> Self {
        let mut result = Self { value, trusted: 0 };
        result.trusted = (result.magnitude() - noise).min(TRUSTED);
        if result.is_zero() || result.trusted <= 2 { Self::from(&RBig::ZERO) } else { result }
    }

    fn map(&self, function: impl Fn(&Float) -> Float) -> Self {
        Self { value: function(&self.value).with_precision(PRECISION).value(), trusted: self.trusted }
    }
}

impl From<&RBig> for Real {
    fn from(ratio: &RBig) -> Self {
        let float = |whole: IBig| Float::from(whole).with_precision(PRECISION).value();
        let mut value = float(ratio.numerator().clone());
        if !ratio.denominator().is_one() {
            value /= float(ratio.denominator().clone().into());
        }
        Self { value, trusted: TRUSTED }
    }
}
