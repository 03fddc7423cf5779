//! Which suspect gives the printed value, and whether that could be chance.

use super::copying;
use super::mistake::Mistake;
use crate::check::claim::Claim;
use crate::check::point::Point;
use crate::check::series;

/// A hint is withheld if the suspects up to it would explain more than this share of the values near
/// the printed one.
const CHANCE: f64 = 0.03;
/// What a working in four figures, or with π as 3.14, may lose.
const WORKING: f64 = 6e-4;
const NOISE: f64 = 1e-9;

/// A way to go wrong, and what it gives at each point.
#[derive(Clone)]
pub struct Suspect {
    pub cause: Cause,
    pub values: Vec<f64>,
}

#[derive(Clone, PartialEq)]
pub enum Cause {
    /// From these earlier answers.
    Carried(String),
    /// In these parts.
    InTable(Mistake, String),
    /// Another result, or a last step gone wrong.
    Confusion(String),
    Copying(String),
}

impl Cause {
    fn sentence(&self) -> String {
        match self {
            Self::Carried(source) => {
                format!("The error is carried forward: this follows rightly from {source}.")
            }
            Self::InTable(mistake, who) => mistake.sentence(who),
            Self::Confusion(sentence) | Self::Copying(sentence) => sentence.clone(),
        }
    }
}

/// Suspects, and how far their values may be from the printed one, as a share of it.
struct Round<'a> {
    suspects: &'a [Suspect],
    slack: f64,
}

pub struct Inquiry<'a> {
    claim: &'a Claim<'a>,
    printed: Vec<f64>,
    pub truth: Vec<f64>,
}

impl<'a> Inquiry<'a> {
    pub fn new(claim: &'a Claim<'a>, points: &[Point]) -> Self {
        let [printed, truth] = [&claim.published.value, &claim.truth.value]
            .map(|value| points.iter().map(|point| point.number(value)).collect());
        Self { claim, printed, truth }
    }

    /// Whether a mistake that turns the one into the other would be noticed.
    pub fn differ(&self, one: &[f64], other: &[f64]) -> bool {
        let tolerance = self.claim.tolerance.max(NOISE);
        one.iter().zip(other).any(|(one, other)| (one - other).abs() > tolerance * other.abs() + self.noise())
    }

    fn noise(&self) -> f64 {
        NOISE * self.truth[0].abs().max(self.printed[0].abs())
    }

    /// The cause, and the hint that tells it. `suspects` come with the likeliest first.
    pub fn conclude(&self, mut suspects: Vec<Suspect>) -> Option<(Cause, String)> {
        let matters = |suspect: &Suspect| {
            suspect.values.iter().all(|value| value.is_finite()) && self.differ(&suspect.values, &self.truth)
        };
        suspects.retain(matters);
        let Some(rounded) = self.claim.rounded.as_ref().filter(|own| !own.coefficient.digits.is_zero())
        else {
            return self.first_fit(&[Round { suspects: &suspects, slack: 0.0 }]);
        };
        let (right, printed) = (self.claim.right_coefficient(), rounded.coefficient.value().to_f64().value());
        let mut readings = rounded.readings().to_vec();
        readings.dedup();
        readings.iter().find_map(|reading| {
            let slip = |(value, sentence): (f64, String)| Suspect {
                cause: Cause::Copying(sentence),
                values: self.printed.iter().map(|own| own * value / printed).collect(),
            };
            let slips = right.iter().flat_map(|right| copying::slips(right, reading.exponent));
            let slips: Vec<_> = slips.map(slip).filter(matters).collect();
            let unit = reading.digits.to_f64().value().abs().recip();
            // A last figure may be cut off, or be out by one, once there are enough before it.
            let last_figure = if reading.figures() > 3 { unit } else { unit / 2.0 };
            self.first_fit(&[
                Round { suspects: &suspects, slack: unit / 2.0 },
                Round { suspects: &slips, slack: unit / 2.0 },
                Round { suspects: &suspects, slack: last_figure },
                Round { suspects: &suspects, slack: last_figure + WORKING },
                Round { suspects: &slips, slack: if reading.figures() > 5 { 1.5 * unit } else { 0.0 } },
            ])
        })
    }

    fn first_fit(&self, rounds: &[Round]) -> Option<(Cause, String)> {
        let mut tried = Vec::new();
        for &Round { suspects, slack } in rounds {
            let fits = |suspect: &Suspect| {
                let mut pairs = suspect.values.iter().zip(&self.printed);
                pairs.all(|(value, printed)| (value - printed).abs() <= slack * printed.abs() + self.noise())
            };
            for (index, suspect) in suspects.iter().enumerate() {
                tried.push((suspect.values[0], slack));
                if fits(suspect) {
                    let rivals = suspects[index + 1..].iter().filter(|own| fits(own)).map(|own| &own.cause);
                    return (self.chance(&tried) <= CHANCE)
                        .then(|| (suspect.cause.clone(), hint(&suspect.cause, rivals)));
                }
            }
        }
        None
    }

    /// The share of the values near the printed one that lie within the slack of some value tried.
    /// Nearness is on a logarithmic scale, and reaches further the further the printed value is out.
    fn chance(&self, tried: &[(f64, f64)]) -> f64 {
        let reach = (2.0 * (self.truth[0] / self.printed[0]).abs().ln().abs()).clamp(0.15, 1.0);
        let places = tried.iter().map(|(value, slack)| ((value / self.printed[0]).ln(), slack));
        let mut spans: Vec<_> = places
            .filter(|(place, _)| place.abs() <= reach)
            .map(|(place, slack)| (place - slack, place + slack))
            .collect();
        spans.sort_by(|a, b| a.0.total_cmp(&b.0));
        let cover = |(covered, reached): (f64, f64), (from, to): (f64, f64)| {
            (covered + (to - from.max(reached)).max(0.0), reached.max(to))
        };
        spans.into_iter().fold((0.0, f64::NEG_INFINITY), cover).0 / (2.0 * reach)
    }
}

/// Where the value cannot tell two parts or two mistakes apart, the hint names both.
fn hint<'a>(cause: &Cause, rivals: impl Iterator<Item = &'a Cause> + Clone) -> String {
    let is_alike = |rival: &Cause| match (cause, rival) {
        (Cause::InTable(one, _), Cause::InTable(other, _)) => one == other,
        (Cause::Confusion(_) | Cause::InTable(..), Cause::Confusion(_) | Cause::InTable(..)) => {
            cause == rival
        }
        _ => true,
    };
    let mut sentence = cause.sentence();
    if let Cause::InTable(mistake, who) = cause {
        let mut names = vec![who.clone()];
        for rival in rivals.clone().filter(|rival| is_alike(rival)) {
            if let Cause::InTable(_, name) = rival
                && !names.contains(name)
                && names.len() < 3
            {
                names.push(name.clone());
            }
        }
        sentence = mistake.sentence(&series(names, "or"));
    }
    match rivals.into_iter().find(|rival| !is_alike(rival)).map(Cause::sentence) {
        Some(other) => format!("{sentence} Or else {}{}", other[..1].to_lowercase(), &other[1..]),
        None => sentence,
    }
}
