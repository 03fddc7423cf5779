//! Radii, diameters and notes, each on a leader.

use kurbo::{Point, Vec2};

use super::body::Body;
use super::callout::{ARROW, Callout, GAP, Tag, fan, leader_lengths};
use super::dimension::between;
use super::sheet::Sheet;
use super::view::{View, unit};
use crate::geometry::Vector;
use crate::notation::Math;

/// What it costs to reach an arc from inside the material, or to write a note on it.
const BURIED: f64 = 20.0;

#[derive(Clone)]
pub struct Leader {
    pub subject: Subject,
    /// Where the arrow may touch, the best first, each with the centre of its arc.
    pub targets: Vec<[Vector; 2]>,
    pub lines: Vec<Math>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    /// `from_centre` is for an arc whose centre is shown.
    Radius {
        from_centre: bool,
    },
    Diameter,
    /// `clearance` is the radius of the dot at which it points, if any.
    Note {
        clearance: f64,
    },
}

impl Leader {
    pub fn note(at: impl IntoIterator<Item = Vector>, clearance: f64, lines: Vec<Math>) -> Self {
        Self {
            subject: Subject::Note { clearance },
            targets: at.into_iter().map(|at| [at; 2]).collect(),
            lines,
        }
    }

    pub fn draw(&self, sheet: &mut Sheet, body: &Body, view: &View) {
        let tag = &Tag::stacked(self.lines.iter().cloned());
        let targets: Vec<_> = self.targets.iter().map(|ends| ends.map(|end| view.point(end))).collect();
        let ranked = || {
            targets
                .iter()
                .enumerate()
                .map(|(rank, &[target, centre])| (target, centre, (rank as f64).min(5.0)))
        };
        let on_body = |point: Point, cost: f64| if body.covers(point, view) { cost } else { 0.0 };
        // A leader at any angle: for a note, or for an arc that has no room on its radii.
        let pointing = |length: f64, clearance: f64| {
            ranked().take(5).flat_map(move |(target, _, rank)| {
                fan(Vec2::new(1.0, 1.0), 12).map(move |(direction, turn)| {
                    let tip = target + direction * clearance;
                    let way = Callout::tethered(tag, tip, direction, length + 4.0);
                    way.with_arrow(tip, -direction).costing(rank + 0.3 * turn + shallowness(direction))
                })
            })
        };
        if let Subject::Note { clearance } = self.subject {
            let ways = leader_lengths().flat_map(|length| {
                pointing(length, clearance).map(move |way| {
                    let ends = [-0.5, 0.5].map(|side| way.centre + Vec2::new(side * tag.size.width, 0.0));
                    way.costing(ends.map(|end| on_body(end, BURIED)).iter().sum()).with_floor(length + 4.0)
                })
            });
            sheet.place(tag, ways);
            return;
        }
        let centred = self.subject == Subject::Radius { from_centre: true };
        let inner = ranked().filter(|_| centred).flat_map(|(target, centre, rank)| {
            let cost = rank + shallowness(unit(target - centre));
            from_centre(tag, centre, target).into_iter().map(move |way| way.costing(cost).with_floor(rank))
        });
        let sides: &[f64] = if self.subject == Subject::Diameter { &[1.0] } else { &[1.0, -1.0] };
        let extra = if centred { 12.0 } else { 0.0 };
        let outer = leader_lengths().flat_map(|length| {
            let radial = ranked().flat_map(move |(target, centre, rank)| {
                sides.iter().map(move |side| {
                    let direction = unit(target - centre) * *side;
                    let way =
                        Callout::tethered(tag, target, direction, length).with_arrow(target, -direction);
                    let buried = on_body(target + direction * 2.0, if centred { 6.0 } else { BURIED })
                        + on_body(way.centre, 3.0);
                    way.costing(rank + buried + shallowness(direction) + extra)
                })
            });
            let askew = (length > 40.0).then(|| pointing(length / 1.5, 0.0)).into_iter().flatten();
            radial
                .chain(askew.map(move |way| way.costing(length / 3.0 + 20.0)))
                .map(move |way| way.with_floor(length + extra))
        });
        sheet.place(tag, inner.chain(outer));
    }
}

/// A radius drawn from its centre, with the text on it or past the rim.
fn from_centre(tag: &Tag, centre: Point, target: Point) -> Vec<Callout> {
    let (radius, outwards) = (centre.distance(target), unit(target - centre));
    if radius < 2.0 * ARROW {
        return Vec::new();
    }
    let line = |end: Point| Callout::default().with_line([centre, end]).with_arrow(target, outwards);
    let past = [0.0, 6.0].map(|length| {
        let tail = target + outwards * length;
        Callout { centre: tag.beyond(tail, outwards, GAP + 1.0), cost: 3.0 + length, ..line(tail) }
    });
    let roomy = radius > tag.size.width + 4.0 * ARROW;
    let along = between(tag, centre, target).take(if roomy { 6 } else { 0 });
    let along =
        along.map(|way| Callout { centre: way.centre, angle: way.angle, cost: way.cost, ..line(target) });
    along.chain(past).collect()
}

/// A leader that is nearly level or upright might be taken for an edge or an extension line.
fn shallowness(direction: Vec2) -> f64 {
    let lean = direction.x.abs().min(direction.y.abs());
    if lean < 0.05 { 60.0 } else { (20.0 - 65.0 * lean).max(0.0) }
}
