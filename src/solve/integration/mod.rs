//! The properties of a piece from first principles.
//!
//! Every integral is set up here. Those that no result needs are pruned afterwards, with the elements
//! that served only them.

mod integral;
mod introduction;

use self::integral::{Integral, Integrator};
use super::member::Context;
use super::names::{XYZ, coordinate, squared};
use super::own::{Base, Derived, Own, Second, Tag};
use crate::diagnostic::Error;
use crate::notation::{Fence, Math, phrase};
use crate::problem::Size;
use crate::quantity::{Measure, Quantity, Term};
use crate::shapes::{Element, Kind, Piece, Slicing, VARIABLE};
use crate::units::Dimension;
use crate::working::{Draft, Line, Step};

struct Derivation<'a> {
    piece: &'a Piece,
    tag: &'a Tag<'a>,
    numbers: &'a [usize],
    context: &'a Context<'a>,
    sections: Vec<Section>,
    failures: Vec<(Quantity, Error)>,
}

/// An element that is in use, and the step that integrates over it.
struct Section {
    element: Element,
    /// Whether it is measured from the centroid.
    is_centred: bool,
    /// The coordinates of the centroid that it gives.
    locates: Vec<usize>,
    step: Step,
}

pub fn derive(
    piece: &Piece,
    tag: &Tag,
    numbers: &[usize],
    context: &Context,
    density: &dyn Fn(&Term) -> Option<Quantity>,
) -> Derived {
    let mut derivation =
        Derivation { piece, tag, numbers, context, sections: Vec::new(), failures: Vec::new() };
    let size = derivation.size();
    let centroid = [0, 1, 2].map(|axis| derivation.centroid(axis, &size));
    let density = density(&size.term());
    let mut own =
        Own { size: size.term(), centroid, seconds: Vec::new(), bases: Vec::new(), is_per_mass: false };
    if let Some(density) =
        density.as_ref().filter(|density| matches!(density.formula, Some(Term::Quotient(..))))
    {
        derivation.sections[0]
            .step
            .add(Draft::Remark(density.clone(), phrase!("integration.density")))
            .work([density]);
    }
    if context.needs_moments && (piece.kind == Kind::Area || density.is_some()) {
        derivation.second_moments(&mut own, density.as_ref());
    }
    let steps = derivation.sections.into_iter().map(|section| section.step).collect();
    Derived { own, density, steps, failures: derivation.failures }
}

