//! How a step of a derivation begins: it names the element, sizes it and draws it.

use super::integral::Integrator;
use super::{Derivation, Section};
use crate::algebra::Value;
use crate::notation::{Math, Text, phrase};
use crate::quantity::{Quantity, Term};
use crate::shapes::look::{ElementLook, Mark};
use crate::shapes::{Element, Motion, Piece, Slicing, VARIABLE};
use crate::solution::{Block, Chain};
use crate::solve::names::{XYZ, equation, indexed, squared};
use crate::solve::words::{listed, shape};
use crate::working::{Draft, Illustration, Numerals, Step};

/// The length of a strip or the radius of a disc, where it changes from one element to the next.
type Size<'a> = (Math, &'a Term);

impl Derivation<'_> {
    pub(super) fn introduction(&self, index: usize) -> Step {
        let (section, integrator) = (&self.sections[index], self.integrator(index));
        let size = self.changing_size(&section.element);
        let mut step = Step::new(self.heading(section));
        step.say(self.opening(section, &integrator, size.as_ref()));
        step.add(Draft::Ready(Block::Equations(vec![self.sizing(&integrator, size.as_ref())])));
        for note in self.notes(&integrator) {
            step.say(note);
        }
        step.add(Draft::Figure(self.illustration(section, &integrator, size).into()));
        step
    }

    fn changing_size<'e>(&self, element: &'e Element) -> Option<Size<'e>> {
        let (letters, formula) = match &element.slicing {
            Slicing::Strip { length, .. } => ("wuv", length),
            Slicing::Disc { radius } => ("uvw", radius),
            _ => return None,
        };
        formula.value().has_symbol(VARIABLE).then(|| (self.context.case.scope.free_letter(letters), formula))
    }

    fn heading(&self, Section { element, is_centred, .. }: &Section) -> Text {
        let key = match (self.tag.index, is_centred) {
            (Some(_), _) => "integration.heading.part",
            (None, true) => "integration.heading.centred",
            (None, false) => "integration.heading",
        };
        phrase!(key, numbers = listed(self.numbers), elements = elements_like(element))
    }

    fn opening(&self, section: &Section, integrator: &Integrator, size: Option<&Size>) -> Text {
        let element = &section.element;
        let from = match section.is_centred {
            true => Some(phrase!("integration.from-centroid")),
            false => self.tag.is_moved.contains(&true).then(|| phrase!("own-axes")),
        };
        let take = phrase!(
            format!("element.{}", kind_of(element)),
            variable = integrator.variable.clone(),
            differential = integrator.differential()
        );
        let reason = size.map(|(letter, _)| {
            let what = phrase!(format!("element.size.{}", element.slicing.name()), letter = letter.clone());
            phrase!(format!("element.reason.{}", element.reason), size = what)
        });
        Text::Sentences(from.into_iter().chain([take]).chain(reason).collect())
    }

    /// w = b(h − y)/h, and dA = w dy.
    fn sizing(&self, integrator: &Integrator, size: Option<&Size>) -> Vec<Chain> {
        let (element, differential) = (integrator.element, integrator.differential());
        let sized =
            size.map(|(letter, formula)| Chain::new(letter.clone()).equals(integrator.print(formula).math));
        let in_letters = size.map(|(letter, _)| match element.slicing {
            Slicing::Disc { .. } => Math::row([Math::Letter('π'), squared(letter.clone())]),
            _ => letter.clone(),
        });
        let in_full = match element.measure() {
            measure if measure == 1.into() => differential.clone(),
            measure => integrator.print(&measure).into_factor().followed_by(differential.clone()),
        };
        let sides =
            in_letters.map(|size| Math::row([size, Math::THIN, differential])).into_iter().chain([in_full]);
        sized.into_iter().chain([sides.fold(Chain::new(self.differential(false)), Chain::equals)]).collect()
    }

    /// The numbers that stand as letters until the end, and the mass of the element.
    fn notes(&self, integrator: &Integrator) -> Vec<Text> {
        let (case, mut notes) = (self.context.case, Vec::new());
        let (measure, [x, y, _]) = (integrator.element.measure(), integrator.element.centroid());
        let given = |size: &Quantity| {
            equation(size.letter(), Numerals::of(case).given(&size.value, size.measure)).into()
        };
        let sizes: Vec<_> = integrator.sizes(&[&measure, &x, &y]).into_iter().map(given).collect();
        if !sizes.is_empty() {
            notes.push(phrase!("integration.sizes", sizes = Text::Series(sizes)));
        }
        if case.body.has_mass && self.context.needs_moments {
            let density = indexed(self.context.names.density.clone(), self.tag.index);
            let mass = Math::row([density.clone(), Math::THIN, self.differential(false)]);
            notes.push(phrase!(
                "integration.mass",
                density = density,
                mass = equation(self.differential(true), mass)
            ));
        }
        notes
    }

    fn illustration(&self, section: &Section, integrator: &Integrator, size: Option<Size>) -> Illustration {
        let Section { element, is_centred, .. } = section;
        let look = ElementLook {
            cut: element.cut(),
            variable: integrator.variable.clone(),
            differential: integrator.differential(),
            size: size.map(|(letter, _)| letter),
            coordinates: [0, 1, 2].map(|axis| self.coordinate(axis, *is_centred)),
        };
        let description =
            phrase!("figure.element", shape = shape(self.piece, 1), elements = elements_like(element));
        let piece = if *is_centred { self.about_its_centroid() } else { self.piece.clone() };
        Illustration::Element { piece: piece.into(), look: look.into(), description }
    }

    /// The piece drawn with its centroid on the origin.
    fn about_its_centroid(&self) -> Piece {
        let element = &self.piece.elements[0];
        let middle = (&element.limits[0] + &element.limits[1]) / 2;
        let shift = element.centroid().map(|own| -own.value().with(VARIABLE, &middle));
        let motion = Motion::turning(&Value::ZERO, shift);
        let sizes = self.piece.marks.iter().filter(|mark| !matches!(mark, Mark::Corner(_)));
        Piece {
            form: self.piece.form.moved(&motion),
            marks: sizes.map(|mark| mark.moved(&motion)).collect(),
            ..self.piece.clone()
        }
    }
}

/// Its key in the wording.
fn kind_of(element: &Element) -> String {
    match &element.slicing {
        Slicing::Strip { .. } => format!("strip.{}", element.axis().map_or('y', |(axis, _)| XYZ[axis])),
        other => other.name().into(),
    }
}

/// "horizontal strips".
fn elements_like(element: &Element) -> Text {
    phrase!(format!("elements.{}", kind_of(element)))
}
