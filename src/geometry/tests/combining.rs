//! Which layers make a body. Each case is tried in every placement, and in both orders.

use super::*;

fn outcomes(layers: &[Layer]) -> impl Iterator<Item = (Affine, Result<Region, Misfit>)> {
    placements().into_iter().map(|map| (map, combine(&moved(layers, map))))
}

/// The layers leave this area, within so many outlines.
#[track_caller]
fn assert_fit(layers: &[Layer], area: f64, outlines: usize) {
    let reversed: Vec<_> = layers.iter().rev().cloned().collect();
    for (map, outcome) in outcomes(layers).chain(outcomes(&reversed)) {
        let region = match outcome {
            Ok(region) => region,
            Err(misfit) => panic!("{misfit:?} under {map:?}"),
        };
        assert_near(integrals(&region).area, area * map.determinant().abs(), 1e-7);
        assert_eq!(region.boundary().len(), outlines, "under {map:?}");
    }
}

/// The layers are refused for this offence by these two, with an area that is right to 1 %.
#[track_caller]
fn assert_misfit(layers: &[Layer], offence: (&str, usize, usize), expected: f64) {
    for (map, outcome) in outcomes(layers) {
        let (found, area) = match outcome {
            Err(Misfit::Overlap { first, second, area, .. }) => (("overlap", first, second), area),
            Err(Misfit::Outside { part, area, .. }) => (("outside", part, part), area),
            Err(Misfit::RemovedTwice { first, second, area, .. }) => (("twice", first, second), area),
            other => panic!("{:?} under {map:?}", other.map(|region| region.bounds())),
        };
        assert_eq!(found, offence, "under {map:?}");
        assert_near(area / map.determinant().abs(), expected, 1e-2);
    }
}

fn plate() -> Layer {
    add(rectangle(0.0, 0.0, 10.0, 6.0))
}

/// The area that a chord cuts off a circle, to this depth.
fn cap(radius: f64, depth: f64) -> f64 {
    let alpha = 2.0 * (depth / radius / 2.0).sqrt().asin();
    radius * radius * (alpha - alpha.sin() * alpha.cos())
}

#[test]
fn touching_is_not_overlapping() {
    assert_fit(&[plate(), add(rectangle(3.0, 6.0, 1.0, 5.0))], 65.0, 1);
    assert_fit(&[plate(), add(rectangle(10.0, 6.0, 1.0, 5.0))], 65.0, 2);
    assert_fit(&[plate(), add(Outline::polygon([(4.0, 6.0), (5.0, 8.0), (3.0, 8.0)]))], 62.0, 2);
    assert_fit(&[add(rectangle(0.0, 0.0, 0.1 + 0.2, 1.0)), add(rectangle(0.3, 0.0, 0.7, 1.0))], 1.0, 1);
}

#[test]
fn parts_may_stand_apart() {
    assert_fit(&[plate(), add(circle(20.0, 3.0, 1.0)), add(rectangle(0.0, 6.001, 10.0, 1.0))], 70.0 + PI, 3);
}

#[test]
fn a_sliver_of_overlap_is_overlap() {
    for depth in [0.5, 1e-3, 1e-6] {
        assert_misfit(&[plate(), add(rectangle(3.0, 6.0 - depth, 2.0, 5.0))], ("overlap", 0, 1), 2.0 * depth);
        assert_misfit(&[plate(), add(circle(4.0, 8.0 - depth, 2.0))], ("overlap", 0, 1), cap(2.0, depth));
        let wheels = [add(circle(0.0, 0.0, 2.0)), add(circle(4.0 - 2.0 * depth, 0.0, 2.0))];
        assert_misfit(&wheels, ("overlap", 0, 1), 2.0 * cap(2.0, depth));
        assert_misfit(&[plate(), remove(circle(4.0, 2.0 - depth, 2.0))], ("outside", 1, 1), cap(2.0, depth));
    }
}

