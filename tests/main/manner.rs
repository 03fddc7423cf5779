//! How a solution reads: its numbers, its short cuts, and its results in symbols.

use steiner::Problem;

use crate::common::T_SECTION;
use crate::properties::{assert_close, values};

fn text(yaml: &str) -> String {
    Problem::parse("p.yaml", yaml)
        .and_then(|problem| problem.solve()?.to_text(500))
        .unwrap_or_else(|error| panic!("{error}"))
}

#[track_caller]
pub fn assert_reads(yaml: &str, present: &[&str], absent: &[&str]) {
    let text = text(yaml);
    present.iter().for_each(|words| assert!(text.contains(words), "`{words}` is not in\n{text}"));
    absent.iter().for_each(|words| assert!(!text.contains(words), "`{words}` is in\n{text}"));
}

fn rectangle(sizes: &str, rest: &str) -> String {
    format!("unit: mm\nparts: [{{shape: rectangle, {sizes}}}]\n{rest}")
}

#[test]
fn answers_round_halves_away_from_zero_and_keep_significant_zeros() {
    assert_reads(
        &rectangle("width: 1, height: 5, at: [0, -29.75]", "find: ybar\nstyle: {digits: 3}"),
        &["ȳ = −27.3 mm"],
        &[],
    );
    assert_reads(T_SECTION, &["k_xx = 50.10 mm", "x̄ = 5 mm"], &["5.000"]);
}

#[test]
fn working_for_one_figure_holds_no_zero_that_is_not_one() {
    assert_reads(
        &rectangle("width: 1/3, height: 2421", "find: Ixx\nstyle: {digits: 1}"),
        &["394 × 10⁶"],
        &["390"],
    );
}

#[test]
fn what_was_typed_is_not_rounded_and_nothing_tiny_is_zero() {
    let tiny = rectangle("width: 0.0123456789, height: 0.002", "find: Ixx");
    assert_reads(&tiny, &["0.0123456789 × 0.002³/12", "8.230 × 10⁻¹² mm⁴"], &["0.000 "]);
}

#[test]
fn a_simple_fraction_is_carried_where_it_makes_a_line_exact() {
    let parts = "parts: [{shape: triangle, vertices: [[0, 0], [4, 0], [4, 12]]}, {shape: rectangle, width: 8, height: 12, at: [4, 0]}]";
    assert_reads(&format!("{parts}\nfind: xbar"), &["= 8/3", " 64"], &["64.001", "2.6667"]);
}

#[test]
fn an_exact_zero_that_rounding_would_miss_is_worked_in_exact_forms() {
    let parts = "parts: [{shape: semicircle, radius: 3, facing: down}, {shape: triangle, base: 6, height: 3 sqrt(2), offset: 3, at: [-3, 0]}]";
    assert_reads(&format!("{parts}\nfind: ybar"), &["9π/2", "ȳ = 0"], &["× 10⁻", "rounding"]);
}

#[test]
fn symmetry_twins_and_bases_shorten_the_working() {
    let section = "parts: [{shape: i-section, height: 100, width: 60, web: 10, flange: 10}]";
    assert_reads(
        &format!("{section}\nfind: Ixx"),
        &["symmetric about a horizontal line", "doubled", "needs no transfer term"],
        &["Ay"],
    );
    assert_reads("parts: [{shape: triangle, base: 5, height: 6}]\nfind: Ix", &["bh³/12"], &["36", "Part"]);
}

#[test]
fn equal_parts_share_a_size_but_not_a_place_or_an_angle() {
    let section =
        "parts: [{shape: i-section, height: 100, width: 60, web: 10, flange: 10}]\nfind: [Ixx, Zp_xx]";
    for layout in ["table", "narrative"] {
        let yaml = format!("{section}\nstyle: {{layout: {layout}}}");
        assert_reads(&yaml, &["part 1 is worked", "y₁ = 10/2 = 5"], &["y_(1", "d_(1", "y₁,", "d₁,"]);
    }
    let vee = "parts: [{shape: rectangle, width: 8, height: 2, center: [-9, 0], rotate: -30},
      {shape: rectangle, width: 8, height: 2, center: [9, 0], rotate: 30}]\nfind: Ixx";
    assert_reads(vee, &["part 1 is worked", "φ₁ = −30°"], &[]);
}

