//! The problems that the tests draw: the project's own, some awkward ones, and seeded random ones.

use std::fmt::Write;
use std::path::Path;

use crate::{Problem, Solution};

pub fn solved(yaml: &str) -> Solution {
    let solution = Problem::parse("test.yaml", yaml).and_then(|problem| problem.solve());
    solution.unwrap_or_else(|error| panic!("{error}\n{yaml}"))
}

/// Every file of `problems/`.
pub fn published() -> impl Iterator<Item = Solution> {
    let entries = |folder: &Path| std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let folders =
        entries(&Path::new(env!("CARGO_MANIFEST_DIR")).join("problems")).filter(|path| path.is_dir());
    let files = folders
        .flat_map(move |folder| entries(&folder))
        .filter(|path| path.extension() == Some("yaml".as_ref()));
    files.map(|path| Problem::open(path).unwrap().solve().unwrap())
}

pub fn awkward() -> impl Iterator<Item = &'static str> {
    include_str!("awkward.yaml").split("---\n")
}

pub fn awkward_called(title: &str) -> Solution {
    solved(awkward().find(|yaml| yaml.starts_with(&format!("title: {title}\n"))).unwrap())
}

/// A stack of up to six plates, thick or thin, centred or not, with holes, notches and chamfers.
pub fn random_section(seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut pick = |choices: &[f64]| choices[random.usize(..choices.len())];
    let centred = pick(&[0.0, 1.0]) > 0.0;
    let mut middle = pick(&[0.0, 0.0, 50.0, 100.0, -30.0, 5000.0]);
    let mut y = if middle == 5000.0 { 0.0 } else { pick(&[0.0, 0.0, 0.0, 20.0, -60.0]) };
    let mut yaml = format!("title: seed {seed}\nfind: [centroid]\nparts:\n");
    let mut part = |keys: String| writeln!(yaml, "  - {{shape: {keys}}}").unwrap();
    for _ in 0..pick(&[1.0, 2.0, 2.0, 3.0, 3.0, 4.0, 6.0]) as usize {
        let width = pick(&[1.0, 10.0, 20.0, 60.0, 100.0, 100.0, 160.0, 200.0, 400.0]);
        let height = pick(&[2.0, 10.0, 20.0, 40.0, 60.0, 100.0, 150.0, 400.0]);
        middle += if centred { 0.0 } else { pick(&[-0.5, -0.25, 0.0, 0.25, 0.5]) * width };
        part(format!("rectangle, width: {width}, height: {height}, at: [{}, {y}]", middle - width / 2.0));
        let (least, level, top) = (width.min(height), y + height / 2.0, y + height);
        let size = least / pick(&[40.0, 10.0, 5.0]);
        let feature = if least < 20.0 { 0 } else { pick(&[0.0, 1.0, 2.0, 3.0, 4.0]) as u8 };
        for (side, facing) in [(1.0, "left"), (-1.0, "right")].into_iter().take(1 + usize::from(centred)) {
            let (edge, inside) = (middle + side * width / 2.0, middle + side * width / 4.0);
            let cut = match feature {
                0 => continue,
                1 => format!("circle, diameter: {}, at: [{inside}, {level}]", 2.0 * size),
                2 => format!("semicircle, radius: {}, facing: {facing}, at: [{edge}, {level}]", least / 5.0),
                3 => format!("triangle, vertices: [[{edge}, {level}], [{edge}, {top}], [{inside}, {top}]]"),
                _ => format!("rectangle, width: {0}, height: {0}, center: [{inside}, {level}]", 2.0 * size),
            };
            part(format!("{cut}, remove: true"));
        }
        y = top;
    }
    if pick(&[0.0, 0.0, 0.0, 1.0]) > 0.0 {
        writeln!(yaml, "axes: {{AB: {{y: {y}}}}}").unwrap();
    }
    yaml
}

/// Turned plates, blocks, stacked solids or a bent wire, by turns.
pub fn random_body(seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut yaml = format!("title: seed {seed}\nfind: [ybar]\nparts:\n");
    let [mut x, mut y, mut z] = [0; 3];
    for _ in 0..random.u32(1..4) {
        let [a, b, c] = [0; 3].map(|_| random.i32(1..12) * 10);
        let from = format!("[{x}, {y}, {z}]");
        y += b;
        let keys = match seed % 4 {
            0 => {
                x += 300;
                format!("rectangle, width: {a}, height: {b}, at: {from}, rotate: {}", 15 * (c / 20 + 1))
            }
            1 => format!("cuboid, width: {a}, height: {b}, depth: {c}, at: {from}"),
            2 => format!("frustum, radius: {a}, top_radius: {c}, height: {b}, at: {from}"),
            _ => {
                (x, z) = (x + a - 40, z + c - 40);
                format!("line, from: {from}, to: [{x}, {y}, {z}]")
            }
        };
        writeln!(yaml, "  - {{shape: {keys}}}").unwrap();
    }
    yaml
}
