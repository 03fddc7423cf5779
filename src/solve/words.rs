//! Bodies and results in words, and the statement that is written where the author gives none.

use super::names::{Names, XYZ};
use crate::notation::{Text, phrase};
use crate::problem::{About, Case, Direction, Size, Wanted};
use crate::shapes::{Kind, Piece};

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

/// "For the area shown, find the position of its centroid. Find also …". Results of a kind go together.
pub fn statement(case: &Case, is_drawn: bool, given: Vec<Text>) -> Text {
    let names = &Names::of(case);
    let shown = if is_drawn { phrase!("statement.shown", body = body(case)) } else { body(case) };
    let mut kinds: Vec<(&str, Vec<Text>)> = Vec::new();
    for asked in &case.find {
        let (key, detail) = kind(case, names, &asked.wanted);
        match kinds.iter_mut().find(|(own, _)| *own == key) {
            Some((_, details)) => details.push(detail),
            None => kinds.push((key, vec![detail])),
        }
    }
    // A sentence has room for two results, unless one of them is a list itself.
    let mut lists: Vec<Vec<Text>> = Vec::new();
    let mut has_room = false;
    for (key, details) in kinds {
        let (count, details) = (details.len(), paired(details, names));
        let is_whole_centroid =
            key == "result.centroid" && count == if case.body.is_spatial() { 3 } else { 2 };
        let is_list = details.len() > 1 && !is_whole_centroid;
        let key = if is_whole_centroid { format!("{key}.all") } else { counted(key, count) };
        let result = phrase!(key, which = Text::Series(details), centre = centre(case));
        match lists.last_mut().filter(|_| has_room && !is_list) {
            Some(list) => list.push(result),
            None => lists.push(vec![result]),
        }
        has_room = !is_list && lists.last().is_some_and(|list| list.len() == 1);
    }
    let first = if given.is_empty() { "statement.for" } else { "statement.find" };
    let keys = [first].into_iter().chain(["statement.also", "statement.then"].into_iter().cycle());
    let sentences =
        keys.zip(lists).map(|(key, list)| phrase!(key, body = shown.clone(), results = Text::Series(list)));
    let given = (!given.is_empty())
        .then(|| phrase!("statement.given", body = shown.clone(), given = Text::Series(given)));
    Text::Sentences(given.into_iter().chain(sentences).collect())
}

/// Axes that go in pairs are named together.
fn paired(mut details: Vec<Text>, names: &Names) -> Vec<Text> {
    let pairs = [
        ("axes.centroidal", [0, 1].map(About::Centroidal)),
        ("axes.coordinate", [0, 1].map(About::Coordinate)),
        ("axes.principal", [About::Major, About::Minor]),
    ];
    for (key, pair) in pairs {
        let places = pair.map(|about| details.iter().position(|own| *own == names.axis_in_words(&about)));
        if let [Some(one), Some(other)] = places {
            details[one.min(other)] = phrase!(key);
            details.remove(one.max(other));
        }
    }
    details
}

/// The first and the last of three or more numbers in a row. Any other number is both.
pub fn runs(numbers: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    numbers.chunk_by(|a, b| a + 1 == *b).flat_map(|run| match run {
        [first, _, .., last] => vec![(*first, *last)],
        _ => run.iter().map(|&number| (number, number)).collect(),
    })
}

/// `1`, `3`, `5–8`.
pub fn ranges(numbers: &[usize]) -> Vec<String> {
    let written =
        |(first, last)| if first == last { format!("{first}") } else { format!("{first}–{last}") };
    runs(numbers).map(written).collect()
}

/// "1, 3 and 5–8".
pub fn listed(numbers: &[usize]) -> Text {
    Text::Series(ranges(numbers).into_iter().map(Text::from).collect())
}

/// The entry `key.one` or `key.many`, as fits the count.
pub fn counted(key: &str, count: usize) -> String {
    format!("{key}.{}", if count == 1 { "one" } else { "many" })
}

/// A sentence about the parts with these numbers, if there are any.
pub fn about_parts(key: &str, numbers: &[usize]) -> Option<Text> {
    let mut numbers = numbers.to_vec();
    numbers.sort_unstable();
    (!numbers.is_empty()).then(|| phrase!(counted(key, numbers.len()), numbers = listed(&numbers)))
}

pub fn size_in_words(size: Size) -> Text {
    phrase!(format!("size.{}", size.name()))
}

/// "rectangle" or "rectangles".
pub fn shape(piece: &Piece, count: usize) -> Text {
    phrase!(format!("{}.{}", if count == 1 { "shape" } else { "shapes" }, piece.noun))
}

/// What the piece is within its section, or else its shape.
pub fn role(piece: &Piece, count: usize) -> Text {
    piece.role.map_or_else(
        || shape(piece, count),
        |role| phrase!(format!("{}.{role}", if count == 1 { "role" } else { "roles" })),
    )
}
