//! Values for the symbols, at which formulas are compared.

use crate::algebra::Value;
use crate::scope::Scope;

/// In thousandths. They are near one, so that the body keeps its shape, and no two are alike.
const STRETCHES: [i64; 11] = [1087, 919, 1031, 953, 1117, 887, 1061, 977, 1013, 937, 1103];

/// The symbols that are not at their samples, with their values.
#[derive(Default)]
pub struct Point(Vec<(String, Value)>);

impl Point {
    /// The samples themselves, and two more points if there are symbols.
    pub fn several(scope: &Scope) -> Vec<Self> {
        let symbols: Vec<_> =
            scope.declared().filter(|(name, amount)| amount.value.has_symbol(name)).collect();
        let stretched = |stride: usize| {
            let values = symbols.iter().zip(1..).map(|((name, amount), place)| {
                let stretch = Value::ratio(STRETCHES[place * stride % STRETCHES.len()], 1000);
                ((*name).to_owned(), Value::from(amount.value.to_rational()) * stretch)
            });
            Self(values.collect())
        };
        let others = [1, 4].into_iter().filter(|_| !symbols.is_empty()).map(stretched);
        [Self::default()].into_iter().chain(others).collect()
    }

    pub fn value(&self, value: &Value) -> Value {
        if self.0.is_empty() {
            return value.clone();
        }
        value.substituted(&|name| self.0.iter().find(|(own, _)| own == name).map(|(_, value)| value.clone()))
    }

    pub fn number(&self, value: &Value) -> f64 {
        self.value(value).to_f64()
    }
}
