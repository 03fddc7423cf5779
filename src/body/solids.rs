//! Whether solids fit together.
//!
//! The cover is counted at probes just inside and outside each surface, and at the corners of the box
//! that two solids share. That finds even a sliver between upright blocks, or between coaxial solids of
//! revolution. In other positions an overlap that is thinner than the gaps between probes can be missed.

use std::f64::consts::FRAC_PI_4;

use super::fit::Offence;
use super::{Body, Part};
use crate::diagnostic::Result;
use crate::geometry::Vector;
use crate::shapes::look::{Form, Place};
use crate::shapes::{Piece, Slicing};
use crate::units::LengthUnit;

/// How far a probe lies from its surface, as a share of the body's size.
const STANDOFF: f64 = 1e-8;
/// Probes along each side of the box in which an offence is measured.
const GRID: usize = 24;

type Bounds = [[f64; 2]; 3];

struct Solid<'a> {
    part: &'a Part,
    removed: bool,
    bounds: Bounds,
    surface: Surface,
}

enum Surface {
    Round {
        base: Vector,
        direction: Vector,
        height: f64,
        radius: Box<dyn Fn(f64) -> f64>,
    },
    /// Each face as a corner and its outward normal. Every piece with flat faces is convex.
    Flat {
        corners: Vec<Vector>,
        faces: Vec<(Vector, Vector)>,
    },
}

pub fn check(body: &Body, unit: Option<LengthUnit>) -> Result<()> {
    let solids: Vec<_> = body.pieces().filter_map(|(part, piece)| Solid::new(part, piece)).collect();
    let size = solids
        .iter()
        .flat_map(|solid| solid.bounds.as_flattened())
        .fold(0.0, |size: f64, end| size.max(end.abs()));
    let standoff = STANDOFF * size;
    for solid in &solids {
        let near: Vec<_> = solids
            .iter()
            .filter_map(|other| Some((other, shared(solid.bounds, other.bounds, standoff)?)))
            .collect();
        if near.len() == 1 && !solid.removed {
            continue;
        }
        let covering = |probe: Place| {
            let depths: Vec<_> = near.iter().map(|(other, _)| (*other, other.depth(probe))).collect();
            let is_clear =
                solid.depth(probe) > 0.0 && depths.iter().all(|(_, depth)| depth.abs() > standoff / 8.0);
            depths
                .into_iter()
                .filter(|(_, depth)| is_clear && *depth > 0.0)
                .map(|(other, _)| other)
                .collect::<Vec<_>>()
        };
        let probes = near
            .iter()
            .flat_map(|(other, bounds)| other.probes(standoff).into_iter().chain(lattice(*bounds, standoff)));
        for probe in probes {
            let Some((offence, bounds)) = offence(&covering(probe), standoff) else { continue };
            let cells = (0..GRID.pow(3)).map(|cell| {
                let share = |axis: usize| ((cell / GRID.pow(axis as u32) % GRID) as f64 + 0.5) / GRID as f64;
                std::array::from_fn(|axis| {
                    bounds[axis][0] + (bounds[axis][1] - bounds[axis][0]) * share(axis)
                })
            });
            let offending =
                cells.filter(|&cell| self::offence(&covering(cell), standoff).is_some()).count().max(1);
            let volume = bounds.iter().map(|[low, high]| high - low).product::<f64>() * offending as f64
                / GRID.pow(3) as f64;
            return Err(offence.error(&probe, volume, unit));
        }
    }
    Ok(())
}

/// What is wrong at a point that these solids cover, and a box around the wrong place.
fn offence<'a>(covering: &[&Solid<'a>], standoff: f64) -> Option<(Offence<'a>, Bounds)> {
    let (removed, added): (Vec<&Solid>, Vec<&Solid>) = covering.iter().partition(|solid| solid.removed);
    let both =
        |first: &Solid, second: &Solid| shared(first.bounds, second.bounds, standoff).unwrap_or(first.bounds);
    match (added.as_slice(), removed.as_slice()) {
        ([.., first, second], _) if added.len() > removed.len() + 1 => {
            Some((Offence::Overlap(first.part, second.part), both(first, second)))
        }
        ([], [hole, ..]) => Some((Offence::Outside(hole.part), hole.bounds)),
        (_, [.., first, second]) if removed.len() > added.len() => {
            Some((Offence::RemovedTwice(first.part, second.part), both(first, second)))
        }
        _ => None,
    }
}

