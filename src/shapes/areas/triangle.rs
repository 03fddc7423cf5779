//! The triangle, by its base and height or by its vertices.

use super::polygon::{slice, twice_the_area};
use crate::algebra::Value;
use crate::diagnostic::Result;
use crate::quantity::Term;
use crate::shapes::keys::{HEIGHT, VERTICES};
use crate::shapes::look::{Mark, Spot};
use crate::shapes::{Element, Entry, Formulas, Frame, Keys, Piece, Shape, Specimen, place, spot};

pub const ENTRIES: &[Entry] = &[TRIANGLE];

const TRIANGLE: Entry = Entry {
    names: &["triangle", "right-triangle"],
    keys: &[&["base", "width", "breadth"], HEIGHT, &["offset", "apex"], VERTICES],
    build,
    specimen: Some(Specimen { symbols: "b: 90, h: 58, c: 31", keys: "base: b, height: h, offset: c" }),
};

fn build(keys: &Keys) -> Result<Shape> {
    if !keys.has("vertices") {
        let [base, height] = keys.sizes(["base", "height"])?;
        let offset = keys.length("offset")?.unwrap_or(Value::ZERO);
        return Ok(through([spot(0, 0), spot(base, 0), spot(offset, height)]).into());
    }
    keys.exclude(&["base", "height", "offset"], "vertices")?;
    let corners: [Spot; 3] = keys.vertices()?.try_into().map_err(|found: Vec<_>| {
        let message = format!("a triangle has three vertices, but this has {}", found.len());
        keys.error("vertices", message).hint("for more of them, use `shape: polygon`")
    })?;
    if twice_the_area(&corners).sign().is_eq() {
        let message = "the three vertices lie on one line, so the triangle has no area";
        return Err(keys.error("vertices", message).hint("check the coordinates"));
    }
    let piece = through(corners.clone());
    if keys.integrates && piece.elements.is_empty() {
        return Ok(Shape { pieces: slice(&corners), marks: corners.map(Mark::Corner).into() });
    }
    Ok(piece.into())
}

/// A side along an axis serves as the base, from its square corner if it has one.
pub fn through(corners: [Spot; 3]) -> Piece {
    let orders = [[0, 1, 2], [1, 2, 0], [2, 0, 1], [1, 0, 2], [2, 1, 0], [0, 2, 1]];
    let ways =
        [0, 1].into_iter().flat_map(|along| orders.map(|order| (along, order.map(|index| &corners[index]))));
    let best = ways.filter(|(along, [start, end, _])| start[1 - along] == end[1 - along]).min_by_key(
        |&(along, [start, end, apex])| {
            (apex[along] != start[along], along, end[along].compare(&start[along]).is_lt())
        },
    );
    let Some((along, [start, end, apex])) = best else { return oblique(corners) };
    let (base, height) = (&end[along] - &start[along], &apex[1 - along] - &start[1 - along]);
    let offset = (&apex[along] - &start[along]) * if base.is_negative() { -1 } else { 1 };
    let frame = Frame([(along, base.is_negative()), (1 - along, height.is_negative()), (2, false)]);
    on_its_base(base.abs(), height.abs(), offset).facing(frame).at(start.clone())
}

fn on_its_base(base: Value, height: Value, offset: Value) -> Piece {
    let corners = [spot(0, 0), spot(&base, 0), spot(&offset, &height)];
    let foot = spot(&offset, 0);
    let sizes = [Mark::Span(spot(0, 0), spot(&base, 0)), Mark::Span(foot.clone(), corners[2].clone())];
    let (is_right, is_isosceles) = (offset.is_zero(), (&offset * 2).equals(&base));
    let (b, h, c) = (Term::length('b', base), Term::length('h', height), Term::length('c', offset));

    let (x, iyy, ixy) = if is_right {
        (&b / 3, &h * b.pow(3) / 36, -(b.pow(2) * h.pow(2) / 72))
    } else if is_isosceles {
        (&b / 2, &h * b.pow(3) / 48, 0.into())
    } else {
        ((&b + &c) / 3, &b * &h * (b.pow(2) - &b * &c + c.pow(2)) / 36, &b * h.pow(2) * (2 * &c - &b) / 72)
    };
    let formulas = Formulas::area(&b * &h / 2, [x, &h / 3], [&b * h.pow(3) / 36, iyy, ixy]);

    let mut elements = vec![Element::strips(1, [0.into(), h.clone()], "similar-triangles", |y| {
        let middle = match (is_right, is_isosceles) {
            (true, _) => &b * (&h - y) / (2 * &h),
            (_, true) => &b / 2,
            _ => &b / 2 + (2 * &c - &b) * y / (2 * &h),
        };
        [&b * (&h - y) / &h, middle]
    })];
    if is_right {
        elements.push(Element::strips(0, [0.into(), b.clone()], "similar-triangles", |x| {
            [&h * (&b - x) / &b, &h * (&b - x) / (2 * &b)]
        }));
    }
    let offset = (!is_right && !is_isosceles).then(|| Mark::Span(spot(0, 0), foot));
    let piece = with_medians(corners, formulas.with_bases(if is_right { &[0, 1] } else { &[1] }));
    piece.with_marks(sizes).with_marks(offset).with_elements(elements)
}

/// No side is along an axis, so the formulas are in the coordinates of the vertices.
fn oblique(corners: [Spot; 3]) -> Piece {
    let area = twice_the_area(&corners);
    let order = if area.is_negative() { [0, 2, 1] } else { [0, 1, 2] };
    let [x, y] = [0, 1].map(|axis| order.map(|index| Term::coordinate(&corners[index][axis])));
    let next = |of: &[Term; 3], index: usize| &of[(index + 1) % 3] - &of[index];
    let size = (next(&x, 0) * next(&y, 1) - next(&x, 1) * next(&y, 0)) / 2;
    let moment = |first: &[Term; 3], second: &[Term; 3]| {
        let product = |index| {
            if first == second { next(first, index).pow(2) } else { next(first, index) * next(second, index) }
        };
        Term::bare(&(area.abs() / 2)) * Term::sum((0..3).map(product)) / 36
    };
    let centroid = [&x, &y].map(|along| Term::sum(along.clone()) / 3);
    with_medians(corners, Formulas::area(size, centroid, [moment(&y, &y), moment(&x, &x), moment(&x, &y)]))
}

fn with_medians(corners: [Spot; 3], formulas: Formulas) -> Piece {
    let places = corners.each_ref().map(place);
    let median = |index: usize| {
        let (a, b) = (places[(index + 1) % 3], places[(index + 2) % 3]);
        [places[index], std::array::from_fn(|axis| a[axis].midpoint(b[axis]))]
    };
    let construction = Some(("medians", (0..3).map(median).collect()));
    Piece { construction, ..Piece::polygon("triangle", corners.into(), formulas) }
}
