//! Maps whose keys are the program's own words.

use std::cell::LazyCell;

use super::node::{Entry, Node, suggestion};
use super::{MOST_FAULTS, syntax};
use crate::diagnostic::{Error, Result, Span, all};
use crate::spelling::{cite, fold};

/// The values of a map, under the usual spellings of their keys.
#[derive(Clone, Debug)]
pub struct Fields {
    /// What the map describes, as a message begins: "a rectangle".
    what: String,
    span: Span,
    fields: Vec<Field>,
}

#[derive(Clone, Debug)]
struct Field {
    name: &'static str,
    key: Span,
    value: Node,
}

impl Node {
    /// Reads a map that may hold only `keys`. Each key lists its spellings, the usual one first.
    /// A key without a value counts as absent.
    pub fn fields(&self, what: &str, keys: &[&[&'static str]]) -> Result<Fields> {
        let spellings = || keys.iter().flat_map(|&names| names.iter().map(move |&name| (name, names[0])));
        let folded =
            LazyCell::new(|| spellings().map(|(name, usual)| (fold(name), usual)).collect::<Vec<_>>());
        let mut fields: Vec<Field> = Vec::new();
        let mut faults = Vec::new();
        for Entry { key, value, inherited } in own_first(self.map()?) {
            let typed = key.text()?;
            let loosely =
                |word: String| folded.iter().find(|(spelling, _)| *spelling == word).map(|&(_, usual)| usual);
            let exactly = spellings().find(|&(spelling, _)| spelling == typed).map(|(_, usual)| usual);
            let Some(name) = exactly.or_else(|| loosely(fold(typed))) else {
                faults.push(unknown_key(key, value, what, keys));
                if faults.len() >= MOST_FAULTS {
                    break;
                }
                continue;
            };
            match fields.iter_mut().find(|field| field.name == name) {
                None => fields.push(Field { name, key: key.span(), value: value.clone() }),
                Some(_) if *inherited || value.is_empty() => {}
                Some(first) if first.value.is_empty() => {
                    (first.key, first.value) = (key.span(), value.clone())
                }
                Some(first) => faults.push(key.given_twice(first.key)),
            }
        }
        all(faults.into_iter().take(MOST_FAULTS).map(Err::<(), _>))?;
        fields.retain(|field| !field.value.is_empty());
        Ok(Fields { what: what.to_owned(), span: self.span(), fields })
    }

    /// The value under any of these spellings, without a look at the other keys.
    pub fn field(&self, names: &[&str]) -> Option<&Self> {
        let names: Vec<_> = names.iter().map(|name| fold(name)).collect();
        own_first(self.map().ok()?)
            .filter(|entry| entry.key.text().is_ok_and(|key| names.contains(&fold(key))))
            .map(|entry| &entry.value)
            .find(|value| !value.is_empty())
    }
}

impl Fields {
    pub fn get(&self, name: &str) -> Option<&Node> {
        self.find(name).map(|field| &field.value)
    }

    pub fn require(&self, name: &str) -> Result<&Node> {
        self.get(name).ok_or_else(|| Error::new(format!("{} needs `{name}`", self.what)).at(self.span))
    }

    pub fn key_span(&self, name: &str) -> Option<Span> {
        self.find(name).map(|field| field.key)
    }

    pub fn span(&self) -> Span {
        self.span
    }

    fn find(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.name == name)
    }
}

fn own_first(entries: &[Entry]) -> impl Iterator<Item = &Entry> {
    let (inherited, own) = entries.split_at(entries.partition_point(|entry| entry.inherited));
    own.iter().chain(inherited)
}

fn unknown_key(key: &Node, value: &Node, what: &str, keys: &[&[&str]]) -> Error {
    let word = key.text().unwrap_or_default();
    let hint = if syntax::lacks_space(word) {
        "put a space after the colon".to_owned()
    } else if value.is_empty() && word.contains(' ') {
        "write `key: value`; within `{…}`, put a text that holds a comma in single quotes".to_owned()
    } else {
        suggestion(word, keys, "its keys are")
    };
    key.error(format!("{what} has no key {}", cite(word))).hint(hint)
}
