//! A problem as the draughtsman needs it.

use crate::algebra::Value;
use crate::body::{Part, Weight};
use crate::figure::{self, NamedAxis, Options, Sketch};
use crate::notation::Math;
use crate::number::Decimal;
use crate::problem::{Case, Size};
use crate::quantity::{Measure, Term};
use crate::shapes::look::{Form, Mark, Place};
use crate::shapes::{Piece, Properties};
use crate::solve::names::{Names, coordinate, equation};
use crate::solve::own::Second;
use crate::units::{Dimension, LengthUnit};
use crate::working::Numerals;

/// `centroids` are those of the pieces, in order.
pub fn with_sketch<T>(
    case: &Case,
    centroids: &[Place],
    options: &Options,
    draw: impl FnOnce(&Sketch) -> T,
) -> T {
    let numerals = Numerals::of(case);
    let parts = &case.body.parts;
    let is_uniform = parts
        .iter()
        .all(|part| part.weight == parts[0].weight && !matches!(part.weight, Some(Weight::Mass(_))));
    // One density is stated once, and a hole has that of what it is cut from.
    let first = parts.iter().position(|part| !part.shape.pieces[0].removed);
    let marks = parts.iter().enumerate().flat_map(|(index, part)| {
        let weight = part.weight.as_ref().filter(|weight| match weight {
            Weight::Mass(_) => true,
            Weight::Density(_) => !part.shape.pieces[0].removed && (!is_uniform || Some(index) == first),
        });
        part.shape.marks.iter().cloned().chain(note(part, weight, case, &numerals))
    });
    let piece = |((_, piece), &centroid): ((_, &Piece), _)| figure::Piece {
        form: piece.placed_form(),
        removed: piece.removed,
        centroid,
    };
    let axes = case.axes.iter().map(|axis| NamedAxis {
        name: Math::label(&axis.name),
        through: axis.through.clone(),
        angle: axis.angle(),
    });
    draw(&Sketch {
        pieces: case.body.pieces().zip(centroids).map(piece).collect(),
        region: case.body.region.as_ref(),
        marks: marks.collect(),
        axes: axes.collect(),
        coordinates: [0, 1, 2].map(coordinate),
        is_uniform,
        length: &|value| numerals.dimension(value, Measure::LENGTH),
        angle: &|value| numerals.dimension(value, Measure::Angle),
        options,
    })
}

/// What a part has that no dimension shows: its mass or density, or its values from a catalogue.
fn note(part: &Part, weight: Option<&Weight>, case: &Case, numerals: &Numerals) -> Option<Mark> {
    let piece = &part.shape.pieces[0];
    if weight.is_none() && !piece.is_tabulated() {
        return None;
    }
    let names = Names::of(case);
    let weight = weight.into_iter().map(|weight| match weight {
        Weight::Mass(mass) => numerals.given(mass, Dimension::MASS.into()),
        Weight::Density(density) => {
            let value = density_as_listed(density, -piece.kind.dimension().length, numerals);
            if density.has_symbols() { value } else { equation(names.density.clone(), value) }
        }
    });
    let mut lines: Vec<_> = weight.collect();
    if let Properties::Formulas(formulas) = &piece.properties
        && piece.is_tabulated()
    {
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
        lines.extend(listed.into_iter().filter_map(entry));
    }
    Some(Mark::Note { at: anchors(piece), lines })
}

/// Densities are listed per metre whatever the unit of the drawing, and per foot as well as per inch.
fn density_as_listed(density: &Value, power: i32, numerals: &Numerals) -> Math {
    let is_decimal = density.as_rational().and_then(Decimal::exactly).is_some();
    let unit = numerals.unit.map(|unit| match unit {
        LengthUnit::Millimetre | LengthUnit::Centimetre => LengthUnit::Metre,
        LengthUnit::Inch if !is_decimal => LengthUnit::Foot,
        _ => unit,
    });
    let units = numerals.unit.zip(unit).filter(|_| !density.has_symbols());
    let scale = units.map_or(Value::ONE, |(own, other)| own.measured_in(other).into());
    let (value, measure) = (density * scale.powi(power.into()), Dimension::MASS.times_length(power).into());
    let numerals = Numerals { unit, ..*numerals };
    numerals.with_unit(numerals.short(&value, measure), measure, &value)
}

/// Places on a piece at which a leader may end.
fn anchors(piece: &Piece) -> Vec<Place> {
    match piece.placed_form() {
        Form::Marker(place) => vec![place],
        Form::Wire(places) => [0.5, 0.3, 0.7].map(|share| along(&places, share)).into(),
        Form::Polyhedron(faces) => faces.iter().map(|face| along(&face[..2], 0.5)).collect(),
        Form::Plate(outline) => {
            let points = [0.4, 0.6, 0.125, 0.875]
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
            [0.65, 0.35]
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
