//! Wires: straight, and bent to a circular arc.

use super::keys::{ANGLES, CENTER, DIAMETER, PLANE, RADIUS, angle_marks, half_angle};
use super::look::{Form, Mark, Spot};
use super::{Element, Entry, Formulas, Keys, Kind, Piece, Shape, Slicing, Specimen, place, spot};
use crate::algebra::Value;
use crate::diagnostic::Result;
use crate::notation::Math;
use crate::quantity::{Measure, Quantity, Term};

pub const ENTRIES: &[Entry] = &[LINE, ARC];

const LINE: Entry = Entry {
    names: &["line", "rod", "straight", "bar"],
    keys: &[&["from", "start"], &["to", "end"]],
    build: line,
    specimen: Some(Specimen { symbols: "l: 90", keys: "from: [0, 0], to: [l, 0]" }),
};

const ARC: Entry = Entry {
    names: &["arc"],
    keys: &[RADIUS, DIAMETER, ANGLES, CENTER, PLANE],
    build: arc,
    specimen: Some(Specimen { symbols: "r: 70, alpha: 35 deg", keys: "radius: r, angles: [-alpha, alpha]" }),
};

fn line(keys: &Keys) -> Result<Shape> {
    let (from, to) = (keys.point("from")?, keys.point("to")?);
    let run: Spot = std::array::from_fn(|axis| &to[axis] - &from[axis]);
    let moving: Vec<_> = run.iter().filter(|step| !step.is_zero()).collect();
    let (size, steps) = match moving.as_slice() {
        [] => return Err(keys.error("to", "the line ends where it starts").hint("check `from` and `to`")),
        [only] => {
            let l = Term::length('l', only.abs());
            let signed = |step: &Value| if step.is_negative() { -l.clone() } else { l.clone() };
            (
                Term::bare(&only.abs()),
                run.each_ref().map(|step| if step.is_zero() { 0.into() } else { signed(step) }),
            )
        }
        _ => {
            let step = |axis: usize| {
                let letter = Math::row([Math::Letter('Δ'), Math::Letter(['x', 'y', 'z'][axis])]);
                let size = Quantity::given(letter, Measure::LENGTH, run[axis].abs()).term();
                if run[axis].is_zero() {
                    0.into()
                } else if run[axis].is_negative() {
                    -size
                } else {
                    size
                }
            };
            (Term::sum(moving.iter().map(|step| Term::bare(&step.abs()).pow(2))).sqrt(), [0, 1, 2].map(step))
        }
    };
    let length = size.value();
    let squares = steps.each_ref().map(|step| step.pow(2) / 12);
    let ends: Vec<_> = (0..3).filter(|&axis| moving.len() == 1 && !run[axis].is_zero()).collect();
    let middle = steps.each_ref().map(|step| step / 2);
    let formulas = Formulas::new(size, middle, squares, &steps[0] * &steps[1] / 12).with_bases(&ends);
    let direction = run.each_ref().map(|step| step / &length);
    let pieces = Element::new(
        [0.into(), if ends.is_empty() { Term::bare(&length) } else { Term::length('l', length) }],
        "straight",
        |_| Slicing::Straight { direction },
    );
    let mut marks = vec![Mark::Corner(spot(0, 0)), Mark::Corner(run.clone())];
    marks.extend((moving.len() == 1).then(|| Mark::Span(spot(0, 0), run.clone())));
    let piece = Piece::new("line", Kind::Wire, Form::Wire(vec![[0.0; 3], place(&run)]), formulas);
    Ok(Piece { marks, landmarks: vec![spot(0, 0), run.clone()], ..piece }
        .with_elements([pieces])
        .at(from)
        .into())
}

fn arc(keys: &Keys) -> Result<Shape> {
    let (radius, angles) = (keys.radius()?, keys.angles("angles")?);
    let (r, alpha) = (radius.term(), half_angle(&angles));
    let bisector = (&angles[0] + &angles[1]) / 2;
    let quarters = (alpha.value() * 4 / Value::pi()).as_whole();
    let size = match quarters {
        Some(1) => Term::Pi * &r / 2,
        Some(2) => Term::Pi * &r,
        Some(4) => 2 * Term::Pi * &r,
        _ => 2 * &alpha * &r,
    };
    // The centroid lies on the bisector, r sin α / α from the centre.
    let shares = [bisector.cos(), bisector.sin()];
    let beta = Quantity::given(Math::Letter('β'), Measure::Angle, bisector.clone()).term();
    let centroid = [(beta.cos(), &shares[0]), (beta.sin(), &shares[1])].map(|(share, value)| {
        let way = match quarters {
            Some(4) => 0.into(),
            Some(2) => 2 * &r / Term::Pi,
            Some(1) if (value * value * 2) == Value::ONE => return value.sign() as i64 * (2 * &r / Term::Pi),
            _ => &r * alpha.sin() / &alpha,
        };
        value.as_whole().map_or(&way * share, |whole| whole * &way)
    });
    let swing = (2 * &alpha).sin() / (2 * &alpha);
    let wave = |term: Term| if term.value().is_zero() { 0.into() } else { term };
    let (even, odd) = (wave(&swing * (2 * &beta).cos()), wave(swing * (2 * &beta).sin()));
    let [x, y] = &centroid;
    let half = |share: Term| r.pow(2) * share / 2;
    let squares = [half(Term::from(1) + &even) - x.pow(2), half(Term::from(1) - even) - y.pow(2), 0.into()];
    let formulas = Formulas::new(size, [x.clone(), y.clone(), 0.into()], squares, half(odd) - x * y);

    let [from, to] = angles.each_ref().map(Value::to_f64);
    let at = |step: i32| {
        let (sin, cos) = (from + (to - from) * f64::from(step) / 96.0).sin_cos();
        [cos, sin, 0.0].map(|share| share * radius.value.to_f64())
    };
    let is_plain = quarters.is_some() && super::Frame::for_angle(&angles[0]).is_some();
    let mut marks = vec![Mark::Centre(spot(0, 0)), radius.arc_mark(from, to)];
    marks.extend(angle_marks(&radius, &angles).into_iter().filter(|_| !is_plain));
    let noun = match quarters {
        Some(1) => "quarter-arc",
        Some(2) => "half-arc",
        Some(4) => "hoop",
        _ => "arc",
    };
    let piece = Piece {
        marks,
        landmarks: angles
            .iter()
            .map(|angle| spot(&radius.value * angle.cos(), &radius.value * angle.sin()))
            .collect(),
        rounds: vec![(spot(0, 0), spot(&radius.value, &radius.value))],
        ..Piece::new(noun, Kind::Wire, Form::Wire((0..=96).map(at).collect()), formulas)
    };
    let pieces =
        Element::new(angles.each_ref().map(Term::bare), "arc", |_| Slicing::Arc { radius: r.clone() });
    Ok(piece.with_elements([pieces]).facing(keys.plane()?).into())
}
