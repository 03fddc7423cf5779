//! Mathematics as a person would write it in LaTeX, in the part that pdflatex and GitHub share.

use super::spacing::{Class, groups_of};
use super::symbols::{FUNCTIONS, accent_name, latex_symbol};
use super::{Accent, Fence, Math, Space, printable};
use crate::style::DecimalSign;

impl Math {
    /// Without the dollar signs.
    pub fn to_latex(&self, decimal: DecimalSign) -> String {
        let mut writer = Writer { latex: String::with_capacity(64), decimal };
        writer.math(self);
        writer.latex
    }
}

struct Writer {
    latex: String,
    decimal: DecimalSign,
}

impl Writer {
    fn put(&mut self, text: &str) -> &mut Self {
        self.latex += text;
        self
    }

    fn math(&mut self, math: &Math) -> &mut Self {
        match math {
            Math::Number(digits) => self.number(digits),
            Math::Letter(symbol) | Math::Sign(symbol) => self.character(*symbol),
            Math::Bold(letter) => self.put("\\mathbf{").character(*letter).put("}"),
            Math::Word(text) => self.word(text),
            Math::Function(name) if FUNCTIONS.contains(&name.as_str()) => self.put("\\").put(name),
            // GitHub refuses \operatorname.
            Math::Function(name) => self.put("\\mathop{").word(name).put("}\\nolimits"),
            Math::Space(Space::Thin) => self.put("\\,"),
            Math::Space(Space::Quad) => self.put("\\quad"),
            Math::Row(items) => self.row(items),
            Math::Fraction(top, bottom) => self.put("\\frac").group(top).group(bottom),
            Math::Root { index: None, radicand } => self.put("\\sqrt").group(radicand),
            Math::Root { index: Some(index), radicand } => {
                self.put("\\sqrt[").argument(index).put("]").group(radicand)
            }
            Math::Scripts { base, below, above } => self.scripts(base, below.as_deref(), above.as_deref()),
            Math::Accent(Accent::Bar, base) if !base.is_one_letter() => self.put("\\overline").group(base),
            Math::Accent(accent, base) => self.put("\\").put(accent_name(*accent)).group(base),
            Math::Fenced(fence, inner) => self.fenced(*fence, inner),
        }
    }

    fn group(&mut self, math: &Math) -> &mut Self {
        self.put("{").math(math).put("}")
    }

    /// One letter or digit needs no braces.
    fn argument(&mut self, math: &Math) -> &mut Self {
        let start = self.latex.len();
        self.math(math);
        if matches!(self.latex.as_bytes()[start..], [single] if single.is_ascii_alphanumeric()) {
            return self;
        }
        self.latex.insert(start, '{');
        self.put("}")
    }

    fn number(&mut self, digits: &str) -> &mut Self {
        for (index, group) in groups_of(digits).enumerate() {
            self.put(if index == 0 { "" } else { "\\," });
            for digit in group.chars() {
                match (digit, self.decimal) {
                    (',', _) | ('.', DecimalSign::Comma) => self.latex += "{,}",
                    _ => self.latex.push(digit),
                }
            }
        }
        self
    }

    fn scripts(&mut self, base: &Math, below: Option<&Math>, above: Option<&Math>) -> &mut Self {
        match base {
            Math::Scripts { .. } | Math::Row(_) | Math::Space(_) | Math::Sign('°') => self.group(base),
            Math::Sign('′') if below.is_some() && above.is_some() => self.put("{}'{}"),
            _ => self.math(base),
        };
        for (mark, script) in [("_", below), ("^", above)] {
            if let Some(script) = script {
                self.put(mark).argument(script);
            }
        }
        self
    }

    fn fenced(&mut self, fence: Fence, inner: &Math) -> &mut Self {
        let (open, close) = match fence {
            Fence::Round => ("(", ")"),
            Fence::Square => ("[", "]"),
            Fence::Curly => ("\\{", "\\}"),
            // A bare bar would end a cell of a Markdown table.
            Fence::Bars => ("\\lvert ", "\\rvert"),
        };
        let (left, right) = if inner.is_tall() { ("\\left", "\\right") } else { ("", "") };
        self.put(left).put(open).math(inner).put(right).put(close)
    }

    fn row(&mut self, items: &[Math]) -> &mut Self {
        const QUAD: &Math = &Math::Space(Space::Quad);
        let opening = self.latex.len();
        let mut previous: Option<(&Math, Class)> = None;
        for (item, class) in items.iter().zip(Class::of_row(items)) {
            let start = self.latex.len();
            self.math(item);
            let Some((before, class_before)) = previous.replace((item, class)) else { continue };
            let (so_far, next) = (&self.latex[opening..start], &self.latex[start..]);
            let has_script = matches!(before, Math::Scripts { .. } | Math::Row(_) | Math::Sign('°' | '′'));
            let is_second_prime = matches!((before, item), (Math::Sign('′'), Math::Sign('′')));
            if next.starts_with(['^', '\'']) && has_script && !is_second_prime {
                self.latex.insert_str(start, "{}");
            } else if item == QUAD && so_far.ends_with("\\quad") {
                self.latex.replace_range(start - "\\quad".len().., " \\qquad");
            } else if class_before.is_set_off(class)
                || before == QUAD
                || (next.starts_with(char::is_alphanumeric) && ends_in_name_or_script(so_far))
            {
                self.latex.insert(start, ' ');
            }
        }
        self
    }

    fn character(&mut self, symbol: char) -> &mut Self {
        match symbol {
            '−' => self.put("-"),
            '′' => self.put("'"),
            '°' => self.put("^\\circ"),
            '^' => self.put("\\hat{\\ }"),
            '`' => self.put("\\grave{\\ }"),
            '~' => self.put("{\\sim}"),
            'a'..='z' | 'A'..='Z' | '=' | '+' | '/' => self.put(symbol.encode_utf8(&mut [0; 4])),
            _ => self.put(&match latex_symbol(symbol) {
                Some(command) => command,
                None if symbol.is_ascii_graphic() => symbol.into(),
                None => format!("\\text{{{symbol}}}"),
            }),
        }
    }

    /// TeX's special characters are set outside `\text`, where both readers escape them alike.
    fn word(&mut self, text: &str) -> &mut Self {
        if text.chars().all(|c| c.is_ascii_alphanumeric() || c == '/') {
            return self.put("\\mathrm{").put(text).put("}");
        }
        let is_special = |c: char| "\\{}$&#%_^~`|<>".contains(c);
        for piece in printable(text).split_inclusive(is_special) {
            let ordinary = piece.trim_end_matches(is_special);
            if !ordinary.is_empty() {
                self.put("\\text{").put(ordinary).put("}");
            }
            for special in piece[ordinary.len()..].chars() {
                self.put("{").character(special).put("}");
            }
        }
        self
    }
}

/// A letter straight after `\pi` would join its name, and one after `x^2` would seem to join the script.
fn ends_in_name_or_script(latex: &str) -> bool {
    latex.ends_with(char::is_alphanumeric)
        && latex.trim_end_matches(char::is_alphanumeric).ends_with(['\\', '^', '_'])
}
