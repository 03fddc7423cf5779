//! The calculation by parts in `f64`, small enough to be redone for every usual mistake.

use std::f64::consts::TAU;

use crate::check::point::Point;
use crate::problem::{About, Axis, Case, Direction, Size, Wanted};
use crate::quantity::{Quantity, Term};
use crate::solve::Row;

/// The place of the product among the second moments, after those about x, y and z.
pub const PRODUCT: usize = 3;

/// A body, with its symbols at one point. What cannot be known is NaN.
#[derive(Clone)]
pub struct Model {
    pub parts: Vec<Part>,
    size: Size,
    /// The least and the greatest of each coordinate.
    pub extents: [[f64; 2]; 2],
    axes: Vec<(String, Line)>,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Part {
    pub weight: f64,
    pub centre: [f64; 3],
    pub own: [f64; 4],
    pub transfer: Transfer,
}

/// How a part's transfer term is worked out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Transfer {
    Rightly,
    LeftOut,
    NotSquared,
    Subtracted,
    /// The product of its two distances has the wrong sign.
    WrongQuadrant,
}

#[derive(Clone, Copy)]
struct Line {
    /// None for the centroid.
    through: Option<[f64; 3]>,
    way: Way,
}

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Along(usize),
    Inclined(f64),
}

/// A result that is taken as it is, and not worked out.
pub type Taken = (Wanted, f64);

impl Model {
    pub fn new(case: &Case, rows: &[Row], point: &Point) -> Self {
        let line = |axis: &Axis| Line {
            through: axis.through.as_ref().map(|spot| spot.each_ref().map(|value| point.number(value))),
            way: match &axis.direction {
                Direction::Along(along) => Way::Along(*along),
                Direction::Inclined(angle) => Way::Inclined(point.number(angle)),
            },
        };
        Self {
            parts: rows.iter().map(|row| Part::new(row, &|given| point.number(&given.value))).collect(),
            size: Size::of(&case.body),
            extents: [0, 1].map(|axis| case.body.extent(axis).map(|end| point.number(&end))),
            axes: case.axes.iter().map(|axis| (axis.name.clone(), line(axis))).collect(),
        }
    }

    pub fn result(&self, wanted: &Wanted, taken: &[Taken]) -> f64 {
        Sums { model: self, taken }.result(wanted).unwrap_or(f64::NAN)
    }
}

impl Part {
    /// `given` reads the sizes from which the row's formulas start.
    pub fn new(row: &Row, given: &dyn Fn(&Quantity) -> f64) -> Self {
        Self {
            weight: estimate(&row.weight, given),
            centre: row.centre.each_ref().map(|term| estimate(term, given)),
            own: row.own.each_ref().map(|own| own.as_ref().map_or(f64::NAN, |term| estimate(term, given))),
            transfer: Transfer::Rightly,
        }
    }

    fn second(&self, which: usize, about: [f64; 3]) -> f64 {
        let [first, second] = across(which).map(|axis| self.centre[axis] - about[axis]);
        let factor = match (self.transfer, which) {
            (Transfer::LeftOut, _) => 0.0,
            (Transfer::WrongQuadrant, PRODUCT) => -first * second,
            (_, PRODUCT) => first * second,
            (Transfer::NotSquared, _) => first.abs() + second.abs(),
            (Transfer::Subtracted, _) => -(first * first + second * second),
            _ => first * first + second * second,
        };
        self.own[which] + self.weight * factor
    }
}

fn estimate(term: &Term, given: &dyn Fn(&Quantity) -> f64) -> f64 {
    term.estimate(&|own| own.formula.as_ref().map_or_else(|| given(own), |formula| estimate(formula, given)))
}

/// The two coordinates on which a second moment or the product depends.
pub fn across(which: usize) -> [usize; 2] {
    [[1, 2], [0, 2], [0, 1], [0, 1]][which]
}

struct Sums<'a> {
    model: &'a Model,
    taken: &'a [Taken],
}

