//! A label with the lines that tie it to its subject, and the places that labels of points can take.

use std::f64::consts::{FRAC_PI_4, TAU};

use kurbo::{BezPath, Point, Rect, Size, Vec2};

use super::footprint::size_of;
use super::sheet::{Sheet, polyline};
use super::{Ink, Label, Pen};
use crate::notation::Math;

/// The length of an arrowhead.
pub const ARROW: f64 = 5.5;
/// The white between a label and its own line.
pub const GAP: f64 = 2.3;
/// The white between the lines of a note.
const LEADING: f64 = 3.0;

/// A label that has no place yet.
pub struct Tag {
    /// One under the other, each with its size.
    pub lines: Vec<(Math, Size)>,
    pub size: Size,
    pub ink: Ink,
    /// The pen of its lines.
    pub pen: Pen,
    /// A part's number stands in a ring.
    pub ringed: bool,
}

impl Tag {
    /// How far a ring stands out of the square that is kept for it.
    pub const RING_EXCESS: f64 = 0.6;

    pub fn new(math: Math) -> Self {
        Self::stacked([math])
    }

    pub fn stacked(lines: impl IntoIterator<Item = Math>) -> Self {
        let measured = |math| {
            let size = size_of(&math);
            (math, size)
        };
        let lines: Vec<_> = lines.into_iter().map(measured).collect();
        let size = lines.iter().fold(Size::new(0.0, -LEADING), |all, (_, own)| {
            Size::new(all.width.max(own.width), all.height + LEADING + own.height)
        });
        Self { lines, size, ink: Ink::Black, pen: Pen::Thin, ringed: false }
    }

    /// Its lines in their places, flush left. Only a single line is ever turned.
    pub fn labels(&self, centre: Point, angle: f64) -> impl Iterator<Item = Label> {
        let width = self.lines.iter().map(|(_, size)| size.width).fold(0.0, f64::max);
        let height = self.lines.iter().map(|(_, size)| size.height + LEADING).sum::<f64>() - LEADING;
        self.lines.iter().scan(height / 2.0, move |top, (math, size)| {
            let centre = centre + Vec2::new((size.width - width) / 2.0, *top - size.height / 2.0);
            *top -= size.height + LEADING;
            Some(Label { math: math.clone(), centre, angle, ink: self.ink })
        })
    }

    pub fn letter(letter: char) -> Self {
        Self::new(Math::Letter(letter))
    }

    pub fn ringed(number: usize) -> Self {
        let tag = Self::new(Math::number(number));
        let side = tag.size.to_vec2().hypot().max(10.0) + 1.0;
        Self { size: Size::new(side, side), ringed: true, ..tag }
    }

    pub fn inked(self, ink: Ink) -> Self {
        Self { ink, ..self }
    }

    /// The centre of the upright label when it stands `gap` from a point, in a direction.
    pub fn beyond(&self, point: Point, direction: Vec2, gap: f64) -> Point {
        if self.ringed {
            return point + direction * (gap + self.size.width / 2.0);
        }
        let half = self.size.to_vec2() / 2.0;
        let lean = |component: f64| (component * 1.6).clamp(-1.0, 1.0);
        point + direction * gap + Vec2::new(half.x * lean(direction.x), half.y * lean(direction.y))
    }
}

/// One way to place a label.
#[derive(Clone, Default)]
pub struct Callout {
    pub path: BezPath,
    /// The tip of each arrow, and the way that it points.
    pub arrows: Vec<(Point, Vec2)>,
    pub centre: Point,
    /// Degrees.
    pub angle: f64,
    /// How much worse this is than the ideal, in points of leader.
    pub cost: f64,
    /// What this way and all those after it cost at least, where that is known.
    pub floor: Option<f64>,
}

impl Callout {
    pub fn at(centre: Point, cost: f64) -> Self {
        Self { centre, cost, ..Self::default() }
    }

    /// The label at the tail of a line that leaves `point` in a direction.
    pub fn tethered(tag: &Tag, point: Point, direction: Vec2, length: f64) -> Self {
        let tail = point + direction * length;
        let gap = if tag.ringed { Tag::RING_EXCESS } else { GAP + 0.4 };
        Self { path: polyline([point, tail]), ..Self::at(tag.beyond(tail, direction, gap), length) }
    }

    pub fn with_arrow(mut self, tip: Point, direction: Vec2) -> Self {
        self.arrows.push((tip, direction));
        self
    }

    pub fn with_line(mut self, points: impl IntoIterator<Item = Point>) -> Self {
        self.path.extend(polyline(points));
        self
    }

    pub fn with_floor(self, floor: f64) -> Self {
        Self { floor: Some(floor), ..self }
    }

    pub fn costing(mut self, more: f64) -> Self {
        self.cost += more;
        self
    }
}

/// Lengths of leader to try, shortest first.
pub fn leader_lengths() -> impl Iterator<Item = f64> + Clone {
    std::iter::successors(Some(11.0), |length| Some(length * 1.15 + 3.0)).take(15)
}

/// Directions all round, each with how far it is turned from `first`, in radians.
pub fn fan(first: Vec2, count: u32) -> impl Iterator<Item = (Vec2, f64)> + Clone {
    let start = first.atan2();
    (1..=count).map(move |index| {
        let turn = f64::from(index / 2) * TAU / f64::from(count);
        (Vec2::from_angle(if index % 2 == 0 { start + turn } else { start - turn }), turn)
    })
}

/// Places round a point: beside it, as near to the `preferred` side as may be, and then on a leader.
fn around(tag: &Tag, point: Point, preferred: Vec2) -> impl Iterator<Item = Callout> {
    let beside = [3.2, 5.0, 7.5].into_iter().flat_map(move |gap| {
        fan(preferred, 16).map(move |(direction, turn)| {
            Callout::at(tag.beyond(point, direction, gap), 1.5 * gap + 3.0 * turn)
                .with_floor(1.5 * gap + (3.0 * turn).min(2.7))
        })
    });
    let led = leader_lengths().flat_map(move |length| {
        // Leaders slant, so that none is taken for an edge.
        fan(Vec2::from_angle(preferred.atan2() + FRAC_PI_4 / 4.0), 16).map(move |(direction, turn)| {
            Callout::tethered(tag, point, direction, length).costing(14.0 + turn).with_floor(14.0 + length)
        })
    });
    beside.chain(led)
}

impl Sheet {
    /// Names a point, and returns the box that the name takes.
    pub fn name(&mut self, tag: &Tag, point: Point, preferred: impl Into<Vec2>) -> Rect {
        let way = self.place(tag, around(tag, point, preferred.into()));
        Rect::from_center_size(way.map_or(point, |way| way.centre), tag.size)
    }
}
