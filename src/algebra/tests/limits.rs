//! Untidy numbers become numerical, and values that swell are refused.

use super::super::Undefined;
use super::*;

fn repeated(start: Value, times: usize, step: impl Fn(&Value) -> Value) -> Value {
    (0..times).fold(start, |value, _| step(&value))
}

#[test]
fn parts_at_many_odd_angles_sum_to_a_numerical_value() {
    let [a] = symbols([("a", 1)]);
    let angle = |i: i64| Value::degree() * Value::ratio(71 * i, 10);
    let expected: f64 =
        (1..=50).map(|i| (7.1 * f64::from(i)).to_radians().sin().powi(2) * f64::from(i)).sum();
    let terms: Vec<_> = (1..=50).map(|i| angle(i).sin().powi(2) * i).collect();
    for size in [n(1), a.powi(4)] {
        let sum: Value = terms.iter().map(|term| term * &size).sum();
        assert!(!sum.is_exact() && !(&sum / &size).has_symbols());
        assert_near(&sum, expected);
    }
}

#[test]
fn a_thousand_different_denominators_sum_to_a_numerical_value() {
    let denominators = (0..1000).map(|i| 1_000_000_000_000_001 + 2 * i);
    let sum: Value = denominators.clone().map(|below| Value::ratio(1_000_000_000_000_000, below)).sum();
    assert!(!sum.is_exact());
    assert_near(&sum, denominators.map(|below| 1e15 / below as f64).sum());
    assert_eq!((1..=1000).map(|i| Value::pi() * i / 3).sum::<Value>(), Value::pi() * 500_500 / 3);
}

#[test]
fn values_that_swell_are_too_large() {
    let [a, b, c] = symbols([("a", 1), ("b", 2), ("c", 3)]);
    let squared = |start: Value| repeated(start, 100, |value| value * value);
    let huge = n(10).powi(300);
    let roots: Value = (1..=12).map(|i| (&a * i + &b + &c + 1).sqrt()).product();
    let swollen = [
        squared(n(3)),
        squared(Value::ratio(1_000_001, 1_000_000)),
        squared(Value::pi() + root(2)),
        squared(Value::measured(0.5)),
        squared(a.clone()),
        squared(&a * &huge + 1),
        squared(&a / (&b + root(2)) + 1),
        roots.powi(4),
        (&a + &b + &c).powi(64),
        n(7).powi(i64::MAX),
        n(7).pow(&huge),
        huge.exp(),
        huge.sin(),
        n(9000).exp().powi(64),
        repeated(a.clone(), 100, |value| value.sin() + value.cos()),
        repeated(a.clone(), 100, |value| (value + 1).sqrt()),
    ];
    for (index, value) in swollen.iter().enumerate() {
        assert_eq!(value.undefined(), Some(Undefined::TooLarge), "{index}");
    }
    assert!(n(10).powi(9_999).is_exact() && (a + b).powi(64).is_exact());
}

#[test]
fn deeply_nested_numbers_become_numerical() {
    let golden = repeated(n(2), 60, |value| (value + 1).sqrt());
    assert!(!golden.is_exact());
    assert_near(&golden, f64::midpoint(1.0, 5f64.sqrt()));
    let wave = repeated(n(1), 30, |value| value.sin() + value.cos());
    assert_near(&wave, (0..30).fold(1.0, |x: f64, _| x.sin() + x.cos()));
}
