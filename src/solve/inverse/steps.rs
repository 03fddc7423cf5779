//! The working of an inverse problem, once its root is known.

use super::elimination::Algebra;
use super::{Equation, System};
use crate::algebra::Value;
use crate::diagnostic::{Result, all};
use crate::expr::Word;
use crate::notation::{Math, Operand, Text, phrase};
use crate::problem::{Asked, Case, Setting, Wanted};
use crate::quantity::Quantity;
use crate::solution::{Block, Chain};
use crate::solve::names::Names;
use crate::solve::words::counted;
use crate::solve::{Solved, outcomes_of, results_named, solver};
use crate::working::{Draft, Line, Numerals, Step};
use crate::yaml::Node;

impl System<'_> {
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

    pub(super) fn in_letters(&self, case: Case, equations: Vec<Equation>) -> Result<Solved> {
        let (needed, conditions) = self.needed(&case)?;
        let Ok((mut working, findings)) = solver::working(&case, &needed) else {
            return self.in_numbers(case);
        };
        let numerals = Numerals::of(&case);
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
    pub(super) fn in_numbers(&self, case: Case) -> Result<Solved> {
        let shown: Vec<_> = self
            .unknowns
            .iter()
            .map(|own| if own.value.is_exact() { own.value.clone() } else { own.rounded(own.root, 11) })
            .collect();
        let numerical = self.case_at(shown.clone())?;
        if numerical.scope.has_symbols() {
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
        let numerals = Numerals::of(case);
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
                Operand::written(&expr, &letter).math
            } else {
                numerals.given(&equation.sides[1], equation.measure)
            };
            Ok(Chain::new(equation.letter.clone()).equals(right).to_math().into())
        };
        self.given.entries()?.iter().zip(equations).map(condition).collect()
    }
}
