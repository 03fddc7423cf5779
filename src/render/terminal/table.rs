//! Tables in plain text, with numbers aligned on the decimal sign.

use unicode_width::UnicodeWidthStr;

use super::wrap::{padded, wrapped};
use super::{Lines, Writer, spaced};
use crate::diagnostic::Result;
use crate::notation::Math;
use crate::render::fit::{Need, share_out};
use crate::solution::{Cell, Table};

const GAP: &str = "  ";
/// A cell is wrapped down to this width before its table is split.
const NARROWEST: usize = 28;

/// A column's head, unit, cells and sum.
struct Column {
    texts: Vec<String>,
    is_numeric: bool,
}

impl Writer<'_> {
    pub(super) fn table(&self, table: &Table, width: usize) -> Result<Lines> {
        let is_shown =
            |&index: &usize| !table.rows.iter().any(|row| matches!(row.get(index), Some(Cell::Figure(_))));
        let columns = (0..table.columns.len()).filter(is_shown).map(|index| self.column(table, index));
        let columns = columns.collect::<Result<Vec<_>>>()?;
        let need = |column: &Column| {
            let most = column.texts.iter().map(|text| text.width()).max().unwrap_or(0);
            Need { least: most.min(NARROWEST) as f64, most: most as f64 }
        };
        let pieces = share_out(
            &columns.iter().map(need).collect::<Vec<_>>(),
            GAP.len() as f64,
            (width + GAP.len()) as f64,
        );
        Ok(spaced(pieces.iter().map(|piece| {
            let piece: Vec<_> =
                piece.iter().map(|&(index, width)| (&columns[index], width as usize)).collect();
            let rule =
                vec!["─".repeat(piece.iter().map(|(_, width)| width + GAP.len()).sum::<usize>() - GAP.len())];
            let rows =
                |range: std::ops::Range<usize>| range.flat_map(|row| lines_of_row(&piece, row)).collect();
            let sums = 2 + table.rows.len();
            let mut parts = vec![Lines::new(), rows(0..2), rows(2..sums)];
            parts.extend(table.sums.as_ref().map(|_| rows(sums..sums + 1)));
            parts.into_iter().flat_map(|part| [part, rule.clone()].concat()).collect()
        })))
    }

    fn column(&self, table: &Table, index: usize) -> Result<Column> {
        let cells = || table.rows.iter().chain(&table.sums).map(|row| row.get(index).unwrap_or(&Cell::Empty));
        let decimals = |number: &str| number.find('.').map_or(0, |point| number.len() - point);
        let most_decimals = cells()
            .filter_map(|cell| if let Cell::Number(number) = cell { Some(decimals(number)) } else { None })
            .max();
        let text = |cell: &Cell| match cell {
            Cell::Empty | Cell::Figure(_) => Ok(String::new()),
            Cell::Text(text) => self.text(text),
            Cell::Math(math) => Ok(math.to_plain(self.decimal)),
            Cell::Formulas(several) => {
                Ok(several.iter().map(|math| math.to_plain(self.decimal)).collect::<Vec<_>>().join("; "))
            }
            Cell::Number(number) => Ok(Math::signed(number).to_plain(self.decimal)
                + &" ".repeat(most_decimals.unwrap_or(0) - decimals(number))),
        };
        let column = &table.columns[index];
        let unit = column
            .unit
            .as_ref()
            .map_or_else(String::new, |unit| format!("({})", unit.to_plain(self.decimal)));
        let texts = [self.text(&column.head), Ok(unit)].into_iter().chain(cells().map(text));
        Ok(Column { texts: texts.collect::<Result<_>>()?, is_numeric: most_decimals.is_some() })
    }
}

fn lines_of_row(columns: &[(&Column, usize)], row: usize) -> Lines {
    let cell = |&(column, width): &(&Column, usize)| match &column.texts[row] {
        text if text.is_empty() || text.width() > width || !column.is_numeric => wrapped(text, width),
        text => vec![" ".repeat(width - text.width()) + text],
    };
    let cells: Vec<_> = columns.iter().map(cell).collect();
    let line = |line: usize| {
        let pieces = cells
            .iter()
            .zip(columns)
            .map(|(cell, &(_, width))| padded(cell.get(line).map_or("", String::as_str), width));
        pieces.collect::<Vec<_>>().join(GAP)
    };
    (0..cells.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
}
