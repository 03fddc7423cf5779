//! `steiner build`.

use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressStyle};

use super::{Status, print, report, tell};
use crate::book::Edition;
use crate::diagnostic::{Error, Result, all};
use crate::project::{
    Builder, Changes, Input, Memory, Order, Progress, Project, Survey, Tally, format_named,
};
use crate::render::Format;
use crate::variants;

/// Write problems and books as documents
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  steiner build                                  all of problems/ into output/
  steiner build tee.yaml -f pdf -o handouts      one problem, one format
  steiner build homework.yaml --edition problems,answers --variants 30 --seed 7
  steiner build --check                          fail if output/ is stale

A steiner.yaml in the working folder changes the defaults.")]
pub struct Build {
    #[command(flatten)]
    sources: Sources,
    #[arg(short, long, alias = "format", value_delimiter = ',', value_name = "LIST", help = formats_help())]
    formats: Vec<String>,
    /// The folder to write into [default: output]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// The editions to write
    #[arg(short, long = "edition", alias = "editions", value_name = "LIST", value_delimiter = ',')]
    #[arg(ignore_case = true, default_value = "solutions")]
    editions: Vec<Edition>,
    /// Write N versions of whatever has `vary`, and a CSV of their answers
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    variants: Option<u32>,
    /// The seed from which the variants are drawn
    #[arg(long, value_name = "S", default_value_t = variants::USUAL_SEED, requires = "variants")]
    seed: u64,
    /// Write nothing, and fail if a file in the output folder is stale or missing
    #[arg(long, conflicts_with = "watch")]
    check: bool,
    /// Keep running, and build again whatever changes
    #[arg(short, long)]
    watch: bool,
}

/// The flags that say what is read.
#[derive(clap::Args)]
pub struct Sources {
    /// Problems and books, and folders of them [default: problems]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Templates that replace the built-in ones, file by file
    #[arg(long, value_name = "DIR")]
    templates: Option<PathBuf>,
    /// A font for the characters that the built-in fonts lack
    #[arg(long = "font", value_name = "FILE")]
    fonts: Vec<PathBuf>,
}

fn formats_help() -> String {
    let names: Vec<_> = Format::ALL.iter().map(|format| format.name()).collect();
    format!("The formats to write, from {} [default: md,tex,pdf]", names.join(", "))
}

impl Sources {
    /// The defaults of the working folder, with these flags over them.
    pub(super) fn project(&self) -> Result<Project> {
        let project = Project::here()?;
        Ok(Project {
            paths: or_default(self.paths.clone(), project.paths),
            templates: self.templates.clone().or(project.templates),
            fonts: or_default(self.fonts.clone(), project.fonts),
            ..project
        })
    }
}

fn or_default<T>(given: Vec<T>, default: Vec<T>) -> Vec<T> {
    if given.is_empty() { default } else { given }
}

impl Build {
    pub(super) fn run(self) -> Result<Status> {
        let (project, order) = (self.project()?, self.order()?);
        if !self.watch {
            let survey = Survey::of(&project)?;
            return build(
                &Builder::new(&project, &order, &survey, None)?,
                &survey.inputs().collect::<Vec<_>>(),
                &project,
            );
        }
        let memory = Memory::default();
        let mut built: Option<Survey> = None;
        tell("Watching for changes. Press Ctrl-C to stop.");
        for change in Changes::new(|| self.project()) {
            let earlier = built.take();
            let outcome = change.and_then(|(project, survey)| {
                let builder = Builder::new(&project, &order, &survey, Some(&memory))?;
                let survey = built.insert(survey);
                let inputs =
                    earlier.map_or_else(|| survey.inputs().collect(), |own| survey.changed_since(&own));
                build(&builder, &inputs, &project)
            });
            outcome.unwrap_or_else(|error| report(&error));
        }
        Ok(Status::Well)
    }

    fn project(&self) -> Result<Project> {
        let project = self.sources.project()?;
        let mut formats =
            or_default(all(self.formats.iter().map(|name| format_named(name)))?, project.formats);
        formats.sort();
        formats.dedup();
        Ok(Project { formats, output: self.output.clone().unwrap_or(project.output), ..project })
    }

    fn order(&self) -> Result<Order> {
        let count = self.variants.map(|count| count as usize);
        count.map(variants::check_count).transpose()?;
        let editions = Edition::ALL.into_iter().filter(|edition| self.editions.contains(edition)).collect();
        Ok(Order { editions, variants: count.map(|count| (count, self.seed)), only_check: self.check })
    }
}

fn build(builder: &Builder, inputs: &[&Input], project: &Project) -> Result<Status> {
    // The bar draws itself only on a terminal.
    let style = ProgressStyle::with_template("Building [{bar:30}] {pos}/{len}, {eta} left");
    let bar = ProgressBar::new(0).with_style(style.expect("the template is valid").progress_chars("=> "));
    let tally = builder.build(inputs, &bar);
    bar.finish_and_clear();

    print(|out| tally.stale.iter().try_for_each(|file| writeln!(out, "{file}")))?;
    // A problem's fault is also that of each book that holds it.
    let refused = Error::distinct(&tally.faults).as_ref().map(report);
    tell(summary(&tally, project, builder.only_checks()));
    Ok(refused.unwrap_or(if tally.stale.is_empty() { Status::Well } else { Status::Found }))
}

impl Progress for ProgressBar {
    fn expect(&self, more: usize) {
        self.inc_length(more as u64);
    }

    fn advance(&self) {
        self.inc(1);
    }
}

fn summary(tally: &Tally, project: &Project, is_check: bool) -> String {
    let counted = |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let inputs = match (tally.problems, tally.books) {
        (problems, 0) => counted(problems, "problem"),
        (0, books) => counted(books, "book"),
        (problems, books) => format!("{} and {}", counted(problems, "problem"), counted(books, "book")),
    };
    let (output, unchanged) = (project.output.display(), tally.unchanged);
    let done = match (is_check, tally.stale.len()) {
        (false, _) => {
            format!(
                "Built {inputs} into {output}: {} written, {unchanged} unchanged.",
                counted(tally.written, "file")
            )
        }
        (true, 0) => format!("Checked {inputs} against {output}: {} up to date.", counted(unchanged, "file")),
        (true, stale) => format!(
            "Checked {inputs} against {output}: {} stale or missing. Build again without `--check`.",
            counted(stale, "file")
        ),
    };
    match (tally.faults.len(), tally.problems + tally.books) {
        (0, _) => done,
        (failed, 0) => format!("{} could not be built.", counted(failed, "file")),
        (failed, _) => format!("{done} {} could not be built.", counted(failed, "file")),
    }
}
