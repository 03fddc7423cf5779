//! Books: their Markdown, numbering, editions and faults.

use std::process::Command;

use insta::assert_snapshot;

use crate::common::{Project, T_SECTION};

/// Its area is 713, and its moment 31 × 23³/12 = 31 431.4.
const BLOCK: &str = "title: Block
statement: A block is {{b}} wide.
unit: mm
let: {b: 31}
parts: [{shape: rectangle, width: b, height: 23}]
find: [area]
errata: {area: 731}
";
const JOIST: &str = "unknowns: {d: 100}
parts: [{shape: rectangle, width: 12, height: d}]
given: {Ixx: 8e6}
find: [d]
";
const PICTURE: &str =
    r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"><path d="M0 0h40v20z"/></svg>"#;

const CHAPTER: &str = r"# Areas

See {{#ref t.yaml}}, *{{#ref my_block_.yaml}}* and [the end](two.md#end).[^why]
<!-- {{#example none.yaml}} -->

[^why]: Because $A = {{#value my_block_.yaml area}}$.

## Sections {#sections}

{{#example t.yaml}}
{{ #Exercise “my_block_.yaml” }}

- Its width is {{#value my_block_.yaml b}}.
- Not asked: {{#value my_block_.yaml Ixx}} and {{#value t.yaml area}}.

> Write `{{#example t.yaml}}`, or \{{#ref x}}.

```
{{#answers}}
```

| Shape | Picture |
| --- | --- |
| Wedge <b> | ![A wedge](a%20wedge.svg) |

![A wedge](<a wedge.svg> 'Seen from the side')

$$\frac{{b}}{2} = {{#value t.yaml xbar}}$$

## Answers {-}

{{#answers}}
";

fn book() -> Project {
    Project::with(&[
        ("book.yaml", "title: Statics\nauthor: The Department\nfirst_chapter: 8\nchapters: [one.md, two.md]"),
        ("one.md", CHAPTER),
        (
            "two.md",
            "{{#example my_block_.yaml}}\n\n{{#exercise joist.yaml}}\n\n## End\n\n{{#answers}}\n\n{{#errata}}",
        ),
        ("t.yaml", T_SECTION),
        ("my_block_.yaml", BLOCK),
        ("joist.yaml", JOIST),
        ("a wedge.svg", PICTURE),
    ])
}

fn edition(project: &Project, edition: &str) -> String {
    project.succeeds(&format!("build book.yaml -f md --edition {edition}"));
    project.read(&format!("output/book.{edition}.md").replace(".solutions", ""))
}

#[test]
fn a_book_is_numbered_linked_and_filled_with_computed_values() {
    let text = edition(&book(), "solutions");
    let expected = [
        "8&ensp;Areas",
        "8.1&ensp;Sections",
        "</a>Answers",
        "9&ensp;Two",
        "See [Example 8.1](#to-example-8-1), ",
        "[Exercise 8.1](#to-exercise-8-1)",
        "[the end](#to-section-end)",
        "Example 9.1&ensp;Block",
        r"Because $`A = 713\,\mathrm{mm}^2`$",
        r"$`31.43 \times 10^3\,\mathrm{mm}^4`$ and $`3100\,\mathrm{mm}^2`$",
        r"\frac{b}{2} = 5\,\mathrm{mm}",
        "`{{#example t.yaml}}`",
        "{{#answers}}\n```",
        "Seen from the side",
        r"$`731\,\mathrm{mm}^2`$ | $`713\,\mathrm{mm}^2`$",
    ];
    expected.iter().for_each(|part| assert!(text.contains(part), "{part} is not in\n{text}"));
    assert!(!text.contains("none.yaml") && !text.contains("<b>"), "{text}");
    // Each list of answers has the exercises since the one before.
    let (first, second) = text.split_once("9&ensp;Two").unwrap();
    assert!(
        first.contains(": $`A = 713") && !second.contains(": $`A = 713") && second.contains(": $`d = 200")
    );
}

#[test]
fn the_student_sheet_keeps_the_examples_and_gives_no_exercise_away() {
    let text = edition(&book(), "problems");
    for secret in ["713", "731", "31.43", "200"] {
        assert!(!text.contains(secret), "{secret} is in\n{text}");
    }
    assert!(text.contains("7.781") && text.contains("3100") && text.contains("Its width is $`31"), "{text}");
}

#[test]
fn the_figure_of_an_inverse_problem_does_not_depend_on_its_answer() {
    let figure = |moment: &str| {
        let project = Project::with(&[("j.yaml", &JOIST.replace("8e6", moment))]);
        project.succeeds("build j.yaml -f md --edition problems");
        project.read("output/j.problems-1.svg")
    };
    assert_eq!(figure("8e6"), figure("1e3"));
}

#[test]
fn the_key_holds_only_the_answers_to_the_exercises() {
    assert_snapshot!(edition(&book(), "answers"));
}

#[test]
fn a_chapter_saved_by_notepad_gives_the_same_book() {
    let project = book();
    let clean = edition(&project, "solutions");
    let saved = format!("\u{feff}{}", CHAPTER.replace('\n', "\r\n").replace("#ref ", "#ref\u{a0}"));
    project.write(
        "one.md",
        saved.replace("#ref\u{a0}x", "#ref x").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
    );
    assert_eq!(edition(&project, "solutions"), clean);
}

fn faults(project: &Project, file: &str, texts: &[&str]) -> String {
    let fault = |text: &&str| {
        project.write(file, text);
        project
            .refuses("build book.yaml -f md --edition solutions,answers")
            .replace("1 file could not be built.\n", "")
    };
    texts.iter().map(fault).collect()
}

#[test]
fn faults_of_a_book_are_placed() {
    let project = book();
    project.write("empty/notes.txt", "");
    project.write("plain.md", "Words.");
    project.write("many.md", "{{#example t.yaml}}\n".repeat(10_001));
    project.write("large.md", " ".repeat(20_000_001));
    let books = [
        "chapters: []",
        "chapters: [one.md]\nproblems: [t.yaml]",
        "chapters: [on.md, t.yaml, large.md]\nfirst_chapter: eight",
        "problems: [one.md, empty]",
        "chapters: [plain.md]",
        "chapters: [plain.md, ./plain.md]",
        "chapters: [many.md]",
    ];
    assert_snapshot!(faults(&project, "book.yaml", &books));
}

#[test]
fn faults_of_a_chapter_are_placed() {
    let project = book();
    project.write("book.yaml", "chapters: [one.md]");
    project.write("theorem.yaml", "theorem: parallel-axis");
    let chapters = [
        "{{#exampel t.yaml}}\n{{#example}}\n{{#example tt.yaml}}\n{{#value t.yaml}}\n{{#answers all}}\n{{#ref t.yaml}",
        "![A](https://example.org/a.png)\n![B](none.png)\n![C](t.yaml)",
        "{{#ref t.yaml}}\n{{#value t.yaml Ixxx}}\n{{#value t.yaml mass}}\n{{#value theorem.yaml Ixx}}",
        "# Top\n\n- {{#example t.yaml}}\n\n*{{#answers}}*\n\n$x {{#ref t.yaml}}$ and $\\input{x}$\n\n[a](#tpo) [b]({{#errata}})",
        "| a |\n| - |\n| b | {{#exercise t.yaml}} |",
        "One[^a] and two[^none].\n\n[^a]: Inner[^b].\n\n[^b]: Idle.\n\n[^a]: Again.",
        &format!("{}\n\n[^a]: Often.\n\n- - - - - deep\n\n{} deeper", "[^a]\n".repeat(21), ">".repeat(64)),
    ];
    assert_snapshot!(faults(&project, "one.md", &chapters));
}

#[cfg(unix)]
#[test]
fn nothing_is_pulled_in_from_outside_the_project() {
    let project = Project::with(&[
        ("outside.md", "Private."),
        ("outside.svg", PICTURE),
        ("outside.yaml", T_SECTION),
        ("inner/one.md", "![A](../outside.svg)\n{{#example set/link.yaml}}"),
        ("inner/set/t.yaml", T_SECTION),
        ("inner/a.yaml", "chapters: [../outside.md, one.md]"),
        ("inner/b.yaml", "problems: [set]"),
    ]);
    std::os::unix::fs::symlink("../../outside.yaml", project.path("inner/set/link.yaml")).unwrap();
    let run =
        project.command(&["build", "a.yaml", "b.yaml"]).current_dir(project.path("inner")).output().unwrap();
    assert_eq!((run.status.code(), project.path("inner/output").exists()), (Some(2), false));
    assert_snapshot!(String::from_utf8(run.stderr).unwrap());
}

#[test]
#[ignore = "needs pdflatex"]
fn the_showcase_compiles_with_pdflatex_in_every_edition() {
    let project = Project::with(&[]);
    let books = ["chapter", "further-topics", "homework"];
    let paths = books.map(|book| format!("{}/problems/{book}.yaml", env!("CARGO_MANIFEST_DIR")));
    let mut build =
        project.command(&["build", "-f", "tex", "-o", ".", "--edition", "solutions,problems,answers"]);
    assert!(build.args(paths).status().unwrap().success());
    for name in project.documents(".") {
        let mut latex = Command::new("pdflatex");
        let run = latex
            .args(["-interaction=nonstopmode", "-draftmode", &name])
            .current_dir(project.path("."))
            .output()
            .unwrap();
        let log = String::from_utf8_lossy(&run.stdout);
        let complaints: Vec<_> =
            log.lines().filter(|line| line.starts_with('!') || line.starts_with("Overfull")).collect();
        assert!(run.status.success() && complaints.is_empty(), "{name}: {complaints:#?}");
    }
}
