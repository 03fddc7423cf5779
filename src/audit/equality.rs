//! Whether two sides are equal, by every fair reading.

use super::estimate::NOISE;
use super::reading::{Alternative, Reading};
use super::side::{Printed, Side, differing_terms};
use super::token::{Join, Kind, Token};
use super::unit::LENGTHS;

/// How far apart two expressions may be across ≈, as in 48 × 21 ≈ 50 × 20.
const ROUGHLY: f64 = 0.15;
/// How many bytes before an equality are searched for the units that it works in.
const CONTEXT: usize = 1000;

#[derive(Clone, Copy)]
pub struct Equality<'a> {
    pub left: &'a Side<'a>,
    pub right: &'a Side<'a>,
    pub sign: &'a Token,
    pub text: &'a str,
}

impl Equality<'_> {
    /// Tries the usual reading, and then up to two departures from it at a time.
    pub fn holds_in_some_reading(&self) -> bool {
        let (left, right) = (self.left, self.right);
        if self.holds() {
            return true;
        }
        let mut given: Vec<_> = left.body.iter().filter_map(|t| Some(t.kind.numeral()?.value)).collect();
        given.sort_by(f64::total_cmp);
        let holds_with = |alternatives: &[Alternative]| {
            let left = Side::read(left.tokens, Reading { alternatives, given: None });
            let right = Side::read(right.tokens, Reading { alternatives, given: Some(&given) });
            left.zip(right)
                .is_some_and(|(left, right)| Equality { left: &left, right: &right, ..*self }.holds())
        };
        let matters = |a: &Alternative| left.ambiguities.contains(a) || right.ambiguities.contains(a);
        let open: Vec<_> = Alternative::ALL.into_iter().filter(matters).collect();
        (right.result.is_none() && holds_with(&[]))
            || (0..open.len()).any(|i| open[i..].iter().any(|&other| holds_with(&[open[i], other])))
    }

    pub fn holds(&self) -> bool {
        self.conversion().is_some_and(|factor| self.agrees(factor))
            || self.unwritten_conversions().into_iter().any(|factor| self.agrees(factor))
            || self.lengths_in_context().any(|factor| self.agrees(factor))
    }

    /// What takes the left side to the unit of the right. There is none between dimensions.
    fn conversion(&self) -> Option<f64> {
        match (self.left.unit, self.right.unit) {
            (Some(from), Some(to)) => (from.dimension == to.dimension).then(|| from.size / to.size),
            _ => Some(1.0),
        }
    }

    /// Of the conversions that a wrong equality may have meant, the one that comes nearest.
    pub fn intended_conversion(&self) -> Option<f64> {
        let (left, right) = (self.left.size.value, self.right.size.value);
        let mut factors = vec![self.conversion()?];
        if self.left.unit.is_some() != self.right.unit.is_some() {
            factors.extend(self.unwritten_conversions());
        }
        let distance = |factor: &f64| (left * factor / right).abs().ln().abs();
        let nearest = factors.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        nearest.filter(|&factor| self.left.size.scaled(factor).is_finite() && (right / factor).is_finite())
    }

    /// Other factors that authors apply without a word: 2000 × 9.81 = 19.62 kN, or π/6 = 30°.
    fn unwritten_conversions(&self) -> Vec<f64> {
        let both_results = self.left.result.is_some() && self.right.result.is_some();
        let [from, to] = [self.left, self.right].map(|side| side.unit.map_or(1.0, |unit| unit.size));
        let powers = |base: f64, most: i32| (-most..=most).map(|power| base.powi(power)).collect();
        match (self.left.unit, self.right.unit) {
            (Some(_), Some(_)) if both_results => Vec::new(),
            // Only the numbers are worked: 2 m × 1000 = 2000 mm, or 20 × 5 cm = 100 cm².
            (Some(a), Some(b)) if !(a.is_number() && b.is_number()) => vec![1.0],
            (None, Some(unit)) if unit.power_of_length().is_none() => powers(1e3, 4),
            (None, Some(unit)) if !unit.is_number() => Vec::new(),
            // The remark may be a unit that is not known here.
            (None, None) if self.right.has_remark => powers(10.0, 9),
            (None, None) => Vec::new(),
            _ => vec![1.0, from, 1.0 / to],
        }
    }

    /// Factors from the lengths that the text has just used to that of the result.
    fn lengths_in_context(&self) -> impl Iterator<Item = f64> {
        let unit = self.right.unit.filter(|unit| self.left.unit.is_none() && !unit.is_number());
        let factor = move |(symbol, size): (&str, f64)| {
            let factor = size.powi(unit?.power_of_length()?) / unit?.size;
            // "in" is too common a word to be a sign of inches.
            let signs: &[&str] = if symbol == "in" { &["inch", "inches", "ft"] } else { &[symbol] };
            (self.agrees(factor) && self.mentions(signs)).then_some(factor)
        };
        LENGTHS.into_iter().filter_map(factor)
    }

    fn mentions(&self, words: &[&str]) -> bool {
        let end = self.sign.start;
        let context = &self.text[self.text.floor_char_boundary(end.saturating_sub(CONTEXT))..end];
        let is_letter = |c: char| c.is_ascii_alphabetic();
        let stands_alone = |(at, word): (usize, &str)| {
            !context[..at].ends_with(is_letter) && !context[at + word.len()..].starts_with(is_letter)
        };
        words.iter().any(|word| context.contains(word) && context.rmatch_indices(word).any(stands_alone))
    }

    /// Whether the left side, times a factor, gives the right.
    fn agrees(&self, factor: f64) -> bool {
        let (left, right) = (self.left, self.right);
        let truth = left.size.scaled(factor);
        let roughly = self.sign.kind == Kind::Approximately;
        let stands_for =
            |printed: Printed, truth| printed.stands_for(truth) || roughly && printed.approximates(truth);
        // A number on the left may be the rounded one, unless it is short enough to be exact.
        let backwards = left.result.is_some_and(|printed| {
            (right.result.is_none() || printed.numeral.figures > 2)
                && stands_for(printed, right.size.scaled(factor.recip()))
        });
        match right.result {
            Some(printed) => {
                stands_for(printed, truth) || self.sums_rounded_terms(printed, factor) || backwards
            }
            None if roughly && (truth.value - right.size.value).abs() <= ROUGHLY * truth.value.abs() => true,
            None => truth.meets(right.size) || backwards || self.agrees_term_by_term(factor),
        }
    }

    /// Whether the terms were each rounded, or cut off, before they were added.
    fn sums_rounded_terms(&self, printed: Printed, factor: f64) -> bool {
        let unit = printed.numeral.unit();
        let units = self.left.terms.iter().map(|term| term.size.value * factor / unit * (1.0 + NOISE));
        let sum_is_printed = |shorten: fn(f64) -> f64| {
            (units.clone().map(shorten).sum::<f64>() - printed.value() / unit).abs() < 0.5
        };
        self.left.terms.len() > 1
            && printed.numeral.figures > 1
            && (sum_is_printed(f64::round) || sum_is_printed(f64::trunc))
    }

    fn agrees_term_by_term(&self, factor: f64) -> bool {
        self.left.terms.len() == self.right.terms.len()
            && differing_terms(self.left, self.right, factor).next().is_none()
    }

    /// Whether a disagreement may be the audit's misreading.
    pub fn is_doubtful(&self, goes_on: bool) -> bool {
        let (left, right) = (self.left, self.right);
        let after_result = left.result.is_some();
        let starts_afresh = left.unit.is_none() || right.result.is_none();
        left.doubtful
            || right.doubtful
            || left.has_remark
            || self.sign.join == Join::Doubtful
            // A new formula after a result is a new calculation, whose name a scan has lost.
            || (self.sign.join == Join::NewFormula && after_result && starts_afresh)
            // The unit of the right side may stand outside the math.
            || (left.unit.is_some_and(|unit| !unit.is_number()) && right.unit.is_none() && self.left_converts())
            || (after_result && left.size.value == 1.0 && self.mentions(&["scale", "Scale"]))
            || (goes_on && self.is_running_total())
    }

    /// Whether the left side may be on its way to another unit.
    fn left_converts(&self) -> bool {
        self.left.result.is_some() || self.left.body.iter().any(|token| matches!(token.kind, Kind::Unit(_)))
    }

    /// Whether = is used as on a calculator: 20/2 = 10 + 5 = 15.
    fn is_running_total(&self) -> bool {
        let body = self.right.body;
        body.get(1).is_some_and(|second| second.kind.is_operator())
            && self.right.result.is_none()
            && Printed::read(&body[..1], Reading::default())
                .is_some_and(|first| first.stands_for(self.left.size))
    }
}