fn shared(first: Bounds, second: Bounds, standoff: f64) -> Option<Bounds> {
    let bounds: Bounds = std::array::from_fn(|axis| {
        [first[axis][0].max(second[axis][0]), first[axis][1].min(second[axis][1])]
    });
    bounds.iter().all(|[low, high]| high - low > standoff).then_some(bounds)
}

fn lattice(bounds: Bounds, standoff: f64) -> impl Iterator<Item = Place> {
    let [xs, ys, zs] = bounds.map(|[low, high]| {
        [low.midpoint(high), low + standoff, high - standoff, low - standoff, high + standoff]
    });
    xs.into_iter().flat_map(move |x| ys.into_iter().flat_map(move |y| zs.map(|z| [x, y, z])))
}

impl<'a> Solid<'a> {
    fn new(part: &'a Part, piece: &Piece) -> Option<Self> {
        let form = piece.placed_form();
        let bounds = [0, 1, 2].map(|axis| form.reach(axis));
        let surface = match (form, piece.elements.first()) {
            (Form::Revolved { base, direction, .. }, Some(element)) => {
                let Slicing::Disc { radius } = &element.slicing else { return None };
                let ([from, to], radius) =
                    (element.limits.each_ref().map(|limit| limit.to_f64()), radius.function_of_variable());
                Surface::Round {
                    base: Vector(base),
                    direction: Vector(direction),
                    height: to - from,
                    radius: Box::new(move |along| radius(from + along).max(0.0)),
                }
            }
            (Form::Polyhedron(rings), _) => {
                let corners: Vec<_> = rings.iter().flatten().copied().map(Vector).collect();
                let middle = Vector::mean(&corners);
                let face = |ring: &Vec<Place>| {
                    let [a, b, c] = [ring[0], ring[1], ring[2]].map(Vector);
                    let normal = (b - a).cross(c - a).normalized();
                    (a, normal * normal.dot(a - middle).signum())
                };
                Surface::Flat { faces: rings.iter().map(face).collect(), corners }
            }
            _ => return None,
        };
        Some(Self { part, removed: piece.removed, bounds, surface })
    }

    /// Positive inside, and small near the surface.
    fn depth(&self, probe: Place) -> f64 {
        let probe = Vector(probe);
        match &self.surface {
            Surface::Round { base, direction, height, radius } => {
                let way = probe - *base;
                let along = way.dot(*direction);
                let aside = way.distance(*direction * along);
                along.min(height - along).min(radius(along.clamp(0.0, *height)) - aside)
            }
            Surface::Flat { faces, .. } => faces
                .iter()
                .map(|&(corner, normal)| (corner - probe).dot(normal))
                .fold(f64::INFINITY, f64::min),
        }
    }

    fn probes(&self, standoff: f64) -> Vec<Place> {
        match &self.surface {
            Surface::Round { base, direction, height, radius } => {
                let (first, second) = direction.normals(Vector::unit(2));
                let turns = (0..8).map(|eighth| f64::from(eighth) * FRAC_PI_4);
                let ways: Vec<_> = turns.map(|turn| first * turn.cos() + second * turn.sin()).collect();
                let inset = standoff.min(height / 2.0);
                let levels =
                    (0..=32).map(|step| (height * f64::from(step) / 32.0).clamp(inset, height - inset));
                let rings =
                    levels.flat_map(|along| [-standoff, standoff].map(|off| (along, radius(along) + off)));
                let ring = |(along, radius)| {
                    ways.iter().map(move |&way| (*base + *direction * along + way * radius).0)
                };
                rings.flat_map(ring).collect()
            }
            Surface::Flat { corners, .. } => {
                let middle = Vector::mean(corners);
                let inwards = |&corner: &Vector| corner + (middle - corner).normalized() * (50.0 * standoff);
                corners.iter().map(inwards).chain([middle]).map(|probe| probe.0).collect()
            }
        }
    }
}
