//! Compares published values with the computed ones, and tries the variants of a problem.

mod claim;
mod diagnosis;
mod point;
mod report;

use rayon::prelude::*;

pub use claim::Verdict;
pub use report::{Entry, Report};

use self::claim::Claim;
use self::point::Point;
use crate::algebra::Value;
use crate::diagnostic::{Error, Result};
use crate::problem::{Asked, Case, Definition, Method, Setting, Subject};
use crate::quantity::Measure;
use crate::solution::Picture;
use crate::working::Numerals;
use crate::{Problem, project, solve, variants};

/// How many combinations are tried. Those with unknowns take far longer.
const COMBINATIONS: usize = 200;
const INVERSE_COMBINATIONS: usize = 16;

/// What `check` found out about one problem.
#[derive(Default)]
pub struct Review {
    pub findings: Vec<Finding>,
    pub trials: Option<Trials>,
    /// Why the problem, or one of its variants, cannot be built.
    pub fault: Option<Error>,
}

/// The verdict on one published value.
#[derive(Clone, Debug)]
pub struct Finding {
    pub name: String,
    pub line: usize,
    pub is_erratum: bool,
    pub printed: String,
    /// The true value, in the unit and the manner of the printed one.
    pub right: String,
    /// The true value in the problem's unit, or in degrees. None for a result in symbols.
    pub value: Option<f64>,
    pub verdict: Verdict,
    /// The usual mistake that gives the printed value, as a sentence.
    pub hint: Option<String>,
}

/// What became of the combinations of a varied problem.
pub struct Trials {
    pub line: usize,
    pub tried: usize,
    pub is_complete: bool,
    pub valid: usize,
    /// Why each of those that make no body does not.
    pub impossible: Vec<Error>,
}

impl Finding {
    /// An answer must not be wrong, and an erratum must be.
    pub fn fails(&self) -> bool {
        self.is_erratum != (self.verdict == Verdict::Wrong)
    }
}

pub fn review(problem: &Problem) -> Review {
    let mut review = Review::default();
    let outcome = review.fill(problem);
    Review { fault: outcome.err().map(|error| error.within(&problem.definition.source)), ..review }
}

impl Review {
    fn fill(&mut self, problem: &Problem) -> Result<()> {
        let definition = &problem.definition;
        if !matches!(definition.subject, Subject::Body(_)) {
            return problem.solve()?.page(false).map(drop);
        }
        let mut case = solve::fixed(definition, &variants::first(definition)?)?;
        let words = read_words(problem, &case);
        self.findings = findings(definition, &mut case)?;
        words?;

        let Some(vary) = definition.fields.key_span("vary") else { return Ok(()) };
        let most =
            if definition.fields.get("unknowns").is_some() { INVERSE_COMBINATIONS } else { COMBINATIONS };
        let variants::Sample { valid, tried, is_complete, faults } = variants::sample(definition, most)?;
        let line = definition.source.line_of(vary.start);
        self.trials = Some(Trials { line, tried, is_complete, valid: valid.len(), impossible: faults });
        let fault = |settings: &Vec<Setting>| {
            try_variant(problem, settings).err().map(|error| error.when(&with_values(definition, settings)))
        };
        valid.par_iter().find_map_first(fault).map_or(Ok(()), Err)
    }
}

/// The verdicts on the answers and errata. Everything in `find` is worked out too, as it may fail.
fn findings(definition: &Definition, case: &mut Case) -> Result<Vec<Finding>> {
    let (published, tolerance) = (definition.published(case)?, definition.tolerance()?);
    let find: Vec<Asked> = published.iter().map(|own| &own.asked).chain(&case.find).cloned().collect();
    let truths = solve::outcomes(case, &find)?;
    let points = Point::several(&case.scope);
    let claims: Vec<_> = (published.iter().zip(truths))
        .map(|(published, truth)| Claim::new(published, truth, &case.scope, &points, tolerance))
        .collect();
    // The usual mistakes are made with the table's formulas.
    case.method = Method::Parts;
    let hints = diagnosis::hints(case, &claims, &points);
    let finding = |(claim, hint): (&Claim, Option<String>)| Finding {
        name: claim.wanted().to_string(),
        line: definition.source.line_of(claim.published.asked.span.start),
        is_erratum: claim.published.is_erratum,
        printed: claim.published.typed.clone(),
        right: claim.right(definition.unit),
        value: crate::Answer::new(&claim.truth, definition.unit).value,
        verdict: claim.verdict,
        hint,
    };
    Ok(claims.iter().zip(hints).map(finding).collect())
}

/// Reads what the author wrote for the page. The rest of a page is the program's own, and cannot be refused.
fn read_words(Problem { definition, folder }: &Problem, case: &Case) -> Result<()> {
    solve::statement(definition, &case.scope)?;
    if let Some((node, folder)) = definition.illustrations(&case.scope)?.picture.zip(folder.as_ref()) {
        project::read_picture(folder, node.text()?)
            .and_then(Picture::new)
            .map_err(|error| error.at(node.span()))?;
    }
    Ok(())
}

fn try_variant(problem: &Problem, settings: &[Setting]) -> Result<()> {
    let case = solve::fixed(&problem.definition, settings)?;
    solve::outcomes(&case, &case.find)?;
    read_words(problem, &case)
}

/// "with b = 120 and t = 8".
fn with_values(definition: &Definition, settings: &[Setting]) -> String {
    let numerals = Numerals { style: &definition.style, unit: definition.unit };
    let written = |value: &Value, measure: Option<Measure>| {
        let math = numerals.given(value, measure.unwrap_or(Measure::NUMBER));
        math.to_plain(definition.style.decimal.unwrap_or_default())
    };
    let values = settings
        .iter()
        .map(|(name, amount)| format!("{name} = {}", written(&amount.value, amount.measure())));
    format!("with {}", series(values.collect(), "and"))
}

/// "a, b and c".
fn series(mut items: Vec<String>, conjunction: &str) -> String {
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} {conjunction} {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}
