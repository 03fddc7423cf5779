//! Antiderivatives against quadrature, and against the tables.

use super::*;
use crate::geometry::quadrature;

fn integral(integrand: &Value, x: &Value, from: &Value, to: &Value) -> Value {
    let antiderivative = integrand.antiderivative(x).unwrap_or_else(|| panic!("none for {integrand:?}"));
    antiderivative.with("x", to) - antiderivative.with("x", from)
}

/// Integrates xᵏ f(x) for k = 0, 1 and 3, from ½ to 2.
#[track_caller]
fn check(exact: impl Fn(&Value) -> Value, f: impl Fn(f64) -> f64) {
    let [x] = symbols([("x", 1)]);
    for power in [0, 1, 3] {
        let found = integral(&(exact(&x) * x.powi(power.into())), &x, &Value::ratio(1, 2), &n(2));
        assert_near(&found, quadrature::integrate(|x| f(x) * x.powi(power), 0.5, 2.0).unwrap());
    }
}

#[test]
fn powers_and_roots_agree_with_quadrature() {
    check(|x| (x * 3 - 1).powi(4), |x| (3.0 * x - 1.0).powi(4));
    check(|x| x.powi(-2), |x| x.powi(-2));
    check(|x| n(1) / (x - 5), |x| 1.0 / (x - 5.0));
    check(|x| x.pow(&Value::ratio(2, 3)) * x.sqrt(), |x| x.powf(7.0 / 6.0));
    check(|x| x.pow(&Value::ratio(237, 100)), |x| x.powf(2.37));
    check(|x| x.pow(&Value::pi()), |x| x.powf(std::f64::consts::PI));
    check(|x| (n(7) - x * 3).sqrt(), |x| (7.0 - 3.0 * x).sqrt());
    check(|x| n(1) / (x * 2 + 1).sqrt(), |x| 1.0 / (2.0 * x + 1.0).sqrt());
    check(|x| (n(1) - (x / 2).sqrt()).powi(6), |x| (1.0 - (x / 2.0).sqrt()).powi(6));
}

#[test]
fn roots_of_quadratics_agree_with_quadrature() {
    check(|x| (n(4) - x * x).sqrt(), |x| (4.0 - x * x).sqrt());
    check(|x| ((n(9) - x * x).sqrt() + 1).powi(3), |x| ((9.0 - x * x).sqrt() + 1.0).powi(3));
    check(|x| (x * 5 - x * x * 2).sqrt(), |x| (5.0 * x - 2.0 * x * x).sqrt());
    check(|x| (n(4) - (x - 1).powi(2)).sqrt(), |x| (4.0 - (x - 1.0).powi(2)).sqrt());
    check(|x| (x * x + 3).sqrt(), |x| (x * x + 3.0).sqrt());
    check(|x| (x * x - x * 7 + 12).sqrt(), |x| (x * x - 7.0 * x + 12.0).sqrt());
    check(|x| n(1) / (n(9) - x * x).sqrt(), |x| 1.0 / (9.0 - x * x).sqrt());
}

#[test]
fn waves_and_exponentials_agree_with_quadrature() {
    use std::f64::consts::PI;
    check(|x| (x * 3 + 1).sin(), |x| (3.0 * x + 1.0).sin());
    check(|x| (Value::pi() * x / 4).cos().powi(3), |x| (PI * x / 4.0).cos().powi(3));
    check(|x| (x.sin() * x.cos()).powi(2), |x| (x.sin() * x.cos()).powi(2));
    check(|x| (x.cos() + 1).powi(3), |x| (x.cos() + 1.0).powi(3));
    check(|x| (x * 2).sin() * (x * 3).cos(), |x| (2.0 * x).sin() * (3.0 * x).cos());
    check(|x| (-x / 2).exp() * x.sin(), |x| (-x / 2.0).exp() * x.sin());
    check(|x| (x.exp() + (-x).exp()).powi(3), |x| (2.0 * x.cosh()).powi(3));
    check(|x| n(2).pow(x), f64::exp2);
}

#[test]
fn other_integrands_have_no_antiderivative() {
    let [x] = symbols([("x", 1)]);
    let others =
        [x.sin() / &x, x.powi(2).exp(), x.powi(2).sin(), (x.powi(3) + 1).sqrt(), x.pow(&x), x.sin().sqrt()];
    for integrand in others.into_iter().chain([x.sqrt() * x.exp(), x.sqrt().cos()]) {
        assert_eq!(integrand.antiderivative(&x), None, "{integrand:?}");
    }
}

#[test]
fn the_spandrel_of_any_degree() {
    let [b, h, k, x] = symbols([("b", 90), ("h", 55), ("n", 2), ("x", 50)]);
    let y = &h * (&x / &b).pow(&k);
    let over_base = |integrand: Value| integral(&integrand, &x, &n(0), &b);
    let area = over_base(y.clone());
    assert_eq!(area, &b * &h / (&k + 1));
    assert_eq!(over_base(&x * &y) / &area, (&k + 1) * &b / (&k + 2));
    assert_eq!(over_base(y.powi(2) / 2) / &area, (&k + 1) * &h / (&k * 4 + 2));
    assert_eq!(over_base(y.powi(3) / 3), &b * h.powi(3) / (&k * 9 + 3));
    assert_eq!(over_base(&h * (&x / &b).pow(&(n(1) / &k))), &k * &b * &h / (&k + 1));
}

#[test]
fn the_ellipse_and_the_sine_arch() {
    let [a, b, x] = symbols([("a", 90), ("b", 55), ("x", 50)]);
    let pi = Value::pi();
    let y = &b * (n(1) - (&x / &a).powi(2)).sqrt();
    assert_eq!(integral(&y, &x, &-&a, &a), &pi * &a * &b / 2);
    assert_eq!(integral(&(y.powi(3) / 3), &x, &n(0), &a), &pi * &a * b.powi(3) / 16);
    let y = &b * (&pi * &x / &a).sin();
    assert_eq!(y.antiderivative(&x), Some(-&a * &b * (&pi * &x / &a).cos() / &pi));
    assert_eq!(integral(&(y.powi(3) / 3), &x, &n(0), &a), &a * b.powi(3) * 4 / (pi * 9));
}

#[test]
fn the_sector_and_the_segment_agree_with_their_formulas() {
    let [r] = symbols([("r", 60)]);
    let samples = [58, 130].map(|sample| Value::symbol("alpha", &degrees(sample)));
    for alpha in samples.into_iter().chain([28, 58, 60, 130].map(degrees)) {
        let (sin, cos) = (alpha.sin(), alpha.cos());
        let shape = &alpha - &sin * &cos;
        let x = Value::symbol("x", &(&alpha / 3));
        assert_equal(&integral(&x.sin().powi(2), &x, &-&alpha, &alpha), &shape);

        let x = Value::symbol("x", &(&r * (&cos + 2) / 3));
        let chord = (r.powi(2) - x.powi(2)).sqrt() * 2;
        let by_strips = |integrand: Value| integral(&integrand, &x, &(&r * &cos), &r);
        assert_eq!(by_strips(chord.clone()), r.powi(2) * &shape);
        assert_eq!(by_strips(&x * &chord), r.powi(3) * sin.powi(3) * 2 / 3);
        assert_eq!(by_strips(chord.powi(3) / 12), r.powi(4) * (shape / 4 - sin.powi(3) * &cos / 6));
    }
}
