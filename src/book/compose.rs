//! One edition of a book, or of a single problem, as a document.

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::sync::Arc;

use super::directive::{Directive, Role};
use super::numbering::{Numbered, Numbering, Placing};
use super::worked::{Erratum, Quoted, Worked};
use super::{Book, Chapter, Content, Edition};
use crate::diagnostic::{Error, Result, all};
use crate::markdown::{self, Context, Insert, Piece};
use crate::notation::{Math, Target, Text, phrase};
use crate::problem::title_from;
use crate::solution::{self, Block, Cell, Column, Document, Entry, Heading, Problem, Shown, Table};
use crate::yaml::MOST_FAULTS;

/// A shorter set of problems needs no contents.
const LONG_SET: usize = 12;

/// A book or a single problem, with every value fixed.
pub struct Sheet<'a> {
    pub book: Option<&'a Book>,
    /// In the order of the book's list.
    pub problems: Vec<Arc<Worked>>,
    /// Counted from 1.
    pub variant: Option<usize>,
}

impl Sheet<'_> {
    pub fn document(&self, edition: Edition) -> Result<Document> {
        let Some(book) = self.book else { return Ok(self.single(edition)) };
        let numbering = self.numbering(book);
        let mut composer =
            Composer { sheet: self, numbering: &numbering, edition, placed: 0, quoted: HashMap::new() };
        let (mut entries, has_contents) = match &book.content {
            Content::Chapters(chapters) => (composer.chapters(chapters)?, true),
            Content::Problems(problems) => {
                (problems.iter().map(|_| composer.next_problem(true)).collect(), problems.len() >= LONG_SET)
            }
        };
        if edition == Edition::Answers {
            entries = key(entries).ok_or_else(|| {
                Error::new(format!("`{}` has no exercises, so it has no answer key", book.source.name))
                    .hint("set a problem with `{{#exercise t.yaml}}`")
            })?;
        }
        let head = solution::Book {
            subtitle: self.subtitle(edition),
            author: book.author.clone(),
            has_contents: has_contents && edition != Edition::Answers,
        };
        Ok(Document { title: book.title.clone(), book: Some(head), entries, style: book.style.clone() })
    }

    /// What this variant adds to a quiz: its problems, and after the first variant only those that vary.
    pub fn questions(&self, mut document: Document) -> Document {
        let is_new = |problem: usize| self.variant == Some(1) || !self.problems[problem].settings.is_empty();
        let Some(book) = self.book else { return document };
        let placings = self.numbering(book).placings.into_iter();
        let anchors: HashSet<_> =
            placings.filter(|own| is_new(own.problem)).map(|own| Some(own.anchor)).collect();
        document
            .entries
            .retain(|entry| matches!(entry, Entry::Problem(problem) if anchors.contains(&problem.anchor)));
        document
    }

    pub(super) fn numbering(&self, book: &Book) -> Numbering {
        Numbering::of(book, |problem| self.problems[problem].is_reference())
    }

    fn single(&self, edition: Edition) -> Document {
        let worked = &self.problems[0];
        let shown = match edition {
            Edition::Problems if !worked.is_reference() => Shown::Question,
            Edition::Answers if !worked.is_reference() => Shown::Answers,
            _ => Shown::Solution,
        };
        Problem { label: self.subtitle(Edition::Solutions), shown, ..worked.page.clone().into() }.into()
    }

    fn subtitle(&self, edition: Edition) -> Option<Text> {
        let edition = match edition {
            Edition::Solutions => None,
            Edition::Problems => Some(phrase!("book.edition.problems")),
            Edition::Answers => Some(phrase!("book.edition.answers")),
        };
        match (edition, self.variant) {
            (edition, None) => edition,
            (None, Some(number)) => Some(phrase!("book.variant", number = number)),
            (Some(edition), Some(number)) => {
                Some(phrase!("book.edition-and-variant", edition = edition, number = number))
            }
        }
    }
}

