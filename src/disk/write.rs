//! Writing files so that nothing is lost.

use std::collections::HashSet;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use super::{cause, folder_of, without_detours};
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

    pub fn write(&self, path: &Path, bytes: &[u8]) -> Result<Written> {
        Ok(self.write_all(&[(path.to_owned(), bytes)])?[0])
    }

    /// Makes each file hold its bytes, and creates its folders. Every file is drafted before the first is
    /// replaced, so a full disk leaves them all as they were.
    pub fn write_all(&self, files: &[(PathBuf, &[u8])]) -> Result<Vec<Written>> {
        let drafts = files.iter().map(|(path, bytes)| self.draft(path, bytes)).collect::<Result<Vec<_>>>()?;
        let replace = |(draft, (path, _)): (Option<TempPath>, &(PathBuf, _))| match draft {
            Some(draft) => {
                draft.persist(path).map(|()| Written::Changed).map_err(|own| unwritable(path, &own.error))
            }
            None => Ok(Written::Unchanged),
        };
        drafts.into_iter().zip(files).map(replace).collect()
    }

    /// Gives nothing if the file already holds these bytes.
    fn draft(&self, path: &Path, bytes: &[u8]) -> Result<Option<TempPath>> {
        let fail = |error: io::Error| unwritable(path, &error);
        // The folders come first: `new/../a.md` has no real path until `new` exists.
        fs::create_dir_all(folder_of(path)).map_err(fail)?;
        if path.canonicalize().is_ok_and(|real| self.sources.contains(&real)) {
            return Err(Error::new(format!(
                "the output `{}` would overwrite one of your own files",
                path.display()
            ))
            .hint("choose another output folder with `-o`, or rename the file"));
        }
        match path.metadata() {
            Ok(held) if held.is_dir() => Err(fail(io::ErrorKind::IsADirectory.into())),
            Ok(held)
                if held.len() == bytes.len() as u64 && fs::read(path).is_ok_and(|held| held == bytes) =>
            {
                Ok(None)
            }
            _ => draft_beside(path, bytes).map(Some).map_err(fail),
        }
    }
}

/// Writes the files into `folder`, unless one of them is there already.
pub fn create_new(folder: &Path, files: &[(&str, &str)]) -> Result<()> {
    let files: Vec<_> =
        files.iter().map(|(name, text)| (without_detours(&folder.join(name)), text.as_bytes())).collect();
    let taken = files.iter().filter(|(path, _)| path.symlink_metadata().is_ok());
    let taken: Vec<_> = taken.map(|(path, _)| format!("`{}`", path.display())).collect();
    if let [first, others @ ..] = &taken[..] {
        let more = if others.is_empty() {
            String::new()
        } else {
            format!(", with {} more of the files", others.len())
        };
        return Err(Error::new(format!("{first} is already there{more}; nothing was written"))
            .hint("name a new folder"));
    }
    Writer { sources: HashSet::new() }.write_all(&files).map(drop)
}

/// Fills a hidden file in the same folder. To rename it either happens entirely or not at all.
fn draft_beside(path: &Path, bytes: &[u8]) -> io::Result<TempPath> {
    // Opened in the ordinary way, the file gets ordinary permissions and not a temporary file's private ones.
    let mut draft = tempfile::Builder::new()
        .prefix(".steiner-")
        .make_in(folder_of(path), |path| fs::File::create_new(path))?;
    let file = draft.as_file_mut();
    file.write_all(bytes)?;
    if let Ok(earlier) = path.metadata() {
        file.set_permissions(earlier.permissions())?;
        // Some file systems report a full disk only now, and the earlier file must not be lost to that.
        file.sync_data()?;
    }
    Ok(draft.into_temp_path())
}

fn unwritable(path: &Path, error: &io::Error) -> Error {
    Error::new(format!("cannot write `{}`: {}", path.display(), cause(error)))
}

#[cfg(test)]
mod tests {
    use std::time::SystemTime;

    use tempfile::TempDir;

    use super::*;

    #[test]
    fn a_file_is_written_only_when_it_changes() {
        let root = TempDir::new().unwrap();
        let (source, output) = (root.path().join("t.yaml"), root.path().join("out/a/t.md"));
        fs::write(&source, "").unwrap();
        let writer = Writer::new([&source]);
        assert_eq!(writer.write(&output, b"one").unwrap(), Written::Changed);
        assert_eq!(output.metadata().unwrap().permissions(), source.metadata().unwrap().permissions());

        fs::File::options().write(true).open(&output).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
        assert_eq!(writer.write(&output, b"one").unwrap(), Written::Unchanged);
        assert_eq!(output.metadata().unwrap().modified().unwrap(), SystemTime::UNIX_EPOCH);

        assert_eq!(writer.write(&output, b"two").unwrap(), Written::Changed);
        assert_eq!(fs::read(&output).unwrap(), b"two");
    }

    #[test]
    fn a_failed_write_leaves_nothing_behind() {
        let root = TempDir::new().unwrap();
        let kept = root.path().join("t.md/kept.yaml");
        Writer::new([root.path()]).write(&kept, b"").unwrap();
        let files = ["t.tex", "t.md"].map(|name| (root.path().join(name), &b"text"[..]));
        let error = Writer::new([&kept]).write_all(&files).unwrap_err();
        assert!(error.message().starts_with("cannot write"));
        assert_eq!(root.path().read_dir().unwrap().count(), 1);
        assert!(kept.exists());
    }
}
