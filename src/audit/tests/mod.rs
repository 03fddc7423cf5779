mod arithmetic;
mod generated;
mod layout;

use insta::assert_snapshot;

use super::{Report, audit};
use crate::diagnostic::Source;

fn audit_file(name: &str, text: &str) -> Report {
    audit(&Source { name: name.to_owned(), text: text.to_owned() })
}

fn lines_of_slips(report: &Report) -> Vec<usize> {
    report.findings.iter().map(|finding| finding.line).collect()
}

const LESSON: &str = r"# A lintel

$$A = bh = 140 \times 215 = 31000 \text{ mm}^2$$

$$\begin{aligned}
I &= \frac{9 \times 14^3}{12} - \frac{\pi \times 3^4}{4} \\
  &= 20.58 - 63.62 \\
  &= 1994.38 \text{ cm}^4
\end{aligned}$$

So $k = \sqrt{1994.38/97.73} = 4.617$ cm, and $e = 3.5 - 7 = 3.5$ cm.
The load is $17 \times 123 = 20991$ N, and the span $4.25 \text{ m} = 425 \text{ mm}$.
";

#[test]
fn the_report_gives_each_slip_and_a_summary() {
    let mut text = Vec::new();
    audit_file("lintel.md", LESSON).write_text(&mut text).unwrap();
    assert_snapshot!(String::from_utf8(text).unwrap(), @r"
    lintel.md:3: the working comes to 30100, not 31000; two digits are swapped
    lintel.md:7: this term comes to 2058, not 20.58; the digits are right, but the decimal point or the power of ten is not
    lintel.md:8: the working comes to -43.04, not 1994.38; this result follows from the step before last, so mend the step between
    lintel.md:11: the working comes to 4.5174, not 4.617; one digit is wrong
    lintel.md:11: the working comes to -3.5, not 3.5; the sign is wrong
    lintel.md:12: the working comes to 2091, not 20991; there is a digit too many
    lintel.md:12: the value before it comes to 4250, not 425; the digits are right, but the decimal point or the power of ten is not
    7 slips in 7 equalities checked; 5 more held letters or could not be read.
    ");
}

#[test]
fn a_flood_of_slips_is_counted_and_not_listed() {
    let report = audit_file("t.md", &"$2 + 2 = 5$, ".repeat(10_003));
    assert_eq!((report.findings.len(), report.unlisted), (10_000, 3));
}

#[test]
fn the_json_gathers_several_texts() {
    let texts = [("a.md", "$2 + 2 = 4$"), ("b.tex", "\n$x = 7 \\times 8 = 54$")];
    let report: Report = texts.into_iter().map(|(name, text)| audit_file(name, text)).collect();
    let mut json = Vec::new();
    report.write_json(&mut json).unwrap();
    let finding = serde_json::json!({
        "file": "b.tex", "line": 2, "value": 56.0, "printed": "54",
        "explanation": "the working comes to 56, not 54",
    });
    assert_eq!(
        serde_json::from_slice::<serde_json::Value>(&json).unwrap(),
        serde_json::json!({"format": 1, "checked": 2, "unread": 1, "findings": [finding], "unlisted": 0})
    );
}
