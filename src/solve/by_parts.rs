//! A second moment or a product as a sum over the parts, by the parallel axis theorem.

use super::member::Member;
use super::names::{coordinate, equation, indexed, squared, sum_of, tagged};
use super::own::Second;
use super::solver::Solver;
use super::words::{about_parts, shape};
use crate::algebra::Value;
use crate::diagnostic::{Error, Result, all};
use crate::notation::{Fence, Leaves, Math, Operand, Text, phrase};
use crate::problem::{Size, Wanted};
use crate::quantity::{Measure, Quantity, Term};
use crate::shapes::look::Spot;
use crate::working::{Column, Draft, Line, Needed, Step};

pub struct Target {
    pub second: Second,
    /// A point of the axis. None for the centroid.
    pub through: Option<Spot>,
    pub wanted: Wanted,
}

/// One coordinate along which parts lie off the axis.
struct Offset {
    axis: usize,
    /// Where the axis is, from the datum.
    level: Term,
    /// d, or the coordinate itself where that is the distance.
    letter: Math,
    /// Whether the datum runs against the coordinate, and the sign matters.
    is_reversed: bool,
}

struct Row {
    own: Quantity,
    /// Whether `own` is about the part's base, which lies on the axis.
    is_on_base: bool,
    /// One for each offset. None where there is no transfer term.
    distances: Option<Vec<Quantity>>,
}

