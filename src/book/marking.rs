//! The answers of every variant as one table, for marking in a spreadsheet.

use std::sync::LazyLock;

use regex::Regex;

use super::directive::Role;
use super::{Sheet, Worked};
use crate::Answer;
use crate::notation::printable;
use crate::solve::Outcome;
use crate::working::Numerals;

const HEAD: [&str; 7] = ["variant", "problem", "title", "parameters", "result", "value", "unit"];

/// Where a spreadsheet would begin a formula. Some of them end a cell at a semicolon.
static FORMULA: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r#"(^|;)([\s"]*[=+\-@＝＋－＠])"#).expect("the pattern is valid"));

/// The rows of one variant: one for each answer.
pub struct Marks(Vec<[String; HEAD.len()]>);

impl Marks {
    pub fn of(sheet: &Sheet) -> Self {
        let asked = sheet.book.map_or(vec![(0, "1".into())], |book| {
            let placings = sheet.numbering(book).placings.into_iter();
            let exercises = placings.filter(|placing| placing.role == Role::Exercise);
            exercises.map(|placing| (placing.problem, placing.number.unwrap_or_default())).collect()
        });
        let mut rows = Vec::new();
        for (problem, number) in asked {
            let worked = &sheet.problems[problem];
            let variant = sheet.variant.unwrap_or(1).to_string();
            let (title, parameters) = (inert(&worked.page.title), inert(&parameters(worked)));
            rows.extend(answers(worked).map(|Answer { name, value, exact, unit }| {
                let value = value.map_or_else(|| inert(&exact.unwrap_or_default()), decimal);
                let [variant, number, title, parameters] =
                    [&variant, &number, &title, &parameters].map(String::clone);
                [variant, number, title, parameters, inert(&name), value, unit.unwrap_or_default()]
            }));
        }
        Self(rows)
    }

    pub fn to_csv(variants: &[Self]) -> Vec<u8> {
        let mut csv = csv::Writer::from_writer(Vec::new());
        let rows = variants.iter().flat_map(|marks| &marks.0);
        let written =
            csv.write_record(HEAD).and_then(|()| rows.into_iter().try_for_each(|row| csv.write_record(row)));
        written
            .ok()
            .and_then(|()| csv.into_inner().ok())
            .expect("rows of one length can be written to memory")
    }
}

/// In the unit of the key.
fn answers(worked: &Worked) -> impl Iterator<Item = Answer> {
    let numerals = Numerals::for_file(worked.definition());
    worked.solution.solved.iter().flat_map(|solved| &solved.outcomes).map(move |outcome| {
        let value = numerals.in_answer_unit(&outcome.value, outcome.measure);
        Answer::new(&Outcome { value, ..outcome.clone() }, &numerals.for_answers())
    })
}

/// `b=120 t=8`.
fn parameters(worked: &Worked) -> String {
    let values = worked.solution.parameters();
    let pairs = worked.settings.iter().filter_map(|(name, _)| Some(format!("{name}={}", values.get(name)?)));
    pairs.collect::<Vec<_>>().join(" ")
}

/// To ten figures, which are the same on every machine.
fn decimal(value: f64) -> String {
    format!("{value:.9e}").parse().unwrap_or(value).to_string()
}

/// An apostrophe makes a spreadsheet take the cell for text.
fn inert(text: &str) -> String {
    FORMULA.replace_all(&printable(text), "$1'$2").into_owned()
}
