//! The PDF, as far as it can be tested without another program.

use super::pages::{book, grooved_block, saying, titled};
use super::*;

fn pdf(renderer: &Renderer, document: impl Into<Document>) -> Result<Vec<u8>> {
    Ok(renderer.render(&document.into(), Format::Pdf, "page")?.remove(0).bytes)
}

#[test]
fn the_same_document_gives_the_same_bytes() {
    let on_threads = |count| {
        ::typst::comemo::evict(0);
        let pool = rayon::ThreadPoolBuilder::new().num_threads(count).stack_size(8 << 20).build().unwrap();
        pool.install(|| pdf(&Renderer::default(), book()).unwrap())
    };
    assert!(on_threads(1) == on_threads(3));
}

#[test]
fn it_is_accessible_and_undated() {
    let bytes = pdf(&Renderer::default(), grooved_block()).unwrap();
    let raw = String::from_utf8_lossy(&bytes);
    for mark in
        ["pdfuaid:part>1", "/Outlines", "/Lang(en)", "/Title(Block with a buttress", "/Alt(The section)"]
    {
        assert!(raw.contains(mark), "{mark}");
    }
    assert!(!raw.contains("CreationDate"));
}

#[test]
fn a_character_that_the_fonts_lack_is_refused() {
    let in_formula = Page { answers: vec![pages::chain(r"x_{重} = 1")], ..titled("A") };
    for page in [saying("重"), in_formula] {
        let error = pdf(&Renderer::default(), page).unwrap_err();
        assert!(error.message().starts_with("the fonts lack `重` (U+91CD)"), "{error}");
    }
}

#[test]
fn an_authors_font_supplies_what_the_others_lack() {
    use crate::notation::{Font, Glyph};

    // Libertinus comes with Typst, and is not among the fonts of the page.
    let faces = typst_assets::fonts().map(|data| (data, ttf_parser::Face::parse(data, 0).unwrap()));
    let only_in = |(data, face): (&'static [u8], ttf_parser::Face)| {
        let is_new = |&c: &char| {
            c.is_alphabetic() && face.glyph_index(c).is_some() && Glyph::of(c, Font::Roman).is_missing()
        };
        Some((data, ('a'..'\u{ffff}').find(is_new)?))
    };
    let (font, letter) = faces.into_iter().find_map(only_in).unwrap();
    let page = || titled(&letter.to_string());
    assert!(pdf(&Renderer::default(), page()).is_err());
    pdf(&Renderer::default().with_font("mine.otf", font.to_vec()).unwrap(), page()).unwrap();
    assert!(Renderer::default().with_font("mine.otf", b"no font".to_vec()).is_err());
}

#[test]
fn a_template_can_read_no_file() {
    for call in [r#"#read("Cargo.toml")"#, r#"#import "@preview/cetz:0.4.0""#] {
        let error = pdf(&overriding("typst/document.typ", call).unwrap(), titled("A")).unwrap_err();
        assert!(error.message().contains("no other file"), "{error}");
    }
}
