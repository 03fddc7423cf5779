//! The LaTeX names of letters, signs and functions, for reading and for writing.

use super::Accent;

#[rustfmt::skip]
const GREEK: &[(char, &str)] = &[
    ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ϵ', "epsilon"), ('ε', "varepsilon"),
    ('ζ', "zeta"), ('η', "eta"), ('θ', "theta"), ('ϑ', "vartheta"), ('ι', "iota"), ('κ', "kappa"),
    ('λ', "lambda"), ('μ', "mu"), ('ν', "nu"), ('ξ', "xi"), ('π', "pi"), ('ρ', "rho"), ('ϱ', "varrho"),
    ('σ', "sigma"), ('ς', "varsigma"), ('τ', "tau"), ('υ', "upsilon"), ('ϕ', "phi"), ('φ', "varphi"),
    ('χ', "chi"), ('ψ', "psi"), ('ω', "omega"), ('Γ', "Gamma"), ('Δ', "Delta"), ('Θ', "Theta"),
    ('Λ', "Lambda"), ('Ξ', "Xi"), ('Π', "Pi"), ('Σ', "Sigma"), ('Υ', "Upsilon"), ('Φ', "Phi"),
    ('Ψ', "Psi"), ('Ω', "Omega"),
];

/// Greek letters that TeX has no name for, because they look like Latin ones.
#[rustfmt::skip]
const LOOKALIKES: &[(char, char)] = &[
    ('Α', 'A'), ('Β', 'B'), ('Ε', 'E'), ('Ζ', 'Z'), ('Η', 'H'), ('Ι', 'I'), ('Κ', 'K'), ('Μ', 'M'),
    ('Ν', 'N'), ('Ο', 'O'), ('Ρ', 'P'), ('Τ', 'T'), ('Χ', 'X'), ('ο', 'o'),
];

/// Where a sign has several names, the first is written.
#[rustfmt::skip]
const SIGNS: &[(char, &str)] = &[
    ('×', "times"), ('⋅', "cdot"), ('·', "cdot"), ('±', "pm"), ('∓', "mp"), ('÷', "div"), ('∗', "ast"),
    ('∘', "circ"), ('∪', "cup"), ('∩', "cap"), ('≈', "approx"), ('≠', "ne"), ('≠', "neq"), ('≤', "le"),
    ('≤', "leq"), ('≤', "leqslant"), ('≥', "ge"), ('≥', "geq"), ('≥', "geqslant"), ('≪', "ll"), ('≫', "gg"),
    ('≡', "equiv"), ('∼', "sim"), ('≃', "simeq"), ('≅', "cong"), ('∝', "propto"), ('∈', "in"), ('→', "to"),
    ('→', "rightarrow"), ('←', "leftarrow"), ('⇒', "Rightarrow"), ('⇔', "Leftrightarrow"), ('⟹', "implies"),
    ('⟂', "perp"), ('⊥', "bot"), ('∥', "parallel"), ('∴', "therefore"), ('∑', "sum"), ('∏', "prod"),
    ('∫', "int"), ('∬', "iint"), ('∭', "iiint"), ('∮', "oint"), ('∞', "infty"), ('∂', "partial"),
    ('∇', "nabla"), ('∠', "angle"), ('△', "triangle"), ('□', "square"), ('∎', "blacksquare"),
    ('∅', "varnothing"), ('∅', "emptyset"), ('⌀', "varnothing"), ('ℓ', "ell"), ('…', "ldots"), ('…', "dots"),
    ('⋯', "cdots"), ('√', "surd"), ('✓', "checkmark"), ('⟨', "langle"), ('⟩', "rangle"), ('|', "vert"),
    ('|', "lvert"), ('|', "rvert"), ('|', "mid"), ('‖', "Vert"), ('\\', "backslash"), ('{', "{"), ('}', "}"),
    ('%', "%"), ('&', "&"), ('#', "#"), ('$', "$"), ('_', "_"),
];

/// Those that LaTeX and Typst both know by name.
pub const FUNCTIONS: &[&str] = &[
    "sin", "cos", "tan", "cot", "sec", "csc", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "exp",
    "ln", "log", "lim", "max", "min", "det",
];

const ACCENTS: &[(Accent, &str)] = &[
    (Accent::Bar, "bar"),
    (Accent::Bar, "overline"),
    (Accent::Tilde, "tilde"),
    (Accent::Tilde, "widetilde"),
    (Accent::Hat, "hat"),
    (Accent::Hat, "widehat"),
    (Accent::Dot, "dot"),
    (Accent::TwoDots, "ddot"),
    (Accent::Arrow, "vec"),
    (Accent::Arrow, "overrightarrow"),
];

#[rustfmt::skip]
pub const SUPERSCRIPTS: [(char, char); 12] = [
    ('0', '⁰'), ('1', '¹'), ('2', '²'), ('3', '³'), ('4', '⁴'), ('5', '⁵'), ('6', '⁶'), ('7', '⁷'), ('8', '⁸'),
    ('9', '⁹'), ('−', '⁻'), ('+', '⁺'),
];

fn named<T: Copy>(table: &[(T, &str)], name: &str) -> Option<T> {
    table.iter().find(|entry| entry.1 == name).map(|entry| entry.0)
}

fn name_in<T: PartialEq>(table: &[(T, &'static str)], item: T) -> Option<&'static str> {
    table.iter().find(|entry| entry.0 == item).map(|entry| entry.1)
}

pub fn letter_named(name: &str) -> Option<char> {
    named(GREEK, name)
}

pub fn sign_named(name: &str) -> Option<char> {
    named(SIGNS, name)
}

pub fn accent_named(name: &str) -> Option<Accent> {
    named(ACCENTS, name)
}

pub fn accent_name(accent: Accent) -> &'static str {
    name_in(ACCENTS, accent).expect("every accent has a name")
}

pub fn is_greek(letter: char) -> bool {
    name_in(GREEK, letter).is_some() || LOOKALIKES.iter().any(|pair| pair.0 == letter)
}

/// What sets a Greek letter or a sign in LaTeX's math mode.
pub fn latex_symbol(symbol: char) -> Option<String> {
    if let Some((_, latin)) = LOOKALIKES.iter().find(|pair| pair.0 == symbol) {
        return Some(if latin.is_lowercase() { latin.to_string() } else { format!("\\mathrm{{{latin}}}") });
    }
    name_in(GREEK, symbol).or_else(|| name_in(SIGNS, symbol)).map(|name| format!("\\{name}"))
}

/// The names of all letters, signs, accents and functions.
pub fn names() -> impl Iterator<Item = &'static str> {
    let symbols = GREEK.iter().chain(SIGNS).map(|entry| entry.1);
    symbols.chain(ACCENTS.iter().map(|entry| entry.1)).chain(FUNCTIONS.iter().copied())
}
