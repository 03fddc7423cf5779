//! Solids of revolution, all integrated by discs.

use super::DIRECTIONS;
use crate::algebra::Value;
use crate::diagnostic::Result;
use crate::notation::Math;
use crate::number::rough;
use crate::quantity::Term;
use crate::shapes::curve::{self, Curve};
use crate::shapes::keys::{CENTER, DIAMETER, FACING, RADIUS, Radius};
use crate::shapes::look::{Form, Mark};
use crate::shapes::{
    Element, Entry, Formulas, Key, Keys, Kind, Piece, Properties, Shape, Slicing, Specimen, VARIABLE, spot,
};

const HEIGHT: Key = &["height", "length"];
const UPRIGHT: &[Key] = &[RADIUS, DIAMETER, HEIGHT, FACING, CENTER];
const OF_RADIUS_AND_HEIGHT: Option<Specimen> =
    Some(Specimen { symbols: "r: 32, h: 70", keys: "radius: r, height: h" });
const OF_RADIUS: Option<Specimen> = Some(Specimen { symbols: "r: 40", keys: "radius: r" });

pub const ENTRIES: &[Entry] = &[CYLINDER, CONE, FRUSTUM, HEMISPHERE, SPHERE, REVOLVED];

const CYLINDER: Entry =
    Entry { names: &["cylinder"], keys: UPRIGHT, build: cylinder, specimen: OF_RADIUS_AND_HEIGHT };
const CONE: Entry = Entry { names: &["cone"], keys: UPRIGHT, build: cone, specimen: OF_RADIUS_AND_HEIGHT };
const FRUSTUM: Entry = Entry {
    names: &["frustum", "truncated-cone"],
    keys: &[RADIUS, DIAMETER, &["top_radius"], &["top_diameter"], HEIGHT, FACING, CENTER],
    build: frustum,
    specimen: Some(Specimen { symbols: "R: 42, r: 23, h: 55", keys: "radius: R, top_radius: r, height: h" }),
};
const HEMISPHERE: Entry = Entry {
    names: &["hemisphere", "half-sphere"],
    keys: &[RADIUS, DIAMETER, FACING, CENTER],
    build: hemisphere,
    specimen: OF_RADIUS,
};
const SPHERE: Entry = Entry {
    names: &["sphere", "ball"],
    keys: &[RADIUS, DIAMETER, FACING, CENTER],
    build: sphere,
    specimen: OF_RADIUS,
};
const REVOLVED: Entry = Entry {
    names: &["revolved", "solid-of-revolution"],
    keys: &[HEIGHT, &["profile"], FACING, CENTER],
    build: revolved,
    specimen: Some(Specimen { symbols: "r: 36, h: 60", keys: "height: h, profile: r sqrt(1 - s/h)" }),
};

/// `across` is the mean of x², which is that of z², and `along` is the mean of y² from the centroid.
fn formulas(volume: Term, centroid: Term, across: Term, along: Term) -> Formulas {
    Formulas::new(volume, [0.into(), centroid, 0.into()], [across.clone(), along, across], 0.into())
}

fn cylinder(keys: &Keys) -> Result<Shape> {
    let (radius, h) = (keys.radius()?, Term::length('h', keys.size("height")?));
    let r = radius.term();
    let formulas = formulas(Term::Pi * r.pow(2) * &h, &h / 2, r.pow(2) / 4, h.pow(2) / 12);
    let piece = discs("cylinder", [0.into(), h.clone()], "constant", |_| r.clone(), formulas);
    upright(keys, piece.with_marks(across(&radius, &h.value())), &h)
}

fn cone(keys: &Keys) -> Result<Shape> {
    let (radius, h) = (keys.radius()?, Term::length('h', keys.size("height")?));
    let r = radius.term();
    let formulas = formulas(Term::Pi * r.pow(2) * &h / 3, &h / 4, 3 * r.pow(2) / 20, 3 * h.pow(2) / 80);
    let piece = discs("cone", [0.into(), h.clone()], "similar-triangles", |y| &r * (&h - y) / &h, formulas);
    upright(keys, piece.with_marks(across(&radius, &Value::ZERO)), &h)
}

fn frustum(keys: &Keys) -> Result<Shape> {
    let (base, top) = (keys.radius()?, keys.radius_from("top_radius", "top_diameter")?);
    let (big, r, h) =
        (Term::length('R', base.value.clone()), top.term(), Term::length('h', keys.size("height")?));
    let weighted = |weights: &[i64]| {
        let degree = weights.len() as i64 - 1;
        let power = |of: &Term, power: i64| if power == 0 { 1.into() } else { of.pow(power) };
        Term::sum(
            (0..)
                .zip(weights)
                .map(|(index, &weight)| weight * power(&big, degree - index) * power(&r, index)),
        )
    };
    let mean = weighted(&[1, 1, 1]);
    let formulas = formulas(
        Term::Pi * &h * &mean / 3,
        &h * weighted(&[1, 2, 3]) / (4 * &mean),
        3 * weighted(&[1, 1, 1, 1, 1]) / (20 * &mean),
        3 * h.pow(2) * weighted(&[1, 4, 10, 4, 1]) / (80 * mean.pow(2)),
    );
    let piece = discs("frustum", [0.into(), h.clone()], "linear", |y| &big - (&big - &r) * y / &h, formulas);
    upright(keys, piece.with_marks(across(&base, &Value::ZERO)).with_marks(across(&top, &h.value())), &h)
}

