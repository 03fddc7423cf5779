//! The steps of a solution for scripts. Text is plain Unicode, and each equation also comes as LaTeX.

use serde_json::{Value, json};

use crate::diagnostic::Result;
use crate::notation::Text;
use crate::solution::{Block, Cell, Chain, Column, Figure, Page, Step};
use crate::style::DecimalSign;
use crate::wording::Wording;

pub fn steps(page: &Page, wording: &Wording) -> Result<Value> {
    let writer = Writer { wording, decimal: page.style.decimal.unwrap_or_default() };
    let step = |step: &Step| {
        Ok(json!({"heading": writer.text(&step.heading)?, "blocks": writer.blocks(&step.blocks)?}))
    };
    each(&page.steps, step)
}

fn each<T>(items: &[T], write: impl Fn(&T) -> Result<Value>) -> Result<Value> {
    items.iter().map(write).collect()
}

struct Writer<'a> {
    wording: &'a Wording,
    decimal: DecimalSign,
}

impl Writer<'_> {
    fn text(&self, text: &Text) -> Result<Value> {
        self.wording.plain(text, self.decimal).map(Value::from)
    }

    fn blocks(&self, blocks: &[Block]) -> Result<Value> {
        each(blocks, |block| self.block(block))
    }

    fn block(&self, block: &Block) -> Result<Value> {
        let row = |cells: &Vec<Cell>| each(cells, |cell| self.cell(cell));
        Ok(match block {
            Block::Paragraph(text) => json!({"kind": "paragraph", "text": self.text(text)?}),
            Block::Equations(groups) => {
                let equations: Vec<_> = groups.iter().flatten().map(|chain| self.equation(chain)).collect();
                json!({"kind": "equations", "equations": equations})
            }
            Block::Table(table) => json!({
                "kind": "table",
                "columns": each(&table.columns, |column| self.column(column))?,
                "rows": each(&table.rows, row)?,
                "sums": table.sums.as_ref().map(row).transpose()?,
            }),
            Block::Figures(figures) => {
                json!({"kind": "figures", "figures": each(figures, |figure| self.figure(figure))?})
            }
            Block::List { start, items } => {
                json!({"kind": "list", "start": start, "items": each(items, |item| self.blocks(item))?})
            }
            Block::Quote(blocks) => json!({"kind": "quote", "blocks": self.blocks(blocks)?}),
            Block::Code(code) => json!({"kind": "code", "text": code}),
        })
    }

    fn equation(&self, chain: &Chain) -> Value {
        let math = chain.to_math();
        json!({"text": math.to_plain(self.decimal), "latex": math.to_latex(self.decimal)})
    }

    fn column(&self, column: &Column) -> Result<Value> {
        let unit = column.unit.as_ref().map(|unit| unit.to_plain(self.decimal));
        Ok(json!({"head": self.text(&column.head)?, "unit": unit}))
    }

    /// A number keeps its point and its printed digits, so it is a string.
    fn cell(&self, cell: &Cell) -> Result<Value> {
        Ok(match cell {
            Cell::Empty => Value::Null,
            Cell::Text(text) => self.text(text)?,
            Cell::Number(number) => number.as_str().into(),
            Cell::Math(math) => math.to_plain(self.decimal).into(),
            Cell::Formulas(several) => several.iter().map(|math| math.to_plain(self.decimal)).collect(),
            Cell::Figure(figure) => self.text(&figure.description)?,
        })
    }

    fn figure(&self, figure: &Figure) -> Result<Value> {
        let caption = figure.caption.as_ref().map(|caption| self.text(caption)).transpose()?;
        Ok(json!({"caption": caption, "description": self.text(&figure.description)?}))
    }
}
