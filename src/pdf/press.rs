//! Runs Typst, and checks what it makes.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use typst::WorldExt;
use typst::diag::SourceDiagnostic;
use typst::foundations::{Bytes, Smart};
use typst::layout::{Frame, FrameItem};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

use super::fonts::Fonts;
use super::world::World;
use crate::diagnostic::{Error, Faults, Result, Source};

/// Typst remembers all that it sets. After so many bytes of markup, what has not been used again is dropped.
const BATCH: usize = 200_000;
const MOST_FAULTS: usize = 3;

#[derive(Default)]
pub struct Press {
    fonts: Fonts,
}

impl Press {
    pub fn add_font(&mut self, name: &str, bytes: Vec<u8>) -> Result<()> {
        if self.fonts.add(bytes) {
            return Ok(());
        }
        Err(Error::new(format!("`{name}` is not a font")).hint("name a `.ttf`, `.otf` or `.ttc` file"))
    }

    /// A PDF/UA-1 file. The same markup gives the same bytes.
    pub fn print<'a>(
        &'a self,
        source: Source,
        pictures: impl Iterator<Item = (&'a str, &'a [u8])>,
    ) -> Result<Vec<u8>> {
        let standards =
            PdfStandards::new(&[PdfStandard::Ua_1]).expect("one standard cannot conflict with itself");
        self.run(source, pictures, PdfOptions { standards, ..PdfOptions::default() })
    }

    /// The picture alone on a page of its own size.
    pub fn convert_svg(&self, svg: &[u8]) -> Result<Vec<u8>> {
        let text = "#set page(width: auto, height: auto, margin: 0pt, fill: none)\n\
                    #set text(font: \"New Computer Modern\")\n\
                    #image(\"picture.svg\")";
        let source = Source { name: "the SVG picture".into(), text: text.into() };
        // pdflatex warns of a later version.
        let standards =
            PdfStandards::new(&[PdfStandard::V_1_5]).expect("one standard cannot conflict with itself");
        self.run(
            source,
            [("picture.svg", svg)].into_iter(),
            PdfOptions { standards, tagged: false, ..PdfOptions::default() },
        )
    }

    fn run<'a>(
        &'a self,
        source: Source,
        pictures: impl Iterator<Item = (&'a str, &'a [u8])>,
        options: PdfOptions,
    ) -> Result<Vec<u8>> {
        forget_in_batches(source.text.len());
        let world = World {
            fonts: &self.fonts,
            main: typst::syntax::Source::detached(source.text.as_str()),
            pictures: pictures.map(|(name, bytes)| (name, Bytes::new(bytes.to_vec()))).collect(),
        };
        let source = Arc::new(source);
        let document: PagedDocument =
            typst::compile(&world).output.map_err(|faults| report(&faults, &world, &source))?;
        check_glyphs(&document, &source.name)?;
        let options = PdfOptions { creator: Smart::Custom(Some("steiner".into())), ..options };
        typst_pdf::pdf(&document, &options).map_err(|faults| report(&faults, &world, &source))
    }
}

fn forget_in_batches(length: usize) {
    static SET_SO_FAR: AtomicUsize = AtomicUsize::new(0);
    let before = SET_SO_FAR.fetch_add(length, Ordering::Relaxed);
    if before > 0 && before / BATCH != (before + length) / BATCH {
        typst::comemo::evict(1);
    }
}

fn report(diagnostics: &[SourceDiagnostic], world: &World, source: &Arc<Source>) -> Error {
    let mut faults = Faults::default();
    for diagnostic in diagnostics.iter().take(MOST_FAULTS) {
        let error = Error::new(format!("Typst cannot make the PDF: {}", diagnostic.message));
        let error = error.at(world.range(diagnostic.span).unwrap_or_default().into()).within(source);
        let hint =
            diagnostic.hints.first().map_or("the format `typ` writes this file", |hint| hint.v.as_str());
        faults.push(error.hint(hint));
    }
    faults.check().err().unwrap_or_else(|| Error::new("Typst cannot make the PDF"))
}

/// Refuses a page on which a character would be an empty box.
fn check_glyphs(document: &PagedDocument, name: &str) -> Result<()> {
    fn gather(frame: &Frame, lacking: &mut BTreeSet<char>) {
        for (_, item) in frame.items() {
            match item {
                FrameItem::Group(group) => gather(&group.frame, lacking),
                FrameItem::Text(run) => {
                    let boxes = run.glyphs.iter().filter(|glyph| glyph.id == 0);
                    lacking
                        .extend(boxes.filter_map(|glyph| run.text.get(glyph.range())).flat_map(str::chars));
                }
                _ => {}
            }
        }
    }
    let mut lacking = BTreeSet::new();
    document.pages().iter().for_each(|page| gather(&page.frame, &mut lacking));
    let Some(&first) = lacking.first() else { return Ok(()) };
    let (name, shown) = (name.trim_end_matches(".typ"), String::from_iter(lacking.iter().take(20)));
    Err(Error::new(format!(
        "the fonts lack `{shown}` (U+{:04X}), so `{name}` cannot be made a PDF",
        u32::from(first)
    ))
    .hint("name a font file that has these characters with `--font`, or write the text without them"))
}
