//! Redoes the arithmetic of any Markdown or LaTeX text.
//!
//! ```text
//! text ─► formulas ─► tokens ─► chains ─► sides ─► verdicts ─► Report
//!         extract     lex       chain     side     judge
//! ```
//!
//! A false alarm costs more than a missed slip. So an equality passes if any fair reading makes it
//! true, and what cannot be read with confidence is counted and left alone.

mod chain;
mod commands;
mod equality;
mod estimate;
mod evaluate;
mod explain;
mod extract;
mod function;
mod judge;
mod lex;
mod numeral;
mod quantity;
mod reading;
mod report;
mod side;
#[cfg(test)]
mod tests;
mod token;
mod unit;

pub use report::Report;

use crate::diagnostic::Source;
use crate::source::MEGABYTE;

/// The size in bytes of the largest text to audit.
pub const LARGEST_TEXT: usize = 20 * MEGABYTE;

/// Checks every equality between numbers in the math of a text.
pub fn audit(source: &Source) -> Report {
    let text = source.text.as_str();
    let markup = extract::Markup::of(source);
    let decimal_sign = numeral::usual_decimal_sign(text);
    let mut judge = judge::Judge::new(text);
    let mut chains = chain::Chains::new(|chain| judge.chain(chain));
    for formula in extract::formulas(text, markup) {
        chains.begin(&formula);
        lex::tokens(text, &formula, markup, decimal_sign, |token| chains.push(token));
    }
    chains.close_all();
    Report::new(source, judge.tally)
}
