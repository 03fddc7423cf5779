//! From a solution to the files that an author prints.

mod paint;
pub mod svg;
