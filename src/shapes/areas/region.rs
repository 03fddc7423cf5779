//! A region between two curves, in Cartesian or polar coordinates.

use kurbo::Point;

use crate::algebra::Value;
use crate::diagnostic::Result;
use crate::geometry::{Edge, Outline};
use crate::notation::Math;
use crate::number::rough;
use crate::quantity::Term;
use crate::shapes::curve::{self, Curve};
use crate::shapes::keys::{Radius, angle_marks};
use crate::shapes::look::{Form, Mark, Spot};
use crate::shapes::{
    Element, Entry, Keys, Kind, Piece, Properties, Shape, Slicing, Specimen, VARIABLE, spot,
};

pub const ENTRIES: &[Entry] = &[REGION];

const REGION: Entry = Entry {
    names: &["region", "area-under-curve"],
    keys: &[&["x"], &["y"], &["theta", "θ"], &["r"]],
    build: |keys| if keys.has("theta") || keys.has("r") { polar(keys) } else { cartesian(keys) },
    specimen: Some(Specimen { symbols: "b: 90, h: 55, n: 2", keys: "x: [0, b], y: [0, h x^n/b^n]" }),
};

fn cartesian(keys: &Keys) -> Result<Shape> {
    let ranges = [keys.pair("x", "[0, 80]")?, keys.pair("y", "[0, x^2/40]")?];
    let fixed = |axis: usize| -> Result<_> {
        Ok([keys.scope.length(&ranges[axis][0])?, keys.scope.length(&ranges[axis][1])?])
    };
    let (axis, limits) = match (fixed(0), fixed(1)) {
        (Ok(limits), _) => (0, limits),
        (_, Ok(limits)) => (1, limits),
        (Err(error), _) => return Err(error.hint("one of `x` and `y` runs between two fixed values")),
    };
    let (along, across) = if axis == 0 { ("x", "y") } else { ("y", "x") };
    if limits[1].compare(&limits[0]).is_le() {
        return Err(keys
            .error(along, format!("the second of `{along}` must be the greater"))
            .hint("write `[from, to]`"));
    }
    let read = |side: usize| Curve::read(keys, &ranges[1 - axis][side], &[along], &limits);
    let curves = [read(0)?, read(1)?];
    check_order(keys, &curves, &limits, [along, across], 1.0)?;

    let point = move |t: f64, other: f64| if axis == 0 { Point::new(t, other) } else { Point::new(other, t) };
    let exact = |t: &Value, other: Value| if axis == 0 { spot(t, other) } else { spot(other, t) };
    let [lower, upper] = curves.each_ref().map(|curve| &curve.term);
    let strips = Element::strips(axis, limits.each_ref().map(Term::bare), "between-curves", |t| {
        [upper - lower, (lower + upper) / 2].map(|own| tidied(own, t, keys))
    });
    let mut piece = between(&curves, &limits, point, exact, [along, across]).with_elements([strips]);
    let ends =
        curves.iter().flat_map(|curve| limits.iter().map(|limit| exact(limit, curve.exactly_at(limit))));
    // An end such as (1, e) follows from its curve, and its dimension would only be noise.
    let is_tidy = |spot: &Spot| {
        let height = &spot[1 - axis];
        height.as_rational().is_some() || height.has_symbols() && height.written().size() <= 8
    };
    piece.marks.extend(ends.filter(is_tidy).map(Mark::Corner));
    let start = exact(&limits[0], curves[0].exactly_at(&limits[0]));
    if start[1 - axis].is_exact() {
        piece.marks.push(Mark::Span(start.clone(), exact(&limits[1], start[1 - axis].clone())));
    }
    Ok(piece.into())
}

/// A polynomial with its like terms collected, if that is shorter: 30 + x² − 30 is x².
fn tidied(term: Term, variable: &Term, keys: &Keys) -> Term {
    let is_plain = term.nodes().all(|node| match node {
        Term::Power(_, exponent) => exponent.value().as_whole().is_some(),
        _ => !matches!(node, Term::Call(..)),
    });
    let named =
        |name: &str| keys.scope.get(name).map_or(variable.clone(), |own| Term::coordinate(&own.value));
    let collected = is_plain.then(|| Term::of_value(&term.value(), &named));
    let terms = |term: &Term| {
        term.nodes().map(|node| if let Term::Sum(terms) = node { terms.len() } else { 0 }).sum::<usize>()
    };
    collected.filter(|collected| terms(collected) < terms(&term)).unwrap_or(term)
}

