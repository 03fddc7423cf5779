//! How a declared name is printed.

use super::Math;

const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu",
    "nu", "xi", "omicron", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
];

impl Math {
    /// `alpha` is α, `b_1` and `b1` are b₁, and a longer word stays upright.
    pub fn name(name: &str) -> Self {
        let stem = name.trim_end_matches(|character: char| character.is_ascii_digit());
        match name.split_once('_') {
            Some((base, script)) if !base.is_empty() && !script.is_empty() => {
                Self::stem(base).subscript(Self::stem(script))
            }
            _ if !stem.is_empty() && stem != name => {
                Self::stem(stem).subscript(Self::number(&name[stem.len()..]))
            }
            _ => Self::stem(name),
        }
    }

    /// The name of an axis or a point: `AB` is two letters, and `base` is a word.
    pub fn label(name: &str) -> Self {
        let is_letters = name.chars().all(|character| character.is_ascii_alphabetic());
        let is_short =
            name.len() <= 2 || name.len() <= 4 && name.chars().all(|letter| letter.is_ascii_uppercase());
        if is_letters && is_short { Self::letters(name) } else { Self::name(name) }
    }

    fn stem(text: &str) -> Self {
        let greek = |first: char, name: &str| {
            let index = GREEK.iter().position(|known| *known == name)?;
            char::from_u32(u32::from(first) + index as u32)
        };
        let capital =
            || text.starts_with(char::is_uppercase).then(|| greek('Α', &text.to_lowercase())).flatten();
        let mut characters = text.chars();
        match (greek('α', text).or_else(capital), characters.next(), characters.next()) {
            (Some(letter), ..) => Self::Letter(letter),
            _ if text.chars().all(|character| character.is_ascii_digit()) => Self::number(text),
            (_, Some(letter @ ('a'..='z' | 'A'..='Z' | 'α'..='ω' | 'Α'..='Ω')), None) => {
                Self::Letter(letter)
            }
            _ => Self::word(text),
        }
    }
}
