//! Units of length, mass and angle.

use dashu_ratio::RBig;

use crate::spelling::fold;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LengthUnit {
    Millimetre,
    Centimetre,
    Metre,
    Inch,
    Foot,
}

impl LengthUnit {
    /// The unit with this symbol or name, in any letter case and spelling.
    pub fn parse(word: &str) -> Option<Self> {
        Some(match fold(word).trim_end_matches('.') {
            "mm" | "millimeter" | "millimeters" => Self::Millimetre,
            "cm" | "centimeter" | "centimeters" => Self::Centimetre,
            "m" | "meter" | "meters" => Self::Metre,
            "in" | "inch" | "inches" | "\"" | "″" => Self::Inch,
            "ft" | "foot" | "feet" | "'" | "′" => Self::Foot,
            _ => return None,
        })
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Millimetre => "mm",
            Self::Centimetre => "cm",
            Self::Metre => "m",
            Self::Inch => "in",
            Self::Foot => "ft",
        }
    }

    /// How many of `other` make one of this unit.
    pub fn measured_in(self, other: Self) -> RBig {
        RBig::from(self.microns()) / RBig::from(other.microns())
    }

    fn microns(self) -> u32 {
        match self {
            Self::Millimetre => 1_000,
            Self::Centimetre => 10_000,
            Self::Metre => 1_000_000,
            Self::Inch => 25_400,
            Self::Foot => 304_800,
        }
    }
}

/// A unit that may stand in an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Length(LengthUnit),
    Mass(MassUnit),
    Degree,
    Radian,
}

impl Unit {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Length(unit) => unit.symbol(),
            Self::Mass(unit) => unit.symbol(),
            Self::Degree => "deg",
            Self::Radian => "rad",
        }
    }

    /// The unit with this symbol or name, in any letter case and spelling.
    pub fn parse(word: &str) -> Option<Self> {
        Some(match fold(word).as_str() {
            "g" | "gram" | "grams" => Self::Mass(MassUnit::Gram),
            "kg" | "kgs" | "kilogram" | "kilograms" => Self::Mass(MassUnit::Kilogram),
            "t" | "tonne" | "tonnes" => Self::Mass(MassUnit::Tonne),
            "lb" | "lbs" | "lbm" | "pound" | "pounds" => Self::Mass(MassUnit::Pound),
            "slug" | "slugs" => Self::Mass(MassUnit::Slug),
            "deg" | "degree" | "degrees" => Self::Degree,
            "rad" | "radian" | "radians" => Self::Radian,
            _ => Self::Length(LengthUnit::parse(word)?),
        })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum MassUnit {
    Gram,
    #[default]
    Kilogram,
    Tonne,
    Pound,
    Slug,
}

impl MassUnit {
    pub fn symbol(self) -> &'static str {
        ["g", "kg", "t", "lb", "slug"][self as usize]
    }

    pub fn kilograms(self) -> RBig {
        let (numerator, denominator): (i64, i64) = match self {
            Self::Gram => (1, 1000),
            Self::Kilogram => (1, 1),
            Self::Tonne => (1000, 1),
            Self::Pound => (45_359_237, 100_000_000),
            // A pound times standard gravity, over one foot per second squared.
            Self::Slug => (45_359_237 * 980_665, 100_000_000 * 30_480),
        };
        RBig::from(numerator) / RBig::from(denominator)
    }
}

/// The powers of length and of mass in a quantity. An angle has neither.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Dimension {
    pub length: i32,
    pub mass: i32,
}

impl Dimension {
    pub const NONE: Self = Self::length(0);
    pub const LENGTH: Self = Self::length(1);
    pub const MASS: Self = Self { length: 0, mass: 1 };

    pub const fn length(power: i32) -> Self {
        Self { length: power, mass: 0 }
    }

    /// This dimension times a power of length: a moment has two more than its area or mass.
    pub const fn times_length(self, power: i32) -> Self {
        Self { length: self.length + power, mass: self.mass }
    }
}
