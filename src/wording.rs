//! The program's own words, which an author can change or translate entry by entry.

use std::sync::{Arc, LazyLock};

use foldhash::HashMap;

use crate::diagnostic::{Error, Result, Source, Span, all};
use crate::notation::{Math, Phrase, Target, Text, parse_latex, phrase, printable};
use crate::spelling::{cite, nearest};
use crate::style::DecimalSign;
use crate::yaml;

/// The files of wording, by their paths among the templates.
pub const FILES: [(&str, &str); 4] = [
    ("wording/page.yaml", include_str!("../templates/wording/page.yaml")),
    ("wording/solution.yaml", include_str!("../templates/wording/solution.yaml")),
    ("wording/figure.yaml", include_str!("../templates/wording/figure.yaml")),
    ("wording/book.yaml", include_str!("../templates/wording/book.yaml")),
];

static BUILT_IN: LazyLock<HashMap<&str, &str>> =
    LazyLock::new(|| FILES.iter().flat_map(|(_, text)| lines(text)).collect());

/// The entries of a built-in file, each of which is one line. To parse them as YAML would take longer than to
/// solve a problem, and a test holds the two readings together.
fn lines(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let entries = text.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(": "));
    entries.map(|(key, sentence)| (key, sentence.trim_matches('\'')))
}

/// Running text with every phrase looked up. Words hold no control characters.
#[derive(Clone, Debug, PartialEq)]
pub enum Inline {
    Words(String),
    Math(Math),
    Code(String),
    Emphasis(Vec<Inline>),
    Strong(Vec<Inline>),
    Link(Vec<Inline>, Target),
    Footnote(Vec<Inline>),
}

#[derive(Default)]
pub struct Wording {
    overrides: HashMap<String, Entry>,
}

struct Entry {
    sentence: String,
    span: Span,
    source: Arc<Source>,
}

/// Each key of a file, with its place and its entry.
fn entries(source: &Arc<Source>) -> Result<Vec<(String, Span, Entry)>> {
    let entry = |(key, value): (yaml::Node, yaml::Node)| {
        let entry =
            Entry { sentence: value.text()?.trim().into(), span: value.span(), source: source.clone() };
        Ok((key.text()?.into(), key.span(), entry))
    };
    let read = || all(yaml::parse(source)?.entries()?.into_iter().map(entry));
    read().map_err(|error| error.within(source))
}

impl Wording {
    /// Replaces the entries that the author's file holds.
    pub fn override_with(&mut self, source: &Arc<Source>) -> Result<()> {
        let check = |(key, span, entry): (String, Span, Entry)| {
            if BUILT_IN.contains_key(key.as_str()) {
                return Ok((key, entry));
            }
            let mut keys: Vec<_> = BUILT_IN.keys().copied().collect();
            keys.sort_unstable();
            let hint = match nearest(&key, keys) {
                Some(near) => format!("did you mean `{near}`?"),
                None => "`steiner templates DIR` writes a copy of the wording, with every key".into(),
            };
            Err(Error::new(format!("the wording has no entry {}", cite(&key)))
                .at(span)
                .within(source)
                .hint(hint))
        };
        self.overrides.extend(all(entries(source)?.into_iter().map(check))?);
        Ok(())
    }

    pub fn resolve(&self, text: &Text) -> Result<Vec<Inline>> {
        let mut run = Vec::new();
        self.append(text, &mut run)?;
        Ok(run)
    }

    /// The text as one line of Unicode.
    pub fn plain(&self, text: &Text, decimal: DecimalSign) -> Result<String> {
        Ok(plain(&self.resolve(text)?, decimal))
    }

