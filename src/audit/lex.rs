//! From LaTeX to tokens. Nothing is refused: what is not understood becomes [`Kind::Unknown`].

use super::commands::{Command, command, is_connective, lowered, sign};
use super::extract::{Formula, Markup};
use super::function::Function;
use super::numeral::Numeral;
use super::token::{Bracket, Join, Kind, Token};
use super::unit::{Unit, is_multiplier};
use crate::expr::numeral::{digits, vulgar_fraction};
use crate::style::DecimalSign;

/// Hands the tokens of a formula to `sink`, in order.
pub fn tokens(text: &str, formula: &Formula, markup: Markup, usual: DecimalSign, sink: impl FnMut(Token)) {
    let (text, at) = (&text[..formula.body.end], formula.body.start);
    let mut lexer = Lexer { text, at, start: at, markup, usual, groups: Vec::new(), last: Kind::Row, sink };
    if formula.starts_outside {
        lexer.emit(Kind::Unknown);
    }
    while let Some(c) = lexer.rest().chars().next() {
        lexer.start = lexer.at;
        lexer.token(c);
    }
    if formula.ends_outside {
        lexer.emit(Kind::Unknown);
    }
}

/// What a pair of braces holds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Group {
    Math,
    Styled,
    Text,
    /// The number of a `\qty`, whose unit follows.
    Magnitude,
    /// The braces of an exponent within text, as in `\mathrm{m^{-2}}`.
    MathInText,
}

struct Lexer<'a, S> {
    /// The text up to the end of the formula.
    text: &'a str,
    at: usize,
    /// Where the token in hand starts.
    start: usize,
    markup: Markup,
    usual: DecimalSign,
    groups: Vec<Group>,
    last: Kind,
    sink: S,
}

impl<'a, S: FnMut(Token)> Lexer<'a, S> {
    fn token(&mut self, c: char) {
        let rest = self.rest();
        let decimals = c == '.' && !digits(&rest[1..]).is_empty() && !self.after_operand();
        if c.is_ascii_digit() || decimals {
            return self.number();
        }
        if c.is_alphabetic() && sign(c) == Kind::Unknown {
            return self.letters();
        }
        self.at += c.len_utf8();
        match c {
            '\\' => self.command(),
            '{' if self.eat("}") => {}
            '{' => {
                self.groups.push(if self.in_text() { Group::MathInText } else { Group::Math });
                self.emit(Kind::Open(Bracket::Group));
            }
            '}' => match self.groups.pop() {
                Some(Group::Styled | Group::Text) => {}
                Some(Group::Magnitude) => self.open(Group::Text),
                _ => self.emit(Kind::Close(Bracket::Group)),
            },
            '%' if self.markup == Markup::Latex => self.at += rest.find('\n').unwrap_or(rest.len()) - 1,
            '\n' if self.markup == Markup::Markdown => while self.eat(">") {},
            '^' if [r"\circ", r"{\circ}", "{o}", "o"].iter().any(|ring| self.eat(ring)) => self.degree(),
            '°' => self.degree(),
            '(' if self.in_text() => self.remark(),
            ':' if self.in_text() => self.emit(Kind::Break),
            // A scan may put a space into 12,500.
            ',' if self.last.numeral().is_some() && digits(self.rest().trim_start()).len() == 3 => {
                self.emit(Kind::Unknown);
            }
            '~' => {}
            _ if c.is_whitespace() => {}
            _ if !c.is_ascii() && lowered(c).is_some() => self.raised(),
            _ => match (sign(c), c.is_numeric().then(|| vulgar_fraction(c)).flatten()) {
                (_, Some((above, below))) => self.fraction([above as u32, below as u32]),
                (kind, None) => self.emit(kind),
            },
        }
    }