/// Only the answers to the exercises, under the titles of their chapters.
fn key(entries: Vec<Entry>) -> Option<Vec<Entry>> {
    let (mut kept, mut title) = (Vec::new(), None);
    for entry in entries {
        match &entry {
            Entry::Heading(Heading { level: 1, .. }) => title = Some(entry),
            Entry::Problem(problem) if problem.shown == Shown::Answers => {
                kept.extend(title.take().into_iter().chain([entry]));
            }
            _ => {}
        }
    }
    (!kept.is_empty()).then_some(kept)
}

struct Composer<'a> {
    sheet: &'a Sheet<'a>,
    numbering: &'a Numbering,
    edition: Edition,
    /// How many problems have been set so far.
    placed: usize,
    quoted: HashMap<(usize, String), Quoted>,
}

/// Which placings each `#answers`, or each `#errata`, lists: those since the one before. The last one
/// also takes all that follow.
struct Listings {
    left: usize,
    start: usize,
}

impl Listings {
    fn of(chapters: &[Chapter], kind: &Directive) -> Self {
        let directives = chapters.iter().flat_map(|chapter| &chapter.outline.directives);
        Self { left: directives.filter(|(directive, _)| directive == kind).count(), start: 0 }
    }

    fn next(&mut self, placed: usize, total: usize) -> Range<usize> {
        self.left -= 1;
        let end = if self.left == 0 { total } else { placed };
        std::mem::replace(&mut self.start, end)..end
    }
}

