//! Outlines and their integrals. The shapes are lopsided, so that a swap of x and y shows.

use kurbo::{Rect, Shape};

use super::*;

const B: f64 = 3.0;
const H: f64 = 2.0;

/// The integrals of a shape in the unit square, stretched to B by H.
fn stretched([area, qx, qy, ix, iy, ixy]: [f64; 6]) -> [f64; 6] {
    [area, qx * H, qy * B, ix * H * H, iy * B * B, ixy * B * H].map(|value| value * B * H)
}

#[test]
fn a_triangle_has_its_integrals_whichever_way_it_runs() {
    let expected = stretched([2.0, 6.0, 6.0, 12.0, 12.0, 24.0].map(f64::recip));
    assert_integrals(Outline::polygon([(0.0, 0.0), (B, 0.0), (0.0, H)]).integrals(), expected);
    assert_integrals(Outline::polygon([(0.0, H), (B, 0.0), (B, 0.0), (0.0, 0.0)]).integrals(), expected);
}

#[test]
fn arcs_have_their_integrals() {
    let quarter = Outline::new([
        Edge::line((0.0, 0.0), (B, 0.0)),
        Edge::arc((0.0, 0.0), Vec2::new(B, H), 0.0, FRAC_PI_2),
    ]);
    assert_integrals(
        quarter.integrals(),
        stretched([PI / 4.0, 1.0 / 3.0, 1.0 / 3.0, PI / 16.0, PI / 16.0, 0.125]),
    );
    for alpha in [0.01_f64, 0.5, 2.9] {
        let (sin, cos) = alpha.sin_cos();
        let expected =
            [alpha, 0.0, 2.0 * sin / 3.0, (alpha - sin * cos) / 4.0, (alpha + sin * cos) / 4.0, 0.0];
        assert_integrals(sector(0.0, 0.0, 1.0, alpha, -2.0 * alpha).integrals(), expected);
    }
    assert_integrals(circle(3.0, -2.0, 1.0).integrals(), [1.0, -2.0, 3.0, 4.25, 9.25, -6.0].map(|k| k * PI));
}

#[test]
fn spandrels_of_any_degree_have_their_integrals() {
    for n in [0.1, 1.0 / 3.0, 0.5, 1.0, 2.0, 3.0, 20.0] {
        let expected =
            [n + 1.0, 4.0 * n + 2.0, n + 2.0, 9.0 * n + 3.0, n + 3.0, 4.0 * n + 4.0].map(f64::recip);
        assert_integrals(under(move |x| H * (x / B).powf(n), 0.0, B).integrals(), stretched(expected));
    }
}

#[test]
fn awkward_curves_have_their_areas() {
    let area = |outline: Outline| outline.integrals().area;
    assert_near(area(under(|x| (0.09 - x * x).sqrt(), -0.3, 0.1 + 0.2)), 0.045 * PI, 1e-11);
    assert_near(area(under(|x| -x * x.ln(), 0.0, 1.0)), 0.25, 1e-11);
    assert_near(area(under(|x| (x - 0.3).abs(), 0.0, 1.0)), 0.29, 1e-11);
    assert_near(area(under(|x| 2.0 + (64.0 * x).sin(), 0.0, TAU)), 2.0 * TAU, 1e-11);
    let cardioid = Edge::curve(|t| (Vec2::from_angle(t) * (1.0 + t.cos())).to_point(), 0.0, TAU);
    assert_near(area(Outline::new([cardioid])), 1.5 * PI, 1e-11);
}

#[test]
fn a_mirrored_outline_keeps_a_positive_area() {
    let mirrored = under(|x| H * (x / B).powi(2), 0.0, B).transformed(Affine::FLIP_X);
    assert_integrals(mirrored.integrals(), stretched([3.0, 10.0, -4.0, 21.0, 5.0, -12.0].map(f64::recip)));
    for map in placements() {
        let area = fillet(1.0, 2.0, 2.0).transformed(map).integrals().area;
        assert_near(area, (4.0 - PI) * map.determinant().abs(), 1e-8);
    }
}

#[test]
fn bounds_reach_the_extremes_of_arcs_and_curves() {
    let assert_bounds = |outline: Outline, [x0, y0, x1, y1]: [f64; 4]| {
        let Rect { x0: left, y0: bottom, x1: right, y1: top } = outline.bounds();
        let errors = [left - x0, bottom - y0, right - x1, top - y1];
        assert!(errors.iter().all(|error| error.abs() < 1e-12), "{errors:?}");
    };
    assert_bounds(sector(1.0, 1.0, 2.0, PI / 3.0, PI / 2.0), [1.0 - 3f64.sqrt(), 1.0, 2.0, 3.0]);
    assert_bounds(under(|x| x * (-x).exp(), 0.0, 5.3), [0.0, 0.0, 5.3, (-1f64).exp()]);
    let ellipse = Outline::new([Edge::arc((0.0, 0.0), Vec2::new(B, H), 1.0, TAU)]);
    let (sin, cos) = 0.4_f64.sin_cos();
    let (x, y) = ((B * cos).hypot(H * sin), (B * sin).hypot(H * cos));
    assert_bounds(ellipse.transformed(Affine::rotate(0.4)), [-x, -y, x, y]);
}

#[test]
fn the_path_for_a_drawing_encloses_the_same_area() {
    assert_near(sector(1.0, 1.0, 2.0, 1.0, -4.0).to_path().area(), 8.0, 1e-4);
    assert_near(under(f64::sqrt, 0.0, 4.0).to_path().area(), 16.0 / 3.0, 1e-3);
}

#[test]
fn a_straight_curve_is_a_line() {
    assert!(Edge::curve(|x| Point::new(x, 0.3 * x + 7.0), 1.0, 9.0).is_line());
    assert!(!Edge::curve(|x| Point::new(x, 1e-6 * x * x), 1.0, 9.0).is_line());
}

#[test]
fn a_curve_that_waves_without_end_is_not_resolved() {
    assert!(Edge::curve(|x| Point::new(x, (300.0 * x).sin()), 0.0, 1.0).is_resolved());
    assert!(!Edge::curve(|x| Point::new(x, x.recip().sin()), 0.0, 1.0).is_resolved());
}
