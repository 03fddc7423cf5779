//! `steiner check`.

use std::collections::HashSet;
use std::path::PathBuf;

use rayon::prelude::*;

use super::{Status, print, report};
use crate::check::{Entry, Report, Review, review};
use crate::diagnostic::{Error, Result};
use crate::disk::Writer;
use crate::project::{Listed, Project};

/// Compare published answers and errata with the computed values
#[derive(clap::Args)]
pub struct Check {
    /// Problems, books, and folders of them [default: those of steiner.yaml, or `problems`]
    paths: Vec<PathBuf>,
    /// Also list the answers that agree, as is done for a single problem
    #[arg(long)]
    all: bool,
    /// Print the verdicts as JSON
    #[arg(long, conflicts_with_all = ["all", "github"])]
    json: bool,
    /// Also print each failure as an annotation for GitHub Actions
    #[arg(long)]
    github: bool,
    /// Also write the verdicts to this file as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
}

impl Check {
    pub(super) fn run(self) -> Result<Status> {
        let project = Project::here()?;
        let paths = if self.paths.is_empty() { &project.paths } else { &self.paths };
        let found = Report(listed(&project, paths).into_par_iter().map(entry).collect());
        if found.is_idle() {
            return Err(Error::new(
                "there is nothing to check: no problem here has `answers`, `errata` or `vary`",
            )
            .hint("add the published values to a problem, as in `answers: {Ixx: 7.78e6}`"));
        }
        let refused = found.faults().map(report).max();
        print(|out| {
            if self.github {
                found.write_annotations(&mut *out)?;
            }
            if self.json {
                found.write_json(out)
            } else {
                found.write_text(out, self.all || found.0.len() == 1)
            }
        })?;
        if let Some(path) = &self.junit {
            let sources = found.0.iter().map(|entry| PathBuf::from(&entry.file)).chain(paths.iter().cloned());
            Writer::new(sources).write(path, found.to_junit().as_bytes())?;
        }
        Ok(refused.unwrap_or(if found.fails() { Status::Found } else { Status::Well }))
    }
}

/// Each problem once, with the path that led to it. The paths are searched one by one, so that one
/// without problems is a fault, and hides none of the others.
fn listed<'a>(project: &Project, paths: &'a [PathBuf]) -> Vec<(&'a PathBuf, Result<Listed>)> {
    let within = |path: &'a PathBuf| {
        let problems = project.problems(std::slice::from_ref(path)).unwrap_or_else(|error| vec![Err(error)]);
        problems.into_iter().map(move |problem| (path, problem))
    };
    let mut seen = HashSet::new();
    let mut is_new =
        |own: &Listed| paths.len() == 1 || seen.insert(own.path.canonicalize().unwrap_or(own.path.clone()));
    paths.iter().flat_map(within).filter(|(_, problem)| problem.as_ref().map_or(true, &mut is_new)).collect()
}

fn entry((named, listed): (&PathBuf, Result<Listed>)) -> Entry {
    let file = match &listed {
        Ok(Listed { path, .. }) => path.display().to_string(),
        Err(error) => {
            let place = error.in_brief().find_map(|(place, _)| place);
            place.map_or_else(|| named.display().to_string(), |(file, _)| file.to_owned())
        }
    };
    let review = match listed.and_then(|listed| listed.open()) {
        Ok(problem) => review(&problem),
        Err(error) => Review { fault: Some(error), ..Review::default() },
    };
    Entry { file, review }
}