impl Composer<'_> {
    fn chapters(&mut self, chapters: &[Chapter]) -> Result<Vec<Entry>> {
        let read = |index: usize| {
            self.pieces(chapters, index).map_err(|error| error.within(&chapters[index].source))
        };
        let pieces = all((0..chapters.len()).map(read))?;
        let [mut answers, mut errata] =
            [Directive::Answers, Directive::Errata].map(|kind| Listings::of(chapters, &kind));
        let total = self.numbering.placings.len();
        let mut entries = Vec::new();
        for ((chapter, pieces), headings) in chapters.iter().zip(pieces).zip(&self.numbering.headings) {
            let made_title = || Piece::Heading(title_from(&chapter.source.name).into());
            let mut headings = headings.iter();
            for piece in (!chapter.outline.has_title()).then(made_title).into_iter().chain(pieces) {
                match piece {
                    Piece::Block(block) => entries.push(Entry::Prose(block)),
                    Piece::Heading(text) => entries.extend(headings.next().map(|own| heading(own, text))),
                    Piece::Directive(place) => match chapter.outline.directives[place].0 {
                        Directive::Answers => entries.extend(self.answers(answers.next(self.placed, total))),
                        Directive::Errata => entries.push(self.errata(errata.next(self.placed, total))?),
                        _ => entries.push(self.next_problem(false)),
                    },
                }
            }
        }
        Ok(entries)
    }

    fn pieces(&mut self, chapters: &[Chapter], index: usize) -> Result<Vec<Piece>> {
        let Chapter { outline, pictures, .. } = &chapters[index];
        let (mut inserts, mut faults) = (Vec::new(), Vec::new());
        for (directive, span) in &outline.directives {
            let insert = self.insert(directive).unwrap_or_else(|error| {
                faults.push(error.at(*span));
                Insert::Math(Math::row([]))
            });
            inserts.push((insert, *span));
            if faults.len() == MOST_FAULTS {
                break;
            }
        }
        let target_of = |address: &str| self.numbering.target(chapters, index, address);
        let context = Context { text: &outline.text, inserts: &inserts, pictures, target_of: &target_of };
        let pieces = markdown::chapter(&context).map_err(|error| faults.push(error)).unwrap_or_default();
        faults.into_iter().reduce(Error::and).map_or(Ok(pieces), Err)
    }

    fn insert(&mut self, directive: &Directive) -> Result<Insert> {
        match directive {
            &Directive::Ref(problem) => {
                let placing = self.numbering.first_placing(problem).ok_or_else(|| {
                    let file = &self.sheet.problems[problem].definition().source.name;
                    Error::new(format!("`{file}` stands nowhere in the book"))
                        .hint("set it with `#example`, `#exercise` or `#include`")
                })?;
                Ok(Insert::Text(self.link(placing)))
            }
            Directive::Value(problem, name) => {
                let key = (*problem, name.clone());
                if !self.quoted.contains_key(&key) {
                    self.quoted.insert(key.clone(), self.sheet.problems[*problem].quote(name)?);
                }
                let Quoted { math, is_given } = &self.quoted[&key];
                Ok(Insert::Math(if self.withholds(*problem) && !is_given {
                    Math::word("?")
                } else {
                    math.clone()
                }))
            }
            _ => Ok(Insert::Blocks),
        }
    }

    fn withholds(&self, problem: usize) -> bool {
        self.edition == Edition::Problems && self.numbering.is_exercise(problem)
    }

    /// "Example 2.3", or the title of what has no number.
    fn link(&self, Placing { problem, label, anchor, .. }: &Placing) -> Text {
        let text = label.clone().unwrap_or_else(|| self.sheet.problems[*problem].page.title.as_str().into());
        Text::Link(text.into(), Target::Anchor(anchor.clone()))
    }

    fn next_problem(&mut self, is_in_set: bool) -> Entry {
        let Placing { problem, role, label, anchor, .. } = &self.numbering.placings[self.placed];
        self.placed += 1;
        let worked = &self.sheet.problems[*problem];
        let shown = match (self.edition, role) {
            _ if worked.is_reference() => Shown::Solution,
            // Worked as an example, an exercise would give itself away.
            _ if self.withholds(*problem) => Shown::Question,
            (Edition::Answers, Role::Exercise) => Shown::Answers,
            (_, Role::Exercise) => Shown::Folded,
            _ => Shown::Solution,
        };
        let (page, label, anchor) = (worked.page.clone(), label.clone(), Some(anchor.clone()));
        let has_heading = is_in_set || label.is_some();
        Entry::Problem(Problem { page, label, anchor, has_heading, shown }.into())
    }

    fn answers(&self, listed: Range<usize>) -> Vec<Entry> {
        if self.edition == Edition::Problems {
            return vec![paragraph(phrase!("book.answers.withheld"))];
        }
        let line = |placing: &Placing| {
            let answers = self.sheet.problems[placing.problem].page.answers.iter();
            let answers: Vec<_> = answers.map(|answer| Text::from(answer.to_math().slashed())).collect();
            let label = Text::Strong(self.link(placing).into());
            paragraph(phrase!("book.answers.line", exercise = label, answers = Text::Series(answers)))
        };
        self.numbering.placings[listed]
            .iter()
            .filter(|placing| placing.role == Role::Exercise)
            .map(line)
            .collect()
    }

    fn errata(&self, listed: Range<usize>) -> Result<Entry> {
        if self.edition == Edition::Problems {
            return Ok(paragraph(phrase!("book.errata.withheld")));
        }
        let mut rows = Vec::new();
        for placing in &self.numbering.placings[listed] {
            let worked = &self.sheet.problems[placing.problem];
            let is_repeated = self
                .numbering
                .first_placing(placing.problem)
                .is_some_and(|first| first.anchor != placing.anchor);
            // What was published belongs to other numbers than a variant's.
            if is_repeated || self.sheet.variant.is_some() && !worked.settings.is_empty() {
                continue;
            }
            let mut name = Some(self.link(placing));
            for Erratum { letter, printed, right } in worked.errata()? {
                let values = [letter, printed, right].map(|math| Cell::Text(math.into()));
                rows.push([name.take().map_or(Cell::Empty, Cell::Text)].into_iter().chain(values).collect());
            }
        }
        if rows.is_empty() {
            return Ok(paragraph(phrase!("book.errata.none")));
        }
        let column = |key| Column { head: phrase!(format!("book.errata.{key}")), unit: None };
        let columns = ["problem", "result", "printed", "right"].map(column).into();
        Ok(Entry::Prose(Block::Table(Table { columns, rows, sums: None })))
    }
}

fn heading(Numbered { level, number, anchor }: &Numbered, text: Text) -> Entry {
    Entry::Heading(Heading { level: *level, number: number.clone(), text, anchor: Some(anchor.clone()) })
}

fn paragraph(text: Text) -> Entry {
    Entry::Prose(Block::Paragraph(text))
}
