//! Reads the author's Markdown into blocks, so that it prints in every format and commands none.

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd, TextMergeStream};

use crate::diagnostic::{Error, Result};
use crate::notation::{Text, Values, blank_at, parse_latex, value_named};
use crate::solution::{Block, Cell, Chain, Column, Table};

const MAX_DEPTH: usize = 64;
/// LaTeX goes no deeper.
const MAX_LIST_DEPTH: usize = 4;

/// A chapter may have footnotes too.
pub const CHAPTER: Options =
    Options::ENABLE_MATH.union(Options::ENABLE_TABLES).union(Options::ENABLE_FOOTNOTES);

/// Stands in for a directive of that length, so that Markdown sees one plain word. No source holds its
/// first character.
pub fn mask(length: usize) -> String {
    format!("\u{fdd0}{}\u{fdd1}", "x".repeat(length - 6))
}

/// The length of the HTML comment with which a text begins.
pub fn comment(html: &str) -> Option<usize> {
    html.trim_start().starts_with("<!--").then(|| html.find("-->")).flatten().map(|end| end + "-->".len())
}

/// The blocks of a problem's statement. `{{b}}` prints the value that `value_of` gives for `b`.
pub fn statement(text: &str, value_of: Values) -> Result<Vec<Block>> {
    let parser = Parser::new_ext(text, Options::ENABLE_MATH | Options::ENABLE_TABLES);
    Reader { events: TextMergeStream::new(parser), value_of, depth: 0, list_depth: 0 }.blocks()
}

struct Reader<'a> {
    events: TextMergeStream<'a, Parser<'a>>,
    value_of: Values<'a>,
    depth: usize,
    list_depth: usize,
}

/// Finished blocks, and the paragraph that is under way.
#[derive(Default)]
struct Flow {
    blocks: Vec<Block>,
    run: Vec<Text>,
}

impl Flow {
    fn end_paragraph(&mut self) {
        let run = std::mem::take(&mut self.run);
        if !run.iter().all(|text| matches!(text, Text::Plain(words) if words.trim().is_empty())) {
            self.blocks.push(Block::Paragraph(Text::Run(run)));
        }
    }

    fn extend(&mut self, blocks: impl IntoIterator<Item = Block>) {
        self.end_paragraph();
        self.blocks.extend(blocks);
    }
}

