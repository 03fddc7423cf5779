//! Tables: numbers aligned on the decimal sign, cells wrapped and columns split to fit the page.

use kurbo::Size;
use serde::Serialize;

use super::blocks::Place;
use super::figures::scale_within;
use super::text::{widest_word, width_of};
use super::{Typesetter, hundredths, paragraphs, sign_of};
use crate::diagnostic::Result;
use crate::figure::Drawing;
use crate::notation::{Fence, Math, Space, digit_groups};
use crate::render::fit::{Need, share_out};
use crate::solution::{Cell, Figure, Table};
use crate::wording::Inline;

/// Between two columns, in ems like every width here.
const GAP: f64 = 1.2;
/// A text or a formula is wrapped down to this width before its table is split.
const NARROWEST_TEXT: f64 = 7.0;
const NARROWEST_FORMULA: f64 = 15.0;
/// The share of its width down to which a thumbnail is shrunk.
const SMALLEST_THUMBNAIL: f64 = 0.8;
/// LaTeX may set a formula this much wider than we measure it.
const SLACK: f64 = 0.3;
const INDENT: f64 = 1.0;
/// A wider number is broken like a formula.
const WIDEST_NUMBER: f64 = 24.0;
/// A table that is taller than this may be parted by the end of a page.
const TALLEST_UNBROKEN: f64 = 21.0;
const ROW_HEIGHT: f64 = 1.45;
const DIGIT: f64 = 0.5;

#[derive(Serialize)]
struct TableView {
    number: Option<String>,
    columns: Vec<ColumnView>,
    /// Whether the units have a row of their own.
    units_below: bool,
    rows: Vec<Vec<CellView>>,
    sums: Option<Vec<CellView>>,
    breakable: bool,
    /// Whether cells hold figures or several lines.
    tall: bool,
    decimal_sign: char,
    #[serde(flatten)]
    place: Place,
}

#[derive(Serialize)]
struct ColumnView {
    head: String,
    unit: Option<String>,
    align: Align,
    width: f64,
    wraps: bool,
    /// How many digits fill the room before and after the decimal sign.
    digits: [usize; 2],
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Align {
    Left,
    Center,
    Decimal,
}

#[derive(Serialize)]
struct CellView {
    lines: Vec<String>,
    number: Option<NumberView>,
    is_figure: bool,
}

#[derive(Serialize)]
struct NumberView {
    whole: Vec<String>,
    negative: bool,
    decimals: String,
    /// The space on either side that aligns it.
    pad: [f64; 2],
    /// The space after it, in characters as wide as a digit and as a point.
    filler: String,
}

/// A cell, measured.
enum Content<'a> {
    Empty,
    Text(Vec<Inline>),
    /// With its widths before the decimal sign, and from there on.
    Number(&'a str, [f64; 2]),
    /// One under the other.
    Formulas(Vec<Math>),
    Figure(&'a Figure),
}

struct Column<'a> {
    head: Vec<Inline>,
    unit: Option<Math>,
    /// The sum comes last.
    cells: Vec<Content<'a>>,
    /// The most that its numbers take on either side of the decimal sign.
    sides: [f64; 2],
}

impl Typesetter<'_> {
    pub(super) fn table(&mut self, table: &Table, place: Place) -> Result<String> {
        let has_figures = table.rows.iter().flatten().any(|cell| matches!(cell, Cell::Figure(_)));
        let columns = (0..table.columns.len()).map(|index| self.column(table, index, has_figures));
        let columns = columns.collect::<Result<Vec<_>>>()?;
        let needs: Vec<_> = columns.iter().map(Column::need).collect();
        let pieces = share_out(&needs, GAP, if self.is_on_paper() { self.room() } else { f64::INFINITY });

        let mut number = self.next_number("page.table", |book| &mut book.tables)?;
        let mut texts = Vec::new();
        for (index, piece) in pieces.iter().enumerate() {
            let piece: Vec<_> = piece.iter().map(|&(column, width)| (&columns[column], width)).collect();
            let place = Place { keep_with_next: place.keep_with_next && index + 1 == pieces.len(), ..place };
            let view = self.piece(&piece, table.sums.is_some(), has_figures, place)?;
            texts.push(self.templates.block("table", &TableView { number: number.take(), ..view })?);
        }
        Ok(paragraphs(texts))
    }

