//! The tint of a body that has lost an edge to a cut, and so is not the sum of its parts' tints.
//!
//! Upright lines through the ends of all the seen edges cut the page into trapezia, each wholly on the body
//! or wholly off it.

use kurbo::{BezPath, Line, Point};

use super::footprint::{bounds_of, chords};
use super::sheet::polygon;

pub fn shadow(seen: &BezPath, is_on_body: impl Fn(Point) -> bool) -> BezPath {
    let edges = chords(seen);
    let least = 1e-6 * bounds_of(&edges).width();
    let mut cuts: Vec<_> = edges.iter().flat_map(|edge| [edge.p0.x, edge.p1.x]).collect();
    cuts.sort_by(f64::total_cmp);
    cuts.dedup_by(|a, b| *a - *b < least);
    let mut path = BezPath::new();
    for slab in cuts.windows(2) {
        let middle = slab[0].midpoint(slab[1]);
        let mut across: Vec<_> =
            edges.iter().filter(|edge| (edge.p0.x > middle) != (edge.p1.x > middle)).collect();
        across.sort_by(|a, b| at(a, middle).y.total_cmp(&at(b, middle).y));
        let tinted =
            across.windows(2).filter(|pair| is_on_body(at(pair[0], middle).midpoint(at(pair[1], middle))));
        let tinted: Vec<_> = tinted.collect();
        for run in tinted.chunk_by(|lower, upper| lower[1] == upper[0]) {
            let (floor, roof) = (run[0][0], run[run.len() - 1][1]);
            path.extend(polygon([
                at(floor, slab[0]),
                at(floor, slab[1]),
                at(roof, slab[1]),
                at(roof, slab[0]),
            ]));
        }
    }
    path
}

fn at(edge: &Line, x: f64) -> Point {
    edge.p0.lerp(edge.p1, (x - edge.p0.x) / (edge.p1.x - edge.p0.x))
}
