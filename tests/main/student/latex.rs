//! A pocket calculator that reads LaTeX. It shares no code with the program.

use std::collections::HashMap;
use std::f64::consts::{E, FRAC_PI_2, PI};

/// The values of letters, by their LaTeX without braces and spaces.
pub type Letters = HashMap<String, f64>;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(String),
    /// A letter, a sign, or a command with its backslash.
    Word(String),
    /// What stands in braces.
    Group(Vec<Token>),
}

use Token::{Group, Number, Word};

pub fn tokens(latex: &str) -> Vec<Token> {
    let mut latex = latex.replace("{,}", ".");
    for ignored in ["\\left", "\\right", "\\displaystyle", "\\,", "\\!"] {
        latex = latex.replace(ignored, "");
    }
    let mut stack = vec![Vec::new()];
    let mut rest = latex.as_str();
    while let Some(first) = rest.chars().next() {
        let run = |from: usize, test: fn(char) -> bool| {
            rest[from..].find(|c| !test(c)).map_or(rest.len(), |end| from + end)
        };
        let is_script = matches!(stack.last().and_then(|row: &Vec<Token>| row.last()), Some(Word(sign)) if sign == "^" || sign == "_");
        let length = match first {
            '\\' => run(1, |c| c.is_ascii_alphabetic()).max(2),
            '0'..='9' if !is_script => run(0, |c| c.is_ascii_digit() || c == '.'),
            _ => first.len_utf8(),
        };
        let text = rest[..length].to_owned();
        rest = &rest[length..];
        let token = match first {
            ' ' | '\n' => continue,
            '{' => {
                stack.push(Vec::new());
                continue;
            }
            '}' => Group(stack.pop().unwrap()),
            '0'..='9' => Number(text),
            _ => Word(text),
        };
        stack.last_mut().unwrap().push(token);
    }
    stack.pop().unwrap()
}

pub fn spelling(tokens: &[Token]) -> String {
    let spell = |token: &Token| match token {
        Number(text) | Word(text) => text.clone(),
        Group(inner) => spelling(inner),
    };
    tokens.iter().map(spell).collect()
}

pub fn is(token: &Token, words: &[&str]) -> bool {
    matches!(token, Word(word) if words.contains(&word.as_str()))
}

/// None if the formula holds a letter that has no value. Panics if it is not well formed.
pub fn evaluate(tokens: &[Token], letters: &Letters, variable: &mut Option<String>) -> Option<f64> {
    let mut reader = Reader { rest: tokens, letters, variable };
    let value = reader.sum()?;
    assert!(reader.rest.is_empty(), "cannot read {:?} in {}", reader.rest, spelling(tokens));
    Some(value)
}

struct Reader<'a> {
    rest: &'a [Token],
    letters: &'a Letters,
    /// That of the last integral, which is also that of the square brackets after it.
    variable: &'a mut Option<String>,
}

impl<'a> Reader<'a> {
    fn take(&mut self, words: &[&str]) -> bool {
        self.rest.first().is_some_and(|token| is(token, words)) && self.rest.split_off_first().is_some()
    }

