//! The working figure: the numbered parts, their centroids, and what the solution finds.

use kurbo::{Affine, BezPath, Point, Vec2};

use super::annotation::{Annotation, Gauge, Letter};
use super::axes::{Axis, Role};
use super::body::{Body, MOST_PARTS};
use super::callout::{Callout, Tag, fan, leader_lengths};
use super::cover::Cover;
use super::dimension::Angle;
use super::fit::Fit;
use super::given::Given;
use super::leader::Leader;
use super::lettering::on_one_line;
use super::sheet::{Sheet, polyline};
use super::sketch::{Findings, Sketch};
use super::view::View;
use super::{Drawing, Ink, Pen, given, plan};
use crate::geometry::Vector;
use crate::notation::Math;
use crate::shapes::look::Form;

/// The radius of the dot at G.
const CENTROID: f64 = 2.3;

/// The given figure and the working figure, at one scale and with the body at one height.
pub fn pair(sketch: &Sketch, findings: &Findings) -> (Given, Drawing) {
    let body = Body::new(sketch);
    let notes = plan::given(sketch, &body);
    let working = Working::new(sketch, findings, &body);
    let draw = |view: &View| [given::draw(&body, &notes, view), working.draw(view)];
    let [drawing, worked] = Fit::on_page(&body, &notes, &draw).levelled().map(Sheet::finish);
    (Given { drawing, is_abridged: notes.is_abridged }, worked)
}

struct Working<'a> {
    body: &'a Body<'a>,
    notes: Annotation,
    joints: BezPath,
    centroid: Option<Vector>,
    /// In space, the way from the centroid back to the origin.
    staircase: Vec<Vector>,
    /// The centroid of each numbered part, and the outline of a plate at a scale of one.
    parts: Vec<(Vector, Option<Cover>)>,
}

impl<'a> Working<'a> {
    fn new(sketch: &Sketch, findings: &Findings, body: &'a Body) -> Self {
        let mut notes = plan::references(sketch, body);
        notes.axes.extend(findings.axes.iter().map(|found| Axis {
            through: Vector(found.through),
            direction: Vector(found.direction),
            role: Role::Named(found.name.clone(), Ink::Accent),
        }));
        let centroid = findings.centroid.map(Vector);
        let mut staircase = Vec::new();
        if let Some(centroid) = centroid {
            notes.letters.insert(0, Letter::below_left(Math::Letter('G'), centroid, Ink::Accent));
            for named in sketch.axes.iter().filter(|named| named.through.is_none()) {
                if findings.axes.iter().all(|found| found.name != named.name) {
                    notes.axes.push(plan::named_axis(named, centroid));
                }
                notes.angles.extend(plan::inclination(named, centroid, sketch));
            }
            let principal = findings.principal_angle.clone();
            notes
                .angles
                .extend(principal.map(|(angle, letter)| Angle::in_plane(centroid, 0.0, angle, letter)));
            let coordinates = findings.coordinates.iter().enumerate().filter_map(|(axis, own)| {
                let (datum, label) = own.as_ref()?;
                ((centroid[axis] - datum).abs() > 1e-9 * body.extent.diagonal())
                    .then(|| (axis, *datum, on_one_line(label.clone())))
            });
            if body.view.spatial {
                // Dimensions to a point inside a solid would be lost among its edges.
                let lines: Vec<_> = coordinates.map(|(.., label)| label).collect();
                if !lines.is_empty() {
                    staircase.extend(plan::staircase(centroid));
                    notes.leaders.push(Leader::note([centroid], CENTROID, lines));
                }
            } else {
                for (axis, datum, label) in coordinates.filter(|own| own.0 < 2) {
                    let start = if datum == 0.0 { Vector::ZERO } else { body.extent.low.with(axis, datum) };
                    notes.gauges.push(Gauge {
                        low_side: true,
                        ..Gauge::new(axis, [vec![start], vec![centroid]], label)
                    });
                }
            }
        }
        let numbered = body.pieces.iter().filter(|_| (2..=MOST_PARTS).contains(&body.pieces.len()));
        let parts = numbered.map(|piece| match &piece.form {
            Form::Plate(outline) => {
                (Vector(piece.centroid), Some(Cover::of(&(body.view.plane() * outline.to_path()))))
            }
            _ => (Vector(piece.centroid), None),
        });
        Self { body, notes, joints: body.joints(), centroid, staircase, parts: parts.collect() }
    }

    fn draw(&self, view: &View) -> Sheet {
        let mut sheet = self.body.tinted(view);
        sheet.stroke(Affine::scale(view.scale) * &self.joints, Pen::Dashed, Ink::Black);
        self.body.draw_edges(&mut sheet, view);
        sheet.stroke(polyline(self.staircase.iter().map(|&place| view.point(place))), Pen::Thin, Ink::Accent);
        for (centroid, _) in &self.parts {
            sheet.dot(view.point(*centroid), 1.4, Ink::Black);
        }
        if let Some(centroid) = self.centroid {
            sheet.dot(view.point(centroid), CENTROID, Ink::Accent);
        }
        self.notes.draw(&mut sheet, self.body, view);
        let dots = self.parts.iter().map(|part| part.0).chain(self.centroid);
        let dots: Vec<_> = dots.map(|centroid| view.point(centroid)).collect();
        for (index, (_, outline)) in self.parts.iter().enumerate() {
            let is_within = |point: Point| {
                outline
                    .as_ref()
                    .is_none_or(|outline| outline.contains((point.to_vec2() / view.scale).to_point()))
            };
            number(&mut sheet, index, &dots, &is_within, &|point| self.body.covers(point, view));
        }
        sheet
    }
}

/// A number stands by its part's centroid if it is plainly that part's, and otherwise on a leader.
fn number(
    sheet: &mut Sheet,
    index: usize,
    dots: &[Point],
    is_within: &dyn Fn(Point) -> bool,
    is_on_body: &dyn Fn(Point) -> bool,
) {
    let (tag, dot) = (&Tag::ringed(index + 1), dots[index]);
    let directions = fan(Vec2::new(1.0, 1.0), 16);
    let beside = [4.0, 7.0, 10.0].into_iter().flat_map(|gap| {
        directions.clone().map(move |(direction, turn)| {
            Callout::at(tag.beyond(dot, direction, gap), gap + turn).with_floor(gap + turn.min(3.0))
        })
    });
    let is_nearest = |centre: Point| {
        dots.iter()
            .enumerate()
            .all(|(other, at)| other == index || at.distance(centre) > dot.distance(centre) + 2.0)
    };
    let beside = beside.filter(|way| is_nearest(way.centre) && is_within(way.centre));
    let led = leader_lengths().flat_map(|length| {
        directions.clone().map(move |(direction, turn)| {
            let way = Callout::tethered(tag, dot, direction, length);
            let is_square = (direction.x * direction.y).abs() < 0.01;
            let astray = !is_within(way.centre) && is_on_body(way.centre);
            way.costing(4.0 + turn + if is_square { 8.0 } else { 0.0 } + if astray { 14.0 } else { 0.0 })
                .with_floor(length + 4.0)
        })
    });
    sheet.place(tag, beside.chain(led));
}
