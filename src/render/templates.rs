//! The templates of each format: built in, or the author's.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use serde::Serialize;
use tera::{Context, Delimiters, ErrorKind, Tera};

use crate::diagnostic::{Error, Result, Source};

macro_rules! embedded {
    ($($path:literal),* $(,)?) => { [$(($path, include_str!(concat!("../../templates/", $path)))),*] };
}

/// Each folder has its documents, and `blocks` with a component for each kind of block.
pub const FILES: [(&str, &str); 20] = embedded![
    "markdown/document.md",
    "markdown/blocks.md",
    "latex/document.tex",
    "latex/blocks.tex",
    "typst/document.typ",
    "typst/blocks.typ",
    "html/document.html",
    "html/blocks.html",
    "word/document.xml",
    "word/blocks.xml",
    "word/styles.xml",
    "word/numbering.xml",
    "word/footnotes.xml",
    "word/footer.xml",
    "word/settings.xml",
    "word/core.xml",
    "quiz/moodle.xml",
    "quiz/qti.xml",
    "quiz/imsmanifest.xml",
    "quiz/blocks.html",
];

pub struct Library {
    /// By the path of the file that each replaces.
    overrides: HashMap<&'static str, Arc<Source>>,
    /// A folder is parsed when it is first needed.
    folders: HashMap<&'static str, OnceLock<Result<Templates>>>,
}

impl Default for Library {
    fn default() -> Self {
        let folders = FILES.iter().map(|(path, _)| (folder_of(path), OnceLock::new())).collect();
        Self { overrides: HashMap::new(), folders }
    }
}

impl Library {
    pub fn override_with(&mut self, path: &'static str, source: Arc<Source>) {
        self.overrides.insert(path, source);
    }

    pub fn is_overridden(&self, path: &str) -> bool {
        self.overrides.contains_key(path)
    }

    pub fn folder(&self, folder: &str) -> Result<&Templates> {
        let source = |&(path, text): &(&'static str, &str)| {
            let built_in = || Arc::new(Source { name: path.into(), text: text.into() });
            (path, self.overrides.get(path).cloned().unwrap_or_else(built_in))
        };
        let parse = || {
            Templates::parse(FILES.iter().filter(|(path, _)| folder_of(path) == folder).map(source).collect())
        };
        self.folders[folder].get_or_init(parse).as_ref().map_err(Error::clone)
    }
}

fn folder_of(path: &str) -> &str {
    path.split_once('/').map_or(path, |(folder, _)| folder)
}

/// The templates of one format.
pub struct Templates {
    tera: Tera,
    /// The document comes first.
    sources: Vec<(&'static str, Arc<Source>)>,
}

impl Templates {
    fn parse(sources: Vec<(&'static str, Arc<Source>)>) -> Result<Self> {
        // Braces belong to LaTeX and Typst.
        let delimiters = Delimiters {
            block_start: "<%".into(),
            block_end: "%>".into(),
            variable_start: "<<".into(),
            variable_end: ">>".into(),
            comment_start: "<#".into(),
            comment_end: "#>".into(),
        };
        let mut tera = Tera::new();
        // What a template receives is already escaped.
        tera.autoescape_on(Vec::<&str>::new());
        let texts = sources.iter().map(|(path, source)| (*path, &source.text));
        let parsed = tera.set_delimiters(delimiters).and_then(|()| tera.add_raw_templates(texts));
        let templates = Self { tera, sources };
        parsed.map_err(|error| templates.fault(&error))?;
        Ok(templates)
    }

    pub fn document(&self, view: &impl Serialize) -> Result<String> {
        self.file(self.sources[0].0, view)
    }

    /// What the template at that path makes of the view.
    pub fn file(&self, path: &str, view: &impl Serialize) -> Result<String> {
        let text = Context::from_serialize(view).and_then(|context| self.tera.render(path, &context));
        Ok(format!("{}\n", text.map_err(|error| self.fault(&error))?.trim()))
    }

    /// What the component of that name makes of the block.
    pub fn block(&self, component: &str, view: &impl Serialize) -> Result<String> {
        let mut context = Context::new();
        context.insert("it", view);
        let text = self.tera.render_component(component, &context, None, false);
        Ok(text.map_err(|error| self.fault(&error))?.trim_matches(['\n', '\r', ' ']).into())
    }

    fn fault(&self, error: &tera::Error) -> Error {
        let placed = match error.kind() {
            ErrorKind::SyntaxError(report) | ErrorKind::RenderingError(report) => {
                let source = self.sources.iter().find(|(path, _)| *path == report.filename());
                source.map(|(_, source)| {
                    Error::new(report.message()).at(report.span().range.clone().into()).within(source)
                })
            }
            _ => None,
        };
        let unplaced =
            || Error::new(format!("the templates in `{}` fail: {error}", folder_of(self.sources[0].0)));
        placed.unwrap_or_else(unplaced).hint("compare with the copy that `steiner templates DIR` writes")
    }
}
