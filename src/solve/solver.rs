//! The solver finds each result once, after the results that it rests on, and notes the steps.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::centroid::Located;
use super::datum::Datum;
use super::figures::Findings;
use super::member::{Context, Member, Numbered};
use super::names::Names;
use super::own::Second;
use super::rotation::Principal;
use super::symmetry::Symmetry;
use super::words;
use crate::algebra::Value;
use crate::diagnostic::{Error, Result};
use crate::notation::Text;
use crate::problem::{About, Asked, Axis, Case, Size, Wanted};
use crate::quantity::{Measure, Quantity};
use crate::shapes::Properties;
use crate::shapes::look::{Place, Spot};
use crate::style::Layout;
use crate::working::{Needed, Step, Working};

/// The order of the steps that follow the centroid.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Size,
    FirstMoment,
    Moment,
    Principal,
    Gyration,
    Fibres,
    Moduli,
    Plastic,
    Pappus,
}

pub struct Solver<'a> {
    pub(super) case: &'a Case,
    pub(super) names: Names,
    pub(super) datum: [Datum; 3],
    pub(super) members: Vec<Member<'a>>,
    pub(super) symmetry: Rc<Symmetry>,
    /// Of each piece, for the figure.
    pub(super) centroids: Rc<[Place]>,
    pub(super) known: Vec<(Wanted, Quantity)>,
    /// What the prose relies on, though no formula holds it.
    pub(super) used: Vec<Quantity>,
    pub(super) total: Option<Quantity>,
    pub(super) located: [Option<Located>; 3],
    /// The moments about axes at a given place.
    pub(super) fixed: Vec<(Second, Spot, Quantity)>,
    pub(super) principal: Option<Principal>,
    pub(super) equal_area_axes: Vec<(usize, f64)>,
    /// For each sum, what each member puts into it.
    pub(super) shares: Vec<(Quantity, Vec<Vec<Value>>)>,
    /// Whether a step has said what a transfer term is.
    pub(super) has_shown_transfer: bool,
    pub(super) steps: Vec<(Stage, Step)>,
}

/// The results in the order asked, as exact quantities. Parts are not grouped, and the steps are dropped.
pub fn results(case: &Case, find: &[Asked]) -> Result<Vec<Quantity>> {
    Solver::piece_by_piece(case, find)?.answer(find)
}

/// The working, in which equal parts that contribute equally are worked once.
pub fn working(case: &Case, find: &[Asked]) -> Result<(Working, Findings)> {
    let mut solver = Solver::piece_by_piece(case, find)?;
    let mut answers = solver.answer(find)?;
    let groups = solver.twins();
    if groups.len() < solver.members.len() {
        let mut shorter = Solver::new(case, find, groups, Some(&solver));
        let agree =
            |own: &Vec<Quantity>| own.iter().zip(&answers).all(|(own, other)| own.value.equals(&other.value));
        if let Some(own) = shorter.answer(find).ok().filter(agree) {
            (solver, answers) = (shorter, own);
        }
    }
    Ok(solver.finish(answers))
}

impl<'a> Solver<'a> {
    fn piece_by_piece(case: &'a Case, find: &[Asked]) -> Result<Self> {
        let pieces =
            case.body.pieces().enumerate().map(|(index, (part, piece))| vec![(index + 1, part, piece)]);
        let solver = Self::new(case, find, pieces.collect(), None);
        let total: Value = solver.members.iter().map(|member| member.weight.value.clone()).sum();
        if total.undefined().is_none() && !total.is_positive() {
            let last = case.body.parts.last().map(|part| part.span).unwrap_or_default();
            let message = format!("no {} is left after the removals", Size::of(&case.body).name());
            return Err(Error::new(message).at(last).hint("check the sizes of the removed parts"));
        }
        Ok(solver)
    }

