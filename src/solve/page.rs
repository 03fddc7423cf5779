//! The page of a problem: its statement, figures, steps and answers.

use super::{Solved, figures, shape_table, theorem, words};
use crate::diagnostic::{Error, Result};
use crate::markdown;
use crate::problem::{Definition, Subject};
use crate::quantity::Measure;
use crate::scope::Scope;
use crate::solution::{Block, Figure, Image, Marking, Page, Picture};
use crate::working::Numerals;

#[derive(Clone, Copy)]
pub enum Detail<'a> {
    /// No figure is drawn.
    Text,
    /// With the figures, and a way to read the file of a picture that the problem names.
    Illustrated(&'a dyn Fn(&str) -> Result<Vec<u8>>),
}

/// `solved` is for a problem that has a body.
pub fn page(definition: &Definition, solved: Option<&Solved>, detail: Detail) -> Result<Page> {
    let has_figures = matches!(detail, Detail::Illustrated(_));
    let mut page = Page {
        title: definition.title.clone(),
        statement: Vec::new(),
        given_figure: None,
        working_figure: None,
        steps: Vec::new(),
        answers: Vec::new(),
        is_proof: matches!(definition.subject, Subject::Theorem(_)),
        marking: Marking {
            results: Vec::new(),
            tolerance: definition.tolerance()?,
            origin: definition.source.name.clone(),
        },
        style: definition.style.clone(),
    };
    let numerals = Numerals::for_file(definition);
    match (&definition.subject, solved) {
        (Subject::Theorem(theorem), _) => theorem::write(*theorem, has_figures, &mut page)?,
        (Subject::Table(entries), _) => shape_table::write(entries, has_figures, &mut page)?,
        (Subject::Body(_), None) => return Err(Error::new("the problem has not been solved")),
        (Subject::Body(_), Some(solved @ Solved { case, sketch, working, findings, conditions, .. })) => {
            let wishes = definition.illustrations(&case.scope)?;
            page.statement =
                vec![Block::Paragraph(words::statement(case, !wishes.omit_given, conditions.clone()))];
            figures::check(case, findings, &wishes)?;
            page.steps = working.print(numerals, &case.scope, has_figures && !wishes.omit_steps);
            page.answers = working
                .answers
                .iter()
                .map(|answer| numerals.answer(answer.letter(), &answer.value, answer.measure))
                .collect();
            page.marking.results = working
                .answers
                .iter()
                .map(|answer| numerals.asked(answer.letter(), &answer.value, answer.measure))
                .collect();
            if let Detail::Illustrated(read) = detail {
                [page.given_figure, page.working_figure] = figures::figures(case, findings, &wishes);
                if sketch.is_some() {
                    let sketch = solved.as_given();
                    [page.given_figure, _] =
                        figures::figures(sketch, findings, &definition.illustrations(&sketch.scope)?);
                }
                if let Some((node, drawn)) = wishes.picture.zip(page.given_figure.as_mut()) {
                    let picture =
                        read(node.text()?).and_then(Picture::new).map_err(|error| error.at(node.span()))?;
                    *drawn = Figure { image: Image::Picture(picture), ..drawn.clone() };
                }
            }
        }
    }
    if let Some(own) = statement(definition, solved.map_or(&Scope::default(), |solved| &solved.case.scope))? {
        page.statement = own;
    }
    Ok(page)
}

/// The author's own statement, with the values put in.
pub fn statement(definition: &Definition, scope: &Scope) -> Result<Option<Vec<Block>>> {
    let Some(node) = definition.fields.get("statement") else { return Ok(None) };
    let numerals = Numerals::for_file(definition);
    let value_of = |name: &str| {
        let amount = scope.get(name)?;
        Some(amount.measure().map_or_else(
            || numerals.exactly(&amount.value, Measure::NUMBER).math,
            |measure| numerals.given(&amount.value, measure),
        ))
    };
    markdown::statement(node.text()?, &value_of).map(Some).map_err(|error| error.at(node.span()))
}
