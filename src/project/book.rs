//! Reads a book's file, and finds the chapters, problems and pictures that it pulls in.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::discover::{is_yaml, yaml_files};
use super::work::File;
use crate::book::{Book, Chapter, Content, LARGEST_CHAPTER, Outline};
use crate::diagnostic::{Error, Faults, Result, Span, all};
use crate::disk::{Admitted, Bounds, folder_of, path_typed, picture_at, read, unescaped};
use crate::problem::{check_format, title_from};
use crate::solution::Picture;
use crate::spelling::fold;
use crate::style::Style;
use crate::yaml::{MOST_FAULTS, Node};

const CHAPTERS: &[&str] = &["chapters", "chapter"];
const PROBLEMS: &[&str] = &["problems", "problem"];

pub const KEYS: &[&[&str]] =
    &[&["title"], &["author", "authors"], CHAPTERS, PROBLEMS, &["first_chapter"], &["style"], &["format"]];

pub fn is_book(root: &Node) -> bool {
    let has = |names: &[&str]| {
        let entries = root.entries().unwrap_or_default();
        entries.iter().any(|(key, _)| key.text().is_ok_and(|key| names.contains(&fold(key).as_str())))
    };
    (has(CHAPTERS) || has(PROBLEMS)) && !has(&["parts"])
}

/// `style` is the project's.
pub fn load(file: &File, style: &Style) -> Result<Book> {
    Loader::new(file).book(file, style).map_err(|error| error.within(&file.source))
}

/// Every path that the book names, even if it has faults.
pub fn sources(file: &File) -> Vec<PathBuf> {
    let mut loader = Loader::new(file);
    drop(loader.book(file, &Style::default()));
    loader.admitted.into_keys().collect()
}

struct Loader {
    bounds: Bounds,
    problems: Vec<PathBuf>,
    /// Where each problem stands among them, by its real path.
    places: HashMap<PathBuf, usize>,
    /// By their real paths.
    chapters: HashSet<PathBuf>,
    /// Every path that was named, and what became of it.
    admitted: BTreeMap<PathBuf, Result<Admitted>>,
}

impl Loader {
    fn new(file: &File) -> Self {
        let bounds = Bounds::around(folder_of(file.path));
        Self {
            bounds,
            problems: Vec::new(),
            places: HashMap::new(),
            chapters: HashSet::new(),
            admitted: BTreeMap::new(),
        }
    }

    fn admit(&mut self, path: &Path) -> Result<Admitted> {
        self.admitted.entry(path.to_owned()).or_insert_with(|| self.bounds.admit(path)).clone()
    }

    fn book(&mut self, file: &File, style: &Style) -> Result<Book> {
        let folder = folder_of(file.path);
        check_format(&file.root)?;
        let fields = file.root.fields("a book", KEYS)?;
        let mut faults = Faults::default();
        let title = fields.get("title").and_then(|node| faults.keep(line(node)));
        let author = fields.get("author").and_then(|node| faults.keep(line(node)));
        let first_chapter = fields.get("first_chapter").and_then(|node| faults.keep(chapter_number(node)));
        let own_style = fields.get("style").and_then(|node| faults.keep(style.overridden(node)));
        let content = match (fields.get("chapters"), fields.get("problems")) {
            (Some(node), None) => listed(node, folder, |path| self.chapter(path)).map(Content::Chapters),
            (None, Some(node)) => {
                listed(node, folder, |path| self.set(path)).map(|sets| Content::Problems(sets.concat()))
            }
            (Some(_), Some(_)) => Err(Error::new("a book has `chapters` or `problems`, not both")
                .at(fields.key_span("problems").unwrap_or_default())
                .hint("in a chapter, set a problem with `{{#exercise t.yaml}}`")),
            (None, None) => Err(nothing_listed(&file.root)),
        };
        let content = faults.keep(content.and_then(Content::within_limit));
        faults.check()?;
        Ok(Book {
            source: file.source.clone(),
            title: title.unwrap_or_else(|| title_from(&file.source.name)),
            author,
            first_chapter,
            style: own_style.unwrap_or_else(|| style.clone()),
            content: content.unwrap_or(Content::Problems(Vec::new())),
            problems: std::mem::take(&mut self.problems),
        })
    }

