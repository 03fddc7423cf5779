//! What stands in for Typst in a build without the feature `pdf`.

use crate::diagnostic::{Error, Result, Source};

#[derive(Default)]
pub struct Press(());

impl Press {
    /// A font serves only the PDF, so the other formats can do without it.
    pub fn add_font(&mut self, _: &str, _: Vec<u8>) -> Result<()> {
        Ok(())
    }

    pub fn print<'a>(&self, _: Source, _: impl Iterator<Item = (&'a str, &'a [u8])>) -> Result<Vec<u8>> {
        Err(absent().hint("build it with the feature `pdf`, or ask for `typ` and run Typst on that"))
    }

    pub fn convert_svg(&self, _: &[u8]) -> Result<Vec<u8>> {
        Err(absent().hint("LaTeX takes an SVG picture only as a PDF; save the picture as PNG"))
    }
}

fn absent() -> Error {
    Error::new("this build of steiner cannot write PDF")
}
