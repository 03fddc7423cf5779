//! Solving the conditions as a book does: eliminate unknowns until one is left, then take a root or
//! solve a quadratic. The root is known numerically already, and picks the branch.

use super::{Equation, Unknown};
use crate::algebra::Value;
use crate::expr::Expr;
use crate::notation::{Leaves, Math, Operand, Text, phrase};
use crate::number::Decimal;
use crate::quantity::{Measure, Quantity, Term};
use crate::solution::{Block, Chain};
use crate::solve::words::counted;
use crate::working::{Draft, Line, Numerals, Step};

pub struct Algebra<'a> {
    pub numerals: Numerals<'a>,
    pub step: Step,
    /// The unknowns that have been found.
    pub found: Vec<(String, Quantity)>,
    /// Those of them that are angles, as a formula takes them.
    pub in_radians: Vec<(String, Quantity)>,
    /// The symbols of the problem, unknowns included.
    pub symbol: &'a dyn Fn(&str) -> Value,
}

impl Algebra<'_> {
    pub fn solve(&mut self, mut equations: Vec<Equation>, mut unknowns: Vec<&Unknown>) {
        if let ([equation, ..], [unknown]) = (equations.as_slice(), unknowns.as_slice()) {
            return self.solve_for(equation, unknown);
        }
        let pairs = (0..equations.len())
            .flat_map(|equation| (0..unknowns.len()).map(move |unknown| (equation, unknown)));
        let ways = pairs.filter_map(|(equation, unknown)| {
            Some((isolated(&equations[equation], unknowns[unknown])?, equation, unknown))
        });
        let Some(((_, value), equation, unknown)) =
            ways.min_by_key(|((power, value), ..)| (*power, value.written().size()))
        else {
            return self.numerically(&unknowns);
        };
        let (equation, unknown) = (equations.remove(equation), unknowns.remove(unknown));
        self.step.say(phrase!("inverse.eliminate", result = equation.letter, unknown = unknown.letter()));
        self.show([Chain::new(unknown.letter()).equals(self.print(&value))]);
        self.step.say(phrase!(counted("inverse.substitute", equations.len())));
        for equation in &mut equations {
            self.substitute(equation, unknown, &value);
        }
        self.solve(equations, unknowns);
        let root = Quantity::worked(unknown.letter(), unknown.measure, self.term(&value));
        self.step.say(phrase!("inverse.back", unknown = unknown.letter())).work([&root]);
        self.note(unknown, root);
    }

    /// Shows the equation with the value in place of the unknown, and then simplified.
    fn substitute(&mut self, equation: &mut Equation, unknown: &Unknown, value: &Value) {
        let put_in = equation.sides.each_ref().map(|side| {
            let named = |name: &str| if name == unknown.name { value.clone() } else { (self.symbol)(name) };
            self.formula(
                &self.written(side, &|name| Quantity::given(None, Measure::NUMBER, named(name)).term()),
            )
        });
        equation.sides = equation.sides.each_ref().map(|side| side.with(&unknown.name, value));
        let mut stages = vec![put_in, equation.sides.each_ref().map(|side| self.print(side))];
        stages.dedup();
        self.show(stages.into_iter().map(|[left, right]| Chain::new(left).equals(right)));
    }

    fn written(&self, value: &Value, named: &dyn Fn(&str) -> Term) -> Term {
        Term::of_written(&value.written_with_decimals().unwrap_or_else(|| value.written()), named)
            .map_numbers(&|number| self.numerals.with_power(number))
    }

    /// A closed form as a formula in the unknowns that have been found.
    pub fn term(&self, value: &Value) -> Term {
        self.written(value, &|name| match self
            .in_radians
            .iter()
            .chain(&self.found)
            .find(|(own, _)| own == name)
        {
            Some((_, root)) => root.term(),
            None => Quantity::given(Math::name(name), Measure::LENGTH, (self.symbol)(name)).term(),
        })
    }

    fn solve_for(&mut self, equation: &Equation, unknown: &Unknown) {
        let Some((power, terms)) = polynomial(equation, unknown) else { return self.numerically(&[unknown]) };
        let terms = if terms.len() == 3 { in_decimals(terms, equation, unknown) } else { terms };
        let number = |value: &Value| if value.is_negative() { -plain(&-value) } else { plain(value) };
        let letter = Quantity::given(unknown.letter(), Measure::NUMBER, (self.symbol)(&unknown.name)).term();
        let raised = |degree: usize| if degree == 0 { 1.into() } else { letter.pow((degree * power) as i64) };
        let collected =
            Term::sum(terms.iter().enumerate().rev().map(|(degree, term)| number(term) * raised(degree)));
        let nearest = |roots: [Term; 2]| {
            let miss = |root: &Term| (root.value().to_f64() - unknown.root.powi(power as i32)).abs();
            roots.into_iter().min_by(|a, b| miss(a).total_cmp(&miss(b)))
        };
        let (key, sides, formula) = match terms.as_slice() {
            [constant, _] => ("inverse.rearrange", [raised(1), number(&-constant)], Some(number(&-constant))),
            [constant, middle, lead] => {
                let root = (number(middle).pow(2) - 4 * number(lead) * number(constant)).sqrt();
                let roots =
                    [-number(middle) + &root, -number(middle) - root].map(|top| top / (2 * number(lead)));
                ("inverse.quadratic", [collected, 0.into()], nearest(roots))
            }
            _ if let Some([shift, constant]) = as_one_power(&terms) => {
                let degree = terms.len() - 1;
                let (start, root) = (number(&-&shift), nth_root(number(&constant.abs()), degree));
                let sides = [(raised(1) + number(&shift)).pow(degree as i64), number(&constant)];
                ("inverse.power", sides, nearest([&start + &root, start - root]))
            }
            _ => ("inverse.polynomial", [collected, 0.into()], None),
        };
        self.step.say(phrase!(key, unknown = self.formula(&raised(1))));
        if terms.len() > 2 || power > 1 {
            self.show([Chain::new(self.formula(&sides[0])).equals(self.formula(&sides[1]))]);
        }
        let Some(formula) = formula else { return self.numerically(&[unknown]) };
        let root = Quantity::worked(unknown.letter(), unknown.measure, nth_root(formula, power));
        if terms.len() > 2 {
            self.step.say(phrase!("inverse.root"));
        }
        self.step.work([Line::by(&root, [])]);
        self.note(unknown, root);
    }

    fn numerically(&mut self, unknowns: &[&Unknown]) {
        let roots: Vec<_> = unknowns
            .iter()
            .map(|unknown| {
                Quantity::given(None, unknown.measure, unknown.value.clone()).called(unknown.letter())
            })
            .collect();
        let letters = Text::Series(unknowns.iter().map(|unknown| unknown.letter().into()).collect());
        self.step
            .say(phrase!("inverse.numerically", unknowns = letters))
            .work(roots.iter().map(|root| Line::stating(root, [])));
        unknowns.iter().zip(roots).for_each(|(unknown, root)| self.note(unknown, root));
    }

    fn note(&mut self, unknown: &Unknown, root: Quantity) {
        if unknown.measure == Measure::Angle {
            let radians = Quantity::worked(unknown.letter(), Measure::Radians, root.term());
            self.step.say(phrase!("inverse.radians")).work([Line::by(&radians, [])]);
            self.in_radians.push((unknown.name.clone(), radians));
        }
        self.found.push((unknown.name.clone(), root));
    }

    fn show(&mut self, chains: impl IntoIterator<Item = Chain>) {
        self.step.add(Draft::Ready(Block::Equations(chains.into_iter().map(|chain| vec![chain]).collect())));
    }

    fn print(&self, value: &Value) -> Math {
        self.numerals.exactly(value, Measure::NUMBER).math
    }

    fn formula(&self, term: &Term) -> Math {
        Operand::formula(term, Leaves::Letters, &|own| self.numerals.exactly(&own.value, own.measure)).math
    }
}

