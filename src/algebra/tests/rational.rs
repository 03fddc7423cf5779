//! Rational functions cancel, and factor as in a book.

use super::super::factor::factor;
use super::*;

/// An area, the height of its centroid, and its own second moment.
type Part = [Value; 3];

fn rectangle(width: &Value, height: &Value, bottom: &Value) -> Part {
    [width * height, bottom + height / 2, width * height.powi(3) / 12]
}

/// The centroidal second moment by both routes: each part's transfer term, and one transfer from the base.
fn centroidal(parts: &[Part]) -> [Value; 2] {
    let area: Value = parts.iter().map(|[area, ..]| area.clone()).sum();
    let centroid = parts.iter().map(|[area, y, _]| area * y).sum::<Value>() / &area;
    let about =
        |axis: &Value| parts.iter().map(|[area, y, own]| own + area * (y - axis).powi(2)).sum::<Value>();
    [about(&centroid), about(&Value::ZERO) - area * centroid.powi(2)]
}

#[track_caller]
fn assert_factors(coefficient: i64, expected: &[(Value, u32)]) {
    let product =
        expected.iter().map(|(base, power)| base.powi((*power).into())).product::<Value>() * coefficient;
    let factored = factor(&product.fraction().unwrap().top);
    let mut found: Vec<_> =
        factored.factors.into_iter().map(|(poly, power)| (Value::from(poly), power)).collect();
    let mut expected = expected.to_vec();
    found.sort();
    expected.sort();
    assert_eq!((Value::from(factored.coefficient), found), (n(coefficient), expected));
}

#[test]
fn a_tee_in_four_symbols_has_one_form_by_either_route() {
    let [b, t, h, w] = symbols([("b", 120), ("t", 20), ("h", 150), ("w", 10)]);
    let [by_parts, from_base] = centroidal(&[rectangle(&w, &h, &n(0)), rectangle(&b, &t, &h)]);
    // Two parts: their own moments, and the reduced area times the square of the distance between them.
    let (flange, web) = (&b * &t, &w * &h);
    let own = (&flange * t.powi(2) + &web * h.powi(2)) / 12;
    let expected = own + &flange * &web / (&flange + &web) * (&h + &t).powi(2) / 4;
    assert_eq!(by_parts, expected);
    assert_eq!(from_base, expected);
    assert_eq!(expected.denominator(), flange + web);
}

#[test]
fn an_unequal_i_section_in_six_symbols_cancels_to_its_area() {
    let [a, s, b, t, h, w] = symbols([("a", 90), ("s", 15), ("b", 120), ("t", 20), ("h", 150), ("w", 10)]);
    let parts = [rectangle(&a, &s, &n(0)), rectangle(&w, &h, &s), rectangle(&b, &t, &(&s + &h))];
    let [by_parts, from_base] = centroidal(&parts);
    assert_eq!(by_parts, from_base);
    assert_eq!(by_parts.denominator(), a * s + w * h + b * t);
}

#[test]
fn a_stack_in_ten_symbols_cancels_to_its_area() {
    let (mut parts, mut level, mut area) = (Vec::new(), n(0), n(0));
    for i in 0..5 {
        let [b, h] = symbols([(&format!("b{i}"), 10 + 7 * i), (&format!("h{i}"), 30 - i)]);
        parts.push(rectangle(&b, &h, &level));
        (level, area) = (level + &h, area + b * h);
    }
    let [by_parts, from_base] = centroidal(&parts);
    assert_eq!(by_parts, from_base);
    assert_eq!(by_parts.denominator(), area);
}

#[test]
fn areas_with_surds_and_pi_cancel_as_well() {
    let [a, r] = symbols([("a", 60), ("r", 10)]);
    for (a, r) in [(a, r), (n(60), n(10))] {
        let height = &a * root(3) / 2;
        let triangle = [&a * &height / 2, &a + &height / 3, &a * height.powi(3) / 36];
        let hole = [-Value::pi() * r.powi(2), &a / 3, -Value::pi() * r.powi(4) / 4];
        let area = &triangle[0] + &hole[0] + a.powi(2);
        let [by_parts, from_base] = centroidal(&[rectangle(&a, &a, &n(0)), triangle, hole]);
        assert_eq!(by_parts, from_base);
        assert!((by_parts.denominator() / area).as_rational().is_some());
    }
}