    fn number(&mut self) {
        let rest = self.rest();
        // An exponent without braces has no groups of digits.
        let ends_exponent = |c: char| !c.is_ascii_digit() && c != '.';
        let end = if self.last == Kind::Caret { rest.find(ends_exponent) } else { None };
        let (numeral, length) = Numeral::scan(&rest[..end.unwrap_or(rest.len())], self.usual);
        self.at += length.max(1);
        let is_point = self.usual == DecimalSign::Point
            && matches!(self.last, Kind::Open(Bracket::Round | Bracket::Square))
            && self.rest().starts_with([')', ']'])
            && rest[digits(rest).len()..].starts_with(',')
            && numeral.is_some_and(|numeral| !numeral.is_whole());
        self.emit(numeral.filter(|_| !is_point).map_or(Kind::Unknown, Kind::Number));
    }

    fn letters(&mut self) {
        let rest = self.rest();
        let word = rest.split(|c: char| !c.is_alphabetic() || c == 'π').next().unwrap_or(rest);
        self.at += word.len();
        let after = self.rest().trim_start_matches([' ', '\\', ',']);
        let kind = if matches!(word, "x" | "X") && self.after_operand() && !digits(after).is_empty() {
            Kind::Times
        } else if let Some(function) = Function::named(word) {
            Kind::Function(function)
        } else if let Some(unit) = self.unit(word) {
            Kind::Unit(unit)
        } else if !self.in_text() || is_multiplier(word) || after.starts_with("}_") {
            Kind::Unknown
        } else if word.chars().count() == 1 && self.after_operand() {
            // Scans set unknowns upright.
            Kind::Unknown
        } else if is_connective(word) && after.starts_with('}') {
            Kind::Break
        } else {
            Kind::Word
        };
        self.emit(kind);
        // A scan drops the exponent of mm⁴ to the line.
        if matches!((kind, digits(self.rest())), (Kind::Unit(_), "2" | "3" | "4")) {
            self.emit(Kind::Caret);
        }
    }

    fn unit(&self, word: &str) -> Option<Unit> {
        if self.in_text() {
            return Unit::from_word(word);
        }
        // In 2m the letter is an unknown; in 2 m and 2.5m it is the metre.
        let attached = word.len() == 1
            && self.text[..self.start].ends_with(|c: char| c.is_ascii_digit())
            && self.last.numeral().is_some_and(Numeral::is_whole);
        Unit::from_symbol(word).filter(|_| !attached)
    }

    /// A ring after "× 10" is a misread exponent.
    fn degree(&mut self) {
        let factor = self.text[..self.start].strip_suffix("10").map(str::trim_end);
        let misread = factor.is_some_and(|before| before.ends_with(r"\times") || before.ends_with('×'));
        self.emit(if misread { Kind::Unknown } else { Kind::Unit(Unit::DEGREE) });
    }

    /// Text in round brackets.
    fn remark(&mut self) {
        let rest = self.rest();
        let remark = &rest[..rest.find([')', '{', '}']).unwrap_or(rest.len())];
        self.at += remark.len();
        self.eat(")");
        self.emit(if remark.starts_with("mod") { Kind::Unknown } else { Kind::Word });
    }

    /// An exponent in raised digits.
    fn raised(&mut self) {
        self.at = self.start;
        let exponent: String = self.rest().chars().map_while(lowered).collect();
        self.at += self.rest().chars().take(exponent.len()).map(char::len_utf8).sum::<usize>();
        self.emit(Kind::Caret);
        if exponent.starts_with('-') {
            self.emit(Kind::Minus);
        }
        let size = exponent.trim_start_matches('-').parse();
        self.emit(size.map_or(Kind::Unknown, |size| Kind::Number(Numeral::whole(size))));
    }

    fn fraction(&mut self, parts: [u32; 2]) {
        self.emit(Kind::Fraction);
        for part in parts {
            self.emit(Kind::Open(Bracket::Group));
            self.emit(Kind::Number(Numeral::whole(part)));
            self.emit(Kind::Close(Bracket::Group));
        }
    }

