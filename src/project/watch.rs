//! Following a project as its author saves files.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use notify::{Event, RecommendedWatcher, RecursiveMode, Watcher};

use super::{Project, Survey};
use crate::diagnostic::Result;
use crate::disk::folder_of;

/// An editor saves in several steps. They are over when nothing has happened for so long.
const QUIET: Duration = Duration::from_millis(15);
const MOST_STEPS: usize = 50;
/// Network drives send no events, so the files are looked at this often in any case.
const PATROL: Duration = Duration::from_secs(2);

/// The project as it is at first, and then after each change, without end. Events only wake it: what has
/// changed is told from the files themselves.
pub struct Changes<F> {
    configure: F,
    watcher: Option<RecommendedWatcher>,
    events: Receiver<()>,
    watched: HashSet<PathBuf>,
    /// The last survey, or the words of the last error.
    last: Option<Result<Survey, String>>,
}

impl<F: Fn() -> Result<Project>> Changes<F> {
    /// `configure` reads the project's defaults afresh.
    pub fn new(configure: F) -> Self {
        let (sender, events) = mpsc::channel();
        let wake = move |event: notify::Result<Event>| {
            if !event.is_ok_and(|event| event.kind.is_access()) {
                // The receiver goes only when the program ends.
                let _ = sender.send(());
            }
        };
        let watcher = notify::recommended_watcher(wake).ok();
        Self { configure, watcher, events, watched: HashSet::new(), last: None }
    }

    /// The project as it is now. The next item is the first change from that.
    pub fn current(&mut self) -> Result<(Project, Survey)> {
        let found = self.look();
        self.last = Some(found.as_ref().map(|(_, survey)| survey.clone()).map_err(ToString::to_string));
        found
    }

    fn look(&mut self) -> Result<(Project, Survey)> {
        self.watch(Path::new("."), RecursiveMode::NonRecursive);
        let project = (self.configure)()?;
        for folder in project.paths.iter().chain(&project.templates).filter(|path| path.is_dir()) {
            self.watch(folder, RecursiveMode::Recursive);
        }
        let survey = Survey::of(&project)?;
        // An editor replaces a file rather than change it, so it is the folder that is watched.
        survey.files().for_each(|file| self.watch(folder_of(file), RecursiveMode::NonRecursive));
        Ok((project, survey))
    }

    /// A folder that cannot be watched is left to the patrol.
    fn watch(&mut self, folder: &Path, mode: RecursiveMode) {
        if !self.watched.contains(folder)
            && self.watcher.as_mut().is_some_and(|own| own.watch(folder, mode).is_ok())
        {
            self.watched.insert(folder.to_owned());
        }
    }

    fn wait(&self) {
        if self.events.recv_timeout(PATROL) == Err(mpsc::RecvTimeoutError::Disconnected) {
            std::thread::sleep(PATROL);
        }
        self.events.try_iter().for_each(drop);
        std::iter::from_fn(|| self.events.recv_timeout(QUIET).ok()).take(MOST_STEPS).for_each(drop);
    }
}

impl<F: Fn() -> Result<Project>> Iterator for Changes<F> {
    type Item = Result<(Project, Survey)>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let earlier = self.last.take().inspect(|_| self.wait());
            let found = self.current();
            if self.last != earlier {
                return Some(found);
            }
        }
    }
}
