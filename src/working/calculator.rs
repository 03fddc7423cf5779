//! The student's calculator: it knows only the numbers on the page.

use dashu_ratio::RBig;
use foldhash::HashMap;

use super::Needed;
use crate::algebra::Value;
use crate::expr::Expr;
use crate::number::{Decimal, leading_place};
use crate::quantity::{Measure, Quantity, Term};

/// A value that is known only numerically is given to so many figures.
const NUMERICAL_FIGURES: usize = 10;
/// An exact decimal may have this many figures more than the working, and still be written in full.
const SPARE_FIGURES: isize = 2;
/// The most ink that an exact form may take where a decimal would also do.
const TIDY: usize = 40;

/// A number as it stands on the page.
#[derive(Clone, Debug)]
pub struct Shown {
    pub value: Value,
    /// None for an exact form. An angle is in degrees here.
    pub decimal: Option<Decimal>,
}

/// When a quantity is printed in its exact form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Carry {
    IfTidy,
    Always,
}

pub struct Precision {
    pub figures: usize,
    /// Numbers below this power of ten keep all their whole digits, lest zeros pass for figures.
    pub whole_below: isize,
    pub carried: HashMap<usize, Carry>,
}

/// What is printed for each quantity.
pub struct Calculator(HashMap<usize, Shown>);

impl Calculator {
    pub fn new(needed: &Needed, precision: &Precision) -> Self {
        let mut calculator =
            Self(HashMap::with_capacity_and_hasher(needed.quantities.len(), Default::default()));
        for quantity in &needed.quantities {
            let shown = match &quantity.formula {
                None => Shown::in_full(&quantity.value, quantity.measure),
                Some(Expr::Leaf(same))
                    if calculator.is_final(same)
                        && (same.measure == Measure::Angle) == (quantity.measure == Measure::Angle) =>
                {
                    calculator.of(same)
                }
                Some(formula) => {
                    let shown = precision
                        .show(quantity, formula.evaluate(&mut |operand| calculator.of(operand).value));
                    calculator.with_significant_zeros(shown, formula, precision.figures)
                }
            };
            calculator.0.insert(quantity.identity(), shown);
        }
        calculator
    }

    /// A sum of rounded numbers runs to their last place, even if it ends in zeros: 12.826 + 70.734 is 83.560.
    fn with_significant_zeros(&self, mut shown: Shown, formula: &Term, figures: usize) -> Shown {
        let is_signed_leaf =
            |term: &Term| term.nodes().all(|node| matches!(node, Expr::Leaf(_) | Expr::Negative(_)));
        if let (Expr::Sum(terms), Some(decimal)) = (formula, &mut shown.decimal)
            && terms.iter().all(is_signed_leaf)
            && !decimal.digits.is_zero()
        {
            let rounded = formula
                .leaves()
                .map(|own| (own, self.of(own)))
                .filter(|(own, shown)| own.value != shown.value);
            let place = rounded
                .filter_map(|(_, shown)| Some(shown.decimal?.exponent))
                .max()
                .unwrap_or(decimal.exponent);
            let finest = leading_place(&decimal.value()) + 1 - figures as isize;
            *decimal = Decimal::at_place(&decimal.value(), place.max(finest).min(decimal.exponent));
        }
        shown
    }

    /// Whether a quantity that only renames this one is printed with the same figures.
    fn is_final(&self, quantity: &Quantity) -> bool {
        self.of(quantity).decimal.is_some() && (quantity.formula.is_some() || quantity.value.is_exact())
    }

    pub fn of(&self, quantity: &Quantity) -> Shown {
        self.0
            .get(&quantity.identity())
            .cloned()
            .unwrap_or_else(|| Shown::in_full(&quantity.value, quantity.measure))
    }
}

impl Precision {
    fn show(&self, quantity: &Quantity, computed: Value) -> Shown {
        let measure = quantity.measure;
        let carry = self.carried.get(&quantity.identity());
        let exact = || Shown::in_full(&computed, measure);
        if computed.has_symbols() || computed.undefined().is_some() || carry == Some(&Carry::Always) {
            return exact();
        }
        let is_exact = computed.is_exact() && computed == quantity.value;
        if carry.is_some() && is_exact && computed.written().size() <= TIDY {
            return exact();
        }
        let number = in_print(&computed, measure);
        let (ratio, ends) = (number.to_rational(), number.as_rational().and_then(Decimal::exactly));
        let whole = Some(leading_place(&ratio))
            .filter(|&place| place < self.whole_below)
            .map_or(0, |place| place + 1);
        let figures = whole.max(self.figures as isize);
        let room = figures + if is_exact { SPARE_FIGURES } else { 0 };
        let decimal = ends.filter(|decimal| decimal.figures() as isize <= room);
        Shown::decimal(decimal.unwrap_or_else(|| Decimal::significant(&ratio, figures as usize)), measure)
    }
}

impl Shown {
    /// Not rounded, unless the value is known only numerically.
    pub fn in_full(value: &Value, measure: Measure) -> Self {
        let number = in_print(value, measure);
        match number.as_rational().and_then(Decimal::exactly) {
            Some(decimal) => Self { value: value.clone(), decimal: Some(decimal) },
            None if value.is_exact() || value.has_symbols() || value.undefined().is_some() => {
                Self { value: value.clone(), decimal: None }
            }
            None => Self::rounded(value, measure, NUMERICAL_FIGURES),
        }
    }

    /// Rounded with halves away from zero. A shorter exact value stays as it is.
    pub fn rounded(value: &Value, measure: Measure, figures: usize) -> Self {
        let number = in_print(value, measure);
        let short =
            number.as_rational().and_then(Decimal::exactly).filter(|decimal| decimal.figures() <= figures);
        Self::decimal(short.unwrap_or_else(|| Decimal::significant(&number.to_rational(), figures)), measure)
    }

    fn decimal(decimal: Decimal, measure: Measure) -> Self {
        let number = Value::from(decimal.value());
        Self {
            value: if measure == Measure::Angle { number * Value::degree() } else { number },
            decimal: Some(decimal),
        }
    }
}

/// The number that is printed for a value: an angle is in degrees.
fn in_print(value: &Value, measure: Measure) -> Value {
    if measure == Measure::Angle { value / Value::degree() } else { value.clone() }
}

/// Whether a decimal has no more figures than the working can hold.
pub fn is_short(ratio: &RBig, figures: usize) -> bool {
    Decimal::exactly(ratio)
        .is_some_and(|decimal| decimal.figures() as isize <= figures as isize + SPARE_FIGURES)
}
