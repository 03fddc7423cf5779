//! Exact values: ratios of polynomials over symbols, π, surds and the like.
//!
//! Numbers are the case with no symbols, so one solver serves both.

mod atom;
mod factor;
mod fraction;
mod gcd;
mod integrate;
mod monomial;
mod poly;
mod power;
mod real;
mod relation;
mod settle;
#[cfg(test)]
mod tests;
mod trig;
mod value;
mod written;

pub use value::{Undefined, Value};
