//! What a problem says about published values: `answers`, `errata` and `tolerance`.

use super::wanted::is_centroid;
use super::{Asked, Case, Definition, Size, Wanted};
use crate::algebra::Value;
use crate::diagnostic::{Faults, Result, all};
use crate::expr::{Expr, Word, numeral};
use crate::quantity::Measure;
use crate::spelling::cite;
use crate::style::DecimalSign;
use crate::units::Dimension;
use crate::yaml::Node;

const USUAL_TOLERANCE: f64 = 0.003;

/// An entry of `answers` or `errata`.
pub struct Published {
    pub asked: Asked,
    pub is_erratum: bool,
    pub typed: String,
    pub expr: Expr<Word>,
    pub measure: Measure,
    /// In the problem's unit. An angle is in radians.
    pub value: Value,
}

impl Definition {
    /// The answers, then the errata. A fault of `tolerance` is reported with theirs.
    pub fn published(&self, case: &Case) -> Result<Vec<Published>> {
        let mut faults = Faults::default();
        let mut published: Vec<Published> = Vec::new();
        for (key, is_erratum) in [("answers", false), ("errata", true)] {
            let entries = self.fields.get(key).and_then(|node| faults.keep(entries(node, case)));
            for (asked, node) in entries.unwrap_or_default() {
                // A book may print one result wrongly in several ways.
                let first = published.iter().find(|own| !is_erratum && own.asked.wanted == asked.wanted);
                match first {
                    Some(first) => faults.push(
                        node.error(format!("`{}` has two answers", asked.wanted))
                            .also(first.asked.span, "the first is here")
                            .hint("keep one of the two"),
                    ),
                    None => published.extend(faults.keep(Published::read(asked, &node, is_erratum, case))),
                }
            }
        }
        faults.keep(self.tolerance());
        faults.check().map(|()| published)
    }

    /// How far a published value may be from the true one, as a share of the true one.
    pub fn tolerance(&self) -> Result<f64> {
        let Some(node) = self.fields.get("tolerance") else { return Ok(USUAL_TOLERANCE) };
        let text = node.text()?.trim();
        let signed = ["%", "％", "percent", "per cent"].iter().find_map(|sign| text.strip_suffix(sign));
        let digits = signed.unwrap_or(text).trim_start_matches('±').trim();
        let is_number = digits.contains(|c: char| c.is_ascii_digit())
            && digits.chars().all(|c| c.is_ascii_digit() || c == '.' || c == ',');
        let Some(number) = numeral::read(digits, Some(DecimalSign::Comma)).ok().filter(|_| is_number) else {
            return Err(node
                .error(format!("{} is not a tolerance", cite(text)))
                .hint("write a percentage, as in `tolerance: 0.5%`"));
        };
        let share = number.shifted(2).value().to_f64().value();
        if signed.is_none() && share != 0.0 {
            let message = format!(
                "a tolerance of {} has two readings: {number}% and {}%",
                cite(text),
                number.shifted(-2)
            );
            return Err(node.error(message).hint("write the one you mean, with its `%`"));
        }
        if share >= 1.0 {
            return Err(node
                .error(format!("a tolerance of {} would let any answer pass", cite(text)))
                .hint("write a smaller one, as in `tolerance: 0.5%`"));
        }
        Ok(share)
    }
}

impl Published {
    fn read(asked: Asked, node: &Node, is_erratum: bool, case: &Case) -> Result<Self> {
        let expr = case.scope.parse(node)?;
        let measure =
            measure(&asked.wanted, case).or(case.scope.amount(node)?.measure()).unwrap_or(Measure::NUMBER);
        let value = case.scope.measured(node, measure)?;
        Ok(Self { asked, is_erratum, typed: node.text()?.trim().to_owned(), expr, measure, value })
    }
}

/// Each result with its value, from a map or a list of maps. `centroid` takes a point.
fn entries(node: &Node, case: &Case) -> Result<Vec<(Asked, Node)>> {
    let maps = if node.is_list() { node.items()? } else { vec![node.clone()] };
    let entry = |(key, value): (Node, Node)| {
        if !is_centroid(key.text()?) {
            return Ok(vec![(case.asked(&key)?, value)]);
        }
        case.scope.point(&value)?;
        let asked = |axis| Asked { wanted: Wanted::Centroid(axis), span: key.span() };
        Ok((0..3).map(asked).zip(value.items()?).collect())
    };
    Ok(all(all(maps.iter().map(Node::entries))?.into_iter().flatten().map(entry))?.concat())
}

/// None for a name that was declared without a unit.
fn measure(wanted: &Wanted, case: &Case) -> Option<Measure> {
    let dimension = |size| match size {
        Size::Length => Dimension::LENGTH,
        Size::Area => Dimension::length(2),
        Size::Volume => Dimension::length(3),
        Size::Mass => Dimension::MASS,
    };
    let weight = dimension(Size::of(&case.body));
    Some(Measure::Of(match wanted {
        Wanted::Size(size) => dimension(*size),
        Wanted::Centroid(_) | Wanted::Gyration(_) | Wanted::Fibre(_) => Dimension::LENGTH,
        Wanted::FirstMoment(_) => weight.times_length(1),
        Wanted::Moment(_) | Wanted::Product | Wanted::ProductAtOrigin => weight.times_length(2),
        Wanted::Surface(_) => Dimension::length(2),
        Wanted::Modulus(_) | Wanted::PlasticModulus(_) | Wanted::Volume(_) => Dimension::length(3),
        Wanted::PrincipalAngle => return Some(Measure::Angle),
        Wanted::Value(name) => return case.scope.get(name)?.measure(),
    }))
}