#[test]
fn hollow_sections_and_the_trapezoid_cancel() {
    let [outer, inner, a, b, h] = symbols([("D", 9), ("d", 7), ("a", 2), ("b", 5), ("h", 3)]);
    let moment = Value::pi() * outer.powi(4) / 64 - Value::pi() * inner.powi(4) / 64;
    let area = Value::pi() * (&outer - &inner) * (&outer + &inner) / 4;
    assert_eq!(moment / area, (outer.powi(2) + inner.powi(2)) / 16);

    let (rectangle, triangle) = (&a * &h, (&b - &a) * &h / 2);
    let centroid = (&rectangle * &h / 2 + &triangle * &h / 3) / (rectangle + triangle);
    assert_eq!(centroid, &h * (&b + &a * 2) / ((&a + &b) * 3));
    assert_eq!(centroid.denominator(), a + b);
}

#[test]
fn common_factors_of_any_degree_cancel() {
    let [a, b, c] = symbols([("a", 2), ("b", 3), ("c", 7)]);
    let common = (a.powi(2) * &b - &c * 3 + 1).powi(2) * (&a + &b * &c);
    let (top, bottom) = (a.powi(3) + &b * &c * 2 + 5, &a * &b - c.powi(2) + &a);
    let quotient = (&top * &common) / (&bottom * &common);
    assert_eq!((quotient.numerator(), quotient.denominator()), (top, bottom));
}

#[test]
fn factors_are_those_that_a_book_shows() {
    let [outer, inner, a, b, h, k] = symbols([("D", 9), ("d", 7), ("a", 2), ("b", 5), ("h", 3), ("n", 2)]);
    assert_factors(3, &[(Value::pi(), 1), (outer.powi(4) - inner.powi(4), 1)]);
    assert_factors(2, &[(h.clone(), 3), (a.powi(2) + &a * &b * 4 + b.powi(2), 1)]);
    assert_factors(-1, &[(&b - &a, 1), (&h + &a * 2, 3), (b.clone(), 1)]);
    assert_factors(12, &[(&k * 3 + 1, 1), (&k * 2 + 1, 2), (&k + 3, 1)]);
    assert_factors(1, &[(&a + &b, 1), (&a * 2 + &b, 1)]);
    assert_factors(1, &[(Value::pi().powi(2) * 9 - 64, 1), (a, 4)]);
}

#[test]
fn signs_come_from_the_samples_and_equality_does_not() {
    let [a, b, c] = symbols([("a", 2), ("b", 5), ("c", 5)]);
    assert!((&a - &b).is_negative() && (n(1) / (&a - &b)).is_negative());
    assert_eq!((&a - &b).abs(), &b - &a);
    assert!(
        b.compare(&c).is_eq() && !b.equals(&c) && !b.sqrt().equals(&c.sqrt()) && !b.sin().equals(&c.sin())
    );
    assert_eq!((&a / (&b - &c)).undefined(), Some(super::super::Undefined::DivisionByZero));
}

#[test]
fn symbols_are_found_and_replaced_at_any_depth() {
    let [a, x] = symbols([("a", 5), ("x", 3)]);
    let value = (a.powi(2) - x.powi(2)).sqrt() / (&x + 1);
    assert_eq!(Vec::from_iter(value.symbols()), ["a".into(), "x".into()]);
    assert_eq!(value.with("a", &n(5)).with("x", &n(4)), Value::ratio(3, 5));
    assert_eq!(value.coefficients("x"), None);
    let coefficients = ((&x + 2).powi(2) / &a).coefficients("x");
    assert_eq!(coefficients, Some(vec![n(4) / &a, n(4) / &a, n(1) / &a]));
}