    fn new(case: &'a Case, find: &[Asked], groups: Vec<Vec<Numbered<'a>>>, ungrouped: Option<&Self>) -> Self {
        let (names, datum) = (Names::of(case), Datum::of(case));
        let needs_moments = find.iter().any(|asked| asked.wanted.needs_moments());
        let context = Context {
            case,
            names: &names,
            datum: &datum,
            is_composite: case.body.pieces().nth(1).is_some(),
            needs_moments,
        };
        let members: Vec<_> = groups.into_iter().map(|pieces| Member::new(pieces, &context)).collect();
        let symmetry = ungrouped
            .map_or_else(|| Symmetry::find(case, &members, &datum).into(), |own| own.symmetry.clone());
        let centroid = |member: &Member| {
            [0, 1, 2].map(|axis| datum[axis].coordinate(member.centre[axis].term()).value().to_f64())
        };
        let centroids =
            ungrouped.map_or_else(|| members.iter().map(centroid).collect(), |own| own.centroids.clone());
        Self {
            case,
            names,
            datum,
            members,
            symmetry,
            centroids,
            known: Vec::new(),
            used: Vec::new(),
            total: None,
            located: [None, None, None],
            fixed: Vec::new(),
            principal: None,
            equal_area_axes: Vec::new(),
            shares: Vec::new(),
            has_shown_transfer: false,
            steps: Vec::new(),
        }
    }

    fn answer(&mut self, find: &[Asked]) -> Result<Vec<Quantity>> {
        // Once a centroidal moment is known, one shift gives the moment about any parallel axis.
        let is_fixed = |asked: &&Asked| match &asked.wanted {
            Wanted::Moment(about) | Wanted::Gyration(about) => {
                matches!(about, About::Coordinate(_) | About::Named(_))
            }
            wanted => *wanted == Wanted::ProductAtOrigin,
        };
        let (late, early): (Vec<_>, Vec<_>) = find.iter().partition(is_fixed);
        for asked in early.into_iter().chain(late) {
            let result = self.find(&asked.wanted).map_err(|error| error.at(asked.span))?;
            if let Some(reason) = result.value.undefined() {
                let needed = Needed::by([&result]);
                let mut failures = self
                    .members
                    .iter()
                    .flat_map(|member| member.failures.iter().map(move |failure| (member, failure)));
                return Err(match failures.find(|(_, (quantity, _))| needed.holds(quantity)) {
                    Some((member, (_, error))) => error.clone().at(member.part().span),
                    None => Error::new(format!("`{}` {reason}", asked.wanted))
                        .at(asked.span)
                        .hint("use simpler sizes, or numbers in place of symbols"),
                });
            }
        }
        find.iter().map(|asked| self.find(&asked.wanted)).collect()
    }

    pub(super) fn find(&mut self, wanted: &Wanted) -> Result<Quantity> {
        if let Some(known) = self.known(wanted) {
            return Ok(known);
        }
        let found = match wanted {
            Wanted::Size(size) => self.size(*size)?,
            Wanted::Centroid(axis) => self.centroid(*axis).actual,
            Wanted::FirstMoment(about) => self.first_moment(*about),
            Wanted::Moment(about) => self.moment(about)?,
            Wanted::Gyration(about) => self.gyration(about)?,
            Wanted::Product => self.product(false)?,
            Wanted::ProductAtOrigin => self.product(true)?,
            Wanted::PrincipalAngle => self.principal()?.angle,
            Wanted::Fibre(side) => self.fibre(*side)?,
            Wanted::Modulus(side) => self.modulus(*side)?,
            Wanted::PlasticModulus(along) => self.plastic_modulus(*along)?,
            Wanted::Volume(about) => self.swept(wanted, about, Size::Area)?,
            Wanted::Surface(about) => self.swept(wanted, about, Size::Length)?,
            Wanted::Value(name) => {
                let amount = self
                    .case
                    .scope
                    .get(name)
                    .ok_or_else(|| Error::new(format!("`{name}` is not declared")))?;
                Quantity::given(
                    self.names.result(wanted),
                    amount.measure().unwrap_or(Measure::LENGTH),
                    amount.value.clone(),
                )
            }
        };
        self.known.push((wanted.clone(), found.clone()));
        Ok(found)
    }

