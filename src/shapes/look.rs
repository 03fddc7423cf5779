//! What a shape gives the draughtsman: its form, and the dimensions that fix it.

use crate::algebra::Value;
use crate::geometry::Outline;
use crate::notation::Math;

/// x, y and z, for drawing.
pub type Place = [f64; 3];

/// x, y and z exactly, so that a dimension between two spots can be written in symbols.
pub type Spot = [Value; 3];

#[derive(Clone, Debug)]
pub enum Form {
    /// An area in the xy plane.
    Plate(Outline),
    /// Points along a wire: two for a straight one, many for an arc.
    Wire(Vec<Place>),
    /// A solid of revolution. The profile holds (distance from the base, radius), in order.
    Revolved { base: Place, direction: Place, profile: Vec<(f64, f64)> },
    /// A solid with flat faces, each a ring of corners.
    Polyhedron(Vec<Vec<Place>>),
    /// A particle, or a catalogue section with no outline.
    Marker(Place),
}

/// A size or position that the given figure must fix, directly or through other dimensions.
#[derive(Clone, Debug)]
pub enum Mark {
    /// A size that the author gave, such as a width. It may slant, when the part is turned.
    Span(Spot, Spot),
    /// A point whose coordinates matter: a vertex, or the corner by which a part is placed.
    Corner(Spot),
    /// The same for the centre of an arc or a hole, which gets a cross.
    Centre(Spot),
    /// `rim` holds points on the arc at which a leader may end, the best first.
    Radius {
        centre: Place,
        rim: Vec<Place>,
        radius: Value,
    },
    Diameter {
        centre: Place,
        rim: Vec<Place>,
        diameter: Value,
    },
    /// The angle at `vertex` from the ray through `from` to the ray through `to`, in radians.
    /// In the xy plane it runs counter-clockwise.
    Angle {
        vertex: Place,
        from: Place,
        to: Place,
        angle: Value,
    },
    /// The distance between two corners of a turned part, measured along one of the part's own axes.
    Run {
        ends: [Place; 2],
        along: Place,
        size: Value,
    },
    /// The thickness of a curved wall, with the places at which it may be measured.
    Thickness {
        across: Vec<[Place; 2]>,
        size: Value,
    },
    /// A part's mass, or its values from a catalogue. A leader may end at any of the places, the best first.
    Note {
        at: Vec<Place>,
        lines: Vec<Math>,
    },
    /// The equation of a curve, in the part's own axes: their origin, and the letter and direction of each.
    Curve {
        at: Vec<Place>,
        equation: Math,
        origin: Spot,
        axes: Vec<(char, Place)>,
    },
}

/// An element of integration, at a typical place in its body.
#[derive(Clone, Debug)]
pub struct ElementLook {
    pub cut: Cut,
    /// The variable of integration and its differential: y and dy.
    pub variable: Math,
    pub differential: Math,
    /// The letter for the element's own size: a strip's length, a disc's radius.
    pub size: Option<Math>,
    /// What the working calls the piece's own axes: x, or x′ where it is moved.
    pub coordinates: [Math; 3],
}

#[derive(Clone, Debug)]
pub enum Cut {
    /// A strip between two points. The variable is its distance from a parallel through `datum`.
    Strip {
        ends: [Place; 2],
        datum: Place,
    },
    Ring {
        centre: Place,
        radius: f64,
    },
    /// A thin triangle from the centre, or from `inner` outwards. The angle is from +x.
    Wedge {
        centre: Place,
        angle: f64,
        inner: f64,
        outer: f64,
    },
    /// A disc or plate across a solid, as a thin solid. The variable runs from `datum` to `centre`.
    Slice {
        form: Form,
        centre: Place,
        datum: Place,
    },
    /// A short piece of a wire. The variable is its distance from `datum`, along a straight wire.
    Piece {
        at: Place,
        datum: Place,
    },
    /// A short piece of an arc. The variable is the angle at `centre` from the ray through `datum`.
    ArcPiece {
        at: Place,
        centre: Place,
        datum: Place,
    },
}
