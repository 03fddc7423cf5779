//! Mathematics as one line of Unicode text, for the terminal and for alternative text.

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::spacing::{Class, with_decimal_sign};
use super::symbols::SUPERSCRIPTS;
use super::{Math, Space, printable};
use crate::style::DecimalSign;

impl Math {
    /// Such as `I_xx = bh³/12`.
    pub fn to_plain(&self, decimal: DecimalSign) -> String {
        if let Self::Number(digits) = self {
            return with_decimal_sign(digits, decimal);
        }
        let text = plain(&self.slashed(), decimal);
        if is_nfc(&text) { text } else { text.nfc().collect() }
    }

    /// Whether it would put no ink on the page.
    pub fn is_blank(&self) -> bool {
        match self {
            Self::Space(_) => true,
            Self::Word(text) | Self::Function(text) => printable(text).trim().is_empty(),
            Self::Row(items) => items.iter().all(Self::is_blank),
            _ => false,
        }
    }
}

fn plain(math: &Math, decimal: DecimalSign) -> String {
    let write = |math: &Math| plain(math, decimal);
    let enclosed = |math: &Math| match math {
        Math::Row(items) if !items.is_empty() => format!("({})", write(math)),
        Math::Scripts { above: Some(_), .. } => format!("({})", write(math)),
        _ => write(math),
    };
    match math {
        Math::Number(digits) => with_decimal_sign(digits, decimal),
        Math::Letter(symbol) | Math::Bold(symbol) | Math::Sign(symbol) => symbol.to_string(),
        Math::Word(text) | Math::Function(text) => printable(text).into(),
        Math::Space(Space::Thin) => " ".into(),
        Math::Space(Space::Quad) => "  ".into(),
        Math::Row(items) => row(items, decimal),
        Math::Fraction(..) => write(&math.slashed()),
        Math::Root { index: None, radicand } => format!("√{}", enclosed(radicand)),
        Math::Root { index: Some(index), radicand } => {
            format!("{}^(1/{})", enclosed(radicand), enclosed(index))
        }
        Math::Scripts { base, below, above } => {
            let mut text = if matches!(**base, Math::Root { .. }) {
                format!("({})", write(base))
            } else {
                enclosed(base)
            };
            text.extend(below.as_deref().map(|script| subscript(&write(script))));
            text.extend(above.as_deref().map(|script| superscript(&write(script))));
            text
        }
        Math::Accent(accent, base) => write(base).chars().flat_map(|c| [c, accent.mark()]).collect(),
        Math::Fenced(fence, inner) => {
            let (open, close) = fence.signs();
            format!("{open}{}{close}", write(inner))
        }
    }
}

fn row(items: &[Math], decimal: DecimalSign) -> String {
    let mut text = String::new();
    let mut previous: Option<(Class, bool)> = None;
    for (item, class) in items.iter().zip(Class::of_row(items)) {
        let next = plain(item, decimal);
        // What follows `I_xx` or `√3` directly would seem to be part of it.
        let is_open_ended = match item {
            Math::Scripts { .. } => next.contains(['_', '^']),
            _ => matches!(item, Math::Root { .. }),
        };
        if let Some((before, was_open_ended)) = previous.replace((class, is_open_ended)) {
            let is_operand = class == Class::Ordinary && !matches!(item, Math::Sign('/' | '′' | '°'));
            let is_apart = before.is_set_off(class)
                || (before == Class::Operator && (was_open_ended || !matches!(item, Math::Fenced(..))))
                || (class == Class::Operator && before != Class::Opening && !text.ends_with(['−', '/']))
                || (was_open_ended && is_operand);
            if is_apart && !text.ends_with(' ') && !next.starts_with(' ') {
                text.push(' ');
            }
        }
        text += &next;
    }
    text
}

fn subscript(script: &str) -> String {
    let lowered = script.chars().map(|digit| char::from_u32('₀' as u32 + digit.to_digit(10)?));
    lowered.collect::<Option<_>>().unwrap_or_else(|| {
        let is_name = script.chars().all(|c| c.is_alphanumeric() || c == '′');
        if is_name { format!("_{script}") } else { format!("_({script})") }
    })
}

fn superscript(script: &str) -> String {
    let raised = script.chars().map(|c| SUPERSCRIPTS.iter().find(|pair| pair.0 == c).map(|pair| pair.1));
    raised.collect::<Option<_>>().unwrap_or_else(|| {
        if script.chars().count() == 1 { format!("^{script}") } else { format!("^({script})") }
    })
}
