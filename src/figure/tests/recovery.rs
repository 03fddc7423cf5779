//! The dimensions fix the body, and none is to spare. They are read off the finished drawing, as a student
//! would read them. Each is an equation in the coordinates of the corners, the centres and the origin.

use kurbo::{BezPath, ParamCurveNearest, PathEl, Point, Rect, Shape, Vec2};

use super::{labels, outline, strokes, text};
use crate::figure::{Drawing, Item, Pen};
use crate::geometry::{Region, Vector};
use crate::notation::Math;
use crate::problem::{Case, Direction};
use crate::shapes::look::{Form, Mark};

struct System {
    /// The true value of each unknown. One more unknown, the last, is the place of the centre line.
    unknowns: Vec<f64>,
    rows: Vec<Vec<f64>>,
}

impl System {
    fn index(&self, coordinate: f64) -> Option<usize> {
        self.unknowns.iter().position(|unknown| (unknown - coordinate).abs() < 1e-4)
    }

    /// Adds an equation by Gaussian elimination, and says whether it is independent of those before.
    fn add(&mut self, terms: &[(usize, f64)]) -> bool {
        let mut row = vec![0.0; self.unknowns.len() + 1];
        for &(index, coefficient) in terms {
            row[index] += coefficient;
        }
        let pivot = |row: &[f64]| row.iter().position(|entry| entry.abs() > 1e-9);
        for earlier in &self.rows {
            let column = pivot(earlier).unwrap();
            let factor = row[column] / earlier[column];
            row.iter_mut().zip(earlier).for_each(|(entry, other)| *entry -= factor * other);
        }
        pivot(&row).inspect(|_| self.rows.push(row.clone())).is_some()
    }

    fn add_distance(&mut self, from: f64, to: f64) -> Option<bool> {
        Some(self.add(&[(self.index(from)?, -1.0), (self.index(to)?, 1.0)]))
    }
}

/// Whether the body is of plates whose corners all follow from lengths along x and y and from radii.
pub fn applies_to(case: &Case) -> bool {
    let is_square =
        |mark: &Mark| !matches!(mark, Mark::Angle { .. } | Mark::Curve { .. } | Mark::Thickness { .. });
    !case.body.has_mass
        && case.body.pieces().all(|(_, piece)| matches!(piece.form, Form::Plate(_)) && !piece.is_tabulated())
        && case.body.parts.iter().flat_map(|part| &part.shape.marks).all(is_square)
        && case.axes.iter().all(|axis| matches!(axis.direction, Direction::Along(0 | 1)))
}

