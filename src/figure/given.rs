//! The given figure, and its small form for a table of shapes.

use kurbo::Size;

use super::annotation::{Annotation, Letter};
use super::body::Body;
use super::fit::Fit;
use super::sheet::Sheet;
use super::sketch::Sketch;
use super::view::View;
use super::{Drawing, Ink, Pen, plan};
use crate::geometry::Vector;
use crate::notation::Math;
use crate::shapes::look::Place;

const THUMBNAIL: Size = Size::new(130.0, 100.0);

/// The finished body with its axes and dimensions: enough to solve the problem, and no more.
pub struct Given {
    pub drawing: Drawing,
    /// Whether it falls short of that, because so many dimensions would be noise.
    pub is_abridged: bool,
}

pub fn given(sketch: &Sketch) -> Given {
    let body = Body::new(sketch);
    let notes = plan::given(sketch, &body);
    let [sheet] = Fit::on_page(&body, &notes, &|view| [draw(&body, &notes, view)]).sheets;
    Given { drawing: sheet.finish(), is_abridged: notes.is_abridged }
}

/// The entries of the author's `hide` that match no dimension.
pub fn idle_hides(sketch: &Sketch) -> Vec<usize> {
    let hidden = plan::given(sketch, &Body::new(sketch)).hidden;
    (0..sketch.options.hide.len()).filter(|index| !hidden.contains(index)).collect()
}

/// A shape with its dimensions, its centroid, and the lines that construct the centroid.
pub fn thumbnail(sketch: &Sketch, centroid: Place, construction: &[[Place; 2]]) -> Drawing {
    let body = Body::new(sketch);
    let mut notes = plan::given(sketch, &body);
    notes.letters = vec![Letter {
        towards: (1.0, 0.6).into(),
        ..Letter::below_left(Math::Letter('G'), Vector(centroid), Ink::Accent)
    }];
    let draw = |view: &View| {
        let mut sheet = body.tinted(view);
        for [from, to] in construction.iter().map(|ends| ends.map(|end| view.point(Vector(end)))) {
            sheet.line(from, to, Pen::Thin, Ink::Black);
        }
        body.draw_edges(&mut sheet, view);
        sheet.dot(view.point(Vector(centroid)), 1.7, Ink::Accent);
        notes.draw(&mut sheet, &body, view);
        [sheet]
    };
    let [sheet] = Fit::within(THUMBNAIL, &body, &notes, &draw).sheets;
    sheet.finish()
}

pub(super) fn draw(body: &Body, notes: &Annotation, view: &View) -> Sheet {
    let mut sheet = body.tinted(view);
    body.draw_edges(&mut sheet, view);
    notes.draw(&mut sheet, body, view);
    sheet
}
