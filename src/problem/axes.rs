//! The axes that an author names.

use super::Definition;
use super::wanted::is_centroid;
use crate::algebra::Value;
use crate::diagnostic::{Error, Result, all};
use crate::scope::Scope;
use crate::shapes::Frame;
use crate::shapes::look::Spot;
use crate::spelling::{cite, fold};
use crate::yaml::{Fields, Node};

pub const KEYS: &[&[&str]] = &[&["x"], &["y"], &["z"], &["through"], &["angle"]];

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub name: String,
    /// None for an axis through the centroid.
    pub through: Option<Spot>,
    pub direction: Direction,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Direction {
    /// Parallel to x, y or z.
    Along(usize),
    /// In the xy plane, at this angle from +x.
    Inclined(Value),
}

impl Axis {
    /// The subscripts that have a meaning already.
    pub const RESERVED: [&str; 9] = ["x", "y", "z", "xx", "yy", "zz", "xy", "max", "min"];

    /// The angle from +x, unless the axis is parallel to z.
    pub fn angle(&self) -> Option<Value> {
        match &self.direction {
            Direction::Along(2) => None,
            Direction::Along(axis) => Some(Value::pi() * *axis as i64 / 2),
            Direction::Inclined(angle) => Some(angle.clone()),
        }
    }

    /// The axis with this name. Letter case counts only where it tells two axes apart.
    pub fn called<'a>(axes: &'a [Self], name: &str) -> Option<&'a Self> {
        let mut alike = axes.iter().filter(|axis| fold(&axis.name) == fold(name));
        axes.iter().find(|axis| axis.name == name).or_else(|| alike.next().filter(|_| alike.next().is_none()))
    }

    pub fn unknown(name: &str, axes: &[Self]) -> Error {
        let names: Vec<_> = axes.iter().map(|axis| cite(&axis.name)).collect();
        let hint = match names.as_slice() {
            [] => format!("name it first, as in `axes: {{{name}: {{y: 0}}}}`"),
            _ => format!("`axes` holds {}", names.join(", ")),
        };
        Error::new(format!("there is no axis {} in `axes`", cite(name))).hint(hint)
    }
}

pub fn read(node: &Node, scope: &Scope) -> Result<Vec<Axis>> {
    const MAX_AXES: usize = 100;
    let entries = node.entries()?;
    if let Some((key, _)) = entries.get(MAX_AXES) {
        return Err(key
            .error(format!("`axes` is past the limit of {MAX_AXES} names"))
            .hint("split the problem"));
    }
    all(entries.iter().map(|(key, value)| axis(key, value, scope)))
}

fn axis(key: &Node, node: &Node, scope: &Scope) -> Result<Axis> {
    let name = key.text()?.trim().to_owned();
    if Axis::RESERVED.contains(&name.as_str()) {
        return Err(key
            .error(format!("`I_{name}` already has a meaning"))
            .hint("give the axis another name, such as `AB`"));
    }
    let fields = node.fields("an axis", KEYS)?;
    let fixed = ["x", "y", "z"].map(|key| fields.get(key));
    let is_slanted = fields.get("through").is_some() || fields.get("angle").is_some();
    let along = match (fixed.map(|node| node.is_some()), is_slanted) {
        ([false, false, false], true) => return slanted(name, &fields, scope),
        ([false, true, _], false) => 0,
        ([true, false, _], false) => 1,
        ([true, true, false], false) => 2,
        _ => {
            return Err(node
                .error(format!("this does not fix the axis {}", cite(&name)))
                .hint("write `{y: 0}`, `{x: 40}` or `{through: [0, 0], angle: 30}`"));
        }
    };
    let [x, y, z] = fixed.map(|node| node.map_or(Ok(Value::ZERO), |node| scope.length(node)));
    Ok(Axis { name, through: Some([x?, y?, z?]), direction: Direction::Along(along) })
}

fn slanted(name: String, fields: &Fields, scope: &Scope) -> Result<Axis> {
    let point =
        fields.require("through").map_err(|error| error.hint("add `through: centroid`, or a point"))?;
    let through = match point.text() {
        Ok(word) if is_centroid(word) => None,
        Ok(word) if ["origin", "o"].contains(&fold(word).as_str()) => Some([Value::ZERO; 3]),
        _ => Some(scope.point(point)?),
    };
    let angle = fields.require("angle").map_err(|error| error.hint("a horizontal axis has `angle: 0`"))?;
    let angle = scope.angle(angle)?;
    let direction =
        Frame::for_angle(&angle).map_or(Direction::Inclined(angle), |frame| Direction::Along(frame.0[0].0));
    Ok(Axis { name, through, direction })
}

/// The axes of `style.reference`. A style that the whole book shares may name axes that this problem lacks.
pub fn references(definition: &Definition, axes: &[Axis]) -> Result<Vec<Axis>> {
    let own = definition.fields.get("style").and_then(|style| style.field(&["reference"]));
    let mut references: Vec<Axis> = Vec::new();
    for name in &definition.style.reference {
        let fault = match Axis::called(axes, name) {
            None if ["x", "y"].contains(&name.as_str()) => continue,
            None => Axis::unknown(name, axes),
            Some(axis) if references.iter().any(|other| other.direction == axis.direction) => {
                Error::new("two reference axes are parallel").hint("keep one of them")
            }
            Some(axis @ Axis { through: Some(_), direction: Direction::Along(0 | 1), .. }) => {
                references.push(axis.clone());
                continue;
            }
            Some(_) => Error::new(format!("the working cannot measure from {}", cite(name)))
                .hint("a reference axis is horizontal or vertical, at a given place"),
        };
        if let Some(node) = own {
            return Err(fault.at(node.span()));
        }
    }
    Ok(references)
}
