//! A finished figure: paths and labels, at the size at which they are printed.

use kurbo::{BezPath, Point, Size};

use crate::notation::Math;

/// Lengths are in points, from the lower left corner, with y up. Later items cover earlier ones.
#[derive(Clone, Debug, Default)]
pub struct Drawing {
    pub size: Size,
    pub items: Vec<Item>,
}

impl Drawing {
    /// The size of labels, which is that of the text on the page.
    pub const FONT_SIZE: f64 = 10.0;
}

#[derive(Clone, Debug)]
pub enum Item {
    Stroke(BezPath, Pen, Ink),
    /// Filled by the even-odd rule.
    Fill(BezPath, Fill),
    Label(Label),
}

/// The kinds of line in a technical drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pen {
    Outline,
    /// A wire, or a curve that matters most.
    Heavy,
    /// Dimensions, leaders and coordinate axes.
    Thin,
    /// Joints between parts, removed parts, hidden edges.
    Dashed,
    /// Dash and dot: centre lines and axes of inertia.
    Chain,
}

impl Pen {
    pub fn width(self) -> f64 {
        match self {
            Self::Heavy => 1.6,
            Self::Outline => 0.9,
            Self::Dashed | Self::Chain => 0.5,
            Self::Thin => 0.4,
        }
    }

    /// Lengths drawn and skipped in turn; none for a full line.
    pub fn dashes(self) -> &'static [f64] {
        match self {
            Self::Dashed => &[3.0, 2.0],
            Self::Chain => &[7.0, 2.0, 1.0, 2.0],
            Self::Outline | Self::Heavy | Self::Thin => &[],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Black,
    /// What the solution finds: G and the axes through it.
    Accent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    /// The material of the body.
    Body,
    /// A darker tint, for an element of integration or a shaded face.
    Element,
    Paper,
    /// Arrowheads and dots.
    Solid(Ink),
}

/// Mathematics set in text style at [`Drawing::FONT_SIZE`].
#[derive(Clone, Debug)]
pub struct Label {
    pub math: Math,
    /// The centre of the box that the label fills.
    pub centre: Point,
    /// Degrees counter-clockwise, about the centre.
    pub angle: f64,
    pub ink: Ink,
}
