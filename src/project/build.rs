//! Building many inputs at once. Each core holds one document at a time, so memory stays bounded.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::thread;

use super::discover::clash;
use super::draft::{Draft, Memory};
use super::stale::{self, Stale};
use super::{Input, Project, Survey, Writer, Written};
use crate::book::{Edition, Marks, Sheet};
use crate::diagnostic::{Error, Result};
use crate::render::{OutputFile, Renderer};

/// What Typst asks of a thread, with room to spare.
pub const STACK: usize = 32 << 20;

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
        tally.add(self.deliver(&self.files(&draft.sheet(self.memory)?, &input.name)?)?);
        Ok(Some(tally))
    }

    fn varied(&self, input: &Input, progress: &dyn Progress) -> Result<Tally> {
        let (count, seed) = self.order.variants.unwrap_or_default();
        let draft = Draft::open(self.project, &input.path)?;
        let choices = draft.choose(count, seed)?;
        progress.expect(count);
        let variant = |number: usize| -> Result<_> {
            let sheet = draft.variant(&choices, number)?;
            let files = self.files(&sheet, &format!("{}.v{number}", input.name))?;
            Ok((self.deliver(&files)?, Marks::of(&sheet)))
        };
        // The fault of one variant is most likely that of all.
        let has_failed = AtomicBool::new(false);
        let variants = in_parallel(count, |index| {
            let done = (!has_failed.load(Ordering::Relaxed)).then(|| variant(index + 1));
            has_failed.fetch_or(matches!(done, Some(Err(_))), Ordering::Relaxed);
            progress.advance();
            done
        });
        let (tallies, marks): (Vec<_>, Vec<_>) = variants.into_iter().flatten().collect::<Result<_>>()?;
        let table = OutputFile { path: format!("{}.answers.csv", input.name), bytes: Marks::to_csv(&marks) };
        let mut total = Tally::of(&draft);
        tallies.into_iter().chain([self.deliver(&[table])?]).for_each(|tally| total.add(tally));
        Ok(total)
    }

    /// Every edition in every format.
    fn files(&self, sheet: &Sheet, name: &str) -> Result<Vec<OutputFile>> {
        let mut files = Vec::new();
        for &edition in &self.order.editions {
            let (document, name) = (sheet.document(edition)?, format!("{name}{}", edition.suffix()));
            for &format in &self.project.formats {
                files.extend(self.renderer.render(&document, format, &name)?);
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

/// The results of `work(0)` to `work(count - 1)`, in order. The threads are not rayon's: one of those, while
/// it waits within Typst, would take up another document, and another, without bound.
fn in_parallel<T: Send>(count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let next = AtomicUsize::new(0);
    let share = || {
        let turns = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        turns.take_while(|&index| index < count).map(|index| (index, work(index))).collect::<Vec<_>>()
    };
    let mut results = thread::scope(|scope| {
        let spawn = |_| thread::Builder::new().stack_size(STACK).spawn_scoped(scope, share).ok();
        let workers: Vec<_> = (0..rayon::current_num_threads().min(count)).filter_map(spawn).collect();
        let shares = workers
            .into_iter()
            .map(|own| own.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        // Work is left over only if no thread could be started.
        shares.flatten().chain(std::iter::once_with(share).flatten()).collect::<Vec<_>>()
    });
    results.sort_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}
