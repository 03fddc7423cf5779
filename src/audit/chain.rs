//! Gathers tokens into chains of equalities, across rows, columns and formulas.

use super::extract::Formula;
use super::side::ends_in_result;
use super::token::{Join, Kind, Token};

/// A chain is cut at this many tokens, to bound the memory.
const LONGEST_CHAIN: usize = 500_000;
const LONGEST_REMARK: usize = 64;
const MOST_COLUMNS: usize = 16;

/// Hands each finished chain to `sink`: its sides, with = or ≈ between them and nowhere else.
pub struct Chains<S> {
    /// One for each pair of columns of an `aligned` block.
    columns: Vec<Column>,
    /// The column that took the last token.
    current: usize,
    /// How many `&` this row has had.
    ampersands: usize,
    /// Whether the row before had any.
    aligned: bool,
    /// How many brackets are open.
    depth: usize,
    gap: Gap,
    /// This row opened with a minus, and may be a statement of its own.
    joined_at_minus: bool,
    sink: S,
}

#[derive(Default)]
struct Column {
    chain: Vec<Token>,
    /// The chain before it on the same row. The next row continues this, if `chain` is only a remark.
    held: Vec<Token>,
}

/// What has come since the last token of a chain.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Gap {
    formula: bool,
    row: bool,
    column: bool,
    quad: bool,
    /// A break on the present row.
    statement: bool,
}

impl<S: FnMut(&[Token])> Chains<S> {
    pub fn new(sink: S) -> Self {
        let (columns, gap) = (vec![Column::default()], Gap::default());
        Self {
            columns,
            current: 0,
            ampersands: 0,
            aligned: false,
            depth: 0,
            gap,
            joined_at_minus: false,
            sink,
        }
    }

    pub fn begin(&mut self, formula: &Formula) {
        if !formula.adjoins || self.depth > 0 {
            self.close_all();
        }
        self.new_row();
        (self.gap.formula, self.aligned, self.depth) = (true, false, 0);
    }

    pub fn push(&mut self, token: Token) {
        let after_equality = self.last().is_some_and(Kind::is_equality) && self.gap == Gap::default();
        match token.kind {
            Kind::Row => self.new_row(),
            // The second mark of `a &=& b` starts no column.
            Kind::Column if after_equality => {}
            Kind::Column => (self.gap.column, self.ampersands) = (true, self.ampersands + 1),
            Kind::Quad => self.gap.quad = true,
            Kind::Break if self.depth == 0 => self.gap.statement = true,
            _ => self.place(token),
        }
    }

    pub fn close_all(&mut self) {
        for column in 0..self.columns.len() {
            self.close(column);
        }
        self.columns.truncate(1);
        self.current = 0;
    }

    fn new_row(&mut self) {
        self.gap = Gap { row: true, formula: self.gap.formula, ..Gap::default() };
        (self.aligned, self.ampersands, self.joined_at_minus) = (self.ampersands > 0, 0, false);
    }

    fn place(&mut self, mut token: Token) {
        let gap = std::mem::take(&mut self.gap);
        // A bracket that is still open at the next line of working was never closed.
        if gap.row && token.kind.is_equality() {
            self.depth = 0;
        }
        if gap != Gap::default() && self.depth == 0 {
            if self.repeats_sign(token.kind, gap) {
                return;
            }
            token.join = self.cross(token.kind, gap);
        }
        match token.kind {
            Kind::Open(_) => self.depth += 1,
            Kind::Close(_) => self.depth = self.depth.saturating_sub(1),
            kind if kind.is_equality() && self.depth > 0 => token.kind = Kind::Unknown,
            kind if kind.is_equality() && self.joined_at_minus => {
                self.joined_at_minus = false;
                if let Some(last) = self.columns[self.current].chain.last_mut() {
                    last.join = Join::Doubtful;
                }
            }
            _ => {}
        }
        if self.columns[self.current].chain.len() >= LONGEST_CHAIN {
            let cut = Token { kind: Kind::Unknown, ..token };
            self.columns[self.current].chain.push(cut);
            self.close(self.current);
            self.columns[self.current].chain.push(cut);
        }
        self.columns[self.current].chain.push(token);
    }

    /// Some books end a broken line with its sign, and begin the next with it again.
    fn repeats_sign(&self, kind: Kind, gap: Gap) -> bool {
        gap.row && self.last() == Some(kind) && (kind.is_equality() || kind.is_operator())
    }

    /// Chooses the chain that a token after a gap belongs to, which may be a new one.
    fn cross(&mut self, kind: Kind, gap: Gap) -> Join {
        let column = (self.ampersands / 2).min(MOST_COLUMNS);
        if column >= self.columns.len() {
            self.columns.resize_with(column + 1, Column::default);
        }
        let indented = gap.column || gap.quad;
        let last = self.last().filter(|_| !gap.statement);
        if last.is_some_and(Kind::is_operator) {
            return Join::Sure;
        }
        if last.is_some_and(Kind::is_equality) {
            // An exercise leaves a blank after its sign.
            return if gap.row && gap.column { Join::Sure } else { Join::Doubtful };
        }
        let continues = match kind {
            _ if gap.statement => false,
            Kind::Minus if gap.row && !indented => {
                last.is_some() && !self.aligned && !ends_in_result(&self.columns[self.current].chain)
            }
            Kind::Minus => gap.row,
            Kind::Plus if gap.row && !indented => !self.aligned,
            Kind::Unit(_) => !gap.column && !gap.row,
            _ => kind.is_equality() || kind.is_operator(),
        };
        if !continues {
            self.start(column, gap);
            return Join::Sure;
        }
        self.joined_at_minus = kind == Kind::Minus && !indented;
        if gap.row {
            self.current = (0..=column).rfind(|&i| !self.columns[i].chain.is_empty()).unwrap_or(column);
        } else if kind.is_equality() && gap.column && self.ampersands % 2 == 1 {
            // In `& &= 20` nothing stands before the sign, and the column's chain goes on.
            if std::mem::replace(&mut self.current, column) == column {
                return Join::Sure;
            }
        } else {
            return Join::Sure;
        }
        self.resume(gap)
    }

    /// Takes up the current column's chain on a new row.
    fn resume(&mut self, gap: Gap) -> Join {
        let Column { chain, held } = &mut self.columns[self.current];
        if !held.is_empty() {
            if !is_remark(chain) {
                (self.sink)(held);
                held.clear();
                return Join::Doubtful;
            }
            *chain = std::mem::take(held);
        }
        if gap.formula { Join::NewFormula } else { Join::Sure }
    }

    fn start(&mut self, column: usize, gap: Gap) {
        if gap.row && column == 0 {
            self.close_all();
        } else if gap.row || column != self.current {
            self.close(column);
        } else {
            let Column { chain, held } = &mut self.columns[column];
            if !is_remark(chain) {
                (self.sink)(held);
                std::mem::swap(chain, held);
            }
            chain.clear();
        }
        self.current = column;
    }

    fn close(&mut self, column: usize) {
        let Column { chain, held } = &mut self.columns[column];
        for tokens in [held, chain] {
            (self.sink)(tokens);
            tokens.clear();
        }
    }

    fn last(&self) -> Option<Kind> {
        self.columns[self.current].chain.last().map(|token| token.kind)
    }
}

fn is_remark(chain: &[Token]) -> bool {
    chain.len() <= LONGEST_REMARK && !chain.iter().any(|token| token.kind.is_equality())
}
