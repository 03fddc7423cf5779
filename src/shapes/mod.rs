//! The catalogue of shapes.

pub mod look;
