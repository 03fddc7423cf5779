//! Breaks plain text into lines. Widths are in columns of a terminal.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

pub fn padded(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

pub fn wrapped(text: &str, width: usize) -> Vec<String> {
    let (mut rest, mut lines) = (text.trim(), Vec::new());
    while !rest.is_empty() {
        lines.push(next_line(&mut rest, width, &[&[" "]]).into());
    }
    lines
}

/// Breaks at `=` if it can, then at `+` or `−`. Later lines are indented to the first relation.
pub fn wrapped_formula(formula: &str, width: usize) -> Vec<String> {
    const RELATIONS: &[&str] = &[" = ", " ≈ "];
    let first_relation = RELATIONS.iter().filter_map(|sign| formula.find(sign)).min();
    let indent = first_relation.map_or(0, |end| formula[..end].width() + 1);
    let indent = if indent > width / 3 { 0 } else { indent };
    let (mut rest, mut lines) = (formula, Vec::new());
    while !rest.is_empty() {
        let indent = match rest.starts_with(['=', '≈']) {
            _ if lines.is_empty() => 0,
            true => indent,
            false => indent + 2,
        };
        let mut line =
            next_line(&mut rest, width.saturating_sub(indent), &[RELATIONS, &[" + ", " − "], &[" "]])
                .to_owned();
        // The left side does not stand alone.
        if lines.is_empty()
            && Some(line.len()) == first_relation
            && line.width() < width / 3
            && !rest.is_empty()
        {
            let room = width - line.width() - 1;
            line = format!("{line} {}", next_line(&mut rest, room, &[RELATIONS, &[" + ", " − "], &[" "]]));
        }
        lines.push(format!("{}{line}", " ".repeat(indent)));
    }
    lines
}

/// Takes as much as fits, up to the last seam of the best kind that there is.
fn next_line<'a>(rest: &mut &'a str, width: usize, seams: &[&[&str]]) -> &'a str {
    let text = *rest;
    let mut used = 0;
    let overflows = |&(index, c): &(usize, char)| {
        used += c.width().unwrap_or(0);
        used > width && index > 0
    };
    let end = text.char_indices().find(overflows).map_or(text.len(), |(limit, _)| {
        let places = || (1..=limit).rev().filter(|&index| text.is_char_boundary(index));
        let last =
            |kind: &&[&str]| places().find(|&index| kind.iter().any(|seam| text[index..].starts_with(seam)));
        seams.iter().find_map(last).unwrap_or(limit)
    });
    *rest = text[end..].trim_start();
    text[..end].trim_end()
}
