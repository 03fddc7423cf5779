//! The extreme fibres, and the elastic section moduli.

use super::solver::{Solver, Stage};
use crate::algebra::Value;
use crate::diagnostic::{Error, Result};
use crate::notation::phrase;
use crate::problem::{About, Side, Size, Wanted};
use crate::quantity::{Measure, Quantity, Term};
use crate::units::Dimension;

impl Solver<'_> {
    pub(super) fn fibre(&mut self, side: Side) -> Result<Quantity> {
        self.check_has_outline()?;
        let (axis, is_upper) = side.way();
        let edge = self.case.body.extent(axis)[usize::from(is_upper)].clone();
        self.check_has_closed_form(&edge)?;
        let datum = self.datum[axis].clone();
        let (edge, centroid) = (Term::bare(&datum.to(&edge)), self.centroid_from_datum(axis));
        let formula = if is_upper == datum.is_reversed { centroid - edge } else { edge - centroid };
        let distance = Quantity::worked(self.names.result(&Wanted::Fibre(side)), Measure::LENGTH, formula);
        self.step(Stage::Fibres, phrase!("fibres.heading"), Some(phrase!("fibres.meaning")))
            .work([&distance]);
        Ok(distance)
    }

    pub(super) fn modulus(&mut self, side: Side) -> Result<Quantity> {
        self.check_is_section()?;
        let moment = self.find(&Wanted::Moment(About::Centroidal(1 - side.way().0)))?;
        let formula = moment.term() / &self.find(&Wanted::Fibre(side))?;
        let modulus =
            Quantity::worked(self.names.result(&Wanted::Modulus(side)), Dimension::length(3), formula);
        self.step(Stage::Moduli, phrase!("moduli.heading"), Some(phrase!("moduli.meaning"))).work([&modulus]);
        Ok(modulus)
    }

    pub(super) fn check_is_section(&self) -> Result<()> {
        match Size::of(&self.case.body) {
            Size::Area => Ok(()),
            _ => Err(Error::new("only an area has a section modulus")
                .hint("describe the cross-section, with no `mass` or `density`")),
        }
    }

    pub(super) fn check_has_outline(&self) -> Result<()> {
        self.case.body.part_without_outline().map_or(Ok(()), |part| {
            Err(Error::new(format!("this result needs the outline of {}", part.cited()))
                .also(part.span, "this part has none")
                .hint("add one, as in `outline: {shape: i-section, height: 300, width: 150, web: 7, flange: 11}`"))
        })
    }

    /// A number that was measured on the drawing holds only for the samples of the symbols.
    pub(super) fn check_has_closed_form(&self, value: &Value) -> Result<()> {
        if value.is_exact() || !self.case.scope.has_symbols() {
            return Ok(());
        }
        Err(Error::new("this result has no closed form that the program knows")
            .hint("give numbers in place of the symbols"))
    }
}
