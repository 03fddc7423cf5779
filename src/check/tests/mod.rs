mod chance;
mod hints;
mod verdicts;

use super::{Finding, review};
use crate::Problem;

/// A = 3100 and ȳ = 116.29; Ixx = 7,780,672.04 and Iyy = 3,425,833.33.
const TEE: &str = "unit: mm
parts:
  - {name: Web, shape: rectangle, width: 10, height: 150, at: [75, 0]}
  - {name: Flange, shape: rectangle, width: 160, height: 10, above: Web}
";

/// A = 6000 − 100π.
const DRILLED: &str = "unit: mm
parts:
  - {name: Plate, shape: rectangle, width: 60, height: 100}
  - {name: Hole, shape: circle, radius: 10, at: [35, 70], remove: true}
";

/// A = 1900, x̄ = 19.74 and ȳ = 39.74; Ixx = 2,783,202, Iyy = 1,003,202 and Ixy = −972,632.
const ANGLE: &str = "unit: mm
parts:
  - {name: Upright, shape: rectangle, width: 10, height: 120}
  - {name: Foot, shape: rectangle, width: 70, height: 10, at: [10, 0]}
";

fn findings(yaml: &str) -> Vec<Finding> {
    let review = review(&Problem::parse("t.yaml", yaml).unwrap());
    review.fault.map_or(review.findings, |fault| panic!("{fault}"))
}

/// The finding on the last of some answers.
fn finding(body: &str, answers: &str) -> Finding {
    findings(&format!("{body}\nanswers:\n  {}", answers.replace("; ", "\n  "))).pop().unwrap()
}
