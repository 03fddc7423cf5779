//! Finds the math in a Markdown or LaTeX text, and passes over code and comments.

use std::collections::HashMap;
use std::ops::Range;

use super::unit::is_multiplier;
use crate::diagnostic::Source;
use crate::spelling::is_dash;

const MATH_ENVIRONMENTS: [&str; 14] = [
    "align",
    "alignat",
    "aligned",
    "alignedat",
    "displaymath",
    "dmath",
    "eqnarray",
    "equation",
    "flalign",
    "gather",
    "gathered",
    "math",
    "multline",
    "split",
];
const CODE_ENVIRONMENTS: [&str; 5] = ["comment", "lstlisting", "minted", "verbatim", "Verbatim"];

/// The two differ in what is code or a comment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    Markdown,
    Latex,
}

impl Markup {
    pub fn of(source: &Source) -> Self {
        let name = source.name.to_lowercase();
        match name.rsplit('.').next() {
            Some("tex" | "ltx" | "latex") => Self::Latex,
            Some("md" | "markdown") => Self::Markdown,
            _ if source.text.contains(r"\begin{document}") => Self::Latex,
            _ => Self::Markdown,
        }
    }
}

/// One piece of math.
#[derive(Debug)]
pub struct Formula {
    /// What stands between the delimiters.
    pub body: Range<usize>,
    /// Nothing but space parts it from the formula before, which it may therefore continue.
    pub adjoins: bool,
    /// Its first expression begins in the prose, as in `5 × $2 = 10$`.
    pub starts_outside: bool,
    /// Its last expression ends in the prose, as in `$2000 \times 1000 = 2$ million`.
    pub ends_outside: bool,
}

pub fn formulas(text: &str, markup: Markup) -> impl Iterator<Item = Formula> {
    let mut scanner = Scanner { text, markup, at: 0, found: HashMap::new(), paragraph_end: 0 };
    let mut previous_end = 0;
    std::iter::from_fn(move || {
        let (start, body, inline) = scanner.next_math()?;
        let (before, after) = (&text[previous_end..start], &text[scanner.at..]);
        previous_end = scanner.at;
        // A tab parts the cells of a table.
        let is_space = |c: char| if c == '\t' { !inline } else { c.is_whitespace() || "\\>~".contains(c) };
        Some(Formula {
            body,
            adjoins: before.split("<br>").all(|piece| piece.chars().all(is_space)),
            starts_outside: inline && ends_in_arithmetic(before),
            ends_outside: inline && starts_with_arithmetic(after),
        })
    })
}

fn is_operator(c: char) -> bool {
    "+×·÷/^√".contains(c) || is_dash(c)
}

fn ends_in_arithmetic(prose: &str) -> bool {
    let line = prose.rsplit(['\n', '\t']).next().unwrap_or(prose).trim_end();
    let before_operator = line.trim_end_matches(|c| is_operator(c) || c == 'x').trim_end();
    // A dash after words, or at the start of a line, is punctuation.
    line.ends_with(['×', '·', '÷', '/', '√'])
        || (before_operator.len() < line.len()
            && (before_operator.ends_with(|c: char| c.is_ascii_digit() || c == ')')
                || (before_operator.is_empty() && !prose.contains('\n') && prose.starts_with(' '))))
}

fn starts_with_arithmetic(prose: &str) -> bool {
    let rest = prose.trim_start_matches(' ');
    let word = rest.split(|c: char| !c.is_alphabetic()).next().unwrap_or("");
    let operand = rest.strip_prefix(|c| is_operator(c) || c == 'x').map(|rest| rest.trim_start_matches(' '));
    operand.is_some_and(|operand| operand.starts_with(|c: char| c.is_ascii_digit() || "$(".contains(c)))
        || rest.starts_with(['%', 'π'])
        || rest.starts_with(r"\%")
        || is_multiplier(word)
}

struct Scanner<'a> {
    text: &'a str,
    markup: Markup,
    at: usize,
    /// Where each closing delimiter was last found, so that no stretch is searched twice for it.
    found: HashMap<String, Option<usize>>,
    paragraph_end: usize,
}

