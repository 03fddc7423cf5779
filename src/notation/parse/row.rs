//! A row as it is being read: it pairs brackets, and gives values the brackets that they need.

use crate::notation::spacing::Class;
use crate::notation::{Fence, Math};

pub const FENCES: [Fence; 4] = [Fence::Round, Fence::Square, Fence::Curly, Fence::Bars];

#[derive(Default)]
pub struct Row {
    items: Vec<Item>,
    /// The places of the brackets that are still open.
    open: Vec<(usize, Fence)>,
}

struct Item {
    math: Math,
    /// Whether it was put in for a `{{name}}`, so that the author could not know its shape.
    is_value: bool,
}

impl Row {
    pub fn open_brackets(&self) -> usize {
        self.open.len()
    }

    pub fn push(&mut self, math: Math) {
        if let Some(&(start, fence)) = self.open.last()
            && math == Math::Sign(fence.signs().1)
        {
            self.open.pop();
            let inner = joined(&self.items.split_off(start)[1..]);
            return self.items.push(Item { math: inner.fenced(fence), is_value: false });
        }
        // A bar may open or close, so it is left alone.
        let opens = |fence: &Fence| *fence != Fence::Bars && math == Math::Sign(fence.signs().0);
        self.open.extend(FENCES.into_iter().find(opens).map(|fence| (self.items.len(), fence)));
        self.items.push(Item { math, is_value: false });
    }

    pub fn push_value(&mut self, math: Math) {
        self.items.push(Item { math, is_value: true });
    }

    /// Gives the last item a script, unless it has one of that kind.
    pub fn attach(&mut self, script: Math, is_above: bool) -> bool {
        let follows_bracket = self.open.last().is_some_and(|&(start, _)| start + 1 == self.items.len());
        let last = if follows_bracket { None } else { self.items.pop() };
        let Item { math, is_value } = last.unwrap_or(Item { math: Math::row([]), is_value: false });
        let base = match &math {
            Math::Row(_) | Math::Fraction(..) | Math::Scripts { above: Some(_), .. } if is_value => {
                math.fenced(Fence::Round)
            }
            Math::Scripts { above: Some(_), .. } if is_above => return false,
            Math::Scripts { below: Some(_), .. } if !is_above => return false,
            _ => math,
        };
        let math = if is_above { base.superscript(script) } else { base.subscript(script) };
        self.items.push(Item { math, is_value });
        true
    }

    pub fn finish(self) -> Math {
        joined(&self.items)
    }
}

/// With b = −3, `5 - {{b}}` is 5 − (−3). With b = 3, `2{{b}}` is 2 × 3.
fn joined(items: &[Item]) -> Math {
    let mut row: Vec<Math> = Vec::new();
    let mut before: Option<&Item> = None;
    for (index, item) in items.iter().enumerate() {
        if matches!(item.math, Math::Space(_)) {
            row.push(item.math.clone());
            continue;
        }
        let after = items[index + 1..].iter().find(|next| !matches!(next.math, Math::Space(_)));
        let neighbours = [before, after].map(|neighbour| neighbour.map(|neighbour| &neighbour.math));
        let math = if item.is_value && needs_brackets(&item.math, neighbours) {
            item.math.clone().fenced(Fence::Round)
        } else {
            item.math.clone()
        };
        if before.is_some_and(|before| (before.is_value || item.is_value) && is_factor(&before.math))
            && starts_with_digit(&math)
        {
            row.push(Math::Sign('×'));
        }
        row.push(math);
        before = Some(item);
    }
    Math::row(row)
}

fn needs_brackets(value: &Math, [before, after]: [Option<&Math>; 2]) -> bool {
    let is_edge = |math: &Math| {
        matches!(Class::of(math), Class::Relation | Class::Punctuation) || matches!(math, Math::Word(_))
    };
    let binds_before = before.is_some_and(|math| !is_edge(math));
    let binds_after = after.is_some_and(|math| !is_edge(math) && !math.is_additive());
    let takes_one_factor = matches!(before, Some(Math::Sign('/' | '÷') | Math::Function(_)));
    match value.items() {
        [_, rest @ ..] if rest.iter().any(Math::is_additive) => binds_before || binds_after,
        [first, _, ..] => (first.is_additive() && binds_before) || takes_one_factor,
        _ => false,
    }
}

fn is_factor(math: &Math) -> bool {
    Class::of(math) == Class::Ordinary && !matches!(math, Math::Sign(_) | Math::Word(_))
}

/// A fraction of numbers counts, since after a number it would read as a mixed number.
fn starts_with_digit(math: &Math) -> bool {
    match math {
        Math::Number(_) => true,
        Math::Row(items) => items.first().is_some_and(starts_with_digit),
        Math::Scripts { base: first, .. } | Math::Fraction(first, _) => starts_with_digit(first),
        _ => false,
    }
}
