//! Solids. Each is drawn with its base on the origin and its top along +y.

mod block;
mod round;

use super::look::{Form, Mark};
use super::{Entry, Formulas, Frame, Kind, Piece, spot};
use crate::quantity::Term;

pub const FAMILIES: &[&[Entry]] = &[round::ENTRIES, block::ENTRIES, &[PARTICLE]];

/// From the base to the top.
const DIRECTIONS: &[(&[&str], Frame)] = &[
    (&["up", "top", "upwards"], Frame::SAME),
    (&["down", "bottom", "downwards"], Frame::SAME.reversing(1)),
    (&["right"], Frame::of([1, 0, 2])),
    (&["left"], Frame::of([1, 0, 2]).reversing(1)),
    (&["front", "forward", "forwards"], Frame::of([0, 2, 1])),
    (&["back", "backward", "backwards"], Frame::of([0, 2, 1]).reversing(1)),
];

const PARTICLE: Entry = Entry {
    names: &["particle", "point", "point-mass"],
    keys: &[],
    build: |_| {
        let nothing = || [0, 0, 0].map(Term::from);
        let formulas = Formulas::new(1.into(), nothing(), nothing(), 0.into());
        let piece = Piece::new("particle", Kind::Particle, Form::Marker([0.0; 3]), formulas);
        Ok(Piece { marks: vec![Mark::Corner(spot(0, 0))], landmarks: vec![spot(0, 0)], ..piece }.into())
    },
    specimen: None,
};
