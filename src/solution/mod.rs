//! A worked solution, as data. It holds no mechanics and knows no output format.

mod block;
mod document;
mod marking;
mod picture;

pub use block::{Block, Cell, Chain, Column, Figure, Image, Relation, Table};
pub use document::{Book, Document, Entry, Heading, Problem, Shown};
pub use marking::{Asked, Marking, Unit};
pub use picture::{Picture, PictureKind};

use crate::notation::{Text, phrase};
use crate::style::Style;

/// Everything that is printed for one problem.
#[derive(Clone, Debug)]
pub struct Page {
    /// The author's words, or words made from the name of the file.
    pub title: String,
    pub statement: Vec<Block>,
    /// Enough to solve the problem; it gives nothing away.
    pub given_figure: Option<Figure>,
    /// The parts and the centroid. It stands beside the given figure where both fit.
    pub working_figure: Option<Figure>,
    pub steps: Vec<Step>,
    /// In the order asked. A theorem has its result here; a table of shapes has none.
    pub answers: Vec<Chain>,
    /// Whether those are what was proved, and not what was asked.
    pub is_proof: bool,
    pub marking: Marking,
    pub style: Style,
}

impl Page {
    /// What stands before the answers.
    pub fn label_of_answers(&self) -> Text {
        let word = if self.is_proof { "result" } else { "answer" };
        phrase!(format!("page.{word}{}", if self.answers.len() == 1 { "" } else { "s" }))
    }

    /// With its number, if there are several steps.
    pub fn heading_of_step(&self, index: usize) -> Text {
        let heading = self.steps[index].heading.clone();
        if self.steps.len() > 1 {
            phrase!("page.step", number = index + 1, heading = heading)
        } else {
            heading
        }
    }
}

/// Steps are numbered when there are several.
#[derive(Clone, Debug)]
pub struct Step {
    pub heading: Text,
    pub blocks: Vec<Block>,
}
