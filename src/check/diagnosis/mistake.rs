//! The usual mistakes in the table of parts, and the parts in which they are made.

use std::collections::BTreeMap;

use super::model::{PRODUCT, Part, Transfer, across};
use crate::algebra::Value;
use crate::body::extent;
use crate::check::point::Point;
use crate::check::series;
use crate::notation::Math;
use crate::quantity::{Quantity, Term};
use crate::shapes::{Kind, Properties};
use crate::solve::Row;

/// In a body with more pieces than this, they are suspected only in groups.
const MOST_PIECES: usize = 60;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mistake {
    NoTransfer,
    HoleAdded,
    Forgotten,
    NotSquared,
    SidesSwapped,
    BaseFormula,
    DiameterForRadius,
    RadiusForDiameter,
    NoOwnMoment,
    OtherOwnAxis,
    OtherEnd(usize),
    TransferSubtracted,
    OwnProductSign,
    NoOwnProduct,
    WrongQuadrant,
}

impl Mistake {
    /// The commonest first.
    pub const ALL: [Self; 16] = [
        Self::NoTransfer,
        Self::HoleAdded,
        Self::Forgotten,
        Self::NotSquared,
        Self::SidesSwapped,
        Self::BaseFormula,
        Self::DiameterForRadius,
        Self::RadiusForDiameter,
        Self::NoOwnMoment,
        Self::OtherOwnAxis,
        Self::OtherEnd(1),
        Self::OtherEnd(0),
        Self::TransferSubtracted,
        Self::OwnProductSign,
        Self::NoOwnProduct,
        Self::WrongQuadrant,
    ];

    pub fn sentence(self, who: &str) -> String {
        match self {
            Self::NoTransfer => {
                format!("The transfer term of the parallel-axis theorem is left out for {who}.")
            }
            Self::HoleAdded => format!("A hole is added instead of subtracted: {who}."),
            Self::Forgotten => format!("The sums leave out {who}, as if forgotten."),
            Self::NotSquared => format!("The distance in the transfer term is not squared for {who}."),
            Self::SidesSwapped => {
                format!("The width b and the height h are swapped in the formula for {who}.")
            }
            Self::BaseFormula => {
                format!("The formula about the base is used in place of the centroidal one for {who}.")
            }
            Self::DiameterForRadius => format!("The diameter is taken for the radius of {who}."),
            Self::RadiusForDiameter => format!("The radius is taken for the diameter of {who}."),
            Self::NoOwnMoment => format!("The moment about its own centroid is left out for {who}."),
            Self::OtherOwnAxis => format!("The formula for the other of its two axes is used for {who}."),
            Self::OtherEnd(_) => {
                format!("The centroid of {who} is measured from the wrong end of that part.")
            }
            Self::TransferSubtracted => {
                format!("The transfer term is subtracted instead of added for {who}.")
            }
            Self::OwnProductSign => {
                format!("The product about its own centroid has the wrong sign for {who}.")
            }
            Self::NoOwnProduct => format!("The product about its own centroid is taken as zero for {who}."),
            Self::WrongQuadrant => format!("The product of the two distances has the wrong sign for {who}."),
        }
    }

