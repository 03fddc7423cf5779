//! A figure as SVG. Labels are outlines, so they look the same whatever fonts the viewer has.

use std::cell::RefCell;

use foldhash::HashMap;
use kurbo::{Affine, BezPath, PathEl, Point, Shape};

use super::markup::Placed;
use super::paint::{Colour, MARGIN, Short, middle_of};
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
    let (width, height) = (drawing.size.width + 2.0 * MARGIN, drawing.size.height + 2.0 * MARGIN);
    let svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{}\" height=\"{}\" \
         viewBox=\"0 0 {} {}\" stroke-linejoin=\"round\">\n\
         <title>{}</title>\n\
         <rect width=\"100%\" height=\"100%\" rx=\"3\" fill=\"#FFFFFF\"/>\n",
        Short((width * scale * ZOOM).round()),
        Short((height * scale * ZOOM).round()),
        Short(width),
        Short(height),
        xml_escaped(description),
    );
    let flip = Affine::FLIP_Y.then_translate((MARGIN, drawing.size.height + MARGIN).into());
    let mut canvas = Canvas { svg, prefix, flip, decimal, glyphs: Vec::new() };
    for item in &drawing.items {
        canvas.item(item).put("\n");
    }
    canvas.put("<defs>\n").definitions().put("</defs>\n</svg>\n");
    canvas.svg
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
    svg: String,
    /// What the ids of glyphs begin with.
    prefix: &'a str,
    /// From the drawing's coordinates to SVG's, where y points down.
    flip: Affine,
    decimal: DecimalSign,
    /// Those used so far. A glyph's place here is its id.
    glyphs: Vec<Glyph>,
}

impl Canvas<'_> {
    fn put(&mut self, text: &str) -> &mut Self {
        self.svg += text;
        self
    }

    /// With a space between any two.
    fn numbers(&mut self, numbers: impl IntoIterator<Item = f64>) -> &mut Self {
        for (index, number) in numbers.into_iter().enumerate() {
            if index > 0 {
                self.svg.push(' ');
            }
            Short(number).push_to(&mut self.svg);
        }
        self
    }

    fn id(&mut self, id: usize) -> &mut Self {
        self.put(self.prefix).numbers([id as f64])
    }

    /// What a `d` attribute holds.
    fn data(&mut self, path: &BezPath, map: Affine) -> &mut Self {
        for element in path {
            match map * element {
                PathEl::MoveTo(to) => self.put("M").numbers([to.x, to.y]),
                PathEl::LineTo(to) => self.put("L").numbers([to.x, to.y]),
                PathEl::QuadTo(by, to) => self.put("Q").numbers([by.x, by.y, to.x, to.y]),
                PathEl::CurveTo(a, b, to) => self.put("C").numbers([a.x, a.y, b.x, b.y, to.x, to.y]),
                PathEl::ClosePath => self.put("Z"),
            };
        }
        self
    }

    fn item(&mut self, item: &Item) -> &mut Self {
        let flip = self.flip;
        match item {
            Item::Stroke(path, pen, ink) => {
                self.put("<path d=\"")
                    .data(path, flip)
                    .put("\" fill=\"none\" stroke=\"#")
                    .put(Colour::from(*ink).hex);
                self.put("\" stroke-width=\"").numbers([pen.width()]);
                if !pen.dashes().is_empty() {
                    self.put("\" stroke-dasharray=\"").numbers(pen.dashes().iter().copied());
                }
                self.put("\"/>")
            }
            Item::Fill(path, fill) => {
                self.put("<path d=\"").data(path, flip).put("\" fill=\"#").put(Colour::from(*fill).hex);
                self.put("\" fill-rule=\"evenodd\"/>")
            }
            Item::Label(label) => self.label(label),
        }
    }

    fn label(&mut self, label: &Label) -> &mut Self {
        let Point { x, y } = self.flip * label.centre;
        self.put("<g transform=\"translate(").numbers([x, y]);
        if label.angle != 0.0 {
            self.put(") rotate(").numbers([-label.angle]);
        }
        self.put(") scale(").numbers([Drawing::FONT_SIZE / EM]);
        self.put(")\" fill=\"#").put(Colour::from(label.ink).hex).put("\">");
        let to_label = Affine::FLIP_Y.then_scale(EM) * Affine::translate(-middle_of(label));
        for mark in label.math.marks(self.decimal) {
            self.mark(mark, to_label);
        }
        self.put("</g>")
    }

    fn mark(&mut self, mark: Mark, to_label: Affine) -> &mut Self {
        match mark {
            Mark::Glyph { glyph, origin, scale } => {
                let id = self.glyphs.iter().position(|&known| known == glyph).unwrap_or_else(|| {
                    self.glyphs.push(glyph);
                    self.glyphs.len() - 1
                });
                let Point { x, y } = (to_label * origin).round();
                self.put("<use href=\"#").id(id).put("\" transform=\"translate(").numbers([x, y]);
                if scale != 1.0 {
                    self.put(") scale(").numbers([scale]);
                }
                self.put(")\"/>")
            }
            Mark::Rule(rule) => self.put("<path d=\"").data(&rule.to_path(0.0), to_label).put("\"/>"),
        }
    }

    /// The outline of each glyph that was used.
    fn definitions(&mut self) -> &mut Self {
        thread_local!(static TRACED: RefCell<HashMap<Glyph, String>> = RefCell::default());
        for (id, glyph) in std::mem::take(&mut self.glyphs).into_iter().enumerate() {
            let start = self.put("<path id=\"").id(id).put("\" d=\"").svg.len();
            TRACED.with_borrow_mut(|traced| match traced.get(&glyph) {
                Some(data) => self.svg += data,
                None => {
                    self.data(&glyph.outline(), Affine::FLIP_Y.then_scale(EM));
                    traced.insert(glyph, self.svg[start..].into());
                }
            });
            self.put("\"/>\n");
        }
        self
    }
}
