//! The results that can be asked for, and their names.

use std::collections::{HashMap, HashSet};
use std::fmt;
use std::sync::LazyLock;

use super::{Axis, Case, Definition, Section};
use crate::body::Body;
use crate::diagnostic::{Error, Result, Span, all};
use crate::scope::Scope;
use crate::shapes::Kind;
use crate::spelling::{cite, fold, nearest};
use crate::yaml::Node;

/// Axes are counted 0, 1, 2 for x, y, z.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Wanted {
    Size(Size),
    Centroid(usize),
    /// About x or y.
    FirstMoment(usize),
    Moment(About),
    Gyration(About),
    Product,
    ProductAtOrigin,
    PrincipalAngle,
    Fibre(Side),
    Modulus(Side),
    /// For bending about an axis parallel to x or y.
    PlasticModulus(usize),
    /// Swept in one turn about an axis.
    Volume(About),
    Surface(About),
    /// An unknown, or a value of `let`.
    Value(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    Length,
    Area,
    Volume,
    Mass,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum About {
    Coordinate(usize),
    Centroidal(usize),
    Named(String),
    Major,
    Minor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Top,
    Bottom,
    Left,
    Right,
}

/// A result, and where the author asked for it.
#[derive(Clone, Debug)]
pub struct Asked {
    pub wanted: Wanted,
    pub span: Span,
}

const MAX_RESULTS: usize = 500;
const XYZ: [&str; 3] = ["x", "y", "z"];

impl Side {
    pub fn name(self) -> &'static str {
        ["top", "bottom", "left", "right"][self as usize]
    }

    /// The axis along which the side lies from the centroid, and whether at its upper end.
    pub fn way(self) -> (usize, bool) {
        [(1, true), (1, false), (0, false), (0, true)][self as usize]
    }
}

impl Size {
    pub fn name(self) -> &'static str {
        ["length", "area", "volume", "mass"][self as usize]
    }

    /// What weights the parts of this body.
    pub fn of(body: &Body) -> Self {
        if body.has_mass { Self::Mass } else { body.kind().map_or(Self::Mass, Self::from) }
    }
}

impl From<Kind> for Size {
    fn from(kind: Kind) -> Self {
        match kind {
            Kind::Particle => Self::Mass,
            Kind::Wire => Self::Length,
            Kind::Area => Self::Area,
            Kind::Solid => Self::Volume,
        }
    }
}

impl Wanted {
    /// Whether it rests on second moments.
    pub fn needs_moments(&self) -> bool {
        use Wanted::{Gyration, Modulus, Moment, PrincipalAngle, Product, ProductAtOrigin};
        matches!(self, Moment(_) | Gyration(_) | Product | ProductAtOrigin | PrincipalAngle | Modulus(_))
    }

    /// Every result of a problem with these axes.
    pub fn all(axes: &[Axis]) -> Vec<Self> {
        let named = || axes.iter().map(|axis| About::Named(axis.name.clone()));
        let lines = || (0..3).map(About::Coordinate).chain((0..3).map(About::Centroidal));
        let abouts = || lines().chain([About::Major, About::Minor]).chain(named());
        let turned_about = || (0..2).map(About::Coordinate).chain(named());
        let sides = [Side::Top, Side::Bottom, Side::Left, Side::Right];
        let sizes = [Size::Length, Size::Area, Size::Volume, Size::Mass];
        (sizes.into_iter().map(Self::Size))
            .chain((0..3).map(Self::Centroid))
            .chain((0..2).map(Self::FirstMoment))
            .chain([Self::Product, Self::ProductAtOrigin, Self::PrincipalAngle])
            .chain(abouts().map(Self::Moment))
            .chain(abouts().map(Self::Gyration))
            .chain(sides.map(Self::Fibre))
            .chain(sides.map(Self::Modulus))
            .chain((0..2).map(Self::PlasticModulus))
            .chain(turned_about().map(Self::Volume))
            .chain(turned_about().map(Self::Surface))
            .collect()
    }

