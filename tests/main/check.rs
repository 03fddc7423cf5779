//! `check`, `schema` and `solve --variant`.

use std::process::Command;

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::common::{Project, T_SECTION};

const PROBLEMS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/problems");

fn tee(published: &str) -> String {
    format!("{T_SECTION}{published}\n")
}

fn mixed() -> Project {
    Project::with(&[
        ("problems/a.yaml", &tee("answers: {Ixx: 7.78e6, Iyy: 342 cm^4, kyy: 34.24}")),
        ("problems/b, & c.yaml", &tee("answers: {Ixx: 5 kg}")),
        ("problems/d.yaml", &tee("errata: {Ixx: 7.78e7, kxx: 50.1}")),
        ("problems/e.yaml", "vary: {r: [1, 0, 2]}\nparts: [{shape: circle, radius: r}]"),
    ])
}

#[test]
fn a_refused_problem_hides_none_of_the_others() {
    let run = mixed().run(&["check", "--all"]);
    assert_snapshot!(run.stdout.replace('\\', "/"));
    assert!(run.stderr.contains("b, & c.yaml:7"), "{}", run.stderr);
    assert_eq!(run.status, 2);
}

#[test]
fn reports_for_ci() {
    let project = mixed();
    let run = project.run(&["check", "--github", "--junit", "report.xml"]);
    let annotations: Vec<_> = run.stdout.lines().filter(|line| line.starts_with("::")).collect();
    assert_snapshot!(
        format!("{}\n\n{}", annotations.join("\n"), project.read("report.xml")).replace('\\', "/")
    );
}

#[test]
fn a_wrong_answer_and_a_right_erratum_fail() {
    let cases = [
        ("answers: {kxx: 50.1}", 0),
        ("answers: {kxx: 50.2}", 0),
        ("answers: {kxx: 51.1}", 1),
        ("errata: {kxx: 50.1}", 1),
        ("errata: {kxx: 50.2}", 1),
        ("errata: {kxx: 51.1}", 0),
        ("answers: {kxx: 50.1}\nstatement: Find $\\nonsense$.", 2),
    ];
    for (published, status) in cases {
        assert_eq!(
            Project::with(&[("t.yaml", &tee(published))]).run(&["check", "t.yaml"]).status,
            status,
            "{published}"
        );
    }
}

#[test]
fn nothing_to_check_is_an_error() {
    let project = Project::with(&[
        ("bare.yaml", T_SECTION),
        ("t.yaml", &tee("answers: {kxx: 50.1}")),
        ("empty/a.txt", ""),
    ]);
    let run = project.run(&["check", "bare.yaml"]);
    assert_snapshot!(run.stderr);
    assert_eq!(run.status, 2);
    for path in ["empty", "missing"] {
        let run = project.run(&["check", path, "t.yaml"]);
        assert!(run.status == 2 && run.stdout.contains("1 answer agrees"), "{path}: {}", run.stdout);
    }
}

#[test]
fn each_problem_of_a_book_is_checked_once() {
    let project = Project::with(&[
        ("book.yaml", "title: Book\nchapters: [one.md]"),
        ("one.md", "# One\n\n{{#example t.yaml}}\n\nSee {{#ref t.yaml}}.\n"),
        ("t.yaml", &tee("answers: {kxx: 50.1}")),
    ]);
    for paths in [&["book.yaml"][..], &["."], &["book.yaml", "t.yaml"]] {
        let json: Value =
            serde_json::from_str(&project.run(&[&["check", "--json"], paths].concat()).stdout).unwrap();
        assert_eq!(json["problems"].as_array().unwrap().len(), 1, "{paths:?}");
        assert_eq!(json["problems"][0]["answers"][0]["verdict"], "agrees");
    }
}

