//! Typst's markup, from which the PDF is made.

mod canvas;

use super::files::Files;
use super::markup::{Markup, Medium, Placed};
use super::paint::Short;
use crate::diagnostic::Result;
use crate::notation::{Math, typst_string};
use crate::solution::Image;
use crate::style::DecimalSign;

pub struct Typst;

impl Markup for Typst {
    fn medium(&self) -> Medium {
        Medium::Paper
    }

    fn describes_formulas(&self) -> bool {
        true
    }

    fn words(&self, words: &str) -> String {
        let mut typst = String::new();
        for (index, c) in words.char_indices() {
            let (before, after) = (words[..index].trim_start(), &words[index + c.len_utf8()..]);
            let is_special = match c {
                '\\' | '#' | '$' | '*' | '_' | '`' | '<' | '>' | '@' | '[' | ']' | '~' | '"' | '/' => true,
                // At the start these would begin a heading or a list, or go on with the call before them.
                '=' | '+' | '(' | ';' => before.is_empty(),
                '.' => before.bytes().all(|byte| byte.is_ascii_digit()) || after.starts_with('.'),
                '-' => before.is_empty() || after.starts_with(['-', '?']),
                _ => false,
            };
            typst.extend(is_special.then_some('\\').into_iter().chain([c]));
        }
        typst
    }

    fn formula(&self, math: &Math, decimal: DecimalSign) -> String {
        math.to_typst(decimal)
    }

    fn inline_formula(&self, math: &Math, tall: bool, decimal: DecimalSign) -> String {
        described(math, tall, decimal).map_or_else(String::new, |call| format!("#{call}"))
    }

    fn code(&self, code: &str) -> String {
        format!("#raw({})", typst_string(code))
    }

    fn listing(&self, code: &str) -> String {
        let lines: Vec<_> = code.lines().map(typst_string).collect();
        format!("({},)", if lines.is_empty() { typst_string("") } else { lines.join(", ") })
    }

    fn emphasis(&self, inner: &str) -> String {
        format!("#emph[{inner}]")
    }

    fn strong(&self, inner: &str) -> String {
        format!("#strong[{inner}]")
    }

    fn web_link(&self, inner: &str, address: &str) -> String {
        format!("#link({})[{inner}]", typst_string(address))
    }

    fn cross_link(&self, inner: &str, anchor: &str) -> String {
        format!("#link(<{anchor}>)[{inner}]")
    }

    fn footnote(&self, inner: &str, _: usize) -> String {
        format!("#footnote[{inner}]")
    }

    fn string(&self, plain: &str) -> String {
        typst_string(plain)
    }

    fn image(&self, placed: &Placed, files: &mut Files) -> Result<String> {
        Ok(match placed.image {
            Image::Drawing(drawing) => canvas::write(drawing, placed),
            Image::Picture(picture) => {
                let name = typst_string(&files.add(picture.kind.extension(), picture.bytes.to_vec()));
                format!(
                    "#image({name}, width: {}pt, alt: {})",
                    Short(placed.width()),
                    typst_string(placed.description)
                )
            }
        })
    }
}

/// A call that sets a formula with its alternative text, unless there is nothing to set.
fn described(math: &Math, tall: bool, decimal: DecimalSign) -> Option<String> {
    let (plain, typst) = (math.to_plain(decimal), math.to_typst(decimal));
    let typst = if tall { format!("display({typst})") } else { typst };
    (!plain.trim().is_empty()).then(|| format!("m(${typst}$, {})", typst_string(&plain)))
}
