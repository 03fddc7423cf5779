//! Roots, powers and circular functions.

use super::super::Undefined;
use super::*;

#[test]
fn surds_have_one_form() {
    assert_eq!(root(8) * root(3), root(6) * 2);
    assert_eq!(Value::ratio(1, 2).sqrt(), root(2) / 2);
    assert_eq!(n(1) / (root(3) + 2), n(2) - root(3));
    assert_eq!(n(1) / (root(6) + 1), (root(6) - 1) / 5);
    assert_eq!(n(1) / (root(3) + root(2)), root(3) - root(2));
    assert_eq!(root(1009 * 1009 * 12), root(3) * 2018);
    assert_eq!(n(-54).pow(&Value::ratio(2, 3)), n(2).pow(&Value::ratio(1, 3)).powi(2) * 9);
    assert_equal(&(root(1009) * root(1013)), &root(1009 * 1013));
    let [a] = symbols([("a", 3)]);
    assert_equal(&(n(2).pow(&Value::ratio(1, 4)).powi(2) / &a), &(root(2) / a));
}

#[test]
fn a_root_of_a_square_comes_out() {
    let [a, b] = symbols([("a", 2), ("b", 5)]);
    assert_eq!((&a - &b).powi(2).sqrt(), &b - &a);
    assert_eq!((root(3) * 4 + 7).sqrt(), root(3) + 2);
    assert_eq!((n(2) - root(3)).sqrt(), (root(6) - root(2)) / 2);
    for base in [Value::pi() * 3 - root(3) * 5 + 1, &a * root(2) + &b, root(2) + root(3) + 4] {
        assert_eq!(base.powi(2).sqrt(), base);
    }
    assert_near(&(root(2) + 1).sqrt(), (2f64.sqrt() + 1.0).sqrt());
}

#[test]
fn principal_moments_keep_their_sum_and_product() {
    let [a, b] = symbols([("a", 2), ("b", 5)]);
    let sections = [
        [n(700), n(250), n(-130)],
        [Value::pi() * 40 + 7, n(90) - n(8) / Value::pi(), root(3) * 11],
        [a.powi(3) * &b, &a * b.powi(3), (&a * &b).powi(2) / 3],
    ];
    for [ix, iy, ixy] in sections {
        let (mean, radius) = ((&ix + &iy) / 2, (((&ix - &iy) / 2).powi(2) + ixy.powi(2)).sqrt());
        let (max, min) = (&mean + &radius, &mean - &radius);
        assert!(max.is_exact());
        assert_eq!(&max * &min, &ix * &iy - ixy.powi(2));
        assert_eq!(min.sqrt().powi(2), min);
        let double = (&ixy * 2 / (&iy - &ix)).atan();
        assert_equal(&((&ix - &iy) / 2 * double.sin() + ixy * double.cos()), &n(0));
    }
}

#[test]
fn roots_and_cosines_cancel_against_their_squares() {
    let [x, a] = symbols([("x", 1), ("a", 3)]);
    for t in [x.sqrt(), (&a + &x).sqrt(), x.cos(), x.pow(&Value::ratio(1, 3))] {
        assert_eq!(t.powi(3) / t.powi(2), t);
        assert_eq!(&t / t.powi(3) * &t, n(1) / &t);
    }
    let shape = &x - x.sin() * x.cos();
    assert_eq!((&a / &shape).powi(2) * &shape, a.powi(2) / &shape);
}

#[test]
fn multiples_of_fifteen_degrees_are_surds() {
    for angle in (-390..=390).step_by(15) {
        let (sin, cos) = (degrees(angle).sin(), degrees(angle).cos());
        assert_near(&sin, (angle as f64).to_radians().sin());
        assert_near(&cos, (angle as f64).to_radians().cos());
        assert!(sin.powi(2).fraction().unwrap().powers().all(|(atom, _)| atom.is_surd()));
    }
    assert_eq!(degrees(75).tan(), root(3) + 2);
    assert_eq!(degrees(90).tan().undefined(), Some(Undefined::DivisionByZero));
}

#[test]
fn identities_hold_for_symbols_and_odd_angles() {
    let [a, b, x] = symbols([("a", 1), ("b", 7), ("x", 2)]);
    for u in [a.clone(), degrees(28), degrees(-143), n(2), Value::pi() * &x / &b, &a / 2 + degrees(45)] {
        assert_eq!(u.sin().powi(2) + u.cos().powi(2), n(1));
        assert_eq!((&u + Value::pi() / 2).sin(), u.cos());
        assert_eq!((-&u).sin(), (&u + Value::pi()).sin());
        assert_equal(&(&u * 2).sin(), &(u.sin() * u.cos() * 2));
        assert_equal(&(&u * 3).cos(), &(u.cos().powi(3) * 4 - u.cos() * 3));
        assert_equal(&(&u + &b).sin(), &(u.sin() * b.cos() + u.cos() * b.sin()));
        assert!(!(&u * 2).sin().equals(&(u.sin() * 2)));
    }
    assert_eq!((&a * 2).cos() + a.sin().powi(2) * 2, n(1));
}

