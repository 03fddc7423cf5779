//! The dimensions fix the body, and none is to spare. This is checked by linear algebra, not by a tree:
//! each dimension is an equation in the coordinates of the corners, the centres and the origin.

use super::bodies::{random_section, written};
use crate::figure::axes::Role;
use crate::figure::body::Body;
use crate::figure::vector::Vector;
use crate::figure::{Drawing, Sketch, given, plan};
use crate::shapes::look::Mark;

struct System {
    /// The true value of each unknown. One more unknown, the last, is the place of the centre line.
    unknowns: Vec<f64>,
    rows: Vec<Vec<f64>>,
}

impl System {
    fn index(&self, coordinate: f64) -> Option<usize> {
        self.unknowns.iter().position(|unknown| (unknown - coordinate).abs() < 1e-6)
    }

    /// Adds an equation by Gaussian elimination, and says whether it is independent of those before.
    fn add(&mut self, terms: &[(usize, f64)]) -> bool {
        let mut row = vec![0.0; self.unknowns.len() + 1];
        for &(index, coefficient) in terms {
            row[index] += coefficient;
        }
        let pivot = |row: &[f64]| row.iter().position(|entry| entry.abs() > 1e-9);
        for earlier in &self.rows {
            let column = pivot(earlier).unwrap();
            let factor = row[column] / earlier[column];
            row.iter_mut().zip(earlier).for_each(|(entry, other)| *entry -= factor * other);
        }
        pivot(&row).inspect(|_| self.rows.push(row.clone())).is_some()
    }

    fn add_distance(&mut self, from: f64, to: f64) -> Option<bool> {
        Some(self.add(&[(self.index(from)?, -1.0), (self.index(to)?, 1.0)]))
    }
}

fn check(sketch: &Sketch, drawing: &Drawing, axis: usize) -> Result<(), String> {
    let notes = plan::given(sketch, &Body::new(sketch));
    let arcs = sketch.marks.iter().filter_map(|mark| match mark {
        Mark::Radius { centre, radius, .. } => Some((Vector(*centre), radius.to_f64())),
        Mark::Diameter { centre, diameter, .. } => Some((Vector(*centre), diameter.to_f64() / 2.0)),
        _ => None,
    });
    let corners: Vec<_> = sketch.region.unwrap().corners().into_iter().map(Vector::in_plane).collect();
    let body: Vec<_> =
        corners.iter().copied().chain(arcs.clone().map(|arc| arc.0)).map(|place| place[axis]).collect();
    let named =
        sketch.axes.iter().filter(|_| axis == 1).map(|named| named.through.as_ref().unwrap()[1].to_f64());
    let mut unknowns: Vec<_> = body.iter().copied().chain(named).chain([0.0]).collect();
    unknowns.sort_by(f64::total_cmp);
    unknowns.dedup_by(|a, b| (*a - *b).abs() < 1e-6);
    let centre = unknowns.len();
    let mut system = System { unknowns, rows: Vec::new() };

    system.add(&[(system.index(0.0).unwrap(), 1.0)]);
    for (centre, radius) in arcs {
        for rim in [-radius, radius].map(|run| centre + Vector::unit(axis) * run) {
            let beside = |step: f64| sketch.region.unwrap().contains(centre.lerp(rim, 1.0 + step).xy());
            let touches_axis = rim[axis].abs() < 1e-6 && beside(1e-4) != beside(-1e-4);
            if touches_axis || corners.iter().any(|corner| corner.distance(rim) < 1e-6) {
                system.add_distance(centre[axis], rim[axis]);
            }
        }
    }
    match notes.axes.iter().find(|line| matches!(line.role, Role::CentreLine) && line.direction[axis] == 0.0)
    {
        Some(line) => {
            for &at in body.iter().chain([&line.through[axis]]) {
                if let (Some(a), Some(b)) = (system.index(at), system.index(2.0 * line.through[axis] - at)) {
                    system.add(&[(a, 1.0), (b, 1.0), (centre, -2.0)]);
                }
            }
        }
        None => _ = system.add(&[(centre, 1.0)]),
    }

    for gauge in notes.gauges.iter().filter(|gauge| gauge.axis == axis) {
        let [from, to] = gauge.ends.each_ref().map(|end| end.at);
        if gauge.label != written(to - from) || super::labels(drawing).all(|label| *label != gauge.label) {
            return Err(format!("{from} to {to} is not shown truly"));
        }
        if !system.add_distance(from, to).ok_or(format!("{from} to {to} ends on nothing"))? {
            return Err(format!("{from} to {to} is to spare"));
        }
    }
    if system.rows.len() == centre + 1 {
        Ok(())
    } else {
        Err(format!("{:?} are not all fixed", system.unknowns))
    }
}

#[test]
fn every_station_of_a_random_section_is_fixed_exactly_once() {
    for seed in 0..300 {
        random_section(seed).draw(|sketch| {
            let drawing = given(sketch);
            assert_eq!([0, 1].map(|axis| check(sketch, &drawing, axis)), [Ok(()), Ok(())], "seed {seed}");
        });
    }
}
