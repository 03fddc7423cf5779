//! A hint must mean something, so a value that is wrong at random must seldom get one.

use super::{ANGLE, DRILLED, TEE, findings};
use crate::Problem;
use crate::check::Verdict;

const BRACKET: &str = "unit: cm
parts:
  - {shape: rectangle, width: 12, height: 6}
  - {shape: triangle, base: 12, height: 4.5, at: [0, 6]}
  - {shape: semicircle, radius: 3, at: [12, 3], facing: right}
  - {shape: circle, radius: 1.5, at: [12, 3], remove: true}
  - {shape: rectangle, width: 2, height: 3, at: [2, 2], remove: true}
";
const RESULTS: [&str; 8] = ["area", "xbar", "ybar", "Ixx", "Iyy", "Ix", "kxx", "I_min"];

/// The share of hints among wrong values of so many figures, up to `spread` times too large or small.
fn share_explained(figures: usize, spread: f64, random: &mut fastrand::Rng) -> f64 {
    let (mut wrong, mut explained) = (0, 0);
    for body in [TEE, DRILLED, ANGLE, BRACKET] {
        let yaml = format!("{body}find: [{}]", RESULTS.join(", "));
        let answers = Problem::parse("t.yaml", &yaml).unwrap().solve().unwrap().answers();
        for answer in answers.iter().cycle().take(10 * RESULTS.len()) {
            let value = answer.value.unwrap() * spread.powf(2.0 * random.f64() - 1.0);
            let (name, places) = (&answer.name, figures - 1);
            let found =
                findings(&format!("{body}find: [area]\nanswers: {{{name}: {value:.places$e}}}")).remove(0);
            wrong += u32::from(found.verdict == Verdict::Wrong);
            explained += u32::from(found.hint.is_some());
        }
    }
    f64::from(explained) / f64::from(wrong)
}

#[test]
fn fewer_than_one_random_value_in_twenty_gets_a_hint() {
    let mut random = fastrand::Rng::with_seed(20);
    for (figures, spread) in [(2, 30.0), (3, 1.1), (3, 2.0), (4, 1.25), (6, 2.0)] {
        let share = share_explained(figures, spread, &mut random);
        assert!(share < 0.05, "{share} of the values of {figures} figures, out by up to {spread} times");
    }
}
