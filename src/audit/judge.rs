//! Goes along each chain, and keeps the count of equalities and slips.

use super::equality::Equality;
use super::explain::Slip;
use super::reading::Reading;
use super::side::{Printed, Side};
use super::token::{Kind, Token};

/// Further slips in one text are only counted.
const MOST_FINDINGS: usize = 10_000;

#[derive(Default)]
pub struct Tally {
    pub checked: usize,
    pub unread: usize,
    pub slips: Vec<Slip>,
    pub unlisted: usize,
}

pub struct Judge<'a> {
    text: &'a str,
    /// The name and the last side of the chain before, if it stopped short of a result.
    unfinished: Option<(&'a str, Vec<Token>)>,
    pub tally: Tally,
}

impl<'a> Judge<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, unfinished: None, tally: Tally::default() }
    }

    pub fn chain(&mut self, chain: &[Token]) {
        let mut sides = chain.split(|token| token.kind.is_equality());
        let mut signs = chain.iter().filter(|token| token.kind.is_equality()).peekable();
        let (Some(head), Some(_)) = (sides.next(), signs.peek()) else { return };
        let name =
            head.first().zip(head.last()).map_or("", |(first, last)| &self.text[first.start..last.end]);
        let restated = self.unfinished.take().filter(|(before, working)| {
            *before == name && self.adjoin(working, head) && ends_at_once(chain, head)
        });
        let mut earlier: Option<Side> = None;
        let first = restated.as_ref().map_or(head, |(_, working)| working);
        let mut left = Side::read(first, Reading::default());
        if let Some(side) = &mut left {
            side.doubtful |= is_label_or_tail(side);
        }
        while let (Some(tokens), Some(sign)) = (sides.next(), signs.next()) {
            let right = Side::read(tokens, Reading::default());
            let mut wrong = false;
            if let (Some(left), Some(right)) = (&left, &right) {
                let equality = Equality { left, right, sign, text: self.text };
                wrong = self.record(&equality, earlier.as_ref(), signs.peek().is_some());
            } else {
                self.tally.unread += 1;
            }
            earlier = std::mem::replace(&mut left, right).filter(|_| wrong);
        }
        let has_working = |side: &Side| side.body.iter().filter_map(|token| token.kind.numeral()).count() > 2;
        let working = left.filter(|side| side.result.is_none() && has_working(side) && !name.is_empty());
        self.unfinished = working.map(|side| (name, side.tokens.to_vec()));
    }

    /// Counts an equality, and says whether it is a slip. `earlier` is the side before a slip just found.
    fn record(&mut self, equality: &Equality, earlier: Option<&Side>, goes_on: bool) -> bool {
        if equality.holds_in_some_reading() {
            self.tally.checked += 1;
            return false;
        }
        let Some(factor) = equality.intended_conversion().filter(|_| !equality.is_doubtful(goes_on)) else {
            self.tally.unread += 1;
            return false;
        };
        let recovers = earlier.is_some_and(|left| Equality { left, ..*equality }.holds());
        self.tally.checked += 1;
        if self.tally.slips.len() < MOST_FINDINGS {
            self.tally.slips.push(Slip::new(self.text, equality.left, equality.right, factor, recovers));
        } else {
            self.tally.unlisted += 1;
        }
        true
    }

    /// Whether only delimiters stand between two runs of tokens.
    fn adjoin(&self, before: &[Token], after: &[Token]) -> bool {
        let gap = before.last().zip(after.first()).and_then(|(a, b)| self.text.get(a.end..b.start));
        gap.is_some_and(|gap| gap.contains(['\n', '\\']) && !gap.contains(char::is_alphanumeric))
    }
}

/// Whether a chain's second side is a number: `I = 48` on the line after `I = 3 \times 4^2`.
fn ends_at_once(chain: &[Token], head: &[Token]) -> bool {
    let second = chain[head.len() + 1..].split(|token| token.kind.is_equality()).next();
    second.and_then(|tokens| Side::read(tokens, Reading::default())).is_some_and(|side| side.result.is_some())
}

/// Whether the first side of a chain may be the number of a part, or the end of an earlier sum.
fn is_label_or_tail(side: &Side) -> bool {
    let is_label = |result: Printed| result.numeral.is_whole() && result.numeral.value < 10.0;
    side.tokens[0].kind == Kind::Plus || (side.unit.is_none() && side.result.is_some_and(is_label))
}
