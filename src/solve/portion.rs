//! What lies of a piece on the lower side of a line: its area, and its first moment about the origin.

use kurbo::Vec2;

use crate::algebra::Value;
use crate::geometry::{Layer, combine};
use crate::shapes::look::{Form, Spot};
use crate::shapes::{Piece, Slicing, VARIABLE};

/// Exactly, where the piece has straight sides or strips that can be integrated.
pub fn below(piece: &Piece, axis: usize, level: &Value) -> Option<[Value; 2]> {
    let Form::Plate(outline) = &piece.form else { return None };
    let is_polygon = outline.edges().iter().all(|edge| edge.is_line()) && piece.noun != "region";
    if is_polygon { Some(of_polygon(piece, axis, level)) } else { of_strips(piece, axis, level) }
}

/// By integration over the outline.
pub fn measured_below(piece: &Piece, axis: usize, level: &Value) -> [Value; 2] {
    let region = match piece.placed_form() {
        Form::Plate(outline) => combine(&[Layer { outline, removed: false }]).ok(),
        _ => None,
    };
    let direction = if axis == 0 { Vec2::new(1.0, 0.0) } else { Vec2::new(0.0, 1.0) };
    let integrals = region.map(|region| region.below(direction, level.to_f64()));
    integrals.map_or([f64::NAN; 2], |own| [own.area, [own.qy, own.qx][axis]]).map(Value::measured)
}

/// Clips the polygon, and sums the triangles that its sides make with the origin.
fn of_polygon(piece: &Piece, axis: usize, level: &Value) -> [Value; 2] {
    let motion = piece.motion();
    let corners: Vec<_> = piece.landmarks.iter().map(|corner| motion.spot(corner)).collect();
    let is_below = |corner: &Spot| corner[axis].compare(level).is_lt();
    let mut clipped: Vec<Spot> = Vec::new();
    for (from, to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        clipped.extend(is_below(from).then(|| from.clone()));
        if is_below(from) != is_below(to) {
            let share = (level - &from[axis]) / (&to[axis] - &from[axis]);
            clipped.push(std::array::from_fn(|own| &from[own] + (&to[own] - &from[own]) * &share));
        }
    }
    let [mut area, mut moment] = [Value::ZERO; 2];
    for (from, to) in clipped.iter().zip(clipped.iter().cycle().skip(1)) {
        let triangle = (&from[0] * &to[1] - &to[0] * &from[1]) / 2;
        moment = moment + &triangle * (&from[axis] + &to[axis]) / 3;
        area = area + triangle;
    }
    if area.is_negative() { [-area, -moment] } else { [area, moment] }
}

fn of_strips(piece: &Piece, axis: usize, level: &Value) -> Option<[Value; 2]> {
    let strips = piece
        .elements
        .iter()
        .filter(|element| piece.turn.is_zero() && matches!(element.slicing, Slicing::Strip { .. }));
    let (element, is_reversed) = strips
        .filter_map(|element| Some((element, element.axis()?)))
        .find(|(_, (own, _))| *own == axis)
        .map(|(element, (_, is_reversed))| (element, is_reversed))?;
    let start = &piece.at[axis] + &piece.origin[axis];
    let [from, to] = if is_reversed {
        [&start - level, element.limits[1].clone()]
    } else {
        [element.limits[0].clone(), level - &start]
    };
    let integral = |integrand: Value| {
        let antiderivative = integrand.antiderivative(&element.variable.value)?;
        Some(antiderivative.with(VARIABLE, &to) - antiderivative.with(VARIABLE, &from))
            .filter(|value| value.undefined().is_none())
    };
    let length = element.measure().value();
    let exact = [integral(length.clone())?, integral(length * (start + element.centroid()[axis].value()))?];
    // An antiderivative can take the wrong branch of a root.
    let measured = measured_below(piece, axis, level)[0].to_f64();
    ((exact[0].to_f64() - measured).abs() <= 1e-8 * measured.abs()).then_some(exact)
}
