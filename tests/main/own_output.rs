//! `audit` on the documents that the program itself writes.

use std::collections::HashMap;
use std::fs;

use regex::Regex;
use serde_json::Value;

use crate::common::Project;

/// The last two sides of a chain, where the last is a number. The groups are the side before it, and
/// its leading digit.
const RESULT: &str = concat!(
    r"(?m)(?:=|\\approx) ([^=]*?)\s*&?(?:=|\\approx) (?:\{?-\}?)?[0.]*([1-9])(?:[\d.]|\\,)*",
    r"(?: \\times 10\^\{?-?\d+\}?)?(?:(?:\\,|/)?\\mathrm\{\w+\}(?:\^\d)?)*(?:\^\{?\\circ\}?)?",
    r"(?: &| \\\\|`?\$|$)",
);
/// The commands and units that arithmetic holds.
const ARITHMETIC: &str =
    r"\\(times|d?frac|sqrt|pi|left|right|[bB]igg?[lr]?|(arc)?(sin|cos|tan)|ln|circ|q?quad)\b|\\mathrm\{\w+\}";

fn slips(project: &Project, files: &[String]) -> Vec<(String, usize)> {
    let arguments: Vec<_> = ["audit", "--json"].into_iter().chain(files.iter().map(String::as_str)).collect();
    let json: Value = serde_json::from_str(&project.run(&arguments).stdout).unwrap();
    let place =
        |own: &Value| (own["file"].as_str().unwrap().to_owned(), own["line"].as_u64().unwrap() as usize);
    json["findings"].as_array().unwrap().iter().map(place).collect()
}

fn texts_in(folder: &std::path::Path, texts: &mut Vec<String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            texts_in(&path, texts);
        } else if path.extension().is_some_and(|own| own == "md" || own == "tex") {
            texts.push(path.display().to_string());
        }
    }
}

#[test]
fn it_raises_no_alarm_and_finds_changed_results() {
    let project = Project::with(&[]);
    let run = project.run(&["build", concat!(env!("CARGO_MANIFEST_DIR"), "/problems"), "-f", "md,tex"]);
    assert_eq!(run.status, 0, "{}", run.stderr);
    let mut files = Vec::new();
    texts_in(&project.path("output"), &mut files);
    files.sort();
    assert_eq!(slips(&project, &files), []);

    let [result, arithmetic] = [RESULT, ARITHMETIC].map(|pattern| Regex::new(pattern).unwrap());
    let mut random = fastrand::Rng::with_seed(6);
    let mut changes = HashMap::<_, usize>::new();
    for file in &files {
        let text = project.read(file);
        let mut changed = text.clone().into_bytes();
        // A value that is only restated has no arithmetic to redo.
        for found in result.captures_iter(&text) {
            if !arithmetic.replace_all(&found[1], "").contains(char::is_alphabetic) {
                let at = found.get(2).unwrap().start();
                changed[at] = b'1' + (changed[at] - b'1' + random.u8(1..9)) % 9;
                *changes.entry((file.clone(), text[..=at].lines().count())).or_default() += 1;
            }
        }
        project.write(file, changed);
    }
    let seeded: usize = changes.values().sum();
    for place in slips(&project, &files) {
        changes.entry(place).and_modify(|count| *count = count.saturating_sub(1));
    }
    changes.retain(|_, count| *count > 0);
    let missed: usize = changes.values().sum();
    assert!(seeded > 500 && 100 * missed <= seeded, "{missed} of {seeded} were missed: {changes:?}");
}
