//! How a file in the output folder differs from what a build would write.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::disk::read_bytes;
use crate::notation::printable;

/// How many characters of a line are shown before a difference, and in all.
const LEAD: usize = 40;
const SHOWN: usize = 100;

pub struct Stale {
    path: PathBuf,
    difference: Difference,
}

enum Difference {
    Missing,
    LineEnds,
    Byte(usize),
    /// A line that is absent lies past the end of its file.
    Line {
        number: usize,
        held: Option<String>,
        wanted: Option<String>,
    },
}

/// Nothing if the file holds exactly these bytes.
pub fn compare(path: &Path, wanted: &[u8]) -> Option<Stale> {
    let difference = match read_bytes(path, 2 * wanted.len() + SHOWN) {
        Ok(held) if held == wanted => return None,
        Ok(held) => Difference::between(&held, wanted),
        Err(_) => Difference::Missing,
    };
    Some(Stale { path: path.to_owned(), difference })
}

impl Difference {
    fn between(held: &[u8], wanted: &[u8]) -> Self {
        let offset = held.iter().zip(wanted).take_while(|(a, b)| a == b).count();
        let Ok(text) = str::from_utf8(wanted) else { return Self::Byte(offset + 1) };
        let held = String::from_utf8_lossy(held);
        if held.replace("\r\n", "\n") == text {
            return Self::LineEnds;
        }
        let same = &text[..text.floor_char_boundary(offset)];
        let (number, start) = (1 + same.matches('\n').count(), same.rfind('\n').map_or(0, |end| end + 1));
        let skipped = same[start..].chars().count().saturating_sub(LEAD);
        let excerpt = |text: &str| {
            let line = text.get(start..)?.lines().next()?;
            let cut = |is_cut: bool| if is_cut { "…" } else { "" };
            let shown: String = line.chars().skip(skipped).take(SHOWN).collect();
            Some(format!(
                "{}{}{}",
                cut(skipped > 0),
                printable(&shown),
                cut(line.chars().count() > skipped + SHOWN)
            ))
        };
        Self::Line { number, held: excerpt(&held), wanted: excerpt(text) }
    }
}

impl fmt::Display for Stale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let path = self.path.display();
        match &self.difference {
            Difference::Missing => write!(f, "{path}: missing"),
            Difference::LineEnds => {
                write!(f, "{path}: stale only in its line ends; mark it `-text` in .gitattributes")
            }
            Difference::Byte(number) => write!(f, "{path}: stale, from byte {number}"),
            Difference::Line { number, held, wanted } => {
                let [held, wanted] =
                    [held, wanted].map(|line| line.as_deref().unwrap_or("(the end of the file)"));
                write!(f, "{path}:{number}: stale\n  - {held}\n  + {wanted}")
            }
        }
    }
}
