//! The coordinates along one axis that a figure must fix, and the fewest dimensions that fix them.
//!
//! Stations are the vertices of a graph, and a dimension is an edge between two of them. All are fixed,
//! and none twice, when the edges form a spanning tree, which is grown as Kruskal grows it: best edge first.
//! In a symmetric body a station and its mirror image are one vertex, their distance from the centre line,
//! and the dimension across from one to the other joins that vertex to the centre.

use super::annotation::End;
use crate::algebra::Value;
use crate::geometry::Vector;

pub struct Station {
    pub value: Value,
    pub end: End,
    /// Not only the origin or a named axis.
    pub on_body: bool,
}

/// In order along the axis.
pub struct Stations {
    pub list: Vec<Station>,
    /// Whether there were too many, and only the outermost are kept.
    pub is_abridged: bool,
    axis: usize,
    /// Nearer than this, two numbers may be one.
    tolerance: f64,
}

impl Stations {
    pub fn new(axis: usize, size: f64) -> Self {
        Self { list: Vec::new(), is_abridged: false, axis, tolerance: 1e-9 * size }
    }

    /// The station with this coordinate, which is added if it is new.
    pub fn entry(&mut self, value: &Value, at: f64) -> &mut Station {
        let index = self.find_at(value, at).unwrap_or_else(|| {
            let index = self.list.partition_point(|station| station.end.at <= at);
            let end = End { at, points: Vec::new(), centres: Vec::new() };
            self.list.insert(index, Station { value: value.clone(), end, on_body: false });
            index
        });
        &mut self.list[index]
    }

    /// Coordinates in symbols that are equal only by the chance of their samples are different stations.
    pub fn find(&self, value: &Value) -> Option<usize> {
        self.find_at(value, value.to_f64())
    }

    /// The same, for a value that is known to be `at` as a number.
    pub fn find_at(&self, value: &Value, at: f64) -> Option<usize> {
        self.near(at, self.tolerance).find(|&index| same(&self.list[index].value, value))
    }

    /// The station that a place seems to lie on.
    pub fn under(&self, place: Vector) -> Option<usize> {
        self.near(place[self.axis], 1e3 * self.tolerance).next()
    }

    /// Adds a point to every station that it seems to lie on.
    pub fn touch(&mut self, point: Vector, tolerance: f64) {
        for index in self.near(point[self.axis], tolerance) {
            let end = &mut self.list[index].end;
            end.points.push(point.with(self.axis, end.at));
        }
    }

    /// The pairs of the body's stations that mirror each other about `middle`, and the station there, if any.
    pub fn mirrored(&self, middle: f64) -> Option<Mirror> {
        let mut pairs = Vec::new();
        let mut width = None;
        for (low, station) in self.list.iter().enumerate() {
            if station.on_body && station.end.at < middle - 1e5 * self.tolerance {
                let images = self.near(2.0 * middle - station.end.at, 1e5 * self.tolerance);
                let Some(high) = images.into_iter().find(|&index| self.list[index].on_body) else { continue };
                let sum = &station.value + &self.list[high].value;
                let width = width.get_or_insert_with(|| sum.clone());
                if (width.to_f64() - sum.to_f64()).abs() > self.tolerance || !same(width, &sum) {
                    return None;
                }
                pairs.push((low, high));
            }
        }
        let middle = width? / Value::from(2);
        let centre = self.find(&middle);
        let chance = |index: usize| self.list[index].on_body && Some(index) != centre;
        let at = middle.to_f64();
        (!self.near(at, self.tolerance).any(chance)).then_some(Mirror { at, pairs, centre })
    }

    fn near(&self, at: f64, tolerance: f64) -> std::ops::Range<usize> {
        let past = |limit: f64| self.list.partition_point(|station| station.end.at < limit);
        past(at - tolerance)..past((at + tolerance).next_up())
    }
}

/// For two values that are known to be about equal as numbers.
fn same(a: &Value, b: &Value) -> bool {
    a == b || !(a - b).has_symbols()
}

pub fn equal(a: &Value, b: &Value) -> bool {
    let (x, y) = (a.to_f64(), b.to_f64());
    (x - y).abs() <= 1e-9 * x.abs().max(y.abs()) && same(a, b)
}

#[derive(Clone)]
pub struct Mirror {
    pub at: f64,
    pub pairs: Vec<(usize, usize)>,
    centre: Option<usize>,
}

/// Which stations are already fixed relative to each other.
#[derive(Clone)]
pub struct Forest {
    /// The same number for the stations of one tree. A centre line with no station on it comes last.
    tree: Vec<usize>,
    pub mirror: Option<Mirror>,
}

impl Forest {
    pub fn new(count: usize, mirror: Option<Mirror>) -> Self {
        let extra = usize::from(mirror.as_ref().is_some_and(|mirror| mirror.centre.is_none()));
        let mut forest = Self { tree: (0..count + extra).collect(), mirror };
        for (low, high) in forest.mirror.iter().flat_map(|mirror| mirror.pairs.clone()).collect::<Vec<_>>() {
            forest.merge(low, high);
        }
        forest
    }

    /// Takes in the distance between two stations, and says whether it is news.
    pub fn join(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = self.vertices(a, b);
        self.merge(a, b)
    }

    pub fn fixes(&self, a: usize, b: usize) -> bool {
        let (a, b) = self.vertices(a, b);
        self.tree[a] == self.tree[b]
    }

    /// How many more dimensions are needed.
    pub fn missing(&self) -> usize {
        self.tree.iter().enumerate().filter(|(index, tree)| index == *tree).count().saturating_sub(1)
    }

    fn vertices(&self, a: usize, b: usize) -> (usize, usize) {
        match &self.mirror {
            Some(mirror) if mirror.pairs.contains(&(a.min(b), a.max(b))) => {
                (a, mirror.centre.unwrap_or(self.tree.len() - 1))
            }
            _ => (a, b),
        }
    }

    fn merge(&mut self, a: usize, b: usize) -> bool {
        let (kept, lost) = (self.tree[a], self.tree[b]);
        self.tree.iter_mut().filter(|tree| **tree == lost).for_each(|tree| *tree = kept);
        kept != lost
    }
}
