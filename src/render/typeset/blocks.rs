//! A run of blocks, and the simple ones among them.

use serde::Serialize;

use super::Typesetter;
use super::text::{CODE_LETTER, is_mostly_formulas};
use crate::diagnostic::Result;
use crate::notation::printable;
use crate::solution::Block;

/// What a list or a quotation takes from the line, in ems.
const LIST_INDENT: f64 = 2.6;
const QUOTE_INDENT: f64 = 5.0;

/// Where a block stands among its neighbours.
#[derive(Clone, Copy, Serialize)]
pub struct Place {
    /// No page may end between it and the next block.
    pub keep_with_next: bool,
    pub after_paragraph: bool,
    /// Within a list or a quotation.
    pub nested: bool,
    #[serde(flatten)]
    pub nest: Nest,
}

/// What holds a block, for a format whose lists and quotations are only indented paragraphs.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Nest {
    /// How many lists and quotations.
    depth: usize,
    quoted: bool,
    /// The number of the list, for the first block of an item.
    item_of: Option<usize>,
}

#[derive(Serialize)]
struct TextView {
    text: String,
    #[serde(flatten)]
    place: Place,
}

#[derive(Serialize)]
struct ParagraphView {
    text: String,
    /// Whether it has too few spaces to be justified well.
    ragged: bool,
    #[serde(flatten)]
    place: Place,
}

#[derive(Clone, Serialize)]
pub struct ListView {
    /// Among the lists of the document, from 1.
    number: usize,
    depth: usize,
    start: Option<u64>,
    items: Vec<String>,
}

impl Typesetter<'_> {
    /// With `keep_last`, the last block stays on the page of what follows.
    pub(super) fn blocks<'b>(
        &mut self,
        blocks: impl IntoIterator<Item = &'b Block>,
        keep_last: bool,
    ) -> Result<String> {
        let mut blocks = blocks.into_iter().peekable();
        let mut text = String::new();
        let mut after_paragraph = false;
        while let Some(block) = blocks.next() {
            let is_paragraph = matches!(block, Block::Paragraph(_));
            let keep_with_next = match blocks.peek() {
                Some(next) => is_paragraph && matches!(next, Block::Equations(_) | Block::Table(_)),
                None => keep_last,
            };
            let nest = Nest { item_of: self.nest.item_of.take(), ..self.nest };
            let set =
                self.block(block, Place { keep_with_next, after_paragraph, nested: nest.depth > 0, nest })?;
            if !text.is_empty() && !set.is_empty() {
                let goes_on = after_paragraph && matches!(block, Block::Equations(_));
                text += if goes_on { self.markup.before_display() } else { "\n\n" };
            }
            text += &set;
            after_paragraph = is_paragraph;
        }
        Ok(text)
    }

    fn block(&mut self, block: &Block, place: Place) -> Result<String> {
        match block {
            Block::Paragraph(text) => {
                let run = self.wording.resolve(text)?;
                let ragged = self.is_on_paper() && is_mostly_formulas(&run);
                let text = self.trimmed(&run, self.width);
                self.templates.block("paragraph", &ParagraphView { text, ragged, place })
            }
            Block::Equations(groups) => self.equations(groups, place),
            Block::Table(table) => self.table(table, place),
            Block::Figures(figures) => {
                self.figures(&figures.iter().collect::<Vec<_>>(), place.keep_with_next)
            }
            Block::List { items, .. } if items.is_empty() => Ok(String::new()),
            Block::List { start, items } => {
                let (number, depth) = (self.lists.len() + 1, self.nest.depth);
                let list = ListView { number, depth, start: *start, items: Vec::new() };
                self.lists.push(list.clone());
                let items =
                    items.iter().map(|item| self.indented(item, Some(number))).collect::<Result<_>>()?;
                self.templates.block("list", &ListView { items, ..list })
            }
            Block::Quote(blocks) => {
                let text = self.indented(blocks, None)?;
                self.templates.block("quote", &TextView { text, place })
            }
            Block::Code(code) => {
                let text = self.markup.listing(&self.code_lines(code).join("\n"));
                self.templates.block("listing", &TextView { text, place })
            }
        }
    }

    /// An item of a list, or else a quotation.
    fn indented(&mut self, blocks: &[Block], item_of: Option<usize>) -> Result<String> {
        const NARROWEST: f64 = 10.0;
        let outer = (self.width, self.nest);
        self.width = (self.width - if item_of.is_some() { LIST_INDENT } else { QUOTE_INDENT }).max(NARROWEST);
        self.nest = Nest { depth: self.nest.depth + 1, quoted: item_of.is_none(), item_of };
        let text = self.blocks(blocks, false);
        (self.width, self.nest) = outer;
        text
    }

    /// On paper, a long line goes on in the next.
    fn code_lines(&self, code: &str) -> Vec<String> {
        let longest = if self.is_on_paper() { (self.width / CODE_LETTER) as usize } else { usize::MAX };
        let cut = |line: &str| {
            let letters: Vec<_> = printable(&line.replace('\t', "    ")).chars().collect();
            let pieces: Vec<String> = letters.chunks(longest).map(String::from_iter).collect();
            if pieces.is_empty() { vec![String::new()] } else { pieces }
        };
        code.lines().flat_map(cut).collect()
    }
}
