//! A stretch of an edge that is the graph of a function y(x), and how two of them lie to each other.

use kurbo::{Point, Vec2};

use super::edge::{Edge, Kind};
use super::search::{Sample, minimum, mix, reach};

pub const ALONG_X: Vec2 = Vec2::new(1.0, 0.0);

/// A stretch of an edge along which x only grows.
#[derive(Clone, Debug)]
pub struct Strand {
    edge: Edge,
    pub left: Sample,
    pub right: Sample,
    graph: Graph,
}

#[derive(Clone, Debug)]
enum Graph {
    Line {
        slope: f64,
        cosine: f64,
    },
    /// y = shear · x + bulge · √(half_width² − x²), measured from the centre.
    Arc {
        centre: Point,
        half_width: f64,
        shear: f64,
        bulge: f64,
    },
    /// Knots from left to right.
    Curve(Vec<Sample>),
}

/// Where a strand passes some x.
#[derive(Clone, Copy, Debug)]
pub struct Height {
    pub y: f64,
    /// Of the strand's inclination. It turns a vertical distance into a perpendicular one.
    cosine: f64,
}

impl Height {
    pub fn of(point: Point) -> Self {
        Self { y: point.y, cosine: 1.0 }
    }

    /// The perpendicular distance from `lower`; negative if that is in fact higher.
    pub fn above(self, lower: Self) -> f64 {
        // Without a floor, all that is straight above a vertical tangent would seem to touch it.
        (self.y - lower.y) * self.cosine.min(lower.cosine).max(1e-5)
    }
}

impl Strand {
    /// `knots` are those of the whole edge, and matter only for a curve.
    pub fn new(edge: &Edge, knots: &[Sample], left: Sample, right: Sample) -> Self {
        let graph = match edge.0 {
            Kind::Line { .. } => {
                let chord = right.point - left.point;
                Graph::Line { slope: chord.y / chord.x, cosine: chord.x.abs() / chord.length() }
            }
            Kind::Arc { frame, from, to } => {
                let [a, b, c, d, x, y] = frame.as_coeffs();
                let square = a * a + c * c;
                // An ellipse that runs counter-clockwise moves to the right along its lower half.
                let bulge = frame.determinant() / square * ((from - to) * (right.t - left.t)).signum();
                let (half_width, shear) = (square.sqrt(), (a * b + c * d) / square);
                Graph::Arc { centre: Point::new(x, y), half_width, shear, bulge }
            }
            Kind::Curve { .. } => {
                let rest = &knots[knots.partition_point(|knot| knot.t <= left.t.min(right.t))..];
                let mut inner = rest[..rest.partition_point(|knot| knot.t < left.t.max(right.t))].to_vec();
                if right.t < left.t {
                    inner.reverse();
                }
                Graph::Curve([&[left], &inner[..], &[right]].concat())
            }
        };
        Self { edge: edge.clone(), left, right, graph }
    }

    pub fn height(&self, x: f64) -> Height {
        match self.graph {
            Graph::Line { slope, cosine } => {
                Height { y: self.left.point.y + slope * (x - self.left.point.x), cosine }
            }
            Graph::Arc { centre, half_width, shear, bulge } => {
                let x = x - centre.x;
                let root = ((half_width - x) * (half_width + x)).max(0.0).sqrt();
                let tangent = Vec2::new(root, shear * root - bulge * x);
                Height { y: centre.y + shear * x + bulge * root, cosine: root / tangent.hypot2().sqrt() }
            }
            Graph::Curve(_) => {
                let ([a, b], here) = (self.bracket(x), self.sample(x));
                let far = if (a.t - here.t).abs() > (b.t - here.t).abs() { a } else { b };
                let tangent = self.edge.at(mix(here.t, far.t, 1e-4)) - here.point;
                Height { y: here.point.y, cosine: tangent.x.abs() / tangent.length() }
            }
        }
    }

    /// The point of the edge at `x`.
    pub fn sample(&self, x: f64) -> Sample {
        reach(|t| self.edge.at(t), ALONG_X, x, self.bracket(x))
    }

