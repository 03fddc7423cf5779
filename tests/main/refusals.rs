//! What an author is told of a problem that cannot be solved. Each message has a snapshot.

use steiner::Problem;

/// Each line is a file, with ` | ` between its lines. `PLATE` stands for a part that is in order.
fn messages(files: &str) -> String {
    let message = |file: &str| {
        let yaml = file
            .trim()
            .replace(" | ", "\n")
            .replace("PLATE", "{name: Plate, shape: rectangle, width: 100, height: 40}");
        let text = Problem::parse("p.yaml", &yaml).and_then(|problem| problem.solve()?.to_text(80));
        format!("{}\n\n", text.expect_err(&yaml))
    };
    files.trim().lines().map(message).collect()
}

#[test]
fn of_the_file() {
    insta::assert_snapshot!(messages(
        "title: Nothing
        format: 2 | colours: [red]
        unit: furlong | parts: [PLATE] | style: {digits: 0, layout: tabel, answer_unit: kg}
        theorem: parallel-axis | parts: [PLATE]
        table: []
        table: [polygon]
        parts: [PLATE] | method: guessing
        parts: []
        parts: [PLATE] | statement: The width is {{b}}."
    ));
}

#[test]
fn of_names_and_values() {
    insta::assert_snapshot!(messages(
        "let: {2b: 3, sin: 4} | parts: [PLATE]
        let: {b: 3} | symbols: [b] | parts: [PLATE]
        mass_unit: stone | parts: [PLATE]
        let: {m: 2} | unit: m | parts: [{shape: line, from: [0, 0], to: [1.5 m, 0], mass: m}]
        parts: [{shape: region, x: [0, 4], y: [0, 2x^1/2]}]
        parts: [PLATE] | find: [J, Zxx, rx, volume_z]
        unknowns: [] | given: {area: 1} | parts: [PLATE]
        let: {b: } | parts: [PLATE]
        let: {b: 2 h, h: 3 b} | parts: [PLATE]
        symbols: {b: -3} | parts: [PLATE]
        parts: [{shape: circle, radius: 4 cm}]
        unit: mm | parts: [{shape: circle, radius: 4 kg}, {shape: circle, radius: 30 deg}]
        unit: mm | parts: [{shape: circle, radius: 4 mm + 2 kg}, {shape: circle, radius: sin(4 mm)}]
        parts: [{shape: circle, radius: 1/(2 - 2)}, {shape: circle, radius: sqrt(-1)}]
        parts: [{shape: circle, radius: 2^65}, {shape: circle, radius: 1e40}]
        unit: mm | parts: [{shape: rectangle, width: 1, height: 2, rotate: 3 mm}]
        symbols: {alpha: 30} | parts: [{shape: sector, radius: 1, angles: [0, alpha]}]
        parts: [{shape: circle, radius: 1, at: [1, 2, 3, 4]}]"
    ));
}

#[test]
fn of_shapes() {
    insta::assert_snapshot!(messages(
        "parts: [{width: 3, height: 4}, {shap: circle}]
        parts: [{shape: rectangle, width: 0}]
        parts: [{shape: circle, radius: 1, diameter: 2}]
        parts: [{shape: semicircle, radius: 1, facing: north-west}]
        parts: [{shape: sector, radius: 1, angles: [90, 0]}, {shape: sector, radius: 1, angles: [0, 400]}]
        parts: [{shape: sector, radius: 1, angles: [90]}]
        parts: [{shape: arc, radius: 1, angles: [0, 1e-40]}, {shape: arc, radius: 1, angles: [0, 9], rotate: 1e40}]
        parts: [{shape: triangle, vertices: [[0, 0], [1, 1], [2, 2]]}, {shape: triangle, vertices: [[0, 0], [1, 1]]}]
        parts: [{shape: triangle, base: 3, vertices: [[0, 0], [1, 1], [2, 0, 1]]}]
        parts: [{shape: polygon, vertices: [[0, 0], [4, 3], [4, 0], [0, 5]]}, {shape: polygon, vertices: [[0, 0], [1, 0]]}]
        parts: [{shape: polygon, vertices: [[0, 0], [4, 3, 1], [4, 0]]}]
        parts: [{shape: i-section, height: 20, width: 10, web: 2, flange: 10}]
        parts: [{shape: region, x: [0, 2], y: [x, x^2]}, {shape: region, x: [0, 1], y: [x, x^2]}]
        parts: [{shape: region, x: [0, 2], y: [0, 1/x]}, {shape: region, x: [2, 0], y: [0, x]}]
        parts: [{shape: region, x: [0, 2], y: [x, x]}, {shape: region, x: [0, y], y: [0, x]}]
        parts: [{shape: region, theta: [0, 90], r: [1, 2, 3]}]
        parts: [{shape: revolved, height: 4, profile: 2 - s}]
        parts: [{shape: line, from: [1, 1], to: [1, 1]}]
        parts: [{shape: tabulated, area: 0}, {shape: tabulated, area: 1, Ixx: 1, Iyy: 1, Ixy: 2}]
        parts: [{shape: tabulated, area: 1, outline: {shape: sphere, radius: 1}}]
        parts: [{shape: particle}, {shape: particle, mass: -1}]"
    ));
}

