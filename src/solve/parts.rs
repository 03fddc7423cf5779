//! The step that divides the body, and gives the size and place of each part.

use super::member::Member;
use super::names::{XYZ, coordinate};
use super::solver::Solver;
use super::words::{about_parts, counted, listed, ranges, role, shape, size_in_words};
use crate::notation::{Leaves, Math, Operand, Text, phrase};
use crate::problem::Size;
use crate::quantity::{Measure, Quantity, Term};
use crate::shapes::Piece;
use crate::solution::Chain;
use crate::working::{Line, Needed, Numerals, Step};

/// With more kinds of parts than this, a sentence that lists them helps nobody.
const MOST_LISTED: usize = 8;

impl Solver<'_> {
    pub(super) fn parts_step(&self, needed: &Needed) -> Step {
        match self.whole() {
            Some(member) => self.one_shape(member, needed),
            None => self.several_parts(needed),
        }
    }

    fn one_shape(&self, member: &Member, needed: &Needed) -> Step {
        let is_located = member.centre.iter().any(|own| needed.holds(own));
        let size = size_in_words(Size::of(&self.case.body));
        let mut step =
            Step::new(match (needed.holds(&member.weight) && !member.weight.is_its_letter(), is_located) {
                (true, true) => phrase!("shape.heading", size = size, centre = self.centre_in_words()),
                (false, true) => phrase!("centroid.heading", centre = self.centre_in_words()),
                (_, false) => phrase!("size.heading", size = size),
            });
        let source = if member.derivation.is_empty() {
            phrase!(
                counted(
                    "shape.formulas",
                    lines(member).iter().filter(|line| needed.holds(&line.quantity)).count()
                ),
                shape = shape(member.piece(), 1)
            )
        } else {
            phrase!("shape.derived")
        };
        step.say(Text::Sentences([source].into_iter().chain(self.notes(needed)).collect()))
            .work(lines(member));
        self.measure_from_origin(&mut step, needed);
        step
    }

    fn several_parts(&self, needed: &Needed) -> Step {
        let has_formula = |member: &Member| {
            member.derivation.is_empty() && lines(member).iter().any(|line| needed.holds(&line.quantity))
        };
        let mut sentences = vec![self.division()];
        sentences.extend(self.inferred_sizes());
        sentences.extend(self.equal_parts());
        sentences.extend(self.notes(needed));
        let mut step = Step::new(phrase!("parts.heading", body = self.body_in_words()));
        step.say(Text::Sentences(sentences));
        for member in self.members.iter().filter(|member| has_formula(member)) {
            if !self.has_tables() && self.members.len() > 1 {
                step.say(member.heading());
            }
            step.work(lines(member));
        }
        step
    }

    /// "The web measures 300 − 2 × 12 = 276 mm."
    fn inferred_sizes(&self) -> Vec<Text> {
        let numerals = Numerals::of(self.case);
        let worked = |size: &Term| {
            let formula = Operand::formula(size, Leaves::Values, &|given| {
                numerals.exactly(&given.value, given.measure)
            });
            Chain::new(formula.math)
                .equals(numerals.given(&size.value(), Measure::LENGTH))
                .to_math()
                .slashed()
                .into()
        };
        let members = self.members.iter().filter(|member| !member.piece().inferred.is_empty());
        let sentence = |member: &Member| {
            let sizes = Text::Series(member.piece().inferred.iter().map(worked).collect());
            phrase!(
                "parts.inferred",
                name = role(member.piece(), 1),
                number = member.pieces[0].0,
                sizes = sizes
            )
        };
        members.take(MOST_LISTED).map(sentence).collect()
    }

    fn equal_parts(&self) -> Option<Text> {
        let groups: Vec<_> =
            self.members.iter().map(Member::numbers).filter(|numbers| numbers.len() > 1).collect();
        Some(match groups.as_slice() {
            [] => return None,
            [numbers] => {
                let key = if numbers.len() == 2 { "parts.doubled" } else { "parts.multiplied" };
                phrase!(key, numbers = listed(numbers), first = numbers[0], count = numbers.len())
            }
            _ if groups.len() > MOST_LISTED => phrase!("parts.grouped"),
            _ => {
                let group =
                    |numbers: &Vec<usize>| phrase!("parts.group", numbers = ranges(numbers).join(", "));
                phrase!("parts.groups", groups = Text::Series(groups.iter().map(group).collect()))
            }
        })
    }

    /// "Take the rectangle (1) and the triangle (2), and remove the semicircle (3)."
    fn division(&self) -> Text {
        let mut kinds: Vec<(Text, &Piece, Vec<usize>)> = Vec::new();
        for (index, (_, piece)) in self.case.body.pieces().enumerate() {
            let name = role(piece, 1);
            match kinds.iter_mut().find(|(own, other, _)| *own == name && other.removed == piece.removed) {
                Some((.., numbers)) => numbers.push(index + 1),
                None => kinds.push((name, piece, vec![index + 1])),
            }
        }
        let series = |removed: bool| {
            let kinds = kinds.iter().filter(|(_, piece, _)| piece.removed == removed);
            kinds
                .map(|(_, piece, numbers)| {
                    phrase!("parts.kind", name = role(piece, numbers.len()), numbers = listed(numbers))
                })
                .collect::<Vec<_>>()
        };
        let (added, removed) = (series(false), series(true));
        let is_long = kinds.len() > MOST_LISTED
            || kinds.iter().any(|(.., numbers)| ranges(numbers).len() > MOST_LISTED);
        let negative = (!removed.is_empty()).then(|| phrase!("parts.negative"));
        let take = match removed.is_empty() {
            _ if is_long => phrase!("parts.many", count = self.case.body.pieces().count()),
            true => phrase!("parts.take", added = Text::Series(added)),
            false => {
                phrase!("parts.take-and-remove", added = Text::Series(added), removed = Text::Series(removed))
            }
        };
        Text::Sentences([take].into_iter().chain(negative).collect())
    }

    /// What the letters and the coordinates of the lines mean.
    fn notes(&self, needed: &Needed) -> Vec<Text> {
        let is_needed = |axis: usize| self.members.iter().any(|member| needed.holds(&member.centre[axis]));
        let mut notes = Vec::new();
        for (axis, datum) in self.datum.iter().enumerate().filter(|(axis, _)| is_needed(*axis)) {
            let Some(name) = &datum.axis else { continue };
            let way =
                phrase!(format!("way.{}.{}", XYZ[axis], if datum.is_reversed { "back" } else { "forth" }));
            notes.push(phrase!(
                "parts.reference",
                axis = coordinate(axis),
                way = way,
                reference = Math::label(name)
            ));
        }
        let has_letter = |letter: char| {
            let own = |quantity: &&Quantity| {
                quantity.formula.is_none()
                    && quantity.symbol == Some(Math::Letter(letter))
                    && quantity.measure != Measure::LENGTH
            };
            needed.quantities.iter().any(|quantity| own(&quantity))
                && self.case.scope.free_letter(&letter.to_string()) == Math::Letter(letter)
        };
        notes.extend(
            [('α', "legend.half-angle"), ('β', "legend.bisector")]
                .into_iter()
                .filter(|(letter, _)| has_letter(*letter))
                .map(|(_, key)| phrase!(key)),
        );
        let turned = self.members.iter().filter(|member| {
            !member.piece().turn.is_zero() && member.centre.iter().any(|own| needed.holds(own))
        });
        let turned: Vec<_> = turned.flat_map(Member::numbers).collect();
        notes.extend(if self.whole().is_some() {
            turned.first().map(|_| phrase!("shape.turned"))
        } else {
            about_parts("parts.turned", &turned)
        });
        notes
    }
}

impl Member<'_> {
    /// For a part whose properties were derived: from its own axes to the body's.
    pub(super) fn placing_step(&self) -> Option<Step> {
        let mut step = Step::new(phrase!("parts.placing", numbers = listed(&self.numbers())));
        step.say(phrase!(if self.piece().removed { "parts.placing.removed" } else { "parts.placing.added" }))
            .work(lines(self));
        self.index.is_some().then_some(step)
    }
}

fn lines(member: &Member) -> Vec<Line> {
    let sizes = [&member.size].into_iter().chain(&member.density).chain([&member.weight]);
    let sizes = sizes.filter(|size| !size.is_its_letter()).map(Line::from);
    let place = |axis: usize| {
        if member.has_centroid_formula(axis) {
            Line::from(&member.centre[axis])
        } else {
            Line::by(&member.centre[axis], [])
        }
    };
    sizes.chain((0..3).map(place)).collect()
}
