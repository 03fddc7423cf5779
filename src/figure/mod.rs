//! Figures, drawn from the geometry that the calculation uses.

mod drawing;

pub use drawing::{Drawing, Fill, Ink, Item, Label, Pen};
