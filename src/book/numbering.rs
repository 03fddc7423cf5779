//! The number and the anchor of every heading and problem. They are the same in each edition.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use super::directive::{Directive, Role};
use super::outline::{HeadingMark, slug};
use super::{Book, Chapter, Content};
use crate::diagnostic::{Error, Result};
use crate::notation::{Target, Text, phrase};
use crate::problem::title_from;
use crate::spelling::{cite, nearest};

/// Chapters and sections have numbers. Lesser headings have none.
const NUMBERED_LEVELS: usize = 2;

#[derive(Default)]
pub struct Numbering {
    /// In the order of the book.
    pub placings: Vec<Placing>,
    /// For each problem, the first of its placings.
    first: HashMap<usize, usize>,
    exercises: HashSet<usize>,
    /// For each chapter, its headings. One that has no title gets an extra first heading.
    pub headings: Vec<Vec<Numbered>>,
    /// The anchors of headings, by their chapter and name, and by their name alone.
    named: HashMap<(Option<usize>, String), String>,
}

/// A problem where it stands in the book.
pub struct Placing {
    pub problem: usize,
    pub role: Role,
    /// Such as `8.1`.
    pub number: Option<String>,
    pub label: Option<Text>,
    pub anchor: String,
}

pub struct Numbered {
    pub level: usize,
    pub number: Option<String>,
    pub anchor: String,
}

#[derive(Default)]
struct Counters {
    next_chapter: usize,
    /// Such as `8.`.
    prefix: String,
    in_numbered_chapter: bool,
    sections: usize,
    examples: usize,
    exercises: usize,
    /// How often each anchor has been asked for.
    anchors: HashMap<String, usize>,
}

impl Numbering {
    /// `is_reference` tells a table of shapes, which asks nothing.
    pub fn of(book: &Book, is_reference: impl Fn(usize) -> bool) -> Self {
        let mut numbering = Self::default();
        let mut counters = Counters { next_chapter: book.first_chapter.unwrap_or(1), ..Counters::default() };
        match &book.content {
            Content::Chapters(chapters) => {
                chapters.iter().for_each(|own| numbering.chapter(own, &mut counters))
            }
            Content::Problems(problems) => {
                counters.prefix = book.first_chapter.map(|number| format!("{number}.")).unwrap_or_default();
                for &problem in problems {
                    let role = if is_reference(problem) { Role::Included } else { Role::Exercise };
                    numbering.place(counters.placing(problem, role, "problem"));
                }
            }
        }
        numbering
    }

    fn chapter(&mut self, Chapter { outline, source, .. }: &Chapter, counters: &mut Counters) {
        let title =
            HeadingMark { start: 0, level: 1, is_numbered: true, name: slug(&title_from(&source.name)) };
        let title = (!outline.has_title()).then_some(&title);
        let mut marks = title.into_iter().chain(&outline.headings).peekable();
        let mut headings = Vec::new();
        for (directive, span) in &outline.directives {
            while let Some(mark) = marks.next_if(|mark| mark.start <= span.start) {
                headings.push(self.heading(mark, counters));
            }
            if let Directive::Set(role, problem) = *directive {
                self.place(counters.placing(problem, role, role.name()));
            }
        }
        headings.extend(marks.map(|mark| self.heading(mark, counters)));
        self.headings.push(headings);
    }

    fn heading(&mut self, mark: &HeadingMark, counters: &mut Counters) -> Numbered {
        let heading = counters.heading(mark);
        for chapter in [Some(self.headings.len()), None] {
            self.named.entry((chapter, mark.name.clone())).or_insert_with(|| heading.anchor.clone());
        }
        heading
    }

    fn place(&mut self, placing: Placing) {
        self.first.entry(placing.problem).or_insert(self.placings.len());
        self.exercises.extend((placing.role == Role::Exercise).then_some(placing.problem));
        self.placings.push(placing);
    }

    pub fn first_placing(&self, problem: usize) -> Option<&Placing> {
        self.first.get(&problem).map(|&place| &self.placings[place])
    }

    /// Whether the student has to solve it, anywhere in the book.
    pub fn is_exercise(&self, problem: usize) -> bool {
        self.exercises.contains(&problem)
    }

    /// Where a link in the chapter `here` leads: to `#name`, `chapter.md`, `chapter.md#name`, or the web.
    pub fn target(&self, chapters: &[Chapter], here: usize, address: &str) -> Result<Target> {
        let (file, name) = address.split_once('#').unwrap_or((address, ""));
        let is_named = |own: &Chapter| Path::new(&own.source.name).file_name() == Path::new(file).file_name();
        let places = match chapters.iter().position(is_named).filter(|_| !file.contains(':')) {
            Some(chapter) if name.is_empty() => {
                return Ok(Target::Anchor(self.headings[chapter][0].anchor.clone()));
            }
            Some(chapter) => [Some(chapter); 2],
            None if file.is_empty() && !name.is_empty() => [Some(here), None],
            None => return Ok(Target::Web(address.to_owned())),
        };
        let anchor = places.iter().find_map(|&place| self.named.get(&(place, name.to_lowercase())));
        anchor.cloned().map(Target::Anchor).ok_or_else(|| {
            let mut names: Vec<_> = self.named.keys().map(|(_, name)| name.as_str()).collect();
            names.sort_unstable();
            let hint = match nearest(name, names).filter(|near| *near != name) {
                Some(near) => format!("did you mean `#{near}`?"),
                None => "name a heading as in `## Theorems {#theorems}`; link a problem with `#ref`".into(),
            };
            Error::new(format!("no heading is called {}", cite(address))).hint(hint)
        })
    }
}

impl Counters {
    fn heading(&mut self, mark: &HeadingMark) -> Numbered {
        if mark.level == 1 {
            self.in_numbered_chapter = mark.is_numbered;
        }
        let number =
            (mark.is_numbered && self.in_numbered_chapter && mark.level <= NUMBERED_LEVELS).then(|| {
                if mark.level > 1 {
                    self.sections += 1;
                    return format!("{}{}", self.prefix, self.sections);
                }
                let number = self.next_chapter;
                (self.next_chapter, self.prefix) = (number + 1, format!("{number}."));
                (self.sections, self.examples, self.exercises) = (0, 0, 0);
                number.to_string()
            });
        Numbered { level: mark.level, number, anchor: self.anchor(format!("section-{}", mark.name)) }
    }

    /// `kind` is the word before the number.
    fn placing(&mut self, problem: usize, role: Role, kind: &str) -> Placing {
        let count = match role {
            Role::Example => &mut self.examples,
            Role::Exercise => &mut self.exercises,
            Role::Included => {
                return Placing {
                    problem,
                    role,
                    number: None,
                    label: None,
                    anchor: self.anchor("text".into()),
                };
            }
        };
        *count += 1;
        let number = format!("{}{count}", self.prefix);
        let anchor = self.anchor(format!("{kind}-{}", number.replace('.', "-")));
        let label = phrase!(format!("book.{kind}"), number = number.as_str());
        Placing { problem, role, number: Some(number), label: Some(label), anchor }
    }

    /// A repeated name gets its count in front, where no other name has a digit.
    fn anchor(&mut self, name: String) -> String {
        let count = self.anchors.entry(name.clone()).or_default();
        *count += 1;
        if *count == 1 { name } else { format!("{count}-{name}") }
    }
}
