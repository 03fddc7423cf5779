//! Moving, turning, mirroring, scaling, reordering or splitting a body changes its results only as it must.

use fastrand::Rng;
use rayon::prelude::*;
use steiner::Problem;

use crate::bodies::{Part, area, heavy, yaml};

const RESULTS: &str = "find: [area, xbar, ybar, Ixx, Iyy, Ixy]\n";

pub fn values(yaml: &str) -> Vec<f64> {
    let solution = Problem::parse("p.yaml", yaml)
        .and_then(|problem| problem.solve())
        .unwrap_or_else(|error| panic!("{error}\n{yaml}"));
    solution.answers().iter().map(|answer| answer.value.unwrap()).collect()
}

fn of(parts: &[Part], scale: f64) -> [f64; 6] {
    values(&(yaml(parts, scale) + RESULTS)).try_into().unwrap()
}

#[track_caller]
pub fn assert_close(found: &[f64], expected: &[f64], context: &str) {
    let is_close = |(found, expected): (&f64, &f64)| (found - expected).abs() <= 1e-9 * expected.abs() + 1e-7;
    assert!(
        found.len() == expected.len() && found.iter().zip(expected).all(is_close),
        "{found:?} should be {expected:?}\n{context}"
    );
}

fn for_random_areas(test: impl Fn(Vec<Part>, [f64; 6], &str) + Sync) {
    (1000..1024).into_par_iter().for_each(|seed| {
        let parts = area(&mut Rng::with_seed(seed));
        let (results, text) = (of(&parts, 1.0), yaml(&parts, 1.0));
        test(parts, results, &text);
    });
}

#[test]
fn moving_moves_only_the_centroid() {
    for_random_areas(|mut parts, [a, x, y, ixx, iyy, ixy], text| {
        parts.iter_mut().for_each(|part| part.at = [part.at[0] - 312.5, part.at[1] + 77.0]);
        assert_close(&of(&parts, 1.0), &[a, x - 312.5, y + 77.0, ixx, iyy, ixy], text);
    });
}

#[test]
fn turning_turns_the_centroid_and_the_tensor() {
    for_random_areas(|mut parts, [a, x, y, ixx, iyy, ixy], text| {
        let (sin, cos) = 41f64.to_radians().sin_cos();
        let turned = |[x, y]: [f64; 2]| [x * cos - y * sin, x * sin + y * cos];
        parts.iter_mut().for_each(|part| (part.at, part.turn) = (turned(part.at), part.turn + 41));
        let moments = [
            ixx * cos * cos + iyy * sin * sin + 2.0 * ixy * sin * cos,
            ixx * sin * sin + iyy * cos * cos - 2.0 * ixy * sin * cos,
        ];
        let product = (iyy - ixx) * sin * cos + ixy * (cos * cos - sin * sin);
        assert_close(&of(&parts, 1.0), &[&[a][..], &turned([x, y]), &moments, &[product]].concat(), text);
    });
}

#[test]
fn scaling_raises_each_result_by_its_power() {
    for_random_areas(|parts, results, text| {
        let scaled: Vec<_> = results
            .iter()
            .zip([2, 1, 1, 4, 4, 4])
            .map(|(result, power)| result * 2.5f64.powi(power))
            .collect();
        assert_close(&of(&parts, 2.5), &scaled, text);
    });
}

#[test]
fn the_order_of_the_parts_changes_nothing() {
    for_random_areas(|mut parts, results, text| {
        parts.reverse();
        assert_close(&of(&parts, 1.0), &results, text);
    });
}

#[test]
fn every_layout_route_and_method_gives_the_same_results() {
    let ways = [
        "style: {layout: narrative}",
        "style: {route: via-reference, reference: [AB]}\naxes: {AB: {y: 500}}",
        "method: integration",
    ];
    for_random_areas(|_, results, text| {
        ways.iter().for_each(|way| assert_close(&values(&format!("{text}{RESULTS}{way}")), &results, text))
    });
}

#[test]
fn mass_moments_by_integration_are_those_of_the_catalogue() {
    (0..40).into_par_iter().for_each(|seed| {
        let text = yaml(&heavy(&mut Rng::with_seed(seed)), 1.0)
            + "find: [mass, xbar, ybar, zbar, Ixx, Iyy, Izz, Ixy, Ix]\n";
        assert_close(&values(&format!("{text}method: integration")), &values(&text), &text);
    });
}

/// Corners at random distances round the origin, so that no sides cross.
fn star(random: &mut Rng) -> Vec<[i32; 2]> {
    let count = random.i32(3..14);
    let corner = |index: i32| {
        let (radius, (sin, cos)) = (
            f64::from(random.i32(40..90)),
            (f64::from(index) * std::f64::consts::TAU / f64::from(count)).sin_cos(),
        );
        [(radius * cos) as i32, (radius * sin) as i32]
    };
    (0..count).map(corner).collect()
}

#[test]
fn splitting_a_polygon_changes_nothing_and_mirroring_it_only_signs() {
    (0..24).into_par_iter().for_each(|seed| {
        let corners = star(&mut Rng::with_seed(seed));
        let polygon =
            |corners: &[[i32; 2]]| format!("parts: [{{shape: polygon, vertices: {corners:?}}}]\n{RESULTS}");
        let text = polygon(&corners);
        let results @ [a, x, y, ixx, iyy, ixy]: [f64; 6] = values(&text).try_into().unwrap();
        let sides = corners.iter().zip(corners.iter().cycle().skip(1));
        let fan: String = sides
            .map(|(from, to)| format!("  - {{shape: triangle, vertices: [[0, 0], {from:?}, {to:?}]}}\n"))
            .collect();
        assert_close(&values(&format!("parts:\n{fan}{RESULTS}")), &results, &text);
        let mirrored: Vec<_> = corners.iter().map(|&[x, y]| [-x, y]).collect();
        assert_close(&values(&polygon(&mirrored)), &[a, -x, y, ixx, iyy, -ixy], &text);
    });
}

#[test]
fn an_exact_result_reads_back_as_its_value() {
    for_random_areas(|_, _, text| {
        let answers = Problem::parse("p.yaml", &format!("{text}find: [xbar, Ixy, kxx]"))
            .unwrap()
            .solve()
            .unwrap()
            .answers();
        for (exact, value) in answers.into_iter().filter_map(|answer| answer.exact.zip(answer.value)) {
            let yaml = format!("let: {{v: '{exact}'}}\nparts: [{{shape: circle, radius: 1}}]\nfind: [v]");
            assert_close(&values(&yaml), &[value], &yaml);
        }
    });
}
