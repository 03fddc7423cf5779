//! Sets a document in one format. It decides what stands where, and the templates spell that out.
//!
//! Each struct named `…View` is what one template receives; docs/templates.md describes them.

mod blocks;
mod equations;
mod figures;
mod problem;
mod table;
mod text;

use serde::Serialize;

use self::blocks::{ListView, Nest};
use super::files::Files;
use super::markup::{Markup, Medium};
use super::templates::Templates;
use crate::diagnostic::Result;
use crate::notation::{Text, phrase};
use crate::solution::{Document, Entry, Heading};
use crate::style::{DecimalSign, Paper};
use crate::wording::{self, Inline, Wording};

/// The text is 47 ems wide. The rest allows for the difference between our measure and the typesetter's.
const LINE: f64 = 46.2;
/// HTML has six levels, of which a book's title takes one.
const DEEPEST_HEADING: usize = 5;

pub struct Typesetter<'a> {
    markup: &'a dyn Markup,
    templates: &'a Templates,
    wording: &'a Wording,
    files: &'a mut Files,
    decimal: DecimalSign,
    /// The width of the line, in ems.
    width: f64,
    book: Option<Counters>,
    /// The level of the last heading of the author's.
    level: usize,
    contents: Vec<HeadingView>,
    footnotes: Vec<String>,
    has_links: bool,
    nest: Nest,
    lists: Vec<ListView>,
}

#[derive(Default)]
struct Counters {
    has_contents: bool,
    /// Such as `2.`.
    chapter: String,
    /// In an unnumbered chapter after it, nothing takes its number.
    is_past_chapter: bool,
    figures: usize,
    tables: usize,
}

#[derive(Serialize)]
pub struct DocumentView {
    title: String,
    plain_title: String,
    language: String,
    paper: &'static str,
    decimal_sign: char,
    book: Option<BookView>,
    body: String,
    footnotes: Vec<String>,
    has_links: bool,
    lists: Vec<ListView>,
}

#[derive(Serialize)]
struct BookView {
    subtitle: Option<String>,
    author: Option<String>,
    plain_author: Option<String>,
    contents_title: String,
    contents: Vec<HeadingView>,
}

#[derive(Clone, Serialize)]
struct HeadingView {
    role: Role,
    level: usize,
    label: Option<String>,
    text: String,
    plain: String,
    anchor: Option<String>,
    in_book: bool,
    in_contents: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Role {
    Chapter,
    Section,
    Subsection,
    Problem,
    /// The heading of a problem in a list of answers.
    Key,
    Step,
}

impl<'a> Typesetter<'a> {
    pub fn new(
        markup: &'a dyn Markup,
        templates: &'a Templates,
        wording: &'a Wording,
        files: &'a mut Files,
    ) -> Self {
        Self {
            markup,
            templates,
            wording,
            files,
            decimal: DecimalSign::Point,
            width: LINE,
            book: None,
            level: 0,
            contents: Vec::new(),
            footnotes: Vec::new(),
            has_links: false,
            nest: Nest::default(),
            lists: Vec::new(),
        }
    }

    pub fn with_decimal(self, decimal: DecimalSign) -> Self {
        Self { decimal, ..self }
    }

    pub fn document(mut self, document: &Document) -> Result<DocumentView> {
        self.decimal = document.style.decimal.unwrap_or_default();
        self.book = document
            .book
            .as_ref()
            .map(|book| Counters { has_contents: book.has_contents, ..Counters::default() });
        let title = self.never_blank(&document.title.as_str().into())?;
        let body = self.entries(&document.entries)?;
        let book = document.book.as_ref().map(|book| -> Result<_> {
            let author = book.author.as_deref().map(Text::from);
            Ok(BookView {
                subtitle: book.subtitle.as_ref().map(|subtitle| self.text(subtitle)).transpose()?,
                author: author.as_ref().map(|author| self.text(author)).transpose()?,
                plain_author: author.as_ref().map(|author| self.string(author)).transpose()?,
                contents_title: self.text(&phrase!("page.contents"))?,
                contents: std::mem::take(&mut self.contents),
            })
        });
        Ok(DocumentView {
            book: book.transpose()?,
            title: self.trimmed(&title, self.width),
            plain_title: self.markup.string(wording::plain(&title, self.decimal).trim()),
            language: self.string(&phrase!("page.language"))?,
            paper: match document.style.paper {
                Paper::A4 => "a4",
                Paper::Letter => "letter",
            },
            decimal_sign: sign_of(self.decimal),
            body,
            footnotes: self.footnotes,
            has_links: self.has_links,
            lists: self.lists,
        })
    }

