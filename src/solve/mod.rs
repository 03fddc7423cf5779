//! The methods of the textbook, a file for each. They write [`Working`], and know no output format.

mod by_parts;
mod centroid;
mod datum;
mod fibres;
mod figures;
mod integration;
mod inverse;
mod member;
mod names;
mod own;
mod page;
mod pappus;
mod parts;
mod plastic;
mod portion;
mod rotation;
mod rows;
mod second_moment;
mod shape_table;
mod solver;
mod symmetry;
#[cfg(test)]
mod tests;
mod theorem;
mod vertices;
mod words;

pub use names::Names;
pub use page::{Detail, page, statement};
pub use rows::{Row, rows};

use self::figures::Findings;
use crate::algebra::Value;
use crate::diagnostic::{Error, Result};
use crate::expr::Word;
use crate::notation::Text;
use crate::problem::{Asked, Case, Definition, Section, Setting, Wanted};
use crate::quantity::{Measure, Quantity};
use crate::scope::{Amount, Scope};
use crate::working::Working;
use crate::yaml::Node;

/// A result, in the problem's unit. An angle is in radians.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub wanted: Wanted,
    pub value: Value,
    pub measure: Measure,
}

/// A body with its working.
pub struct Solved {
    /// As it is drawn: unknowns are letters in it.
    pub case: Case,
    /// An inverse problem at its rough sizes, from which no ruler can read the answer.
    sketch: Option<Case>,
    pub outcomes: Vec<Outcome>,
    /// The values of its unknowns.
    pub roots: Vec<Setting>,
    working: Working,
    findings: Findings,
    /// The conditions of an inverse problem, for its statement.
    conditions: Vec<Text>,
}

impl Solved {
    /// The body that the given figure shows.
    pub fn as_given(&self) -> &Case {
        self.sketch.as_ref().unwrap_or(&self.case)
    }
}

/// `settings` are the values of the varied names.
pub fn solve(definition: &Definition, settings: &[Setting]) -> Result<Solved> {
    if is_inverse(definition)? {
        return inverse::solve(definition, settings);
    }
    let case = definition.case(settings)?;
    let (working, findings) = solver::working(&case, &case.find)?;
    let outcomes = outcomes_of(&case.find, &working.answers);
    Ok(Solved { case, sketch: None, outcomes, roots: Vec::new(), working, findings, conditions: Vec::new() })
}

/// The problem with its unknowns at their values.
pub fn fixed(definition: &Definition, settings: &[Setting]) -> Result<Case> {
    let roots =
        if is_inverse(definition)? { inverse::solve(definition, settings)?.roots } else { Vec::new() };
    definition.case(&[settings, &roots].concat())
}

/// Results without their working.
pub fn outcomes(case: &Case, find: &[Asked]) -> Result<Vec<Outcome>> {
    Ok(outcomes_of(find, &solver::results(case, find)?))
}

fn outcomes_of(find: &[Asked], results: &[Quantity]) -> Vec<Outcome> {
    let outcome = |(asked, result): (&Asked, &Quantity)| Outcome {
        wanted: asked.wanted.clone(),
        value: result.value.clone(),
        measure: result.measure,
    };
    find.iter().zip(results).map(outcome).collect()
}

/// The results that a value names, each with its name as typed.
pub fn results_named(case: &Case, node: &Node) -> Result<Vec<(String, Asked)>> {
    let expr = case.scope.parse_with(node, &Wanted::recogniser(&case.axes))?;
    let names = expr.leaves().filter_map(|word| if let Word::Name(name) = word { Some(name) } else { None });
    let asked = |name: &String| {
        Ok((
            name.clone(),
            Asked {
                wanted: case.result_called(name).map_err(|error| error.at(node.span()))?,
                span: node.span(),
            },
        ))
    };
    names.filter(|name| case.scope.get(name).is_none()).map(asked).collect()
}

/// The declared names, and these results under the names by which they were typed.
pub fn scope_with(case: &Case, results: Vec<(String, Asked)>) -> Result<Scope> {
    let (names, find): (Vec<_>, Vec<_>) = results.into_iter().unzip();
    let mut scope = case.scope.clone();
    if !find.is_empty() {
        for (name, outcome) in names.iter().zip(outcomes(case, &find)?) {
            scope.declare(name, Amount::of(outcome.value, outcome.measure));
        }
    }
    Ok(scope)
}

/// The declared names, and the results that a value names.
pub fn scope_for(case: &Case, node: &Node) -> Result<Scope> {
    scope_with(case, results_named(case, node)?)
}

fn is_inverse(definition: &Definition) -> Result<bool> {
    match ["unknowns", "given"].map(|key| definition.fields.key_span(key)) {
        [Some(span), None] => Err(Error::new("nothing fixes the unknowns")
            .at(span)
            .hint("add a condition for each, as in `given: {Ixx: 250e6}`")),
        [None, Some(span)] => Err(Error::new("`given` needs `unknowns` to solve for")
            .at(span)
            .hint("named values go in `let`, and published ones in `answers`")),
        [Some(span), _] if definition.names_in(Section::Unknowns)?.is_empty() => {
            Err(Error::new("`unknowns` is empty")
                .at(span)
                .hint("name the sizes to find, as in `unknowns: [b]`"))
        }
        [unknowns, _] => Ok(unknowns.is_some()),
    }
}