    /// Fractions are written with a slash, unless figures make the rows tall anyway.
    fn column<'t>(&self, table: &'t Table, index: usize, has_figures: bool) -> Result<Column<'t>> {
        let formulas = |several: &[Math]| {
            Content::Formulas(
                several.iter().map(|math| if has_figures { math.clone() } else { math.slashed() }).collect(),
            )
        };
        let content = |row: &'t Vec<Cell>| {
            Ok(match row.get(index).unwrap_or(&Cell::Empty) {
                Cell::Empty => Content::Empty,
                Cell::Text(text) => Content::Text(self.wording.resolve(text)?),
                Cell::Math(math) => formulas(std::slice::from_ref(math)),
                Cell::Formulas(several) => formulas(several),
                Cell::Figure(figure) => Content::Figure(figure),
                Cell::Number(number) => {
                    let whole = number.split('.').next().unwrap_or_default();
                    let [before, all] = [whole, number].map(|number| Math::signed(number).size().width);
                    if all > WIDEST_NUMBER {
                        Content::Formulas(vec![Math::signed(number)])
                    } else {
                        Content::Number(number, [before, all - before])
                    }
                }
            })
        };
        let cells = table.rows.iter().chain(&table.sums).map(content).collect::<Result<Vec<_>>>()?;
        let side = |side: usize| {
            let width = |cell: &Content| if let Content::Number(_, sides) = cell { sides[side] } else { 0.0 };
            cells.iter().map(width).fold(0.0, f64::max)
        };
        let unit = table.columns[index].unit.clone().map(|unit| unit.slashed().fenced(Fence::Round));
        Ok(Column {
            head: self.wording.resolve(&table.columns[index].head)?,
            unit,
            sides: [0, 1].map(side),
            cells,
        })
    }

    /// One table of those into which a wide one is split.
    fn piece(
        &mut self,
        columns: &[(&Column, f64)],
        has_sums: bool,
        has_figures: bool,
        place: Place,
    ) -> Result<TableView> {
        let notes_before = self.footnotes.len();
        let heads = columns.iter().map(|&(column, width)| self.head(column, width)).collect();
        let (mut rows, mut height) = (Vec::new(), 0.0);
        for row in 0..columns[0].0.cells.len() {
            let cells = columns.iter().map(|&(column, width)| self.cell(column, row, width, has_figures));
            rows.push(cells.collect::<Result<Vec<_>>>()?);
            height += columns
                .iter()
                .map(|(column, width)| column.cells[row].height(*width))
                .fold(ROW_HEIGHT, f64::max);
        }
        Ok(TableView {
            number: None,
            columns: heads,
            units_below: columns
                .iter()
                .any(|(column, width)| column.unit.is_some() && column.whole_head() > *width),
            tall: has_figures || columns.iter().any(|(column, width)| column.wraps(*width)),
            sums: if has_sums { rows.pop() } else { None },
            rows,
            // LaTeX loses the footnotes of a table that is one box.
            breakable: height > TALLEST_UNBROKEN || self.footnotes.len() > notes_before,
            decimal_sign: sign_of(self.decimal),
            place,
        })
    }

    fn head(&mut self, column: &Column, width: f64) -> ColumnView {
        let align = if column.cells.iter().any(|cell| matches!(cell, Content::Number(..))) {
            Align::Decimal
        } else if column.cells.iter().any(Content::is_read_from_the_left) {
            Align::Left
        } else {
            Align::Center
        };
        ColumnView {
            head: self.run(&column.head, width),
            unit: column.unit.as_ref().map(|unit| self.markup.inline_formula(unit, false, self.decimal)),
            align,
            width: hundredths(width),
            wraps: column.wraps(width),
            digits: [(column.sides[0] / DIGIT - 0.01).ceil() as usize, column.decimals()],
        }
    }

    fn cell(&mut self, column: &Column, row: usize, width: f64, tall: bool) -> Result<CellView> {
        let (markup, decimal) = (self.markup, self.decimal);
        let formula = |math: &Math| markup.inline_formula(math, tall && math.is_tall(), decimal);
        let is_figure = matches!(column.cells[row], Content::Figure(_));
        let mut view = CellView { lines: Vec::new(), number: None, is_figure };
        match &column.cells[row] {
            Content::Empty => {}
            Content::Text(run) => view.lines.push(self.trimmed(run, width)),
            Content::Formulas(several) => {
                let lines = several.iter().flat_map(|math| lines_of(math, width));
                view.lines.extend(lines.map(|line| formula(&line)));
            }
            Content::Figure(figure) => view.lines.push(self.image(figure, thumbnail_scale(figure, width))?),
            Content::Number(number, sides) => {
                let digits = number.trim_start_matches(['-', '−']);
                let (whole, decimals) = digits.split_once('.').unwrap_or((digits, ""));
                view.lines.push(formula(&Math::signed(number)));
                view.number = (column.sides[0] + column.sides[1] <= width).then(|| NumberView {
                    whole: digit_groups(whole, decimal),
                    negative: digits.len() < number.len(),
                    decimals: decimals.into(),
                    filler: filler(decimals.len(), column.decimals()),
                    pad: [0, 1].map(|side| hundredths(column.sides[side] - sides[side])),
                });
            }
        }
        Ok(view)
    }
}