impl Derivation<'_> {
    fn size(&mut self) -> Quantity {
        let section = self.section(None, false);
        let measure = self.sections[section].element.measure();
        let rule = integral_of(None, self.differential(false));
        self.integrate(
            section,
            self.tag.size(self.piece.kind),
            self.piece.kind.dimension(),
            (Some(rule), measure),
            None,
        )
    }

    fn centroid(&mut self, axis: usize, size: &Quantity) -> Term {
        let own = self.piece.elements[0].centroid()[axis].clone();
        if !own.value().has_symbol(VARIABLE) {
            return own;
        }
        let section = self.section(Some(axis), false);
        let element = &self.sections[section].element;
        let integrand = element.times_measure(&element.centroid()[axis]);
        let letter = integral_of(Some(self.tag.coordinate(axis)), self.differential(false));
        let moment = self.integrate(
            section,
            letter,
            self.piece.kind.dimension().times_length(1),
            (None, integrand),
            None,
        );
        if moment.value.is_zero() {
            return 0.into();
        }
        let centroid = Quantity::worked(self.tag.centroid(axis), Measure::LENGTH, moment.term() / size);
        self.sections[section].step.work([&centroid]);
        self.sections[section].locates.push(axis);
        centroid.term()
    }

    fn second_moments(&mut self, own: &mut Own, density: Option<&Quantity>) {
        let dimension =
            if density.is_some() { Dimension::MASS } else { self.piece.kind.dimension() }.times_length(2);
        if matches!(self.piece.elements[0].slicing, Slicing::Ring) {
            let polar = self.second_moment(
                Second::Moment(2),
                0,
                self.tag.about_centroid(Second::Moment(2)),
                dimension,
                density,
            );
            let halves = [0, 1].map(|axis| {
                Quantity::worked(self.tag.about_centroid(Second::Moment(axis)), dimension, polar.term() / 2)
            });
            let step = &mut self.sections[0].step;
            for half in &halves {
                step.add(Draft::Remark(
                    half.clone(),
                    phrase!("integration.diameter", moment = half.letter()),
                ))
                .work([half]);
            }
            own.seconds = Second::ALL
                .into_iter()
                .zip([halves[0].term(), halves[1].term(), polar.term(), 0.into()])
                .collect();
            return;
        }
        let has_polar = density.is_some() || matches!(self.piece.elements[0].slicing, Slicing::Wedge { .. });
        let mut shifts = Vec::new();
        for second in Second::ALL.into_iter().filter(|second| has_polar || *second != Second::Moment(2)) {
            let way = second.across().map(|axis| own.centroid[axis].clone());
            let transfer = second.transfer(way);
            let across = Some(second.across()[0]).filter(|_| second != Second::Product);
            let section = self.section(across, false);
            if transfer.value().is_zero() {
                let moment =
                    self.second_moment(second, section, self.tag.about_centroid(second), dimension, density);
                own.seconds.push((second, if moment.value.is_zero() { 0.into() } else { moment.term() }));
                continue;
            }
            let at_origin =
                self.second_moment(second, section, self.tag.about_origin(second), dimension, density);
            own.bases.push(Base {
                second,
                way: own.centroid.each_ref().map(Term::value),
                formula: at_origin.term(),
            });
            let weight = density.map_or(own.size.clone(), |density| density.term() * &own.size);
            let shifted = Quantity::worked(
                self.tag.about_centroid(second),
                dimension,
                at_origin.term() - weight * transfer,
            );
            let at_centroid = if shifted.value.is_zero() {
                0.into()
            } else if self.sections[section].element.centred().is_some() {
                let section = self.section(across, true);
                self.second_moment(second, section, shifted.letter(), dimension, density).term()
            } else {
                // The shift must wait for the coordinates of the centroid that it uses.
                let uses = |own: &Section| second.across().iter().any(|axis| own.locates.contains(axis));
                let (section, remark) =
                    match self.sections.iter().rposition(uses).filter(|&last| last > section) {
                        Some(last) => (last, phrase!("moment.shift-in", known = at_origin.letter())),
                        None => (section, phrase!("integration.to-centroid")),
                    };
                shifts.push((section, remark, shifted.clone()));
                shifted.term()
            };
            own.seconds.push((second, at_centroid));
        }
        for (section, remark, shifted) in shifts {
            self.sections[section].step.add(Draft::Remark(shifted.clone(), remark)).work([&shifted]);
        }
    }

    fn second_moment(
        &mut self,
        second: Second,
        section: usize,
        letter: Math,
        dimension: Dimension,
        density: Option<&Quantity>,
    ) -> Quantity {
        let Section { element, is_centred, .. } = &self.sections[section];
        let [first, other] = second.across();
        let coordinate = |axis| self.coordinate(axis, *is_centred);
        let (mean, rule) = if second == Second::Product {
            (element.mean_product(first, other), Math::row([first, other].map(coordinate)))
        } else if matches!(element.slicing, Slicing::Ring) {
            (element.variable.term().pow(2), squared(self.integrator(section).variable))
        } else if let (Slicing::Wedge { inner, outer }, Second::Moment(2)) = (&element.slicing, second) {
            let rule = Math::row([squared(coordinate(0)), Math::Sign('+'), squared(coordinate(1))]);
            ((outer.pow(2) + inner.pow(2)) / 2, rule.fenced(Fence::Round))
        } else {
            let means = [first, other].map(|axis| (axis, element.mean_product(axis, axis)));
            let rule = match means.iter().filter(|(_, mean)| !mean.is_zero()).collect::<Vec<_>>().as_slice() {
                [(axis, _)] => squared(coordinate(*axis)),
                _ => Math::row([squared(coordinate(first)), Math::Sign('+'), squared(coordinate(other))])
                    .fenced(Fence::Round),
            };
            let [(_, first), (_, other)] = means;
            (if first == other && !first.is_zero() { (2 * first).simplified() } else { first + other }, rule)
        };
        let at_its_centroid = second.transfer(second.across().map(|axis| element.centroid()[axis].clone()));
        let stance = match &element.slicing {
            Slicing::Strip { middle, .. } if middle.value().is_zero() => ".centred",
            Slicing::Strip { middle, length, .. } if middle.value() * 2 == length.value() => ".standing",
            _ => "",
        };
        let spread = (!matches!(element.slicing, Slicing::Ring)
            && !mean.value().equals(&at_its_centroid.value()))
        .then(|| phrase!(format!("integration.spread.{}{stance}", element.slicing.name())));
        let (rule, integrand) =
            (integral_of(Some(rule), self.differential(density.is_some())), element.times_measure(&mean));
        let start = self.sections[section].step.drafts.len();
        if spread.is_some() {
            self.sections[section].step.add(Draft::Lines(Vec::new()));
        }
        let moment = self.integrate(section, letter, dimension, (Some(rule), integrand), density);
        self.sections[section]
            .step
            .drafts
            .splice(start..start, spread.map(|text| Draft::Remark(moment.clone(), text)));
        moment
    }

    fn integrate(
        &mut self,
        section: usize,
        letter: Math,
        dimension: Dimension,
        (rule, integrand): (Option<Math>, Term),
        density: Option<&Quantity>,
    ) -> Quantity {
        let Integral { result, sides } = self.integrator(section).integrate(&integrand);
        let is_numerical = sides.len() == 1;

        let quantity = Quantity::worked(
            letter,
            dimension,
            density.map_or(result.clone(), |density| result.with_leading(density.term())),
        );
        let lead = sides.into_iter().map(|side| match density {
            Some(density)
                if side
                    .items()
                    .iter()
                    .any(|item| matches!(item, Math::Scripts { below: Some(_), above: Some(_), .. })) =>
            {
                Math::row([density.letter(), side])
            }
            Some(density) => Math::row([density.letter(), side.fenced(Fence::Round)]),
            None => side,
        });
        let step = &mut self.sections[section].step;
        if quantity.value.undefined().is_some() {
            let error = Error::new(
                "an integral over this part has no closed form that the program knows, or does not converge",
            );
            self.failures.push((
                quantity.clone(),
                error.hint("give numbers in place of the symbols, and it is integrated numerically"),
            ));
        } else if is_numerical {
            step.add(Draft::Remark(quantity.clone(), phrase!("integration.numerical")));
        }
        step.work([Line::from(&quantity).after(rule.into_iter().chain(lead))]);
        quantity
    }

    /// The element for an integral over a coordinate: one that lies across that axis, if the piece has it.
    fn section(&mut self, across: Option<usize>, is_centred: bool) -> usize {
        let elements = &self.piece.elements;
        let lies_across = |element: &&Element| element.axis().is_some_and(|(axis, _)| Some(axis) == across);
        let element = elements
            .iter()
            .filter(|_| elements[0].axis().is_some())
            .find(lies_across)
            .unwrap_or(&elements[0]);
        let known = self
            .sections
            .iter()
            .position(|known| known.element.axis() == element.axis() && known.is_centred == is_centred);
        known.unwrap_or_else(|| {
            let element = element.centred().filter(|_| is_centred).unwrap_or_else(|| element.clone());
            self.sections.push(Section {
                element,
                is_centred,
                locates: Vec::new(),
                step: Step::new("".into()),
            });
            let section = self.sections.len() - 1;
            self.sections[section].step = self.introduction(section);
            section
        })
    }

    fn integrator(&self, section: usize) -> Integrator<'_> {
        let Section { element, is_centred, .. } = &self.sections[section];
        let scope = &self.context.case.scope;
        let variable = match (element.axis(), &element.slicing) {
            (Some((axis, false)), _)
                if scope.free_letter(&XYZ[axis].to_string()) == Math::Letter(XYZ[axis]) =>
            {
                self.coordinate(axis, *is_centred)
            }
            (_, Slicing::Ring) => {
                scope.free_letter(if self.context.case.body.has_mass { "us" } else { "ρus" })
            }
            (_, Slicing::Wedge { .. } | Slicing::Arc { .. }) => scope.free_letter("θφψ"),
            _ => scope.free_letter("stξ"),
        };
        Integrator { element, variable, uses_letters: !scope.has_symbols() }
    }

    fn coordinate(&self, axis: usize, is_centred: bool) -> Math {
        if is_centred { coordinate(axis) } else { self.tag.coordinate(axis) }
    }

    /// dA, dL, dV or dm.
    fn differential(&self, of_mass: bool) -> Math {
        let letter =
            if of_mass { Math::Letter('m') } else { self.context.names.size(Size::from(self.piece.kind)) };
        Math::row([Math::Letter('d'), letter])
    }
}

/// ∫ y² dA.
pub fn integral_of(integrand: Option<Math>, differential: Math) -> Math {
    Math::row(
        [Math::Sign('∫')]
            .into_iter()
            .chain(integrand.into_iter().flat_map(|own| [own, Math::THIN]))
            .chain([differential]),
    )
}
