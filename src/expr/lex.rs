//! From typed text to tokens. The many ways to type a sign or a number end here.

use super::{Context, Function, numeral, words};
use crate::diagnostic::{Error, Result};
use crate::number::Decimal;
use crate::spelling::{cite, is_dash};
use crate::units::{LengthUnit, MassUnit, Unit};

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number(Decimal),
    /// `1 1/2` or `½`.
    Fraction {
        whole: Option<Decimal>,
        numerator: Decimal,
        denominator: Decimal,
    },
    Name(String),
    Unit(Unit),
    Function(Function),
    Pi,
    E,
    Plus,
    Minus,
    Times,
    Over,
    Caret,
    Open(char),
    Close(char),
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub start: usize,
    pub end: usize,
}

/// The text with one kind of space, dash and quote.
pub fn normalise(text: &str) -> String {
    let plain = |c| match c {
        '’' | '‘' | '′' | '´' => '\'',
        '”' | '“' | '″' => '"',
        'º' | '˚' => '°',
        '⁄' | '∕' => '/',
        _ if is_dash(c) => '-',
        _ => c,
    };
    let words: Vec<_> = text.split_whitespace().collect();
    words.join(" ").chars().map(plain).collect::<String>().replace("''", "\"")
}

/// Cuts normalised text into tokens.
pub fn tokens(text: &str, context: &Context) -> Result<Vec<Token>> {
    let mut lexer = Lexer { text, context, at: 0, tokens: Vec::new() };
    while let Some(c) = lexer.rest().chars().next() {
        lexer.token(c)?;
    }
    Ok(lexer.tokens)
}

pub fn two_readings(typed: &str, first: &str, second: &str) -> Error {
    Error::new(format!("{} has two readings: {} and {}", cite(typed), cite(first), cite(second)))
        .hint("write the one you mean")
}

