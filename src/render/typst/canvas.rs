//! A figure in Typst. The template of the document defines the functions, pens and colours that it names.

use kurbo::{Affine, BezPath, PathEl, Point};

use super::described;
use crate::figure::{Drawing, Item, Label};
use crate::notation::typst_string;
use crate::render::markup::Placed;
use crate::render::paint::{Colour, Short, pen_name};

pub fn write(drawing: &Drawing, placed: &Placed) -> String {
    let size = drawing.size;
    let flip = Affine::FLIP_Y.then_translate((0.0, size.height).into());
    let call = |item: &Item| match item {
        Item::Stroke(path, pen, ink) => Some(format!(
            "draw(pens.{}, {}, {})",
            pen_name(*pen),
            Colour::from(*ink).name,
            spelled(&(flip * path))
        )),
        Item::Fill(path, fill) => {
            Some(format!("shade({}, {})", Colour::from(*fill).name, spelled(&(flip * path))))
        }
        Item::Label(Label { math, centre, angle, ink }) => {
            let from_middle = flip * *centre - size.to_vec2() / 2.0;
            let label = described(math, false, placed.decimal)?;
            Some(format!(
                "letter({}, {}, {}deg, {label})",
                Colour::from(*ink).name,
                pair(from_middle),
                Short(-angle)
            ))
        }
    };
    let calls: String = drawing.items.iter().filter_map(call).map(|call| format!("  {call}\n")).collect();
    let shrink =
        if placed.scale < 1.0 { format!("size: {}%, ", Short(100.0 * placed.scale)) } else { String::new() };
    let (width, height, description) =
        (Short(size.width), Short(size.height), typst_string(placed.description));
    format!("#drawing({width}pt, {height}pt, {description}, {shrink}{{\n{calls}}})")
}

fn pair(point: Point) -> String {
    format!("({}pt, {}pt)", Short(point.x), Short(point.y))
}

fn spelled(path: &BezPath) -> String {
    let piece = |element| match element {
        PathEl::MoveTo(to) => format!("M({})", pair(to)),
        PathEl::LineTo(to) => format!("L({})", pair(to)),
        PathEl::QuadTo(control, to) => format!("Q({}, {})", pair(control), pair(to)),
        PathEl::CurveTo(first, second, to) => format!("C({}, {}, {})", pair(first), pair(second), pair(to)),
        PathEl::ClosePath => "Z".into(),
    };
    path.iter().map(piece).collect::<Vec<_>>().join(", ")
}
