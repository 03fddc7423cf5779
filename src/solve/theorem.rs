//! The two theorems, stated and proved.

use crate::diagnostic::Result;
use crate::figure::{self, Drawing};
use crate::notation::{parse_latex, phrase};
use crate::problem::Theorem;
use crate::solution::{Block, Chain, Figure, Page, Step};

/// What a step of a proof holds, in order.
enum Item {
    /// An entry of the wording, under the key of the step.
    Say(&'static str),
    /// The sides of a chain.
    Show(&'static [&'static str]),
    Draw(fn() -> Drawing),
}

use Item::{Draw, Say, Show};

struct Proof {
    key: &'static str,
    steps: &'static [(&'static str, &'static [Item])],
    results: &'static [&'static [&'static str]],
}

const PARALLEL: Proof = Proof {
    key: "parallel",
    steps: &[
        (
            "element",
            &[
                Say("take"),
                Draw(figure::parallel_axis),
                Show(&[r"I_{AB}", r"\int (y + d)^2\,dA", r"\int y^2\,dA + 2d \int y\,dA + d^2 \int dA"]),
            ],
        ),
        (
            "terms",
            &[
                Say("read"),
                Show(&[r"\int y\,dA", r"A \bar{y}", "0"]),
                Say("remain"),
                Show(&[r"I_{AB}", r"I_{xx} + A d^2"]),
                Say("least"),
            ],
        ),
        (
            "polar",
            &[
                Say("add"),
                Draw(figure::parallel_axis_polar),
                Show(&["I_z", "I_x + I_y", r"(I_{xx} + A \bar{y}^2) + (I_{yy} + A \bar{x}^2)"]),
                Say("distance"),
                Show(&["I_z", r"I_{zz} + A d^2"]),
            ],
        ),
    ],
    results: &[&[r"I_{AB}", r"I_{xx} + A d^2"], &["I_z", r"I_{zz} + A d^2"]],
};

const PERPENDICULAR: Proof = Proof {
    key: "perpendicular",
    steps: &[
        ("element", &[Say("take"), Draw(figure::perpendicular_axis), Show(&["r^2", "x^2 + y^2"])]),
        (
            "sum",
            &[
                Say("integrate"),
                Show(&["I_z", r"\int r^2\,dA", r"\int y^2\,dA + \int x^2\,dA", "I_x + I_y"]),
                Say("plane"),
            ],
        ),
    ],
    results: &[&["I_z", "I_x + I_y"]],
};

pub fn write(theorem: Theorem, has_figures: bool, page: &mut Page) -> Result<()> {
    let proof = if theorem == Theorem::ParallelAxis { &PARALLEL } else { &PERPENDICULAR };
    page.statement = vec![Block::Paragraph(phrase!(format!("theorem.{}", proof.key)))];
    for (name, items) in proof.steps {
        let entry = |last: &str| phrase!(format!("theorem.{}.{name}.{last}", proof.key));
        let block = |item: &Item| {
            Ok(match item {
                Say(key) => Block::Paragraph(entry(key)),
                Show(sides) => Block::Equations(vec![vec![chain(sides)?]]),
                Draw(draw) => Block::Figures(vec![Figure {
                    image: draw().into(),
                    caption: None,
                    description: entry("figure"),
                }]),
            })
        };
        let items = items.iter().filter(|item| has_figures || !matches!(item, Draw(_)));
        page.steps.push(Step { heading: entry("heading"), blocks: items.map(block).collect::<Result<_>>()? });
    }
    page.answers = proof.results.iter().map(|sides| chain(sides)).collect::<Result<_>>()?;
    Ok(())
}

fn chain(sides: &[&str]) -> Result<Chain> {
    let math = |side| parse_latex(side, &|_| None);
    sides[1..].iter().try_fold(Chain::new(math(sides[0])?), |chain, side| Ok(chain.equals(math(side)?)))
}
