//! The questions for Moodle and Canvas, read as their importers read them.

use base64::prelude::{BASE64_STANDARD, Engine};
use regex::Regex;

use super::pages::{HOSTILE, book_of};
use super::readers::PLACES;
use super::*;
use crate::solution::Entry;

/// Without figures, which are slow to draw.
fn solved(name: &str, yaml: &str) -> Page {
    crate::Problem::parse(name, yaml).unwrap().solve().unwrap().page(false).unwrap()
}

fn plate(width: &str, height: &str, more: &str) -> Page {
    solved("plate.yaml", &format!("parts: [{{shape: rectangle, width: {width}, height: {height}}}]\n{more}"))
}

fn set_of(pages: impl IntoIterator<Item = Page>) -> Document {
    book_of(pages.into_iter().map(|page| Entry::Problem(Box::new(page.into()))).collect())
}

/// The HTML of each field of that name.
fn fields(moodle: &str, name: &str) -> Vec<String> {
    elements(xml(moodle).root(), name).map(|field| words_in(field.first_element_child().unwrap())).collect()
}

/// The request, value and margin of each blank.
fn blanks(page: Page) -> Vec<(String, f64, f64)> {
    let blank = Regex::new(r"<p>([^<]*) \{1:NUMERICAL:=(-?[\d.]+):([\d.]+)\}").unwrap();
    let question = fields(&text(page, Format::Moodle), "questiontext").concat();
    let found = blank.captures_iter(&question).map(|found| found.extract().1);
    found
        .map(|[request, value, margin]| (request.into(), value.parse().unwrap(), margin.parse().unwrap()))
        .collect()
}

fn assessment(document: impl Into<Document>) -> String {
    let mut members = unzipped(bytes(document, Format::Qti)).into_iter();
    String::from_utf8(members.find(|(path, _)| path.starts_with("steiner_")).unwrap().1).unwrap()
}

#[test]
fn a_problem_in_each_system() {
    let answers = plate("30", "40", "unit: mm\nfind: [area, Ixx]");
    let page = Page { given_figure: None, working_figure: None, marking: answers.marking, ..grooved_block() };
    let page = Page { steps: page.steps[1..2].to_vec(), ..page };
    insta::assert_snapshot!("moodle", text(page.clone(), Format::Moodle));
    insta::assert_snapshot!("qti", assessment(Page { steps: Vec::new(), ..page }));
}

#[test]
fn a_result_is_asked_for_in_the_printed_unit_and_scaled_if_tiny_or_huge() {
    // 200 × 300³/12 = 450 × 10⁶ mm⁴ = 45 000 cm⁴ = 450 × 10⁻⁶ m⁴.
    for (unit, request, value) in [
        ("mm", r"in units of \(10^6\,\mathrm{mm}^4\).", 450.0),
        ("cm", r"in \(\mathrm{cm}^4\).", 45_000.0),
        ("m", r"in units of \(10^{-6}\,\mathrm{m}^4\).", 450.0),
    ] {
        let page = plate("200", "300", &format!("unit: mm\nfind: [Ixx]\nstyle: {{answer_unit: {unit}}}"));
        assert_eq!(blanks(page), [(format!(r"Give \(I_{{xx}}\) {request}"), value, value * 3.0 / 1000.0)]);
    }
    let angle = &blanks(plate("300", "200", "find: [theta_p]\ntolerance: 2%"))[0];
    assert!(angle.0.ends_with("in degrees.") && (angle.1, angle.2) == (90.0, 1.8), "{angle:?}");
}

#[test]
fn the_printed_answer_always_passes() {
    // The areas are 10.5, a tie, and 10.45.
    for (width, printed) in [("1.05", 11.0), ("1.045", 10.0)] {
        let (_, value, margin) =
            blanks(plate(width, "10", "find: [area]\ntolerance: 0%\nstyle: {digits: 2}"))[0];
        assert!((printed - value).abs() < margin && margin < 0.6, "{value} ± {margin}");
    }
}

#[test]
fn a_zero_is_asked_for_like_its_neighbours() {
    let found = blanks(plate("200", "300", "unit: mm\nfind: [Ixx, Ixy]"));
    assert!(found[1].0.contains("10^6") && (found[1].1, found[1].2) == (0.0, 1.35), "{found:?}");
    assert_eq!(blanks(plate("200", "300", "find: [Ixy]"))[0].2, 0.0001);
}

