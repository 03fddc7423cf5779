//! What a problem says about published values: `answers`, `errata` and `tolerance`.

use super::Definition;
use crate::diagnostic::Result;
use crate::expr::numeral;
use crate::spelling::cite;
use crate::style::DecimalSign;

const USUAL_TOLERANCE: f64 = 0.003;

impl Definition {
    /// How far a published value may be from the true one, as a share of the true one.
    pub fn tolerance(&self) -> Result<f64> {
        let Some(node) = self.fields.get("tolerance") else { return Ok(USUAL_TOLERANCE) };
        let text = node.text()?.trim();
        let signed = ["%", "％", "percent", "per cent"].iter().find_map(|sign| text.strip_suffix(sign));
        let digits = signed.unwrap_or(text).trim_start_matches('±').trim();
        let is_number = digits.contains(|c: char| c.is_ascii_digit())
            && digits.chars().all(|c| c.is_ascii_digit() || c == '.' || c == ',');
        let Some(number) = numeral::read(digits, Some(DecimalSign::Comma)).ok().filter(|_| is_number) else {
            return Err(node
                .error(format!("{} is not a tolerance", cite(text)))
                .hint("write a percentage, as in `tolerance: 0.5%`"));
        };
        let share = number.shifted(2).value().to_f64().value();
        if signed.is_none() && share != 0.0 {
            let message = format!(
                "a tolerance of {} has two readings: {number}% and {}%",
                cite(text),
                number.shifted(-2)
            );
            return Err(node.error(message).hint("write the one you mean, with its `%`"));
        }
        if share >= 1.0 {
            return Err(node
                .error(format!("a tolerance of {} would let any answer pass", cite(text)))
                .hint("write a smaller one, as in `tolerance: 0.5%`"));
        }
        Ok(share)
    }
}
