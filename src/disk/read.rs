//! Reading files, up to a limit.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use super::{Bounds, cause, folder_of, path_typed};
use crate::diagnostic::{Error, Result, Source};
use crate::source::{MEGABYTE, decode};
use crate::spelling::nearest;

/// Reads a text file of at most `limit` bytes. A larger one is refused without being read to its end.
pub fn read(path: &Path, limit: usize) -> Result<Arc<Source>> {
    decode(&path.display().to_string(), &read_bytes(path, limit)?, limit)
}

/// At most one byte more than `limit`.
pub fn read_bytes(path: &Path, limit: usize) -> Result<Vec<u8>> {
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
    picture_at(&Bounds::around(folder).admit(&folder.join(path_typed(name)))?.path)
}

pub fn picture_at(path: &Path) -> Result<Vec<u8>> {
    const LARGEST: usize = 20 * MEGABYTE;
    let bytes = read_bytes(path, LARGEST)?;
    if bytes.len() > LARGEST {
        return Err(Error::new(format!("`{}` is past the limit of 20 MB", path.display()))
            .hint("make the picture smaller"));
    }
    Ok(bytes)
}

pub fn unreadable(path: &Path, error: &io::Error) -> Error {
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
