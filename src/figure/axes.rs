//! Coordinate axes, centre lines and named axes.
//!
//! An axis is drawn in two steps: its trunk across the body, and, once the dimensions are in place,
//! the extension that carries its name clear of them.

use kurbo::{Line, Point, Vec2};

use super::callout::{Callout, GAP, Tag};
use super::sheet::{Sheet, polyline};
use super::tiers::FAR;
use super::view::View;
use super::{Ink, Pen};
use crate::geometry::Vector;
use crate::notation::Math;

/// How far an axis passes the body.
const OVERHANG: f64 = 5.0;

#[derive(Clone)]
pub struct Axis {
    pub through: Vector,
    pub direction: Vector,
    pub role: Role,
}

#[derive(Clone)]
pub enum Role {
    CentreLine,
    Named(Math, Ink),
    /// It starts from its origin. Those of the problem also run back through the body.
    Coordinate(Math),
}

impl Axis {
    /// x and y, and z where it can be seen.
    pub fn coordinates(names: &[Math; 3], view: &View) -> impl Iterator<Item = Self> {
        names.iter().enumerate().take(if view.spatial { 3 } else { 2 }).map(|(axis, name)| Self {
            through: Vector::ZERO,
            direction: Vector::unit(axis),
            role: Role::Coordinate(name.clone()),
        })
    }

    pub fn centre_line(through: Vector, direction: Vector) -> Self {
        Self { through, direction, role: Role::CentreLine }
    }

    /// Where axes coincide, the one of lowest rank is drawn.
    fn rank(&self) -> u8 {
        match self.role {
            Role::Named(_, Ink::Accent) => 0,
            Role::Named(_, Ink::Black) => 1,
            Role::CentreLine => 2,
            Role::Coordinate(_) => 3,
        }
    }
}

struct Trunk<'a> {
    role: &'a Role,
    ends: [Point; 2],
    direction: Vec2,
}

pub struct Trunks<'a>(Vec<Trunk<'a>>);

impl<'a> Trunks<'a> {
    pub fn draw(axes: &'a [Axis], sheet: &mut Sheet, view: &View) -> Self {
        let edges = sheet.drawn_with(Pen::Outline).chain(sheet.drawn_with(Pen::Heavy));
        let body: Vec<_> = edges.flat_map(|line| [line.p0, line.p1]).collect();
        let mut axes: Vec<_> = axes.iter().collect();
        axes.sort_by_key(|axis| axis.rank());
        let mut trunks: Vec<Trunk> = Vec::new();
        for axis in axes {
            let through = view.point(axis.through);
            // An axis that points at the reader is shown by the point that it passes through.
            if axis.direction[2].abs() > 0.99 * axis.direction.length() && !view.spatial {
                continue;
            }
            let direction = view.direction(axis.direction);
            // In space, an axis need only pass what it seems to run through.
            let near =
                body.iter().filter(|&&point| !view.spatial || direction.cross(point - through).abs() < 40.0);
            let far_side = (0..3).find(|&own| view.spatial && axis.direction == Vector::unit(own));
            let far_side =
                far_side.filter(|_| axis.through == Vector::ZERO).map(|own| view.point(view.far_side(own)));
            let reaches = near.copied().chain(far_side).map(|point| direction.dot(point - through));
            let (low, high) = reaches.fold((0.0, 0.0), |(low, high), t| (t.min(low), t.max(high)));
            let low = match axis.role {
                Role::Coordinate(_) if view.spatial || low > -0.01 || axis.through != Vector::ZERO => 0.0,
                _ => low - OVERHANG,
            };
            let ends = [low, high + OVERHANG].map(|t| through + direction * t);
            let (pen, ink) = match axis.role {
                Role::CentreLine => (Pen::Chain, Ink::Black),
                Role::Named(_, ink) => (Pen::Chain, ink),
                Role::Coordinate(_) => (Pen::Thin, Ink::Black),
            };
            sheet.line_once(Line::new(ends[0], ends[1]), pen, ink);
            trunks.push(Trunk { role: &axis.role, ends, direction });
        }
        Self(trunks)
    }

