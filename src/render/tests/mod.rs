//! The formats, tested on documents that are built by hand.

mod pages;
#[cfg(feature = "pdf")]
mod pdf;
mod quiz;
mod readers;
mod web;
mod word;

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use pages::{awkward, book, grooved_block, saying};
use roxmltree::Node;
use unicode_width::UnicodeWidthStr;

use super::*;
use crate::solution::{Picture, Problem, Shown};

fn text(document: impl Into<Document>, format: Format) -> String {
    text_by(&Renderer::default(), document, format).unwrap()
}

fn text_by(renderer: &Renderer, document: impl Into<Document>, format: Format) -> Result<String> {
    Ok(String::from_utf8(renderer.render(&document.into(), format, "page")?.remove(0).bytes).unwrap())
}

fn bytes(document: impl Into<Document>, format: Format) -> Vec<u8> {
    let [file] = &Renderer::default().render(&document.into(), format, "page").unwrap()[..] else {
        panic!("{format:?} is more than one file")
    };
    file.bytes.clone()
}

fn unzipped(bytes: Vec<u8>) -> BTreeMap<String, Vec<u8>> {
    let mut zip = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let count = zip.len();
    let member = |index| {
        let (mut file, mut bytes) = (zip.by_index(index).unwrap(), Vec::new());
        assert_eq!(file.last_modified().unwrap().year(), 1980);
        file.read_to_end(&mut bytes).unwrap();
        (file.name().to_owned(), bytes)
    };
    (0..count).map(member).collect()
}

/// It must be well formed.
fn xml(text: &(impl AsRef<[u8]> + ?Sized)) -> roxmltree::Document<'_> {
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    roxmltree::Document::parse_with_options(str::from_utf8(text.as_ref()).unwrap(), options).unwrap()
}

fn elements<'a>(root: Node<'a, 'a>, name: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    root.descendants().filter(move |node| node.tag_name().name() == name)
}

/// All the characters within, without the marks.
fn words_in(root: Node) -> String {
    root.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect()
}

fn overriding(path: &str, text: &str) -> Result<Renderer> {
    Renderer::with_overrides([(
        path.into(),
        Arc::new(Source { name: format!("mine/{path}"), text: text.into() }),
    )])
}

#[test]
fn a_solution_in_each_format() {
    for format in [Format::Markdown, Format::Latex, Format::Typst] {
        insta::assert_snapshot!(format.extension(), text(grooved_block(), format));
    }
    insta::assert_snapshot!("terminal", Renderer::default().terminal(&grooved_block(), 100).unwrap());
}

#[test]
fn a_book_in_markdown() {
    insta::assert_snapshot!("book", text(book(), Format::Markdown));
}

#[test]
fn the_same_document_gives_the_same_bytes() {
    for format in [Format::Html, Format::Word, Format::Moodle, Format::Qti] {
        assert!(bytes(saying("Twice"), format) == bytes(saying("Twice"), format), "{format:?}");
    }
}

#[test]
fn on_paper_a_folded_solution_is_printed_in_full() {
    let folded = Problem { shown: Shown::Folded, ..grooved_block().into() };
    assert_eq!(text(folded, Format::Typst), text(grooved_block(), Format::Typst));
}

#[test]
fn steps_for_scripts() {
    let steps = Renderer::default().steps_json(&grooved_block()).unwrap();
    assert_eq!(steps[1]["heading"], "Locate the centroid");
    assert_eq!(steps[1]["blocks"][0]["columns"][1], serde_json::json!({"head": "A", "unit": "cm²"}));
    assert_eq!(steps[1]["blocks"][0]["rows"][2][1], "-6.2832");
    assert_eq!(steps[0]["blocks"][1]["equations"][0]["latex"], r"A_1 = bh = 8 \times 12 = 96\,\mathrm{cm}^2");
}

