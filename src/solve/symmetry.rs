//! What the shape of a body says about its centroid, before any sum is taken.

use kurbo::Vec2;

use super::datum::Datum;
use super::member::Member;
use super::own::Second;
use crate::algebra::Value;
use crate::problem::Case;
use crate::quantity::Term;
use crate::shapes::look::Spot;
use crate::shapes::place;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shortcut {
    Mirror,
    HalfTurn,
    /// The centroids of all the parts have the same coordinate.
    Aligned,
}

pub struct Symmetry {
    /// The centroid, in the problem's coordinates.
    pub centre: Spot,
    /// For each coordinate: why it needs no table, and a point and the way from there that give it.
    pub shortcuts: [Option<(Shortcut, Value, Term)>; 3],
    /// Whether the body is its own image in a line at 45°, rising or falling, so that Ixx is Iyy.
    pub diagonal: Option<bool>,
}

impl Symmetry {
    /// Each member must be a single piece.
    pub fn find(case: &Case, members: &[Member], datum: &[Datum; 3]) -> Self {
        let body = &case.body;
        let total: Value = members.iter().map(|member| member.weight.value.clone()).sum();
        let coordinate =
            |member: &Member, axis: usize| datum[axis].coordinate(member.centre[axis].term()).value();
        let centre = [0, 1, 2].map(|axis| {
            members.iter().map(|member| &member.weight.value * coordinate(member, axis)).sum::<Value>()
                / &total
        });
        let drawn = place(&centre);
        let has_symbols = case.scope.has_symbols();
        // The drawing can be symmetric by chance, where two symbols have the same sample.
        let sum = |second: Second| {
            let of = |member: &Member| {
                let ways =
                    second.across().map(|axis| Term::coordinate(&(coordinate(member, axis) - &centre[axis])));
                Some(member.own(second)?.value() + &member.weight.value * second.transfer(ways).value())
            };
            members.iter().map(of).sum::<Option<Value>>()
        };
        let is_lopsided = std::cell::LazyCell::new(|| {
            has_symbols && sum(Second::Product).is_some_and(|product| !product.is_zero())
        });
        let has_half_turn = std::cell::LazyCell::new(|| body.has_half_turn(drawn));
        let shortcuts = [0, 1, 2].map(|axis| {
            let middle = || {
                let [low, high] = body.extent(axis);
                let size = high - &low;
                match () {
                    () if centre[axis].is_zero() => Some((Value::ZERO, 0.into())),
                    () if (&low + &size / 2).equals(&centre[axis]) && size.is_exact() => {
                        Some((low, Term::bare(&size) / 2))
                    }
                    () => centre[axis].as_rational().map(|_| (centre[axis].clone(), 0.into())),
                }
            };
            let is_flat = axis == 2 && !body.is_spatial();
            let shortcut = match () {
                () if is_flat || centre[axis].undefined().is_some() => None,
                () if body.is_mirrored(axis, drawn) && (axis == 2 || !*is_lopsided) => Some(Shortcut::Mirror),
                () if axis < 2 && members.len() > 1 && *has_half_turn => Some(Shortcut::HalfTurn),
                () => None,
            };
            let is_aligned = || {
                members.len() > 1
                    && members.iter().all(|member| member.centre[axis].value == members[0].centre[axis].value)
            };
            let by_symmetry =
                shortcut.and_then(|shortcut| middle().map(|(start, way)| (shortcut, start, way)));
            by_symmetry.or_else(|| is_aligned().then(|| (Shortcut::Aligned, Value::ZERO, 0.into())))
        });
        let is_diagonal = |slope: f64| body.has_mirror_line(drawn, Vec2::new(1.0, slope)) == Some(true);
        let is_square = body
            .region
            .as_ref()
            .is_some_and(|region| (region.bounds().aspect_ratio_width() - 1.0).abs() < 1e-9);
        let diagonal =
            [true, false].into_iter().find(|&rises| is_square && is_diagonal(if rises { 1.0 } else { -1.0 }));
        let diagonal = diagonal.filter(|_| !has_symbols || sum(Second::Moment(0)) == sum(Second::Moment(1)));
        Self { centre, shortcuts, diagonal }
    }

    pub fn shortcut(&self, axis: usize) -> Option<Shortcut> {
        self.shortcuts[axis].as_ref().map(|(shortcut, ..)| *shortcut)
    }
}
