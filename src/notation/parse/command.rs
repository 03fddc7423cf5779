//! The commands that a formula may hold.

use super::row::FENCES;
use super::{Parser, blank_at, value_named};
use crate::diagnostic::{Error, Result};
use crate::notation::symbols::{self, FUNCTIONS};
use crate::notation::{Math, Space};

/// These only adjust a size or a space, which the program chooses itself.
#[rustfmt::skip]
const ADJUSTMENTS: &[&str] = &[
    "!", "displaystyle", "textstyle", "limits", "nolimits", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl",
    "Bigr", "biggl", "biggr", "Biggl", "Biggr",
];

impl<'a> Parser<'a> {
    /// The name of the command that comes next, if one does.
    pub(super) fn command_name(&self) -> Option<&'a str> {
        let rest = self.rest.strip_prefix('\\')?;
        let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        Some(&rest[..rest.ceil_char_boundary(letters.max(1))])
    }

    pub(super) fn command(&mut self) -> Result<Math> {
        let start = *self;
        let name = self.command_name().unwrap_or_default();
        self.take(1 + name.len());
        Ok(match name {
            "frac" | "dfrac" | "tfrac" | "cfrac" => self.argument()?.over(self.argument()?),
            "sqrt" => self.root()?,
            "left" => self.fenced(start)?,
            "text" | "textrm" | "textnormal" | "mbox" => self.text()?,
            "mathrm" => restyled(self.argument()?, Math::word),
            "mathbf" | "boldsymbol" | "bm" => restyled(self.argument()?, bold),
            "mathit" => self.argument()?,
            "operatorname" => match self.text()? {
                Math::Word(name) => Math::Function(name),
                other => other,
            },
            "," | ":" | ";" | " " | "\n" => Math::THIN,
            "quad" => Math::Space(Space::Quad),
            "qquad" => Math::row([Math::Space(Space::Quad), Math::Space(Space::Quad)]),
            "prime" => Math::Sign('′'),
            "degree" => Math::Sign('°'),
            "lt" => Math::Sign('<'),
            "gt" => Math::Sign('>'),
            "|" => Math::Sign('‖'),
            _ if ADJUSTMENTS.contains(&name) => Math::row([]),
            _ if FUNCTIONS.contains(&name) => Math::Function(name.into()),
            _ => match symbols::accent_named(name) {
                Some(accent) => self.argument()?.accent(accent),
                None => (symbols::letter_named(name).map(Math::Letter))
                    .or_else(|| symbols::sign_named(name).map(Math::Sign))
                    .ok_or_else(|| start.unknown(name))?,
            },
        })
    }

    fn unknown(&self, name: &str) -> Error {
        let known =
            symbols::names().chain(["frac", "sqrt", "left", "right", "text", "mathrm", "mathbf", "quad"]);
        let near =
            known.filter(|known| name.len() > 2 && strsim::damerau_levenshtein(known, name) == 1).min();
        self.fault(format!("`\\{name}` is not a known command")).hint(match (name, near) {
            ("begin" | "\\", _) => {
                "give each line a `$$…$$` of its own; long lines are broken for you".into()
            }
            (_, Some(near)) => format!("did you mean `\\{near}`?"),
            _ => {
                "a formula may hold Greek letters, signs, accents, `\\frac`, `\\sqrt`, `\\text` and the like"
                    .into()
            }
        })
    }

    fn root(&mut self) -> Result<Math> {
        let start = *self;
        let mut index = None;
        if self.eat('[') {
            index = Some(self.deeper(|parser| parser.row_until(']'))?.into());
            if !self.eat(']') {
                return Err(start.fault("this `[` is never closed").hint("a cube root is `\\sqrt[3]{x}`"));
            }
        }
        Ok(Math::Root { index, radicand: self.argument()?.into() })
    }

    /// What follows `\left`.
    fn fenced(&mut self, start: Self) -> Result<Math> {
        let open = self.bracket()?;
        let inner = self.deeper(Self::row)?;
        if self.command_name() != Some("right") {
            return Err(start
                .fault("this `\\left` has no `\\right`")
                .hint("add `\\right` to the closing bracket"));
        }
        self.take("\\right".len());
        let close = self.bracket()?;
        Ok(match FENCES.into_iter().find(|fence| fence.signs() == (open, close)) {
            Some(fence) => inner.fenced(fence),
            None => {
                let shown = |sign| (sign != '.').then_some(Math::Sign(sign));
                Math::row([shown(open), Some(inner), shown(close)].into_iter().flatten())
            }
        })
    }

    fn bracket(&mut self) -> Result<char> {
        let start = *self;
        match self.deeper(Self::atom)? {
            Math::Sign(sign) if "()[]{}|‖⟨⟩.".contains(sign) => Ok(sign),
            _ => Err(start.fault("a bracket is missing here").hint("write `\\left( … \\right)`")),
        }
    }

    /// Words in braces. They stand for themselves, but for escapes and `{{name}}`.
    fn text(&mut self) -> Result<Math> {
        let start = *self;
        let unclosed = || start.fault("the words need braces round them").hint("write `\\text{ and }`");
        if !self.eat('{') {
            return Err(unclosed());
        }
        let (mut row, mut words, mut depth) = (Vec::new(), String::new(), 1usize);
        while depth > 0 {
            if let Some((name, rest)) = blank_at(self.rest) {
                row.extend([Math::Word(std::mem::take(&mut words)), value_named(name, self.values)?]);
                self.rest = rest;
            } else if let Some(name) = self.command_name() {
                match name {
                    "%" | "&" | "#" | "$" | "_" | "{" | "}" => words += name,
                    " " | "," => words.push(' '),
                    _ => {
                        return Err(self
                            .fault(format!("`\\{name}` cannot stand among words"))
                            .hint("close the `\\text{…}` before it"));
                    }
                }
                self.take(1 + name.len());
            } else {
                let next = self.rest.chars().next().ok_or_else(unclosed)?;
                self.take(next.len_utf8());
                match next {
                    '{' => depth += 1,
                    '}' => depth -= 1,
                    _ => words.push(if next.is_whitespace() || next == '~' { ' ' } else { next }),
                }
            }
        }
        row.push(Math::Word(words));
        Ok(Math::row(row.into_iter().filter(|item| *item != Math::word(""))))
    }
}