impl Reader<'_> {
    /// Reads to the end of the element that is open.
    fn flow(&mut self) -> Result<Flow> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            let error = Error::new(format!("the statement is nested more than {MAX_DEPTH} deep"));
            return Err(error.hint("use fewer quotations and emphases within each other"));
        }
        let mut flow = Flow::default();
        while let Some(event) = self.events.next() {
            match event {
                Event::End(_) => break,
                Event::Start(tag) => self.element(tag, &mut flow)?,
                Event::Text(words) | Event::Html(words) | Event::InlineHtml(words) => {
                    flow.run.extend(self.filled(&words)?)
                }
                Event::Code(code) => flow.run.push(Text::Code(code.into_string())),
                // GitHub's way to write a formula is $`…`$.
                Event::InlineMath(latex) => {
                    flow.run.push(parse_latex(latex.trim_matches('`'), self.value_of)?.into())
                }
                Event::DisplayMath(latex) => flow.extend([self.display(&latex)?]),
                Event::SoftBreak => flow.run.push(" ".into()),
                Event::HardBreak | Event::Rule => flow.end_paragraph(),
                Event::FootnoteReference(_) | Event::TaskListMarker(_) => unreachable!("the option is off"),
            }
        }
        self.depth -= 1;
        Ok(flow)
    }

    fn blocks(&mut self) -> Result<Vec<Block>> {
        let mut flow = self.flow()?;
        flow.end_paragraph();
        Ok(flow.blocks)
    }

    /// The content of an element that holds only running text. A displayed formula joins the run.
    fn text(&mut self) -> Result<Text> {
        let Flow { blocks, run } = self.flow()?;
        let earlier = blocks.into_iter().flat_map(|block| match block {
            Block::Paragraph(text) => vec![text],
            Block::Equations(groups) => groups.iter().flatten().map(|chain| chain.to_math().into()).collect(),
            _ => Vec::new(),
        });
        Ok(Text::Sentences(earlier.chain([Text::Run(run)]).collect()))
    }

    fn element(&mut self, tag: Tag, flow: &mut Flow) -> Result<()> {
        match tag {
            Tag::Emphasis => flow.run.push(Text::Emphasis(self.text()?.into())),
            Tag::Strong => flow.run.push(Text::Strong(self.text()?.into())),
            Tag::Heading { .. } => flow.extend([Block::Paragraph(Text::Strong(self.text()?.into()))]),
            // On paper a link is of use only with its address.
            Tag::Link { dest_url, .. } => {
                let (text, address) = (self.text()?, Text::from(&*dest_url));
                let is_bare = text == Text::Sentences(vec![Text::Run(vec![address.clone()])]);
                flow.run.push(text);
                if !is_bare {
                    flow.run.extend([" (".into(), address, ")".into()]);
                }
            }
            Tag::Image { dest_url, .. } => {
                let error = Error::new(format!("a statement cannot hold the picture `{dest_url}`"));
                return Err(error.hint("take it out: the figure is drawn from the parts"));
            }
            Tag::CodeBlock(kind) => flow.extend([self.code(&kind)?]),
            Tag::List(start) => flow.extend([self.list(start)?]),
            Tag::Table(_) => flow.extend([self.table()?]),
            Tag::BlockQuote(_) => flow.extend([Block::Quote(self.blocks()?)]),
            _ => flow.extend(self.blocks()?),
        }
        Ok(())
    }

    /// The words, with a value for each `{{name}}`.
    fn filled(&self, mut words: &str) -> Result<Vec<Text>> {
        let mut run = Vec::new();
        while let Some((start, (name, rest))) =
            words.match_indices('{').find_map(|(start, _)| Some((start, blank_at(&words[start..])?)))
        {
            run.extend([words[..start].into(), value_named(name, self.value_of)?.into()]);
            words = rest;
        }
        run.push(words.into());
        Ok(run)
    }

    fn display(&self, latex: &str) -> Result<Block> {
        Ok(Block::Equations(vec![vec![Chain::new(parse_latex(latex, self.value_of)?)]]))
    }

    fn code(&mut self, kind: &CodeBlockKind) -> Result<Block> {
        let mut code = String::new();
        while let Some(Event::Text(text)) = self.events.next() {
            code += &text;
        }
        if matches!(kind, CodeBlockKind::Fenced(language) if &**language == "math") {
            return self.display(&code);
        }
        Ok(Block::Code(code))
    }

    fn list(&mut self, start: Option<u64>) -> Result<Block> {
        self.list_depth += 1;
        if self.list_depth > MAX_LIST_DEPTH {
            let error = Error::new(format!("lists are nested more than {MAX_LIST_DEPTH} deep"));
            return Err(error.hint("indent the innermost items less"));
        }
        let mut items = Vec::new();
        while let Some(Event::Start(Tag::Item)) = self.events.next() {
            items.push(self.blocks()?);
        }
        self.list_depth -= 1;
        Ok(Block::List { start, items })
    }

    fn table(&mut self) -> Result<Block> {
        let mut rows = Vec::new();
        let mut row = Vec::new();
        while let Some(event) = self.events.next() {
            match event {
                Event::Start(Tag::TableCell) => row.push(self.text()?),
                Event::End(TagEnd::TableHead | TagEnd::TableRow) => rows.push(std::mem::take(&mut row)),
                Event::End(_) => break,
                _ => {}
            }
        }
        let mut rows = rows.into_iter();
        let columns = rows.next().into_iter().flatten().map(|head| Column { head, unit: None }).collect();
        let rows = rows.map(|row| row.into_iter().map(Cell::Text).collect()).collect();
        Ok(Block::Table(Table { columns, rows, sums: None }))
    }
}
