//! From the paths that a user names to problems and books, each in the style that it inherits.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

use super::discover::is_yaml;
use super::{Input, Project, book, discover};
use crate::Problem;
use crate::book::Book;
use crate::diagnostic::{Error, Result, Source};
use crate::disk::{folder_of, path_typed, read};
use crate::problem::{Definition, PICTURE_KEYS};
use crate::source::MEGABYTE;
use crate::style::Style;
use crate::yaml::{self, Node};

/// What a YAML file holds.
pub enum Work {
    Problem(Problem),
    Book(Book),
}

/// A problem that has not been read yet.
#[derive(Clone, Debug)]
pub struct Listed {
    pub path: PathBuf,
    /// That of the project, and of the book that names it.
    pub style: Style,
}

impl Project {
    /// The problems and books in `paths`, or in the project's own paths if there are none.
    pub fn inputs(&self, paths: &[PathBuf]) -> Result<Vec<Input>> {
        let mut inputs = discover(if paths.is_empty() { &self.paths } else { paths })?;
        // The wording among the templates is YAML too.
        if let Some(wording) =
            self.templates.as_ref().and_then(|folder| folder.join("wording").canonicalize().ok())
        {
            inputs.retain(|input| !input.path.canonicalize().is_ok_and(|real| real.starts_with(&wording)));
        }
        Ok(inputs)
    }

    pub fn open(&self, path: &Path) -> Result<Work> {
        let file = File::open(path)?;
        if file.is_book() {
            book::load(&file, &self.style).map(Work::Book)
        } else {
            file.problem(&self.style).map(Work::Problem)
        }
    }

    pub fn problem(&self, path: &Path) -> Result<Problem> {
        File::open(path)?.problem(&self.style)
    }

    /// Every problem in `paths` or in their books, once. A book that cannot be read leaves its error in
    /// the list.
    pub fn problems(&self, paths: &[PathBuf]) -> Result<Vec<Result<Listed>>> {
        let inputs = self.inputs(paths)?;
        let book_at = |input: &Input| Some(book::load(&File::book_at(&input.path)?, &self.style));
        let books: Vec<_> = inputs.par_iter().map(book_at).collect();

        let mut list: Vec<Result<Listed>> = Vec::new();
        let mut places = HashMap::new();
        for (Input { path, .. }, book) in inputs.into_iter().zip(books) {
            let is_book = book.is_some();
            let (paths, style) = match book {
                None => (vec![path], self.style.clone()),
                Some(Ok(book)) => (book.problems, book.style),
                Some(Err(error)) => {
                    list.push(Err(error));
                    continue;
                }
            };
            for path in paths {
                let place = *places.entry(path.canonicalize().unwrap_or(path.clone())).or_insert(list.len());
                match list.get_mut(place) {
                    None => list.push(Ok(Listed { path, style: style.clone() })),
                    Some(Ok(earlier)) if is_book => earlier.style = style.clone(),
                    Some(_) => {}
                }
            }
        }
        Ok(list)
    }
}

impl Listed {
    pub fn open(&self) -> Result<Problem> {
        File::open(&self.path)?.problem(&self.style)
    }
}

/// A YAML file, parsed.
pub(super) struct File<'a> {
    pub path: &'a Path,
    pub source: Arc<Source>,
    pub root: Node,
}

impl<'a> File<'a> {
    fn open(path: &'a Path) -> Result<Self> {
        Self::parse(path, read(path, MEGABYTE)?)
    }

    fn parse(path: &'a Path, source: Arc<Source>) -> Result<Self> {
        let root = yaml::parse(&source).map_err(|error| error.within(&source))?;
        Ok(Self { path, source, root })
    }

    /// The file, if it holds one of these words. Most files need not be parsed to be passed over.
    fn mentioning(path: &'a Path, words: [&str; 2]) -> Option<Self> {
        let source = read(Some(path).filter(|path| path.is_file())?, MEGABYTE).ok()?;
        let text = source.text.to_lowercase();
        words.iter().any(|word| text.contains(word)).then(|| Self::parse(path, source).ok()).flatten()
    }

    pub fn book_at(path: &'a Path) -> Option<Self> {
        Self::mentioning(path, ["chapter", "problem"]).filter(Self::is_book)
    }

    /// The picture that stands in for the figure of a problem.
    pub fn picture_named_in(path: &'a Path) -> Option<PathBuf> {
        let file = Self::mentioning(Some(path).filter(|path| is_yaml(path))?, PICTURE_KEYS)?;
        Some(folder_of(path).join(path_typed(picture(file.root.field(&["figure"])?)?.text().ok()?)))
    }

    fn is_book(&self) -> bool {
        book::is_book(&self.root)
    }

    fn problem(self, style: &Style) -> Result<Problem> {
        if self.is_book() {
            return Err(Error::new(format!("`{}` is a book, not a problem", self.source.name))
                .hint("name one of its problems; `steiner build` makes the whole book"));
        }
        let definition = Definition::read(self.source, &self.root, style)?;
        Ok(Problem { definition, folder: self.path.parent().map(Path::to_owned) })
    }
}

/// The picture that a problem's `figure` names.
pub(super) fn picture(figure: &Node) -> Option<&Node> {
    figure.field(&PICTURE_KEYS)
}
