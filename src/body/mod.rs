//! A body: parts in their places, checked to fit together.

mod fit;
mod solids;
mod symmetry;

use crate::algebra::Value;
use crate::diagnostic::{Error, Result, Span};
use crate::geometry::Region;
use crate::shapes::look::Form;
use crate::shapes::{Kind, Piece, Shape};
use crate::spelling::cite;
use crate::units::LengthUnit;

pub struct Body {
    pub parts: Vec<Part>,
    /// What is left of the plates in the xy plane.
    pub region: Option<Region>,
    pub has_mass: bool,
}

/// One item of `parts`.
pub struct Part {
    pub index: usize,
    pub name: Option<String>,
    pub span: Span,
    pub shape: Shape,
    pub weight: Option<Weight>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Weight {
    Mass(Value),
    /// Per length, area or volume, as fits the part.
    Density(Value),
}

impl Part {
    /// How a message speaks of the part.
    pub fn cited(&self) -> String {
        self.name.as_deref().map_or_else(|| format!("part {}", self.index + 1), cite)
    }

    fn kind(&self) -> Kind {
        self.shape.pieces[0].kind
    }
}

impl Body {
    pub fn new(parts: Vec<Part>, unit: Option<LengthUnit>) -> Result<Self> {
        let has_mass = parts.iter().any(|part| part.weight.is_some());
        let mut body = Self { parts, region: None, has_mass };
        body.check_kinds()?;
        body.region = fit::plates(&body, unit)?;
        solids::check(&body, unit)?;
        Ok(body)
    }

    fn check_kinds(&self) -> Result<()> {
        let first = &self.parts[0];
        if let Some(heavy) = self.parts.iter().find(|part| part.weight.is_some()) {
            return self.parts.iter().find(|part| part.weight.is_none()).map_or(Ok(()), |light| {
                Err(Error::new(format!("{} has no `mass` or `density`", light.cited()))
                    .at(light.span)
                    .also(heavy.span, "but this part has")
                    .hint(
                        "give every part one or the other; a hole takes the density of what it is cut from",
                    ))
            });
        }
        if let Some(other) = self.parts.iter().find(|part| part.kind() != first.kind()) {
            let [one, another] = [first, other]
                .map(|part| ["a particle", "a wire", "an area", "a solid"][part.kind() as usize]);
            return Err(Error::new(format!(
                "{} is {another}, but {} is {one}",
                other.cited(),
                first.cited()
            ))
            .at(other.span)
            .hint("wires, plates and solids can be mixed only if each has a `mass` or `density`"));
        }
        match self.pieces().find(|(_, piece)| piece.kind == Kind::Area && !piece.at[2].is_zero()) {
            Some((part, _)) => {
                Err(Error::new("an area lies in the xy plane").at(part.span).hint("write `at: [x, y]`"))
            }
            None => Ok(()),
        }
    }

    /// In the order in which a solution numbers them.
    pub fn pieces(&self) -> impl Iterator<Item = (&Part, &Piece)> + Clone {
        self.parts.iter().flat_map(|part| part.shape.pieces.iter().map(move |piece| (part, piece)))
    }

    /// The kind of all its parts, if they are of one kind.
    pub fn kind(&self) -> Option<Kind> {
        Some(self.parts[0].kind()).filter(|&kind| self.parts.iter().all(|part| part.kind() == kind))
    }

    /// Whether any of it lies outside the xy plane.
    pub fn is_spatial(&self) -> bool {
        self.pieces().any(|(_, piece)| reach(piece, 2) != [0.0; 2])
    }

    /// The part that is only a marker with catalogue values, if there is one.
    pub fn part_without_outline(&self) -> Option<&Part> {
        let is_marker = |piece: &Piece| piece.kind == Kind::Area && matches!(piece.form, Form::Marker(_));
        self.pieces().find(|(_, piece)| is_marker(piece)).map(|(part, _)| part)
    }

    /// The least and the greatest coordinate of what is left after removals.
    pub fn extent(&self, axis: usize) -> [Value; 2] {
        let pieces = self.pieces().map(|(_, piece)| piece);
        match &self.region {
            Some(region) if self.kind() == Some(Kind::Area) && !self.is_spatial() && axis < 2 => {
                let bounds = region.bounds();
                exactly([[bounds.x0, bounds.x1], [bounds.y0, bounds.y1]][axis], pieces, axis)
            }
            _ => extent(pieces, axis),
        }
    }
}

/// The least and the greatest coordinate of a piece in its place.
pub fn reach(piece: &Piece, axis: usize) -> [f64; 2] {
    match piece.form {
        Form::Plate(_) if axis == 2 => [piece.at[2].to_f64(); 2],
        _ => piece.placed_form().reach(axis),
    }
}

/// The least and the greatest coordinate of some pieces.
pub fn extent<'a>(pieces: impl IntoIterator<Item = &'a Piece, IntoIter: Clone>, axis: usize) -> [Value; 2] {
    let pieces = pieces.into_iter();
    let ends = pieces.clone().map(|piece| reach(piece, axis)).reduce(|[a, b], [c, d]| [a.min(c), b.max(d)]);
    exactly(ends.unwrap_or_default(), pieces, axis)
}

/// The exact coordinates that the drawing's stand for. One that is no corner and no end of an arc
/// stays numerical.
fn exactly<'a>(ends: [f64; 2], pieces: impl Iterator<Item = &'a Piece>, axis: usize) -> [Value; 2] {
    let size = ends[1] - ends[0];
    let rounding = 1e-13 * ends[0].abs().max(ends[1].abs());
    let mut best = ends.map(|_| None::<(f64, Value)>);
    for piece in pieces {
        // An arc of wire is drawn as chords, which fall a little short.
        let slack = rounding + size * if matches!(piece.form, Form::Wire(_)) { 2e-3 } else { 1e-10 };
        for station in piece.stations(axis) {
            let place = station.to_f64();
            for (end, best) in ends.iter().zip(&mut best) {
                let miss = (place - end).abs();
                if miss <= slack && best.as_ref().is_none_or(|(least, _)| miss + rounding < *least) {
                    *best = Some((miss, station.clone()));
                }
            }
        }
    }
    std::array::from_fn(|side| {
        best[side].take().map_or_else(|| Value::measured(ends[side]), |(_, station)| station)
    })
}
