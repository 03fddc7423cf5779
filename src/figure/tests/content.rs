//! What particular figures say, and what the author's keys do to them.

use kurbo::Shape;

use super::problems::{awkward_called, solved};
use super::{drawing, drawings, labels, outline, strokes, text};
use crate::Solution;
use crate::figure::{Drawing, Fill, Item, Pen};
use crate::notation::Math;

const TEE: &str = "parts:
  - {name: Web, shape: rectangle, width: 10, height: 150, at: [75, 0]}
  - {shape: rectangle, width: 160, height: 10, above: Web}\n";

fn given(solution: &Solution) -> Drawing {
    drawing(&solution.page(true).unwrap().given_figure.unwrap()).clone()
}

fn working(solution: &Solution) -> Drawing {
    drawing(&solution.page(true).unwrap().working_figure.unwrap()).clone()
}

/// The plain numbers in the given figure, in rising order.
fn numbers(solution: &Solution) -> Vec<f64> {
    let number = |math: &Math| if let Math::Number(digits) = math { digits.parse().ok() } else { None };
    let mut numbers: Vec<f64> = labels(&given(solution)).filter_map(number).collect();
    numbers.sort_by(f64::total_cmp);
    numbers
}

/// How many labels read so, spaces apart.
fn count(drawing: &Drawing, wanted: &str) -> usize {
    labels(drawing).filter(|label| text(label).replace(char::is_whitespace, "") == wanted).count()
}

fn tee_with(figure: &str) -> Solution {
    solved(&format!("{TEE}figure: {figure}"))
}

#[test]
fn a_tee_shows_the_sizes_that_its_author_typed_and_a_centre_line() {
    let tee = solved(TEE);
    assert_eq!(numbers(&tee), [10.0, 10.0, 150.0, 160.0]);
    assert_eq!(strokes(&given(&tee), Pen::Chain).count(), 1);
    let [first, second] = [given(&tee), working(&tee)].each_ref().map(outline);
    assert!((first.y0 - second.y0).abs() + (first.y1 - second.y1).abs() < 1e-6);
}

#[test]
fn typed_sizes_are_preferred_to_those_that_follow_from_them() {
    assert_eq!(
        numbers(&solved("parts: [{shape: trapezium, base: 90, top: 40, height: 55}]")),
        [40.0, 55.0, 90.0]
    );
    assert_eq!(numbers(&awkward_called("thin tube")), [3.0]);
    assert_eq!(numbers(&awkward_called("prism")), [20.0, 30.0, 50.0, 60.0, 90.0]);
}

#[test]
fn a_joint_is_dimensioned_only_between_different_materials() {
    let plates = |density: u8| {
        solved(&format!(
            "unit: m\nparts:
  - {{shape: rectangle, width: 30, height: 20, density: 2}}
  - {{shape: rectangle, width: 50, height: 20, at: [30, 0], density: {density}}}"
        ))
    };
    assert_eq!(numbers(&plates(2)), [20.0, 80.0]);
    assert_eq!(numbers(&plates(3)), [20.0, 30.0, 50.0]);
    let figure = working(&plates(2));
    let dashed: f64 = strokes(&figure, Pen::Dashed).map(|path| path.perimeter(1e-6)).sum();
    assert!((dashed - outline(&figure).height()).abs() < 1e-6);
}

#[test]
fn a_corner_that_is_level_with_an_arc_by_chance_has_its_own_dimension() {
    let plate = solved(
        "parts:
  - {shape: rectangle, width: 8, height: 6}
  - {shape: quarter-circle, radius: 3, at: [0, 6], facing: down-right, remove: true}
  - {shape: triangle, vertices: [[4, 0], [8, 0], [8, 3]], remove: true}",
    );
    assert_eq!(numbers(&plate), [3.0, 4.0, 6.0, 8.0]);
}

#[test]
fn symbols_are_not_merged_by_the_chance_of_their_samples() {
    let figure = given(&solved(
        "symbols: {a: 30, b: 30}\nfind: [area]\nparts:
  - {shape: rectangle, width: a, height: 10}
  - {shape: rectangle, width: b, height: 10, at: [0, 25]}",
    ));
    assert_eq!([count(&figure, "a"), count(&figure, "b")], [1, 1]);
}

#[test]
fn unknowns_are_shown_as_letters() {
    let problem = awkward_called("unknown sizes");
    assert_eq!(numbers(&problem), [30.0, 60.0]);
    assert_eq!([count(&given(&problem), "h"), count(&given(&problem), "Ød")], [1, 1]);
}

