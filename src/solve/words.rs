//! Bodies and results in words, and the statement that is written where the author gives none.

use super::centroid::size_in_words;
use super::names::{Names, XYZ, counted};
use crate::notation::{Text, phrase};
use crate::problem::{About, Case, Direction, Size, Wanted};
use crate::shapes::Kind;

/// "area", "wire", "solid" or "body".
pub fn body(case: &Case) -> Text {
    phrase!(match case.body.kind().filter(|_| !case.body.has_mass) {
        Some(Kind::Area) => "body.area",
        Some(Kind::Wire) => "body.wire",
        Some(Kind::Solid) => "body.solid",
        _ => "body.mixed",
    })
}

/// "centroid" or "centre of gravity".
pub fn centre(case: &Case) -> Text {
    phrase!(if case.body.has_mass { "centre.of-gravity" } else { "centre.centroid" })
}

/// "the moment of inertia about the horizontal centroidal axis xx".
pub fn result(case: &Case, names: &Names, wanted: &Wanted) -> Text {
    let (key, detail) = kind(case, names, wanted);
    phrase!(counted(key, 1), which = detail, centre = centre(case))
}

/// The entry for this kind of result, and what tells it from others of the kind.
fn kind(case: &Case, names: &Names, wanted: &Wanted) -> (&'static str, Text) {
    let is_polar = |about: &About| match about {
        About::Coordinate(axis) | About::Centroidal(axis) => *axis == 2,
        About::Named(name) => {
            case.axes.iter().any(|axis| axis.name == *name && axis.direction == Direction::Along(2))
        }
        About::Major | About::Minor => false,
    };
    let side = |name: &str| phrase!(format!("fibre.{name}"));
    match wanted {
        Wanted::Size(size) => ("result.size", size_in_words(*size)),
        Wanted::Centroid(_) => ("result.centroid", names.result(wanted).into()),
        Wanted::FirstMoment(axis) => ("result.first-moment", names.axis_in_words(&About::Coordinate(*axis))),
        Wanted::Moment(about) if Size::of(&case.body) == Size::Mass => {
            ("result.mass-moment", names.axis_in_words(about))
        }
        Wanted::Moment(about) if is_polar(about) => ("result.polar", names.axis_in_words(about)),
        Wanted::Moment(about) => ("result.moment", names.axis_in_words(about)),
        Wanted::Gyration(about) => ("result.gyration", names.axis_in_words(about)),
        Wanted::Product => ("result.product", phrase!("axes.centroidal")),
        Wanted::ProductAtOrigin => ("result.product", phrase!("axes.coordinate")),
        Wanted::PrincipalAngle => ("result.principal-angle", names.result(wanted).into()),
        Wanted::Fibre(own) => ("result.fibre", side(own.name())),
        Wanted::Modulus(own) => ("result.modulus", side(own.name())),
        Wanted::PlasticModulus(axis) => {
            ("result.plastic", phrase!(format!("plastic.line.{}", XYZ[1 - axis])))
        }
        Wanted::Volume(about) => ("result.volume", names.axis_in_words(about)),
        Wanted::Surface(about) => ("result.surface", names.axis_in_words(about)),
        Wanted::Value(_) => ("result.value", names.result(wanted).into()),
    }
}

/// "Find the centroid and the moments of inertia about … of the area shown." Results of a kind go together.
pub fn statement(case: &Case, names: &Names, given: Vec<Text>) -> Text {
    let mut kinds: Vec<(&str, Vec<Text>)> = Vec::new();
    for asked in &case.find {
        let (key, detail) = kind(case, names, &asked.wanted);
        match kinds.iter_mut().find(|(own, _)| *own == key) {
            Some((_, details)) => details.push(detail),
            None => kinds.push((key, vec![detail])),
        }
    }
    let results: Vec<_> = kinds
        .into_iter()
        .map(|(key, details)| {
            phrase!(counted(key, details.len()), which = Text::Series(details), centre = centre(case))
        })
        .collect();
    let given = (!given.is_empty())
        .then(|| phrase!("statement.given", body = body(case), given = Text::Series(given)));
    // A long list is easier to read as sentences.
    let mut lists = results.chunks(2).map(|some| Text::Series(some.to_vec()));
    let first = lists.next().map(|first| {
        phrase!(
            if given.is_some() { "statement.find" } else { "statement.for" },
            body = body(case),
            results = first
        )
    });
    Text::Sentences(
        given
            .into_iter()
            .chain(first)
            .chain(lists.map(|rest| phrase!("statement.also", results = rest)))
            .collect(),
    )
}
