//! Building many inputs at once. Each core holds one document at a time, so memory stays bounded.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, Ordering};

use super::discover::clash;
use super::draft::{Draft, Memory};
use super::parallel::in_parallel;
use super::stale::{self, Stale};
use super::{Input, Project, Survey};
use crate::book::{Edition, Marks, Sheet};
use crate::diagnostic::{Error, Result};
use crate::disk::{Writer, Written};
use crate::render::{Format, OutputFile, Renderer};
use crate::solution::Document;

/// What is to be made of a project.
#[derive(Clone)]
pub struct Order {
    pub editions: Vec<Edition>,
    /// How many, and the seed.
    pub variants: Option<(usize, u64)>,
    /// Compare with the output folder, and write nothing.
    pub only_check: bool,
}

/// Told of the work as it goes on.
pub trait Progress: Sync {
    fn expect(&self, more: usize);
    fn advance(&self);
}

/// What a build did.
#[derive(Default)]
pub struct Tally {
    pub problems: usize,
    pub books: usize,
    pub written: usize,
    pub unchanged: usize,
    pub stale: Vec<Stale>,
    /// One for each input that failed.
    pub faults: Vec<Error>,
}

pub struct Builder<'a> {
    project: &'a Project,
    order: &'a Order,
    renderer: Renderer,
    writer: Writer,
    memory: Option<&'a Memory>,
}

impl<'a> Builder<'a> {
    pub fn new(
        project: &'a Project,
        order: &'a Order,
        survey: &Survey,
        memory: Option<&'a Memory>,
    ) -> Result<Self> {
        order.check_names(survey)?;
        order.check_variants(project, survey)?;
        Ok(Self {
            project,
            order,
            renderer: project.renderer()?,
            writer: Writer::new(survey.files()),
            memory,
        })
    }

    pub fn only_checks(&self) -> bool {
        self.order.only_check
    }

    pub fn build(&self, inputs: &[&Input], progress: &dyn Progress) -> Tally {
        progress.expect(inputs.len());
        let tallies = in_parallel(inputs.len(), |index| {
            let tally = self.plain(inputs[index]).transpose();
            progress.advance();
            tally
        });
        let mut total = Tally::default();
        for (input, tally) in inputs.iter().zip(tallies) {
            match tally.unwrap_or_else(|| self.varied(input, progress)) {
                Ok(tally) => total.add(tally),
                Err(error) => total.faults.push(error),
            }
        }
        total
    }

    /// Gives nothing for an input whose variants are wanted: those are shared among the cores later.
    fn plain(&self, input: &Input) -> Result<Option<Tally>> {
        let draft = Draft::open(self.project, &input.path)?;
        if self.order.variants.is_some() && draft.varies() {
            return Ok(None);
        }
        let mut tally = Tally::of(&draft);
        tally.add(self.deliver(&self.files(
            &self.documents(&draft.sheet(self.memory)?)?,
            &self.project.formats,
            &input.name,
        )?)?);
        Ok(Some(tally))
    }

    fn varied(&self, input: &Input, progress: &dyn Progress) -> Result<Tally> {
        let (count, seed) = self.order.variants.unwrap_or_default();
        let draft = Draft::open(self.project, &input.path)?;
        let choices = draft.choose(count, seed)?;
        progress.expect(count);
        // A quiz holds every variant, so that each student can be dealt one.
        let (quizzes, papers): (Vec<_>, Vec<_>) =
            self.project.formats.iter().partition(|&&format| is_quiz(format));
        let variant = |number: usize| -> Result<_> {
            let sheet = draft.variant(&choices, number)?;
            let documents = self.documents(&sheet)?;
            let tally =
                self.deliver(&self.files(&documents, &papers, &format!("{}.v{number}", input.name))?)?;
            let questions =
                documents.into_iter().filter(|_| !quizzes.is_empty()).map(|own| sheet.questions(own));
            Ok((tally, Marks::of(&sheet), questions.collect()))
        };
        // The fault of one variant is most likely that of all.
        let has_failed = AtomicBool::new(false);
        let variants = in_parallel(count, |index| {
            let done = (!has_failed.load(Ordering::Relaxed)).then(|| variant(index + 1));
            has_failed.fetch_or(matches!(done, Some(Err(_))), Ordering::Relaxed);
            progress.advance();
            done
        });
        let (tallies, marks, questions): (Vec<_>, Vec<_>, Vec<_>) =
            variants.into_iter().flatten().collect::<Result<_>>()?;
        let mut files = self.files(&pooled(questions), &quizzes, &input.name)?;
        files.push(OutputFile { path: format!("{}.answers.csv", input.name), bytes: Marks::to_csv(&marks) });
        let mut total = Tally::of(&draft);
        tallies.into_iter().chain([self.deliver(&files)?]).for_each(|tally| total.add(tally));
        Ok(total)
    }

