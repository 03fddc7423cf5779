//! A first look at a chapter: its headings, directives and pictures. All numbering follows from these.

use std::ops::Range;
use std::sync::LazyLock;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};
use regex::Regex;

use super::directive::Directive;
use crate::diagnostic::{Error, Result, Span};
use crate::markdown::{self, CHAPTER};
use crate::yaml::MOST_FAULTS;

/// A backslash before it, its words, and its closing braces.
static DIRECTIVE: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"(\\)?\{\{[^\S\n]*#([^{}\n]*)(\}\})?").expect("the pattern is valid"));
/// Pandoc's `{-}` or `{#name}` at the end of a heading's line.
static ATTRIBUTES: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?m)\s(\{(?: *(?:-|\.unnumbered|#[\w:.-]+))+ *\}) *$").expect("the pattern is valid")
});

pub struct Outline {
    /// The chapter, with its directives masked and the attributes of its headings blanked. Every byte
    /// keeps its place.
    pub text: String,
    /// Those that are not within a list or a quotation.
    pub headings: Vec<HeadingMark>,
    pub directives: Vec<(Directive, Span)>,
    /// The address of each picture.
    pub pictures: Vec<(String, Span)>,
}

pub struct HeadingMark {
    pub start: usize,
    pub level: usize,
    pub is_numbered: bool,
    /// Its name in links: the author's own, or the one that GitHub gives it.
    pub name: String,
}

impl Outline {
    /// `locate` gives the place of the problem in a file.
    pub fn scan(text: &str, mut locate: impl FnMut(&str) -> Result<usize>, faults: &mut Vec<Error>) -> Self {
        let mut outline = Self {
            text: text.to_owned(),
            headings: Vec::new(),
            directives: Vec::new(),
            pictures: Vec::new(),
        };
        let mut literal = outline.survey(text).into_iter().peekable();
        for found in DIRECTIVE.captures_iter(text) {
            let range = found.get_match().range();
            while literal.next_if(|code| code.end <= range.start).is_some() {}
            if found.get(1).is_some() || literal.peek().is_some_and(|code| code.start <= range.start) {
                continue;
            }
            let directive =
                match found.get(3) {
                    Some(_) => Directive::parse(&found[2], &mut locate),
                    None => Err(Error::new("this directive is never closed")
                        .hint("end it with `}}`, on the same line")),
                };
            match directive {
                Ok(directive) => {
                    outline.text.replace_range(range.clone(), &markdown::mask(range.len()));
                    outline.directives.push((directive, range.into()));
                }
                Err(error) => faults.push(error.at(range.into())),
            }
            if faults.len() >= MOST_FAULTS {
                break;
            }
        }
        outline
    }

    pub fn has_title(&self) -> bool {
        self.headings.iter().any(|heading| heading.level == 1)
    }

    /// Notes the headings and pictures, and gives the stretches of code and comment.
    fn survey(&mut self, text: &str) -> Vec<Range<usize>> {
        let mut literal = Vec::new();
        let (mut depth, mut words) = (0, String::new());
        for (event, range) in Parser::new_ext(text, CHAPTER).into_offset_iter() {
            if let Event::Text(own) | Event::Code(own) | Event::InlineMath(own) = &event {
                words += own;
            } else if depth == 0 {
                words.clear();
            }
            match &event {
                Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(language))) if &**language == "math" => {}
                Event::Start(Tag::CodeBlock(_)) | Event::Code(_) => literal.push(range),
                Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_) => {
                    literal.extend(
                        markdown::comment(&text[range.clone()])
                            .map(|length| range.start..range.start + length),
                    );
                }
                Event::End(TagEnd::Heading(level)) if depth == 1 => {
                    self.heading(*level as usize, &words, range)
                }
                Event::Start(Tag::Image { dest_url, .. }) => {
                    self.pictures.push((dest_url.to_string(), range.into()))
                }
                _ => {}
            }
            depth += i32::from(matches!(event, Event::Start(_))) - i32::from(matches!(event, Event::End(_)));
        }
        literal
    }

    fn heading(&mut self, level: usize, words: &str, range: Range<usize>) {
        let name = slug(&ATTRIBUTES.replace(words, ""));
        let mut mark = HeadingMark { start: range.start, level, is_numbered: true, name };
        if let Some(found) = ATTRIBUTES.captures(&self.text[range.clone()]).and_then(|found| found.get(1)) {
            for word in found.as_str().trim_matches(['{', '}']).split_whitespace() {
                match word.strip_prefix('#') {
                    Some(name) => mark.name = name.to_lowercase(),
                    None => mark.is_numbered = false,
                }
            }
            let (start, length) = (range.start + found.start(), found.len());
            self.text.replace_range(start..start + length, &" ".repeat(length));
        }
        self.headings.push(mark);
    }
}

/// "The T-section, again" is `the-t-section-again`.
pub fn slug(words: &str) -> String {
    let kept = words.trim().chars().filter(|&c| c.is_alphanumeric() || "-_ ".contains(c));
    kept.map(|c| if c == ' ' { '-' } else { c }).flat_map(char::to_lowercase).collect()
}
