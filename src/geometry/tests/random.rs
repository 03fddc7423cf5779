//! Random parts on a coarse grid, where edges often touch and coincide, against point sampling.

use fastrand::Rng;

use super::*;

/// A shape within the unit square: its outline, its area, and the inequality that holds inside it.
type Unit = (Outline, f64, fn(f64, f64) -> bool);

fn units() -> Vec<Unit> {
    vec![
        (rectangle(0.0, 0.0, 1.0, 1.0), 1.0, |_, _| true),
        (rectangle(0.0, 0.0, 1.0, 1.0), 1.0, |_, _| true),
        (Outline::polygon([(0.0, 0.0), (1.0, 0.0), (0.0, 1.0)]), 0.5, |x, y| x + y < 1.0),
        (circle(0.5, 0.5, 0.5), PI / 4.0, |x, y| (x - 0.5).hypot(y - 0.5) < 0.5),
        (sector(0.0, 0.0, 1.0, 0.0, FRAC_PI_2), PI / 4.0, |x, y| x.hypot(y) < 1.0),
        (fillet(0.0, 0.0, 1.0), 1.0 - PI / 4.0, |x, y| (1.0 - x).hypot(1.0 - y) > 1.0),
        (under(|x| x * x, 0.0, 1.0), 1.0 / 3.0, |x, y| y < x * x),
        (under(f64::sqrt, 0.0, 1.0), 2.0 / 3.0, |x, y| y * y < x),
    ]
}

struct Part {
    layer: Layer,
    area: f64,
    to_unit: Affine,
    inside: fn(f64, f64) -> bool,
}

impl Part {
    fn random(rng: &mut Rng, units: &[Unit]) -> Self {
        let (outline, area, inside) = &units[rng.usize(..units.len())];
        let mut whole = |most: u8| f64::from(rng.u8(..most));
        let size = Vec2::new(1.0 + whole(2), 1.0 + whole(2));
        let map = Affine::translate((whole(3), whole(3)))
            * Affine::scale_non_uniform(size.x, size.y)
            * Affine::rotate_about(whole(4) * FRAC_PI_2, (0.5, 0.5));
        let layer = Layer { outline: outline.transformed(map), removed: rng.u8(..5) < 2 };
        let area = area * size.x * size.y * if layer.removed { -1.0 } else { 1.0 };
        Self { layer, area, to_unit: map.inverse(), inside: *inside }
    }

    fn holds(&self, point: Point) -> bool {
        let Point { x, y } = self.to_unit * point;
        (0.0..1.0).contains(&x) && (0.0..1.0).contains(&y) && (self.inside)(x, y)
    }
}

fn cover(parts: &[Part], point: Point) -> i32 {
    parts.iter().filter(|part| part.holds(point)).map(|part| if part.layer.removed { -1 } else { 1 }).sum()
}

/// Whether the parts fit. Either verdict is checked: a body point by point, a misfit at the place it names.
fn check(parts: &[Part], map: Affine, rng: &mut Rng, seed: u64) -> bool {
    let layers: Vec<_> = parts.iter().map(|part| part.layer.clone()).collect();
    let area: f64 = parts.iter().map(|part| part.area).sum();
    let samples = (0..200).map(|_| Point::new(4.0 * rng.f64(), 4.0 * rng.f64()));
    let (blamed, near, covers) = match combine(&moved(&layers, map)) {
        Ok(region) => {
            let path = map.inverse() * region.to_path();
            // The path is only as exact as a drawing, so points next to an edge are passed over.
            let steps = [(0.01, 0.0), (-0.01, 0.0), (0.0, 0.01), (0.0, -0.01)].map(kurbo::Vec2::from);
            let is_clear =
                |&point: &Point| steps.iter().all(|&step| cover(parts, point + step) == cover(parts, point));
            for point in samples.filter(is_clear) {
                assert_eq!(
                    i32::from(kurbo::Shape::contains(&path, point)),
                    cover(parts, point),
                    "seed {seed} at {point}"
                );
            }
            let found = integrals(&region).area / map.determinant().abs();
            assert!((found - area).abs() < 1e-7, "seed {seed}: {found} is not {area}");
            return true;
        }
        Err(Misfit::NothingLeft) => {
            assert!(samples.map(|point| cover(parts, point)).all(|cover| cover == 0), "seed {seed}");
            return false;
        }
        Err(Misfit::Overlap { first, second, near, .. }) => ([first, second], near, 2..=i32::MAX),
        Err(Misfit::RemovedTwice { first, second, near, .. }) => ([first, second], near, i32::MIN..=-1),
        Err(Misfit::Outside { part, near, .. }) => ([part; 2], near, i32::MIN..=-1),
    };
    let near = map.inverse() * near;
    let offends = covers.contains(&cover(parts, near)) && blamed.iter().all(|&i| parts[i].holds(near));
    assert!(offends, "seed {seed}: {blamed:?} near {near}");
    false
}

#[test]
fn random_bodies_agree_with_point_sampling() {
    let (units, mut kept) = (units(), 0);
    for seed in 0..18 {
        let mut rng = Rng::with_seed(seed);
        let map = placements()[seed as usize % 6] * Affine::rotate(f64::from(rng.u8(..2)) * rng.f64() * TAU);
        let mut parts = Vec::new();
        for _ in 0..24 {
            parts.push(Part::random(&mut rng, &units));
            if !check(&parts, map, &mut rng, seed) {
                parts.pop();
            }
        }
        kept += parts.len();
    }
    assert!(kept > 70, "{kept}");
}
