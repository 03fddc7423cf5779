//! The author's choices of manner. None of them changes a result.

mod read;

pub use read::KEYS;

use crate::units::LengthUnit;

#[derive(Clone, Debug, PartialEq)]
pub struct Style {
    /// Significant figures of the answers.
    pub digits: usize,
    pub layout: Layout,
    pub route: Route,
    /// The named axes from which the working measures.
    pub reference: Vec<String>,
    pub numbers: Numbers,
    pub answer_unit: Option<LengthUnit>,
    /// Left out, a point is printed, and a number such as `1,500` is refused.
    pub decimal: Option<DecimalSign>,
    pub notation: Notation,
    pub paper: Paper,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            digits: 4,
            layout: Layout::Table,
            route: Route::Direct,
            reference: Vec::new(),
            numbers: Numbers::Auto,
            answer_unit: None,
            decimal: None,
            notation: Notation::Xx,
            paper: Paper::A4,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Table,
    /// Part by part, in sentences.
    Narrative,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// Each part's moment is moved to the wanted axis.
    Direct,
    /// The moments are summed about a reference axis, then shifted once to the centroid.
    ViaReference,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbers {
    /// Plain, but with a power of a thousand where that is easier to read.
    Auto,
    Engineering,
    Scientific,
    Plain,
    /// Fractions, surds and π.
    Exact,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DecimalSign {
    #[default]
    Point,
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// I_xx and k_xx.
    Xx,
    /// Ī_x and r̄_x.
    Bar,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paper {
    A4,
    Letter,
}
