//! New Computer Modern, read in place from the fonts that the PDF embeds.

use std::cell::RefCell;
use std::sync::OnceLock;

use foldhash::HashMap;
use kurbo::{BezPath, Point, Rect};
use ttf_parser::gsub::SubstitutionSubtable;
use ttf_parser::{Face, GlyphId, OutlineBuilder, Tag, name_id};

/// The fonts of a page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Font {
    Math,
    Roman,
    Bold,
    Italic,
    BoldItalic,
    Mono,
}

impl Font {
    pub const ALL: [Self; 6] =
        [Self::Math, Self::Roman, Self::Bold, Self::Italic, Self::BoldItalic, Self::Mono];

    fn postscript_name(self) -> &'static str {
        match self {
            Self::Math => "NewCMMath-Book",
            Self::Roman => "NewCM10-Regular",
            Self::Bold => "NewCM10-Bold",
            Self::Italic => "NewCM10-Italic",
            Self::BoldItalic => "NewCM10-BoldItalic",
            Self::Mono => "DejaVuSansMono",
        }
    }

    /// The font's file.
    pub fn data(self) -> &'static [u8] {
        self.face().raw_face().data
    }

    /// The width of a text in ems, without kerning.
    pub fn width(self, text: &str) -> f64 {
        text.chars().map(|character| Metrics::of(character, self, false).advance).sum()
    }

    /// Parsing only notes where the tables lie, so it takes microseconds.
    fn face(self) -> &'static Face<'static> {
        static FACES: [OnceLock<Face>; Font::ALL.len()] = [const { OnceLock::new() }; Font::ALL.len()];
        let is_mine = |name: ttf_parser::name::Name| {
            name.name_id == name_id::POST_SCRIPT_NAME
                && name.to_string().as_deref() == Some(self.postscript_name())
        };
        FACES[self as usize].get_or_init(|| {
            typst_assets::fonts()
                .filter_map(|data| Face::parse(data, 0).ok())
                .find(|face| face.names().into_iter().any(is_mine))
                .expect("typst-assets holds every font of the page")
        })
    }

    fn ems(self, units: impl Into<f64>) -> f64 {
        units.into() / f64::from(self.face().units_per_em())
    }
}

/// One shape of one font.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Glyph {
    font: Font,
    id: GlyphId,
}

impl Glyph {
    /// Falls back on the other fonts, then on an empty box.
    pub fn of(character: char, font: Font) -> Self {
        let within = |font: Font| Some(Self { font, id: font.face().glyph_index(character)? });
        [font].into_iter().chain(Font::ALL).find_map(within).unwrap_or(Self { font, id: GlyphId(0) })
    }

    /// Whether it is the empty box that stands for a character which no font has.
    pub fn is_missing(self) -> bool {
        self.id == GlyphId(0)
    }

    /// The sturdier, wider shape that the font has for scripts, if it has one.
    fn for_script(self) -> Self {
        let find = || {
            let table = self.font.face().tables().gsub?;
            let feature = table.features.find(Tag::from_bytes(b"ssty"))?;
            let lookup = table.lookups.get(feature.lookup_indices.get(0)?)?;
            let SubstitutionSubtable::Alternate(choice) = lookup.subtables.get(0)? else { return None };
            choice.alternate_sets.get(choice.coverage.get(self.id)?)?.alternates.get(0)
        };
        Self { id: find().unwrap_or(self.id), ..self }
    }

    /// The first of the glyph's sizes that is as tall as asked, or else the tallest.
    pub fn grown_to(self, height: f64) -> Self {
        let find = || {
            let sizes =
                self.font.face().tables().math?.variants?.vertical_constructions.get(self.id)?.variants;
            let fit = sizes.into_iter().find(|size| self.font.ems(size.advance_measurement) >= height);
            Some(fit.or_else(|| sizes.last())?.variant_glyph)
        };
        Self { id: find().unwrap_or(self.id), ..self }
    }

    fn advance(self) -> f64 {
        // The author's font will supply it, and the scripts that ours lack are mostly square.
        if self.is_missing() {
            return 1.0;
        }
        self.font.ems(self.font.face().glyph_hor_advance(self.id).unwrap_or(0))
    }

    /// How far a slanted letter leans past its advance.
    fn italic_correction(self) -> f64 {
        let find = || self.font.face().tables().math?.glyph_info?.italic_corrections?.get(self.id);
        find().map_or(0.0, |correction| self.font.ems(correction.value))
    }

    /// Where along the glyph an accent is centred.
    pub fn accent_place(self) -> f64 {
        let find = || self.font.face().tables().math?.glyph_info?.top_accent_attachments?.get(self.id);
        find().map_or_else(|| self.bounds().center().x, |place| self.font.ems(place.value))
    }

    /// The box round the ink.
    fn bounds(self) -> Rect {
        let ems = |units: i16| self.font.ems(units);
        let ink = self.font.face().glyph_bounding_box(self.id);
        ink.map_or(Rect::ZERO, |ink| {
            Rect::new(ems(ink.x_min), ems(ink.y_min), ems(ink.x_max), ems(ink.y_max))
        })
    }

    pub fn metrics(self) -> Metrics {
        thread_local!(static KNOWN: RefCell<HashMap<Glyph, Metrics>> = RefCell::default());
        let measure = || Metrics {
            glyph: self,
            advance: self.advance(),
            lean: self.italic_correction(),
            ink: self.bounds(),
        };
        KNOWN.with_borrow_mut(|known| *known.entry(self).or_insert_with(measure))
    }

    /// In ems, with y up.
    pub fn outline(self) -> BezPath {
        let mut tracer = Tracer { path: BezPath::new(), font: self.font };
        self.font.face().outline_glyph(self.id, &mut tracer);
        tracer.path
    }
}

/// The room that a glyph takes, in ems. It is remembered, because finding the ink means tracing the outline.
#[derive(Clone, Copy)]
pub struct Metrics {
    pub glyph: Glyph,
    pub advance: f64,
    /// The italic correction.
    pub lean: f64,
    pub ink: Rect,
}

impl Metrics {
    pub fn of(character: char, font: Font, in_script: bool) -> Self {
        thread_local!(static KNOWN: RefCell<HashMap<(char, Font, bool), Metrics>> = RefCell::default());
        let find = || {
            let glyph = Glyph::of(character, font);
            if in_script { glyph.for_script() } else { glyph }.metrics()
        };
        KNOWN.with_borrow_mut(|known| *known.entry((character, font, in_script)).or_insert_with(find))
    }
}

struct Tracer {
    path: BezPath,
    font: Font,
}

impl Tracer {
    fn point(&self, x: f32, y: f32) -> Point {
        Point::new(self.font.ems(x), self.font.ems(y))
    }
}

impl OutlineBuilder for Tracer {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(self.point(x, y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(self.point(x, y));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.path.quad_to(self.point(x1, y1), self.point(x, y));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.path.curve_to(self.point(x1, y1), self.point(x2, y2), self.point(x, y));
    }

    fn close(&mut self) {
        self.path.close_path();
    }
}
