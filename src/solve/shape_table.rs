//! The reference table. Each row is a problem in letters, solved as any other is.

use std::sync::Arc;

use super::names::Names;
use super::words::shape;
use super::{Outcome, figures, outcomes};
use crate::diagnostic::{Error, Result, Source, Span, all};
use crate::expr::Expr;
use crate::figure::{self, Options};
use crate::notation::phrase;
use crate::problem::{About, Asked, Case, Definition, Size, Wanted};
use crate::shapes::look::Form;
use crate::shapes::{Entry, Kind, Specimen};
use crate::solution::{Block, Cell, Column, Figure, Page, Step, Table};
use crate::style::Style;
use crate::working::Numerals;
use crate::yaml;

pub fn write(entries: &[(&Entry, Span)], has_figures: bool, page: &mut Page) -> Result<()> {
    let rows = all(entries
        .iter()
        .map(|(entry, span)| row(entry, &page.style, has_figures).map_err(|error| error.at(*span))))?;
    page.statement = vec![Block::Paragraph(phrase!("shapes.statement"))];
    for rows in rows.chunk_by(|(one, _), (other, _)| (*one == Kind::Area) == (*other == Kind::Area)) {
        let key = if rows[0].0 == Kind::Area { "areas" } else { "bodies" };
        let heads =
            ["shape", "figure", key, "moments"].into_iter().filter(|head| has_figures || *head != "figure");
        let heads = heads.map(|head| {
            if head == "moments" {
                format!("shapes.column.moments.{key}")
            } else {
                format!("shapes.column.{head}")
            }
        });
        let columns = heads.map(|key| Column { head: phrase!(key), unit: None }).collect();
        let table =
            Table { columns, rows: rows.iter().map(|(_, cells)| cells.clone()).collect(), sums: None };
        page.steps.push(Step {
            heading: phrase!(format!("shapes.heading.{key}")),
            blocks: vec![Block::Table(table)],
        });
    }
    Ok(())
}

fn row(entry: &Entry, style: &Style, has_figures: bool) -> Result<(Kind, Vec<Cell>)> {
    let specimen = entry.specimen.as_ref().ok_or_else(|| {
        Error::new(format!("the shape `{}` has no formulas to list", entry.names[0]))
            .hint("take it out of the table")
    })?;
    let case = in_letters(entry, specimen, "", style)?;
    let (_, piece) = case.body.pieces().next().ok_or_else(|| Error::new("the shape is empty"))?;
    let solved = |case: &Case, wanted: Vec<Wanted>| {
        outcomes(
            case,
            &wanted.into_iter().map(|wanted| Asked { wanted, span: Span::default() }).collect::<Vec<_>>(),
        )
    };
    let place = solved(
        &case,
        [Wanted::Size(Size::of(&case.body))].into_iter().chain((0..3).map(Wanted::Centroid)).collect(),
    )?;
    let centroid = [1, 2, 3].map(|index| place[index].value.to_f64());

    let moment = |about: fn(usize) -> About, axis| Wanted::Moment(about(axis));
    let heavy =
        if piece.kind == Kind::Area { None } else { Some(in_letters(entry, specimen, ", mass: m", style)?) };
    let about_base = (piece.kind == Kind::Area && centroid[1] != 0.0).then(|| moment(About::Coordinate, 0));
    let about_z = (piece.kind != Kind::Area && !matches!(piece.form, Form::Revolved { .. }))
        .then(|| moment(About::Centroidal, 2));
    let wanted = (0..2).map(|axis| moment(About::Centroidal, axis)).chain(about_base).chain(about_z);
    let moments = solved(heavy.as_ref().unwrap_or(&case), wanted.collect())?;

    let (names, numerals) = (Names::of(&case), Numerals::of(&case));
    // A plain multiple of π needs no decimal, but a constant such as π/8 − 8/(9π) does.
    let formula = |Outcome { wanted, value, measure }: &Outcome| {
        let mut chain = numerals.answer(names.result(wanted), value, *measure);
        chain.links.truncate(if value.written().nodes().any(|node| matches!(node, Expr::Sum(_))) {
            2
        } else {
            1
        });
        chain.to_math()
    };
    let formulas = |outcomes: Vec<Outcome>| {
        let stated = outcomes
            .into_iter()
            .filter(|own| !own.value.is_zero() || matches!(own.wanted, Wanted::Moment(_)));
        Cell::Formulas(stated.map(|own| formula(&own)).collect())
    };
    let is_simple = case.body.pieces().count() == 1;
    let name = if is_simple { shape(piece, 1) } else { phrase!(format!("shape.{}", entry.names[0])) };
    let construction = piece.construction.as_ref().filter(|_| is_simple);
    let label = match construction {
        Some((lines, _)) => phrase!(format!("shapes.name.{lines}"), name = name.clone()),
        None => phrase!("shapes.name", name = name.clone()),
    };
    let thumbnail = has_figures.then(|| {
        let lines = construction.map_or(&[][..], |(_, lines)| lines);
        let centroids = vec![centroid; case.body.pieces().count()];
        let drawing = figures::with_sketch(&case, &centroids, &Options::default(), |sketch| {
            figure::thumbnail(sketch, centroid, lines)
        });
        Cell::Figure(Figure {
            image: drawing.into(),
            caption: None,
            description: phrase!("figure.thumbnail", name = name),
        })
    });
    Ok((
        piece.kind,
        [Cell::Text(label)]
            .into_iter()
            .chain(thumbnail)
            .chain([formulas(place), formulas(moments)])
            .collect(),
    ))
}

fn in_letters(
    entry: &Entry,
    Specimen { symbols, keys }: &Specimen,
    more: &str,
    style: &Style,
) -> Result<Case> {
    let text = format!("symbols: {{{symbols}, m: 1}}\nparts: [{{shape: {}, {keys}{more}}}]", entry.names[0]);
    let source = Arc::new(Source { name: entry.names[0].into(), text });
    Definition::read(
        source.clone(),
        &yaml::parse(&source)?,
        &Style { reference: Vec::new(), ..style.clone() },
    )?
    .case(&[])
}
