//! Breaks a formula into lines: at `=` if it can, then at `+` or `−`, then wherever it must.

use super::linear::slash;
use super::spacing::Class;
use super::symbols::accent_name;
use super::{Fence, Math, Space};

/// The indent, in ems, of a line that goes on with the same side of an equation.
const INDENT: f64 = 1.0;

/// The places before which a line may end, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Seam {
    Relation,
    /// A plus or minus within so many brackets.
    Term(usize),
    Factor,
    Anywhere,
    /// Before a unit, a closing bracket or the operand of a sign.
    Tight,
}

struct Piece {
    math: Math,
    /// With the space before it.
    width: f64,
    seam: Seam,
}

impl Math {
    /// What stands before the first relation, and the rest. Without a relation all is the rest.
    pub fn sides(&self) -> (Self, Self) {
        let items = self.items();
        let first = items.iter().position(|item| Class::of(item) == Class::Relation).unwrap_or(0);
        (Self::row(items[..first].to_vec()), Self::row(items[first..].to_vec()))
    }

    /// The formula, cut before each relation and between the chains that share a line.
    pub fn links(&self) -> Vec<Self> {
        let quad = Self::Space(Space::Quad);
        let mut links: Vec<Vec<Self>> = Vec::new();
        for item in self.items() {
            let starts_link = |link: &[Self]| match link {
                [.., first, second] if *first == quad && *second == quad => true,
                // A short left side stays with what it equals.
                [_] => false,
                _ => Class::of(item) == Class::Relation,
            };
            match links.last_mut() {
                Some(link) if !starts_link(link) => link.push(item.clone()),
                _ => links.push(vec![item.clone()]),
            }
        }
        links.into_iter().map(Self::row).collect()
    }

    /// The classes of the items. An indented line goes on with a sum, so its first sign has an operand before it.
    pub(super) fn classes_in_line(&self) -> Vec<Class> {
        let mut classes: Vec<_> = Class::of_row(self.items()).collect();
        if let [Self::Space(Space::Quad), second, ..] = self.items() {
            classes[1] = Class::of(second);
        }
        classes
    }

    /// Lines of at most `width` ems in display style. One that starts with no relation is indented.
    pub fn lines(&self, width: f64) -> Vec<Self> {
        let indent = |(index, line): (usize, Self)| match line.items().first() {
            Some(first) if index > 0 && Class::of(first) != Class::Relation => {
                Self::row([Self::Space(Space::Quad), line])
            }
            _ => line,
        };
        if self.display_size().width <= width {
            return vec![self.clone()];
        }
        self.stretches(width - INDENT).into_iter().enumerate().map(indent).collect()
    }

    /// The formula in stretches of at most `width` ems, to be read one after the other.
    pub fn stretches(&self, width: f64) -> Vec<Self> {
        let pieces = measured(unfolded(self.items(), width));
        let mut rest = &pieces[..];
        let mut stretches = Vec::new();
        while !rest.is_empty() {
            let (line, after) = rest.split_at(line_end(rest, width, !stretches.is_empty()));
            stretches.push(Self::row(line.iter().map(|piece| piece.math.clone())));
            rest = after;
        }
        stretches
    }
}

/// How many pieces go on the next line.
fn line_end(pieces: &[Piece], width: f64, is_later_line: bool) -> usize {
    let mut used = 0.0;
    let overflows = |piece: &Piece| {
        used += piece.width;
        used > width
    };
    let fitting = pieces.iter().position(overflows).unwrap_or(pieces.len()).max(1);
    let mut ends = 1..=fitting.min(pieces.len() - 1);
    // The tail of a broken side shares its line with no other side.
    if is_later_line
        && pieces[0].seam != Seam::Relation
        && let Some(end) = ends.clone().find(|&end| pieces[end].seam == Seam::Relation)
    {
        return end;
    }
    if fitting == pieces.len() {
        return fitting;
    }
    ends.by_ref().rev().min_by_key(|&end| pieces[end].seam).unwrap_or(fitting)
}

