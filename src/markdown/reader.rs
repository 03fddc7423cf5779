//! From Markdown's events to blocks. A fault is noted, and the reading goes on.

use std::mem::{replace, take};

use pulldown_cmark::{CodeBlockKind, Event, Tag, TagEnd};

use super::chapter::{Context, Insert, Notes, check_unmasked, comment};
use super::{Piece, Placed};
use crate::diagnostic::{Error, Result, Span};
use crate::notation::{Math, Text, Values, blank_at, parse_latex, value_named};
use crate::solution::{Block, Cell, Chain, Column, Figure, Image, Table};
use crate::yaml::MOST_FAULTS;

const MAX_DEPTH: usize = 64;
/// LaTeX goes no deeper.
const MAX_LIST_DEPTH: usize = 4;

#[derive(Clone, Copy)]
pub enum Setting<'a> {
    Statement(Values<'a>),
    Chapter(&'a Context<'a>),
}

pub struct Reader<'a> {
    events: std::vec::IntoIter<Placed<'a>>,
    setting: Setting<'a>,
    pub notes: Notes,
    depth: usize,
    list_depth: usize,
    faults: Vec<Error>,
}

/// Finished pieces, and the paragraph that is under way.
#[derive(Default)]
struct Flow {
    pieces: Vec<(Piece, Span)>,
    run: Vec<Text>,
}

impl Flow {
    fn end_paragraph(&mut self) {
        let is_blank = |text: &Text| matches!(text, Text::Plain(words) if words.trim().is_empty());
        let run = take(&mut self.run);
        if !run.iter().all(is_blank) {
            self.pieces.push((Piece::Block(Block::Paragraph(Text::Run(run))), Span::default()));
        }
    }

    fn add(&mut self, piece: Piece, span: Span) {
        self.end_paragraph();
        self.pieces.push((piece, span));
    }
}

impl<'a> Reader<'a> {
    pub fn new(events: Vec<Placed<'a>>, setting: Setting<'a>) -> Self {
        let (events, notes) = (events.into_iter(), Notes::default());
        Self { events, setting, notes, depth: 0, list_depth: 0, faults: Vec::new() }
    }

    /// Places within a statement are not places in its file, so they are left out.
    pub fn fault(&mut self, error: Error, span: Span) {
        if self.faults.len() < MOST_FAULTS {
            self.faults.push(if matches!(self.setting, Setting::Chapter(_)) {
                error.at(span)
            } else {
                error
            });
        }
    }

    pub fn finish<T>(self, read: T) -> Result<T> {
        self.faults.into_iter().reduce(Error::and).map_or(Ok(read), Err)
    }

    /// Reads to the end of the element that is open.
    fn flow(&mut self) -> Flow {
        self.depth += 1;
        let mut flow = Flow::default();
        while let Some((event, span)) =
            self.events.next().filter(|(event, _)| !matches!(event, Event::End(_)))
        {
            if let Err(error) = self.event(event, span, &mut flow) {
                self.fault(error, span);
            }
        }
        self.depth -= 1;
        flow
    }

    fn skip_element(&mut self) {
        let mut open = 1;
        while open > 0
            && let Some((event, _)) = self.events.next()
        {
            open += i32::from(matches!(event, Event::Start(_))) - i32::from(matches!(event, Event::End(_)));
        }
    }

    pub fn pieces(&mut self) -> Vec<(Piece, Span)> {
        let mut flow = self.flow();
        flow.end_paragraph();
        flow.pieces
    }

    /// The content of a statement, a list's item or a quotation.
    pub fn blocks(&mut self) -> Vec<Block> {
        let mut blocks = Vec::new();
        for (piece, span) in self.pieces() {
            match piece {
                Piece::Block(block) => blocks.push(block),
                Piece::Heading(text) => blocks.push(Block::Paragraph(Text::Strong(text.into()))),
                Piece::Directive(_) => self.fault(misplaced("this directive", "a list or a quotation"), span),
            }
        }
        blocks
    }

    /// The content of an element that holds only running text.
    fn text(&mut self) -> Text {
        let flow = self.flow();
        self.joined(flow)
    }

    /// The text of other events than the reader's own.
    pub fn aside(&mut self, events: Vec<Placed<'a>>) -> Text {
        let own = replace(&mut self.events, events.into_iter());
        let text = self.text();
        self.events = own;
        text
    }

