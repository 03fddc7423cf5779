//! Sets chains of equations in rows and columns, aligned at their first relations. Widths are in ems.

use std::collections::HashMap;

use crate::notation::{Math, Space};

/// The least space between two chains on a line.
const GAP: f64 = 1.0;
/// The most that alignment may add to that.
const WIDEST_HOLE: f64 = 4.0;
/// The space before a relation, which the width of a side does not hold.
const JOINT: f64 = 0.3;

pub struct Grid {
    pub rows: Vec<Vec<Aligned>>,
    /// What is left of the width.
    pub spare: f64,
}

/// A chain, or one line of it, cut where it is aligned.
#[derive(Clone)]
pub struct Aligned {
    pub left: Math,
    pub right: Math,
    pub widths: [f64; 2],
}

impl Aligned {
    fn new(left: Math, right: Math) -> Self {
        let widths = [left.display_size().width, JOINT + right.display_size().width];
        Self { left, right, widths }
    }

    fn of(chain: &Math) -> Self {
        let (left, right) = chain.sides();
        Self::new(left, right)
    }

    pub fn whole(&self) -> Math {
        Math::row([self.left.clone(), self.right.clone()])
    }
}

impl Grid {
    /// A row for each group if that fits. Otherwise there is one column, and long chains are broken.
    pub fn of_groups(groups: &[Vec<Math>], width: f64) -> Self {
        let groups = groups.iter().filter(|group| !group.is_empty());
        let rows: Vec<Vec<_>> = groups.map(|group| group.iter().map(Aligned::of).collect()).collect();
        let grid = if is_ragged(&rows) { Err(rows) } else { Self::within(rows, width) };
        grid.unwrap_or_else(|rows| Self::column(shared_lines(&rows, width), width))
    }

    /// As few rows as can be, about equally full.
    pub fn of_list(chains: &[Math], width: f64) -> Self {
        const MOST_COLUMNS: usize = 4;
        let chains: Vec<_> = chains.iter().map(Aligned::of).collect();
        let in_columns = |most: usize| {
            let columns = chains.len().div_ceil(chains.len().div_ceil(most));
            // Answers need more air between them than working does.
            let air = GAP * (columns - 1) as f64;
            let grid = Self::within(chains.chunks(columns).map(<[_]>::to_vec).collect(), width - air).ok()?;
            Some(Self { spare: grid.spare + air, ..grid })
        };
        (2..=MOST_COLUMNS.min(chains.len()))
            .rev()
            .find_map(in_columns)
            .unwrap_or_else(|| Self::column(chains, width))
    }

    /// The widest left and right side of each column.
    pub fn columns(&self) -> Vec<[f64; 2]> {
        widest(&self.rows)
    }

    /// Gives the rows back if they are too wide.
    fn within(rows: Vec<Vec<Aligned>>, width: f64) -> Result<Self, Vec<Vec<Aligned>>> {
        let spare = width + GAP - widest(&rows).iter().map(|[left, right]| left + right + GAP).sum::<f64>();
        if spare >= 0.0 { Ok(Self { rows, spare }) } else { Err(rows) }
    }

    fn column(chains: Vec<Aligned>, width: f64) -> Self {
        // A long left side would leave too little room for the other chains, so it is not aligned.
        let unaligned = |chain: Aligned| {
            if chain.widths[0] > width / 3.0 { Aligned::new(Math::row([]), chain.whole()) } else { chain }
        };
        let chains: Vec<_> = chains.into_iter().map(unaligned).collect();
        let room = width - JOINT - chains.iter().map(|chain| chain.widths[0]).fold(0.0, f64::max);
        let lines = chains.into_iter().flat_map(|Aligned { left, right, .. }| {
            let mut left = Some(left);
            right
                .lines(room)
                .into_iter()
                .map(move |line| vec![Aligned::new(left.take().unwrap_or(Math::row([])), line)])
        });
        Self { rows: lines.collect(), spare: 0.0 }
    }
}

/// The widest left and right side of each column.
fn widest<'a>(rows: impl IntoIterator<Item = &'a Vec<Aligned>>) -> Vec<[f64; 2]> {
    let mut columns: Vec<[f64; 2]> = Vec::new();
    for row in rows {
        columns.resize(columns.len().max(row.len()), [0.0; 2]);
        for (column, chain) in columns.iter_mut().zip(row) {
            *column = [0, 1].map(|side| column[side].max(chain.widths[side]));
        }
    }
    columns
}

/// Whether a long chain on a row of its own would push the second column far from the first.
fn is_ragged(rows: &[Vec<Aligned>]) -> bool {
    let shared = widest(rows.iter().filter(|row| row.len() > 1));
    shared.first().is_some_and(|[_, right]| rows.iter().any(|row| row[0].widths[1] > right + WIDEST_HOLE))
}

/// Joins the chains of each group into as few lines as fit. Groups of one length are cut alike.
fn shared_lines(groups: &[Vec<Aligned>], width: f64) -> Vec<Aligned> {
    let indent = groups.iter().flatten().map(|chain| chain.widths[0]).fold(0.0, f64::max).min(width / 3.0);
    let mut cuts: HashMap<usize, Vec<usize>> = HashMap::new();
    let mut lines = Vec::new();
    for group in groups {
        let starts = cuts.entry(group.len()).or_insert_with(|| {
            line_starts(&widest(groups.iter().filter(|other| other.len() == group.len())), width - indent)
        });
        for (&start, &end) in starts.iter().zip(starts[1..].iter().chain([&group.len()])) {
            let others = group[start + 1..end].iter();
            let others =
                others.flat_map(|chain| [Math::Space(Space::Quad), Math::Space(Space::Quad), chain.whole()]);
            let right = Math::row([group[start].right.clone()].into_iter().chain(others));
            lines.push(Aligned::new(group[start].left.clone(), right));
        }
    }
    lines
}

/// Fills lines from the end, so that an area stands alone and its x and y stay together.
fn line_starts(columns: &[[f64; 2]], room: f64) -> Vec<usize> {
    let (mut starts, mut used) = (vec![0], 0.0);
    for (index, [left, right]) in columns.iter().enumerate().rev() {
        if used > 0.0 && used + right > room {
            starts.insert(1, index + 1);
            used = 0.0;
        }
        used += left + right + 2.0 * GAP;
    }
    starts
}
