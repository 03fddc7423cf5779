//! Every shape of the catalogue, in every facing and turned by odd angles, against integration over
//! its outline.

use std::sync::Arc;

use kurbo::Vec2;

use super::solve;
use crate::diagnostic::Source;
use crate::geometry::{Integrals, Region};
use crate::problem::Definition;
use crate::shapes::catalogue;
use crate::style::Style;
use crate::yaml;

const SIDES: &[&str] = &["up", "down", "left", "right"];
const CORNERS: &[&str] = &["up-right", "up-left", "down-left", "down-right"];

/// Lopsided on purpose, so that a swap of two sizes or two axes shows.
const AREAS: &[(&str, &str, &[&str])] = &[
    ("rectangle", "width: 7, height: 3", &[]),
    ("triangle", "base: 7, height: 3", &[]),
    ("triangle", "base: 7, height: 3, offset: 3.5", &[]),
    ("triangle", "base: 7, height: 3, offset: -2", &[]),
    ("triangle", "vertices: [[1, 2], [-3, 7], [6, 4]]", &[]),
    ("triangle", "vertices: [[1, 2], [1, 7], [-6, 4]]", &[]),
    ("trapezium", "base: 7, top: 4, height: 3", &[]),
    ("trapezium", "base: 4, top: 7, height: 3, offset: 1", &[]),
    ("parallelogram", "base: 7, height: 3, offset: -2", &[]),
    ("polygon", "vertices: [[0, 0], [0, 5], [2, 5], [2, 1], [7, 2], [7, 0]]", &[]),
    (
        "polygon",
        "vertices: [[0, 0], [3, 1], [7, -1], [6, 3], [9, 6], [4, 5], [2, 9], [1, 4], [-3, 2.5]]",
        &[],
    ),
    ("circle", "diameter: 7", &[]),
    ("semicircle", "radius: 3", SIDES),
    ("quarter-circle", "radius: 3", CORNERS),
    ("ellipse", "rx: 7, ry: 3", &[]),
    ("semi-ellipse", "rx: 7, ry: 3", SIDES),
    ("quarter-ellipse", "rx: 7, ry: 3", CORNERS),
    ("sector", "radius: 3, angles: [20, 75]", &[]),
    ("sector", "radius: 3, angles: [-30, 210]", &[]),
    ("segment", "radius: 3, angles: [20, 125]", &[]),
    ("segment", "radius: 3, angles: [60, 300]", &[]),
    ("fillet", "radius: 3", CORNERS),
    ("region", "x: [1, 4], y: [x/2, 2 + sqrt(x)]", &[]),
    ("region", "y: [0, 2], x: [0, exp(-y^2)]", &[]),
    ("region", "theta: [0, pi/2], r: [1, 2 + cos(theta)]", &[]),
    (
        "i-section",
        "height: 30, width: 15, web: 1, flange: 2, root_radius: 1.5, top_width: 9, top_flange: 3",
        &[],
    ),
    ("tee", "height: 30, width: 15, web: 1, flange: 2, root_radius: 1.5", &[]),
    ("channel", "height: 30, width: 15, web: 1, flange: 2, root_radius: 1.5", &[]),
    ("zed", "height: 30, width: 15, web: 1, flange: 2, root_radius: 1.5", &[]),
    ("angle", "height: 15, width: 9, thickness: 1, root_radius: 1.2, toe_radius: 0.6", &[]),
    ("box", "width: 9, height: 15, thickness: 1, corner_radius: 2.5", &[]),
    ("tube", "diameter: 9, thickness: 1", &[]),
];

const FIND: &str = "area, Qx, Qy, Ix, Iy, Ixy_O, xbar, ybar, Ixx, Iyy, Ixy, Izz, I_AB, I_max, I_min, kxx, \
                    c_top, c_bottom, c_left, c_right, Z_top, Z_left, Zp_xx, Zp_yy, volume_AB";

