//! Mathematics as it is printed: one tree, and a small writer for each format.

mod font;
mod layout;
mod math;
mod spacing;
mod text;

pub use font::Glyph;
pub use layout::{Extent, Mark};
pub use math::{Accent, Fence, Math, Space};
pub(crate) use text::phrase;
pub use text::{Phrase, Text};
