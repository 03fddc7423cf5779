//! Mathematics as it is printed: one tree, and a small writer for each format.

mod math;
mod text;

pub use math::{Accent, Fence, Math, Space};
pub(crate) use text::phrase;
pub use text::{Phrase, Text};
