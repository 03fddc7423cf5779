//! Solids as lines: which edges are seen, which are hidden, and which are no edges of the finished body.
//!
//! Each short stretch of an edge is tested by itself. It is an edge if there is both material and air round
//! it, and it is hidden if the ray from it to the reader passes through material.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use kurbo::{BezPath, PathEl, Point};

use super::lathe::Lathe;
use super::shadow::shadow;
use super::sheet::polygon;
use super::view::View;
use crate::geometry::{Extent, Vector};
use crate::shapes::look::{Form, Place};

/// With more solids than this, each hides only its own edges.
const MOST_SOLIDS: usize = 24;
/// With more faces than this, a solid is drawn as a wire frame.
const MOST_FACES: usize = 100;
const PROBES: u32 = 16;

/// The solids on the page, at a scale of one.
#[derive(Default)]
pub struct Picture {
    pub tint: Vec<BezPath>,
    pub seen: BezPath,
    pub hidden: BezPath,
    /// Where two parts meet in one flat face.
    pub joints: BezPath,
    /// The edges of removed parts that are left in the air.
    pub cut_away: BezPath,
}

/// A line on a solid.
pub struct Wireline {
    pub points: Vec<Vector>,
    pub kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Between two flat faces.
    Edge,
    /// A circle on a solid of revolution.
    Rim,
    /// Where a curved surface turns away from the reader.
    Silhouette,
}

pub struct Solid<'a> {
    shape: Shape<'a>,
    removed: bool,
    pub extent: Extent,
}

enum Shape<'a> {
    Turned(Lathe<'a>),
    Faceted(Vec<Face<'a>>),
}

struct Face<'a> {
    corners: &'a [Place],
    normal: Vector,
}

impl<'a> Solid<'a> {
    pub fn new(form: &'a Form, removed: bool) -> Option<Self> {
        let (shape, extent) = match form {
            Form::Polyhedron(faces) => {
                let extent = Extent::of(faces.iter().flatten().copied().map(Vector));
                let faces =
                    faces.iter().filter(|corners| corners.len() > 2).map(|corners| Face::new(corners));
                (Shape::Faceted(faces.collect()), extent)
            }
            _ => Lathe::new(form).map(|lathe| (Shape::Turned(lathe), lathe.extent()))?,
        };
        Some(Self { shape, removed, extent })
    }

    /// `slack` thins a round solid, and widens a round hole, by that fraction.
    fn contains(&self, point: Vector, slack: f64) -> bool {
        self.extent.contains(point, slack * self.extent.diagonal())
            && match &self.shape {
                Shape::Turned(lathe) => lathe.contains(point, if self.removed { slack } else { -slack }),
                Shape::Faceted(faces) => {
                    let askew = Vector([0.531, 0.617, 0.581]);
                    faces.iter().filter_map(|face| face.pierced_at(point, askew)).count() % 2 == 1
                }
            }
    }

    /// Distances along a ray between which it may be inside.
    fn breaks(&self, from: Vector, direction: Vector) -> Vec<f64> {
        match &self.shape {
            Shape::Turned(lathe) => lathe.breaks(self.extent, from, direction),
            Shape::Faceted(faces) => {
                faces.iter().filter_map(|face| face.pierced_at(from, direction)).collect()
            }
        }
    }

    fn is_intricate(&self) -> bool {
        matches!(&self.shape, Shape::Faceted(faces) if faces.len() > MOST_FACES)
    }

    /// Its lines, and the patches that together cover it.
    fn parts(&self, towards_reader: Vector) -> (Vec<Wireline>, Vec<Vec<Vector>>) {
        match &self.shape {
            Shape::Turned(lathe) => lathe.parts(towards_reader),
            Shape::Faceted(faces) => {
                let edge = |(a, b)| Wireline { points: vec![a, b], kind: Kind::Edge };
                let patch = |face: &Face| face.corners.iter().copied().map(Vector).collect();
                (faces.iter().flat_map(Face::edges).map(edge).collect(), faces.iter().map(patch).collect())
            }
        }
    }
}

