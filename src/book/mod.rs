//! Books: chapters of prose with problems in them, or plain sets of problems.
//!
//! A [`Book`] gives its numbering, and with its [`Worked`] problems a document for each [`Edition`].

mod compose;
mod directive;
mod marking;
mod numbering;
mod outline;
mod worked;

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

pub use compose::Sheet;
pub use marking::Marks;
pub use outline::Outline;
pub use worked::Worked;

use self::directive::Directive;
use crate::diagnostic::{Error, Result, Source};
use crate::solution::Picture;
use crate::source::MEGABYTE;
use crate::style::Style;

pub const LARGEST_CHAPTER: usize = 20 * MEGABYTE;
const MOST_PROBLEMS: usize = 10_000;

/// A book whose files have been found. Its problems have not been read yet.
pub struct Book {
    /// Its YAML file.
    pub source: Arc<Source>,
    pub title: String,
    pub author: Option<String>,
    pub first_chapter: Option<usize>,
    pub style: Style,
    pub content: Content,
    /// Each once. The content names a problem by its place here.
    pub problems: Vec<PathBuf>,
}

pub enum Content {
    Chapters(Vec<Chapter>),
    Problems(Vec<usize>),
}

impl Content {
    /// A document is held in memory whole, so it can set only so many problems.
    pub fn within_limit(self) -> Result<Self> {
        let is_set = |(directive, _): &&(Directive, _)| matches!(directive, Directive::Set(..));
        let count = match &self {
            Self::Chapters(chapters) => {
                chapters.iter().flat_map(|own| &own.outline.directives).filter(is_set).count()
            }
            Self::Problems(problems) => problems.len(),
        };
        if count > MOST_PROBLEMS {
            let message = format!("the book sets {count} problems, which is past the limit of 10,000");
            return Err(Error::new(message).hint("split it into several books"));
        }
        Ok(self)
    }
}

pub struct Chapter {
    pub source: Arc<Source>,
    pub outline: Outline,
    /// By the address that the chapter gives.
    pub pictures: HashMap<String, Picture>,
}

/// For whom a document is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, clap::ValueEnum)]
pub enum Edition {
    /// Everything worked in full
    #[value(alias = "solution")]
    Solutions,
    /// The student sheet
    #[value(aliases = ["student", "questions"])]
    Problems,
    /// The answer key
    #[value(alias = "key")]
    Answers,
}

impl Edition {
    pub const ALL: [Self; 3] = [Self::Solutions, Self::Problems, Self::Answers];

    /// What it adds to the name of a file.
    pub fn suffix(self) -> &'static str {
        match self {
            Self::Solutions => "",
            Self::Problems => ".problems",
            Self::Answers => ".answers",
        }
    }
}
