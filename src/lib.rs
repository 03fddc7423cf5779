//! Worked solutions for centroid and moment-of-inertia problems.

mod algebra;
mod api;
mod audit;
mod body;
mod book;
mod check;
mod cli;
mod diagnostic;
mod expr;
mod figure;
mod geometry;
mod markdown;
mod notation;
mod number;
mod pdf;
mod problem;
mod project;
mod quantity;
mod render;
mod scope;
mod shapes;
mod solution;
mod solve;
mod source;
mod spelling;
mod style;
mod units;
mod variants;
mod wording;
mod working;
mod yaml;

pub use api::{Answer, Problem, Solution};
pub use cli::run;
pub use diagnostic::{Error, Result};
pub use render::{Format, OutputFile};
