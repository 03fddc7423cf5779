//! The table of parts as data, for those who redo its sums.

use super::datum::Datum;
use super::member::{Context, Member};
use super::names::Names;
use super::own::Second;
use crate::body::Part;
use crate::problem::Case;
use crate::quantity::Term;
use crate::shapes::Piece;

/// One piece of a body. Its weight and moments are negative if it is removed.
pub struct Row<'a> {
    pub part: &'a Part,
    pub piece: &'a Piece,
    /// Its length, area, volume or mass.
    pub weight: Term,
    /// In the problem's coordinates.
    pub centre: [Term; 3],
    /// Its moments about x, y and z through its own centroid, then its product, where they are known.
    pub own: [Option<Term>; 4],
}

pub fn rows(case: &Case) -> Vec<Row<'_>> {
    let (names, datum) = (Names::of(case), Datum::of(case));
    let context = Context { case, names: &names, datum: &datum, is_composite: true, needs_moments: true };
    let row = |(index, (part, piece))| {
        let member = Member::new(vec![(index + 1, part, piece)], &context);
        let mut own = Second::ALL.map(|second| member.own(second));
        if let [Some(about_x), Some(about_y), polar @ None, _] = &mut own {
            *polar = Some(&*about_x + &*about_y);
        }
        let centre = [0, 1, 2].map(|axis| datum[axis].coordinate(member.centre[axis].term()));
        Row { part, piece, weight: member.weight.term(), centre, own }
    };
    case.body.pieces().enumerate().map(row).collect()
}
