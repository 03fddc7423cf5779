//! Moments about inclined axes, and the principal axes.

use super::names::tagged;
use super::solver::{Solver, Stage};
use crate::algebra::Value;
use crate::diagnostic::{Error, Result};
use crate::expr::Function;
use crate::figure::Mohr;
use crate::notation::{Math, phrase};
use crate::problem::{About, Axis, Wanted};
use crate::quantity::{Measure, Quantity, Term};
use crate::shapes::look::Spot;
use crate::working::{Draft, Illustration, Line, Step};

#[derive(Clone)]
pub struct Principal {
    major: Quantity,
    minor: Quantity,
    pub angle: Quantity,
    /// False where every axis is principal.
    pub are_distinct: bool,
}

impl Solver<'_> {
    /// Ixx, Iyy and Ixy.
    fn tensor(&mut self) -> Result<[Quantity; 3]> {
        let moment = |axis| Wanted::Moment(About::Centroidal(axis));
        Ok([self.find(&moment(0))?, self.find(&moment(1))?, self.find(&Wanted::Product)?])
    }

    pub(super) fn about_inclined_axis(&mut self, axis: &Axis, angle: &Value) -> Result<Quantity> {
        let [ixx, iyy, ixy] = self.tensor()?;
        let wanted = Wanted::Moment(About::Named(axis.name.clone()));
        let theta = Quantity::given(self.case.scope.free_letter("θψ"), Measure::Angle, angle.clone());
        let (sin, cos) = (theta.term().sin(), theta.term().cos());
        let product = if ixy.value.is_zero() { 0.into() } else { ixy.term() };
        let turned = ixx.term() * cos.pow(2) + iyy.term() * sin.pow(2) - product * (2 * theta.term()).sin();
        let is_centroidal = |through: &Spot| {
            let [x, y, z] = [0, 1, 2].map(|axis| &self.symmetry.centre[axis] - &through[axis]);
            z.is_zero() && (y * angle.cos()).equals(&(x * angle.sin()))
        };
        let Some(through) = axis.through.as_ref().filter(|through| !is_centroidal(through)) else {
            let moment = Quantity::worked(self.names.result(&wanted), ixx.measure, turned);
            self.moment_step(&wanted)
                .say(phrase!("inclined.centroidal", angle = theta.letter()))
                .work([Line::from(&theta).always()])
                .work([&moment]);
            return Ok(moment);
        };
        let at_centroid = Quantity::worked(
            tagged(Math::Letter('I'), Math::Letter('G'), Some(&Math::label(&axis.name))),
            ixx.measure,
            turned,
        );
        let distance = self.distance_from(axis);
        let aside = if self.symmetry.centre[2].equals(&through[2]) {
            0.into()
        } else {
            self.centroid(2).actual.term() - Term::bare(&through[2])
        };
        let transfer = self.total().term() * (distance.term().pow(2) + aside.pow(2));
        let moment = Quantity::worked(self.names.result(&wanted), ixx.measure, at_centroid.term() + transfer);
        let step = self.moment_step(&wanted);
        step.say(phrase!("inclined.parallel", angle = theta.letter()))
            .work([Line::from(&theta).always()])
            .work([&at_centroid]);
        step.say(phrase!("inclined.shift", distance = distance.letter())).work([&distance]).work([&moment]);
        Ok(moment)
    }

    /// How far the centroid lies to the left of an axis in the xy plane, as one looks along it.
    pub(super) fn distance_from(&mut self, axis: &Axis) -> Quantity {
        let through = axis.through.clone().unwrap_or_else(|| self.symmetry.centre.clone());
        let angle = axis.angle().unwrap_or(Value::ZERO);
        let mut way = |axis: usize| self.centroid(axis).actual.term() - Term::bare(&through[axis]);
        let formula = match () {
            () if angle.is_zero() => way(1),
            () if angle == Value::pi() / 2 => -way(0),
            () => way(1) * Term::angle(angle.clone()).cos() - way(0) * Term::angle(angle).sin(),
        };
        Quantity::worked(
            self.names.distance.clone().subscript(Math::label(&axis.name)),
            Measure::LENGTH,
            formula,
        )
    }

    pub(super) fn principal_moment(&mut self, about: &About) -> Result<Quantity> {
        self.principal()
            .map(|principal| if *about == About::Major { principal.major } else { principal.minor })
    }

    pub(super) fn principal(&mut self) -> Result<Principal> {
        if let Some(principal) = &self.principal {
            return Ok(principal.clone());
        }
        if self.case.body.is_spatial() {
            return Err(Error::new("principal axes are found only for a body in the xy plane")
                .hint("ask for `Ixx`, `Iyy`, `Izz` and `Ixy`"));
        }
        let tensor = self.tensor()?;
        let mut step = Step::new(phrase!("principal.heading"));
        let principal = if tensor[2].value.is_zero() {
            self.already_principal(&tensor, &mut step)
        } else {
            self.by_mohrs_circle(&tensor, &mut step)
        };
        self.steps.push((Stage::Principal, step));
        Ok(self.principal.insert(principal).clone())
    }

    fn already_principal(&self, [ixx, iyy, _]: &[Quantity; 3], step: &mut Step) -> Principal {
        let order = ixx.value.compare(&iyy.value);
        let (larger, smaller, angle) =
            if order.is_lt() { (iyy, ixx, Value::pi() / 2) } else { (ixx, iyy, Value::ZERO) };
        let principal = Principal {
            major: larger.called(self.names.result(&Wanted::Moment(About::Major))),
            minor: smaller.called(self.names.result(&Wanted::Moment(About::Minor))),
            angle: Quantity::worked(
                self.names.result(&Wanted::PrincipalAngle),
                Measure::Angle,
                Term::angle(angle),
            ),
            are_distinct: !ixx.value.equals(&iyy.value),
        };
        step.say(match (principal.are_distinct, (&ixx.value / &iyy.value).has_symbols()) {
            (false, _) => phrase!("principal.every-axis"),
            (true, false) => phrase!("principal.already"),
            (true, true) => phrase!("principal.already-as-drawn"),
        });
        step.work([&principal.major, &principal.minor]).work([&principal.angle]);
        principal
    }

    fn by_mohrs_circle(&self, tensor @ [ixx, iyy, ixy]: &[Quantity; 3], step: &mut Step) -> Principal {
        let moment = |letter: Math, formula| Quantity::worked(letter, ixx.measure, formula);
        let difference = ixx.term() - iyy;
        let is_balanced = difference.value().is_zero();
        let mean = moment(Math::Letter('I').subscript(Math::word("av")), (ixx.term() + iyy) / 2);
        let reach = if is_balanced {
            ixy.term() * ixy.value.sign() as i64
        } else {
            ((&difference / 2).pow(2) + ixy.term().pow(2)).sqrt()
        };
        let radius = moment(self.case.scope.free_letter("Rρ"), reach);
        let [major, minor] =
            [About::Major, About::Minor].map(|about| self.names.result(&Wanted::Moment(about)));
        let (major, minor) = (moment(major, mean.term() + &radius), moment(minor, mean.term() - &radius));

        // The arctangent gives the principal axis within 45° of x, which is the minor one if Iyy is the greater.
        let quarter = |turns: i64| Term::angle(Value::pi() / 4 * turns);
        let sign = if ixy.value.is_negative() { 1 } else { -1 };
        let nearest = (-(2 * ixy.term()) / &difference).call(Function::Atan);
        let half = Term::Product(vec![Term::from(1) / 2, nearest]);
        let (formula, reason) = match () {
            () if is_balanced => (quarter(sign), "principal.angle.balanced"),
            () if difference.value().is_positive() => (half, "principal.angle.major"),
            () => (half + sign * quarter(2), "principal.angle.minor"),
        };
        let angle = Quantity::worked(self.names.result(&Wanted::PrincipalAngle), Measure::Angle, formula);

        step.add(Draft::Remark(
            radius.clone(),
            phrase!("principal.mohr", mean = mean.letter(), radius = radius.letter()),
        ));
        step.work([&mean]).work([&radius]).work([&major]).work([&minor]);
        let (along, across) = (ixx.letter(), iyy.letter());
        step.add(Draft::Remark(
            angle.clone(),
            phrase!(reason, along = along, across = across, major = major.letter()),
        ))
        .work([&angle]);
        let [ixx, iyy, ixy] = tensor.each_ref().map(|own| own.value.to_f64());
        let names = [&tensor[0], &tensor[1], &tensor[2], &major, &minor].map(Quantity::letter);
        let circle = Box::new(Mohr { ixx, iyy, ixy, names });
        step.add(Draft::Figure(Illustration::Mohr { circle, description: phrase!("figure.mohr") }.into()));
        Principal { major, minor, angle, are_distinct: true }
    }
}
