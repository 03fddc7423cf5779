//! Numbers as books print them: `2,5`, `7,780,672`, `12 850e3`.

use dashu_int::IBig;

use crate::diagnostic::{Error, Result};
use crate::number::Decimal;
use crate::spelling::cite;
use crate::style::DecimalSign;

const MOST_DIGITS: usize = 10_000;
const LARGEST_POWER_OF_TEN: usize = 300;

/// The digits with which a text begins.
pub fn digits(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_digit).count()]
}

/// The digits and separators with which a text begins. With `spaces`, a space may part groups of three.
pub fn extent(text: &str, spaces: bool) -> &str {
    let mut end = digits(text).len();
    let mut grouping = spaces && (1..=3).contains(&end) && !text.starts_with('0');
    loop {
        let mut rest = text[end..].chars();
        let separator = rest.next();
        let group = digits(rest.as_str()).len();
        match separator {
            Some('.' | ',') if group > 0 => grouping = spaces && group == 3,
            Some(' ') if grouping && group == 3 => {}
            _ => return &text[..end],
        }
        end += 1 + group;
    }
}

/// Reads digits and separators. A lone point is always the decimal sign.
pub fn read(typed: &str, sign: Option<DecimalSign>) -> Result<Decimal> {
    if typed.bytes().filter(u8::is_ascii_digit).count() > MOST_DIGITS {
        return Err(Error::new("this number has more digits than the limit of 10,000"));
    }
    let (whole, fraction) = match typed.rfind(['.', ',']) {
        Some(last) if is_decimal_sign(typed, last, sign)? => (&typed[..last], &typed[last + 1..]),
        _ => (typed, ""),
    };
    let fraction = fraction.replace(' ', "");
    let all: String = whole.chars().filter(char::is_ascii_digit).chain(fraction.chars()).collect();
    match all.parse::<IBig>() {
        Ok(digits) if !whole.contains(['.', ',', ' ']) || is_grouped(whole) => {
            Ok(Decimal { digits, exponent: -(fraction.len() as isize) })
        }
        _ => Err(Error::new(format!("{} is not a number", cite(typed)))
            .hint("write one decimal sign, and group the digits before it in threes or not at all")),
    }
}

/// Whether the last point or comma, at `last`, is the decimal sign.
fn is_decimal_sign(typed: &str, last: usize, sign: Option<DecimalSign>) -> Result<bool> {
    let (before, mark) = (&typed[..last], &typed[last..=last]);
    if before.contains(mark) {
        return Ok(false);
    }
    if mark == "." || !is_grouped(typed) {
        return Ok(true);
    }
    let sign = sign.ok_or_else(|| {
        let decimal = typed.replace(',', ".");
        let decimal = decimal.trim_end_matches('0').trim_end_matches('.');
        Error::new(format!("`{typed}` has two readings: {} and {decimal}", typed.replace(',', "")))
            .hint("write the one you mean, or set `decimal: point` or `decimal: comma` under `style`")
    })?;
    Ok(sign == DecimalSign::Comma)
}

/// Whether one kind of separator parts the digits into thousands, or into lakhs and crores: 1,00,000.
fn is_grouped(whole: &str) -> bool {
    let Some(separator) = whole.chars().find(|c| !c.is_ascii_digit()) else { return false };
    let groups: Vec<_> = whole.split(separator).collect();
    let [first, middle @ .., last] = &groups[..] else { return false };
    let all_of = |size| middle.iter().all(|group| group.len() == size);
    groups.iter().all(|group| digits(group) == *group)
        && (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && last.len() == 3
        && (all_of(3) || (separator == ',' && first.len() < 3 && all_of(2)))
}

/// Multiplies by a power of ten, and keeps the digits.
pub fn scaled(number: &Decimal, power: &IBig) -> Result<Decimal> {
    let power = isize::try_from(power).ok().filter(|power| power.unsigned_abs() <= LARGEST_POWER_OF_TEN);
    power
        .map(|power| number.shifted(-power))
        .ok_or_else(|| Error::new(format!("this power of ten is beyond the limit of {LARGEST_POWER_OF_TEN}")))
}

/// The numerator and denominator of a character such as `½`.
pub fn vulgar_fraction(c: char) -> Option<(i64, i64)> {
    use unicode_normalization::UnicodeNormalization;
    let spelt: String = std::iter::once(c).nfkd().collect();
    let (numerator, denominator) = spelt.split_once('⁄')?;
    Some((numerator.parse().ok()?, denominator.parse().ok()?))
}
