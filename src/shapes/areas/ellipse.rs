//! The ellipse, its half and its quarter: circles stretched to the half-axes a and b.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::circle::{elliptic_fan, half_constant, quarter_constants};
use super::{QUADRANTS, SIDES};
use crate::diagnostic::Result;
use crate::quantity::Term;
use crate::shapes::keys::{CENTER, FACING};
use crate::shapes::look::Mark;
use crate::shapes::{Element, Entry, Formulas, Frame, Key, Keys, Piece, Shape, Specimen, spot};

const RX: Key = &["rx", "radius_x"];
const RY: Key = &["ry", "radius_y"];
const OF_HALF_AXES: Option<Specimen> = Some(Specimen { symbols: "a: 50, b: 31", keys: "rx: a, ry: b" });

pub const ENTRIES: &[Entry] = &[ELLIPSE, SEMI_ELLIPSE, QUARTER_ELLIPSE];

const ELLIPSE: Entry = Entry {
    names: &["ellipse"],
    keys: &[RX, RY, CENTER],
    build: |keys| build(keys, Frame::SAME, ellipse),
    specimen: OF_HALF_AXES,
};

const SEMI_ELLIPSE: Entry = Entry {
    names: &["semi-ellipse", "half-ellipse"],
    keys: &[RX, RY, CENTER, FACING],
    build: |keys| build(keys, keys.facing(SIDES)?, semi_ellipse),
    specimen: OF_HALF_AXES,
};

const QUARTER_ELLIPSE: Entry = Entry {
    names: &["quarter-ellipse"],
    keys: &[RX, RY, CENTER, FACING],
    build: |keys| build(keys, keys.facing(QUADRANTS)?, quarter_ellipse),
    specimen: OF_HALF_AXES,
};

/// `rx` lies along the problem's x, whichever way the shape faces.
fn build(keys: &Keys, frame: Frame, shape: fn(&Term, &Term) -> Piece) -> Result<Shape> {
    let [rx, ry] = keys.sizes(["rx", "ry"])?;
    let half_axes = [Term::length('a', rx), Term::length('b', ry)];
    let [a, b] = [0, 1].map(|own| &half_axes[frame.0[own].0]);
    let sizes = [Mark::Span(spot(0, 0), spot(a.value(), 0)), Mark::Span(spot(0, 0), spot(0, b.value()))];
    Ok(shape(a, b).with_marks(sizes).facing(frame).into())
}

fn ellipse(a: &Term, b: &Term) -> Piece {
    let moments = [Term::Pi * a * b.pow(3) / 4, Term::Pi * b * a.pow(3) / 4, 0.into()];
    let formulas = Formulas::area(Term::Pi * a * b, [0.into(), 0.into()], moments);
    piece("ellipse", [a, b], TAU, [true, true], formulas)
}

fn semi_ellipse(a: &Term, b: &Term) -> Piece {
    let moments = [half_constant() * a * b.pow(3), Term::Pi * b * a.pow(3) / 8, 0.into()];
    let formulas = Formulas::area(Term::Pi * a * b / 2, [0.into(), 4 * b / (3 * Term::Pi)], moments);
    piece("semi-ellipse", [a, b], PI, [true, false], formulas.with_bases(&[1]))
}

fn quarter_ellipse(a: &Term, b: &Term) -> Piece {
    let [moment, product] = quarter_constants();
    let moments = [&moment * a * b.pow(3), moment * b * a.pow(3), product * a.pow(2) * b.pow(2)];
    let formulas =
        Formulas::area(Term::Pi * a * b / 4, [a, b].map(|half| 4 * half / (3 * Term::Pi)), moments);
    piece("quarter-ellipse", [a, b], FRAC_PI_2, [false, false], formulas.with_bases(&[0, 1]))
}

/// `both_ways` says along which axes the shape lies on both sides of its centre.
fn piece(
    noun: &'static str,
    half_axes: [&Term; 2],
    sweep: f64,
    both_ways: [bool; 2],
    formulas: Formulas,
) -> Piece {
    let strips = |axis: usize| {
        let (along, across) = (half_axes[axis], half_axes[1 - axis]);
        let from = if both_ways[axis] { -along.clone() } else { 0.into() };
        Element::strips(axis, [from, along.clone()], "ellipse", |t| {
            let root = (along.pow(2) - t.pow(2)).sqrt();
            if both_ways[1 - axis] {
                [2 * across / along * root, 0.into()]
            } else {
                [across / along * &root, across / (2 * along) * root]
            }
        })
    };
    let [a, b] = half_axes.map(Term::value);
    elliptic_fan(noun, [&a, &b], [0.0, sweep], formulas).with_elements([strips(1), strips(0)])
}
