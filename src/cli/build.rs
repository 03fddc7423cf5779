//! `steiner build`.

use std::path::PathBuf;

use rayon::prelude::*;

use super::{Status, report};
use crate::Problem;
use crate::diagnostic::{Error, Result};
use crate::project::{Input, Writer, discover};
use crate::render::{Format, Renderer};

/// Write the solutions as documents
#[derive(clap::Args)]
pub struct Build {
    /// Problem files, and folders of them
    #[arg(default_value = "problems")]
    paths: Vec<PathBuf>,
    /// The formats to write
    #[arg(short, long, value_delimiter = ',', default_value = "md,tex,pdf")]
    formats: Vec<String>,
    /// The folder to write into
    #[arg(short, long, default_value = "output")]
    output: PathBuf,
}

impl Build {
    pub(super) fn run(self) -> Result<Status> {
        let format = |name: &String| {
            Format::ALL
                .iter()
                .copied()
                .find(|format| format.name() == name)
                .ok_or_else(|| Error::new(format!("`{name}` is not a format")))
        };
        let formats = self.formats.iter().map(format).collect::<Result<Vec<_>>>()?;
        let inputs = discover(&self.paths)?;
        let (renderer, writer) = (Renderer::default(), Writer::new(inputs.iter().map(|input| &input.path)));
        let build = |input: &Input| {
            let document = Problem::open(&input.path)?.solve()?.page(true)?.into();
            let files = formats
                .iter()
                .map(|&format| renderer.render(&document, format, &input.name))
                .collect::<Result<Vec<_>>>()?;
            files
                .iter()
                .flatten()
                .try_for_each(|file| writer.write(&self.output.join(&file.path), &file.bytes).map(drop))
        };
        let faults: Vec<_> = inputs.par_iter().filter_map(|input| build(input).err()).collect();
        Ok(faults.iter().map(report).max().unwrap_or(Status::Well))
    }
}
