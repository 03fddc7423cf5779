//! The catalogue. A shape is one entry: its keys, outline, formulas, dimensions and elements of
//! integration. Each file lists the entries of its family.

mod areas;
mod curve;
mod element;
mod keys;
pub mod look;
mod motion;
mod piece;
mod solids;
mod wires;

pub use element::{Element, Slicing, VARIABLE};
pub use keys::{Key, Keys, VERTICES};
pub use motion::{Frame, Motion, place};
pub use piece::{Formulas, Kind, Piece, Properties, Spread};

use crate::algebra::Value;
use crate::diagnostic::Result;
use crate::yaml::{Fields, Node};
use look::{Mark, Spot};

/// The key that names an entry.
pub const SHAPE: Key = &["shape", "type"];

pub struct Entry {
    /// The name in the manual, then its synonyms.
    pub names: &'static [&'static str],
    pub keys: &'static [Key],
    /// The shape with its `at` on the origin.
    pub build: fn(&Keys) -> Result<Shape>,
    /// The shape in letters, for the reference table.
    pub specimen: Option<Specimen>,
}

/// YAML, as in a problem file.
pub struct Specimen {
    pub symbols: &'static str,
    pub keys: &'static str,
}

pub fn catalogue() -> impl Iterator<Item = &'static Entry> {
    [areas::FAMILIES, &[wires::ENTRIES], solids::FAMILIES].into_iter().flatten().copied().flatten()
}

/// The entry that a word names.
pub fn entry(name: &Node) -> Result<&'static Entry> {
    name.choice("shape", &catalogue().map(|entry| (entry.names, entry)).collect::<Vec<_>>())
}

/// Reads a map that names a shape, and may hold the shape's keys and `others`.
pub fn entry_and_fields(node: &Node, others: &[Key]) -> Result<(&'static Entry, Fields)> {
    let Some(name) = node.field(SHAPE) else {
        // A misspelt `shape` is best reported as such.
        let every_key = catalogue().flat_map(|entry| entry.keys).chain(others).chain(&[SHAPE]);
        node.fields("a part", &every_key.copied().collect::<Vec<_>>())?;
        return Err(node.error("a part needs `shape`").hint("add one, such as `shape: rectangle`"));
    };
    let entry = entry(name)?;
    let what = format!("the shape `{}`", entry.names[0]);
    Ok((entry, node.fields(&what, &[&[SHAPE], entry.keys, others].concat())?))
}

/// The simple pieces that a person would split a shape into, and the dimensions of the whole.
pub struct Shape {
    pub pieces: Vec<Piece>,
    pub marks: Vec<Mark>,
}

impl Shape {
    /// Turned counter-clockwise about its `at`.
    pub fn turned(self, angle: &Value) -> Self {
        let is_round = |piece: &Piece| matches!(piece.noun, "circle" | "sphere" | "particle");
        if self.pieces.iter().all(is_round) {
            return self;
        }
        let motion = Motion::turning(angle, [Value::ZERO; 3]);
        let mut marks = self.marks;
        if Frame::for_angle(angle).is_none() {
            marks = slanted(marks);
        }
        let mut marks: Vec<_> = marks.iter().map(|mark| mark.moved(&motion)).collect();
        if Frame::for_angle(angle).is_none() {
            let length =
                self.pieces.iter().map(|piece| piece.placed_form().reach(0)[1].abs()).fold(0.0, f64::max);
            let rays = [[length, 0.0, 0.0], motion.place([length, 0.0, 0.0])];
            let [from, to] = if angle.is_negative() { [rays[1], rays[0]] } else { rays };
            marks.push(Mark::Angle { vertex: [0.0; 3], from, to, angle: angle.abs() });
        }
        Self { pieces: self.pieces.into_iter().map(|piece| piece.turned(angle)).collect(), marks }
    }

    pub fn move_to(&mut self, at: Spot) {
        let motion = Motion::turning(&Value::ZERO, at.clone());
        self.marks.iter_mut().for_each(|mark| *mark = mark.moved(&motion));
        self.pieces.iter_mut().for_each(|piece| piece.at = at.clone());
    }
}

/// The marks of a shape that is to stand at a slant: its sizes along its own axes, and only the point
/// about which it turns by its coordinates.
fn slanted(marks: Vec<Mark>) -> Vec<Mark> {
    let origin = spot(0, 0);
    let is_centred = marks.iter().any(|mark| matches!(mark, Mark::Centre(centre) if *centre == origin));
    let (corners, sizes): (Vec<_>, Vec<_>) =
        marks.into_iter().partition(|mark| matches!(mark, Mark::Corner(_)));
    let corners =
        corners.iter().filter_map(|mark| if let Mark::Corner(spot) = mark { Some(spot) } else { None });
    let own = if sizes.is_empty() { chains(corners.chain([&origin]).collect()) } else { sizes };
    own.into_iter().chain((!is_centred).then_some(Mark::Corner(origin))).collect()
}

/// Along each axis, the steps from each coordinate of some corners to the next.
fn chains(mut corners: Vec<&Spot>) -> Vec<Mark> {
    let mut steps = Vec::new();
    for (axis, along) in [(0, [1.0, 0.0, 0.0]), (1, [0.0, 1.0, 0.0])] {
        corners.sort_by(|a, b| a[axis].compare(&b[axis]).then_with(|| a[1 - axis].compare(&b[1 - axis])));
        let levels: Vec<_> = corners.chunk_by(|a, b| a[axis] == b[axis]).map(|level| level[0]).collect();
        steps.extend(levels.windows(2).map(|pair| Mark::Run {
            ends: [pair[0], pair[1]].map(place),
            along,
            size: &pair[1][axis] - &pair[0][axis],
        }));
    }
    steps
}

impl From<Piece> for Shape {
    fn from(piece: Piece) -> Self {
        Self {
            marks: piece.marks.iter().map(|mark| mark.moved(&piece.motion())).collect(),
            pieces: vec![piece],
        }
    }
}

/// The point (x, y) of the plane.
fn spot(x: impl Into<Value>, y: impl Into<Value>) -> Spot {
    [x.into(), y.into(), 0.into()]
}