    fn bracket(&self, x: f64) -> [Sample; 2] {
        let Graph::Curve(knots) = &self.graph else { return [self.left, self.right] };
        let i = knots[1..knots.len() - 1].partition_point(|knot| knot.point.x < x);
        [knots[i], knots[i + 1]]
    }
}

/// Two strands over a range of x that both span.
#[derive(Clone, Copy)]
pub struct Pair<'a> {
    pub lower: &'a Strand,
    pub upper: &'a Strand,
    pub from: f64,
    pub to: f64,
}

impl Pair<'_> {
    /// For strands that start together: their first gap wider than `tolerance`, or none if they coincide.
    pub fn parting(self, tolerance: f64) -> Option<f64> {
        let wide = |x| Some(self.gap(x)).filter(|gap| gap.abs() > tolerance);
        if self.is_straight() {
            return wide(self.to);
        }
        let stations = self.stations();
        let early = [1e-5, 1e-4, 1e-3, 1e-2, 1e-1].map(|share| mix(self.from, stations[1], share));
        early.iter().chain(&stations[1..]).find_map(|&x| wide(x))
    }

    /// An x where the upper strand is below the lower by more than `tolerance`.
    pub fn dip(self, tolerance: f64) -> Option<f64> {
        let deep = |x: &f64| self.gap(*x) < -tolerance;
        if self.is_straight() {
            return [self.to, self.from].into_iter().find(deep);
        }
        self.narrows().into_iter().find(deep)
    }

    /// Each x where the strands cross.
    pub fn crossings(self, tolerance: f64) -> Vec<f64> {
        let mut places = vec![self.from, self.to];
        if !self.is_straight() {
            places.extend(self.narrows());
            places.extend(Self { lower: self.upper, upper: self.lower, ..self }.narrows());
        }
        places.retain(|&x| self.gap(x).abs() > tolerance);
        places.sort_by(f64::total_cmp);
        let graph = |x| Point::new(self.rise(x), 0.0);
        let brackets =
            places.windows(2).map(|pair| [pair[0], pair[1]].map(|t| Sample { t, point: graph(t) }));
        brackets
            .filter(|[a, b]| (a.point.x < 0.0) != (b.point.x < 0.0))
            .map(|ends| reach(graph, ALONG_X, 0.0, ends).t)
            .collect()
    }

    fn is_straight(self) -> bool {
        self.lower.edge.is_line() && self.upper.edge.is_line()
    }

    fn gap(self, x: f64) -> f64 {
        self.upper.height(x).above(self.lower.height(x))
    }

    fn rise(self, x: f64) -> f64 {
        self.upper.height(x).y - self.lower.height(x).y
    }

    /// The places where the upper strand is locally lowest in relation to the other.
    fn narrows(self) -> Vec<f64> {
        let stations = self.stations();
        let rises: Vec<_> = stations.iter().map(|&x| self.rise(x)).collect();
        let narrow = |i: usize| {
            let (before, after) = (i.saturating_sub(1), (i + 1).min(stations.len() - 1));
            let lowest = (i == 0 || rises[i] < rises[before]) && rises[i] <= rises[after];
            lowest.then(|| minimum(|x| self.rise(x), stations[before], stations[after], 30))
        };
        (0..stations.len()).filter_map(narrow).collect()
    }

    /// Places close enough to show each rise and fall of the gap. They crowd the ends, where arcs are steep.
    fn stations(self) -> Vec<f64> {
        const SHARES: [f64; 11] = [0.0, 0.02, 0.09, 0.2, 0.35, 0.5, 0.65, 0.8, 0.91, 0.98, 1.0];
        let mut stations = SHARES.map(|share| mix(self.from, self.to, share)).to_vec();
        for strand in [self.lower, self.upper] {
            if let Graph::Curve(knots) = &strand.graph {
                let rest = &knots[knots.partition_point(|knot| knot.point.x <= self.from)..];
                stations.extend(rest.iter().map(|knot| knot.point.x).take_while(|&x| x < self.to));
            }
        }
        stations.sort_by(f64::total_cmp);
        stations
    }
}
