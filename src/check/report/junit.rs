//! JUnit XML, which GitLab and most other CI services show as test results.

use super::{Entry, Report};
use crate::notation::xml_escaped;

impl Report {
    /// A suite for each file. Its cases are the published values, and the solving of the problem.
    pub fn to_junit(&self) -> String {
        let suites: String = self.0.iter().map(suite).collect();
        format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"steiner check\" {}>\n{suites}</testsuites>\n",
            counts(&self.0)
        )
    }
}

fn counts(entries: &[Entry]) -> String {
    let findings = entries.iter().flat_map(|entry| &entry.review.findings);
    let tests = entries.len() + findings.clone().count();
    let failures = findings.filter(|own| own.fails()).count();
    let errors = entries.iter().filter(|entry| entry.review.fault.is_some()).count();
    format!(r#"tests="{tests}" failures="{failures}" errors="{errors}""#)
}

fn suite(entry: &Entry) -> String {
    let (file, review) = (xml_escaped(&entry.file), &entry.review);
    let case = |name: &str, outcome: Option<String>| {
        let head = format!(r#"    <testcase classname="{file}" name="{}" file="{file}""#, xml_escaped(name));
        outcome.map_or_else(
            || format!("{head}/>\n"),
            |outcome| format!("{head}>\n      {outcome}\n    </testcase>\n"),
        )
    };
    let element = |tag: &str, message: &str, text: &str| {
        let lines: Vec<_> = text.lines().map(xml_escaped).collect();
        format!(r#"<{tag} message="{}">{}</{tag}>"#, xml_escaped(message), lines.join("\n"))
    };
    let mut cases = case(
        "solves",
        review.fault.as_ref().map(|fault| element("error", fault.message(), &fault.to_string())),
    );
    for finding in &review.findings {
        let told = finding.told();
        let name = if finding.is_erratum {
            format!("{} is not {}", finding.name, finding.printed)
        } else {
            finding.name.clone()
        };
        let place = format!("{}:{}: {told}", entry.file, finding.line);
        cases += &case(&name, finding.fails().then(|| element("failure", &told, &place)));
    }
    format!("  <testsuite name=\"{file}\" {}>\n{cases}  </testsuite>\n", counts(std::slice::from_ref(entry)))
}
