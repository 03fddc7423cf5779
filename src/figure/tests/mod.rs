//! The figures, tested by their geometry.

mod bodies;
mod recovery;

use bodies::{Sample, random_body, random_section, spot, value, written};
use kurbo::{Rect, Shape};

use super::*;
use crate::algebra::Value;
use crate::notation::Math;
use crate::shapes::look::{Cut, ElementLook, Form, Mark};

fn both(sample: &Sample) -> [Drawing; 2] {
    sample.draw(|sketch| pair(sketch, &sample.findings())).into()
}

/// The plain numbers in the given figure, in rising order.
fn numbers(sample: &Sample) -> Vec<f64> {
    let drawing = sample.draw(given);
    let numbers = labels(&drawing).filter_map(|math| match math {
        Math::Number(digits) => digits.parse().ok(),
        _ => None,
    });
    let mut numbers: Vec<f64> = numbers.collect();
    numbers.sort_by(f64::total_cmp);
    numbers
}

fn labels(drawing: &Drawing) -> impl Iterator<Item = &Math> {
    drawing
        .items
        .iter()
        .filter_map(|item| if let Item::Label(label) = item { Some(&label.math) } else { None })
}

fn strokes(drawing: &Drawing, pen: Pen) -> impl Iterator<Item = &kurbo::BezPath> {
    drawing.items.iter().filter_map(move |item| match item {
        Item::Stroke(path, own, _) if *own == pen => Some(path),
        _ => None,
    })
}

fn outline(drawing: &Drawing) -> Rect {
    strokes(drawing, Pen::Outline).next().unwrap().bounding_box()
}

fn tee() -> Sample {
    Sample::default().rectangle(75.0, 0.0, 10.0, 150.0).rectangle(0.0, 150.0, 160.0, 10.0)
}

#[track_caller]
fn assert_clear(drawing: &Drawing) {
    assert_eq!(drawing.collisions(), Vec::<String>::new());
}

#[test]
fn random_sections_have_clear_labels_and_fit_the_page() {
    let mut faults = Vec::new();
    for seed in 0..300 {
        let [given, working] = both(&random_section(seed));
        for drawing in [&given, &working] {
            faults.extend(drawing.collisions().into_iter().map(|fault| format!("seed {seed}: {fault}")));
            assert!(drawing.size.width <= 460.0, "seed {seed}");
        }
        let (first, second) = (outline(&given), outline(&working));
        assert!((first.y0 - second.y0).abs() + (first.y1 - second.y1).abs() < 1e-6, "seed {seed}");
    }
    assert_eq!(faults, Vec::<String>::new());
}

#[test]
fn turned_plates_solids_and_wires_have_clear_labels() {
    for seed in 0..40 {
        for drawing in both(&random_body(seed)) {
            assert_eq!(drawing.collisions(), Vec::<String>::new(), "seed {seed}");
        }
    }
}

#[test]
fn stations_in_symbols_are_not_merged_by_the_chance_of_their_samples() {
    let mut sample = Sample::default().rectangle(0.0, 0.0, 30.0, 10.0).rectangle(0.0, 25.0, 30.0, 10.0);
    assert_eq!(numbers(&sample).iter().filter(|&&size| size == 30.0).count(), 1);
    for (mark, name) in [(0, "a"), (3, "b")] {
        let Mark::Span(_, end) = &mut sample.marks[mark] else { unreachable!() };
        let width = Value::symbol(name, &value(30.0));
        end[0] = width.clone();
        let Mark::Span(start, end) = &mut sample.marks[mark + 1] else { unreachable!() };
        (start[0], end[0]) = (width.clone(), width);
    }
    assert_eq!(numbers(&sample).iter().filter(|&&size| size == 30.0).count(), 2);
}

#[test]
fn a_cone_as_high_as_its_radius_shows_both() {
    let cone = Sample::default().frustum(0.0, 50.0, [50.0, 0.0]);
    assert_eq!(numbers(&cone), [50.0]);
    assert!(labels(&cone.draw(given)).any(|math| *math == Math::row([Math::word("R"), written(50.0)])));
}

#[test]
fn the_label_check_finds_each_kind_of_fault() {
    let label = |x: f64| {
        Item::Label(Label { math: written(100.0), centre: (x, 10.0).into(), angle: 30.0, ink: Ink::Black })
    };
    let line =
        Item::Stroke(sheet::polyline([(50.0, 0.0).into(), (50.0, 20.0).into()]), Pen::Thin, Ink::Black);
    let count = |items: Vec<Item>| Drawing { size: (100.0, 20.0).into(), items }.collisions().len();
    assert_eq!(count(vec![label(20.0), label(80.0), line.clone()]), 0);
    assert_eq!(count(vec![label(20.0), label(25.0)]), 1);
    assert_eq!(count(vec![label(52.0), line]), 1);
    assert_eq!(count(vec![label(2.0)]), 1);
}

