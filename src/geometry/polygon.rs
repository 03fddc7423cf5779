//! Whether a list of vertices goes once around an area.

use kurbo::{Line, Point};

use super::chart::{Chart, Piece, Source};
use super::edge::Edge;
use super::sweep::{Rule, sweep};

/// Two sides of a polygon, `first < second`. Side i runs from vertex i to the next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Crossing {
    pub first: usize,
    pub second: usize,
    pub at: Point,
}

/// Two sides that cross or run back over each other. Sides may touch at a point, and a vertex may repeat.
pub fn self_crossing(points: &[Point]) -> Option<Crossing> {
    let side = |i: usize| Line::new(points[i], points[(i + 1) % points.len()]);
    let source = |owner| Source { edge: Edge::line(side(owner).p0, side(owner).p1), owner, sign: 1 };
    let sources: Vec<_> = (0..points.len()).map(source).collect();
    let crossing = |a: Piece, b: Piece, at| Crossing {
        first: a.source.min(b.source),
        second: a.source.max(b.source),
        at,
    };
    // A fault that names no sides comes of a gap as wide as the tolerance, which a coarser one closes.
    for attempt in 0..4 {
        let chart = Chart::new(&sources, attempt);
        let fault = sweep(&chart, Rule::Simple).err()?;
        let vertex = chart.vertices[fault.vertex].original;
        if let Some(&(a, b, _)) = fault.crossed.first() {
            return Some(crossing(a, b, side(a.source).crossing_point(side(b.source)).unwrap_or(vertex)));
        }
        if let [a, b, ..] = fault.suspects[..] {
            return Some(crossing(a, b, vertex));
        }
    }
    None
}
