//! Compares published values with the computed ones, and tries the variants of a problem.

mod claim;
mod diagnosis;
mod point;
mod report;
#[cfg(test)]
mod tests;

pub use claim::Verdict;
pub use report::{Entry, Report};

use self::claim::Claim;
use self::point::Point;
use crate::algebra::Value;
use crate::diagnostic::{Error, Result};
use crate::problem::{Asked, Case, Definition, Method, Setting, Subject};
use crate::quantity::Measure;
use crate::variants::Sample;
use crate::working::Numerals;
use crate::{Answer, Problem, solve, variants};

/// How many combinations are tried. Those with unknowns take far longer.
const COMBINATIONS: usize = 100;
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
    pub sample: Sample,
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
        let settings = variants::first(definition)?;
        let mut case = solve::fixed(definition, &settings)?;
        let words = read_words(problem, &settings, &case);
        self.findings = findings(definition, &mut case)?;
        words?;

        let Some(vary) = definition.fields.key_span("vary") else { return Ok(()) };
        let most = if definition.has_unknowns() { INVERSE_COMBINATIONS } else { COMBINATIONS };
        let sample = variants::sample(definition, most, |settings, case| {
            let outcome = solve::outcomes(case, &case.find).and_then(|_| read_words(problem, settings, case));
            outcome.map_err(|error| error.when(&with_values(definition, settings)))
        })?;
        self.trials = Some(Trials { line: definition.source.line_of(vary.start), sample });
        Ok(())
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
    let numerals = Numerals::for_file(definition);
    let finding = |(claim, hint): (&Claim, Option<String>)| Finding {
        name: claim.wanted().to_string(),
        line: definition.source.line_of(claim.published.asked.span.start),
        is_erratum: claim.published.is_erratum,
        printed: claim.published.typed.clone(),
        right: claim.right(&numerals),
        value: Answer::new(&claim.truth, &numerals).value,
        verdict: claim.verdict,
        hint,
    };
    Ok(claims.iter().zip(hints).map(finding).collect())
}

/// Reads what the author wrote for the page. Only wishes about the figures need the page to be made.
fn read_words(problem: &Problem, settings: &[Setting], case: &Case) -> Result<()> {
    if problem.definition.fields.get("figure").is_some() {
        return problem.solve_with(settings)?.page(true).map(drop);
    }
    solve::statement(&problem.definition, &case.scope).map(drop)
}

/// "with b = 120 and t = 8".
fn with_values(definition: &Definition, settings: &[Setting]) -> String {
    let numerals = Numerals::for_file(definition);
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
