//! Rolled and hollow sections, split into the plates and fillets that an engineer would use.

use super::circle::circle;
use super::fillet::fillet;
use super::quadrilateral::rectangle;
use super::{DOWN_LEFT, DOWN_RIGHT, UP_LEFT, UP_RIGHT};
use crate::algebra::Value;
use crate::diagnostic::Result;
use crate::quantity::Term;
use crate::shapes::keys::{CENTER, DIAMETER, HEIGHT, RADIUS, Radius, WIDTH};
use crate::shapes::look::{Mark, Spot};
use crate::shapes::{Entry, Frame, Key, Keys, Piece, Shape, Specimen, spot};

const WEB: Key = &["web", "web_thickness", "tw"];
const FLANGE: Key = &["flange", "flange_thickness", "tf"];
const ROOT: Key = &["root_radius", "fillet_radius"];
const THICKNESS: Key = &["thickness", "wall"];
const FLANGED: &[Key] = &[HEIGHT, WIDTH, WEB, FLANGE, ROOT];
const IN_LETTERS: Option<Specimen> =
    Some(Specimen { symbols: "b: 62, h: 80, t: 13, w: 11", keys: "height: h, width: b, web: w, flange: t" });

pub const ENTRIES: &[Entry] = &[I_SECTION, TEE, CHANNEL, ZED, ANGLE, BOX, TUBE];

const I_SECTION: Entry = Entry {
    names: &["i-section", "i-beam", "h-section", "i", "wide-flange"],
    keys: &[HEIGHT, WIDTH, WEB, FLANGE, ROOT, &["top_width"], &["top_flange"]],
    build: i_section,
    specimen: IN_LETTERS,
};
const TEE: Entry =
    Entry { names: &["tee", "t-section", "t"], keys: FLANGED, build: tee, specimen: IN_LETTERS };
const CHANNEL: Entry = Entry {
    names: &["channel", "c-section", "channel-section"],
    keys: FLANGED,
    build: channel,
    specimen: IN_LETTERS,
};
const ZED: Entry =
    Entry { names: &["zed", "zee", "z-section"], keys: FLANGED, build: zed, specimen: IN_LETTERS };
const ANGLE: Entry = Entry {
    names: &["angle", "l-section", "angle-section"],
    keys: &[HEIGHT, WIDTH, THICKNESS, ROOT, &["toe_radius"]],
    build: angle,
    specimen: Some(Specimen { symbols: "b: 62, h: 80, t: 13", keys: "height: h, width: b, thickness: t" }),
};
const BOX: Entry = Entry {
    names: &["box", "box-section", "hollow-rectangle", "rhs"],
    keys: &[WIDTH, HEIGHT, THICKNESS, &["corner_radius", "outer_radius"], &["inner_radius"]],
    build: box_section,
    specimen: Some(Specimen { symbols: "b: 90, h: 62, t: 11", keys: "height: h, width: b, thickness: t" }),
};
const TUBE: Entry = Entry {
    names: &["tube", "pipe", "annulus", "ring", "hollow-circle", "chs"],
    keys: &[DIAMETER, RADIUS, THICKNESS, CENTER],
    build: tube,
    specimen: Some(Specimen { symbols: "d: 80, t: 11", keys: "diameter: d, thickness: t" }),
};

/// A section as it is put together.
struct Section<'a> {
    keys: &'a Keys<'a>,
    shape: Shape,
}

impl<'a> Section<'a> {
    fn new(keys: &'a Keys) -> Self {
        Self { keys, shape: Shape { pieces: Vec::new(), marks: Vec::new() } }
    }

    fn plate(&mut self, role: &'static str, corner: Spot, [width, height]: [&Value; 2]) -> &mut Piece {
        let piece = rectangle(width, height).at(corner).in_role(role);
        let corners = piece.landmarks.iter().map(|corner| Mark::Corner(piece.motion().spot(corner)));
        self.shape.marks.extend(corners);
        self.shape.pieces.push_mut(piece)
    }

    /// Fillets of one radius, which is dimensioned once.
    fn fillets(&mut self, role: &'static str, radius: &Value, removed: bool, corners: &[(Spot, Frame)]) {
        for (corner, facing) in corners.iter().filter(|_| !radius.is_zero()) {
            let piece = Piece { removed, ..fillet(radius).facing(*facing).at(corner.clone()).in_role(role) };
            self.shape.marks.extend(piece.marks.iter().map(|mark| mark.moved(&piece.motion())));
            self.shape.pieces.push(piece);
        }
    }

    fn across(&mut self, [from, to]: [&Value; 2], y: &Value) {
        self.shape.marks.push(Mark::Span(spot(from, y), spot(to, y)));
    }

    fn up(&mut self, x: &Value, [from, to]: [&Value; 2]) {
        self.shape.marks.push(Mark::Span(spot(x, from), spot(x, to)));
    }

