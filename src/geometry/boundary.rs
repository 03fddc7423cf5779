//! From the links that a sweep leaves to outlines with as few edges as possible.

use std::f64::consts::TAU;
use std::sync::Arc;

use kurbo::{Affine, Vec2};

use super::chart::{Chart, Piece, Source};
use super::edge::{Edge, Kind};
use super::outline::Outline;
use super::sweep::Link;

/// The outlines, each of which visits no vertex twice: a hole that touches the rim stays a hole.
pub fn outlines(sources: &[Source], chart: &Chart, links: &[Link]) -> Vec<Outline> {
    let mut outlines = Vec::new();
    let mut used = vec![false; links.len()];
    // The pieces walked so far, and for each vertex on that walk the number that came before it.
    let mut walk = Vec::new();
    let mut depths = vec![None; chart.vertices.len()];
    for mut link in 0..links.len() {
        while !std::mem::replace(&mut used[link], true) {
            let Link { piece, next } = links[link];
            let [from, to] = directed(piece, [piece.left, piece.right]);
            depths[from] = Some(walk.len());
            walk.push((from, edge(sources, chart, piece)));
            if let Some(depth) = depths[to] {
                let edges = walk.drain(depth..).map(|(vertex, edge)| {
                    depths[vertex] = None;
                    edge
                });
                outlines.push(simplified(edges, chart.tolerance));
            }
            link = next;
        }
    }
    outlines
}

/// Puts what belongs to the left and right ends of a piece into the order of the boundary.
fn directed<T>(piece: Piece, [left, right]: [T; 2]) -> [T; 2] {
    if piece.step > 0 { [left, right] } else { [right, left] }
}

fn edge(sources: &[Source], chart: &Chart, piece: Piece) -> Edge {
    let whole = &sources[piece.source].edge;
    if whole.is_line() {
        let [from, to] = directed(piece, [piece.left, piece.right]);
        return Edge::line(chart.vertices[from].original, chart.vertices[to].original);
    }
    let [from, to] = directed(piece, chart.parameters(piece));
    whole.between(from, to)
}

fn simplified(edges: impl Iterator<Item = Edge>, tolerance: f64) -> Outline {
    let mut kept: Vec<Edge> = Vec::new();
    for edge in edges {
        match kept.last().and_then(|last| united(last, &edge, tolerance)) {
            Some(longer) => drop(kept.splice(kept.len() - 1.., [longer])),
            None => kept.push(edge),
        }
    }
    if let [first, .., last] = &mut kept[..]
        && let Some(longer) = united(last, first, tolerance)
    {
        *first = longer;
        kept.pop();
    }
    Outline { edges: kept }
}

/// One edge in place of two, if the second continues the line, ellipse or curve of the first.
fn united(first: &Edge, second: &Edge, tolerance: f64) -> Option<Edge> {
    match (&first.0, &second.0) {
        (&Kind::Line { from, to: joint }, &Kind::Line { to, .. }) => {
            let (a, b) = (joint - from, to - joint);
            (a.dot(b) > 0.0 && a.cross(b).abs() <= tolerance * (a + b).length()).then(|| Edge::line(from, to))
        }
        (&Kind::Arc { frame, from, to }, &Kind::Arc { frame: other, from: start, to: end }) => {
            // Frames of one ellipse differ by a rotation or a reflection, so they agree in their angles.
            let sense = (frame.determinant() * other.determinant()).signum();
            let sweep = sense * (end - start);
            let on = |frame: Affine, angle: f64| frame * Vec2::from_angle(angle).to_point();
            let agrees =
                |turn: f64| on(frame, to + sense * turn).distance(on(other, start + turn)) <= tolerance;
            (sweep * (to - from) > 0.0 && [0.0, TAU / 3.0, -TAU / 3.0].into_iter().all(agrees))
                .then_some(Edge(Kind::Arc { frame, from, to: to + sweep }))
        }
        (
            &Kind::Curve { ref curve, frame, from, to: joint },
            &Kind::Curve { curve: ref other, frame: other_frame, from: start, to },
        ) => {
            let continues =
                (start - joint).abs() <= 1e-9 * (to - from).abs() && (joint > from) == (to > start);
            (Arc::ptr_eq(curve, other) && frame == other_frame && continues)
                .then(|| Edge(Kind::Curve { curve: Arc::clone(curve), frame, from, to }))
        }
        _ => None,
    }
}

/// The points where an outline changes direction abruptly.
#[cfg(test)]
pub fn corners(outline: &Outline) -> impl Iterator<Item = kurbo::Point> {
    let edges = outline.edges();
    edges.iter().cycle().skip(edges.len().saturating_sub(1)).zip(edges).filter_map(|(before, after)| {
        let (a, b) = (-heading(&before.reversed()), heading(after));
        let straight = before.is_line() && after.is_line();
        let point = if before.is_line() { before.end() } else { after.start() };
        (straight || a.cross(b).atan2(a.dot(b)).abs() > 5e-3).then_some(point)
    })
}

/// The direction in which an edge sets out.
#[cfg(test)]
fn heading(edge: &Edge) -> Vec2 {
    match edge.0 {
        Kind::Line { from, to } => to - from,
        Kind::Arc { frame, from, to } => {
            let tangent = Vec2::from_angle(from).turn_90() * (to - from);
            (frame.with_translation(Vec2::ZERO) * tangent.to_point()).to_vec2()
        }
        Kind::Curve { .. } => edge.at(1e-7) - edge.start(),
    }
}
