//! A line sweeps the chart from left to right, cancelling joints and checking what remains.
//!
//! Where two parts meet, their edges coincide with opposite steps in cover. If the cover is 0 or 1
//! everywhere, the pieces that do not cancel never cross, and on any vertical line they step up and down by
//! turns. So it is enough to compare neighbours, as Shamos and Hoey do, in n log n time. Neighbours are
//! compared when they cease to be so, because further right either of them may be cancelled.

use super::chart::{Chart, Piece};
use super::strand::{Height, Pair};

/// What the sweep demands, besides that no pieces cross.
#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    /// Pieces that coincide cancel, and each point is covered 0 or 1 times.
    Cover,
    /// No pieces coincide, and no path crosses another at a vertex.
    Simple,
}

/// A piece of the finished boundary, directed so that the body is on its left.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    pub piece: Piece,
    /// The link that follows it around the body.
    pub next: usize,
}

/// What broke the rule.
#[derive(Debug)]
pub struct Fault {
    /// Where the sweep stopped.
    pub vertex: usize,
    /// Pieces at that vertex which are to blame.
    pub suspects: Vec<Piece>,
    /// Neighbours that have crossed, each with an x where they are in the wrong order.
    pub crossed: Vec<(Piece, Piece, f64)>,
}

pub fn sweep(chart: &Chart, rule: Rule) -> Result<Vec<Link>, Fault> {
    let count = chart.vertices.len();
    let mut sweep = Sweep {
        chart,
        rule,
        waiting: vec![Vec::new(); count],
        due: vec![0; count],
        active: Vec::new(),
        links: Vec::new(),
        since: Vec::new(),
    };
    for &piece in &chart.pieces {
        sweep.waiting[piece.left].push(piece);
    }
    for vertex in 0..count {
        sweep.pass(vertex).map_err(|suspects| sweep.fault(vertex, suspects))?;
    }
    Ok(sweep.links)
}

struct Sweep<'a> {
    chart: &'a Chart,
    rule: Rule,
    /// For each vertex, the pieces that start there.
    waiting: Vec<Vec<Piece>>,
    /// For each vertex, how many active links end there.
    due: Vec<usize>,
    /// The links that the sweep line meets, from the bottom up.
    active: Vec<usize>,
    links: Vec<Link>,
    /// For each active link, the vertex since which it has had its present upper neighbour.
    since: Vec<usize>,
}