#[test]
fn pairs_of_half_angles_make_whole_ones() {
    let [alpha, r] = symbols([("alpha", 1), ("r", 5)]);
    let (sin, cos) = ((&alpha / 2).sin(), (&alpha / 2).cos());
    assert_eq!((&r * &sin * &cos * 2 / &alpha).in_whole_angles(), &r * alpha.sin() / &alpha);
    assert_eq!((sin.powi(2) * 2).in_whole_angles(), n(1) - alpha.cos());
    assert_eq!((cos.powi(4) - sin.powi(4)).in_whole_angles(), alpha.cos());
    for kept in [&sin * &r, sin.powi(2) + cos, alpha.sin().powi(2)] {
        assert_eq!(kept.in_whole_angles(), kept);
    }
}

#[test]
fn an_identity_at_the_samples_alone_is_none() {
    let alpha = Value::symbol("alpha", &degrees(45));
    assert!(!alpha.sin().equals(&alpha.cos()));
    assert!(!alpha.sin().equals(&(root(2) / 2)));
    assert_eq!(alpha.tan().atan(), alpha);
}

#[test]
fn inverse_functions_know_the_standard_values() {
    for angle in (-90..=90).step_by(15).chain([1, 32, -77, 89]) {
        assert_eq!(degrees(angle).sin().asin(), degrees(angle));
        assert_eq!(degrees(angle + 90).cos().acos(), degrees(angle + 90));
        if angle.abs() < 90 {
            assert_eq!(degrees(angle).tan().atan(), degrees(angle));
        }
    }
    assert_eq!((root(2) - 1).atan(), Value::pi() / 8);
    assert_eq!(n(2).asin().undefined(), Some(Undefined::NotReal));
    let slope = Value::ratio(3, 4).atan();
    assert_eq!((slope.cos(), (slope * 2).sin()), (Value::ratio(4, 5), Value::ratio(24, 25)));
}

#[test]
fn inverse_functions_follow_the_quadrant_of_the_sample() {
    let pi = Value::pi();
    let [acute, obtuse] = [58, 130].map(|sample| Value::symbol("u", &degrees(sample)));
    assert_eq!(acute.sin().asin(), acute);
    assert_eq!(obtuse.sin().asin(), &pi - &obtuse);
    assert_eq!(acute.cos().asin(), &pi / 2 - &acute);
    assert_eq!(obtuse.cos().asin(), &pi / 2 - &obtuse);
    assert_eq!((n(1) - acute.sin().powi(2)).sqrt(), acute.cos());
    assert_eq!((n(1) - obtuse.sin().powi(2)).sqrt(), -obtuse.cos());
    let odd = Value::degree() * Value::ratio(200, 7);
    assert_eq!((odd.sin() * odd.cos() * 2 / (odd.cos().powi(2) * 2 - 1)).atan(), odd * 2);
}

#[test]
fn powers_with_symbolic_exponents_meet() {
    let [b, x, k] = symbols([("b", 9), ("x", 4), ("n", 2)]);
    assert_eq!((&x / &b).pow(&k) * b.pow(&(&k + 1)), x.pow(&k) * &b);
    assert_eq!(b.pow(&k).powi(2), b.pow(&(&k * 2)));
    assert_eq!(b.pow(&k).pow(&(n(1) / &k)), b);
    assert_eq!(x.pow(&k).with("n", &Value::ratio(1, 2)), x.sqrt());
    assert_equal(&(b.pow(&(&k / (&k + 1))) * b.pow(&(n(1) / (&k + 1)))), &b);
    assert_eq!((x.exp().ln(), x.ln().exp()), (x.clone(), x));
    assert_eq!(n(12).ln(), n(2).ln() * 2 + n(3).ln());
}

#[test]
fn what_has_no_value_says_why_and_spreads() {
    let not_real = [n(-4).sqrt(), n(0).ln(), n(-2).pow(&Value::pi()), Value::measured(f64::NAN)];
    let by_zero = [
        n(1) / 0,
        n(0).powi(-1),
        n(1) / (root(2) * root(2) - 2),
        n(1) / (root(1009 * 1013) - root(1009) * root(1013)),
    ];
    for (values, reason) in [(not_real, Undefined::NotReal), (by_zero, Undefined::DivisionByZero)] {
        for value in values {
            let made = [
                &value * Value::ZERO,
                Value::pi() + &value,
                value.sin(),
                value.asin(),
                value.atan(),
                value.exp(),
                value.ln(),
            ];
            assert!(made.iter().all(|made| made.undefined() == Some(reason)), "{made:?}");
        }
    }
}
