//! Figures, drawn from the geometry that the calculation uses.
//!
//! A [`Sketch`] becomes a [`Drawing`] in three steps. `body` projects the parts onto the page. `plan` chooses
//! what to say of them, which does not depend on the scale. `annotation` then says it on a `sheet`, where each
//! label takes the best place that is still free, and `fit` repeats that until the figure has the right size.

mod annotation;
mod arcs;
mod axes;
mod body;
mod callout;
mod contour;
mod cover;
mod dimension;
mod drawing;
mod element;
mod fit;
mod footprint;
mod gauges;
mod given;
mod lathe;
mod leader;
mod lettering;
mod mohr;
mod notes;
mod plan;
mod shadow;
mod sheet;
mod sketch;
mod solid;
mod stations;
mod survey;
#[cfg(test)]
mod tests;
mod theorem;
mod tiers;
mod view;
mod working;

pub use drawing::{Drawing, Fill, Ink, Item, Label, Pen};
pub use element::element;
pub use given::{Given, given, idle_hides, thumbnail};
pub use mohr::{Mohr, mohr};
pub use notes::point;
pub use sketch::{Extra, Findings, FoundAxis, Hidden, NamedAxis, Options, Piece, Sketch};
pub use theorem::{parallel_axis, parallel_axis_polar, perpendicular_axis};
pub use working::pair;
