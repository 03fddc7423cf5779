//! Markdown as GitHub reads it, with each figure in a file beside it.

use super::files::{Files, url_escaped};
use super::markup::{Markup, Medium, Placed};
use super::svg;
use crate::diagnostic::Result;
use crate::notation::Math;
use crate::solution::Image;
use crate::style::DecimalSign;

pub struct Markdown;

impl Markup for Markdown {
    fn medium(&self) -> Medium {
        Medium::Screen
    }

    fn words(&self, words: &str) -> String {
        let mut text = String::with_capacity(words.len());
        for (index, c) in words.char_indices() {
            let (before, after) = (|| words[..index].trim_start(), || &words[index + 1..]);
            let ends_word = || after().is_empty() || after().starts_with(' ');
            let is_special = match c {
                '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '|' | '~' | '#' | '$' => true,
                '&' => !after().starts_with(' '),
                // These would begin a list or a rule, or turn a link into a picture.
                '-' | '+' => before().is_empty() && (ends_word() || after().starts_with('-')),
                '.' | ')' => {
                    ends_word() && !before().is_empty() && before().bytes().all(|byte| byte.is_ascii_digit())
                }
                '!' => after().is_empty(),
                _ => false,
            };
            if is_special {
                text.push('\\');
            }
            text.push(c);
        }
        text
    }

    fn formula(&self, math: &Math, decimal: DecimalSign) -> String {
        math.to_latex(decimal)
    }

    fn inline_formula(&self, math: &Math, tall: bool, decimal: DecimalSign) -> String {
        match math.to_latex(decimal) {
            latex if latex.is_empty() => latex,
            latex => format!("$`{}{latex}`$", if tall { "\\displaystyle " } else { "" }),
        }
    }

    fn code(&self, code: &str) -> String {
        // A bar within backticks would end a cell of a table, and cannot be escaped outside one.
        if code.contains(['|', '`']) {
            format!("<code>{}</code>", self.words(code))
        } else {
            format!("`{code}`")
        }
    }

    fn listing(&self, code: &str) -> String {
        let longest_run = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
        let fence = "`".repeat(longest_run.max(2) + 1);
        format!("{fence}\n{code}\n{fence}")
    }

    fn emphasis(&self, inner: &str) -> String {
        enclosed(inner, "*", "em")
    }

    fn strong(&self, inner: &str) -> String {
        enclosed(inner, "**", "strong")
    }

    fn web_link(&self, inner: &str, address: &str) -> String {
        format!("[{inner}]({})", address.replace('&', "&amp;"))
    }

    fn cross_link(&self, inner: &str, anchor: &str) -> String {
        format!("[{inner}](#{anchor})")
    }

    fn footnote(&self, _: &str, number: usize) -> String {
        format!("[^{number}]")
    }

    fn image(&self, placed: &Placed, files: &mut Files) -> Result<String> {
        let name = match placed.image {
            Image::Drawing(drawing) => {
                svg::check_labels(drawing)?;
                files.add("svg", svg::write(drawing, placed.description, placed.decimal).into_bytes())
            }
            Image::Picture(picture) => files.add(picture.kind.extension(), picture.bytes.to_vec()),
        };
        Ok(format!("![{}]({})", self.words(placed.description), url_escaped(&name)))
    }
}

/// Stars are sure to work only next to a letter or a digit.
fn enclosed(inner: &str, stars: &str, tag: &str) -> String {
    if inner.starts_with(char::is_alphanumeric) && inner.ends_with(char::is_alphanumeric) {
        format!("{stars}{inner}{stars}")
    } else {
        format!("<{tag}>{inner}</{tag}>")
    }
}
