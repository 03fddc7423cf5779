//! Worked solutions for centroid and moment-of-inertia problems.

mod algebra;

mod audit;

mod diagnostic;

mod expr;

mod figure;

mod geometry;

mod markdown;

mod notation;

mod number;

mod pdf;

mod project;

mod render;

mod shapes;

mod solution;

mod source;

mod spelling;

mod style;

mod units;

mod wording;

mod yaml;

pub use diagnostic::{Error, Result};
