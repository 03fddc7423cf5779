//! What the library offers: a problem in; its results and documents out.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde_json::{Map, json};

use crate::algebra::Value;
use crate::diagnostic::{Error, Result, Source};
use crate::problem::{Definition, Setting, Subject};
use crate::quantity::Measure;
use crate::render::{Format, OutputFile, Renderer};
use crate::scope::Amount;
use crate::solution::Page;
use crate::solve::{self, Detail, Outcome, Solved};
use crate::source::{MEGABYTE, decode};
use crate::style::Style;
use crate::units::{Dimension, LengthUnit};
use crate::working::Numerals;
use crate::{disk, variants, yaml};

/// A problem file, read and ready to be solved.
#[derive(Clone)]
pub struct Problem {
    pub(crate) definition: Definition,
    /// Where the pictures that it names are looked for.
    pub(crate) folder: Option<PathBuf>,
}

/// A solved problem: its results, and the working from which its documents are made.
pub struct Solution {
    pub(crate) problem: Problem,
    /// None for a theorem or a table of shapes.
    pub(crate) solved: Option<Solved>,
}

/// One result of a problem.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Answer {
    /// As in `find`, such as `Ixx`.
    pub name: String,
    /// In the problem's units, or in degrees. None for a result in symbols.
    pub value: Option<f64>,
    /// An expression with every `*` written out. None where only a numerical value is known.
    pub exact: Option<String>,
    /// Such as `mm^4`. None if the problem has no unit.
    pub unit: Option<String>,
}

impl Problem {
    /// Reads the YAML of a problem. Messages cite it as `name`, which also gives the default title.
    ///
    /// # Errors
    ///
    /// If the text is not a problem file.
    pub fn parse(name: &str, yaml: &str) -> Result<Self> {
        Self::from_source(decode(name, yaml.as_bytes(), MEGABYTE)?, None)
    }

    /// Reads a problem file, in any of the usual encodings.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or is not a problem file.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::from_source(disk::read(path, MEGABYTE)?, path.parent())
    }

    fn from_source(source: Arc<Source>, folder: Option<&Path>) -> Result<Self> {
        let root = yaml::parse(&source).map_err(|error| error.within(&source))?;
        Ok(Self {
            definition: Definition::read(source, &root, &Style::default())?,
            folder: folder.map(Path::to_owned),
        })
    }

    /// The title that the author gave, or one made from the name of the file.
    pub fn title(&self) -> &str {
        &self.definition.title
    }

    /// Works the problem out. A varied problem takes its first valid combination.
    ///
    /// # Errors
    ///
    /// If a value is wrong, the parts do not fit together, or a result has no meaning for the body.
    pub fn solve(&self) -> Result<Solution> {
        self.solve_with(&variants::first(&self.definition)?)
    }

    /// `settings` are the values of the varied names.
    pub(crate) fn solve_with(&self, settings: &[Setting]) -> Result<Solution> {
        let solved = matches!(self.definition.subject, Subject::Body(_)).then(|| {
            let solved = solve::solve(&self.definition, settings)?;
            self.definition.published(&solved.case).map(|_| solved)
        });
        Ok(Solution {
            problem: self.clone(),
            solved: solved.transpose().map_err(|error| error.within(&self.definition.source))?,
        })
    }
}

impl Solution {
    /// The results, in the order asked.
    pub fn answers(&self) -> Vec<Answer> {
        let outcomes = self.solved.iter().flat_map(|solved| &solved.outcomes);
        outcomes.map(|outcome| Answer::new(outcome, &Numerals::for_file(&self.problem.definition))).collect()
    }

    /// The result with this name, if it was asked for.
    pub fn answer(&self, name: &str) -> Option<Answer> {
        self.answers().into_iter().find(|answer| answer.name == name)
    }

    /// The worked solution as plain text, in lines of at most `width` columns.
    ///
    /// # Errors
    ///
    /// If the statement holds math that is not known.
    pub fn to_text(&self, width: usize) -> Result<String> {
        Renderer::default().terminal(&self.page(false)?, width)
    }