    fn next(&mut self) -> &'a [Token] {
        self.rest.split_off(..1).expect("the formula ends too soon")
    }

    fn value_of(&mut self, tokens: &[Token]) -> Option<f64> {
        evaluate(tokens, self.letters, self.variable)
    }

    fn argument(&mut self) -> Option<f64> {
        let argument = self.next();
        self.value_of(argument)
    }

    fn sum(&mut self) -> Option<f64> {
        let mut sum = if self.take(&["-"]) { -self.product()? } else { self.product()? };
        loop {
            match () {
                () if self.take(&["+"]) => sum += self.product()?,
                () if self.take(&["-"]) => sum -= self.product()?,
                () => return Some(sum),
            }
        }
    }

    fn product(&mut self) -> Option<f64> {
        let mut product = self.power()?;
        while let Some(next) = self.rest.first().filter(|next| !is(next, &["+", "-"])) {
            assert!(!matches!(next, Number(_)), "a number follows without a sign: {}", spelling(self.rest));
            if self.take(&["/"]) {
                product /= self.power()?;
            } else {
                self.take(&["\\times"]);
                product *= self.power()?;
            }
        }
        Some(product)
    }

    fn power(&mut self) -> Option<f64> {
        let base = self.atom()?;
        if !self.take(&["^"]) {
            return Some(base);
        }
        Some(if spelling(&self.rest[..1]) == "\\circ" {
            self.next().len() as f64 * base.to_radians()
        } else {
            base.powf(self.argument()?)
        })
    }

    /// Up to the bracket that closes the one just taken.
    fn bracketed(&mut self) -> &'a [Token] {
        let mut depth = 1;
        let end = self.rest.iter().position(|token| {
            depth += i32::from(is(token, &["(", "["])) - i32::from(is(token, &[")", "]"]));
            depth == 0
        });
        let inner = self.rest.split_off(..end.expect("a bracket stays open")).unwrap();
        self.next();
        inner
    }

    fn limits(&mut self) -> Option<[f64; 2]> {
        let mut limit = |sign| self.take(&[sign]).then(|| self.argument()).flatten();
        Some([limit("_")?, limit("^")?])
    }

    fn at(&self, formula: &[Token], value: f64) -> Option<f64> {
        let mut letters = self.letters.clone();
        letters.insert(self.variable.clone()?, value);
        evaluate(formula, &letters, &mut None)
    }

    fn atom(&mut self) -> Option<f64> {
        let start = self.rest;
        let word = match &self.next()[0] {
            Number(digits) => return digits.parse().ok(),
            Group(inner) => return self.value_of(inner),
            Word(word) => word.as_str(),
        };
        let function: fn(f64) -> f64 = match word {
            "\\pi" => return Some(PI),
            "\\frac" => return Some(self.argument()? / self.argument()?),
            "\\sqrt" => {
                return self
                    .argument()
                    .map(|square| if square > -1e-9 { square.abs().sqrt() } else { f64::NAN });
            }
            "(" => {
                let inner = self.bracketed();
                return self.value_of(inner).filter(|_| !self.take(&["_"]));
            }
            "[" => {
                let (antiderivative, [from, to]) = (self.bracketed(), self.limits()?);
                return Some(self.at(antiderivative, to)? - self.at(antiderivative, from)?);
            }
            "\\int" if self.rest.first().is_some_and(|next| is(next, &["_"])) => return self.integral(),
            "\\int" | "\\sum" => {
                let length =
                    self.rest.iter().position(|token| is(token, &["+", "-", "/"])).unwrap_or(self.rest.len());
                self.rest = &self.rest[length..];
                return self.letters.get(&spelling(&start[..=length])).copied();
            }
            "\\sin" => f64::sin,
            "\\cos" => f64::cos,
            "\\tan" => f64::tan,
            "\\arcsin" => f64::asin,
            "\\arccos" => f64::acos,
            "\\arctan" => f64::atan,
            "\\ln" => f64::ln,
            _ => return self.letter(start),
        };
        let exponent = if self.take(&["^"]) { self.argument()? } else { 1.0 };
        let is_multiple = matches!(self.rest, [Number(_), Word(next), ..] if next.ends_with(char::is_alphabetic) && !is(&self.rest[1], &["\\times", "\\sin", "\\cos"]));
        let argument = match () {
            () if is_multiple => self.atom()? * self.atom()?,
            () if is(&self.rest[0], &["("]) => self.atom()?,
            () => self.power()?,
        };
        Some(function(argument).powf(exponent))
    }

    fn letter(&mut self, start: &[Token]) -> Option<f64> {
        assert!(
            spelling(&start[..1]).ends_with(char::is_alphabetic),
            "{} does not start with a value",
            spelling(start)
        );
        if is(&start[0], &["\\bar", "\\tilde", "\\mathrm", "\\Delta"]) {
            self.next();
        }
        while self.take(&["'"]) || self.take(&["_"]) && !self.next().is_empty() {}
        let name = spelling(&start[..start.len() - self.rest.len()]);
        self.letters.get(&name).copied().or((name == "e").then_some(E))
    }

    /// By the tanh-sinh rule, which does not mind a square root at either end.
    fn integral(&mut self) -> Option<f64> {
        let [from, to] = self.limits()?;
        let whole = std::mem::take(&mut self.rest);
        let (integrand, differential) = whole.split_at(whole.iter().rposition(|token| is(token, &["d"]))?);
        *self.variable = Some(spelling(&differential[1..]));
        let node = |step: i32| {
            let t = f64::from(step) / 32.0;
            let inner = FRAC_PI_2 * t.sinh();
            let height = if integrand.is_empty() {
                1.0
            } else {
                self.at(integrand, from + (to - from) * (1.0 + inner.tanh()) / 2.0)?
            };
            Some(if height.is_finite() { height * FRAC_PI_2 * t.cosh() / inner.cosh().powi(2) } else { 0.0 })
        };
        Some((-100..=100).map(node).sum::<Option<f64>>()? * (to - from) / 64.0)
    }
}
