//! How many figures the working needs, and where it carries exact forms, to end on the exact answers.

use dashu_base::UnsignedAbs;
use foldhash::{HashMap, HashSet};

use super::calculator::{Calculator, Carry, Precision, Shown, is_short};
use super::{Needed, Numerals, Working};
use crate::quantity::Quantity;
use crate::style::Numbers;

/// Figures beyond those of the answers: those tried first, and those tried when exact forms fail too.
const GUARDS: [usize; 4] = [1, 2, 3, 4];
const LAST_RESORTS: [usize; 3] = [6, 9, 14];

/// The calculator, and whether its working ends on every answer.
pub fn settle(working: &Working, numerals: &Numerals) -> (Calculator, bool) {
    let ends = || working.answers.iter().chain(&working.checks);
    let printed = Needed::by(working.steps.iter().flat_map(super::Step::quantities).chain(ends()));
    // With fewer than three figures, the zero of 390 × 10⁶ would pass for one.
    let digits = numerals.style.digits.max(2);
    let mut carried = simple_fractions(&printed, digits + 1);
    if numerals.style.numbers == Numbers::Exact {
        carry(&mut carried, &printed, Carry::IfTidy);
    }
    let symbolic = printed.quantities.iter().filter(|quantity| quantity.value.has_symbols());
    carry(&mut carried, &Needed::by(symbolic), Carry::Always);

    let mut precision = Precision { figures: digits, whole_below: numerals.plain_below(), carried };
    let attempt = |precision: &mut Precision, guards: &[usize]| {
        let mut missed = Vec::new();
        for guard in guards {
            precision.figures = digits + guard;
            let calculator = Calculator::new(&printed, precision);
            missed = ends().filter(|end| !ends_on(&calculator, end, numerals)).collect();
            if missed.is_empty() {
                return Ok(calculator);
            }
        }
        Err(missed)
    };
    let missed = match attempt(&mut precision, &GUARDS) {
        Ok(calculator) => return (calculator, true),
        Err(missed) => missed,
    };
    let in_decimals = precision.carried.clone();
    carry(&mut precision.carried, &Needed::by(missed), Carry::IfTidy);
    let found = attempt(&mut precision, &GUARDS).or_else(|_| {
        precision.carried = in_decimals;
        attempt(&mut precision, &LAST_RESORTS)
    });
    precision.figures = digits + GUARDS[3];
    found.map_or_else(|_| (Calculator::new(&printed, &precision), false), |calculator| (calculator, true))
}

fn ends_on(calculator: &Calculator, end: &Quantity, numerals: &Numerals) -> bool {
    let (shown, digits) = (calculator.of(end).value, numerals.digits_for(&end.value));
    let rounded =
        |value| Shown::rounded(&numerals.in_answer_unit(value, end.measure), end.measure, digits).value;
    shown.undefined().is_none()
        && (shown == end.value || end.value.has_symbols() || rounded(&shown) == rounded(&end.value))
}

fn carry(carried: &mut HashMap<usize, Carry>, quantities: &Needed, how: Carry) {
    carried.extend(quantities.quantities.iter().map(|quantity| (quantity.identity(), how)));
}

/// The simple fractions that make a later line exact: 24 × 8/3 is 64, not 64.001.
fn simple_fractions(printed: &Needed, figures: usize) -> HashMap<usize, Carry> {
    let is_decimal =
        |quantity: &Quantity| quantity.value.as_rational().is_some_and(|ratio| is_short(ratio, figures));
    let is_simple = |quantity: &Quantity| {
        let ratio = quantity.value.as_rational();
        ratio.is_some_and(|ratio| {
            *ratio.denominator() <= 12u8.into() && ratio.numerator().unsigned_abs() < 10_000u16.into()
        })
    };
    let mut can_be_exact = HashSet::default();
    for quantity in &printed.quantities {
        let from_exact = quantity.operands().all(|operand| can_be_exact.contains(&operand.identity()));
        if quantity.formula.is_none() || from_exact && (is_decimal(quantity) || is_simple(quantity)) {
            can_be_exact.insert(quantity.identity());
        }
    }
    let exact_lines = printed
        .quantities
        .iter()
        .filter(|quantity| is_decimal(quantity) && can_be_exact.contains(&quantity.identity()));
    let fractions = Needed::by(exact_lines).quantities.into_iter().filter(|quantity| !is_decimal(quantity));
    fractions.map(|quantity| (quantity.identity(), Carry::IfTidy)).collect()
}
