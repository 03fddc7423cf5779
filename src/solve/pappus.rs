//! The theorems of Pappus and Guldinus.

use kurbo::{Affine, Point};

use super::names::XYZ;
use super::solver::{Solver, Stage};
use crate::algebra::Value;
use crate::diagnostic::{Error, Result};
use crate::notation::phrase;
use crate::problem::{About, Axis, Direction, Size, Wanted};
use crate::quantity::{Measure, Quantity, Term};
use crate::shapes::look::Form;
use crate::shapes::place;

impl Solver<'_> {
    /// The volume that an area sweeps, or the surface that a wire sweeps.
    pub(super) fn swept(&mut self, wanted: &Wanted, about: &About, by: Size) -> Result<Quantity> {
        let (what, sweeper, hint) = match by {
            Size::Area => {
                ("volume", "an area", "describe the section with shapes such as `rectangle`, with no mass")
            }
            _ => ("surface", "a wire", "describe the outline with `line` and `arc` parts, with no mass"),
        };
        if Size::of(&self.case.body) != by || self.case.body.is_spatial() {
            return Err(Error::new(format!("a {what} of revolution is swept by {sweeper} in the xy plane"))
                .hint(hint));
        }
        self.check_has_outline()?;
        let axis = match about {
            About::Named(name) => self.axis(name)?.clone(),
            &About::Coordinate(along) | &About::Centroidal(along) => Axis {
                name: XYZ[along].into(),
                through: Some([Value::ZERO; 3]),
                direction: Direction::Along(along),
            },
            About::Major | About::Minor => {
                return Err(Error::new("a body is not turned about a principal axis"));
            }
        };
        let is_on_the_left = self.side_of(&axis)?;
        let signed = self.distance_from(&axis);
        let formula = signed.formula.clone().unwrap_or(0.into());
        let distance = Quantity::worked(
            signed.letter(),
            Measure::LENGTH,
            if is_on_the_left { formula } else { -formula },
        );
        let total = self.total();
        let swept = Quantity::worked(
            self.names.result(wanted),
            self.members[0].dimension(1),
            2 * Term::Pi * &distance * &total,
        );
        let meaning = phrase!(format!("pappus.{what}"), distance = self.names.distance.clone());
        self.step(Stage::Pappus, phrase!("pappus.heading"), Some(meaning)).work([&distance]).work([&swept]);
        Ok(swept)
    }

    /// Whether the body lies to the left of the axis, as one looks along it. It must lie on one side.
    fn side_of(&self, axis: &Axis) -> Result<bool> {
        let body = &self.case.body;
        let (Some(angle), true) =
            (axis.angle(), axis.through.as_ref().is_none_or(|through| through[2].is_zero()))
        else {
            return Err(Error::new("the axis of revolution must lie in the xy plane")
                .hint("name one such as `{y: 0}`"));
        };
        let [x, y, _] = place(axis.through.as_ref().unwrap_or(&self.symmetry.centre));
        let level = Affine::rotate(-angle.to_f64()) * Affine::translate((-x, -y));
        let outlines = body
            .region
            .iter()
            .flat_map(|region| region.boundary())
            .map(|outline| outline.transformed(level).bounds());
        let wires = body.pieces().filter(|(_, piece)| !piece.removed).flat_map(|(_, piece)| {
            match piece.placed_form() {
                Form::Wire(places) => places,
                _ => Vec::new(),
            }
        });
        let points = wires
            .map(|[x, y, _]| level * Point::new(x, y))
            .map(|point| kurbo::Rect::from_points(point, point));
        let bounds = outlines.chain(points).reduce(|a, b| a.union(b)).unwrap_or_default();
        let slack = 1e-9 * bounds.size().max_side();
        if bounds.y0 < -slack && bounds.y1 > slack {
            let message =
                format!("the body crosses the axis `{}`, so it would sweep some places twice", axis.name);
            return Err(Error::new(message).hint("describe only what lies on one side of the axis"));
        }
        Ok(bounds.y0 >= -slack)
    }
}
