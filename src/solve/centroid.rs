//! The size of the body, its first moments and its centroid.

use super::member::Member;
use super::names::{XYZ, coordinate, sum_of};
use super::solver::{Solver, Stage};
use super::symmetry::Shortcut;
use super::words::{counted, size_in_words};
use crate::diagnostic::{Error, Result};
use crate::notation::{Math, Text, phrase};
use crate::problem::{Size, Wanted};
use crate::quantity::{Measure, Quantity, Term};
use crate::working::{Column, Draft, Line, Needed, Step, Table};

/// One coordinate of the centroid.
#[derive(Clone)]
pub struct Located {
    /// From the datum, and in the problem's coordinates. They are one where the datum is the origin.
    pub measured: Quantity,
    pub actual: Quantity,
    way: Way,
}

#[derive(Clone)]
enum Way {
    Shortcut(Shortcut),
    /// ȳ is x̄.
    Diagonal,
    /// The body is one piece.
    Formula,
    /// The first moment of each member, where a table holds them, and their sum.
    Moments(Vec<Quantity>, Quantity),
}

/// The first moments from which one coordinate follows.
struct Summed<'a> {
    axis: usize,
    cells: &'a [Quantity],
    sum: &'a Quantity,
}

impl Solver<'_> {
    /// The sum of the weights: area, length, volume or mass.
    pub(super) fn total(&mut self) -> Quantity {
        let total = self
            .total
            .take()
            .unwrap_or_else(|| self.sum_of_members(Size::of(&self.case.body), |member| &member.weight));
        self.total.insert(total).clone()
    }

    fn sum_of_members(&self, size: Size, of: impl for<'m> Fn(&'m Member) -> &'m Quantity) -> Quantity {
        match self.whole() {
            Some(member) => of(member).clone(),
            None => Quantity::worked(
                self.names.size(size),
                of(&self.members[0]).measure,
                Term::sum(self.members.iter().map(|member| of(member).term())),
            ),
        }
    }

    pub(super) fn size(&mut self, size: Size) -> Result<Quantity> {
        let body = &self.case.body;
        if size == Size::of(body) {
            return Ok(self.total());
        }
        if body.kind().map(Size::from) != Some(size) {
            let hint = if size == Size::Mass {
                "give each part a `mass` or `density`".into()
            } else {
                format!("ask for its `{}`", Size::of(body).name())
            };
            return Err(Error::new(format!("this body has no `{}`", size.name())).hint(hint));
        }
        let sum = self.sum_of_members(size, |member| &member.size);
        self.step(
            Stage::Size,
            phrase!("size.heading", size = size_in_words(size)),
            Some(phrase!("size.sum")),
        )
        .work([&sum]);
        Ok(sum)
    }

    pub(super) fn centroid(&mut self, axis: usize) -> Located {
        if let Some(located) = &self.located[axis] {
            return located.clone();
        }
        let datum = &self.datum[axis];
        let letter = self.names.result(&Wanted::Centroid(axis));
        let measured_letter = datum.centroid_letter(letter.clone());
        let is_asked = |axis| self.case.find.iter().any(|asked| asked.wanted == Wanted::Centroid(axis));
        let [x, y, _] = &self.symmetry.centre;
        // A derivation of the second moments integrates for both coordinates anyway.
        let is_integrated = self.whole().is_some_and(|member| !member.derivation.is_empty())
            && self.case.find.iter().any(|asked| asked.wanted.needs_moments());
        let is_diagonal = axis == 1
            && self.symmetry.diagonal == Some(true)
            && x == y
            && is_asked(0)
            && datum.is_origin()
            && !is_integrated;
        let (formula, way) = match (&self.symmetry.shortcuts[axis], self.whole()) {
            (Some((Shortcut::Aligned, ..)), _) => {
                (self.members[0].centre[axis].term(), Way::Shortcut(Shortcut::Aligned))
            }
            (Some((shortcut, start, way)), _) => {
                (datum.measured(start, way.clone()), Way::Shortcut(*shortcut))
            }
            _ if is_diagonal => (self.centroid(0).actual.term(), Way::Diagonal),
            (_, Some(member)) => (member.centre[axis].term(), Way::Formula),
            _ => {
                let (cells, sum) = self.first_moments(axis);
                (sum.term() / &self.total(), Way::Moments(cells, sum))
            }
        };
        let measured = Quantity::named(measured_letter, Measure::LENGTH, formula);
        let actual = Quantity::named(letter, Measure::LENGTH, self.datum[axis].coordinate(measured.term()));
        self.located[axis].insert(Located { measured, actual, way }).clone()
    }

    /// For a formula, from which it drops out if it is zero. Its step stays all the same.
    pub(super) fn centroid_from_datum(&mut self, axis: usize) -> Term {
        let centroid = self.centroid(axis).measured;
        self.used.push(centroid.clone());
        if centroid.value.is_zero() { 0.into() } else { centroid.term() }
    }

    fn first_moments(&mut self, axis: usize) -> (Vec<Quantity>, Quantity) {
        let dimension = self.members[0].dimension(1);
        let products = self.members.iter().map(|member| member.weight.term() * &member.centre[axis]);
        let (cells, terms): (Vec<_>, Vec<_>) = if self.has_tables() {
            products
                .map(|product| Quantity::worked(None, dimension, product))
                .map(|cell| (cell.clone(), cell.term()))
                .unzip()
        } else {
            (Vec::new(), products.collect())
        };
        let sum = Quantity::worked(sum_of(self.first_moment_letters(axis)), dimension, Term::sum(terms));
        let shares = self.members.iter().map(|member| vec![member.centre[axis].value.clone()]).collect();
        self.shares.push((sum.clone(), shares));
        (cells, sum)
    }

    fn first_moment_letters(&self, axis: usize) -> Math {
        Math::row([self.names.size(Size::of(&self.case.body)), coordinate(axis)])
    }

    /// About x or y.
    pub(super) fn first_moment(&mut self, about: usize) -> Quantity {
        let located = self.centroid(1 - about);
        let (formula, key) = match &located.way {
            Way::Moments(_, sum) if self.datum[1 - about].is_origin() => (sum.term(), "first-moment.sum"),
            _ => (self.total().term() * &located.actual, "first-moment.product"),
        };
        let moment = Quantity::worked(
            self.names.result(&Wanted::FirstMoment(about)),
            self.members[0].dimension(1),
            formula,
        );
        let size = size_in_words(Size::of(&self.case.body));
        self.step(Stage::FirstMoment, phrase!("first-moment.heading"), Some(phrase!(key, size = size)))
            .work([&moment]);
        moment
    }

    /// The coordinates that something needs, of those that were located.
    pub(super) fn located(&self, needed: &Needed) -> impl Iterator<Item = (usize, &Located)> + Clone {
        let located =
            self.located.iter().enumerate().filter_map(|(axis, located)| Some((axis, located.as_ref()?)));
        located.filter(|(_, located)| needed.holds(&located.measured)).collect::<Vec<_>>().into_iter()
    }

    pub(super) fn symmetry_step(&self, needed: &Needed) -> Option<Step> {
        let by = |wanted: Shortcut| {
            let located = self
                .located(needed)
                .filter(|(_, located)| matches!(located.way, Way::Shortcut(own) if own == wanted));
            located.map(|(axis, _)| axis).collect::<Vec<_>>()
        };
        let (mirrors, half_turn) = (by(Shortcut::Mirror), by(Shortcut::HalfTurn));
        let mirror = |&axis: &usize| {
            let key = if self.case.body.is_spatial() {
                "symmetry.plane".into()
            } else {
                format!("symmetry.line.{}", XYZ[axis])
            };
            phrase!(key, axis = coordinate(axis))
        };
        let sentence = match (mirrors.len(), half_turn.len()) {
            (0, 0) => return None,
            (count, 0) => phrase!(
                counted("symmetry.mirror", count),
                centre = self.centre_in_words(),
                body = self.body_in_words(),
                mirrors = Text::Series(mirrors.iter().map(mirror).collect())
            ),
            _ => phrase!("symmetry.half-turn", centre = self.centre_in_words(), body = self.body_in_words()),
        };
        let mut step = Step::new(phrase!("symmetry.heading"));
        let located = mirrors.iter().chain(&half_turn).filter_map(|&axis| self.located[axis].as_ref());
        step.say(sentence).work(located.flat_map(|located| [&located.measured, &located.actual]));
        Some(step)
    }

    /// The total, and the coordinates that symmetry does not give.
    pub(super) fn centroid_step(&self, needed: &Needed) -> Step {
        let (size, centre) = (Size::of(&self.case.body), self.centre_in_words());
        let summed = self.located.iter().enumerate().filter_map(|(axis, located)| match located {
            Some(Located { way: Way::Moments(cells, sum), .. }) if needed.holds(sum) => {
                Some(Summed { axis, cells, sum })
            }
            _ => None,
        });
        let summed: Vec<_> = summed.collect();
        let rest = self.not_by_symmetry(needed);
        let is_located =
            rest.clone().any(|(_, located)| !matches!(located.way, Way::Formula)) || !summed.is_empty();
        let mut step = Step::new(match is_located {
            true => phrase!("centroid.heading", centre = centre.clone()),
            false => phrase!("size.heading", size = size_in_words(size)),
        });
        if let Some(total) = self.total.as_ref().filter(|_| self.whole().is_none()) {
            self.add_sums(&mut step, total, &summed);
        }
        step.work(rest.clone().filter_map(|(_, located)| match &located.way {
            Way::Moments(_, sum) => {
                Some(Line::by(&located.measured, [sum.letter().over(sum_of(self.names.size(size)))]))
            }
            _ => None,
        }));
        for (axis, located) in rest {
            let remark = match located.way {
                Way::Shortcut(_) => {
                    phrase!("centroid.aligned", axis = coordinate(axis), centre = centre.clone())
                }
                Way::Diagonal => phrase!("centroid.diagonal", body = self.body_in_words()),
                _ => continue,
            };
            step.add(Draft::Remark(located.measured.clone(), remark)).work([&located.measured]);
        }
        self.measure_from_origin(&mut step, needed);
        step
    }

    fn not_by_symmetry(&self, needed: &Needed) -> impl Iterator<Item = (usize, &Located)> + Clone {
        self.located(needed).filter(|(_, located)| {
            !matches!(located.way, Way::Shortcut(Shortcut::Mirror | Shortcut::HalfTurn))
        })
    }

    /// The total and the first moments, in a table or line by line.
    fn add_sums(&self, step: &mut Step, total: &Quantity, summed: &[Summed]) {
        let size = Size::of(&self.case.body);
        if summed.is_empty() {
            step.add(Draft::Remark(total.clone(), phrase!("size.sum"))).work([total]);
            return;
        }
        step.say(phrase!("centroid.moments", size = size_in_words(size), centre = self.centre_in_words()));
        if !self.has_tables() {
            for sum in [total].into_iter().chain(summed.iter().map(|moments| moments.sum)) {
                step.work([sum]);
            }
            return;
        }
        let weights =
            Column::new(self.names.size(size), self.members.iter().map(|member| member.weight.clone()));
        let places = summed.iter().map(|&Summed { axis, .. }| {
            Column::new(coordinate(axis), self.members.iter().map(|member| member.centre[axis].clone()))
        });
        let moments = summed.iter().map(|Summed { axis, cells, sum }| {
            Column::new(self.first_moment_letters(*axis), cells.to_vec()).summed(sum)
        });
        step.add(Draft::Table(
            self.table([weights.summed(total)].into_iter().chain(places).chain(moments).collect()),
        ));
        if self.known(&Wanted::Size(size)).is_some() {
            step.work([Line::stating(total, [sum_of(self.names.size(size).subscript(Math::Letter('i')))])]);
        }
    }

    /// From the distances to the reference axes to the problem's coordinates.
    pub(super) fn measure_from_origin(&self, step: &mut Step, needed: &Needed) {
        for (_, Located { measured, actual, .. }) in self.not_by_symmetry(needed) {
            if measured.identity() != actual.identity() {
                let remark = phrase!("centroid.from-origin", measured = measured.letter());
                step.add(Draft::Remark(actual.clone(), remark)).work([actual]);
            }
        }
    }

    pub(super) fn table(&self, columns: Vec<Column>) -> Table {
        Table { rows: (phrase!("table.part"), self.members.iter().map(Member::label).collect()), columns }
    }
}
