//! `vary`: the values that each name may take, and their combinations.

use std::collections::{BTreeSet, HashSet};

use super::random::Random;
use crate::algebra::Value;
use crate::diagnostic::{Result, all};
use crate::expr::{Expr, Word};
use crate::problem::{Definition, Section, Setting};
use crate::scope::{Amount, Scope};
use crate::yaml::Node;

/// For each varied name, the place of one of its values.
pub type Combination = Vec<u64>;

/// Every combination of the varied values. Without `vary` there is one, and it is empty.
pub struct Space(Vec<(String, Values)>);

enum Values {
    List(Vec<Amount>),
    Range { from: Amount, step: Value, count: u64 },
}

impl Space {
    pub fn read(definition: &Definition, declared: &HashSet<String>) -> Result<Self> {
        let reader = Reader { constants: definition.constants()?, declared };
        let varied = |(name, key, values): (String, Node, Option<Node>)| match values {
            Some(node) if node.is_map() => Ok((name, reader.range(&node)?)),
            Some(node) if !node.items()?.is_empty() => Ok((name, reader.list(&node)?)),
            _ => Err(key
                .error(format!("`{name}` has no values"))
                .hint("list them, as in `[8, 10, 12]`, or write `{from: 100, to: 200, step: 10}`")),
        };
        all(definition.values_in(Section::Vary)?.into_iter().map(varied)).map(Self)
    }

    pub fn place_of(&self, name: &str) -> Option<usize> {
        self.0.iter().position(|(own, _)| own == name)
    }

    /// How many combinations there are, as far as that can be counted.
    pub fn size(&self) -> u64 {
        self.0.iter().fold(1, |size, (_, values)| size.saturating_mul(values.count()))
    }

    pub fn settings(&self, combination: &[u64]) -> Vec<Setting> {
        self.0
            .iter()
            .zip(combination)
            .map(|((name, values), &place)| (name.clone(), values.at(place)))
            .collect()
    }

    pub fn start(&self) -> Combination {
        vec![0; self.0.len()]
    }

    /// The next combination that differs in one of the first `names` values. They turn like the
    /// wheels of a counter, the last one fastest.
    pub fn after(&self, combination: &[u64], names: usize) -> Option<Combination> {
        let wheel = (0..names).rfind(|&wheel| combination[wheel] + 1 < self.0[wheel].1.count())?;
        let mut next = self.start();
        next[..wheel].copy_from_slice(&combination[..wheel]);
        next[wheel] = combination[wheel] + 1;
        Some(next)
    }

    /// The combinations in which each name has its first or its last value.
    pub fn corners(&self) -> impl Iterator<Item = Combination> {
        let ends = |corner: u64| {
            let end = |(wheel, (_, values)): (usize, &(String, Values))| {
                (corner >> (wheel % 64) & 1) * (values.count() - 1)
            };
            self.0.iter().enumerate().map(end).collect()
        };
        (0..2u64.saturating_pow(self.0.len() as u32)).map(ends)
    }

    /// Each combination once, in an order that depends only on the seed, the names and how many
    /// values each has.
    pub fn shuffled(&self, seed: u64) -> impl Iterator<Item = Combination> {
        let stir = |random: Random, (name, values): &(String, Values)| {
            random.stirred(&format!("{name}:{};", values.count()))
        };
        let mut random = self.0.iter().fold(Random::new(seed), stir);
        let mut seen = HashSet::<Combination>::new();
        std::iter::repeat_with(move || {
            self.0.iter().map(|(_, values)| random.below(values.count())).collect()
        })
        .filter(move |combination: &Combination| seen.insert(combination.clone()))
        .take(self.size().try_into().unwrap_or(usize::MAX))
    }
}

impl Values {
    fn count(&self) -> u64 {
        match self {
            Self::List(amounts) => amounts.len() as u64,
            Self::Range { count, .. } => *count,
        }
    }

    fn at(&self, place: u64) -> Amount {
        match self {
            Self::List(amounts) => amounts[place as usize].clone(),
            Self::Range { from, step, .. } => from.replaced(&from.value + step * place as i64),
        }
    }
}

struct Reader<'a> {
    constants: Scope,
    declared: &'a HashSet<String>,
}

impl Reader<'_> {
    fn list(&self, node: &Node) -> Result<Values> {
        let items = node.items()?;
        let mut amounts = all(items.iter().map(|item| self.constant(item)))?;
        let mut measures = items.iter().zip(&amounts).filter_map(|(item, own)| Some((item, own.measure()?)));
        if let Some((first, measure)) = measures.next()
            && let Some((odd, _)) = measures.find(|(_, own)| *own != measure)
        {
            return Err(odd
                .error("these values are not of one kind")
                .also(first.span(), "unlike this one")
                .hint("check the units"));
        }
        let mut seen = BTreeSet::new();
        amounts.retain(|amount| seen.insert(amount.value.clone()));
        Ok(Values::List(amounts))
    }

    fn range(&self, node: &Node) -> Result<Values> {
        let fields = node.fields("a range", super::RANGE)?;
        let hint = "write `{from: 100, to: 200, step: 10}`";
        let nodes =
            all(["from", "to", "step"].map(|key| fields.require(key))).map_err(|error| error.hint(hint))?;
        all(nodes.iter().map(|node| self.constant(node)))?;
        // Adding none of the others gives each of the three the unit that any of them has.
        let typed = all(nodes.iter().map(|node| self.constants.parse(node)))?;
        let alike = |own: usize| {
            let term = |(index, expr): (usize, &Expr<Word>)| {
                Expr::Product(vec![Expr::Number(i64::from(index == own).into()), expr.clone()])
            };
            let sum = Expr::Sum(typed.iter().enumerate().map(term).collect());
            self.constants.evaluate(&sum).map_err(|error| error.at(node.span()))
        };
        let (from, to, step) = (alike(0)?, alike(1)?.value, alike(2)?.value);
        if step.is_zero() {
            return Err(nodes[2].error("`step` is zero").hint(hint));
        }
        let steps = (to - &from.value) / &step;
        if steps.is_negative() {
            return Err(node.error("these steps lead away from `to`").hint("swap `from` and `to`"));
        }
        let steps = i64::try_from(steps.to_rational().floor()).map_err(|_| {
            nodes[2].error("this range is past the limit of 9 × 10^18 values").hint("take a larger step")
        })?;
        Ok(Values::Range { from, step, count: steps.unsigned_abs() + 1 })
    }

    fn constant(&self, node: &Node) -> Result<Amount> {
        let expr = self.constants.parse_with(node, &|name| self.declared.contains(name))?;
        for word in expr.leaves() {
            if let Word::Name(name) = word
                && self.constants.get(name).is_none()
            {
                return Err(node
                    .error(format!("a varied value cannot depend on `{name}`, which is not fixed"))
                    .hint("tie one value to another with `let` or `require`"));
            }
        }
        self.constants.amount(node)
    }
}
