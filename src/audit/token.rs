//! Math reduced to what matters for its arithmetic.

use super::function::Function;
use super::numeral::Numeral;
use super::unit::Unit;

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    /// Its bytes in the text.
    pub start: usize,
    pub end: usize,
    pub join: Join,
}

/// How surely a token carries on from the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Join {
    Sure,
    /// It opens a formula that adjoins the last.
    NewFormula,
    Doubtful,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Number(Numeral),
    Pi,
    Unit(Unit),
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Fraction,
    Root,
    Function(Function),
    Open(Bracket),
    Close(Bracket),
    /// `|`, which both opens and closes.
    Bar,
    /// A full stop.
    Stop,
    /// Upright text or a mark, which may be a remark on a result.
    Word,
    /// A letter, or anything else that has no value here.
    Unknown,
    Equals,
    Approximately,
    /// Ends a statement: a comma, an inequality, "and", ⇒.
    Break,
    /// A wide space.
    Quad,
    /// `&`
    Column,
    /// `\\`
    Row,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    /// Printed braces.
    Curly,
    /// TeX's braces, which are not printed.
    Group,
}

impl Kind {
    pub fn is_equality(self) -> bool {
        matches!(self, Self::Equals | Self::Approximately)
    }

    pub fn is_operator(self) -> bool {
        matches!(self, Self::Plus | Self::Minus | Self::Times | Self::Slash | Self::Caret)
    }

    pub fn numeral(self) -> Option<Numeral> {
        match self {
            Self::Number(numeral) => Some(numeral),
            _ => None,
        }
    }

    /// Whether it is this whole number, written without decimals.
    pub fn is(self, whole: u8) -> bool {
        self.numeral().is_some_and(|numeral| numeral.is_whole() && numeral.value == f64::from(whole))
    }
}
