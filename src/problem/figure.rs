//! The `figure` key: the author's say in the figures.

use super::Definition;
use crate::diagnostic::{Result, Span, all};
use crate::figure::{Extra, Hidden, Options};
use crate::notation::Math;
use crate::scope::Scope;
use crate::shapes::look::Spot;
use crate::spelling::fold;
use crate::yaml::Node;

pub const KEYS: &[&[&str]] = &[
    &["points", "letters"],
    &["show", "add"],
    &["hide"],
    &["axes"],
    &["dimensions"],
    &["given"],
    &["working"],
    &["steps"],
    &PICTURE_KEYS,
    &["description", "alt"],
];

pub const PICTURE_KEYS: [&str; 2] = ["picture", "image"];

#[derive(Default)]
pub struct Illustrations {
    pub options: Options,
    /// Where each entry of `hide` stands.
    pub hide: Vec<Span>,
    pub omit_given: bool,
    pub omit_working: bool,
    /// The figures within steps: elements of integration, and Mohr's circle.
    pub omit_steps: bool,
    /// The path of a picture that takes the place of the given figure.
    pub picture: Option<Node>,
    pub description: Option<String>,
}

impl Definition {
    pub fn illustrations(&self, scope: &Scope) -> Result<Illustrations> {
        let Some(node) = self.fields.get("figure") else { return Ok(Illustrations::default()) };
        if !node.is_map() {
            let omit = fold(node.text()?) == "none"
                || !node.flag().map_err(|error| error.hint("write `figure: none`"))?;
            return Ok(Illustrations {
                omit_given: omit,
                omit_working: omit,
                omit_steps: omit,
                ..Illustrations::default()
            });
        }
        let fields = node.fields("`figure`", KEYS)?;
        let is_off = |key| fields.get(key).map_or(Ok(false), |node| node.flag().map(|on| !on));
        let items = |key| fields.get(key).map_or(Ok(Vec::new()), Node::items);
        let entries = fields.get("points").map_or(Ok(Vec::new()), Node::entries)?;
        let points = all(entries.iter().map(|(name, point)| Ok((name.text()?, scope.point(point)?))))?;
        let spot = |node: &Node| -> Result<Spot> {
            let named = points.iter().find(|(name, _)| node.text().is_ok_and(|text| text == *name));
            named.map_or_else(|| scope.point(node), |(_, spot)| Ok(spot.clone()))
        };
        let extra = |node: &Node| {
            let fields = node.fields("a dimension", &[&["from"], &["to"], &["label"]])?;
            let (from, to) = (spot(fields.require("from")?)?, spot(fields.require("to")?)?);
            if from == to {
                return Err(node.error("the dimension ends where it starts").hint("check `from` and `to`"));
            }
            Ok(Extra { from, to, label: fields.get("label").map(Node::text).transpose()?.map(Math::name) })
        };
        let hidden = |node: &Node| match node.is_map() {
            true => extra(node).map(|Extra { from, to, .. }| Hidden::Between(from, to)),
            false => scope.length(node).map(Hidden::Size),
        };
        let options = Options {
            show: all(items("show")?.iter().map(extra))?,
            hide: all(items("hide")?.iter().map(hidden))?,
            points: points.iter().map(|(name, spot)| (Math::label(name), spot.clone())).collect(),
            hide_axes: is_off("axes")?,
            hide_dimensions: is_off("dimensions")?,
        };
        if let Some(picture) = fields.get("picture").filter(|_| matches!(is_off("given"), Ok(true))) {
            let message = "`picture` takes the place of the given figure, but `given` is false";
            return Err(picture.error(message).hint("keep one of them"));
        }
        Ok(Illustrations {
            options,
            hide: items("hide")?.iter().map(Node::span).collect(),
            omit_steps: is_off("steps")?,
            omit_given: is_off("given")?,
            omit_working: is_off("working")?,
            picture: fields.get("picture").cloned(),
            description: fields.get("description").map(Node::text).transpose()?.map(str::to_owned),
        })
    }
}
