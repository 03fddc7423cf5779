//! Says what is wrong with an equality, in a teacher's words.

use super::reading::Reading;
use super::side::{Printed, Side, differing_terms};
use super::token::{Kind, Token};

/// How many tokens of an expression are quoted.
const LONGEST_QUOTATION: usize = 40;

pub struct Slip {
    /// Where the printed value stands in the text.
    pub offset: usize,
    pub value: f64,
    pub printed: String,
    pub explanation: String,
}

impl Slip {
    /// `factor` takes the left side to the unit of the right. With `recovers`, the right side agrees
    /// with an earlier step, and only the left is out of line.
    pub fn new(text: &str, left: &Side, right: &Side, factor: f64, recovers: bool) -> Self {
        let (tokens, value, subject) = match sole_wrong_term(left, right, factor) {
            Some((tokens, value)) => (tokens, value, "this term"),
            None if left.result.is_some() && right.result.is_none() => {
                (left.body, right.size.value / factor, "the working")
            }
            None if left.result.is_some() => (right.body, left.size.value * factor, "the value before it"),
            None => (right.body, left.size.value * factor, "the working"),
        };
        let printed = quote(text, tokens);
        let number = Printed::read(tokens, Reading::default());
        let figures = number.map_or(6, |number| usize::from(number.numeral.figures + 1).clamp(4, 12));
        let mut explanation = format!("{subject} comes to {}, ", show(value, figures));
        explanation += &match (number, Side::read(tokens, Reading::default())) {
            (None, Some(side)) => format!("but {printed} is {}", show(side.size.value, figures)),
            _ => format!("not {printed}"),
        };
        let cause = if recovers {
            Some("this result follows from the step before last, so mend the step between")
        } else {
            number.and_then(|number| likely_cause(value, number))
        };
        explanation.extend(cause.map(|cause| format!("; {cause}")));
        Self { offset: tokens[0].start, value, printed, explanation }
    }
}

/// The one term of a sum that does not match its fellow, without the sign before it, and its right value.
fn sole_wrong_term<'a>(left: &Side, right: &Side<'a>, factor: f64) -> Option<(&'a [Token], f64)> {
    let mut differing = differing_terms(left, right, factor);
    let (truth, index) = differing.next()?;
    if !truth.is_finite()
        || right.terms.len() < 2
        || right.terms.len() != left.terms.len()
        || differing.next().is_some()
    {
        return None;
    }
    Some(match &right.body[right.terms[index].tokens.clone()] {
        [Token { kind: Kind::Minus, .. }, term @ ..] if truth.value < 0.0 => (term, -truth.value),
        [Token { kind: Kind::Plus, .. }, term @ ..] | term => (term, truth.value),
    })
}

/// The slip of the pen that turns a value into what was printed.
fn likely_cause(value: f64, printed: Printed) -> Option<&'static str> {
    let figures = usize::from(printed.numeral.figures);
    if figures == 0 || value == 0.0 {
        return None;
    }
    let (typed, typed_power) = digits(printed.value(), figures);
    let (right, power) = digits(value, figures);
    let same_sign = value.signum() == printed.sign;
    let unlike: Vec<_> = (0..figures).filter(|&i| typed[i] != right[i]).collect();
    let has_one_more =
        |long: &[u8], short: &[u8]| (0..long.len()).any(|i| [&long[..i], &long[i + 1..]].concat() == short);
    let is_shortened =
        matches!(power - typed_power, 0 | 1) && has_one_more(&digits(value, figures + 1).0, &typed);
    let is_lengthened =
        typed_power == power + 1 && has_one_more(&typed, &digits(value, figures.max(2) - 1).0);
    Some(match unlike[..] {
        [] if power == typed_power => (!same_sign).then_some("the sign is wrong")?,
        _ if !same_sign => return None,
        [] => "the digits are right, but the decimal point or the power of ten is not",
        [i, j] if power == typed_power && j == i + 1 && (typed[i], typed[j]) == (right[j], right[i]) => {
            "two digits are swapped"
        }
        _ if figures > 2 && is_shortened => "a digit is missing",
        [_] if power == typed_power && figures > 2 => "one digit is wrong",
        _ if figures > 3 && is_lengthened => "there is a digit too many",
        _ => return None,
    })
}

/// The leading digits of a value, and the power of ten of the first.
fn digits(value: f64, figures: usize) -> (Vec<u8>, i32) {
    let scientific = format!("{:.*e}", figures - 1, value.abs());
    let (mantissa, power) = scientific.split_once('e').unwrap_or_default();
    (mantissa.bytes().filter(u8::is_ascii_digit).collect(), power.parse().unwrap_or(0))
}

/// A value to at least so many figures.
fn show(value: f64, figures: usize) -> String {
    let (_, power) = digits(value, figures);
    let trimmed = |decimals: usize, value: f64| {
        let text = format!("{value:.decimals$}");
        if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
    };
    if (-4..9).contains(&power) {
        trimmed((figures as i32 - 1 - power).max(0) as usize, value + 0.0)
    } else {
        format!("{} × 10^{power}", trimmed(figures - 1, value / 10f64.powi(power)))
    }
}

/// Tokens as they were typed, on one line and without spacing commands.
fn quote(text: &str, tokens: &[Token]) -> String {
    let mut quoted = String::new();
    let mut end = tokens[0].start;
    // Several tokens may come from one character, such as ½.
    for token in tokens.iter().take(LONGEST_QUOTATION) {
        if token.start < end {
            continue;
        }
        if text[end..token.start].contains(char::is_whitespace) {
            quoted.push(' ');
        }
        let typed = &text[token.start..token.end];
        match token.kind {
            Kind::Times => quoted.push('×'),
            Kind::Pi => quoted.push('π'),
            Kind::Number(_) => quoted += &typed.replace("{,}", ",").replace(r"\,", " "),
            _ => quoted += typed,
        }
        end = token.end;
    }
    if tokens.len() > LONGEST_QUOTATION { quoted + " …" } else { quoted }
}
