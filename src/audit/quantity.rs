//! A size with its unit.

use super::estimate::Estimate;
use super::unit::Unit;

#[derive(Clone, Copy, Debug)]
pub struct Quantity {
    pub size: Estimate,
    pub unit: Option<Unit>,
}

impl From<Estimate> for Quantity {
    fn from(size: Estimate) -> Self {
        Self { size, unit: None }
    }
}

impl Quantity {
    pub fn times(self, other: Self) -> Option<Self> {
        let unit = match (self.unit, other.unit) {
            (Some(a), Some(b)) => Some(a.times(b)?),
            (a, b) => a.or(b),
        };
        Some(Self { size: self.size * other.size, unit })
    }

    pub fn over(self, other: Self) -> Option<Self> {
        let unit = self.times(other.power(-1.0)?)?.unit;
        Some(Self { size: self.size / other.size, unit })
    }

    pub fn power(self, exponent: f64) -> Option<Self> {
        let unit = match self.unit {
            Some(unit) => Some(unit.power(exponent)?),
            None => None,
        };
        Some(Self { size: self.size.map(|x| x.powf(exponent)), unit })
    }
}