#[test]
fn a_tee_shows_the_sizes_that_its_author_typed_and_a_centre_line() {
    assert_eq!(numbers(&tee()), [10.0, 10.0, 150.0, 160.0]);
    assert_eq!(strokes(&tee().draw(given), Pen::Chain).count(), 1);
}

#[test]
fn a_joint_is_dashed_once_and_is_not_dimensioned() {
    let sample = Sample::default().rectangle(0.0, 0.0, 30.0, 20.0).rectangle(30.0, 0.0, 50.0, 20.0);
    assert_eq!(numbers(&sample), [20.0, 80.0]);
    let [given, working] = both(&sample);
    assert_eq!(strokes(&given, Pen::Dashed).count(), 0);
    let dashed: f64 = strokes(&working, Pen::Dashed).map(|path| path.perimeter(1e-6)).sum();
    assert!((dashed - outline(&working).height()).abs() < 1e-6);
}

#[test]
fn a_corner_that_is_cut_away_is_dimensioned_when_an_edge_depends_on_it() {
    let apex = [(0.0, 0.0), (70.0, 0.0), (0.0, 90.0)];
    let tip = [(0.0, 45.0), (35.0, 45.0), (0.0, 90.0)];
    let marked = Sample::default().polygon(&apex).polygon(&tip).removed();
    assert_eq!(numbers(&marked), [35.0, 35.0, 45.0]);
    let mut unmarked = Sample::default().polygon(&apex).polygon(&tip).removed();
    unmarked.marks.remove(4);
    assert_eq!(numbers(&unmarked), [45.0, 45.0, 70.0]);
}

#[test]
fn the_author_can_add_and_hide_dimensions() {
    let mut sample = tee();
    sample.options.show.push(Extra { from: spot(160.0, 0.0), to: spot(160.0, 160.0), label: None });
    assert_eq!(numbers(&sample), [10.0, 150.0, 160.0, 160.0]);
    sample.options.hide = vec![Hidden::Size(value(150.0)), Hidden::Between(spot(85.0, 0.0), spot(75.0, 0.0))];
    assert_eq!(numbers(&sample), [160.0, 160.0]);
    sample.options.hide_dimensions = true;
    assert_eq!(numbers(&sample), [160.0]);
}

#[test]
fn an_axis_through_the_centroid_is_only_in_the_working_figure() {
    let counts = both(&tee().axis("u", None, 20.0))
        .map(|drawing| labels(&drawing).filter(|math| **math == Math::Letter('u')).count());
    assert_eq!(counts, [0, 1]);
}

#[test]
fn a_distant_origin_does_not_shrink_the_body() {
    let sample = Sample::default().rectangle(9000.0, 0.0, 30.0, 20.0);
    assert_eq!(numbers(&sample), [20.0, 30.0, 9000.0]);
    assert!(outline(&sample.draw(given)).width() > 60.0);
}

#[test]
fn hundreds_of_parts_or_vertices_drop_detail() {
    let plate = Sample::default().rectangle(0.0, 0.0, 1000.0, 600.0);
    let pierced = (0..240).fold(plate, |plate, i| {
        plate.circle(f64::from(20 + i * 4), f64::from(30 + i % 12 * 48), 8.0).removed()
    });
    let star: Vec<_> = (0..2000)
        .map(|i| kurbo::Vec2::from_angle(f64::from(i) * 0.00314) * f64::from(90 + i % 2))
        .map(Into::into)
        .collect();
    for sample in [pierced, Sample::default().polygon(&star)] {
        for drawing in both(&sample) {
            assert_clear(&drawing);
            assert!(labels(&drawing).count() < 30);
        }
    }
}

#[test]
fn a_block_hides_three_of_its_edges_and_a_bore_is_dashed() {
    let block = Sample::default().cuboid([0.0; 3], [60.0, 40.0, 30.0]);
    let drawing = block.draw(given);
    let count = |pen| strokes(&drawing, pen).flat_map(|path| path.segments()).count();
    assert_eq!((count(Pen::Outline), count(Pen::Dashed)), (9, 3));
    assert_eq!(numbers(&block), [30.0, 40.0, 60.0]);

    let tube = Sample::default().frustum(0.0, 80.0, [30.0; 2]).frustum(0.0, 80.0, [10.0; 2]).removed();
    let drawing = tube.draw(given);
    let is_long = |edge: &kurbo::PathSeg| edge.bounding_box().height() > 0.7 * outline(&drawing).height();
    assert_eq!(strokes(&drawing, Pen::Dashed).flat_map(|path| path.segments()).filter(is_long).count(), 2);
    both(&block).iter().chain(&both(&tube)).for_each(assert_clear);
}

