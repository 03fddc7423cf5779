//! One definite integral, worked as a book works it: set up, multiplied out, integrated, and its
//! limits put in.

use crate::algebra::{Undefined, Value};
use crate::expr::{Expr, Word};
use crate::geometry::quadrature;
use crate::notation::{Fence, Leaves, Math, Operand};
use crate::quantity::{Measure, Quantity, Term};
use crate::shapes::{Element, VARIABLE};
use crate::style::DecimalSign;

pub struct Integral {
    /// Undefined if there is no closed form and symbols rule out a number, or if it does not converge.
    pub result: Term,
    /// The stages before the result. A numerical integral has only the first.
    pub sides: Vec<Math>,
}

/// Works with formulas that hold the variable of integration.
pub struct Integrator<'a> {
    pub element: &'a Element,
    pub variable: Math,
    /// Whether sizes stand as the letters of the shape until the end, and numbers go only into the result.
    pub uses_letters: bool,
}

impl Integrator<'_> {
    pub fn differential(&self) -> Math {
        Math::row([Math::Letter('d'), self.variable.clone()])
    }

    pub fn print(&self, term: &Term) -> Operand {
        Operand::formula(term, Leaves::Letters, &|own| self.operand(&self.in_letters(own)))
    }

    /// The sizes that stand as letters in these formulas and in the limits, each once.
    pub fn sizes<'t>(&'t self, terms: &[&'t Term]) -> Vec<&'t Quantity> {
        let leaves = terms.iter().copied().chain(&self.element.bounds).flat_map(Term::leaves);
        leaves.filter(|own| self.name_of(own).is_some()).fold(Vec::new(), |mut sizes, own| {
            sizes.extend((!sizes.contains(&own)).then_some(own));
            sizes
        })
    }

    fn name_of(&self, size: &Quantity) -> Option<String> {
        size.symbol.as_ref().filter(|_| self.uses_letters).map(|letter| letter.to_plain(DecimalSign::Point))
    }

    fn in_letters(&self, size: &Quantity) -> Value {
        self.name_of(size).map_or_else(|| size.value.clone(), |name| Value::symbol(&name, &size.value))
    }

    fn operand(&self, value: &Value) -> Operand {
        Operand::value(value, &|name| self.letter(name))
    }

    fn written(&self, expr: &Expr<Word>) -> Operand {
        Operand::written(expr, &|name| self.letter(name))
    }

    fn letter(&self, name: &str) -> Math {
        if name == VARIABLE { self.variable.clone() } else { Math::name(name) }
    }

    pub fn integrate(&self, integrand: &Term) -> Integral {
        let value_of = |term: &Term| term.evaluate(&mut |size| self.in_letters(size));
        let (function, limits) = (value_of(integrand), self.element.bounds.each_ref().map(value_of));
        let [from, to] = limits.each_ref().map(|limit| Box::new(self.operand(limit).math));
        let between = |base: Math| Math::Scripts {
            base: base.into(),
            below: Some(from.clone()),
            above: Some(to.clone()),
        };
        let under_the_sign = |integrand: Operand| {
            let is_one = integrand.math == Math::number(1);
            let rest = if is_one {
                self.differential()
            } else {
                integrand.into_factor().followed_by(self.differential())
            };
            Math::row([between(Math::Sign('∫')), rest])
        };
        let mut sides = vec![under_the_sign(self.print(integrand))];

        let closed_form = function.antiderivative(&self.element.variable.value).and_then(|antiderivative| {
            let [lower, upper] = limits.each_ref().map(|limit| antiderivative.with(VARIABLE, limit));
            let value = &upper - &lower;
            self.agrees_with_quadrature(integrand, &value)
                .then(|| (antiderivative.written_in(VARIABLE), lower, value))
        });
        let Some((antiderivative, lower, value)) = closed_form else {
            return Integral { result: plain(self.numerically(integrand)), sides };
        };
        let at = |limit: &Value| {
            antiderivative.map(&mut |word| match word {
                Word::Name(name) if name == VARIABLE => Expr::Leaf(self.operand(limit)),
                _ => Expr::Leaf(self.written(&Expr::Leaf(word.clone()))),
            })
        };
        let [at_lower, at_upper] = limits.each_ref().map(at);
        let difference = if lower.is_zero() {
            at_upper
        } else {
            Expr::Sum(vec![at_upper, Expr::Negative(at_lower.into())])
        };
        let expanded = function.written_in(VARIABLE);
        let is_reordered = expanded.size() == integrand.size()
            && !integrand.nodes().any(|node| matches!(node, Expr::Sum(_)));
        sides.truncate(usize::from(!is_reordered));
        sides.push(under_the_sign(self.written(&expanded)));
        sides.push(between(self.written(&antiderivative).math.fenced(Fence::Square)));
        let at_limits = Operand::formula(&difference, Leaves::Letters, &Operand::clone).math;
        // Where putting the limits in leaves nothing to simplify, the result says it.
        sides.extend((!at_limits.looks_like(&self.operand(&value).math)).then_some(at_limits));

        let sizes = self.sizes(&[integrand]);
        let size = |name: &str| sizes.iter().find(|own| self.name_of(own).is_some_and(|own| own == name));
        let result = match sizes.is_empty() {
            true => plain(value),
            false => Term::of_value(&value, &|name| size(name).map_or(1.into(), |own| own.term())),
        };
        Integral { result, sides }
    }

    fn numerically(&self, integrand: &Term) -> Value {
        let has_symbols = integrand.value().symbols().iter().any(|name| &**name != VARIABLE)
            || self.element.limits.iter().any(Value::has_symbols);
        let number = self.quadrature(integrand.function_of_variable()).filter(|_| !has_symbols);
        number.map_or(Undefined::NotReal.into(), Value::measured)
    }

    fn quadrature(&self, function: impl Fn(f64) -> f64) -> Option<f64> {
        quadrature::integrate(function, self.element.limits[0].to_f64(), self.element.limits[1].to_f64())
    }

    /// An antiderivative can jump between the limits, or take the wrong branch of a root.
    fn agrees_with_quadrature(&self, integrand: &Term, value: &Value) -> bool {
        let function = integrand.function_of_variable();
        let [from, to] = self.element.limits.each_ref().map(Value::to_f64);
        let heights = (1..16).map(|step| function(from + (to - from) * f64::from(step) / 16.0).abs());
        let scale = heights.fold(0.0, f64::max) * (to - from);
        value.undefined().is_none()
            && self.quadrature(function).is_none_or(|number| (number - value.to_f64()).abs() <= 1e-8 * scale)
    }
}

fn plain(value: Value) -> Term {
    Quantity::given(None, Measure::NUMBER, value).term()
}
