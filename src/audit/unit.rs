//! The units of mechanics, each as a multiple of metres, kilograms and seconds.

use std::f64::consts::PI;

use crate::units::{self, LengthUnit};

/// Powers of length, mass and time.
type Dimension = [i8; 3];

const NUMBER: Dimension = [0, 0, 0];
const LENGTH: Dimension = [1, 0, 0];
const MASS: Dimension = [0, 1, 0];
const TIME: Dimension = [0, 0, 1];
const FORCE: Dimension = [1, 1, -2];
const STRESS: Dimension = [-1, 1, -2];
const WORK: Dimension = [2, 1, -2];
const POWER: Dimension = [2, 1, -3];

const POUND: f64 = 0.453_592_37;
const INCH: f64 = 0.0254;

/// The lengths in which a text may work.
pub const LENGTHS: [(&str, f64); 6] =
    [("mm", 1e-3), ("cm", 1e-2), ("m", 1.0), ("km", 1e3), ("in", INCH), ("ft", 0.3048)];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub size: f64,
    pub dimension: Dimension,
}

impl Unit {
    pub const RADIAN: Self = Self { size: 1.0, dimension: NUMBER };
    pub const DEGREE: Self = Self { size: PI / 180.0, dimension: NUMBER };
    pub const PERCENT: Self = Self { size: 0.01, dimension: NUMBER };
    pub const ONE: Self = Self::RADIAN;

    /// A symbol that is taken for a unit even in italics.
    pub fn from_symbol(symbol: &str) -> Option<Self> {
        let (size, dimension) = match symbol {
            "kg" => (1.0, MASS),
            "N" => (1.0, FORCE),
            "kN" | "KN" => (1e3, FORCE),
            "MN" => (1e6, FORCE),
            "Nmm" => (1e-3, WORK),
            "Nm" => (1.0, WORK),
            "kNm" | "kJ" => (1e3, WORK),
            "Pa" => (1.0, STRESS),
            "kPa" => (1e3, STRESS),
            "MPa" => (1e6, STRESS),
            "GPa" => (1e9, STRESS),
            "kW" => (1e3, POWER),
            "rad" => (1.0, NUMBER),
            // A pound may be a mass or a force. Its multiples keep to the same choice.
            "lb" => (POUND, MASS),
            "kip" | "kips" => (1e3 * POUND, MASS),
            "psi" => (POUND / (INCH * INCH), [-2, 1, 0]),
            "ksi" => (1e3 * POUND / (INCH * INCH), [-2, 1, 0]),
            _ => (LENGTHS.iter().find(|(length, _)| *length == symbol)?.1, LENGTH),
        };
        Some(Self { size, dimension })
    }

    /// A symbol or a name in upright text.
    pub fn from_word(word: &str) -> Option<Self> {
        let (size, dimension) = match word {
            "J" => (1.0, WORK),
            "W" => (1.0, POWER),
            "s" | "second" | "seconds" => (1.0, TIME),
            "min" | "minute" | "minutes" => (60.0, TIME),
            "h" | "hr" | "hour" | "hours" => (3600.0, TIME),
            "L" | "litre" | "litres" | "liter" | "liters" => (1e-3, [3, 0, 0]),
            "percent" => return Some(Self::PERCENT),
            // The names of `units` take any letter case, but G, M and T are not g, m and t.
            "G" | "M" | "T" | "Mm" => return None,
            _ => return Self::from_symbol(word).or_else(|| units::Unit::parse(word).map(Self::from)),
        };
        Some(Self { size, dimension })
    }

    pub fn is_number(self) -> bool {
        self.dimension == NUMBER
    }

    /// The power, if it is a power of length alone.
    pub fn power_of_length(self) -> Option<i32> {
        matches!(self.dimension, [_, 0, 0]).then_some(self.dimension[0].into())
    }

    pub fn times(self, other: Self) -> Option<Self> {
        let [length, mass, time] = [0, 1, 2].map(|i| self.dimension[i].checked_add(other.dimension[i]));
        Some(Self { size: self.size * other.size, dimension: [length?, mass?, time?] })
    }

    /// A power, unless it leaves a fraction of a dimension.
    pub fn power(self, exponent: f64) -> Option<Self> {
        let powers = self.dimension.map(|power| f64::from(power) * exponent);
        let whole = powers.iter().all(|power| (power - power.round()).abs() < 1e-9 && power.abs() < 100.0);
        whole.then(|| Self { size: self.size.powf(exponent), dimension: powers.map(|p| p.round() as i8) })
    }
}

impl From<units::Unit> for Unit {
    fn from(unit: units::Unit) -> Self {
        let (size, dimension) = match unit {
            units::Unit::Length(length) => (length.measured_in(LengthUnit::Metre), LENGTH),
            units::Unit::Mass(mass) => (mass.kilograms(), MASS),
            units::Unit::Degree => return Self::DEGREE,
            units::Unit::Radian => return Self::RADIAN,
        };
        Self { size: size.to_f64().value(), dimension }
    }
}

/// Whether a word changes the meaning of the number before it.
pub fn is_multiplier(word: &str) -> bool {
    const WORDS: [&str; 17] = [
        "dozen",
        "hundred",
        "thousand",
        "lakh",
        "crore",
        "million",
        "billion",
        "trillion",
        "percent",
        "time",
        "squared",
        "cubed",
        "factorial",
        "remainder",
        "mod",
        "modulo",
        "base",
    ];
    let singular = word.strip_suffix('s').unwrap_or(word);
    WORDS.iter().any(|multiplier| singular.eq_ignore_ascii_case(multiplier))
}