/// A body and an element of each kind.
fn derivations() -> Vec<(Sample, ElementLook)> {
    let look = |cut, name: char, size: Option<char>| ElementLook {
        cut,
        variable: Math::Letter(name),
        differential: Math::row([Math::Letter('d'), Math::Letter(name)]),
        size: size.map(Math::Letter),
    };
    let (new, origin) = (Sample::default, [0.0; 3]);
    let strip = |from, to, datum| Cut::Strip { ends: [from, to], datum };
    let profile = vec![(0.0, 18.0), (3.0, 18.0)];
    let disc = Form::Revolved { base: [0.0, 37.5, 0.0], direction: [0.0, 1.0, 0.0], profile };
    let arc = (0..=48).map(|i| (vector::Vector::at_angle(f64::from(i) / 24.0 - 1.0) * 50.0).0).collect();
    vec![
        (
            new().polygon(&[(0.0, 0.0), (90.0, 0.0), (30.0, 70.0)]),
            look(strip([12.0, 28.0, 0.0], [66.0, 28.0, 0.0], origin), 'y', Some('w')),
        ),
        (
            new().rectangle(0.0, 0.0, 60.0, 90.0),
            look(strip([0.0, 70.0, 0.0], [60.0, 70.0, 0.0], [30.0, 45.0, 0.0]), 'y', None),
        ),
        (
            new().sector(0.0, 0.0, 50.0, 0, 1),
            look(strip([30.0, 0.0, 0.0], [30.0, 40.0, 0.0], origin), 'x', Some('h')),
        ),
        (new().circle(0.0, 0.0, 40.0), look(Cut::Ring { centre: origin, radius: 24.0 }, 'ρ', None)),
        (new().sector(0.0, 0.0, 50.0, 0, 2), look(Cut::Ring { centre: origin, radius: 30.0 }, 'ρ', None)),
        (
            new().sector(0.0, 0.0, 50.0, 3, 2),
            look(Cut::Wedge { centre: origin, angle: 0.6, inner: 0.0, outer: 50.0 }, 'θ', None),
        ),
        (
            new().frustum(0.0, 80.0, [35.0, 0.0]),
            look(Cut::Slice { form: disc, centre: [0.0, 39.0, 0.0], datum: origin }, 'y', Some('ρ')),
        ),
        (
            new().wire(origin, [100.0, 0.0, 0.0]),
            look(Cut::Piece { at: [60.0, 0.0, 0.0], datum: origin }, 'x', None),
        ),
        (
            new().with(Form::Wire(arc), origin, []),
            look(Cut::ArcPiece { at: [40.0, 30.0, 0.0], centre: origin, datum: [50.0, 0.0, 0.0] }, 'θ', None),
        ),
    ]
}

#[test]
fn each_kind_of_element_is_labelled_clearly_within_its_room() {
    for (sample, look) in derivations() {
        let drawing = sample.draw(|sketch| element(sketch, &look));
        assert_clear(&drawing);
        assert!(drawing.size.width <= 300.0 && drawing.size.height <= 190.0);
        for name in [&look.variable, &look.differential].into_iter().chain(&look.size) {
            assert!(labels(&drawing).any(|math| math == name), "{name:?} in {:?}", look.cut);
        }
        assert_clear(&sample.draw(|sketch| thumbnail(sketch, sample.findings().centroid.unwrap(), &[])));
    }
}

fn circle_of(ixx: f64, iyy: f64, ixy: f64) -> Drawing {
    let names = ["xx", "yy", "xy", "max", "min"].map(|name| Math::Letter('I').subscript(Math::word(name)));
    mohr(&Mohr { ixx, iyy, ixy, names })
}

#[test]
fn the_theorems_and_mohrs_circle_are_clear_at_every_angle() {
    [parallel_axis(), parallel_axis_polar(), perpendicular_axis(), circle_of(5.0, 5.0, 0.0)]
        .iter()
        .for_each(assert_clear);
    for (mean, step) in [1.02, 2.0, 900.0].into_iter().flat_map(|mean| (0..72).map(move |step| (mean, step)))
    {
        let (sin, cos) = f64::from(5 * step).to_radians().sin_cos();
        assert_clear(&circle_of(mean + cos, mean - cos, sin));
    }
}