    /// Refuses a size that leaves no room. A radius may fill its room exactly.
    fn fit(&self, key: &str, size: &Value, room: &Value, place: &str) -> Result<()> {
        let order = size.compare(room);
        if order.is_lt() || order.is_eq() && key.ends_with("radius") {
            return Ok(());
        }
        Err(self
            .keys
            .error(key, format!("`{key}` is too large to fit {place}"))
            .hint("check the sizes and their units"))
    }
}

/// An overall size less some thicknesses: 300 − 2 × 12.
fn less(overall: &Value, thicknesses: &[&Value]) -> Term {
    let taken = thicknesses.chunk_by(|a, b| a == b).map(|alike| alike.len() as i64 * Term::bare(alike[0]));
    taken.fold(Term::bare(overall), |rest, thickness| rest - thickness)
}

/// The height, the width, the thicknesses of web and flange, and the root radius.
fn flanged(keys: &Keys) -> Result<[Value; 5]> {
    let [h, b, w, t] = keys.sizes(["height", "width", "web", "flange"])?;
    Section::new(keys).fit("web", &w, &b, "within the width")?;
    Ok([h, b, w, t, keys.size_or_zero("root_radius")?])
}

fn i_section(keys: &Keys) -> Result<Shape> {
    let [h, b, w, t, r] = flanged(keys)?;
    let top_b = if keys.has("top_width") { keys.size("top_width")? } else { b.clone() };
    let top_t = if keys.has("top_flange") { keys.size("top_flange")? } else { t.clone() };
    let (narrow, wide) = if top_b.compare(&b).is_gt() { (&b, &top_b) } else { (&top_b, &b) };
    let [bottom_x, web_x, top_x] = [&b, &w, &top_b].map(|width| (wide - width) / 2);
    let (under, right) = (&h - &top_t, &web_x + &w);
    let mut section = Section::new(keys);
    section.fit("web", &w, narrow, "within the width")?;
    section.fit("flange", &t, &under, "twice within the height")?;
    section.fit("root_radius", &r, &((narrow - &w) / 2), "beside the web")?;
    section.fit("root_radius", &r, &((&under - &t) / 2), "between the flanges")?;
    section.plate("bottom-flange", spot(&bottom_x, 0), [&b, &t]);
    section.plate("web", spot(&web_x, &t), [&w, &(&under - &t)]).inferred = vec![less(&h, &[&t, &top_t])];
    section.plate("top-flange", spot(&top_x, &under), [&top_b, &top_t]);
    let roots = [
        (spot(&right, &under), DOWN_RIGHT),
        (spot(&web_x, &under), DOWN_LEFT),
        (spot(&web_x, &t), UP_LEFT),
        (spot(&right, &t), UP_RIGHT),
    ];
    section.fillets("root-fillet", &r, false, &roots);
    section.up(&(&bottom_x + &b), [&Value::ZERO, &h]);
    section.across([&bottom_x, &(&bottom_x + &b)], &Value::ZERO);
    section.across([&top_x, &(&top_x + &top_b)], &h);
    section.across([&web_x, &right], &(&h / 2));
    section.up(&(&bottom_x + &b), [&Value::ZERO, &t]);
    section.up(&(&top_x + &top_b), [&under, &h]);
    Ok(section.shape)
}

fn tee(keys: &Keys) -> Result<Shape> {
    let [h, b, w, t, r] = flanged(keys)?;
    let (left, right, under) = ((&b - &w) / 2, (&b + &w) / 2, &h - &t);
    let mut section = Section::new(keys);
    section.fit("flange", &t, &h, "within the height")?;
    section.fit("root_radius", &r, &left, "beside the web")?;
    section.fit("root_radius", &r, &under, "under the flange")?;
    section.plate("flange", spot(0, &under), [&b, &t]);
    section.plate("web", spot(&left, 0), [&w, &under]).inferred = vec![less(&h, &[&t])];
    section.fillets(
        "root-fillet",
        &r,
        false,
        &[(spot(&right, &under), DOWN_RIGHT), (spot(&left, &under), DOWN_LEFT)],
    );
    section.up(&b, [&Value::ZERO, &h]);
    section.across([&Value::ZERO, &b], &h);
    section.across([&left, &right], &Value::ZERO);
    section.up(&b, [&under, &h]);
    Ok(section.shape)
}

fn channel(keys: &Keys) -> Result<Shape> {
    two_flanges(keys, false)
}

fn zed(keys: &Keys) -> Result<Shape> {
    two_flanges(keys, true)
}

