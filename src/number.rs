//! Decimal numbers as they are written, and rounding.

use dashu_base::{Abs, EstimatedLog2, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// `digits × 10^exponent`. It remembers its last digit: 50.10 is not written as 50.1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decimal {
    pub digits: IBig,
    /// The place of the last digit.
    pub exponent: isize,
}

/// 10 to any whole power.
pub fn power_of_ten(exponent: isize) -> RBig {
    let power = RBig::from(UBig::from(10u8).pow(exponent.unsigned_abs()));
    if exponent < 0 { RBig::ONE / power } else { power }
}

/// The place of the leading digit: 2 for 345, −2 for 0.05, and 0 for zero.
pub fn leading_place(value: &RBig) -> isize {
    if value.is_zero() {
        return 0;
    }
    let size = value.clone().abs();
    let mut place = (f64::from(size.log2_est()) * std::f64::consts::LOG10_2).floor() as isize;
    while power_of_ten(place) > size {
        place -= 1;
    }
    while power_of_ten(place + 1) <= size {
        place += 1;
    }
    place
}

/// A measured number as a message gives it: four figures at most.
pub fn rough(number: f64) -> String {
    let rounded = RBig::try_from(number).ok().map(|ratio| Decimal::significant(&ratio, 4).value());
    match rounded.as_ref().and_then(Decimal::exactly) {
        Some(decimal) if (-6..12).contains(&decimal.exponent) => decimal.to_string(),
        _ => format!("{number:.3e}"),
    }
}

impl Decimal {
    /// Rounds to the place `10^exponent`, with halves away from zero.
    pub fn at_place(value: &RBig, exponent: isize) -> Self {
        Self { digits: (value * power_of_ten(-exponent)).round(), exponent }
    }

    /// Rounds to significant figures, with halves away from zero.
    pub fn significant(value: &RBig, figures: usize) -> Self {
        if value.is_zero() {
            return Self::from(0);
        }
        let rounded = Self::at_place(value, leading_place(value) + 1 - figures as isize);
        if rounded.figures() > figures { Self::at_place(value, rounded.exponent + 1) } else { rounded }
    }

    /// The value written in full with the fewest digits, if its decimal expansion ends.
    pub fn exactly(value: &RBig) -> Option<Self> {
        if value.is_zero() {
            return Some(Self::from(0));
        }
        let mut rest = value.denominator().clone();
        let places = [2u8, 5].map(|prime| rest.remove(&prime.into()).unwrap_or(0));
        if !rest.is_one() {
            return None;
        }
        let Self { digits, exponent } = Self::at_place(value, -(places[0].max(places[1]) as isize));
        let (sign, mut size) = digits.into_parts();
        let zeros = size.remove(&10u8.into()).unwrap_or(0);
        Some(Self { digits: IBig::from_parts(sign, size), exponent: exponent + zeros as isize })
    }

    pub fn value(&self) -> RBig {
        RBig::from(self.digits.clone()) * power_of_ten(self.exponent)
    }

    pub fn figures(&self) -> usize {
        (&self.digits).unsigned_abs().to_string().len()
    }

    pub fn is_negative(&self) -> bool {
        self.digits.sign() == Sign::Negative
    }

    pub fn abs(&self) -> Self {
        Self { digits: (&self.digits).abs(), exponent: self.exponent }
    }

    /// The same digits, divided by `10^power`.
    pub fn shifted(&self, power: isize) -> Self {
        Self { digits: self.digits.clone(), exponent: self.exponent - power }
    }
}

impl From<i64> for Decimal {
    fn from(whole: i64) -> Self {
        Self { digits: whole.into(), exponent: 0 }
    }
}

/// Plain notation: no power of ten, no separators, an ASCII minus.
impl std::fmt::Display for Decimal {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if self.digits.is_zero() {
            return f.write_str("0");
        }
        let sign = if self.is_negative() { "-" } else { "" };
        let digits = (&self.digits).unsigned_abs().to_string();
        let places = self.exponent.unsigned_abs();
        if self.exponent >= 0 {
            return write!(f, "{sign}{digits}{}", "0".repeat(places));
        }
        let padded = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = padded.split_at(padded.len() - places);
        write!(f, "{sign}{whole}.{fraction}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ratio(numerator: i64, denominator: i64) -> RBig {
        RBig::from(numerator) / RBig::from(denominator)
    }

    #[test]
    fn halves_round_away_from_zero() {
        assert_eq!(Decimal::significant(&ratio(2725, 100), 3).to_string(), "27.3");
        assert_eq!(Decimal::significant(&ratio(-125, 1000), 2).to_string(), "-0.13");
    }

    #[test]
    fn rounding_keeps_significant_zeros_and_no_more() {
        assert_eq!(Decimal::significant(&ratio(500_988, 10_000), 4).to_string(), "50.10");
        assert_eq!(Decimal::significant(&ratio(99_996, 10_000), 4).to_string(), "10.00");
        assert_eq!(Decimal::significant(&ratio(1, 30_000_000), 2).to_string(), "0.000000033");
    }

    #[test]
    fn only_decimals_that_end_are_exact() {
        assert_eq!(Decimal::exactly(&ratio(1447, 2)).unwrap().to_string(), "723.5");
        assert_eq!(Decimal::exactly(&ratio(45_000, 1)).unwrap().figures(), 2);
        assert_eq!(Decimal::exactly(&ratio(8, 3)), None);
    }
}
