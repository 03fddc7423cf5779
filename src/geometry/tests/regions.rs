//! What a finished body tells of itself.

use kurbo::Rect;

use super::*;

const UP: Vec2 = Vec2::new(0.0, 1.0);

fn tee() -> Vec<Layer> {
    vec![add(rectangle(-1.0, 0.0, 2.0, 8.0)), add(rectangle(-5.0, 8.0, 10.0, 2.0))]
}

fn corners(layers: &[Layer]) -> Vec<(i32, i32)> {
    let corners = combine(layers).unwrap().corners().into_iter();
    let mut corners: Vec<_> = corners.map(|point| (point.x.round() as i32, point.y.round() as i32)).collect();
    corners.sort_unstable();
    corners
}

#[test]
fn bounds_are_those_of_what_is_left() {
    let trimmed = [add(rectangle(0.0, 0.0, 10.0, 6.0)), remove(rectangle(0.0, 4.0, 10.0, 2.0))];
    assert_eq!(combine(&trimmed).unwrap().bounds(), Rect::new(0.0, 0.0, 10.0, 4.0));
    let bitten = [add(circle(0.0, 0.0, 2.0)), remove(sector(0.0, 0.0, 2.0, -PI / 3.0, TAU / 3.0))];
    assert_near(combine(&bitten).unwrap().bounds().x1, 1.0, 1e-12);
}

#[test]
fn joints_and_roundings_are_no_corners() {
    assert_eq!(corners(&tee()), [(-5, 8), (-5, 10), (-1, 0), (-1, 8), (1, 0), (1, 8), (5, 8), (5, 10)]);
    let rounded =
        [add(rectangle(0.0, 0.0, 10.0, 6.0)), remove(fillet(0.0, 0.0, 2.0)), remove(circle(5.0, 3.0, 1.0))];
    assert_eq!(corners(&rounded), [(0, 6), (10, 0), (10, 6)]);
    assert_eq!(corners(&[add(fillet(0.0, 0.0, 2.0))]), [(0, 0), (0, 2), (2, 0)]);
    let rounded_by_curves =
        [add(under(|x| (4.0 - x * x).sqrt(), -2.0, 2.0)), add(rectangle(-2.0, -3.0, 4.0, 3.0))];
    assert_eq!(corners(&rounded_by_curves), [(-2, -3), (2, -3)]);
}

#[test]
fn symmetry_is_of_the_body_and_not_of_its_parts() {
    let angle = vec![
        add(rectangle(0.0, 0.0, 8.0, 1.0)),
        add(rectangle(0.0, 1.0, 1.0, 7.0)),
        add(fillet(1.0, 1.0, 1.0)),
    ];
    let with_holes = |x| [tee(), vec![remove(circle(-3.0, 9.0, 0.5)), remove(circle(x, 9.0, 0.5))]].concat();
    let zed = vec![add(rectangle(-3.0, 0.0, 4.0, 1.0)), add(rectangle(-1.0, -1.0, 4.0, 1.0))];
    let cases = [
        (tee(), UP, true),
        (angle.clone(), Vec2::new(1.0, 1.0), true),
        (angle, UP, false),
        (zed, UP, false),
        (with_holes(3.0), UP, true),
        (with_holes(3.0001), UP, false),
        (vec![add(circle(0.0, 0.0, 1.0))], Vec2::new(0.3, 0.9), true),
        (vec![add(under(f64::cos, -1.0, 1.0))], UP, true),
        (vec![add(under(|x| (1.0 - x * x).sqrt(), -1.0, 1.0))], UP, true),
        (vec![add(under(|x| (1.0 - x * x) * (1.0 + x / 100.0), -1.0, 1.0))], UP, false),
    ];
    for (index, (layers, direction, expected)) in cases.into_iter().enumerate() {
        for map in placements() {
            let along = map.with_translation(Vec2::ZERO) * direction.to_point();
            let found =
                combine(&moved(&layers, map)).unwrap().is_symmetric_about(map * Point::ZERO, along.to_vec2());
            assert_eq!(found, expected, "case {index} under {map:?}");
        }
    }
}

#[test]
fn the_portion_below_a_line_has_its_integrals() {
    let tee = combine(&tee()).unwrap();
    let web = [16.0, 64.0, 0.0, 1024.0 / 3.0, 16.0 / 3.0, 0.0];
    assert_integrals(tee.below(UP, 8.0), web);
    assert_integrals(tee.below(UP * 2.0, 18.0), [26.0, 149.0, 0.0, 3194.0 / 3.0, 266.0 / 3.0, 0.0]);
    assert_eq!(tee.below(UP, 0.0).area, 0.0);
    assert_near(tee.below(UP, 1e12).area, 36.0, 1e-12);
    assert_near(tee.below(-UP, -8.0).area, 20.0, 1e-12);

    let tube = combine(&[add(circle(0.0, 0.0, 2.0)), remove(circle(0.0, 0.0, 1.0))]).unwrap();
    assert_integrals(tube.below(UP, 0.0), [1.5 * PI, -14.0 / 3.0, 0.0, 1.875 * PI, 1.875 * PI, 0.0]);
    assert_near(tube.below(Vec2::from_angle(0.4), -1.0).area, 4.0 * PI / 3.0 - 3f64.sqrt(), 1e-11);

    let arches = combine(&[add(under(|x| 2.0 - x.cos(), 0.0, 2.0 * TAU))]).unwrap();
    assert_near(arches.below(-UP, -2.0).area, 4.0, 1e-11);
}
