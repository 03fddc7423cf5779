//! Elements of integration: strips, rings, wedges, discs and short pieces of wire.

use super::look::{Cut, Form, Place, Spot};
use super::{Formulas, Frame, Motion};
use crate::algebra::Value;
use crate::expr::Expr;
use crate::quantity::{Measure, Quantity, Term};

/// The symbol of the variable of integration. No author can declare it, and it sorts last.
pub const VARIABLE: &str = "~";

/// Where in its range the variable is sampled.
const TYPICAL: (i64, i64) = (59, 97);

#[derive(Clone, Debug)]
pub struct Element {
    pub variable: Quantity,
    pub limits: [Value; 2],
    /// The limits in the letters of the shape.
    pub bounds: [Term; 2],
    pub slicing: Slicing,
    /// Which sentence of the wording says how the geometry gives the element's size.
    pub reason: &'static str,
    frame: Frame,
}

/// The formulas hold the variable, and are in the axes of the shape before it was faced.
#[derive(Clone, Debug)]
pub enum Slicing {
    /// The variable is the coordinate along `axis`, and the strip lies across it.
    Strip { axis: usize, length: Term, middle: Term },
    /// The variable is the radius.
    Ring,
    /// The variable is the angle from +x.
    Wedge { inner: Term, outer: Term },
    /// The variable is y.
    Disc { radius: Term },
    /// The variable is y. The sides are along x and z.
    Plate { sides: [Term; 2] },
    /// The variable is z, and every layer is the same area, with these corners.
    Layer { section: Box<Formulas>, corners: Vec<Place> },
    /// The variable is the distance along the wire, which runs in this unit direction.
    Straight { direction: Spot },
    /// The variable is the angle from the shape's x axis.
    Arc { radius: Term },
}

impl Slicing {
    /// What the wording calls it.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Strip { .. } => "strip",
            Self::Ring => "ring",
            Self::Wedge { .. } => "wedge",
            Self::Disc { .. } => "disc",
            Self::Plate { .. } => "plate",
            Self::Layer { .. } => "layer",
            Self::Straight { .. } => "straight",
            Self::Arc { .. } => "arc",
        }
    }
}

impl Element {
    /// `slicing` is given the variable.
    pub fn new(bounds: [Term; 2], reason: &'static str, slicing: impl FnOnce(&Term) -> Slicing) -> Self {
        let limits = bounds.each_ref().map(Term::value);
        let variable = Self::variable(&limits);
        Self { slicing: slicing(&variable.term()), variable, limits, bounds, reason, frame: Frame::SAME }
    }

    pub fn variable([from, to]: &[Value; 2]) -> Quantity {
        let sample = from + (to - from) * Value::ratio(TYPICAL.0, TYPICAL.1);
        Quantity::given(None, Measure::NUMBER, Value::symbol(VARIABLE, &sample))
    }

    /// Strips across `axis`. `shape` gives the length of one, and the coordinate of its middle.
    pub fn strips(
        axis: usize,
        bounds: [Term; 2],
        reason: &'static str,
        shape: impl FnOnce(&Term) -> [Term; 2],
    ) -> Self {
        Self::new(bounds, reason, |t| {
            let [length, middle] = shape(t);
            Slicing::Strip { axis, length, middle }
        })
    }

    pub(super) fn face(&mut self, frame: Frame) {
        let turns = (0..4).find(|&count| Frame::quarter_turns(count) == frame);
        match (&self.slicing, turns) {
            // A wedge of a circle keeps its angle from +x, between other limits.
            (Slicing::Wedge { .. }, Some(turns)) => {
                let turn = Term::Pi * if turns == 3 { -1 } else { turns } / 2;
                self.bounds = self.bounds.each_ref().map(|bound| bound + &turn);
                self.limits = self.bounds.each_ref().map(Term::value);
                self.variable = Self::variable(&self.limits);
            }
            _ => self.frame = self.frame.then(frame),
        }
    }

    /// The problem's axis along which the variable is measured, and whether backwards.
    pub fn axis(&self) -> Option<(usize, bool)> {
        let own = match &self.slicing {
            Slicing::Strip { axis, .. } => *axis,
            Slicing::Disc { .. } | Slicing::Plate { .. } => 1,
            Slicing::Layer { .. } => 2,
            Slicing::Straight { direction } => direction.iter().position(|share| *share == Value::ONE)?,
            Slicing::Ring | Slicing::Wedge { .. } | Slicing::Arc { .. } => return None,
        };
        Some(self.frame.0[own])
    }