    /// Tells whether a word names one of them, in any spelling.
    pub fn recogniser(axes: &[Axis]) -> impl Fn(&str) -> bool + use<> {
        let names: HashSet<_> = Self::all(axes).iter().map(|wanted| fold(&wanted.to_string())).collect();
        move |word| names.contains(&usual_spelling(word))
    }

    fn parse(word: &str, scope: &Scope, axes: &[Axis]) -> Result<Self> {
        static USUAL: LazyLock<HashMap<String, Wanted>> = LazyLock::new(|| {
            Wanted::all(&[]).into_iter().map(|wanted| (wanted.to_string(), wanted)).collect()
        });
        let word = word.trim();
        if let Some(wanted) = USUAL.get(word) {
            return Ok(wanted.clone());
        }
        let results = Self::all(axes);
        let names: Vec<_> = results.iter().map(Self::to_string).collect();
        let usual = usual_spelling(word);
        let exact = names.iter().position(|name| name == word);
        if exact.is_none() && scope.get(word).is_some() {
            return Ok(Self::Value(word.to_owned()));
        }
        let alike: Vec<_> = (0..names.len()).filter(|&index| fold(&names[index]) == usual).collect();
        match (exact, alike.as_slice()) {
            (Some(index), _) | (_, &[index]) => Ok(results[index].clone()),
            (_, &[first, second, ..]) => {
                let message = format!("{} may be `{}` or `{}`", cite(word), names[first], names[second]);
                Err(Error::new(message).hint("write the one that you mean, letter for letter"))
            }
            _ => Err(Self::unknown(word, &names, axes)),
        }
    }

    fn unknown(word: &str, names: &[String], axes: &[Axis]) -> Error {
        if let Some((result, axis)) = word.split_once('_')
            && ["i", "k", "volume", "surface"].contains(&fold(result).as_str())
            && nearest(axis, ["max", "min"]).is_none()
            && !Axis::RESERVED.contains(&axis)
        {
            return Axis::unknown(axis, axes);
        }
        if ["volumez", "surfacez"].contains(&fold(word).as_str()) {
            return Error::new("a plane figure sweeps nothing about the z axis")
                .hint("turn it about `x`, `y` or a named axis in its plane");
        }
        let hint = match nearest(word, names.iter().map(String::as_str).chain(["centroid"])) {
            _ if let Some(hint) = in_other_books(&fold(word)) => hint.into(),
            Some(name) => format!("did you mean `{name}`?"),
            None => "results have names such as `area`, `centroid`, `Ixx`, `kxx`, `Ixy`, `I_max` and `Z_top`"
                .into(),
        };
        Error::new(format!("{} is not a result", cite(word))).hint(hint)
    }
}

impl fmt::Display for Wanted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let subscript = |about: &About| match about {
            About::Coordinate(axis) => XYZ[*axis].to_owned(),
            About::Centroidal(axis) => XYZ[*axis].repeat(2),
            About::Named(name) => format!("_{name}"),
            About::Major => "_max".into(),
            About::Minor => "_min".into(),
        };
        let bare =
            |about: &About| if let About::Named(name) = about { name.clone() } else { subscript(about) };
        match self {
            Self::Size(size) => f.write_str(size.name()),
            Self::Centroid(axis) => write!(f, "{}bar", XYZ[*axis]),
            Self::FirstMoment(axis) => write!(f, "Q{}", XYZ[*axis]),
            Self::Moment(about) => write!(f, "I{}", subscript(about)),
            Self::Gyration(about) => write!(f, "k{}", subscript(about)),
            Self::Product => f.write_str("Ixy"),
            Self::ProductAtOrigin => f.write_str("Ixy_O"),
            Self::PrincipalAngle => f.write_str("theta_p"),
            Self::Fibre(side) => write!(f, "c_{}", side.name()),
            Self::Modulus(side) => write!(f, "Z_{}", side.name()),
            Self::PlasticModulus(axis) => write!(f, "Zp_{}", XYZ[*axis].repeat(2)),
            Self::Volume(about) => write!(f, "volume_{}", bare(about)),
            Self::Surface(about) => write!(f, "surface_{}", bare(about)),
            Self::Value(name) => f.write_str(name),
        }
    }
}

