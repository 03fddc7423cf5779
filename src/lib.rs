//! Worked solutions for centroid and moment-of-inertia problems.

mod algebra;

mod diagnostic;

mod expr;

mod figure;

mod geometry;

mod markdown;

mod notation;

mod number;

mod project;

mod render;

mod shapes;

mod solution;

mod source;

mod spelling;

mod style;

mod units;

mod yaml;

pub use diagnostic::{Error, Result};
