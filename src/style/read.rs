//! The `style` key of a problem, a book or a project.

use super::{DecimalSign, Layout, Notation, Numbers, Paper, Route, Style};
use crate::diagnostic::{Faults, Result};
use crate::spelling::cite;
use crate::units::LengthUnit;
use crate::yaml::Node;

type Choices<T> = &'static [(&'static [&'static str], T)];

const DIGITS: std::ops::RangeInclusive<usize> = 1..=15;

pub const KEYS: &[&[&str]] = &[
    &["digits", "significant_figures", "significant_digits"],
    &["layout"],
    &["route"],
    &["reference"],
    &["numbers"],
    &["answer_unit", "answer_units"],
    &["decimal"],
    &["notation"],
    &["paper"],
];
const LAYOUTS: Choices<Layout> =
    &[(&["table", "tabular"], Layout::Table), (&["narrative"], Layout::Narrative)];
const ROUTES: Choices<Route> = &[(&["direct"], Route::Direct), (&["via-reference"], Route::ViaReference)];
const NUMBERS: Choices<Numbers> = &[
    (&["auto"], Numbers::Auto),
    (&["engineering"], Numbers::Engineering),
    (&["scientific"], Numbers::Scientific),
    (&["plain"], Numbers::Plain),
    (&["exact"], Numbers::Exact),
];
const DECIMALS: Choices<DecimalSign> =
    &[(&["point", "dot", "period", "."], DecimalSign::Point), (&["comma", ","], DecimalSign::Comma)];
const NOTATIONS: Choices<Notation> = &[(&["xx"], Notation::Xx), (&["bar"], Notation::Bar)];
const PAPERS: Choices<Paper> = &[(&["a4"], Paper::A4), (&["letter", "us-letter"], Paper::Letter)];

impl Style {
    /// This style, with the choices that `node` makes.
    pub fn overridden(&self, node: &Node) -> Result<Self> {
        let fields = node.fields("`style`", KEYS)?;
        let mut style = self.clone();
        let mut faults = Faults::default();
        for key in KEYS.iter().map(|names| names[0]) {
            faults.keep(fields.get(key).map_or(Ok(()), |node| style.choose(key, node)));
        }
        faults.check().map(|()| style)
    }

    fn choose(&mut self, key: &str, node: &Node) -> Result<()> {
        match key {
            "digits" => {
                let digits = node.text()?.trim().parse().ok().filter(|digits| DIGITS.contains(digits));
                let message =
                    format!("`digits` is a whole number from {} to {}", DIGITS.start(), DIGITS.end());
                self.digits = digits.ok_or_else(|| node.error(message).hint("most books give 3 or 4"))?;
            }
            "layout" => self.layout = node.choice("layout", LAYOUTS)?,
            "route" => self.route = node.choice("route", ROUTES)?,
            "reference" => {
                self.reference =
                    node.items()?.iter().map(|item| Ok(item.text()?.to_owned())).collect::<Result<_>>()?;
            }
            "numbers" => self.numbers = node.choice("kind of numbers", NUMBERS)?,
            "answer_unit" => self.answer_unit = Some(node.length_unit()?),
            "decimal" => self.decimal = Some(node.choice("decimal sign", DECIMALS)?),
            "notation" => self.notation = node.choice("notation", NOTATIONS)?,
            _ => self.paper = node.choice("paper", PAPERS)?,
        }
        Ok(())
    }
}

impl Node {
    pub fn length_unit(&self) -> Result<LengthUnit> {
        let text = self.text()?;
        LengthUnit::parse(text).ok_or_else(|| {
            self.error(format!("{} is not a unit of length", cite(text)))
                .hint("choose from `mm`, `cm`, `m`, `in`, `ft`")
        })
    }
}
