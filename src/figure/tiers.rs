//! Dimensions along x and y, set outside the body in tiers, the short ones nearest.

use kurbo::{Line, Point, Rect, Vec2};

use super::annotation::{End, Gauge};
use super::body::Body;
use super::callout::{GAP, Tag};
use super::dimension::{Berth, EXTENSION_GAP, NARROW, NEAR, OVERSHOOT, TAIL, between};
use super::footprint::cross;
use super::sheet::{Sheet, polyline};
use super::view::View;
use super::{Ink, Pen};
use crate::geometry::Vector;

/// Far enough to pass every tier.
pub const FAR: f64 = 500.0;
/// What it costs to lead an extension line through the body, in points of line.
const THROUGH_BODY: f64 = 70.0;
/// A wall up to this thick may be dimensioned across itself.
const WALL: f64 = 45.0;

/// A side of the body: below or above it for dimensions along x, left or right of it for those along y.
#[derive(Clone, Copy, PartialEq)]
struct Side {
    axis: usize,
    /// −1 below and on the left, +1 above and on the right.
    sign: f64,
}

impl Side {
    fn along(self, point: Point) -> f64 {
        [point.x, point.y][self.axis]
    }

    /// The coordinate that grows away from the body.
    fn level(self, point: Point) -> f64 {
        [point.y, point.x][self.axis] * self.sign
    }

    fn point(self, along: f64, level: f64) -> Point {
        if self.axis == 0 {
            Point::new(along, level * self.sign)
        } else {
            Point::new(level * self.sign, along)
        }
    }

    fn edge_of(self, rect: Rect) -> f64 {
        self.level(rect.origin()).max(self.level(Point::new(rect.x1, rect.y1)))
    }

    fn span_of(self, rect: Rect) -> Span {
        Span(self.along(rect.origin()), self.along(Point::new(rect.x1, rect.y1)))
    }

    fn ray(self, start: Point) -> Line {
        Line::new(start, self.point(self.along(start), self.level(start) + FAR))
    }

    /// Text is above its line or to the left of it, so on two sides it lies between the line and the body.
    fn has_text_inside(self) -> bool {
        (self.axis == 0) == (self.sign < 0.0)
    }
}

/// A dimension on one side.
#[derive(Clone, Copy)]
struct Entry<'a> {
    gauge: &'a Gauge,
    side: Side,
    /// Where the extension lines start.
    starts: [Point; 2],
    span: Span,
    cost: f64,
    through_body: bool,
}

#[derive(Clone, Copy)]
struct Span(f64, f64);

impl Span {
    fn length(self) -> f64 {
        self.1 - self.0
    }

    /// Negative when they are apart, and zero when they are end to end.
    fn overlap(self, other: Self) -> f64 {
        self.1.min(other.1) - self.0.max(other.0)
    }

    fn adjoins(self, other: Self) -> bool {
        self.overlap(other).abs() < 1e-6
    }
}

/// The stretch of a tier that a dimension has taken.
struct Taken {
    side: Side,
    tier: usize,
    span: Span,
    /// The span with the text, where that is outside.
    with_text: Span,
}

pub struct Tiers<'a> {
    entries: Vec<Entry<'a>>,
    /// Thicknesses of walls that extension lines could reach only through the body.
    pub walls: Vec<(&'a Gauge, Vec<Berth>)>,
}

impl<'a> Tiers<'a> {
    /// Chooses the side of each dimension: near its feature, and where it continues a chain.
    pub fn new(gauges: &'a [Gauge], sheet: &Sheet, body: &Body, view: &View) -> Self {
        let outline: Vec<_> = sheet.drawn_with(Pen::Outline).chain(sheet.drawn_with(Pen::Heavy)).collect();
        let mut walls = Vec::new();
        let mut choices = Vec::new();
        for gauge in gauges {
            let sides = [-1.0, 1.0].map(|sign| Side { axis: gauge.axis, sign });
            let [low, high] = sides.map(|side| Entry::new(gauge, side, sheet, &outline, view));
            let across = if low.through_body && high.through_body {
                low.across(&outline, body, view)
            } else {
                Vec::new()
            };
            if across.is_empty() { choices.push([low, high]) } else { walls.push((gauge, across)) }
        }
        // Those with the clearest preference choose first.
        let doubt = |[low, high]: &[Entry; 2]| -(low.cost - high.cost).abs();
        choices.sort_by(|a, b| doubt(a).total_cmp(&doubt(b)));
        let mut entries: Vec<Entry> = Vec::new();
        for [low, high] in choices {
            let cost = |entry: Entry| {
                let neighbours = || entries.iter().filter(|other| other.side == entry.side);
                let stacked = neighbours().filter(|other| other.span.overlap(entry.span) > 1e-6).count();
                let chained = neighbours().any(|other| other.span.adjoins(entry.span));
                entry.cost + 6.0 * stacked as f64 - if chained { 40.0 } else { 0.0 }
            };
            entries.push(if cost(low) <= cost(high) { low } else { high });
        }
        entries.sort_by(|a, b| a.span.length().total_cmp(&b.span.length()));
        Self { entries, walls }
    }

