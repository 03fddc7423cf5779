//! A simple piece of a body: one row in the tables of a solution.

use kurbo::Point;

use super::look::{Form, Mark, Place, Spot};
use super::{Element, Frame, Motion, place};
use crate::algebra::Value;
use crate::geometry::Outline;
use crate::quantity::Term;
use crate::units::Dimension;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Particle,
    Wire,
    Area,
    Solid,
}

impl Kind {
    /// Of its length, area or volume.
    pub fn dimension(self) -> Dimension {
        Dimension::length(self as i32)
    }
}

/// All but the last three fields are in the piece's own axes.
#[derive(Clone, Debug)]
pub struct Piece {
    /// The name of the shape, and its key in the wording.
    pub noun: &'static str,
    /// What the wording calls this piece of a named section: its web, a flange.
    pub role: Option<&'static str>,
    /// Sizes of such a piece that the author did not give, in terms of those of the section.
    pub inferred: Vec<Term>,
    pub kind: Kind,
    pub removed: bool,
    pub properties: Properties,
    /// The ways to integrate over it, the most natural first.
    pub elements: Vec<Element>,
    pub form: Form,
    pub marks: Vec<Mark>,
    /// Its corners, and the centres and half-axes of its arcs. Its extreme points are among them.
    pub landmarks: Vec<Spot>,
    pub rounds: Vec<(Spot, Spot)>,
    /// Lines that cross at the centroid, and what the wording calls them.
    pub construction: Option<(&'static str, Vec<[Place; 2]>)>,
    /// The origin of its own axes, in those of its part.
    pub origin: Spot,
    /// The part is turned about its origin by this angle, then moved to `at`.
    pub turn: Value,
    pub at: Spot,
}

#[derive(Clone, Debug)]
pub enum Properties {
    Formulas(Box<Formulas>),
    /// The landmarks are the vertices of a polygon, counter-clockwise.
    Vertices,
    /// Known only through the elements.
    Integrals,
}

#[derive(Clone, Debug)]
pub struct Formulas {
    /// Length, area or volume.
    pub size: Term,
    pub centroid: [Term; 3],
    pub spread: Spread,
    /// Straight edges with a formula of their own: the axis across each, and the way to the centroid.
    pub bases: Vec<(usize, Term)>,
}

/// ∫x², ∫y², ∫z² and ∫xy, measured from the centroid. For an area these are its second moments.
/// For the other kinds they are per unit of size, as a mass moment wants them.
/// A catalogue section may lack some.
#[derive(Clone, Debug)]
pub struct Spread {
    pub squares: [Option<Term>; 3],
    pub product: Option<Term>,
}

impl Formulas {
    pub fn area(area: Term, [x, y]: [Term; 2], [ixx, iyy, ixy]: [Term; 3]) -> Self {
        Self::new(area, [x, y, 0.into()], [iyy, ixx, 0.into()], ixy)
    }

    pub fn new(size: Term, centroid: [Term; 3], squares: [Term; 3], product: Term) -> Self {
        let spread = Spread { squares: squares.map(Some), product: Some(product) };
        Self { size, centroid, spread, bases: Vec::new() }
    }

    /// Notes that the shape has a straight edge through its origin, across each of these axes.
    pub fn with_bases(mut self, axes: &[usize]) -> Self {
        self.bases.extend(axes.iter().map(|&axis| (axis, self.centroid[axis].clone())));
        self
    }

    pub fn facing(&self, frame: Frame) -> Self {
        let signed = |term: &Term, reversed| if reversed { -term.clone() } else { term.clone() };
        let product = match frame.product_is_reversed() {
            Some(reversed) => self.spread.product.as_ref().map(|product| signed(product, reversed)),
            // Every shape that can be stood on edge is symmetric along its own z.
            None => Some(0.into()),
        };
        let squares = std::array::from_fn(|axis| self.spread.squares[frame.source(axis).0].clone());
        let bases = self.bases.iter().map(|(axis, way)| (frame.0[*axis].0, signed(way, frame.0[*axis].1)));
        Self {
            size: self.size.clone(),
            centroid: frame.vector(&self.centroid),
            spread: Spread { squares, product },
            bases: bases.collect(),
        }
    }
}

impl From<Formulas> for Properties {
    fn from(formulas: Formulas) -> Self {
        Self::Formulas(formulas.into())
    }
}

impl Piece {
    pub fn new(noun: &'static str, kind: Kind, form: Form, properties: impl Into<Properties>) -> Self {
        Self {
            noun,
            role: None,
            inferred: Vec::new(),
            kind,
            removed: false,
            properties: properties.into(),
            elements: Vec::new(),
            form,
            marks: Vec::new(),
            landmarks: Vec::new(),
            rounds: Vec::new(),
            construction: None,
            origin: [Value::ZERO; 3],
            turn: Value::ZERO,
            at: [Value::ZERO; 3],
        }
    }

