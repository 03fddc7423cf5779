//! The fonts that Typst may use. A built-in one is read when a page first needs it, and then kept.

use std::sync::OnceLock;

use typst::foundations::Bytes;
use typst::text::{
    Coverage, Font, FontBook, FontFlags, FontInfo, FontStretch, FontStyle, FontVariant, FontWeight,
};
use typst::utils::LazyHash;

use crate::notation::Font as Face;

pub struct Fonts {
    pub book: LazyHash<FontBook>,
    /// The author's. In the book they follow the built-in ones.
    added: Vec<Font>,
}

impl Default for Fonts {
    fn default() -> Self {
        Self { book: LazyHash::new(FontBook::from_infos(Face::ALL.map(entry))), added: Vec::new() }
    }
}

impl Fonts {
    /// Adds every font of a file, and tells whether it held any.
    pub fn add(&mut self, bytes: Vec<u8>) -> bool {
        let before = self.added.len();
        for font in Font::iter(Bytes::new(bytes)) {
            self.book.push(font.info().clone());
            self.added.push(font);
        }
        self.added.len() > before
    }

    pub fn get(&self, index: usize) -> Option<Font> {
        static BUILT_IN: [OnceLock<Option<Font>>; Face::ALL.len()] =
            [const { OnceLock::new() }; Face::ALL.len()];
        match Face::ALL.get(index) {
            Some(face) => BUILT_IN[index].get_or_init(|| Font::new(Bytes::new(face.data()), 0)).clone(),
            None => self.added.get(index - Face::ALL.len()).cloned(),
        }
    }
}

/// What the book must know to find a font by name. Which characters it covers is slow to work out and is left
/// empty, so the template names each built-in family, and only the author's fonts are found as a fallback.
fn entry(face: Face) -> FontInfo {
    const TEXT: &str = "New Computer Modern";
    let (family, style, weight) = match face {
        Face::Math => ("New Computer Modern Math", FontStyle::Normal, FontWeight::from_number(450)),
        Face::Roman => (TEXT, FontStyle::Normal, FontWeight::REGULAR),
        Face::Bold => (TEXT, FontStyle::Normal, FontWeight::BOLD),
        Face::Italic => (TEXT, FontStyle::Italic, FontWeight::REGULAR),
        Face::BoldItalic => (TEXT, FontStyle::Italic, FontWeight::BOLD),
        Face::Mono => ("DejaVu Sans Mono", FontStyle::Normal, FontWeight::REGULAR),
    };
    FontInfo {
        family: family.into(),
        variant: FontVariant::new(style, weight, FontStretch::NORMAL),
        flags: if face == Face::Math { FontFlags::MATH } else { FontFlags::empty() },
        axes: Vec::new(),
        coverage: Coverage::from_vec(Vec::new()),
    }
}
