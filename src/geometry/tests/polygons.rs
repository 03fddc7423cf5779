//! Polygons that cross themselves.

use fastrand::Rng;

use super::super::self_crossing;
use super::*;

fn crossing(points: &[(f64, f64)]) -> Option<(usize, usize)> {
    let under = |map: Affine| {
        let points: Vec<_> = points.iter().map(|&point| map * Point::from(point)).collect();
        self_crossing(&points).map(|crossing| (crossing.first, crossing.second))
    };
    let found = under(Affine::IDENTITY);
    assert!(placements().into_iter().all(|map| under(map).is_some() == found.is_some()));
    found
}

#[test]
fn a_bow_tie_names_its_sides_and_the_place() {
    let found = self_crossing(&[(0.0, 0.0), (4.0, 2.0), (4.0, 0.0), (0.0, 2.0)].map(Point::from)).unwrap();
    assert_eq!((found.first, found.second, found.at), (0, 2, Point::new(2.0, 1.0)));
}

#[test]
fn sides_may_touch_and_vertices_repeat() {
    assert_eq!(crossing(&[(0.0, 0.0), (2.0, 0.0), (4.0, 0.0), (4.0, 0.0), (0.0, 3.0), (0.0, 0.0)]), None);
    assert_eq!(crossing(&[(0.0, 0.0), (4.0, 0.0), (4.0, 3.0), (2.0, 0.0), (0.0, 3.0)]), None);
}

#[test]
fn sides_may_not_run_back_or_cross_at_a_vertex() {
    assert_eq!(crossing(&[(0.0, 0.0), (6.0, 0.0), (4.0, 0.0), (0.0, 3.0)]), Some((0, 1)));
    assert!(crossing(&[(0.0, 0.0), (2.0, 1.0), (4.0, 2.0), (4.0, 0.0), (2.0, 1.0), (0.0, 2.0)]).is_some());
    assert!(crossing(&[(0.0, 0.0), (1.0, 1.0), (3.0, 3.0)]).is_some());
}

#[test]
fn random_polygons_agree_with_a_test_of_every_pair() {
    let mut simple = 0;
    for seed in 0..400 {
        let mut rng = Rng::with_seed(seed);
        let points: Vec<_> = (0..rng.usize(4..8)).map(|_| Point::new(rng.f64(), rng.f64())).collect();
        let side = |i: usize| [points[i], points[(i + 1) % points.len()]];
        let straddles =
            |[a, b]: [Point; 2], [c, d]: [Point; 2]| (b - a).cross(c - a) * (b - a).cross(d - a) < 0.0;
        let cross = |i, j| straddles(side(i), side(j)) && straddles(side(j), side(i));
        if let Some(found) = self_crossing(&points) {
            assert!(cross(found.first, found.second), "seed {seed}");
        } else {
            assert!((0..points.len()).all(|i| (0..i).all(|j| !cross(i, j))), "seed {seed}");
            simple += 1;
        }
    }
    assert!((40..360).contains(&simple));
}

#[test]
fn one_swap_among_ten_thousand_vertices_is_found() {
    let mut points: Vec<_> =
        (0..10_000).map(|i| Vec2::from_angle(f64::from(i) * TAU / 1e4).to_point()).collect();
    assert_eq!(self_crossing(&points), None);
    points.swap(7000, 7001);
    assert_eq!(self_crossing(&points).map(|found| (found.first, found.second)), Some((6999, 7001)));
}