impl Solver<'_> {
    pub(super) fn by_parts(&mut self, target: &Target) -> Result<Quantity> {
        if self.whole().is_some() {
            return self.by_formula(target);
        }
        let offsets = self.offsets(target);
        let rows = all(self.members.iter().map(|member| self.row(member, target, &offsets)))?;
        let mut step = Step::new(phrase!("moment.heading", result = self.in_words(&target.wanted)));
        step.say(self.explanation(target, &offsets, &rows));
        self.has_shown_transfer |=
            target.second != Second::Product && rows.iter().any(|row| row.distances.is_some());
        let letter = self.names.result(&target.wanted);
        let total = if self.has_tables() {
            self.in_a_table(target, letter, &offsets, &rows, &mut step)
        } else {
            self.one_by_one(target, letter, &rows, &mut step)
        };
        let share = |(member, row): (&Member, &Row)| {
            vec![row.own.value.clone(), transfer_term(member, row, target.second).value()]
        };
        let shares = self.members.iter().zip(&rows).map(share).collect();
        self.shares.push((total.clone(), shares));
        *self.moment_step(&target.wanted) = step;
        Ok(total)
    }

    fn by_formula(&mut self, target: &Target) -> Result<Quantity> {
        let member = &self.members[0];
        let way = |through: &Spot| [0, 1, 2].map(|axis| &self.symmetry.centre[axis] - &through[axis]);
        let on_base =
            target.through.as_ref().and_then(|through| member.about_base(target.second, &way(through)));
        let key = match () {
            () if !member.derivation.is_empty() && member.turned.is_none() => "moment.derived",
            () if on_base.is_some() && self.case.body.has_mass => "moment.end-formula",
            () if on_base.is_some() => "moment.base-formula",
            () if member.turned.is_some() && target.second != Second::Moment(2) => "moment.turned",
            () if member.piece().is_tabulated() => "moment.listed",
            () => "moment.formula",
        };
        let formula = on_base.map_or_else(|| own(member, target.second), Ok)?;
        let moment = Quantity::named(self.names.result(&target.wanted), member.dimension(2), formula);
        let text = phrase!(key, shape = shape(member.piece(), 1));
        self.moment_step(&target.wanted).say(text).work([&moment]);
        Ok(moment)
    }

    fn offsets(&mut self, target: &Target) -> Vec<Offset> {
        let mut offsets = Vec::new();
        for axis in target.second.across().into_iter().filter(|&axis| axis < 2 || self.case.body.has_mass) {
            let level = match &target.through {
                Some(through) => Term::bare(&self.datum[axis].to(&through[axis])),
                None if axis == 2 && !self.case.body.is_spatial() => 0.into(),
                None => self.centroid_from_datum(axis),
            };
            let is_level = self.members.iter().all(|member| member.centre[axis].value.equals(&level.value()));
            if !is_level || target.second == Second::Product {
                let is_reversed = target.second == Second::Product && self.datum[axis].is_reversed;
                offsets.push(Offset { axis, level, letter: self.names.distance.clone(), is_reversed });
            }
        }
        let are_two = offsets.len() == 2;
        for offset in &mut offsets {
            if offset.is_the_coordinate() {
                offset.letter = coordinate(offset.axis);
            } else if are_two {
                offset.letter = offset.letter.clone().subscript(coordinate(offset.axis));
            }
        }
        offsets
    }

    fn row(&self, member: &Member, target: &Target, offsets: &[Offset]) -> Result<Row> {
        let index = member.index.as_ref();
        let mut way = [Value::ZERO; 3];
        for Offset { axis, level, .. } in offsets {
            way[*axis] = self.datum[*axis].directed(member.centre[*axis].term() - level).value();
        }
        let on_base = target.through.as_ref().and_then(|_| member.about_base(target.second, &way));
        let is_on_base = on_base.is_some();
        let letter = match is_on_base {
            true => part_of(self.names.result(&target.wanted), index),
            false => target.second.own_letter(Math::Letter('I'), index),
        };
        let own = Quantity::named(
            letter,
            member.dimension(2),
            on_base.map_or_else(|| own(member, target.second), Ok)?,
        );
        let is_on_axis = target.second.has_no_transfer(|axis| way[axis].is_zero());
        let distance = |offset: &Offset| match (
            member.centre[offset.axis].term() - &offset.level,
            part_of(offset.letter.clone(), member.first.as_ref()),
        ) {
            _ if offset.is_the_coordinate() => member.centre[offset.axis].clone(),
            (_, letter) if way[offset.axis].is_zero() => {
                Quantity::given(letter, Measure::LENGTH, Value::ZERO)
            }
            (formula, letter) => {
                Quantity::worked(letter, Measure::LENGTH, if offset.is_reversed { -formula } else { formula })
            }
        };
        Ok(Row {
            own,
            is_on_base,
            distances: (!is_on_base && !is_on_axis).then(|| offsets.iter().map(distance).collect()),
        })
    }

    fn explanation(&self, target: &Target, offsets: &[Offset], rows: &[Row]) -> Text {
        let numbers = |test: &dyn Fn(&Member, &Row) -> bool| -> Vec<usize> {
            self.members
                .iter()
                .zip(rows)
                .filter(|(member, row)| test(member, row))
                .flat_map(|(member, _)| member.numbers())
                .collect()
        };
        let kind = if target.second == Second::Product { "product" } else { "moment" };
        let (on_base, on_axis) = (
            numbers(&|_, row| row.is_on_base),
            numbers(&|_, row| !row.is_on_base && row.distances.is_none()),
        );
        let base = if self.case.body.has_mass { "end" } else { "base" };
        let mut sentences = Vec::new();
        if rows.iter().any(|row| row.distances.is_some()) {
            let own = match self.has_tables() {
                true => own_head(target.second, rows),
                false => target.second.own_letter(Math::Letter('I'), None),
            };
            sentences.push(phrase!(
                if self.has_shown_transfer && kind == "moment" {
                    "moment.by-parts.again".into()
                } else {
                    format!("{kind}.by-parts")
                },
                own = own,
                transfer = self.transfer_letters(target.second, offsets)
            ));
            let definitions: Vec<_> = offsets
                .iter()
                .filter(|offset| !offset.is_the_coordinate())
                .map(|offset| self.definition(offset))
                .collect();
            sentences.extend(
                (!definitions.is_empty())
                    .then(|| phrase!("moment.distances", definitions = Text::Series(definitions))),
            );
            sentences.extend(about_parts(&format!("{kind}.on-axis"), &on_axis));
            sentences.extend(about_parts(&format!("moment.on-{base}"), &on_base));
        } else if on_base.is_empty() {
            sentences.push(phrase!(format!("{kind}.all-on-axis")));
        } else if on_axis.is_empty() {
            sentences.push(phrase!(format!("moment.all-on-{base}")));
        } else {
            sentences.extend(
                [
                    about_parts(&format!("moment.on-{base}"), &on_base),
                    about_parts(&format!("{kind}.on-axis"), &on_axis),
                ]
                .into_iter()
                .flatten(),
            );
        }
        if target.second == Second::Product {
            sentences.extend(about_parts("product.own-zero", &numbers(&|_, row| row.own.value.is_zero())));
            let signed = |positive| {
                numbers(&|member, row| {
                    let transfer = transfer_term(member, row, Second::Product).value();
                    !transfer.is_zero() && transfer.is_positive() == positive
                })
            };
            let signs: Vec<_> = [
                about_parts("product.positive", &signed(true)),
                about_parts("product.negative", &signed(false)),
            ]
            .into_iter()
            .flatten()
            .collect();
            sentences
                .extend((!signs.is_empty()).then(|| phrase!("product.signs", signs = Text::Series(signs))));
        }
        Text::Sentences(sentences)
    }

    /// d = y − ȳ.
    fn definition(&self, offset: &Offset) -> Text {
        let own = Quantity::given(coordinate(offset.axis), Measure::LENGTH, Value::ONE).term();
        let formula = if offset.is_reversed { &offset.level - own } else { own - &offset.level };
        let leaf = |quantity: &Quantity| {
            quantity
                .symbol
                .clone()
                .map_or_else(|| Operand::value(&quantity.value, &Math::name), Operand::letter)
        };
        equation(offset.letter.clone(), Operand::formula(&formula, Leaves::Letters, &leaf).math).into()
    }

    /// A d², or A dx dy.
    fn transfer_letters(&self, second: Second, offsets: &[Offset]) -> Math {
        let letters = offsets.iter().map(|offset| offset.letter.clone());
        let distances = match (second, offsets) {
            (Second::Product, _) => Math::row(letters),
            (_, [first, other]) => {
                Math::row([squared(first.letter.clone()), Math::Sign('+'), squared(other.letter.clone())])
                    .fenced(Fence::Round)
            }
            _ => Math::row(letters.map(squared)),
        };
        Math::row([self.names.size(Size::of(&self.case.body)), distances])
    }

    fn in_a_table(
        &self,
        target: &Target,
        letter: Math,
        offsets: &[Offset],
        rows: &[Row],
        step: &mut Step,
    ) -> Quantity {
        let dimension = self.members[0].dimension(2);
        let summed = |head: Math, cells: Vec<Option<Quantity>>| {
            let sum = Quantity::worked(
                sum_of(head.clone()),
                dimension,
                Term::sum(cells.iter().flatten().map(Quantity::term)),
            );
            Column::new(head, cells).summed(&sum)
        };
        let mut columns = Vec::new();
        if rows.iter().any(|row| !row.own.value.is_zero()) || rows.iter().all(|row| row.distances.is_none()) {
            let own =
                summed(own_head(target.second, rows), rows.iter().map(|row| Some(row.own.clone())).collect());
            columns.push(Column { with_formulas: true, ..own });
        }
        if rows.iter().any(|row| row.distances.is_some()) {
            let zero = |row: &Row, measure: Measure| {
                (!row.is_on_base).then(|| Quantity::given(None, measure, Value::ZERO))
            };
            columns.extend(offsets.iter().enumerate().map(|(index, offset)| {
                let blank = |row| zero(row, Measure::LENGTH).filter(|_| target.second != Second::Product);
                Column::new(
                    offset.letter.clone(),
                    rows.iter().map(|row| {
                        row.distances.as_ref().map(|own| own[index].clone()).or_else(|| blank(row))
                    }),
                )
            }));
            let transfer = |(member, row): (&Member, &Row)| match row.distances {
                Some(_) => Some(Quantity::worked(None, dimension, transfer_term(member, row, target.second))),
                None => zero(row, dimension.into()),
            };
            columns.push(summed(
                self.transfer_letters(target.second, offsets),
                self.members.iter().zip(rows).map(transfer).collect(),
            ));
        }
        let total = Quantity::worked(
            letter,
            dimension,
            Term::sum(columns.iter().filter_map(|column| column.sum.as_ref()).map(Quantity::term)),
        );
        step.add(Draft::Table(self.table(columns))).work([&total]);
        total
    }

    fn one_by_one(&self, target: &Target, letter: Math, rows: &[Row], step: &mut Step) -> Quantity {
        let mut shares = Vec::new();
        for (member, row) in self.members.iter().zip(rows) {
            let own = if row.own.value.is_zero() { 0.into() } else { row.own.term() };
            let share = match &row.distances {
                Some(_) => Quantity::worked(
                    part_of(letter.clone(), member.index.as_ref().filter(|_| rows.len() > 1)),
                    row.own.measure,
                    own + transfer_term(member, row, target.second),
                ),
                None => row.own.clone(),
            };
            if self.members.len() > 1 {
                step.say(member.heading());
            }
            let distances = row.distances.iter().flatten().filter(|distance| distance.formula.is_some());
            step.work([&row.own].into_iter().chain(distances)).work([&share]);
            shares.push(share.term());
        }
        let total = Quantity::named(letter, self.members[0].dimension(2), Term::sum(shares));
        if self.members.len() > 1 {
            step.say(phrase!("moment.add"));
        }
        step.work([Line::from(&total)]);
        total
    }

    /// The moments of turned parts about their own axes, from which the rotation formulas start.
    pub(super) fn turned_step(&self, needed: &Needed) -> Option<Step> {
        let turned = self.members.iter().filter_map(|member| Some((member, member.turned.as_ref()?)));
        let turned: Vec<_> = turned.filter(|(_, own)| own.iter().any(|own| needed.holds(own))).collect();
        let mut step = Step::new(phrase!("turned.heading"));
        step.say(phrase!(if self.whole().is_some() { "turned.whole" } else { "turned.parts" }));
        for (member, own) in &turned {
            step.work([Line::from(&member.angle()).always()].into_iter().chain(own.iter().map(Line::from)));
        }
        (!turned.is_empty()).then_some(step)
    }
}

