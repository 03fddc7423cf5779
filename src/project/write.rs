//! Writing files so that nothing is lost.

use std::collections::HashSet;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::{cause, folder_of};
use crate::diagnostic::{Error, Result};

/// Writes each file whole or not at all, and never over one of the author's own.
pub struct Writer {
    /// Real paths, so that no link or `..` hides a source.
    sources: HashSet<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Written {
    Changed,
    /// The file already held these bytes, and keeps its date.
    Unchanged,
}

impl Writer {
    /// `sources` are all the files that were read: problems, books, chapters and templates.
    pub fn new(sources: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        Self { sources: sources.into_iter().filter_map(|path| path.as_ref().canonicalize().ok()).collect() }
    }

    /// Whether the file exists and holds exactly these bytes.
    pub fn is_current(path: &Path, bytes: &[u8]) -> bool {
        path.metadata().is_ok_and(|file| file.is_file() && file.len() == bytes.len() as u64)
            && fs::read(path).is_ok_and(|held| held == bytes)
    }

    /// Makes the file hold `bytes`, and creates its folders.
    pub fn write(&self, path: &Path, bytes: &[u8]) -> Result<Written> {
        let fail =
            |error: io::Error| Error::new(format!("cannot write `{}`: {}", path.display(), cause(&error)));
        // The folders come first: `new/../a.md` has no real path until `new` exists.
        fs::create_dir_all(folder_of(path)).map_err(fail)?;
        if path.canonicalize().is_ok_and(|real| self.sources.contains(&real)) {
            return Err(Error::new(format!(
                "the output `{}` would overwrite one of your own files",
                path.display()
            ))
            .hint("choose another output folder with `-o`, or rename the file"));
        }
        if Self::is_current(path, bytes) {
            return Ok(Written::Unchanged);
        }
        replace(path, bytes).map_err(fail)?;
        Ok(Written::Changed)
    }
}

/// Fills a hidden file in the same folder and renames it, which either happens entirely or not at all.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Opened in the ordinary way, the file gets ordinary permissions and not a temporary file's private ones.
    let mut draft = tempfile::Builder::new()
        .prefix(".steiner-")
        .make_in(folder_of(path), |path| fs::File::create_new(path))?;
    let file = draft.as_file_mut();
    file.write_all(bytes)?;
    if let Some(earlier) = path.metadata().ok().filter(fs::Metadata::is_file) {
        file.set_permissions(earlier.permissions())?;
    }
    // Some file systems report a full disk only now.
    file.sync_data()?;
    draft.persist(path)?;
    Ok(())
}
