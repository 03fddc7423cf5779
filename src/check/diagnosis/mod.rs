//! Why a published value is wrong. The calculation is redone with one usual mistake at a time, and
//! the mistake that gives the printed value is named.

mod confusion;
mod copying;
mod inquiry;
mod mistake;
mod model;

use self::inquiry::{Cause, Inquiry, Suspect};
use self::mistake::Mistake;
use self::model::{Model, Part, Taken};
use super::claim::{Claim, Verdict};
use super::point::Point;
use super::series;
use crate::number::Decimal;
use crate::problem::{About, Asked, Case, Wanted};
use crate::solve::{self, Row};

/// Results that are taken as they are, at each point.
type Premises = Vec<Vec<Taken>>;

/// For each claim, a hint if it is wrong and a mistake fits.
pub fn hints(case: &Case, claims: &[Claim], points: &[Point]) -> Vec<Option<String>> {
    let mut hints = vec![None; claims.len()];
    let mut sources: Vec<_> =
        (0..claims.len()).rev().filter(|&index| claims[index].verdict == Verdict::Wrong).collect();
    if sources.is_empty() {
        return hints;
    }
    let rows = solve::rows(case);
    let models = points.iter().map(|point| Model::new(case, &rows, point)).collect();
    let redoing = Redoing { case, claims, points, rows, models };
    // The last comes first, so that of two values that follow from each other, it is the one carried.
    for index in sources.clone() {
        let earlier: Vec<_> = sources.iter().map(|&own| &claims[own]).collect();
        let conclusion = redoing.diagnose(&claims[index], &earlier);
        if let Some((Cause::Carried(_), _)) = conclusion {
            sources.retain(|&own| own != index);
        }
        hints[index] =
            conclusion.map(|(_, hint)| hint).or_else(|| copying::misprinted_number(&claims[index]));
    }
    hints
}

struct Redoing<'a> {
    case: &'a Case,
    claims: &'a [Claim<'a>],
    points: &'a [Point],
    rows: Vec<Row<'a>>,
    /// One for each point.
    models: Vec<Model>,
}

