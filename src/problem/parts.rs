//! Reading the parts of a body, and putting each in its place.

use super::Method;
use crate::algebra::Value;
use crate::body::{Body, Part, Weight, extent};
use crate::diagnostic::{Error, Result, all};
use crate::expr::{Expr, Word};
use crate::scope::Scope;
use crate::shapes::look::Spot;
use crate::shapes::{self, Key, Keys, Kind};
use crate::spelling::{cite, fold, nearest};
use crate::units::Dimension;
use crate::yaml::{Fields, Node};

const MAX_PARTS: usize = 1_000;
const MAX_VERTICES: usize = 10_000;

/// The keys that every shape takes.
pub const COMMON: &[Key] = &[
    &["name", "label"],
    &["at", "position"],
    &["rotate", "rotation"],
    &["remove", "removed", "subtract", "hole"],
    &["above"],
    &["below"],
    &["left_of"],
    &["right_of"],
    &["align"],
    &["mass"],
    &["density"],
];

/// Each key with the axis along which it sets a part beside another, and whether beyond it.
const BESIDE: [(&str, usize, bool); 4] =
    [("above", 1, true), ("below", 1, false), ("left_of", 0, false), ("right_of", 0, true)];

enum Position {
    At(Spot),
    Beside {
        other: Node,
        axis: usize,
        beyond: bool,
        /// Which ends are level along the other axis: 0 the lower, 1 the middles, 2 the upper.
        align: i64,
    },
}

pub fn read(node: &Node, scope: &Scope, method: Method) -> Result<Body> {
    let nodes = node.items()?;
    check_limits(node, &nodes)?;
    check_metres(&nodes, scope)?;
    let read = all(nodes.iter().enumerate().map(|(index, node)| part(index, node, scope, method)))?;
    let (mut parts, positions): (Vec<_>, Vec<_>) = read.into_iter().unzip();
    place(&mut parts, &positions, scope)?;
    Body::new(parts, scope.unit).map_err(|error| error.at(node.span()))
}

fn check_limits(node: &Node, parts: &[Node]) -> Result<()> {
    let lists = parts.iter().filter_map(|part| part.field(shapes::VERTICES)?.items().ok());
    let vertices: usize = lists.map(|vertices| vertices.len()).sum();
    let (count, limit, what) = match parts.len() {
        0 => {
            return Err(node
                .error("`parts` is empty")
                .hint("add a part, such as `{shape: circle, radius: 20}`"));
        }
        count if count > MAX_PARTS => (count, "1,000", "parts"),
        _ if vertices > MAX_VERTICES => (vertices, "10,000", "vertices"),
        _ => return Ok(()),
    };
    Err(node.error(format!("{count} {what} are past the limit of {limit}")).hint("simplify the body"))
}

/// A name hides the unit of the same spelling. Where `m` is a mass, a length of `2 m` is refused.
fn check_metres(parts: &[Node], scope: &Scope) -> Result<()> {
    let m = Expr::Leaf(Word::Name("m".into()));
    let masses = || parts.iter().filter_map(|part| scope.parse(part.field(&["mass"])?).ok());
    if scope.get("m").is_none() || !masses().any(|mass| mass.nodes().any(|node| *node == m)) {
        return Ok(());
    }
    let is_size =
        |key: &Node| key.text().is_ok_and(|key| !["mass", "density", "name"].contains(&fold(key).as_str()));
    let entries = parts.iter().flat_map(|part| part.entries().unwrap_or_default());
    let mut values: Vec<_> = entries.filter(|(key, _)| is_size(key)).map(|(_, value)| value).collect();
    while let Some(value) = values.pop() {
        if value.is_list() {
            values.extend(value.items()?);
        } else if scope.parse(&value).is_ok_and(|size| size.nodes().any(|node| *node == m)) {
            let message = format!(
                "in {}, `m` has two readings: metres, and the mass of that name",
                cite(value.text()?)
            );
            return Err(value.error(message).hint("write `metres`, or give the mass another name"));
        }
    }
    Ok(())
}

/// The part with its `at` on the origin, and where it is to go.
fn part(index: usize, node: &Node, scope: &Scope, method: Method) -> Result<(Part, Position)> {
    let (entry, fields) = shapes::entry_and_fields(node, COMMON)?;
    let keys = Keys { fields: &fields, scope, integrates: method == Method::Integration };
    let (shape, position) = match ((entry.build)(&keys), position(&keys)) {
        (Ok(shape), Ok(position)) => (shape, position),
        (Err(first), Err(second)) => return Err(first.and(second)),
        (Err(error), _) | (_, Err(error)) => return Err(error),
    };
    let name = fields.get("name").map(Node::line).transpose()?;
    let weight = weight(&keys, shape.pieces[0].kind)?;
    let mut part = Part { index, name, span: node.span(), shape, weight };
    if fields.get("remove").map(Node::flag).transpose()? == Some(true) {
        part.shape.pieces.iter_mut().for_each(|piece| piece.removed = !piece.removed);
    }
    if let Some(angle) = fields.get("rotate") {
        part.shape = part.shape.turned(&scope.angle(angle)?);
    }
    Ok((part, position))
}

