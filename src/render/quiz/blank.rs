//! What a student types for one result, and how far it may be out.

use dashu_base::Abs;
use dashu_ratio::RBig;

use crate::notation::{Math, Operand, Text, phrase};
use crate::number::{Decimal, leading_place, power_of_ten};
use crate::solution::{Asked, Page, Unit};

/// The leading places of the numbers that are asked for as they are. Canvas keeps only four decimals.
const UNSCALED: std::ops::Range<isize> = -1..6;

pub struct Blank<'a> {
    pub asked: &'a Asked,
    /// The number is asked for in units of this power of ten.
    power: isize,
    value: RBig,
    margin: RBig,
}

impl<'a> Blank<'a> {
    /// One for each result that is a number.
    pub fn all_of(page: &'a Page) -> Vec<Self> {
        page.marking.results.iter().filter_map(|asked| Self::new(asked, page)).collect()
    }

    fn new(asked: &'a Asked, page: &Page) -> Option<Self> {
        let value = asked.value.as_ref()?;
        let alike = page.marking.results.iter().filter(|other| other.unit == asked.unit);
        let largest = alike.filter_map(|other| other.value.clone()).map(Abs::abs).max()?;
        // A zero borrows the size of the largest result in its unit, so the question does not betray it.
        let size = if value.is_zero() { largest.clone() } else { value.clone().abs() };
        let place = leading_place(&size);
        // Results in one unit share a scale where they can.
        let shared = scale_for(leading_place(&largest));
        let power = if UNSCALED.contains(&(place - shared)) { shared } else { scale_for(place) };
        let [value, size] = [value, &size].map(|number| number * power_of_ten(-power));

        let margin = if size.is_zero() {
            power_of_ten(if asked.unit == Unit::Degrees { -1 } else { -4 })
        } else {
            // A little over half a unit of the last printed digit, so that the printed answer always passes.
            let rounding = RBig::from(51) * power_of_ten(place - power - page.style.digits as isize - 1);
            let tolerance = RBig::simplest_from_f64(page.marking.tolerance).unwrap_or_default();
            rounding.max(tolerance * size)
        };
        let last = (leading_place(&margin) - 2).min(0);
        let [value, margin] = [value, margin].map(|number| Decimal::at_place(&number, last).value());
        Some(Self { asked, power, value, margin })
    }

    /// The value, the margin, and the least and the most that pass, each in plain digits.
    pub fn numbers(&self) -> [String; 4] {
        let Self { value, margin, .. } = self;
        [value.clone(), margin.clone(), value - margin, value + margin].map(|number| {
            Decimal::exactly(&number).expect("both were rounded to a decimal place").to_string()
        })
    }

    /// "Give I in units of 10⁶ mm⁴."
    pub fn request(&self) -> Text {
        let result = self.asked.letter.clone();
        let scale = Operand::power_of_ten(self.power);
        match (&self.asked.unit, self.power) {
            (Unit::None, 0) => phrase!("quiz.give", result = result),
            (Unit::Degrees, 0) => phrase!("quiz.give.in", result = result, unit = phrase!("quiz.degrees")),
            (Unit::Of(unit), 0) => phrase!("quiz.give.in", result = result, unit = unit.clone()),
            (unit, _) => {
                let unit = match unit {
                    Unit::None => scale.into(),
                    Unit::Degrees => Text::Sentences(vec![scale.into(), phrase!("quiz.degrees")]),
                    Unit::Of(unit) => Math::row([scale, Math::THIN, unit.clone()]).into(),
                };
                phrase!("quiz.give.scaled", result = result, unit = unit)
            }
        }
    }
}

/// The power of ten in which to ask for a number with that leading place.
fn scale_for(place: isize) -> isize {
    if UNSCALED.contains(&place) { 0 } else { place.div_euclid(3) * 3 }
}
