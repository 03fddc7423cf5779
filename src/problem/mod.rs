//! From the text of a problem file to a checked problem.
//!
//! A [`Definition`] is the file as it was read. It becomes a [`Case`] once its varied values and its
//! unknowns are fixed.

mod axes;
mod figure;
mod names;
mod parts;
mod published;
mod samples;
mod wanted;

use std::sync::Arc;

pub use axes::{Axis, Direction, KEYS as AXIS_KEYS};
pub use figure::{Illustrations, KEYS as FIGURE_KEYS, PICTURE_KEYS};
pub use names::{Section, Setting};
pub use parts::COMMON as PART_KEYS;
pub use published::Published;
pub use wanted::{About, Asked, Side, Size, Wanted};

use crate::body::Body;
use crate::diagnostic::{Error, Faults, Result, Source, Span, all};
use crate::scope::Scope;
use crate::shapes::{self, Entry, Key};
use crate::spelling::cite;
use crate::style::Style;
use crate::units::{LengthUnit, MassUnit, Unit};
use crate::yaml::{Fields, Node};

/// The keys of a problem file.
pub const KEYS: &[Key] = &[
    &["title"],
    &["statement", "question"],
    &["unit", "units"],
    &["mass_unit", "mass_units"],
    &["parts"],
    &["find"],
    &["axes", "axis"],
    &["let"],
    &["symbols", "symbol"],
    &["unknowns", "unknown"],
    &["given"],
    &["vary"],
    &["require"],
    &["method"],
    &["answers", "answer"],
    &["errata", "erratum"],
    &["tolerance"],
    &["theorem"],
    &["table"],
    &["figure"],
    &["style"],
    &["format"],
];

/// The keys that have a meaning without `parts`.
const GENERAL: [&str; 6] = ["title", "statement", "style", "format", "theorem", "table"];

/// A problem file whose keys are known. Of its methods, only `read` names the file in its errors.
#[derive(Clone)]
pub struct Definition {
    pub source: Arc<Source>,
    pub fields: Fields,
    pub title: String,
    pub style: Style,
    pub unit: Option<LengthUnit>,
    pub mass_unit: MassUnit,
    pub subject: Subject,
}

