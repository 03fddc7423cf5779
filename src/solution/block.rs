//! What a step is made of.

use kurbo::Size;

use super::Picture;
use crate::figure::Drawing;
use crate::notation::{Math, Text};

#[derive(Clone, Debug)]
pub enum Block {
    Paragraph(Text),
    /// Displayed equations, in groups. The chains of a group belong together, such as the area and
    /// centroid of one part, and share a line where they fit.
    Equations(Vec<Vec<Chain>>),
    Table(Table),
    /// Side by side where they fit.
    Figures(Vec<Figure>),
    /// From the author's Markdown. A numbered list has its first number.
    List {
        start: Option<u64>,
        items: Vec<Vec<Block>>,
    },
    Quote(Vec<Block>),
    /// Lines that are printed as they were typed.
    Code(String),
}

/// `A = b h = 8 × 12 = 96 cm²`. The author's own displayed formula is a chain without links.
#[derive(Clone, Debug, PartialEq)]
pub struct Chain {
    pub first: Math,
    pub links: Vec<(Relation, Math)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    About,
}

impl Chain {
    pub fn new(first: Math) -> Self {
        Self { first, links: Vec::new() }
    }

    /// Goes on with `= side`, unless that would repeat the side before.
    pub fn equals(self, side: Math) -> Self {
        self.link(Relation::Equal, side)
    }

    pub fn link(mut self, relation: Relation, side: Math) -> Self {
        if !self.last().looks_like(&side) {
            self.links.push((relation, side));
        }
        self
    }

    pub fn last(&self) -> &Math {
        self.links.last().map_or(&self.first, |(_, side)| side)
    }

    /// The whole chain on one line.
    pub fn to_math(&self) -> Math {
        let links = self.links.iter().flat_map(|(relation, side)| [relation.sign(), side.clone()]);
        Math::row(std::iter::once(self.first.clone()).chain(links))
    }
}

impl Relation {
    pub fn sign(self) -> Math {
        Math::Sign(match self {
            Self::Equal => '=',
            Self::About => '≈',
        })
    }
}

/// The first column names the rows, and is repeated when a wide table is split.
#[derive(Clone, Debug)]
pub struct Table {
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<Cell>>,
    pub sums: Option<Vec<Cell>>,
}

#[derive(Clone, Debug)]
pub struct Column {
    pub head: Text,
    /// With the column's power of ten, if it has one: 10⁶ mm⁴. Printed in brackets.
    pub unit: Option<Math>,
}

#[derive(Clone, Debug)]
pub enum Cell {
    Empty,
    /// Flush left, and wrapped where it is long.
    Text(Text),
    /// Such as `-12.50`. The numbers of a column are aligned on the decimal sign.
    Number(String),
    /// A fraction, a value in symbols, a formula.
    Math(Math),
    /// Formulas, one under the other.
    Formulas(Vec<Math>),
    /// A thumbnail.
    Figure(Figure),
}

#[derive(Clone, Debug)]
pub struct Figure {
    pub image: Image,
    pub caption: Option<Text>,
    /// What the figure shows, for a reader who cannot see it.
    pub description: Text,
}

#[derive(Clone, Debug)]
pub enum Image {
    Drawing(Drawing),
    Picture(Picture),
}

impl Image {
    /// In points.
    pub fn size(&self) -> Size {
        match self {
            Self::Drawing(drawing) => drawing.size,
            Self::Picture(picture) => picture.size,
        }
    }
}

impl From<Drawing> for Image {
    fn from(drawing: Drawing) -> Self {
        Self::Drawing(drawing)
    }
}
