//! The two figures of a solution, from the geometry that the calculation used.

mod description;
mod findings;
mod sketch;

pub use findings::Findings;
pub use sketch::with_sketch;

use self::description::Describer;
use super::words;
use crate::algebra::Value;
use crate::diagnostic::{Error, Result, all};
use crate::figure::{self, Given};
use crate::notation::{Text, phrase};
use crate::problem::{Case, Illustrations};
use crate::shapes::look::Mark;
use crate::solution::Figure;
use crate::working::Numerals;

/// The given figure and the working figure, as far as the author wants them and they have something to show.
pub fn figures(case: &Case, findings: &Findings, wishes: &Illustrations) -> [Option<Figure>; 2] {
    let numerals = &Numerals::of(case);
    let contents = match (findings.centroids.len() > 1, findings.centroid) {
        _ if wishes.omit_working => None,
        (true, Some(_)) => Some("parts-and-centroid"),
        (true, None) => Some("parts"),
        (false, centroid) => centroid.map(|_| "centroid"),
    };
    let (given, working) = with_sketch(case, &findings.centroids, &wishes.options, |sketch| match contents {
        Some(_) => {
            let (given, working) = figure::pair(sketch, &findings.lettered(numerals));
            (Some(given).filter(|_| !wishes.omit_given), Some(working))
        }
        None => ((!wishes.omit_given).then(|| figure::given(sketch)), None),
    });
    let describer = Describer { case, numerals, is_spatial: case.body.is_spatial() };
    let given = given.map(|Given { drawing, is_abridged }| Figure {
        image: drawing.into(),
        caption: Some(caption(&describer, wishes, is_abridged)),
        description: wishes.description.clone().map_or_else(|| describer.body(), Text::from),
    });
    let working = working.zip(contents).map(|(drawing, contents)| {
        let words = |key: &str| {
            phrase!(format!("{key}.{contents}"), body = words::body(case), centre = words::centre(case))
        };
        // A caption that says "its" needs the other figure before it.
        let caption = words(if given.is_some() { "figure.working" } else { "figure.working.alone" });
        Figure {
            image: drawing.into(),
            caption: Some(caption),
            description: words("figure.working.description"),
        }
    });
    [given, working]
}

/// Refuses each entry of `hide` that matches no dimension.
pub fn check(case: &Case, findings: &Findings, wishes: &Illustrations) -> Result<()> {
    if wishes.hide.is_empty() {
        return Ok(());
    }
    let idle = with_sketch(case, &findings.centroids, &wishes.options, figure::idle_hides);
    let refuse = |index: usize| {
        let hint = "give a size as the figure shows it, or the two ends of a dimension that it shows";
        Err::<(), _>(Error::new("the figure has no such dimension to hide").at(wishes.hide[index]).hint(hint))
    };
    all(idle.into_iter().map(refuse)).map(drop)
}

/// An axis through the centroid cannot be drawn without giving its place away, so the caption tells of it.
fn caption(describer: &Describer, wishes: &Illustrations, is_abridged: bool) -> Text {
    let case = describer.case;
    let body = words::body(case);
    let unit = case
        .scope
        .unit
        .filter(|_| has_numbers(case) && !wishes.options.hide_dimensions && wishes.picture.is_none());
    let opening = match unit {
        Some(unit) => phrase!(
            "figure.given.in-unit",
            body = body,
            unit = phrase!(format!("figure.unit.{}", unit.symbol()))
        ),
        None => phrase!("figure.given", body = body),
    };
    let opening = match is_abridged && wishes.picture.is_none() {
        true => phrase!("figure.given.abridged", caption = opening),
        false => opening,
    };
    let centroidal = case.axes.iter().filter(|axis| axis.through.is_none());
    centroidal.fold(opening, |caption, axis| {
        phrase!("figure.given.with-axis", caption = caption, axis = describer.axis(axis))
    })
}

fn has_numbers(case: &Case) -> bool {
    let is_number = |size: &Value| !size.is_zero() && !size.has_symbols();
    case.body.parts.iter().flat_map(|part| &part.shape.marks).any(|mark| match mark {
        Mark::Span(from, to) => (0..3).any(|axis| is_number(&(&to[axis] - &from[axis]))),
        Mark::Radius { radius: size, .. }
        | Mark::Diameter { diameter: size, .. }
        | Mark::Run { size, .. }
        | Mark::Thickness { size, .. } => is_number(size),
        Mark::Corner(spot) | Mark::Centre(spot) => spot.iter().any(is_number),
        Mark::Angle { .. } | Mark::Note { .. } | Mark::Curve { .. } => false,
    })
}