fn polar(keys: &Keys) -> Result<Shape> {
    keys.exclude(&["x", "y"], "theta")?;
    let limits = keys.angles("theta")?;
    let read = |node| Curve::read(keys, node, &["theta"], &limits);
    let curves = match keys.fields.require("r")?.items()?.as_slice() {
        [outer] => [Curve::zero(), read(outer)?],
        [inner, outer] => [read(inner)?, read(outer)?],
        _ => return Err(keys.error("r", "`r` needs one or two curves").hint("write `r: [inner, outer]`")),
    };
    let degrees = 1f64.to_degrees();
    check_order(keys, &[Curve::zero(), curves[0].clone()], &limits, ["theta", "r"], degrees)?;
    check_order(keys, &curves, &limits, ["theta", "r"], degrees)?;

    let point = |angle: f64, radius: f64| Point::new(radius * angle.cos(), radius * angle.sin());
    let exact = |angle: &Value, radius: Value| spot(&radius * angle.cos(), radius * angle.sin());
    let [inner, outer] = curves.each_ref().map(|curve| curve.term.clone());
    let wedges =
        Element::new(limits.each_ref().map(Term::bare), "wedge", |_| Slicing::Wedge { inner, outer });
    let mut piece = between(&curves, &limits, point, exact, ["theta", "r"]).with_elements([wedges]);
    piece.marks.push(Mark::Centre(spot(0, 0)));
    let reach = limits.iter().map(|limit| curves[1].exactly_at(limit)).max_by(Value::compare);
    if let Some(value) =
        reach.filter(|reach| reach.is_positive() && &limits[1] - &limits[0] != Value::pi() * 2)
    {
        piece.marks.extend(angle_marks(&Radius { value, as_diameter: false }, &limits));
    }
    Ok(piece.into())
}

/// The second curve must lie beyond the first throughout. `scale` turns the variable into the author's unit.
fn check_order(
    keys: &Keys,
    curves: &[Curve; 2],
    limits: &[Value; 2],
    [along, across]: [&str; 2],
    scale: f64,
) -> Result<()> {
    let gaps: Vec<_> = curve::samples(limits).map(|t| (t, curves[1].at(t) - curves[0].at(t))).collect();
    let widest = gaps.iter().fold(0.0, |widest: f64, (_, gap)| widest.max(gap.abs()));
    let sides: Vec<_> = gaps.iter().filter(|(_, gap)| gap.abs() > 1e-9 * widest).collect();
    if let Some(pair) = sides.windows(2).find(|pair| pair[0].1 * pair[1].1 < 0.0) {
        let near = rough(pair[0].0.midpoint(pair[1].0) * scale);
        let hint = "end the region where they meet, and make a second part of what lies beyond";
        return Err(keys.error(across, format!("the curves cross near {along} = {near}")).hint(hint));
    }
    if sides.first().is_some_and(|(_, gap)| *gap < 0.0) {
        let message = format!("the second curve of `{across}` lies below the first");
        return Err(keys
            .error(across, message)
            .hint(format!("write `{across}: [lower, upper]`; a radius is never negative")));
    }
    if sides.is_empty() && !curves[0].term.is_zero() {
        return Err(keys
            .error(across, "the two curves are the same, so the region has no area")
            .hint("check the curves"));
    }
    Ok(())
}

fn between(
    curves: &[Curve; 2],
    limits: &[Value; 2],
    point: impl Fn(f64, f64) -> Point + Copy + Send + Sync + 'static,
    exact: impl Fn(&Value, Value) -> Spot,
    [along, across]: [&str; 2],
) -> Piece {
    let [from, to] = limits.each_ref().map(Value::to_f64);
    let is_straight = |curve: &Curve| {
        let degree = curve.term.value().coefficients(VARIABLE).map(|coefficients| coefficients.len());
        if along == "theta" { curve.term.value().is_zero() } else { degree.is_some_and(|terms| terms <= 2) }
    };
    let edges = curves.each_ref().map(|curve| {
        let own = curve.clone();
        let on = move |t: f64| point(t, own.at(t));
        if is_straight(curve) { Edge::line(on(from), on(to)) } else { Edge::curve(on, from, to) }
    });
    let labelled = curves.iter().zip(&edges).filter(|(curve, _)| !is_straight(curve));
    let notes = labelled.map(|(curve, edge)| Mark::Curve {
        at: [0.7, 0.3, 0.6, 0.8, 0.2].map(|share| edge.at(share)).map(|point| [point.x, point.y, 0.0]).into(),
        equation: curve.equation(Math::name(across), &Math::name(along)),
        origin: spot(0, 0),
        axes: vec![('x', [1.0, 0.0, 0.0]), ('y', [0.0, 1.0, 0.0])],
    });
    let eighths = (0..=8).map(|step| &limits[0] + (&limits[1] - &limits[0]) * step / 8);
    let landmarks = eighths.flat_map(|t| curves.each_ref().map(|curve| exact(&t, curve.exactly_at(&t))));
    let outline = Outline::new([edges[0].clone(), edges[1].reversed()]);
    Piece {
        marks: notes.collect(),
        landmarks: landmarks.collect(),
        ..Piece::new("region", Kind::Area, Form::Plate(outline), Properties::Integrals)
    }
}