    fn append(&self, text: &Text, run: &mut Vec<Inline>) -> Result<()> {
        match text {
            Text::Plain(words) => push_words(run, &printable(words)),
            Text::Math(math) => run.push(Inline::Math(math.clone())),
            Text::Code(code) => run.push(Inline::Code(printable(code).into())),
            Text::Emphasis(inner) => run.push(Inline::Emphasis(self.resolve(inner)?)),
            Text::Strong(inner) => run.push(Inline::Strong(self.resolve(inner)?)),
            Text::Link(inner, target) => run.push(Inline::Link(self.resolve(inner)?, target.clone())),
            Text::Footnote(note) => run.push(Inline::Footnote(self.resolve(note)?)),
            Text::Phrase(phrase) => self.fill(phrase, run)?,
            Text::Run(texts) => texts.iter().try_for_each(|text| self.append(text, run))?,
            Text::Series(items) => self.append(&series(items), run)?,
            Text::Sentences(texts) => {
                let mut is_first = true;
                for text in texts {
                    let sentence = self.resolve(text)?;
                    if !sentence.is_empty() && !std::mem::take(&mut is_first) {
                        push_words(run, " ");
                    }
                    sentence.into_iter().for_each(|inline| push(run, inline));
                }
            }
        }
        Ok(())
    }

    fn fill(&self, phrase: &Phrase, run: &mut Vec<Inline>) -> Result<()> {
        match (self.overrides.get(&*phrase.key), BUILT_IN.get(&*phrase.key)) {
            (Some(Entry { sentence, span, source }), _) => {
                self.read(sentence, phrase, run).map_err(|error| error.at(*span).within(source))
            }
            (None, Some(sentence)) => self.read(sentence, phrase, run),
            (None, None) => Err(Error::new(format!("the wording has no entry `{}`", phrase.key))),
        }
    }

    /// Reads an entry's words, `$formulas$` and `{blanks}`.
    fn read(&self, mut rest: &str, phrase: &Phrase, run: &mut Vec<Inline>) -> Result<()> {
        while let Some(start) = rest.bytes().position(|byte| matches!(byte, b'$' | b'{')) {
            let (words, mark, after) = (&rest[..start], &rest[start..=start], &rest[start + 1..]);
            if let Some(words) = words.strip_suffix('\\') {
                push_words(run, &(printable(words) + mark));
                rest = after;
                continue;
            }
            push_words(run, &printable(words));
            let inner;
            (inner, rest) = after.split_once(if mark == "$" { '$' } else { '}' }).ok_or_else(|| {
                Error::new(format!("a `{mark}` is never closed"))
                    .hint(format!("to print it, write `\\{mark}`"))
            })?;
            if mark == "$" {
                let value = |name: &str| match blank(phrase, name) {
                    Ok(Text::Math(math)) => Some(math.clone()),
                    _ => None,
                };
                run.push(Inline::Math(parse_latex(inner, &value)?));
            } else if inner.starts_with(char::is_uppercase) {
                let mut filling = self.resolve(blank(phrase, inner)?)?;
                capitalise(&mut filling);
                filling.into_iter().for_each(|inline| push(run, inline));
            } else {
                self.append(blank(phrase, inner)?, run)?;
            }
        }
        push_words(run, &printable(rest));
        Ok(())
    }
}

fn blank<'a>(phrase: &'a Phrase, name: &str) -> Result<&'a Text> {
    let named = |same: fn(&str, &str) -> bool| phrase.blanks.iter().find(|(own, _)| same(own, name));
    named(str::eq).or_else(|| named(str::eq_ignore_ascii_case)).map(|(_, text)| text).ok_or_else(|| {
        let names: Vec<_> = phrase.blanks.iter().map(|(name, _)| format!("`{{{name}}}`")).collect();
        let hint =
            if names.is_empty() { "it has none".into() } else { format!("it has {}", names.join(", ")) };
        Error::new(format!("the entry `{}` has no blank {}", phrase.key, cite(&format!("{{{name}}}"))))
            .hint(hint)
    })
}

/// "a, b and c". A long list is halved, so that its depth stays small.
fn series(items: &[Text]) -> Text {
    fn list(items: &[Text]) -> Text {
        match items.split_at(items.len() / 2) {
            ([], rest) => Text::Run(rest.to_vec()),
            (first, second) => phrase!("page.series.more", first = list(first), second = list(second)),
        }
    }
    match items.split_last() {
        Some((last, others @ [_, ..])) => {
            phrase!("page.series.last", first = list(others), second = last.clone())
        }
        _ => list(items),
    }
}

