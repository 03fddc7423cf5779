//! Mohr's circle for moments and products of inertia.

use kurbo::{Point, Vec2};

use super::axes::arrow;
use super::callout::Tag;
use super::dimension::Angle;
use super::sheet::{Sheet, circle, polyline};
use super::view::View;
use super::{Drawing, Ink, Pen};
use crate::geometry::Vector;
use crate::notation::{Fence, Math};

/// The radius on the page, where the circle is not far from the origin.
const RADIUS: f64 = 62.0;
/// The longest stretch of axis between the origin and the circle. A longer one is broken.
const APPROACH: f64 = 80.0;

pub struct Mohr {
    pub ixx: f64,
    pub iyy: f64,
    pub ixy: f64,
    /// Ixx, Iyy, Ixy, I_max and I_min.
    pub names: [Math; 5],
}

/// The circle on the diameter from X (Ixx, Ixy) to Y (Iyy, −Ixy), and the angle 2θp from CX to I_max.
pub fn mohr(mohr: &Mohr) -> Drawing {
    let [ixx, iyy, ixy, greatest, least] = mohr.names.clone();
    let (mean, arm) = (mohr.ixx.midpoint(mohr.iyy), Vec2::new((mohr.ixx - mohr.iyy) / 2.0, mohr.ixy));
    // When every axis is principal, the circle is a point.
    let is_point = arm.hypot() <= 1e-9 * mean.abs();
    let (radius, gap) =
        if is_point { (0.0, APPROACH) } else { (RADIUS, RADIUS * (mean / arm.hypot() - 1.0)) };
    let centre = Point::new(gap.min(APPROACH) + radius, 0.0);
    let arm = if is_point { Vec2::ZERO } else { arm.normalize() * radius };

    let mut sheet = Sheet::default();
    let (right, top) = (Point::new(centre.x + radius + 28.0, 0.0), Point::new(0.0, radius.max(30.0)));
    if gap > APPROACH {
        let zigzag = [(0.0, 0.0), (34.0, 0.0), (36.0, 4.0), (40.0, -4.0), (42.0, 0.0)].map(Point::from);
        sheet.stroke(polyline(zigzag.into_iter().chain([right])), Pen::Thin, Ink::Black);
    } else {
        sheet.line(Point::ZERO, right, Pen::Thin, Ink::Black);
    }
    sheet.line(Point::new(0.0, -top.y), top, Pen::Thin, Ink::Black);
    arrow(&mut sheet, &Tag::letter('I'), (right, Vec2::new(1.0, 0.0)));
    arrow(&mut sheet, &Tag::new(ixy.clone()), (top, Vec2::new(0.0, 1.0)));

    let point = |name: char, moment: Math, product: Math| {
        Math::row([
            Math::Letter(name),
            Math::THIN,
            Math::row([moment, Math::Sign(','), product]).fenced(Fence::Round),
        ])
    };
    let reach = Vec2::new(radius, 0.0);
    let mut points =
        vec![(Math::Letter('C'), centre, Vec2::new(-arm.x.signum() * 0.5, arm.y.signum()), Ink::Black)];
    if is_point {
        points.push((Math::row([ixx, Math::Sign('='), iyy]), centre, Vec2::new(0.0, -1.0), Ink::Accent));
    } else {
        sheet.stroke(circle(centre, radius), Pen::Outline, Ink::Black);
        sheet.line(centre - arm, centre + arm, Pen::Outline, Ink::Accent);
        let below = if arm.x * arm.y > 0.0 { -1.0 } else { 1.0 };
        points.extend([
            (greatest, centre + reach, Vec2::new(1.0, below), Ink::Accent),
            (least, centre - reach, Vec2::new(-1.0, -below), Ink::Accent),
            (point('X', ixx, ixy.clone()), centre + arm, arm, Ink::Black),
            (point('Y', iyy, Math::row([Math::MINUS, ixy])), centre - arm, -arm, Ink::Black),
        ]);
    }
    for &(_, at, _, ink) in &points {
        sheet.dot(at, 1.8, ink);
    }
    if arm.atan2().abs() > 1e-9 {
        let label = Math::row([Math::number(2), Math::Letter('θ').subscript(Math::Letter('p'))]);
        Angle::in_plane(Vector::in_plane(centre), arm.atan2(), -arm.atan2(), label)
            .draw(&mut sheet, &View::square());
    }
    for (name, at, side, ink) in points {
        sheet.name(&Tag::new(name).inked(ink), at, side);
    }
    sheet.name(&Tag::letter('O'), Point::ZERO, (-1.0, -1.0));
    sheet.finish()
}
