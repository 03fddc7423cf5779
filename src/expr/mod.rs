//! Expressions: what an author types, and the formulas of the catalogue.

mod build;
mod display;
mod lex;
pub mod numeral;
mod parse;
#[cfg(test)]
mod tests;
mod tree;
mod words;

pub use parse::{Context, Word, parse};
pub use tree::{Expr, Function};
