//! A value with its place, and the ways to read it.

use std::sync::Arc;

use super::commas;
use crate::diagnostic::{Error, Result, Span};
use crate::spelling::{cite, fold, nearest};

/// A value in a YAML file. Clones share their content.
#[derive(Clone, Debug)]
pub struct Node {
    value: Value,
    span: Span,
    /// The levels of lists and maps in it.
    height: usize,
}

#[derive(Clone, Debug)]
pub(super) enum Value {
    Empty,
    Text(Arc<str>),
    List(Arc<[Node]>),
    Map(Arc<[Entry]>),
}

#[derive(Debug)]
pub(super) struct Entry {
    pub key: Node,
    pub value: Node,
    /// Merged in by `<<`, so it yields to the map's own entries.
    pub inherited: bool,
}

impl Node {
    pub(super) fn new(value: Value, span: Span) -> Self {
        let height = match &value {
            Value::Empty | Value::Text(_) => 0,
            Value::List(items) => 1 + items.iter().map(Self::height).max().unwrap_or(0),
            Value::Map(entries) => 1 + entries.iter().map(|entry| entry.value.height).max().unwrap_or(0),
        };
        Self { value, span, height }
    }

    pub(super) fn placed(&self, span: Span) -> Self {
        Self { span, ..self.clone() }
    }

    pub(super) fn height(&self) -> usize {
        self.height
    }

    pub fn span(&self) -> Span {
        self.span
    }

    /// Whether nothing was written. `[]` and `{}` are a list and a map.
    pub fn is_empty(&self) -> bool {
        matches!(self.value, Value::Empty)
    }

    pub fn is_list(&self) -> bool {
        matches!(self.value, Value::List(_))
    }

    pub fn is_map(&self) -> bool {
        matches!(self.value, Value::Map(_))
    }

