//! `require`: comparisons that a combination must meet.

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::collections::HashSet;

use crate::diagnostic::{Error, Result, Span, all};
use crate::expr::{self, Expr, Word};
use crate::problem::{Axis, Definition, Direction, Wanted};
use crate::scope::Scope;
use crate::spelling::cite;
use crate::yaml::Node;

/// The orders of its two sides that a sign allows.
type Relation = &'static [Ordering];

/// A sign stands before those with which it begins.
const SIGNS: [(&str, Relation); 13] = [
    ("<=", &[Less, Equal]),
    ("≤", &[Less, Equal]),
    ("⩽", &[Less, Equal]),
    (">=", &[Greater, Equal]),
    ("≥", &[Greater, Equal]),
    ("⩾", &[Greater, Equal]),
    ("!=", &[Less, Greater]),
    ("<>", &[Less, Greater]),
    ("≠", &[Less, Greater]),
    ("==", &[Equal]),
    ("=", &[Equal]),
    ("<", &[Less]),
    (">", &[Greater]),
];

/// A chain such as `2 t < b <= 200`.
pub struct Condition {
    /// As typed, in backticks.
    pub cited: String,
    pub span: Span,
    /// For each sign, its left side less its right side.
    links: Vec<(Expr<Word>, Relation)>,
}

pub fn read(definition: &Definition, declared: &HashSet<String>) -> Result<Vec<Condition>> {
    let Some(node) = definition.fields.get("require") else { return Ok(Vec::new()) };
    let is_result = Wanted::recogniser(&axes_by_name(definition)?);
    let is_name = &|name: &str| declared.contains(name) || is_result(name);
    let context = expr::Context { is_name, decimal: definition.style.decimal };
    all(node
        .items()?
        .iter()
        .map(|item| Condition::read(item, &context).map_err(|error| error.at(item.span()))))
}

/// The names of results depend on those of the axes, but not on where the axes lie.
fn axes_by_name(definition: &Definition) -> Result<Vec<Axis>> {
    let axis = |(key, _): &(Node, Node)| {
        Ok(Axis { name: key.text()?.trim().to_owned(), through: None, direction: Direction::Along(0) })
    };
    all(definition.fields.get("axes").map_or(Ok(Vec::new()), Node::entries)?.iter().map(axis))
}

impl Condition {
    fn read(node: &Node, context: &expr::Context) -> Result<Self> {
        let text = node.text()?.trim();
        let (mut sides, mut relations, mut rest) = (Vec::new(), Vec::new(), text);
        while let Some((before, relation, after)) = split_at_sign(rest) {
            sides.push(before);
            relations.push(relation);
            rest = after;
        }
        sides.push(rest);
        if relations.is_empty() || sides.iter().any(|side| side.trim().is_empty()) {
            return Err(Error::new(format!("{} is not a comparison", cite(text)))
                .hint("put one of `<` `<=` `>` `>=` `=` `!=` between two values, as in `b > 8 t`"));
        }
        let sides = all(sides.iter().map(|side| expr::parse(side, context)))?;
        let difference =
            |pair: &[Expr<Word>]| Expr::Sum(vec![pair[0].clone(), Expr::Negative(pair[1].clone().into())]);
        let links = sides.windows(2).map(difference).zip(relations).collect();
        Ok(Self { cited: cite(text), span: node.span(), links })
    }

    /// The declared names and the results in it.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let words = self.links.iter().flat_map(|(difference, _)| difference.leaves());
        words.filter_map(|word| if let Word::Name(name) = word { Some(name.as_str()) } else { None })
    }

    /// Whether the scope has a number for each of its names.
    pub fn is_settled_by(&self, scope: &Scope) -> bool {
        self.names().all(|name| scope.get(name).is_some_and(|amount| !amount.value.has_symbols()))
    }

    /// A comparison with a value that is undefined does not hold.
    pub fn holds(&self, scope: &Scope) -> Result<bool> {
        for (difference, relation) in &self.links {
            let difference = scope.evaluate(difference).map_err(|error| error.at(self.span))?.value;
            if difference.undefined().is_some() || !relation.contains(&difference.sign()) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn split_at_sign(text: &str) -> Option<(&str, Relation, &str)> {
    text.char_indices().find_map(|(at, _)| {
        SIGNS
            .iter()
            .find_map(|&(sign, relation)| Some((&text[..at], relation, text[at..].strip_prefix(sign)?)))
    })
}