#[test]
fn of_places() {
    insta::assert_snapshot!(messages(
        "parts: | - PLATE | - {shape: circle, radius: 5, above: Plat}
        parts: | - PLATE | - PLATE | - {shape: circle, radius: 5, above: Plate}
        parts: | - {name: A, shape: circle, radius: 5, above: B} | - {name: B, shape: circle, radius: 5, above: A}
        parts: | - PLATE | - {shape: circle, radius: 5, above: Plate, at: [0, 0]}
        parts: | - PLATE | - {shape: circle, radius: 5, above: Plate, align: top} | - {shape: circle, radius: 5, align: top}
        unit: mm | parts: | - PLATE | - {name: Rib, shape: rectangle, width: 10, height: 30, at: [0, 39.99]}
        unit: mm | parts: | - PLATE | - {name: Bore, shape: circle, radius: 10, at: [95, 20], remove: true}
        parts: | - PLATE | - {shape: circle, radius: 9, at: [30, 20], remove: true} | - {shape: circle, radius: 9, at: [40, 20], remove: true}
        parts: | - PLATE | - {shape: rectangle, width: 100, height: 40, remove: true}
        parts: | - {shape: cylinder, radius: 10, height: 20} | - {shape: cone, radius: 10, height: 9, at: [0, 19.99]}
        parts: | - {shape: cone, radius: 10, height: 20} | - {shape: cylinder, radius: 5, height: 10.01, remove: true}
        parts: | - {shape: cuboid, width: 9, height: 9, depth: 9} | - {shape: cuboid, width: 2, height: 2, depth: 9.01, remove: true}
        parts: | - {shape: sphere, radius: 1} | - {shape: sphere, radius: 1, remove: true}
        parts: | - PLATE | - {shape: sphere, radius: 1}
        parts: | - PLATE | - {shape: particle, mass: 2}
        parts: [{shape: circle, radius: 1, at: [0, 0, 5]}]"
    ));
}

#[test]
fn of_axes_and_results() {
    insta::assert_snapshot!(messages(
        "parts: [PLATE] | axes: {xx: {y: 0}, AB: {z: 1}, CD: {angle: 30}, EF: {through: centroid}}
        parts: [PLATE] | find: [Ixxx, torque, I_CD]
        parts: [PLATE] | axes: {ab: {y: 0}, AB: {y: 1}} | find: [i ab]
        parts: [PLATE] | axes: {u: {through: centroid, angle: 30}} | style: {reference: [u]}
        parts: [PLATE] | axes: {AB: {y: 0}, CD: {y: 1}} | style: {reference: [AB, CD]}
        parts: [PLATE] | find: [volume]
        parts: [PLATE] | find: [mass]
        parts: [PLATE] | find: [surface_x]
        parts: [PLATE] | axes: {AB: {y: 10}} | find: [volume_AB]
        parts: [PLATE] | axes: {P: {x: 0, y: 0}} | find: [volume_P]
        parts: [{shape: sphere, radius: 1}] | find: [Ixx]
        parts: [{shape: sphere, radius: 1, mass: 2}] | find: [I_max]
        parts: [{shape: sphere, radius: 1, mass: 2}] | find: [Z_top]
        parts: [{shape: tabulated, area: 5, Ixx: 9}] | find: [Iyy]
        parts: [{shape: tabulated, area: 5, Ixx: 9}] | find: [Z_top]
        parts: [{shape: tabulated, area: 5, Ixx: 9}] | find: [Zp_xx]
        symbols: [b] | parts: [{shape: region, x: [0, b], y: [0, exp(-x^2/b^2)]}] | find: [area]
        symbols: [r] | parts: [{shape: semicircle, radius: r}] | find: [Zp_xx]"
    ));
}

#[test]
fn of_inverse_problems() {
    insta::assert_snapshot!(messages(
        "unknowns: [b] | parts: [{shape: circle, radius: b}]
        given: {area: 3} | parts: [PLATE]
        unknowns: [b, h] | parts: [{shape: rectangle, width: b, height: h}] | given: {area: 5}
        unknowns: [b, h] | parts: [{shape: rectangle, width: b, height: h}] | given: {area: 50, Qx: 25 h}
        unknowns: [b] | parts: [{shape: rectangle, width: b, height: 2}] | given: {centroid: 5}
        unknowns: {r: 9} | parts: [PLATE, {shape: circle, radius: r, at: [50, 20], remove: true}] | given: {area: 5000}
        unknowns: {r: 9} | parts: [PLATE, {shape: circle, radius: r, at: [50, 20], remove: true}] | given: {area: 2000}
        symbols: {r: 9} | unknowns: {a: 1} | parts: [{shape: sector, radius: r, angles: [-a, a]}] | given: {xbar: 5}"
    ));
}
