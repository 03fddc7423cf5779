//! A problem as a book draws on it: its page, any of its results, and its errata.

use std::borrow::Cow;

use crate::diagnostic::{Error, Result, Span, all};
use crate::notation::{Math, blank_at};
use crate::problem::{Asked, Case, Definition, Published, Setting, Subject, Wanted};
use crate::solution::Page;
use crate::solve::{self, Names, Outcome, Solved};
use crate::working::Numerals;
use crate::{Problem, Solution};

pub struct Worked {
    pub solution: Solution,
    /// The values of its varied names.
    pub settings: Vec<Setting>,
    pub page: Page,
}

/// What `#value` prints.
#[derive(Clone)]
pub struct Quoted {
    pub math: Math,
    /// Whether it is among the data of the problem, and so gives nothing away.
    pub is_given: bool,
}

/// A published value, beside the right one.
pub struct Erratum {
    pub letter: Math,
    pub printed: Math,
    pub right: Math,
}

impl Worked {
    pub fn new(problem: &Problem, settings: Vec<Setting>) -> Result<Self> {
        let solution = problem.solve_with(&settings)?;
        Ok(Self { page: solution.page(true)?, solution, settings })
    }

    pub fn definition(&self) -> &Definition {
        &self.solution.problem.definition
    }

    /// A table of shapes asks nothing and has no answer.
    pub fn is_reference(&self) -> bool {
        matches!(self.definition().subject, Subject::Table(_))
    }

    /// The result or the declared value of that name, whether or not `find` asks for it. An error has no
    /// place.
    pub fn quote(&self, name: &str) -> Result<Quoted> {
        let solved = self.solved()?;
        let wanted = solved.case.result_called(name)?;
        let is_asked = solved.outcomes.iter().any(|outcome| outcome.wanted == wanted);
        let is_given = !is_asked && solved.roots.is_empty() && self.is_stated(&wanted);
        let outcome = self.outcome(solved, wanted).map_err(|error| Error::new(error.message()))?;
        Ok(Quoted { math: self.as_answer(&outcome), is_given })
    }

    pub fn errata(&self) -> Result<Vec<Erratum>> {
        let Definition { fields, source, .. } = self.definition();
        if fields.get("errata").is_none() {
            return Ok(Vec::new());
        }
        let solved = self.solved()?;
        let erratum = |Published { asked, value, measure, .. }| {
            let outcome = self.outcome(solved, asked.wanted)?;
            Ok(Erratum {
                letter: Names::of(&solved.case).result(&outcome.wanted),
                printed: Numerals::for_file(self.definition()).given(&value, measure).slashed(),
                right: self.as_answer(&outcome),
            })
        };
        self.definition()
            .published(&solved.case)
            .and_then(|published| all(published.into_iter().filter(|own| own.is_erratum).map(erratum)))
            .map_err(|error| error.within(source))
    }

    /// Whether the statement prints it.
    fn is_stated(&self, wanted: &Wanted) -> bool {
        let statement = self.definition().fields.get("statement").and_then(|node| node.text().ok());
        let Some((text, Wanted::Value(name))) = statement.map(|text| (text, wanted)) else { return false };
        text.match_indices("{{")
            .any(|(start, _)| blank_at(&text[start..]).is_some_and(|(own, _)| own == name))
    }

    fn solved(&self) -> Result<&Solved> {
        self.solution.solved.as_ref().ok_or_else(|| {
            Error::new(format!("`{}` has no results", self.definition().source.name))
                .hint("only a problem with `parts` has values to quote")
        })
    }

    fn outcome<'a>(&self, solved: &'a Solved, wanted: Wanted) -> Result<Cow<'a, Outcome>> {
        if let Some(outcome) = solved.outcomes.iter().find(|outcome| outcome.wanted == wanted) {
            return Ok(Cow::Borrowed(outcome));
        }
        let find = [Asked { wanted, span: Span::default() }];
        let result = |case: &Case| Ok(Cow::Owned(solve::outcomes(case, &find)?.remove(0)));
        if solved.roots.is_empty() {
            return result(&solved.case);
        }
        result(&self.definition().case(&[&self.settings[..], &solved.roots].concat())?)
    }

    /// The value and its unit, rounded as an answer is, for a line of text.
    fn as_answer(&self, Outcome { value, measure, .. }: &Outcome) -> Math {
        let mut chain = Numerals::for_file(self.definition()).answer(Math::row([]), value, *measure);
        chain.links.swap_remove(0).1.slashed()
    }
}
