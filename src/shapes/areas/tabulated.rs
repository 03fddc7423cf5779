//! A section whose properties come from a catalogue.

use crate::algebra::Value;
use crate::diagnostic::Result;
use crate::geometry::{Edge, Layer, Outline, combine};
use crate::notation::Math;
use crate::quantity::{Quantity, Term};
use crate::shapes::keys::CENTER;
use crate::shapes::look::{Form, Mark};
use crate::shapes::{self, Entry, Formulas, Keys, Kind, Piece, Properties, Shape, Spread, spot};
use crate::units::Dimension;
use crate::yaml::Node;

pub const ENTRIES: &[Entry] = &[TABULATED];

const TABULATED: Entry = Entry {
    names: &["tabulated", "catalogue", "catalog"],
    keys: &[&["area", "A"], &["Ixx"], &["Iyy"], &["Ixy"], &["outline"], CENTER],
    build,
    specimen: None,
};

fn build(keys: &Keys) -> Result<Shape> {
    let listed = |key: &'static str, power: i32| -> Result<Option<Term>> {
        let Some(node) = keys.fields.get(key) else { return Ok(None) };
        let value = keys.scope.value(node, Dimension::length(power))?;
        if key != "Ixy" && !value.is_positive() {
            return Err(node.error(format!("`{key}` must be greater than zero")).hint("check the catalogue"));
        }
        Ok(Some(if value.is_zero() {
            0.into()
        } else {
            Quantity::given(None::<Math>, Dimension::length(power), value).term()
        }))
    };
    keys.fields.require("area")?;
    let spread = Spread {
        squares: [listed("Iyy", 4)?, listed("Ixx", 4)?, Some(0.into())],
        product: listed("Ixy", 4)?,
    };
    if let Spread { squares: [Some(iyy), Some(ixx), _], product: Some(ixy) } = &spread
        && (ixx * iyy - ixy.pow(2)).value().is_negative()
    {
        return Err(keys
            .error("Ixy", "no area has Ixy² greater than Ixx × Iyy")
            .hint("check the catalogue and the units"));
    }
    let size = listed("area", 2)?.unwrap_or_else(|| 0.into());
    let formulas = Formulas { size, centroid: [0, 0, 0].map(Term::from), spread, bases: Vec::new() };
    let mut piece = Piece::new("tabulated", Kind::Area, Form::Marker([0.0; 3]), formulas);
    piece.marks.push(Mark::Centre(spot(0, 0)));
    if let Some(outline) = keys.fields.get("outline") {
        draw_as(&mut piece, outline, keys)?;
    }
    Ok(piece.into())
}

/// Gives the piece the look of another shape, whose centroid goes to the origin.
fn draw_as(piece: &mut Piece, node: &Node, keys: &Keys) -> Result<()> {
    let (entry, fields) = shapes::entry_and_fields(node, &[])?;
    let Shape { mut pieces, marks } = (entry.build)(&Keys { fields: &fields, ..*keys })?;
    let refused = || {
        node.error("an `outline` is a plane shape with known formulas")
            .hint("use a section such as `i-section`")
    };
    let mut moments = [Value::ZERO; 3];
    for piece in &pieces {
        let (Properties::Formulas(formulas), Form::Plate(_)) = (&piece.properties, &piece.form) else {
            return Err(refused());
        };
        let area = formulas.size.value() * if piece.removed { -1 } else { 1 };
        let [x, y, _] = piece.motion().spot(&formulas.centroid.each_ref().map(Term::value));
        moments = [&moments[0] + &area * x, &moments[1] + &area * y, &moments[2] + area];
    }
    let shift = spot(-&moments[0] / &moments[2], -&moments[1] / &moments[2]);
    pieces.iter_mut().for_each(|piece| piece.at = shift.clone());
    let layers = pieces.iter().filter_map(|piece| match piece.form.moved(&piece.motion()) {
        Form::Plate(outline) => Some(Layer { outline, removed: piece.removed }),
        _ => None,
    });
    let region = combine(&layers.collect::<Vec<_>>()).map_err(|_| refused())?;
    piece.form = Form::Plate(Outline::new(region.boundary().iter().flat_map(|outline| {
        // Each ring is joined to the first by a cut of no width.
        let home = region.boundary()[0].edges()[0].start();
        let start = outline.edges()[0].start();
        let ring = outline.edges().iter().cloned();
        ring.chain([Edge::line(start, home)])
    })));
    let motion = shapes::Motion::turning(&Value::ZERO, shift);
    // An overall size is shown where the centroid halves it. Elsewhere it would not add up with the catalogue.
    for mark in marks.iter().filter(|mark| matches!(mark, Mark::Span(..))).take(2) {
        let Mark::Span(a, b) = mark.moved(&motion) else { continue };
        if let Some(axis) = (0..2).find(|&axis| a[axis] != b[axis] && a[axis] == -&b[axis]) {
            let on_axis = |[x, y, _]: shapes::look::Spot| if axis == 0 { spot(x, 0) } else { spot(0, y) };
            piece.marks.push(Mark::Span(on_axis(a), on_axis(b)));
        }
    }
    for own in &pieces {
        piece.landmarks.extend(own.landmarks.iter().map(|spot| own.motion().spot(spot)));
        piece
            .rounds
            .extend(own.rounds.iter().map(|(centre, radii)| (own.motion().spot(centre), radii.clone())));
    }
    Ok(())
}
