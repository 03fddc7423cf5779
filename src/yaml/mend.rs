//! Undoes what word processors and web pages do to YAML, before the parser sees it.
//!
//! Each character is replaced by exactly one other, so that places in the mended text are places in
//! the file.

use crate::diagnostic::{Error, Result};
use crate::spelling::is_dash;

/// Stand-ins for characters that the parser must take as text. No decoded file holds them.
const COMMA: char = '\u{fdd0}';
const APOSTROPHE: char = '\u{fdd1}';

/// The text for the parser, and the place of a bracket left open. `offsets` gives the byte at which each
/// character starts.
pub fn mend(text: &str, offsets: &[usize]) -> Result<(String, Option<usize>)> {
    let plain_space = |c: char| if c.is_whitespace() && !c.is_ascii() { ' ' } else { c };
    let mut mender =
        Mender { chars: text.chars().map(plain_space).collect(), at: 0, brackets: Vec::new(), searched: 0 };
    while mender.at < mender.chars.len() {
        if let Some(tab) = mender.indenting_tab() {
            return Err(Error::new("this line is indented with a tab")
                .at((offsets[tab]..offsets[tab + 1]).into())
                .hint("indent with spaces, so that the keys of one part stand one below the other"));
        }
        // The fence of an example that was copied from Markdown becomes a comment.
        if mender.brackets.is_empty() && mender.chars[mender.at..].starts_with(&['`'; 3]) {
            mender.chars[mender.at] = '#';
        }
        mender.line();
    }
    Ok((mender.chars.into_iter().collect(), mender.brackets.last().map(|&index| offsets[index])))
}

/// A scalar of the mended text, as the author typed it.
pub fn restore(scalar: &str) -> String {
    scalar.replace(COMMA, ",").replace(APOSTROPHE, "'")
}

struct Mender {
    chars: Vec<char>,
    at: usize,
    /// Where the `[` and `{` stand that are still open.
    brackets: Vec<usize>,
    /// How far a search for a closing curly quote has gone in vain, so that it is not made again.
    searched: usize,
}

impl Mender {
    fn rest_of_line(&self, from: usize) -> impl Iterator<Item = (usize, char)> {
        (from..self.chars.len()).map(|index| (index, self.chars[index])).take_while(|&(_, c)| c != '\n')
    }

    fn first_mark(&self, from: usize) -> Option<(usize, char)> {
        self.rest_of_line(from).find(|(_, c)| !c.is_whitespace())
    }

    fn is_gap(&self, index: usize) -> bool {
        self.chars.get(index).is_none_or(|c| c.is_whitespace())
    }

    fn skip_to_line_end(&mut self) {
        self.at += self.rest_of_line(self.at).count();
    }

    fn indenting_tab(&self) -> Option<usize> {
        let (end, _) = self.first_mark(self.at).filter(|&(_, c)| c != '#' && self.brackets.is_empty())?;
        (self.at..end).find(|&index| self.chars[index] == '\t')
    }

    /// Mends a line, and passes over any quoted or block text that begins on it.
    fn line(&mut self) {
        let line_start = self.at;
        let mut key_column = 0;
        let mut value_column = 0;
        let mut starts_value = true;
        while let Some(&c) = self.chars.get(self.at).filter(|&&c| c != '\n') {
            let bracketed = !self.brackets.is_empty();
            let before_gap = self.is_gap(self.at + 1);
            if starts_value {
                value_column = self.at - line_start;
            }
            match c {
                ' ' | '\t' => self.chars[self.at] = ' ',
                '#' if self.at == 0 || self.is_gap(self.at - 1) => {
                    self.skip_to_line_end();
                    break;
                }
                ':' if before_gap => (key_column, starts_value) = (value_column, true),
                ',' if bracketed => starts_value = true,
                '[' | '{' if bracketed || starts_value => {
                    self.brackets.push(self.at);
                    starts_value = true;
                }
                ']' | '}' if bracketed => {
                    self.brackets.pop();
                    starts_value = false;
                }
                '(' if bracketed => {
                    self.hide_commas();
                    starts_value = false;
                }
                _ if !starts_value => {}
                '|' | '>' if !bracketed => return self.skip_block(key_column),
                '&' => {
                    self.at += self.rest_of_line(self.at + 1).take_while(|(_, c)| !c.is_whitespace()).count()
                }
                _ if (is_dash(c) || c == '•') && before_gap && !bracketed => {
                    // After a key, a dash is a minus sign.
                    starts_value =
                        self.chars[line_start..self.at].iter().rev().find(|c| **c != ' ') != Some(&':');
                    if starts_value {
                        (self.chars[self.at], key_column) = ('-', value_column);
                    }
                }
                _ => {
                    match c {
                        '"' | '\'' => self.skip_quoted(c),
                        '“' | '”' | '„' => self.straighten(&['”', '“', '"']),
                        '‘' | '’' | '‚' => self.straighten(&['’', '‘']),
                        _ => {}
                    }
                    starts_value = false;
                }
            }
            self.at += 1;
        }
        self.at += 1;
    }

    /// Passes over the lines of a `|` or `>` text: those indented further than its key.
    fn skip_block(&mut self, key_column: usize) {
        loop {
            self.skip_to_line_end();
            self.at += 1;
            let ended = self.first_mark(self.at).is_some_and(|(index, _)| index - self.at <= key_column);
            if ended || self.at >= self.chars.len() {
                return;
            }
        }
    }

    /// Moves to the closing quote.
    fn skip_quoted(&mut self, quote: char) {
        self.at += 1;
        while let Some(&c) = self.chars.get(self.at) {
            match (quote, c, self.chars.get(self.at + 1)) {
                ('"', '\\', _) | ('\'', '\'', Some('\'')) => self.at += 2,
                _ if c == quote => return,
                _ => self.at += 1,
            }
        }
    }

    /// Turns curly quotes round a whole value into single quotes, within which a backslash is harmless.
    fn straighten(&mut self, closers: &[char]) {
        if self.at < self.searched {
            return;
        }
        let ends_value = |index: usize| match self.first_mark(index + 1) {
            None | Some((_, '#' | ':')) => true,
            Some((_, next)) => !self.brackets.is_empty() && matches!(next, ',' | ']' | '}'),
        };
        let close = self.rest_of_line(self.at + 1).find(|&(i, c)| closers.contains(&c) && ends_value(i));
        let Some((close, _)) = close else {
            self.searched = self.at + self.rest_of_line(self.at).count();
            return;
        };
        // In `“A” and “B”` the quotes are part of the text.
        let inner = &self.chars[self.at + 1..close];
        if inner.iter().find(|c| matches!(c, '“' | '”')) == Some(&'”') && inner.contains(&'“') {
            self.searched = close;
            return;
        }
        self.replace(close, '\'', APOSTROPHE);
        (self.chars[self.at], self.chars[close]) = ('\'', '\'');
        self.at = close;
    }

    /// Keeps `(3, 4)` in one piece, which within `[…]` or `{…}` YAML would cut at the comma.
    fn hide_commas(&mut self) {
        let (mut depth, mut end) = (0, self.at);
        for (index, c) in self.rest_of_line(self.at).take_while(|&(_, c)| !"[]{}:#".contains(c)) {
            depth += i32::from(c == '(') - i32::from(c == ')');
            end = index;
            if depth == 0 {
                break;
            }
        }
        if depth == 0 {
            self.replace(end, ',', COMMA);
        }
        self.at = end;
    }

    fn replace(&mut self, end: usize, from: char, to: char) {
        self.chars[self.at..end].iter_mut().filter(|c| **c == from).for_each(|c| *c = to);
    }
}