impl<'a> Face<'a> {
    fn new(corners: &'a [Place]) -> Self {
        let face = Self { corners, normal: Vector::ZERO };
        Self { normal: face.edges().fold(Vector::ZERO, |sum, (a, b)| sum + a.cross(b)).normalized(), corners }
    }

    fn edges(&self) -> impl Iterator<Item = (Vector, Vector)> + use<'a> {
        self.corners.iter().zip(self.corners.iter().cycle().skip(1)).map(|(a, b)| (Vector(*a), Vector(*b)))
    }

    /// How far along a ray it passes through the face.
    fn pierced_at(&self, from: Vector, direction: Vector) -> Option<f64> {
        let distance = self.normal.dot(Vector(self.corners[0]) - from) / self.normal.dot(direction);
        if !(distance > 0.0 && distance.is_finite()) {
            return None;
        }
        let hit = from + direction * distance;
        let steep = (0..3).find(|&axis| self.normal[axis].abs() > 0.5)?;
        let (u, v) = ((steep + 1) % 3, (steep + 2) % 3);
        let passes = |&(a, b): &(Vector, Vector)| {
            (a[v] > hit[v]) != (b[v] > hit[v])
                && hit[u] < a[u] + (hit[v] - a[v]) / (b[v] - a[v]) * (b[u] - a[u])
        };
        (self.edges().filter(passes).count() % 2 == 1).then_some(distance)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Look {
    Seen,
    Hidden,
    Joint,
    /// Inside the body.
    Buried,
    CutAway,
}

impl Picture {
    pub fn of(solids: &[Solid], view: &View) -> Self {
        let extent = Extent::of(solids.iter().flat_map(|solid| [solid.extent.low, solid.extent.high]));
        let size = extent.diagonal();
        // Where a solid stands alone, each straight piece of its edges is wholly seen or wholly hidden.
        let stretch =
            |solid: &Solid| if solids.len() == 1 || solid.is_intricate() { size } else { size / 60.0 };
        let crowded = solids.len() > MOST_SOLIDS || solids.iter().any(Solid::is_intricate);
        let towards_reader = view.towards_reader();
        let mut picture = Self::default();
        let mut drawn = BTreeSet::new();
        let mut notched = false;
        for solid in solids {
            let scene = Scene {
                solids: if crowded { std::slice::from_ref(solid) } else { solids },
                size,
                towards_reader,
            };
            let (lines, patches) = solid.parts(towards_reader);
            for line in lines.iter().filter(|line| drawn.insert(line.signature(size))) {
                for (a, b) in line.stretches(stretch(solid)) {
                    let look = match solid {
                        _ if solid.is_intricate() => Look::Seen,
                        _ if crowded && solid.removed => Look::Hidden,
                        _ => scene.look([a, b], line.kind, solid.removed),
                    };
                    let path = match look {
                        Look::Seen => &mut picture.seen,
                        Look::Hidden => &mut picture.hidden,
                        Look::Joint => &mut picture.joints,
                        Look::CutAway if solid.removed => &mut picture.cut_away,
                        Look::Buried | Look::CutAway => {
                            notched |= look == Look::CutAway;
                            continue;
                        }
                    };
                    continue_path(path, view.point(a), view.point(b));
                }
            }
            if !solid.removed {
                let on_page = |patch: Vec<Vector>| polygon(patch.into_iter().map(|point| view.point(point)));
                picture.tint.extend(patches.into_iter().map(on_page));
            }
        }
        // The patches cover whole parts, and would tint the air where one has lost an edge or is seen through.
        let scene = Scene { solids, size, towards_reader };
        let is_seen_through =
            |solid: &Solid| solid.removed && !scene.hides(solid.extent.middle() - towards_reader * size, 0.0);
        if notched || !crowded && solids.iter().any(is_seen_through) {
            let behind = towards_reader * (towards_reader.dot(extent.middle()) - size);
            picture.tint = vec![shadow(&picture.seen, |point| scene.hides(view.under(point) + behind, 0.0))];
        }
        picture
    }
}

impl Wireline {
    /// Equal for the same line on two faces or two parts.
    fn signature(&self, size: f64) -> [[i64; 3]; 3] {
        let extent = Extent::of(self.points.iter().copied());
        let slant = self.points[0] - self.points[self.points.len() - 1];
        let slant = Vector([0, 1, 2].map(|axis| slant[axis] * slant[(axis + 1) % 3] / size));
        [extent.low, extent.high, slant].map(|vector| vector.0.map(|x| (x / size * 1e6).round() as i64))
    }

    fn stretches(&self, longest: f64) -> impl Iterator<Item = (Vector, Vector)> {
        self.points.windows(2).flat_map(move |pair| {
            let count = (pair[0].distance(pair[1]) / longest).ceil();
            let at = move |index: u32| pair[0].lerp(pair[1], f64::from(index) / count);
            (0..count as u32).map(move |index| (at(index), at(index + 1)))
        })
    }
}

struct Scene<'a> {
    solids: &'a [Solid<'a>],
    size: f64,
    towards_reader: Vector,
}

