//! Versions of a problem that differ in their numbers: `vary` and `require`.
//!
//! A combination of the varied values is valid if it makes a body and meets every condition.

mod condition;
mod random;
mod search;
mod space;
#[cfg(test)]
mod tests;

use std::collections::HashSet;

use self::search::{Search, Trial};
use self::space::Space;
use crate::diagnostic::{Error, Result};
use crate::problem::{Case, Definition, Setting};
use crate::shapes::Key;

/// The limit of variants in one run.
const MOST: usize = 10_000;
/// The seed, where the user gives none.
pub const USUAL_SEED: u64 = 0;
/// The keys of a range of values.
pub const RANGE: &[Key] = &[&["from"], &["to"], &["step"]];

/// What became of the combinations that [`sample`] tried.
pub struct Sample {
    pub tried: usize,
    /// Whether no combination was left out.
    pub is_complete: bool,
    pub valid: usize,
    /// Why each of those that made no body did not.
    pub impossible: Vec<Error>,
}

/// The first valid combination, with the last name changing fastest. It is empty without `vary`.
pub fn first(definition: &Definition) -> Result<Vec<Setting>> {
    if ["vary", "require"].iter().all(|key| definition.fields.get(key).is_none()) {
        return Ok(Vec::new());
    }
    searching(definition, |mut search| {
        let mut next = Some(search.space.start());
        while let Some(combination) = next.take_if(|_| !search.is_weary()) {
            match search.attempt(&combination)? {
                Trial::Valid(settings, _) => return Ok(settings),
                Trial::Invalid(names) => next = search.space.after(&combination, names),
            }
        }
        // What is left is too much to go through in order. If nothing is, this counts the causes.
        search.start_afresh();
        Ok(draw(search, 1, USUAL_SEED)?.remove(0))
    })
}

pub fn check_count(count: usize) -> Result<()> {
    if count > MOST {
        return Err(
            Error::new(format!("{count} variants are past the limit of 10,000")).hint("ask for fewer")
        );
    }
    Ok(())
}

/// `count` different valid combinations. A larger count only adds to the end of the list.
/// A problem without `vary` is the same in every variant.
pub fn choose(definition: &Definition, count: usize, seed: u64) -> Result<Vec<Vec<Setting>>> {
    check_count(count)?;
    if !definition.varies() {
        return Ok(vec![first(definition)?; count]);
    }
    searching(definition, |search| draw(search, count, seed))
}

/// Hands `visit` the valid ones among all combinations, or if there are more than `most`, among the
/// extreme ones and a fixed sample of the rest.
pub fn sample(
    definition: &Definition,
    most: usize,
    mut visit: impl FnMut(&[Setting], &Case) -> Result<()>,
) -> Result<Sample> {
    searching(definition, |mut search| {
        let (space, mut seen, mut valid) = (search.space, HashSet::new(), 0);
        let combinations = space.corners().take(most / 2).chain(space.shuffled(USUAL_SEED));
        for combination in combinations.filter(|own| seen.insert(own.clone())).take(most) {
            if let Trial::Valid(settings, case) = search.attempt(&combination)? {
                visit(&settings, &case)?;
                valid += 1;
            }
        }
        let is_complete = search.tried as u64 == space.size();
        Ok(Sample { tried: search.tried, is_complete, valid, impossible: search.faults })
    })
}

fn searching<T>(definition: &Definition, work: impl FnOnce(Search) -> Result<T>) -> Result<T> {
    let outcome = search::declared_names(definition).and_then(|declared| {
        let space = Space::read(definition, &declared)?;
        work(Search::new(definition, &space, &declared)?)
    });
    outcome.map_err(|error| error.within(&definition.source))
}

fn draw(mut search: Search, count: usize, seed: u64) -> Result<Vec<Vec<Setting>>> {
    let mut combinations = search.space.shuffled(seed);
    let mut chosen = Vec::new();
    while chosen.len() < count {
        let Some(combination) = combinations.next().filter(|_| !search.is_weary()) else {
            return Err(search.shortfall(chosen.len(), count));
        };
        if let Trial::Valid(settings, _) = search.attempt(&combination)? {
            chosen.push(settings);
        }
    }
    Ok(chosen)
}