    /// Where the extension lines will run.
    pub fn rays(&self) -> impl Iterator<Item = Line> {
        self.entries.iter().flat_map(Entry::rays)
    }

    /// Draws the tiers outside the frame, and outside any of the letters that are in their way.
    pub fn draw(&self, sheet: &mut Sheet, frame: Rect, letters: &[Rect], view: &View) {
        let others = sheet.reserved.len();
        let tags: Vec<_> = self.entries.iter().map(|entry| Tag::new(entry.gauge.label.clone())).collect();
        let mut taken: Vec<Taken> = Vec::new();
        let mut extensions: Vec<(Side, Point, f64)> = Vec::new();
        for (index, (entry, tag)) in self.entries.iter().zip(&tags).enumerate() {
            let Entry { side, span, .. } = *entry;
            let fellows = || self.entries.iter().zip(&tags).filter(|(other, _)| other.side == side);
            let text = fellows().map(|(_, tag)| tag.size.height).fold(0.0, f64::max) + GAP;
            let in_the_way = letters.iter().filter(|&&letter| {
                fellows().any(|(other, _)| {
                    other.span.overlap(side.span_of(letter))
                        > if other.span.length() < 2.0 * NARROW { -TAIL } else { 0.0 }
                })
            });
            let edge =
                in_the_way.map(|&letter| side.edge_of(letter) - 1.0).fold(side.edge_of(frame), f64::max);
            let first = edge + if side.has_text_inside() { text + 4.5 } else { 9.0 };
            let pitch = text + 6.0;
            let level = |tier: usize| first + pitch * tier as f64;

            let beside: Vec<_> = taken.iter().filter(|other| other.side == side).collect();
            let under = beside.iter().filter(|other| other.span.overlap(span) > 1e-6);
            let lowest = under.map(|other| other.tier + 1).max().unwrap_or(0);
            let with_text = |centre: Point| {
                let (middle, half) = (side.along(centre), tag.size.width / 2.0);
                Span(span.0.min(middle - half), span.1.max(middle + half))
            };
            let ways = |tier: usize| {
                let ways = between(tag, side.point(span.0, level(tier)), side.point(span.1, level(tier)));
                let (beside, rise) = (&beside, 12.0 * (tier - lowest) as f64);
                ways.filter_map(move |way| {
                    let own = with_text(way.centre);
                    // Text beside a dimension keeps out of the place of the next in its chain.
                    let pending = self.entries[index + 1..].iter().filter(|other| other.side == side);
                    let intrudes = pending
                        .filter(|other| other.span.adjoins(span))
                        .any(|other| other.span.overlap(own) > 1e-6);
                    let clear = beside.iter().all(|other| other.tier != tier || other.admits(span, own));
                    clear.then(|| way.costing(rise + if intrudes { 6.0 } else { 0.0 }))
                })
            };
            let tiers = lowest..=beside.iter().map(|other| other.tier + 1).fold(lowest, usize::max) + 1;
            let near = tiers.clone().flat_map(|tier| {
                ways(tier).take_while(move |way| way.cost < NEAR + 12.0 * (tier - lowest) as f64)
            });

            sheet.reserved.truncate(others);
            sheet.reserved.extend(self.entries[index..].iter().flat_map(Entry::rays));
            sheet.reserved.extend(
                extensions
                    .iter()
                    .map(|&(side, start, end)| Line::new(start, side.point(side.along(start), end))),
            );
            let Some(way) = sheet.place(tag, near.chain(tiers.flat_map(ways))) else { continue };

            let reached = side.level(way.arrows[0].0);
            let tier = ((reached - first) / pitch).round() as usize;
            taken.push(Taken { side, tier, span, with_text: with_text(way.centre) });
            for start in entry.starts {
                match extensions.iter_mut().find(|other| other.0 == side && other.1.distance(start) < 1e-6) {
                    Some((.., end)) => *end = end.max(reached + OVERSHOOT),
                    None => extensions.push((side, start, reached + OVERSHOOT)),
                }
            }
            if entry.gauge.ends.iter().any(|end| view.shortens(side.axis, end.at)) {
                break_mark(sheet, side, side.point(span.0.midpoint(span.1), reached));
            }
        }
        sheet.reserved.truncate(others);
        for (side, start, end) in extensions {
            let line = sheet.undrawn([start, side.point(side.along(start), end)]);
            sheet.stroke(polyline(line.into_iter().flatten()), Pen::Thin, Ink::Black);
        }
    }
}