#[test]
fn a_broken_variant_is_found() {
    let ring = "vary: {y: [30, 20, 5]}\nparts: [{shape: circle, radius: 10, at: [0, y]}]\nfind: [volume_x]";
    let run = Project::with(&[("ring.yaml", ring)]).run(&["check", "ring.yaml"]);
    assert_snapshot!(run.stderr);
    assert_eq!(run.status, 2);
}

#[test]
fn solve_takes_a_variant() {
    let bar = "vary: {b: {from: 100, to: 200, step: 10}, t: [8, 10, 12]}\nparts: [{shape: rectangle, width: b, height: t}]";
    let project = Project::with(&[("bar.yaml", bar)]);
    let run = project.run(&["solve", "bar.yaml", "--json", "--variant", "2", "--seed", "7"]);
    assert_eq!(serde_json::from_str::<Value>(&run.stdout).unwrap()["parameters"], json!({"b": 170, "t": 10}));
    assert_eq!(project.run(&["solve", "bar.yaml", "--variant", "0"]).status, 2);
}

#[test]
fn the_projects_own_problems_pass_and_their_errata_are_explained() {
    let run = Project::with(&[]).run(&["check", PROBLEMS, "--json"]);
    assert_eq!((run.status, run.stderr.as_str()), (0, ""));
    let json: Value = serde_json::from_str(&run.stdout).unwrap();
    let explained = [
        ("channel", "Iyy", "left out for `Web`"),
        ("channel", "Ixx", "digit is doubled"),
        ("plate-girder", "Iyy", "digits are swapped"),
        ("tee-160", "kyy", "One digit"),
        ("i-section-polar", "Ixx", "wrong ybar"),
        ("i-section-polar", "Izz", "wrong Ixx"),
        ("unequal-channel", "k_min", "This is kxx"),
        ("triangle-moment", "Ixx", "should be 36"),
    ];
    for (file, name, words) in explained {
        let is_it = |problem: &&Value| {
            std::path::Path::new(problem["file"].as_str().unwrap()).file_stem().unwrap() == file
        };
        let answers = json["problems"]
            .as_array()
            .unwrap()
            .iter()
            .filter(is_it)
            .flat_map(|own| own["answers"].as_array().unwrap());
        let hints: String =
            answers.filter(|own| own["name"] == name).filter_map(|own| own["hint"].as_str()).collect();
        assert!(hints.contains(words), "{file}, {name}: {hints}");
    }
}

/// Prints the YAML files below a folder that a schema rejects.
const VALIDATE: &str = "
import json, pathlib, sys, jsonschema, yaml
schema = json.load(open('schema.json'))
jsonschema.Draft7Validator.check_schema(schema)
for path in sorted(pathlib.Path(sys.argv[1]).rglob('*.yaml')):
    if not jsonschema.Draft7Validator(schema).is_valid(yaml.safe_load(path.read_bytes())):
        print(path.stem)
";

#[test]
#[ignore = "needs python3 with jsonschema and yaml"]
fn the_schema_accepts_every_problem_and_rejects_a_misspelt_key() {
    let project = Project::with(&[
        ("steiner.yaml", "formats: [md]\nstyle: {digits: 3}"),
        ("good.yaml", T_SECTION),
        ("book.yaml", "chapters: [a.md]\nauthr: A"),
        ("foreign.yaml", &T_SECTION.replace("width: 10,", "radius: 10,")),
        ("key.yaml", &T_SECTION.replace("find", "fnd")),
        ("part.yaml", &T_SECTION.replace("width: 10,", "widht: 10,")),
        ("shape.yaml", &T_SECTION.replace("rectangle", "rectangel")),
        ("style.yaml", &tee("style: {digit: 3}")),
    ]);
    project.write("schema.json", project.run(&["schema"]).stdout);
    let rejected = |folder| {
        let output = Command::new("python3")
            .args(["-c", VALIDATE, folder])
            .current_dir(project.path(""))
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap().lines().collect::<Vec<_>>().join(" ")
    };
    assert_eq!(rejected(PROBLEMS), "");
    assert_eq!(rejected("."), "book foreign key part shape style");
}