    /// The element's length, area or volume, without the differential.
    pub fn measure(&self) -> Term {
        match &self.slicing {
            Slicing::Strip { length, .. } => length.clone(),
            Slicing::Ring => 2 * Term::Pi * &self.variable,
            Slicing::Wedge { inner, outer } => (outer.pow(2) - inner.pow(2)) / 2,
            Slicing::Disc { radius } => Term::Pi * radius.pow(2),
            Slicing::Plate { sides: [width, depth] } => width * depth,
            Slicing::Layer { section, .. } => section.size.clone(),
            Slicing::Straight { .. } => 1.into(),
            Slicing::Arc { radius } => radius.clone(),
        }
    }

    /// `factor` times the element's size, as it stands under an integral sign.
    pub fn times_measure(&self, factor: &Term) -> Term {
        factor * self.measure()
    }

    /// The same element measured from the centroid, where every element is like the others.
    pub fn centred(&self) -> Option<Self> {
        let is_constant = |term: &Term| !term.value().has_symbol(VARIABLE);
        let slicing = match &self.slicing {
            Slicing::Strip { axis, length, middle } if is_constant(length) && is_constant(middle) => {
                Slicing::Strip { axis: *axis, length: length.clone(), middle: 0.into() }
            }
            Slicing::Disc { .. } | Slicing::Plate { .. } | Slicing::Straight { .. }
                if is_constant(&self.measure()) =>
            {
                self.slicing.clone()
            }
            _ => return None,
        };
        let half = (&self.bounds[1] - &self.bounds[0]) / 2;
        Some(Self { frame: self.frame, ..Self::new([-half.clone(), half], self.reason, |_| slicing) })
    }

    /// The element's own centroid.
    pub fn centroid(&self) -> [Term; 3] {
        let (t, zero) = (self.variable.term(), || Term::from(0));
        let own = match &self.slicing {
            Slicing::Strip { axis: 0, middle, .. } => [t, middle.clone(), zero()],
            Slicing::Strip { middle, .. } => [middle.clone(), t, zero()],
            Slicing::Ring => [zero(), zero(), zero()],
            Slicing::Wedge { inner, outer } => {
                let way = if inner.is_zero() {
                    2 * outer / 3
                } else {
                    2 * (outer.pow(3) - inner.pow(3)) / (3 * (outer.pow(2) - inner.pow(2)))
                };
                [&way * t.cos(), way * t.sin(), zero()]
            }
            Slicing::Disc { .. } | Slicing::Plate { .. } => [zero(), t, zero()],
            Slicing::Layer { section, .. } => [section.centroid[0].clone(), section.centroid[1].clone(), t],
            Slicing::Straight { direction } => direction
                .each_ref()
                .map(|share| if *share == Value::ONE { t.clone() } else { Term::bare(share) * &t }),
            Slicing::Arc { radius } => [radius * t.cos(), radius * t.sin(), zero()],
        };
        self.frame.vector(&own)
    }

    /// The mean over the element of the product of two coordinates: of y², or of xy.
    pub fn mean_product(&self, first: usize, second: usize) -> Term {
        let t = self.variable.term();
        let ((own, first_reversed), (other, second_reversed)) =
            (self.frame.source(first), self.frame.source(second));
        let is_square = first == second;
        let product = |[a, b]: [&Term; 2]| if is_square { a.pow(2) } else { a * b };
        let about_its_centroid = match &self.slicing {
            Slicing::Wedge { inner, outer } if own.max(other) < 2 => {
                let directions = [t.cos(), t.sin()];
                return (outer.pow(2) + inner.pow(2)) / 2 * product([&directions[own], &directions[other]]);
            }
            Slicing::Layer { section, .. } if own.max(other) < 2 => {
                let moment = if is_square { &section.spread.squares[own] } else { &section.spread.product };
                let mean = moment.as_ref().map_or(0.into(), |moment| (moment / &section.size).simplified());
                if first_reversed == second_reversed { mean } else { -mean }
            }
            _ if !is_square => 0.into(),
            // A strip that stands on the axis has the moment of a rectangle about its base.
            Slicing::Strip { axis, length, middle }
                if own == 1 - axis && middle.value() * 2 == length.value() =>
            {
                return length.pow(2) / 3;
            }
            Slicing::Strip { axis, length, .. } if own == 1 - axis => length.pow(2) / 12,
            Slicing::Ring if own < 2 => t.pow(2) / 2,
            Slicing::Disc { radius } if own != 1 => radius.pow(2) / 4,
            Slicing::Plate { sides } if own != 1 => sides[own / 2].pow(2) / 12,
            _ => 0.into(),
        };
        let centroid = self.centroid();
        product([&centroid[first], &centroid[second]]) + about_its_centroid
    }

