//! A figure as PNG, for the formats that take no vector art.

use kurbo::{BezPath, PathEl, Size};
use tiny_skia::{Color, FillRule, LineJoin, Paint, Path, PathBuilder, Pixmap, Stroke, StrokeDash, Transform};

use super::paint::{Colour, MARGIN, outlined};
use crate::diagnostic::{Error, Result};
use crate::figure::{Drawing, Item};
use crate::style::DecimalSign;

/// Twice what a screen needs, so that the figure stays sharp when it is enlarged or printed.
const PIXELS_PER_POINT: f64 = 3.2;
const LONGEST_SIDE: f64 = 2400.0;

/// The drawing on white paper.
pub fn write(drawing: &Drawing, decimal: DecimalSign) -> Result<Vec<u8>> {
    let (mut pixmap, zoom) = paper(drawing.size + Size::new(2.0 * MARGIN, 2.0 * MARGIN))?;
    let view = Transform::from_scale(zoom, -zoom)
        .pre_translate(MARGIN as f32, -(drawing.size.height + MARGIN) as f32);
    for item in outlined(drawing, decimal).items {
        match &item {
            Item::Fill(path, fill) if let Some(path) = traced(path) => {
                pixmap.fill_path(&path, &paint((*fill).into()), FillRule::EvenOdd, view, None);
            }
            Item::Stroke(path, pen, ink) if let Some(path) = traced(path) => {
                let stroke = Stroke {
                    width: pen.width() as f32,
                    line_join: LineJoin::Round,
                    dash: StrokeDash::new(pen.dashes().iter().map(|&length| length as f32).collect(), 0.0),
                    ..Stroke::default()
                };
                pixmap.stroke_path(&path, &paint((*ink).into()), &stroke, view, None);
            }
            _ => {}
        }
    }
    encoded(&pixmap)
}

/// An author's SVG picture, of that size in points. It can read no other file.
#[cfg(feature = "pdf")]
pub fn from_svg(svg: &[u8], size: Size) -> Result<Vec<u8>> {
    use resvg::usvg::{Options, Tree};

    use crate::notation::Font;

    const FAMILY: &str = "NewComputerModern10";
    let mut options = Options { font_family: FAMILY.into(), ..Options::default() };
    options.image_href_resolver.resolve_string = Box::new(|_, _| None);
    let fonts = options.fontdb_mut();
    Font::ALL.iter().for_each(|font| fonts.load_font_data(font.data().to_vec()));
    fonts.set_serif_family(FAMILY);
    let tree = Tree::from_data(svg, &options).map_err(|error| {
        Error::new(format!("the SVG picture cannot be read: {error}")).hint("save the picture as PNG")
    })?;
    let (mut pixmap, _) = paper(size)?;
    let zoom = pixmap.width() as f32 / tree.size().width();
    resvg::render(&tree, Transform::from_scale(zoom, zoom), &mut pixmap.as_mut());
    encoded(&pixmap)
}

#[cfg(not(feature = "pdf"))]
pub fn from_svg(_: &[u8], _: Size) -> Result<Vec<u8>> {
    Err(Error::new("this build of steiner cannot turn an SVG picture into a PNG")
        .hint("save the picture as PNG, or build steiner with the feature `pdf`"))
}

/// A white sheet, and its pixels to the point.
fn paper(size: Size) -> Result<(Pixmap, f32)> {
    let zoom = PIXELS_PER_POINT.min(LONGEST_SIDE / size.max_side());
    let Size { width, height } = (size * zoom).ceil();
    let mut pixmap =
        Pixmap::new(width as u32, height as u32).ok_or_else(|| Error::new("a figure has no size"))?;
    pixmap.fill(Color::WHITE);
    Ok((pixmap, zoom as f32))
}

fn encoded(pixmap: &Pixmap) -> Result<Vec<u8>> {
    pixmap.encode_png().map_err(|error| Error::new(format!("a figure cannot be written as PNG: {error}")))
}

fn paint(colour: Colour) -> Paint<'static> {
    let [_, red, green, blue] = u32::from_str_radix(colour.hex, 16).unwrap_or(0).to_be_bytes();
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    paint
}

/// None for a path that draws nothing.
fn traced(path: &BezPath) -> Option<Path> {
    let mut builder = PathBuilder::new();
    for element in path {
        match element {
            PathEl::MoveTo(to) => builder.move_to(to.x as f32, to.y as f32),
            PathEl::LineTo(to) => builder.line_to(to.x as f32, to.y as f32),
            PathEl::QuadTo(a, to) => builder.quad_to(a.x as f32, a.y as f32, to.x as f32, to.y as f32),
            PathEl::CurveTo(a, b, to) => {
                builder.cubic_to(a.x as f32, a.y as f32, b.x as f32, b.y as f32, to.x as f32, to.y as f32)
            }
            PathEl::ClosePath => builder.close(),
        }
    }
    builder.finish()
}
