//! Questions that mark themselves, for Moodle and Canvas. The worked solution is their feedback.

mod blank;
mod fragment;
mod question;

use std::collections::{BTreeMap, HashMap, HashSet};

use rayon::prelude::*;
use serde::Serialize;

use self::question::Question;
use super::Renderer;
use super::archive::zipped;
use super::files::fingerprint;
use crate::diagnostic::{Error, Result};
use crate::notation::{printable, xml_escaped};
use crate::solution::{Document, Entry, Problem, Shown};

#[derive(Clone, Copy, PartialEq, Eq)]
enum System {
    /// One question has a blank for each result.
    Moodle,
    /// Each result is a question of its own.
    Canvas,
}

#[derive(Serialize)]
struct QuizView {
    title: String,
    /// It follows from the content, since Canvas overwrites a quiz with another of the same id.
    id: String,
    in_book: bool,
    pools: Vec<Pool>,
    /// The names of all images.
    files: Vec<String>,
}

/// The variants of one question, of which a student gets one.
#[derive(Serialize)]
struct Pool {
    title: String,
    questions: Vec<Question>,
}

/// Moodle XML.
pub fn moodle(renderer: &Renderer, document: &Document) -> Result<String> {
    renderer.templates.folder("quiz")?.file("quiz/moodle.xml", &quiz(renderer, document, System::Moodle)?)
}

/// A zip file of QTI 1.2, as Canvas reads it.
pub fn qti(renderer: &Renderer, document: &Document) -> Result<Vec<u8>> {
    let (templates, quiz) = (renderer.templates.folder("quiz")?, quiz(renderer, document, System::Canvas)?);
    let manifest = templates.file("quiz/imsmanifest.xml", &quiz)?;
    let assessment = templates.file("quiz/qti.xml", &quiz)?;
    let texts = [
        ("imsmanifest.xml".to_owned(), manifest.as_bytes()),
        (format!("{0}/{0}.xml", quiz.id), assessment.as_bytes()),
    ];
    let images = images(&quiz.pools).into_iter().map(|(name, bytes)| (format!("images/{name}"), bytes));
    zipped(texts.into_iter().chain(images))
}

fn quiz(renderer: &Renderer, document: &Document, system: System) -> Result<QuizView> {
    let problems = problems(document);
    if problems.is_empty() {
        return Err(Error::new("a quiz needs a problem, and this book has none")
            .hint("add an example or an exercise, or choose another format"));
    }
    let asked: Vec<_> =
        problems.par_iter().map(|problem| question::all_of(renderer, document, problem, system)).collect();

    let (mut pools, mut places) = (Vec::<Pool>::new(), HashMap::new());
    for (problem, questions) in problems.iter().zip(asked) {
        for (index, question) in questions?.into_iter().enumerate() {
            let place = *places.entry((&problem.page.marking.origin, index)).or_insert(pools.len());
            match pools.get_mut(place) {
                Some(pool) => pool.questions.push(question),
                None => pools.push(Pool { title: question.name.clone(), questions: vec![question] }),
            }
        }
    }
    let title = xml_escaped(&printable(&document.title));
    let texts = pools.iter().flat_map(|pool| &pool.questions).map(|question| question.text.html.as_str());
    Ok(QuizView {
        id: format!(
            "steiner_{}",
            fingerprint(String::from_iter([title.as_str()].into_iter().chain(texts)).as_bytes())
        ),
        title,
        in_book: document.book.is_some(),
        files: images(&pools).into_keys().map(String::from).collect(),
        pools,
    })
}

/// The list of answers at the end of a book only repeats its exercises.
fn problems(document: &Document) -> Vec<&Problem> {
    let problems = document.entries.iter().filter_map(|entry| match entry {
        Entry::Problem(problem) => Some(&**problem),
        _ => None,
    });
    let is_key = |problem: &&Problem| problem.shown == Shown::Answers;
    let posed: HashSet<_> = problems
        .clone()
        .filter(|problem| !is_key(problem))
        .map(|problem| &problem.page.marking.origin)
        .collect();
    problems.filter(|problem| !is_key(problem) || !posed.contains(&problem.page.marking.origin)).collect()
}

fn images(pools: &[Pool]) -> BTreeMap<&str, &[u8]> {
    let fields = pools
        .iter()
        .flat_map(|pool| &pool.questions)
        .flat_map(|question| [&question.text, &question.feedback]);
    fields.flat_map(|field| &field.files).map(|file| (file.name.as_str(), &file.bytes[..])).collect()
}