fn push(run: &mut Vec<Inline>, inline: Inline) {
    match inline {
        Inline::Words(words) => push_words(run, &words),
        _ => run.push(inline),
    }
}

/// Joins words to the words before them, so that a writer sees each stretch whole.
fn push_words(run: &mut Vec<Inline>, words: &str) {
    match run.last_mut() {
        _ if words.is_empty() => {}
        Some(Inline::Words(before)) => *before += words,
        _ => run.push(Inline::Words(words.into())),
    }
}

pub fn capitalise(run: &mut [Inline]) {
    match run.first_mut() {
        Some(Inline::Words(words)) => {
            let mut letters = words.chars();
            let first: String = letters.next().into_iter().flat_map(char::to_uppercase).collect();
            *words = first + letters.as_str();
        }
        Some(Inline::Emphasis(inner) | Inline::Strong(inner) | Inline::Link(inner, _)) => capitalise(inner),
        _ => {}
    }
}

/// Without emphasis or the addresses of links. A footnote stands in brackets.
pub fn plain(run: &[Inline], decimal: DecimalSign) -> String {
    let piece = |inline: &Inline| match inline {
        Inline::Words(words) | Inline::Code(words) => words.clone(),
        Inline::Math(math) => math.to_plain(decimal),
        Inline::Emphasis(inner) | Inline::Strong(inner) | Inline::Link(inner, _) => plain(inner, decimal),
        Inline::Footnote(note) => format!(" ({})", plain(note, decimal)),
    };
    run.iter().map(piece).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn overridden(text: &str) -> Result<Wording> {
        let mut wording = Wording::default();
        wording.override_with(&Arc::new(Source { name: "mine.yaml".into(), text: text.into() }))?;
        Ok(wording)
    }

    fn figure(entry: &str) -> Result<String> {
        let text = phrase!("page.figure", number = "één", size = Math::number(2.5));
        overridden(&format!("page.figure: '{entry}'"))?.plain(&text, DecimalSign::Comma)
    }

    #[test]
    fn an_entry_holds_words_blanks_and_formulas() {
        let entry = r"{Number}, {number}: $\bar{y}_{1} = {{size}}$ costs \$5";
        assert_eq!(figure(entry).unwrap(), "Één, één: ȳ₁ = 2,5 costs $5");
    }

    #[test]
    fn a_series_joins_its_last_item_with_a_word_that_can_be_translated() {
        let wording = overridden("page.series.last: '{first} und {second}'").unwrap();
        let joined = |count: usize| {
            wording.plain(&Text::Series((1..=count).map(Text::from).collect()), DecimalSign::Point)
        };
        assert_eq!(
            [0, 1, 2, 5].map(|count| joined(count).unwrap()),
            ["", "1", "1 und 2", "1, 2, 3, 4 und 5"]
        );
    }

    #[test]
    fn faults_are_placed_in_the_authors_file() {
        for (error, cause) in [
            (overridden("page.anwser: Antwort").err(), "did you mean `page.answer`?"),
            (figure("{nummer}").err(), "it has `{number}`, `{size}`"),
            (figure("$x").err(), "never closed"),
            (figure(r"$\input$").err(), "not a known command"),
        ] {
            let report = error.unwrap().to_string();
            assert!(report.contains(cause) && report.contains("mine.yaml:1"), "{report}");
        }
        assert!(Wording::default().resolve(&phrase!("no.such.key")).is_err());
    }

    #[test]
    fn the_built_in_files_read_the_same_as_yaml_and_share_no_key() {
        let read = |(name, text): (&str, &str)| {
            entries(&Arc::new(Source { name: name.into(), text: text.into() })).unwrap()
        };
        let as_yaml: Vec<_> = FILES.into_iter().flat_map(read).collect();
        assert_eq!(as_yaml.len(), BUILT_IN.len());
        for (key, _, entry) in as_yaml {
            assert_eq!(BUILT_IN[key.as_str()], entry.sentence);
        }
    }
}
