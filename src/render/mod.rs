//! From a solution to the files that an author prints.
//!
//! `typeset` walks a document, `fit`s its equations and tables to the page, and hands each block to a
//! template. A format is a [`Markup`] for running text and figures, and a folder of templates.

mod archive;
mod files;
mod fit;
mod format;
mod html;
mod json;
mod latex;
mod markdown;
mod markup;
mod paint;
mod png;
mod quiz;
pub mod svg;
mod templates;
mod terminal;
#[cfg(test)]
mod tests;
mod typeset;
mod typst;
mod word;

use std::sync::Arc;

pub use files::OutputFile;
pub use format::Format;

use self::files::Files;
use self::markup::Markup;
use self::templates::Library;
use self::typeset::Typesetter;
use crate::diagnostic::{Error, Result, Source, all};
use crate::pdf::Press;
use crate::solution::{Document, Page};
use crate::spelling::{cite, nearest};
use crate::wording::{self, Wording};

/// The templates and the wording, each as its path within a folder of templates and its text.
pub fn built_in_templates() -> impl Iterator<Item = (&'static str, &'static str)> {
    templates::FILES.into_iter().chain(wording::FILES)
}

/// Writes documents. One renderer serves any number of them, on any number of threads.
#[derive(Default)]
pub struct Renderer {
    templates: Library,
    wording: Wording,
    press: Press,
}

impl Renderer {
    /// Each file comes with its path within the author's folder of templates, such as `latex/blocks.tex`.
    pub fn with_overrides(files: impl IntoIterator<Item = (String, Arc<Source>)>) -> Result<Self> {
        let mut renderer = Self::default();
        all(files.into_iter().map(|(path, source)| renderer.override_with(&path, source)))?;
        Ok(renderer)
    }

    fn override_with(&mut self, path: &str, source: Arc<Source>) -> Result<()> {
        let paths = || built_in_templates().map(|(path, _)| path);
        match paths().find(|known| *known == path) {
            Some(path) if path.starts_with("wording/") => self.wording.override_with(&source)?,
            Some(path) => self.templates.override_with(path, source),
            None => {
                let hint = match nearest(path, paths()) {
                    Some(near) => format!("did you mean `{near}`?"),
                    None => format!("the templates are {}", paths().map(cite).collect::<Vec<_>>().join(", ")),
                };
                return Err(Error::new(format!("`{}` replaces no template", source.name)).hint(hint));
            }
        }
        Ok(())
    }

    /// Adds the font in a file, for those characters of a PDF that the built-in fonts lack.
    pub fn with_font(mut self, name: &str, bytes: Vec<u8>) -> Result<Self> {
        self.press.add_font(name, bytes)?;
        Ok(self)
    }

    /// The file `name` with the format's extension, and then any figures that stand beside it.
    pub fn render(&self, document: &Document, format: Format, name: &str) -> Result<Vec<OutputFile>> {
        let mut files = Files::new(name);
        let bytes = match format {
            Format::Markdown => self.fill("markdown", &markdown::Markdown, document, &mut files)?.into(),
            Format::Latex => latex::write(self, document, &mut files)?.into(),
            Format::Typst => self.fill("typst", &typst::Typst, document, &mut files)?.into(),
            Format::Pdf => self.pdf(document, name)?,
            Format::Html => self.fill("html", &html::Html, document, &mut files)?.into(),
            Format::Word => word::write(self, document)?,
            Format::Moodle => quiz::moodle(self, document)?.into(),
            Format::Qti => quiz::qti(self, document)?,
        };
        Ok(files.with_document(OutputFile { path: format!("{name}.{}", format.extension()), bytes }))
    }

    fn pdf(&self, document: &Document, name: &str) -> Result<Vec<u8>> {
        let mut pictures = Files::new(name);
        let text = self.fill("typst", &typst::Typst, document, &mut pictures)?;
        self.press.print(Source { name: format!("{name}.typ"), text }, pictures.by_name())
    }

    /// The solution as plain text, in lines of at most `width` columns.
    pub fn terminal(&self, page: &Page, width: usize) -> Result<String> {
        terminal::write(page, &self.wording, width)
    }

    /// The `steps` of `solve --json`.
    pub fn steps_json(&self, page: &Page) -> Result<serde_json::Value> {
        json::steps(page, &self.wording)
    }

    fn fill(
        &self,
        folder: &str,
        markup: &dyn Markup,
        document: &Document,
        files: &mut Files,
    ) -> Result<String> {
        let templates = self.templates.folder(folder)?;
        templates.document(&Typesetter::new(markup, templates, &self.wording, files).document(document)?)
    }
}
