//! The body that remains when parts are added and removed.

use kurbo::{Affine, BezPath, Point, Rect, Vec2};

use super::boundary;
use super::chart::{Chart, Source};
use super::integrals::Integrals;
use super::misfit::Misfit;
use super::outline::Outline;
use super::search::reach;
use super::sweep::{Link, Rule, sweep};

/// A part, added or removed.
#[derive(Clone, Debug)]
pub struct Layer {
    pub outline: Outline,
    pub removed: bool,
}

/// A finished body. It is never empty.
#[derive(Clone, Debug)]
pub struct Region {
    boundary: Vec<Outline>,
    bounds: Rect,
}

/// A gap as wide as the tolerance may count as closed at one vertex and open at the next. The sweep then
/// stops though no point is covered wrongly, and is run again with a coarser tolerance.
const LAST_ATTEMPT: u8 = 4;

/// Checks that each point is covered 0 or 1 times, counting added layers +1 and removed ones −1.
///
/// Edges within 1e-9 of the body's size of each other touch. The order of the layers does not matter.
pub fn combine(layers: &[Layer]) -> Result<Region, Misfit> {
    let sources = sources(layers.iter().map(|layer| (&layer.outline, layer.removed)));
    let mut attempt = 0;
    loop {
        let chart = Chart::new(&sources, attempt);
        let fault = match sweep(&chart, Rule::Cover) {
            Ok(links) => return Region::new(&sources, &chart, &links).ok_or(Misfit::NothingLeft),
            Err(fault) => fault,
        };
        match Misfit::find(&sources, &chart, &fault) {
            Some(misfit) => return Err(misfit),
            None if attempt == LAST_ATTEMPT => return Err(Misfit::hairline(&sources, &chart, &fault)),
            None => attempt += 1,
        }
    }
}

fn sources<'a>(layers: impl Iterator<Item = (&'a Outline, bool)>) -> Vec<Source> {
    let edges = |(owner, (outline, removed)): (usize, (&'a Outline, bool))| {
        let sign = if removed { -1 } else { 1 };
        outline.edges().iter().map(move |edge| Source { edge: edge.clone(), owner, sign })
    };
    layers.enumerate().flat_map(edges).collect()
}

impl Region {
    fn new(sources: &[Source], chart: &Chart, links: &[Link]) -> Option<Self> {
        let boundary = boundary::outlines(sources, chart, links);
        let bounds = boundary.iter().map(Outline::bounds).reduce(|a, b| a.union(b))?;
        Some(Self { boundary, bounds })
    }

    /// The outlines of the body, without the joints between its parts. Those of holes run clockwise.
    pub fn boundary(&self) -> &[Outline] {
        &self.boundary
    }

    /// A path for a drawing, which either fill rule fills rightly.
    pub fn to_path(&self) -> BezPath {
        self.boundary.iter().flat_map(Outline::to_path).collect()
    }

    /// The points where the boundary changes direction abruptly. A rounded corner has none.
    #[cfg(test)]
    pub fn corners(&self) -> Vec<Point> {
        self.boundary.iter().flat_map(boundary::corners).collect()
    }

    /// The smallest upright box around the body.
    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// Whether the body is its own mirror image in a line: taking the image away leaves nothing.
    pub fn is_symmetric_about(&self, through: Point, direction: Vec2) -> bool {
        let mirror = Affine::reflect(through, direction);
        let image: Vec<_> = self.boundary.iter().map(|outline| outline.transformed(mirror)).collect();
        let layers =
            self.boundary.iter().map(|body| (body, false)).chain(image.iter().map(|image| (image, true)));
        mirror.is_finite()
            && sweep(&Chart::new(&sources(layers), 0), Rule::Cover).is_ok_and(|links| links.is_empty())
    }

    /// The integrals over the portion where `point · direction < level`.
    pub fn below(&self, direction: Vec2, level: f64) -> Integrals {
        let (mut kept, mut cut) = (Vec::new(), None);
        for edge in self.boundary.iter().flat_map(Outline::edges) {
            for ends in edge.monotonic(direction) {
                let mut crossing = || {
                    let sample = reach(|t| edge.at(t), direction, level, ends);
                    cut = Some(sample.point);
                    sample
                };
                let (start, end) = match ends.map(|end| end.level(direction) < level) {
                    [true, true] => (ends[0], ends[1]),
                    [true, false] => (ends[0], crossing()),
                    [false, true] => (crossing(), ends[1]),
                    [false, false] => continue,
                };
                kept.push(edge.between(start.t, end.t));
            }
        }
        // Seen from a point on the cutting line, the missing edges along that line sweep no area.
        let centre = self.bounds.center();
        let foot = centre + direction * ((level - centre.to_vec2().dot(direction)) / direction.hypot2());
        let within_reach = foot.distance(centre) <= self.bounds.size().max_side();
        Integrals::swept(&kept, cut.unwrap_or(if within_reach { foot } else { centre }))
    }
}
