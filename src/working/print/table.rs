//! Tables: their column of formulas, and the power of ten of each column of numbers.

use super::Printer;
use crate::notation::{Math, Operand, Text, phrase};
use crate::number::{Decimal, leading_place};
use crate::quantity::{Measure, Quantity};
use crate::solution::{self, Block, Cell, Chain};
use crate::working::calculator::Shown;
use crate::working::{Column, Numerals, Table};

/// The cells of a column as they are shown, with the sum last.
struct Entries<'a> {
    column: &'a Column,
    cells: Vec<Option<(&'a Quantity, Shown)>>,
}

impl Printer<'_> {
    pub(super) fn table(&mut self, table: &Table) -> Vec<Block> {
        let (head, names) = &table.rows;
        let mut columns = vec![solution::Column { head: head.clone(), unit: None }];
        let mut rows: Vec<_> =
            names.iter().cloned().chain([phrase!("table.sum")]).map(|name| vec![Cell::Text(name)]).collect();
        let mut add = |head, cells: Vec<Cell>| {
            columns.push(head);
            let cells = cells.into_iter().chain(std::iter::repeat(Cell::Empty));
            rows.iter_mut().zip(cells).for_each(|(row, cell)| row.push(cell));
        };
        let entries: Vec<_> = table.columns.iter().map(|column| self.entries(column)).collect();
        let mut constants = Vec::new();
        for (entries, power) in entries.iter().zip(powers(&entries, &self.numerals)) {
            if entries.column.with_formulas {
                if let Some(formulas) = self.formulas(entries.column) {
                    add(solution::Column { head: phrase!("table.formula"), unit: None }, formulas);
                }
                for formula in entries.column.cells.iter().flatten().filter_map(|cell| cell.formula.as_ref())
                {
                    for constant in self.new_constants(formula) {
                        self.introduced.push(constant.value.clone());
                        constants.push(constant);
                    }
                }
            }
            add(self.head(entries, power), self.cells(entries, power));
        }
        let sums = rows.pop();
        [Block::Table(solution::Table { columns, rows, sums })]
            .into_iter()
            .chain(self.note(&constants))
            .collect()
    }

    fn entries<'a>(&self, column: &'a Column) -> Entries<'a> {
        let cells = column.cells.iter().chain([&column.sum]);
        let shown = cells.map(|cell| cell.as_ref().map(|quantity| (quantity, self.calculator.of(quantity))));
        Entries { column, cells: shown.collect() }
    }

    /// The exact forms of the constants that a table is the first to use.
    fn note(&self, constants: &[Quantity]) -> Option<Block> {
        let meaning = |constant: &Quantity| {
            let exact = Chain::new(self.exact_form(constant.formula.as_ref()?).math);
            Some(Text::Math(exact.equals(self.operand(constant).math).to_math()))
        };
        let meanings: Vec<_> = constants.iter().filter_map(meaning).collect();
        (!meanings.is_empty())
            .then(|| Block::Paragraph(phrase!("table.constants", constants = Text::Series(meanings))))
    }

    /// None if they would all say no more than the results. In letters, a result may be its own formula.
    fn formulas(&self, column: &Column) -> Option<Vec<Cell>> {
        let formulas: Vec<_> = column.cells.iter().map(|cell| self.formula(cell.as_ref()?)).collect();
        let has_any = formulas.iter().any(Option::is_some);
        let cell = |(formula, quantity): (Option<Math>, &Option<Quantity>)| {
            let in_letters = || quantity.as_ref().filter(|own| own.value.has_symbols());
            formula.or_else(|| Some(self.operand(in_letters()?).math)).map_or(Cell::Empty, Cell::Math)
        };
        has_any.then(|| formulas.into_iter().zip(&column.cells).map(cell).collect())
    }

    fn formula(&self, quantity: &Quantity) -> Option<Math> {
        let formula = quantity.formula.as_ref()?;
        if self.worked.contains(&quantity.identity()) {
            return Some(quantity.letter());
        }
        let result = self.operand(quantity).math;
        let sides = self.in_letters(formula, false).into_iter().chain([self.in_values(formula)]);
        let mut sides = sides.filter(|side| *side != result);
        let first = Chain::new(sides.next()?);
        Some(sides.fold(first, Chain::equals).to_math())
    }

    fn head(&self, entries: &Entries, power: isize) -> solution::Column {
        let has_symbols = entries.shown().any(|shown| shown.value.has_symbols());
        let unit =
            entries.measure().and_then(|measure| self.numerals.unit_of(measure)).filter(|_| !has_symbols);
        let unit = match (power, unit) {
            (0, unit) => unit,
            (_, None) => Some(Operand::power_of_ten(power)),
            (_, Some(unit)) => Some(Math::row([Operand::power_of_ten(power), Math::THIN, unit])),
        };
        solution::Column { head: entries.column.head.clone().into(), unit }
    }

    fn cells(&self, entries: &Entries, power: isize) -> Vec<Cell> {
        let are_decimals = entries.are_decimals();
        let cell = |cell: &Option<(&Quantity, Shown)>| match cell {
            None => Cell::Empty,
            Some((_, Shown { decimal: Some(decimal), .. }))
                if are_decimals || self.numerals.power(decimal) == 0 =>
            {
                Cell::Number(decimal.shifted(power).to_string())
            }
            Some((quantity, _)) => Cell::Math(self.operand(quantity).math),
        };
        entries.cells.iter().map(cell).collect()
    }
}

