//! From the working to what is printed: each line as formula, substitution and result.

mod table;

use foldhash::HashSet;

use super::calculator::{Calculator, Shown};
use super::{Draft, Line, Numerals, Working, precision};
use crate::algebra::Value;
use crate::notation::{Leaves, Math, Operand, phrase};
use crate::number::leading_place;
use crate::quantity::{Quantity, Term};
use crate::scope::Scope;
use crate::solution::{self, Block, Chain, Relation};

struct Printer<'a> {
    working: &'a Working,
    numerals: Numerals<'a>,
    calculator: Calculator,
    /// The author's symbols, whose letters a formula must not use for anything else.
    symbols: Vec<(Math, &'a Value)>,
    /// The constants whose exact forms have been given.
    introduced: Vec<Value>,
    /// The quantities that have had a line.
    worked: HashSet<usize>,
}

impl Working {
    /// The steps as they are printed. Figures are drawn only if they are wanted.
    pub fn print(&self, numerals: Numerals, scope: &Scope, with_figures: bool) -> Vec<solution::Step> {
        let (calculator, ends_on_answers) = precision::settle(self, &numerals);
        let mut printer = Printer {
            working: self,
            numerals,
            calculator,
            symbols: scope.symbols().collect(),
            introduced: Vec::new(),
            worked: HashSet::default(),
        };
        let mut step = |step: &super::Step| {
            let drafts =
                step.drafts.iter().filter(|draft| with_figures || !matches!(draft, Draft::Figure(_)));
            solution::Step {
                heading: step.heading.clone(),
                blocks: drafts.flat_map(|draft| printer.blocks(draft)).collect(),
            }
        };
        let mut steps: Vec<_> = self.steps.iter().map(&mut step).collect();
        if let Some(last) = steps.last_mut().filter(|_| !ends_on_answers) {
            last.blocks.push(Block::Paragraph(phrase!("rounding.residue")));
        }
        steps
    }
}

