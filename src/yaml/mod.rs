//! YAML as teachers type it. Scalars stay text, so `010` is ten and `No` is a name, and every node
//! knows its place in the file.

mod commas;
mod fields;
mod load;
mod mend;
mod node;
mod syntax;
#[cfg(test)]
mod tests;

pub use fields::Fields;
pub use load::parse;
pub use node::Node;

/// More faults than this in one go would bury the first.
pub const MOST_FAULTS: usize = 20;
