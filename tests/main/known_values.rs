//! Results that tables and hand calculation give.

use crate::manner::assert_reads;
use crate::properties::{assert_close, values};

#[test]
fn masses_may_be_in_pounds_or_slugs() {
    let disc = "unit: in\nmass_unit: lb\nparts: [{shape: cylinder, radius: 6, height: 2, density: 490 lb/ft^3}]\nfind: [mass, Iyy]";
    let pounds = 490.0 * std::f64::consts::PI * 0.25 / 6.0;
    assert_close(&values(disc), &[pounds, 18.0 * pounds], disc);
    assert_reads(disc, &["= 0.28356 lb/in³", "m = 64.14 lb", "lb in²"], &["kg"]);
    let weight = "mass_unit: slug\nparts: [{shape: particle, mass: 100 lb}]\nfind: mass";
    assert_close(&values(weight), &[100.0 * 0.3048 / 9.80665], weight);
}

#[test]
fn a_result_has_the_same_names_wherever_it_stands() {
    let yaml =
        "unknowns: [b]\nparts: [{shape: rectangle, width: b, height: 3}]\ngiven: {xc: 2 yc}\nfind: [b, G]";
    assert_close(&values(yaml), &[6.0, 3.0, 1.5], yaml);
}

#[test]
fn a_problem_may_be_pasted_with_its_fence_and_with_full_width_keywords() {
    let yaml = "```yaml\nunit: ｍｍ\nparts: [{shape: ｒｅｃｔａｎｇｌｅ, width: 2 cm, height: 3}]\nfind: area\n```\n";
    assert_close(&values(yaml), &[60.0], yaml);
}

#[test]
fn a_hole_may_be_cut_from_a_foil() {
    let foil = "parts: [{shape: cylinder, radius: 100, height: 1.5e-6}, {shape: cylinder, radius: 10, height: 1.5e-6, remove: true}]\nfind: volume";
    assert_close(&values(foil), &[9900.0 * 1.5e-6 * std::f64::consts::PI], foil);
}

#[test]
fn an_unknown_in_a_numerical_integral_is_found_on_the_body() {
    let bell = "unknowns: {b: 2}\nparts: [{shape: region, x: [0, b], y: [0, exp(-x^2)]}]\ngiven: {area: 0.746824132812427}";
    assert_close(&values(bell), &[1.0], bell);
}

#[test]
fn rolled_sections_have_the_values_of_the_steel_tables() {
    let ipe = "unit: mm\nparts: [{shape: i-section, height: 300, width: 150, web: 7.1, flange: 10.7, root_radius: 15}]";
    let listed = ["A = 53.81 cm²", "I_xx = 8356 cm⁴", "I_yy = 603.8 cm⁴", "557.1 cm³", "628.4 cm³"];
    assert_reads(
        &format!("{ipe}\nfind: [area, Ixx, Iyy, Z_top, Zp_xx]\nstyle: {{answer_unit: cm}}"),
        &listed,
        &[],
    );
}

#[test]
fn wires_and_solids_have_their_known_properties() {
    use std::f64::consts::PI;
    let known = [
        (
            "{shape: cone, radius: 3, height: 8, mass: 5}",
            "ybar, Iyy, Ixx",
            vec![2.0, 13.5, 5.0 * (27.0 / 20.0 + 2.4)],
        ),
        (
            "{shape: hemisphere, radius: 8, facing: left, density: 3}",
            "mass, xbar, Ix",
            vec![1024.0 * PI, -3.0, 0.4 * 64.0 * 1024.0 * PI],
        ),
        ("{shape: cuboid, width: 2, height: 3, depth: 6, mass: 12}", "Ixx, Iyy, Izz", vec![45.0, 40.0, 13.0]),
        ("{shape: revolved, height: 9, profile: sqrt(s)}", "volume, ybar", vec![40.5 * PI, 6.0]),
        (
            "{shape: prism, vertices: [[0, 0], [6, 0], [0, 3]], depth: 4, plane: yz}",
            "volume, centroid",
            vec![36.0, 2.0, 2.0, 1.0],
        ),
        ("{shape: arc, radius: 2, angles: [0, 180]}", "ybar, surface_x", vec![4.0 / PI, 16.0 * PI]),
        ("{shape: line, from: [0, 0], to: [3, 4], mass: 6}", "Iz, Ixy", vec![50.0, 6.0]),
        (
            "{shape: particle, mass: 2, at: [1, 2, 3]}, {shape: particle, mass: 6}",
            "zbar, Ix",
            vec![0.75, 26.0],
        ),
        ("{shape: tube, diameter: 8, thickness: 1, mass: 4}", "Izz", vec![50.0]),
        // A napkin ring's worth of sphere: the bore's rim lies on the surface.
        (
            "{shape: sphere, radius: 5}, {shape: cylinder, radius: 3, height: 8, at: [0, -4], remove: true}",
            "volume",
            vec![(500.0 / 3.0 - 72.0) * PI],
        ),
    ];
    for (parts, find, expected) in known {
        for method in ["parts", "integration"] {
            let yaml = format!("parts: [{parts}]\nfind: [{find}]\nmethod: {method}");
            assert_close(&values(&yaml), &expected, &yaml);
        }
    }
}