fn hemisphere(keys: &Keys) -> Result<Shape> {
    let radius = keys.radius()?;
    let r = radius.term();
    let formulas = formulas(2 * Term::Pi * r.pow(3) / 3, 3 * &r / 8, r.pow(2) / 5, 19 * r.pow(2) / 320);
    ball(keys, "hemisphere", &radius, 0.into(), formulas)
}

fn sphere(keys: &Keys) -> Result<Shape> {
    let radius = keys.radius()?;
    let r = radius.term();
    let formulas = formulas(4 * Term::Pi * r.pow(3) / 3, 0.into(), r.pow(2) / 5, r.pow(2) / 5);
    ball(keys, "sphere", &radius, -r, formulas)
}

fn ball(keys: &Keys, noun: &'static str, radius: &Radius, from: Term, formulas: Formulas) -> Result<Shape> {
    let r = radius.term();
    let mut piece = discs(noun, [from, r.clone()], "circle", |y| (r.pow(2) - y.pow(2)).sqrt(), formulas);
    piece.rounds.push((spot(0, 0), [r.value(), r.value(), r.value()]));
    let marks = [Mark::Centre(spot(0, 0)), radius.arc_mark(0.0, std::f64::consts::PI)];
    Ok(piece.with_marks(marks).facing(keys.facing(DIRECTIONS)?).into())
}

fn revolved(keys: &Keys) -> Result<Shape> {
    let h = Term::length('h', keys.size("height")?);
    let limits = [Value::ZERO, h.value()];
    let profile = Curve::read(keys, keys.fields.require("profile")?, &["s"], &limits)?;
    let widest = curve::samples(&limits).map(|s| profile.at(s).abs()).fold(0.0, f64::max);
    if let Some(s) = curve::samples(&limits).find(|&s| profile.at(s) < -1e-9 * widest || widest == 0.0) {
        let message = format!("the profile is not a positive radius at s = {}", rough(s));
        return Err(keys
            .error("profile", message)
            .hint("`profile` is the radius at the distance `s` from the base"));
    }
    let at = [(0.5, -1.0), (0.5, 1.0), (0.7, -1.0), (0.7, 1.0)]
        .map(|(share, side)| (share * limits[1].to_f64(), side));
    let at = at.map(|(s, side)| [side * profile.at(s), s, 0.0]).into();
    let equation = profile.equation(keys.scope.free_letter("rρ"), &Math::Letter('s'));
    let note = Mark::Curve { at, equation, origin: spot(0, 0), axes: vec![('s', [0.0, 1.0, 0.0])] };
    let piece = discs(
        "revolved",
        limits.each_ref().map(Term::bare),
        "profile",
        |_| profile.term.clone(),
        Properties::Integrals,
    );
    upright(keys, piece.with_marks([note]), &h)
}

fn discs(
    noun: &'static str,
    bounds: [Term; 2],
    reason: &'static str,
    radius: impl Fn(&Term) -> Term,
    properties: impl Into<Properties>,
) -> Piece {
    let limits = bounds.each_ref().map(Term::value);
    let term = radius(&Element::variable(&limits).term());
    let is_straight = term.value().coefficients(VARIABLE).is_some_and(|coefficients| coefficients.len() <= 2);
    let steps = if is_straight { 1 } else { 96 };
    let ([from, to], function) = (limits.each_ref().map(Value::to_f64), term.function_of_variable());
    // Closer together towards the ends, where a sphere turns fastest.
    let profile = (0..=steps).map(|step| {
        let s = (to - from) * (1.0 - (std::f64::consts::PI * f64::from(step) / f64::from(steps)).cos()) / 2.0;
        (s, function(from + s).max(0.0))
    });
    let form =
        Form::Revolved { base: [0.0, from, 0.0], direction: [0.0, 1.0, 0.0], profile: profile.collect() };
    let rim = |y: &Value| {
        let radius = term.evaluate(&mut |quantity| quantity.value.with(VARIABLE, y));
        (spot(0, y), [radius.clone(), Value::ZERO, radius])
    };
    Piece { rounds: limits.iter().map(rim).collect(), ..Piece::new(noun, Kind::Solid, form, properties) }
        .with_elements([Element::new(bounds, reason, |_| Slicing::Disc { radius: term.clone() })])
}

/// The radius or diameter of the end at height `y`.
fn across(radius: &Radius, y: &Value) -> [Mark; 1] {
    let (r, height) = (radius.value.to_f64(), y.to_f64());
    [radius.mark([0.0, height, 0.0], vec![[r, height, 0.0], [-r, height, 0.0]])]
}

fn upright(keys: &Keys, piece: Piece, height: &Term) -> Result<Shape> {
    let marks = [Mark::Corner(spot(0, 0)), Mark::Span(spot(0, 0), spot(0, height.value()))];
    Ok(piece.with_marks(marks).facing(keys.facing(DIRECTIONS)?).into())
}