/// The results of `FIND`, from the boundary alone. AB rises at 10° through (0, −60).
fn from_the_outline(region: &Region) -> Vec<f64> {
    let (bounds, up) = (region.bounds(), Vec2::new(0.0, 1.0));
    let Integrals { area, qx, qy, ix, iy, ixy: product } = region.below(up, bounds.y1 + 1.0);
    let (x, y) = (qy / area, qx / area);
    let (ixx, iyy, ixy) = (ix - area * y * y, iy - area * x * x, product - area * x * y);
    let (sin, cos) = 10f64.to_radians().sin_cos();
    let distance = (y + 60.0) * cos - x * sin;
    let inclined = ixx * cos * cos + iyy * sin * sin - 2.0 * ixy * sin * cos + area * distance * distance;
    let (mean, radius) = (ixx.midpoint(iyy), ((ixx - iyy) / 2.0).hypot(ixy));
    // ∫|y − level| dA is least at the level that halves the area.
    let plastic = |direction: Vec2, mut low: f64, mut high: f64| {
        let about = |level: f64| {
            let below = region.below(direction, level);
            let first = |qx: f64, qy: f64, area: f64| direction.dot(Vec2::new(qy, qx)) - level * area;
            first(qx, qy, area) - 2.0 * first(below.qx, below.qy, below.area)
        };
        for _ in 0..36 {
            let [a, b] = [0.382, 0.618].map(|share| low + (high - low) * share);
            if about(a) < about(b) { high = b } else { low = a }
        }
        about(low)
    };
    let fibres = [bounds.y1 - y, y - bounds.y0, x - bounds.x0, bounds.x1 - x];
    let moments = [
        area,
        qx,
        qy,
        ix,
        iy,
        product,
        x,
        y,
        ixx,
        iyy,
        ixy,
        ixx + iyy,
        inclined,
        mean + radius,
        mean - radius,
    ];
    let moduli = [
        ixx / fibres[0],
        iyy / fibres[2],
        plastic(up, bounds.y0, bounds.y1),
        plastic(Vec2::new(1.0, 0.0), bounds.x0, bounds.x1),
    ];
    [&moments[..], &[(ixx / area).sqrt()], &fibres, &moduli, &[std::f64::consts::TAU * distance * area]]
        .concat()
}

fn assert_agrees(part: &str, method: &str) {
    let text = format!(
        "parts: [{{{part}, at: [2, -1.5]}}]\naxes: {{AB: {{through: [0, -60], angle: 10}}}}\nfind: [{FIND}]\nmethod: {method}"
    );
    let source = Arc::new(Source { name: "shape.yaml".into(), text });
    let definition =
        Definition::read(source.clone(), &yaml::parse(&source).unwrap(), &Style::default()).unwrap();
    let solved = solve(&definition, &[]).unwrap_or_else(|error| panic!("{}", error.within(&source)));
    let expected = from_the_outline(solved.case.body.region.as_ref().unwrap());
    assert_eq!(solved.outcomes.len(), expected.len());
    for (outcome, expected) in solved.outcomes.iter().zip(expected) {
        let found = outcome.value.to_f64();
        assert!(
            (found - expected).abs() <= 1e-8 * expected.abs() + 1e-9,
            "{} of {part} by {method} is {found}, not {expected}",
            outcome.wanted
        );
    }
}

fn parts() -> impl Iterator<Item = String> {
    AREAS.iter().flat_map(|&(shape, keys, facings)| {
        let facings = facings
            .iter()
            .map(|facing| format!(", facing: {facing}"))
            .chain(facings.is_empty().then(String::new));
        facings.map(move |facing| format!("shape: {shape}, {keys}{facing}"))
    })
}

#[test]
fn formulas_agree_with_the_outline() {
    parts().for_each(|part| assert_agrees(&part, "parts"));
}

#[test]
fn turned_shapes_agree_with_the_outline() {
    parts()
        .zip([37, -101, 90, 158].iter().cycle())
        .for_each(|(part, angle)| assert_agrees(&format!("{part}, rotate: {angle}"), "parts"));
    AREAS
        .iter()
        .for_each(|(shape, keys, _)| assert_agrees(&format!("shape: {shape}, {keys}, rotate: 23"), "parts"));
}

#[test]
fn derivations_agree_with_the_outline() {
    parts().for_each(|part| assert_agrees(&part, "integration"));
}

#[test]
fn every_area_of_the_catalogue_is_tried() {
    let areas = catalogue().map(|entry| entry.names[0]).take_while(|&name| name != "tabulated");
    assert_eq!(
        areas.filter(|name| AREAS.iter().all(|(shape, ..)| shape != name)).collect::<Vec<_>>(),
        [""; 0]
    );
}