fn measured(items: Vec<Math>) -> Vec<Piece> {
    let classes: Vec<_> = Class::of_row(&items).collect();
    let mut depth = 0usize;
    let mut previous = Class::Opening;
    let mut after_quad = false;
    let measure = |(index, (math, class)): (usize, (Math, Class))| {
        let seam = match (previous, class) {
            // A letter is not left alone on the line above its value.
            (_, Class::Relation) if index == 1 => Seam::Tight,
            (_, Class::Relation) => Seam::Relation,
            (_, Class::Binary) if math.is_additive() => Seam::Term(depth),
            (_, Class::Binary) => Seam::Factor,
            (_, Class::Space | Class::Closing | Class::Punctuation) => Seam::Tight,
            _ if after_quad => Seam::Term(depth),
            (Class::Punctuation, _) => Seam::Term(depth),
            (Class::Ordinary | Class::Closing, _) => Seam::Anywhere,
            _ => Seam::Tight,
        };
        match class {
            Class::Opening => depth += 1,
            Class::Closing => depth = depth.saturating_sub(1),
            _ => {}
        }
        let width = previous.space_before(class, false) + math.display_size().width;
        (previous, after_quad) = (class, math == Math::Space(Space::Quad));
        Piece { math, width, seam }
    };
    items.into_iter().zip(classes).enumerate().map(measure).collect()
}

/// The items, with each one that is too wide for a line rewritten as a row that can be broken.
fn unfolded(items: &[Math], width: f64) -> Vec<Math> {
    let mut narrow = Vec::new();
    for (index, item) in items.iter().enumerate() {
        // It may have to share its line with a sign and a bracket.
        let is_wide = item.display_size().width > width - 2.0;
        match is_wide.then(|| opened(item, &items[..index], &items[index + 1..])).flatten() {
            Some(row) => narrow.extend(unfolded(row.items(), width)),
            None => narrow.push(item.clone()),
        }
    }
    narrow
}

/// The item with its outermost construction written linearly, unless it is as simple as can be.
fn opened(item: &Math, before: &[Math], after: &[Math]) -> Option<Math> {
    let round = |math: &Math| math.clone().fenced(Fence::Round);
    Some(match item {
        Math::Row(_) => item.clone(),
        Math::Fraction(top, bottom) => with_bracket_outside(top, bottom)
            .filter(|_| {
                before.last().is_some_and(|last| Class::of(last) == Class::Relation) && after.is_empty()
            })
            .unwrap_or_else(|| slash((**top).clone(), (**bottom).clone(), before, after)),
        Math::Fenced(fence, inner) => {
            let (open, close) = fence.signs();
            Math::row([Math::Sign(open), (**inner).clone(), Math::Sign(close)])
        }
        Math::Root { index, radicand } => {
            let degree = index.as_deref().cloned().unwrap_or(Math::number(2));
            round(radicand).superscript(Math::number(1).over(degree).slashed())
        }
        Math::Scripts { base, below, above } => {
            let scripts = [('_', below), ('^', above)]
                .into_iter()
                .filter_map(|(mark, script)| Some((mark, script.as_deref()?)));
            if scripts.clone().any(|(_, script)| script.size().width > base.display_size().width) {
                let linear = scripts.flat_map(|(mark, script)| [Math::Sign(mark), round(script)]);
                return Some(Math::row([(**base).clone()].into_iter().chain(linear)));
            }
            let base = if matches!(**base, Math::Fenced(..) | Math::Number(_) | Math::Word(_)) {
                (**base).clone()
            } else {
                round(base)
            };
            let mut row = opened(&base, &[], &[])?.items().to_vec();
            let last = row.pop()?;
            row.push(Math::Scripts { base: last.into(), below: below.clone(), above: above.clone() });
            Math::Row(row)
        }
        Math::Accent(accent, base) => Math::row([Math::Function(accent_name(*accent).into()), round(base)]),
        // Digits and letters come apart one by one, so that no grouping of digits misleads.
        Math::Number(digits) if digits.len() > 1 => Math::row(digits.chars().map(Math::number)),
        Math::Word(text) | Math::Function(text) if text.trim().contains(' ') => {
            Math::row(text.split_inclusive(' ').map(Math::word))
        }
        Math::Word(text) | Math::Function(text) if text.chars().count() > 1 => {
            Math::row(text.chars().map(Math::word))
        }
        _ => return None,
    })
}

/// r⁴/(36α) × (…) for r⁴(…)/(36α). A power over a multiple cannot be a function or a derivative.
fn with_bracket_outside(top: &Math, bottom: &Math) -> Option<Math> {
    let [factors @ .., Math::Scripts { below: None, .. }, bracket @ Math::Fenced(Fence::Round, _)] =
        top.items()
    else {
        return None;
    };
    let factors = &top.items()[..=factors.len()];
    let is_plain = |item: &Math| Class::of(item) == Class::Ordinary && *item != Math::Sign('/');
    (factors.iter().all(is_plain) && matches!(bottom.items(), [Math::Number(_), ..])).then(|| {
        Math::row([Math::row(factors.to_vec()).over(bottom.clone()), Math::Sign('×'), bracket.clone()])
    })
}