#[test]
fn the_terminal_keeps_to_its_width_and_loses_no_digit() {
    let nines = |text: &str| text.matches('9').count();
    let mut page = awkward();
    // A split table repeats its first column.
    page.steps.remove(1);
    let unbroken = Renderer::default().terminal(&page, 10_000).unwrap();
    for width in [30, 60, 100] {
        assert_eq!(nines(&Renderer::default().terminal(&page, width).unwrap()), nines(&unbroken));
        let text = Renderer::default().terminal(&awkward(), width).unwrap();
        assert_eq!(text.lines().find(|line| line.width() > width), None);
    }
}

#[test]
fn words_cannot_command_the_terminal() {
    let text = Renderer::default().terminal(&saying("a\u{1b}[2J\u{9b}\u{202e}b"), 80).unwrap();
    assert!(!text.contains(['\u{1b}', '\u{9b}', '\u{202e}']));
}

#[test]
fn a_question_gives_nothing_away() {
    for format in [Format::Markdown, Format::Latex, Format::Typst, Format::Html] {
        let showing = |shown| text(Problem { shown, ..grooved_block().into() }, format);
        let (question, answers) = (showing(Shown::Question), showing(Shown::Answers));
        assert!(
            question.contains("The section")
                && !question.contains("Its parts")
                && !question.contains("6.874")
        );
        assert!(answers.contains("6.874") && !answers.contains("Locate") && !answers.contains("The section"));
    }
}

#[test]
fn figures_stand_beside_the_markdown_that_names_them() {
    let files = Renderer::default().render(&grooved_block().into(), Format::Markdown, "set 1/no #4").unwrap();
    let paths: Vec<_> = files.iter().map(|file| file.path.as_str()).collect();
    assert_eq!(paths, ["set 1/no #4.md", "set 1/no _234-1.svg", "set 1/no _234-2.svg"]);
    assert!(String::from_utf8_lossy(&files[0].bytes).contains("![The section](no%20_234-1.svg)"));
}

#[test]
fn an_author_replaces_one_file_and_keeps_the_others() {
    let renderer = overriding("markdown/document.md", "<< body >>\n\nEnd of << title >>").unwrap();
    let expected = text(grooved_block(), Format::Markdown) + "\nEnd of Block with a buttress and a groove\n";
    assert_eq!(text_by(&renderer, grooved_block(), Format::Markdown).unwrap(), expected);

    let renderer = overriding("wording/page.yaml", "page.answers: Ergebnisse").unwrap();
    assert!(text_by(&renderer, grooved_block(), Format::Latex).unwrap().contains("Ergebnisse"));
}

#[test]
fn faults_in_an_authors_templates_are_placed() {
    for (path, template, expected) in [
        ("latex/document.tex", "a\n<% if %>", "mine/latex/document.tex:2"),
        ("latex/document.tex", "a\n\n<< bodie >>", "mine/latex/document.tex:3"),
        ("latex/blocks.tex", "", "heading"),
        ("latex/block.tex", "", "did you mean `latex/blocks.tex`?"),
    ] {
        let result = overriding(path, template)
            .and_then(|renderer| text_by(&renderer, grooved_block(), Format::Latex));
        let report = result.unwrap_err().to_string();
        assert!(report.contains(expected), "{report}");
    }
}

#[test]
fn a_script_that_pdflatex_lacks_is_refused() {
    let error = text_by(&Renderer::default(), saying("重心"), Format::Latex).unwrap_err();
    assert_eq!(error.message(), "pdflatex has no font for `心重`");
}

#[test]
fn a_picture_is_known_by_its_content() {
    let size = |svg: &str| Picture::new(svg.into()).map(|picture| picture.size.round()).ok();
    assert_eq!(size(r#"<svg stroke-width="3" width="2in" height='25.4mm'>"#), Some((144.0, 72.0).into()));
    assert_eq!(size(r#"<svg width="100%" viewBox="0, 0, 40, 20">"#), Some((30.0, 15.0).into()));
    assert_eq!(size("GIF89a"), None);
}

#[test]
fn a_renderer_can_be_shared_among_threads() {
    let (renderer, alone) = (Renderer::default(), text(grooved_block(), Format::Typst));
    std::thread::scope(|scope| {
        for _ in 0..3 {
            scope.spawn(|| assert_eq!(text_by(&renderer, grooved_block(), Format::Typst).unwrap(), alone));
        }
    });
}
