//! Workflow commands, which GitHub Actions shows beside the lines of a pull request.

use std::io::{self, Write};

use super::{Entry, Report};

impl Report {
    pub fn write_annotations(&self, mut out: impl Write) -> io::Result<()> {
        for Entry { file, review } in &self.0 {
            for finding in review.findings.iter().filter(|own| own.fails()) {
                annotate(&mut out, (file, finding.line), &finding.name, &finding.told())?;
            }
            for (place, cause) in review.fault.iter().flat_map(|fault| fault.in_brief()) {
                annotate(&mut out, place.unwrap_or((file, 1)), "Refused", &cause)?;
            }
        }
        Ok(())
    }
}

fn annotate(mut out: impl Write, (file, line): (&str, usize), title: &str, message: &str) -> io::Result<()> {
    let file = file.replace(std::path::MAIN_SEPARATOR, "/");
    let [file, title] = [file.trim_start_matches("./"), title].map(property);
    writeln!(out, "::error file={file},line={line},title={title}::{}", data(message))
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
