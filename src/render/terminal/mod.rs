//! A solution as plain Unicode text, without its figures.

mod table;
mod wrap;

use unicode_width::UnicodeWidthStr;

use self::wrap::{padded, wrapped, wrapped_formula};
use crate::diagnostic::Result;
use crate::notation::{Text, printable};
use crate::solution::{Block, Chain, Page};
use crate::style::DecimalSign;
use crate::wording::Wording;

const NARROWEST: usize = 24;
/// Before equations and tables.
const INDENT: &str = "  ";
/// Between two chains on a line.
const GAP: usize = 4;

pub fn write(page: &Page, wording: &Wording, width: usize) -> Result<String> {
    let writer =
        Writer { wording, decimal: page.style.decimal.unwrap_or_default(), width: width.max(NARROWEST) };
    let mut parts = vec![writer.heading(&page.title.as_str().into(), "═")?, writer.blocks(&page.statement)?];
    for (index, step) in page.steps.iter().enumerate() {
        parts.extend([writer.heading(&page.heading_of_step(index), "─")?, writer.blocks(&step.blocks)?]);
    }
    if !page.answers.is_empty() {
        let label = page.label_of_answers();
        let answers: Vec<_> = page.answers.iter().map(|answer| vec![answer.clone()]).collect();
        parts.extend([writer.heading(&label, "═")?, writer.equations(&answers)]);
    }
    Ok(spaced(parts).iter().map(|line| format!("{}\n", line.trim_end())).collect())
}

type Lines = Vec<String>;

/// The parts, with an empty line between any two.
fn spaced(parts: impl IntoIterator<Item = Lines>) -> Lines {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(&String::new())
}

/// The lines after a mark, and as far indented as the mark is wide.
fn hanging(mark: &str, lines: Lines) -> Lines {
    let blank = " ".repeat(mark.width());
    lines
        .iter()
        .enumerate()
        .map(|(index, line)| format!("{}{line}", if index == 0 { mark } else { &blank }))
        .collect()
}

#[derive(Clone, Copy)]
struct Writer<'a> {
    wording: &'a Wording,
    decimal: DecimalSign,
    width: usize,
}

impl Writer<'_> {
    fn text(&self, text: &Text) -> Result<String> {
        self.wording.plain(text, self.decimal)
    }

    fn heading(&self, text: &Text, rule: &str) -> Result<Lines> {
        let mut lines = wrapped(&self.text(text)?, self.width);
        lines.push(rule.repeat(lines.iter().map(|line| line.width()).max().unwrap_or(0)));
        Ok(lines)
    }

    fn blocks(&self, blocks: &[Block]) -> Result<Lines> {
        Ok(spaced(blocks.iter().map(|block| self.block(block)).collect::<Result<Vec<_>>>()?))
    }

    fn block(&self, block: &Block) -> Result<Lines> {
        let after = |mark: &str, blocks: &[Block]| {
            let inner = Self { width: self.width.saturating_sub(mark.width()).max(NARROWEST / 2), ..*self };
            Ok(hanging(mark, inner.blocks(blocks)?))
        };
        Ok(match block {
            Block::Paragraph(text) => wrapped(&self.text(text)?, self.width),
            Block::Equations(groups) => self.equations(groups),
            Block::Table(table) => hanging(INDENT, self.table(table, self.width - INDENT.len())?),
            Block::Figures(_) => Lines::new(),
            Block::List { start, items } => {
                let mark = |index: u64| start.map_or("• ".into(), |start| format!("{}. ", start + index));
                (0..)
                    .zip(items)
                    .map(|(index, item)| after(&mark(index), item))
                    .collect::<Result<Vec<_>>>()?
                    .concat()
            }
            Block::Quote(blocks) => after(INDENT, blocks)?,
            Block::Code(code) => hanging(INDENT, code.lines().map(|line| printable(line).into()).collect()),
        })
    }

    /// A line for each group if all fit, and otherwise one or more for each chain.
    fn equations(&self, groups: &[Vec<Chain>]) -> Lines {
        let room = self.width - INDENT.len();
        let plain = |chain: &Chain| chain.to_math().to_plain(self.decimal);
        let rows: Vec<Vec<_>> = groups.iter().map(|group| group.iter().map(plain).collect()).collect();
        let widest = |column| {
            rows.iter().filter_map(|row| row.get(column)).map(|chain: &String| chain.width() + GAP).max()
        };
        let widths: Vec<_> = (0..).map_while(widest).collect();
        let lines = if widths.iter().sum::<usize>() <= room + GAP {
            rows.iter()
                .map(|row| row.iter().zip(&widths).map(|(chain, &width)| padded(chain, width)).collect())
                .collect()
        } else {
            let groups =
                rows.iter().map(|row| row.iter().flat_map(|chain| wrapped_formula(chain, room)).collect());
            if widths.len() > 1 { spaced(groups) } else { groups.flatten().collect() }
        };
        hanging(INDENT, lines)
    }
}
