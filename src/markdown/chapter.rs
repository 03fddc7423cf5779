//! What a chapter holds beyond a statement: directives, footnotes, pictures and links.

use std::collections::HashMap;
use std::sync::LazyLock;

use pulldown_cmark::{Event, Options, Tag, TagEnd};
use regex::Regex;

use super::reader::{Reader, Setting};
use super::{Piece, Placed, events};
use crate::diagnostic::{Error, Result, Span};
use crate::notation::{Math, Target, Text, parse_latex};
use crate::solution::Picture;
use crate::spelling::cite;

pub const CHAPTER: Options =
    Options::ENABLE_MATH.union(Options::ENABLE_TABLES).union(Options::ENABLE_FOOTNOTES);
/// No source holds these characters.
const MASK: [char; 2] = ['\u{fdd0}', '\u{fdd1}'];
/// Each use repeats the note.
const MOST_USES: usize = 20;

static NOTE_MARK: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"(?:^|[^\\])(\[\^[^\]\s]+\])").expect("the pattern is valid"));

/// What the book knows of a chapter.
pub struct Context<'a> {
    /// With its directives masked.
    pub text: &'a str,
    /// What each directive stands for, in order.
    pub inserts: &'a [(Insert, Span)],
    /// By their addresses.
    pub pictures: &'a HashMap<String, Picture>,
    pub target_of: &'a dyn Fn(&str) -> Result<Target>,
}

pub enum Insert {
    Text(Text),
    Math(Math),
    /// The book sets it, between the paragraphs.
    Blocks,
}

/// The footnotes of a chapter, by their labels in lower case.
#[derive(Default)]
pub struct Notes(HashMap<String, (Text, usize)>);

pub fn chapter(context: &Context) -> Result<Vec<Piece>> {
    let (mut body, mut definitions) = (Vec::new(), Vec::new());
    let mut events = events(context.text, CHAPTER);
    while let Some((event, span)) = events.next() {
        if let Event::Start(Tag::FootnoteDefinition(label)) = event {
            let is_within = |(event, _): &Placed| *event != Event::End(TagEnd::FootnoteDefinition);
            definitions.push((label.to_lowercase(), span, events.by_ref().take_while(is_within).collect()));
        } else {
            body.push((event, span));
        }
    }

    let mut reader = Reader::new(body, Setting::Chapter(context));
    let mut notes = Notes::default();
    let mut places = Vec::new();
    for (label, span, events) in definitions {
        let text = reader.aside(events);
        if notes.0.insert(label.clone(), (text, 0)).is_some() {
            reader.fault(
                note_fault(&label, "is written twice").hint("give each note a label of its own"),
                span,
            );
        }
        places.push((label, span));
    }
    reader.notes = notes;
    let pieces: Vec<_> = reader.pieces().into_iter().map(|(piece, _)| piece).collect();
    for (label, span) in places {
        if reader.notes.0[&label].1 == 0 {
            let hint = format!("put `[^{label}]` in the text, or take the note out");
            reader.fault(note_fault(&label, "is never used").hint(hint), span);
        }
    }
    let pieces = reader.finish(pieces)?;

    // Markdown drops some text, such as a cell beyond the last column. A problem must not go with it.
    let mut set = pieces
        .iter()
        .filter_map(|piece| if let Piece::Directive(place) = piece { Some(*place) } else { None });
    let mut wanted =
        context.inserts.iter().enumerate().filter(|(_, (insert, _))| matches!(insert, Insert::Blocks));
    match wanted.find(|(place, _)| set.next() != Some(*place)) {
        Some((_, (_, span))) => Err(out_of_place().at(*span)),
        None => Ok(pieces),
    }
}

impl Notes {
    pub fn cite(&mut self, label: &str) -> Result<Text> {
        let (text, uses) = self.0.get_mut(&label.to_lowercase()).ok_or_else(|| {
            Error::new("a footnote cannot have a footnote").hint("put the remark in brackets")
        })?;
        *uses += 1;
        if *uses > MOST_USES {
            let error = note_fault(label, &format!("is used more than {MOST_USES} times"));
            return Err(error.hint("say it once in the text"));
        }
        Ok(Text::Footnote(text.clone().into()))
    }
}

fn note_fault(label: &str, cause: &str) -> Error {
    Error::new(format!("the footnote {} {cause}", cite(&format!("[^{label}]"))))
}

impl Context<'_> {
    /// Cuts text at its masks. Each stretch comes with the place of the insert that follows it.
    pub(super) fn unmasked<'t>(&self, text: &'t str, span: Span) -> Vec<(&'t str, Option<usize>)> {
        let first = self.inserts.partition_point(|(_, own)| own.start < span.start);
        let mut places =
            (first..self.inserts.len()).take_while(|&place| self.inserts[place].1.end <= span.end);
        let stretch = |stretch: &'t str| match stretch.split_once(MASK[0]) {
            Some((words, _)) => (words, places.next()),
            None => (stretch, None),
        };
        text.split(MASK[1]).map(stretch).collect()
    }

    /// A formula, with the value of each `#value` in it.
    pub(super) fn math(&self, latex: &str, span: Span) -> Result<Math> {
        let (mut source, mut values) = (String::new(), HashMap::new());
        for (stretch, place) in self.unmasked(latex, span) {
            source += stretch;
            match place.map(|place| &self.inserts[place]) {
                None => {}
                Some((Insert::Math(math), _)) => {
                    let name = format!("value_{}", values.len() + 1);
                    source += &format!("{{{{{name}}}}}");
                    values.insert(name, math);
                }
                Some((_, span)) => {
                    let error = Error::new("only `#value` can stand in a formula").at(*span);
                    return Err(error.hint("move it outside the dollar signs"));
                }
            }
        }
        // Other double braces mean what they mean in LaTeX.
        let value_of = |name: &str| {
            values.get(name).map(|&math| math.clone()).or_else(|| parse_latex(name, &|_| None).ok())
        };
        parse_latex(&source, &value_of)
    }

    /// Markdown leaves the mark of a footnote that was never written as plain words.
    pub(super) fn check_notes(&self, span: Span) -> Result<()> {
        let typed = &self.text[span.start..span.end];
        let is_escaped = |start: usize| self.text[..span.start + start].ends_with('\\');
        match NOTE_MARK
            .captures(typed)
            .and_then(|found| found.get(1))
            .filter(|mark| !is_escaped(mark.start()))
        {
            None => Ok(()),
            Some(mark) => Err(Error::new(format!("there is no footnote {}", cite(mark.as_str())))
                .at((span.start + mark.start()..span.start + mark.end()).into())
                .hint(format!("write it in this file, on a line that starts with `{}:`", mark.as_str()))),
        }
    }
}

/// Stands in for a directive of that length, so that Markdown sees one plain word.
pub fn mask(length: usize) -> String {
    let [open, close] = MASK;
    format!("{open}{}{close}", "x".repeat(length - open.len_utf8() - close.len_utf8()))
}

/// An address or a title is taken as it is typed, so no directive works there.
pub(super) fn check_unmasked(text: &str) -> Result<()> {
    if text.contains(MASK) { Err(out_of_place()) } else { Ok(()) }
}

fn out_of_place() -> Error {
    Error::new("a directive cannot stand here").hint("move it into the running text")
}

/// The length of the HTML comment with which a text begins.
pub fn comment(html: &str) -> Option<usize> {
    html.trim_start().starts_with("<!--").then(|| html.find("-->")).flatten().map(|end| end + "-->".len())
}
