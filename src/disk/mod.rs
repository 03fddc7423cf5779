//! Files and their paths.

mod bounds;
mod read;
mod write;

use std::io;
use std::path::{Component, Path, PathBuf};

pub use bounds::{Admitted, Bounds};
pub use read::{picture_at, read, read_bytes, read_picture, unreadable};
pub use write::{Writer, Written, create_new};

/// A path in a file means the same on every system, with either kind of slash.
pub fn path_typed(text: &str) -> PathBuf {
    text.trim().replace('\\', "/").into()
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

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The system's words for a failure, without its number.
fn cause(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or_default().to_lowercase()
}
