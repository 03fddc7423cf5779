//! What a format must supply. The templates and the typesetter do the rest.

use kurbo::Size;

use super::files::Files;
use super::paint::MARGIN;
use crate::diagnostic::Result;
use crate::notation::Math;
use crate::solution::Image;
use crate::style::DecimalSign;

/// The spelling of running text, formulas and figures in one format.
///
/// Methods that take `inner` get text that is already in the format.
pub trait Markup {
    fn medium(&self) -> Medium;

    /// How much wider its fonts are than those in which we measure.
    fn breadth(&self) -> f64 {
        1.0
    }

    /// Whether a solution can be hidden until the reader asks for it.
    fn can_fold(&self) -> bool {
        false
    }

    /// Whether a reader who cannot see a formula needs it as plain text.
    fn describes_formulas(&self) -> bool {
        false
    }

    /// Characters that are to stand for themselves.
    fn words(&self, words: &str) -> String;

    /// A formula, without the marks that open and close it.
    fn formula(&self, math: &Math, decimal: DecimalSign) -> String;

    /// A formula within a line. A `tall` one has its fractions at full size.
    fn inline_formula(&self, math: &Math, tall: bool, decimal: DecimalSign) -> String;

    /// What parts a paragraph from the displayed equations that go on with it.
    fn before_display(&self) -> &'static str {
        "\n\n"
    }

    fn code(&self, code: &str) -> String;

    /// Lines of code, as the template for a listing wants them.
    fn listing(&self, code: &str) -> String;

    fn emphasis(&self, inner: &str) -> String;

    fn strong(&self, inner: &str) -> String;

    /// `address` holds only characters that are safe in a URL.
    fn web_link(&self, inner: &str, address: &str) -> String;

    /// What the format calls a place. `name` holds only ASCII letters, digits and hyphens.
    fn anchor(&self, name: String) -> String {
        name
    }

    fn cross_link(&self, inner: &str, anchor: &str) -> String;

    /// Notes are numbered from 1. The template of the document also gets them all.
    fn footnote(&self, inner: &str, number: usize) -> String;

    /// Plain text, as the templates want it for alternative text and metadata.
    fn string(&self, plain: &str) -> String {
        self.words(plain)
    }

    /// A drawing or a picture, in the text or as a file beside it.
    fn image(&self, image: &Placed, files: &mut Files) -> Result<String>;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    /// Everything must fit between the margins.
    Paper,
    /// A wide table can scroll, and a long word wraps by itself.
    Screen,
}

/// An image, and how it is to be shown.
pub struct Placed<'a> {
    pub image: &'a Image,
    /// At most 1.
    pub scale: f64,
    /// The alternative text, not yet escaped.
    pub description: &'a str,
    pub decimal: DecimalSign,
}

impl Placed<'_> {
    /// In points.
    pub fn width(&self) -> f64 {
        self.scale * self.image.size().width
    }

    /// As a file, a drawing has a margin.
    pub fn size_with_margin(&self) -> Size {
        let margins = if matches!(self.image, Image::Drawing(_)) { 2.0 * MARGIN } else { 0.0 };
        self.scale * (self.image.size() + Size::new(margins, margins))
    }
}

/// Stands within a long word, where a line may end. Each format on paper has a way to write it.
pub const SEAM: char = '\u{200b}';
