//! The working of a solution, before any number in it is rounded.
//!
//! The solver writes lines and tables of exact [`Quantity`] values. Printing then does what a student
//! does: it computes each line from the numbers printed before it, with as many figures as it takes to
//! end on the exact answers.

mod calculator;
mod illustration;
mod numerals;
mod precision;
mod print;

use foldhash::HashSet;

pub use illustration::Illustration;
pub use numerals::Numerals;

use crate::notation::{Math, Text};
use crate::quantity::Quantity;
use crate::solution::{Block, Chain};

#[derive(Default)]
pub struct Working {
    pub steps: Vec<Step>,
    /// In the order asked.
    pub answers: Vec<Quantity>,
    /// Other quantities on whose exact values the printed working must end.
    pub checks: Vec<Quantity>,
}

pub struct Step {
    pub heading: Text,
    pub drafts: Vec<Draft>,
}

pub enum Draft {
    Ready(Block),
    /// A paragraph that stands or falls with a quantity.
    Remark(Quantity, Text),
    /// Equations in letters, each of which stands or falls with a quantity.
    Definitions(Vec<(Quantity, Chain)>),
    /// The lines of a group belong together.
    Lines(Vec<Vec<Line>>),
    Table(Table),
    Figure(Box<Illustration>),
}

/// `A = b h = 8 × 12 = 96 cm²`.
#[derive(Clone)]
pub struct Line {
    pub quantity: Quantity,
    /// Exact sides that come before the formula: a rule such as ΣAy/ΣA, or the stages of an integral.
    lead: Vec<Math>,
    in_letters: bool,
    in_values: bool,
    /// Whether it stands even if no formula holds its quantity, as long as its step does.
    always: bool,
}

pub struct Table {
    /// The head of the first column, and the names of the rows.
    pub rows: (Text, Vec<Text>),
    pub columns: Vec<Column>,
}

pub struct Column {
    pub head: Math,
    pub cells: Vec<Option<Quantity>>,
    pub sum: Option<Quantity>,
    /// Whether a column before it shows each cell's formula and substitution.
    pub with_formulas: bool,
}

impl Step {
    pub fn new(heading: Text) -> Self {
        Self { heading, drafts: Vec::new() }
    }

    pub fn say(&mut self, text: Text) -> &mut Self {
        self.add(Draft::Ready(Block::Paragraph(text)))
    }

    /// One group of lines. Groups that follow each other are set together.
    pub fn work(&mut self, lines: impl IntoIterator<Item = impl Into<Line>>) -> &mut Self {
        let group = lines.into_iter().map(Into::into).collect();
        match self.drafts.last_mut() {
            Some(Draft::Lines(groups)) => groups.push(group),
            _ => self.drafts.push(Draft::Lines(vec![group])),
        }
        self
    }

    pub fn add(&mut self, draft: Draft) -> &mut Self {
        self.drafts.push(draft);
        self
    }

    /// Takes out what leads to nothing that is needed, and lines that stand already. False if that was all.
    fn prune(&mut self, needed: &Needed, printed: &mut HashSet<usize>) -> bool {
        let is_working =
            |draft: &Draft| matches!(draft, Draft::Lines(_) | Draft::Table(_) | Draft::Remark(..));
        let had_working = self.drafts.iter().any(is_working);
        let mut said = Vec::new();
        self.drafts.retain_mut(|draft| match draft {
            Draft::Ready(_) | Draft::Figure(_) => true,
            Draft::Remark(quantity, text) => {
                let is_due =
                    needed.holds(quantity) && !printed.contains(&quantity.identity()) && !said.contains(text);
                said.extend(is_due.then(|| text.clone()));
                is_due
            }
            Draft::Definitions(definitions) => {
                definitions.retain(|(quantity, _)| needed.holds(quantity));
                !definitions.is_empty()
            }
            Draft::Lines(groups) => {
                let mut is_new = |line: &Line| {
                    (line.always || needed.holds(&line.quantity)) && printed.insert(line.quantity.identity())
                };
                groups.iter_mut().for_each(|group| group.retain(&mut is_new));
                groups.retain(|group| !group.is_empty());
                !groups.is_empty()
            }
            Draft::Table(table) => {
                table.columns.retain(|column| column.sum.as_ref().is_none_or(|sum| needed.holds(sum)));
                table.columns.iter().any(|column| column.sum.is_some())
            }
        });
        // Lines that have come to stand next to each other are set together.
        self.drafts.dedup_by(|next, before| match (next, before) {
            (Draft::Lines(next), Draft::Lines(before)) => {
                before.append(next);
                true
            }
            _ => false,
        });
        !had_working || self.drafts.iter().any(is_working)
    }

    fn quantities(&self) -> Vec<&Quantity> {
        let of_drafts = self.drafts.iter().flat_map(|draft| match draft {
            Draft::Lines(groups) => groups.iter().flatten().map(|line| &line.quantity).collect(),
            Draft::Table(table) => table
                .columns
                .iter()
                .flat_map(|column| column.cells.iter().chain([&column.sum]).flatten())
                .collect(),
            _ => Vec::new(),
        });
        of_drafts.collect()
    }
}

impl Working {
    /// Keeps only what leads to the needed quantities, each line once.
    pub fn prune(&mut self, needed: &Needed) {
        let mut printed = HashSet::default();
        self.steps.retain_mut(|step| step.prune(needed, &mut printed));
    }
}

impl From<&Quantity> for Line {
    fn from(quantity: &Quantity) -> Self {
        Self {
            quantity: quantity.clone(),
            lead: Vec::new(),
            in_letters: true,
            in_values: true,
            always: false,
        }
    }
}

impl Line {
    /// With these sides before its formula.
    pub fn after(self, lead: impl IntoIterator<Item = Math>) -> Self {
        Self { lead: lead.into_iter().collect(), ..self }
    }

    /// With these sides in place of the formula in letters.
    pub fn by(quantity: &Quantity, lead: impl IntoIterator<Item = Math>) -> Self {
        Self { in_letters: false, ..quantity.into() }.after(lead)
    }

    /// With no substitution either, for a value that a table holds.
    pub fn stating(quantity: &Quantity, lead: impl IntoIterator<Item = Math>) -> Self {
        Self { in_values: false, ..Self::by(quantity, lead) }
    }

    pub fn always(self) -> Self {
        Self { always: true, ..self }
    }
}

impl Column {
    pub fn new(head: Math, cells: impl IntoIterator<Item = impl Into<Option<Quantity>>>) -> Self {
        Self { head, cells: cells.into_iter().map(Into::into).collect(), sum: None, with_formulas: false }
    }

    pub fn summed(self, sum: &Quantity) -> Self {
        Self { sum: Some(sum.clone()), ..self }
    }
}

/// Some quantities, and all from which they are worked out.
#[derive(Default)]
pub struct Needed {
    identities: HashSet<usize>,
    /// Each after its operands.
    pub quantities: Vec<Quantity>,
}

impl Needed {
    pub fn by<'a>(ends: impl IntoIterator<Item = &'a Quantity>) -> Self {
        let mut needed = Self::default();
        ends.into_iter().for_each(|quantity| needed.take(quantity));
        needed
    }

    fn take(&mut self, quantity: &Quantity) {
        if self.identities.insert(quantity.identity()) {
            quantity.operands().for_each(|operand| self.take(operand));
            self.quantities.push(quantity.clone());
        }
    }

    pub fn holds(&self, quantity: &Quantity) -> bool {
        self.identities.contains(&quantity.identity())
    }
}
