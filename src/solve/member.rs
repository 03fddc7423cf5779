//! A row of the working: one simple piece, or several equal ones that are worked together.

use super::datum::Datum;
use super::names::{Names, coordinate, indexed, tagged};
use super::own::{Own, Second, Tag};
use super::words::{counted, listed, ranges, role, runs, shape};
use super::{integration, vertices};
use crate::algebra::Value;
use crate::body::{Part, Weight};
use crate::diagnostic::Error;
use crate::notation::{Math, Text, phrase};
use crate::number::Decimal;
use crate::problem::{Case, Method, Size, Wanted};
use crate::quantity::{Measure, Quantity, Term};
use crate::shapes::look::Spot;
use crate::shapes::{Piece, Properties};
use crate::units::Dimension;
use crate::working::Step;

/// A piece with its number in the figure.
pub type Numbered<'a> = (usize, &'a Part, &'a Piece);

pub struct Member<'a> {
    pub pieces: Vec<Numbered<'a>>,
    /// The subscript of its letters. None if it is the whole body.
    pub index: Option<Math>,
    /// The subscript of its place and its angle. Equal pieces differ in those, and the first is worked.
    pub first: Option<Math>,
    /// Length, area or volume: negative if it is removed, and for all its pieces together.
    pub size: Quantity,
    pub density: Option<Quantity>,
    /// Its mass in a problem about mass, and otherwise its size.
    pub weight: Quantity,
    /// Its centroid, measured from the datum.
    pub centre: [Quantity; 3],
    own: Own,
    /// For a turned piece: the moments about its own axes u and v, and their product.
    pub turned: Option<[Quantity; 3]>,
    /// The steps that derive its properties, where no formula gives them.
    pub derivation: Vec<Step>,
    /// Quantities that could not be worked out. That is a fault only if they are needed.
    pub failures: Vec<(Quantity, Error)>,
}

/// What all members share.
pub struct Context<'a> {
    pub case: &'a Case,
    pub names: &'a Names,
    pub datum: &'a [Datum; 3],
    pub is_composite: bool,
    pub needs_moments: bool,
}

impl<'a> Member<'a> {
    pub fn new(pieces: Vec<Numbered<'a>>, context: &Context) -> Self {
        let Context { case, names, datum, .. } = context;
        let (_, part, piece) = pieces[0];
        let numbers: Vec<_> = pieces.iter().map(|(number, ..)| *number).collect();
        let [first, index] = [&numbers[..1], &numbers].map(|own| context.is_composite.then(|| index(own)));
        let origin = piece.motion().spot(&[Value::ZERO; 3]);
        let times = times(&pieces);
        let tag = Tag {
            names,
            index: index.as_ref(),
            first: first.as_ref(),
            is_moved: [0, 1, 2].map(|axis| {
                !origin[axis].is_zero() || !datum[axis].is_origin() || axis < 2 && !piece.turn.is_zero()
            }),
            is_turned: !piece.turn.is_zero(),
            is_scaled: times != 1,
        };
        let density_for = |size: &Term| density(part, piece, size, &tag);
        let integrates = case.method == Method::Integration && !piece.elements.is_empty();
        let mut derived = match &piece.properties {
            Properties::Formulas(formulas) if !integrates => {
                Own::of_formulas(formulas, piece.kind, case.body.has_mass).into()
            }
            Properties::Vertices => vertices::derive(piece, &tag, &numbers, case.body.has_mass),
            _ => integration::derive(piece, &tag, &numbers, context, &density_for),
        };
        let own = derived.own;
        let density = derived.density.take().or_else(|| density_for(&own.size));

        let letter = |size| indexed(names.size(size), index.as_ref());
        let size = Quantity::named(letter(piece.kind.into()), piece.kind.dimension(), times * &own.size);
        let weight = mass(&pieces, letter(Size::Mass), &size, density.as_ref(), index.is_none())
            .unwrap_or_else(|| size.clone());
        let centre = placed(&own.centroid, piece);
        let centre = [0, 1, 2].map(|axis| {
            let name = match &first {
                Some(first) => coordinate(axis).subscript(first.clone()),
                None => datum[axis].centroid_letter(names.result(&Wanted::Centroid(axis))),
            };
            Quantity::named(
                name,
                Measure::LENGTH,
                datum[axis].measured(&centre[axis].0, centre[axis].1.clone()),
            )
        });
        let (derivation, failures) = (derived.steps, derived.failures);
        let mut member = Self {
            pieces,
            index,
            first,
            size,
            density,
            weight,
            centre,
            own,
            turned: None,
            derivation,
            failures,
        };
        if context.needs_moments && !piece.turn.is_zero() {
            member.turned = member.in_own_axes();
        }
        member
    }

