//! The project's own problems, as they come out on paper.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use rayon::prelude::*;
use regex::Regex;
use steiner::{Format, Problem, Solution};
use tempfile::TempDir;

fn problems_in(folder: &Path) -> Vec<(PathBuf, Solution)> {
    let within = |path: PathBuf| match Problem::open(&path) {
        _ if path.is_dir() => problems_in(&path),
        Ok(problem) => vec![(path, problem.solve().unwrap())],
        // A book or one of its chapters.
        Err(_) => Vec::new(),
    };
    fs::read_dir(folder).unwrap().flat_map(|entry| within(entry.unwrap().path())).collect()
}

fn run(folder: &TempDir, command: &str) -> String {
    let (program, arguments) = command.split_once(' ').unwrap();
    let output = Command::new(program).args(arguments.split(' ')).current_dir(folder).output().unwrap();
    let text = String::from_utf8_lossy(&output.stdout).into_owned();
    assert!(output.status.success(), "{command}: {text}");
    text
}

/// Calls `check` with a folder that holds the problem as `page`, for each problem.
fn for_each_problem(format: Format, check: impl Fn(&Path, &Solution, &TempDir) + Sync) {
    let problems = problems_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("problems"));
    assert!(problems.len() > 60);
    problems.par_iter().for_each(|(path, solution)| {
        let folder = TempDir::new().unwrap();
        for file in solution.render(format, "page").unwrap() {
            fs::write(folder.path().join(file.path), file.bytes).unwrap();
        }
        check(path, solution, &folder);
    });
}

/// The last page must hold the answers, and some of the working before them.
fn check_answers(path: &Path, solution: &Solution, folder: &TempDir) {
    let text = run(folder, "pdftotext -raw page.pdf -");
    let last_page = text.trim_end_matches('\u{c}').rsplit('\u{c}').next().unwrap();
    let answers = solution.answers();
    if answers.is_empty() {
        return;
    }
    let (working, boxed) = last_page.split_once("Answer").unwrap_or_else(|| panic!("{path:?}: {last_page}"));
    // The label stands at the middle of the box, so its upper rows may be read first.
    assert!(
        working.matches('=').count() + boxed.matches('=').count() > answers.len(),
        "{path:?}: {last_page}"
    );

    // The printed unit and power of ten may differ from the answer's, so only the figures are compared.
    let figures = |number: f64| number.abs() / 10f64.powf(number.abs().log10().floor());
    let digits = last_page.replace([' ', '\u{2009}', '\u{202f}'], "");
    let number = Regex::new(r"[=≈]\s*−?(\d+(?:\.\d+)?)").unwrap();
    let printed: Vec<f64> = number.captures_iter(&digits).map(|found| found[1].parse().unwrap()).collect();
    for value in answers.iter().filter_map(|answer| answer.value).filter(|value| *value != 0.0) {
        let is_it = |number: &f64| (figures(*number) / figures(value) - 1.0).abs() < 0.005;
        assert!(printed.iter().any(is_it), "{path:?}: {value} in {last_page}");
    }
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn pdflatex_finds_no_overfull_box() {
    for_each_problem(Format::Latex, |path, solution, folder| {
        let log = run(folder, "pdflatex -interaction=nonstopmode -no-shell-escape page.tex");
        assert_eq!(log.lines().find(|line| line.starts_with("Overfull")), None, "{path:?}");
        check_answers(path, solution, folder);
    });
}

#[test]
#[cfg(feature = "pdf")]
#[ignore = "needs pdftotext"]
fn each_pdf_keeps_its_margins_and_ends_with_its_answers() {
    let word = Regex::new(r#"xMin="([\d.-]+)" yMin="[\d.-]+" xMax="([\d.-]+)""#).unwrap();
    for_each_problem(Format::Pdf, |path, solution, folder| {
        for found in word.captures_iter(&run(folder, "pdftotext -bbox page.pdf -")) {
            let [left, right] = found.extract().1.map(|place| place.parse::<f64>().unwrap());
            // The text of an A4 page lies between 62.6 and 532.6 points. A full stop may hang out a little.
            assert!(left > 61.0 && right < 536.0, "{path:?}: {left} to {right}");
        }
        check_answers(path, solution, folder);
    });
}
