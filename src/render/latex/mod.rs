//! LaTeX for pdflatex, with figures in TikZ.

mod characters;
mod tikz;

use serde::Serialize;

use super::Renderer;
use super::files::Files;
use super::markup::{Markup, Medium, Placed, SEAM};
use super::paint::Short;
use super::typeset::{DocumentView, Typesetter};
use crate::diagnostic::Result;
use crate::notation::Math;
use crate::pdf::Press;
use crate::solution::{Document, Image, PictureKind};
use crate::style::DecimalSign;

#[derive(Serialize)]
struct LatexView {
    #[serde(flatten)]
    document: DocumentView,
    characters: Vec<characters::Declaration>,
}

pub fn write(renderer: &Renderer, document: &Document, files: &mut Files) -> Result<String> {
    let templates = renderer.templates.folder("latex")?;
    let markup = Latex { press: &renderer.press };
    let document = Typesetter::new(&markup, templates, &renderer.wording, files).document(document)?;
    let mut view = LatexView { document, characters: Vec::new() };
    let text = templates.document(&view)?;
    // An author's own preamble may know more characters than pdflatex does.
    view.characters =
        characters::declarations(&text, renderer.templates.is_overridden("latex/document.tex"))?;
    if view.characters.is_empty() { Ok(text) } else { templates.document(&view) }
}

struct Latex<'a> {
    /// pdflatex takes an SVG picture only as a PDF.
    press: &'a Press,
}

impl Markup for Latex<'_> {
    fn medium(&self) -> Medium {
        Medium::Paper
    }

    fn words(&self, words: &str) -> String {
        let mut latex = String::new();
        for c in words.chars() {
            match c {
                '#' | '$' | '%' | '&' | '_' | '{' | '}' => latex.extend(['\\', c]),
                '\\' => latex += "\\textbackslash{}",
                '^' => latex += "\\textasciicircum{}",
                '~' => latex += "\\textasciitilde{}",
                '`' => latex += "\\textasciigrave{}",
                '\u{a0}' => latex.push('~'),
                SEAM => latex += "\\allowbreak{}",
                // After `\\` or `\item`, these would be taken for an option.
                '[' | '*' if latex.trim().is_empty() => latex.extend(['{', c, '}']),
                // Twice over, these would merge into one sign.
                '-' | '<' | '>' | ',' | '\'' if latex.ends_with(c) => latex.extend(['{', '}', c]),
                _ => latex.push(c),
            }
        }
        latex
    }

    fn formula(&self, math: &Math, decimal: DecimalSign) -> String {
        math.to_latex(decimal)
    }

    fn inline_formula(&self, math: &Math, tall: bool, decimal: DecimalSign) -> String {
        match math.to_latex(decimal) {
            latex if latex.is_empty() => latex,
            latex => format!("${}{latex}$", if tall { "\\displaystyle " } else { "" }),
        }
    }

    fn before_display(&self) -> &'static str {
        "\n"
    }

    fn code(&self, code: &str) -> String {
        format!("\\texttt{{{}}}", self.words(code))
    }

    /// For `alltt`, since the code could end a `verbatim`.
    fn listing(&self, code: &str) -> String {
        let escape = |c: char| match c {
            '\\' | '{' | '}' => format!("\\symbol{{{}}}", u32::from(c)),
            _ => c.to_string(),
        };
        code.chars().map(escape).collect()
    }

    fn emphasis(&self, inner: &str) -> String {
        format!("\\emph{{{inner}}}")
    }

    fn strong(&self, inner: &str) -> String {
        format!("\\textbf{{{inner}}}")
    }

    fn web_link(&self, inner: &str, address: &str) -> String {
        let address = address.replace('%', "\\%").replace('#', "\\#").replace('&', "\\&");
        format!("\\href{{{address}}}{{{inner}}}")
    }

    fn cross_link(&self, inner: &str, anchor: &str) -> String {
        format!("\\hyperref[{anchor}]{{{inner}}}")
    }

    fn footnote(&self, inner: &str, _: usize) -> String {
        format!("\\footnote{{{inner}}}")
    }

    fn image(&self, placed: &Placed, files: &mut Files) -> Result<String> {
        let picture = match placed.image {
            Image::Drawing(drawing) => return Ok(tikz::write(drawing, placed.scale, placed.decimal)),
            Image::Picture(picture) => picture,
        };
        let name = match picture.kind {
            PictureKind::Svg => files.add("pdf", self.press.convert_svg(&picture.bytes)?),
            kind => files.add(kind.extension(), picture.bytes.to_vec()),
        };
        Ok(format!("\\includegraphics[width={}pt]{{{name}}}", Short(placed.width())))
    }
}
