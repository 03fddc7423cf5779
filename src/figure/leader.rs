//! Radii, diameters and notes, each on a leader.

use kurbo::{Point, Vec2};

use super::body::Body;
use super::callout::{ARROW, Callout, GAP, Tag, fan, leader_lengths};
use super::dimension::between;
use super::sheet::Sheet;
use super::vector::Vector;
use super::view::{View, unit};
use crate::notation::Math;

#[derive(Clone)]
pub struct Leader {
    pub subject: Subject,
    /// Where the arrow may touch, the best first.
    pub targets: Vec<Vector>,
    pub label: Math,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    /// `from_centre` is for an arc whose centre is shown.
    Radius {
        centre: Vector,
        from_centre: bool,
    },
    Diameter {
        centre: Vector,
    },
    Note,
}

impl Leader {
    pub fn draw(&self, sheet: &mut Sheet, body: &Body, view: &View) {
        let tag = &Tag::new(self.label.clone());
        let targets: Vec<_> = self.targets.iter().map(|&place| view.point(place)).collect();
        let ranked = || targets.iter().enumerate().map(|(rank, &target)| (target, (rank as f64).min(5.0)));
        let on_body = |cost: f64| {
            move |way: Callout| if body.covers(way.centre, view) { way.costing(cost) } else { way }
        };
        // A leader at any angle: for a note, or for an arc that has no room on its radii.
        let pointing = |length: f64, cost: f64| {
            ranked().take(5).flat_map(move |(target, rank)| {
                fan(Vec2::new(1.0, 1.0), 12).map(move |(direction, turn)| {
                    let way = Callout::tethered(tag, target, direction, length + 4.0);
                    way.with_arrow(target, -direction)
                        .costing(cost + rank + 0.3 * turn + shallowness(direction))
                })
            })
        };
        let (centre, centred) = match self.subject {
            Subject::Radius { centre, from_centre } => (view.point(centre), from_centre),
            Subject::Diameter { centre } => (view.point(centre), false),
            Subject::Note => {
                sheet
                    .place(tag, leader_lengths().flat_map(|length| pointing(length, 0.0)).map(on_body(12.0)));
                return;
            }
        };
        let inner = ranked().filter(|_| centred).flat_map(|(target, rank)| {
            let cost = rank + shallowness(unit(target - centre));
            from_centre(tag, centre, target).into_iter().map(move |way| way.costing(cost))
        });
        let outer = leader_lengths().flat_map(|length| {
            let radial = ranked().flat_map(move |(target, rank)| {
                let outwards = unit(target - centre);
                [outwards, -outwards].map(|direction| {
                    let way =
                        Callout::tethered(tag, target, direction, length).with_arrow(target, -direction);
                    let buried = if body.covers(target + direction * 2.0, view) { 6.0 } else { 0.0 };
                    way.costing(rank + buried + shallowness(direction) + if centred { 12.0 } else { 0.0 })
                })
            });
            let is_circle = matches!(self.subject, Subject::Diameter { .. });
            let radial = radial.step_by(if is_circle { 2 } else { 1 }).map(on_body(3.0));
            radial.chain(pointing(length / 1.5, length / 3.0 + 20.0).filter(move |_| length > 40.0))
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
    (20.0 - 65.0 * direction.x.abs().min(direction.y.abs())).max(0.0)
}
