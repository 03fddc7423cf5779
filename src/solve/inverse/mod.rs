//! Inverse problems: sizes from required properties.
//!
//! The roots are found numerically, and each is tried on the body itself. The working is then written
//! in letters about the chosen root, so that its closed forms are those that hold there.

mod elimination;
mod roots;

use self::elimination::Algebra;
use super::names::{Names, counted};
use super::{Outcome, Solved, outcomes, outcomes_of, results_named, scope_for, solver};
use crate::algebra::Value;
use crate::body::Weight;
use crate::diagnostic::{Result, all};
use crate::expr::Word;
use crate::notation::{Math, Text, phrase};
use crate::number::{Decimal, rough};
use crate::problem::{Asked, Case, Definition, Setting, Wanted};
use crate::quantity::{Measure, Quantity};
use crate::scope::Amount;
use crate::solution::{Block, Chain};
use crate::units::Dimension;
use crate::working::{Draft, Line, Numerals, Step};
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
        .names_in("unknowns")?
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
    let numerals = Numerals { style: &solved.case.style, unit: solved.case.scope.unit };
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
    Ok(Solved { sketch: Some(sketch), ..solved })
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
        let formula = value.written().map(&mut |word| crate::expr::Expr::Leaf(leaf(word)));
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

    /// The results that the conditions hold or name, then those that are asked for.
    fn needed(&self, case: &Case) -> Result<(Vec<Asked>, usize)> {
        let entries = self.given.entries()?;
        let mut needed = all(entries.iter().map(|(key, _)| case.asked(key)))?;
        needed.extend(
            all(entries.iter().map(|(_, node)| results_named(case, node)))?
                .into_iter()
                .flatten()
                .map(|(_, asked)| asked),
        );
        let conditions = needed.len();
        needed.extend(case.find.iter().cloned());
        Ok((needed, conditions))
    }

    fn in_letters(&self, case: Case, equations: Vec<Equation>) -> Result<Solved> {
        let (needed, conditions) = self.needed(&case)?;
        let Ok((mut working, findings)) = solver::working(&case, &needed) else {
            return self.in_numbers(case);
        };
        let numerals = Numerals { style: &case.style, unit: case.scope.unit };
        let mut setup = Step::new(phrase!(counted("inverse.equations", equations.len())));
        let chain =
            |Equation { letter, measure, sides }: &Equation| {
                vec![sides.iter().fold(Chain::new(letter.clone()), |chain, side| {
                    chain.equals(numerals.given(side, *measure))
                })]
            };
        setup
            .say(phrase!(counted("inverse.set-equal", equations.len())))
            .add(Draft::Ready(Block::Equations(equations.iter().map(chain).collect())));

        let symbol = |name: &str| case.scope.get(name).map_or(Value::ZERO, |own| own.value.clone());
        let letters = Text::Series(self.unknowns.iter().map(|own| own.letter().into()).collect());
        let mut algebra = Algebra {
            numerals,
            step: Step::new(phrase!("inverse.heading", unknowns = letters)),
            found: Vec::new(),
            in_radians: Vec::new(),
            symbol: &symbol,
        };
        let depends = |equation: &Equation| {
            self.unknowns.iter().any(|own| (&equation.sides[0] - &equation.sides[1]).has_symbol(&own.name))
        };
        algebra.solve(
            equations.iter().filter(|own| depends(own)).cloned().collect(),
            self.unknowns.iter().collect(),
        );
        if algebra.found.iter().any(|(_, root)| !root.value.is_exact() || !root.value.has_symbols()) {
            self.check_is_numerical(&case, &equations, &algebra.found)?;
        }

        let mut results: Vec<(&Wanted, Quantity)> = Vec::new();
        let (mut check, mut rest) = (Step::new(phrase!("inverse.check")), Step::new(phrase!("inverse.rest")));
        check.say(phrase!("inverse.put-back"));
        rest.say(phrase!("inverse.put-in"));
        for (index, (asked, symbolic)) in needed.iter().zip(&working.answers).enumerate() {
            let root = algebra
                .found
                .iter()
                .find(|(name, _)| asked.wanted == Wanted::Value(name.clone()))
                .map(|(_, root)| root.clone());
            let is_settled = self.unknowns.iter().all(|own| !symbolic.value.has_symbol(&own.name));
            let known = root.or(is_settled.then(|| symbolic.clone())).or_else(|| {
                results.iter().find(|(own, _)| **own == asked.wanted).map(|(_, result)| result.clone())
            });
            let result = known.unwrap_or_else(|| {
                let result =
                    Quantity::worked(symbolic.letter(), symbolic.measure, algebra.term(&symbolic.value));
                if index < conditions { &mut check } else { &mut rest }.work([Line::by(&result, [])]);
                result
            });
            results.push((&asked.wanted, result));
        }
        let mut results: Vec<_> = results.into_iter().map(|(_, result)| result).collect();
        working.answers = results.split_off(conditions);
        working.checks = results;
        let roots = self.roots_as_settings(algebra.found.iter().map(|(name, root)| (name, &root.value)));
        working
            .steps
            .extend([setup, algebra.step, check].into_iter().chain((rest.drafts.len() > 1).then_some(rest)));
        let (outcomes, conditions) =
            (outcomes_of(&case.find, &working.answers), self.conditions(&case, &equations)?);
        Ok(Solved { case, sketch: None, outcomes, roots, working, findings, conditions })
    }

    /// A root that was found numerically holds only for the samples of any other symbols.
    fn check_is_numerical(
        &self,
        case: &Case,
        equations: &[Equation],
        found: &[(String, Quantity)],
    ) -> Result<()> {
        let is_other =
            |name: &str| self.unknowns.iter().all(|own| own.name != name) && case.scope.get(name).is_some();
        let has_others = equations
            .iter()
            .flat_map(|equation| &equation.sides)
            .any(|side| side.symbols().iter().any(|name| is_other(name)));
        let is_general = |Equation { sides: [left, right], .. }: &Equation| {
            (left - right)
                .substituted(&|name| {
                    found.iter().find(|(own, _)| own == name).map(|(_, root)| root.value.clone())
                })
                .is_zero()
        };
        if has_others && !equations.iter().all(is_general) {
            return Err(self
                .given
                .error("the unknowns have no closed form that the program knows")
                .hint("give numbers in place of the symbols"));
        }
        Ok(())
    }

    /// Where the results have no closed form, the working with the roots put in is the check.
    fn in_numbers(&self, case: Case) -> Result<Solved> {
        let shown: Vec<_> = self
            .unknowns
            .iter()
            .map(|own| if own.value.is_exact() { own.value.clone() } else { own.rounded(own.root, 11) })
            .collect();
        let numerical = self.case_at(shown.clone())?;
        if numerical.scope.symbols().next().is_some() {
            return Err(self
                .given
                .error("the unknowns have no closed form that the program knows")
                .hint("give numbers in place of the symbols"));
        }
        let (needed, conditions) = self.needed(&numerical)?;
        let (mut working, findings) = solver::working(&numerical, &needed)?;
        let mut answers = working.answers.split_off(conditions);
        let roots: Vec<_> = self
            .unknowns
            .iter()
            .zip(shown)
            .map(|(own, value)| Quantity::given(own.letter(), own.measure, value))
            .collect();
        for answer in &mut answers {
            *answer = roots.iter().find(|root| *root == answer).unwrap_or(answer).clone();
        }
        let mut outcomes = outcomes_of(&case.find, &answers);
        for outcome in outcomes.iter_mut().filter(|_| !self.unknowns[0].value.is_exact()) {
            outcome.value = Value::measured(outcome.value.to_f64());
        }
        let letters = Text::Series(roots.iter().map(|root| root.letter().into()).collect());
        let mut step = Step::new(phrase!("inverse.heading", unknowns = letters));
        step.say(phrase!("inverse.by-trial")).work(&roots).say(phrase!("inverse.rest-is-check"));
        working.steps.insert(0, step);
        working.checks = std::mem::replace(&mut working.answers, answers);
        let conditions = self.conditions(&case, &self.equations(&numerical)?)?;
        let roots = self.roots_as_settings(self.unknowns.iter().map(|own| (&own.name, &own.value)));
        Ok(Solved { case, sketch: None, outcomes, roots, working, findings, conditions })
    }

    fn roots_as_settings<'v>(&self, roots: impl Iterator<Item = (&'v String, &'v Value)>) -> Vec<Setting> {
        let setting = |(name, value): (&String, &Value)| {
            self.unknowns
                .iter()
                .find(|own| own.name == *name)
                .map(|own| (name.clone(), own.amount.fixed(value.clone())))
        };
        roots.filter_map(setting).collect()
    }

    /// `Ixx = 250 × 10⁶ mm⁴`, or `Ixx = Iyy`.
    fn conditions(&self, case: &Case, equations: &[Equation]) -> Result<Vec<Text>> {
        let numerals = Numerals { style: &case.style, unit: case.scope.unit };
        let condition = |((_, node), equation): (&(Node, Node), &Equation)| {
            let named = results_named(case, node)?;
            let letter = |name: &str| {
                named
                    .iter()
                    .find(|(own, _)| own == name)
                    .map_or_else(|| Math::name(name), |(_, asked)| Names::of(case).result(&asked.wanted))
            };
            let expr = case.scope.parse_with(node, &|name| named.iter().any(|(own, _)| own == name))?;
            let is_in_letters = !named.is_empty()
                || expr
                    .leaves()
                    .any(|word| self.unknowns.iter().any(|own| *word == Word::Name(own.name.clone())));
            let right = if is_in_letters {
                crate::notation::Operand::written(&expr, &letter).math
            } else {
                numerals.given(&equation.sides[1], equation.measure)
            };
            Ok(Chain::new(equation.letter.clone()).equals(right).to_math().into())
        };
        self.given.entries()?.iter().zip(equations).map(condition).collect()
    }
}

fn decimal(number: f64, figures: usize) -> Value {
    dashu_ratio::RBig::try_from(number)
        .map_or(Value::ZERO, |ratio| Decimal::significant(&ratio, figures).value().into())
}
