//! Running text, with mathematics in it.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::Math;

/// A sentence, a heading or a caption.
#[derive(Clone, Debug, PartialEq)]
pub enum Text {
    /// Characters that stand for themselves in every format.
    Plain(String),
    Math(Math),
    /// The program's own words, looked up in the wording files when the page is written.
    Phrase(Phrase),
    /// One after the other, with nothing between.
    Run(Vec<Text>),
    /// One after the other, with a space between.
    Sentences(Vec<Text>),
    /// "a, b and c".
    Series(Vec<Text>),
    Emphasis(Box<Text>),
    Strong(Box<Text>),
    Code(String),
    Link(Box<Text>, Target),
    /// A mark here, and the text at the foot of the page.
    Footnote(Box<Text>),
}

/// Where a link leads.
#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    Web(String),
    /// A heading or a problem of the same document.
    Anchor(String),
}

/// A key into the wording, and what fills the blanks of its entry.
#[derive(Clone, Debug, PartialEq)]
pub struct Phrase {
    pub key: Cow<'static, str>,
    pub blanks: Vec<(&'static str, Text)>,
}

/// `phrase!("centroid.by-symmetry", axis = x)` is that entry of the wording, with `{axis}` filled.
macro_rules! phrase {
    ($key:expr $(, $blank:ident = $text:expr)* $(,)?) => {
        $crate::notation::Text::Phrase($crate::notation::Phrase {
            key: std::borrow::Cow::from($key),
            blanks: vec![$((stringify!($blank), $crate::notation::Text::from($text))),*],
        })
    };
}
pub(crate) use phrase;

/// With accents composed, and without the characters that command a terminal or reorder a line.
pub fn printable(words: &str) -> Cow<'_, str> {
    if words.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return words.into();
    }
    let is_hidden = |c: &char| matches!(c, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}');
    let blanked = |c: char| if c.is_control() || matches!(c, '\u{2028}' | '\u{2029}') { ' ' } else { c };
    words.nfc().filter(|c| !is_hidden(c)).map(blanked).collect::<String>().into()
}

/// Text for an element or a quoted attribute. XML cannot hold most control characters, so they become spaces.
pub fn xml_escaped(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            _ if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => escaped.push(' '),
            _ => escaped.push(c),
        }
    }
    escaped
}

impl From<Math> for Text {
    fn from(math: Math) -> Self {
        Self::Math(math)
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Self::Plain(text.to_owned())
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        Self::Plain(text)
    }
}

impl From<usize> for Text {
    fn from(count: usize) -> Self {
        Self::Plain(count.to_string())
    }
}
