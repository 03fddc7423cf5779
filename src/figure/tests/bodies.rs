//! Bodies to draw, built as the catalogue of shapes builds them.

use std::f64::consts::{PI, TAU};

use kurbo::{Affine, Point, Vec2};

use crate::algebra::Value;
use crate::figure::vector::Vector;
use crate::figure::{Findings, FoundAxis, NamedAxis, Options, Piece, Sketch};
use crate::geometry::{Edge, Layer, Outline, Region, combine};
use crate::notation::{Accent, Math};
use crate::shapes::look::{Form, Mark, Place, Spot};

#[derive(Default)]
pub struct Sample {
    pieces: Vec<(Form, bool, Place)>,
    pub marks: Vec<Mark>,
    axes: Vec<(&'static str, Option<[f64; 2]>, f64)>,
    pub options: Options,
}

pub fn value(number: f64) -> Value {
    Value::ratio((number * 1e9).round() as i64, 1_000_000_000)
}

pub fn spot(x: f64, y: f64) -> Spot {
    [x, y, 0.0].map(value)
}

pub fn written(number: f64) -> Math {
    Math::number((number * 1e3).round() / 1e3)
}

impl Sample {
    pub fn with(mut self, form: Form, centroid: Place, marks: impl IntoIterator<Item = Mark>) -> Self {
        self.pieces.push((form, false, centroid));
        self.marks.extend(marks);
        self
    }

    pub fn plate(self, outline: Outline, marks: impl IntoIterator<Item = Mark>) -> Self {
        let integrals = outline.integrals();
        let centroid = [integrals.qy, integrals.qx, 0.0].map(|moment| moment / integrals.area);
        self.with(Form::Plate(outline), centroid, marks)
    }

    /// Takes the last part away.
    pub fn removed(mut self) -> Self {
        self.pieces.last_mut().unwrap().1 = true;
        self
    }

    pub fn axis(mut self, name: &'static str, through: Option<[f64; 2]>, degrees: f64) -> Self {
        self.axes.push((name, through, degrees));
        self
    }

    pub fn rectangle(self, x: f64, y: f64, width: f64, height: f64) -> Self {
        self.turned(x, y, width, height, 0.0)
    }

    pub fn turned(self, x: f64, y: f64, width: f64, height: f64, degrees: f64) -> Self {
        let map = Affine::translate((x, y)) * Affine::rotate(degrees.to_radians());
        let corners =
            [(0.0, 0.0), (width, 0.0), (width, height), (0.0, height)].map(|c| map * Point::from(c));
        let [a, b, c, _] = corners.map(|corner| spot(corner.x, corner.y));
        let mut marks = vec![Mark::Span(a.clone(), b.clone()), Mark::Span(b, c), Mark::Corner(a)];
        if degrees != 0.0 {
            let (to, angle) = (Vector::in_plane(corners[1]).0, value(degrees.to_radians()));
            marks.push(Mark::Angle { vertex: [x, y, 0.0], from: [x + 1.0, y, 0.0], to, angle });
        }
        self.plate(Outline::polygon(corners), marks)
    }

    pub fn polygon(self, corners: &[(f64, f64)]) -> Self {
        self.plate(Outline::polygon(corners.to_vec()), corners.iter().map(|&(x, y)| Mark::Corner(spot(x, y))))
    }

    pub fn circle(self, x: f64, y: f64, radius: f64) -> Self {
        let (centre, rim) = ([x, y, 0.0], rim(x, y, radius, [0.8, 2.4, 3.9, 5.5]));
        let marks = [Mark::Centre(spot(x, y)), Mark::Diameter { centre, rim, diameter: value(2.0 * radius) }];
        self.plate(Outline::new([Edge::arc((x, y), Vec2::splat(radius), 0.0, TAU)]), marks)
    }

