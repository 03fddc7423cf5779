//! The figures of the parallel-axis and perpendicular-axis theorems. They hold for any area, so the area is
//! an irregular one. Lengths are in points.

use std::f64::consts::TAU;

use kurbo::{Affine, BezPath, ParamCurveMoments, Point, Rect, Shape, Vec2};

use super::axes::{Axis, Role, Trunks, arrow};
use super::callout::Tag;
use super::dimension::Berth;
use super::sheet::{Sheet, polyline};
use super::view::View;
use super::{Drawing, Fill, Ink, Pen};
use crate::geometry::Vector;
use crate::notation::{Accent, Math};

/// An area with its centroidal axis xx, a parallel axis AB, and an element on the far side of xx.
pub fn parallel_axis() -> Drawing {
    let (centroid, element, below) = (Point::ZERO, Point::new(22.0, 25.0), -62.0);
    let mut sheet = Sheet::default();
    outline(&mut sheet, Affine::IDENTITY);
    patch(&mut sheet, Rect::from_center_size(element, (7.0, 7.0)).to_path(0.1));
    let level = |y: f64, name: &str, ink: Ink| Axis {
        through: Vector([0.0, y, 0.0]),
        direction: Vector::unit(0),
        role: Role::Named(Math::letters(name), ink),
    };
    let axes = [level(0.0, "xx", Ink::Accent), level(below, "AB", Ink::Black)];
    let trunks = Trunks::draw(&axes, &mut sheet, &View::square());
    sheet.dot(centroid, 2.3, Ink::Accent);
    let upright = |x: f64, from: f64, to: f64| [Berth::direct([Point::new(x, from), Point::new(x, to)], 0.0)];
    sheet.dimension(&Math::Letter('y'), upright(element.x, 0.0, element.y - 3.5));
    sheet.dimension(&Math::Letter('d'), upright(sheet.bounds().x0 + 2.0, below, 0.0));
    trunks.name(&mut sheet);
    sheet.name(&Tag::letter('G').inked(Ink::Accent), centroid, (-1.0, -1.0));
    name_element(&mut sheet, element);
    sheet.finish()
}

/// An area with its centroid at a distance d from the origin.
pub fn parallel_axis_polar() -> Drawing {
    let centroid = Point::new(100.0, 68.0);
    let mut sheet = Sheet::default();
    outline(&mut sheet, Affine::translate(centroid.to_vec2()) * Affine::scale(0.85));
    sheet.dot(centroid, 2.3, Ink::Accent);
    let bounds = sheet.bounds();
    for (name, end) in [('x', Point::new(bounds.x1, 0.0)), ('y', Point::new(0.0, bounds.y1))] {
        coordinate_axis(&mut sheet, name, end);
    }
    let routes = [
        ('x', [Point::new(0.0, -16.0), Point::new(centroid.x, -16.0)]),
        ('y', [Point::new(-12.0, 0.0), Point::new(-12.0, centroid.y)]),
    ];
    for (name, [start, end]) in routes {
        let berth = Berth { routes: [vec![Point::ZERO, start], vec![centroid, end]], cost: 0.0 };
        sheet.dimension(&Math::Letter(name).accent(Accent::Bar), [berth]);
    }
    sheet
        .dimension(&Math::Letter('d'), [Berth::direct([Point::ZERO, centroid.lerp(Point::ZERO, 0.02)], 0.0)]);
    sheet.name(&Tag::letter('G').inked(Ink::Accent), centroid, (1.0, 1.0));
    sheet.name(&Tag::letter('O'), Point::ZERO, (-1.0, -1.0));
    sheet.finish()
}

/// A lamina in the xy plane with z upright, and an element at x, y and r.
pub fn perpendicular_axis() -> Drawing {
    // An oblique view: x runs towards the reader and to the left, and y to the right.
    let plane = Affine::new([-0.62, -0.52, 1.0, 0.0, 0.0, 0.0]);
    let (x, y) = (52.0, 78.0);
    let mut sheet = Sheet::default();
    let placed = plane * Affine::translate((22.0, 34.0)) * Affine::new([0.0, 1.55, 1.7, 0.0, 0.0, 0.0]);
    outline(&mut sheet, placed);
    let element = plane * Point::new(x, y);
    let ends = [plane * Point::new(100.0, 0.0), plane * Point::new(0.0, 142.0), Point::new(0.0, 58.0)];
    for (name, end) in ['x', 'y', 'z'].into_iter().zip(ends) {
        coordinate_axis(&mut sheet, name, end);
    }
    let starts =
        [('x', plane * Point::new(0.0, y), (1.0, -0.6)), ('y', plane * Point::new(x, 0.0), (0.0, -1.0))];
    let lines = starts.into_iter().chain([('r', Point::ZERO, (0.6, 1.0))]);
    for (name, start, _) in lines.clone() {
        let pen = if name == 'r' { Pen::Thin } else { Pen::Dashed };
        sheet.stroke(polyline([start, element]), pen, Ink::Black);
    }
    patch(&mut sheet, plane * Rect::from_center_size((x, y), (11.0, 9.0)).to_path(0.1));
    for (name, start, side) in lines {
        sheet.name(&Tag::letter(name), start.midpoint(element), side);
    }
    sheet.name(&Tag::letter('O'), Point::ZERO, (-1.0, 0.6));
    name_element(&mut sheet, element);
    sheet.finish()
}

/// A smooth, lopsided area about 130 by 90, with its centroid at the origin.
fn irregular_area() -> BezPath {
    const KNOTS: u32 = 24;
    let knot = |index: u32| {
        let turn = TAU * f64::from(index % KNOTS) / f64::from(KNOTS);
        let radius = 1.0 + 0.08 * (3.0 * turn + 0.9).sin() + 0.06 * (2.0 * turn + 0.2).sin();
        Point::new(64.0 * radius * turn.cos(), 44.0 * radius * turn.sin())
    };
    let mut path = BezPath::new();
    path.move_to(knot(0).midpoint(knot(1)));
    for index in 1..=KNOTS {
        path.quad_to(knot(index), knot(index).midpoint(knot(index + 1)));
    }
    path.close_path();
    let moments = path.moments();
    Affine::translate(Vec2::new(moments.moment_x, moments.moment_y) / -path.area()) * path
}

fn outline(sheet: &mut Sheet, placement: Affine) {
    let path = placement * irregular_area();
    sheet.fill(path.clone(), Fill::Body);
    sheet.stroke(path, Pen::Outline, Ink::Black);
}

fn patch(sheet: &mut Sheet, path: BezPath) {
    sheet.fill(path.clone(), Fill::Element);
    sheet.stroke(path, Pen::Thin, Ink::Black);
}

fn name_element(sheet: &mut Sheet, element: Point) {
    sheet.name(&Tag::new(Math::letters("dA")), element, (1.0, 0.0));
}

fn coordinate_axis(sheet: &mut Sheet, name: char, end: Point) {
    sheet.line(Point::ZERO, end, Pen::Thin, Ink::Black);
    arrow(sheet, &Tag::letter(name), (end, end.to_vec2().normalize()));
}
