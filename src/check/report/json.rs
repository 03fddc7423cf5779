//! The report for scripts.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::{Entry, Report};
use crate::check::Finding;
use crate::variants::Sample;

impl Report {
    pub fn write_json(&self, mut out: impl Write) -> io::Result<()> {
        let problems: Vec<_> = self.0.iter().map(problem).collect();
        writeln!(out, "{:#}", json!({"format": 1, "problems": problems}))
    }
}

fn problem(Entry { file, review }: &Entry) -> Value {
    json!({
        "file": file,
        "answers": review.findings.iter().map(answer).collect::<Vec<_>>(),
        "variants": review.trials.as_ref().map(|trials| variants(&trials.sample)),
        "error": review.fault.as_ref().map(ToString::to_string),
    })
}

fn answer(finding: &Finding) -> Value {
    let Finding { name, line, is_erratum, printed, right, value, verdict, hint } = finding;
    json!({
        "name": name, "verdict": verdict.name(), "hint": hint, "erratum": is_erratum, "fails": finding.fails(),
        "line": line, "printed": printed, "right": right, "value": value,
    })
}

fn variants(Sample { tried, is_complete, valid, impossible }: &Sample) -> Value {
    json!({"tried": tried, "complete": is_complete, "valid": valid, "impossible": impossible.len()})
}