    /// A sector of so many right angles, from so many right angles.
    pub fn sector(self, x: f64, y: f64, radius: f64, from: u8, quarters: u8) -> Self {
        let [start, sweep] = [from, quarters].map(|count| f64::from(count) * PI / 2.0);
        let rim = rim(x, y, radius, [0.3, 0.7, 0.5].map(|share| start + sweep * share));
        let marks =
            [Mark::Centre(spot(x, y)), Mark::Radius { centre: [x, y, 0.0], rim, radius: value(radius) }];
        let edges = [Edge::arc((x, y), Vec2::splat(radius), start, sweep), Edge::line((x, y), (x, y))];
        self.plate(Outline::new(edges), marks)
    }

    pub fn wire(self, from: Place, to: Place) -> Self {
        let marks = [from, to].map(|end| Mark::Corner(end.map(value)));
        self.with(Form::Wire(vec![from, to]), Vector(from).lerp(Vector(to), 0.5).0, marks)
    }

    /// An upright frustum on the y axis.
    pub fn frustum(self, y: f64, height: f64, radii: [f64; 2]) -> Self {
        let circles = [(y, radii[0]), (y + height, radii[1])].into_iter().filter(|circle| circle.1 > 0.0);
        let radius =
            |(y, r)| Mark::Radius { centre: [0.0, y, 0.0], rim: vec![[r, y, 0.0]], radius: value(r) };
        let marks = circles.map(radius).chain([Mark::Span(spot(0.0, y), spot(0.0, y + height))]);
        let profile = vec![(0.0, radii[0]), (height, radii[1])];
        let form = Form::Revolved { base: [0.0, y, 0.0], direction: [0.0, 1.0, 0.0], profile };
        self.with(form, [0.0, y + 0.4 * height, 0.0], marks)
    }

    pub fn cuboid(self, low: Place, high: Place) -> Self {
        let (low, high) = (Vector(low), Vector(high));
        let face = |(axis, from): (usize, Vector)| {
            let (u, v) = ((axis + 1) % 3, (axis + 2) % 3);
            [(low, low), (high, low), (high, high), (low, high)]
                .map(|(a, b)| from.with(u, a[u]).with(v, b[v]).0)
                .into()
        };
        let faces = (0..3).flat_map(|axis| [(axis, low), (axis, high)]).map(face).collect();
        let marks = (0..3).map(|axis| Mark::Span(low.0.map(value), low.with(axis, high[axis]).0.map(value)));
        self.with(Form::Polyhedron(faces), low.lerp(high, 0.5).0, marks)
    }

    pub fn region(&self) -> Option<Region> {
        let layers = self.pieces.iter().filter_map(|(form, removed, _)| match form {
            Form::Plate(outline) => Some(Layer { outline: outline.clone(), removed: *removed }),
            _ => None,
        });
        let layers: Vec<_> = layers.collect();
        (!layers.is_empty()).then(|| combine(&layers).unwrap())
    }

    pub fn draw<T>(&self, draw: impl FnOnce(&Sketch) -> T) -> T {
        let piece = |(form, removed, centroid)| Piece { form, removed, centroid };
        let axis = |&(name, through, degrees): &(_, Option<[f64; 2]>, f64)| NamedAxis {
            name: Math::letters(name),
            through: through.map(|[x, y]| spot(x, y)),
            angle: value(degrees) * Value::degree(),
        };
        draw(&Sketch {
            pieces: self.pieces.iter().cloned().map(piece).collect(),
            region: self.region().as_ref(),
            marks: self.marks.clone(),
            axes: self.axes.iter().map(axis).collect(),
            length: &|length| written(length.to_f64()),
            angle: &|angle| Math::row([written(angle.to_f64().to_degrees()), Math::Sign('°')]),
            options: &self.options,
        })
    }

