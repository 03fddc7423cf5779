//! What one output file holds: a single problem, or a book of prose and problems.

use super::{Block, Page};
use crate::notation::Text;
use crate::style::Style;

#[derive(Clone, Debug)]
pub struct Document {
    pub title: String,
    /// Without it, the document opens with its first entry, and figures and tables have no numbers.
    pub book: Option<Book>,
    pub entries: Vec<Entry>,
    /// Gives the paper, and the decimal sign of the prose.
    pub style: Style,
}

/// What stands at the head of a book or a problem set, beside the title.
#[derive(Clone, Debug, Default)]
pub struct Book {
    /// Such as the edition, or the number of a variant.
    pub subtitle: Option<Text>,
    pub author: Option<String>,
    pub has_contents: bool,
}

#[derive(Clone, Debug)]
pub enum Entry {
    Heading(Heading),
    Prose(Block),
    Problem(Box<Problem>),
}

/// A heading of the author's. The problems after it stand one level below it.
#[derive(Clone, Debug)]
pub struct Heading {
    /// 1 for a chapter.
    pub level: usize,
    /// Such as `2` or `2.1`. In chapter 2, figures and tables are counted from 2.1.
    pub number: Option<String>,
    pub text: Text,
    /// The name by which a link finds it. No two in a document are the same.
    pub anchor: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Problem {
    pub page: Page,
    /// Such as "Example 2.4". It stands before the title.
    pub label: Option<Text>,
    /// The name by which a link finds it. No two in a document are the same.
    pub anchor: Option<String>,
    /// A derivation in the run of the text has none.
    pub has_heading: bool,
    pub shown: Shown,
}

/// How much of a problem is printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shown {
    Solution,
    /// An exercise. Its solution is folded away on a web page, and printed in full elsewhere.
    Folded,
    /// The statement and the given figure.
    Question,
    Answers,
}

impl From<Page> for Problem {
    fn from(page: Page) -> Self {
        Self { page, label: None, anchor: None, has_heading: true, shown: Shown::Solution }
    }
}

impl From<Problem> for Document {
    fn from(problem: Problem) -> Self {
        let (title, style) = (problem.page.title.clone(), problem.page.style.clone());
        Self { title, book: None, entries: vec![Entry::Problem(problem.into())], style }
    }
}

impl From<Page> for Document {
    fn from(page: Page) -> Self {
        Problem::from(page).into()
    }
}
