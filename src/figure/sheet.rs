//! A drawing in the making. It knows what is already on it, so that each label can find a free place.

use kurbo::{Affine, BezPath, Circle, Line, Point, Rect, Shape, Size, Vec2};

use super::callout::{ARROW, Callout, Tag};
use super::contour::uncovered;
use super::footprint::{Footprint, bounds_of, chords, cross};
use super::{Drawing, Fill, Ink, Item, Pen};

/// The white kept round a label.
const CLEARANCE: f64 = 1.7;
/// Costs are in points of leader. A label that touches anything is worse than any detour.
const COLLISION: f64 = 10_000.0;
const CROSSING: f64 = 14.0;
/// Two dimensions that all but share a line would be read as a chain.
const ALONGSIDE: f64 = 120.0;
/// How far the costs of candidates may fall again, as they rise from first to last.
const DISORDER: f64 = 25.0;

#[derive(Default)]
pub struct Sheet {
    items: Vec<Item>,
    strokes: Vec<Stroke>,
    /// Labels, dots and arrowheads, which no label may touch.
    blocks: Vec<Footprint>,
    /// Labels, which no line may touch either.
    labels: Vec<Footprint>,
    bounds: Option<Rect>,
    /// Lines that may be drawn later, which labels must leave free.
    pub reserved: Vec<Line>,
    /// How many labels found no free place.
    pub crowded: usize,
}

struct Stroke {
    pen: Pen,
    bounds: Rect,
    chords: Vec<Line>,
}

impl Sheet {
    /// The white round a finished drawing.
    pub const MARGIN: f64 = 2.0;

    pub fn bounds(&self) -> Rect {
        self.bounds.unwrap_or_default()
    }

    pub fn include(&mut self, rect: Rect) {
        self.bounds = Some(self.bounds.map_or(rect, |bounds| bounds.union(rect)));
    }

    pub fn fill(&mut self, path: BezPath, fill: Fill) {
        self.items.push(Item::Fill(path, fill));
    }

    pub fn stroke(&mut self, path: BezPath, pen: Pen, ink: Ink) {
        if !path.is_empty() {
            self.avoid(&path, pen);
            self.items.push(Item::Stroke(path, pen, ink));
        }
    }

    pub fn line(&mut self, from: Point, to: Point, pen: Pen, ink: Ink) {
        self.stroke(polyline([from, to]), pen, ink);
    }

    pub fn arrowhead(&mut self, tip: Point, direction: Vec2, ink: Ink) {
        let (base, wing) = (tip - direction * ARROW, direction.turn_90() * 1.15);
        let head = polygon([tip, base + wing, base - wing]);
        self.include(head.bounding_box());
        self.blocks.push(Footprint::new(
            tip.midpoint(base),
            Size::new(ARROW - 1.0, 0.6),
            direction.atan2().to_degrees(),
        ));
        self.fill(head, Fill::Solid(ink));
    }

    pub fn dot(&mut self, centre: Point, radius: f64, ink: Ink) {
        self.block(Footprint::new(centre, Size::new(2.0, 2.0) * radius, 0.0));
        self.fill(circle(centre, radius), Fill::Solid(ink));
    }

    /// Draws the candidate that costs least, counting what it would touch or cross, and returns it.
    /// Candidates come roughly in order of cost, so that the search can end early.
    pub fn place(&mut self, tag: &Tag, candidates: impl IntoIterator<Item = Callout>) -> Option<Callout> {
        let mut best: Option<Callout> = None;
        for mut candidate in candidates {
            let least = best.as_ref().map_or(f64::INFINITY, |best| best.cost);
            if candidate.floor.unwrap_or((candidate.cost - DISORDER).max(0.0)) >= least {
                break;
            }
            candidate.cost += self.penalty(tag, &candidate, least - candidate.cost);
            if candidate.cost < least {
                best = Some(candidate);
            }
        }
        let best = best?;
        self.crowded += usize::from(best.cost >= COLLISION);
        self.draw(tag, &best);
        Some(best)
    }

    /// The chords of all that is drawn with a pen.
    pub fn drawn_with(&self, pen: Pen) -> impl Iterator<Item = Line> {
        self.strokes.iter().filter(move |stroke| stroke.pen == pen).flat_map(|s| s.chords.iter().copied())
    }

    /// What is left of a line beyond the lines that already lie along its start.
    pub fn undrawn(&self, [from, to]: [Point; 2]) -> Option<[Point; 2]> {
        self.stretches_undrawn(Line::new(from, to)).first().map(|rest| [rest.p0, to])
    }

    /// How far along a ray it meets the last line that it meets at all.
    pub fn last_meeting(&self, from: Point, direction: Vec2) -> f64 {
        let meeting = |line: &Line| {
            let [a, b] =
                [line.p0, line.p1].map(|end| (direction.dot(end - from), direction.cross(end - from)));
            if a.1.abs().max(b.1.abs()) < 0.05 {
                return Some(a.0.max(b.0));
            }
            (a.1 * b.1 <= 0.0).then(|| a.0 + (b.0 - a.0) * a.1 / (a.1 - b.1))
        };
        self.strokes.iter().flat_map(|stroke| &stroke.chords).filter_map(meeting).fold(0.0, f64::max)
    }