    /// One for each edition.
    fn documents(&self, sheet: &Sheet) -> Result<Vec<Document>> {
        self.order.editions.iter().map(|&edition| sheet.document(edition)).collect()
    }

    fn files(&self, documents: &[Document], formats: &[Format], name: &str) -> Result<Vec<OutputFile>> {
        let mut files = Vec::new();
        for (document, edition) in documents.iter().zip(&self.order.editions) {
            for &format in formats {
                files.extend(self.renderer.render(
                    document,
                    format,
                    &format!("{name}{}", edition.suffix()),
                )?);
            }
        }
        // Formats share their pictures.
        files.sort_by(|a, b| a.path.cmp(&b.path));
        files.dedup();
        Ok(files)
    }

    fn deliver(&self, files: &[OutputFile]) -> Result<Tally> {
        let files: Vec<_> =
            files.iter().map(|file| (self.project.output.join(&file.path), &file.bytes[..])).collect();
        if self.order.only_check {
            let stale: Vec<_> =
                files.iter().filter_map(|(path, bytes)| stale::compare(path, bytes)).collect();
            return Ok(Tally { unchanged: files.len() - stale.len(), stale, ..Tally::default() });
        }
        let written = self.writer.write_all(&files)?.iter().filter(|&&own| own == Written::Changed).count();
        Ok(Tally { written, unchanged: files.len() - written, ..Tally::default() })
    }
}

impl Order {
    /// Refuses `t.yaml` beside `t.v1.yaml`, where the first variant of one would be written over the other.
    fn check_names(&self, survey: &Survey) -> Result<()> {
        let owners: HashMap<_, _> = survey.inputs().map(|input| (input.name.to_lowercase(), input)).collect();
        let is_variant = |digits: &str| {
            self.variants
                .is_some_and(|(count, _)| digits.parse().is_ok_and(|number| (1..=count).contains(&number)))
        };
        let suffixes = || self.editions.iter().map(|edition| edition.suffix());
        let rival = |written: &str, name: &str| {
            let stems = suffixes().filter_map(|suffix| written.strip_suffix(suffix)).flat_map(|stem| {
                [
                    Some(stem),
                    stem.rsplit_once(".v").filter(|(_, digits)| is_variant(digits)).map(|pair| pair.0),
                ]
            });
            stems.flatten().filter(|stem| *stem != name).find_map(|stem| owners.get(stem))
        };
        for input in survey.inputs() {
            let name = input.name.to_lowercase();
            if let Some(other) = suffixes().find_map(|suffix| rival(&format!("{name}{suffix}"), &name)) {
                return Err(clash(&other.path, input).hint("rename one of them"));
            }
        }
        Ok(())
    }

    fn check_variants(&self, project: &Project, survey: &Survey) -> Result<()> {
        let is_fixed = |input: &Input| Draft::open(project, &input.path).is_ok_and(|draft| !draft.varies());
        if self.variants.is_some() && survey.inputs().all(is_fixed) {
            return Err(Error::new("variants are asked for, but no problem has `vary`")
                .hint("give one some values to draw from, as in `vary: {b: [100, 120, 140]}`"));
        }
        Ok(())
    }
}

impl Tally {
    fn of(draft: &Draft) -> Self {
        let books = usize::from(draft.book.is_some());
        Self { problems: 1 - books, books, ..Self::default() }
    }

    fn add(&mut self, other: Self) {
        self.problems += other.problems;
        self.books += other.books;
        self.written += other.written;
        self.unchanged += other.unchanged;
        self.stale.extend(other.stale);
        self.faults.extend(other.faults);
    }
}

fn is_quiz(format: Format) -> bool {
    matches!(format, Format::Moodle | Format::Qti)
}

/// For each edition, the entries of every variant in one document.
fn pooled(variants: Vec<Vec<Document>>) -> Vec<Document> {
    let join = |mut pool: Vec<Document>, more: Vec<Document>| {
        pool.iter_mut().zip(more).for_each(|(document, more)| document.entries.extend(more.entries));
        pool
    };
    variants.into_iter().reduce(join).unwrap_or_default()
}