    /// An area with straight sides.
    pub fn polygon(noun: &'static str, corners: Vec<Spot>, properties: impl Into<Properties>) -> Self {
        let outline = Outline::polygon(corners.iter().map(place).map(|[x, y, _]| Point::new(x, y)));
        let marks = corners.iter().cloned().map(Mark::Corner).collect();
        Self { marks, landmarks: corners, ..Self::new(noun, Kind::Area, Form::Plate(outline), properties) }
    }

    pub fn with_marks(mut self, marks: impl IntoIterator<Item = Mark>) -> Self {
        self.marks.extend(marks);
        self
    }

    pub fn with_elements(mut self, elements: impl IntoIterator<Item = Element>) -> Self {
        self.elements.extend(elements);
        self
    }

    pub fn at(self, origin: Spot) -> Self {
        Self { origin, ..self }
    }

    pub fn in_role(self, role: &'static str) -> Self {
        Self { role: Some(role), ..self }
    }

    pub fn removed(self) -> Self {
        Self { removed: !self.removed, ..self }
    }

    /// The piece with its own axes exchanged or reversed.
    pub fn facing(mut self, frame: Frame) -> Self {
        if frame == Frame::SAME {
            return self;
        }
        let motion = Motion::from(frame);
        if let Properties::Formulas(formulas) = &mut self.properties {
            **formulas = formulas.facing(frame);
        }
        self.elements.iter_mut().for_each(|element| element.face(frame));
        self.form = self.form.moved(&motion);
        self.marks.iter_mut().for_each(|mark| *mark = mark.moved(&motion));
        self.landmarks.iter_mut().for_each(|spot| *spot = frame.vector(spot));
        for (centre, radii) in &mut self.rounds {
            (*centre, *radii) = (frame.vector(centre), frame.vector(radii));
        }
        for line in self.construction.iter_mut().flat_map(|(_, lines)| lines) {
            *line = line.map(|end| frame.vector(&end));
        }
        self.origin = frame.vector(&self.origin);
        self
    }

    /// The piece turned counter-clockwise about the origin of its part.
    pub fn turned(mut self, angle: &Value) -> Self {
        self.role = self.role.map(|role| role_when_turned(role, angle.to_f64()));
        let turn = std::mem::replace(&mut self.turn, Value::ZERO) + angle;
        match Frame::for_angle(&turn) {
            Some(frame) => self.facing(frame),
            None => Self { turn, ..self },
        }
    }

    /// Whether its properties are copied from a catalogue, so that its form says nothing about them.
    pub fn is_tabulated(&self) -> bool {
        self.noun == "tabulated"
    }

    /// The form in its place in the problem.
    pub fn placed_form(&self) -> Form {
        self.form.moved(&self.motion())
    }

    /// From the piece's own axes to the problem's.
    pub fn motion(&self) -> Motion {
        let of_part = Motion::turning(&self.turn, self.at.clone());
        if self.origin.iter().all(Value::is_zero) {
            of_part
        } else {
            Motion::turning(&self.turn, of_part.spot(&self.origin))
        }
    }

    /// Exact coordinates along `axis`, among which are those of the piece's extreme points.
    pub fn stations(&self, axis: usize) -> Vec<Value> {
        let motion = self.motion();
        let corners = self.landmarks.iter().map(|spot| motion.spot(spot)[axis].clone());
        let arcs = self.rounds.iter().flat_map(|(centre, radii)| {
            let (middle, reach) = (&motion.spot(centre)[axis], motion.reach(radii, axis));
            [middle - &reach, middle + &reach]
        });
        corners.chain(arcs).collect()
    }
}

/// A top flange is no longer on top once its section lies on its side.
fn role_when_turned(role: &'static str, angle: f64) -> &'static str {
    let right_angles = (angle / std::f64::consts::FRAC_PI_2).round().rem_euclid(4.0) as u8;
    match (role, right_angles) {
        ("top-flange", 2) => "bottom-flange",
        ("bottom-flange", 2) => "top-flange",
        ("top-flange" | "bottom-flange", 1 | 3) => "flange",
        ("upright-leg", 1 | 3) => "level-leg",
        ("level-leg", 1 | 3) => "upright-leg",
        _ => role,
    }
}
