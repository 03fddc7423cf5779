//! From the paths that a user names to the files that they stand for.

use std::collections::{HashMap, HashSet};
use std::ffi::OsStr;
use std::io;
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use super::DEFAULTS_FILE;
use crate::diagnostic::{Error, Faults, Result};
use crate::disk::unreadable;

/// A problem or a book.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Input {
    pub path: PathBuf,
    /// What its outputs are called: its path from the folder that was named, with `/` between the
    /// folders and no extension.
    pub name: String,
}

/// The named files, and the YAML files in and below the named folders. The paths keep their order, and
/// within a folder `2.yaml` comes before `10.yaml`. A file that is reached twice counts once.
pub fn discover(paths: &[impl AsRef<Path>]) -> Result<Vec<Input>> {
    let mut search = Search::default();
    let mut faults = Faults::default();
    for path in paths {
        faults.keep(search.visit(path.as_ref(), ""));
    }
    faults.check()?;
    if search.inputs.is_empty() {
        let places: Vec<_> = paths.iter().map(|path| format!("`{}`", path.as_ref().display())).collect();
        let place = if places.is_empty() { "an empty list of paths".to_owned() } else { places.join(" or ") };
        return Err(Error::new(format!("there are no problems in {place}")).hint(
            "a problem is a file whose name ends in `.yaml`; `steiner init` makes some to start from",
        ));
    }

    // On Windows and macOS, names that differ only in letter case are one file.
    let mut owners = HashMap::new();
    for input in &search.inputs {
        if let Some(other) = owners.insert(input.name.to_lowercase().nfc().collect::<String>(), &input.path) {
            faults.push(clash(other, input).hint("rename one of them, or name a folder that holds both"));
        }
    }
    faults.check().map(|()| search.inputs)
}

pub(super) fn clash(other: &Path, Input { path, name }: &Input) -> Error {
    let (first, second) = (other.display(), path.display());
    Error::new(format!("`{first}` and `{second}` would both be written under the name `{name}`"))
}

/// The YAML files in and below a folder, in the same order.
pub(super) fn yaml_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut search = Search::default();
    search.visit(folder, "")?;
    Ok(search.inputs.into_iter().map(|input| input.path).collect())
}

#[derive(Default)]
struct Search {
    inputs: Vec<Input>,
    /// The real paths met so far, which also ends a loop of links.
    seen: HashSet<PathBuf>,
}

impl Search {
    /// Takes in a file or folder whose outputs' names begin with `prefix`.
    fn visit(&mut self, path: &Path, prefix: &str) -> Result<()> {
        let fail = |error: io::Error| unreadable(path, &error);
        if !self.seen.insert(path.canonicalize().map_err(fail)?) {
            return Ok(());
        }
        if !path.is_dir() {
            if path.file_name() != Some(OsStr::new(DEFAULTS_FILE)) {
                let stem = path.file_stem().unwrap_or_default().to_string_lossy();
                self.inputs.push(Input { path: path.to_owned(), name: format!("{prefix}{stem}") });
            }
            return Ok(());
        }
        let entries = path.read_dir().and_then(Iterator::collect::<io::Result<Vec<_>>>).map_err(fail)?;
        let mut paths: Vec<_> = entries.iter().map(|entry| entry.path()).collect();
        paths.sort_by_cached_key(|path| (natural_order(path), path.clone()));
        for path in paths {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if name.starts_with('.') {
                continue;
            }
            if path.is_dir() {
                self.visit(&path, &format!("{prefix}{name}/"))?;
            } else if is_yaml(&path) {
                self.visit(&path, prefix)?;
            }
        }
        Ok(())
    }
}

pub(super) fn is_yaml(path: &Path) -> bool {
    path.extension()
        .is_some_and(|found| ["yaml", "yml"].iter().any(|known| found.eq_ignore_ascii_case(known)))
}

/// A key that sorts words without regard to case, and numbers by size: a longer number is a larger one.
fn natural_order(path: &Path) -> Vec<(usize, Vec<u8>)> {
    let name = if is_yaml(path) { path.file_stem() } else { path.file_name() };
    let name = name.unwrap_or_default().to_string_lossy().to_lowercase();
    let key = |run: &[u8]| {
        if !run[0].is_ascii_digit() {
            return (usize::MAX, run.to_vec());
        }
        let digits: Vec<_> = run.iter().copied().skip_while(|&digit| digit == b'0').collect();
        (digits.len(), digits)
    };
    name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(key).collect()
}
