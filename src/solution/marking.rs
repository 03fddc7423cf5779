//! The answers as numbers, for a quiz that marks itself.

use dashu_ratio::RBig;

use crate::notation::Math;

#[derive(Clone, Debug, Default)]
pub struct Marking {
    /// In the order asked. A theorem or a table of shapes asks for nothing.
    pub results: Vec<Asked>,
    /// The share of a result by which a student's answer may miss it.
    pub tolerance: f64,
    /// The file of the problem. Pages from one file are variants of each other.
    pub origin: String,
}

/// One result that a student is asked for.
#[derive(Clone, Debug)]
pub struct Asked {
    pub letter: Math,
    /// Unrounded, in the unit that is printed. None for a result in symbols.
    pub value: Option<RBig>,
    pub unit: Unit,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Unit {
    None,
    Degrees,
    Of(Math),
}
