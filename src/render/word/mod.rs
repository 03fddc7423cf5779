//! A Word document, with equations that Word can edit.

mod package;

use std::cell::RefCell;
use std::collections::HashMap;

use super::files::Files;
use super::markup::{Markup, Medium, Placed};
use super::paint::outlined;
use super::typeset::Typesetter;
use super::{Renderer, png, svg};
use crate::diagnostic::Result;
use crate::notation::{Math, xml_escaped};
use crate::solution::{Document, Image, PictureKind};
use crate::style::DecimalSign;

/// The properties that a run of text can have, in the order in which Word wants them.
const PROPERTIES: [&str; 4] = [LINK, CODE, BOLD, ITALIC];
const LINK: &str = r#"<w:rStyle w:val="Hyperlink"/>"#;
const CODE: &str = r#"<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/>"#;
const BOLD: &str = "<w:b/>";
const ITALIC: &str = "<w:i/>";
/// Word's unit for drawings.
const EMUS_PER_POINT: f64 = 12_700.0;

pub fn write(renderer: &Renderer, document: &Document) -> Result<Vec<u8>> {
    let (templates, word) = (renderer.templates.folder("word")?, Word::default());
    let mut media = Files::new("figure");
    let view = Typesetter::new(&word, templates, &renderer.wording, &mut media).document(document)?;
    package::write(|path| templates.file(path, &view), &media, &word.addresses.borrow())
}

#[derive(Default)]
struct Word {
    /// Those of the web links so far.
    addresses: RefCell<Vec<String>>,
    /// Word cuts a long name of a bookmark short, so each anchor gets a number.
    bookmarks: RefCell<HashMap<String, usize>>,
}

impl Markup for Word {
    fn medium(&self) -> Medium {
        Medium::Paper
    }

    /// A digit of Cambria Math is 0.554 em wide.
    fn breadth(&self) -> f64 {
        1.12
    }

    fn words(&self, words: &str) -> String {
        run("", words)
    }

    fn formula(&self, math: &Math, decimal: DecimalSign) -> String {
        math.to_omml(decimal)
    }

    fn inline_formula(&self, math: &Math, tall: bool, decimal: DecimalSign) -> String {
        // Word shrinks a fraction that shares its line with words.
        match if tall { math.to_omml(decimal) } else { math.slashed().to_omml(decimal) } {
            omml if omml.is_empty() => omml,
            omml => format!("<m:oMath>{omml}</m:oMath>"),
        }
    }

    fn code(&self, code: &str) -> String {
        run(CODE, code)
    }

    fn listing(&self, code: &str) -> String {
        code.lines().map(|line| run("", line)).collect::<Vec<_>>().join("<w:r><w:br/></w:r>")
    }

    fn emphasis(&self, inner: &str) -> String {
        restyled(inner, ITALIC)
    }

    fn strong(&self, inner: &str) -> String {
        restyled(inner, BOLD)
    }

    fn web_link(&self, inner: &str, address: &str) -> String {
        let mut addresses = self.addresses.borrow_mut();
        addresses.push(address.into());
        format!(r#"<w:hyperlink r:id="link-{}">{}</w:hyperlink>"#, addresses.len(), restyled(inner, LINK))
    }

    fn anchor(&self, name: String) -> String {
        let mut bookmarks = self.bookmarks.borrow_mut();
        let next = bookmarks.len() + 1;
        bookmarks.entry(name).or_insert(next).to_string()
    }

    fn cross_link(&self, inner: &str, anchor: &str) -> String {
        format!(r#"<w:hyperlink w:anchor="place_{anchor}">{}</w:hyperlink>"#, restyled(inner, LINK))
    }

    fn footnote(&self, _: &str, number: usize) -> String {
        format!(
            r#"<w:r><w:rPr><w:rStyle w:val="FootnoteReference"/></w:rPr><w:footnoteReference w:id="{number}"/></w:r>"#
        )
    }

    fn string(&self, plain: &str) -> String {
        xml_escaped(plain)
    }

    /// Vector art comes with a PNG, for the programs that show no SVG.
    fn image(&self, placed: &Placed, files: &mut Files) -> Result<String> {
        let (pixels, vector) = match placed.image {
            Image::Drawing(drawing) => {
                svg::check_labels(drawing)?;
                let paths =
                    svg::write(&outlined(drawing, placed.decimal), placed.description, placed.decimal);
                (files.add("png", png::write(drawing, placed.decimal)?), Some(files.add("svg", paths.into())))
            }
            Image::Picture(picture) if picture.kind == PictureKind::Svg => {
                (files.add("png", png::from_svg(&picture.bytes, picture.size)?), None)
            }
            Image::Picture(picture) => (files.add(picture.kind.extension(), picture.bytes.to_vec()), None),
        };
        let size = (placed.size_with_margin() * EMUS_PER_POINT).round();
        let extent = format!(r#"cx="{}" cy="{}""#, size.width, size.height);
        let names = format!(
            r#"id="{}" name="{pixels}" descr="{}""#,
            files.image_number(),
            xml_escaped(placed.description)
        );
        let extension = vector.map_or_else(String::new, |name| {
            format!(
                "<a:extLst><a:ext uri=\"{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}\">\
                 <asvg:svgBlip r:embed=\"{name}\"/></a:ext></a:extLst>"
            )
        });
        Ok(format!(
            "<w:r><w:drawing><wp:inline><wp:extent {extent}/><wp:docPr {names}/><a:graphic>\
             <a:graphicData uri=\"http://schemas.openxmlformats.org/drawingml/2006/picture\"><pic:pic>\
             <pic:nvPicPr><pic:cNvPr {names}/><pic:cNvPicPr/></pic:nvPicPr>\
             <pic:blipFill><a:blip r:embed=\"{pixels}\">{extension}</a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill>\
             <pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext {extent}/></a:xfrm><a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr>\
             </pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        ))
    }
}

const RUN: &str = "<w:r><w:rPr>";

fn run(properties: &str, text: &str) -> String {
    format!(r#"{RUN}{properties}</w:rPr><w:t xml:space="preserve">{}</w:t></w:r>"#, xml_escaped(text))
}

/// Word's runs do not nest, so each run of words within gets the property.
fn restyled(inner: &str, added: &str) -> String {
    let restyle = |(index, piece): (usize, &str)| match piece.split_once("</w:rPr><w:t ") {
        Some((own, rest)) if index > 0 => {
            let kept = PROPERTIES.into_iter().filter(|property| *property == added || own.contains(property));
            format!("{}</w:rPr><w:t {rest}", String::from_iter(kept))
        }
        _ => piece.into(),
    };
    inner.split(RUN).enumerate().map(restyle).collect::<Vec<_>>().join(RUN)
}
