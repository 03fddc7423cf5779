//! Mathematics in MathML Core, the part that every browser shows.

use super::spacing::{Class, digit_groups};
use super::symbols::is_greek;
use super::{Accent, Math, Space, xml_escaped};
use crate::style::DecimalSign;

const THIN_SPACE: &str = r#"<mspace width="0.17em"/>"#;

impl Math {
    /// What stands within `<math>`.
    pub fn to_mathml(&self, decimal: DecimalSign) -> String {
        let items = self.items();
        let mut mathml = String::new();
        let mut previous: Option<(&Self, Class)> = None;
        for (index, (item, class)) in items.iter().zip(self.classes_in_line()).enumerate() {
            // A browser spaces signs by itself, but not the names of functions.
            if let Some((before, class_before)) = previous.replace((item, class))
                && (before.is_function() || item.is_function())
                && !class_before.is_set_off(class)
                && class_before.space_before(class, false) > 0.0
                && !(before.is_function() && matches!(item, Self::Fenced(..)))
            {
                mathml += THIN_SPACE;
            }
            mathml += &element(item, class, index == 0, decimal);
        }
        mathml
    }

    fn is_function(&self) -> bool {
        match self {
            Self::Scripts { base, .. } => base.is_function(),
            _ => matches!(self, Self::Function(_)),
        }
    }
}

/// The formula as exactly one element.
fn argument(math: &Math, decimal: DecimalSign) -> String {
    match math {
        Math::Row(_) => format!("<mrow>{}</mrow>", math.to_mathml(decimal)),
        _ => math.to_mathml(decimal),
    }
}

fn element(math: &Math, class: Class, is_first: bool, decimal: DecimalSign) -> String {
    let write = |math: &Math| argument(math, decimal);
    match math {
        Math::Number(digits) => format!("<mn>{}</mn>", digit_groups(digits, decimal).join("\u{202f}")),
        Math::Letter(letter)
            if letter.is_ascii_alphabetic() || is_greek(*letter) && letter.is_lowercase() =>
        {
            format!("<mi>{letter}</mi>")
        }
        Math::Letter(letter) => upright(&letter.to_string()),
        Math::Bold(letter) => upright(&bold(*letter).to_string()),
        Math::Word(text) | Math::Function(text) => upright(text),
        Math::Sign(sign) => {
            let attributes = match class {
                Class::Binary | Class::Relation if is_first => r#" form="infix""#,
                Class::Opening | Class::Closing => r#" stretchy="false" lspace="0" rspace="0""#,
                Class::Ordinary if *sign == '|' => r#" stretchy="false" lspace="0" rspace="0""#,
                Class::Ordinary => r#" lspace="0" rspace="0""#,
                Class::Operator => r#" lspace="0""#,
                _ => "",
            };
            format!("<mo{attributes}>{}</mo>", xml_escaped(&sign.to_string()))
        }
        Math::Space(Space::Thin) => THIN_SPACE.into(),
        Math::Space(Space::Quad) => r#"<mspace width="1em"/>"#.into(),
        Math::Row(_) => write(math),
        Math::Fraction(top, bottom) => format!("<mfrac>{}{}</mfrac>", write(top), write(bottom)),
        Math::Root { index: None, radicand } => format!("<msqrt>{}</msqrt>", radicand.to_mathml(decimal)),
        Math::Root { index: Some(index), radicand } => {
            format!("<mroot>{}{}</mroot>", write(radicand), write(index))
        }
        Math::Scripts { base, below, above } => {
            let has_limits = matches!(**base, Math::Sign('∑' | '∏'));
            let tag = match (below.is_some(), above.is_some(), has_limits) {
                (true, true, false) => "msubsup",
                (true, false, false) => "msub",
                (false, true, false) => "msup",
                (true, true, true) => "munderover",
                (true, false, true) => "munder",
                (false, true, true) => "mover",
                (false, false, _) => "mrow",
            };
            let scripts: String = [below, above].into_iter().flatten().map(|script| write(script)).collect();
            format!("<{tag}>{}{scripts}</{tag}>", write(base))
        }
        Math::Accent(accent, base) => {
            // The bar of a font can be too thin to see, so a style sheet may draw its own.
            let class = if *accent == Accent::Bar { r#" class="bar""# } else { "" };
            let (base, mark, is_wide) = (write(base), spacing_mark(*accent), !base.is_one_letter());
            format!(r#"<mover accent="true"{class}>{base}<mo stretchy="{is_wide}">{mark}</mo></mover>"#)
        }
        Math::Fenced(fence, inner) => {
            let attributes = if inner.is_tall() { "" } else { r#" stretchy="false""# };
            let ((open, close), inner) = (fence.signs(), inner.to_mathml(decimal));
            format!("<mrow><mo{attributes}>{open}</mo>{inner}<mo{attributes}>{close}</mo></mrow>")
        }
    }
}

fn upright(text: &str) -> String {
    // A browser drops an ordinary space at either end.
    let inner = text.trim_matches(' ');
    let [before, after] =
        [text.starts_with(' '), text.ends_with(' ')].map(|has_space| if has_space { "\u{a0}" } else { "" });
    format!("<mtext>{before}{}{after}</mtext>", xml_escaped(inner))
}

/// Browsers have no bold variant, so the letter is taken from Unicode's mathematical alphabets.
fn bold(letter: char) -> char {
    let (first, first_bold) = match letter {
        'A'..='Z' => ('A', '𝐀'),
        'a'..='z' => ('a', '𝐚'),
        '0'..='9' => ('0', '𝟎'),
        _ => return letter,
    };
    char::from_u32(u32::from(first_bold) + u32::from(letter) - u32::from(first)).unwrap_or(letter)
}

fn spacing_mark(accent: Accent) -> char {
    match accent {
        Accent::Bar => '¯',
        Accent::Tilde => '˜',
        Accent::Hat => 'ˆ',
        Accent::Dot => '˙',
        Accent::TwoDots => '¨',
        Accent::Arrow => '→',
    }
}
