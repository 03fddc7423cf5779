//! Printed numbers, and the true values for which they may stand.

use super::estimate::Estimate;
use crate::expr::numeral::{digits, read};
use crate::style::DecimalSign;

/// More digits than this are a code or a scanning fault, and not a number to check.
const LONGEST: usize = 60;

/// The marks between digits as LaTeX writes them, and as `read` takes them.
const MARKS: [(&str, char); 16] = [
    (".", '.'),
    ("{.}", '.'),
    (r",\!", ','),
    (r",\,", ','),
    (",", ','),
    ("{,}", ','),
    (r"\,", ' '),
    (r"{\,}", ' '),
    (r"\;", ' '),
    (r"\ ", ' '),
    (r"\thinspace", ' '),
    ("~", ' '),
    ("\u{a0}", ' '),
    ("\u{2009}", ' '),
    ("\u{202f}", ' '),
    (" ", ' '),
];

/// A number without its sign.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Numeral {
    pub value: f64,
    /// The power of ten of the last digit.
    pub place: i16,
    /// The digits from the first that is not zero.
    pub figures: u8,
    /// The zeros that end a whole number, and may only be filling places.
    zeros: u8,
    /// The power of ten that gives its other reading, if it has one: 1,500 may be one and a half.
    other: i8,
}

impl Numeral {
    pub fn whole(value: u32) -> Self {
        let figures = value.checked_ilog10().map_or(0, |log| log as u8 + 1);
        Self { value: value.into(), place: 0, figures, zeros: 0, other: 0 }
    }

    /// Reads the digits and marks with which a text begins, and gives their length.
    pub fn scan(text: &str, usual: DecimalSign) -> (Option<Self>, usize) {
        let mut typed = digits(text).to_owned();
        let mut length = typed.len();
        while let Some((mark, skipped, group)) = next_group(&text[length..], &typed) {
            typed.push(mark);
            typed.push_str(group);
            length += skipped + group.len();
        }
        let mut numeral = Self::parse(&typed, usual);
        if let Some((power, skipped)) = exponent(&text[length..]) {
            numeral = numeral.map(|numeral| numeral.shifted(power));
            length += skipped;
        }
        (numeral, length)
    }

    fn parse(typed: &str, usual: DecimalSign) -> Option<Self> {
        if typed.len() > LONGEST || (typed.starts_with('0') && digits(typed).len() > 1) {
            return None;
        }
        let decimal = read(typed, Some(usual)).ok()?;
        let all = decimal.digits.to_string();
        let all = all.trim_start_matches('0');
        let zeros = if decimal.exponent == 0 { all.len() - all.trim_end_matches('0').len() } else { 0 };
        let other = match (typed.split_at(digits(typed).len()), usual) {
            ((whole, rest), _) if rest.len() != 4 || whole.len() > 3 || matches!(whole, "" | "0") => 0,
            ((_, rest), DecimalSign::Point) if rest.starts_with(',') => -3,
            ((_, rest), DecimalSign::Comma) if !rest.starts_with(' ') => 3,
            _ => 0,
        };
        let value = decimal.digits.to_f64().value();
        let unscaled = Self { value, place: 0, figures: all.len() as u8, zeros: zeros as u8, other };
        Some(unscaled.shifted(decimal.exponent as i16))
    }

    /// The same digits, times a power of ten.
    pub fn shifted(self, power: i16) -> Self {
        let factor = 10f64.powi(power.abs().into());
        let value = if power < 0 { self.value / factor } else { self.value * factor };
        Self { value, place: self.place + power, ..self }
    }

    pub fn other_reading(self) -> Option<Self> {
        (self.other != 0).then(|| self.shifted(self.other.into()))
    }

    pub fn is_whole(self) -> bool {
        self.place == 0
    }

    /// One unit of the last digit.
    pub fn unit(self) -> f64 {
        10f64.powi(self.place.into())
    }

    /// One unit of the last digit that counts, if no fewer than `figures` do.
    fn unit_keeping(self, figures: u8) -> f64 {
        self.unit() * 10f64.powi(self.zeros.min(self.figures.saturating_sub(figures)).into())
    }

    /// What rounds to it, or is cut off to it, at a digit worth `unit`.
    fn window(self, unit: f64, cut_off: bool) -> Estimate {
        let above = if cut_off { 0.9999 } else { 0.5 };
        Estimate { value: self.value, low: self.value - 0.5 * unit, high: self.value + above * unit }
    }

