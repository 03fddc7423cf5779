//! Books: chapters of prose with problems in them, or plain sets of problems.

mod directive;
mod outline;

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

pub use outline::Outline;

use crate::diagnostic::Source;
use crate::solution::Picture;
use crate::source::MEGABYTE;
use crate::style::Style;

pub const LARGEST_CHAPTER: usize = 20 * MEGABYTE;

/// A book whose files have been found. Its problems have not been read yet.
pub struct Book {
    pub title: String,
    pub author: Option<String>,
    pub first_chapter: Option<usize>,
    pub style: Style,
    pub content: Content,
    /// Each once. The content names a problem by its place here.
    pub problems: Vec<PathBuf>,
    /// Its chapters and pictures.
    pub files: Vec<PathBuf>,
}

pub enum Content {
    Chapters(Vec<Chapter>),
    Problems(Vec<usize>),
}

pub struct Chapter {
    pub source: Arc<Source>,
    pub outline: Outline,
    /// By the address that the chapter gives.
    pub pictures: HashMap<String, Picture>,
}
