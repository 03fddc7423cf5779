//! Slips in writing a right result down: its unit, its power of ten, its digits.

use dashu_ratio::RBig;

use crate::algebra::Value;
use crate::check::claim::Claim;
use crate::expr::{Expr, Word};
use crate::number::Decimal;
use crate::quantity::Measure;
use crate::units::LengthUnit::{self, Centimetre, Foot, Inch, Metre, Millimetre};

/// Shorter numbers are a slip away from too many others, and longer ones are past `f64`.
const FIGURES: std::ops::RangeInclusive<usize> = 3..=14;

/// The factors by which a wrong unit or power of ten multiplies a value.
pub fn scales(claim: &Claim, unit: Option<LengthUnit>) -> Vec<(f64, String)> {
    let mut scales = Vec::new();
    if let (Measure::Of(dimension), Some(unit)) = (claim.truth.measure, claim.length_unit().or(unit))
        && !claim.truth.value.has_symbols()
    {
        let written = |unit: LengthUnit| match dimension.length {
            1 => unit.symbol().to_owned(),
            power => format!("{}^{power}", unit.symbol()),
        };
        let is_metric = |unit| !matches!(unit, Inch | Foot);
        let mut others = [Millimetre, Centimetre, Metre, Inch, Foot];
        others.sort_by_key(|&other| is_metric(other) != is_metric(unit));
        scales.extend(others.map(|other| {
            let factor = unit.measured_in(other).to_f64().value().powi(dimension.length);
            (
                factor,
                format!(
                    "The unit is wrong: this is the value in {}, not in {}.",
                    written(other),
                    written(unit)
                ),
            )
        }));
    }
    for power in 1..=12 {
        let times = if power <= 3 { 10u32.pow(power).to_string() } else { format!("10^{power}") };
        let told = |way| {
            format!("The digits are right, but the power of ten is not: this is {times} times too {way}.")
        };
        scales
            .extend([(10f64.powi(power as i32), told("large")), (0.1f64.powi(power as i32), told("small"))]);
    }
    scales
}

/// What one slip of the pen makes of `right`, where the last digit stands at this place. The likeliest
/// come first.
pub fn slips(right: &RBig, place: isize) -> Vec<(f64, String)> {
    let sign = if *right < RBig::ZERO { -1.0 } else { 1.0 };
    let digits_to = |place| -> Vec<u8> {
        let digits = Decimal::at_place(right, place).abs().digits.to_string();
        if FIGURES.contains(&digits.len()) {
            digits.bytes().map(|digit| digit - b'0').collect()
        } else {
            Vec::new()
        }
    };
    let mut slips = Vec::new();
    let mut note = |digits: &[u8], range: std::ops::Range<usize>, with: &[u8], sentence: String| {
        let slipped = [&digits[..range.start], with, &digits[range.end..]].concat();
        let whole = slipped.iter().fold(0.0, |whole, &digit| whole * 10.0 + f64::from(digit));
        slips.push((sign * whole * 10f64.powi(place as i32), sentence));
    };
    let digits = digits_to(place);
    for (at, &[first, second]) in digits.array_windows().enumerate() {
        let sentence = format!("Two digits are swapped: {second}{first} should be {first}{second}.");
        note(&digits, at..at + 2, &[second, first], sentence);
    }
    // A digit more or less changes the size of a number, unless its point or power of ten is kept.
    for digits in [&digits, &digits_to(place + 1)] {
        for (at, &digit) in digits.iter().enumerate() {
            note(digits, at..at, &[digit], format!("A digit is doubled: the {digit} is written twice."));
        }
    }
    for digits in [&digits, &digits_to(place - 1)] {
        for (at, &[before, digit, _]) in digits.array_windows().enumerate() {
            note(digits, at + 1..at + 2, &[], format!("A digit is dropped: the {digit} after the {before}."));
        }
    }
    // A lost carry or borrow leaves a digit out by one.
    for is_neighbour in [true, false] {
        for (at, &digit) in digits.iter().enumerate() {
            let others = (u8::from(at == 0)..10).filter(|other| (other.abs_diff(digit) == 1) == is_neighbour);
            for other in others {
                let sentence = format!(
                    "One digit is mistyped: the {} digit should be {digit}, not {other}.",
                    ordinal(at + 1)
                );
                note(&digits, at..at + 1, &[other], sentence);
            }
        }
    }
    slips
}

fn ordinal(place: usize) -> String {
    let words = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];
    words.get(place - 1).map_or_else(|| format!("{place}th"), |word| (*word).to_owned())
}

/// For an exact form such as `b h^3/365`: the one whole number that a slip has changed.
pub fn misprinted_number(claim: &Claim) -> Option<String> {
    let ratio = &claim.truth.value / &claim.published.value;
    whole_factors(&claim.published.expr, 1).into_iter().find_map(|(printed, power)| {
        let right =
            (Value::from(printed.value()) * ratio.powi(power)).as_whole().filter(|right| *right > 1)?;
        let slip = match (strsim::osa_distance(&printed.to_string(), &right.to_string()), printed.figures()) {
            (1, figures) if figures > right.to_string().len() => "has a digit too many",
            (1, 2..) => "is misprinted",
            _ => return None,
        };
        Some(format!(
            "The {} {printed} {slip}: it should be {right}.",
            if power > 0 { "factor" } else { "divisor" }
        ))
    })
}

/// The numbers that multiply or divide the whole expression, with the power 1 or −1.
fn whole_factors(expr: &Expr<Word>, power: i64) -> Vec<(&Decimal, i64)> {
    match expr {
        Expr::Number(number) if number.exponent == 0 => vec![(number, power)],
        Expr::Negative(inner) => whole_factors(inner, power),
        Expr::Product(factors) => factors.iter().flat_map(|factor| whole_factors(factor, power)).collect(),
        Expr::Quotient(top, bottom) => [whole_factors(bottom, -power), whole_factors(top, power)].concat(),
        _ => Vec::new(),
    }
}
