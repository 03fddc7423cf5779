//! The examples of the README and the manual.

use std::fs;
use std::path::Path;

use crate::common::{Project, T_SECTION};

/// The fenced blocks of one language.
fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'))
        .collect()
}

fn pages() -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let paths = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain([root.join("README.md")]);
    let paths = paths.filter(|path| path.extension().is_some_and(|own| own == "md"));
    paths.map(|path| (path.display().to_string(), fs::read_to_string(path).unwrap())).collect()
}

fn has_key(yaml: &str, keys: &[&str]) -> bool {
    yaml.lines().any(|line| line.split_once(':').is_some_and(|(key, _)| keys.contains(&key)))
}

#[test]
fn every_problem_is_solved_and_its_answers_are_right() {
    let mut count = 0;
    for (name, page) in pages() {
        for yaml in blocks(&page, "yaml") {
            let whole = match () {
                () if has_key(yaml, &["parts", "theorem", "table"]) => yaml.to_owned(),
                () if has_key(yaml, &["answers", "errata", "figure"]) => format!("{T_SECTION}{yaml}"),
                () => continue,
            };
            let project = Project::with(&[
                ("problems/p.yaml", &whole),
                ("problems/t.yaml", &format!("{T_SECTION}answers: {{xbar: 5}}")),
            ]);
            for command in [&["solve", "problems/p.yaml"][..], &["check"]] {
                let run = project.run(command);
                let shows_a_slip = page.contains("wrong") && name.ends_with("checking.md") && run.status == 1;
                assert!(run.status == 0 || shows_a_slip, "{name}\n{yaml}\n{}{}", run.stdout, run.stderr);
            }
            count += 1;
        }
    }
    assert!(count >= 10, "only {count} examples were found");
}

#[test]
#[cfg(feature = "pdf")]
fn the_tutorial_works_from_start_to_end() {
    let (_, page) = pages().into_iter().find(|(name, _)| name.ends_with("tutorial.md")).unwrap();
    let project = Project::with(&[]);
    let mut file = "";
    for (index, piece) in page.split("```").enumerate() {
        if index % 2 == 0 {
            file =
                piece.split_once("Save this as `").map_or(file, |(_, rest)| rest.split('`').next().unwrap());
        } else if let Some(yaml) = piece.strip_prefix("yaml\n") {
            project.write(file, yaml);
        } else {
            for command in piece.lines().filter_map(|line| line.strip_prefix("steiner ")) {
                let run = project.run(&command.split(' ').collect::<Vec<_>>());
                assert_eq!(run.status, 0, "{command}\n{}", run.stderr);
            }
        }
    }
    assert!(
        ["bracket.pdf", "tee.v5.problems.pdf", "tee.v5.answers.pdf"]
            .iter()
            .all(|name| project.path("output").join(name).exists())
    );
}

#[test]
fn links_lead_to_files() {
    for (name, page) in pages() {
        let prose: String =
            page.split("```").step_by(2).flat_map(|piece| piece.split('`').step_by(2)).collect();
        let targets = prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| !target.is_empty() && !target.contains("://")) {
            assert!(Path::new(&name).with_file_name(target).exists(), "{name} links to {target}");
        }
    }
}
