//! Inverse problems: sizes from required properties.
//!
//! The roots are found numerically, and each is tried on the body itself. The working is then written
//! in letters about the chosen root, so that its closed forms are those that hold there.

mod elimination;
mod roots;
mod steps;

use super::names::Names;
use super::{Outcome, Solved, outcomes, scope_for};
use crate::algebra::Value;
use crate::body::Weight;
use crate::diagnostic::{Result, all};
use crate::expr::{Expr, Word};
use crate::notation::{Math, Text, phrase};
use crate::number::{Decimal, rough};
use crate::problem::{Case, Definition, Section, Setting};
use crate::quantity::Measure;
use crate::scope::Amount;
use crate::units::Dimension;
use crate::working::{Numerals, Step};
use crate::yaml::Node;

/// Starts of the search on the closed forms, and on the body itself, which is far slower.
const STARTS: [u32; 2] = [48, 4];

struct Unknown {
    name: String,
    /// As it was declared: a symbol.
    amount: Amount,
    measure: Measure,
    /// Its rough size at first, and then its root.
    root: f64,
    /// The root, exactly if it is a short decimal.
    value: Value,
}

/// A result, and what it must be.
#[derive(Clone)]
struct Equation {
    letter: Math,
    measure: Measure,
    sides: [Value; 2],
}

struct System<'a> {
    definition: &'a Definition,
    settings: &'a [Setting],
    given: &'a Node,
    unknowns: Vec<Unknown>,
}

pub fn solve(definition: &Definition, settings: &[Setting]) -> Result<Solved> {
    let sketch = definition.case_near(settings)?;
    let unknowns = definition
        .names_in(Section::Unknowns)?
        .into_iter()
        .filter_map(|(name, _)| Unknown::new(name, &sketch))
        .collect();
    let mut system = System { definition, settings, given: definition.fields.require("given")?, unknowns };
    let conditions = system.given.entries()?.len();
    if conditions < system.unknowns.len() {
        let message = format!(
            "{} unknowns need as many conditions, but `given` has {conditions}",
            system.unknowns.len()
        );
        return Err(system
            .given
            .error(message)
            .hint("add a condition, or tie one size to another with `let`"));
    }
    let roots = system.roots(&sketch)?;
    system.settle_on(&roots[0]);
    let symbols: Vec<_> = system
        .unknowns
        .iter()
        .map(|own| (own.name.clone(), own.amount.replaced(Value::symbol(&own.name, &own.value))))
        .collect();
    let case = definition.case(&[settings, &symbols].concat())?;
    let mut solved = match system.equations(&case) {
        Ok(equations) => system.in_letters(case, equations)?,
        Err(_) => system.in_numbers(case)?,
    };
    let numerals = Numerals::of(&solved.case);
    let other = |root: &Vec<f64>| {
        let values = system
            .unknowns
            .iter()
            .zip(root)
            .map(|(own, &size)| numerals.answer(own.letter(), &own.rounded(size, 10), own.measure));
        phrase!(
            "inverse.another",
            values = Text::Series(values.map(|value| value.to_math().into()).collect())
        )
    };
    if let (Some(last), [_, others @ ..]) = (solved.working.steps.last_mut(), roots.as_slice()) {
        others.iter().take(3).map(other).fold(last, Step::say);
    }
    let is_alike = sketch.body.pieces().count() == solved.case.body.pieces().count();
    Ok(Solved { sketch: is_alike.then_some(sketch), ..solved })
}

impl Unknown {
    fn new(name: String, case: &Case) -> Option<Self> {
        let amount = case.scope.get(&name)?.clone();
        let by_use = case.body.parts.iter().find_map(|part| match part.weight.as_ref()? {
            Weight::Mass(mass) if mass.has_symbol(&name) => Some(Dimension::MASS),
            Weight::Density(density) if density.has_symbol(&name) => {
                Some(Dimension::MASS.times_length(-part.shape.pieces[0].kind.dimension().length))
            }
            _ => None,
        });
        let measure = amount.measure().or(by_use.map(Measure::Of)).unwrap_or(Measure::LENGTH);
        Some(Self { root: amount.value.to_f64(), value: Value::ZERO, name, amount, measure })
    }

    fn letter(&self) -> Math {
        Math::name(&self.name)
    }

    /// An angle is rounded in degrees.
    fn rounded(&self, size: f64, figures: usize) -> Value {
        if self.measure == Measure::Angle {
            decimal(size.to_degrees(), figures) * Value::degree()
        } else {
            decimal(size, figures)
        }
    }
}