#[test]
fn an_axis_through_the_centroid_is_drawn_only_in_the_working_figure() {
    let problem = awkward_called("axis through the centroid");
    assert_eq!([given(&problem), working(&problem)].map(|figure| count(&figure, "u")), [0, 1]);
    assert!(
        format!("{:?}", problem.page(true).unwrap().given_figure.unwrap().caption)
            .contains("figure.axis.inclined")
    );
}

#[test]
fn the_equation_of_a_moved_curve_is_in_axes_of_its_own() {
    let figure = given(&awkward_called("moved region"));
    let equation = labels(&figure).find(|label| text(label).contains('=')).unwrap();
    assert_eq!(equation.items()[0], crate::figure::lettering::primed('y'));
    assert_eq!(labels(&figure).filter(|label| **label == equation.items()[0]).count(), 1);
}

#[test]
fn a_distant_origin_does_not_shrink_the_body() {
    let plate = solved("parts: [{shape: rectangle, width: 30, height: 20, at: [9000, 0]}]");
    assert_eq!(numbers(&plate), [20.0, 30.0, 9000.0]);
    assert!(outline(&given(&plate)).width() > 60.0);
}

#[test]
fn a_block_hides_three_of_its_edges_and_a_bore_is_dashed() {
    let block = solved("parts: [{shape: cuboid, width: 60, height: 40, depth: 30}]");
    let figure = given(&block);
    let edges = |pen| strokes(&figure, pen).flat_map(|path| path.segments()).count();
    assert_eq!((edges(Pen::Outline), edges(Pen::Dashed)), (9, 3));
    assert_eq!(numbers(&block), [30.0, 40.0, 60.0]);

    let figure = given(&solved(
        "parts: [{shape: cylinder, radius: 30, height: 80}, {shape: cylinder, radius: 10, height: 80, remove: true}]",
    ));
    let is_long = |edge: &kurbo::PathSeg| edge.bounding_box().height() > 0.7 * outline(&figure).height();
    assert_eq!(strokes(&figure, Pen::Dashed).flat_map(|path| path.segments()).filter(is_long).count(), 2);
}

#[test]
fn a_notched_block_is_tinted_but_its_notch_is_not() {
    let figure = given(&awkward_called("notched block"));
    let Some(Item::Fill(tint, Fill::Body)) = figure.items.first() else { panic!("no tint") };
    let frame = outline(&figure);
    assert!(tint.contains(frame.center() + (0.1, 0.1)));
    assert!(!tint.contains((frame.x1 - 0.05 * frame.width(), frame.y1 - 0.3 * frame.height()).into()));
}

#[test]
fn the_author_can_add_and_hide_dimensions() {
    let show = "points: {A: [160, 0], B: [160, 160]}, show: [{from: A, to: B}]";
    let tee = tee_with(&format!("{{{show}}}"));
    assert_eq!(numbers(&tee), [10.0, 150.0, 160.0, 160.0]);
    assert_eq!([given(&tee), working(&tee)].map(|figure| count(&figure, "B")), [1, 1]);
    assert_eq!(numbers(&tee_with("{hide: [150, {from: [85, 0], to: [75, 0]}]}")), [10.0, 160.0]);
    assert_eq!(numbers(&tee_with(&format!("{{{show}, dimensions: false}}"))), [160.0]);
    assert_eq!(count(&given(&tee_with("{axes: false}")), "x"), 0);
}

#[test]
fn wishes_that_cannot_be_met_are_refused() {
    let refusal = |figure| tee_with(figure).page(false).err().unwrap().message().to_owned();
    assert_eq!(refusal("{hide: [75]}"), "the figure has no such dimension to hide");
    assert_eq!(refusal("{hide: [{from: [0, 0], to: [75, 0]}]}"), "the figure has no such dimension to hide");
    assert!(refusal("{picture: a.png, given: false}").contains("`given` is false"));
}

#[test]
fn the_author_can_leave_figures_out() {
    let left = |figure: &str| {
        let yaml = format!(
            "method: integration\nfind: [ybar]\nparts: [{{shape: semicircle, radius: 3}}]\nfigure: {figure}"
        );
        drawings(&solved(&yaml).page(true).unwrap()).len()
    };
    let wishes = ["true", "{given: false}", "{working: false}", "{steps: false}", "none"];
    assert_eq!(wishes.map(left), [3, 2, 2, 2, 0]);
}

#[test]
fn an_axis_near_a_body_stays_clear_of_it_when_the_origin_is_far() {
    let plate = "parts: [{shape: rectangle, width: 3, height: 2, at: [0, 2000]}]";
    let figure = given(&solved(&format!("{plate}\naxes: {{AB: {{y: 1999}}}}\nfind: I_AB")));
    let axis =
        strokes(&figure, Pen::Chain).map(Shape::bounding_box).find(|line| line.height() < 1e-6).unwrap();
    assert!(outline(&figure).y0 - axis.y0 > 5.0);
}