    pub(super) fn known(&self, wanted: &Wanted) -> Option<Quantity> {
        self.known.iter().find(|(own, _)| own == wanted).map(|(_, quantity)| quantity.clone())
    }

    fn needed(&self) -> Needed {
        Needed::by(self.known.iter().map(|(_, quantity)| quantity).chain(&self.used))
    }

    /// Pieces of one shape and size that put the same into every sum that is needed.
    fn twins(&self) -> Vec<Vec<Numbered<'a>>> {
        let needed = self.needed();
        let mut groups: Vec<Vec<Numbered>> = Vec::new();
        let mut places = BTreeMap::new();
        for (index, member) in self.members.iter().enumerate() {
            let piece = member.piece();
            let mut values = vec![member.size.value.clone(), member.weight.value.clone()];
            match &piece.properties {
                Properties::Formulas(formulas) => {
                    values.extend(formulas.size.leaves().map(|size| size.value.clone()))
                }
                _ => values.push((index as i64).into()),
            }
            values.extend(
                self.shares
                    .iter()
                    .filter(|(sum, _)| needed.holds(sum))
                    .flat_map(|(_, shares)| shares[index].clone()),
            );
            let place = *places.entry((piece.noun, values)).or_insert(groups.len());
            groups.resize_with(groups.len().max(place + 1), Vec::new);
            groups[place].extend(&member.pieces);
        }
        groups
    }

    fn finish(mut self, answers: Vec<Quantity>) -> (Working, Findings) {
        let needed = self.needed();
        let (symmetry, parts, centroid) =
            (self.symmetry_step(&needed), self.parts_step(&needed), self.centroid_step(&needed));
        let (turned, findings) = (self.turned_step(&needed), self.findings(&needed));
        let mut derivations = Vec::new();
        for member in self.members.iter_mut().filter(|member| !member.derivation.is_empty()) {
            derivations.append(&mut member.derivation);
            derivations.extend(member.placing_step());
        }
        let (before, after) = if self.whole().is_some() { (None, Some(parts)) } else { (Some(parts), None) };
        self.steps.sort_by_key(|(stage, _)| *stage);
        let first = symmetry
            .into_iter()
            .chain(before)
            .chain(derivations)
            .chain(after)
            .chain([centroid])
            .chain(turned);
        let steps = first.chain(self.steps.into_iter().map(|(_, step)| step)).collect();
        let mut working = Working { steps, answers, checks: Vec::new() };
        working.prune(&needed);
        (working, findings)
    }

    /// The one step of a stage. It is begun with its heading and its opening sentence when first asked for.
    pub(super) fn step(&mut self, stage: Stage, heading: Text, opening: Option<Text>) -> &mut Step {
        let index = self.steps.iter().position(|(own, _)| *own == stage).unwrap_or_else(|| {
            let step = &mut self.steps.push_mut((stage, Step::new(heading))).1;
            opening.into_iter().fold(step, Step::say);
            self.steps.len() - 1
        });
        &mut self.steps[index].1
    }

    /// The only member, if the body is one piece.
    pub(super) fn whole(&self) -> Option<&Member<'a>> {
        self.members.first().filter(|member| member.index.is_none())
    }

    pub(super) fn has_tables(&self) -> bool {
        self.case.style.layout == Layout::Table && self.members.len() > 1
    }

    pub(super) fn axis(&self, name: &str) -> Result<&'a Axis> {
        Axis::called(&self.case.axes, name).ok_or_else(|| Axis::unknown(name, &self.case.axes))
    }

    pub(super) fn body_in_words(&self) -> Text {
        words::body(self.case)
    }

    pub(super) fn centre_in_words(&self) -> Text {
        words::centre(self.case)
    }

    pub(super) fn in_words(&self, wanted: &Wanted) -> Text {
        words::result(self.case, &self.names, wanted)
    }
}
