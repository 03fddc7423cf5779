//! Definite integrals with known values.

use super::super::quadrature::integrate;
use super::*;

#[track_caller]
fn check(f: impl Fn(f64) -> f64, from: f64, to: f64, expected: f64) {
    assert_near(integrate(f, from, to).expect("the integral converges"), expected, 1e-11);
}

#[test]
fn smooth_integrands_in_either_direction_and_at_any_scale() {
    check(|x| (-x * x).exp(), -30.0, 30.0, PI.sqrt());
    check(|x| 1.0 / (1.0 + x * x), 1.0, 0.0, -PI / 4.0);
    check(|x| x.sin() / x, 0.0, PI, 1.851_937_051_982_466);
    check(|x| (200.0 * x).sin().powi(2), 0.0, PI, FRAC_PI_2);
    check(|x| x.powi(3), 0.0, 1e-6, 2.5e-25);
    check(|x| x.powi(3), 0.0, 1e9, 2.5e35);
    check(f64::recip, 1e6, 1e6 + 1.0, 1e-6_f64.ln_1p());
    check(f64::recip, 1e-6, 1.0, 1e6_f64.ln());
    assert_eq!(integrate(|_| 0.0, 0.0, 1.0), Some(0.0));
    assert!(integrate(f64::sin, -1.0, 1.0).unwrap().abs() < 1e-14);
}

#[test]
fn vertical_tangents_and_kinks() {
    check(f64::sqrt, 0.0, 4.0, 16.0 / 3.0);
    check(|x| (0.09 - x * x).sqrt(), -0.3, 0.1 + 0.2, 0.045 * PI);
    check(|x| (1.0 - (x - 1000.0).powi(2)).sqrt(), 999.0, 1001.0, FRAC_PI_2);
    check(|x| (1.0 - x).powf(0.1), 0.0, 1.0, 1.0 / 1.1);
    check(|x| (x - 0.3).abs(), 0.0, 1.0, 0.29);
    check(f64::cbrt, -1.0, 8.0, 11.25);
    check(|x| x.sin().sqrt(), 0.0, PI, 2.396_280_469_471_184);
}

#[test]
fn ends_where_the_integrand_is_infinite_but_the_integral_is_not() {
    check(|x| x.sqrt().recip(), 0.0, 4.0, 4.0);
    check(f64::ln, 0.0, 1.0, -1.0);
    check(|x| (1.0 - x * x).sqrt().recip(), -1.0, 1.0, PI);
    check(|x| x.powf(-0.9), 0.0, 1.0, 10.0);
}

#[test]
fn integrals_that_diverge_or_are_not_real_have_no_value() {
    type Function = fn(f64) -> f64;
    let cases: [(Function, f64, f64); 9] = [
        (f64::recip, 0.0, 1.0),
        (f64::recip, -1.0, 1.0),
        (f64::recip, -1.0, 2.3),
        (|x| (1.0 - x).recip(), 0.0, 1.0),
        (|x| (x - 0.37).powi(-2), 0.0, 1.0),
        (|x| x.powf(-1.5), 0.0, 1.0),
        (f64::tan, 0.0, FRAC_PI_2),
        (f64::tan, 0.0, 2.0),
        (f64::sqrt, -0.01, 1.0),
    ];
    for (index, (f, from, to)) in cases.into_iter().enumerate() {
        assert_eq!(integrate(f, from, to), None, "case {index}");
    }
}
