//! What a run of letters means: a declared name, a constant, a function, a unit, or a product of names.

use super::lex::Kind;
use super::{Context, Function};
use crate::diagnostic::{Error, Result};
use crate::spelling::{cite, nearest};
use crate::units::Unit;

/// Longer words are not searched for products or misspellings.
const LONGEST: usize = 32;

const GREEK: &str = "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi \
    ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega ϵepsilon ϑtheta ϕphi µmu \
    ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΣSigma ΦPhi ΨPsi ΩOmega";

/// The factors for which a word stands, each with its length in bytes; none if the word is unknown.
pub fn meaning(word: &str, context: &Context) -> Result<Option<Vec<(Kind, usize)>>> {
    let whole = |kind| Ok(Some(vec![(kind, word.len())]));
    if let Some(kind) = factor(word, context) {
        return whole(kind);
    }
    if word == "e" {
        return whole(Kind::E);
    }
    let mut products = products(word, context);
    if let Some(unit) = Unit::parse(word).filter(|_| !word.contains('_')) {
        // Nobody writes m² as `mm`, but `cm` may well be c times m.
        return match products.iter().find(|product| product[0] != product[1]) {
            Some(product) => {
                Err(Error::new(format!("`{word}` has two readings: the unit, and `{}`", product.join(" ")))
                    .hint("put a space between the names, or spell the unit out"))
            }
            None => whole(Kind::Unit(unit)),
        };
    }
    if let [first, second, ..] = &products[..] {
        return Err(Error::new(format!(
            "`{word}` has two readings: `{}` and `{}`",
            first.join(" "),
            second.join(" ")
        ))
        .hint("put a space between the names"));
    }
    let factors = |product: Vec<&str>| {
        product.iter().map(|piece| Some((factor(piece, context)?, piece.len()))).collect()
    };
    Ok(products.pop().and_then(factors))
}

fn factor(word: &str, context: &Context) -> Option<Kind> {
    if let Some(name) = declared(word, context) {
        return Some(Kind::Name(name));
    }
    if word == "π" || word.eq_ignore_ascii_case("pi") {
        return Some(Kind::Pi);
    }
    function(word).map(Kind::Function)
}

pub fn function(word: &str) -> Option<Function> {
    let name = word.to_ascii_lowercase().replace("arc", "a");
    Function::ALL.into_iter().find(|function| function.name() == name)
}

/// The name as it was declared: `α₁`, `alpha_1` and `alpha1` are one name.
fn declared(word: &str, context: &Context) -> Option<String> {
    if (context.is_name)(word) {
        return Some(word.to_owned());
    }
    let (letters, index) =
        word.split_at(word.find(|c: char| c == '_' || c.is_numeric()).unwrap_or(word.len()));
    let greek = || GREEK.split(' ').map(|pair| pair.split_at(pair.ceil_char_boundary(1)));
    let name = greek().find(|&(letter, _)| letter == letters).map_or(letters, |(_, name)| name);
    let stems = greek().filter(|&(_, other)| other == name).map(|(letter, _)| letter).chain([name]);

    let shift = |text: &str, from: char, to: char| -> String {
        let digit = |c: char| (c as u32).checked_sub(from as u32).filter(|&digit| digit < 10);
        text.chars()
            .map(|c| digit(c).and_then(|digit| char::from_u32(to as u32 + digit)).unwrap_or(c))
            .collect()
    };
    let plain = shift(index.strip_prefix('_').unwrap_or(index), '₀', '0');
    let mut indices = vec![index.to_owned()];
    if !plain.is_empty() && plain.bytes().all(|byte| byte.is_ascii_digit()) {
        indices.extend([format!("_{plain}"), shift(&plain, '0', '₀'), plain]);
    }
    stems
        .flat_map(|stem| indices.iter().map(move |index| format!("{stem}{index}")))
        .find(|name| (context.is_name)(name))
}

/// Up to two ways to cut a word into factors.
fn products<'a>(word: &'a str, context: &Context) -> Vec<Vec<&'a str>> {
    if word.len() > LONGEST {
        return Vec::new();
    }
    // `ways[end]` holds the ways to cut the first `end` bytes.
    let mut ways = vec![Vec::new(); word.len() + 1];
    ways[0].push(Vec::new());
    for end in 1..=word.len() {
        for start in 0..end {
            if !ways[start].is_empty()
                && let Some(piece) = word.get(start..end).filter(|piece| factor(piece, context).is_some())
            {
                let longer: Vec<_> = ways[start].iter().map(|way| [&way[..], &[piece]].concat()).collect();
                ways[end].extend(longer);
                ways[end].truncate(2);
            }
        }
    }
    ways.swap_remove(word.len())
}

pub fn unknown(word: &str, context: &Context) -> Error {
    let builtin = Function::ALL.map(Function::name).into_iter();
    let units = ["millimetres", "centimetres", "metres", "inches", "feet", "degrees", "radians"];
    let hint = if word.eq_ignore_ascii_case("log") {
        "the natural logarithm is `ln`".to_owned()
    } else if let Some(name) =
        misspelt(word, context).as_deref().or_else(|| nearest(word, builtin.chain(units)))
    {
        format!("did you mean `{name}`?")
    } else {
        "give it a value under `let`, or list it under `symbols`; the units of length are mm, cm, m, in and ft".to_owned()
    };
    Error::new(format!("unknown name {}", cite(word))).hint(hint)
}

/// A declared name that differs from the word in letter case, or by one slip of the finger.
fn misspelt(word: &str, context: &Context) -> Option<String> {
    if word.len() > LONGEST {
        return None;
    }
    let letters: Vec<char> = word.chars().collect();
    let mut guesses = vec![word.to_lowercase(), word.to_uppercase()];
    for at in (0..=letters.len()).filter(|_| letters.len() > 2) {
        let (before, after) = letters.split_at(at);
        let mut guess = |middle: &[char], dropped: usize| {
            guesses.extend(
                after
                    .get(dropped..)
                    .map(|rest| [before, middle, rest].concat().into_iter().collect::<String>()),
            );
        };
        guess(&[], 1);
        if let [first, second, ..] = *after {
            guess(&[second, first], 2);
        }
        for letter in ('a'..='z').chain('A'..='Z').chain('0'..='9').chain(['_']) {
            guess(&[letter], 0);
            guess(&[letter], 1);
        }
    }
    guesses.into_iter().find(|guess| (context.is_name)(guess))
}
