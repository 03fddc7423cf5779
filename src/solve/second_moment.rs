//! Second moments and products about axes parallel to x, y and z: which way to each, and the theorems
//! that lead from one to another.

use super::by_parts::Target;
use super::own::Second;
use super::solver::{Solver, Stage};
use super::symmetry::Shortcut;
use super::words::{counted, size_in_words};
use crate::algebra::Value;
use crate::diagnostic::{Error, Result};
use crate::notation::{Math, Text, phrase};
use crate::problem::{About, Axis, Direction, Size, Wanted};
use crate::quantity::{Measure, Quantity, Term};
use crate::shapes::look::Spot;
use crate::style::Route;
use crate::working::Step;

impl Solver<'_> {
    pub(super) fn moment(&mut self, about: &About) -> Result<Quantity> {
        self.check_has_moments()?;
        let wanted = Wanted::Moment(about.clone());
        match about {
            About::Major | About::Minor => self.principal_moment(about),
            About::Centroidal(axis) => self.about_centroid(Second::Moment(*axis)),
            About::Coordinate(axis) => {
                self.about_fixed_axis(Second::Moment(*axis), [Value::ZERO; 3], &wanted)
            }
            About::Named(name) => match self.axis(name)? {
                axis @ Axis { direction: Direction::Inclined(angle), .. } => {
                    self.about_inclined_axis(axis, angle)
                }
                Axis { direction: Direction::Along(along), through: Some(through), .. } => {
                    self.about_fixed_axis(Second::Moment(*along), through.clone(), &wanted)
                }
                Axis { direction: Direction::Along(along), through: None, .. } => {
                    let same = self.find(&Wanted::Moment(About::Centroidal(*along)))?;
                    Ok(self.the_same(&same, &wanted, "moment.same-line"))
                }
            },
        }
    }

    pub(super) fn product(&mut self, at_origin: bool) -> Result<Quantity> {
        self.check_has_moments()?;
        let is_mirror = |axis: usize| {
            self.symmetry.shortcut(axis) == Some(Shortcut::Mirror)
                && (!at_origin || self.symmetry.centre[axis].is_zero())
        };
        let wanted = if at_origin { Wanted::ProductAtOrigin } else { Wanted::Product };
        if is_mirror(0) || is_mirror(1) {
            let zero = Quantity::worked(self.names.result(&wanted), self.members[0].dimension(2), 0.into());
            let text = phrase!("product.by-symmetry", body = self.body_in_words());
            self.moment_step(&wanted).say(text).work([&zero]);
            return Ok(zero);
        }
        if at_origin {
            self.about_fixed_axis(Second::Product, [Value::ZERO; 3], &wanted)
        } else {
            self.about_centroid(Second::Product)
        }
    }

    fn check_has_moments(&self) -> Result<()> {
        match Size::of(&self.case.body) {
            Size::Area | Size::Mass => Ok(()),
            _ => Err(Error::new("the moments of inertia of a wire or solid are those of its mass")
                .hint("give each part a `mass` or `density`")),
        }
    }

    fn about_centroid(&mut self, second: Second) -> Result<Quantity> {
        let wanted = second.centroidal();
        if self.is_polar_sum(second) && self.whole().is_none_or(|member| member.own(second).is_none()) {
            return self.polar(&wanted, About::Centroidal);
        }
        if let (Second::Moment(axis @ (0 | 1)), Some(_)) = (second, self.symmetry.diagonal)
            && let Some(other) = self.known(&Second::Moment(1 - axis).centroidal())
        {
            return Ok(self.the_same(&other, &wanted, "moment.diagonal"));
        }
        match self.reference(second).filter(|(_, through)| !self.is_centroidal(second, through)) {
            Some((reference, through)) => {
                let there = self.find(&reference)?;
                let formula = there.term() - self.transfer_term(second, &through);
                let moment = Quantity::worked(self.names.result(&wanted), there.measure, formula);
                self.moment_step(&wanted)
                    .say(phrase!("moment.shift-in", known = there.letter()))
                    .work([&moment]);
                Ok(moment)
            }
            None => self.by_parts(&Target { second, through: None, wanted }),
        }
    }

    fn about_fixed_axis(&mut self, second: Second, through: Spot, wanted: &Wanted) -> Result<Quantity> {
        let is_here = |other: &Spot| second.across().iter().all(|&axis| other[axis] == through[axis]);
        if let Some((.., same)) =
            self.fixed.iter().find(|(own, other, _)| *own == second && is_here(other)).cloned()
        {
            return Ok(self.the_same(&same, wanted, "moment.same-line"));
        }
        if let (Second::Moment(axis @ (0 | 1)), Some(true)) = (second, self.symmetry.diagonal)
            && self.symmetry.centre[0] == self.symmetry.centre[1]
            && is_here(&[Value::ZERO; 3])
            && let Some(other) = self.known(&Second::Moment(1 - axis).at_origin())
        {
            return Ok(self.the_same(&other, wanted, "moment.diagonal"));
        }
        let is_reference = self.reference(second).is_some_and(|(_, other)| is_here(&other));
        let way = [0, 1, 2].map(|axis| &self.symmetry.centre[axis] - &through[axis]);
        let has_base = self.whole().is_some_and(|member| member.about_base(second, &way).is_some());
        let from_centroid = match self.whole() {
            _ if has_base => false,
            _ if self.is_polar_sum(second) => {
                !is_here(&[Value::ZERO; 3]) || self.known(&second.centroidal()).is_some()
            }
            Some(_) => true,
            None => !is_reference && self.known(&second.centroidal()).is_some(),
        };
        let is_own = self.is_centroidal(second, &through)
            && self.whole().is_some_and(|member| member.own(second).is_some());
        let moment = if from_centroid || is_own {
            self.shifted_out(second, &through, wanted)?
        } else if self.is_polar_sum(second) && !has_base {
            self.polar(wanted, About::Coordinate)?
        } else {
            self.by_parts(&Target { second, through: Some(through.clone()), wanted: wanted.clone() })?
        };
        self.fixed.push((second, through, moment.clone()));
        Ok(moment)
    }

    fn shifted_out(&mut self, second: Second, through: &Spot, wanted: &Wanted) -> Result<Quantity> {
        let centroidal = self.find(&second.centroidal())?;
        let transfer = self.transfer_term(second, through);
        if transfer.is_zero() {
            return Ok(self.the_same(&centroidal, wanted, "moment.through-centroid"));
        }
        let moment =
            Quantity::worked(self.names.result(wanted), centroidal.measure, centroidal.term() + transfer);
        self.moment_step(wanted)
            .say(phrase!("moment.shift-out", known = centroidal.letter()))
            .work([&moment]);
        Ok(moment)
    }

    /// A d² for the whole body.
    fn transfer_term(&mut self, second: Second, through: &Spot) -> Term {
        let ways = second.across().map(|axis| {
            if self.symmetry.centre[axis].equals(&through[axis]) {
                return 0.into();
            }
            let datum = self.datum[axis].clone();
            datum.directed(self.centroid_from_datum(axis) - Term::bare(&datum.to(&through[axis])))
        });
        let transfer = second.transfer(ways);
        if transfer.is_zero() { transfer } else { self.total().term() * transfer }
    }

    /// The axis about which the route via a reference sums, if that is the route.
    fn reference(&self, second: Second) -> Option<(Wanted, Spot)> {
        let through = self.datum.each_ref().map(|datum| datum.offset.clone());
        let is_here = |axis: &&Axis| {
            let spot = axis.through.as_ref().filter(
                |_| matches!(axis.direction, Direction::Along(along) if Second::Moment(along) == second),
            );
            spot.is_some_and(|spot| second.across().iter().all(|&across| spot[across] == through[across]))
        };
        let named = self.case.references.iter().chain(&self.case.axes).find(is_here);
        let at_origin =
            second.across().iter().all(|&axis| through[axis].is_zero()).then(|| second.at_origin());
        let wanted = named.map(|axis| Wanted::Moment(About::Named(axis.name.clone()))).or(at_origin)?;
        (self.case.style.route == Route::ViaReference && self.whole().is_none()).then_some((wanted, through))
    }

    fn is_centroidal(&self, second: Second, through: &Spot) -> bool {
        second.has_no_transfer(|axis| self.symmetry.centre[axis].equals(&through[axis]))
    }

    fn is_polar_sum(&self, second: Second) -> bool {
        second == Second::Moment(2) && !self.case.body.has_mass
    }

    fn polar(&mut self, wanted: &Wanted, about: fn(usize) -> About) -> Result<Quantity> {
        let (first, second) = (self.find(&Wanted::Moment(about(0)))?, self.find(&Wanted::Moment(about(1)))?);
        let polar = Quantity::worked(self.names.result(wanted), first.measure, first.term() + &second);
        self.moment_step(wanted).say(phrase!("moment.perpendicular")).work([&polar]);
        Ok(polar)
    }

    fn the_same(&mut self, known: &Quantity, wanted: &Wanted, reason: &'static str) -> Quantity {
        let moment = known.called(self.names.result(wanted));
        let text = phrase!(reason, known = known.letter(), body = self.body_in_words());
        self.moment_step(wanted).say(text).work([&moment]);
        moment
    }

    /// A new step, with a heading that names the axis in words.
    pub(super) fn moment_step(&mut self, wanted: &Wanted) -> &mut Step {
        let heading = phrase!("moment.heading", result = self.in_words(wanted));
        &mut self.steps.push_mut((Stage::Moment, Step::new(heading))).1
    }

    pub(super) fn gyration(&mut self, about: &About) -> Result<Quantity> {
        let moment = self.find(&Wanted::Moment(about.clone()))?;
        let letter: Math = self.names.result(&Wanted::Gyration(about.clone()));
        let radius = Quantity::worked(letter, Measure::LENGTH, (moment.term() / &self.total()).sqrt());
        let meaning: Text = phrase!("gyration.meaning", size = size_in_words(Size::of(&self.case.body)));
        let count = self.case.find.iter().filter(|asked| matches!(asked.wanted, Wanted::Gyration(_))).count();
        self.step(Stage::Gyration, phrase!(counted("gyration.heading", count.max(1))), Some(meaning))
            .work([&radius]);
        Ok(radius)
    }
}