    /// The element at a typical place, for its figure.
    pub fn cut(&self) -> Cut {
        let [from, to] = self.limits.each_ref().map(Value::to_f64);
        // There is room to dimension the variable, and an angle stays small enough to read.
        let t = match self.slicing {
            _ if from < 0.0 && to > -0.5 * from => 0.58 * to,
            Slicing::Wedge { .. } | Slicing::Arc { .. } => from + (0.6 * (to - from)).min(0.9),
            _ => from + 0.6 * (to - from),
        };
        let at = |term: &Term| term.function_of_variable()(t);
        let motion = Motion::from(self.frame);
        let centre = self.centroid().each_ref().map(at);
        let datum = [0.0; 3];
        let half = (to - from) / 36.0;
        let slice = |form: Form| Cut::Slice { form: form.moved(&motion), centre, datum };
        match &self.slicing {
            Slicing::Strip { axis, length, middle } => {
                let end = |side: f64| {
                    let across = at(middle) + side * at(length) / 2.0;
                    motion.place(if *axis == 0 { [t, across, 0.0] } else { [across, t, 0.0] })
                };
                Cut::Strip { ends: [end(-1.0), end(1.0)], datum }
            }
            Slicing::Ring => Cut::Ring { centre, radius: t },
            Slicing::Wedge { inner, outer } => {
                Cut::Wedge { centre: datum, angle: t, inner: at(inner), outer: at(outer) }
            }
            Slicing::Disc { radius } => {
                let profile = vec![(0.0, at(radius)), (2.0 * half, at(radius))];
                slice(Form::Revolved { base: [0.0, t - half, 0.0], direction: [0.0, 1.0, 0.0], profile })
            }
            Slicing::Plate { sides } => {
                let [x, z] = sides.each_ref().map(|side| at(side) / 2.0);
                let corners = [[-x, t - half, -z], [x, t - half, -z], [x, t - half, z], [-x, t - half, z]];
                slice(Form::extruded(&corners, [0.0, 2.0 * half, 0.0]))
            }
            Slicing::Layer { corners, .. } => {
                let corners: Vec<_> = corners.iter().map(|&[x, y, _]| [x, y, t - half]).collect();
                slice(Form::extruded(&corners, [0.0, 0.0, 2.0 * half]))
            }
            Slicing::Straight { .. } => Cut::Piece { at: centre, datum },
            Slicing::Arc { radius } => {
                Cut::ArcPiece { at: centre, centre: datum, datum: motion.place([at(radius), 0.0, 0.0]) }
            }
        }
    }
}

impl Form {
    /// The solid that a flat face sweeps along a vector.
    pub(super) fn extruded(face: &[Place], by: Place) -> Self {
        let far: Vec<Place> =
            face.iter().map(|near| std::array::from_fn(|axis| near[axis] + by[axis])).collect();
        let next = |index: usize| (index + 1) % face.len();
        let sides =
            (0..face.len()).map(|index| vec![face[index], face[next(index)], far[next(index)], far[index]]);
        Self::Polyhedron(sides.chain([face.to_vec(), far.clone()]).collect())
    }
}

impl Term {
    /// The formula as a function of the variable of integration, for drawing and quadrature.
    pub fn function_of_variable(&self) -> impl Fn(f64) -> f64 + Clone + Send + Sync + use<> {
        let compiled = self.compiled();
        move |t| compiled.estimate(&|constant| constant.unwrap_or(t))
    }

    fn compiled(&self) -> Expr<Option<f64>> {
        self.map(&mut |quantity| match &quantity.formula {
            Some(formula) => formula.compiled(),
            None => Expr::Leaf((!quantity.value.has_symbol(VARIABLE)).then(|| quantity.value.to_f64())),
        })
    }
}