/// The power of ten of each column. Sums of one kind share theirs, if it is near enough to the best for each.
fn powers(columns: &[Entries], numerals: &Numerals) -> Vec<isize> {
    let best: Vec<_> = columns.iter().map(|column| (column, column.power(numerals))).collect();
    let shared = |own: &Entries| {
        let peers = best.iter().filter(|(other, _)| other.is_summed() && other.measure() == own.measure());
        let lowest = peers.clone().map(|(_, power)| *power).min().filter(|_| own.is_summed())?;
        [lowest, lowest + 3].into_iter().find(|&power| {
            peers
                .clone()
                .all(|(peer, best)| *best == power || best.abs_diff(power) <= 3 && !peer.is_padded_at(power))
        })
    };
    best.iter().map(|&(column, power)| shared(column).unwrap_or(power)).collect()
}

impl Entries<'_> {
    fn shown(&self) -> impl Iterator<Item = &Shown> {
        self.cells.iter().flatten().map(|(_, shown)| shown)
    }

    fn decimals(&self) -> impl Iterator<Item = &Decimal> {
        self.shown().filter_map(|shown| shown.decimal.as_ref()).filter(|decimal| !decimal.digits.is_zero())
    }

    fn are_decimals(&self) -> bool {
        self.shown().all(|shown| shown.decimal.is_some())
    }

    fn is_summed(&self) -> bool {
        self.column.sum.is_some() && self.are_decimals() && self.decimals().next().is_some()
    }

    fn measure(&self) -> Option<Measure> {
        self.cells.iter().flatten().next().map(|(quantity, _)| quantity.measure)
    }

    /// Whether a rounded entry would end in zeros that pass for figures.
    fn is_padded_at(&self, power: isize) -> bool {
        self.cells.iter().flatten().any(|(quantity, shown)| {
            quantity.value != shown.value && shown.decimal.as_ref().is_some_and(|own| own.exponent > power)
        })
    }

    /// That of its largest entry; or a thousand lower, if that spares a small entry its leading zeros.
    fn power(&self, numerals: &Numerals) -> isize {
        let largest = self.decimals().max_by_key(|decimal| decimal.abs().value());
        let power = largest.filter(|_| self.are_decimals()).map_or(0, |decimal| numerals.power(decimal));
        let is_lopsided = || self.decimals().any(|decimal| leading_place(&decimal.value()) < power - 2);
        if power >= 3 && is_lopsided() && !self.is_padded_at(power - 3) { power - 3 } else { power }
    }
}
