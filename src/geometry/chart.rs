//! Edges made ready for a sweep: seen from a general direction, cut into strands, with shared vertices.
//!
//! Sections are full of upright lines and of points straight above one another. Turned by an odd angle they
//! have neither, so the sweep needs no special case for them.

use std::f64::consts::{FRAC_PI_2, PI};

use kurbo::{Affine, Point};

use super::curve::{extent, rounding};
use super::edge::{Edge, Kind};
use super::search::mix;
use super::strand::{ALONG_X, Height, Pair, Strand};

/// Points closer than this share of the body's size are one point.
const TOLERANCE: f64 = 1e-9;

/// An edge, and what it bounds.
#[derive(Clone, Debug)]
pub struct Source {
    pub edge: Edge,
    /// The index of the layer, or of the side of a polygon.
    pub owner: usize,
    /// How much the cover on the left of the edge exceeds that on its right.
    pub sign: i32,
}

#[derive(Clone, Copy, Debug)]
pub struct Vertex {
    /// In the chart.
    pub point: Point,
    /// In the plane of the body, untouched by rounding.
    pub original: Point,
}

/// A strand, or a stretch of it, between two vertices.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub strand: usize,
    pub source: usize,
    pub left: usize,
    pub right: usize,
    /// How much the cover above exceeds that below.
    pub step: i32,
}

#[derive(Clone, Debug)]
pub struct Chart {
    /// From the plane of the body to the chart.
    pub view: Affine,
    pub tolerance: f64,
    /// From left to right.
    pub vertices: Vec<Vertex>,
    pub strands: Vec<Strand>,
    /// Each strand as a whole.
    pub pieces: Vec<Piece>,
}

/// The end of a stretch, before it is merged with the others at its place.
struct End {
    vertex: Vertex,
    /// How far along y its true place may be. That of a vertical tangent is known to half the digits only.
    play: f64,
    on_line: bool,
}

impl Chart {
    /// Each further `attempt` looks from another direction and with a coarser tolerance.
    pub fn new(sources: &[Source], attempt: u8) -> Self {
        let boxes: Vec<_> = sources.iter().map(|source| extent(&source.edge.knots())).collect();
        let bounds = boxes.iter().copied().reduce(|a, b| a.union(b)).unwrap_or_default();
        let tolerance =
            (TOLERANCE * bounds.size().max_side() + 2.0 * rounding(bounds)) * 3f64.powi(attempt.into());
        let view = Affine::rotate(FRAC_PI_2 - free_direction(sources, attempt))
            * Affine::translate(-bounds.center().to_vec2());

        let (mut ends, mut stretches) = (Vec::new(), Vec::new());
        let edges: Vec<_> = sources.iter().map(|source| source.edge.transformed(view)).collect();
        for (source, edge) in edges.iter().enumerate() {
            let play = (tolerance * boxes[source].size().max_side()).sqrt();
            for stretch in edge.monotonic(ALONG_X) {
                stretches.push((source, stretch));
                ends.extend(stretch.map(|sample| End {
                    vertex: Vertex { point: sample.point, original: sources[source].edge.at(sample.t) },
                    play: if 0.0 < sample.t && sample.t < 1.0 { play } else { 0.0 },
                    on_line: edge.is_line(),
                }));
            }
        }
        let (vertices, places) = merge(&ends, tolerance);

        let knots =
            |edge: &Edge| if matches!(edge.0, Kind::Curve { .. }) { edge.knots() } else { Vec::new() };
        let knots: Vec<_> = edges.iter().map(knots).collect();
        let (mut strands, mut pieces) = (Vec::new(), Vec::new());
        for (&(source, [start, end]), place) in stretches.iter().zip(places.chunks(2)) {
            let (left, right) = (place[0].min(place[1]), place[0].max(place[1]));
            if left < right {
                let (first, last, way) = if left == place[0] { (start, end, 1) } else { (end, start, -1) };
                pieces.push(Piece {
                    strand: strands.len(),
                    source,
                    left,
                    right,
                    step: way * sources[source].sign,
                });
                strands.push(Strand::new(&edges[source], &knots[source], first, last));
            }
        }
        Self { view, tolerance, vertices, strands, pieces }
    }

    pub fn x(&self, vertex: usize) -> f64 {
        self.vertices[vertex].point.x
    }

    pub fn height(&self, piece: Piece, x: f64) -> Height {
        self.strands[piece.strand].height(x)
    }

    /// Whether the vertical line at `x` meets the piece. A vertex counts for the pieces on its right.
    pub fn spans(&self, piece: Piece, x: f64) -> bool {
        self.x(piece.left) <= x && x < self.x(piece.right)
    }

    /// Two pieces over the range that they share.
    pub fn pair(&self, lower: Piece, upper: Piece) -> Pair<'_> {
        Pair {
            lower: &self.strands[lower.strand],
            upper: &self.strands[upper.strand],
            from: self.x(lower.left.max(upper.left)),
            to: self.x(lower.right.min(upper.right)),
        }
    }

    /// The parameters on its source edge of a piece's left and right ends.
    pub fn parameters(&self, piece: Piece) -> [f64; 2] {
        let (whole, strand) = (self.pieces[piece.strand], &self.strands[piece.strand]);
        [
            if piece.left == whole.left { strand.left } else { strand.sample(self.x(piece.left)) }.t,
            if piece.right == whole.right { strand.right } else { strand.sample(self.x(piece.right)) }.t,
        ]
    }
}

/// An odd angle within the widest gap between the directions of the lines.
fn free_direction(sources: &[Source], attempt: u8) -> f64 {
    let lines = sources.iter().map(|source| &source.edge).filter(|edge| edge.is_line());
    let angles = lines.map(|line| (line.end() - line.start()).atan2().rem_euclid(PI));
    let mut angles: Vec<_> = angles.chain([0.0, FRAC_PI_2, PI]).collect();
    angles.sort_by(f64::total_cmp);
    let widest = angles.windows(2).max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0]))).unwrap_or(&angles);
    let share = (0.618_033_988_749_895 * (f64::from(attempt) + 1.0)).fract();
    mix(widest[0], widest[1], mix(0.3, 0.7, share))
}

/// The distinct vertices from left to right, and for each end the index of its own.
fn merge(ends: &[End], tolerance: f64) -> (Vec<Vertex>, Vec<usize>) {
    let mut order: Vec<_> = ends.iter().map(|end| end.vertex.point.x).zip(0..).collect();
    order.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (mut firsts, mut vertices) = (Vec::<&End>::new(), Vec::new());
    let mut places = vec![0; ends.len()];
    for (x, i) in order {
        let end: &End = &ends[i];
        let same = |first: &End| {
            (end.vertex.point.y - first.vertex.point.y).abs() <= tolerance.max(end.play.min(first.play))
        };
        let mut near = (0..firsts.len()).rev().take_while(|&k| x - firsts[k].vertex.point.x <= tolerance);
        places[i] = near.find(|&k| same(firsts[k])).unwrap_or(firsts.len());
        if places[i] == firsts.len() {
            firsts.push(end);
            vertices.push(end.vertex);
        } else if end.on_line && !firsts[places[i]].on_line {
            // The end of a line is as it was typed; that of an arc has been through a cosine.
            vertices[places[i]].original = end.vertex.original;
        }
    }
    (vertices, places)
}
