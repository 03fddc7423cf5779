//! `steiner.yaml`: what a project's commands do when no flag says otherwise.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::diagnostic::{Error, Faults, Result, Source, all};
use crate::disk::{path_typed, read, read_bytes, unreadable};
use crate::problem::check_format;
use crate::render::{Format, Renderer};
use crate::source::MEGABYTE;
use crate::spelling::{cite, fold, nearest};
use crate::style::Style;
use crate::yaml::{self, Node};

pub const DEFAULTS_FILE: &str = "steiner.yaml";

pub const KEYS: &[&[&str]] = &[
    &["paths", "path"],
    &["formats"],
    &["output"],
    &["templates"],
    &["font", "fonts"],
    &["style"],
    &["format"],
];

/// Other names of formats, and the usual ones.
const SYNONYMS: [(&str, &str); 7] = [
    ("markdown", "md"),
    ("latex", "tex"),
    ("typst", "typ"),
    ("htm", "html"),
    ("web", "html"),
    ("word", "docx"),
    ("canvas", "qti"),
];

/// The defaults of the working folder.
#[derive(Clone, Debug)]
pub struct Project {
    /// The problems and books, and folders of them.
    pub paths: Vec<PathBuf>,
    pub formats: Vec<Format>,
    pub output: PathBuf,
    pub templates: Option<PathBuf>,
    /// For the characters that the built-in fonts lack.
    pub fonts: Vec<PathBuf>,
    pub style: Style,
}

impl Default for Project {
    fn default() -> Self {
        Self {
            paths: vec!["problems".into()],
            formats: vec![Format::Markdown, Format::Latex, Format::Pdf],
            output: "output".into(),
            templates: None,
            fonts: Vec::new(),
            style: Style::default(),
        }
    }
}

impl Project {
    /// Reads the `steiner.yaml` of the working folder, if there is one.
    pub fn here() -> Result<Self> {
        let path = Path::new(DEFAULTS_FILE);
        if !path.exists() {
            return Ok(Self::default());
        }
        let source = read(path, MEGABYTE)?;
        Self::read(&source).map_err(|error| error.within(&source))
    }

    fn read(source: &Arc<Source>) -> Result<Self> {
        let mut project = Self::default();
        if source.text.lines().map(str::trim).all(|line| line.is_empty() || line.starts_with('#')) {
            return Ok(project);
        }
        let root = yaml::parse(source)?;
        check_format(&root).map_err(|error| error.hint("the formats to write go under `formats`"))?;
        let fields = root.fields("a project", KEYS)?;
        let mut faults = Faults::default();
        for key in KEYS.iter().map(|names| names[0]) {
            faults.keep(fields.get(key).map_or(Ok(()), |node| project.choose(key, node)));
        }
        faults.check().map(|()| project)
    }

    fn choose(&mut self, key: &str, node: &Node) -> Result<()> {
        let path = |node: &Node| node.text().map(path_typed);
        let format = |node: &Node| format_named(node.text()?).map_err(|error| error.at(node.span()));
        match key {
            "paths" => self.paths = all(node.items()?.iter().map(path))?,
            "formats" if node.items()?.is_empty() => {
                return Err(node.error("no format is named").hint("write `formats: [md, pdf]`"));
            }
            "formats" => self.formats = all(node.items()?.iter().map(format))?,
            "output" => self.output = path(node)?,
            "templates" => self.templates = Some(path(node)?),
            "font" => self.fonts = all(node.items()?.iter().map(path))?,
            "style" => self.style = self.style.overridden(node)?,
            _ => {}
        }
        Ok(())
    }

    /// With the project's templates and fonts.
    pub fn renderer(&self) -> Result<Renderer> {
        let template = |(name, path): (String, PathBuf)| Ok((name, read(&path, MEGABYTE)?));
        let renderer = Renderer::with_overrides(all(self.template_files()?.into_iter().map(template))?)?;
        self.fonts.iter().try_fold(renderer, |renderer, path| {
            renderer.with_font(&path.display().to_string(), read_bytes(path, 200 * MEGABYTE)?)
        })
    }

    /// Each with its path within the folder of templates.
    pub fn template_files(&self) -> Result<Vec<(String, PathBuf)>> {
        let mut files = Vec::new();
        for (name, path) in self.templates.as_deref().map_or(Ok(Vec::new()), visible_entries)? {
            if path.is_dir() {
                files.extend(
                    visible_entries(&path)?.into_iter().map(|(own, path)| (format!("{name}/{own}"), path)),
                );
            } else {
                files.push((name, path));
            }
        }
        Ok(files)
    }
}

/// What a folder holds, by name, without hidden files and editors' backups.
fn visible_entries(folder: &Path) -> Result<Vec<(String, PathBuf)>> {
    let entries = folder.read_dir().and_then(Iterator::collect::<std::io::Result<Vec<_>>>);
    let mut entries: Vec<_> = (entries.map_err(|error| unreadable(folder, &error))?.iter())
        .map(|entry| (entry.file_name().to_string_lossy().into_owned(), entry.path()))
        .filter(|(name, _)| !name.starts_with('.') && !name.ends_with('~'))
        .collect();
    entries.sort();
    Ok(entries)
}

/// The format that a word on the command line or in `steiner.yaml` stands for.
pub fn format_named(word: &str) -> Result<Format> {
    let folded = fold(word.trim().trim_start_matches('.'));
    let usual =
        SYNONYMS.iter().find(|(synonym, _)| *synonym == folded).map_or(folded.as_str(), |pair| pair.1);
    let names = || Format::ALL.iter().map(|format| format.name());
    Format::ALL.iter().copied().find(|format| format.name() == usual).ok_or_else(|| {
        let hint = match nearest(word, names()) {
            Some(near) => format!("did you mean `{near}`?"),
            None => format!("choose from {}", names().map(cite).collect::<Vec<_>>().join(", ")),
        };
        Error::new(format!("{} is not a format", cite(word))).hint(hint)
    })
}
