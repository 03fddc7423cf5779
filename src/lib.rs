//! Worked solutions for centroid and moment-of-inertia problems.
//!
//! A [`Problem`] is read from YAML. Its [`Solution`] gives the results, and the documents.
//!
//! ```
//! use steiner::{Format, Problem};
//!
//! let yaml = "
//! unit: mm
//! parts: [{shape: rectangle, width: 20, height: 50}]
//! find: [Ixx]
//! ";
//! let solution = Problem::parse("beam.yaml", yaml)?.solve()?;
//! assert_eq!(solution.answers()[0].exact.as_deref(), Some("625000/3"));
//!
//! let files = solution.render(Format::Markdown, "beam")?;
//! assert_eq!(files[0].path, "beam.md");
//! # Ok::<(), steiner::Error>(())
//! ```
//!
//! An [`Error`] prints as the command reports it, with the place and a hint.
//!
//! ```
//! let problem = steiner::Problem::parse("disc.yaml", "parts: [{shape: circel, radius: 5}]")?;
//! let message = problem.solve().err().unwrap().to_string();
//! assert!(message.contains("disc.yaml:1") && message.contains("did you mean `circle`?"));
//! # Ok::<(), steiner::Error>(())
//! ```

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod algebra;
mod api;
mod audit;
mod body;
mod book;
mod check;
mod cli;
mod diagnostic;
mod disk;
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
mod schema;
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