impl System<'_> {
    fn equations(&self, case: &Case) -> Result<Vec<Equation>> {
        let entries = self.given.entries()?;
        let results = outcomes(case, &all(entries.iter().map(|(key, _)| case.asked(key)))?)?;
        let equation = |((_, node), Outcome { wanted, value, measure }): (&(Node, Node), Outcome)| {
            let target = scope_for(case, node)?.measured(node, measure)?;
            Ok(Equation { letter: Names::of(case).result(&wanted), measure, sides: [value, target] })
        };
        all(entries.iter().zip(results).map(equation))
    }

    fn case_at(&self, values: impl IntoIterator<Item = Value>) -> Result<Case> {
        let values =
            self.unknowns.iter().zip(values).map(|(own, value)| (own.name.clone(), own.amount.fixed(value)));
        self.definition.case(&self.settings.iter().cloned().chain(values).collect::<Vec<_>>())
    }

    /// The two sides of each condition, for the body that has these sizes.
    fn sides_at(&self, sizes: &[f64]) -> Result<Vec<[f64; 2]>> {
        let case = self.case_at(sizes.iter().map(|&size| decimal(size, 16)))?;
        Ok(self
            .equations(&case)?
            .iter()
            .map(|equation| equation.sides.each_ref().map(Value::to_f64))
            .collect())
    }

    /// The roots that give a valid body, the nearest to the rough sizes first.
    fn roots(&self, sketch: &Case) -> Result<Vec<Vec<f64>>> {
        let guess: Vec<_> = self.unknowns.iter().map(|own| own.root).collect();
        let scales: Vec<_> = self
            .sides_at(&guess)?
            .iter()
            .map(|[left, right]| left.abs().max(right.abs()).max(f64::MIN_POSITIVE))
            .collect();
        // The ratio of the sides keeps the search gentle far from the root, but needs them of one sign.
        let miss = |([left, right], scale): ([f64; 2], &f64)| {
            if right == 0.0 { left / scale } else { ((left - right) / right.abs()).asinh() }
        };
        let misses = |sides: Vec<[f64; 2]>| sides.into_iter().zip(&scales).map(miss).collect::<Vec<_>>();
        let on_the_body = |sizes: &[f64]| self.sides_at(sizes).ok().map(misses);
        let forms = self.equations(sketch).map(|own| {
            own.iter()
                .map(|equation| equation.sides.each_ref().map(|side| self.compiled(side, sketch)))
                .collect::<Vec<_>>()
        });
        let on_the_forms = |sizes: &[f64]| {
            Some(misses(
                forms.as_ref().ok()?.iter().map(|sides| sides.each_ref().map(|side| side(sizes))).collect(),
            ))
        };

        let candidates = roots::search(&on_the_forms, &guess, STARTS[0]);
        let holds = |root: &&Vec<f64>| {
            on_the_body(root).is_some_and(|misses| misses.iter().all(|miss| miss.abs() < 1e-9))
        };
        let mut valid: Vec<_> = candidates.iter().take(8).filter(holds).cloned().collect();
        if valid.is_empty() {
            valid = roots::search(&on_the_body, &guess, STARTS[1]);
        }
        let names =
            self.unknowns.iter().map(|own| format!("`{}`", own.name)).collect::<Vec<_>>().join(" and ");
        let invalid = candidates.iter().find_map(|root| Some((root, self.sides_at(root).err()?)));
        match (valid.first(), invalid) {
            (Some(root), _) if roots::is_isolated(&on_the_body, root) => Ok(valid),
            (Some(_), _) => Err(self
                .given
                .error(format!("the conditions do not fix {names}: many values meet them"))
                .hint("one condition follows from the others, or does not depend on the unknowns")),
            (None, Some((root, error))) => {
                let values: Vec<_> = self
                    .unknowns
                    .iter()
                    .zip(root)
                    .map(|(own, &size)| format!("{} = {}", own.name, rough(size)))
                    .collect();
                let message = format!(
                    "the conditions give {}, which is no valid body: {}",
                    values.join(", "),
                    error.message()
                );
                Err(self.given.error(message).hint("check the given values and their units"))
            }
            (None, None) => Err(self
                .given
                .error(format!("there is no solution: no positive value of {names} meets the conditions"))
                .hint("check the given values and their units, or give other rough sizes")),
        }
    }

    /// A closed form as a quick function of the unknowns.
    fn compiled(&self, value: &Value, case: &Case) -> impl Fn(&[f64]) -> f64 + use<> {
        let leaf = |word: &Word| match word {
            Word::Name(name) => (
                self.unknowns.iter().position(|own| own.name == *name),
                case.scope.get(name).map_or(f64::NAN, |own| own.value.to_f64()),
            ),
            Word::Unit(_) => (None, 1f64.to_radians()),
        };
        let formula = value.written().map(&mut |word| Expr::Leaf(leaf(word)));
        move |sizes| formula.estimate(&|&(index, constant)| index.map_or(constant, |index| sizes[index]))
    }

    fn settle_on(&mut self, root: &[f64]) {
        let short = self.unknowns.iter().zip(root).map(|(own, &size)| own.rounded(size, 7));
        let short: Vec<_> = short.collect();
        let equations = self.case_at(short.clone()).and_then(|case| self.equations(&case));
        let are_exact = equations.is_ok_and(|equations| {
            equations
                .iter()
                .all(|Equation { sides: [left, right], .. }| left.is_exact() && left.equals(right))
        });
        for ((unknown, &size), short) in self.unknowns.iter_mut().zip(root).zip(short) {
            (unknown.root, unknown.value) = (size, if are_exact { short } else { Value::measured(size) });
        }
    }
}

fn decimal(number: f64, figures: usize) -> Value {
    dashu_ratio::RBig::try_from(number)
        .map_or(Value::ZERO, |ratio| Decimal::significant(&ratio, figures).value().into())
}
