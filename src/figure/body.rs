//! The body as it appears on the page, worked out once for all the scales that are tried.

use kurbo::{Affine, BezPath, ParamCurve, Point, Rect, Shape, Size};

use super::contour::{self, Contour};
use super::cover::Cover;
use super::lathe::Lathe;
use super::sheet::{Sheet, circle, polyline};
use super::sketch::{Piece, Sketch};
use super::solid::{Picture, Solid};
use super::view::View;
use super::{Fill, Ink, Pen};
use crate::geometry::{Extent, Vector};
use crate::shapes::look::{Form, Mark};

/// More parts than this are not told apart.
pub const MOST_PARTS: usize = 30;
pub const MARKER_RADIUS: f64 = 3.0;

pub struct Body<'a> {
    pub pieces: &'a [Piece],
    /// At a scale of one, as are the paths.
    pub view: View,
    pub extent: Extent,
    /// The outline of the plates, in the xy plane.
    pub contour: Contour,
    outline: BezPath,
    /// Where plates of different materials meet.
    seams: BezPath,
    covers: Vec<Cover>,
    solids: Picture,
    wires: BezPath,
}

impl<'a> Body<'a> {
    pub fn new(sketch: &'a Sketch) -> Self {
        let pieces = sketch.pieces.as_slice();
        let outline = sketch.region.map(|region| region.to_path()).unwrap_or_default();
        let solids: Vec<_> =
            pieces.iter().filter_map(|piece| Solid::new(&piece.form, piece.removed)).collect();
        let view = View::of(sketch);

        let plates = sketch.region.map(|_| outline.bounding_box());
        let plates = plates.into_iter().flat_map(|rect| [[rect.x0, rect.y0, 0.0], [rect.x1, rect.y1, 0.0]]);
        let others = pieces.iter().flat_map(|piece| match &piece.form {
            Form::Wire(points) => points.as_slice(),
            Form::Marker(place) => std::slice::from_ref(place),
            _ => &[],
        });
        let corners = solids.iter().flat_map(|solid| [solid.extent.low, solid.extent.high]);
        let extent = Extent::of(plates.chain(others.copied()).map(Vector).chain(corners));

        let mut wires = BezPath::new();
        for piece in pieces {
            if let (Form::Wire(points), false) = (&piece.form, piece.removed) {
                wires.extend(polyline(points.iter().map(|&place| view.point(Vector(place)))));
            }
        }
        let mut solids = Picture::of(&solids, &view);
        let mut contour = Contour::of(&outline);
        let mut seams = BezPath::new();
        if !sketch.is_uniform {
            seams = seams_of(pieces, &outline);
            contour.add_seams(&seams);
            solids.seen.extend(std::mem::take(&mut solids.joints));
        }
        let (outline, seams) = (view.plane() * outline, view.plane() * seams);
        let covers = solids.tint.iter().chain([&outline]).map(Cover::of).collect();

        // A slanting axis would no longer pass through its point if a gap were shortened.
        let located = sketch.axes.iter().filter_map(|axis| Some((axis.through.as_ref()?, axis.slant())));
        let may_shorten = located.clone().all(|(_, slant)| slant.is_none());
        let references = located.map(|(through, _)| Vector::of(through)).chain([Vector::ZERO]);
        // Nor would an angle keep its size.
        let vertices = sketch.marks.iter().filter_map(|mark| match mark {
            Mark::Angle { vertex, .. } => Some(Vector(*vertex)),
            _ => None,
        });
        let to_scale = Extent::of([extent.low, extent.high].into_iter().chain(vertices));
        let view = view.gathering(to_scale, references.filter(|_| may_shorten));
        Self { pieces, view, extent, contour, outline, seams, covers, solids, wires }
    }

    /// The size on the page of the body together with some other places, at a scale of one.
    pub fn span(&self, places: impl IntoIterator<Item = Vector>) -> Size {
        let paths =
            [&self.outline, &self.solids.seen, &self.wires].into_iter().filter(|path| !path.is_empty());
        let axes = (0..3).filter(|_| self.view.spatial).map(|axis| self.view.far_side(axis));
        let points = self.markers().chain(axes).chain(places).map(|place| self.view.point(place));
        let rects = paths.map(Shape::bounding_box).chain(points.map(|point| Rect::from_points(point, point)));
        rects.reduce(|a, b| a.union(b)).unwrap_or_default().size()
    }

    /// Starts a sheet with the body's tint, over which more may be laid before [`Self::draw_edges`].
    pub fn tinted(&self, view: &View) -> Sheet {
        let mut sheet = Sheet::default();
        for patch in self.solids.tint.iter().chain([&self.outline]).filter(|patch| !patch.is_empty()) {
            sheet.fill(Affine::scale(view.scale) * patch, Fill::Body);
        }
        sheet
    }

