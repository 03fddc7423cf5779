//! A polygon by the coordinates of its vertices: the sum of the triangles that its sides make with
//! the origin.

use super::names::{equation, sum_of};
use super::own::{Base, Derived, Own, Second, Tag};
use super::words::listed;
use crate::algebra::Value;
use crate::notation::{Fence, Leaves, Math, Operand, Text, phrase};
use crate::quantity::{Measure, Quantity, Term};
use crate::shapes::{Formulas, Kind, Piece};
use crate::solution::Chain;
use crate::units::Dimension;
use crate::working::{Column, Draft, Step, Table};

/// What is summed over the sides, from the coordinates [x, y] of both ends.
type Summand = fn(&[Term; 2], &[Term; 2]) -> Term;

pub fn derive(piece: &Piece, tag: &Tag, numbers: &[usize], has_mass: bool) -> Derived {
    let corners: Vec<_> = piece.landmarks.iter().map(|[x, y, _]| [x, y].map(Term::coordinate)).collect();
    let sides = || corners.iter().zip(corners.iter().cycle().skip(1));
    let cross: Summand = |[x, y], [next_x, next_y]| x * next_y - next_x * y;
    let crosses: Vec<_> =
        sides().map(|(from, to)| Quantity::worked(None, Dimension::length(2), cross(from, to))).collect();

    let in_letters = |summand: Summand| {
        let next = Math::row([Math::Letter('i'), Math::Sign('+'), Math::number(1)]);
        let end = |index: Math| {
            [0, 1].map(|axis| {
                Quantity::given(tag.coordinate(axis).subscript(index.clone()), Measure::LENGTH, Value::ONE)
                    .term()
            })
        };
        Operand::formula(&summand(&end(Math::Letter('i')), &end(next)), Leaves::Letters, &|own| {
            Operand::atom(own.letter())
        })
        .math
    };
    let c = Math::Letter('c').subscript(Math::Letter('i'));
    let total = |head: &Math, power, cells: &[Quantity]| {
        Quantity::worked(
            sum_of(head.clone()),
            Dimension::length(power),
            Term::sum(cells.iter().map(Quantity::term)),
        )
    };
    let twice_the_area = total(&c, 2, &crosses);
    let coordinates = |axis: usize| {
        Column::new(tag.coordinate(axis), corners.iter().map(|corner| corner[axis].leaves().next().cloned()))
    };
    let mut columns =
        vec![coordinates(0), coordinates(1), Column::new(c.clone(), crosses.clone()).summed(&twice_the_area)];
    let mut definitions = Vec::new();
    let mut weighted = |letter: char, power: i32, summand: Summand| {
        let letter = Math::Letter(letter).subscript(Math::Letter('i'));
        let head = Math::row([letter.clone(), c.clone()]);
        let cell = |((from, to), cross): (_, &Quantity)| {
            Quantity::worked(None, Dimension::length(power), summand(from, to) * cross)
        };
        let cells: Vec<_> = sides().zip(&crosses).map(cell).collect();
        let sum = total(&head, power, &cells);
        definitions.push((sum.clone(), Chain::new(letter).equals(in_letters(summand))));
        columns.push(Column::new(head, cells).summed(&sum));
        sum.term()
    };
    let firsts =
        [weighted('p', 3, |[x, _], [next, _]| x + next), weighted('q', 3, |[_, y], [_, next]| y + next)];
    let seconds = [
        (Second::Moment(0), weighted('s', 4, |[_, y], [_, next]| y.pow(2) + y * next + next.pow(2)) / 12),
        (Second::Moment(1), weighted('t', 4, |[x, _], [next, _]| x.pow(2) + x * next + next.pow(2)) / 12),
        (Second::Product, weighted('w', 4, |[x, y], [u, v]| x * v + 2 * x * y + 2 * u * v + u * y) / 24),
    ];

    let area = Quantity::worked(tag.size(Kind::Area), Dimension::length(2), twice_the_area.term() / 2);
    let centroid = [0, 1]
        .map(|axis| Quantity::worked(tag.centroid(axis), Measure::LENGTH, &firsts[axis] / (6 * area.term())));
    let way = [centroid[0].term(), centroid[1].term(), 0.into()];
    let moment = |letter: Math, formula| {
        // In a problem about mass, the letter I is for mass moments.
        let letter = if has_mass { letter.fenced(Fence::Round).subscript(Math::Letter('A')) } else { letter };
        Quantity::worked(letter, Dimension::length(4), formula)
    };
    let at_origin = seconds.map(|(second, formula)| (second, moment(tag.about_origin(second), formula)));
    let at_centroid = at_origin.each_ref().map(|(second, own)| {
        moment(
            tag.about_centroid(*second),
            own.term() - area.term() * second.transfer(second.across().map(|axis| way[axis].clone())),
        )
    });

    let mut step = Step::new(if tag.index.is_some() {
        phrase!("vertices.heading.part", numbers = listed(numbers))
    } else {
        phrase!("vertices.heading")
    });
    let moved = tag.is_moved.contains(&true).then(|| phrase!("own-axes"));
    step.say(Text::Sentences(
        [phrase!("vertices.method", cross = equation(c.clone(), in_letters(cross)))]
            .into_iter()
            .chain(moved)
            .collect(),
    ));
    step.add(Draft::Definitions(definitions));
    step.add(Draft::Table(Table {
        rows: (phrase!("vertices.vertex"), (1..=corners.len()).map(Text::from).collect()),
        columns,
    }));
    step.work([&area]).work(&centroid);
    for ((_, own), shifted) in at_origin.iter().zip(&at_centroid) {
        step.work([own]).work([shifted]);
    }
    let formulas = Formulas::area(
        area.term(),
        centroid.each_ref().map(Quantity::term),
        at_centroid.each_ref().map(Quantity::term),
    );
    let mut own = Own::of_formulas(&formulas, Kind::Area, has_mass);
    let bases = at_origin.iter().filter(|_| !has_mass);
    own.bases.extend(bases.map(|(second, moment)| Base {
        second: *second,
        way: way.each_ref().map(Term::value),
        formula: moment.term(),
    }));
    Derived { steps: vec![step], ..own.into() }
}
