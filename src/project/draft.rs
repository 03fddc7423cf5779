//! One input on its way to documents.

use std::collections::HashMap;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use rayon::prelude::*;

use super::work::picture;
use super::{Listed, Project, Work};
use crate::book::{Book, Sheet, Worked};
use crate::diagnostic::{Result, all};
use crate::problem::Setting;
use crate::{Problem, variants};

/// A book with its problems read, or a single problem.
pub struct Draft {
    pub book: Option<Book>,
    problems: Vec<Problem>,
}

/// For each problem that varies, its settings in each variant.
pub struct Choices(Vec<Option<Vec<Vec<Setting>>>>);

/// Solutions that are kept from one build to the next, by the name of their file.
#[derive(Default)]
pub struct Memory(Mutex<HashMap<String, Arc<Worked>>>);

impl Draft {
    pub fn open(project: &Project, path: &Path) -> Result<Self> {
        match project.open(path)? {
            Work::Problem(problem) => Ok(Self { book: None, problems: vec![problem] }),
            Work::Book(book) => {
                let open = |path: &_| Listed { path: Clone::clone(path), style: book.style.clone() }.open();
                let problems = all(book.problems.par_iter().map(open).collect::<Vec<_>>())?;
                Ok(Self { book: Some(book), problems })
            }
        }
    }

    pub fn varies(&self) -> bool {
        self.problems.iter().any(|problem| problem.definition.varies())
    }

    pub fn choose(&self, count: usize, seed: u64) -> Result<Choices> {
        let choose = |_, problem: &Problem| {
            problem
                .definition
                .varies()
                .then(|| variants::choose(&problem.definition, count, seed))
                .transpose()
        };
        self.each(choose).map(Choices)
    }

    /// With the first valid values of whatever varies.
    pub fn sheet(&self, memory: Option<&Memory>) -> Result<Sheet<'_>> {
        let work =
            |_, problem: &Problem| memory.map_or_else(|| first(problem), |memory| memory.recall(problem));
        Ok(Sheet { book: self.book.as_ref(), problems: self.each(work)?, variant: None })
    }

    /// `number` counts from 1.
    pub fn variant(&self, choices: &Choices, number: usize) -> Result<Sheet<'_>> {
        let work = |place: usize, problem: &Problem| {
            let settings = choices.0[place].as_ref().map_or(Vec::new(), |all| all[number - 1].clone());
            Worked::new(problem, settings).map(Arc::new)
        };
        Ok(Sheet { book: self.book.as_ref(), problems: self.each(work)?, variant: Some(number) })
    }

    /// What `work` makes of each problem, or the faults of all.
    fn each<T: Send>(&self, work: impl Fn(usize, &Problem) -> Result<T> + Sync) -> Result<Vec<T>> {
        let placed = |(place, problem): (usize, &Problem)| {
            work(place, problem).map_err(|error| error.within(&problem.definition.source))
        };
        all(self.problems.par_iter().enumerate().map(placed).collect::<Vec<_>>())
    }
}

impl Memory {
    fn recall(&self, problem: &Problem) -> Result<Arc<Worked>> {
        let kept = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let wanted = &problem.definition;
        // A picture may have changed where the text has not.
        let is_current = |worked: &Arc<Worked>| {
            let own = worked.definition();
            own.source.text == wanted.source.text
                && own.style == wanted.style
                && wanted.fields.get("figure").and_then(picture).is_none()
        };
        if let Some(worked) = kept().get(&wanted.source.name).cloned().filter(is_current) {
            return Ok(worked);
        }
        let worked = first(problem)?;
        kept().insert(wanted.source.name.clone(), worked.clone());
        Ok(worked)
    }
}

fn first(problem: &Problem) -> Result<Arc<Worked>> {
    Worked::new(problem, variants::first(&problem.definition)?).map(Arc::new)
}
