//! The given figure in words, for a reader who cannot see it. It gives no result away.

use crate::algebra::Value;
use crate::body::{Part, extent};
use crate::figure::point;
use crate::notation::{Math, Text, phrase};
use crate::problem::{Axis, Case, Direction};
use crate::quantity::Measure;
use crate::shapes::Piece;
use crate::shapes::look::{Mark, Spot};
use crate::solve::names::{coordinate, equation};
use crate::solve::words::{self, counted, role};
use crate::working::Numerals;

const MOST_PIECES: usize = 12;
const MOST_CORNERS: usize = 8;

pub struct Describer<'a> {
    pub case: &'a Case,
    pub numerals: &'a Numerals<'a>,
    pub is_spatial: bool,
}

impl Describer<'_> {
    pub fn body(&self) -> Text {
        let Case { body, axes, .. } = self.case;
        let count = body.pieces().count();
        let opening =
            phrase!(counted("figure.description", count), body = words::body(self.case), count = count);
        let pieces =
            body.pieces().filter(|_| count <= MOST_PIECES).map(|(part, piece)| self.piece(part, piece));
        let axes = axes.iter().map(|axis| phrase!("figure.description.axis", axis = self.axis(axis)));
        Text::Sentences([opening].into_iter().chain(pieces).chain(axes).collect())
    }

    /// "AB passes through (0, 5) parallel to x".
    pub fn axis(&self, axis: &Axis) -> Text {
        let through = axis.through.as_ref().map_or_else(
            || phrase!("figure.axis.centre", centre = words::centre(self.case)),
            |spot| self.point(spot).into(),
        );
        let name = Math::label(&axis.name);
        match &axis.direction {
            Direction::Along(other) => {
                phrase!("figure.axis.parallel", name = name, point = through, other = coordinate(*other))
            }
            Direction::Inclined(angle) => {
                let angle = self.numerals.dimension(angle, Measure::Angle);
                phrase!(
                    "figure.axis.inclined",
                    name = name,
                    point = through,
                    angle = angle,
                    other = coordinate(0)
                )
            }
        }
    }

    fn piece(&self, part: &Part, piece: &Piece) -> Text {
        let name = part.name.as_deref().filter(|_| part.shape.pieces.len() == 1);
        let name = name.map_or_else(
            || role(piece, 1),
            |name| phrase!("figure.description.named", name = name, shape = role(piece, 1)),
        );
        let facts = self
            .corners(piece)
            .unwrap_or_else(|| self.arc(piece).into_iter().chain(self.ranges(piece)).collect());
        let key = if piece.removed { "figure.description.removed" } else { "figure.description.added" };
        phrase!(key, part = name, facts = Text::Series(facts))
    }

    /// For a straight wire, and a polygon that its ranges do not describe.
    fn corners(&self, piece: &Piece) -> Option<Vec<Text>> {
        let key = match piece.noun {
            "line" => "figure.description.ends",
            "rectangle" if piece.turn.is_zero() => return None,
            "rectangle" | "triangle" | "trapezium" | "parallelogram" | "polygon" => {
                "figure.description.corners"
            }
            _ => return None,
        };
        let motion = (piece.landmarks.len() <= MOST_CORNERS).then(|| piece.motion())?;
        let points = piece.landmarks.iter().map(|corner| self.point(&motion.spot(corner)).into());
        Some(vec![phrase!(key, points = Text::Series(points.collect()))])
    }

    fn arc(&self, piece: &Piece) -> Option<Text> {
        let centre = piece
            .marks
            .iter()
            .find_map(|mark| if let Mark::Centre(spot) = mark { Some(spot) } else { None })?;
        let (key, size) = piece.marks.iter().find_map(|mark| match mark {
            Mark::Radius { radius, .. } => Some(("figure.description.radius", radius)),
            Mark::Diameter { diameter, .. } => Some(("figure.description.diameter", diameter)),
            _ => None,
        })?;
        Some(phrase!(key, size = self.length(size), centre = self.point(&piece.motion().spot(centre))))
    }

    fn ranges(&self, piece: &Piece) -> Vec<Text> {
        let range = |axis: usize| {
            let [low, high] = extent([piece], axis).map(|end| self.length(&end));
            match low == high {
                true => equation(coordinate(axis), low).into(),
                false => phrase!("figure.description.range", axis = coordinate(axis), low = low, high = high),
            }
        };
        let is_round = matches!(piece.noun, "circle" | "sphere" | "hoop");
        (0..3).filter(|&axis| !is_round && (axis < 2 || self.is_spatial)).map(range).collect()
    }

    fn point(&self, spot: &Spot) -> Math {
        point(
            spot.iter()
                .take(if spot[2].is_zero() && !self.is_spatial { 2 } else { 3 })
                .map(|own| self.length(own)),
        )
    }

    fn length(&self, value: &Value) -> Math {
        self.numerals.dimension(value, Measure::LENGTH)
    }
}