pub fn check(case: &Case, drawing: &Drawing, axis: usize) -> Result<(), String> {
    let region = case.body.region.as_ref().unwrap();
    let reader = Reader { drawing, axis, page: outline(drawing), body: region.bounds() };
    let marks = || case.body.parts.iter().flat_map(|part| &part.shape.marks);
    let centres: Vec<_> = marks()
        .filter_map(|mark| if let Mark::Centre(spot) = mark { Some(Vector::of(spot)) } else { None })
        .collect();
    let mut arcs = Vec::new();
    for mark in marks() {
        let (centre, size, sign, share) = match mark {
            Mark::Radius { centre, radius, .. } => (centre, radius, 'R', 1.0),
            Mark::Diameter { centre, diameter, .. } => (centre, diameter, 'Ø', 0.5),
            _ => continue,
        };
        let wanted = format!("{sign}{}", size.to_f64());
        if !size.has_symbols()
            && !labels(drawing).any(|label| text(label).replace(' ', "").ends_with(&wanted))
        {
            return Err(format!("{wanted} is not shown"));
        }
        let (centre, run) = (Vector(*centre), Vector::unit(axis) * (share * size.to_f64()));
        arcs.extend(
            [(centre, centre - run), (centre, centre + run)]
                .into_iter()
                .filter(|_| centres.contains(&centre)),
        );
    }
    arcs.retain(|(_, rim)| is_on_outline(region, rim.xy()));

    let corners: Vec<_> = region.corners().into_iter().map(Vector::in_plane).collect();
    let body: Vec<_> =
        corners.iter().chain(&centres).map(|place| place[axis]).chain(faces(region, axis)).collect();
    let named = case.axes.iter().filter(|named| named.direction == Direction::Along(1 - axis));
    let named = named.filter_map(|named| Some(named.through.as_ref()?[axis].to_f64()));
    let mut unknowns: Vec<_> = body.iter().copied().chain(named).chain([0.0]).collect();
    unknowns.sort_by(f64::total_cmp);
    unknowns.dedup_by(|a, b| (*a - *b).abs() < 1e-4);
    let centre = unknowns.len();
    let mut system = System { unknowns, rows: Vec::new() };
    system.add(&[(system.index(0.0).unwrap(), 1.0)]);

    // A radius leaves a dimension to spare only where no other corner is level with the end of its arc.
    let is_rim = |place: &Vector| arcs.iter().any(|(_, rim)| rim.distance(*place) < 1e-6);
    let is_alone = |rim: Vector| {
        let mut level =
            corners.iter().chain(&centres).filter(|place| (place[axis] - rim[axis]).abs() < 1e-6).peekable();
        level.peek().is_some() && level.all(is_rim)
    };
    for (centre, rim) in arcs.iter().filter(|arc| is_alone(arc.1)) {
        system.add_distance(centre[axis], rim[axis]);
    }
    if reader.has_centre_line()
        && region.is_symmetric_about(reader.body.center(), Vector::unit(1 - axis).xy().to_vec2())
    {
        let middle = reader.along(reader.body.center());
        for &at in body.iter().chain([&middle]) {
            if let (Some(a), Some(b)) = (system.index(at), system.index(2.0 * middle - at)) {
                system.add(&[(a, 1.0), (b, 1.0), (centre, -2.0)]);
            }
        }
    } else {
        system.add(&[(centre, 1.0)]);
    }
    for (ends, label) in reader.dimensions() {
        // The gap to a distant origin is drawn short.
        let is_outside = |at: f64| {
            !(reader.along(reader.body.origin())..=reader.along(Point::new(reader.body.x1, reader.body.y1)))
                .contains(&at)
        };
        let [from, to] =
            ends.map(|end| if system.index(end).is_none() && is_outside(end) { 0.0 } else { end });
        if matches!(label, Math::Number(digits) if (digits.parse::<f64>().unwrap() - (to - from).abs()).abs() > 1e-4)
        {
            return Err(format!("{from} to {to} is labelled {}", text(label)));
        }
        if !system.add_distance(from, to).ok_or(format!("{from} to {to} ends on nothing"))? {
            return Err(format!("{from} to {to} is to spare"));
        }
    }
    for (centre, rim) in &arcs {
        system.add_distance(centre[axis], rim[axis]);
    }
    if system.rows.len() == centre + 1 {
        Ok(())
    } else {
        Err(format!("{:?} are not all fixed", system.unknowns))
    }
}

fn is_on_outline(region: &Region, point: Point) -> bool {
    let tolerance = 1e-4 * region.bounds().size().max_side();
    region.to_path().segments().any(|edge| edge.nearest(point, 1e-6).distance_sq.sqrt() < tolerance)
}

/// The coordinate of each straight edge that is square to the axis.
fn faces(region: &Region, axis: usize) -> impl Iterator<Item = f64> {
    let edges = region.boundary().iter().flat_map(|outline| outline.edges()).filter(|edge| edge.is_line());
    let ends = edges.map(move |edge| [edge.start(), edge.end()].map(|end| Vector::in_plane(end)[axis]));
    ends.filter(|[a, b]| (a - b).abs() < 1e-9).map(|[at, _]| at)
}

/// Reads a drawing along one axis. The outline gives the scale.
struct Reader<'a> {
    drawing: &'a Drawing,
    axis: usize,
    page: Rect,
    body: Rect,
}

impl Reader<'_> {
    fn along(&self, point: Point) -> f64 {
        [point.x, point.y][self.axis]
    }

    fn in_body(&self, point: Point) -> Point {
        self.body.origin() + (point - self.page.origin()) * (self.body.width() / self.page.width())
    }

    fn has_centre_line(&self) -> bool {
        let is_central = |point: Point| (self.along(point) - self.along(self.page.center())).abs() < 1e-3;
        let boxes = strokes(self.drawing, Pen::Chain).map(Shape::bounding_box);
        boxes.into_iter().any(|line| is_central(line.origin()) && is_central(line.center()))
    }

    /// A dimension is a line, two arrowheads and a label. Its ends are at the tips of the arrows.
    fn dimensions(&self) -> impl Iterator<Item = ([f64; 2], &Math)> {
        let tip = |head: &BezPath| head.elements().first().and_then(PathEl::end_point).unwrap();
        self.drawing.items.windows(4).filter_map(move |items| {
            let [Item::Stroke(..), Item::Fill(a, _), Item::Fill(b, _), Item::Label(label)] = items else {
                return None;
            };
            let run: Vec2 = tip(b) - tip(a);
            ([run.y, run.x][self.axis].abs() < 1e-9)
                .then(|| ([a, b].map(|head| self.along(self.in_body(tip(head)))), &label.math))
        })
    }
}
