//! Why parts do not make a body: which of them are to blame, where, and by how much.

use std::collections::BTreeMap;
use std::f64::consts::FRAC_PI_2;

use kurbo::common::GAUSS_LEGENDRE_COEFFS_8;
use kurbo::{Point, Vec2};

use super::chart::{Chart, Piece, Source};
use super::search::mix;
use super::strand::Height;
use super::sweep::Fault;

/// Layers are named by their indices. `near` is a point of the offence, and `area` its size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Misfit {
    /// Two added layers cover the same place. If both are the same, its outline crosses itself.
    Overlap {
        first: usize,
        second: usize,
        near: Point,
        area: f64,
    },
    /// A removed layer reaches where nothing was added.
    Outside {
        part: usize,
        near: Point,
        area: f64,
    },
    RemovedTwice {
        first: usize,
        second: usize,
        near: Point,
        area: f64,
    },
    NothingLeft,
}

/// How many places are searched for the offence behind a fault.
const MOST_PROBES: usize = 40;
/// How many heights, and how many pairs of pieces, go into measuring it. Past that, the area is an estimate.
const MOST_HEIGHTS: usize = 100_000;
const MOST_PAIRS: usize = 20_000;

impl Misfit {
    /// Looks near a fault of the sweep for a point that is in fact covered wrongly.
    pub(super) fn find(sources: &[Source], chart: &Chart, fault: &Fault) -> Option<Self> {
        let survey = Survey { sources, chart };
        let onwards = |piece: &Piece| {
            [0.5, 0.99, 1e-2, 1e-4].map(|share| mix(chart.x(piece.left), chart.x(piece.right), share))
        };
        // A dip is often deepest at the very end of a piece, where a vertical line no longer meets it.
        // A tip may even have passed right through, so that the offence lies back at the crossing.
        let inside = |&(lower, upper, x): &(Piece, Piece, f64)| {
            let pair = chart.pair(lower, upper);
            let beside = move |crossing| {
                [1e-2, 1e-5]
                    .into_iter()
                    .flat_map(move |share| [pair.from, pair.to].map(|end| mix(crossing, end, share)))
            };
            let near_dip = [1e-1, 1e-4, 1e-8].map(|share| mix(x, pair.from.midpoint(pair.to), share));
            near_dip.into_iter().chain(pair.crossings(chart.tolerance).into_iter().flat_map(beside))
        };
        let probes = fault.crossed.iter().flat_map(inside).take(MOST_PROBES * 3 / 4);
        let probes = probes.chain(fault.suspects.iter().flat_map(onwards)).take(MOST_PROBES);
        let wrong = |cover: Cover| !(0..=1).contains(&(cover.added - cover.removed));
        let chords = probes.flat_map(|x| survey.chords(&chart.pieces, x, [usize::MAX; 2], wrong));
        let witness = chords.max_by(|a, b| a.width().total_cmp(&b.width()))?.middle();
        survey.blame(witness)
    }

    /// For edges that stay on the verge of touching at every tolerance.
    pub(super) fn hairline(sources: &[Source], chart: &Chart, fault: &Fault) -> Self {
        let crossed = fault.crossed.iter().flat_map(|&(lower, upper, _)| [lower, upper]);
        let ending = chart.pieces.iter().copied().filter(|piece| piece.right == fault.vertex);
        let pieces = crossed.chain(fault.suspects.iter().copied()).chain(ending);
        let mut owners = pieces.map(|piece| sources[piece.source].owner);
        let one = owners.next().unwrap_or_default();
        let other = owners.find(|&owner| owner != one).unwrap_or(one);
        let near = chart.vertices[fault.vertex].original;
        Self::Overlap { first: one.min(other), second: one.max(other), near, area: 0.0 }
    }
}

/// How often a point is covered: by all added layers, by all removed ones, and by each of two chosen layers.
#[derive(Clone, Copy, Default)]
struct Cover {
    added: i32,
    removed: i32,
    chosen: [i32; 2],
}

/// A stretch of a vertical line between neighbouring pieces.
struct Chord {
    x: f64,
    bottom: Height,
    top: Height,
}

impl Chord {
    fn width(&self) -> f64 {
        self.top.above(self.bottom)
    }

    fn middle(&self) -> Point {
        Point::new(self.x, self.bottom.y.midpoint(self.top.y))
    }
}

/// Counts the cover along vertical lines. Unlike the sweep, it does not mind pieces that cross.
struct Survey<'a> {
    sources: &'a [Source],
    chart: &'a Chart,
}