#[test]
fn the_pieces_of_a_turned_section_are_named_as_they_lie() {
    let section = |angle| {
        format!(
            "parts: [{{shape: i-section, height: 9, width: 6, top_width: 4, web: 1, flange: 1, rotate: {angle}}}]"
        )
    };
    assert_reads(&section(180), &["the top flange (1)"], &[]);
    assert_reads(&section(-90), &["the flanges (1 and 3)"], &["top", "bottom"]);
}

#[test]
fn a_density_is_stated_in_the_unit_of_the_working() {
    let ball = "unit: mm\nparts: [{shape: sphere, radius: 9, density: 7850 kg/m^3}]\nfind: mass";
    assert_reads(ball, &["ρ = 7.85 × 10⁻⁶ kg/mm³"], &[]);
}

#[test]
fn no_step_is_empty_or_misnamed_and_no_side_is_repeated() {
    let rod = "symbols: [m, L]\nparts: [{shape: line, from: [0, 0], to: [L, 0], mass: m}]\nfind: Iy";
    assert_reads(rod, &["I_y = "], &["Find the mass\n"]);
    assert_eq!(text(&format!("{rod}\nmethod: integration")).matches("= ρ(L³/3)").count(), 1);
    let from_top = rectangle("width: 1, height: 1", "").replace("rectangle, width", "triangle, base");
    assert_reads(
        &format!("{from_top}axes: {{AB: {{y: 1}}}}\nfind: ybar\nstyle: {{reference: AB}}"),
        &["From the origin"],
        &["Find the area"],
    );
    let diagonal =
        rectangle("width: 120, height: 60", "axes: {AC: {through: [0, 0], angle: atan(1/2)}}\nfind: I_AC");
    assert_close(&values(&diagonal), &[7200f64.powi(3) / (6.0 * 18_000.0)], &diagonal);
    assert_reads(&diagonal, &["passes through the centroid"], &["0²"]);
}

#[test]
fn a_derivation_uses_nothing_before_it_is_found() {
    let page = text(
        "symbols: [b, h]\nparts: [{shape: triangle, base: b, height: h}]\nmethod: integration\nfind: Ixy",
    );
    assert!(page.find("x̄ = ").unwrap() < page.find("I_xy = ").unwrap(), "{page}");
}

#[test]
fn a_diameter_and_a_distance_have_different_letters() {
    let parts =
        "parts: [{shape: circle, diameter: 100}, {shape: circle, diameter: 40, at: [0, 20], remove: true}]";
    assert_reads(&format!("{parts}\nfind: Ixx"), &["πD⁴/64", "d = y − ȳ"], &["πd"]);
}

#[test]
fn typed_decimals_stay_decimals_beside_letters() {
    assert_reads(
        "symbols: [s]\nparts: [{shape: circle, radius: 1, at: [s/2 + 23.6, 0]}]\nfind: xbar",
        &["x̄ = 0.5s + 23.6"],
        &["236"],
    );
}

#[test]
fn a_size_that_was_not_given_is_explained_and_the_theorem_is_stated_once() {
    let channel = "unit: mm\nparts: [{shape: channel, height: 300, width: 90, web: 8, flange: 12}]";
    assert_reads(channel, &["The web (2) measures 300 − 2 × 12 = 276 mm.", "In the same way"], &[]);
    assert_eq!(text(channel).matches("parallel axis theorem").count(), 1);
}

#[test]
fn sums_that_are_added_have_one_power_of_ten() {
    let angle = "unit: mm\nparts: [{shape: angle, height: 120, width: 80, thickness: 10}]\nfind: Ixx";
    assert_eq!(text(angle).matches("(10³ mm⁴)").count(), 2, "{}", text(angle));
}

#[test]
fn a_derivation_finds_each_coordinate_once() {
    let quadrant = "symbols: [r]\nparts: [{shape: quarter-circle, radius: r}]\nmethod: integration";
    assert_reads(&format!("{quadrant}\nfind: centroid"), &["ȳ = x̄"], &["∫ y dA"]);
    assert_reads(&format!("{quadrant}\nfind: [centroid, Ixx]"), &["∫ y dA"], &["ȳ = x̄"]);
}

#[test]
fn a_symmetry_of_the_samples_alone_is_not_used() {
    let zed = "symbols: {a: 10, b: 10}\nparts:
  - {shape: rectangle, width: a, height: 2, center: [(a - b)/2, 5]}
  - {shape: rectangle, width: a, height: 2, center: [(b - a)/2, -5]}\nfind: Ixy";
    assert_reads(zed, &["I_xy = 10a(a − b)"], &["line of symmetry of the area"]);
}

