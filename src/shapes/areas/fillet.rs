//! The fillet: what is left of a square's corner outside the quarter circle about the far corner.

use std::f64::consts::{FRAC_PI_2, PI};

use kurbo::{Point, Vec2};

use super::QUADRANTS;
use crate::algebra::Value;
use crate::geometry::{Edge, Outline};
use crate::quantity::Term;
use crate::shapes::keys::{DIAMETER, FACING, RADIUS};
use crate::shapes::look::{Form, Mark};
use crate::shapes::{Element, Entry, Formulas, Kind, Piece, Specimen, spot};

pub const ENTRIES: &[Entry] = &[FILLET];

const FILLET: Entry = Entry {
    names: &["fillet", "spandrel"],
    keys: &[RADIUS, DIAMETER, FACING],
    build: |keys| Ok(fillet(&keys.radius()?.value).facing(keys.facing(QUADRANTS)?).into()),
    specimen: Some(Specimen { symbols: "r: 60", keys: "radius: r" }),
};

pub fn fillet(radius: &Value) -> Piece {
    let r = Term::length('r', radius.clone());
    let whole = Term::from;
    let area = Term::constant(whole(1) - Term::Pi / 4) * r.pow(2);
    let way = Term::constant((whole(10) - 3 * Term::Pi) / (whole(12) - 3 * Term::Pi)) * &r;
    // The moments about the straight edges, less the transfer term.
    let transfer = (whole(10) - 3 * Term::Pi).pow(2) / (36 * (whole(4) - Term::Pi));
    let moment = Term::constant(whole(1) - 5 * Term::Pi / 16 - &transfer) * r.pow(4);
    let product = -Term::constant(transfer - whole(19) / 24 + Term::Pi / 4) * r.pow(4);
    let formulas = Formulas::area(area, [way.clone(), way], [moment.clone(), moment, product]);

    let strips = |axis| {
        Element::strips(axis, [0.into(), r.clone()], "circle", |t| {
            let length = &r - (2 * &r * t - t.pow(2)).sqrt();
            [length.clone(), length / 2]
        })
    };
    let size = radius.to_f64();
    let arc = Edge::arc(Point::new(size, size), Vec2::splat(size), PI, FRAC_PI_2);
    let rim = [0.5, 0.3, 0.7].map(|share| arc.at(share)).map(|point| [point.x, point.y, 0.0]).into();
    let outline = Outline::new([Edge::line(Point::ZERO, arc.start()), arc]);
    Piece {
        marks: vec![
            Mark::Corner(spot(0, 0)),
            Mark::Radius { centre: [size, size, 0.0], rim, radius: radius.clone() },
        ],
        landmarks: vec![spot(0, 0), spot(radius, 0), spot(0, radius)],
        rounds: vec![(spot(radius, radius), spot(radius, radius))],
        ..Piece::new("fillet", Kind::Area, Form::Plate(outline), formulas)
    }
    .with_elements([strips(1), strips(0)])
}