#[test]
fn overlap_needs_no_corner_within_the_other_part() {
    assert_misfit(&[plate(), add(rectangle(4.0, -2.0, 1.0, 10.0))], ("overlap", 0, 1), 6.0);
    assert_misfit(&[plate(), add(circle(30.0, 0.0, 1.0)), add(circle(3.0, 3.0, 1.0))], ("overlap", 0, 2), PI);
    let spike = Outline::polygon([(3.0, -6.0), (5.0, -6.0), (4.0, 34.0)]);
    assert_misfit(&[plate(), add(spike)], ("overlap", 0, 1), 9.3);
    assert_misfit(&[plate(), plate()], ("overlap", 0, 1), 60.0);
}

#[test]
fn an_overlap_is_shown_at_its_centroid() {
    let Err(Misfit::Overlap { near, .. }) = combine(&[plate(), add(rectangle(8.0, 5.0, 4.0, 4.0))]) else {
        panic!("the parts overlap");
    };
    assert!(near.distance(Point::new(9.0, 5.5)) < 1e-3, "{near}");
}

#[test]
fn an_overlap_may_be_taken_away_again() {
    let bars = [plate(), add(rectangle(4.0, -2.0, 1.0, 10.0)), remove(rectangle(4.0, 0.0, 1.0, 6.0))];
    assert_fit(&bars, 64.0, 1);
}

#[test]
fn a_hole_may_span_parts_or_touch_an_edge() {
    assert_fit(
        &[plate(), add(rectangle(0.0, 6.0, 10.0, 4.0)), remove(circle(5.0, 6.0, 2.0))],
        100.0 - 4.0 * PI,
        2,
    );
    assert_fit(&[plate(), remove(rectangle(2.0, 3.0, 3.0, 3.0))], 51.0, 1);
    assert_fit(&[plate(), remove(rectangle(2.0, 0.0, 3.0, 6.0))], 42.0, 2);
    assert_fit(&[plate(), remove(circle(5.0, 2.0, 2.0))], 60.0 - 4.0 * PI, 2);
    assert_fit(&[add(rectangle(0.0, 0.0, 4.0, 4.0)), remove(circle(2.0, 2.0, 2.0))], 16.0 - 4.0 * PI, 2);
}

#[test]
fn a_core_may_stand_in_a_hole() {
    let tube = [add(circle(0.0, 0.0, 3.0)), remove(circle(0.0, 0.0, 2.0))];
    assert_fit(&[&tube[..], &[add(circle(0.0, 0.0, 1.0))]].concat(), 6.0 * PI, 3);
    assert_fit(&[&tube[..], &[add(circle(0.0, 0.0, 2.0))]].concat(), 9.0 * PI, 1);
    assert_misfit(&[&tube[..], &[add(circle(0.0, 0.0, 2.5))]].concat(), ("overlap", 0, 2), 2.25 * PI);
}

#[test]
fn circles_and_fillets_may_be_tangent() {
    assert_fit(&[add(circle(0.0, 0.0, 2.0)), add(circle(3.0, 4.0, 3.0))], 13.0 * PI, 2);
    assert_fit(&[add(circle(0.0, 0.0, 2.0)), remove(circle(0.6, 0.8, 1.0))], 3.0 * PI, 2);
    assert_fit(&[add(circle(0.0, 0.0, 2.0)), remove(circle(0.001, 0.0, 1.999))], 0.003_999 * PI, 2);
    assert_fit(&[plate(), remove(fillet(0.0, 0.0, 2.0))], 56.0 + PI, 1);
    assert_fit(&[plate(), add(rectangle(0.0, 6.0, 1.0, 5.0)), add(fillet(1.0, 6.0, 2.0))], 69.0 - PI, 1);
}

#[test]
fn arcs_may_coincide() {
    assert_fit(&[add(fillet(0.0, 0.0, 2.0)), add(circle(2.0, 2.0, 2.0))], 4.0 + 3.0 * PI, 1);
    assert_fit(&[add(circle(0.0, 0.0, 2.0)), remove(sector(0.0, 0.0, 2.0, 0.7, 4.0))], 4.0 * PI - 8.0, 1);
    let slices: Vec<_> =
        (0..7).map(|i| add(sector(0.0, 0.0, 2.0, f64::from(i) * TAU / 7.0, TAU / 7.0))).collect();
    assert_fit(&slices, 4.0 * PI, 1);
    assert_eq!(combine(&slices).unwrap().boundary()[0].edges().len(), 1);
}

