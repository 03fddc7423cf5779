//! Plane shapes.

mod circle;
mod ellipse;
mod fillet;
pub(super) mod polygon;
mod quadrilateral;
mod region;
mod rolled;
mod sector;
mod tabulated;
mod triangle;

use super::{Entry, Frame};

pub const FAMILIES: &[&[Entry]] = &[
    quadrilateral::ENTRIES,
    triangle::ENTRIES,
    polygon::ENTRIES,
    circle::ENTRIES,
    ellipse::ENTRIES,
    sector::ENTRIES,
    fillet::ENTRIES,
    region::ENTRIES,
    rolled::ENTRIES,
    tabulated::ENTRIES,
];

/// Where the arc of a half bulges. The shape is drawn facing up.
const SIDES: &[(&[&str], Frame)] = &[
    (&["up", "top", "upwards"], Frame::SAME),
    (&["left"], Frame::quarter_turns(1)),
    (&["down", "bottom", "downwards"], Frame::quarter_turns(2)),
    (&["right"], Frame::quarter_turns(3)),
];

const UP_RIGHT: Frame = Frame::SAME;
const UP_LEFT: Frame = Frame::quarter_turns(1);
const DOWN_LEFT: Frame = Frame::quarter_turns(2);
const DOWN_RIGHT: Frame = Frame::quarter_turns(3);

/// Where a quarter lies from its square corner. The shape is drawn facing up and right.
const QUADRANTS: &[(&[&str], Frame)] = &[
    (&["up-right", "right-up", "top-right", "upper-right"], UP_RIGHT),
    (&["up-left", "left-up", "top-left", "upper-left"], UP_LEFT),
    (&["down-left", "left-down", "bottom-left", "lower-left"], DOWN_LEFT),
    (&["down-right", "right-down", "bottom-right", "lower-right"], DOWN_RIGHT),
];
