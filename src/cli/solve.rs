//! `steiner solve`.

use std::path::PathBuf;

use super::{Status, print};
use crate::diagnostic::Result;
use crate::project::Project;
use crate::variants;

/// Print the worked solution of one problem
#[derive(clap::Args)]
pub struct Solve {
    /// The problem file
    file: PathBuf,
    /// Print the results and the steps as JSON
    #[arg(long)]
    json: bool,
    /// Solve this variant, counted from 1, as `build --variants` numbers them
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(1..))]
    variant: Option<u32>,
    /// The seed from which the variants are drawn
    #[arg(long, value_name = "S", default_value_t = variants::USUAL_SEED, requires = "variant")]
    seed: u64,
}

impl Solve {
    pub(super) fn run(self) -> Result<Status> {
        let project = Project::here()?;
        let problem = project.problem(&self.file)?;
        let settings = match self.variant {
            Some(number) => {
                variants::choose(&problem.definition, number as usize, self.seed)?.pop().unwrap_or_default()
            }
            None => variants::first(&problem.definition)?,
        };
        let (solution, renderer) = (problem.solve_with(&settings)?, project.renderer()?);
        let text = if self.json {
            format!("{:#}\n", solution.to_json(&renderer)?)
        } else {
            renderer.terminal(&solution.page(false)?, 100)?
        };
        print(|out| out.write_all(text.as_bytes())).map(|()| Status::Well)
    }
}