    /// What the author's calculator may have held for an operand. Small whole numbers and halves are
    /// exact, and a short decimal is more often a dimension than a rounded value.
    pub fn as_operand(self) -> Estimate {
        let share = match self.figures {
            0..=3 if self.is_whole() => 0.0,
            4 if self.is_whole() && self.zeros > 0 => 0.0,
            _ if self.figures - self.zeros < 3 && self.is_whole() => 0.0,
            0..=2 if (2.0 * self.value).fract() == 0.0 && self.value.fract() != 0.0 => 0.0,
            0..=2 => 0.0025,
            3 if (4.0 * self.value).fract() == 0.0 => 0.0025,
            _ => 0.005,
        };
        let Estimate { value, low, high } = self.window(self.unit_keeping(4), !self.is_whole());
        Estimate { value, low: low.max(value * (1.0 - share)), high: high.min(value * (1.0 + share)) }
    }

    /// What it may stand for as a partial result within a longer expression.
    pub fn as_partial_result(self) -> Estimate {
        if self.is_whole() && self.figures < 3 {
            return Estimate::exact(self.value);
        }
        self.window(self.unit_keeping(3), !self.is_whole())
    }

    /// Whether it is a fair way to print a value.
    pub fn stands_for(self, truth: Estimate) -> bool {
        let rounded = self.window(self.unit_keeping(if self.figures > 3 { 2 } else { 3 }), false);
        let cut_off = self.window(self.unit_keeping(3), true);
        truth.meets(rounded)
            || match self.figures {
                0 | 1 if self.place >= 0 => false,
                0..=3 => Estimate::exact(truth.value).meets(cut_off),
                // The fourth figure of a long calculation depends on how its steps were rounded.
                _ => truth.meets(cut_off) || (truth.value - self.value).abs() < 0.9999 * self.unit(),
            }
    }

    /// Whether it is fair after ≈, where 294 may become 300, and 111 the stock size 115.
    pub fn approximates(self, truth: Estimate) -> bool {
        let stock_size = self.is_whole() && (2..=3).contains(&self.figures) && self.value % 10.0 == 5.0;
        let reach = if stock_size { 4.9999 } else { 0.9999 * self.unit_keeping(1) };
        (truth.value - self.value).abs() <= reach
            || (self.figures <= 3 && (truth.value - self.value).abs() <= 0.01 * self.value)
    }
}

/// The mark with which `rest` begins, its length, and the digits after it, if they belong to `typed`.
fn next_group<'a>(rest: &'a str, typed: &str) -> Option<(char, usize, &'a str)> {
    let (written, mark) = MARKS.into_iter().find(|(written, _)| rest.starts_with(written))?;
    let after = &rest[written.len()..];
    let after = if written.starts_with('\\') { after.trim_start_matches(' ') } else { after };
    let group = digits(after);
    let among_decimals = || written != " " && typed.len() <= LONGEST && typed.contains(['.', ',']);
    let belongs = !group.is_empty() && (mark != ' ' || group.len() == 3 || among_decimals());
    belongs.then_some((mark, rest.len() - after.len(), group))
}

/// The power in `e6` or `E-3`, and its length.
fn exponent(rest: &str) -> Option<(i16, usize)> {
    let signed = rest.strip_prefix(['e', 'E'])?;
    let sign = usize::from(signed.starts_with(['+', '-']));
    let length = sign + digits(&signed[sign..]).len();
    let power: i16 = signed[..length].parse().ok()?;
    (-300..=300).contains(&power).then_some((power, 1 + length))
}

/// The sign that a text puts before decimals, judged by the numbers that have only one reading.
pub fn usual_decimal_sign(text: &str) -> DecimalSign {
    let count = |mark: &str| {
        let is_decimal = |&(at, _): &(usize, &str)| {
            let (before, after) = (&text[..at], &text[at + mark.len()..]);
            let decimals = digits(after).len();
            // A comma also parts the coordinates of a point, and lakhs.
            let parts = mark == "," && after[decimals..].starts_with([')', ']', ',', '}']);
            before.ends_with(|c: char| c.is_ascii_digit()) && !matches!(decimals, 0 | 3) && !parts
        };
        text.match_indices(mark).filter(is_decimal).count()
    };
    // Points also stand in the numbers of figures and sections, but braces are put round a comma on purpose.
    if count(",") + 10 * count("{,}") > count(".") { DecimalSign::Comma } else { DecimalSign::Point }
}