impl Column<'_> {
    /// The most that any of its numbers has.
    fn decimals(&self) -> usize {
        (self.sides[1] / DIGIT) as usize
    }

    fn unit_width(&self) -> f64 {
        self.unit.as_ref().map_or(0.0, |unit| unit.size().width)
    }

    /// The width of the head with its unit beside it.
    fn whole_head(&self) -> f64 {
        width_of(&self.head) + self.unit.as_ref().map_or(0.0, |_| 0.34 + self.unit_width())
    }

    fn need(&self) -> Need {
        // LaTeX rounds the room for numbers up to whole digits.
        let numbers = (self.sides[0] / DIGIT - 0.01).ceil() * DIGIT + self.sides[1];
        let cells = self.cells.iter().map(Content::need).chain([text_need(&self.head)]);
        let start = Need { least: numbers.max(self.unit_width()), most: numbers.max(self.whole_head()) };
        cells
            .fold(start, |all, cell| Need { least: all.least.max(cell.least), most: all.most.max(cell.most) })
    }

    fn wraps(&self, width: f64) -> bool {
        width_of(&self.head) > width
            || self.cells.iter().any(|cell| match cell {
                Content::Figure(_) => false,
                Content::Formulas(several) if several.len() > 1 => true,
                _ => cell.width() > width,
            })
    }
}

impl Content<'_> {
    /// When nothing in it is broken or shrunk.
    fn width(&self) -> f64 {
        match self {
            Self::Empty => 0.0,
            Self::Text(run) => width_of(run),
            Self::Number(_, [before, after]) => before + after,
            Self::Formulas(several) => several.iter().map(formula_width).fold(0.0, f64::max),
            Self::Figure(figure) => {
                thumbnail_scale(figure, f64::INFINITY) * figure.image.size().width / Drawing::FONT_SIZE
            }
        }
    }

    fn need(&self) -> Need {
        let most = self.width();
        let least = match self {
            Self::Empty | Self::Number(..) => most,
            Self::Text(run) => return text_need(run),
            Self::Formulas(several) => {
                // Broken at its relations, a chain reads as well as on one line.
                let links = several.iter().flat_map(Math::links);
                let widest_link = links.map(|link| formula_width(&link) + INDENT).fold(0.0, f64::max);
                most.min(widest_link).min(NARROWEST_FORMULA)
            }
            Self::Figure(_) => SMALLEST_THUMBNAIL * most,
        };
        Need { least, most }
    }

    /// Words and equations are; a single value is not.
    fn is_read_from_the_left(&self) -> bool {
        match self {
            Self::Formulas(several) => several.iter().any(|math| math.items().contains(&Math::Sign('='))),
            _ => matches!(self, Self::Text(_)),
        }
    }

    /// A rough figure, to tell whether a table is long.
    fn height(&self, width: f64) -> f64 {
        match self {
            Self::Figure(figure) => {
                thumbnail_scale(figure, width) * figure.image.size().height / Drawing::FONT_SIZE
            }
            _ => ROW_HEIGHT * (self.width() / width).ceil(),
        }
    }
}

fn formula_width(math: &Math) -> f64 {
    math.display_size().width + SLACK
}

/// A formula in a cell of that width. The lines after its first are indented.
fn lines_of(math: &Math, width: f64) -> Vec<Math> {
    if formula_width(math) <= width {
        return vec![math.clone()];
    }
    let indented =
        |(index, line)| if index == 0 { line } else { Math::row([Math::Space(Space::Quad), line]) };
    math.stretches(width - SLACK - INDENT).into_iter().enumerate().map(indented).collect()
}

fn filler(decimals: usize, most: usize) -> String {
    let point = if decimals == 0 && most > 0 { "\u{2008}" } else { "" };
    format!("{point}{}", "\u{2007}".repeat(most.saturating_sub(decimals)))
}

fn text_need(run: &[Inline]) -> Need {
    let most = width_of(run);
    Need { least: most.min(widest_word(run).clamp(NARROWEST_TEXT, NARROWEST_FORMULA)), most }
}

fn thumbnail_scale(figure: &Figure, width: f64) -> f64 {
    const ROOM: Size = Size::new(180.0, 180.0);
    scale_within(&figure.image, Size::new(ROOM.width.min(width * Drawing::FONT_SIZE), ROOM.height))
}
