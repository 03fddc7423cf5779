//! The sector and the segment of a circle. Their formulas are for an arc from −α to α.

use kurbo::{Point, Vec2};

use super::circle::{circle, fan, quarter_circle, semicircle, wedges};
use crate::algebra::Value;
use crate::diagnostic::Result;
use crate::geometry::{Edge, Outline};
use crate::quantity::Term;
use crate::shapes::keys::{ANGLES, CENTER, DIAMETER, RADIUS, Radius, angle_marks, half_angle};
use crate::shapes::look::{Form, Mark};
use crate::shapes::{Element, Entry, Formulas, Frame, Keys, Piece, Shape, Specimen, spot};

pub const ENTRIES: &[Entry] = &[SECTOR, SEGMENT];

const SECTOR: Entry = Entry {
    names: &["sector", "circular-sector"],
    keys: &[RADIUS, DIAMETER, CENTER, ANGLES],
    build: |keys| build(keys, sector),
    specimen: Some(Specimen { symbols: "r: 80, alpha: 28 deg", keys: "radius: r, angles: [-alpha, alpha]" }),
};

const SEGMENT: Entry = Entry {
    names: &["segment", "circular-segment"],
    keys: &[RADIUS, DIAMETER, CENTER, ANGLES],
    build: |keys| build(keys, segment),
    specimen: Some(Specimen { symbols: "r: 60, alpha: 58 deg", keys: "radius: r, angles: [-alpha, alpha]" }),
};

fn build(keys: &Keys, shape: fn(&Radius, &Term) -> Piece) -> Result<Shape> {
    let (radius, angles) = (keys.radius()?, keys.angles("angles")?);
    let piece = shape(&radius, &half_angle(&angles));
    let right_angles = ((&angles[1] - &angles[0]) * 2 / Value::pi()).as_whole();
    let start = Frame::for_angle(&angles[0]);
    let bisector = (&angles[0] + &angles[1]) / 2;
    let piece = match (right_angles, start, Frame::for_angle(&bisector)) {
        (Some(4), ..) => return Ok(circle(&radius).into()),
        (Some(2), Some(frame), _) => return Ok(semicircle(&radius).facing(frame).into()),
        (Some(1), Some(frame), _) if piece.noun == "sector" => {
            return Ok(quarter_circle(&radius).facing(frame).into());
        }
        (.., Some(frame)) => piece.facing(frame),
        _ => Piece { turn: bisector, ..piece },
    };
    let [from, to] = angles.each_ref().map(Value::to_f64);
    let marks = [Mark::Centre(spot(0, 0)), radius.arc_mark(from, to)]
        .into_iter()
        .chain(angle_marks(&radius, &angles));
    Ok(Shape { pieces: vec![piece], marks: marks.collect() })
}

fn sector(radius: &Radius, alpha: &Term) -> Piece {
    let r = radius.term();
    let (sin, cos) = (alpha.sin(), alpha.cos());
    let ixx = r.pow(4) * (alpha - &sin * &cos) / 4;
    let iyy = r.pow(4) * ((alpha + &sin * &cos) / 4 - 4 * sin.pow(2) / (9 * alpha));
    let formulas =
        Formulas::area(alpha * r.pow(2), [2 * &r * sin / (3 * alpha), 0.into()], [ixx, iyy, 0.into()]);
    arc_piece("sector", radius, alpha, formulas).with_elements([wedges(&r, [-alpha.clone(), alpha.clone()])])
}

fn segment(radius: &Radius, alpha: &Term) -> Piece {
    let r = radius.term();
    let (sin, cos) = (alpha.sin(), alpha.cos());
    let shape = alpha - &sin * &cos;
    let ixx = r.pow(4) * (&shape / 4 - sin.pow(3) * &cos / 6);
    let iyy = r.pow(4) * (&shape / 4 + sin.pow(3) * &cos / 2 - 4 * sin.pow(6) / (9 * &shape));
    let centroid = [2 * &r * sin.pow(3) / (3 * &shape), 0.into()];
    let formulas = Formulas::area(r.pow(2) * shape, centroid, [ixx, iyy, 0.into()]);
    let strips =
        Element::strips(0, [&r * cos, r.clone()], "circle", |x| [2 * (r.pow(2) - x.pow(2)).sqrt(), 0.into()]);
    let (size, half) = (radius.value.to_f64(), alpha.value().to_f64());
    let form = Form::Plate(Outline::new([Edge::arc(Point::ZERO, Vec2::splat(size), -half, 2.0 * half)]));
    Piece { form, ..arc_piece("segment", radius, alpha, formulas) }.with_elements([strips])
}

fn arc_piece(noun: &'static str, radius: &Radius, alpha: &Term, formulas: Formulas) -> Piece {
    let angles = [-alpha.value(), alpha.value()];
    let mut piece = fan(noun, radius, angles.each_ref().map(Value::to_f64), formulas);
    piece
        .landmarks
        .extend(angles.iter().map(|angle| spot(&radius.value * angle.cos(), &radius.value * angle.sin())));
    piece.with_marks(angle_marks(radius, &angles))
}
