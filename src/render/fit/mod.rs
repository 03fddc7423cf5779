//! Fits equations and tables between the margins. It knows widths, and no format.

mod columns;
mod grid;

pub use columns::{Need, share_out};
pub use grid::{Aligned, Grid};
