//! Trying combinations, and keeping count of why they fail.

use std::collections::HashSet;

use super::condition::{self, Condition};
use super::space::Space;
use crate::diagnostic::{Error, Result, Span, all};
use crate::problem::{Asked, Case, Definition, Section, Setting};
use crate::scope::Scope;
use crate::solve;

/// The work that may be spent between one valid combination and the next, in conditions tested.
const PATIENCE: u32 = 60_000;
/// The work of making a body, and of finding the unknowns of one.
const BODY: u32 = 20;
const ROOTS: u32 = 400;

pub struct Search<'a> {
    definition: &'a Definition,
    pub space: &'a Space,
    constants: Scope,
    /// Each with the number of combinations that it has ruled out.
    conditions: Vec<(Condition, usize)>,
    /// Why each combination that made no body did not.
    pub faults: Vec<Error>,
    pub tried: usize,
    work: u32,
}

pub enum Trial {
    Valid(Vec<Setting>, Box<Case>),
    /// So is every combination that has the same values for this many of the first names.
    Invalid(usize),
}

pub fn declared_names(definition: &Definition) -> Result<HashSet<String>> {
    let sections = all(Section::ALL.map(|section| definition.names_in(section)))?;
    Ok(sections.into_iter().flatten().map(|(name, _)| name).collect())
}

impl<'a> Search<'a> {
    pub fn new(definition: &'a Definition, space: &'a Space, declared: &HashSet<String>) -> Result<Self> {
        let conditions = condition::read(definition, declared)?.into_iter().map(|own| (own, 0)).collect();
        let constants = definition.constants()?;
        Ok(Self { definition, space, constants, conditions, faults: Vec::new(), tried: 0, work: 0 })
    }

    pub fn is_weary(&self) -> bool {
        self.work > PATIENCE
    }

    pub fn start_afresh(&mut self) {
        self.conditions.iter_mut().for_each(|(_, count)| *count = 0);
        (self.faults, self.tried, self.work) = (Vec::new(), 0, 0);
    }

    /// The conditions on the varied values alone come first, as they need no body.
    pub fn attempt(&mut self, combination: &[u64]) -> Result<Trial> {
        let settings = self.space.settings(combination);
        let mut scope = self.constants.clone();
        settings.iter().for_each(|(name, amount)| scope.declare(name, amount.clone()));
        self.tried += 1;
        self.work += 1;
        let space = self.space;
        if let Some(broken) = self.rule_out(&scope, |condition| condition.is_settled_by(&scope))? {
            let last = broken.names().filter_map(|name| space.place_of(name)).max();
            return Ok(Trial::Invalid(last.map_or(0, |place| place + 1)));
        }
        self.work += if self.definition.has_unknowns() { ROOTS } else { BODY };
        match self.case_and_results(&settings) {
            Ok((case, full))
                if self.rule_out(&full, |condition| !condition.is_settled_by(&scope))?.is_none() =>
            {
                self.work = 0;
                return Ok(Trial::Valid(settings, case.into()));
            }
            Ok(_) => {}
            Err(fault) => self.faults.push(fault),
        }
        Ok(Trial::Invalid(combination.len()))
    }

    /// The scope holds the declared names, and the results that the conditions name.
    fn case_and_results(&self, settings: &[Setting]) -> Result<(Case, Scope)> {
        let case = solve::fixed(self.definition, settings)?;
        let names = self.conditions.iter().flat_map(|(own, _)| own.names().map(|name| (name, own.span)));
        let asked = |(name, span): (&str, Span)| {
            let wanted = case.result_called(name).map_err(|error| error.at(span))?;
            Ok((name.to_owned(), Asked { wanted, span }))
        };
        let results = all(names.filter(|(name, _)| case.scope.get(name).is_none()).map(asked))?;
        let scope = solve::scope_with(&case, results)?;
        Ok((case, scope))
    }

    /// Tests the conditions that are due, and gives the first that fails.
    fn rule_out(&mut self, scope: &Scope, is_due: impl Fn(&Condition) -> bool) -> Result<Option<&Condition>> {
        let mut first = None;
        for (condition, count) in self.conditions.iter_mut().filter(|(own, _)| is_due(own)) {
            if !condition.holds(scope)? {
                *count += 1;
                first = first.or(Some(&*condition));
            }
        }
        Ok(first)
    }

    /// Why only `found` of the `wanted` combinations were found.
    pub fn shortfall(&self, found: usize, wanted: usize) -> Error {
        let strictest =
            self.conditions.iter().rev().filter(|(_, count)| *count > 0).max_by_key(|(_, count)| *count);
        if let [first, others @ ..] = self.faults.as_slice()
            && found == 0
            && (strictest.is_none()
                || self.conditions.iter().all(|(own, count)| *count == 0 || self.needs_no_body(own))
                    && others.iter().all(|other| other.message() == first.message()))
        {
            return first.clone();
        }
        let Some(vary) = self.definition.fields.key_span("vary") else {
            let (cited, span) = strictest.map(|(own, _)| (own.cited.as_str(), own.span)).unwrap_or_default();
            return Error::new(format!("{cited} does not hold"))
                .at(span)
                .hint("change the sizes, or the condition");
        };
        let Self { tried, .. } = self;
        let lack = match (found, self.is_weary()) {
            (0, false) => "no combination is valid".to_owned(),
            (0, true) => "no valid combination was found".to_owned(),
            (1, false) => format!("{wanted} variants are wanted, but only 1 combination is valid"),
            (_, false) => format!("{wanted} variants are wanted, but only {found} combinations are valid"),
            (_, true) => format!("{wanted} variants are wanted, but the search found only {found}"),
        };
        match (strictest, self.faults.first()) {
            (Some((condition, count)), _) if *count >= self.faults.len() => {
                Error::new(format!("{lack}: {} rules out {count} of the {tried} tried", condition.cited))
                    .at(condition.span)
                    .hint("ease the condition, or give `vary` more values")
            }
            (_, Some(fault)) => {
                let count = self.faults.len();
                Error::new(format!("{lack}: the geometry rules out {count} of the {tried} tried"))
                    .at(vary)
                    .hint(format!("in the first of these, {}", fault.message()))
            }
            _ => Error::new(lack).at(vary).hint("give `vary` more values, or ask for fewer variants"),
        }
    }

    fn needs_no_body(&self, condition: &Condition) -> bool {
        condition
            .names()
            .all(|name| self.space.place_of(name).is_some() || self.constants.get(name).is_some())
    }
}
