//! Digits, ties, and values that are known only numerically.

use dashu_ratio::RBig;

use super::*;
use crate::number::{Decimal, power_of_ten};

const PI_DIGITS: &str = "314159265358979323846264338327950288419716939937510582097494459230781640628620899";

fn rounded(value: &Value, figures: usize) -> String {
    Decimal::significant(&value.to_rational(), figures).to_string()
}

#[test]
fn constants_have_their_published_digits() {
    assert_eq!(rounded(&Value::pi(), 40), "3.141592653589793238462643383279502884197");
    assert_eq!(rounded(&root(2), 30), "1.41421356237309504880168872421");
    assert_eq!(rounded(&n(1).exp(), 25), "2.718281828459045235360287");
    assert_eq!(rounded(&n(2).ln(), 20), "0.69314718055994530942");
    assert_eq!(rounded(&n(1).sin(), 20), "0.84147098480789650665");
}

#[test]
fn a_value_beside_a_tie_rounds_to_its_own_side() {
    for places in [10, 17, 40, 80] {
        let hair = Value::pi() * Value::from(power_of_ten(-places));
        let tie = Value::ratio(2725, 100);
        assert_eq!(rounded(&(&tie - &hair), 3), "27.2");
        assert_eq!(rounded(&(&tie + &hair), 3), "27.3");
        assert_eq!(rounded(&(-tie / (hair + 1)), 3), "-27.2");
    }
}

#[test]
fn a_hidden_tie_rounds_away_from_zero() {
    let two = degrees(40).sin() / (degrees(20).sin() * degrees(20).cos());
    assert_eq!(rounded(&(&two / 16), 2), "0.13");
    assert_eq!(rounded(&(two * Value::ratio(-1175, 1000)), 2), "-2.4");
    assert_eq!(rounded(&Value::measured(0.15 * 3.0), 1), "0.5");
}

#[test]
fn cancellation_against_pi_loses_no_digits() {
    for places in [15, 45, 60] {
        let (known, rest) = PI_DIGITS.split_at(places + 1);
        let decimal = |digits: &str, exponent| digits.parse::<RBig>().unwrap() * power_of_ten(exponent);
        let difference = Value::pi() - Value::from(decimal(known, -(places as isize)));
        assert!(difference.is_positive() && difference.is_exact());
        assert_eq!(rounded(&difference, 15), rounded(&decimal(rest, -80).into(), 15));
    }
}

#[test]
fn residue_of_numerical_work_is_zero() {
    let measured = Value::measured;
    assert!(!(measured(0.3) + 1).is_exact());
    assert!((measured(0.1) + measured(0.2) - Value::ratio(3, 10)).is_zero());
    assert!(measured(std::f64::consts::PI).sin().is_zero());
    assert!(measured(std::f64::consts::FRAC_PI_2).cos().is_zero());
    assert!(measured(1.0 + f64::EPSILON).ln().is_zero());
    assert_near(&measured(1.0 + f64::EPSILON).asin(), std::f64::consts::FRAC_PI_2);
    assert!(!measured(0.5).asin().is_exact() && !n(2).pow(&measured(0.3)).is_exact());
}

#[test]
fn numerical_coefficients_of_symbols_combine() {
    let [a, b] = symbols([("a", 2), ("b", 5)]);
    let measured = Value::measured;
    let sum = &a * measured(1.5) + &a * Value::pi() - &a * measured(0.25) * 2;
    assert_eq!(sum.fraction().unwrap().top.len(), 1);
    assert_near(&(&sum / &a), 1.0 + std::f64::consts::PI);
    assert!(!sum.is_exact() && !a.pow(&measured(0.3)).is_exact());
    assert_equal(&(&sum * &a / &sum), &a);
    let mixed = (&sum + &b * measured(0.7)) / (&a * measured(-3.0) + &b);
    assert_near(&mixed, -(5.5 + 2.0 * std::f64::consts::PI));
    assert_equal(&(&mixed - &mixed * 2), &-mixed);
}
