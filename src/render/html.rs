//! One web page that needs no other file and no script: MathML for formulas, inline SVG for drawings.

use base64::prelude::{BASE64_STANDARD, Engine};

use super::files::Files;
use super::markup::{Markup, Medium, Placed};
use super::svg;
use crate::diagnostic::Result;
use crate::notation::{Math, xml_escaped};
use crate::solution::Image;
use crate::style::DecimalSign;

pub struct Html;

impl Markup for Html {
    fn medium(&self) -> Medium {
        Medium::Screen
    }

    fn can_fold(&self) -> bool {
        true
    }

    fn words(&self, words: &str) -> String {
        xml_escaped(words)
    }

    fn formula(&self, math: &Math, decimal: DecimalSign) -> String {
        breakable(math, true, decimal)
    }

    fn inline_formula(&self, math: &Math, tall: bool, decimal: DecimalSign) -> String {
        breakable(math, tall, decimal)
    }

    fn code(&self, code: &str) -> String {
        format!("<code>{}</code>", xml_escaped(code))
    }

    fn listing(&self, code: &str) -> String {
        code.lines().map(xml_escaped).collect::<Vec<_>>().join("\n")
    }

    fn emphasis(&self, inner: &str) -> String {
        format!("<em>{inner}</em>")
    }

    fn strong(&self, inner: &str) -> String {
        format!("<strong>{inner}</strong>")
    }

    fn web_link(&self, inner: &str, address: &str) -> String {
        format!(r#"<a href="{}">{inner}</a>"#, xml_escaped(address))
    }

    fn cross_link(&self, inner: &str, anchor: &str) -> String {
        format!(r##"<a href="#{anchor}">{inner}</a>"##)
    }

    fn footnote(&self, _: &str, number: usize) -> String {
        format!(r##"<sup><a id="mark-{number}" href="#note-{number}" role="doc-noteref">{number}</a></sup>"##)
    }

    fn image(&self, placed: &Placed, files: &mut Files) -> Result<String> {
        Ok(match placed.image {
            Image::Drawing(drawing) => {
                svg::check_labels(drawing)?;
                svg::inline(drawing, placed, files.image_number())
            }
            // Within `img`, an author's SVG can run no script and fetch nothing.
            Image::Picture(picture) => format!(
                r#"<img src="data:{};base64,{}" width="{:.0}" alt="{}"/>"#,
                picture.kind.media_type(),
                BASE64_STANDARD.encode(&picture.bytes),
                placed.width() * svg::ZOOM,
                xml_escaped(placed.description),
            ),
        })
    }
}

/// A browser never breaks a line within `math`, so each link of a chain is an element of its own.
fn breakable(math: &Math, tall: bool, decimal: DecimalSign) -> String {
    let style = if tall { r#" displaystyle="true""# } else { "" };
    let element = |link: &Math| format!("<math{style}>{}</math>", link.to_mathml(decimal));
    math.links().iter().map(element).collect::<Vec<_>>().join("<wbr/>")
}
