//! Random expressions, worked exactly and in `f64`.

use fastrand::Rng;

use super::super::Undefined;
use super::*;

const SAMPLES: [(&str, i64); 3] = [("a", 2), ("b", 3), ("c", 7)];

/// A value, with what `f64` makes of it at the samples and at other values of the symbols.
#[derive(Clone)]
struct Worked(Value, [f64; 2]);

fn nudged(sample: i64) -> Value {
    n(sample) + Value::ratio(1, 1000 * sample + 9000)
}

fn leaf(rng: &mut Rng) -> Worked {
    let number = |value: Value, float: f64| Worked(value, [float; 2]);
    let whole = rng.i64(1..=9);
    match rng.u8(..10) {
        0 | 1 => number(Value::ratio(whole, 4), whole as f64 / 4.0),
        2 => number(Value::pi(), std::f64::consts::PI),
        3 => number(root(whole), (whole as f64).sqrt()),
        4 => number(degrees(5 * whole).cos(), (5.0 * whole as f64).to_radians().cos()),
        5 if whole < 4 => number(Value::measured(whole as f64 / 7.0), whole as f64 / 7.0),
        _ => {
            let (name, sample) = SAMPLES[rng.usize(..3)];
            Worked(Value::symbol(name, &n(sample)), [sample as f64, nudged(sample).to_f64()])
        }
    }
}

/// None where `f64` is no judge: near a zero, a pole or the end of a domain.
fn expression(rng: &mut Rng, depth: u32, operations: u8) -> Option<Worked> {
    if depth == 0 {
        return Some(leaf(rng));
    }
    let Worked(a, x) = expression(rng, depth - 1, operations)?;
    let other_depth = rng.u32(..depth);
    let Worked(b, y) = expression(rng, other_depth, operations)?;
    let (value, float): (Value, fn(f64, f64) -> f64) = match rng.u8(..operations) {
        0 => (a + b, |x, y| x + y),
        1 => (a - b, |x, y| x - y),
        2 => (a * b, |x, y| x * y),
        3 => (a / b, |x, y| x / y),
        4 => (a.powi(2), |x, _| x * x),
        5 => (a.abs().sqrt(), |x, _| x.abs().sqrt()),
        6 => (a.sin(), |x, _| x.sin()),
        7 => (a.cos(), |x, _| x.cos()),
        8 => (a.atan(), |x, _| x.atan()),
        9 => ((&a / (a.abs() + 1)).asin(), |x, _| (x / (x.abs() + 1.0)).asin()),
        10 => (a.abs().ln(), |x, _| x.abs().ln()),
        11 => (a.exp(), |x, _| x.exp()),
        12 => (a.pow(&Value::ratio(-1, 3)), |x, _| x.cbrt().recip()),
        _ => (a.abs().pow(&b), |x, y| x.abs().powf(y)),
    };
    let floats = [float(x[0], y[0]), float(x[1], y[1])];
    let is_sound =
        floats.iter().all(|float| (1e-2..1e3).contains(&float.abs())) && floats[0] * floats[1] > 0.0;
    (is_sound && value.undefined() != Some(Undefined::TooLarge)).then_some(Worked(value, floats))
}

#[test]
fn random_expressions_agree_with_floating_point() {
    let other = |name: &str| SAMPLES.iter().find(|(own, _)| *own == name).map(|&(_, sample)| nudged(sample));
    let mut checked = 0;
    for seed in 0..240 {
        let operations = [5, 8, 14][seed as usize % 3];
        let Some(Worked(value, floats)) = expression(&mut Rng::with_seed(seed), 3, operations) else {
            continue;
        };
        for (found, expected) in [value.to_f64(), value.substituted(&other).to_f64()].into_iter().zip(floats)
        {
            assert!(
                (found / expected - 1.0).abs() < 1e-6,
                "seed {seed}: {found} is not {expected}\n{value:?}"
            );
        }
        checked += 1;
    }
    assert!(checked > 120);
}

#[test]
fn random_values_obey_the_laws_of_a_field() {
    for seed in 0..60 {
        let mut rng = Rng::with_seed(seed);
        let values = [(); 3].map(|()| expression(&mut rng, 2, 8));
        let [Some(Worked(a, _)), Some(Worked(b, _)), Some(Worked(c, _))] = values else { continue };
        assert!((&a * (&b + &c)).equals(&(&c * &a + &b * &a)), "seed {seed}");
        assert!(((&a + &b) / &c * &c - &b).equals(&a), "seed {seed}");
        assert!(!(&a + &b).equals(&a), "seed {seed}");
    }
}