    /// The places of a problem, or of those in a folder.
    fn set(&mut self, path: &Path) -> Result<Vec<usize>> {
        let Admitted { path, .. } = self.admit(path)?;
        if !path.is_dir() {
            return Ok(vec![self.problem(&path)?]);
        }
        let mut paths = yaml_files(&path)?;
        paths.retain(|path| File::book_at(path).is_none());
        if paths.is_empty() {
            return Err(Error::new(format!("there are no problems in `{}`", path.display()))
                .hint("a problem is a file whose name ends in `.yaml`"));
        }
        all(paths.iter().map(|path| self.problem(path)))
    }

    fn problem(&mut self, path: &Path) -> Result<usize> {
        let Admitted { path, real } = self.admit(path)?;
        if !is_yaml(&path) || path.is_dir() {
            return Err(Error::new(format!("`{}` is not a problem", path.display()))
                .hint("a problem is a file whose name ends in `.yaml`; Markdown goes under `chapters`"));
        }
        Ok(*self.places.entry(real).or_insert_with(|| {
            self.problems.push(path);
            self.problems.len() - 1
        }))
    }

    fn chapter(&mut self, path: &Path) -> Result<Chapter> {
        let Admitted { path, real } = self.admit(path)?;
        if !self.chapters.insert(real) {
            return Err(
                Error::new(format!("`{}` is listed twice", path.display())).hint("keep one of the two")
            );
        }
        if is_yaml(&path) {
            return Err(Error::new(format!("`{}` is not a chapter", path.display()))
                .hint("a chapter is a Markdown file; problem files go under `problems`"));
        }
        let source = read(&path, LARGEST_CHAPTER)?;
        let beside = |name: &str| folder_of(&path).join(path_typed(name));
        let mut faults = Vec::new();
        let outline = Outline::scan(&source.text, |name| self.problem(&beside(name)), &mut faults);
        let mut pictures = HashMap::new();
        for (address, span) in &outline.pictures {
            if faults.len() < MOST_FAULTS && !pictures.contains_key(address) {
                match self.picture(address, &beside(&unescaped(address)), *span) {
                    Ok(picture) => drop(pictures.insert(address.clone(), picture)),
                    Err(error) => faults.push(error),
                }
            }
        }
        all(faults.into_iter().map(|error| Err::<(), _>(error.within(&source))))?;
        Ok(Chapter { source, outline, pictures })
    }

    fn picture(&mut self, address: &str, path: &Path, span: Span) -> Result<Picture> {
        if address.contains("://") {
            return Err(Error::new("a picture cannot come from the web")
                .at(span)
                .hint("save it in the project, and name that file"));
        }
        let Admitted { path, .. } = self.admit(path).map_err(|error| error.at(span))?;
        picture_at(&path).and_then(Picture::new).map_err(|error| error.at(span))
    }
}

/// What `open` makes of each path in a list.
fn listed<T>(node: &Node, folder: &Path, mut open: impl FnMut(&Path) -> Result<T>) -> Result<Vec<T>> {
    let items = node.items()?;
    if items.is_empty() {
        return Err(nothing_listed(node));
    }
    all(items
        .iter()
        .map(|item| open(&folder.join(path_typed(item.text()?))).map_err(|error| error.at(item.span()))))
}

fn nothing_listed(node: &Node) -> Error {
    node.error("the book is empty")
        .hint("list its files: `chapters: [centroids.md]`, or `problems: [t.yaml]`")
}

/// A text on one line. Several names are joined by commas.
fn line(node: &Node) -> Result<String> {
    if node.is_list() {
        return Ok(all(node.items()?.iter().map(line))?.join(", "));
    }
    node.line()
}

fn chapter_number(node: &Node) -> Result<usize> {
    let number = node.text()?.trim().parse::<u16>().map(usize::from);
    number.map_err(|_| node.error("`first_chapter` is a whole number").hint("8 gives Example 8.1"))
}
