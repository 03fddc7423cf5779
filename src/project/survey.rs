//! Which files a build reads. They must not be overwritten, and a change to one calls for a new build.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rayon::prelude::*;

use super::work::File;
use super::{DEFAULTS_FILE, Input, Project, book};
use crate::diagnostic::Result;

/// The sources of a project, as they were at one moment.
#[derive(Clone, PartialEq)]
pub struct Survey {
    /// The defaults, the templates and the fonts.
    shared: Vec<Stamp>,
    inputs: Vec<(Input, Vec<Stamp>)>,
}

#[derive(Clone, PartialEq)]
struct Stamp {
    path: PathBuf,
    /// The size and the date, if the file is there.
    state: Option<(u64, Option<SystemTime>)>,
}

impl Survey {
    pub fn of(project: &Project) -> Result<Self> {
        let templates = project.template_files()?.into_iter().map(|(_, path)| path);
        let shared = templates.chain(project.fonts.clone()).chain([DEFAULTS_FILE.into()]);
        let survey = |input: Input| {
            let stamps = sources(&input.path).into_iter().map(Stamp::of).collect();
            (input, stamps)
        };
        let inputs = project.inputs(&[])?.into_par_iter().map(survey).collect();
        Ok(Self { shared: shared.map(Stamp::of).collect(), inputs })
    }

    pub fn inputs(&self) -> impl Iterator<Item = &Input> {
        self.inputs.iter().map(|(input, _)| input)
    }

    /// The inputs that have to be built again.
    pub fn changed_since(&self, earlier: &Self) -> Vec<&Input> {
        let before: HashMap<_, _> =
            earlier.inputs.iter().map(|(input, stamps)| (&input.name, stamps)).collect();
        let is_changed = |(input, stamps): &&(Input, _)| {
            self.shared != earlier.shared || before.get(&input.name) != Some(&stamps)
        };
        self.inputs.iter().filter(is_changed).map(|(input, _)| input).collect()
    }

    pub fn files(&self) -> impl Iterator<Item = &Path> {
        let stamps = self.shared.iter().chain(self.inputs.iter().flat_map(|(_, stamps)| stamps));
        stamps.map(|stamp| stamp.path.as_path())
    }
}

impl Stamp {
    fn of(path: PathBuf) -> Self {
        let file = path.metadata().ok().filter(std::fs::Metadata::is_file);
        Self { state: file.map(|file| (file.len(), file.modified().ok())), path }
    }
}

/// A file, and all that it names, as far as it can be read.
fn sources(path: &Path) -> Vec<PathBuf> {
    let mut paths = vec![path.to_owned()];
    paths.extend(File::book_at(path).map(|file| book::sources(&file)).unwrap_or_default());
    let pictures: Vec<_> = paths.iter().filter_map(|path| File::picture_named_in(path)).collect();
    paths.extend(pictures);
    paths
}
