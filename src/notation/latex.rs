//! Mathematics as a person would write it in LaTeX, in the part that pdflatex and GitHub share.

use super::spacing::{Class, digit_groups};
use super::symbols::{FUNCTIONS, accent_name, latex_symbol};
use super::{Accent, Fence, Math, Space, printable};
use crate::style::DecimalSign;

impl Math {
    /// Without the dollar signs.
    pub fn to_latex(&self, decimal: DecimalSign) -> String {
        let write = |math: &Self| math.to_latex(decimal);
        match self {
            Self::Number(digits) => {
                let groups = digit_groups(digits, decimal).into_iter().map(|group| group.replace(',', "{,}"));
                groups.collect::<Vec<_>>().join("\\,")
            }
            Self::Letter(symbol) | Self::Sign(symbol) => character(*symbol),
            Self::Bold(letter) => format!("\\mathbf{{{}}}", character(*letter)),
            Self::Word(text) => word(text),
            Self::Function(name) if FUNCTIONS.contains(&name.as_str()) => format!("\\{name}"),
            // GitHub refuses \operatorname.
            Self::Function(name) => format!("\\mathop{{{}}}\\nolimits", word(name)),
            Self::Space(Space::Thin) => "\\,".into(),
            Self::Space(Space::Quad) => "\\quad".into(),
            Self::Row(items) => row(items, decimal),
            Self::Fraction(top, bottom) => format!("\\frac{{{}}}{{{}}}", write(top), write(bottom)),
            Self::Root { index: None, radicand } => format!("\\sqrt{{{}}}", write(radicand)),
            Self::Root { index: Some(index), radicand } => {
                format!("\\sqrt[{}]{{{}}}", argument(write(index)), write(radicand))
            }
            Self::Scripts { base, below, above } => {
                let mut latex = match **base {
                    Self::Scripts { .. } | Self::Row(_) | Self::Space(_) | Self::Sign('°') => {
                        format!("{{{}}}", write(base))
                    }
                    Self::Sign('′') if below.is_some() && above.is_some() => "{}'{}".into(),
                    _ => write(base),
                };
                for (mark, script) in [('_', below), ('^', above)] {
                    if let Some(script) = script {
                        latex += &format!("{mark}{}", argument(write(script)));
                    }
                }
                latex
            }
            Self::Accent(Accent::Bar, base) if !base.is_one_letter() => {
                format!("\\overline{{{}}}", write(base))
            }
            Self::Accent(accent, base) => format!("\\{}{{{}}}", accent_name(*accent), write(base)),
            Self::Fenced(fence, inner) => {
                let (open, close) = match fence {
                    Fence::Round => ("(", ")"),
                    Fence::Square => ("[", "]"),
                    Fence::Curly => ("\\{", "\\}"),
                    // A bare bar would end a cell of a Markdown table.
                    Fence::Bars => ("\\lvert ", "\\rvert"),
                };
                let (left, right) = if inner.is_tall() { ("\\left", "\\right") } else { ("", "") };
                format!("{left}{open}{}{right}{close}", write(inner))
            }
        }
    }
}

fn row(items: &[Math], decimal: DecimalSign) -> String {
    let mut latex = String::new();
    let mut previous: Option<(&Math, Class)> = None;
    for (item, class) in items.iter().zip(Class::of_row(items)) {
        let next = item.to_latex(decimal);
        if let Some((before, class_before)) = previous.replace((item, class)) {
            let has_script = matches!(before, Math::Scripts { .. } | Math::Row(_) | Math::Sign('°' | '′'));
            let is_second_prime = matches!((before, item), (Math::Sign('′'), Math::Sign('′')));
            if next.starts_with(['^', '\'']) && has_script && !is_second_prime {
                latex += "{}";
            } else if class_before.is_set_off(class)
                || *before == Math::Space(Space::Quad)
                || (next.starts_with(char::is_alphanumeric) && ends_in_name_or_script(&latex))
            {
                latex.push(' ');
            }
        }
        latex += &next;
    }
    latex
}

/// A letter straight after `\pi` would join its name, and one after `x^2` would seem to join the script.
fn ends_in_name_or_script(latex: &str) -> bool {
    latex.ends_with(char::is_alphanumeric)
        && latex.trim_end_matches(char::is_alphanumeric).ends_with(['\\', '^', '_'])
}

fn argument(latex: String) -> String {
    if matches!(latex.as_bytes(), [single] if single.is_ascii_alphanumeric()) {
        latex
    } else {
        format!("{{{latex}}}")
    }
}

fn character(symbol: char) -> String {
    match symbol {
        '−' => "-".into(),
        '′' => "'".into(),
        '°' => "^\\circ".into(),
        '^' => "\\hat{\\ }".into(),
        '`' => "\\grave{\\ }".into(),
        '~' => "{\\sim}".into(),
        _ => match latex_symbol(symbol) {
            Some(command) => command,
            None if symbol.is_ascii_graphic() => symbol.into(),
            None => format!("\\text{{{symbol}}}"),
        },
    }
}

/// TeX's special characters are set outside `\text`, where both readers escape them alike.
fn word(text: &str) -> String {
    if text.chars().all(|c| c.is_ascii_alphanumeric() || c == '/') {
        return format!("\\mathrm{{{text}}}");
    }
    let is_special = |c: char| "\\{}$&#%_^~`|<>".contains(c);
    let mut latex = String::new();
    for piece in printable(text).split_inclusive(is_special) {
        let ordinary = piece.trim_end_matches(is_special);
        if !ordinary.is_empty() {
            latex += &format!("\\text{{{ordinary}}}");
        }
        latex.extend(piece[ordinary.len()..].chars().map(|special| format!("{{{}}}", character(special))));
    }
    latex
}
