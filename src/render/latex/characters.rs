//! Teaches pdflatex the characters of a document that it does not know, with the fonts of a small TeX.
//!
//! The body keeps the characters themselves, so it can be pasted into a book that has better fonts for them.

use std::collections::BTreeSet;

use serde::Serialize;
use unicode_normalization::UnicodeNormalization;

use crate::diagnostic::{Error, Result};
use crate::notation::{SUPERSCRIPTS, latex_symbol};

/// Beyond Latin-1 and Latin Extended-A, what the encodings T1 and TS1 hold.
const KNOWN: &str = "ȘșȚțẞ‐‑‒–—―‘’‚“”„†‡•…‰‹›€№™←↑→↓";
/// Within those two blocks, what they do not.
const UNKNOWN: &str = "ĦħĸĿŀŉŦŧſ";

/// The letters of the AMS's Cyrillic font, in runs, each with the slot of its first.
const CYRILLIC: [(usize, &str); 5] = [
    (0, "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя"),
    (65, "АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ"),
    (94, "ЬЪ"),
    (97, "абцдефгхијклмнопчрстувщшыз"),
    (126, "ьъ"),
];

/// A combining mark, and its commands in text and in mathematics.
#[rustfmt::skip]
const ACCENTS: [(char, &str, &str); 10] = [
    ('\u{300}', "`", "grave"), ('\u{301}', "'", "acute"), ('\u{302}', "^", "hat"), ('\u{303}', "~", "tilde"),
    ('\u{304}', "=", "bar"), ('\u{306}', "u", "breve"), ('\u{307}', ".", "dot"), ('\u{308}', "\"", "ddot"),
    ('\u{30c}', "v", "check"), ('\u{323}', "d", ""),
];

#[derive(Serialize)]
pub struct Declaration {
    character: char,
    /// In hexadecimal.
    code: String,
    latex: String,
}

/// One for each character that needs one. A character that cannot be set is refused, unless `lenient`.
pub fn declarations(text: &str, lenient: bool) -> Result<Vec<Declaration>> {
    let is_known = |c: char| (c < 'ƀ' && !UNKNOWN.contains(c)) || KNOWN.contains(c);
    let unknown: BTreeSet<_> = text.chars().filter(|&c| !is_known(c)).collect();
    let lacking: String = unknown.iter().filter(|&&c| spelled(c).is_none()).take(20).collect();
    if !lacking.is_empty() && !lenient {
        return Err(Error::new(format!("pdflatex has no font for `{lacking}`"))
            .hint("leave out the format `tex`, or load a font in a `latex/document.tex` of your own"));
    }
    let declare = |character| {
        Some(Declaration {
            character,
            code: format!("{:04X}", u32::from(character)),
            latex: spelled(character)?,
        })
    };
    Ok(unknown.into_iter().filter_map(declare).collect())
}

fn spelled(c: char) -> Option<String> {
    let slot = CYRILLIC
        .iter()
        .find_map(|(first, letters)| Some(first + letters.chars().position(|letter| letter == c)?));
    if let Some(slot) = slot {
        return Some(format!("\\cyrillic{{{slot}}}"));
    }
    if let Some(math) = in_math(c) {
        return Some(format!("\\ensuremath{{{math}}}"));
    }
    let compatible: Vec<_> = [c].into_iter().nfkd().collect();
    match compatible[..] {
        [' '] => Some("\\,".into()),
        [top, '⁄', bottom] => Some(format!("\\ensuremath{{\\tfrac{{{top}}}{{{bottom}}}}}")),
        _ if compatible.iter().all(char::is_ascii_alphabetic) => Some(String::from_iter(compatible)),
        [base, ref marks @ ..] if !marks.is_empty() => accented(base, marks),
        _ => None,
    }
}

fn in_math(c: char) -> Option<String> {
    match c {
        '−' => Some("-".into()),
        '′' => Some("'".into()),
        '″' => Some("''".into()),
        'ħ' => Some("\\hbar".into()),
        '₀'..='₉' => Some(format!("{{}}_{}", u32::from(c) - u32::from('₀'))),
        _ => match SUPERSCRIPTS.iter().find(|pair| pair.1 == c) {
            Some((plain, _)) => Some(format!("{{}}^{}", in_math(*plain).unwrap_or(plain.to_string()))),
            None => latex_symbol(c),
        },
    }
}

fn accented(base: char, marks: &[char]) -> Option<String> {
    let accents = marks
        .iter()
        .map(|mark| ACCENTS.iter().find(|accent| accent.0 == *mark))
        .collect::<Option<Vec<_>>>()?;
    let latin = match base {
        'i' | 'і' => "\\i".into(),
        'І' => "I".into(),
        'у' => "y".into(),
        _ if base.is_ascii_alphabetic() => base.to_string(),
        _ => {
            let greek = accents
                .iter()
                .fold(latex_symbol(base)?, |inner, (_, _, name)| format!("\\{name}{{{inner}}}"));
            return Some(format!("\\ensuremath{{{greek}}}"));
        }
    };
    Some(accents.iter().fold(latin, |inner, (_, name, _)| format!("\\{name}{{{inner}}}")))
}
