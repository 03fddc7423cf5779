//! Mathematics in Office Math, the markup of Word's own equations.

use super::spacing::{Class, digit_groups};
use super::symbols::is_greek;
use super::{Accent, Math, Space, xml_escaped};
use crate::style::DecimalSign;

const ITALIC: &str = "";
const UPRIGHT: &str = r#"<m:rPr><m:sty m:val="p"/></m:rPr>"#;
const BOLD: &str = r#"<m:rPr><m:sty m:val="b"/></m:rPr>"#;
/// Set as it is typed, with none of the spacing of mathematics.
const LITERAL: &str = "<m:rPr><m:nor/></m:rPr>";

impl Math {
    /// What stands within `<m:oMath>`.
    pub fn to_omml(&self, decimal: DecimalSign) -> String {
        let (items, classes) = (self.items(), self.classes_in_line());
        let mut omml = String::new();
        let mut index = 0;
        while let Some(item) = items.get(index) {
            // LibreOffice flags a sign that has nothing to its left.
            if index == 0 && classes[0] == Class::Relation {
                omml += &run(LITERAL, "\u{200b}");
            }
            index += 1;
            if classes[index - 1] != Class::Operator {
                omml += &element(item, decimal);
                continue;
            }
            // In Word, a sum, an integral or a function holds what it acts on.
            let (rest, is_function) = (&items[index..], large_sign(item).is_none());
            let length = match rest {
                [Self::Fenced(..), ..] if is_function => 1,
                _ => operand_length(rest, is_function),
            };
            omml += &operation(item, &Self::Row(rest[..length].to_vec()), decimal);
            index += length;
        }
        omml
    }
}

/// A sum or an integral takes a whole term; a function takes the letters and numbers that follow it.
fn operand_length(items: &[Math], is_function: bool) -> usize {
    let ends = |item: &Math| match Class::of(item) {
        Class::Ordinary => matches!(item, Math::Sign('/')),
        Class::Binary => is_function || item.is_additive(),
        Class::Space => is_function || *item == Math::Space(Space::Quad),
        Class::Operator => is_function || large_sign(item).is_some(),
        _ => true,
    };
    items.iter().position(ends).unwrap_or(items.len())
}

/// The sign of a sum or an integral, with its lower and upper limits.
fn large_sign(operator: &Math) -> Option<(char, [Option<&Math>; 2])> {
    match operator {
        Math::Sign(sign) => Some((*sign, [None, None])),
        Math::Scripts { base, below, above } => match **base {
            Math::Sign(sign) => Some((sign, [below.as_deref(), above.as_deref()])),
            _ => None,
        },
        _ => None,
    }
}

fn operation(operator: &Math, operand: &Math, decimal: DecimalSign) -> String {
    let operand = part("e", operand, decimal);
    let Some((sign, limits)) = large_sign(operator) else {
        return format!("<m:func><m:fName>{}</m:fName>{operand}</m:func>", element(operator, decimal));
    };
    let place = if matches!(sign, '∑' | '∏') { "undOvr" } else { "subSup" };
    let (mut hidden, mut parts) = (String::new(), String::new());
    for (name, limit) in ["sub", "sup"].into_iter().zip(limits) {
        match limit {
            Some(limit) => parts += &part(name, limit, decimal),
            None => {
                hidden += &format!(r#"<m:{name}Hide m:val="1"/>"#);
                parts += &format!("<m:{name}/>");
            }
        }
    }
    format!(
        r#"<m:nary><m:naryPr><m:chr m:val="{sign}"/><m:limLoc m:val="{place}"/>{hidden}</m:naryPr>{parts}{operand}</m:nary>"#
    )
}

fn element(math: &Math, decimal: DecimalSign) -> String {
    let part = |name: &str, math: &Math| part(name, math, decimal);
    match math {
        Math::Number(digits) => match digit_groups(digits, decimal).join("\u{202f}") {
            // Word would put a space after the comma.
            number if number.contains([',', '\u{202f}']) => run(LITERAL, &number),
            number => run(ITALIC, &number),
        },
        Math::Letter(letter)
            if letter.is_ascii_alphabetic() || is_greek(*letter) && letter.is_lowercase() =>
        {
            run(ITALIC, &letter.to_string())
        }
        // Word would take these for marks of alignment and of an equation's number.
        Math::Sign(sign @ ('&' | '#')) => run(LITERAL, &sign.to_string()),
        Math::Letter(sign) | Math::Sign(sign) => run(UPRIGHT, &sign.to_string()),
        Math::Bold(letter) => run(BOLD, &letter.to_string()),
        Math::Word(text) => run(LITERAL, text),
        Math::Function(name) if name.chars().all(char::is_alphabetic) => run(UPRIGHT, name),
        Math::Function(name) => run(LITERAL, name),
        Math::Space(Space::Thin) => run(LITERAL, "\u{2009}"),
        Math::Space(Space::Quad) => run(LITERAL, "\u{2003}"),
        Math::Row(_) => math.to_omml(decimal),
        Math::Fraction(top, bottom) => format!("<m:f>{}{}</m:f>", part("num", top), part("den", bottom)),
        Math::Root { index: None, radicand } => {
            format!(
                r#"<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>{}</m:rad>"#,
                part("e", radicand)
            )
        }
        Math::Root { index: Some(index), radicand } => {
            format!("<m:rad>{}{}</m:rad>", part("deg", index), part("e", radicand))
        }
        Math::Scripts { base, below, above } => {
            let base = match **base {
                Math::Function(_) => format!("<m:e>{}</m:e>", element(base, decimal)),
                _ => part("e", base),
            };
            match (below, above) {
                (Some(below), Some(above)) => {
                    format!("<m:sSubSup>{base}{}{}</m:sSubSup>", part("sub", below), part("sup", above))
                }
                (Some(below), None) => format!("<m:sSub>{base}{}</m:sSub>", part("sub", below)),
                (None, Some(above)) => format!("<m:sSup>{base}{}</m:sSup>", part("sup", above)),
                (None, None) => format!("<m:box>{base}</m:box>"),
            }
        }
        Math::Accent(Accent::Bar, base) if !base.is_one_letter() => {
            format!(r#"<m:bar><m:barPr><m:pos m:val="top"/></m:barPr>{}</m:bar>"#, part("e", base))
        }
        Math::Accent(accent, base) => {
            // Word's own bar is the overline.
            let mark = if *accent == Accent::Bar { '\u{305}' } else { accent.mark() };
            format!(r#"<m:acc><m:accPr><m:chr m:val="{mark}"/></m:accPr>{}</m:acc>"#, part("e", base))
        }
        Math::Fenced(fence, inner) => {
            let ((open, close), inner) = (fence.signs(), part("e", inner));
            format!(
                r#"<m:d><m:dPr><m:begChr m:val="{open}"/><m:endChr m:val="{close}"/></m:dPr>{inner}</m:d>"#
            )
        }
    }
}

/// Word shows a dotted box in an empty part, so that one gets a space of no width.
fn part(name: &str, math: &Math, decimal: DecimalSign) -> String {
    let omml = if math.items().is_empty() { run(LITERAL, "\u{200b}") } else { math.to_omml(decimal) };
    format!("<m:{name}>{omml}</m:{name}>")
}

fn run(properties: &str, text: &str) -> String {
    let font = r#"<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>"#;
    let space = if text.contains(char::is_whitespace) { r#" xml:space="preserve""# } else { "" };
    format!("<m:r>{properties}{font}<m:t{space}>{}</m:t></m:r>", xml_escaped(text))
}
