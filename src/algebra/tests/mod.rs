//! Values are held against known formulas, against `f64`, and against quadrature.

mod functions;
mod integrals;
mod limits;
mod random;
mod rational;
mod rounding;

use super::Value;

fn n(whole: i64) -> Value {
    whole.into()
}

fn root(whole: i64) -> Value {
    n(whole).sqrt()
}

fn degrees(whole: i64) -> Value {
    Value::degree() * whole
}

fn symbols<const N: usize>(samples: [(&str, i64); N]) -> [Value; N] {
    samples.map(|(name, sample)| Value::symbol(name, &n(sample)))
}

/// Equal in value, if not in form.
#[track_caller]
fn assert_equal(found: &Value, expected: &Value) {
    assert!(found.undefined().is_none() && found.equals(expected), "{found:?}\nis not\n{expected:?}");
}

#[track_caller]
fn assert_near(found: &Value, expected: f64) {
    let found = found.to_f64();
    assert!((found - expected).abs() <= 1e-10 * expected.abs().max(1e-3), "{found} is not {expected}");
}