#[test]
fn results_in_symbols_are_as_a_book_prints_them() {
    let tube = "symbols: [D, d]\nparts: [{shape: circle, diameter: D}, {shape: circle, diameter: d, remove: true}]\nfind: Ixx";
    assert_reads(tube, &["I_xx = π(D⁴ − d⁴)/64"], &[]);
    assert_reads(
        "symbols: [r]\nparts: [{shape: semicircle, radius: r}]",
        &["(π/8 − 8/(9π))r⁴ ≈ 0.1098r⁴"],
        &[],
    );
    assert_reads(
        "symbols: [a, b, h]\nparts: [{shape: trapezium, base: b, top: a, height: h}]",
        &["ȳ = h(2a + b)/(3(a + b))"],
        &[],
    );
    let tee =
        "symbols: [b, t, h, w]\nparts: [{shape: tee, width: b, height: h, web: w, flange: t}]\nfind: ybar";
    assert_reads(tee, &["bt(2h − t)", "w(h − t)²"], &[]);
}

#[test]
fn an_integral_with_no_closed_form_says_that_it_is_numerical() {
    // √π erf(1)/2.
    assert_reads(
        "parts: [{shape: region, x: [0, 1], y: [0, exp(-x^2)]}]\nfind: area",
        &["numerically", "0.7468241328"],
        &[],
    );
    let long = "parts: [{shape: region, x: [0, 1], y: [0, exp(-x^2)]}]\nfind: area\nstyle: {digits: 12}";
    assert!(text(long).trim_end().ends_with("A = 0.7468241328"), "{}", text(long));
    // The root of a square changes its branch within the limits.
    assert_close(
        &values("parts: [{shape: region, x: [-1, 2], y: [0, sqrt(x^2)]}]\nfind: area"),
        &[2.5],
        "|x|",
    );
}

#[test]
fn inverse_problems_end_in_a_root_a_quadratic_or_a_number() {
    let sides = "unknowns: {b: 10, h: 40}\nparts: [{shape: rectangle, width: b, height: h}]\n";
    let beam = format!("{sides}given: {{Ixx: 250e6, Iyy: 40e6}}");
    let width = (480e6 / 2.5f64).powf(0.25);
    assert_close(&values(&beam), &[width, 2.5 * width], &beam);
    assert_reads(&beam, &["b(480 × 10⁶/b³)³/12 =", "b⁸ =", "Check by substitution"], &["numerically"]);
    assert_reads(
        &format!("{sides}given: {{area: 1200, kzz: 50/sqrt(12)}}"),
        &["quadratic in h²", "h = 40", "also met by b = 40 and h = 30"],
        &[],
    );

    let pair = "unknowns: {s: 9}\ngiven: {Iy: 1000}\nparts: [{shape: rectangle, width: 3, height: 7, center: [s + 0.6, 0]}]";
    assert_close(&values(pair), &[((1000.0 - 15.75) / 21f64).sqrt() - 0.6], pair);
    assert_reads(pair, &["21s² + 25.2s − 976.69 = 0"], &[]);

    let tube = "unknowns: {t: 10}\nparts: [{shape: tube, diameter: 120, thickness: t}]\ngiven: {Ixx: 5e6}";
    assert_close(&values(tube), &[60.0 - (60f64.powi(4) - 20e6 / std::f64::consts::PI).powf(0.25)], tube);
    assert_reads(tube, &["(t − 60)⁴ =", "t = 60 − "], &["numerically"]);

    let sector = "unknowns: {alpha: 40 deg}\nparts: [{shape: sector, radius: 10, angles: [-alpha, alpha]}]\ngiven: {xbar: 5}";
    let alpha = values(sector)[0].to_radians();
    assert_close(&[20.0 * alpha.sin() / (3.0 * alpha)], &[5.0], sector);
    assert_reads(sector, &["numerically", "1.2757 rad"], &[]);

    let cone = "symbols: {r: 3}\nunknowns: [h]\nparts: [{shape: hemisphere, radius: r, facing: down}, {shape: cone, radius: r, height: h}]";
    assert_reads(&format!("{cone}\ngiven: {{ybar: 0}}"), &["h = √3 r"], &[]);
}