fn bold(letters: String) -> Math {
    Math::row(letters.chars().map(Math::Bold))
}

/// Sets each run of Latin letters in another style.
fn restyled(math: Math, style: fn(String) -> Math) -> Math {
    let inner = |math: Box<Math>| Box::new(restyled(*math, style));
    let mut row = Vec::new();
    let mut letters = String::new();
    let flush = |letters: &mut String| (!letters.is_empty()).then(|| style(std::mem::take(letters)));
    for item in math.items().iter().cloned() {
        let item = match item {
            Math::Letter(letter) if letter.is_ascii() => {
                letters.push(letter);
                continue;
            }
            // The power in `mm^4` is that of the whole word.
            Math::Scripts { base, below, above } => {
                let base = match *base {
                    Math::Letter(letter) if letter.is_ascii() => {
                        style(std::mem::take(&mut letters) + &letter.to_string()).into()
                    }
                    _ => inner(base),
                };
                Math::Scripts { base, below: below.map(inner), above: above.map(inner) }
            }
            Math::Fraction(top, bottom) => Math::Fraction(inner(top), inner(bottom)),
            Math::Accent(accent, base) => Math::Accent(accent, inner(base)),
            Math::Fenced(fence, content) => Math::Fenced(fence, inner(content)),
            other => other,
        };
        row.extend(flush(&mut letters));
        row.push(item);
    }
    row.extend(flush(&mut letters));
    Math::row(row)
}
