//! Decimal numbers as they are written, and rounding.

use dashu_base::{Abs, BitTest, Sign, UnsignedAbs};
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
    Decimal { digits: IBig::ONE, exponent }.value()
}

fn whole_power_of_ten(exponent: usize) -> UBig {
    let small = u32::try_from(exponent).ok().and_then(|exponent| 10u64.checked_pow(exponent));
    small.map_or_else(|| UBig::from(10u8).pow(exponent), UBig::from)
}

/// The size of `value × 10^exponent`, as a numerator and a denominator that are not cancelled.
fn scaled(value: &RBig, exponent: isize) -> (UBig, UBig) {
    let (top, bottom) = (value.numerator().unsigned_abs(), value.denominator());
    let power = whole_power_of_ten(exponent.unsigned_abs());
    if exponent < 0 { (top, bottom * power) } else { (top * power, bottom.clone()) }
}

/// The place of the leading digit: 2 for 345, −2 for 0.05, and 0 for zero.
pub fn leading_place(value: &RBig) -> isize {
    if value.is_zero() {
        return 0;
    }
    let reaches = |place: isize| {
        let (top, bottom) = scaled(value, -place);
        top >= bottom
    };
    let bits = value.numerator().unsigned_abs().bit_len() as f64 - value.denominator().bit_len() as f64;
    // The value is less than 2^(bits + 1), so this is not too low.
    let mut place = ((bits + 1.0) * std::f64::consts::LOG10_2).floor() as isize;
    while !reaches(place) {
        place -= 1;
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
        let (top, bottom) = scaled(value, -exponent);
        Self { digits: IBig::from_parts(value.sign(), ((top << 1) + &bottom) / (bottom << 1)), exponent }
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
        let power = || whole_power_of_ten(self.exponent.unsigned_abs());
        match self.exponent {
            0 => self.digits.clone().into(),
            1.. => (&self.digits * power()).into(),
            _ => RBig::from_parts(self.digits.clone(), power()),
        }
    }

    pub fn figures(&self) -> usize {
        leading_place(&self.digits.clone().into()) as usize + 1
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
    fn the_leading_place_changes_at_each_power_of_ten() {
        for place in -400..400 {
            let power = power_of_ten(place);
            let [below, above] =
                [-1, 1].map(|side| &power * (RBig::ONE + power_of_ten(-50) * RBig::from(side)));
            assert_eq!([below, -power, above].map(|own| leading_place(&own)), [place - 1, place, place]);
        }
    }

    #[test]
    fn only_decimals_that_end_are_exact() {
        assert_eq!(Decimal::exactly(&ratio(1447, 2)).unwrap().to_string(), "723.5");
        assert_eq!(Decimal::exactly(&ratio(45_000, 1)).unwrap().figures(), 2);
        assert_eq!(Decimal::exactly(&ratio(8, 3)), None);
    }
}
