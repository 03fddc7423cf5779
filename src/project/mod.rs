//! The disk: finding problems, reading them, and writing what is made of them.

mod discover;
#[cfg(test)]
mod tests;
mod write;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

pub use discover::{Input, discover};
pub use write::{Writer, Written};

use crate::diagnostic::{Error, Result, Source};
use crate::source::{MEGABYTE, decode};
use crate::spelling::nearest;

/// Reads a text file of at most `limit` bytes. A larger one is refused without being read to its end.
pub fn read(path: &Path, limit: usize) -> Result<Arc<Source>> {
    if path.is_dir() {
        return Err(
            Error::new(format!("`{}` is a folder", path.display())).hint("name one of the files in it")
        );
    }
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| unreadable(path, &error))?;
    decode(&path.display().to_string(), &bytes, limit)
}

/// Reads a picture that a file in `folder` names. It must lie in or below that folder, or the working one.
pub fn read_picture(folder: &Path, name: &str) -> Result<Vec<u8>> {
    const LARGEST: u64 = 20 * MEGABYTE as u64;
    let path = folder.join(name);
    let real = path.canonicalize().map_err(|error| unreadable(&path, &error))?;
    let is_within = |root: &Path| root.canonicalize().is_ok_and(|root| real.starts_with(root));
    if !is_within(folder) && !is_within(Path::new(".")) {
        return Err(Error::new(format!("`{name}` lies outside the project")).hint("copy the picture into it"));
    }
    let mut bytes = Vec::new();
    File::open(&real)
        .and_then(|file| file.take(LARGEST + 1).read_to_end(&mut bytes))
        .map_err(|error| unreadable(&path, &error))?;
    if bytes.len() as u64 > LARGEST {
        return Err(
            Error::new(format!("`{name}` is past the limit of 20 MB")).hint("make the picture smaller")
        );
    }
    Ok(bytes)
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