impl Printer<'_> {
    fn blocks(&mut self, draft: &Draft) -> Vec<Block> {
        match draft {
            Draft::Ready(block) => vec![block.clone()],
            Draft::Remark(_, text) => vec![Block::Paragraph(text.clone())],
            Draft::Lines(groups) => {
                let mut group = |group: &Vec<Line>| group.iter().map(|line| self.chain(line)).collect();
                vec![Block::Equations(groups.iter().map(&mut group).collect())]
            }
            Draft::Definitions(own) => {
                vec![Block::Equations(vec![own.iter().map(|(_, chain)| chain.clone()).collect()])]
            }
            Draft::Table(table) => self.table(table),
            Draft::Figure(illustration) => vec![Block::Figures(vec![illustration.draw(&self.numerals)])],
        }
    }

    fn chain(&mut self, line: &Line) -> Chain {
        let quantity = &line.quantity;
        let (shown, measure) = (self.calculator.of(quantity), quantity.measure);
        let result = self.operand(quantity);
        self.worked.insert(quantity.identity());
        let mut sides: Vec<_> = quantity.symbol.iter().chain(&line.lead).cloned().collect();
        if let Some(formula) = &quantity.formula {
            if line.in_letters || !self.new_constants(formula).is_empty() {
                sides.extend(self.in_letters(formula, true));
                let constants = self.new_constants(formula);
                self.introduced.extend(constants.iter().map(|constant| constant.value.clone()));
            }
            sides.extend(line.in_values.then(|| self.in_values(formula)));
        }
        // A side that says no more than the result would stand twice, once without the unit.
        let is_named = quantity.symbol.as_ref().is_some_and(|symbol| *symbol != result.math);
        let mut sides = sides
            .into_iter()
            .enumerate()
            .filter(|(index, side)| *index == 0 && is_named || *side != result.math);
        let last = self.numerals.with_unit(result.clone(), measure, &shown.value);
        let first = Chain::new(sides.next().map_or(last.clone(), |(_, side)| side));
        let chain = sides.fold(first, |chain, (_, side)| chain.equals(side)).equals(last);
        let is_answer = self.working.answers.iter().any(|answer| answer.identity() == quantity.identity());
        if is_answer { self.converted(chain, &shown, quantity) } else { chain }
    }

    /// Carries the last line of an answer on into the unit of the answers.
    fn converted(&self, chain: Chain, shown: &Shown, quantity: &Quantity) -> Chain {
        let (numerals, measure) = (self.numerals.for_answers(), quantity.measure);
        let value = self.numerals.in_answer_unit(&shown.value, measure);
        if value == shown.value {
            return chain;
        }
        let figures =
            shown.decimal.as_ref().map_or(0, |decimal| decimal.figures()).max(numerals.style.digits + 1);
        let whole = Some(leading_place(&value.to_rational())).filter(|&place| place < numerals.plain_below());
        let figures = figures.max(whole.map_or(0, |place| (place + 1).max(0) as usize));
        let rounded = |figures| Shown::rounded(&value, measure, figures);
        let answer = |value: &Value| Shown::rounded(value, measure, numerals.style.digits).value;
        // Rounding twice must not move the answer.
        let converted = (figures..figures + 8).map(rounded).find(|own| answer(&own.value) == answer(&value));
        let converted = converted.unwrap_or_else(|| rounded(figures));
        chain
            .link(Relation::Equal, numerals.with_unit(numerals.operand(&converted, measure), measure, &value))
    }

    fn operand(&self, quantity: &Quantity) -> Operand {
        let shown = self.calculator.of(quantity);
        match &quantity.formula {
            Some(formula) if quantity.is_constant() && shown.decimal.is_none() => self.exact_form(formula),
            _ => self.numerals.operand(&shown, quantity.measure),
        }
    }

    fn exact_form(&self, constant: &Term) -> Operand {
        Operand::formula(constant, Leaves::Letters, &|operand| self.operand(operand))
    }

    /// The formula, unless it has no letters or would give one of the author's letters a second meaning.
    fn in_letters(&self, formula: &Term, introduces: bool) -> Option<Math> {
        let named =
            || formula.leaves().filter_map(|operand| Some((operand.symbol.as_ref()?, &operand.value)));
        let clashes = named()
            .any(|(letter, value)| self.symbols.iter().any(|(own, meant)| own == letter && *meant != value));
        let leaf = |operand: &Quantity| match (&operand.symbol, &operand.formula) {
            (Some(letter), _) => Operand::letter(letter.clone()),
            (_, Some(constant))
                if introduces && operand.is_constant() && !self.introduced.contains(&operand.value) =>
            {
                self.exact_form(constant)
            }
            _ => self.operand(operand),
        };
        (named().next().is_some() && !clashes).then(|| Operand::formula(formula, Leaves::Letters, &leaf).math)
    }

    fn in_values(&self, formula: &Term) -> Math {
        // Different letters may stand side by side, as the formula's own do.
        let mut letters = HashSet::default();
        let are_letters = formula.leaves().all(|operand| {
            let printed = operand.value.has_symbols().then(|| self.operand(operand));
            printed.is_some_and(|printed| {
                printed.is_letter() && letters.insert((printed.math, operand.letter()))
            })
        });
        let are_different =
            letters.iter().map(|(printed, _)| printed).collect::<HashSet<_>>().len() == letters.len();
        let leaves = if are_letters && are_different || self.is_unchanged(formula) {
            Leaves::Letters
        } else {
            Leaves::Values
        };
        Operand::formula(formula, leaves, &|operand| self.operand(operand)).math
    }

    /// Whether the substitution is the formula itself.
    fn is_unchanged(&self, formula: &Term) -> bool {
        formula.leaves().all(|operand| {
            let is_symbolic = operand.value.has_symbols()
                || operand.is_constant() && self.calculator.of(operand).decimal.is_none();
            is_symbolic
                && operand.symbol.as_ref().is_none_or(|letter| self.operand(operand).math == *letter)
                && (operand.symbol.is_some() || operand.is_constant())
        })
    }

    /// The rounded constants of a formula whose exact forms have not been given.
    fn new_constants(&self, formula: &Term) -> Vec<Quantity> {
        let is_new = |operand: &&Quantity| {
            operand.is_constant()
                && self.calculator.of(operand).decimal.is_some()
                && !self.introduced.contains(&operand.value)
        };
        formula.leaves().filter(is_new).cloned().collect()
    }
}
