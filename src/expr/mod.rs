//! Expressions: what an author types, and the formulas of the catalogue.

mod tree;

pub use tree::{Expr, Function};
