//! What stands between `{{#` and `}}` in a chapter.

use crate::diagnostic::{Error, Result};
use crate::spelling::{cite, fold, nearest};

const NAMES: [&str; 7] = ["example", "exercise", "include", "ref", "value", "answers", "errata"];
const QUOTES: [char; 6] = ['"', '\'', '“', '”', '‘', '’'];

/// A problem is named by its place in the book's list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Directive {
    Set(Role, usize),
    Ref(usize),
    Value(usize, String),
    Answers,
    Errata,
}

/// What a problem is to the reader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Example,
    Exercise,
    /// Unnumbered, in the run of the text.
    Included,
}

impl Role {
    pub fn name(self) -> &'static str {
        NAMES[self as usize]
    }
}

impl Directive {
    /// `locate` gives the place of the problem in a file.
    pub fn parse(words: &str, locate: impl FnOnce(&str) -> Result<usize>) -> Result<Self> {
        let (name, rest) = words.trim().split_once(char::is_whitespace).unwrap_or((words.trim(), ""));
        let (usual, rest) = (fold(name), rest.trim());
        let file = |name: &str| match name.trim().trim_matches(QUOTES) {
            "" => Err(Error::new(format!("`#{usual}` needs a problem file"))
                .hint(format!("write `{{{{#{usual} t.yaml}}}}`"))),
            name => locate(name),
        };
        match usual.as_str() {
            "example" => Ok(Self::Set(Role::Example, file(rest)?)),
            "exercise" => Ok(Self::Set(Role::Exercise, file(rest)?)),
            "include" => Ok(Self::Set(Role::Included, file(rest)?)),
            "ref" => Ok(Self::Ref(file(rest)?)),
            "value" => match rest.rsplit_once(char::is_whitespace) {
                Some((name, result)) if !result.contains('.') => Ok(Self::Value(file(name)?, result.into())),
                _ => Err(Error::new("`#value` needs a problem file and a result")
                    .hint("write `{{#value t.yaml Ixx}}`")),
            },
            "answers" | "errata" if !rest.is_empty() => {
                Err(Error::new(format!("`#{usual}` takes nothing after it"))
                    .hint(format!("write `{{{{#{usual}}}}}`")))
            }
            "answers" => Ok(Self::Answers),
            "errata" => Ok(Self::Errata),
            _ => {
                let hint = match nearest(name, NAMES) {
                    Some(near) => format!("did you mean `#{near}`?"),
                    None => format!("choose from {}", NAMES.map(|name| format!("`#{name}`")).join(", ")),
                };
                Err(Error::new(format!("{} is not a directive", cite(&format!("#{name}")))).hint(hint))
            }
        }
    }
}
