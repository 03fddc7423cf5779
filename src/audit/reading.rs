//! The choices that a reader makes where notation is ambiguous.

/// A way to read a notation other than the usual one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alternative {
    /// A bare angle is in radians; or in degrees, though it holds π.
    OtherAngleUnit,
    /// An inverse function gives the angle in the other half of the circle.
    OtherQuadrant,
    /// An inverse function counts its angle the other way round: 315° for −45°.
    OtherSense,
    /// `1/2 (6)` is 3.
    ShortSlash,
    /// `2\frac{1}{2}` is a product.
    NoMixedNumbers,
    /// `1,500` is one and a half; or 1500, in a text with decimal commas.
    OtherSeparator,
    /// `\log` is to base e.
    NaturalLog,
    /// `× 106` is a scan of `× 10^6`.
    FallenExponent,
}

impl Alternative {
    pub const ALL: [Self; 8] = [
        Self::OtherAngleUnit,
        Self::OtherQuadrant,
        Self::OtherSense,
        Self::ShortSlash,
        Self::NoMixedNumbers,
        Self::OtherSeparator,
        Self::NaturalLog,
        Self::FallenExponent,
    ];
}

/// How to read an expression.
#[derive(Clone, Copy, Default)]
pub struct Reading<'a> {
    pub alternatives: &'a [Alternative],
    /// The numbers of the step before, in order of size. Any other is a result, and so may be rounded.
    pub given: Option<&'a [f64]>,
}
