//! The figures of real problems, tested by their geometry.

mod content;
mod problems;
mod recovery;

use kurbo::{Rect, Shape};
use problems::{awkward, published, random_body, random_section, solved};

use super::*;
use crate::Solution;
use crate::notation::Math;
use crate::solution::{Block, Cell, Figure, Image, Page};
use crate::style::DecimalSign;
use crate::wording::Wording;

fn drawing(figure: &Figure) -> &Drawing {
    let Image::Drawing(drawing) = &figure.image else { panic!("a picture") };
    drawing
}

/// The given figure, the working figure, and those in steps and tables.
fn drawings(page: &Page) -> Vec<&Drawing> {
    let mut figures: Vec<_> = page.given_figure.iter().chain(&page.working_figure).collect();
    for block in page.steps.iter().flat_map(|step| &step.blocks) {
        match block {
            Block::Figures(own) => figures.extend(own),
            Block::Table(table) => {
                let cells = table.rows.iter().flatten();
                figures.extend(
                    cells.filter_map(|cell| if let Cell::Figure(own) = cell { Some(own) } else { None }),
                );
            }
            _ => {}
        }
    }
    figures.into_iter().map(drawing).collect()
}

fn text(math: &Math) -> String {
    math.to_plain(DecimalSign::Point)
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

fn is_abridged(page: &Page) -> bool {
    let caption = page.given_figure.as_ref().and_then(|figure| figure.caption.as_ref());
    caption.is_some_and(|own| {
        Wording::default().plain(own, DecimalSign::Point).unwrap().contains("not every size")
    })
}

/// Checks every figure of some problems. Returns how many had their bodies recovered from the dimensions.
fn check(solutions: impl Iterator<Item = Solution>) -> usize {
    let (mut faults, mut recovered) = (Vec::new(), 0);
    for solution in solutions {
        let page = solution.page(true).unwrap();
        let mut own: Vec<_> = drawings(&page).into_iter().flat_map(Drawing::collisions).collect();
        let sizes = drawings(&page).into_iter().map(|drawing| drawing.size);
        own.extend(
            sizes
                .filter(|size| size.width > 460.0 || size.height > 420.0)
                .map(|size| format!("{size} is too large")),
        );
        let case = solution
            .solved
            .as_ref()
            .map(crate::solve::Solved::as_given)
            .filter(|case| recovery::applies_to(case));
        if let Some((case, given)) =
            case.zip(page.given_figure.as_ref()).filter(|(case, _)| is_automatic(&solution, case))
        {
            own.extend((0..2).filter_map(|axis| recovery::check(case, drawing(given), axis).err()));
            own.extend(is_abridged(&page).then(|| "is said to be abridged".into()));
            recovered += 1;
        }
        faults.extend(own.into_iter().map(|fault| format!("{}: {fault}", page.title)));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    recovered
}

fn is_automatic(solution: &Solution, case: &crate::problem::Case) -> bool {
    let options = solution.problem.definition.illustrations(&case.scope).unwrap().options;
    options.hide.is_empty() && options.show.is_empty() && !options.hide_axes && !options.hide_dimensions
}

#[test]
fn the_published_problems_are_clear_and_fully_dimensioned() {
    assert!(check(published()) > 35);
}

#[test]
fn awkward_problems_are_clear_and_fully_dimensioned() {
    assert!(check(awkward().map(solved)) > 8);
}

#[test]
fn random_sections_are_clear_and_fully_dimensioned() {
    assert_eq!(check((0..200).map(|seed| solved(&random_section(seed)))), 200);
}

#[test]
fn random_turned_plates_solids_and_wires_are_clear() {
    check((0..24).map(|seed| solved(&random_body(seed))));
}

#[test]
fn hundreds_of_parts_or_vertices_drop_detail() {
    let hole = |i| {
        format!(", {{shape: circle, radius: 8, at: [{}, {}], remove: true}}", 20 + 4 * i, 30 + i % 12 * 48)
    };
    let pierced =
        format!("{{shape: rectangle, width: 1000, height: 600}}{}", (0..200).map(hole).collect::<String>());
    let teeth: String = (0..500).map(|i| format!("[{i}, {}], ", 90 + i % 2 * 9)).collect();
    for parts in [pierced, format!("{{shape: polygon, vertices: [{teeth} [499, 0], [0, 0]]}}")] {
        let page = solved(&format!("find: [area]\nparts: [{parts}]")).page(true).unwrap();
        assert!(is_abridged(&page));
        for drawing in drawings(&page) {
            assert_eq!(drawing.collisions(), Vec::<String>::new());
            assert!(labels(drawing).count() < 30);
        }
    }
}

#[test]
fn a_short_arc_is_drawn_to_scale_with_its_centre() {
    for span in ["0.01", "2", "15"] {
        let arc = format!("parts: [{{shape: arc, radius: 40, angles: [0, {span}]}}]\nmethod: integration");
        let page = solved(&arc).page(true).unwrap();
        assert!(
            drawings(&page)
                .iter()
                .all(|drawing| drawing.size.width < 460.0 && drawing.size.aspect_ratio_width() > 1.0)
        );
    }
}

#[test]
fn the_recovery_check_finds_a_missing_a_spare_and_a_false_dimension() {
    let fault = |figure: &str| {
        let solution =
            solved(&format!("parts: [{{shape: rectangle, width: 30, height: 20}}]\nfigure: {figure}"));
        let given = solution.page(true).unwrap().given_figure.unwrap();
        recovery::check(&solution.solved.unwrap().case, drawing(&given), 0).unwrap_err()
    };
    assert!(fault("{hide: [30]}").ends_with("are not all fixed"));
    assert!(
        fault("{show: [{from: [0, 0], to: [30, 0]}, {from: [0, 20], to: [30, 20]}]}").ends_with("to spare")
    );
    let solution = solved("parts: [{shape: rectangle, width: 30, height: 20}]");
    let larger = solved("parts: [{shape: rectangle, width: 60, height: 40}]")
        .page(true)
        .unwrap()
        .given_figure
        .unwrap();
    let fault = recovery::check(&solution.solved.unwrap().case, drawing(&larger), 0).unwrap_err();
    assert!(fault.ends_with("is labelled 60"));
}

#[test]
fn the_label_check_finds_each_kind_of_fault() {
    let label = |x: f64| {
        Item::Label(Label { math: Math::number(100), centre: (x, 10.0).into(), angle: 30.0, ink: Ink::Black })
    };
    let line =
        Item::Stroke(sheet::polyline([(50.0, 0.0).into(), (50.0, 20.0).into()]), Pen::Thin, Ink::Black);
    let count = |items: Vec<Item>| Drawing { size: (100.0, 20.0).into(), items }.collisions().len();
    assert_eq!(count(vec![label(20.0), label(80.0), line.clone()]), 0);
    assert_eq!(count(vec![label(20.0), label(25.0)]), 1);
    assert_eq!(count(vec![label(52.0), line]), 1);
    assert_eq!(count(vec![label(2.0)]), 1);
}

fn circle_of(ixx: f64, iyy: f64, ixy: f64) -> Drawing {
    let names = ["xx", "yy", "xy", "max", "min"].map(|name| Math::Letter('I').subscript(Math::word(name)));
    mohr(&Mohr { ixx, iyy, ixy, names })
}

#[test]
fn mohrs_circle_is_clear_at_every_angle() {
    assert_eq!(circle_of(5.0, 5.0, 0.0).collisions(), Vec::<String>::new());
    for (mean, step) in [1.02, 2.0, 900.0].into_iter().flat_map(|mean| (0..72).map(move |step| (mean, step)))
    {
        let (sin, cos) = f64::from(5 * step).to_radians().sin_cos();
        assert_eq!(circle_of(mean + cos, mean - cos, sin).collisions(), Vec::<String>::new());
    }
}
