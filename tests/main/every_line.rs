//! The promise: every printed line is true as printed, and every answer is the exact value, rounded.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use fastrand::Rng;
use rayon::prelude::*;
use steiner::{Format, Problem};

use crate::bodies::{self, pick};
use crate::common::T_SECTION;
use crate::student::Student;

fn markdown(yaml: &str) -> String {
    let solution = Problem::parse("p.yaml", yaml).and_then(|problem| problem.solve());
    let files = solution
        .and_then(|solution| solution.render(Format::Markdown, "p"))
        .unwrap_or_else(|error| panic!("{error}\n{yaml}"));
    String::from_utf8(files[0].bytes.clone()).unwrap()
}

/// Random values for the symbols, within a twentieth of their samples so that the body keeps its form.
fn symbols(yaml: &str, random: &mut Rng) -> HashMap<String, f64> {
    let line = yaml.lines().find_map(|line| line.strip_prefix("symbols: {")).unwrap_or_default();
    let symbol = |(name, sample): (&str, &str)| {
        let sample = sample.strip_suffix(" deg").map_or_else(
            || sample.parse().unwrap_or(2.5),
            |degrees| degrees.parse::<f64>().unwrap().to_radians(),
        );
        let is_greek = name.len() > 3 && !name.contains('_');
        (if is_greek { format!("\\{name}") } else { name.to_owned() }, sample * (0.95 + random.f64() / 10.0))
    };
    line.trim_end_matches('}').split(", ").filter_map(|entry| entry.split_once(": ")).map(symbol).collect()
}

/// How many equalities were keyed in.
fn assert_true(yaml: &str) -> usize {
    let page = markdown(yaml);
    let digits = yaml.split_once("digits: ").map_or(4, |(_, rest)| rest[..1].parse().unwrap());
    let student = Student::read(&page, symbols(yaml, &mut Rng::with_seed(yaml.len() as u64)), digits);
    assert!(student.slips.is_empty(), "{:#?}\n{yaml}\n{page}", student.slips);
    assert!(!page.contains("through the rounding"), "the working misses an answer\n{yaml}\n{page}");
    student.checked
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

#[test]
fn in_the_problems() {
    let files = files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("problems"));
    let texts = files
        .iter()
        .filter(|file| file.extension().is_some_and(|own| own == "yaml"))
        .map(|file| fs::read_to_string(file).unwrap());
    let bodies: Vec<_> = texts.filter(|text| text.contains("parts:")).collect();
    let checked: usize = bodies.par_iter().map(|yaml| assert_true(yaml)).sum();
    assert!(
        bodies.len() > 60 && checked > 15 * bodies.len(),
        "{checked} equalities in {} problems",
        bodies.len()
    );
}

fn style(random: &mut Rng) -> String {
    format!(
        "unit: {}\naxes: {{AB: {{y: 400}}, CD: {{x: -120}}, u: {{through: centroid, angle: 25}}, EF: {{through: [5, 300], angle: -10}}}}\n\
         style: {{digits: {}, layout: {}, route: {}, numbers: {}, decimal: {}, notation: {}, reference: {}{}}}\n",
        pick(random, &["mm", "cm", "in"]),
        random.u8(2..7),
        pick(random, &["table", "narrative"]),
        pick(random, &["direct", "via-reference"]),
        pick(random, &["auto", "auto", "engineering", "scientific", "plain", "exact"]),
        pick(random, &["point", "point", "comma"]),
        pick(random, &["xx", "bar"]),
        pick(random, &["[]", "[]", "[AB]", "[AB, CD]"]),
        pick(random, &["", "", ", answer_unit: m"]),
    )
}

fn assert_true_at_random(count: u64, problem: fn(&mut Rng) -> (Vec<bodies::Part>, &'static str)) {
    (0..count).into_par_iter().for_each(|seed| {
        let random = &mut Rng::with_seed(seed);
        let (parts, results) = problem(random);
        let results: Vec<_> = results.split(' ').collect();
        let find: Vec<_> = (0..3).map(|_| pick(random, &results)).collect();
        let method = pick(random, &["parts", "parts", "parts", "integration"]);
        assert_true(&format!(
            "{}{}find: [{}]\nmethod: {method}\nfigure: none\n",
            style(random),
            bodies::yaml(&parts, 1.0),
            find.join(", ")
        ));
    });
}

#[test]
fn in_random_areas() {
    assert_true_at_random(80, |random| {
        let results = "area centroid Qx Qy Ix Iy Iz Ixx Iyy Izz I_AB I_CD I_u I_EF Ixy Ixy_O I_max I_min theta_p kxx k_AB k_min \
                       c_top c_left Z_bottom Z_right Zp_xx Zp_yy volume_AB volume_EF";
        (bodies::area(random), results)
    });
}

#[test]
fn in_random_bodies_with_mass() {
    assert_true_at_random(30, |random| {
        (bodies::heavy(random), "mass centroid Ix Iy Iz Ixx Iyy Izz I_AB I_u I_EF Ixy kzz")
    });
}

#[test]
fn the_student_notices_any_changed_number() {
    let page = markdown(T_SECTION);
    for (right, wrong) in [
        ("= 1500", "= 1510"),
        ("| 155 |", "| 156 |"),
        ("**3100**", "**3101**"),
        ("50.10", "50.11"),
        ("150^3", "150^2"),
    ] {
        assert!(page.contains(right), "{right} is not in\n{page}");
        assert!(
            !Student::read(&page.replacen(right, wrong, 1), HashMap::new(), 4).slips.is_empty(),
            "{wrong} passed"
        );
    }
}
