//! What a solution found that its working figure shows.

use crate::algebra::Value;
use crate::figure::{self, FoundAxis};
use crate::notation::Math;
use crate::problem::{About, Wanted};
use crate::quantity::Measure;
use crate::shapes::look::Place;
use crate::shapes::place;
use crate::solve::names::equation;
use crate::solve::own::Second;
use crate::solve::solver::Solver;
use crate::working::{Needed, Numerals};

/// A coordinate in symbols with more parts than this is shown by its letter alone.
const LONGEST: usize = 8;

#[derive(Default)]
pub struct Findings {
    /// Of each piece, in order.
    pub(super) centroids: Vec<Place>,
    pub(super) centroid: Option<Place>,
    /// For each coordinate: where it is measured from, its letter and its value.
    coordinates: [Option<(f64, Math, Value)>; 3],
    /// The name of each axis, a point of it and its direction.
    axes: Vec<(Math, Place, Place)>,
    principal_angle: Option<(f64, Math)>,
}

impl Findings {
    pub(super) fn lettered(&self, numerals: &Numerals) -> figure::Findings {
        let label = |(from, letter, value): &(f64, Math, Value)| {
            let is_short = !value.has_symbols() || value.written().size() <= LONGEST;
            let stated = || equation(letter.clone(), numerals.rounded(value, Measure::LENGTH).math);
            (*from, if is_short { stated() } else { letter.clone() })
        };
        let axis = |(name, through, direction)| FoundAxis { name, through, direction };
        figure::Findings {
            centroid: self.centroid,
            coordinates: self.coordinates.each_ref().map(|own| own.as_ref().map(label)),
            axes: self.axes.iter().cloned().map(axis).collect(),
            principal_angle: self.principal_angle.clone(),
        }
    }
}

impl Solver<'_> {
    pub(in crate::solve) fn findings(&self, needed: &Needed) -> Findings {
        let centre = place(&self.symmetry.centre);
        let mut findings = Findings { centroids: self.centroids.to_vec(), ..Findings::default() };
        for (axis, located) in self.located(needed) {
            findings.centroid = Some(centre);
            let measured = &located.measured;
            findings.coordinates[axis] = (!measured.value.is_zero())
                .then(|| (self.datum[axis].offset.to_f64(), measured.letter(), measured.value.clone()));
        }
        let unit = |axis: usize| std::array::from_fn(|own| f64::from(own == axis));
        for axis in 0..3 {
            let is_used = self.known(&Second::Moment(axis).centroidal()).is_some()
                || axis < 2 && self.known(&Wanted::Product).is_some();
            findings.centroid = findings.centroid.or(is_used.then_some(centre));
            if is_used && (axis < 2 || self.case.body.is_spatial()) {
                findings.axes.push((self.names.axis(&About::Centroidal(axis)), centre, unit(axis)));
            }
        }
        let angle = self
            .principal
            .as_ref()
            .filter(|own| own.are_distinct)
            .map(|own| own.angle.value.to_f64().sin_cos());
        if let Some((sin, cos)) = angle.filter(|(sin, cos)| (sin * cos).abs() > 1e-12) {
            findings.principal_angle = Some((sin.atan2(cos), Math::Letter('θ').subscript(Math::Letter('p'))));
            let letter = |about| self.names.result(&Wanted::Moment(about));
            findings.axes.extend([
                (letter(About::Major), centre, [cos, sin, 0.0]),
                (letter(About::Minor), centre, [-sin, cos, 0.0]),
            ]);
        }
        for &(along, level) in &self.equal_area_axes {
            let mut through = centre;
            through[1 - along] = level;
            let is_drawn = |(_, own, direction): &(Math, Place, Place)| {
                *direction == unit(along) && (own[1 - along] - level).abs() <= 1e-9 * level.abs()
            };
            if !findings.axes.iter().any(is_drawn) {
                findings.axes.push((Math::letters(["pp", "qq"][along]), through, unit(along)));
            }
        }
        findings.centroid = findings.centroid.filter(|centre| centre.iter().all(|own| own.is_finite()));
        findings.axes.retain(|_| findings.centroid.is_some());
        findings
    }
}
