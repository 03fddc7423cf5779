//! Reads an author's LaTeX into the presentation tree. Nothing is passed through, so nothing can run.

mod command;
mod row;

use row::Row;

use super::Math;
use super::symbols::{SUPERSCRIPTS, is_greek, latex_symbol};
use crate::diagnostic::{Error, Result};

const MAX_DEPTH: usize = 64;

/// Gives the value that `{{name}}` stands for.
pub type Values<'a> = &'a dyn Fn(&str) -> Option<Math>;

/// Reads what stands between dollar signs. An error quotes the formula and counts to the fault.
pub fn parse_latex(source: &str, values: Values) -> Result<Math> {
    let mut parser = Parser { source, rest: source, depth: 0, values };
    let math = parser.row()?;
    match parser.rest.chars().next() {
        None => Ok(math),
        Some('}') => Err(parser.fault("this `}` closes nothing").hint("to print a brace, write `\\}`")),
        Some(_) => {
            Err(parser.fault("this `\\right` has no `\\left`").hint("add `\\left` to the opening bracket"))
        }
    }
}

/// The name in a `{{name}}` at the start of the text, and what follows it.
pub fn blank_at(text: &str) -> Option<(&str, &str)> {
    let inner = text.strip_prefix("{{")?.trim_start();
    let (name, rest) = inner.split_at(inner.find(|c: char| !c.is_alphanumeric() && c != '_')?);
    let rest = rest.trim_start().strip_prefix("}}")?;
    name.starts_with(char::is_alphabetic).then_some((name, rest))
}

pub fn value_named(name: &str, values: Values) -> Result<Math> {
    values(name).ok_or_else(|| {
        Error::new(format!("`{{{{{name}}}}}` names no value")).hint(format!(
            "declare `{name}` under `let`, `vary` or `symbols`; capitals and small letters differ"
        ))
    })
}

/// A copy keeps the place, for a fault that shows only later.
#[derive(Clone, Copy)]
struct Parser<'a> {
    source: &'a str,
    rest: &'a str,
    depth: usize,
    values: Values<'a>,
}

impl<'a> Parser<'a> {
    /// A fault at the place reached.
    fn fault(&self, cause: impl std::fmt::Display) -> Error {
        const CONTEXT: usize = 30;
        let place = self.source[..self.source.len() - self.rest.len()].chars().count();
        let start = place.saturating_sub(CONTEXT);
        let excerpt: String = self.source.chars().skip(start).take(2 * CONTEXT).collect();
        let before = if start > 0 { "…" } else { "" };
        let after = if self.source.chars().count() > start + 2 * CONTEXT { "…" } else { "" };
        let excerpt = excerpt.replace(char::is_control, " ");
        Error::new(format!("{cause}, at character {} of `${before}{excerpt}{after}$`", place + 1))
    }

    fn check_depth(&self, depth: usize) -> Result<()> {
        if depth <= MAX_DEPTH {
            return Ok(());
        }
        Err(self
            .fault(format!("the formula is nested more than {MAX_DEPTH} deep"))
            .hint("give a name to a part of it"))
    }

    fn deeper(&mut self, read: impl FnOnce(&mut Self) -> Result<Math>) -> Result<Math> {
        self.depth += 1;
        self.check_depth(self.depth)?;
        let math = read(self)?;
        self.depth -= 1;
        Ok(math)
    }

    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn eat(&mut self, character: char) -> bool {
        let is_next = self.peek() == Some(character);
        if is_next {
            self.take(character.len_utf8());
        }
        is_next
    }

    fn row(&mut self) -> Result<Math> {
        self.row_until('}')
    }

    /// Reads up to `end`, a closing brace, `\right` or the end of the formula.
    fn row_until(&mut self, end: char) -> Result<Math> {
        let (mut row, depth) = (Row::default(), self.depth);
        while let Some(next) = self.peek().filter(|&next| next != end && next != '}') {
            // Brackets that are still open will become levels of the tree.
            self.depth = depth + row.open_brackets();
            self.check_depth(self.depth)?;
            if self.command_name() == Some("right") {
                break;
            } else if let Some((name, rest)) = blank_at(self.rest) {
                row.push_value(value_named(name, self.values)?);
                self.rest = rest;
            } else if next == '^' || next == '_' || raised(next).is_some() {
                self.script(next, &mut row)?;
            } else if let Some(number) = self.number() {
                row.push(number);
            } else {
                row.push(self.atom()?);
            }
        }
        self.depth = depth;
        Ok(row.finish())
    }

