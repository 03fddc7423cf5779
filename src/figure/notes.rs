//! What the given figure says in words: masses, values from a catalogue, and the equations of curves.

use super::Ink;
use super::annotation::Letter;
use super::axes::{Axis, Role};
use super::body::MARKER_RADIUS;
use super::leader::Leader;
use super::lettering::{on_one_line, primed, renamed};
use super::plan::{MOST_OF_A_KIND, Plan};
use crate::geometry::Vector;
use crate::notation::{Fence, Math};
use crate::shapes::look::{Mark, Place};

impl Plan<'_> {
    pub fn add_notes(&mut self) {
        let notes = self.sketch.marks.iter().filter_map(|mark| match mark {
            Mark::Note { at, lines } => Some((at, lines)),
            _ => None,
        });
        if notes.clone().count() > MOST_OF_A_KIND {
            self.notes.is_abridged = true;
            return;
        }
        for (at, lines) in notes {
            let marker = self.body.markers().find(|marker| *at == [marker.0]);
            let lines = lines.iter().cloned().chain(marker.and_then(|marker| self.coordinates_of(marker)));
            let clearance = if marker.is_some() { MARKER_RADIUS } else { 0.0 };
            self.notes.leaders.push(Leader::note(at.iter().copied().map(Vector), clearance, lines.collect()));
        }
    }

    /// An equation is in the axes of its part. Where those are not the problem's, they are drawn too.
    pub fn add_equations(&mut self) {
        let curves = self.sketch.marks.iter().filter_map(|mark| match mark {
            Mark::Curve { at, equation, origin, axes } => Some((at, equation, Vector::of(origin), axes)),
            _ => None,
        });
        if curves.clone().count() > MOST_OF_A_KIND {
            self.notes.is_abridged = true;
            return;
        }
        for (at, equation, origin, axes) in curves {
            let as_coordinate = |&(letter, direction): &(char, Place)| {
                let axis =
                    (0..3).find(|&axis| origin == Vector::ZERO && Vector(direction) == Vector::unit(axis))?;
                Some((letter, self.sketch.coordinates[axis].clone()))
                    .filter(|_| axes.len() == 1 || axes[axis].0 == letter)
            };
            let names: Option<Vec<_>> = axes.iter().map(as_coordinate).collect();
            let names = names.unwrap_or_else(|| self.add_own_axes(origin, axes));
            let line = on_one_line(renamed(equation, &names));
            self.notes.leaders.push(Leader::note(at.iter().copied().map(Vector), 0.0, vec![line]));
        }
    }

    /// Returns the name of each axis.
    fn add_own_axes(&mut self, origin: Vector, axes: &[(char, Place)]) -> Vec<(char, Math)> {
        let name = |letter: char| if "xy".contains(letter) { primed(letter) } else { Math::Letter(letter) };
        for &(letter, direction) in axes {
            let (direction, own) = (Vector(direction), name(letter));
            let is_same = |axis: &Axis| {
                (axis.through, axis.direction) == (origin, direction)
                    && matches!(&axis.role, Role::Coordinate(name) if *name == own)
            };
            if !self.notes.axes.iter().any(is_same) {
                self.notes.axes.push(Axis { through: origin, direction, role: Role::Coordinate(own) });
            }
        }
        if self.notes.letters.iter().all(|letter| letter.at != origin) {
            self.notes.letters.push(Letter::below_left(primed('O'), origin, Ink::Black));
        }
        axes.iter().map(|&(letter, _)| (letter, name(letter))).collect()
    }

    /// `(1, 2, 3)`, for a particle in space, where dimensions would only be a tangle.
    fn coordinates_of(&self, marker: Vector) -> Option<Math> {
        let spot = self.sketch.marks.iter().find_map(|mark| match mark {
            Mark::Corner(spot) | Mark::Centre(spot) if Vector::of(spot) == marker => Some(spot),
            _ => None,
        });
        let spot = spot.filter(|_| self.body.view.spatial && !self.sketch.options.hide_dimensions)?;
        Some(point(spot.iter().map(|own| self.sketch.label(own))))
    }
}

/// Coordinates in brackets. Semicolons part them where any could be taken to hold a decimal comma.
pub fn point(coordinates: impl Iterator<Item = Math>) -> Math {
    let coordinates: Vec<_> = coordinates.collect();
    let has_decimals = |math: &Math| {
        math.items().iter().any(|item| matches!(item, Math::Number(digits) if digits.contains('.')))
    };
    let comma = Math::Sign(if coordinates.iter().any(has_decimals) { ';' } else { ',' });
    let parted = coordinates.into_iter().flat_map(|own| [comma.clone(), own]);
    Math::row(parted.skip(1)).fenced(Fence::Round)
}