impl Redoing<'_> {
    fn diagnose(&self, claim: &Claim, wrong: &[&Claim]) -> Option<(Cause, String)> {
        let (wanted, inquiry) = (claim.wanted(), Inquiry::new(claim, self.points));
        let mut suspects = self.carried(wanted, wrong);
        suspects.extend(self.confused(&claim.published.asked, &inquiry.truth));
        let (in_table, after_rounding) = self.in_table(wanted, &inquiry);
        suspects.extend(in_table);
        suspects.extend(copying::scales(claim, self.case.scope.unit).into_iter().map(
            |(factor, sentence)| Suspect {
                cause: Cause::Copying(sentence),
                values: inquiry.truth.iter().map(|truth| truth * factor).collect(),
            },
        ));
        suspects.extend(after_rounding);
        inquiry.conclude(suspects)
    }

    fn results(models: &[Model], wanted: &Wanted, premises: &Premises) -> Vec<f64> {
        models.iter().zip(premises).map(|(model, taken)| model.result(wanted, taken)).collect()
    }

    fn no_premises(&self) -> Premises {
        vec![Vec::new(); self.points.len()]
    }

    fn as_published(&self, claims: &[&Claim]) -> Premises {
        let taken = |point: &Point| {
            claims.iter().map(|own| (own.wanted().clone(), point.number(&own.published.value))).collect()
        };
        self.points.iter().map(taken).collect()
    }

    /// Right work from other wrong values: from each alone, then from all that bear on the result.
    fn carried(&self, wanted: &Wanted, wrong: &[&Claim]) -> Vec<Suspect> {
        let right = Self::results(&self.models, wanted, &self.no_premises());
        let bears = |source: &&Claim| {
            source.wanted() != wanted
                && Self::results(&self.models, wanted, &self.as_published(&[source])) != right
        };
        let sources: Vec<_> = wrong.iter().copied().filter(bears).collect();
        let mut suspects = Vec::new();
        for sources in sources.chunks(1).chain((sources.len() > 1).then_some(&sources[..])) {
            let cited = sources.iter().rev().map(|own| format!("{} = {}", own.wanted(), own.published.typed));
            let cause = Cause::Carried(format!("the wrong {}", series(cited.collect(), "and")));
            let direct = self.as_published(sources);
            // By the other route, right moments about the coordinate axes are shifted to the wrong centroid.
            let mut shifted = direct.clone();
            for (taken, model) in shifted.iter_mut().zip(&self.models) {
                let at_origin = (0..3)
                    .map(|axis| Wanted::Moment(About::Coordinate(axis)))
                    .chain([Wanted::ProductAtOrigin]);
                taken.extend(at_origin.map(|own| (own.clone(), model.result(&own, &[]))));
            }
            let suspect = |premises| Suspect {
                cause: cause.clone(),
                values: Self::results(&self.models, wanted, &premises),
            };
            suspects.extend([direct, shifted].map(suspect));
        }
        suspects
    }

    fn confused(&self, Asked { wanted, span }: &Asked, truth: &[f64]) -> Vec<Suspect> {
        let values = |other: Wanted| match other {
            Wanted::PlasticModulus(_) => {
                let outcome =
                    solve::outcomes(self.case, &[Asked { wanted: other, span: *span }]).ok()?.pop()?;
                Some(self.points.iter().map(|point| point.number(&outcome.value)).collect())
            }
            _ => Some(Self::results(&self.models, &other, &self.no_premises())),
        };
        let steps: Vec<_> = self
            .models
            .iter()
            .zip(truth)
            .map(|(model, &right)| confusion::last_steps(wanted, right, model))
            .collect();
        let misread = steps[0].iter().enumerate().map(|(index, (_, sentence))| Suspect {
            cause: Cause::Confusion(sentence.clone()),
            values: steps.iter().map(|own| own[index].0).collect(),
        });
        let others = confusion::other_results(wanted, self.case).into_iter();
        let others = others.filter_map(|(other, sentence)| {
            Some(Suspect { cause: Cause::Confusion(sentence), values: values(other)? })
        });
        misread.chain(others).collect()
    }

    /// Each mistake in each group of pieces. The second list has them with the centroid as it was found
    /// before, for a mistake that is made only among the second moments.
    fn in_table(&self, wanted: &Wanted, inquiry: &Inquiry) -> (Vec<Suspect>, Vec<Suspect>) {
        let routes: Vec<_> = ([self.no_premises()].into_iter().chain(self.centroids()))
            .map(|premises| (Self::results(&self.models, wanted, &premises), premises))
            .collect();
        let groups = mistake::groups(&self.rows);
        let mut suspects = (Vec::new(), Vec::new());
        for mistake in Mistake::ALL {
            let made = |(index, row): (usize, &Row)| -> Option<Vec<Part>> {
                let at_points = self.models.iter().zip(self.points);
                at_points.map(|(model, point)| mistake.made_in(row, model.parts[index], point)).collect()
            };
            let wrong_parts: Vec<_> = self.rows.iter().enumerate().map(made).collect();
            let with = |group: &[usize]| {
                let mut models = self.models.clone();
                for &index in group {
                    for (model, part) in models.iter_mut().zip(wrong_parts[index].iter().flatten()) {
                        model.parts[index] = *part;
                    }
                }
                models
            };
            let mut seen: Vec<Vec<f64>> = Vec::new();
            for group in &groups {
                let group: Vec<_> =
                    group.iter().copied().filter(|&index| wrong_parts[index].is_some()).collect();
                let models = with(&group);
                let plain = Self::results(&models, wanted, &routes[0].1);
                // A group says nothing new if some of its pieces alone have the same effect.
                if group.is_empty() || group.len() > 1 && seen.contains(&plain) {
                    continue;
                }
                seen.push(plain);
                let cause = Cause::InTable(mistake, mistake::name(&self.rows, &group));
                for (route, (right, premises)) in routes.iter().enumerate() {
                    let values = Self::results(&models, wanted, premises);
                    if inquiry.differ(&values, right) {
                        let list = if route == 0 { &mut suspects.0 } else { &mut suspects.1 };
                        list.push(Suspect { cause: cause.clone(), values });
                    }
                }
            }
        }
        suspects
    }

    /// The centroid as a working may have it: exactly, as published, and to four and three figures.
    fn centroids(&self) -> Vec<Premises> {
        let centroid = |shorten: &dyn Fn(f64) -> f64| -> Premises {
            let taken = |model: &Model| {
                (0..3)
                    .map(Wanted::Centroid)
                    .map(|own| (own.clone(), shorten(model.result(&own, &[]))))
                    .collect()
            };
            self.models.iter().map(taken).collect()
        };
        let to_figures = |figures| {
            centroid(&|exact| {
                exact
                    .try_into()
                    .map_or(exact, |ratio| Decimal::significant(&ratio, figures).value().to_f64().value())
            })
        };
        let mut centroids = vec![centroid(&|exact| exact)];
        if self.points.len() == 1 {
            let places = |claim: &&Claim| matches!(claim.wanted(), Wanted::Centroid(_) | Wanted::Fibre(_));
            let published: Vec<_> =
                self.claims.iter().filter(places).filter(|own| own.verdict != Verdict::Wrong).collect();
            centroids.extend((!published.is_empty()).then(|| self.as_published(&published)));
            centroids.extend([4, 3].map(to_figures));
        }
        centroids.dedup();
        centroids
    }
}
