//! A figure as TikZ. The preamble gives the pens and the colours their looks.

use kurbo::{BezPath, PathEl, Point, QuadBez};

use crate::figure::{Drawing, Ink, Item, Label};
use crate::render::paint::{Colour, Short, pen_name};
use crate::style::DecimalSign;

/// So many pieces of a path stand on one line of the file.
const PIECES_PER_LINE: usize = 5;

pub fn write(drawing: &Drawing, scale: f64, decimal: DecimalSign) -> String {
    let coloured =
        |ink: Ink| if ink == Ink::Black { String::new() } else { format!(", {}", Colour::from(ink).name) };
    let command = |item: &Item| match item {
        Item::Stroke(path, pen, ink) => {
            format!("\\draw[{} pen{}] {};", pen_name(*pen), coloured(*ink), spelled(path))
        }
        Item::Fill(path, fill) => format!("\\fill[{}] {};", Colour::from(*fill).name, spelled(path)),
        Item::Label(Label { math, centre, angle, ink }) => {
            let turn = if *angle == 0.0 { String::new() } else { format!(", rotate={}", Short(*angle)) };
            format!(
                "\\node[lettering{}{turn}] at {} {{${}$}};",
                coloured(*ink),
                pair(*centre),
                math.to_latex(decimal)
            )
        }
    };
    let commands: String = drawing.items.iter().map(|item| format!("  {}\n", command(item))).collect();
    let shrink = if scale < 1.0 { format!(", scale={scale:.3}, transform shape") } else { String::new() };
    let corner = pair(drawing.size.to_vec2().to_point());
    format!(
        "\\begin{{tikzpicture}}[drawing{shrink}]\n  \\useasboundingbox (0,0) rectangle {corner};\n{commands}\\end{{tikzpicture}}"
    )
}

fn pair(point: Point) -> String {
    format!("({},{})", Short(point.x), Short(point.y))
}

fn spelled(path: &BezPath) -> String {
    let curve =
        |first, second, to| format!(".. controls {} and {} .. {}", pair(first), pair(second), pair(to));
    let mut here = Point::ZERO;
    let piece = |element: PathEl| {
        let from = std::mem::replace(&mut here, element.end_point().unwrap_or_default());
        match element {
            PathEl::MoveTo(to) => pair(to),
            PathEl::LineTo(to) => format!("-- {}", pair(to)),
            PathEl::QuadTo(control, to) => {
                let cubic = QuadBez::new(from, control, to).raise();
                curve(cubic.p1, cubic.p2, to)
            }
            PathEl::CurveTo(first, second, to) => curve(first, second, to),
            PathEl::ClosePath => "-- cycle".into(),
        }
    };
    let pieces: Vec<_> = path.iter().map(piece).collect();
    pieces.chunks(PIECES_PER_LINE).map(|line| line.join(" ")).collect::<Vec<_>>().join("\n    ")
}