fn plain(value: &Value) -> Term {
    value
        .as_whole()
        .filter(|whole| *whole <= 1)
        .map_or_else(|| Quantity::given(None, Measure::NUMBER, value.clone()).term(), Term::from)
}

/// The coefficients before they were divided by the leading one, if that turned decimals into fractions.
fn in_decimals(
    monic: Vec<Value>,
    Equation { sides: [left, right], .. }: &Equation,
    unknown: &Unknown,
) -> Vec<Value> {
    let are_decimals =
        |terms: &[Value]| terms.iter().all(|term| term.as_rational().and_then(Decimal::exactly).is_some());
    let lead = (left - right).coefficients(&unknown.name).and_then(|mut terms| terms.pop());
    let undivided = lead.map(|lead| monic.iter().map(|term| term * lead.abs()).collect::<Vec<_>>());
    undivided.filter(|terms| are_decimals(terms) && !are_decimals(&monic)).unwrap_or(monic)
}

fn nth_root(radicand: Term, index: usize) -> Term {
    match index {
        1 => radicand,
        2 => radicand.sqrt(),
        _ => Expr::Power(radicand.into(), (Term::from(1) / index as i64).into()),
    }
}

/// The s and c for which a monic polynomial is (x + s)ⁿ − c, as it is for the wall of a tube.
fn as_one_power(terms: &[Value]) -> Option<[Value; 2]> {
    let degree = terms.len() as i64 - 1;
    let shift = &terms[terms.len() - 2] / degree;
    // By the binomial theorem, each coefficient follows from the next.
    let follows = |(power, pair): (i64, &[Value])| {
        pair[0].equals(&(&pair[1] * &shift * (power + 1) / (degree - power)))
    };
    (0..).zip(terms.windows(2)).skip(1).all(follows).then(|| [shift.clone(), shift.powi(degree) - &terms[0]])
}

/// The equation as a monic polynomial in a power of the unknown: that power, and the coefficients from
/// the constant up. A root on one side is squared away.
fn polynomial(
    Equation { sides: [left, right], .. }: &Equation,
    unknown: &Unknown,
) -> Option<(usize, Vec<Value>)> {
    let coefficients = |power| (left.powi(power) - right.powi(power)).numerator().coefficients(&unknown.name);
    let mut terms = coefficients(1).or_else(|| coefficients(2))?;
    terms.drain(..terms.iter().position(|term| !term.is_zero())?);
    let degree = terms.len() - 1;
    let power =
        (1..=degree).rev().find(|power| (0..=degree).all(|own| own % power == 0 || terms[own].is_zero()))?;
    Some((power, terms.iter().step_by(power).map(|term| term / &terms[degree]).collect()))
}

/// The unknown in terms of the others, where it stands in the equation in one power only; and that power.
fn isolated(equation: &Equation, unknown: &Unknown) -> Option<(usize, Value)> {
    let (power, terms) = polynomial(equation, unknown).filter(|(_, terms)| terms.len() == 2)?;
    let value = (-&terms[0]).pow(&Value::ratio(1, power as i64));
    ((value.to_f64() / unknown.root - 1.0).abs() < 1e-6).then_some((power, value))
}