    /// An error placed at this node.
    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::new(message).at(self.span)
    }

    pub fn text(&self) -> Result<&str> {
        let found = match &self.value {
            Value::Text(text) => return Ok(text),
            Value::Empty => return Err(self.error("a value is missing here")),
            Value::List(_) => "a list",
            Value::Map(_) => "keys with values",
        };
        Err(self
            .error(format!("a single value belongs here, not {found}"))
            .hint("if this is text, put it in single quotes"))
    }

    /// The text, on one line.
    pub fn line(&self) -> Result<String> {
        Ok(self.text()?.split_whitespace().collect::<Vec<_>>().join(" "))
    }

    pub fn flag(&self) -> Result<bool> {
        let text = self.text()?;
        match fold(text).as_str() {
            "true" | "yes" | "y" | "on" | "1" => Ok(true),
            "false" | "no" | "n" | "off" | "0" => Ok(false),
            _ => Err(self
                .error(format!("{} is neither yes nor no", cite(text)))
                .hint("write `true` or `false`")),
        }
    }

    /// The option that this word names. Each option lists its spellings, the usual one first.
    pub fn choice<T: Copy>(&self, what: &str, options: &[(&[&str], T)]) -> Result<T> {
        let text = self.text()?;
        let word = fold(text);
        let loosely =
            || options.iter().find(|(spellings, _)| spellings.iter().any(|name| fold(name) == word));
        let chosen = options.iter().find(|(spellings, _)| spellings.contains(&text)).or_else(loosely);
        chosen.map(|&(_, option)| option).ok_or_else(|| {
            let names: Vec<_> = options.iter().map(|&(spellings, _)| spellings).collect();
            self.error(format!("unknown {what} {}", cite(text))).hint(suggestion(text, &names, "choose from"))
        })
    }

    /// The items of a list, which may be written without square brackets: `Ixx, Iyy` or `(3, −4)`.
    /// Anything else is a list of one.
    pub fn items(&self) -> Result<Vec<Self>> {
        match &self.value {
            Value::Empty => Ok(Vec::new()),
            Value::Text(text) => self.split(text).map_err(|error| error.at(self.span)),
            Value::List(items) => Ok(items.to_vec()),
            Value::Map(_) => Ok(vec![self.clone()]),
        }
    }

    fn split(&self, text: &str) -> Result<Vec<Self>> {
        let whole = trimmed(text, (0..text.len()).into());
        let typed = &text[whole.start..whole.end];
        let inner = (typed.starts_with('(') && typed.ends_with(')')
            || typed.starts_with('[') && typed.ends_with(']'))
        .then(|| pieces(text, (whole.start + 1..whole.end - 1).into()))
        .flatten()
        .filter(|pieces| pieces.len() > 1);
        let bracketed = inner.is_some();
        let pieces = inner.or_else(|| pieces(text, whole)).unwrap_or_else(|| vec![whole]);
        if !text.contains(';') {
            commas::check_list(text, &pieces)?;
        }
        if let [left, right] = pieces[..]
            && !bracketed
            && let Some((whole, rest)) = commas::digits_around(text, left, right)
            && (whole, rest) != ("0", "0")
        {
            return Err(commas::two_readings(whole, rest));
        }
        // Places within the text are places in the file only if it stands there letter for letter.
        let verbatim = text.len() == self.span.end - self.span.start;
        let item = |Span { start, end }| {
            let span =
                if verbatim { (self.span.start + start..self.span.start + end).into() } else { self.span };
            Self::new(if start == end { Value::Empty } else { Value::Text(text[start..end].into()) }, span)
        };
        Ok(pieces.into_iter().map(item).collect())
    }

    /// The keys and values of a map whose keys the author chooses, in the order written.
    pub fn entries(&self) -> Result<Vec<(Self, Self)>> {
        Ok(self.map()?.iter().map(|entry| (entry.key.clone(), entry.value.clone())).collect())
    }

    pub(super) fn map(&self) -> Result<&[Entry]> {
        let found = match &self.value {
            Value::Map(entries) => return Ok(entries),
            Value::Empty => return Ok(&[]),
            Value::Text(text) => cite(text.trim()),
            Value::List(_) => "a list".to_owned(),
        };
        Err(self
            .error(format!("keys with values belong here, not {found}"))
            .hint("write each as `key: value`, with a space after the colon"))
    }

    /// The fault of a key that repeats the one at `first`.
    pub(super) fn given_twice(&self, first: Span) -> Error {
        self.error(format!("{} is given twice", cite(self.text().unwrap_or_default())))
            .also(first, "first given here")
            .hint("keep one of the two; if a new item of a list begins here, start it with `- `")
    }
}

/// The name nearest to a misspelt word, or else all the names, each in its usual spelling.
pub(super) fn suggestion(word: &str, names: &[&[&str]], lead: &str) -> String {
    if let Some(name) = nearest(word, names.iter().copied().flatten().copied()) {
        return format!("did you mean `{name}`?");
    }
    let usual: Vec<_> =
        names.iter().filter_map(|spellings| spellings.first()).map(|name| cite(name)).collect();
    format!("{lead} {}", usual.join(", "))
}

/// Cuts part of a text at its semicolons, or failing those at its commas, but never within brackets.
/// Gives nothing if a bracket closes that was not opened.
fn pieces(text: &str, within: Span) -> Option<Vec<Span>> {
    let mut depth = 0usize;
    let mut cuts = Vec::new();
    for (offset, c) in text[within.start..within.end].char_indices() {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.checked_sub(1)?,
            ',' | ';' if depth == 0 => cuts.push((within.start + offset, c)),
            _ => {}
        }
    }
    let separator = if cuts.iter().any(|&(_, c)| c == ';') { ';' } else { ',' };
    let ends = cuts.iter().filter(|&&(_, c)| c == separator).map(|&(offset, _)| offset).chain([within.end]);
    let mut start = within.start;
    let mut pieces: Vec<_> =
        ends.map(|end| trimmed(text, (std::mem::replace(&mut start, end + 1)..end).into())).collect();
    pieces.pop_if(|last| last.start == last.end);
    Some(pieces)
}

fn trimmed(text: &str, span: Span) -> Span {
    let piece = text[span.start..span.end].trim_start();
    let start = span.end - piece.len();
    (start..start + piece.trim_end().len()).into()
}