    pub fn draw_edges(&self, sheet: &mut Sheet, view: &View) {
        let paths = [
            (&self.solids.hidden, Pen::Dashed),
            (&self.solids.seen, Pen::Outline),
            (&self.outline, Pen::Outline),
            (&self.seams, Pen::Outline),
            (&self.wires, Pen::Heavy),
        ];
        for (path, pen) in paths {
            sheet.stroke(Affine::scale(view.scale) * path, pen, Ink::Black);
        }
        for place in self.markers() {
            let disc = circle(view.point(place), MARKER_RADIUS);
            sheet.fill(disc.clone(), Fill::Element);
            sheet.stroke(disc, Pen::Outline, Ink::Black);
        }
    }

    /// The joints and the removed parts, at a scale of one.
    pub fn joints(&self) -> BezPath {
        if !(2..=MOST_PARTS).contains(&self.pieces.len()) {
            return BezPath::new();
        }
        let mut paths: Vec<_> = self.plates().map(|path| self.view.plane() * path).collect();
        for piece in self.pieces {
            if let (Form::Wire(points), true) = (&piece.form, piece.removed) {
                paths.push(polyline(points.iter().map(|&place| self.view.point(Vector(place)))));
            }
        }
        let mut joints = contour::joints(&self.outline.iter().chain(&self.seams).collect(), &paths);
        joints.extend(self.solids.joints.iter().chain(&self.solids.cut_away));
        joints
    }

    /// The outline of each plate, in the xy plane.
    pub fn plates(&self) -> impl Iterator<Item = BezPath> {
        self.pieces.iter().filter_map(|piece| match &piece.form {
            Form::Plate(outline) => Some(outline.to_path()),
            _ => None,
        })
    }

    pub fn lathes(&self) -> impl Iterator<Item = Lathe<'a>> + use<'a> {
        self.pieces.iter().filter_map(|piece| Lathe::new(&piece.form))
    }

    /// The two ends of each wire that is there.
    pub fn wire_ends(&self) -> impl Iterator<Item = Vector> {
        self.pieces
            .iter()
            .filter(|piece| !piece.removed)
            .flat_map(|piece| match &piece.form {
                Form::Wire(places) => [places.first(), places.last()],
                _ => [None; 2],
            })
            .flatten()
            .copied()
            .map(Vector)
    }

    /// Whether the outline has a corner at a place, or a wire ends there.
    pub fn has_corner_at(&self, place: Vector) -> bool {
        let corners = self.contour.corners.iter().copied().map(Vector::in_plane);
        corners.chain(self.wire_ends()).any(|corner| corner.distance(place) < 1e-6 * self.extent.diagonal())
    }

    pub fn is_all_plates(&self) -> bool {
        self.pieces.iter().all(|piece| matches!(piece.form, Form::Plate(_)))
    }

    /// Whether there is material at a point of the page.
    pub fn covers(&self, point: Point, view: &View) -> bool {
        let point = (point.to_vec2() / view.scale).to_point();
        self.covers.iter().any(|cover| cover.contains(point))
    }

    /// Whether a curved edge, wire or surface passes through a place.
    pub fn curves_through(&self, place: Vector, tolerance: f64) -> bool {
        let near_chord = |pair: &[[f64; 3]]| {
            let (start, run) = (Vector(pair[0]), Vector(pair[1]) - Vector(pair[0]));
            let fraction = ((place - start).dot(run) / run.dot(run)).clamp(0.0, 1.0);
            (start + run * fraction).distance(place) < tolerance
        };
        let on_wire = |piece: &Piece| match &piece.form {
            Form::Wire(points) => points.len() > 2 && points.windows(2).any(near_chord),
            _ => false,
        };
        (place[2].abs() < tolerance && self.contour.curves_through(place.xy(), tolerance))
            || self.pieces.iter().any(on_wire)
            || self.lathes().any(|lathe| lathe.passes_through(place, tolerance))
    }

    pub fn markers(&self) -> impl Iterator<Item = Vector> {
        self.pieces.iter().filter_map(|piece| match piece.form {
            Form::Marker(place) => Some(Vector(place)),
            _ => None,
        })
    }
}

/// The edges of added plates that run through the body.
fn seams_of(pieces: &[Piece], outline: &BezPath) -> BezPath {
    let added = pieces.iter().filter(|piece| !piece.removed && pieces.len() <= MOST_PARTS);
    let added =
        added.filter_map(|piece| if let Form::Plate(own) = &piece.form { Some(own.to_path()) } else { None });
    let (joints, material) = (contour::joints(outline, &added.collect::<Vec<_>>()), Cover::of(outline));
    BezPath::from_path_segments(joints.segments().filter(|joint| material.contains(joint.eval(0.5))))
}
