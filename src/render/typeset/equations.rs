//! Displayed equations, and the box of answers.

use serde::Serialize;

use super::blocks::Place;
use super::{Typesetter, hundredths, paragraphs};
use crate::diagnostic::Result;
use crate::notation::{Font, Math};
use crate::render::fit::{Aligned, Grid};
use crate::solution::{Chain, Page};

/// More rows than this may be parted by the end of a page.
const MOST_UNBROKEN_ROWS: usize = 4;
/// A longer display leaves its last rows to stand with the answers.
const MOST_KEPT_ROWS: usize = 10;
/// More answers go on in another box, since a box cannot be parted.
const MOST_BOXED_ROWS: usize = 16;
/// What the box of answers takes from the line beside its label, in ems.
const BOX_PADDING: f64 = 4.6;

#[derive(Serialize)]
struct GridView {
    rows: Vec<Vec<ChainView>>,
    /// The width of each, in ems.
    columns: Vec<f64>,
    /// Whether two ems fit between the columns.
    roomy: bool,
    description: Option<String>,
}

#[derive(Serialize)]
struct ChainView {
    left: String,
    right: String,
    whole: String,
    /// The ems before `whole` that align it in its column.
    indent: f64,
}

#[derive(Serialize)]
struct EquationsView {
    #[serde(flatten)]
    grid: GridView,
    breakable: bool,
    #[serde(flatten)]
    place: Place,
}

#[derive(Serialize)]
struct AnswersView {
    label: String,
    #[serde(flatten)]
    grid: GridView,
}

impl Typesetter<'_> {
    pub(super) fn equations(&self, groups: &[Vec<Chain>], place: Place) -> Result<String> {
        let groups: Vec<Vec<_>> = groups.iter().map(|group| formulas(group)).collect();
        let grid = Grid::of_groups(&groups, self.room());
        let rows = &grid.rows;
        let display = |rows: &[Vec<Aligned>], place: Place| {
            let breakable = rows.len() > MOST_UNBROKEN_ROWS && !place.keep_with_next;
            self.templates
                .block("equations", &EquationsView { grid: self.grid(rows, &grid), breakable, place })
        };
        match rows.len() {
            0 => Ok(String::new()),
            count if count > MOST_KEPT_ROWS && place.keep_with_next && self.is_on_paper() => {
                let (most, last) = rows.split_at(count - 2);
                let most = display(most, Place { keep_with_next: false, ..place })?;
                Ok(paragraphs([most, display(last, Place { after_paragraph: false, ..place })?]))
            }
            _ => display(rows, place),
        }
    }

    pub(super) fn answers(&mut self, page: &Page) -> Result<String> {
        let (answers, label) = (&page.answers, page.label_of_answers());
        let room = self.room() - BOX_PADDING - Font::Bold.width(&self.wording.plain(&label, self.decimal)?);
        let label = self.text(&label)?;
        let grid = Grid::of_list(&formulas(answers), room.max(self.width / 2.0));
        let boxed = |rows| {
            self.templates
                .block("answers", &AnswersView { label: label.clone(), grid: self.grid(rows, &grid) })
        };
        Ok(paragraphs(grid.rows.chunks(MOST_BOXED_ROWS).map(boxed).collect::<Result<Vec<_>>>()?))
    }

    /// Some `rows` of the grid.
    fn grid(&self, rows: &[Vec<Aligned>], grid: &Grid) -> GridView {
        let columns = grid.columns();
        let write = |math: &Math| {
            if math.items().is_empty() { String::new() } else { self.markup.formula(math, self.decimal) }
        };
        let view = |(chain, [left, _]): (&Aligned, &[f64; 2])| ChainView {
            indent: hundredths(left - chain.widths[0]),
            left: write(&chain.left),
            right: write(&chain.right),
            whole: write(&chain.whole()),
        };
        GridView {
            rows: rows.iter().map(|row| row.iter().zip(&columns).map(view).collect()).collect(),
            columns: columns.iter().map(|[left, right]| hundredths(left + right)).collect(),
            roomy: rows.iter().all(|row| grid.spare >= (row.len() - 1) as f64),
            description: self.markup.describes_formulas().then(|| self.description(rows)),
        }
    }

    fn description(&self, rows: &[Vec<Aligned>]) -> String {
        let mut description = String::new();
        for chain in rows.iter().flatten() {
            if !description.is_empty() {
                description += if chain.left.items().is_empty() { " " } else { "; " };
            }
            description += chain.whole().to_plain(self.decimal).trim();
        }
        self.markup.string(&description)
    }
}

/// Those that have anything to show.
fn formulas(chains: &[Chain]) -> Vec<Math> {
    // An author's own formula, which has no links, stays as it was typed.
    let formula = |chain: &Chain| {
        if chain.links.is_empty() { chain.to_math() } else { chain.to_math().without_small_fractions() }
    };
    chains.iter().map(formula).filter(|math| !math.is_blank()).collect()
}
