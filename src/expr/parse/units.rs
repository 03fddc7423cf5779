//! The units that follow a value.

use super::{Parser, Tree, product, unit};
use crate::diagnostic::Result;
use crate::expr::Expr;
use crate::expr::lex::{Kind, two_readings};
use crate::units::{LengthUnit, Unit};

const INCH: Unit = Unit::Length(LengthUnit::Inch);

impl Parser<'_> {
    /// The inches that follow the feet in `5' 6"`.
    pub(super) fn inches(&mut self, start: usize) -> Result<Option<Tree>> {
        let hyphen =
            self.peek() == Some(&Kind::Minus) && self.is_tight(self.at) && self.is_tight(self.at + 1);
        let first = self.at + usize::from(hyphen);
        let is_fraction = self.kind(first + 1) == Some(&Kind::Over);
        let last = first + if is_fraction { 3 } else { 1 };
        if !matches!(self.kind(first), Some(Kind::Number(_) | Kind::Fraction { .. }))
            || self.kind(last) != Some(&Kind::Unit(INCH))
        {
            return Ok(None);
        }
        if hyphen {
            let (feet, inches) = (self.typed(start, self.at), self.typed(first, last + 1));
            return Err(two_readings(
                self.typed(start, last + 1),
                &format!("{feet} {inches}"),
                &format!("{feet} - {inches}"),
            ));
        }
        let mut value = self.atom()?;
        if self.eat(&Kind::Over) {
            value = Expr::Quotient(value.into(), self.atom()?.into());
        }
        self.eat(&Kind::Unit(INCH));
        Ok(Some(Expr::Product(vec![value, unit(INCH)])))
    }

    /// `mm^4`, `kg/m^3`, `kg·m²`, `lb-ft^2`.
    pub(super) fn units(&mut self) -> Result<Option<Tree>> {
        let (mut above, mut below) = (Vec::new(), Vec::new());
        loop {
            let joined =
                !above.is_empty() && matches!(self.peek(), Some(Kind::Times | Kind::Over | Kind::Minus));
            let Some(&Kind::Unit(next)) = self.kind(self.at + usize::from(joined)) else { break };
            let divides = self.peek() == Some(&Kind::Over) || !below.is_empty();
            self.at += 1 + usize::from(joined);
            let factor = self.raised(unit(next))?;
            if divides { below.push(factor) } else { above.push(factor) }
        }
        Ok(match (above.is_empty(), below.is_empty()) {
            (true, _) => None,
            (false, true) => Some(product(above)),
            (false, false) => Some(Expr::Quotient(product(above).into(), product(below).into())),
        })
    }
}
