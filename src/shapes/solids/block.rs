//! Solids with flat faces.

use super::DIRECTIONS;
use crate::algebra::Value;
use crate::diagnostic::Result;
use crate::quantity::Term;
use crate::shapes::areas::polygon;
use crate::shapes::keys::{FACING, PLANE, VERTICES, WIDTH};
use crate::shapes::look::{Form, Mark, Spot};
use crate::shapes::{
    Element, Entry, Formulas, Key, Keys, Kind, Motion, Piece, Properties, Shape, Slicing, Specimen, place,
};

const DEPTH: Key = &["depth", "length", "thickness"];
const SIDES: &[Key] = &[WIDTH, &["height"], DEPTH, FACING];
const OF_SIDES: Option<Specimen> =
    Some(Specimen { symbols: "a: 70, b: 44, h: 52", keys: "width: a, height: h, depth: b" });

pub const ENTRIES: &[Entry] = &[CUBOID, PYRAMID, PRISM];

const CUBOID: Entry = Entry { names: &["cuboid", "block"], keys: SIDES, build: cuboid, specimen: OF_SIDES };
const PYRAMID: Entry = Entry { names: &["pyramid"], keys: SIDES, build: pyramid, specimen: OF_SIDES };
const PRISM: Entry =
    Entry { names: &["prism", "wedge"], keys: &[VERTICES, DEPTH, PLANE], build: prism, specimen: None };

fn sides(keys: &Keys) -> Result<[Term; 3]> {
    let [width, height, depth] = keys.sizes(["width", "height", "depth"])?;
    Ok([Term::length('a', width), Term::length('h', height), Term::length('b', depth)])
}

/// The corners of the base, at height `y`.
fn base([a, _, b]: &[Term; 3], y: &Value) -> [Spot; 4] {
    [(-1, 1), (1, 1), (1, -1), (-1, -1)].map(|(x, z)| [a.value() * x / 2, y.clone(), b.value() * z / 2])
}

fn cuboid(keys: &Keys) -> Result<Shape> {
    let sides = sides(keys)?;
    let [a, h, b] = &sides;
    let squares = sides.each_ref().map(|side| side.pow(2) / 12);
    let formulas = Formulas::new(a * b * h, [0.into(), h / 2, 0.into()], squares, 0.into());
    let (bottom, top) = (base(&sides, &Value::ZERO), base(&sides, &h.value()));
    let form = Form::extruded(&bottom.each_ref().map(place), [0.0, h.value().to_f64(), 0.0]);
    let plates =
        Element::new([0.into(), h.clone()], "constant", |_| Slicing::Plate { sides: [a.clone(), b.clone()] });
    let height = Mark::Span(bottom[1].clone(), top[1].clone());
    let piece = Piece { landmarks: top.into(), ..Piece::new("cuboid", Kind::Solid, form, formulas) };
    standing(keys, piece.with_elements([plates]).with_marks([height]), bottom)
}

fn pyramid(keys: &Keys) -> Result<Shape> {
    let sides = sides(keys)?;
    let [a, h, b] = &sides;
    let squares = [a.pow(2) / 20, 3 * h.pow(2) / 80, b.pow(2) / 20];
    let formulas = Formulas::new(a * b * h / 3, [0.into(), h / 4, 0.into()], squares, 0.into());
    let (bottom, apex) = (base(&sides, &Value::ZERO), [Value::ZERO, h.value(), Value::ZERO]);
    let corners = bottom.each_ref().map(place);
    let faces = (0..4).map(|index| vec![corners[index], corners[(index + 1) % 4], place(&apex)]);
    let form = Form::Polyhedron(faces.chain([corners.to_vec()]).collect());
    let plates = Element::new([0.into(), h.clone()], "similar-triangles", |y| Slicing::Plate {
        sides: [a, b].map(|side| side * (h - y) / h),
    });
    let height = Mark::Span([Value::ZERO; 3], apex.clone());
    let piece = Piece { landmarks: vec![apex], ..Piece::new("pyramid", Kind::Solid, form, formulas) };
    standing(keys, piece.with_elements([plates]).with_marks([height]), bottom)
}

fn standing(keys: &Keys, mut piece: Piece, base: [Spot; 4]) -> Result<Shape> {
    let [a, b, c, _] = base.clone();
    piece.marks.extend([Mark::Corner(a.clone()), Mark::Span(a, b.clone()), Mark::Span(b, c)]);
    piece.landmarks.extend(base);
    Ok(piece.facing(keys.facing(DIRECTIONS)?).into())
}

/// The section is split as a polygon is, and each of its pieces is drawn out to the depth.
fn prism(keys: &Keys) -> Result<Shape> {
    let (corners, l, plane) =
        (polygon::corners(keys)?, Term::length('l', keys.size("depth")?), keys.plane()?);
    let far = |[x, y, _]: &Spot| [x.clone(), y.clone(), l.value()];
    let length = |corner: &Spot| Mark::Span(corner.clone(), far(corner));
    let draw_out = |section: Piece| {
        let Properties::Formulas(area) = section.properties.clone() else { return None };
        let mean = |moment: &Option<Term>| {
            moment.as_ref().map_or(0.into(), |moment| (moment / &area.size).simplified())
        };
        let [x, y, _] = area.centroid.clone();
        let squares = [mean(&area.spread.squares[0]), mean(&area.spread.squares[1]), l.pow(2) / 12];
        let formulas = Formulas::new(&area.size * &l, [x, y, &l / 2], squares, mean(&area.spread.product));
        let corners: Vec<_> = section.landmarks.iter().map(place).collect();
        let form = Form::extruded(&corners, [0.0, 0.0, l.value().to_f64()]);
        let layers =
            Element::new([0.into(), l.clone()], "constant", |_| Slicing::Layer { section: area, corners });
        let noun = if section.noun == "rectangle" { "cuboid" } else { "wedge" };
        let piece = Piece {
            landmarks: section.landmarks.iter().flat_map(|corner| [corner.clone(), far(corner)]).collect(),
            ..Piece::new(noun, Kind::Solid, form, formulas)
        };
        let piece = piece.with_marks([length(&section.landmarks[0])]).with_marks(section.marks);
        Some(piece.with_elements([layers]).at(section.origin).facing(plane))
    };
    let marks = corners.iter().cloned().map(Mark::Corner).chain([length(&corners[1])]);
    Ok(Shape {
        pieces: if keys.integrates { polygon::slice(&corners) } else { polygon::split(&corners) }
            .into_iter()
            .filter_map(draw_out)
            .collect(),
        marks: marks.map(|mark| mark.moved(&Motion::from(plane))).collect(),
    })
}