    /// The worked solution as the file `name` with the format's extension, then any figures beside it.
    ///
    /// # Errors
    ///
    /// If the statement holds math that is not known, or a character that the fonts of a PDF lack.
    pub fn render(&self, format: Format, name: &str) -> Result<Vec<OutputFile>> {
        static RENDERER: std::sync::LazyLock<Renderer> = std::sync::LazyLock::new(Renderer::default);
        RENDERER.render(&self.page(true)?.into(), format, name)
    }

    pub(crate) fn page(&self, with_figures: bool) -> Result<Page> {
        let Problem { definition, folder } = &self.problem;
        let read = |name: &str| match folder {
            Some(folder) => disk::read_picture(folder, name),
            None => Err(Error::new("a problem that is not in a file cannot name a picture")),
        };
        let detail = if with_figures { Detail::Illustrated(&read) } else { Detail::Text };
        solve::page(definition, self.solved.as_ref(), detail)
            .map_err(|error| error.within(&definition.source))
    }

    /// What `solve --json` prints.
    pub(crate) fn to_json(&self, renderer: &Renderer) -> Result<serde_json::Value> {
        let result = |answer: Answer| {
            (answer.name, json!({"value": answer.value, "exact": answer.exact, "unit": answer.unit}))
        };
        let results: Map<_, _> = self.answers().into_iter().map(result).collect();
        let steps = renderer.steps_json(&self.page(false)?)?;
        Ok(
            json!({"format": 1, "title": self.problem.title(), "parameters": self.parameters(), "results": results, "steps": steps}),
        )
    }

    /// The declared names that have a number for their value.
    pub(crate) fn parameters(&self) -> Map<String, serde_json::Value> {
        let Some(Solved { case, roots, .. }) = &self.solved else { return Map::new() };
        let root =
            |name: &str| roots.iter().find(|(own, _)| own == name).map(|(_, amount)| amount.value.clone());
        let parameter = |(name, amount): (&str, &Amount)| {
            let value =
                in_print(&amount.value.substituted(&root), amount.measure().unwrap_or(Measure::NUMBER));
            let number = value.as_whole().map_or_else(|| json!(value.to_f64()), |whole| json!(whole));
            (!value.has_symbols()).then(|| (name.to_owned(), number))
        };
        case.scope.declared().filter_map(parameter).collect()
    }
}

impl Answer {
    pub(crate) fn new(Outcome { wanted, value, measure }: &Outcome, numerals: &Numerals) -> Self {
        let (value, masses) = (in_print(value, *measure), numerals.mass_unit.symbol());
        let raised = |unit: LengthUnit, power: i32| {
            if power == 1 { unit.symbol().to_owned() } else { format!("{}^{power}", unit.symbol()) }
        };
        let unit = match (*measure, numerals.unit) {
            (Measure::Angle, _) => Some("deg".to_owned()),
            (Measure::Of(Dimension::NONE) | Measure::Radians, _) | (_, None) => None,
            (Measure::Of(Dimension { length, mass: 0 }), Some(unit)) => Some(raised(unit, length)),
            (Measure::Of(Dimension { length: 0, .. }), _) => Some(masses.to_owned()),
            (Measure::Of(Dimension { length: length @ ..0, .. }), Some(unit)) => {
                Some(format!("{masses}/{}", raised(unit, -length)))
            }
            (Measure::Of(Dimension { length, .. }), Some(unit)) => {
                Some(format!("{masses}*{}", raised(unit, length)))
            }
        };
        Self {
            name: wanted.to_string(),
            value: (!value.has_symbols()).then(|| value.to_f64()),
            exact: (value.is_exact() || value.has_symbols()).then(|| value.written().to_string()),
            unit,
        }
    }
}

fn in_print(value: &Value, measure: Measure) -> Value {
    if measure == Measure::Angle { value / Value::degree() } else { value.clone() }
}
