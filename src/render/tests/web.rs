//! The web page. It is written so that a parser of XML can read it too.

use std::collections::HashSet;

use super::pages::{HOSTILE, math, random_formulas};
use super::readers::{PLACES, run, written};
use super::*;
use crate::style::DecimalSign;

#[test]
fn a_solution_as_a_web_page() {
    let page = text(Page { given_figure: None, working_figure: None, ..grooved_block() }, Format::Html);
    insta::assert_snapshot!("html", page.split_once("</head>").unwrap().1);
}

#[test]
fn formulas_in_mathml() {
    let mathml = |latex| math(latex).to_mathml(DecimalSign::Comma);
    assert_eq!(
        mathml(r"\frac{bh^3}{1.5}"),
        "<mfrac><mrow><mi>b</mi><msup><mi>h</mi><mn>3</mn></msup></mrow><mn>1,5</mn></mfrac>"
    );
    assert_eq!(
        mathml(r"\sqrt[3]{a<b}"),
        "<mroot><mrow><mi>a</mi><mo>&lt;</mo><mi>b</mi></mrow><mn>3</mn></mroot>"
    );

    let page = text(random_formulas(2, 200), Format::Html);
    let page = xml(&page);
    for (name, parts) in [("mfrac", 2), ("msub", 2), ("msup", 2), ("msubsup", 3), ("mover", 2)] {
        assert!(elements(page.root(), name).all(|element| element.children().count() == parts), "{name}");
    }
}

#[test]
fn a_book_needs_nothing_from_outside_and_its_links_lead_somewhere() {
    let page = text(book(), Format::Html);
    let page = xml(&page);
    let all = |attribute| page.descendants().filter_map(move |node| node.attribute(attribute));
    let ids: HashSet<_> = all("id").collect();
    assert_eq!(ids.len(), all("id").count());
    assert!(all("href").filter_map(|link| link.strip_prefix('#')).all(|id| ids.contains(id)));
    assert_eq!(all("src").filter(|source| source.starts_with("data:image/")).count(), 2);
    assert_eq!((all("src").count(), elements(page.root(), "script").count()), (2, 0));
}

#[test]
fn an_exercise_folds_away_all_that_tells_the_answer() {
    let page = text(Problem { shown: Shown::Folded, ..grooved_block().into() }, Format::Html);
    let (open, folded) = page.split_once("<details>").unwrap();
    assert!(open.contains("The section") && !open.contains("Its parts") && !open.contains("6.874"));
    assert!(folded.contains("Its parts") && folded.split_once("</details>").unwrap().0.contains("6.874"));
}

#[test]
fn text_stays_text() {
    for words in HOSTILE {
        assert!(
            words_in(xml(&text(saying(words), Format::Html)).root()).matches(words).count() >= PLACES,
            "{words}"
        );
    }
}

#[test]
#[ignore = "needs chromium"]
fn on_a_phone_the_page_does_not_scroll_sideways_and_decimals_align() {
    const FRAME: &str = r#"<iframe src="page.html" width="360" onload="
        const page = contentDocument, table = page.querySelectorAll('table')[0];
        const places = [...table.querySelectorAll('td:nth-child(2) .decimals')].map(half => half.getBoundingClientRect().x);
        const [top, bottom] = [...page.querySelector('mfrac').children].map(part => part.getBoundingClientRect());
        document.body.textContent = JSON.stringify({
            overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
            numbers: places.length > 3, places: new Set(places.map(Math.round)).size, stacked: top.bottom < bottom.top,
        })"></iframe>"#;
    for document in [awkward(), grooved_block()] {
        let folder = written(document, Format::Html);
        std::fs::write(folder.path().join("frame.html"), FRAME).unwrap();
        // Chromium does not start as root with its sandbox.
        let sandbox = if run(folder.path(), "id -u").trim() == "0" { " --no-sandbox" } else { "" };
        let command = format!(
            "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
             --disable-component-update --disable-sync --user-data-dir=profile --allow-file-access-from-files\
             {sandbox} --dump-dom frame.html"
        );
        let report = run(folder.path(), &command);
        assert!(report.contains(r#"{"overflow":0,"numbers":true,"places":1,"stacked":true}"#), "{report}");
    }
}
