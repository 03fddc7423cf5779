//! `steiner templates`.

use std::path::PathBuf;

use super::{Status, tell};
use crate::diagnostic::Result;
use crate::disk::create_new;
use crate::render::built_in_templates;

/// Write a copy of the templates and the wording, to change or translate
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  steiner templates mine
  steiner build --templates mine")]
pub struct Templates {
    /// The folder to write into. No file in it is overwritten
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

impl Templates {
    pub(super) fn run(self) -> Result<Status> {
        let files: Vec<_> = built_in_templates().collect();
        create_new(&self.folder, &files)?;
        let (count, folder) = (files.len(), self.folder.display());
        tell(format_args!(
            "Wrote {count} files. Keep those that you change, and build with `--templates {folder}`."
        ));
        Ok(Status::Well)
    }
}
