//! The polygon: split into rectangles and triangles where few will do, and otherwise left whole.

use kurbo::Point;

use super::{quadrilateral, triangle};
use crate::algebra::Value;
use crate::diagnostic::Result;
use crate::geometry::self_crossing;
use crate::number::rough;
use crate::shapes::keys::VERTICES;
use crate::shapes::look::{Mark, Spot};
use crate::shapes::{Entry, Frame, Keys, Piece, Properties, Shape, place, spot};

/// With more pieces than this, a table of the vertices is the shorter way.
const MAX_PIECES: usize = 6;
const MAX_VERTICES_TO_SPLIT: usize = 24;

pub const ENTRIES: &[Entry] = &[POLYGON];

const POLYGON: Entry = Entry { names: &["polygon"], keys: &[VERTICES], build, specimen: None };

fn build(keys: &Keys) -> Result<Shape> {
    let corners = corners(keys)?;
    let marks = corners.iter().cloned().map(Mark::Corner).collect();
    let pieces = match corners.len() {
        count if count > MAX_VERTICES_TO_SPLIT => None,
        _ if keys.integrates => Some(slice(&corners)),
        _ => Some(split(&corners)),
    };
    let pieces = pieces.filter(|pieces| pieces.len() <= MAX_PIECES || keys.integrates);
    Ok(Shape {
        pieces: pieces.unwrap_or_else(|| vec![Piece::polygon("polygon", corners, Properties::Vertices)]),
        marks,
    })
}

/// The vertices of a simple polygon, counter-clockwise, without those that lie along a side.
pub fn corners(keys: &Keys) -> Result<Vec<Spot>> {
    let vertices = keys.vertices()?;
    let points: Vec<_> = vertices.iter().map(place).map(|[x, y, _]| Point::new(x, y)).collect();
    let count = vertices.len();
    let turns = |index: &usize| {
        let corner = [index + count - 1, *index, index + 1].map(|index| vertices[index % count].clone());
        !twice_the_area(&corner).is_zero()
    };
    let mut corners: Vec<_> = (0..count).filter(turns).map(|index| vertices[index].clone()).collect();
    if corners.len() < 3 {
        let message = "a polygon needs three vertices that do not lie on one line, or it has no area";
        return Err(keys
            .error("vertices", message)
            .hint("list the corners in order: `[[0, 0], [4, 0], [4, 3]]`"));
    }
    if let Some(crossing) = self_crossing(&points) {
        let side = |index: usize| format!("from vertex {} to {}", index + 1, (index + 1) % count + 1);
        let near = [crossing.at.x, crossing.at.y].map(rough);
        let message = format!(
            "the polygon's sides {} and {} cross, at ({}, {})",
            side(crossing.first),
            side(crossing.second),
            near[0],
            near[1]
        );
        return Err(keys.error("vertices", message).hint("list the vertices in order round the outline"));
    }
    if twice_the_area(&corners).is_negative() {
        corners[1..].reverse();
    }
    Ok(corners)
}

/// The shoelace formula: positive counter-clockwise.
pub fn twice_the_area(corners: &[Spot]) -> Value {
    let sides = corners.iter().zip(corners.iter().cycle().skip(1));
    sides.map(|(from, to)| &from[0] * &to[1] - &to[0] * &from[1]).sum()
}

/// A triangle stays whole, and any other polygon is sliced.
pub fn split(corners: &[Spot]) -> Vec<Piece> {
    <[Spot; 3]>::try_from(corners.to_vec())
        .map_or_else(|_| slice(corners), |three| vec![triangle::through(three)])
}

/// Cuts across or down, whichever gives the fewer pieces. Each has a side along an axis.
pub fn slice(corners: &[Spot]) -> Vec<Piece> {
    let across = |frame: Frame| {
        let turned: Vec<_> = corners.iter().map(|corner| frame.vector(corner)).collect();
        bands(&turned).into_iter().flat_map(|band| band.pieces(frame)).collect::<Vec<_>>()
    };
    let (level, upright) = (across(Frame::SAME), across(Frame::of([1, 0, 2])));
    if upright.len() < level.len() { upright } else { level }
}

/// What lies between two sides of the polygon, from one level up to another.
struct Band {
    sides: [usize; 2],
    levels: [Value; 2],
    /// The left and right ends at each level.
    ends: [[Value; 2]; 2],
}

fn bands(corners: &[Spot]) -> Vec<Band> {
    let mut levels: Vec<_> = corners.iter().map(|corner| corner[1].clone()).collect();
    levels.sort_by(Value::compare);
    levels.dedup();
    let ends = |side: usize| (&corners[side], &corners[(side + 1) % corners.len()]);
    let crossing = |side: usize, level: &Value| {
        let (from, to) = ends(side);
        &from[0] + (&to[0] - &from[0]) * (level - &from[1]) / (&to[1] - &from[1])
    };
    let mut bands: Vec<Band> = Vec::new();
    for (low, high) in levels.iter().zip(&levels[1..]) {
        let middle = (low + high) / 2;
        let spans = |side: &usize| ends(*side).0[1].compare(&middle) != ends(*side).1[1].compare(&middle);
        let mut sides: Vec<_> = (0..corners.len()).filter(spans).collect();
        sides.sort_by(|&a, &b| crossing(a, &middle).compare(&crossing(b, &middle)));
        for &sides in sides.as_chunks::<2>().0 {
            let ends = [low, high].map(|level| sides.map(|side| crossing(side, level)));
            match bands.iter_mut().find(|band| band.sides == sides && band.levels[1] == *low) {
                Some(band) => (band.levels[1], band.ends[1]) = (high.clone(), ends[1].clone()),
                None => bands.push(Band { sides, levels: [low.clone(), high.clone()], ends }),
            }
        }
    }
    bands
}

impl Band {
    /// A rectangle with a right triangle on each sloping side, or two triangles if it leans too far.
    fn pieces(self, frame: Frame) -> Vec<Piece> {
        let ([low, high], [[a, b], [d, c]]) = (&self.levels, &self.ends);
        let at = |x: &Value, y: &Value| frame.vector(&spot(x, y));
        let triangle =
            |corners: [Spot; 3]| (!twice_the_area(&corners).is_zero()).then(|| triangle::through(corners));
        let (left, left_level) = if a.compare(d).is_ge() { (a, high) } else { (d, low) };
        let (right, right_level) = if b.compare(c).is_le() { (b, high) } else { (c, low) };
        if left.compare(right).is_ge() {
            let halves = [[at(a, low), at(b, low), at(c, high)], [at(a, low), at(c, high), at(d, high)]];
            return halves.into_iter().filter_map(triangle).collect();
        }
        let size = at(&(right - left), &(high - low));
        let rectangle = quadrilateral::rectangle(&size[0], &size[1]).at(at(left, low));
        let on_the_left = triangle([at(a, low), at(d, high), at(left, left_level)]);
        let on_the_right = triangle([at(b, low), at(c, high), at(right, right_level)]);
        [on_the_left, Some(rectangle), on_the_right].into_iter().flatten().collect()
    }
}
