//! The two figures of a solution, from the geometry that the calculation used.

use super::member::role;
use super::names::{Names, coordinate, equation};
use super::own::Second;
use super::solver::Solver;
use super::words;
use crate::algebra::Value;
use crate::body::{Part, Weight, reach};
use crate::figure::{self, FoundAxis, NamedAxis, Options, Sketch};
use crate::notation::{Math, Text, phrase};
use crate::problem::{About, Case, Direction, Illustrations, Size, Wanted};
use crate::quantity::{Measure, Term};
use crate::shapes::look::{Form, Mark, Place};
use crate::shapes::{Piece, Properties, place};
use crate::solution::Figure;
use crate::units::{Dimension, LengthUnit};
use crate::working::{Needed, Numerals};

/// What a solution found that its working figure shows.
#[derive(Default)]
pub struct Findings {
    /// Of each piece, in order.
    centroids: Vec<Place>,
    centroid: Option<Place>,
    /// For each coordinate: where it is measured from, its letter and its value.
    coordinates: [Option<(f64, Math, Value)>; 3],
    /// The name of each axis, a point of it and its direction.
    axes: Vec<(Math, Place, Place)>,
}

impl Solver<'_> {
    pub(super) fn findings(&self, needed: &Needed) -> Findings {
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

/// The given figure and the working figure, as far as the author wants them and they have something to show.
pub fn figures(case: &Case, findings: &Findings, wishes: &Illustrations) -> [Option<Figure>; 2] {
    let numerals = Numerals { style: &case.style, unit: case.scope.unit };
    let is_composite = findings.centroids.len() > 1;
    let has_working = !wishes.omit_working && (is_composite || findings.centroid.is_some());
    let (given, working) = with_sketch(case, &findings.centroids, &wishes.options, |sketch| {
        if !has_working {
            return ((!wishes.omit_given).then(|| figure::given(sketch)), None);
        }
        let label = |(from, letter, value): &(f64, Math, Value)| {
            let is_short = !value.has_symbols() || value.written().size() <= 3;
            (
                *from,
                if is_short {
                    equation(letter.clone(), numerals.rounded(value, Measure::LENGTH).math)
                } else {
                    letter.clone()
                },
            )
        };
        let axes = findings.axes.iter().cloned().map(|(name, through, direction)| FoundAxis {
            name,
            through,
            direction,
        });
        let coordinates = findings.coordinates.each_ref().map(|own| own.as_ref().map(label));
        let (given, working) = figure::pair(
            sketch,
            &figure::Findings { centroid: findings.centroid, coordinates, axes: axes.collect() },
        );
        (Some(given).filter(|_| !wishes.omit_given), Some(working))
    });
    let (body, centre) = (words::body(case), words::centre(case));
    let has_numbers = case.body.parts.iter().flat_map(|part| &part.shape.marks).any(|mark| match mark {
        Mark::Span(from, to) => {
            (0..3).map(|axis| &to[axis] - &from[axis]).any(|size| !size.is_zero() && !size.has_symbols())
        }
        Mark::Radius { radius: size, .. } | Mark::Diameter { diameter: size, .. } => !size.has_symbols(),
        Mark::Corner(spot) => spot.iter().any(|own| !own.is_zero() && !own.has_symbols()),
        _ => false,
    });
    let caption = match case.scope.unit.filter(|_| has_numbers && !wishes.options.hide_dimensions) {
        Some(unit) => phrase!("figure.given.in-unit", body = body.clone(), unit = unit.symbol()),
        None => phrase!("figure.given", body = body.clone()),
    };
    let description = wishes.description.clone().map_or_else(|| description(case, &numerals), Text::from);
    let key = match (is_composite, findings.centroid) {
        (true, Some(_)) => "parts-and-centroid",
        (true, None) => "parts",
        (false, _) => "centroid",
    };
    let of_working = |purpose: &str| {
        phrase!(format!("figure.{purpose}.{key}"), body = body.clone(), centre = centre.clone())
    };
    [
        given.map(|drawing| Figure { image: drawing.into(), caption: Some(caption), description }),
        working.map(|drawing| Figure {
            image: drawing.into(),
            caption: Some(of_working("working")),
            description: of_working("working.description"),
        }),
    ]
}

pub fn with_sketch<T>(
    case: &Case,
    centroids: &[Place],
    options: &Options,
    draw: impl FnOnce(&Sketch) -> T,
) -> T {
    let numerals = Numerals { style: &case.style, unit: case.scope.unit };
    let pieces = case.body.pieces().zip(centroids);
    let marks = case
        .body
        .parts
        .iter()
        .flat_map(|part| part.shape.marks.iter().cloned().chain(notes(part, case, &numerals)));
    let in_the_plane = case.axes.iter().filter_map(|axis| {
        Some(NamedAxis { name: Math::label(&axis.name), through: axis.through.clone(), angle: axis.angle()? })
    });
    let upright = case
        .axes
        .iter()
        .filter(|axis| axis.direction == Direction::Along(2))
        .filter_map(|axis| Some((Math::label(&axis.name), axis.through.clone()?)));
    let upright: Vec<_> = upright.collect();
    draw(&Sketch {
        pieces: pieces
            .map(|((_, piece), &centroid)| figure::Piece {
                form: piece.placed_form(),
                removed: piece.removed,
                centroid,
            })
            .collect(),
        region: case.body.region.as_ref(),
        marks: marks.chain(upright.iter().map(|(_, spot)| Mark::Centre(spot.clone()))).collect(),
        axes: in_the_plane.collect(),
        length: &|value| numerals.dimension(value, Measure::LENGTH),
        angle: &|value| numerals.dimension(value, Measure::Angle),
        options: &Options { points: [options.points.clone(), upright].concat(), ..options.clone() },
    })
}

/// What a part has that no dimension shows: its mass or density, or its values from a catalogue.
fn notes(part: &Part, case: &Case, numerals: &Numerals) -> Vec<Mark> {
    let (piece, names) = (&part.shape.pieces[0], Names::of(case));
    let weight = part.weight.iter().map(|weight| match weight {
        Weight::Mass(mass) => numerals.given(mass, Dimension::MASS.into()),
        Weight::Density(density) => {
            // Densities are listed per metre, whatever the unit of the drawing.
            let power = -piece.kind.dimension().length;
            let unit = numerals.unit.map(|unit| {
                if matches!(unit, LengthUnit::Millimetre | LengthUnit::Centimetre) {
                    LengthUnit::Metre
                } else {
                    unit
                }
            });
            let scale = numerals
                .unit
                .zip(unit)
                .filter(|_| !density.has_symbols())
                .map_or(Value::ONE, |(own, other)| own.measured_in(other).into());
            let value = Numerals { unit, ..*numerals }
                .given(&(density * scale.powi(power.into())), Dimension::MASS.times_length(power).into());
            if density.has_symbols() { value } else { equation(names.density.clone(), value) }
        }
    });
    let mut texts: Vec<_> = weight.collect();
    if let (Properties::Formulas(formulas), "tabulated") = (&piece.properties, piece.noun) {
        let [iyy, ixx, _] = &formulas.spread.squares;
        let own = |second: Second| second.own_letter(Math::Letter('I'), None);
        let listed = [
            (names.size(Size::Area), Some(&formulas.size)),
            (own(Second::Moment(0)), ixx.as_ref()),
            (own(Second::Moment(1)), iyy.as_ref()),
            (own(Second::Product), formulas.spread.product.as_ref()),
        ];
        let entry = |(letter, term): (Math, Option<&Term>)| {
            let measure = term?.leaves().next()?.measure;
            Some(equation(letter, numerals.given(&term?.value(), measure)))
        };
        texts.extend(listed.into_iter().filter_map(entry));
    }
    texts.into_iter().map(|text| Mark::Note { at: anchors(piece), text }).collect()
}

/// Places on a piece at which a leader may end.
fn anchors(piece: &Piece) -> Vec<Place> {
    match piece.placed_form() {
        Form::Marker(place) => vec![place],
        Form::Wire(places) => [0.5, 0.3, 0.7].map(|share| along(&places, share)).into(),
        Form::Polyhedron(faces) => faces.iter().map(|face| along(&face[..2], 0.5)).collect(),
        Form::Plate(outline) => {
            let points = [0.5, 0.125, 0.875, 0.375]
                .into_iter()
                .flat_map(|share| outline.edges().iter().take(12).map(move |edge| edge.at(share)));
            points.map(|point| [point.x, point.y, 0.0]).collect()
        }
        Form::Revolved { base, direction: [x, y, z], profile } => {
            let aside = if z.abs() < 0.5 { [y, -x, 0.0] } else { [1.0, 0.0, 0.0] };
            let outline = |side: f64| {
                let at = |&(height, radius): &(f64, f64)| {
                    std::array::from_fn(|axis| {
                        base[axis] + height * [x, y, z][axis] + side * radius * aside[axis]
                    })
                };
                profile.iter().map(at).collect::<Vec<Place>>()
            };
            [0.5, 0.3, 0.7]
                .into_iter()
                .flat_map(|share| [1.0, -1.0].map(|side| along(&outline(side), share)))
                .collect()
        }
    }
}

/// The place at a share of the way along a chain of places.
fn along(places: &[Place], share: f64) -> Place {
    let way = share * (places.len() - 1) as f64;
    let (from, to) = (places[way.floor() as usize], places[way.ceil() as usize]);
    std::array::from_fn(|axis| from[axis] + (to[axis] - from[axis]) * way.fract())
}

/// The parts with their sizes and places, for a reader who cannot see the figure. It gives no result away.
fn description(case: &Case, numerals: &Numerals) -> Text {
    const MOST_DESCRIBED: usize = 12;
    let body = &case.body;
    let described = |(part, piece): (&Part, &Piece)| {
        let range = |axis: usize| {
            let [low, high] =
                crate::body::extent([piece], axis).map(|end| numerals.dimension(&end, Measure::LENGTH));
            match low == high {
                true => equation(coordinate(axis), low).into(),
                false => phrase!("figure.description.range", axis = coordinate(axis), low = low, high = high),
            }
        };
        let axes = (0..3).filter(|&axis| axis < 2 || reach(piece, 2) != [0.0; 2]);
        let name = part.name.as_deref().filter(|_| part.shape.pieces.len() == 1);
        let name = name.map_or_else(
            || role(piece, 1),
            |name| phrase!("figure.description.named", name = name, shape = role(piece, 1)),
        );
        phrase!(
            if piece.removed { "figure.description.removed" } else { "figure.description.added" },
            part = name,
            ranges = Text::Series(axes.map(range).collect())
        )
    };
    let count = body.pieces().count();
    let opening =
        phrase!(super::names::counted("figure.description", count), body = words::body(case), count = count);
    Text::Sentences(
        [opening]
            .into_iter()
            .chain(body.pieces().filter(|_| count <= MOST_DESCRIBED).map(described))
            .collect(),
    )
}
