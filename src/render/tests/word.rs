//! The Word document.

use super::pages::{HOSTILE, chain, prose, random_formulas, titled};
use super::readers::{PLACES, hostile, run, written};
use super::*;

const RELATIONSHIPS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

fn without_figures(mut document: Document) -> Document {
    for entry in &mut document.entries {
        if let crate::solution::Entry::Problem(problem) = entry {
            problem.page.given_figure = None;
        }
    }
    document
}

#[test]
fn a_short_page_in_word() {
    let statement = prose("A ***bold*** `claim`:\n\n1. $$\\int_0^b \\sin x\\,dx = 1 - \\cos b$$");
    let page = Page { statement, answers: vec![chain(r"\bar y = \frac h3")], ..titled("Triangle") };
    let parts = unzipped(bytes(page, Format::Word));
    insta::assert_snapshot!("docx", str::from_utf8(&parts["word/document.xml"]).unwrap());
}

#[test]
#[cfg(feature = "pdf")]
fn all_that_a_book_refers_to_is_in_the_file() {
    let parts = unzipped(bytes(book(), Format::Word));
    for (_, part) in parts.iter().filter(|(path, _)| !path.ends_with(".png")) {
        xml(part);
    }
    for name in ["document", "footnotes"] {
        let (part, list) =
            (xml(&parts[&format!("word/{name}.xml")]), xml(&parts[&format!("word/_rels/{name}.xml.rels")]));
        let attributes = part.descendants().flat_map(|node| node.attributes());
        let ids: Vec<_> =
            attributes.filter(|attribute| attribute.namespace() == Some(RELATIONSHIPS)).collect();
        assert!(!ids.is_empty());
        for id in ids {
            let entry = list.descendants().find(|entry| entry.attribute("Id") == Some(id.value())).unwrap();
            let target = entry.attribute("Target").unwrap();
            assert!(
                target.starts_with("https:") || parts.contains_key(&format!("word/{target}")),
                "{target}"
            );
        }
    }

    let [body, styles, numbering] =
        ["document", "styles", "numbering"].map(|name| xml(&parts[&format!("word/{name}.xml")]));
    let values = |part: &roxmltree::Document, element: &str, name: &str| -> Vec<String> {
        let attributes = elements(part.root(), element).flat_map(|node| node.attributes());
        attributes
            .filter(|attribute| attribute.name() == name)
            .map(|attribute| attribute.value().into())
            .collect()
    };
    for (used, defined) in [
        (values(&body, "pStyle", "val"), values(&styles, "style", "styleId")),
        (values(&body, "numId", "val"), values(&numbering, "num", "numId")),
        (values(&body, "hyperlink", "anchor"), values(&body, "bookmarkStart", "name")),
    ] {
        assert!(!used.is_empty() && used.iter().all(|name| defined.contains(name)), "{used:?}");
    }
    assert_eq!(values(&body, "docPr", "descr")[..3], ["A drawing", "A photograph", "The section"]);
}

#[test]
fn any_formula_and_any_size_give_whole_lengths() {
    for page in [random_formulas(3, 200), awkward()] {
        let parts = unzipped(bytes(page, Format::Word));
        let body = xml(&parts["word/document.xml"]);
        let attributes = body.descendants().flat_map(|node| node.attributes());
        for length in attributes.filter(|attribute| ["w", "left", "right", "cx"].contains(&attribute.name()))
        {
            assert!(length.value().parse::<u32>().is_ok(), "{length:?}");
        }
    }
}

#[test]
fn text_stays_text() {
    let parts = unzipped(bytes(without_figures(hostile()), Format::Word));
    let text = words_in(xml(&parts["word/document.xml"]).root()).replace('\u{200b}', "");
    for words in HOSTILE {
        assert!(text.matches(words).count() >= PLACES - 1, "{words}");
    }
}

#[test]
#[cfg(feature = "pdf")]
#[ignore = "needs pandoc"]
fn pandoc_finds_the_equations_and_the_structure() {
    let text = run(
        written(book(), Format::Word).path(),
        "pandoc --fail-if-warnings --wrap=none -t markdown page.docx",
    );
    let text = text.replace(|c: char| c.is_whitespace() && c != '\n', "");
    for expected in [
        r"\frac{\pir^{2}}{2}",
        r"\overline{x}=\frac{\sum",
        "\n#2Areas",
        "*centroid*isthe**balancepoint**",
        "\n3.One",
        "[Seethenotes](https://example.org/a%20b?c=1&d#e)",
        "![Aphotograph](media/",
        "−215.60",
    ] {
        assert!(text.contains(expected), "{expected} in {text}");
    }
}
