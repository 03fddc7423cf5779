//! What the writers of figures share: the colours, and the printing of lengths.

use std::fmt;

use kurbo::{BezPath, PathEl};

use crate::figure::{Fill, Ink, Pen};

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

/// A number to two decimals, without trailing zeros or a negative zero.
pub struct Short(pub f64);

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", (self.0 * 100.0).round() / 100.0 + 0.0)
    }
}

/// The path as the `d` attribute of SVG.
pub fn path_data(path: &BezPath) -> String {
    let command = |letter: char, points: &[kurbo::Point]| {
        let pairs: Vec<_> =
            points.iter().map(|point| format!("{} {}", Short(point.x), Short(point.y))).collect();
        format!("{letter}{}", pairs.join(" "))
    };
    path.iter()
        .map(|element| match element {
            PathEl::MoveTo(to) => command('M', &[to]),
            PathEl::LineTo(to) => command('L', &[to]),
            PathEl::QuadTo(control, to) => command('Q', &[control, to]),
            PathEl::CurveTo(first, second, to) => command('C', &[first, second, to]),
            PathEl::ClosePath => command('Z', &[]),
        })
        .collect()
}