    /// Where the extensions will run.
    pub fn rays(&self) -> impl Iterator<Item = Line> {
        let named = self.0.iter().filter(|trunk| !matches!(trunk.role, Role::CentreLine));
        named.map(|trunk| Line::new(trunk.ends[1], trunk.ends[1] + trunk.direction * FAR))
    }

    pub fn name(&self, sheet: &mut Sheet) {
        for trunk in self.0.iter().rev() {
            let (back, forth) = ((trunk.ends[0], -trunk.direction), (trunk.ends[1], trunk.direction));
            match trunk.role {
                Role::CentreLine => {}
                Role::Coordinate(name) => arrow(sheet, &Tag::new(name.clone()), forth),
                Role::Named(name, ink) => {
                    let tag = |name: &Math| Tag { pen: Pen::Chain, ..Tag::new(name.clone()).inked(*ink) };
                    if let Some([first, second]) = two_capitals(name) {
                        name_end(sheet, &tag(first), &[back]);
                        name_end(sheet, &tag(second), &[forth]);
                    } else {
                        name_end(sheet, &tag(name), &[forth, back]);
                    }
                }
            }
        }
    }
}

/// Ends an axis with an arrow and its letter.
pub fn arrow(sheet: &mut Sheet, tag: &Tag, (end, direction): (Point, Vec2)) {
    let least = sheet.last_meeting(end, direction) + 10.0;
    let ways = steps().flat_map(|more| extensions(tag, (end, direction), least, more));
    sheet.place(tag, ways.map(|(way, tip)| way.with_arrow(tip, direction)));
}

/// Names an axis at the first of its ends, or at the second if that is much better.
fn name_end(sheet: &mut Sheet, tag: &Tag, ends: &[(Point, Vec2)]) {
    // Along a line that is already there, the name needs no line of its own.
    let busy = |&(end, direction): &(Point, Vec2)| {
        sheet
            .undrawn([end + direction * 2.5, end + direction * FAR])
            .map_or(0.0, |rest| rest[0].distance(end))
    };
    let busy: &Vec<_> = &ends.iter().map(busy).collect();
    let ways = steps().flat_map(|more| {
        ends.iter().zip(busy).zip([0.0, 22.0]).flat_map(move |((&(end, direction), &busy), cost)| {
            extensions(tag, (end, direction), 1.0, more).map(|(mut way, tip)| {
                if busy > 3.0 {
                    way.path = polyline(
                        [end + direction * busy, tip].into_iter().filter(|_| tip.distance(end) > busy),
                    );
                }
                way.costing(cost)
            })
        })
    });
    sheet.place(tag, ways);
}

/// How much longer than the least an extension may be.
fn steps() -> impl Iterator<Item = f64> {
    (0..28).map(|step| f64::from(step * (step + 24)) / 7.0)
}

/// An extension with its tip, and with the name past the tip or beside it.
fn extensions(tag: &Tag, (end, direction): (Point, Vec2), least: f64, more: f64) -> [(Callout, Point); 3] {
    let tip = end + direction * (least + more);
    let beside = |side: Vec2| tag.beyond(tip - direction * 2.0, side, GAP + 1.0);
    let past = tag.beyond(tip, direction, GAP + 0.7);
    [(past, 0.0), (beside(direction.turn_90()), 23.0), (beside(-direction.turn_90()), 24.0)].map(
        |(centre, cost)| {
            (Callout::at(centre, cost + 0.4 * more).with_floor(0.4 * more).with_line([end, tip]), tip)
        },
    )
}

/// An axis called AB has A at one end and B at the other.
fn two_capitals(name: &Math) -> Option<&[Math; 2]> {
    let Math::Row(items) = name else { return None };
    let is_capital = |item: &Math| matches!(item, Math::Letter(letter) if letter.is_ascii_uppercase());
    <&[Math; 2]>::try_from(items.as_slice()).ok().filter(|pair| pair.iter().all(is_capital))
}