    /// Draws those stretches of a line that are not drawn yet.
    pub fn line_once(&mut self, line: Line, pen: Pen, ink: Ink) {
        for rest in self.stretches_undrawn(line) {
            self.line(rest.p0, rest.p1, pen, ink);
        }
    }

    pub fn finish(self) -> Drawing {
        let bounds = self.bounds().inflate(Self::MARGIN, Self::MARGIN);
        let shift = -bounds.origin().to_vec2();
        let mut items = self.items;
        for item in &mut items {
            match item {
                Item::Stroke(path, ..) | Item::Fill(path, _) => path.apply_affine(Affine::translate(shift)),
                Item::Label(label) => label.centre += shift,
            }
        }
        Drawing { size: bounds.size(), items }
    }

    /// What a callout would cost beyond its own cost. The count stops once it passes `limit`.
    fn penalty(&self, tag: &Tag, callout: &Callout, limit: f64) -> f64 {
        if limit <= 0.0 {
            return 0.0;
        }
        let padded = tag.size + Size::new(2.0, 2.0) * CLEARANCE;
        let label = Footprint::new(callout.centre, padded, callout.angle);
        let meets = |lines: &[Line]| lines.iter().any(|&line| label.meets_line(line));
        let touches = self.blocks.iter().any(|block| label.meets(block))
            || meets(&self.reserved)
            || self.near(label.bounds).any(meets);
        if touches && limit <= 2.0 * COLLISION {
            return 2.0 * COLLISION;
        }
        let lines = chords(&callout.path);
        let mut penalty = if touches || (!tag.ringed && meets(&lines)) { 2.0 * COLLISION } else { 0.0 };
        if let [(from, _), (to, _)] = callout.arrows[..]
            && self.runs_beside_a_line(Line::new(from, to))
        {
            penalty += ALONGSIDE;
        }
        for line in lines {
            if penalty >= limit {
                break;
            }
            if self.labels_meet(line) {
                penalty += COLLISION;
            }
            let crossed = self.near(line.bounding_box()).flatten().filter(|&&other| cross(line, other));
            penalty += CROSSING * crossed.count() as f64;
        }
        penalty
    }

    fn runs_beside_a_line(&self, line: Line) -> bool {
        const APART: f64 = 7.0;
        let (length, along) = (line.p0.distance(line.p1), (line.p1 - line.p0).normalize());
        let is_beside = |other: &Line| {
            let [a, b] = [other.p0, other.p1]
                .map(|end| Vec2::new(along.dot(end - line.p0), along.cross(end - line.p0)));
            (a.y - b.y).abs() < 0.1
                && a.y.abs() < APART
                && a.x.max(b.x).min(length) - a.x.min(b.x).max(0.0) > 2.0 * APART
        };
        self.near(line.bounding_box().inflate(APART, APART)).flatten().any(is_beside)
    }

    fn stretches_undrawn(&self, line: Line) -> Vec<Line> {
        uncovered(line, self.near(line.bounding_box().inflate(0.1, 0.1)).flatten(), 0.05)
    }

    fn labels_meet(&self, line: Line) -> bool {
        let bounds = line.bounding_box();
        self.labels.iter().any(|label| label.bounds.overlaps(bounds) && label.meets_line(line))
    }

    fn near(&self, rect: Rect) -> impl Iterator<Item = &[Line]> {
        self.strokes.iter().filter(move |stroke| stroke.bounds.overlaps(rect)).map(|s| s.chords.as_slice())
    }

    fn draw(&mut self, tag: &Tag, callout: &Callout) {
        let &Callout { centre, angle, .. } = callout;
        self.stroke(callout.path.clone(), tag.pen, tag.ink);
        for &(tip, direction) in &callout.arrows {
            self.arrowhead(tip, direction, tag.ink);
        }
        if tag.ringed {
            let ring = circle(centre, tag.size.width / 2.0 + Tag::RING_EXCESS);
            self.fill(ring.clone(), Fill::Paper);
            self.stroke(ring, Pen::Thin, tag.ink);
        }
        self.block(Footprint::new(centre, tag.size, angle));
        self.labels.push(Footprint::new(centre, tag.size + Size::new(2.6, 2.6), angle));
        self.items.extend(tag.labels(centre, angle).map(Item::Label));
    }

    fn block(&mut self, footprint: Footprint) {
        self.include(footprint.bounds);
        self.blocks.push(footprint);
    }

    fn avoid(&mut self, path: &BezPath, pen: Pen) {
        // Short runs have tight bounds, which spares most of a long outline from each search.
        for run in chords(path).chunks(16) {
            let bounds = bounds_of(run);
            self.include(bounds);
            self.strokes.push(Stroke { pen, bounds, chords: run.to_vec() });
        }
    }
}

pub fn polyline(points: impl IntoIterator<Item = Point>) -> BezPath {
    let mut path = BezPath::new();
    for point in points {
        if path.elements().is_empty() { path.move_to(point) } else { path.line_to(point) }
    }
    path
}

pub fn polygon(points: impl IntoIterator<Item = Point>) -> BezPath {
    let mut path = polyline(points);
    if !path.elements().is_empty() {
        path.close_path();
    }
    path
}

pub fn circle(centre: Point, radius: f64) -> BezPath {
    Circle::new(centre, radius).to_path(0.05)
}
