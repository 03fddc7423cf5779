//! What the writers of figures share: the colours, labels as paths, and the printing of lengths.

use std::fmt;

use kurbo::{Affine, Shape, Vec2};

use crate::figure::{Drawing, Fill, Ink, Item, Label, Pen};
use crate::notation::Mark;
use crate::style::DecimalSign;

/// The white card that keeps a figure readable on a dark page reaches this far beyond it.
pub const MARGIN: f64 = 4.0;

/// A colour, and the name by which a template can change it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Colour {
    pub name: &'static str,
    pub hex: &'static str,
}

impl Colour {
    const BLACK: Self = Self { name: "black", hex: "000000" };
    const WHITE: Self = Self { name: "white", hex: "FFFFFF" };
    const ACCENT: Self = Self { name: "accent", hex: "1F4E79" };
    const BODY: Self = Self { name: "material", hex: "DCE8F4" };
    const ELEMENT: Self = Self { name: "element", hex: "A3C0DE" };
}

impl From<Ink> for Colour {
    fn from(ink: Ink) -> Self {
        match ink {
            Ink::Black => Self::BLACK,
            Ink::Accent => Self::ACCENT,
        }
    }
}

impl From<Fill> for Colour {
    fn from(fill: Fill) -> Self {
        match fill {
            Fill::Body => Self::BODY,
            Fill::Element => Self::ELEMENT,
            Fill::Paper => Self::WHITE,
            Fill::Solid(ink) => ink.into(),
        }
    }
}

/// The name by which a template can change a pen.
pub fn pen_name(pen: Pen) -> &'static str {
    match pen {
        Pen::Outline => "outline",
        Pen::Heavy => "heavy",
        Pen::Thin => "thin",
        Pen::Dashed => "dashed",
        Pen::Chain => "chain",
    }
}

/// The centre of a label's box, in ems from the start of its baseline.
pub fn middle_of(label: &Label) -> Vec2 {
    let size = label.math.size();
    Vec2::new(size.width, size.ascent - size.descent) / 2.0
}

/// The same drawing in paths alone.
pub fn outlined(drawing: &Drawing, decimal: DecimalSign) -> Drawing {
    let paths = |item: &Item| {
        let Item::Label(label) = item else { return vec![item.clone()] };
        let place = Affine::translate(-middle_of(label))
            .then_scale(Drawing::FONT_SIZE)
            .then_rotate(label.angle.to_radians())
            .then_translate(label.centre.to_vec2());
        let outline = |mark| match mark {
            Mark::Glyph { glyph, origin, scale } => {
                Affine::scale(scale).then_translate(origin.to_vec2()) * glyph.outline()
            }
            Mark::Rule(rule) => rule.to_path(0.0),
        };
        let marks = label.math.marks(decimal).into_iter();
        marks.map(|mark| Item::Fill(place * outline(mark), Fill::Solid(label.ink))).collect()
    };
    Drawing { size: drawing.size, items: drawing.items.iter().flat_map(paths).collect() }
}

/// A number to two decimals, without trailing zeros or a negative zero.
#[derive(Clone, Copy)]
pub struct Short(pub f64);

impl Short {
    /// Figures hold thousands of numbers, and this is several times faster than formatting them.
    pub fn push_to(self, text: &mut String) {
        fn push_whole(whole: u64, text: &mut String) {
            if whole >= 10 {
                push_whole(whole / 10, text);
            }
            text.push(char::from(b'0' + (whole % 10) as u8));
        }
        let hundredths = (self.0 * 100.0).round() as i64;
        if hundredths < 0 {
            text.push('-');
        }
        let size = hundredths.unsigned_abs();
        push_whole(size / 100, text);
        if !size.is_multiple_of(100) {
            text.push('.');
            push_whole(size / 10 % 10, text);
        }
        if !size.is_multiple_of(10) {
            push_whole(size % 10, text);
        }
    }
}

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.push_to(&mut text);
        f.write_str(&text)
    }
}