impl Offset {
    fn is_the_coordinate(&self) -> bool {
        self.level.is_zero() && !self.is_reversed
    }
}

fn own(member: &Member, second: Second) -> Result<Term> {
    member.own(second).ok_or_else(|| {
        let keys = match second {
            _ if !member.piece().turn.is_zero() => "`Ixx`, `Iyy` and `Ixy`",
            Second::Moment(2) => "`Ixx` and `Iyy`",
            Second::Moment(0) => "the moment about the horizontal axis",
            Second::Moment(_) => "the moment about the vertical axis",
            Second::Product => "`Ixy`",
        };
        let error = Error::new(format!("the results need {keys} of {}", member.part().cited())).at(member.part().span);
        error.hint("copy `Ixx`, `Iyy` or `Ixy` from the catalogue; a section with a horizontal or vertical axis of symmetry has `Ixy: 0`")
    })
}

fn transfer_term(member: &Member, row: &Row, second: Second) -> Term {
    let Some(distances) = &row.distances else { return 0.into() };
    let distance = |index: usize| {
        distances.get(index).filter(|own| !own.value.is_zero()).map_or(0.into(), Quantity::term)
    };
    member.weight.term() * second.transfer([distance(0), distance(1)])
}

/// I_G, or I₀ where some moments are about a base.
fn own_head(second: Second, rows: &[Row]) -> Math {
    let letter = Math::Letter('I');
    match second {
        _ if rows.iter().any(|row| row.is_on_base) => letter.subscript(Math::number(0)),
        Second::Product => second.own_letter(letter, None),
        Second::Moment(_) => letter.subscript(Math::Letter('G')),
    }
}

/// A part's share in a quantity: I_{xx,2}.
fn part_of(letter: Math, index: Option<&Math>) -> Math {
    match letter {
        Math::Scripts { base, below: Some(tag), above: None } if index.is_some() => {
            tagged(*base, *tag, index)
        }
        plain => indexed(plain, index),
    }
}