    pub fn piece(&self) -> &'a Piece {
        self.pieces[0].2
    }

    pub fn part(&self) -> &'a Part {
        self.pieces[0].1
    }

    /// How often its first piece counts: a removed one counts as −1.
    pub fn times(&self) -> i64 {
        times(&self.pieces)
    }

    pub fn numbers(&self) -> Vec<usize> {
        self.pieces.iter().map(|(number, ..)| *number).collect()
    }

    /// What its first moment and its second moments are measured in.
    pub fn dimension(&self, lengths: i32) -> Dimension {
        let Measure::Of(dimension) = self.weight.measure else { return Dimension::NONE };
        dimension.times_length(lengths)
    }

    /// Whether its centroid has a formula that is worth printing in letters.
    pub fn has_centroid_formula(&self, axis: usize) -> bool {
        let is_plain = |term: &Term| term.size() <= 5 && term.nodes().all(|node| !matches!(node, Term::Pi));
        self.piece().turn.is_zero() && !is_plain(&self.own.centroid[axis])
    }

    /// "2 Web", as its row is called.
    pub fn label(&self) -> Text {
        phrase!("table.row", numbers = ranges(&self.numbers()).join(", "), name = self.name())
    }

    /// "Part 2: Web", above its lines where there is no table.
    pub fn heading(&self) -> Text {
        let numbers = self.numbers();
        let key = counted("parts.each", numbers.len());
        Text::Strong(phrase!(key, numbers = listed(&numbers), name = self.name()).into())
    }

    fn name(&self) -> Text {
        let mut names: Vec<_> = self.pieces.iter().map(|&(_, part, piece)| name(part, piece, 1)).collect();
        names.dedup();
        let (count, pieces) = (self.pieces.len(), || self.pieces.iter().map(|(.., piece)| piece));
        match names.len() {
            1 => name(self.part(), self.piece(), count),
            _ if pieces().all(|piece| piece.role.is_some() && piece.role == self.piece().role) => {
                role(self.piece(), count)
            }
            _ if pieces().all(|piece| piece.role.is_some_and(|role| role.ends_with("flange"))) => {
                phrase!("roles.flange")
            }
            2 if count == 2 => Text::Series(names),
            _ => shape(self.piece(), count),
        }
    }

    /// The angle through which it is turned.
    pub fn angle(&self) -> Quantity {
        let letter = indexed(Math::Letter('φ'), self.first.as_ref());
        Quantity::given(letter, Measure::Angle, self.piece().turn.clone())
    }

    /// Its moment or product about axes through its centroid that are parallel to the problem's.
    pub fn own(&self, second: Second) -> Option<Term> {
        let unturned = || self.own.about_centroid(second).map(|term| self.scaled(term));
        if self.piece().turn.is_zero() || second == Second::Moment(2) {
            return unturned();
        }
        let [iu, iv, iuv] = self
            .turned
            .as_ref()?
            .each_ref()
            .map(|own| if own.value.is_zero() { 0.into() } else { own.term() });
        let angle = self.angle().term();
        let (sin, cos, twice) = (angle.sin(), angle.cos(), 2 * &angle);
        Some(match second {
            Second::Moment(0) => iu * cos.pow(2) + iv * sin.pow(2) + iuv * twice.sin(),
            Second::Moment(_) => iu * sin.pow(2) + iv * cos.pow(2) - iuv * twice.sin(),
            Second::Product => (iv - iu) / 2 * twice.sin() + iuv * twice.cos(),
        })
    }

    /// Its moment about an axis that lies this way from its centroid, if that has a formula of its own.
    pub fn about_base(&self, second: Second, way: &Spot) -> Option<Term> {
        let base = self.own.about_base(second, way).filter(|_| self.piece().turn.is_zero())?;
        Some(self.scaled(&if self.own.is_per_mass { base.clone() } else { base.simplified() }))
    }

    fn scaled(&self, term: &Term) -> Term {
        match self.own.is_per_mass {
            true => term.simplified().with_leading(self.weight.term()),
            false => self.times() * term,
        }
    }

    fn in_own_axes(&self) -> Option<[Quantity; 3]> {
        let moment = |second, tag| {
            let formula = self.scaled(self.own.about_centroid(second)?);
            Some(Quantity::named(
                tagged(Math::Letter('I'), Math::letters(tag), self.index.as_ref()),
                self.dimension(2),
                formula,
            ))
        };
        Some([
            moment(Second::Moment(0), "u")?,
            moment(Second::Moment(1), "v")?,
            moment(Second::Product, "uv")?,
        ])
    }
}

