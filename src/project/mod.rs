//! The disk: finding problems, reading them, and writing what is made of them.

mod book;
mod build;
mod defaults;
mod discover;
mod draft;
mod parallel;
mod stale;
mod starter;
mod survey;
#[cfg(test)]
mod tests;
mod watch;
mod work;
mod write;

use std::fs::File;
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

pub use book::KEYS as BOOK_KEYS;
pub use build::{Builder, Order, Progress, Tally};
pub use defaults::{DEFAULTS_FILE, KEYS as DEFAULTS_KEYS, Project, format_named};
pub use discover::{Input, discover};
pub use draft::{Draft, Memory};
pub use parallel::STACK;
pub use starter::STARTER;
pub use survey::Survey;
pub use watch::Changes;
pub use work::{Listed, Work};
pub use write::{Writer, Written, create_new};

use crate::diagnostic::{Error, Result, Source};
use crate::source::{MEGABYTE, decode};
use crate::spelling::nearest;

/// Reads a text file of at most `limit` bytes. A larger one is refused without being read to its end.
pub fn read(path: &Path, limit: usize) -> Result<Arc<Source>> {
    decode(&path.display().to_string(), &read_bytes(path, limit)?, limit)
}

/// At most one byte more than `limit`.
fn read_bytes(path: &Path, limit: usize) -> Result<Vec<u8>> {
    if path.is_dir() {
        return Err(
            Error::new(format!("`{}` is a folder", path.display())).hint("name one of the files in it")
        );
    }
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| unreadable(path, &error))?;
    Ok(bytes)
}

/// Reads a picture that a file in `folder` names. It must lie in or below that folder, or the working one.
pub fn read_picture(folder: &Path, name: &str) -> Result<Vec<u8>> {
    picture_at(&Bounds::around(folder).admit(&folder.join(name))?.path)
}

fn picture_at(path: &Path) -> Result<Vec<u8>> {
    const LARGEST: usize = 20 * MEGABYTE;
    let bytes = read_bytes(path, LARGEST)?;
    if bytes.len() > LARGEST {
        return Err(Error::new(format!("`{}` is past the limit of 20 MB", path.display()))
            .hint("make the picture smaller"));
    }
    Ok(bytes)
}

/// The folders from which one file may pull in another: its own, and the working one.
struct Bounds(Vec<PathBuf>);

/// A file or folder within the bounds.
#[derive(Clone)]
struct Admitted {
    /// As messages cite it.
    path: PathBuf,
    /// With every link followed.
    real: PathBuf,
}

impl Bounds {
    fn around(folder: &Path) -> Self {
        Self([folder, Path::new(".")].iter().filter_map(|root| root.canonicalize().ok()).collect())
    }

    fn admit(&self, path: &Path) -> Result<Admitted> {
        let short = without_detours(path);
        let real = path.canonicalize().map_err(|error| unreadable(&short, &error))?;
        if !self.0.iter().any(|root| real.starts_with(root)) {
            return Err(Error::new(format!("`{}` lies outside the project", short.display()))
                .hint("copy it into the project, or run steiner from a folder that holds both"));
        }
        if !real.is_file() && !real.is_dir() {
            return Err(Error::new(format!("`{}` is not an ordinary file", short.display())));
        }
        // After a link, `..` does not lead back.
        let is_same = short == path || short.canonicalize().is_ok_and(|own| own == real);
        Ok(Admitted { path: if is_same { short } else { path.to_owned() }, real })
    }
}

/// `a/b/../c` is `a/c`.
fn without_detours(path: &Path) -> PathBuf {
    let mut short = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if short.file_name().is_some() => drop(short.pop()),
            _ => short.push(component),
        }
    }
    if short.as_os_str().is_empty() { ".".into() } else { short }
}

/// The path in an address, where a space is written `%20`.
pub fn unescaped(address: &str) -> String {
    let mut pieces = address.split('%');
    let mut bytes = Vec::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        match piece
            .split_at_checked(2)
            .and_then(|(code, rest)| Some((u8::from_str_radix(code, 16).ok()?, rest)))
        {
            Some((byte, rest)) => bytes.extend([byte].into_iter().chain(rest.bytes())),
            None => bytes.extend([b'%'].into_iter().chain(piece.bytes())),
        }
    }
    String::from_utf8(bytes).unwrap_or_else(|_| address.to_owned())
}

fn unreadable(path: &Path, error: &io::Error) -> Error {
    if error.kind() != io::ErrorKind::NotFound {
        return Error::new(format!("cannot read `{}`: {}", path.display(), cause(error)));
    }
    let missing = Error::new(format!("there is no file or folder `{}`", path.display()));
    match neighbour(path) {
        Some(name) => missing.hint(format!("did you mean `{}`?", path.with_file_name(name).display())),
        None => missing,
    }
}

/// The entry of the same folder that was probably meant. Notepad adds `.txt` unseen, and people leave
/// `.yaml` out.
fn neighbour(path: &Path) -> Option<String> {
    let wanted = path.file_name()?.to_str()?;
    let entries = folder_of(path).read_dir().ok()?;
    let mut names: Vec<_> = entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok()).collect();
    names.retain(|name| name != wanted);
    names.sort();
    let extended =
        names.iter().find(|name| name.strip_prefix(wanted).is_some_and(|rest| rest.starts_with('.')));
    extended.cloned().or_else(|| nearest(wanted, names.iter().map(String::as_str)).map(str::to_owned))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The system's words for a failure, without its number.
fn cause(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or_default().to_lowercase()
}