#[test]
fn what_cannot_be_marked_is_an_essay_or_is_only_read() {
    let set = || {
        let in_symbols = plate("b", "h", "symbols: [b, h]\nfind: [Ixx]");
        set_of([in_symbols, solved("theorem.yaml", "theorem: parallel-axis")])
    };
    let moodle = text(set(), Format::Moodle);
    let moodle = xml(&moodle);
    let kinds = elements(moodle.root(), "question").filter_map(|question| question.attribute("type"));
    assert!(kinds.filter(|kind| *kind != "category").eq(["essay", "description"]));
    let canvas = assessment(set());
    assert!(canvas.contains("essay_question") && canvas.contains("text_only_question"));
}

#[test]
fn a_student_gets_one_of_the_variants() {
    let set = || set_of(["10", "20", "30"].map(|width| plate(width, "5", "find: [area, xbar]")));
    assert_eq!(fields(&text(set(), Format::Moodle), "category"), ["$course$/top/Centroids & moments/Plate"]);
    let canvas = assessment(set());
    let canvas = xml(&canvas);
    let values = |group| elements(group, "varequal").map(words_in).collect::<Vec<_>>();
    let groups: Vec<_> =
        elements(canvas.root(), "selection_ordering").map(|order| values(order.parent().unwrap())).collect();
    assert_eq!(groups, [["50", "100", "150"], ["5", "10", "15"]]);
}

#[test]
fn the_edition_sets_the_feedback() {
    let feedback = |shown| {
        let problem = Problem { shown, ..plate("3", "4", "find: [Ixx]").into() };
        let feedback = fields(&text(problem, Format::Moodle), "generalfeedback").concat();
        [feedback.contains("<h4>"), feedback.contains("Answer")]
    };
    assert_eq!(
        [Shown::Folded, Shown::Answers, Shown::Question].map(feedback),
        [[true, true], [false, true], [false, false]]
    );
}

#[test]
fn each_figure_is_a_png_where_the_text_says() {
    let page = || Page { marking: plate("3", "4", "find: [area]").marking, ..grooved_block() };
    let moodle = text(page(), Format::Moodle);
    let moodle = xml(&moodle);
    let file = elements(moodle.root(), "file").next().unwrap();
    let name = file.attribute("name").unwrap();
    assert!(words_in(file.prev_sibling_element().unwrap()).contains(&format!("\"@@PLUGINFILE@@/{name}\"")));

    // The body's lower edge is 20 points up, and it leans away from the upper left corner.
    let png = BASE64_STANDARD.decode(words_in(file)).unwrap();
    let pixels = tiny_skia::Pixmap::decode_png(&png).unwrap();
    let red_at =
        |x: u32, y: u32| pixels.pixel(x * pixels.width() / 223, y * pixels.height() / 198).unwrap().red();
    assert_eq!([red_at(50, 165), red_at(50, 30)], [0xDC, 0xFF]);

    let members = unzipped(bytes(page(), Format::Qti));
    let manifest = xml(&members["imsmanifest.xml"]);
    let listed: Vec<_> =
        elements(manifest.root(), "file").filter_map(|file| file.attribute("href")).collect();
    assert!(listed.len() == members.len() - 1 && listed.iter().all(|path| members.contains_key(*path)));
    assert!(
        words_in(xml(&members[listed[0]]).root()).contains(&format!("%24IMS-CC-FILEBASE%24/images/{name}"))
    );
    assert!(members[&format!("images/{name}")] == png);
}

#[test]
fn text_stays_text() {
    let command = Regex::new(r"\{\d*:[A-Z_]+:|\{#\d+\}|@@PLUGINFILE@@|\$IMS").unwrap();
    let marking = plate("3", "4", "find: [area]").marking;
    for words in HOSTILE {
        let page = Page { given_figure: None, marking: marking.clone(), ..saying(words) };
        xml(&assessment(page.clone()));
        let moodle = text(page, Format::Moodle);
        assert_eq!(fields(&moodle, "name"), [words]);
        let html = format!("<div>{}</div>", fields(&moodle, "questiontext")[0]);
        assert_eq!(command.find_iter(&html).count(), 1, "{html}");
        let html = xml(&html);
        assert!(words_in(html.root()).matches(words).count() >= PLACES - 2, "{words}");
        // MathJax looks within each stretch of text. The page has three formulas of its own.
        let stretches = html.descendants().filter(Node::is_text).filter_map(|node| node.text());
        assert_eq!(
            stretches.filter(|text| [r"\(", r"\[", "$$"].iter().any(|mark| text.contains(mark))).count(),
            3,
            "{words}"
        );
    }
}
