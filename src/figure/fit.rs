//! The scale of a figure. Labels keep their size, so the room that is left for the body is found by trial.

use kurbo::{Rect, Size};

use super::annotation::Annotation;
use super::axes::Role;
use super::body::Body;
use super::dimension::NARROW;
use super::sheet::Sheet;
use super::view::View;
use crate::geometry::Vector;

/// Two figures stand side by side in this room, or in less if the body is simple.
const HALF_PAGE: Size = Size::new(225.0, 225.0);
const SIMPLE: Size = Size::new(205.0, 170.0);
const FULL_WIDTH: Size = Size::new(460.0, 330.0);
/// Two figures of a body in space stand one above the other, and leave room for the working.
const IN_SPACE: Size = Size::new(340.0, 225.0);
/// What the dimensions and axes of a plain body take. More dimensions need more tiers.
const MARGINS: Size = Size::new(62.0, 54.0);

/// The width of the room is a limit. Its height may be passed by this share, which spares most second trials.
const LEEWAY: f64 = 0.1;

pub struct Fit<const N: usize> {
    pub sheets: [Sheet; N],
    scale: f64,
    span: Size,
    room: Size,
}

impl<const N: usize> Fit<N> {
    /// The largest scale at which each sheet stays within the room.
    pub fn within(room: Size, body: &Body, notes: &Annotation, draw: &impl Fn(&View) -> [Sheet; N]) -> Self {
        let located = notes.axes.iter().filter(|axis| !matches!(axis.role, Role::CentreLine));
        let loose = notes
            .crosses
            .iter()
            .chain(notes.ties.iter().flatten())
            .chain(notes.letters.iter().map(|own| &own.at));
        let span = body.span(located.map(|axis| axis.through).chain(loose.copied()));
        let margins = MARGINS + Size::new(2.0, 2.0) * notes.gauges.len().saturating_sub(6) as f64;
        let per_unit = |size: Size| (size.width / span.width).min(size.height / span.height);
        let first =
            Some(per_unit(room - margins.min(room * 0.32))).filter(|scale| scale.is_finite()).unwrap_or(1.0);
        let attempt = |scale| Self { sheets: draw(&body.view.scaled(scale)), scale, span, room };
        let mut fit = attempt(first);
        for _ in 0..5 {
            let excess = fit.excess();
            let cut = |excess: f64, span: f64| if excess > 0.0 { (excess + 4.0) / span } else { 0.0 };
            let cut =
                cut(excess.width, span.width).max(cut(excess.height - LEEWAY * room.height, span.height));
            // Shrinking the body does not help when the labels alone are too large.
            let scale = (fit.scale - cut).max(0.4 * first);
            if scale == fit.scale {
                break;
            }
            fit = attempt(scale);
        }
        fit
    }

    /// Half the width of the page where that is legible, and otherwise all of it.
    pub fn on_page(body: &Body, notes: &Annotation, draw: &impl Fn(&View) -> [Sheet; N]) -> Self {
        let count = notes.gauges.len() + notes.slants.len() + notes.leaders.len();
        if count <= if body.view.spatial { 8 } else { 15 } {
            let is_simple = body.pieces.len() == 1 && count <= 3;
            let fit = Self::within(if is_simple { SIMPLE } else { HALF_PAGE }, body, notes, draw);
            if fit.is_legible(body, notes) {
                return fit;
            }
        }
        let medium = body.view.spatial.then(|| Self::within(IN_SPACE, body, notes, draw));
        medium
            .filter(|fit| fit.is_legible(body, notes))
            .unwrap_or_else(|| Self::within(FULL_WIDTH, body, notes, draw))
    }

    /// Gives all sheets the same top and bottom, so that the body stands at one height in each.
    pub fn levelled(mut self) -> [Sheet; N] {
        let all = self.bounds();
        for sheet in &mut self.sheets {
            sheet.include(Rect { y0: all.y0, y1: all.y1, ..sheet.bounds() });
        }
        self.sheets
    }

    fn bounds(&self) -> Rect {
        self.sheets.iter().map(Sheet::bounds).reduce(|a, b| a.union(b)).unwrap_or_default()
    }

    fn excess(&self) -> Size {
        let widest = self.sheets.iter().map(|sheet| sheet.bounds().width()).fold(0.0, f64::max);
        Size::new(widest, self.bounds().height()) + Size::new(2.0, 2.0) * Sheet::MARGIN - self.room
    }

    fn is_legible(&self, body: &Body, notes: &Annotation) -> bool {
        let view = body.view.scaled(self.scale);
        let lengths = notes.gauges.iter().map(|gauge| {
            let [a, b] = gauge.ends.each_ref().map(|end| view.point(Vector::ZERO.with(gauge.axis, end.at)));
            a.distance(b)
        });
        let size = self.span * self.scale;
        self.excess().width <= 0.0
            && self.sheets.iter().all(|sheet| sheet.crowded == 0)
            && lengths.filter(|&length| length < NARROW).count() <= 5
            && (body.pieces.len() == 1
                || size.width * size.height > 450.0 * body.pieces.len() as f64
                || size.min_side() < 1.0)
    }
}
