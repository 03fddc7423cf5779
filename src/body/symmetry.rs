//! Whether a body, as drawn, is its own image.

use kurbo::{Point, Rect, Vec2};

use super::{Body, Part, Weight};
use crate::shapes::look::{Form, Place};
use crate::shapes::{Kind, Piece};

/// Coordinates that differ by less than this share of the body's size are the same.
const GRAIN: f64 = 1e-9;

/// A point of a piece, with a radius if the piece is round there, and what the piece is made of.
type Trait = (Place, f64, (bool, Option<(bool, u64)>));

impl Body {
    /// In the plane across `axis` through a point.
    pub fn is_mirrored(&self, axis: usize, through: Place) -> bool {
        let direction = if axis == 0 { Vec2::new(0.0, 1.0) } else { Vec2::new(1.0, 0.0) };
        match self.has_mirror_line(through, direction) {
            Some(answer) if axis < 2 => answer,
            _ => self.is_own_image(through, |mut way| {
                way[axis] = -way[axis];
                way
            }),
        }
    }

    /// In a line of the plane. None if the body is not a plain area.
    pub fn has_mirror_line(&self, [x, y, _]: Place, direction: Vec2) -> Option<bool> {
        let is_plain = !self.has_mass && self.pieces().all(|(_, piece)| !piece.is_tabulated());
        Some(self.region.as_ref().filter(|_| is_plain)?.is_symmetric_about(Point::new(x, y), direction))
    }

    /// After half a turn in the xy plane about a point.
    pub fn has_half_turn(&self, about: Place) -> bool {
        let is_central = |bounds: Rect| {
            bounds.center().distance(Point::new(about[0], about[1])) < 1e-3 * bounds.size().max_side()
        };
        self.region.as_ref().is_none_or(|region| is_central(region.bounds()))
            && self.is_own_image(about, |[x, y, z]| [-x, -y, z])
    }

    /// Piece by piece, so a symmetry that the division into parts hides is not seen.
    fn is_own_image(&self, centre: Place, image: impl Fn(Place) -> Place) -> bool {
        let Some(traits) = self.pieces().map(|(part, piece)| traits(part, piece)).collect::<Option<Vec<_>>>()
        else {
            return false;
        };
        let ways = traits.concat().into_iter().map(|(place, radius, matter)| {
            (std::array::from_fn(|axis| place[axis] - centre[axis]), radius, matter)
        });
        let ways: Vec<Trait> = ways.collect();
        let size = ways
            .iter()
            .flat_map(|(way, radius, _)| way.iter().chain([radius]))
            .fold(0.0, |size: f64, own| size.max(own.abs()));
        let grains = |length: f64| (length / (GRAIN * size)).round() as i64;
        let sorted = |map: &dyn Fn(Place) -> Place| {
            let mut keys: Vec<_> = ways
                .iter()
                .map(|&(way, radius, matter)| (map(way).map(grains), grains(radius), matter))
                .collect();
            keys.sort_unstable();
            keys.dedup();
            keys
        };
        sorted(&|way| way) == sorted(&image)
    }
}

fn traits(part: &Part, piece: &Piece) -> Option<Vec<Trait>> {
    let z = piece.at[2].to_f64();
    let places: Vec<(Place, f64)> = match piece.placed_form() {
        Form::Marker(_) if piece.kind == Kind::Area => return None,
        Form::Marker(place) => vec![(place, 0.0)],
        Form::Wire(places) => places.into_iter().map(|place| (place, 0.0)).collect(),
        Form::Polyhedron(faces) => faces.concat().into_iter().map(|place| (place, 0.0)).collect(),
        Form::Plate(outline) => {
            let points =
                outline.edges().iter().flat_map(|edge| (0..=8).map(|step| edge.at(f64::from(step) / 8.0)));
            points.map(|point| ([point.x, point.y, z], 0.0)).collect()
        }
        Form::Revolved { base, direction, profile } => {
            let at = |along: f64| std::array::from_fn(|axis| base[axis] + along * direction[axis]);
            // At the pole of a sphere, the radius is the root of a rounding error.
            let widest = profile.iter().fold(0.0, |widest: f64, (_, radius)| widest.max(*radius));
            profile.into_iter().map(|(along, radius)| (at(along), radius * radius / widest)).collect()
        }
    };
    let weight = part.weight.as_ref().map(|weight| match weight {
        Weight::Mass(mass) => (true, mass.to_f64().to_bits()),
        Weight::Density(density) => (false, density.to_f64().to_bits()),
    });
    Some(places.into_iter().map(|(place, radius)| (place, radius, (piece.removed, weight))).collect())
}
