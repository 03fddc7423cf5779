//! Right calculations of the wrong thing: the other axis, the other edge, a step too few.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::model::Model;
use crate::problem::{About, Case, Direction, Side, Size, Wanted};

/// Results that are easily taken for the wanted one, each with the sentence that says so.
pub fn other_results(wanted: &Wanted, case: &Case) -> Vec<(Wanted, String)> {
    let told = |other: Wanted, meaning: &str| {
        let sentence = format!("This is {other}, {meaning}.");
        (other, sentence)
    };
    let other_axis = "which belongs to the other axis";
    let about_others = |about: &About, result: fn(About) -> Wanted| {
        other_axes(about, case).into_iter().map(|(other, meaning)| told(result(other), meaning)).collect()
    };
    match wanted {
        Wanted::Centroid(axis @ (0 | 1)) => vec![told(Wanted::Centroid(1 - axis), other_axis)],
        Wanted::FirstMoment(axis) => vec![told(Wanted::FirstMoment(1 - axis), other_axis)],
        Wanted::Moment(about) => about_others(about, Wanted::Moment),
        Wanted::Gyration(about) => about_others(about, Wanted::Gyration),
        Wanted::Product => {
            vec![told(Wanted::ProductAtOrigin, "the product about the origin, not the centroid")]
        }
        Wanted::ProductAtOrigin => {
            vec![told(Wanted::Product, "the product about the centroid, not the origin")]
        }
        Wanted::Fibre(side) => vec![told(Wanted::Fibre(opposite(*side)), "measured to the other edge")],
        Wanted::Modulus(side) => {
            vec![told(Wanted::Modulus(opposite(*side)), "the modulus to the other edge")]
        }
        Wanted::PlasticModulus(axis) => {
            let sides = [[Side::Top, Side::Bottom], [Side::Left, Side::Right]][*axis];
            let elastic =
                sides.map(|side| told(Wanted::Modulus(side), "an elastic modulus, not the plastic one"));
            [told(Wanted::PlasticModulus(1 - axis), other_axis)].into_iter().chain(elastic).collect()
        }
        Wanted::Volume(About::Coordinate(axis)) => {
            vec![told(Wanted::Volume(About::Coordinate(1 - axis)), other_axis)]
        }
        Wanted::Surface(About::Coordinate(axis)) => {
            vec![told(Wanted::Surface(About::Coordinate(1 - axis)), other_axis)]
        }
        _ => Vec::new(),
    }
}

fn other_axes(about: &About, case: &Case) -> Vec<(About, &'static str)> {
    let other = "which belongs to the other axis";
    let centroidal = "taken about the centroid; it is still to be moved to the wanted axis";
    let not_shifted = "taken about an axis that misses the centroid; the shift to the centroid is left out";
    let not_principal =
        "but the product of inertia is not zero, so the principal axes are inclined to x and y";
    let parallel = |axis: usize| {
        let named = case.axes.iter().filter(move |own| own.direction == Direction::Along(axis));
        named.map(|own| About::Named(own.name.clone())).chain([About::Coordinate(axis)])
    };
    let others = |axis: usize| {
        (0..if Size::of(&case.body) == Size::Area { 2 } else { 3 }).filter(move |own| *own != axis)
    };
    match about {
        &About::Centroidal(axis) => (others(axis).map(|own| (About::Centroidal(own), other)))
            .chain(parallel(axis).map(|own| (own, not_shifted)))
            .collect(),
        &About::Coordinate(axis) => others(axis)
            .map(|own| (About::Coordinate(own), other))
            .chain([(About::Centroidal(axis), centroidal)])
            .collect(),
        About::Named(_) => (0..3)
            .filter(|&axis| parallel(axis).any(|own| own == *about))
            .flat_map(|axis| {
                parallel(axis)
                    .map(|own| (own, "taken about another parallel axis"))
                    .chain([(About::Centroidal(axis), centroidal)])
            })
            .collect(),
        About::Major | About::Minor => {
            let partner = if *about == About::Major { About::Minor } else { About::Major };
            let partner = (partner, "which belongs to the other principal axis");
            vec![partner, (About::Centroidal(0), not_principal), (About::Centroidal(1), not_principal)]
        }
    }
}

fn opposite(side: Side) -> Side {
    [Side::Bottom, Side::Top, Side::Right, Side::Left][side as usize]
}

/// What the last step gives when it is misread. The list is as long for every model.
pub fn last_steps(wanted: &Wanted, right: f64, model: &Model) -> Vec<(f64, String)> {
    let steps: Vec<(f64, &str)> = match *wanted {
        Wanted::Centroid(axis @ (0 | 1)) => {
            let [low, high] = model.extents[axis];
            let [near, far] = [["left", "right"], ["bottom", "top"]][axis];
            let from = |edge| {
                format!(
                    "The centroid is measured from the {edge} edge, not from the {} axis.",
                    ["y", "x"][axis]
                )
            };
            return vec![
                (high - right, from(far)),
                (right - low, from(near)),
                (-right, WRONG_SIGN.to_owned()),
            ];
        }
        Wanted::Gyration(_) => vec![(right * right, "The square root is not taken.")],
        Wanted::Product | Wanted::ProductAtOrigin => {
            vec![(
                -right,
                "The product has the wrong sign: it is positive for area where x and y have the same sign.",
            )]
        }
        Wanted::PrincipalAngle => {
            let turned = |angle: f64| right - angle.copysign(right);
            vec![
                (turned(FRAC_PI_2), "This is the angle to the other principal axis, that of I_min."),
                (right + FRAC_PI_2, "This is the angle to the other principal axis, that of I_min."),
                (-right, "The sign is wrong: angles run counter-clockwise, and tan 2θ = −2 Ixy/(Ixx − Iyy)."),
                (turned(PI), "This is the right axis, but its angle is given between −90° and 90°."),
                (2.0 * right, "This is 2θ, the angle on Mohr's circle; it is still to be halved."),
                (right.to_radians(), "This is the angle in radians, not in degrees."),
            ]
        }
        Wanted::Volume(_) | Wanted::Surface(_) => vec![
            (right / 2.0, "The centroid's path is taken as half a turn, π in place of 2π."),
            (right / TAU, "The factor 2π is left out."),
        ],
        Wanted::Centroid(_) | Wanted::FirstMoment(_) => vec![(-right, WRONG_SIGN)],
        _ => Vec::new(),
    };
    steps.into_iter().map(|(value, sentence)| (value, sentence.to_owned())).collect()
}

const WRONG_SIGN: &str = "The size is right, but the sign is wrong.";
