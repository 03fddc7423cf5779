//! The one error type: a place, a cause and a hint.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

/// The result of anything that can be refused.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A decoded text, and the name under which messages cite it.
#[derive(Debug)]
pub(crate) struct Source {
    pub name: String,
    pub text: String,
}

impl Source {
    /// The line, counted from 1, that holds a byte offset.
    pub fn line_of(&self, offset: usize) -> usize {
        1 + self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
    }
}

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

impl From<Range<usize>> for Span {
    fn from(Range { start, end }: Range<usize>) -> Self {
        Self { start, end }
    }
}

/// Why input was refused: one or more faults, each with its place and a way to mend it.
#[derive(Clone, Debug)]
pub struct Error {
    faults: Vec<Fault>,
}

#[derive(Clone, Debug, Default)]
struct Fault {
    message: String,
    hint: Option<String>,
    span: Option<Span>,
    related: Vec<(Span, String)>,
    source: Option<Arc<Source>>,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { faults: vec![Fault { message: message.into(), ..Fault::default() }] }
    }

    /// Places the faults that have no place yet, so the innermost caller wins.
    pub(crate) fn at(self, span: Span) -> Self {
        self.each(|fault| fault.span = fault.span.or(Some(span)))
    }

    /// Suggests a mend for the faults that have none yet.
    pub(crate) fn hint(self, hint: impl Into<String>) -> Self {
        let hint = hint.into();
        self.each(|fault| fault.hint = fault.hint.take().or_else(|| Some(hint.clone())))
    }

    /// Points at a second place that has a share in the fault.
    pub(crate) fn also(self, span: Span, label: impl Into<String>) -> Self {
        let label = label.into();
        self.each(|fault| fault.related.push((span, label.clone())))
    }

    /// The faults of both.
    pub(crate) fn and(mut self, other: Self) -> Self {
        self.faults.extend(other.faults);
        self
    }

    /// The faults of all, each once.
    pub(crate) fn distinct(errors: &[Self]) -> Option<Self> {
        let mut seen = std::collections::HashSet::new();
        let faults = errors.iter().flat_map(|error| &error.faults).filter(
            |&Fault { message, span, source, .. }| {
                seen.insert((
                    message,
                    span.map(|span| span.start),
                    source.as_ref().map(|source| &source.name),
                ))
            },
        );
        Some(Self { faults: faults.cloned().collect() }).filter(|error| !error.faults.is_empty())
    }

    /// Names the file of the faults that have none yet.
    pub(crate) fn within(self, source: &Arc<Source>) -> Self {
        self.each(|fault| fault.source = fault.source.take().or_else(|| Some(source.clone())))
    }

    fn each(mut self, change: impl FnMut(&mut Fault)) -> Self {
        self.faults.iter_mut().for_each(change);
        self
    }

    /// The cause of the first fault, without its place.
    pub(crate) fn message(&self) -> &str {
        self.faults.first().map_or("", |fault| &fault.message)
    }

    /// For each fault, its file and line if it has them, and its cause and hint on one line.
    pub(crate) fn in_brief(&self) -> impl Iterator<Item = (Option<(&str, usize)>, String)> {
        self.faults.iter().map(|Fault { message, hint, span, source, .. }| {
            let place =
                source.as_ref().map(|own| (own.name.as_str(), own.line_of(span.unwrap_or_default().start)));
            (place, hint.as_ref().map_or_else(|| message.clone(), |hint| format!("{message}; {hint}")))
        })
    }

    /// Says in what setting the faults arose.
    pub(crate) fn when(self, setting: &str) -> Self {
        self.each(|fault| fault.message = format!("{setting}, {}", fault.message))
    }

    /// The report with ANSI colours.
    pub(crate) fn styled(&self) -> String {
        self.render(&Renderer::styled())
    }

    fn render(&self, renderer: &Renderer) -> String {
        let reports = self.faults.iter().map(|fault| renderer.render(&[fault.group()]));
        reports.collect::<Vec<_>>().join("\n\n")
    }
}

impl Fault {
    fn group(&self) -> Group<'_> {
        let mut group = Group::with_title(Level::ERROR.primary_title(&self.message));
        if let Some(source) = &self.source {
            let text = &source.text;
            let range = |span: Span| text.floor_char_boundary(span.start)..text.floor_char_boundary(span.end);
            let related = self.related.iter();
            group = group.element(
                Snippet::source(text)
                    .path(&source.name)
                    .annotation(AnnotationKind::Primary.span(range(self.span.unwrap_or_default())))
                    .annotations(
                        related.map(|(span, label)| AnnotationKind::Context.span(range(*span)).label(label)),
                    ),
            );
        }
        group.elements(self.hint.iter().map(|hint| Level::HELP.message(hint)))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(&Renderer::plain()))
    }
}

impl std::error::Error for Error {}

/// Gathers faults, so that an author sees all of them at once.
#[derive(Default)]
pub(crate) struct Faults(Vec<Fault>);

impl Faults {
    pub fn push(&mut self, error: Error) {
        self.0.extend(error.faults);
    }

    /// The value, if there is one; otherwise the fault is noted.
    pub fn keep<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    /// Fails with the faults noted so far, if there are any.
    pub fn check(&mut self) -> Result<()> {
        if self.0.is_empty() { Ok(()) } else { Err(Error { faults: std::mem::take(&mut self.0) }) }
    }
}

/// Collects all the values, or all the faults.
pub(crate) fn all<T>(results: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut faults = Faults::default();
    let values = results.into_iter().filter_map(|result| faults.keep(result)).collect();
    faults.check().map(|()| values)
}
