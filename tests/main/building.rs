//! `build`, `init`, `templates` and `completions`: which files are written, and which never are.

use std::fs;

use insta::assert_snapshot;

use crate::common::{Project, T_SECTION};

const PLATE: &str = "title: Plate
unit: mm
vary: {b: {from: 10, to: 90, step: 10}, h: [12, 24]}
parts: [{shape: rectangle, width: b, height: h}]
find: [area, Ixx]
";

impl Project {
    /// Runs the words of a command line, and expects success. Gives what was said on standard error.
    pub fn succeeds(&self, line: &str) -> String {
        let run = self.run(&line.split(' ').collect::<Vec<_>>());
        assert_eq!(run.status, 0, "{}", run.stderr);
        run.stderr
    }

    /// The same, for input that must be refused.
    pub fn refuses(&self, line: &str) -> String {
        let run = self.run(&line.split(' ').collect::<Vec<_>>());
        assert_eq!((run.status, run.stdout.as_str()), (2, ""), "{}", run.stderr);
        run.stderr
    }

    /// The names in a folder, but for the figures.
    pub fn documents(&self, folder: &str) -> Vec<String> {
        let entries = self.path(folder).read_dir().into_iter().flatten();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.retain(|name| !name.ends_with(".svg"));
        names.sort();
        names
    }
}

#[test]
fn folders_are_mirrored_and_a_bad_file_hides_no_other() {
    let project = Project::with(&[
        ("problems/a.yaml", "parts: [{shape: square}]"),
        ("problems/sections/t.yaml", T_SECTION),
        ("problems/set.yaml", "problems: [sections]"),
        ("problems/broken-set.yaml", "problems: [a.yaml]"),
    ]);
    let said = project.refuses("build -f Markdown,latex");
    assert_eq!(said.matches("problems/a.yaml:1").count(), 1, "{said}");
    assert!(
        said.ends_with(
            "1 problem and 1 book into output: 8 files written, 0 unchanged. 2 files could not be built.\n"
        ),
        "{said}"
    );
    assert_eq!(project.documents("output"), ["sections", "set.md", "set.tex"]);
    assert_eq!(project.documents("output/sections"), ["t.md", "t.tex"]);
}

#[test]
fn flags_override_the_project_and_a_problem_overrides_its_book() {
    let project = Project::with(&[
        ("steiner.yaml", "paths: [mine]\nformats: [md]\noutput: out\nstyle: {digits: 2}"),
        ("mine/t.yaml", T_SECTION),
        ("mine/u.yaml", &format!("{T_SECTION}style: {{digits: 7}}")),
        ("mine/set.yaml", "problems: [t.yaml, u.yaml]\nstyle: {digits: 3}"),
    ]);
    project.succeeds("build --edition answers");
    // The centroid is at 360500/3100 = 116.29032…
    assert!(project.read("out/t.answers.md").contains("= 120"));
    let set = project.read("out/set.answers.md");
    assert!(set.contains(r"= 116\,") && set.contains(r"= 116.2903\,"), "{set}");
    assert!(!project.run(&["solve", "mine/t.yaml"]).stdout.contains("7.781"));

    project.succeeds("build mine/t.yaml -f tex -o other");
    assert_eq!(project.documents("other"), ["t.tex"]);
}