    fn command(&mut self) {
        let rest = self.rest();
        let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let name = &rest[..if letters > 0 { letters } else { rest.chars().next().map_or(0, char::len_utf8) }];
        self.at += name.len();
        match command(name) {
            Command::Token(Kind::Fraction) => match self.rest().trim_start().as_bytes() {
                &[above @ b'0'..=b'9', below @ b'0'..=b'9', ..] => {
                    self.at = self.text.len() - self.rest().trim_start().len() + 2;
                    self.fraction([above, below].map(|digit| u32::from(digit - b'0')));
                }
                _ => self.emit(Kind::Fraction),
            },
            Command::Token(kind) => {
                if matches!(name, "hspace" | "intertext") {
                    self.argument();
                } else if kind == Kind::Row {
                    self.row_spacing();
                }
                self.emit(kind);
            }
            Command::Ignored => {}
            Command::Hidden => drop(self.argument()),
            Command::Styled => self.open(if self.in_text() { Group::Text } else { Group::Styled }),
            Command::Text => self.open(Group::Text),
            Command::Quantity => self.open(Group::Magnitude),
            Command::Coloured => {
                self.argument();
                self.open(Group::Styled);
            }
            Command::Sized => drop(self.eat(".")),
            Command::Begin => self.begin(),
            Command::End => {
                if is_matrix(self.argument()) {
                    self.emit(Kind::Close(Bracket::Group));
                }
            }
        }
    }

    fn begin(&mut self) {
        let name = self.argument();
        let opens_statement = matches!(self.last, Kind::Row | Kind::Break | Kind::Quad | Kind::Column);
        if is_matrix(name) {
            self.emit(Kind::Open(Bracket::Group));
        }
        if is_matrix(name) || (name == "array" && !opens_statement) {
            self.emit(Kind::Unknown);
        }
        let _ = ["[t]", "[b]", "[c]"].iter().any(|position| self.eat(position));
        if matches!(name, "array" | "alignat" | "alignat*" | "alignedat") {
            self.argument();
        }
    }

    /// Passes over the `[2pt]` after a line break.
    fn row_spacing(&mut self) {
        let rest = self.rest().trim_start_matches('*');
        let end = rest.bytes().take(12).position(|byte| byte == b']').filter(|_| rest.starts_with('['));
        let is_length =
            |&end: &usize| ["pt", "ex", "em", "mm", "cm"].iter().any(|u| rest[..end].ends_with(u));
        self.at = self.text.len() - rest.len() + end.filter(is_length).map_or(0, |end| end + 1);
    }

    /// Passes over an argument in braces, and gives what it holds.
    fn argument(&mut self) -> &'a str {
        self.eat("*");
        if !self.eat("{") {
            return "";
        }
        let rest = self.rest();
        let mut depth = 1;
        let end = rest.bytes().position(|byte| {
            depth += i32::from(byte == b'{') - i32::from(byte == b'}');
            depth == 0
        });
        self.at += end.map_or(rest.len(), |end| end + 1);
        &rest[..end.unwrap_or(0)]
    }

    /// Enters braces that do not group.
    fn open(&mut self, group: Group) {
        if self.eat("{") {
            self.groups.push(group);
        }
    }

    /// Takes `expected` if it comes next, after any spaces.
    fn eat(&mut self, expected: &str) -> bool {
        let rest = self.rest().trim_start_matches(' ').strip_prefix(expected);
        rest.map(|rest| self.at = self.text.len() - rest.len()).is_some()
    }

    fn emit(&mut self, kind: Kind) {
        self.last = kind;
        (self.sink)(Token { kind, start: self.start, end: self.at, join: Join::Sure });
    }

    fn after_operand(&self) -> bool {
        matches!(self.last, Kind::Number(_) | Kind::Close(_) | Kind::Pi | Kind::Stop)
    }

    fn in_text(&self) -> bool {
        matches!(self.groups.last(), Some(Group::Text | Group::MathInText))
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }
}

/// Whether an environment's rows and columns are entries, and not lines of working.
fn is_matrix(environment: &str) -> bool {
    environment.contains("matrix") || environment.contains("cases")
}