impl Scene<'_> {
    fn is_material(&self, point: Vector, slack: f64) -> bool {
        let holding = self.solids.iter().filter(|solid| solid.contains(point, slack));
        holding.map(|solid| if solid.removed { -1 } else { 1 }).sum::<i32>() > 0
    }

    fn look(&self, [a, b]: [Vector; 2], kind: Kind, removed: bool) -> Look {
        let middle = a.lerp(b, 0.5);
        let mut flat = false;
        // A chord of a curved line lies a little off the surface, so its probes must reach further.
        let reach = self.size * if kind == Kind::Edge { 1e-4 } else { 4e-3 };
        if self.solids.iter().filter(|solid| solid.extent.contains(middle, reach)).count() > 1 {
            let (u, v) = (b - a).normalized().normals(Vector::unit(1));
            let turns = (0..PROBES).map(|index| (f64::from(index) + 0.37) * TAU / f64::from(PROBES));
            let probes = turns.map(|turn| middle + (u * turn.cos() + v * turn.sin()) * reach);
            let material: Vec<_> = probes.map(|probe| self.is_material(probe, 0.0)).collect();
            let changes = material.windows(2).filter(|pair| pair[0] != pair[1]).count();
            match material.iter().filter(|&&inside| inside).count() as u32 {
                0 => return Look::CutAway,
                PROBES => return Look::Buried,
                count => flat = kind == Kind::Edge && count == PROBES / 2 && changes <= 2,
            }
        }
        // The ray from a silhouette grazes its own surface, which must not be taken to hide it.
        let slack = if kind == Kind::Silhouette && !removed { 0.06 } else { 0.006 };
        match (self.hides(middle, slack), flat) {
            (false, false) => Look::Seen,
            (true, false) => Look::Hidden,
            (false, true) => Look::Joint,
            (true, true) => Look::Buried,
        }
    }

    fn hides(&self, point: Vector, slack: f64) -> bool {
        let towards_reader = self.towards_reader;
        let start = point + towards_reader * (1e-4 * self.size);
        let mut breaks: Vec<_> =
            self.solids.iter().flat_map(|solid| solid.breaks(start, towards_reader)).collect();
        breaks.push(0.0);
        breaks.sort_by(f64::total_cmp);
        let stretches = breaks.windows(2).filter(|pair| pair[1] - pair[0] > 1e-6 * self.size);
        let mut middles = stretches.map(|pair| start + towards_reader * pair[0].midpoint(pair[1]));
        middles.any(|middle| self.is_material(middle, slack))
    }
}

/// Adds a line to a path, without a new start or a needless corner, so that dashes run evenly.
fn continue_path(path: &mut BezPath, from: Point, to: Point) {
    let tolerance = 1e-6 * from.distance(to);
    let mut ends = path.elements().iter().rev().filter_map(PathEl::end_point);
    match (ends.next(), ends.next()) {
        (Some(last), Some(before)) if last.distance(from) <= tolerance => {
            if ((last - before).normalize() - (to - from).normalize()).hypot() < 1e-6 {
                path.pop();
            }
        }
        _ => path.move_to(from),
    }
    path.line_to(to);
}
