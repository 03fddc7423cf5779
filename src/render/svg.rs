//! A figure as SVG. Labels are outlines, so they look the same whatever fonts the viewer has.

use std::cell::RefCell;
use std::collections::HashMap;

use kurbo::{Affine, Point, Shape};

use super::markup::Placed;
use super::paint::{Colour, MARGIN, Short, middle_of, path_data};
use crate::diagnostic::{Error, Result};
use crate::figure::{Drawing, Item, Label};
use crate::notation::{Glyph, Mark, xml_escaped};
use crate::spelling::cite;
use crate::style::DecimalSign;

/// Pixels to the point. It makes the labels as large as the text of a web page.
pub const ZOOM: f64 = 1.6;
/// Glyphs are stored at this size, where their coordinates are whole numbers.
const EM: f64 = 1000.0;

/// A self-contained SVG file, with `description` as its alternative text.
pub fn write(drawing: &Drawing, description: &str, decimal: DecimalSign) -> String {
    element(drawing, description, decimal, 1.0, "g")
}

/// An element for a web page. All its drawings share one set of ids, so each has a `number`.
pub fn inline(drawing: &Drawing, placed: &Placed, number: usize) -> String {
    element(drawing, placed.description, placed.decimal, placed.scale, &format!("g{number}-"))
}

fn element(drawing: &Drawing, description: &str, decimal: DecimalSign, scale: f64, prefix: &str) -> String {
    let mut canvas = Canvas {
        prefix,
        flip: Affine::FLIP_Y.then_translate((MARGIN, drawing.size.height + MARGIN).into()),
        decimal,
        glyphs: Vec::new(),
    };
    let items: String = drawing.items.iter().map(|item| canvas.item(item) + "\n").collect();
    let glyphs = canvas.glyphs.iter().enumerate().map(|(id, glyph)| {
        thread_local!(static TRACED: RefCell<HashMap<Glyph, String>> = RefCell::default());
        let trace = || path_data(&(Affine::FLIP_Y.then_scale(EM) * glyph.outline()));
        TRACED.with_borrow_mut(|traced| {
            format!("<path id=\"{prefix}{id}\" d=\"{}\"/>\n", traced.entry(*glyph).or_insert_with(trace))
        })
    });
    let (width, height) = (drawing.size.width + 2.0 * MARGIN, drawing.size.height + 2.0 * MARGIN);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{:.0}\" height=\"{:.0}\" \
         viewBox=\"0 0 {} {}\" stroke-linejoin=\"round\">\n\
         <title>{}</title>\n\
         <rect width=\"100%\" height=\"100%\" rx=\"3\" fill=\"#FFFFFF\"/>\n\
         {items}<defs>\n{}</defs>\n</svg>\n",
        width * scale * ZOOM,
        height * scale * ZOOM,
        Short(width),
        Short(height),
        xml_escaped(description),
        glyphs.collect::<String>(),
    )
}

/// Refuses a drawing in which a label would show an empty box.
pub fn check_labels(drawing: &Drawing) -> Result<()> {
    let is_box = |mark: &Mark| matches!(mark, Mark::Glyph { glyph, .. } if glyph.is_missing());
    for item in &drawing.items {
        if let Item::Label(Label { math, .. }) = item
            && math.marks(DecimalSign::Point).iter().any(is_box)
        {
            let label = cite(&math.to_plain(DecimalSign::Point));
            return Err(Error::new(format!(
                "the fonts of the figures lack a character of the label {label}"
            ))
            .hint("name axes and points in Latin, Greek or Cyrillic letters"));
        }
    }
    Ok(())
}

struct Canvas<'a> {
    /// What the ids of glyphs begin with.
    prefix: &'a str,
    /// From the drawing's coordinates to SVG's, where y points down.
    flip: Affine,
    decimal: DecimalSign,
    /// Those used so far. A glyph's place here is its id.
    glyphs: Vec<Glyph>,
}

impl Canvas<'_> {
    fn item(&mut self, item: &Item) -> String {
        match item {
            Item::Stroke(path, pen, ink) => {
                let dashes: Vec<_> = pen.dashes().iter().map(f64::to_string).collect();
                let dashes = if dashes.is_empty() {
                    String::new()
                } else {
                    format!(" stroke-dasharray=\"{}\"", dashes.join(" "))
                };
                let (data, colour, width) =
                    (path_data(&(self.flip * path)), Colour::from(*ink).hex, pen.width());
                format!(
                    "<path d=\"{data}\" fill=\"none\" stroke=\"#{colour}\" stroke-width=\"{width}\"{dashes}/>"
                )
            }
            Item::Fill(path, fill) => {
                let (data, colour) = (path_data(&(self.flip * path)), Colour::from(*fill).hex);
                format!("<path d=\"{data}\" fill=\"#{colour}\" fill-rule=\"evenodd\"/>")
            }
            Item::Label(label) => self.label(label),
        }
    }

    fn label(&mut self, label: &Label) -> String {
        let to_label = Affine::FLIP_Y.then_scale(EM) * Affine::translate(-middle_of(label));
        let marks: String =
            label.math.marks(self.decimal).into_iter().map(|mark| self.mark(mark, to_label)).collect();
        let Point { x, y } = self.flip * label.centre;
        let turn =
            if label.angle == 0.0 { String::new() } else { format!(" rotate({})", Short(-label.angle)) };
        format!(
            "<g transform=\"translate({} {}){turn} scale({})\" fill=\"#{}\">{marks}</g>",
            Short(x),
            Short(y),
            Drawing::FONT_SIZE / EM,
            Colour::from(label.ink).hex,
        )
    }

    fn mark(&mut self, mark: Mark, to_label: Affine) -> String {
        match mark {
            Mark::Glyph { glyph, origin, scale } => {
                let id = self.glyphs.iter().position(|&known| known == glyph).unwrap_or_else(|| {
                    self.glyphs.push(glyph);
                    self.glyphs.len() - 1
                });
                let Point { x, y } = (to_label * origin).round();
                let shrink = if scale == 1.0 { String::new() } else { format!(" scale({scale})") };
                let (prefix, x, y) = (self.prefix, Short(x), Short(y));
                format!("<use href=\"#{prefix}{id}\" transform=\"translate({x} {y}){shrink}\"/>")
            }
            Mark::Rule(rule) => format!("<path d=\"{}\"/>", path_data(&(to_label * rule.to_path(0.0)))),
        }
    }
}