impl Sums<'_> {
    fn result(&self, wanted: &Wanted) -> Option<f64> {
        if let Some(value) = self.taken(wanted) {
            return Some(value);
        }
        Some(match wanted {
            Wanted::Size(size) => (*size == self.model.size).then(|| self.sum(|part| part.weight))?,
            Wanted::FirstMoment(about) => self.sum(|part| part.weight * part.centre[1 - about]),
            Wanted::Centroid(axis) => self.centroid()[*axis],
            Wanted::Moment(About::Major) => self.mohr().map(|(centre, radius)| centre + radius)?,
            Wanted::Moment(About::Minor) => self.mohr().map(|(centre, radius)| centre - radius)?,
            Wanted::Moment(about) => self.moment(self.line(about)?),
            Wanted::Gyration(about) => (self.result(&Wanted::Moment(about.clone()))? / self.total()).sqrt(),
            Wanted::Product => self.second(PRODUCT, None),
            Wanted::ProductAtOrigin => self.second(PRODUCT, Some([0.0; 3])),
            Wanted::PrincipalAngle => {
                let [xx, yy, xy] = [0, 1, PRODUCT].map(|which| self.second(which, None));
                // Subtracting from zero keeps a zero product positive, and so the angle at +90°.
                (0.0 - 2.0 * xy).atan2(xx - yy) / 2.0
            }
            Wanted::Fibre(side) => {
                let (axis, is_upper) = side.way();
                (self.model.extents[axis][usize::from(is_upper)] - self.centroid()[axis]).abs()
            }
            Wanted::Modulus(side) => {
                self.second(1 - side.way().0, None) / self.result(&Wanted::Fibre(*side))?
            }
            Wanted::Volume(about) | Wanted::Surface(about) => {
                let Line { through, way } = self.line(about)?;
                let (sin, cos) = match way {
                    Way::Along(axis) => (axis as f64 * TAU / 4.0).sin_cos(),
                    Way::Inclined(angle) => angle.sin_cos(),
                };
                let ([x, y, _], [x0, y0, _]) = (self.centroid(), through?);
                TAU * ((y - y0) * cos - (x - x0) * sin).abs() * self.total()
            }
            Wanted::PlasticModulus(_) | Wanted::Value(_) => return None,
        })
    }

    fn taken(&self, wanted: &Wanted) -> Option<f64> {
        self.taken.iter().find(|(own, _)| own == wanted).map(|(_, value)| *value)
    }

    fn sum(&self, share: impl Fn(&Part) -> f64) -> f64 {
        self.model.parts.iter().map(share).sum()
    }

    fn total(&self) -> f64 {
        self.taken(&Wanted::Size(self.model.size)).unwrap_or_else(|| self.sum(|part| part.weight))
    }

    fn centroid(&self) -> [f64; 3] {
        [0, 1, 2].map(|axis| {
            let fixed_by = |(wanted, value): &Taken| match wanted {
                Wanted::Centroid(own) if *own == axis => Some(*value),
                Wanted::FirstMoment(about) if 1 - about == axis => Some(value / self.total()),
                Wanted::Fibre(side) if side.way().0 == axis => {
                    let [low, high] = self.model.extents[axis];
                    Some(if side.way().1 { high - value } else { low + value })
                }
                _ => None,
            };
            let summed = || self.sum(|part| part.weight * part.centre[axis]) / self.total();
            self.taken.iter().find_map(fixed_by).unwrap_or_else(summed)
        })
    }

    fn line(&self, about: &About) -> Option<Line> {
        match about {
            About::Coordinate(axis) => Some(Line { through: Some([0.0; 3]), way: Way::Along(*axis) }),
            About::Centroidal(axis) => Some(Line { through: None, way: Way::Along(*axis) }),
            About::Named(name) => self.model.axes.iter().find(|(own, _)| own == name).map(|(_, line)| *line),
            About::Major | About::Minor => None,
        }
    }

    fn moment(&self, Line { through, way }: Line) -> f64 {
        match way {
            Way::Along(2) if self.model.size == Size::Area => {
                self.second(0, through) + self.second(1, through)
            }
            Way::Along(axis) => self.second(axis, through),
            Way::Inclined(angle) => {
                let [xx, yy, xy] = [0, 1, PRODUCT].map(|which| self.second(which, through));
                xx * angle.cos().powi(2) + yy * angle.sin().powi(2) - xy * (2.0 * angle).sin()
            }
        }
    }

    /// It is shifted from a parallel axis whose moment is taken, and otherwise summed over the parts.
    fn second(&self, which: usize, through: Option<[f64; 3]>) -> f64 {
        let centre = self.centroid();
        let whole = Part { weight: self.total(), centre, own: [0.0; 4], transfer: Transfer::Rightly };
        let shift = |through: Option<[f64; 3]>| whole.second(which, through.unwrap_or(centre));
        let shifted = |(wanted, value): &Taken| {
            let from = match wanted {
                Wanted::Moment(about) => {
                    self.line(about).filter(|line| line.way == Way::Along(which))?.through
                }
                Wanted::Product if which == PRODUCT => None,
                Wanted::ProductAtOrigin if which == PRODUCT => Some([0.0; 3]),
                _ => return None,
            };
            Some(value - shift(from) + shift(through))
        };
        let summed = || self.sum(|part| part.second(which, through.unwrap_or(centre)));
        self.taken.iter().find_map(shifted).unwrap_or_else(summed)
    }

    /// The centre and the radius of Mohr's circle.
    fn mohr(&self) -> Option<(f64, f64)> {
        let [xx, yy, xy] = [0, 1, PRODUCT].map(|which| self.second(which, None));
        xy.is_finite().then(|| ((xx + yy) / 2.0, xy.hypot((xx - yy) / 2.0)))
    }
}
