//! A curve that an author typed: the edge of a region, or the profile of a solid.

use std::sync::Arc;

use kurbo::Point;

use super::{Element, Keys, VARIABLE};
use crate::algebra::Value;
use crate::diagnostic::Result;
use crate::geometry::Edge;
use crate::notation::{Leaves, Math, Operand};
use crate::number::rough;
use crate::quantity::Term;
use crate::yaml::Node;

const SAMPLES: u32 = 720;

#[derive(Clone)]
pub struct Curve {
    /// In the variable of integration.
    pub term: Term,
    function: Arc<dyn Fn(f64) -> f64 + Send + Sync>,
}

/// Values of the variable, from one limit to the other.
pub fn samples(limits: &[Value; 2]) -> impl Iterator<Item = f64> + use<> {
    let [from, to] = limits.each_ref().map(Value::to_f64);
    (0..=SAMPLES).map(move |step| from + (to - from) * f64::from(step) / f64::from(SAMPLES))
}

impl Curve {
    pub fn zero() -> Self {
        Self { term: 0.into(), function: Arc::new(|_| 0.0) }
    }

    /// Refuses a curve that has a gap or runs off to infinity between the limits.
    pub fn read(keys: &Keys, node: &Node, names: &[&str], limits: &[Value; 2]) -> Result<Self> {
        let term = keys.scope.curve(node, names, &Element::variable(limits))?;
        let [from, to] = limits.each_ref().map(Value::to_f64);
        let raw = term.function_of_variable();
        // Rounding can push the radicand of √(r² − x²) below zero at a limit, and sin(x)/x has no
        // value at zero. There the curve is taken from just inside.
        let function = move |t: f64| {
            let inwards = if t - from < to - t { to - from } else { from - to };
            let mut tries = [0.0, 4e-16, 1e-14].into_iter().map(|step| raw(t + inwards * step));
            tries.find(|value| !value.is_nan()).unwrap_or(f64::NAN)
        };
        let curve = Self { term, function: Arc::new(function) };
        let own = curve.clone();
        let is_resolved = || Edge::curve(move |t| Point::new(t, own.at(t)), from, to).is_resolved();
        match curve.first_break(limits) {
            None if !is_resolved() => Err(node
                .error(format!("`{}` swings too fast to be drawn", node.text()?))
                .hint("choose limits between which the curve is smooth")),
            Some(t) => {
                let message = format!(
                    "`{}` is unbounded or has no real value near {} = {}",
                    node.text()?,
                    names[0],
                    rough(t)
                );
                Err(node.error(message).hint("choose limits between which the curve is finite"))
            }
            None => Ok(curve),
        }
    }

    pub fn at(&self, t: f64) -> f64 {
        (self.function)(t)
    }

    pub fn exactly_at(&self, t: &Value) -> Value {
        let exact = self.term.evaluate(&mut |quantity| quantity.value.with(VARIABLE, t));
        if exact.undefined().is_some() { Value::measured(self.at(t.to_f64())) } else { exact }
    }

    /// `y = f(x)`, for the figure.
    pub fn equation(&self, left: Math, variable: &Math) -> Math {
        let letter = |name: &str| if name == VARIABLE { variable.clone() } else { Math::name(name) };
        let right = Operand::formula(&self.term, Leaves::Letters, &|own| Operand::value(&own.value, &letter));
        Math::row([left, Math::Sign('='), right.math])
    }

    /// A pole between two samples shows as a peak that keeps growing as one closes in on it.
    fn first_break(&self, limits: &[Value; 2]) -> Option<f64> {
        let points: Vec<_> = samples(limits).map(|t| (t, self.at(t).abs())).collect();
        if let Some(&(t, _)) = points.iter().find(|(_, size)| !size.is_finite()) {
            return Some(t);
        }
        let ends = [&points[..2], &points[points.len() - 2..]];
        let peaks = points.windows(3).filter(|three| three[1].1 > three[0].1 && three[1].1 >= three[2].1);
        peaks.chain(ends).find_map(|near| {
            let (mut low, mut high) = (near[0].0, near[near.len() - 1].0);
            let mut sizes = Vec::new();
            for _ in 0..72 {
                let (a, b) = (low + (high - low) / 3.0, high - (high - low) / 3.0);
                if self.at(a).abs() < self.at(b).abs() {
                    low = a
                } else {
                    high = b
                }
                sizes.push(self.at(low).abs().max(self.at(high).abs()));
            }
            let (early, late) = (sizes[47], sizes[71]);
            (!late.is_finite() || late > 1.1 * early).then_some(low)
        })
    }
}