impl Taken {
    /// Whether another dimension may share the tier. Two with their arrows outside need room for both.
    fn admits(&self, span: Span, with_text: Span) -> bool {
        let both_narrow = span.length() < NARROW && self.span.length() < NARROW;
        let chained = self.span.adjoins(span);
        let gap = match (chained, both_narrow) {
            (_, true) => 2.0 * TAIL,
            (false, false) if span.length().min(self.span.length()) < NARROW => TAIL + 2.0,
            _ => -1e-6,
        };
        -self.with_text.overlap(with_text) >= gap
    }
}

impl<'a> Entry<'a> {
    fn new(gauge: &'a Gauge, side: Side, sheet: &Sheet, outline: &[Line], view: &View) -> Self {
        let edge = side.edge_of(sheet.bounds());
        let starts = gauge.ends.each_ref().map(|end| extension_start(end, side, sheet, view));
        let [a, b] = starts.map(|start| side.along(start));
        let span = Span(a.min(b), a.max(b));
        let blocked = gauge.ends.iter().zip(starts).filter(|(end, start)| {
            let ray = Line::new(*start - (side.ray(*start).p1 - *start) * (1.9 / FAR), side.ray(*start).p1);
            end.centres.is_empty() && outline.iter().any(|&line| cross(ray, line))
        });
        let blocked = blocked.count();
        let length: f64 = starts.iter().map(|&start| (edge - side.level(start)).max(0.0)).sum();
        let splits = |ray: &Line| {
            side.level(ray.p1) > edge + FAR / 2.0
                && (span.0 + 1.0..span.1 - 1.0).contains(&side.along(ray.p0))
        };
        let split = if sheet.reserved.iter().any(splits) { 12.0 } else { 0.0 };
        let custom = match (gauge.low_side, side.sign < 0.0) {
            (true, true) => -FAR,
            (false, low) if low == (side.axis == 0) => -3.0,
            _ => 0.0,
        };
        let cost = length + THROUGH_BODY * blocked as f64 + split + custom;
        Self { gauge, side, starts, span, cost, through_body: blocked > 0 && !gauge.low_side }
    }

    fn rays(&self) -> [Line; 2] {
        self.starts.map(|start| self.side.ray(start))
    }

    /// The places for a dimension straight across a wall, between its two faces.
    fn across(&self, outline: &[Line], body: &Body, view: &View) -> Vec<Berth> {
        let Self { side, span, .. } = *self;
        let faces = |at: f64| {
            let lies_at =
                move |line: &&Line| [line.p0, line.p1].iter().all(|&end| (side.along(end) - at).abs() < 1e-4);
            outline.iter().filter(lies_at).map(move |line| {
                let (a, b) = (side.level(line.p0), side.level(line.p1));
                Span(a.min(b), a.max(b))
            })
        };
        let shared = faces(span.0).flat_map(|a| faces(span.1).map(move |b| Span(a.0.max(b.0), a.1.min(b.1))));
        let walls = shared.filter(|wall| {
            let middle = side.point(span.0.midpoint(span.1), wall.0.midpoint(wall.1));
            span.length() < WALL && wall.length() > 24.0 && body.covers(middle, view)
        });
        let berths = |wall: Span| {
            [0.5, 0.35, 0.65, 0.2, 0.8].map(|share: f64| {
                let level = wall.0 + wall.length() * share;
                let ends = [span.0, span.1].map(|at| side.point(at, level));
                let on_a_line = side.point(0.0, level).to_vec2().hypot() < 3.0;
                Berth::direct(ends, (share - 0.35).abs() * 10.0 + if on_a_line { 20.0 } else { 0.0 })
            })
        };
        walls.flat_map(berths).collect()
    }
}

/// An extension line leaves the nearest point of its station, but passes through every centre there,
/// to show that they are in line. It takes over from a line that already runs its way.
fn extension_start(end: &End, side: Side, sheet: &Sheet, view: &View) -> Point {
    let along = side.along(view.point(Vector::ZERO.with(side.axis, end.at)));
    let level = |&place| side.level(view.point(place));
    let nearest = end.points.iter().map(level).reduce(f64::max);
    let level = end.centres.iter().map(level).reduce(f64::min).or(nearest).unwrap_or_default();
    let ray = side.ray(side.point(along, level));
    let free = sheet.undrawn([ray.p0, ray.p1]).map_or(ray.p0, |rest| rest[0]);
    side.point(along, side.level(free) + EXTENSION_GAP)
}

/// Two strokes through a dimension line that is not to scale, on the side away from its text.
fn break_mark(sheet: &mut Sheet, side: Side, at: Point) {
    let along = if side.axis == 0 { Vec2::new(1.0, 0.0) } else { Vec2::new(0.0, 1.0) };
    let across = along.turn_90();
    for middle in [at - along * 1.2, at + along * 1.2] {
        sheet.line(
            middle - across * 4.0 - along * 2.0,
            middle + across * 1.6 + along * 0.8,
            Pen::Thin,
            Ink::Black,
        );
    }
}
