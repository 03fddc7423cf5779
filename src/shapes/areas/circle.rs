//! The circle, its half and its quarter.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use kurbo::{Point, Vec2};

use super::{QUADRANTS, SIDES};
use crate::algebra::Value;
use crate::geometry::{Edge, Outline};
use crate::quantity::Term;
use crate::shapes::keys::{CENTER, DIAMETER, FACING, RADIUS, Radius};
use crate::shapes::look::{Form, Mark};
use crate::shapes::{Element, Entry, Formulas, Kind, Piece, Slicing, Specimen, spot};

const OF_RADIUS: Option<Specimen> = Some(Specimen { symbols: "r: 40", keys: "radius: r" });

pub const ENTRIES: &[Entry] = &[CIRCLE, SEMICIRCLE, QUARTER_CIRCLE];

const CIRCLE: Entry = Entry {
    names: &["circle", "disc", "disk"],
    keys: &[RADIUS, DIAMETER, CENTER],
    build: |keys| Ok(circle(&keys.radius()?).into()),
    specimen: OF_RADIUS,
};

const SEMICIRCLE: Entry = Entry {
    names: &["semicircle", "half-circle"],
    keys: &[RADIUS, DIAMETER, CENTER, FACING],
    build: |keys| Ok(semicircle(&keys.radius()?).facing(keys.facing(SIDES)?).into()),
    specimen: OF_RADIUS,
};

const QUARTER_CIRCLE: Entry = Entry {
    names: &["quarter-circle", "quadrant"],
    keys: &[RADIUS, DIAMETER, CENTER, FACING],
    build: |keys| Ok(quarter_circle(&keys.radius()?).facing(keys.facing(QUADRANTS)?).into()),
    specimen: OF_RADIUS,
};

pub fn circle(radius: &Radius) -> Piece {
    let diameter = &radius.value * 2;
    // d is the distance in a transfer term, unless the author has taken it for this diameter.
    let letter = if diameter.as_symbol() == Some("d") { 'd' } else { 'D' };
    let (r, d) = (radius.term(), Term::length(letter, diameter));
    let (area, moment) = if radius.as_diameter {
        (Term::Pi * d.pow(2) / 4, Term::Pi * d.pow(4) / 64)
    } else {
        (Term::Pi * r.pow(2), Term::Pi * r.pow(4) / 4)
    };
    let formulas = Formulas::area(area, [0.into(), 0.into()], [moment.clone(), moment, 0.into()]);
    let rings = Element::new([0.into(), if radius.as_diameter { d / 2 } else { r.clone() }], "ring", |_| {
        Slicing::Ring
    });
    fan("circle", radius, [0.0, TAU], formulas).with_elements([rings]).with_elements(chords(&r, [true, true]))
}

pub fn semicircle(radius: &Radius) -> Piece {
    let r = radius.term();
    let moments = [half_constant() * r.pow(4), Term::Pi * r.pow(4) / 8, 0.into()];
    let formulas = Formulas::area(Term::Pi * r.pow(2) / 2, [0.into(), 4 * &r / (3 * Term::Pi)], moments);
    fan("semicircle", radius, [0.0, PI], formulas.with_bases(&[1]))
        .with_elements([wedges(&r, [0.into(), Term::Pi])])
        .with_elements(chords(&r, [true, false]))
}

pub fn quarter_circle(radius: &Radius) -> Piece {
    let r = radius.term();
    let [moment, product] = quarter_constants().map(|constant| constant * r.pow(4));
    let way = 4 * &r / (3 * Term::Pi);
    let formulas =
        Formulas::area(Term::Pi * r.pow(2) / 4, [way.clone(), way], [moment.clone(), moment, product]);
    fan("quarter-circle", radius, [0.0, FRAC_PI_2], formulas.with_bases(&[0, 1]))
        .with_elements([wedges(&r, [0.into(), Term::Pi / 2])])
        .with_elements(chords(&r, [false, false]))
}

/// Ixx of a semicircle of unit radius.
pub fn half_constant() -> Term {
    Term::constant(Term::Pi / 8 - Term::from(8) / (9 * Term::Pi))
}

/// Ixx and Ixy of a quarter circle of unit radius.
pub fn quarter_constants() -> [Term; 2] {
    let transfer = Term::from(4) / (9 * Term::Pi);
    [Term::constant(Term::Pi / 16 - &transfer), -Term::constant(transfer - Term::from(1) / 8)]
}

pub fn wedges(radius: &Term, angles: [Term; 2]) -> Element {
    Element::new(angles, "wedge", |_| Slicing::Wedge { inner: 0.into(), outer: radius.clone() })
}

/// `both_ways` says along which axes the shape lies on both sides of its centre.
fn chords(r: &Term, both_ways: [bool; 2]) -> [Element; 2] {
    [1, 0].map(|axis| {
        let from = if both_ways[axis] { -r.clone() } else { 0.into() };
        Element::strips(axis, [from, r.clone()], "circle", |t| {
            let root = (r.pow(2) - t.pow(2)).sqrt();
            if both_ways[1 - axis] { [2 * root, 0.into()] } else { [root.clone(), root / 2] }
        })
    })
}

/// The area that a radius sweeps about the origin.
pub fn fan(noun: &'static str, radius: &Radius, angles: [f64; 2], formulas: Formulas) -> Piece {
    let piece = elliptic_fan(noun, [&radius.value, &radius.value], angles, formulas);
    piece.with_marks([radius.arc_mark(angles[0], angles[1])])
}

pub fn elliptic_fan(
    noun: &'static str,
    [a, b]: [&Value; 2],
    [from, to]: [f64; 2],
    formulas: Formulas,
) -> Piece {
    let arc = Edge::arc(Point::ZERO, Vec2::new(a.to_f64(), b.to_f64()), from, to - from);
    let radius = (to - from != PI && to - from != TAU).then(|| Edge::line(arc.end(), Point::ZERO));
    let form = Form::Plate(Outline::new([arc].into_iter().chain(radius)));
    Piece {
        marks: vec![Mark::Centre(spot(0, 0))],
        landmarks: vec![spot(0, 0), spot(a, 0), spot(-a, 0), spot(0, b)],
        rounds: vec![(spot(0, 0), spot(a, b))],
        ..Piece::new(noun, Kind::Area, form, formulas)
    }
}
