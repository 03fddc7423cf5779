//! Mathematics in Typst's notation.

use super::spacing::{Class, digit_groups};
use super::symbols::{FUNCTIONS, is_greek};
use super::{Accent, Fence, Math, Space, printable};
use crate::style::DecimalSign;

impl Math {
    /// Without the dollar signs.
    pub fn to_typst(&self, decimal: DecimalSign) -> String {
        let write = |math: &Self| math.to_typst(decimal);
        match self {
            Self::Number(digits) => match &digit_groups(digits, decimal)[..] {
                [single] if !single.contains(',') => single.clone(),
                groups => typst_string(&groups.join("\u{202f}")),
            },
            Self::Letter(letter) if letter.is_ascii_alphabetic() || is_greek(*letter) => letter.to_string(),
            Self::Letter(letter) => upright(&letter.to_string()),
            Self::Bold(letter) => format!("bold({})", upright(&letter.to_string())),
            Self::Word(text) => upright(text),
            Self::Function(name) if FUNCTIONS.contains(&name.as_str()) => name.clone(),
            Self::Function(name) => format!("op({})", typst_string(name)),
            Self::Sign('′') => "'".into(),
            Self::Sign('|') => "class(\"normal\", \\|)".into(),
            Self::Sign(sign) if sign.is_ascii_punctuation() && !"+=".contains(*sign) => format!("\\{sign}"),
            Self::Sign('√') => "sqrt(thin)".into(),
            Self::Sign(sign) => sign.to_string(),
            Self::Space(Space::Thin) => "thin".into(),
            Self::Space(Space::Quad) => "quad".into(),
            Self::Row(items) => row(items, decimal),
            Self::Fraction(top, bottom) => format!("frac({}, {})", write(top), write(bottom)),
            Self::Root { index: None, radicand } => format!("sqrt({})", write(radicand)),
            Self::Root { index: Some(index), radicand } => {
                format!("root({}, {})", write(index), write(radicand))
            }
            Self::Scripts { base, below, above } => {
                let mut typst = match **base {
                    Self::Scripts { .. } | Self::Row(_) | Self::Space(_) => {
                        format!("scripts({})", write(base))
                    }
                    _ => write(base),
                };
                for (mark, script) in [('_', below), ('^', above)] {
                    match script.as_deref().map(write) {
                        Some(short) if short.len() == 1 && short != "'" => typst += &format!("{mark}{short}"),
                        Some(long) => typst += &format!("{mark}({long})"),
                        None => {}
                    }
                }
                typst
            }
            Self::Accent(Accent::Bar, base) if !base.is_one_letter() => format!("overline({})", write(base)),
            Self::Accent(accent, base) => format!("{}({})", accent_function(*accent), write(base)),
            Self::Fenced(Fence::Bars, inner) => format!("abs({})", write(inner)),
            Self::Fenced(fence, inner) => {
                // Typst lets brackets grow unless they are escaped.
                let ((open, close), escape) = (fence.signs(), if inner.is_tall() { "" } else { "\\" });
                format!("{escape}{open}{}{escape}{close}", write(inner))
            }
        }
    }
}

/// Typst prints a space that stands next to a string, so there is none where none is needed.
fn row(items: &[Math], decimal: DecimalSign) -> String {
    if items.is_empty() {
        return "\"\"".into();
    }
    let mut typst = String::new();
    let mut previous: Option<Class> = None;
    for (item, class) in items.iter().zip(Class::of_row(items)) {
        let mut next = item.to_typst(decimal);
        // An indented line goes on with a sum, so its first sign has an operand before it.
        if typst == "quad" && item.is_additive() {
            next = format!("class(\"binary\", {next})");
        }
        if let Some(before) = previous.replace(class) {
            let would_join = typst.ends_with(|c: char| c.is_alphanumeric() || c == '\'')
                && next.starts_with(|c: char| c.is_alphanumeric() || "([{".contains(c));
            if would_join || before.is_set_off(class) {
                typst.push(' ');
            }
        }
        typst += &next;
    }
    typst
}

fn upright(text: &str) -> String {
    let text = printable(text);
    let string = typst_string(&text);
    match text.parse::<char>() {
        Ok(letter) if letter.is_alphanumeric() => format!("upright({string})"),
        // Typst would space a single sign as an operator.
        Ok(_) => format!("class(\"normal\", {string})"),
        Err(_) => string,
    }
}

fn accent_function(accent: Accent) -> &'static str {
    match accent {
        Accent::Bar => "macron",
        Accent::Tilde => "tilde",
        Accent::Hat => "hat",
        Accent::Dot => "dot",
        Accent::TwoDots => "dot.double",
        Accent::Arrow => "arrow",
    }
}

/// A string literal of Typst.
pub fn typst_string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace(char::is_control, " "))
}
