//! The output as other programs read it.

use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

use super::pages::{HOSTILE, awkward, book_of, saying};
use super::*;
use crate::solution::Entry;

/// How often [`saying`] prints its words, in the title, the text, a list, a table and a caption.
pub const PLACES: usize = 11;

pub fn written(document: impl Into<Document>, format: Format) -> TempDir {
    let folder = TempDir::new().unwrap();
    for file in Renderer::default().render(&document.into(), format, "page").unwrap() {
        std::fs::write(folder.path().join(file.path), file.bytes).unwrap();
    }
    folder
}

pub fn run(folder: &Path, command: &str) -> String {
    let (program, arguments) = command.split_once(' ').unwrap();
    let output = Command::new(program).args(arguments.split(' ')).current_dir(folder).output().unwrap();
    let text = String::from_utf8_lossy(&output.stdout).into_owned();
    assert!(output.status.success(), "{command}: {text}");
    text
}

/// A folder with `page.pdf`. pdflatex must make it without a complaint.
fn printed(document: impl Into<Document>, format: Format) -> TempDir {
    let folder = written(document, format);
    if format == Format::Latex {
        run(folder.path(), "pdflatex -interaction=nonstopmode -no-shell-escape page.tex");
        let log =
            String::from_utf8_lossy(&std::fs::read(folder.path().join("page.log")).unwrap()).into_owned();
        assert_eq!(
            log.lines().find(|line| line.starts_with("Overfull") || line.starts_with("Missing character")),
            None
        );
    }
    folder
}

fn on_paper() -> impl Iterator<Item = Format> {
    [Format::Latex].into_iter().chain(cfg!(feature = "pdf").then_some(Format::Pdf))
}

fn pages_of(document: impl Into<Document>, format: Format) -> Vec<String> {
    run(printed(document, format).path(), "pdftotext -raw page.pdf -")
        .split_terminator('\u{c}')
        .map(String::from)
        .collect()
}

/// Without spaces, and with the quotation marks of a keyboard.
fn squeezed(text: &str) -> String {
    text.replace(char::is_whitespace, "").replace(['“', '”'], "\"").replace('‘', "`")
}

pub fn hostile() -> Document {
    book_of(HOSTILE.iter().map(|words| Entry::Problem(Box::new(saying(words).into()))).collect())
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn the_printed_page_holds_the_answers() {
    for format in on_paper() {
        let [page] = &pages_of(grooved_block(), format)[..] else {
            panic!("{format:?} needs more than a page")
        };
        let answers = squeezed(page.split_once("Answers").unwrap().1);
        assert!(["6.874cm", "5.293cm", "1215cm"].iter().all(|answer| answers.contains(answer)), "{answers}");
    }
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn nothing_runs_into_the_margin() {
    let word =
        regex::Regex::new(r#"xMin="([\d.-]+)" yMin="[\d.-]+" xMax="([\d.-]+)" yMax="([\d.-]+)""#).unwrap();
    for format in on_paper() {
        let boxes = run(printed(awkward(), format).path(), "pdftotext -bbox page.pdf -");
        let words: Vec<_> = word
            .captures_iter(&boxes)
            .map(|found| found.extract::<3>().1.map(|at| at.parse::<f64>().unwrap()))
            .collect();
        assert!(words.len() > 2000);
        // Letter paper is 612 by 792 points. Typst lets a full stop or a hyphen hang out a little.
        let is_outside =
            |[left, right, bottom]: &&[f64; 3]| *left < 70.0 || *right > 544.0 || *bottom > 770.0;
        assert_eq!(words.iter().find(is_outside), None, "{format:?}");
    }
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn no_page_ends_with_a_heading_or_begins_with_the_answers() {
    // Each problem has one line more than the one before, and begins a page.
    let chapter = |lines: usize| {
        let mut page = Page { given_figure: None, working_figure: None, ..grooved_block() };
        page.statement = pages::prose(&"A line.\n\n".repeat(lines));
        let heading = crate::solution::Heading { level: 1, number: None, text: "Areas".into(), anchor: None };
        [Entry::Heading(heading), Entry::Problem(Box::new(page.into()))]
    };
    for format in on_paper() {
        for page in pages_of(book_of((8..26).flat_map(chapter).collect()), format).iter().skip(1) {
            let last_line = page.lines().rev().nth(1).unwrap();
            assert!(
                !last_line.contains("Locate the centroid") && !last_line.contains("centroidal axis"),
                "{format:?}: {page}"
            );
            assert!(!page.contains("Answers") || page.contains("1214.7"), "{format:?}: {page}");
        }
    }
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn text_stays_text_on_paper() {
    for format in on_paper() {
        let text = squeezed(&pages_of(hostile(), format).concat());
        for words in HOSTILE {
            assert!(text.matches(&squeezed(words)).count() >= PLACES, "{format:?}: {words}");
        }
    }
}

#[test]
#[ignore = "needs cmark-gfm"]
fn text_stays_text_on_github() {
    let tag = regex::Regex::new("<[^>]*>").unwrap();
    for words in HOSTILE {
        let folder = written(saying(words), Format::Markdown);
        let html = run(folder.path(), "cmark-gfm --unsafe -e table -e strikethrough -e footnotes page.md");
        let text = tag
            .replace_all(&html, "")
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&quot;", "\"")
            .replace("&amp;", "&");
        assert!(text.matches(words).count() >= PLACES, "{html}");
    }
}

#[test]
#[cfg(feature = "pdf")]
#[ignore = "needs pdflatex and pdftotext"]
fn a_book_prints_with_its_numbers_notes_and_scripts() {
    for format in on_paper() {
        let text = pages_of(book(), format).concat();
        for words in ["Figure 2.3", "Table 2.3", "See the notes", "Crème brûlée, Łódź"] {
            assert!(text.contains(words), "{format:?}: {words}");
        }
        assert!(format == Format::Latex || squeezed(&text).contains("Κέντροβάρους.Центртяжести"));
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn any_formula_that_is_read_can_be_printed() {
    for format in on_paper() {
        printed(pages::random_formulas(1, 200), format);
    }
}