    fn script(&mut self, mark: char, row: &mut Row) -> Result<()> {
        let start = *self;
        let script = if raised(mark).is_some() {
            let length = self.rest.find(|c| raised(c).is_none()).unwrap_or(self.rest.len());
            let lowered: String = self.take(length).chars().filter_map(raised).collect();
            parse_latex(&lowered, self.values)?
        } else {
            self.take(1);
            self.argument()?
        };
        match (mark, script) {
            ('^', Math::Sign('∘' | '°')) => row.push(Math::Sign('°')),
            ('^', Math::Sign('′')) => row.push(Math::Sign('′')),
            (_, script) => {
                if !row.attach(script, mark != '_') {
                    let error = start.fault("this is a second script of the same kind");
                    return Err(error.hint("show with braces what is meant, as in `x^{a^b}` or `(x^a)^b`"));
                }
            }
        }
        Ok(())
    }

    /// Digits, with any points and commas that stand between digits.
    fn number(&mut self) -> Option<Math> {
        let mut digits = String::new();
        loop {
            let separators: &[&str] = if digits.is_empty() { &[""] } else { &[".", ",", "{,}"] };
            let is_digit = |c: char| c.is_ascii_digit();
            let goes_on =
                |mark: &&&str| self.rest.strip_prefix(**mark).is_some_and(|rest| rest.starts_with(is_digit));
            let Some(separator) = separators.iter().find(goes_on) else { break };
            digits += self.take(separator.len()).trim_matches(['{', '}']);
            digits += self.take(self.rest.find(|c| !is_digit(c)).unwrap_or(self.rest.len()));
        }
        match digits.matches('.').count() {
            _ if digits.is_empty() => None,
            // With several separators it is a list or a grouped number, and is printed as typed.
            points if points > 1 || (points == 1 && digits.contains(',')) => Some(Math::Word(digits)),
            _ => Some(Math::Number(digits)),
        }
    }

    /// What a command or a script applies to: a group, or one character or command.
    fn argument(&mut self) -> Result<Math> {
        if matches!(self.peek(), None | Some('}' | '^' | '_')) {
            return Err(self
                .fault("something is missing here")
                .hint("put it in braces, as in `x^{2}` or `\\frac{a}{b}`"));
        }
        if let Some((name, rest)) = blank_at(self.rest) {
            self.rest = rest;
            return value_named(name, self.values);
        }
        if self.rest.starts_with('{') { self.atom() } else { self.deeper(Self::atom) }
    }

    fn atom(&mut self) -> Result<Math> {
        let start = *self;
        let Some(next) = self.peek() else { return Ok(Math::row([])) };
        if next == '\\' {
            return self.command();
        }
        self.take(next.len_utf8());
        Ok(match next {
            '{' => {
                let group = self.deeper(Self::row)?;
                if !self.eat('}') {
                    return Err(start.fault("this `{` is never closed").hint("add the `}`"));
                }
                group
            }
            '-' | '−' | '–' => Math::MINUS,
            '*' => Math::Sign('∗'),
            '\'' | '’' | '′' => Math::Sign('′'),
            '~' => Math::THIN,
            '√' => self
                .number()
                .map_or(Math::Sign('√'), |number| Math::Root { index: None, radicand: number.into() }),
            '&' | '#' | '%' | '$' => {
                let error = start.fault(format!("`{next}` cannot stand by itself in a formula"));
                return Err(error.hint(format!("to print it, write `\\{next}`")));
            }
            _ if next.is_control() => {
                let error = start.fault("the formula holds a control character");
                return Err(
                    error.hint("in double quotes YAML takes `\\b` and `\\f` for such; use single quotes")
                );
            }
            '0'..='9' => Math::number(next),
            _ if next.is_ascii_alphabetic() || is_greek(next) => Math::Letter(next),
            _ if "+=<>()[],;:!/.°".contains(next) || latex_symbol(next).is_some() => Math::Sign(next),
            _ => Math::word(next),
        })
    }
}

/// The ordinary character for a raised one, such as the 2 of `cm²`.
fn raised(character: char) -> Option<char> {
    SUPERSCRIPTS.iter().find(|pair| pair.1 == character).map(|pair| pair.0)
}