    fn entries(&mut self, entries: &[Entry]) -> Result<String> {
        let mut parts = Vec::new();
        for stretch in entries.chunk_by(|a, b| matches!((a, b), (Entry::Prose(_), Entry::Prose(_)))) {
            parts.push(match &stretch[0] {
                Entry::Heading(heading) => self.authors_heading(heading)?,
                Entry::Problem(problem) => self.problem(problem)?,
                Entry::Prose(_) => {
                    let blocks = stretch
                        .iter()
                        .filter_map(|entry| if let Entry::Prose(block) = entry { Some(block) } else { None });
                    self.blocks(blocks, false)?
                }
            });
        }
        Ok(paragraphs(parts))
    }

    fn authors_heading(&mut self, heading: &Heading) -> Result<String> {
        let role = match heading.level {
            ..=1 => Role::Chapter,
            2 => Role::Section,
            _ => Role::Subsection,
        };
        if let (Role::Chapter, Some(book)) = (role, &mut self.book) {
            match &heading.number {
                Some(number) => {
                    *book = Counters {
                        has_contents: book.has_contents,
                        chapter: format!("{number}."),
                        ..Counters::default()
                    }
                }
                None => book.is_past_chapter = !book.chapter.is_empty(),
            }
        }
        // An accessible PDF may skip no level.
        self.level = heading.level.clamp(1, self.level + 1);
        let number = heading.number.as_deref().map(Text::from);
        self.heading(role, self.level, number.as_ref(), &heading.text, heading.anchor.as_deref())
    }

    fn heading(
        &mut self,
        role: Role,
        level: usize,
        label: Option<&Text>,
        text: &Text,
        anchor: Option<&str>,
    ) -> Result<String> {
        let in_contents = self.book.as_ref().is_some_and(|book| book.has_contents)
            && matches!(role, Role::Chapter | Role::Section | Role::Problem);
        let text = if label.is_some() { self.wording.resolve(text)? } else { self.never_blank(text)? };
        let label = label.map(|label| self.wording.resolve(label)).transpose()?;
        let plain: Vec<_> =
            label.iter().chain([&text]).map(|run| wording::plain(run, self.decimal)).collect();
        let generated = || in_contents.then(|| format!("h-{}", self.contents.len() + 1));
        let anchor = anchor.map(text::anchor_id).or_else(generated).map(|name| self.markup.anchor(name));
        // Headings are larger, so fewer letters fill the line.
        let width = self.width / 2.0;
        let view = HeadingView {
            role,
            level: level.min(DEEPEST_HEADING),
            label: label.map(|label| self.trimmed(&label, width)),
            text: self.trimmed(&text, width),
            plain: self.markup.string(plain.join(" ").trim()),
            anchor,
            in_book: self.book.is_some(),
            in_contents,
        };
        self.contents.extend(in_contents.then(|| view.clone()));
        self.templates.block("heading", &view)
    }

    /// An accessible PDF has no empty title or heading.
    fn never_blank(&self, text: &Text) -> Result<Vec<Inline>> {
        let run = self.wording.resolve(text)?;
        let is_blank = wording::plain(&run, self.decimal).trim().is_empty();
        if is_blank { self.wording.resolve(&phrase!("page.untitled")) } else { Ok(run) }
    }

    /// The width of the line, in ems of the format's own fonts.
    fn room(&self) -> f64 {
        self.width / self.markup.breadth()
    }

    fn is_on_paper(&self) -> bool {
        self.markup.medium() == Medium::Paper
    }

    /// "Figure 2.3" or "Table 2.1", in a book.
    fn next_number(
        &mut self,
        key: &'static str,
        counter: fn(&mut Counters) -> &mut usize,
    ) -> Result<Option<String>> {
        let Some(book) = self.book.as_mut().filter(|book| !book.is_past_chapter) else { return Ok(None) };
        *counter(book) += 1;
        let count = *counter(book);
        let label = phrase!(key, number = format!("{}{count}", book.chapter));
        self.text(&label).map(Some)
    }
}

fn sign_of(decimal: DecimalSign) -> char {
    match decimal {
        DecimalSign::Point => '.',
        DecimalSign::Comma => ',',
    }
}

/// The parts, with an empty line between any two.
fn paragraphs(parts: impl IntoIterator<Item = String>) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n\n")
}

fn hundredths(width: f64) -> f64 {
    (100.0 * width).round() / 100.0
}
