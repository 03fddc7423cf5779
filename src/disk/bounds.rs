//! Keeping what a file pulls in within the project.

use std::path::{Path, PathBuf};

use super::{unreadable, without_detours};
use crate::diagnostic::{Error, Result};

/// The folders from which one file may pull in another: its own, and the working one.
pub struct Bounds(Vec<PathBuf>);

/// A file or folder within the bounds.
#[derive(Clone)]
pub struct Admitted {
    /// As messages cite it.
    pub path: PathBuf,
    /// With every link followed.
    pub real: PathBuf,
}

impl Bounds {
    pub fn around(folder: &Path) -> Self {
        Self([folder, Path::new(".")].iter().filter_map(|root| root.canonicalize().ok()).collect())
    }

    pub fn admit(&self, path: &Path) -> Result<Admitted> {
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
