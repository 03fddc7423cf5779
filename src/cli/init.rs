//! `steiner init`.

use std::path::PathBuf;

use super::{Status, tell};
use crate::diagnostic::Result;
use crate::disk::create_new;
use crate::project::STARTER;

/// Start a project: three problems, a book, a homework set, and checks for GitHub
#[derive(clap::Args)]
pub struct Init {
    /// The folder of the project. No file in it is overwritten
    #[arg(value_name = "DIR", default_value = ".")]
    folder: PathBuf,
}

impl Init {
    pub(super) fn run(self) -> Result<Status> {
        create_new(&self.folder, &STARTER)?;
        STARTER.iter().for_each(|(name, _)| tell(format_args!("  {name}")));
        let place = if self.folder.as_os_str() == "." {
            "this folder".into()
        } else {
            self.folder.display().to_string()
        };
        tell(format_args!("Started a project in {place}. There, run `steiner build` or `steiner serve`."));
        Ok(Status::Well)
    }
}
