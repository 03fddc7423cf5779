//! A comma between digits may part two numbers or belong to one.

use crate::diagnostic::{Error, Result, Span};
use crate::spelling::cite;

/// Checks a list whose items lie at `items` in `text`.
///
/// `[3,4]` and `[8,10,12]` are ordinary. A comma between digits is in doubt where the list also parts
/// items in another way, as `[1,5, 2]` does, or where a zero follows it, as in `[1,000]`.
pub fn check_list(text: &str, items: &[Span]) -> Result<()> {
    let gap = |pair: &[Span]| text.get(pair[0].end..pair[1].start).unwrap_or_default();
    let parted_otherwise =
        items.windows(2).any(|pair| gap(pair).starts_with(", ") && !gap(pair).contains('\n'))
            || items.iter().any(|item| text[item.start..item.end].contains(';'));
    for pair in items.windows(2) {
        if let Some((whole, rest)) = digits_around(text, pair[0], pair[1])
            && (parted_otherwise || (rest.len() > 1 && rest.starts_with('0')))
        {
            return Err(two_readings(whole, rest));
        }
    }
    Ok(())
}

/// The digits on either side of a lone comma between two items, if they could make one number.
pub fn digits_around(text: &str, left: Span, right: Span) -> Option<(&str, &str)> {
    if text.get(left.end..right.start)? != "," {
        return None;
    }
    let numeric = |c: char| c.is_ascii_digit() || c == '.';
    let (left, right) = (&text[left.start..left.end], &text[right.start..right.end]);
    let before = left.trim_end_matches(numeric);
    let whole = &left[before.len()..];
    let rest = &right[..right.len() - right.trim_start_matches(numeric).len()];
    let ends_name = before.ends_with(|c: char| c.is_alphabetic() || c == '_');
    let has_point = whole.contains('.') || (rest.contains('.') && rest.find('.') != Some(3));
    (!whole.is_empty() && !rest.is_empty() && !ends_name && !has_point).then_some((whole, rest))
}

pub fn two_readings(whole: &str, rest: &str) -> Error {
    let [typed, apart] = [",", ", "].map(|comma| cite(&format!("{whole}{comma}{rest}")));
    Error::new(format!("the comma in {typed} has two readings: within one number, or between two"))
        .hint(format!("for one number write {}; for two write {apart}", as_one_number(whole, rest)))
}

/// The ways to write the number without its comma.
pub fn as_one_number(whole: &str, rest: &str) -> String {
    let [decimal, thousands] = [".", ""].map(|sign| cite(&format!("{whole}{sign}{rest}")));
    match rest.len() {
        _ if rest.contains('.') => thousands,
        3 => format!("{thousands} or {decimal}"),
        _ => decimal,
    }
}