    /// The part as it is after the mistake. None if the mistake cannot be made in it.
    pub fn made_in(self, row: &Row, right: Part, point: &Point) -> Option<Part> {
        let Part { weight, mut centre, mut own, .. } = right;
        let with = |transfer| Part { transfer, ..right };
        let resized = |factor: f64| {
            let is_round = |given: &Quantity| "rRdD".chars().any(|letter| is_called(given, letter));
            Part::new(row, &|given| point.number(&given.value) * if is_round(given) { factor } else { 1.0 })
        };
        let sides =
            || size_called(row, 'b').zip(size_called(row, 'h')).filter(|_| row.piece.kind == Kind::Area);
        let is_round = || "rdD".chars().any(|letter| size_called(row, letter).is_some());
        let wrong = match self {
            Self::NoTransfer => with(Transfer::LeftOut),
            Self::NotSquared => with(Transfer::NotSquared),
            Self::TransferSubtracted => with(Transfer::Subtracted),
            Self::WrongQuadrant => with(Transfer::WrongQuadrant),
            Self::HoleAdded if row.piece.removed => {
                Part { weight: -weight, own: own.map(|own| -own), ..right }
            }
            Self::Forgotten => Part { weight: 0.0, own: [0.0; 4], ..right },
            Self::DiameterForRadius if is_round() => resized(2.0),
            Self::RadiusForDiameter if is_round() => resized(0.5),
            Self::SidesSwapped => {
                let (b, h) = sides()?;
                let swapped = |given: &Quantity| match given {
                    _ if is_called(given, 'b') => point.number(&h),
                    _ if is_called(given, 'h') => point.number(&b),
                    _ => point.number(&given.value),
                };
                Part { own: Part::new(row, &swapped).own, ..right }
            }
            Self::OtherOwnAxis if sides().is_none() && own[0] != own[1] => {
                own.swap(0, 1);
                Part { own, ..right }
            }
            Self::BaseFormula if row.piece.turn.is_zero() => {
                let Properties::Formulas(formulas) = &row.piece.properties else { return None };
                for which in 0..PRODUCT {
                    let way = |axis| {
                        formulas.bases.iter().find(|(own, _)| *own == axis).map(|(_, way)| way.value())
                    };
                    let ways = across(which).into_iter().filter_map(way);
                    own[which] += weight * ways.map(|way| point.number(&way).powi(2)).sum::<f64>();
                }
                Part { own, ..right }
            }
            Self::OtherEnd(axis) => {
                let [low, high] = extent([row.piece], axis).map(|end| point.number(&end));
                centre[axis] = low + high - centre[axis];
                ((centre[axis] - right.centre[axis]).abs() > 1e-3 * (high - low))
                    .then_some(Part { centre, ..right })?
            }
            Self::NoOwnMoment => Part { own: [0.0, 0.0, 0.0, own[PRODUCT]], ..right },
            Self::OwnProductSign | Self::NoOwnProduct => {
                own[PRODUCT] *= if self == Self::NoOwnProduct { 0.0 } else { -1.0 };
                Part { own, ..right }
            }
            _ => return None,
        };
        Some(wrong).filter(|wrong| *wrong != right)
    }
}

fn is_called(quantity: &Quantity, letter: char) -> bool {
    quantity.symbol == Some(Math::Letter(letter))
}

/// The size that has this letter in the piece's formulas.
fn size_called(row: &Row, letter: char) -> Option<Value> {
    let Properties::Formulas(formulas) = &row.piece.properties else { return None };
    Term::leaves(&formulas.size).find(|size| is_called(size, letter)).map(|size| size.value.clone())
}

/// Pieces in which one mistake would be made together: each alone, those of one part, equal ones,
/// and all.
pub fn groups(rows: &[Row]) -> Vec<Vec<usize>> {
    let (mut parts, mut twins) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::<_, Vec<_>>::new());
    for (index, row) in rows.iter().enumerate() {
        parts.entry(row.part.index).or_default().push(index);
        twins.entry((row.piece.noun, row.weight.value())).or_default().push(index);
    }
    let alone = (0..rows.len()).filter(|_| rows.len() <= MOST_PIECES).map(|index| vec![index]);
    let together = twins.into_values().chain(parts.into_values()).filter(|group| group.len() > 1);
    alone.chain(together.take(MOST_PIECES)).chain([(0..rows.len()).collect()]).collect()
}

/// How a sentence speaks of some pieces.
pub fn name(rows: &[Row], group: &[usize]) -> String {
    let Row { part, piece, .. } = &rows[group[0]];
    let noun = |row: &Row| row.piece.role.unwrap_or(row.piece.noun).replace('-', " ");
    let one = |row: &Row| match (&row.part.name, row.part.shape.pieces.len()) {
        (Some(_), 1) => row.part.cited(),
        (None, 1) if rows.len() == 1 => format!("the {}", noun(row)),
        (None, 1) => format!("the {} ({})", noun(row), row.part.cited()),
        (_, pieces) => {
            let namesakes = row.part.shape.pieces.iter().filter(|own| own.role == row.piece.role).count();
            let article = if namesakes > 1 { "one" } else { "the" };
            let owner =
                if pieces == rows.len() { String::new() } else { format!(" of {}", row.part.cited()) };
            format!("{article} {}{owner}", noun(row))
        }
    };
    let is_one_part = group.iter().all(|&index| rows[index].part.index == part.index);
    let mut names: Vec<_> = group.iter().take(4).map(|&index| one(&rows[index])).collect();
    names.dedup();
    match group.len() {
        1 => names.remove(0),
        count if count == rows.len() => "every part".to_owned(),
        count if is_one_part && count == part.shape.pieces.len() => part.cited(),
        count if count == names.len() && count < 4 => series(names, "and"),
        count
            if group.iter().all(|&index| {
                rows[index].piece.role == piece.role && rows[index].piece.noun == piece.noun
            }) =>
        {
            format!("each {} ({count} in all)", noun(&rows[group[0]]))
        }
        count => format!("{count} of the parts"),
    }
}
