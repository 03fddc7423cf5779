//! How formulas are lettered in a figure.

use crate::notation::{Fence, Math};

/// Writes with a slash each fraction that is a term of its own, so that it keeps the size of the text.
pub fn on_one_line(math: Math) -> Math {
    if !math.is_tall() {
        return math;
    }
    let items = math.items();
    let item = |(index, item): (usize, &Math)| match item {
        Math::Fraction(top, bottom) if !top.is_tall() && !bottom.is_tall() && is_term(items, index) => {
            let fenced = |side: &Math, is_needed| {
                if is_needed { side.clone().fenced(Fence::Round) } else { side.clone() }
            };
            Math::row([fenced(top, is_sum(top)), Math::Sign('/'), fenced(bottom, bottom.items().len() > 1)])
        }
        Math::Fenced(fence, inner) => on_one_line((**inner).clone()).fenced(*fence),
        Math::Root { index, radicand } => {
            Math::Root { index: index.clone(), radicand: on_one_line((**radicand).clone()).into() }
        }
        other => other.clone(),
    };
    Math::row(items.iter().enumerate().map(item))
}

pub fn is_sum(math: &Math) -> bool {
    math.items().iter().skip(1).any(parts_terms)
}

/// The formula with other names for some of its letters.
pub fn renamed(math: &Math, names: &[(char, Math)]) -> Math {
    let within = |inner: &Math| renamed(inner, names);
    match math {
        Math::Letter(letter) => {
            names.iter().find(|(own, _)| own == letter).map_or(math, |(_, name)| name).clone()
        }
        Math::Row(items) => Math::row(items.iter().map(within)),
        Math::Fraction(top, bottom) => within(top).over(within(bottom)),
        Math::Root { index, radicand } => {
            Math::Root { index: index.clone(), radicand: within(radicand).into() }
        }
        // A letter with a subscript is another name: x₁ is not x.
        Math::Scripts { base, below: None, above: Some(power) } => within(base).superscript(within(power)),
        Math::Fenced(fence, inner) => within(inner).fenced(*fence),
        other => other.clone(),
    }
}

pub fn primed(letter: char) -> Math {
    Math::Letter(letter).superscript(Math::Sign('′'))
}

fn is_term(items: &[Math], index: usize) -> bool {
    items[..index].last().is_none_or(parts_terms) && items.get(index + 1).is_none_or(parts_terms)
}

fn parts_terms(item: &Math) -> bool {
    matches!(item, Math::Sign('+' | '−' | '='))
}