impl Survey<'_> {
    fn blame(&self, witness: Point) -> Option<Misfit> {
        let mut windings = BTreeMap::new();
        for &piece in &self.chart.pieces {
            if self.chart.spans(piece, witness.x) && self.chart.height(piece, witness.x).y < witness.y {
                let Source { owner, sign, .. } = self.sources[piece.source];
                *windings.entry((owner, sign)).or_insert(0) += piece.step * sign;
            }
        }
        if let Some((&(layer, _), _)) = windings.iter().find(|(_, winding)| !(0..=1).contains(*winding)) {
            let (near, area) = self.measure(witness, [layer; 2], |cover| !(0..=1).contains(&cover.chosen[0]));
            return Some(Misfit::Overlap { first: layer, second: layer, near, area });
        }
        let covering = |wanted| {
            let layers =
                windings.iter().filter(move |&(&(_, sign), &winding)| sign == wanted && winding == 1);
            layers.map(|(&(owner, _), _)| owner).collect::<Vec<_>>()
        };
        let (added, removed) = (covering(1), covering(-1));
        let measure = |layers, offends: fn(Cover) -> bool| {
            self.measure(witness, layers, |cover| cover.chosen == [1, 1] && offends(cover))
        };
        match (&added[..], &removed[..]) {
            (&[.., first, second], _) if added.len() > removed.len() => {
                let (near, area) = measure([first, second], |cover| cover.added > cover.removed + 1);
                Some(Misfit::Overlap { first, second, near, area })
            }
            ([], &[part, ..]) => {
                let (near, area) = measure([part; 2], |cover| cover.added == 0);
                Some(Misfit::Outside { part, near, area })
            }
            (_, &[.., first, second]) => {
                let (near, area) = measure([first, second], |cover| cover.removed > cover.added);
                Some(Misfit::RemovedTwice { first, second, near, area })
            }
            _ => None,
        }
    }

    /// The chords at `x`, wider than the tolerance, whose cover offends.
    fn chords(
        &self,
        pieces: &[Piece],
        x: f64,
        chosen: [usize; 2],
        offends: impl Fn(Cover) -> bool,
    ) -> Vec<Chord> {
        let met = pieces.iter().filter(|&&piece| self.chart.spans(piece, x));
        let mut met: Vec<_> = met.map(|piece| (self.chart.height(*piece, x), piece)).collect();
        met.sort_by(|a, b| a.0.y.total_cmp(&b.0.y));
        let (mut cover, mut chords) = (Cover::default(), Vec::new());
        for (&(bottom, piece), &(top, _)) in met.iter().zip(met.iter().skip(1)) {
            let Source { owner, sign, .. } = self.sources[piece.source];
            let winding = piece.step * sign;
            *(if sign > 0 { &mut cover.added } else { &mut cover.removed }) += winding;
            for (count, layer) in cover.chosen.iter_mut().zip(chosen) {
                *count += if layer == owner { winding } else { 0 };
            }
            if offends(cover) && top.above(bottom) > self.chart.tolerance {
                chords.push(Chord { x, bottom, top });
            }
        }
        chords
    }

    /// A point of an offence within the chosen layers, its centroid if possible, and its area.
    fn measure(&self, witness: Point, chosen: [usize; 2], offends: impl Fn(Cover) -> bool) -> (Point, f64) {
        let chart = self.chart;
        let (mut area, mut moment) = (0.0, Vec2::ZERO);
        for slab in self.slabs(witness.x, chosen).windows(2) {
            let within = |piece: &Piece| chart.x(piece.left) < slab[1] && slab[0] < chart.x(piece.right);
            let pieces: Vec<_> = chart.pieces.iter().copied().filter(within).collect();
            let (middle, half) = (slab[0].midpoint(slab[1]), (slab[1] - slab[0]) / 2.0);
            for &(weight, node) in GAUSS_LEGENDRE_COEFFS_8 {
                // Substituting a sine smooths the square root at a vertical tangent.
                let (sine, cosine) = (FRAC_PI_2 * node).sin_cos();
                for chord in self.chords(&pieces, middle + half * sine, chosen, &offends) {
                    let strip = (chord.top.y - chord.bottom.y) * weight * half * FRAC_PI_2 * cosine;
                    area += strip;
                    moment += strip * chord.middle().to_vec2();
                }
            }
        }
        let centroid = (moment / area).to_point();
        let level = Height::of(centroid);
        let holds = |chord: &Chord| level.above(chord.bottom).min(chord.top.above(level)) > chart.tolerance;
        let central = self.chords(&chart.pieces, centroid.x, chosen, &offends).iter().any(holds);
        (chart.view.inverse() * if central { centroid } else { witness }, area)
    }

    /// Cuts the range that the chosen layers share at vertices and crossings, where the offence has kinks.
    fn slabs(&self, witness: f64, chosen: [usize; 2]) -> Vec<f64> {
        let chart = self.chart;
        let owner = |piece: &Piece| self.sources[piece.source].owner;
        let [a, b] = chosen.map(|layer| {
            let own = chart.pieces.iter().filter(|piece| owner(piece) == layer);
            own.fold((usize::MAX, 0), |(left, right), piece| (left.min(piece.left), right.max(piece.right)))
        });
        let (left, right) = (a.0.max(b.0), a.1.min(b.1));
        let mut pieces: Vec<_> =
            chart.pieces.iter().filter(|piece| piece.left < right && left < piece.right).collect();
        pieces.sort_by_key(|piece| piece.left);

        let pairs = pieces.iter().enumerate().flat_map(|(i, &lower)| {
            pieces[i + 1..]
                .iter()
                .take_while(move |upper| upper.left < lower.right)
                .map(move |&upper| (lower, upper))
        });
        let pairs = pairs
            .take(100 * MOST_PAIRS)
            .filter(|(a, b)| chosen.contains(&owner(a)) || chosen.contains(&owner(b)));
        let mut cuts: Vec<_> = (left..right).map(|vertex| chart.x(vertex)).collect();
        cuts.extend(pairs.take(MOST_PAIRS).flat_map(|(&a, &b)| chart.pair(a, b).crossings(chart.tolerance)));
        cuts.retain(|x| (chart.x(left)..chart.x(right)).contains(x));
        cuts.sort_by(f64::total_cmp);

        let spans = pieces.iter().map(|piece| piece.right.min(right) - piece.left.max(left));
        let cost = spans.sum::<usize>() / (right - left) + chart.pieces.len() / 100;
        let stride = 1 + cuts.len() * cost / MOST_HEIGHTS;
        // The slabs beside the witness are always kept, lest a small offence be missed.
        let place = cuts.partition_point(|&x| x < witness);
        let kept = cuts.iter().enumerate().filter(|(i, _)| i % stride == 0 || i.abs_diff(place) < 8);
        kept.map(|(_, &x)| x).chain([chart.x(right)]).collect()
    }
}
