//! The HTML within a question: no style sheet, formulas for MathJax, and figures as files of pixels.

use crate::diagnostic::Result;
use crate::notation::{Math, xml_escaped};
use crate::render::files::Files;
use crate::render::html::Html;
use crate::render::markup::{Markup, Medium, Placed};
use crate::render::{png, svg};
use crate::solution::{Image, PictureKind};
use crate::style::DecimalSign;

/// With these begin MathJax's formulas, Moodle's blanks, and the names of files in both systems.
const COMMANDING: [char; 4] = ['\\', '$', '{', '@'];

pub struct Fragment {
    /// What stands before the name of an image.
    pub folder: &'static str,
}

impl Markup for Fragment {
    fn medium(&self) -> Medium {
        Medium::Screen
    }

    /// MathJax sees through a character reference, but no command reaches across an element.
    fn words(&self, words: &str) -> String {
        replaced(&xml_escaped(words), &COMMANDING, |code| format!("<span>&#{code};</span>"))
    }

    /// Braces belong to the formula, but without a colon they make no blank.
    fn formula(&self, math: &Math, decimal: DecimalSign) -> String {
        replaced(&xml_escaped(&math.to_latex(decimal)), &[':', '@'], |code| format!("&#{code};"))
    }

    fn inline_formula(&self, math: &Math, tall: bool, decimal: DecimalSign) -> String {
        match self.formula(math, decimal) {
            latex if latex.is_empty() => latex,
            latex => format!("\\({}{latex}\\)", if tall { "\\displaystyle " } else { "" }),
        }
    }

    fn code(&self, code: &str) -> String {
        format!("<code>{}</code>", self.words(code))
    }

    fn listing(&self, code: &str) -> String {
        code.lines().map(|line| self.words(line)).collect::<Vec<_>>().join("<br/>")
    }

    fn emphasis(&self, inner: &str) -> String {
        Html.emphasis(inner)
    }

    fn strong(&self, inner: &str) -> String {
        Html.strong(inner)
    }

    fn web_link(&self, inner: &str, address: &str) -> String {
        format!(r#"<a href="{}">{inner}</a>"#, self.string(address))
    }

    /// A question stands alone.
    fn cross_link(&self, inner: &str, _: &str) -> String {
        inner.into()
    }

    fn footnote(&self, inner: &str, _: usize) -> String {
        format!(" ({inner})")
    }

    fn string(&self, plain: &str) -> String {
        replaced(&xml_escaped(plain), &COMMANDING, |code| format!("&#{code};"))
    }

    fn image(&self, placed: &Placed, files: &mut Files) -> Result<String> {
        let (kind, bytes) = match placed.image {
            Image::Drawing(drawing) => {
                svg::check_labels(drawing)?;
                (PictureKind::Png, png::write(drawing, placed.decimal)?)
            }
            Image::Picture(picture) if picture.kind == PictureKind::Svg => {
                (PictureKind::Png, png::from_svg(&picture.bytes, picture.size)?)
            }
            Image::Picture(picture) => (picture.kind, picture.bytes.to_vec()),
        };
        Ok(format!(
            r#"<img src="{}/{}" width="{:.0}" alt="{}" style="max-width: 100%; height: auto"/>"#,
            self.folder,
            files.add_by_content(kind.extension(), bytes),
            placed.size_with_margin().width * svg::ZOOM,
            self.string(placed.description),
        ))
    }
}

/// The text with each of the `signs` spelled by its code.
fn replaced(text: &str, signs: &[char], spelling: impl Fn(u32) -> String) -> String {
    text.chars().map(|c| if signs.contains(&c) { spelling(c.into()) } else { c.to_string() }).collect()
}
