//! The project as it now stands, and what each address shows of it.

use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::Duration;

use super::pages::{self, CHANGES, Reply};
use crate::book::Edition;
use crate::cli::report;
use crate::diagnostic::Result;
use crate::project::{Draft, Input, Memory, Project, Survey};
use crate::render::{Format, Renderer};

/// A browser has few connections to one host, so no page keeps one for long.
const LONGEST_WAIT: Duration = Duration::from_secs(5);

pub struct Preview {
    /// The project, and how often it has changed.
    state: Mutex<(Arc<Result<Site>>, u64)>,
    changed: Condvar,
    memory: Memory,
}

struct Site {
    project: Project,
    survey: Survey,
    renderer: Renderer,
}

impl Preview {
    pub fn new(first: (Project, Survey)) -> Self {
        Self {
            state: Mutex::new((Site::new(Ok(first)).into(), 0)),
            changed: Condvar::new(),
            memory: Memory::default(),
        }
    }

    pub fn update(&self, change: Result<(Project, Survey)>) {
        let site = Site::new(change).into();
        let mut state = self.state.lock().unwrap_or_else(PoisonError::into_inner);
        *state = (site, state.1 + 1);
        self.changed.notify_all();
    }

    pub fn reply(&self, path: &str, query: &str) -> Reply {
        let state = self.state.lock().unwrap_or_else(PoisonError::into_inner);
        if path == CHANGES {
            let waited =
                self.changed.wait_timeout_while(state, LONGEST_WAIT, |state| query.parse() == Ok(state.1));
            return Reply::text(200, &waited.unwrap_or_else(PoisonError::into_inner).0.1.to_string());
        }
        let (site, version) = state.clone();
        drop(state);
        let reply =
            Result::as_ref(&site).map_err(Clone::clone).and_then(|site| site.reply(path, &self.memory));
        let show = |error| {
            report(&error);
            pages::fault(&error)
        };
        reply.unwrap_or_else(show).following(version)
    }
}

impl Site {
    fn new(change: Result<(Project, Survey)>) -> Result<Self> {
        let (project, survey) = change?;
        Ok(Self { renderer: project.renderer()?, project, survey })
    }

    fn reply(&self, path: &str, memory: &Memory) -> Result<Reply> {
        let Some((input, edition, format)) = self.document_at(path) else {
            let is_index = matches!(path, "/" | "/index.html");
            return Ok(if is_index { pages::index(self.survey.inputs()) } else { pages::missing() });
        };
        let document = Draft::open(&self.project, &input.path)?.sheet(Some(memory))?.document(edition)?;
        let bytes = self.renderer.render(&document, format, &input.name)?.swap_remove(0).bytes;
        Ok(if format == Format::Pdf { Reply::pdf(bytes) } else { Reply::html(200, bytes) })
    }

    /// An address is the name that `build` would give the file.
    fn document_at(&self, path: &str) -> Option<(&Input, Edition, Format)> {
        let (name, extension) = path.strip_prefix('/')?.rsplit_once('.')?;
        let format =
            [Format::Html, Format::Pdf].into_iter().find(|format| format.extension() == extension)?;
        Edition::ALL.into_iter().find_map(|edition| {
            let name = name.strip_suffix(edition.suffix())?;
            Some((self.survey.inputs().find(|input| input.name == name)?, edition, format))
        })
    }
}
