//! `steiner solve`.

use std::path::PathBuf;

use super::{Status, print};
use crate::diagnostic::Result;
use crate::project::Project;

/// Print the worked solution of one problem
#[derive(clap::Args)]
pub struct Solve {
    /// The problem file
    file: PathBuf,
    /// Print the results and the steps as JSON
    #[arg(long)]
    json: bool,
}

impl Solve {
    pub(super) fn run(self) -> Result<Status> {
        let project = Project::here()?;
        let (solution, renderer) = (project.problem(&self.file)?.solve()?, project.renderer()?);
        let text = if self.json {
            format!("{:#}\n", solution.to_json(&renderer)?)
        } else {
            renderer.terminal(&solution.page(false)?, 100)?
        };
        print(|out| out.write_all(text.as_bytes())).map(|()| Status::Well)
    }
}