#[derive(Clone)]
pub enum Subject {
    Body(Method),
    Theorem(Theorem),
    Table(Vec<(&'static Entry, Span)>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Parts,
    Integration,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theorem {
    ParallelAxis,
    PerpendicularAxis,
}

/// A body with every value fixed, and what is asked of it.
pub struct Case {
    pub scope: Scope,
    pub body: Body,
    pub axes: Vec<Axis>,
    /// Those of the axes from which the working measures.
    pub references: Vec<Axis>,
    pub find: Vec<Asked>,
    pub method: Method,
    pub style: Style,
}

impl Definition {
    /// `style` holds the defaults of the project and the book.
    pub fn read(source: Arc<Source>, root: &Node, style: &Style) -> Result<Self> {
        Self::read_keys(source.clone(), root, style).map_err(|error| error.within(&source))
    }

    fn read_keys(source: Arc<Source>, root: &Node, style: &Style) -> Result<Self> {
        check_format(root)?;
        let fields = root.fields("a problem", KEYS)?;
        let mut faults = Faults::default();
        let title = fields.get("title").and_then(|node| faults.keep(node.line()));
        let title = title.unwrap_or_else(|| title_from(&source.name));
        let unit = fields.get("unit").and_then(|node| faults.keep(node.length_unit()));
        let mass_unit =
            fields.get("mass_unit").and_then(|node| faults.keep(mass_unit(node))).unwrap_or_default();
        let style =
            fields.get("style").and_then(|node| faults.keep(style.overridden(node))).unwrap_or(style.clone());
        let subject = subject(&fields).map_err(|error| faults.push(error));
        faults.check()?;
        Ok(Self {
            source,
            fields,
            title,
            style,
            unit,
            mass_unit,
            subject: subject.unwrap_or(Subject::Body(Method::Parts)),
        })
    }

    /// The problem with these values for its varied names and its unknowns. An unknown that has no
    /// setting stays a letter.
    pub fn case(&self, settings: &[Setting]) -> Result<Case> {
        samples::search(self.source.text.len(), |samples| {
            self.case_in(names::scope(self, settings, samples)?)
        })
    }

    /// The same, with other samples tried for the unknowns if their rough sizes make no body.
    pub fn case_near(&self, settings: &[Setting]) -> Result<Case> {
        samples::search(self.source.text.len(), |samples| {
            self.case_in(names::scope(self, settings, samples.free_to_stray())?)
        })
    }

    fn case_in(&self, scope: Scope) -> Result<Case> {
        let method = if let Subject::Body(method) = self.subject { method } else { Method::Parts };
        let mut faults = Faults::default();
        let body = faults.keep(parts::read(self.fields.require("parts")?, &scope, method));
        let axes =
            faults.keep(self.fields.get("axes").map_or(Ok(Vec::new()), |node| axes::read(node, &scope)));
        let find =
            axes.as_ref().and_then(|axes| faults.keep(wanted::read(self, &scope, axes, body.as_ref())));
        let references = axes.as_ref().and_then(|axes| faults.keep(axes::references(self, axes)));
        faults.check()?;
        let (body, axes) = body.zip(axes).ok_or_else(|| Error::new("the problem has no `parts`"))?;
        let (find, references) = (find.unwrap_or_default(), references.unwrap_or_default());
        Ok(Case { scope, body, axes, references, find, method, style: self.style.clone() })
    }
}

/// A newer format may have keys that this version does not know, so it is looked at first.
pub fn check_format(root: &Node) -> Result<()> {
    match root.field(&["format"]) {
        Some(node) if !matches!(node.text()?.trim(), "1" | "1.0") => Err(node
            .error(format!("this file is in format {}, but this program reads format 1", node.text()?))
            .hint("install a newer version of steiner, or write `format: 1`")),
        _ => Ok(()),
    }
}

fn mass_unit(node: &Node) -> Result<MassUnit> {
    match Unit::parse(node.text()?) {
        Some(Unit::Mass(unit)) => Ok(unit),
        _ => Err(node
            .error(format!("{} is not a unit of mass", cite(node.text()?)))
            .hint("choose from `kg`, `g`, `t`, `lb`, `slug`")),
    }
}

fn subject(fields: &Fields) -> Result<Subject> {
    let only_general = |key: &str, other: &str| {
        let idle = KEYS.iter().map(|names| names[0]).filter(|name| !GENERAL.contains(name) || *name == other);
        all(idle.filter_map(|name| Some((name, fields.key_span(name)?))).map(|(name, span)| {
            Err::<(), _>(
                Error::new(format!("`{name}` has no meaning beside `{key}`"))
                    .at(span)
                    .hint("give it a file of its own"),
            )
        }))
    };
    if let Some(node) = fields.get("theorem") {
        only_general("theorem", "table")?;
        let theorems: [(&[&str], _); 2] = [
            (&["parallel-axis", "parallel-axes", "steiner"], Theorem::ParallelAxis),
            (&["perpendicular-axis", "perpendicular-axes"], Theorem::PerpendicularAxis),
        ];
        return node.choice("theorem", &theorems).map(Subject::Theorem);
    }
    if let Some(node) = fields.get("table") {
        only_general("table", "theorem")?;
        let entries = all(node.items()?.iter().map(|name| Ok((shapes::entry(name)?, name.span()))))?;
        if entries.is_empty() {
            return Err(node
                .error("the table has no shapes")
                .hint("list them: `table: [rectangle, circle]`"));
        }
        return Ok(Subject::Table(entries));
    }
    let hint = "describe the body, as in `parts: [{shape: rectangle, width: 20, height: 30}]`";
    fields.require("parts").map_err(|error| error.hint(hint))?;
    let methods: [(&[&str], _); 2] = [
        (&["parts", "composite"], Method::Parts),
        (&["integration", "first-principles"], Method::Integration),
    ];
    fields.get("method").map_or(Ok(Method::Parts), |node| node.choice("method", &methods)).map(Subject::Body)
}

/// `t-section.yaml` is "T section".
pub fn title_from(path: &str) -> String {
    let stem = std::path::Path::new(path).file_stem().unwrap_or_default().to_string_lossy();
    let words = stem.replace(['-', '_'], " ");
    let mut letters = words.trim().chars();
    letters.next().map_or("Problem".into(), |first| first.to_uppercase().chain(letters).collect())
}