/// The bottom flange points right, and the top flange either way.
fn two_flanges(keys: &Keys, top_points_left: bool) -> Result<Shape> {
    let [h, b, w, t, r] = flanged(keys)?;
    let left = if top_points_left { &b - &w } else { Value::ZERO };
    let (right, under) = (&left + &w, &h - &t);
    let mut section = Section::new(keys);
    section.fit("flange", &t, &under, "twice within the height")?;
    section.fit("root_radius", &r, &(&b - &w), "beside the web")?;
    section.fit(
        "root_radius",
        &r,
        &((&under - &t) / if top_points_left { 1 } else { 2 }),
        "between the flanges",
    )?;
    section.plate("bottom-flange", spot(&left, 0), [&b, &t]);
    section.plate("web", spot(&left, &t), [&w, &(&under - &t)]).inferred = vec![less(&h, &[&t, &t])];
    section.plate("top-flange", spot(0, &under), [&b, &t]);
    let upper =
        if top_points_left { (spot(&left, &under), DOWN_LEFT) } else { (spot(&right, &under), DOWN_RIGHT) };
    section.fillets("root-fillet", &r, false, &[upper, (spot(&right, &t), UP_RIGHT)]);
    section.up(&left, [&Value::ZERO, &h]);
    section.across([&left, &(&left + &b)], &Value::ZERO);
    section.across([&Value::ZERO, &b], &h);
    section.across([&left, &right], &(&h / 2));
    section.up(&(&left + &b), [&Value::ZERO, &t]);
    section.up(&if top_points_left { Value::ZERO } else { b }, [&under, &h]);
    Ok(section.shape)
}

fn angle(keys: &Keys) -> Result<Shape> {
    let [h, b, t] = keys.sizes(["height", "width", "thickness"])?;
    let (root, toe) = (keys.size_or_zero("root_radius")?, keys.size_or_zero("toe_radius")?);
    let mut section = Section::new(keys);
    section.fit("toe_radius", &toe, &t, "within the thickness")?;
    for leg in [&h, &b] {
        section.fit("thickness", &t, leg, "within each leg")?;
        section.fit("toe_radius", &toe, &(leg - &t), "along each leg")?;
        section.fit("root_radius", &root, &(leg - &t - &toe), "along each leg")?;
    }
    section.plate("upright-leg", spot(0, 0), [&t, &h]);
    section.plate("level-leg", spot(&t, 0), [&(&b - &t), &t]).inferred = vec![less(&b, &[&t])];
    section.fillets("root-fillet", &root, false, &[(spot(&t, &t), UP_RIGHT)]);
    section.fillets("toe", &toe, true, &[(spot(&t, &h), DOWN_LEFT), (spot(&b, &t), DOWN_LEFT)]);
    section.up(&Value::ZERO, [&Value::ZERO, &h]);
    section.across([&Value::ZERO, &b], &Value::ZERO);
    section.across([&Value::ZERO, &t], &h);
    section.up(&b, [&Value::ZERO, &t]);
    Ok(section.shape)
}

fn box_section(keys: &Keys) -> Result<Shape> {
    let [b, h, t] = keys.sizes(["width", "height", "thickness"])?;
    let outer = keys.size_or_zero("corner_radius")?;
    let concentric = Some(&outer - &t).filter(Value::is_positive).unwrap_or(Value::ZERO);
    let inner = if keys.has("inner_radius") { keys.size_or_zero("inner_radius")? } else { concentric };
    let mut section = Section::new(keys);
    for side in [&b, &h] {
        section.fit("thickness", &t, &(side / 2), "twice within each side")?;
        section.fit("corner_radius", &outer, &(side / 2), "twice along each side")?;
        section.fit("inner_radius", &inner, &(side / 2 - &t), "twice along each side of the opening")?;
    }
    let corners = |inset: &Value| {
        let (right, top) = (&b - inset, &h - inset);
        [
            (spot(&right, &top), DOWN_LEFT),
            (spot(inset, &top), DOWN_RIGHT),
            (spot(inset, inset), UP_RIGHT),
            (spot(&right, inset), UP_LEFT),
        ]
    };
    section.plate("outline", spot(0, 0), [&b, &h]);
    let opening = section.plate("opening", spot(&t, &t), [&(&b - &t * 2), &(&h - &t * 2)]);
    opening.removed = true;
    opening.inferred = vec![less(&b, &[&t, &t]), less(&h, &[&t, &t])];
    section.fillets("outer-corner", &outer, true, &corners(&Value::ZERO));
    section.fillets("inner-corner", &inner, false, &corners(&t));
    section.across([&Value::ZERO, &b], &Value::ZERO);
    section.up(&b, [&Value::ZERO, &h]);
    section.across([&(&b - &t), &b], &(&h / 2));
    section.up(&(&b / 2), [&(&h - &t), &h]);
    Ok(section.shape)
}

fn tube(keys: &Keys) -> Result<Shape> {
    let (outer, t) = (keys.radius_from("radius", "diameter")?, keys.size("thickness")?);
    Section::new(keys).fit("thickness", &t, &outer.value, "twice within the diameter")?;
    let inner = Radius { value: &outer.value - &t, ..outer };
    let bore = Piece { inferred: vec![less(&(&outer.value * 2), &[&t, &t])], ..circle(&inner) };
    let pieces = vec![circle(&outer).in_role("outline"), bore.in_role("bore").removed()];
    let wall = |turn: f64| {
        [&inner, &outer].map(|own| [turn.cos(), turn.sin(), 0.0].map(|share| share * own.value.to_f64()))
    };
    let thickness = Mark::Thickness { across: [2.4, 5.5, 3.9, 0.8].map(wall).into(), size: t };
    Ok(Shape { marks: pieces[0].marks.iter().cloned().chain([thickness]).collect(), pieces })
}
