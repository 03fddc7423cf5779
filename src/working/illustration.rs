//! A figure within a step. It is drawn only when a page needs it.

use super::Numerals;
use crate::figure::{self, Drawing, Mohr, Options, Sketch};
use crate::geometry::{Layer, combine};
use crate::notation::Text;
use crate::quantity::Measure;
use crate::shapes::Piece;
use crate::shapes::look::{ElementLook, Form, Place};
use crate::solution::Figure;

pub enum Illustration {
    /// A piece in its own axes, with an element of integration.
    Element {
        piece: Box<Piece>,
        look: Box<ElementLook>,
        description: Text,
    },
    Mohr {
        circle: Box<Mohr>,
        description: Text,
    },
}

impl Illustration {
    pub(super) fn draw(&self, numerals: &Numerals) -> Figure {
        let (drawing, description) = match self {
            Self::Element { piece, look, description } => (element(piece, look, numerals), description),
            Self::Mohr { circle, description } => (figure::mohr(circle), description),
        };
        Figure { image: drawing.into(), caption: None, description: description.clone() }
    }
}

fn element(piece: &Piece, look: &ElementLook, numerals: &Numerals) -> Drawing {
    let region = match &piece.form {
        Form::Plate(outline) => combine(&[Layer { outline: outline.clone(), removed: false }]).ok(),
        _ => None,
    };
    let centroid: Place = [0, 1, 2].map(|axis| piece.form.reach(axis)).map(|[low, high]| low.midpoint(high));
    let sketch = Sketch {
        pieces: vec![figure::Piece { form: piece.form.clone(), removed: false, centroid }],
        region: region.as_ref(),
        marks: piece.marks.clone(),
        axes: Vec::new(),
        coordinates: look.coordinates.clone(),
        is_uniform: true,
        length: &|value| numerals.dimension(value, Measure::LENGTH),
        angle: &|value| numerals.dimension(value, Measure::Angle),
        options: &Options::default(),
    };
    figure::element(&sketch, look)
}
