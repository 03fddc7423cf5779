//! Geometry is held against closed forms, and against the inequalities that define each shape.

mod combining;
mod outlines;
mod polygons;
mod quadrature;
mod random;
mod regions;

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use kurbo::{Affine, Point, Vec2};

use super::{Edge, Integrals, Layer, Misfit, Outline, Region, combine};

fn rectangle(x: f64, y: f64, width: f64, height: f64) -> Outline {
    Outline::polygon([(x, y), (x + width, y), (x + width, y + height), (x, y + height)])
}

fn circle(x: f64, y: f64, radius: f64) -> Outline {
    Outline::new([Edge::arc((x, y), Vec2::splat(radius), 0.0, TAU)])
}

fn sector(x: f64, y: f64, radius: f64, start: f64, sweep: f64) -> Outline {
    Outline::new([Edge::line((x, y), (x, y)), Edge::arc((x, y), Vec2::splat(radius), start, sweep)])
}

/// What a quarter circle leaves of the square between the corner (x, y) and (x + r, y + r).
fn fillet(x: f64, y: f64, r: f64) -> Outline {
    Outline::new([Edge::line((x, y), (x, y)), Edge::arc((x + r, y + r), Vec2::splat(r), PI, FRAC_PI_2)])
}

/// The area between a graph and the x axis.
fn under(f: impl Fn(f64) -> f64 + Send + Sync + 'static, from: f64, to: f64) -> Outline {
    Outline::new([Edge::curve(move |x| Point::new(x, f(x)), from, to), Edge::line((to, 0.0), (from, 0.0))])
}

fn add(outline: Outline) -> Layer {
    Layer { outline, removed: false }
}

fn remove(outline: Outline) -> Layer {
    Layer { outline, removed: true }
}

fn moved(layers: &[Layer], map: Affine) -> Vec<Layer> {
    layers.iter().map(|layer| Layer { outline: layer.outline.transformed(map), ..*layer }).collect()
}

/// Tiny and huge, turned by odd angles, mirrored, and far from the origin.
fn placements() -> [Affine; 6] {
    [
        Affine::IDENTITY,
        Affine::scale(1e-6) * Affine::rotate(0.3),
        Affine::scale(1e9) * Affine::rotate(FRAC_PI_2),
        Affine::translate((1e6, -3e6)) * Affine::rotate(2.0),
        Affine::scale(0.1) * Affine::translate((0.7, 1.3)) * Affine::FLIP_X,
        Affine::rotate(37f64.to_radians()) * Affine::FLIP_Y,
    ]
}

fn integrals(region: &Region) -> Integrals {
    region.boundary().iter().map(Outline::integrals).sum()
}

#[track_caller]
fn assert_near(found: f64, expected: f64, share: f64) {
    assert!((found - expected).abs() <= share * expected.abs(), "{found} is not {expected}");
}

/// The area, ∫y, ∫x, ∫y², ∫x² and ∫xy, to eleven digits of the largest.
#[track_caller]
fn assert_integrals(found: Integrals, expected: [f64; 6]) {
    let size = expected.iter().fold(0.0, |size: f64, value| size.max(value.abs()));
    let values = [found.area, found.qx, found.qy, found.ix, found.iy, found.ixy];
    let agrees =
        values.iter().zip(expected).all(|(found, expected)| (found - expected).abs() <= 1e-11 * size);
    assert!(agrees, "{values:?} is not {expected:?}");
}
