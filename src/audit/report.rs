//! What an audit found, for people and for scripts.

use std::io::{self, Write};

use serde::Serialize;

use super::judge::Tally;
use crate::diagnostic::Source;

/// The outcome for one text, or, collected, for several.
#[derive(Debug, Default, Serialize)]
pub struct Report {
    /// The equalities whose arithmetic was redone, the wrong ones among them.
    pub checked: usize,
    /// The equalities that hold letters or words, or could not be read with confidence.
    pub unread: usize,
    /// In the order of the text.
    pub findings: Vec<Finding>,
    /// The slips beyond the first 10,000 of a text.
    pub unlisted: usize,
}

#[derive(Debug, Serialize)]
pub struct Finding {
    pub file: String,
    /// Counted from 1.
    pub line: usize,
    /// What should have been printed, in the same unit.
    pub value: f64,
    pub printed: String,
    pub explanation: String,
}

impl Report {
    pub(super) fn new(source: &Source, Tally { checked, unread, mut slips, unlisted }: Tally) -> Self {
        slips.sort_by_key(|slip| slip.offset);
        let (mut line, mut counted) = (1, 0);
        let findings = slips.into_iter().map(|slip| {
            line += source.text[counted..slip.offset].matches('\n').count();
            counted = slip.offset;
            let file = source.name.clone();
            Finding { file, line, value: slip.value, printed: slip.printed, explanation: slip.explanation }
        });
        Self { checked, unread, findings: findings.collect(), unlisted }
    }

    /// Writes `FILE:LINE: explanation` for each finding, and then a summary.
    pub fn write_text(&self, mut out: impl Write) -> io::Result<()> {
        for Finding { file, line, explanation, .. } in &self.findings {
            writeln!(out, "{file}:{line}: {explanation}")?;
        }
        let slips = match self.findings.len() {
            0 => "No slips".to_owned(),
            1 => "1 slip".to_owned(),
            count if self.unlisted > 0 => format!("{} slips ({count} listed)", count + self.unlisted),
            count => format!("{count} slips"),
        };
        let Self { checked, unread, .. } = self;
        let equalities = if *checked == 1 { "equality" } else { "equalities" };
        writeln!(
            out,
            "{slips} in {checked} {equalities} checked; {unread} more held letters or could not be read."
        )
    }

    pub fn write_json(&self, mut out: impl Write) -> io::Result<()> {
        #[derive(Serialize)]
        struct Versioned<'a> {
            format: u8,
            #[serde(flatten)]
            report: &'a Report,
        }
        serde_json::to_writer_pretty(&mut out, &Versioned { format: 1, report: self })?;
        writeln!(out)
    }
}

impl FromIterator<Self> for Report {
    fn from_iter<I: IntoIterator<Item = Self>>(reports: I) -> Self {
        reports.into_iter().fold(Self::default(), |mut all, report| {
            all.checked += report.checked;
            all.unread += report.unread;
            all.unlisted += report.unlisted;
            all.findings.extend(report.findings);
            all
        })
    }
}
