//! The functions on a calculator.

use std::f64::consts::PI;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Trigonometric(Ratio),
    Inverse(Ratio),
    Exp,
    Ln,
    Log,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ratio {
    Sin,
    Cos,
    Tan,
    Cosec,
    Sec,
    Cot,
}

impl Function {
    pub fn named(name: &str) -> Option<Self> {
        let ratio = |name| match name {
            "sin" => Some(Ratio::Sin),
            "cos" => Some(Ratio::Cos),
            "tan" => Some(Ratio::Tan),
            "csc" | "cosec" => Some(Ratio::Cosec),
            "sec" => Some(Ratio::Sec),
            "cot" => Some(Ratio::Cot),
            _ => None,
        };
        match (name, name.strip_prefix("arc")) {
            ("exp", _) => Some(Self::Exp),
            ("ln", _) => Some(Self::Ln),
            ("log", _) => Some(Self::Log),
            (_, Some(name)) => ratio(name).map(Self::Inverse),
            _ => ratio(name).map(Self::Trigonometric),
        }
    }
}

impl Ratio {
    /// Floating point misses the zeros of the sine and cosine, so they are put back.
    pub fn of(self, radians: f64) -> f64 {
        let [sin, cos] = [radians.sin(), radians.cos()].map(|x| if x.abs() < 1e-15 { 0.0 } else { x });
        match self {
            Self::Sin => sin,
            Self::Cos => cos,
            Self::Tan => sin / cos,
            Self::Cosec => 1.0 / sin,
            Self::Sec => 1.0 / cos,
            Self::Cot => cos / sin,
        }
    }

    /// The principal angle with this ratio, or the other in the circle.
    pub fn degrees_for(self, ratio: f64, other: bool) -> f64 {
        let x = if matches!(self, Self::Cosec | Self::Sec | Self::Cot) { ratio.recip() } else { ratio };
        let (principal, second) = match self {
            Self::Sin | Self::Cosec => (x.asin(), PI - x.asin()),
            Self::Cos | Self::Sec => (x.acos(), 2.0 * PI - x.acos()),
            Self::Tan | Self::Cot => (x.atan(), PI + x.atan()),
        };
        if other { second } else { principal }.to_degrees()
    }
}
