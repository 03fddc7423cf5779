//! Reads the author's Markdown into blocks, so that it prints in every format and commands none.

mod chapter;
mod reader;

pub use chapter::{CHAPTER, Context, Insert, chapter, comment, mask};
use pulldown_cmark::{Event, Options, Parser, TextMergeWithOffset};

use self::reader::{Reader, Setting};
use crate::diagnostic::{Result, Span};
use crate::notation::{Text, Values};
use crate::solution::Block;

/// What stands at the top level of a text.
pub enum Piece {
    Block(Block),
    Heading(Text),
    /// A directive that stands for whole blocks, by its place among the inserts.
    Directive(usize),
}

/// The blocks of a problem's statement. `{{b}}` prints the value that `value_of` gives for `b`.
pub fn statement(text: &str, value_of: Values) -> Result<Vec<Block>> {
    let events = events(text, Options::ENABLE_MATH | Options::ENABLE_TABLES).collect();
    let mut reader = Reader::new(events, Setting::Statement(value_of));
    let blocks = reader.blocks();
    reader.finish(blocks)
}

type Placed<'a> = (Event<'a>, Span);

fn events(text: &str, options: Options) -> impl Iterator<Item = Placed<'_>> {
    let events = TextMergeWithOffset::new(Parser::new_ext(text, options).into_offset_iter());
    events.map(|(event, range)| (event, range.into()))
}
