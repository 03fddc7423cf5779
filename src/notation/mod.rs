//! Mathematics as it is printed: one tree, and a small writer for each format.

mod breaking;
mod font;
mod formula;
mod latex;
mod layout;
mod linear;
mod math;
mod mathml;
mod name;
mod omml;
mod parse;
mod plain;
mod spacing;
mod symbols;
mod text;
mod typst;

pub use font::{Font, Glyph};
pub use formula::{Leaves, Operand};
pub use layout::Mark;
pub use math::{Accent, Fence, Math, Space};
pub use parse::{Values, blank_at, parse_latex, value_named};
pub use spacing::digit_groups;
pub use symbols::{SUPERSCRIPTS, latex_symbol};
pub(crate) use text::phrase;
pub use text::{Phrase, Target, Text, printable, xml_escaped};
pub use typst::typst_string;

#[cfg(test)]
mod tests;
