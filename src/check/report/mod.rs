//! What a check found, for people, for scripts and for CI.

mod github;
mod json;
mod junit;

use std::io::{self, Write};

use super::{Finding, Review, Trials, Verdict, series};
use crate::diagnostic::Error;
use crate::notation::printable;
use crate::variants::Sample;

pub struct Report(pub Vec<Entry>);

pub struct Entry {
    pub file: String,
    pub review: Review,
}

impl Report {
    pub fn faults(&self) -> impl Iterator<Item = &Error> {
        self.0.iter().filter_map(|entry| entry.review.fault.as_ref())
    }

    pub fn fails(&self) -> bool {
        self.findings().any(Finding::fails)
    }

    /// Whether it compared no value, tried no variant and met no fault.
    pub fn is_idle(&self) -> bool {
        let is_idle = |own: &Review| own.findings.is_empty() && own.trials.is_none() && own.fault.is_none();
        self.0.iter().all(|entry| is_idle(&entry.review))
    }

    fn findings(&self) -> impl Iterator<Item = &Finding> + Clone {
        self.0.iter().flat_map(|entry| &entry.review.findings)
    }

    /// Writes `FILE:LINE: verdict` for each value, or without `all` for each that does not agree, and
    /// then a summary.
    pub fn write_text(&self, mut out: impl Write, all: bool) -> io::Result<()> {
        for Entry { file, review } in &self.0 {
            let findings =
                review.findings.iter().filter(|own| all || own.verdict != Verdict::Agrees || own.fails());
            let trials = review.trials.iter().filter(|own| all || !own.sample.impossible.is_empty());
            let lines =
                findings.map(|own| (own.line, own.told())).chain(trials.map(|own| (own.line, own.told())));
            for (line, text) in lines {
                writeln!(out, "{}", printable(&format!("{file}:{line}: {text}")))?;
            }
        }
        writeln!(out, "{}", self.summary())
    }

    fn summary(&self) -> String {
        let count = |is_erratum: bool, verdicts: &[Verdict]| {
            self.findings()
                .filter(|own| own.is_erratum == is_erratum && verdicts.contains(&own.verdict))
                .count()
        };
        let tried =
            self.0.iter().filter_map(|entry| entry.review.trials.as_ref()).map(|own| own.sample.tried).sum();
        let counts = [
            (count(false, &[Verdict::Agrees]), "answer agrees", "answers agree"),
            (count(false, &[Verdict::Close]), "answer is close", "answers are close"),
            (count(false, &[Verdict::Wrong]), "answer is wrong", "answers are wrong"),
            (count(true, &[Verdict::Wrong]), "erratum is confirmed", "errata are confirmed"),
            (count(true, &[Verdict::Agrees, Verdict::Close]), "erratum is not wrong", "errata are not wrong"),
            (tried, "combination was tried", "combinations were tried"),
            (self.faults().count(), "file is refused", "files are refused"),
        ];
        let clauses =
            counts.into_iter().filter(|own| own.0 > 0).map(|(count, one, many)| counted(count, one, many));
        let outcome = if self.fails() || self.faults().next().is_some() { "Failed" } else { "Passed" };
        format!(
            "{outcome}. In {}, {}.",
            counted(self.0.len(), "file", "files"),
            series(clauses.collect(), "and")
        )
    }
}

impl Finding {
    fn told(&self) -> String {
        let Self { name, printed, right, verdict, .. } = self;
        let hint = self.hint.as_ref().map(|hint| format!(" {hint}")).unwrap_or_default();
        match (self.is_erratum, verdict) {
            (false, Verdict::Agrees) => format!("agrees: {name} is {printed}."),
            (false, Verdict::Close) => format!("close: {name} is {right}, and is printed as {printed}."),
            (false, Verdict::Wrong) => format!("wrong: {name} is {right}, not {printed}.{hint}"),
            (true, Verdict::Wrong) => {
                format!("wrong, as `errata` says: {name} is {right}, not {printed}.{hint}")
            }
            (true, _) => format!(
                "{}, but is under `errata`: {name} is {right}, and is printed as {printed}. Move it to `answers`.",
                verdict.name()
            ),
        }
    }
}

impl Trials {
    fn told(&self) -> String {
        let Sample { tried, is_complete, valid, impossible } = &self.sample;
        let among = if *is_complete { format!("the {tried}") } else { format!("a sample of {tried}") };
        let text = format!("variants: {valid} valid among {among} combinations");
        match impossible.first() {
            Some(first) => {
                let skipped = counted(impossible.len(), "is", "are");
                format!("{text}; {skipped} skipped as impossible, the first because {}.", first.message())
            }
            None => format!("{text}."),
        }
    }
}

fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}