fn weight(keys: &Keys, kind: Kind) -> Result<Option<Weight>> {
    let positive = |key: &str, node: &Node, dimension| match keys.scope.value(node, dimension)? {
        value if value.is_positive() => Ok(value),
        _ => Err(node
            .error(format!("`{key}` must be greater than zero"))
            .hint("cut a part out with `remove: true`")),
    };
    if let Some(mass) = keys.fields.get("mass") {
        keys.exclude(&["density"], "mass")?;
        return Ok(Some(Weight::Mass(positive("mass", mass, Dimension::MASS)?)));
    }
    if kind == Kind::Particle {
        return Err(keys.error("density", "a particle needs `mass`").hint("add it, as in `mass: 2 kg`"));
    }
    let dimension = Dimension::MASS.times_length(-kind.dimension().length);
    keys.fields
        .get("density")
        .map(|node| positive("density", node, dimension).map(Weight::Density))
        .transpose()
}

fn position(keys: &Keys) -> Result<Position> {
    let ways = ["at", "center", "above", "below", "left_of", "right_of"];
    let given = ways.iter().position(|key| keys.has(key));
    if let Some(index) = given {
        keys.exclude(&ways[index + 1..], ways[index])?;
    }
    let Some(&(key, axis, beyond)) = BESIDE.iter().find(|(key, ..)| keys.has(key)) else {
        if keys.has("align") {
            let message = "`align` goes with `above`, `below`, `left_of` or `right_of`";
            return Err(keys.error("align", message).hint("add one of them, or take `align` out"));
        }
        return given.map_or(Ok([Value::ZERO; 3]), |index| keys.point(ways[index])).map(Position::At);
    };
    Ok(Position::Beside {
        other: keys.fields.require(key)?.clone(),
        axis,
        beyond,
        align: alignment(keys.fields, axis)?,
    })
}

fn alignment(fields: &Fields, axis: usize) -> Result<i64> {
    let [low, high]: [&[&str]; 2] = if axis == 1 { [&["left"], &["right"]] } else { [&["bottom"], &["top"]] };
    let ways = [(&["center", "centered", "middle"][..], 1), (low, 0), (high, 2)];
    fields.get("align").map_or(Ok(1), |node| node.choice("alignment", &ways))
}

/// A part may refer to a later one, so each waits until the one that it sits beside is in place.
fn place(parts: &mut [Part], positions: &[Position], scope: &Scope) -> Result<()> {
    let neighbours = all(positions.iter().map(|position| match position {
        Position::At(_) => Ok(None),
        Position::Beside { other, .. } => called(parts, other).map(Some),
    }))?;
    let mut placed = vec![false; parts.len()];
    for start in 0..parts.len() {
        let waiting = std::iter::successors(Some(start), |&index| neighbours[index])
            .take_while(|&index| !placed[index]);
        let chain: Vec<_> = waiting.take(parts.len() + 1).collect();
        if chain.len() > parts.len() {
            let message = format!("the place of {} depends on itself", parts[chain[parts.len()]].cited());
            return Err(Error::new(message)
                .at(parts[chain[parts.len()]].span)
                .hint("place one of these parts with `at`"));
        }
        for index in chain.into_iter().rev() {
            let shift = match (&positions[index], neighbours[index]) {
                (&Position::Beside { axis, beyond, align, .. }, Some(other)) => {
                    let ends = |along| {
                        let [own, fixed] =
                            [index, other].map(|part| extent(&parts[part].shape.pieces, along));
                        let at = |[low, high]: [Value; 2], halves: i64| &low + (high - &low) * halves / 2;
                        match along {
                            _ if along == axis && beyond => at(fixed, 2) - at(own, 0),
                            _ if along == axis => at(fixed, 0) - at(own, 2),
                            2 => at(fixed, 1) - at(own, 1),
                            _ => at(fixed, align) - at(own, align),
                        }
                    };
                    [0, 1, 2].map(ends)
                }
                (Position::At(spot), _) => spot.clone(),
                _ => continue,
            };
            if scope.has_symbols() && neighbours[index].is_some() && !shift.iter().all(Value::is_exact) {
                let message =
                    format!("the place of {} has no closed form in the symbols", parts[index].cited());
                return Err(Error::new(message).at(parts[index].span).hint("place it with `at`"));
            }
            parts[index].shape.move_to(shift);
            placed[index] = true;
        }
    }
    Ok(())
}

fn called(parts: &[Part], node: &Node) -> Result<usize> {
    let word = node.text()?.trim();
    let named = || parts.iter().filter_map(|part| Some((part, part.name.as_deref()?)));
    let mut found: Vec<_> = named().filter(|(_, name)| *name == word).collect();
    if found.is_empty() {
        found.extend(named().filter(|(_, name)| fold(name) == fold(word)));
    }
    match found.as_slice() {
        [(part, _)] => Ok(part.index),
        [(first, _), (second, _), ..] => Err(node
            .error(format!("more than one part is called {}", cite(word)))
            .also(first.span, "this one")
            .also(second.span, "and this one")
            .hint("give them different names")),
        [] => Err(node.error(format!("no part is called {}", cite(word))).hint(
            match nearest(word, named().map(|(_, name)| name)) {
                Some(name) => format!("did you mean {}?", cite(name)),
                None => format!("give the other part `name: {word}`"),
            },
        )),
    }
}
