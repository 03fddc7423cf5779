//! `steiner audit`.

use std::path::PathBuf;

use rayon::prelude::*;

use super::{Status, print, report};
use crate::audit::{LARGEST_TEXT, Report, audit};
use crate::diagnostic::Result;
use crate::disk;

/// Redo the arithmetic of Markdown or LaTeX texts
#[derive(clap::Args)]
pub struct Audit {
    /// The texts
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
}

impl Audit {
    pub(super) fn run(self) -> Result<Status> {
        let reports: Vec<_> = self
            .files
            .par_iter()
            .map(|file| disk::read(file, LARGEST_TEXT).map(|text| audit(&text)))
            .collect();
        let refused = reports.iter().filter_map(|own| own.as_ref().err()).map(report).max();
        let found: Report = reports.into_iter().flatten().collect();
        print(|out| if self.json { found.write_json(out) } else { found.write_text(out) })?;
        Ok(refused.unwrap_or(if found.findings.is_empty() { Status::Well } else { Status::Found }))
    }
}