impl<'a> Scanner<'a> {
    /// The start of the next opening delimiter, the math after it, and whether that is within a line.
    fn next_math(&mut self) -> Option<(usize, Range<usize>, bool)> {
        loop {
            let start = self.at + self.text[self.at..].find(['$', '\\', '`', '~', '%', '<'])?;
            let rest = &self.text[start..];
            let markdown = self.markup == Markup::Markdown;
            self.at = start + 1;
            let (body, inline) = match rest.as_bytes() {
                [b'$', b'$', ..] => (self.delimited(start + 2, "$$"), false),
                [b'$', b'`', ..] if markdown => (self.delimited(start + 2, "`$"), true),
                [b'$', ..] => (self.dollars(), true),
                [b'\\', b'(', ..] => (self.delimited(start + 2, r"\)"), true),
                [b'\\', b'[', ..] => (self.delimited(start + 2, r"\]"), false),
                [b'\\', b'\\' | b'$' | b'%' | b'`', ..] => (self.skip_to(start + 2), false),
                [b'\\', ..] => (self.command(start), false),
                [b'`' | b'~', ..] if markdown => (self.code(start), false),
                [b'<', b'!', b'-', b'-', ..] if markdown => (self.skip_past("-->"), false),
                [b'%', ..] if !markdown => (self.skip_to(self.line_end(start)), false),
                _ => continue,
            };
            if let Some(body) = body {
                return Some((start, body, inline));
            }
        }
    }

    /// Math from `start` to a closing delimiter in the same paragraph.
    fn delimited(&mut self, start: usize, closing: &str) -> Option<Range<usize>> {
        self.at = start;
        let end = self.find(closing).filter(|&end| end < self.paragraph_end())?;
        self.at = end + closing.len();
        Some(start..end)
    }

    /// Math between single dollars. A dollar before a digit closes nothing: it is a price.
    fn dollars(&mut self) -> Option<Range<usize>> {
        let start = self.at;
        let mut ends = self.text[start..].match_indices('$').map(|(offset, _)| start + offset);
        let end = ends.find(|&end| !self.text[..end].ends_with('\\'))?;
        let price = self.text[end + 1..].starts_with(|c: char| c.is_ascii_digit());
        if end >= self.paragraph_end() || (price && self.markup == Markup::Markdown) {
            return None;
        }
        self.at = end + 1;
        Some(start..end)
    }

    /// A math environment with its `\begin`, which may take an argument.
    fn command(&mut self, start: usize) -> Option<Range<usize>> {
        let rest = &self.text[start..];
        if let Some(verbatim) = rest.strip_prefix(r"\verb") {
            let mark = verbatim.get(..1).filter(|mark| mark.bytes().all(|b| b.is_ascii_punctuation()))?;
            self.delimited(start + r"\verb|".len(), mark);
            return None;
        }
        let named = rest.strip_prefix(r"\begin{")?;
        let name = &named[..named.bytes().take(16).position(|byte| byte == b'}')?];
        let plain = name.strip_suffix('*').unwrap_or(name);
        let closing = format!(r"\end{{{name}}}");
        if CODE_ENVIRONMENTS.contains(&plain) {
            return self.skip_past(&closing);
        }
        let end = MATH_ENVIRONMENTS.contains(&plain).then(|| self.find(&closing))??;
        self.at = end + closing.len();
        Some(start..end)
    }

    /// Passes over a code span or a fenced block, unless the block is marked `math`.
    fn code(&mut self, start: usize) -> Option<Range<usize>> {
        let rest = &self.text[start..];
        let fence = &rest[..rest.bytes().take_while(|&byte| byte == rest.as_bytes()[0]).count()];
        self.at = start + fence.len();
        let indent = self.text[..start].trim_end_matches([' ', '\t', '>']);
        if fence.len() >= 3 && (indent.is_empty() || indent.ends_with('\n')) {
            let body = self.line_end(start);
            let language = self.text[self.at..body].trim();
            if !language.contains('`') {
                let end = self.text[body..].find(fence).map_or(self.text.len(), |length| body + length);
                self.at = self.line_end(end);
                return matches!(language, "math" | "{math}").then_some(body..end);
            }
        }
        if matches!(fence, "`" | "``" | "```") {
            self.delimited(self.at, fence);
        }
        None
    }

    fn skip_to(&mut self, offset: usize) -> Option<Range<usize>> {
        self.at = offset;
        None
    }

    fn skip_past(&mut self, closing: &str) -> Option<Range<usize>> {
        let end = self.find(closing)?;
        self.skip_to(end + closing.len())
    }

    fn find(&mut self, closing: &str) -> Option<usize> {
        if let Some(&known) = self.found.get(closing).filter(|known| known.is_none_or(|at| at >= self.at)) {
            return known;
        }
        let found = self.rest().find(closing).map(|offset| self.at + offset);
        self.found.insert(closing.to_owned(), found);
        found
    }

    /// The start of the next blank line.
    fn paragraph_end(&mut self) -> usize {
        if self.paragraph_end < self.at {
            let mut lines = self.rest().split_inclusive('\n');
            let first = lines.next().map_or(0, str::len);
            let others: usize = lines.take_while(|line| !line.trim().is_empty()).map(str::len).sum();
            self.paragraph_end = self.at + first + others;
        }
        self.paragraph_end
    }

    fn line_end(&self, from: usize) -> usize {
        self.text[from..].find('\n').map_or(self.text.len(), |length| from + length)
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }
}