    /// A displayed formula joins the run.
    fn joined(&mut self, Flow { pieces, run }: Flow) -> Text {
        let mut texts = Vec::new();
        for (piece, span) in pieces {
            match piece {
                Piece::Block(Block::Paragraph(text)) | Piece::Heading(text) => texts.push(text),
                Piece::Block(Block::Equations(groups)) => {
                    texts.extend(groups.iter().flatten().map(|chain| chain.to_math().into()));
                }
                _ => self
                    .fault(misplaced("this", "a heading, a link, an emphasis, a cell or a footnote"), span),
            }
        }
        texts.push(Text::Run(run));
        Text::Sentences(texts)
    }

    fn event(&mut self, event: Event, span: Span, flow: &mut Flow) -> Result<()> {
        match event {
            Event::Start(_) if self.depth >= MAX_DEPTH => {
                self.skip_element();
                let error = Error::new(format!("the text is nested more than {MAX_DEPTH} deep"));
                return Err(error.hint("use fewer quotations and emphases within each other"));
            }
            Event::Start(tag) => self.element(tag, span, flow)?,
            Event::Text(words) => self.words(&words, span, flow)?,
            Event::Html(html) | Event::InlineHtml(html) => self.html(&html, span, flow)?,
            Event::Code(code) => flow.run.push(Text::Code(code.into_string())),
            // GitHub's way to write a formula is $`…`$.
            Event::InlineMath(latex) => flow.run.push(self.math(latex.trim_matches('`'), span)?.into()),
            Event::DisplayMath(latex) => flow.add(self.display(&latex, span)?, span),
            Event::FootnoteReference(label) => flow.run.push(self.notes.cite(&label)?),
            Event::SoftBreak => flow.run.push(" ".into()),
            Event::HardBreak | Event::Rule => flow.end_paragraph(),
            Event::End(_) | Event::TaskListMarker(_) => {}
        }
        Ok(())
    }

    /// Reads the element to its end, even if it is refused.
    fn element(&mut self, tag: Tag, span: Span, flow: &mut Flow) -> Result<()> {
        match tag {
            Tag::Emphasis => flow.run.push(Text::Emphasis(self.text().into())),
            Tag::Strong => flow.run.push(Text::Strong(self.text().into())),
            Tag::Heading { .. } => flow.add(Piece::Heading(self.text()), span),
            Tag::Link { dest_url, .. } => flow.run.extend(self.link(&dest_url)?),
            Tag::Image { dest_url, title, .. } => flow.add(self.picture(&dest_url, &title)?, span),
            Tag::CodeBlock(CodeBlockKind::Fenced(language)) if &*language == "math" => {
                let latex = self.typed();
                flow.add(self.display(&latex, span)?, span);
            }
            Tag::CodeBlock(_) => flow.add(Piece::Block(Block::Code(self.typed())), span),
            Tag::HtmlBlock => {
                let html = self.typed();
                flow.end_paragraph();
                self.html(&html, span, flow)?;
                flow.end_paragraph();
            }
            Tag::List(start) => flow.add(Piece::Block(self.list(start)?), span),
            Tag::Table(_) => flow.add(Piece::Block(self.table()), span),
            Tag::BlockQuote(_) => flow.add(Piece::Block(Block::Quote(self.blocks())), span),
            _ => self.pieces().into_iter().for_each(|(piece, span)| flow.add(piece, span)),
        }
        Ok(())
    }

    /// The words, with a value for each `{{name}}` of a statement, and the insert for each directive.
    fn words(&self, mut words: &str, span: Span, flow: &mut Flow) -> Result<()> {
        match self.setting {
            Setting::Statement(value_of) => {
                while let Some((start, (name, rest))) =
                    words.match_indices('{').find_map(|(start, _)| Some((start, blank_at(&words[start..])?)))
                {
                    flow.run.extend([words[..start].into(), value_named(name, value_of)?.into()]);
                    words = rest;
                }
                flow.run.push(words.into());
            }
            Setting::Chapter(context) => {
                context.check_notes(span)?;
                for (words, place) in context.unmasked(words, span) {
                    flow.run.push(words.into());
                    match place.map(|place| (place, &context.inserts[place])) {
                        Some((_, (Insert::Text(text), _))) => flow.run.push(text.clone()),
                        Some((_, (Insert::Math(math), _))) => flow.run.push(math.clone().into()),
                        Some((place, (Insert::Blocks, span))) => flow.add(Piece::Directive(place), *span),
                        None => {}
                    }
                }
            }
        }
        Ok(())
    }

