//! Whether parts fit together: counting added ones as +1 and removed ones as −1, every point is
//! covered once or not at all.

use super::{Body, Part};
use crate::diagnostic::{Error, Result};
use crate::geometry::{Layer, Misfit, Region, combine};
use crate::number::rough;
use crate::shapes::look::Form;
use crate::units::LengthUnit;

pub enum Offence<'a> {
    Overlap(&'a Part, &'a Part),
    Outside(&'a Part),
    RemovedTwice(&'a Part, &'a Part),
}

impl Offence<'_> {
    /// `size` is an area if `near` has two coordinates, and a volume if it has three.
    pub fn error(&self, near: &[f64], size: f64, unit: Option<LengthUnit>) -> Error {
        let (what, power) = if near.len() == 2 { ("an area", '²') } else { ("a volume", '³') };
        let unit = unit.map(|unit| format!(" {}{power}", unit.symbol())).unwrap_or_default();
        let widest = near.iter().fold(0.0, |widest: f64, own| widest.max(own.abs()));
        let place: Vec<_> =
            near.iter().map(|&own| rough(if own.abs() < 1e-6 * widest { 0.0 } else { own })).collect();
        let amount =
            if size > 0.0 { format!("{what} of about {}{unit}", rough(size)) } else { "a hairline".into() };
        let extent = format!("by {amount}, near ({})", place.join(", "));
        let pair = |first: &Part, second: &Part, verb: &str| {
            Error::new(format!("{} and {} {verb} {extent}", first.cited(), second.cited()))
                .at(second.span)
                .also(first.span, "the other part")
        };
        match *self {
            Self::Overlap(first, second) if first.index == second.index => {
                Error::new(format!("{} overlaps itself {extent}", first.cited()))
                    .at(first.span)
                    .hint("check its sizes")
            }
            Self::Overlap(first, second) => pair(first, second, "overlap")
                .hint("parts may touch, but what they share would count twice: shorten or move one"),
            Self::RemovedTwice(first, second) => pair(first, second, "are both removed, and overlap")
                .hint("nothing can be removed twice: shorten or move one"),
            Self::Outside(part) => {
                Error::new(format!("{} is removed, but reaches outside the body {extent}", part.cited()))
                    .at(part.span)
                    .hint("move it, or remove only the piece that lies within")
            }
        }
    }
}

/// Checks the plates of each plane z = constant, and gives what is left of those in the first.
pub fn plates(body: &Body, unit: Option<LengthUnit>) -> Result<Option<Region>> {
    let mut planes: Vec<(f64, Vec<&Part>, Vec<Layer>)> = Vec::new();
    for (part, piece) in body.pieces() {
        let Form::Plate(outline) = piece.placed_form() else { continue };
        let z = piece.at[2].to_f64();
        let known = planes.iter().position(|(own, ..)| *own == z).unwrap_or(planes.len());
        if known == planes.len() {
            planes.push((z, Vec::new(), Vec::new()));
        }
        planes[known].1.push(part);
        planes[known].2.push(Layer { outline, removed: piece.removed });
    }
    // A hole may be cut from a catalogue section whose outline is not known.
    let is_known = body.part_without_outline().is_none();
    let mut first = None;
    for (_, parts, layers) in &planes {
        let (offence, near, area) = match combine(layers) {
            Ok(region) => {
                first.get_or_insert(region);
                continue;
            }
            Err(Misfit::Outside { .. }) if !is_known => continue,
            Err(Misfit::Overlap { first, second, near, area }) => {
                (Offence::Overlap(parts[first], parts[second]), near, area)
            }
            Err(Misfit::RemovedTwice { first, second, near, area }) => {
                (Offence::RemovedTwice(parts[first], parts[second]), near, area)
            }
            Err(Misfit::Outside { part, near, area }) => (Offence::Outside(parts[part]), near, area),
            Err(Misfit::NothingLeft) => {
                let last = parts.last().map(|part| part.span).unwrap_or_default();
                return Err(Error::new("no area is left after the removals")
                    .at(last)
                    .hint("check the sizes of the removed parts"));
            }
        };
        return Err(offence.error(&[near.x, near.y], area, unit));
    }
    Ok(first)
}
