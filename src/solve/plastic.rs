//! The plastic section modulus: the first moments of the two halves about the equal-area axis.

use kurbo::Vec2;

use super::member::Member;
use super::names::{XYZ, coordinate, equation, indexed, sum_of};
use super::portion;
use super::solver::{Solver, Stage};
use super::symmetry::Shortcut;
use super::words::about_parts;
use crate::algebra::Value;
use crate::body::{extent, reach};
use crate::diagnostic::{Error, Result};
use crate::notation::{Math, Operand, Text, phrase};
use crate::problem::{Size, Wanted};
use crate::quantity::{Measure, Quantity, Term};
use crate::units::Dimension;
use crate::working::{Column, Draft, Line, Step, Table};

/// The symbol for the height of the axis over a joint. No author can declare it.
const RISE: &str = "~rise";

#[derive(Clone, Copy, PartialEq)]
enum Lies {
    Below,
    Across,
    Above,
}

/// What lies of a member at one distance from the axis.
struct Portion {
    label: Text,
    area: Quantity,
    distance: Quantity,
}

impl Solver<'_> {
    /// For bending about an axis parallel to x or y.
    pub(super) fn plastic_modulus(&mut self, along: usize) -> Result<Quantity> {
        self.check_is_section()?;
        let region = self
            .case
            .body
            .region
            .as_ref()
            .filter(|_| self.members.iter().all(|member| !member.piece().is_tabulated()));
        let region = region.ok_or_else(|| {
            Error::new("a catalogue's area and moments do not fix a plastic modulus")
                .hint("describe the section by its shape, such as `i-section`")
        })?;
        let (axis, wanted) = (1 - along, Wanted::PlasticModulus(along));
        let [low, high] = self.case.body.extent(axis).map(|end| end.to_f64());
        let is_symmetric =
            matches!(self.symmetry.shortcut(axis), Some(Shortcut::Mirror | Shortcut::HalfTurn));
        let direction = if axis == 0 { Vec2::new(1.0, 0.0) } else { Vec2::new(0.0, 1.0) };
        let half = self.total().value.to_f64() / 2.0;
        let level = if is_symmetric {
            self.symmetry.centre[axis].to_f64()
        } else {
            bisect(|level| region.below(direction, level).area < half, low, high)
        };
        let lies = |member: &Member| match reach(member.piece(), axis) {
            [_, top] if top <= level + 1e-10 * (high - low) => Lies::Below,
            [bottom, _] if bottom >= level - 1e-10 * (high - low) => Lies::Above,
            _ => Lies::Across,
        };
        let sides: Vec<_> = self.members.iter().map(lies).collect();

        let mut step = Step::new(phrase!("moment.heading", result = self.in_words(&wanted)));
        let letter = coordinate(axis).subscript(Math::Letter('p'));
        let meaning = phrase!(
            "plastic.axis",
            line = phrase!(format!("plastic.line.{}", XYZ[axis])),
            level = letter.clone()
        );
        let level = if is_symmetric {
            let level = self.centroid(axis).actual.called(letter);
            step.say(Text::Sentences(vec![meaning, phrase!("plastic.by-symmetry")])).work([&level]);
            level
        } else {
            step.say(meaning);
            self.equal_area_axis(axis, letter, level, &sides, &mut step)?
        };
        let rows =
            self.members.iter().zip(&sides).map(|(member, &side)| self.portions(member, side, axis, &level));
        let rows = rows.collect::<Result<Vec<_>>>()?;
        let share = |(portions, &side): (&Vec<Portion>, &Lies)| {
            let side = if is_symmetric { 0 } else { side as i64 };
            portions
                .iter()
                .flat_map(|own| [own.area.value.clone(), own.distance.value.clone()])
                .chain([side.into()])
                .collect()
        };
        let shares = rows.iter().zip(&sides).map(share).collect();
        let modulus = self.moments_about(&rows, &sides, self.names.result(&wanted), &mut step);
        self.shares.push((modulus.clone(), shares));
        self.equal_area_axes.push((along, level.value.to_f64()));
        self.used.push(level);
        self.steps.push((Stage::Plastic, step));
        Ok(modulus)
    }

    /// Over the last joint below the axis, the area grows as w t + k t² with the rise t, where sides are straight.
    fn equal_area_axis(
        &mut self,
        axis: usize,
        letter: Math,
        level: f64,
        sides: &[Lies],
        step: &mut Step,
    ) -> Result<Quantity> {
        let half = self.total().term() / 2;
        let lying = |wanted: Lies| {
            self.members.iter().zip(sides).filter(move |(_, side)| **side == wanted).map(|(member, _)| member)
        };
        let stations = self.case.body.pieces().flat_map(|(_, piece)| piece.stations(axis));
        let slack = 1e-10 * (level - self.case.body.extent(axis)[0].to_f64());
        let joint = stations
            .filter(|station| station.to_f64() <= level + slack)
            .max_by(Value::compare)
            .unwrap_or(Value::ZERO);
        let rise = Value::symbol(RISE, &Value::measured((level - joint.to_f64()).max(slack)));
        let cut = |member: &Member| {
            Some(
                portion::below(member.piece(), axis, &(&joint + &rise))?[0].clone()
                    * member.weight.value.sign() as i64
                    * member.pieces.len() as i64,
            )
        };
        let growth =
            lying(Lies::Across).map(cut).sum::<Option<Value>>().and_then(|area| area.coefficients(RISE));
        let growth = growth
            .filter(|terms| terms.len() <= 3)
            .map(|terms| [0, 1, 2].map(|power| terms.get(power).cloned().unwrap_or(Value::ZERO)));
        let Some([start, width, widening]) = growth else {
            let level = Quantity::given(letter, Measure::LENGTH, Value::measured(level));
            self.check_has_closed_form(&level.value)?;
            step.say(phrase!("plastic.numerical")).work([&level]);
            return Ok(level);
        };
        let area = |value: &Value| {
            if value.is_zero() {
                0.into()
            } else {
                Quantity::given(None, Dimension::length(2), value.clone()).term()
            }
        };
        let below = Term::sum(lying(Lies::Below).map(|member| member.weight.term())) + area(&start);
        let below = Quantity::worked(
            self.names.size(Size::Area).subscript(Math::number(0)),
            Dimension::length(2),
            below,
        );
        let missing = half - if below.value.is_zero() { 0.into() } else { below.term() };
        let w = Quantity::given(self.case.scope.free_letter("wuv"), Measure::LENGTH, width.clone());
        let k = Quantity::given(self.case.scope.free_letter("kjq"), Measure::NUMBER, widening.clone());
        let (rise, key) = match (width.is_zero(), widening.is_zero()) {
            (true, true) if !missing.value().is_zero() => {
                return self
                    .check_has_closed_form(&Value::measured(level))
                    .map(|()| Quantity::given(letter, Measure::LENGTH, joint));
            }
            (true, true) => (0.into(), "plastic.at-joint"),
            (false, true) => (missing / &w, "plastic.constant-width"),
            _ => (
                ((w.term().pow(2) + 4 * k.term() * missing).sqrt() - &w) / (2 * k.term()),
                "plastic.changing-width",
            ),
        };
        let level = Quantity::worked(letter, Measure::LENGTH, Term::bare(&joint) + rise);
        let key = if below.value.is_zero() { format!("{key}.from-edge") } else { key.to_owned() };
        let at = equation(coordinate(axis), Operand::value(&joint, &Math::name).math);
        step.say(phrase!(key, joint = at, below = below.letter(), width = w.letter(), rate = k.letter()));
        step.work([&below, &w, &k]).work([&level]);
        self.used.extend((!below.value.is_zero()).then_some(below));
        Ok(level)
    }

    fn moments_about(
        &self,
        rows: &[Vec<Portion>],
        sides: &[Lies],
        letter: Math,
        step: &mut Step,
    ) -> Quantity {
        let (area, distance) = (self.names.size(Size::Area), self.names.distance.clone());
        let cut = || {
            self.members
                .iter()
                .zip(rows)
                .zip(sides)
                .filter(|(_, side)| **side == Lies::Across)
                .map(|(cut, _)| cut)
        };
        let remark = |(count, key): (usize, &str)| {
            let numbers: Vec<_> = cut()
                .filter(|(_, portions)| portions.len() == count)
                .flat_map(|(member, _)| member.numbers())
                .collect();
            if self.whole().is_some() {
                numbers.first().map(|_| phrase!(format!("{key}-whole")))
            } else {
                about_parts(key, &numbers)
            }
        };
        let remarks = [(1, "plastic.halved"), (2, "plastic.cut")].into_iter().filter_map(remark);
        step.say(Text::Sentences(
            [phrase!("plastic.modulus", distance = distance.clone())].into_iter().chain(remarks).collect(),
        ));
        for portion in cut().flat_map(|(_, portions)| portions) {
            let line = |own: &Quantity| {
                if own.operands().all(|operand| operand.value.is_exact() || operand.formula.is_some()) {
                    Line::by(own, [])
                } else {
                    Line::stating(own, [])
                }
            };
            step.work([&portion.area, &portion.distance].map(line));
        }
        let portions = || rows.iter().flatten();
        let moments = portions().map(|own| own.area.term() * &own.distance);
        if self.members.len() == 1 {
            let modulus = Quantity::worked(letter, Dimension::length(3), Term::sum(moments));
            step.work([&modulus]);
            return modulus;
        }
        let head = Math::row([area.clone(), distance.clone()]);
        let moments: Vec<_> =
            moments.map(|moment| Quantity::worked(None, Dimension::length(3), moment)).collect();
        let sum = Quantity::worked(
            sum_of(head.clone()),
            Dimension::length(3),
            Term::sum(moments.iter().map(Quantity::term)),
        );
        let columns = vec![
            Column::new(area, portions().map(|own| own.area.clone())),
            Column::new(distance, portions().map(|own| own.distance.clone())),
            Column::new(head, moments).summed(&sum),
        ];
        let (modulus, labels) = (sum.called(letter), portions().map(|own| own.label.clone()).collect());
        step.add(Draft::Table(Table { rows: (phrase!("table.part"), labels), columns })).work([&modulus]);
        modulus
    }

    /// A member that the axis cuts has two portions, unless they are alike.
    fn portions(&self, member: &Member, side: Lies, axis: usize, level: &Quantity) -> Result<Vec<Portion>> {
        let (area, distance) = (self.names.size(Size::Area), self.names.distance.clone());
        let whole = |way: Term| {
            let distance =
                Quantity::worked(indexed(distance.clone(), member.first.as_ref()), Measure::LENGTH, way);
            Ok(vec![Portion { label: member.label(), area: member.weight.clone(), distance }])
        };
        let beyond = self.datum[axis].coordinate(member.centre[axis].term()) - level;
        let [below, above] = match side {
            Lies::Above => return whole(beyond),
            Lies::Below => return whole(-beyond),
            Lies::Across => self.cut(member, axis, level)?,
        };
        if below.0.value().equals(&above.0.value()) && below.1.value().equals(&above.1.value()) {
            return whole(above.1);
        }
        let times = member.times();
        let portion = |((size, way), is_above): ((Term, Term), bool)| {
            let letter = Math::Letter(if is_above { 'b' } else { 'a' });
            let [index, first] =
                [&member.index, &member.first].map(|own| Math::row(own.iter().chain([&letter]).cloned()));
            Portion {
                label: phrase!("plastic.portion", row = member.label(), side = side_in_words(axis, is_above)),
                area: Quantity::worked(area.clone().subscript(index), Dimension::length(2), times * size),
                distance: Quantity::worked(distance.clone().subscript(first), Measure::LENGTH, way),
            }
        };
        Ok([(below, false), (above, true)].map(portion).into())
    }

    /// For one piece: the area on each side of the axis, and the distance of its centroid from it.
    fn cut(&self, member: &Member, axis: usize, level: &Quantity) -> Result<[(Term, Term); 2]> {
        let piece = member.piece();
        if piece.noun == "rectangle" && piece.turn.is_zero() {
            let ([low, high], [left, right]) = (extent([piece], axis), extent([piece], 1 - axis));
            let depths = [level.term() - Term::bare(&low), Term::bare(&high) - level];
            return Ok(depths.map(|depth| (Term::bare(&(&right - &left)) * &depth, depth / 2)));
        }
        let [area, moment] = portion::below(piece, axis, &level.value)
            .unwrap_or_else(|| portion::measured_below(piece, axis, &level.value));
        self.check_has_closed_form(&area)?;
        let whole = member.weight.value.abs() / member.pieces.len() as i64;
        let rest = &whole * self.datum[axis].coordinate(member.centre[axis].term()).value() - &moment;
        let portions = [
            (area.clone(), &level.value - moment / &area),
            (&whole - &area, rest / (whole - area) - &level.value),
        ];
        Ok(portions
            .map(|(size, way)| (Quantity::given(None, Dimension::length(2), size).term(), Term::bare(&way))))
    }
}

fn side_in_words(axis: usize, is_above: bool) -> Text {
    phrase!(format!("side.{}.{}", XYZ[axis], if is_above { "forth" } else { "back" }))
}

/// The place where `is_short` stops being true.
fn bisect(is_short: impl Fn(f64) -> bool, mut low: f64, mut high: f64) -> f64 {
    for _ in 0..56 {
        let middle = low.midpoint(high);
        if is_short(middle) { low = middle } else { high = middle }
    }
    high
}