    /// HTML is printed as it was typed, but for the comments of a chapter.
    fn html(&self, html: &str, span: Span, flow: &mut Flow) -> Result<()> {
        let hidden = comment(html).filter(|_| matches!(self.setting, Setting::Chapter(_)));
        self.words(&html[hidden.unwrap_or(0)..], span, flow)
    }

    fn math(&self, latex: &str, span: Span) -> Result<Math> {
        match self.setting {
            Setting::Statement(value_of) => parse_latex(latex, value_of),
            Setting::Chapter(context) => context.math(latex, span),
        }
    }

    fn display(&self, latex: &str, span: Span) -> Result<Piece> {
        Ok(Piece::Block(Block::Equations(vec![vec![Chain::new(self.math(latex, span)?)]])))
    }

    fn typed(&mut self) -> String {
        let mut lines = String::new();
        while let Some((Event::Text(text) | Event::Html(text), _)) = self.events.next() {
            lines += &text;
        }
        lines
    }

    fn link(&mut self, address: &str) -> Result<Vec<Text>> {
        let text = self.text();
        check_unmasked(address)?;
        Ok(match self.setting {
            Setting::Chapter(context) => vec![Text::Link(text.into(), (context.target_of)(address)?)],
            _ if text == Text::Sentences(vec![Text::Run(vec![address.into()])]) => vec![text],
            // On paper a link is of use only with its address.
            _ => vec![text, " (".into(), address.into(), ")".into()],
        })
    }

    /// `![description](address "title")`. Without a title, the description is the caption too.
    fn picture(&mut self, address: &str, title: &str) -> Result<Piece> {
        let description = self.text();
        let Setting::Chapter(context) = self.setting else {
            let error = Error::new(format!("a statement cannot hold the picture `{address}`"));
            return Err(error.hint("take it out: the figure is drawn from the parts"));
        };
        check_unmasked(title)?;
        let picture = context.pictures.get(address).ok_or_else(|| {
            Error::new("this picture cannot be found").hint("write `![what it shows](file.png)`")
        })?;
        let is_described = description != Text::Sentences(vec![Text::Run(Vec::new())]);
        let caption =
            if title.is_empty() { is_described.then(|| description.clone()) } else { Some(title.into()) };
        let figure = Figure { image: Image::Picture(picture.clone()), caption, description };
        Ok(Piece::Block(Block::Figures(vec![figure])))
    }

    fn list(&mut self, start: Option<u64>) -> Result<Block> {
        if self.list_depth == MAX_LIST_DEPTH {
            self.skip_element();
            let error = Error::new(format!("lists are nested more than {MAX_LIST_DEPTH} deep"));
            return Err(error.hint("indent the innermost items less"));
        }
        self.list_depth += 1;
        let mut items = Vec::new();
        while let Some((Event::Start(Tag::Item), _)) = self.events.next() {
            items.push(self.blocks());
        }
        self.list_depth -= 1;
        Ok(Block::List { start, items })
    }

    fn table(&mut self) -> Block {
        let mut table = Table { columns: Vec::new(), rows: Vec::new(), sums: None };
        while let Some((event, _)) = self.events.next() {
            match (event, table.rows.last_mut()) {
                (Event::Start(Tag::TableRow), _) => table.rows.push(Vec::new()),
                (Event::Start(Tag::TableCell), Some(row)) => row.push(self.cell()),
                (Event::Start(Tag::TableCell), None) => {
                    table.columns.push(Column { head: self.text(), unit: None })
                }
                (Event::End(TagEnd::Table), _) => break,
                _ => {}
            }
        }
        Block::Table(table)
    }

    fn cell(&mut self) -> Cell {
        let flow = self.flow();
        match (&flow.pieces[..], &flow.run[..]) {
            ([(Piece::Block(Block::Figures(figures)), _)], []) => Cell::Figure(figures[0].clone()),
            _ => Cell::Text(self.joined(flow)),
        }
    }
}

fn misplaced(what: &str, container: &str) -> Error {
    Error::new(format!("{what} cannot stand within {container}"))
        .hint("give it a paragraph of its own, with no indent")
}
