//! One definite integral, worked as a book works it: set up, multiplied out, integrated, and its
//! limits put in.

use crate::algebra::{Undefined, Value};
use crate::expr::{Expr, Word};
use crate::geometry::quadrature;
use crate::notation::{Fence, Leaves, Math, Operand};
use crate::quantity::Term;
use crate::shapes::{Element, VARIABLE};

pub struct Integral {
    /// Undefined if there is no closed form and symbols rule out a number, or if it does not converge.
    pub value: Value,
    /// The stages before the value.
    pub sides: Vec<Math>,
}

/// Writes formulas that hold the variable of integration.
pub struct Integrator<'a> {
    pub element: &'a Element,
    pub variable: Math,
}

impl Integrator<'_> {
    pub fn differential(&self) -> Math {
        Math::row([Math::Letter('d'), self.variable.clone()])
    }

    pub fn print(&self, term: &Term) -> Operand {
        Operand::formula(term, Leaves::Letters, &|own| Operand::value(&own.value, &|name| self.letter(name)))
    }

    fn letter(&self, name: &str) -> Math {
        if name == VARIABLE { self.variable.clone() } else { Math::name(name) }
    }

    pub fn integrate(&self, integrand: &Term) -> Integral {
        let Element { limits, variable, .. } = self.element;
        let [from, to] = limits.each_ref().map(|limit| Box::new(Operand::value(limit, &Math::name).math));
        let between = |base: Math| Math::Scripts {
            base: base.into(),
            below: Some(from.clone()),
            above: Some(to.clone()),
        };
        let under_the_sign = |integrand: Operand| {
            let is_one = integrand.math == Math::number(1);
            Math::row([
                between(Math::Sign('∫')),
                if is_one {
                    self.differential()
                } else {
                    integrand.as_factor().followed_by(self.differential())
                },
            ])
        };
        let written = |expr: &Expr<Word>| Operand::written(expr, &|name| self.letter(name));
        let function = integrand.value();
        let mut sides = vec![under_the_sign(self.print(integrand))];

        let closed_form = function.antiderivative(&variable.value).and_then(|antiderivative| {
            let [lower, upper] = limits.each_ref().map(|limit| antiderivative.with(VARIABLE, limit));
            let value = &upper - &lower;
            self.agrees_with_quadrature(integrand, &value)
                .then(|| (antiderivative.written_in(VARIABLE), lower, value))
        });
        let Some((antiderivative, lower, value)) = closed_form else {
            let has_symbols = function.symbols().iter().any(|name| &**name != VARIABLE)
                || limits.iter().any(Value::has_symbols);
            let number = self.quadrature(integrand.function_of_variable()).filter(|_| !has_symbols);
            return Integral { value: number.map_or(Undefined::NotReal.into(), Value::measured), sides };
        };
        let at = |limit: &Value| {
            antiderivative.map(&mut |word| match word {
                Word::Name(name) if name == VARIABLE => Expr::Leaf(Operand::value(limit, &Math::name)),
                _ => Expr::Leaf(written(&Expr::Leaf(word.clone()))),
            })
        };
        let difference = if lower.is_zero() {
            at(&limits[1])
        } else {
            Expr::Sum(vec![at(&limits[1]), Expr::Negative(at(&limits[0]).into())])
        };
        let expanded = function.written_in(VARIABLE);
        let is_reordered = expanded.size() == integrand.size()
            && !integrand.nodes().any(|node| matches!(node, Expr::Sum(_)));
        sides.truncate(usize::from(!is_reordered));
        sides.push(under_the_sign(written(&expanded)));
        sides.push(between(written(&antiderivative).math.fenced(Fence::Square)));
        sides.push(Operand::formula(&difference, Leaves::Letters, &Operand::clone).math);
        Integral { value, sides }
    }

    fn quadrature(&self, function: impl Fn(f64) -> f64) -> Option<f64> {
        quadrature::integrate(function, self.element.limits[0].to_f64(), self.element.limits[1].to_f64())
    }

    /// An antiderivative can jump between the limits, or take the wrong branch of a root.
    fn agrees_with_quadrature(&self, integrand: &Term, value: &Value) -> bool {
        let function = integrand.function_of_variable();
        let [from, to] = self.element.limits.each_ref().map(Value::to_f64);
        let scale = (1..16)
            .map(|step| function(from + (to - from) * f64::from(step) / 16.0).abs())
            .fold(0.0, f64::max)
            * (to - from);
        value.undefined().is_none()
            && self.quadrature(function).is_none_or(|number| (number - value.to_f64()).abs() <= 1e-8 * scale)
    }
}