impl Case {
    /// The one result that a word names.
    pub fn result_called(&self, word: &str) -> Result<Wanted> {
        if is_centroid(word) && self.scope.get(word).is_none() {
            return Err(Error::new("`centroid` is more than one value").hint("write `xbar` and `ybar`"));
        }
        Wanted::parse(word, &self.scope, &self.axes)
    }

    pub fn asked(&self, key: &Node) -> Result<Asked> {
        let wanted = self.result_called(key.text()?).map_err(|error| error.at(key.span()))?;
        Ok(Asked { wanted, span: key.span() })
    }
}

/// Names that mean different things in different books get a hint, and no guess.
fn in_other_books(folded: &str) -> Option<&'static str> {
    Some(match folded {
        "j" | "jo" | "j0" | "jc" | "jg" | "jz" | "ip" | "io" | "i0" => {
            "the polar moment is `Izz` about the centroid, and `Iz` about the origin"
        }
        "z" | "zx" | "zy" | "zxx" | "zyy" | "s" | "sx" | "sy" | "sxx" | "syy" | "wx" | "wy" | "zp" => {
            "elastic moduli are `Z_top`, `Z_bottom`, `Z_left` and `Z_right`; plastic ones are `Zp_xx` and `Zp_yy`"
        }
        "rx" | "ry" | "rxx" | "ryy" | "rmin" => {
            "radii of gyration are `kxx` and `kyy` about the centroid, `kx` and `ky` about the coordinate axes, and `k_min`"
        }
        _ => return None,
    })
}

fn usual_spelling(word: &str) -> String {
    match fold(word).as_str() {
        "x̄" | "xc" | "xg" | "x\u{305}" => "xbar",
        "ȳ" | "yc" | "yg" | "y\u{305}" => "ybar",
        "z̄" | "zc" | "zg" | "z\u{305}" => "zbar",
        "θp" => "thetap",
        "ixy0" => "ixyo",
        other => other,
    }
    .into()
}

pub fn is_centroid(word: &str) -> bool {
    ["centroid", "centerofgravity", "centerofmass", "cg", "g"].contains(&fold(word).as_str())
}

/// The results of `find`, each once. Without a body, only their names are checked.
pub fn read(
    definition: &Definition,
    scope: &Scope,
    axes: &[Axis],
    body: Option<&Body>,
) -> Result<Vec<Asked>> {
    let centroid = || (0..if body.is_some_and(Body::is_spatial) { 3 } else { 2 }).map(Wanted::Centroid);
    let items = definition.fields.get("find").map_or(Ok(Vec::new()), Node::items)?;
    if let Some(item) = items.get(MAX_RESULTS) {
        return Err(item
            .error(format!("`find` is past the limit of {MAX_RESULTS} results"))
            .hint("split the problem"));
    }
    let named = |item: &Node| {
        let results = match item.text()? {
            word if is_centroid(word) && scope.get(word).is_none() => centroid().collect(),
            word => vec![Wanted::parse(word, scope, axes).map_err(|error| error.at(item.span()))?],
        };
        Ok(results.into_iter().map(|wanted| Asked { wanted, span: item.span() }).collect::<Vec<_>>())
    };
    let mut find: Vec<Asked> = Vec::new();
    for asked in all(items.iter().map(named))?.into_iter().flatten() {
        if find.iter().all(|earlier| earlier.wanted != asked.wanted) {
            find.push(asked);
        }
    }
    let Some(body) = body.filter(|_| find.is_empty()) else { return Ok(find) };
    let mut usual: Vec<_> =
        definition.names_in(Section::Unknowns)?.into_iter().map(|(name, _)| Wanted::Value(name)).collect();
    if usual.is_empty() {
        let size = Size::of(body);
        let moments =
            (0..2).filter(|_| size == Size::Area).map(|axis| Wanted::Moment(About::Centroidal(axis)));
        usual.extend([Wanted::Size(size)].into_iter().chain(centroid()).chain(moments));
    }
    let span = definition.fields.key_span("parts").unwrap_or_default();
    Ok(usual.into_iter().map(|wanted| Asked { wanted, span }).collect())
}
