//! One problem: its statement, figures, steps and answers, as far as they are shown.

use serde::Serialize;

use super::text::anchor_id;
use super::{Role, Typesetter, paragraphs};
use crate::diagnostic::Result;
use crate::notation::phrase;
use crate::solution::{Page, Problem, Shown};

/// A part that is not shown is empty.
#[derive(Default, Serialize)]
struct ProblemView {
    heading: String,
    statement: String,
    figures: String,
    /// The word that unfolds the rest, if the rest is folded away.
    fold: Option<String>,
    folded_figure: String,
    steps: String,
    answers: String,
}

impl Typesetter<'_> {
    pub(super) fn problem(&mut self, problem: &Problem) -> Result<String> {
        let Problem { page, shown, .. } = problem;
        let decimal_of_prose = self.decimal;
        self.decimal = page.style.decimal.unwrap_or(decimal_of_prose);
        let level = self.level + usize::from(problem.has_heading);

        let mut view = ProblemView::default();
        if problem.has_heading {
            let role = if *shown == Shown::Answers { Role::Key } else { Role::Problem };
            let title = page.title.as_str().into();
            view.heading =
                self.heading(role, level, problem.label.as_ref(), &title, problem.anchor.as_deref())?;
        } else if let Some(anchor) = &problem.anchor {
            view.heading = self.templates.block("anchor", &self.markup.anchor(anchor_id(anchor)))?;
        }
        let is_folded = *shown == Shown::Folded && self.markup.can_fold();
        let is_worked = matches!(shown, Shown::Solution | Shown::Folded);
        if *shown != Shown::Answers {
            view.statement = self.blocks(&page.statement, page.given_figure.is_some())?;
            let working = page.working_figure.as_ref().filter(|_| is_worked && !is_folded);
            view.figures =
                self.figures(&page.given_figure.iter().chain(working).collect::<Vec<_>>(), false)?;
        }
        if is_folded {
            view.fold = Some(self.text(&phrase!("page.solution"))?);
            // It takes no number, so that the figures are counted as they are on paper.
            let counters = self.book.take();
            view.folded_figure = self.figures(&Vec::from_iter(&page.working_figure), false)?;
            self.book = counters;
        }
        if is_worked {
            view.steps = self.steps(page, level + 1)?;
        }
        if *shown != Shown::Question {
            view.answers = self.answers(page)?;
        }
        self.decimal = decimal_of_prose;
        self.templates.block("problem", &view)
    }

    /// The two sides of a quiz's question. The statement is always there; `shown` says how much of the rest is.
    pub fn statement_and_solution(&mut self, page: &Page, shown: Shown) -> Result<(String, String)> {
        let statement =
            [self.blocks(&page.statement, false)?, self.figures(&Vec::from_iter(&page.given_figure), false)?];
        let mut solution = Vec::new();
        if matches!(shown, Shown::Solution | Shown::Folded) {
            solution
                .extend([self.figures(&Vec::from_iter(&page.working_figure), false)?, self.steps(page, 1)?]);
        }
        if shown != Shown::Question {
            solution.push(self.answers(page)?);
        }
        Ok((paragraphs(statement), paragraphs(solution)))
    }

    fn steps(&mut self, page: &Page, level: usize) -> Result<String> {
        let mut parts = Vec::new();
        for (index, step) in page.steps.iter().enumerate() {
            parts.push(self.heading(Role::Step, level, None, &page.heading_of_step(index), None)?);
            parts.push(self.blocks(&step.blocks, index + 1 == page.steps.len() && !page.answers.is_empty())?);
        }
        Ok(paragraphs(parts))
    }
}
