//! The names that a problem declares: `let`, `symbols`, `unknowns` and `vary`.

use std::collections::{HashMap, HashSet};

use super::Definition;
use super::samples::Samples;
use crate::algebra::Value;
use crate::diagnostic::{Result, all};
use crate::expr::{Function, Word};
use crate::scope::{Amount, Scope};
use crate::spelling::cite;
use crate::yaml::Node;

/// The value of a varied name or an unknown.
pub type Setting = (String, Amount);

/// Where a name is declared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Section {
    Vary,
    Symbols,
    Unknowns,
    Let,
}

impl Section {
    /// Each can use the names of those before it.
    pub const ALL: [Self; 4] = [Self::Vary, Self::Symbols, Self::Unknowns, Self::Let];

    fn key(self) -> &'static str {
        ["vary", "symbols", "unknowns", "let"][self as usize]
    }
}

struct Declaration {
    section: Section,
    name: String,
    key: Node,
    value: Option<Node>,
}

impl Definition {
    pub fn varies(&self) -> bool {
        self.fields.get(Section::Vary.key()).is_some()
    }

    pub fn has_unknowns(&self) -> bool {
        self.fields.get(Section::Unknowns.key()).is_some()
    }

    /// The names of one section, with their places.
    pub fn names_in(&self, section: Section) -> Result<Vec<(String, Node)>> {
        Ok(declarations(self, section)?.into_iter().map(|own| (own.name, own.key)).collect())
    }

    /// The same, with what is written after each name.
    pub fn values_in(&self, section: Section) -> Result<Vec<(String, Node, Option<Node>)>> {
        Ok(declarations(self, section)?.into_iter().map(|own| (own.name, own.key, own.value)).collect())
    }

    /// The values of `let` that depend on no symbol, unknown or varied name.
    pub fn constants(&self) -> Result<Scope> {
        constants(self, &every_declaration(self)?)
    }
}

pub fn scope(definition: &Definition, settings: &[Setting], samples: &mut Samples) -> Result<Scope> {
    let declarations = every_declaration(definition)?;
    let mut scope = constants(definition, &declarations)?;
    for Declaration { section, name, key, value } in &declarations {
        let setting = settings.iter().find(|(own, _)| own == name).map(|(_, amount)| amount.clone());
        let amount = match (*section, setting, value) {
            _ if scope.get(name).is_some() => continue,
            (_, Some(amount), _) => amount,
            (Section::Let, _, Some(node)) => scope.amount(node)?,
            (Section::Let | Section::Vary, ..) => {
                return Err(key.error(format!("`{name}` has no value")).hint(format!("write `{name}: 120`")));
            }
            (.., Some(node)) => {
                let sample = scope.amount(node)?;
                if !sample.value.is_positive() {
                    return Err(node
                        .error(format!("`{name}` must be greater than zero"))
                        .hint("a letter stands for a positive quantity"));
                }
                let size = if *section == Section::Unknowns {
                    samples.near(&sample.value)
                } else {
                    sample.value.clone()
                };
                sample.symbol(name, &size)
            }
            (.., None) => {
                let size = samples.size_of(name);
                let kind = if Samples::is_angle(name) {
                    Amount::angle(size.clone())
                } else {
                    Amount::bare(Value::ONE)
                };
                kind.symbol(name, &size)
            }
        };
        scope.declare(name, amount);
    }
    Ok(scope)
}

fn constants(definition: &Definition, declarations: &[Declaration]) -> Result<Scope> {
    let mut scope = Scope::new(definition.unit, definition.mass_unit, definition.style.decimal);
    let names: HashSet<_> = declarations.iter().map(|own| own.name.as_str()).collect();
    for Declaration { name, value, .. } in declarations.iter().filter(|own| own.section == Section::Let) {
        let Some(node) = value else { continue };
        let expr = scope.parse_with(node, &|name| names.contains(name))?;
        if expr.leaves().all(|word| !matches!(word, Word::Name(name) if scope.get(name).is_none())) {
            scope.declare(name, scope.amount(node)?);
        }
    }
    Ok(scope)
}

fn every_declaration(definition: &Definition) -> Result<Vec<Declaration>> {
    let sections = all(Section::ALL.map(|section| declarations(definition, section)))?;
    let declarations: Vec<_> = sections.into_iter().flatten().collect();
    let mut first_places = HashMap::new();
    for Declaration { name, key, .. } in &declarations {
        if let Some(first) = first_places.insert(name, key.span()) {
            return Err(key
                .error(format!("`{name}` is declared twice"))
                .also(first, "also here")
                .hint("keep one of the two"));
        }
    }
    Ok(declarations)
}

fn declarations(definition: &Definition, section: Section) -> Result<Vec<Declaration>> {
    let Some(node) = definition.fields.get(section.key()) else { return Ok(Vec::new()) };
    let may_be_list = matches!(section, Section::Symbols | Section::Unknowns);
    let mut pairs = Vec::new();
    for item in if may_be_list || node.is_list() { node.items()? } else { vec![node.clone()] } {
        if may_be_list && !item.is_map() {
            pairs.push((item, None));
        } else {
            pairs.extend(
                item.entries()?
                    .into_iter()
                    .map(|(key, value)| (key, Some(value).filter(|value| !value.is_empty()))),
            );
        }
    }
    all(pairs.into_iter().map(|(key, value)| Ok(Declaration { section, name: name(&key)?, key, value })))
}

fn name(key: &Node) -> Result<String> {
    let name = key.text()?.trim();
    let is_word =
        name.starts_with(char::is_alphabetic) && name.chars().all(|own| own.is_alphanumeric() || own == '_');
    if !is_word {
        let hint = "a name starts with a letter, and goes on with letters, digits and `_`, as in `b_1`";
        return Err(key.error(format!("{} cannot be a name", cite(name))).hint(hint));
    }
    if matches!(name, "pi" | "π") || Function::ALL.iter().any(|function| function.name() == name) {
        return Err(key.error(format!("`{name}` already has a meaning")).hint("choose another name"));
    }
    Ok(name.to_owned())
}
