//! The expression tree. It keeps the shape in which a formula was written.

use crate::number::Decimal;

/// An expression whose leaves are of type `L`: names and units as typed, or the quantities of a
/// solution.
#[derive(Clone, Debug, PartialEq)]
pub enum Expr<L> {
    /// Never negative.
    Number(Decimal),
    Pi,
    Leaf(L),
    Negative(Box<Self>),
    /// A term that is subtracted is a `Negative`.
    Sum(Vec<Self>),
    Product(Vec<Self>),
    Quotient(Box<Self>, Box<Self>),
    Power(Box<Self>, Box<Self>),
    Call(Function, Box<Self>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Function {
    Sqrt,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Exp,
    Ln,
}

impl Function {
    pub const ALL: [Self; 9] = [
        Self::Sqrt,
        Self::Sin,
        Self::Cos,
        Self::Tan,
        Self::Asin,
        Self::Acos,
        Self::Atan,
        Self::Exp,
        Self::Ln,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Sqrt => "sqrt",
            Self::Sin => "sin",
            Self::Cos => "cos",
            Self::Tan => "tan",
            Self::Asin => "asin",
            Self::Acos => "acos",
            Self::Atan => "atan",
            Self::Exp => "exp",
            Self::Ln => "ln",
        }
    }
}
