//! Fractions on one line, with the brackets that keep them from having two readings.

use super::spacing::Class;
use super::{Fence, Math, Space};

impl Math {
    /// The same formula with a slash for every fraction bar: 4r/(3π), (a/b) × c.
    pub fn slashed(&self) -> Self {
        let items = self.items();
        let inner = |math: &Self| Box::new(math.slashed());
        Self::row(items.iter().enumerate().map(|(index, item)| match item {
            Self::Fraction(top, bottom) => {
                slash(top.slashed(), bottom.slashed(), &items[..index], &items[index + 1..])
            }
            Self::Root { index, radicand } => {
                Self::Root { index: index.as_deref().map(inner), radicand: inner(radicand) }
            }
            Self::Scripts { base, below, above } => Self::Scripts {
                base: match **base {
                    Self::Fraction(..) => base.slashed().fenced(Fence::Round).into(),
                    _ => inner(base),
                },
                below: below.as_deref().map(inner),
                above: above.as_deref().map(inner),
            },
            Self::Accent(accent, base) => Self::Accent(*accent, inner(base)),
            Self::Fenced(fence, content) => Self::Fenced(*fence, inner(content)),
            Self::Row(_) => item.slashed(),
            _ => item.clone(),
        }))
    }

    /// The same formula with a slash for each fraction that would be set small: in a script, or in another fraction.
    pub fn without_small_fractions(&self) -> Self {
        let inner = |math: &Self| Box::new(math.without_small_fractions());
        let small = |math: &Self| Box::new(math.slashed());
        match self {
            Self::Row(items) => Self::Row(items.iter().map(Self::without_small_fractions).collect()),
            Self::Fraction(top, bottom) => Self::Fraction(small(top), small(bottom)),
            Self::Root { index, radicand } => Self::Root { index: index.clone(), radicand: inner(radicand) },
            Self::Scripts { base, below, above } => Self::Scripts {
                base: inner(base),
                below: below.as_deref().map(small),
                above: above.as_deref().map(small),
            },
            Self::Fenced(fence, content) => Self::Fenced(*fence, inner(content)),
            _ => self.clone(),
        }
    }
}

/// `top/bottom`, fit to stand between the items `before` and `after`.
pub(super) fn slash(top: Math, bottom: Math, before: &[Math], after: &[Math]) -> Math {
    let is_number = |math: &Math| matches!(math, Math::Number(_));
    if before.last().is_some_and(is_number) && is_number(&top) && is_number(&bottom) {
        // A mixed number, as in 1 1/2 in.
        return Math::row([Math::THIN, top, Math::Sign('/'), bottom]);
    }
    let is_signed = top.items().first().is_some_and(Math::is_additive);
    let is_free = opens_a_term(before, is_signed) && closes_a_term(after);
    let top = if is_product(&top) { top } else { top.fenced(Fence::Round) };
    let bottom = if bottom.items().len() == 1 { bottom } else { bottom.fenced(Fence::Round) };
    let quotient = Math::row([top, Math::Sign('/'), bottom]);
    if is_free { quotient } else { quotient.fenced(Fence::Round) }
}

/// Whether a slash after it divides all of it. After `sin α` or `∑ A`, it might divide only the argument.
fn is_product(math: &Math) -> bool {
    let items = math.items();
    items.iter().zip(Class::of_row(items)).all(|(item, class)| match class {
        Class::Binary => matches!(item, Math::Sign('×' | '⋅' | '·')),
        Class::Operator | Class::Relation | Class::Punctuation => false,
        _ => *item != Math::Sign('/'),
    })
}

fn opens_a_term(before: &[Math], is_signed: bool) -> bool {
    match before.last() {
        None | Some(Math::Space(Space::Quad)) => true,
        Some(Math::Sign('+' | '−' | '±' | '∓' | '×' | '⋅' | '·')) => !is_signed,
        Some(item) => matches!(Class::of(item), Class::Relation | Class::Opening | Class::Punctuation),
    }
}

fn closes_a_term(after: &[Math]) -> bool {
    let is_unit = |math: &Math| match math {
        Math::Scripts { base, .. } => matches!(**base, Math::Word(_)),
        _ => matches!(math, Math::Word(_)),
    };
    match after {
        [] | [Math::Space(Space::Quad), ..] => true,
        [Math::Space(Space::Thin), next, ..] => is_unit(next),
        [next, ..] => {
            next.is_additive()
                || matches!(Class::of(next), Class::Relation | Class::Closing | Class::Punctuation)
        }
    }
}