#[test]
fn check_writes_nothing_and_shows_the_first_difference() {
    let project = Project::with(&[("problems/t.yaml", T_SECTION)]);
    let check = || project.run(&["build", "-f", "md,typ", "--edition", "answers", "--check"]);
    assert_eq!((check().status, project.path("output").exists()), (1, false));
    project.succeeds("build -f md,typ --edition answers");
    assert_eq!(check().status, 0);

    project.write("problems/t.yaml", T_SECTION.replace("T-section", "Tee"));
    fs::remove_file(project.path("output/t.answers.typ")).unwrap();
    let run = check();
    assert_eq!((run.status, project.documents("output").len()), (1, 1));
    assert_snapshot!(run.stdout + &run.stderr, @r"
    output/t.answers.md:1: stale
      - # T-section
      + # Tee
    output/t.answers.typ: missing
    Checked 1 problem against output: 2 files stale or missing. Build again without `--check`.
    ");
}

#[test]
fn the_bytes_depend_on_neither_the_folder_nor_the_threads() {
    let project = Project::with(&[("a/t.yaml", T_SECTION), ("a/set.yaml", "problems: [t.yaml]")]);
    let formats: Vec<_> = steiner::Format::ALL.iter().map(|format| format.name()).collect();
    let formats = formats.into_iter().filter(|name| cfg!(feature = "pdf") || ["md", "tex"].contains(name));
    let formats = formats.collect::<Vec<_>>().join(",");
    project.succeeds(&format!("build a/set.yaml -f {formats}"));

    let mut again = project.command(&["build", "set.yaml", "-o", "../output", "--check", "-f", &formats]);
    let again = again.current_dir(project.path("a")).env("RAYON_NUM_THREADS", "1").output().unwrap();
    assert!(again.status.success(), "{again:?}");
}

#[test]
fn nothing_of_a_problem_is_written_unless_every_format_succeeds() {
    let project =
        Project::with(&[("problems/t.yaml", T_SECTION), ("mine/latex/document.tex", "<< nothing >>")]);
    assert!(project.refuses("build -f md,tex --templates mine").contains("mine/latex/document.tex:1"));
    assert!(!project.path("output").exists());
}

#[test]
fn a_chapter_is_never_overwritten_even_if_its_book_is_broken() {
    let project = Project::with(&[
        ("t.yaml", T_SECTION),
        ("t.md", "{{#example no.yaml}}"),
        ("book.yaml", "chapters: [t.md]"),
    ]);
    assert!(project.refuses("build . -f md,tex -o .").contains("would overwrite one of your own files"));
    assert_eq!(project.documents("."), ["book.yaml", "t.md", "t.yaml"]);
    assert_eq!(project.read("t.md"), "{{#example no.yaml}}");
}

#[test]
fn variants_come_with_matching_keys_and_one_table() {
    let hostile = PLATE.replace("title: Plate", "title: '=1+1;@x'");
    let project =
        Project::with(&[("p.yaml", &hostile), ("t.yaml", T_SECTION), ("set.yaml", "problems: [p.yaml]")]);
    project.succeeds("build set.yaml t.yaml -f md --edition problems,answers --variants 3 --seed 5");
    assert_eq!(project.documents("output").len(), 3 * 2 + 1 + 2);

    let table = project.read("output/set.answers.csv");
    let rows: Vec<Vec<_>> = table.lines().skip(1).map(|line| line.split(',').collect()).collect();
    assert_eq!(rows.len(), 3 * 2);
    for row in &rows {
        let [variant, "1", "'=1+1;'@x", parameters, result, value, _] = row[..] else { panic!("{row:?}") };
        let sizes: Vec<f64> = parameters.split(' ').map(|pair| pair[2..].parse().unwrap()).collect();
        let (b, h) = (sizes[0], sizes[1]);
        assert_eq!(value.parse(), Ok(if result == "area" { b * h } else { b * h * h * h / 12.0 }));
        let [sheet, key] =
            ["problems", "answers"].map(|own| project.read(&format!("output/set.v{variant}.{own}.md")));
        assert!(
            sheet.contains(&format!("variant {variant}")) && sheet.contains(&format!("x from 0 to {b} "))
        );
        assert!(
            key.contains(&format!("variant {variant}")) && key.contains(&format!("A = {}", b * h)),
            "{key}"
        );
        let solved = project.run(&["solve", "p.yaml", "--json", "--variant", variant, "--seed", "5"]).stdout;
        assert_eq!(serde_json::from_str::<serde_json::Value>(&solved).unwrap()["parameters"]["b"], b);
    }
}

#[test]
fn faults_of_a_build_are_explained() {
    let project = Project::with(&[
        ("t.yaml", T_SECTION),
        ("t.answers.yaml", T_SECTION),
        ("set.yaml", "problems: [t.yaml]"),
    ]);
    let lines = [
        "build t.yaml -f pfd",
        "build t.yaml --templates none",
        "build t.yaml --variants 3",
        "build t.yaml --variants 10001",
        "build . --edition solutions,answers",
        "solve set.yaml",
    ];
    let said = lines.map(|line| project.refuses(line));
    let mut said = said.concat();
    project.write("steiner.yaml", "formats: []\nstyle: {digits: many}");
    said += &project.refuses("build");
    assert_snapshot!(said);
}

#[test]
fn the_starter_project_builds_and_is_never_overwritten() {
    let project = Project::with(&[]);
    project.succeeds("init");
    project.succeeds("check");
    project.succeeds("build -f md");
    project.succeeds("build -f md --check");
    project.succeeds("build problems/homework.yaml -f tex --edition problems --variants 20");
    assert!(project.read(".github/workflows/steiner.yml").contains("steiner build --check"));

    project.write("problems/tee.yaml", "mine");
    assert_snapshot!(project.refuses("init"), @r"
    error: `steiner.yaml` is already there, with 8 more of the files; nothing was written
     |
     = help: name a new folder
    ");
    assert_eq!(project.read("problems/tee.yaml"), "mine");
}

#[test]
fn a_copy_of_the_templates_changes_nothing_until_it_is_changed() {
    let project = Project::with(&[("set.yaml", "problems: [t.yaml]"), ("t.yaml", T_SECTION)]);
    project.succeeds("build . -f md,tex");
    project.succeeds("templates mine");
    project.succeeds("build . -f md,tex --templates mine --check");

    project.write("mine/wording/book.yaml", "book.problem: Aufgabe {number}");
    project.refuses("templates mine");
    project.succeeds("build . -f md --templates mine");
    assert!(project.read("output/set.md").contains("Aufgabe 1"));
}

#[test]
fn completions_know_the_flags() {
    assert!(Project::with(&[]).run(&["completions", "bash"]).stdout.contains("--edition"));
}

#[test]
fn colour_is_only_for_those_who_want_it() {
    let project = Project::with(&[]);
    let is_coloured = |variable: &str| {
        let mut command = project.command(&["build"]);
        command
            .env_remove("NO_COLOR")
            .env("CLICOLOR_FORCE", "1")
            .env(variable, "1")
            .output()
            .unwrap()
            .stderr
            .contains(&0x1b)
    };
    assert_eq!(["CLICOLOR_FORCE", "NO_COLOR"].map(is_coloured), [true, false]);
}