fn times(pieces: &[Numbered]) -> i64 {
    pieces.iter().map(|(.., piece)| if piece.removed { -1 } else { 1 }).sum()
}

/// As it was given, or else from the density. The mass of a whole body keeps the author's letter for it.
fn mass(
    pieces: &[Numbered],
    letter: Math,
    size: &Quantity,
    density: Option<&Quantity>,
    is_whole: bool,
) -> Option<Quantity> {
    let (_, part, _) = pieces[0];
    match &part.weight {
        Some(Weight::Mass(mass)) if part.shape.pieces.len() == 1 => {
            let name = mass.as_symbol().filter(|_| is_whole);
            let formula = times(pieces) * Quantity::given(None, Dimension::MASS, mass.clone()).term();
            Some(Quantity::worked(name.map_or(letter, Math::name), Dimension::MASS, formula))
        }
        _ => Some(Quantity::worked(letter, Dimension::MASS, density?.term() * size)),
    }
}

/// `1,3` or `4–7`, as a subscript.
fn index(numbers: &[usize]) -> Math {
    const MOST_RUNS: usize = 4;
    let written = |(first, last): (usize, usize)| match first == last {
        true => Math::number(first),
        false => Math::row([Math::number(first), Math::word("–"), Math::number(last)]),
    };
    let items = runs(numbers).take(MOST_RUNS).flat_map(|run| [Math::Sign(','), written(run)]).skip(1);
    Math::row(items.chain(runs(numbers).nth(MOST_RUNS).map(|_| Math::word("…"))))
}

/// For each axis, a point of the piece that the author placed, and the way from there to the centroid.
fn placed(centroid: &[Term; 3], piece: &Piece) -> [(Value, Term); 3] {
    if piece.turn.is_zero() {
        return [0, 1, 2].map(|axis| (&piece.at[axis] + &piece.origin[axis], centroid[axis].clone()));
    }
    let [u, v, w] = [0, 1, 2].map(|axis| Term::bare(&piece.origin[axis]) + &centroid[axis]);
    let angle = Term::angle(piece.turn.clone());
    let [x, y, z] = piece.at.clone();
    [(x, &u * angle.cos() - &v * angle.sin()), (y, u * angle.sin() + v * angle.cos()), (z, w)]
}

/// As it was given, or else the part's mass spread over its size.
fn density(part: &Part, piece: &Piece, size: &Term, tag: &Tag) -> Option<Quantity> {
    let letter = indexed(tag.names.density.clone(), tag.index);
    let dimension = Dimension::MASS.times_length(-piece.kind.dimension().length);
    let mass = match part.weight.as_ref()? {
        // A density that was given in other units may need rounding.
        Weight::Density(density)
            if density.as_rational().is_some_and(|ratio| Decimal::exactly(ratio).is_none()) =>
        {
            return Some(Quantity::given(None, dimension, density.clone()).called(letter));
        }
        Weight::Density(density) => return Some(Quantity::given(letter, dimension, density.clone())),
        Weight::Mass(mass) => Quantity::given(None, Dimension::MASS, mass.clone()).term(),
    };
    let of_piece = |own: &Piece| match &own.properties {
        Properties::Formulas(formulas) if part.shape.pieces.len() > 1 => {
            let size = formulas
                .size
                .map(&mut |operand| Quantity::given(None, operand.measure, operand.value.clone()).term());
            if own.removed == part.shape.pieces[0].removed { size } else { -size }
        }
        _ => size.clone(),
    };
    Some(Quantity::worked(letter, dimension, mass / Term::sum(part.shape.pieces.iter().map(of_piece))))
}

fn name(part: &Part, piece: &Piece, count: usize) -> Text {
    match &part.name {
        Some(name) if part.shape.pieces.len() == 1 => name.as_str().into(),
        Some(name) => phrase!("table.piece-of", part = name.as_str(), piece = role(piece, count)),
        None => role(piece, count),
    }
}
