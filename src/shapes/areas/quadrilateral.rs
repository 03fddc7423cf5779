//! The rectangle, the parallelogram and the trapezium.

use crate::algebra::Value;
use crate::diagnostic::Result;
use crate::quantity::Term;
use crate::shapes::keys::{CENTER, HEIGHT, WIDTH};
use crate::shapes::look::{Mark, Spot};
use crate::shapes::{Element, Entry, Formulas, Key, Keys, Piece, Shape, Specimen, place, spot};

const BASE: Key = &["base", "bottom", "width"];

pub const ENTRIES: &[Entry] = &[RECTANGLE, TRAPEZIUM, PARALLELOGRAM];

const RECTANGLE: Entry = Entry {
    names: &["rectangle", "rect", "oblong"],
    keys: &[WIDTH, HEIGHT, CENTER],
    build: |keys| {
        let [width, height] = keys.sizes(["width", "height"])?;
        Ok(if keys.has("center") { centred_rectangle(&width, &height) } else { rectangle(&width, &height) }
            .into())
    },
    specimen: Some(Specimen { symbols: "b: 90, h: 55", keys: "width: b, height: h" }),
};

const PARALLELOGRAM: Entry = Entry {
    names: &["parallelogram"],
    keys: &[BASE, HEIGHT, &["offset"]],
    build: parallelogram,
    specimen: Some(Specimen { symbols: "b: 70, h: 50, c: 27", keys: "base: b, height: h, offset: c" }),
};

const TRAPEZIUM: Entry = Entry {
    names: &["trapezium", "trapezoid"],
    keys: &[BASE, &["top"], HEIGHT, &["offset"]],
    build: trapezium,
    specimen: Some(Specimen { symbols: "a: 48, b: 90, h: 50", keys: "base: b, top: a, height: h" }),
};

/// With its lower left corner on the origin.
pub fn rectangle(width: &Value, height: &Value) -> Piece {
    let (b, h) = (Term::length('b', width.clone()), Term::length('h', height.clone()));
    rectangle_about([&b / 2, &h / 2], [b, h])
}

fn centred_rectangle(width: &Value, height: &Value) -> Piece {
    rectangle_about(
        [0.into(), 0.into()],
        [Term::length('b', width.clone()), Term::length('h', height.clone())],
    )
}

fn rectangle_about(centre: [Term; 2], sides: [Term; 2]) -> Piece {
    let [b, h] = &sides;
    let mut formulas =
        Formulas::area(b * h, centre.clone(), [b * h.pow(3) / 12, h * b.pow(3) / 12, 0.into()]);
    formulas.bases = vec![(0, b / 2), (0, -(b / 2)), (1, h / 2), (1, -(h / 2))];
    let range = |axis: usize| [-1, 1].map(|side| &centre[axis] + side * &sides[axis] / 2);
    let strips = |axis: usize| {
        Element::strips(axis, range(axis), "constant", |_| {
            [sides[1 - axis].clone(), centre[1 - axis].clone()]
        })
    };
    let ([left, right], [bottom, top]) = (range(0).map(|end| end.value()), range(1).map(|end| end.value()));
    let corners = [spot(&left, &bottom), spot(&right, &bottom), spot(&right, &top), spot(&left, &top)];
    let sizes = [
        Mark::Span(corners[0].clone(), corners[1].clone()),
        Mark::Span(corners[1].clone(), corners[2].clone()),
    ];
    let piece = Piece::polygon("rectangle", corners.to_vec(), formulas);
    Piece { construction: diagonals(&corners), ..piece }
        .with_marks(sizes)
        .with_elements([strips(1), strips(0)])
}

fn diagonals(corners: &[Spot; 4]) -> Option<(&'static str, Vec<[crate::shapes::look::Place; 2]>)> {
    let [a, b, c, d] = corners.each_ref().map(place);
    Some(("diagonals", vec![[a, c], [b, d]]))
}

fn parallelogram(keys: &Keys) -> Result<Shape> {
    let [base, height] = keys.sizes(["base", "height"])?;
    let offset = keys.scope.length(keys.fields.require("offset")?)?;
    let corners = [spot(0, 0), spot(&base, 0), spot(&base + &offset, &height), spot(&offset, &height)];
    let sizes = sizes(&corners);
    let (b, h, c) = (Term::length('b', base), Term::length('h', height), Term::length('c', offset));
    let moments = [&b * h.pow(3) / 12, &b * &h * (b.pow(2) + c.pow(2)) / 12, &b * &c * h.pow(2) / 12];
    let formulas = Formulas::area(&b * &h, [(&b + &c) / 2, &h / 2], moments).with_bases(&[1]);
    let strips = Element::strips(1, [0.into(), h.clone()], "constant", |y| [b.clone(), &b / 2 + &c * y / &h]);
    let piece = Piece::polygon("parallelogram", corners.to_vec(), formulas);
    Ok(Piece { construction: diagonals(&corners), ..piece }.with_marks(sizes).with_elements([strips]).into())
}

fn trapezium(keys: &Keys) -> Result<Shape> {
    let [base, top, height] = keys.sizes(["base", "top", "height"])?;
    let centred = (&base - &top) / 2;
    let offset = keys.length("offset")?.unwrap_or(centred.clone());
    let corners = [spot(0, 0), spot(&base, 0), spot(&offset + &top, &height), spot(&offset, &height)];
    let sizes = [Mark::Span(corners[3].clone(), corners[2].clone())].into_iter().chain(sizes(&corners));
    let (a, b, h) = (Term::length('a', top), Term::length('b', base), Term::length('h', height));
    let c = if offset.is_zero() { 0.into() } else { Term::length('c', offset.clone()) };

    let area = (&a + &b) * &h / 2;
    let y = &h * (2 * &a + &b) / (3 * (&a + &b));
    let shape = a.pow(2) + 4 * &a * &b + b.pow(2);
    let ixx = h.pow(3) * &shape / (36 * (&a + &b));
    // A leaning trapezium is a symmetric one sheared, until the middle of its top is this far aside.
    let lean = if offset.equals(&centred) { 0.into() } else { 2 * &c + &a - &b };
    let upright = &h * (&a + &b) * (a.pow(2) + b.pow(2)) / 48;
    let iyy = upright + &h * lean.pow(2) * &shape / (144 * (&a + &b));
    let ixy = h.pow(2) * &lean * shape / (72 * (&a + &b));
    let x = if lean.is_zero() {
        &b / 2
    } else {
        (a.pow(2) + &a * &b + b.pow(2) + &c * (2 * &a + &b)) / (3 * (&a + &b))
    };

    let strips = Element::strips(1, [0.into(), h.clone()], "linear", |y| {
        [&b + (&a - &b) * y / &h, &b / 2 + &lean * y / (2 * &h)]
    });
    let formulas = Formulas::area(area, [x, y], [ixx, iyy, ixy]).with_bases(&[1]);
    Ok(Piece::polygon("trapezium", corners.to_vec(), formulas)
        .with_marks(sizes)
        .with_elements([strips])
        .into())
}

/// The base, the height, and the offset of the top.
fn sizes([start, end, _, top]: &[Spot; 4]) -> [Mark; 3] {
    let foot = spot(&top[0], 0);
    [
        Mark::Span(start.clone(), end.clone()),
        Mark::Span(foot.clone(), top.clone()),
        Mark::Span(start.clone(), foot),
    ]
}
