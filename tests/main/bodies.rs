//! Seeded random bodies, as the parts of a problem file.

use fastrand::Rng;

/// A part that lies within 100 of the point by which it is placed.
#[derive(Clone)]
pub struct Part {
    pub shape: &'static str,
    pub sizes: Vec<(&'static str, f64)>,
    pub more: String,
    pub at: [f64; 2],
    pub turn: i32,
}

impl Part {
    /// With every length multiplied by `scale`.
    pub fn yaml(&self, scale: f64) -> String {
        let sizes: String =
            self.sizes.iter().map(|(key, size)| format!("{key}: {size} * {scale}, ")).collect();
        let [x, y] = self.at;
        format!(
            "  - {{shape: {}, {sizes}{}at: [{x} * {scale}, {y} * {scale}], rotate: {}}}\n",
            self.shape, self.more, self.turn
        )
    }
}

pub fn yaml(parts: &[Part], scale: f64) -> String {
    format!("parts:\n{}", parts.iter().map(|part| part.yaml(scale)).collect::<String>())
}

pub fn pick<T: Copy>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())]
}

/// Parts that stand apart, each perhaps with a hole.
pub fn area(random: &mut Rng) -> Vec<Part> {
    body(random, |random| {
        let sides = format!("facing: {}, ", pick(random, &["up", "down", "left", "right"]));
        let corners =
            format!("facing: {}, ", pick(random, &["up-right", "up-left", "down-left", "down-right"]));
        let start = random.i32(-12..12) * 15 + pick(random, &[0, 0, 7]);
        let angles = format!("angles: [{start}, {}], ", start + random.i32(2..20) * 15);
        let none = String::new();
        let shapes: [(_, &[_], _); 17] = [
            ("rectangle", &["width", "height"], &none),
            ("rectangle", &["width", "height"], &none),
            ("triangle", &["base", "height"], &none),
            ("triangle", &["base", "height", "offset"], &none),
            ("trapezium", &["base", "top", "height"], &none),
            ("parallelogram", &["base", "height", "offset"], &none),
            ("circle", &["diameter"], &none),
            ("semicircle", &["radius"], &sides),
            ("quarter-circle", &["radius"], &corners),
            ("ellipse", &["rx", "ry"], &none),
            ("semi-ellipse", &["rx", "ry"], &sides),
            ("quarter-ellipse", &["rx", "ry"], &corners),
            ("sector", &["radius"], &angles),
            ("segment", &["radius"], &angles),
            ("fillet", &["radius"], &corners),
            (
                pick(random, &["i-section", "tee", "channel", "zed"]),
                &["height", "width", "web", "flange", "root_radius"],
                &none,
            ),
            (pick(random, &["angle", "box"]), &["height", "width", "thickness"], &none),
        ];
        let (shape, keys, more) = pick(random, &shapes);
        (shape, keys, more.clone())
    })
}

/// Wires, plates and solids, each with a mass or a density.
pub fn heavy(random: &mut Rng) -> Vec<Part> {
    let mut parts = body(random, |random| {
        let facing = format!("facing: {}, ", pick(random, &["up", "down", "left", "right", "front", "back"]));
        let arc = format!(
            "angles: [{}, {}], plane: {}, ",
            random.i32(-6..0) * 15,
            random.i32(1..12) * 15,
            pick(random, &["xy", "xz", "yz"])
        );
        let shapes: [(_, &[_], _); 10] = [
            ("cylinder", &["radius", "height"], &facing),
            ("cone", &["radius", "height"], &facing),
            ("frustum", &["radius", "top_radius", "height"], &facing),
            ("hemisphere", &["radius"], &facing),
            ("sphere", &["diameter"], &facing),
            ("cuboid", &["width", "height", "depth"], &facing),
            ("pyramid", &["width", "height", "depth"], &facing),
            ("arc", &["radius"], &arc),
            ("triangle", &["base", "height"], &String::new()),
            ("semicircle", &["radius"], &String::new()),
        ];
        let (shape, keys, more) = pick(random, &shapes);
        (shape, keys, more.clone())
    });
    for part in &mut parts {
        part.more +=
            &format!("{}: {}, ", pick(random, &["mass", "density"]), f64::from(random.u8(1..90)) / 8.0);
    }
    parts
}

fn body(
    random: &mut Rng,
    kind: impl Fn(&mut Rng) -> (&'static str, &'static [&'static str], String),
) -> Vec<Part> {
    let mut parts = Vec::new();
    for cell in 0..random.i32(1..4) {
        let (shape, keys, more) = kind(random);
        let is_whole = random.bool();
        let mut size = |key: &str| match key {
            "web" | "flange" | "thickness" | "root_radius" => f64::from(random.u8(4..16)) / 4.0,
            _ => f64::from(random.u16(200..450)) / 10.0,
        };
        let sizes =
            keys.iter().map(|&key| (key, if is_whole { size(key).ceil() } else { size(key) })).collect();
        let at = [f64::from(cell * 200 + random.i32(-3..3) * 5), f64::from(random.i32(-8..8) * 10)];
        let part =
            Part { shape, sizes, more, at, turn: pick(random, &[0, 0, 0, 0, 90, 180, -90, 30, 17, -52]) };
        if matches!(shape, "circle" | "ellipse") {
            parts.push(Part {
                shape: "rectangle",
                sizes: vec![("width", 5.0), ("height", 3.0)],
                more: "remove: true, ".into(),
                ..part.clone()
            });
        }
        parts.push(part);
    }
    parts
}