struct Lexer<'a> {
    text: &'a str,
    context: &'a Context<'a>,
    at: usize,
    tokens: Vec<Token>,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn push(&mut self, kind: Kind, length: usize) {
        self.tokens.push(Token { kind, start: self.at, end: self.at + length });
        self.at += length;
    }

    fn last(&self) -> Option<&Kind> {
        self.tokens.last().map(|token| &token.kind)
    }

    fn token(&mut self, c: char) -> Result<()> {
        let rest = self.rest();
        let after = &rest[c.len_utf8()..];
        let kind = match c {
            '0'..='9' => return self.number(),
            '.' if !numeral::digits(after).is_empty() => return self.number(),
            // A full stop may end `in.` or `2.`, and join `kg.m`.
            '.' if matches!(self.last(), Some(Kind::Unit(_) | Kind::Number(_)))
                && !after.starts_with('.') =>
            {
                self.at += 1;
                return Ok(());
            }
            ' ' => {
                self.at += 1;
                return Ok(());
            }
            '*' if after.starts_with('*') => {
                self.push(Kind::Caret, 2);
                return Ok(());
            }
            '+' => Kind::Plus,
            '-' => Kind::Minus,
            '*' | '×' | '·' | '⋅' | '∙' | '•' | '∗' => Kind::Times,
            '/' | '÷' => Kind::Over,
            '^' => Kind::Caret,
            '(' | '[' | '{' => Kind::Open(c),
            ')' | ']' | '}' => Kind::Close(c),
            '√' => Kind::Function(Function::Sqrt),
            '°' => Kind::Unit(Unit::Degree),
            '"' => Kind::Unit(Unit::Length(LengthUnit::Inch)),
            '\'' => Kind::Unit(Unit::Length(LengthUnit::Foot)),
            _ if c == '⁻' || c == '⁺' || SUPERSCRIPTS.contains(c) => return self.superscript(),
            _ if c.is_alphabetic() => return self.word(),
            _ => fraction(None, c).ok_or_else(|| stray(c))?,
        };
        self.push(kind, c.len_utf8());
        Ok(())
    }

    fn superscript(&mut self) -> Result<()> {
        self.push(Kind::Caret, 0);
        match self.rest().chars().next() {
            Some(c @ '⁻') => self.push(Kind::Minus, c.len_utf8()),
            Some(c @ '⁺') => self.push(Kind::Plus, c.len_utf8()),
            _ => {}
        }
        let rest = self.rest();
        let raised = &rest[..rest.len() - rest.trim_start_matches(|c| SUPERSCRIPTS.contains(c)).len()];
        let lower = |c| SUPERSCRIPTS.chars().zip('0'..='9').find(|&(high, _)| high == c).map(|(_, low)| low);
        if !raised.is_empty() {
            let digits: String = raised.chars().filter_map(lower).collect();
            self.push(Kind::Number(numeral::read(&digits, None)?), raised.len());
        }
        Ok(())
    }

    fn number(&mut self) -> Result<()> {
        let mut before = self.tokens.iter().rev().map(|token| &token.kind);
        let is_exponent = before.find(|kind| !matches!(kind, Kind::Minus | Kind::Plus)) == Some(&Kind::Caret);
        if !is_exponent && let Some((kind, length)) = self.mixed_number()? {
            self.push(kind, length);
            return Ok(());
        }
        let rest = self.rest();
        let typed = numeral::extent(rest, !is_exponent);
        let mut number = numeral::read(typed, self.context.decimal)?;
        let mut length = typed.len();
        if let Some(power) = rest[length..].strip_prefix(['e', 'E']) {
            let sign = usize::from(power.starts_with(['+', '-']));
            let size = numeral::digits(&power[sign..]);
            if !size.is_empty() {
                let (letter, power) = (&rest[length..=length], &power[..sign + size.len()]);
                length += 1 + power.len();
                if sign == 1 && (self.context.is_name)(letter) {
                    let sum = format!("{typed} {letter} {} {size}", &power[..1]);
                    return Err(two_readings(&rest[..length], &format!("{typed} × 10^{power}"), &sum));
                }
                let size = numeral::read(size, None)?.digits;
                number = numeral::scaled(&number, &if power.starts_with('-') { -size } else { size })?;
            }
        }
        if let Some(after) = rest[length..].trim_start().strip_prefix('%') {
            (number, length) = (number.shifted(2), rest.len() - after.len());
        }
        self.push(Kind::Number(number), length);
        Ok(())
    }

    /// A whole number and a proper fraction: `1 1/2`, `1½`.
    fn mixed_number(&self) -> Result<Option<(Kind, usize)>> {
        let rest = self.rest();
        let whole = numeral::digits(rest);
        if whole.is_empty() {
            return Ok(None);
        }
        let read = |digits| numeral::read(digits, None);
        let tail = &rest[whole.len()..];
        let mut vulgar = tail.trim_start().chars();
        if let Some(c) = vulgar.next().filter(|c| !c.is_ascii())
            && let Some(kind) = fraction(Some(read(whole)?), c)
        {
            return Ok(Some((kind, rest.len() - vulgar.as_str().len())));
        }

        let Some(tail) = tail.strip_prefix([' ', '-']) else { return Ok(None) };
        let top = numeral::digits(tail);
        let Some(tail) = tail[top.len()..].strip_prefix('/') else { return Ok(None) };
        let bottom = numeral::digits(tail);
        let after = &tail[bottom.len()..];
        let goes_on = numeral::extent(tail, false) != bottom
            || after.starts_with(|c| c == '^' || SUPERSCRIPTS.contains(c));
        if top.is_empty() || top.starts_with('0') || bottom.is_empty() || goes_on {
            return Ok(None);
        }
        let (numerator, denominator) = (read(top)?, read(bottom)?);
        if numerator.digits >= denominator.digits {
            return Ok(None);
        }
        let typed = &rest[..rest.len() - after.len()];
        if typed.contains('-') {
            // Drawings in inches write 1-1/2" for one and a half.
            let after = after.trim_start();
            let unit = after.split(|c: char| !c.is_alphabetic()).next().and_then(LengthUnit::parse);
            if after.starts_with('"') || unit == Some(LengthUnit::Inch) {
                return Err(two_readings(
                    typed,
                    &typed.replace('-', " "),
                    &format!("({})", typed.replace('-', " - ")),
                ));
            }
            return Ok(None);
        }
        if top.len() == 3 && whole.len() <= 3 {
            return Err(two_readings(
                typed,
                &format!("({})", typed.replace(' ', " + ")),
                &typed.replace(' ', ""),
            ));
        }
        Ok(Some((Kind::Fraction { whole: Some(read(whole)?), numerator, denominator }, typed.len())))
    }

    fn word(&mut self) -> Result<()> {
        let rest = self.rest();
        let run = |within: fn(char) -> bool| &rest[..rest.find(|c| !within(c)).unwrap_or(rest.len())];
        let letters = run(char::is_alphabetic);
        let word = run(|c| c.is_alphabetic() || matches!(c, '_' | '0'..='9' | '₀'..='₉'));
        let after = &rest[letters.len()..];
        if matches!(letters, "x" | "X") && self.is_cross(word, after)? {
            self.push(Kind::Times, 1);
            return Ok(());
        }
        if let Some(factors) = words::meaning(word, self.context)? {
            // A lone `t` is a thickness far more often than a tonne, except in `t/m^3`.
            let per_length = || {
                let unit = after.trim_start().strip_prefix('/')?.trim_start();
                LengthUnit::parse(unit.split(|c: char| !c.is_alphabetic()).next()?)
            };
            if word.len() == 1
                && factors[0].0 == Kind::Unit(Unit::Mass(MassUnit::Tonne))
                && per_length().is_none()
            {
                return Err(words::unknown(word, self.context));
            }
            factors.into_iter().for_each(|(kind, length)| self.push(kind, length));
            return Ok(());
        }

        // Digits may follow a function or a unit: `sin30`, `mm4`, `5ft6in`.
        let digits = numeral::digits(after);
        let leading = if digits.is_empty() { None } else { words::meaning(letters, self.context)? };
        match leading.as_deref() {
            Some([(kind @ Kind::Function(_), length)]) => self.push(kind.clone(), *length),
            Some([(kind @ Kind::Unit(Unit::Length(unit)), length)]) => {
                self.push(kind.clone(), *length);
                let inches_follow = *unit == LengthUnit::Foot && after.len() > digits.len();
                if matches!(digits, "2" | "3" | "4")
                    && !(inches_follow && after[1..].trim_start().starts_with(['i', 'I', '"']))
                {
                    self.push(Kind::Caret, 0);
                }
            }
            _ => return Err(words::unknown(word, self.context)),
        }
        Ok(())
    }

    /// Whether an `x` is a sign of multiplication, as it is between two numbers.
    fn is_cross(&self, word: &str, after: &str) -> Result<bool> {
        let after_value = matches!(
            self.last(),
            Some(
                Kind::Number(_)
                    | Kind::Fraction { .. }
                    | Kind::Name(_)
                    | Kind::Unit(_)
                    | Kind::Pi
                    | Kind::Close(_)
            )
        );
        let next = after.trim_start();
        let before_digit = !numeral::digits(next).is_empty();
        if !after_value || (word.len() > 1 && words::meaning(word, self.context)?.is_some()) {
            return Ok(false);
        }
        if !(self.context.is_name)(&word[..1]) {
            return Ok(before_digit
                || next.starts_with(['√', 'π'])
                || next.starts_with("pi")
                || next.starts_with("sqrt"));
        }
        if before_digit {
            let (before, letter) = (self.text[..self.at].trim_end(), &word[..1]);
            return Err(two_readings(
                self.text,
                &format!("{before} * {next}"),
                &format!("{before} * {letter} * {next}"),
            ));
        }
        Ok(false)
    }
}

fn fraction(whole: Option<Decimal>, c: char) -> Option<Kind> {
    let (numerator, denominator) = numeral::vulgar_fraction(c)?;
    Some(Kind::Fraction { whole, numerator: numerator.into(), denominator: denominator.into() })
}

fn stray(c: char) -> Error {
    let hint = match c {
        ',' | ';' => "one value belongs here; a point or a list stands in square brackets: `[3, 4]`",
        '=' | '≈' => "write only the value, without its name",
        '\\' | '$' => "values are not LaTeX: write `4 r/(3 pi)` or `sqrt(2)`",
        '⌀' | '∅' => "give the number alone, under `diameter`",
        _ => "a value is made of numbers, names, units, brackets and `+ - * / ^`",
    };
    Error::new(format!("{} has no meaning in a value", cite(&c.to_string()))).hint(hint)
}