#[test]
fn curves_may_coincide_with_curves_and_arcs() {
    let beside = Outline::new([
        Edge::curve(|y| Point::new(y.sqrt(), y), 0.0, 4.0),
        Edge::line((0.0, 4.0), (0.0, 0.0)),
    ]);
    assert_fit(&[add(under(|x| x * x, 0.0, 2.0)), add(beside)], 8.0, 1);
    let dome = || under(|x| (4.0 - x * x).sqrt(), -2.0, 2.0);
    assert_fit(&[add(circle(0.0, 0.0, 2.0)), remove(dome())], 2.0 * PI, 1);
    assert_fit(&[add(under(f64::sqrt, 0.0, 1.0)), remove(under(|x| x * x, 0.0, 1.0))], 1.0 / 3.0, 1);
    assert_fit(&[plate(), remove(under(|x| 3.0 - 3.0 * (PI * x).cos(), 0.0, 10.0))], 30.0, 1);
    assert_misfit(
        &[add(under(|x| x * x, 0.0, 1.0)), remove(under(f64::sqrt, 0.0, 1.0))],
        ("outside", 1, 1),
        1.0 / 3.0,
    );
}

#[test]
fn a_hole_must_take_away_what_is_there() {
    assert_misfit(&[plate(), remove(circle(20.0, 3.0, 1.0))], ("outside", 1, 1), PI);
    assert_misfit(&[plate(), remove(circle(10.0, 6.0, 2.0))], ("outside", 1, 1), 3.0 * PI);
    assert_misfit(&[remove(circle(0.0, 0.0, 1.0))], ("outside", 0, 0), PI);
    let holes = [plate(), remove(rectangle(1.0, 1.0, 3.0, 3.0)), remove(rectangle(3.0, 2.0, 3.0, 3.0))];
    assert_misfit(&holes, ("twice", 1, 2), 2.0);
    assert_misfit(
        &[plate(), remove(circle(3.0, 3.0, 2.0)), remove(circle(3.0, 3.0, 1.0))],
        ("twice", 1, 2),
        PI,
    );
}

#[test]
fn something_must_be_left() {
    let halves = [
        add(circle(0.0, 0.0, 2.0)),
        remove(sector(0.0, 0.0, 2.0, 1.0, PI)),
        remove(sector(0.0, 0.0, 2.0, 1.0, -PI)),
    ];
    for layers in [&halves[..], &[plate(), remove(plate().outline)], &[]] {
        assert!(outcomes(layers).all(|(_, outcome)| outcome.err() == Some(Misfit::NothingLeft)));
    }
}

#[test]
fn an_outline_that_crosses_itself_is_refused() {
    let bow = Outline::polygon([(0.0, 0.0), (6.0, 4.0), (6.0, -4.0), (0.0, 2.0)]);
    assert_misfit(&[add(bow)], ("overlap", 0, 0), 1.2);
}

#[test]
fn thin_walls_and_small_holes_count() {
    assert_fit(
        &[add(rectangle(0.0, 0.0, 100.0, 50.0)), remove(rectangle(0.01, 0.01, 99.98, 49.98))],
        2.9996,
        2,
    );
    assert_fit(&[plate(), remove(circle(3.0, 3.0, 1e-4))], 60.0 - 1e-8 * PI, 2);
    assert_misfit(&[plate(), add(circle(3.0, 3.0, 1e-4))], ("overlap", 0, 1), 1e-8 * PI);
}

#[test]
fn a_thousand_bricks_make_one_wall() {
    let brick = |i: u32| add(rectangle(f64::from(i % 40) * 0.3, f64::from(i / 40) * 0.1, 0.3, 0.1));
    let mut bricks: Vec<_> = (0..1000).map(brick).collect();
    let wall = combine(&bricks).unwrap();
    assert_near(integrals(&wall).area, 30.0, 1e-12);
    assert_eq!(wall.corners().len(), 4);
    bricks[517].outline = bricks[517].outline.transformed(Affine::translate((0.0, 0.001)));
    assert!(matches!(combine(&bricks), Err(Misfit::Overlap { first: 517, second: 557, .. })));
}