    /// A centroid at a likely place, with its coordinates and axes.
    pub fn findings(&self) -> Findings {
        let weight = |(form, removed, _): &(Form, bool, Place)| match form {
            Form::Plate(outline) => outline.integrals().area * if *removed { -1.0 } else { 1.0 },
            _ => 1.0,
        };
        let moment =
            self.pieces.iter().fold(Vector::ZERO, |sum, piece| sum + Vector(piece.2) * weight(piece));
        let centroid = (moment * self.pieces.iter().map(weight).sum::<f64>().recip()).0;
        let coordinates = [0, 1, 2].map(|axis| {
            let name = Math::Letter(['x', 'y', 'z'][axis]).accent(Accent::Bar);
            Some((0.0, Math::row([name, Math::Sign('='), written(centroid[axis])])))
        });
        let axes = [(0, "xx"), (1, "yy")].map(|(axis, name)| FoundAxis {
            name: Math::letters(name),
            through: centroid,
            direction: Vector::unit(axis).0,
        });
        Findings { centroid: Some(centroid), coordinates, axes: axes.into() }
    }
}

fn rim<const N: usize>(x: f64, y: f64, radius: f64, angles: [f64; N]) -> Vec<Place> {
    angles.map(|angle| [x + radius * angle.cos(), y + radius * angle.sin(), 0.0]).into()
}

/// Turned plates, blocks, stacked solids or a bent wire, by turns.
pub fn random_body(seed: u64) -> Sample {
    let mut random = fastrand::Rng::with_seed(seed);
    let count = random.u32(1..5);
    let mut size = || f64::from(random.u32(1..12) * 10);
    let (mut sample, mut at) = (Sample::default(), [0.0; 3]);
    for _ in 0..count {
        let [x, y, z] = at;
        let [a, b, c] = [size(), size(), size()];
        (sample, at) = match seed % 4 {
            0 => (sample.turned(x, y, a, b, c / 2.0), [x + 2.0 * (a + b).max(90.0), y, z]),
            1 => (sample.cuboid(at, [x + a, y + b, z + c]), [x, y + b, z]),
            2 => (sample.frustum(y, b, [a, c - 10.0]), [x, y + b, z]),
            _ => (sample.wire(at, [x + a - 40.0, y + b, z + c - 40.0]), [x + a - 40.0, y + b, z + c - 40.0]),
        };
    }
    sample
}

/// A stack of up to six plates, thick or thin, centred or not, with holes, notches and chamfers.
pub fn random_section(seed: u64) -> Sample {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut pick = |choices: &[f64]| choices[random.usize(..choices.len())];
    let centred = pick(&[0.0, 1.0]) > 0.0;
    let (mut middle, mut y) =
        (pick(&[0.0, 0.0, 50.0, 100.0, -30.0, 5000.0]), pick(&[0.0, 0.0, 0.0, 20.0, -60.0]));
    let mut sample = Sample::default();
    for _ in 0..pick(&[1.0, 2.0, 2.0, 3.0, 3.0, 4.0, 6.0]) as usize {
        let width = pick(&[1.0, 10.0, 20.0, 60.0, 100.0, 100.0, 160.0, 200.0, 400.0]);
        let height = pick(&[2.0, 10.0, 20.0, 40.0, 60.0, 100.0, 150.0, 400.0]);
        middle += if centred { 0.0 } else { pick(&[-0.5, -0.25, 0.0, 0.25, 0.5]) * width };
        let (left, right, least) = (middle - width / 2.0, middle + width / 2.0, width.min(height));
        sample = sample.rectangle(left, y, width, height);
        let (level, size) = (y + height / 2.0, least * pick(&[0.02, 0.1, 0.2]));
        let sides: &[f64] = if centred { &[-1.0, 1.0] } else { &[1.0] };
        let feature = if least < 20.0 { 0.0 } else { pick(&[0.0, 1.0, 2.0, 3.0, 4.0]) };
        for side in sides.iter().filter(|_| feature > 0.0) {
            let (edge, inside) = (if *side < 0.0 { left } else { right }, middle + side * width / 4.0);
            sample = match feature as u8 {
                1 => sample.circle(inside, level, size),
                2 => sample.sector(edge, level, least / 5.0, if *side < 0.0 { 3 } else { 1 }, 2),
                3 => sample.polygon(&[(edge, level), (edge, y + height), (inside, y + height)]),
                _ => sample.rectangle(inside - size, level - size, 2.0 * size, 2.0 * size),
            }
            .removed();
        }
        y += height;
    }
    if pick(&[0.0, 0.0, 0.0, 1.0]) > 0.0 {
        sample = sample.axis("AB", Some([0.0, y + pick(&[0.0, 25.0])]), 0.0);
    }
    sample
}
