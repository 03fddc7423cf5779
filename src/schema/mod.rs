//! A JSON Schema of problems, books and `steiner.yaml`, from which editors complete and check keys.
//!
//! The keys come from the tables that the readers use. `meanings.json` adds a description to each, and
//! says what it holds: the definition that it `is`, or the `words` to offer. A key without a meaning
//! takes any value.

#[cfg(test)]
mod tests;

use serde_json::{Map, Value, json};

use crate::problem::{self, Wanted};
use crate::render::Format;
use crate::shapes::{self, Entry, Key, SHAPE};
use crate::{project, style, variants};

/// Draft 7 is the newest that every editor reads in full.
pub fn schema() -> Value {
    let meanings = meanings();
    let map = |section: &str, keys: &[Key]| map(&meanings[section], keys);
    let has_one_of = |keys: &[Key]| {
        let is_its_own = |key: &&Key| !problem::KEYS.contains(key);
        requiring_any(keys.iter().filter(is_its_own).flat_map(|key| key.iter().copied()))
    };
    let one_or_list = |item: Value| json!({"anyOf": [item, {"type": "array", "items": item}]});
    let named = |value: Value| json!({"type": "object", "additionalProperties": value});
    let results: Vec<_> =
        Wanted::all(&[]).iter().map(Wanted::to_string).chain(["centroid".to_owned()]).collect();
    let mut published = named(defined("list"));
    published["properties"] = results.iter().map(|name| (name.clone(), defined("list"))).collect();
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "steiner",
        "description": "A problem, a book, or the steiner.yaml of a project.",
        "if": has_one_of(project::BOOK_KEYS),
        "then": defined("book"),
        "else": {"if": has_one_of(project::DEFAULTS_KEYS), "then": defined("project"), "else": defined("problem")},
        "definitions": {
            "problem": map("problem", problem::KEYS),
            "book": map("book", project::BOOK_KEYS),
            "project": map("project", project::DEFAULTS_KEYS),
            "style": map("style", style::KEYS),
            "figure": {"anyOf": [map("figure", problem::FIGURE_KEYS), defined("flag")]},
            "axes": named(map("axis", problem::AXIS_KEYS)),
            "varied": one_or_list(named(json!({"anyOf": [map("range", variants::RANGE), defined("list")]}))),
            "parts": one_or_list(defined("part")),
            "part": part(&meanings["part"]),
            "shape": shape(),
            "shapes": {"type": ["array", "string"], "items": defined("shape")},
            "formats": one_or_list(offering(Format::ALL.iter().map(|format| format.extension()).collect())),
            "results": one_or_list(offering(json!(results))),
            "published": one_or_list(published),
            "names": {"type": ["object", "array", "string"]},
            "value": {"type": ["number", "string"]},
            "list": {"type": ["array", "number", "string"]},
            "flag": {"type": ["boolean", "number", "string"]},
        },
    })
}

fn meanings() -> Value {
    serde_json::from_str(include_str!("meanings.json")).expect("the meanings are JSON")
}

fn defined(name: &str) -> Value {
    json!({"$ref": format!("#/definitions/{name}")})
}

/// The program reads other spellings too, so these words are offered and not demanded.
fn offering(words: Value) -> Value {
    json!({"anyOf": [{"enum": words}, {"type": "string"}]})
}

fn requiring_any<'a>(names: impl Iterator<Item = &'a str>) -> Value {
    json!({"anyOf": names.map(|name| json!({"required": [name]})).collect::<Vec<_>>()})
}

/// A map that holds only these keys. Their synonyms are accepted, but not offered.
fn map(meanings: &Value, keys: &[Key]) -> Value {
    let mut properties = Map::new();
    for (usual, synonyms) in keys.iter().filter_map(|names| names.split_first()) {
        let mut property = meanings[usual].as_object().cloned().unwrap_or_default();
        let kind = property.shift_remove("is").and_then(|name| name.as_str().map(defined));
        // Beside a `$ref`, draft 7 ignores every other keyword.
        let rule = kind.or(property.shift_remove("words").map(offering));
        property.extend(rule.map(|rule| ("allOf".to_owned(), json!([rule]))));
        properties.insert((*usual).to_owned(), property.clone().into());
        property.insert("doNotSuggest".to_owned(), true.into());
        for synonym in synonyms {
            properties.entry(*synonym).or_insert_with(|| property.clone().into());
        }
    }
    json!({"type": "object", "properties": properties, "additionalProperties": false})
}

/// Its shape decides which keys it takes.
fn part(meanings: &Value) -> Value {
    let of_shape = |entry: &Entry| {
        let is_called = |key: &&str| json!({"required": [key], "properties": {*key: {"enum": entry.names}}});
        json!({
            "if": {"anyOf": SHAPE.iter().map(is_called).collect::<Vec<_>>()},
            "then": map(meanings, &[&[SHAPE], entry.keys, problem::PART_KEYS].concat()),
        })
    };
    let rules = shapes::catalogue().map(of_shape).chain([requiring_any(SHAPE.iter().copied())]);
    json!({"type": "object", "properties": map(meanings, &[SHAPE])["properties"], "allOf": rules.collect::<Vec<_>>()})
}

fn shape() -> Value {
    let usual = |entry: &Entry| {
        let keys: Vec<_> = entry.keys.iter().map(|key| key[0]).collect();
        let keys = if keys.is_empty() { "mass".to_owned() } else { keys.join(", ") };
        json!({"const": entry.names[0], "description": format!("Its keys: {keys}.")})
    };
    let synonyms: Vec<_> = shapes::catalogue().flat_map(|entry| &entry.names[1..]).collect();
    let names = shapes::catalogue().map(usual).chain([json!({"enum": synonyms, "doNotSuggest": true})]);
    json!({"anyOf": names.collect::<Vec<_>>()})
}