impl Sweep<'_> {
    /// Ends the links that reach a vertex, and starts those that leave it. An error holds the suspects.
    fn pass(&mut self, vertex: usize) -> Result<(), Vec<Piece>> {
        let (low, high) = self.touching(vertex);
        let arriving = self.active[low..high].to_vec();
        let ending = arriving.iter().filter(|&&link| self.piece(link).right == vertex).count();
        if ending != self.due[vertex] || (low.saturating_sub(1)..high).any(|i| self.dip(i, vertex).is_some())
        {
            return Err(Vec::new());
        }

        let mut starting = std::mem::take(&mut self.waiting[vertex]);
        for &link in &arriving {
            let piece = &mut self.links[link].piece;
            if piece.right != vertex {
                self.due[piece.right] -= 1;
                starting.push(Piece { left: vertex, ..*piece });
                piece.right = vertex;
            }
        }
        let first = self.links.len();
        for bundle in self.bundles(starting) {
            if let Some(piece) = self.cancel(bundle)? {
                self.due[piece.right] += 1;
                self.links.push(Link { piece, next: 0 });
                self.since.push(vertex);
            }
        }
        let leaving = first..self.links.len();

        // From the bottom up, the links must enter and leave the body by turns.
        let entering = |(place, link): (usize, usize)| (self.piece(link).step > 0) == place.is_multiple_of(2);
        if self.rule == Rule::Cover && !(low..).zip(leaving.clone()).all(entering) {
            return Err(leaving.map(|link| self.piece(link)).collect());
        }
        self.join(vertex, &leaving.clone().chain(arriving.into_iter().rev()).collect::<Vec<_>>())?;
        self.active.splice(low..high, leaving);
        if low > 0 {
            self.since[self.active[low - 1]] = vertex;
        }
        Ok(())
    }

    fn piece(&self, link: usize) -> Piece {
        self.links[link].piece
    }

    /// The range of active links that pass through a vertex.
    fn touching(&self, vertex: usize) -> (usize, usize) {
        let point = self.chart.vertices[vertex].point;
        let clearance = |&link: &usize| {
            let piece = self.piece(link);
            if piece.right == vertex {
                0.0
            } else {
                self.chart.height(piece, point.x).above(Height::of(point))
            }
        };
        let low = self.active.partition_point(|link| clearance(link) < -self.chart.tolerance);
        (
            low,
            low + self.active[low..]
                .iter()
                .take_while(|link| clearance(link) <= self.chart.tolerance)
                .count(),
        )
    }

    /// Whether the active link at `place` has risen above its upper neighbour on the way to `vertex`.
    fn dip(&self, place: usize, vertex: usize) -> Option<(Piece, Piece, f64)> {
        let (link, neighbour) = (self.active[place], *self.active.get(place + 1)?);
        let (lower, upper) = (self.piece(link), self.piece(neighbour));
        let (from, to) = (self.chart.x(self.since[link]), self.chart.x(vertex));
        let x = Pair { from, to, ..self.chart.pair(lower, upper) }.dip(2.0 * self.chart.tolerance)?;
        Some((lower, upper, x))
    }

    /// Sorts the pieces that leave one vertex from the bottom up, and gathers those that coincide.
    fn bundles(&self, pieces: Vec<Piece>) -> Vec<Vec<Piece>> {
        let mut bundles: Vec<Vec<Piece>> = Vec::new();
        for piece in pieces {
            let found = bundles.binary_search_by(|bundle| {
                let parting = self.chart.pair(piece, bundle[0]).parting(self.chart.tolerance);
                parting.unwrap_or(0.0).total_cmp(&0.0)
            });
            match found {
                Ok(place) => bundles[place].push(piece),
                Err(place) => bundles.insert(place, vec![piece]),
            }
        }
        bundles
    }

    /// What remains of coinciding pieces as far as the shortest goes. The rest of the others waits there.
    fn cancel(&mut self, bundle: Vec<Piece>) -> Result<Option<Piece>, Vec<Piece>> {
        let step: i32 = bundle.iter().map(|piece| piece.step).sum();
        if step.abs() > 1 || (self.rule == Rule::Simple && bundle.len() > 1) {
            return Err(bundle);
        }
        let right = bundle.iter().map(|piece| piece.right).fold(usize::MAX, usize::min);
        let longer = bundle.iter().filter(|piece| piece.right > right);
        self.waiting[right].extend(longer.map(|&piece| Piece { left: right, ..piece }));
        Ok(bundle.iter().find(|piece| piece.step == step).map(|&piece| Piece { right, ..piece }))
    }

    /// Given the links counter-clockwise around a vertex, leads each that comes in to the next one clockwise.
    fn join(&mut self, vertex: usize, ring: &[usize]) -> Result<(), Vec<Piece>> {
        let comes_in = |piece: Piece| (piece.right == vertex) == (piece.step > 0);
        for (&before, &link) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            if comes_in(self.piece(before)) == comes_in(self.piece(link)) {
                return Err(vec![self.piece(before), self.piece(link)]);
            }
            if comes_in(self.piece(link)) {
                self.links[link].next = before;
            }
        }
        Ok(())
    }

    /// The cause may lie further left, in neighbours that have not been compared yet.
    fn fault(&self, vertex: usize, suspects: Vec<Piece>) -> Fault {
        let crossed = (0..self.active.len()).filter_map(|place| self.dip(place, vertex)).collect();
        Fault { vertex, suspects, crossed }
    }
}
