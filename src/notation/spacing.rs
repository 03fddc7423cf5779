//! TeX's classes of atoms, the space between them, and the spacing of digits.

use super::Math;
use crate::style::DecimalSign;

pub const THIN: f64 = 3.0 / 18.0;
const MEDIUM: f64 = 4.0 / 18.0;
const THICK: f64 = 5.0 / 18.0;

/// The part that an item plays in its row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Ordinary,
    /// ∑, ∫ and the names of functions.
    Operator,
    Binary,
    Relation,
    Opening,
    Closing,
    Punctuation,
    Space,
}

impl Class {
    pub fn of(math: &Math) -> Self {
        match math {
            Math::Sign(sign) => Self::of_sign(*sign),
            Math::Function(_) => Self::Operator,
            Math::Space(_) => Self::Space,
            Math::Scripts { base, .. } if Self::of(base) == Self::Operator => Self::Operator,
            _ => Self::Ordinary,
        }
    }

    pub fn of_sign(sign: char) -> Self {
        match sign {
            '+' | '−' | '×' | '⋅' | '·' | '±' | '∓' | '÷' | '∗' | '∘' | '∪' | '∩' => {
                Self::Binary
            }
            '=' | '≈' | '≠' | '<' | '>' | '≤' | '≥' | '≪' | '≫' | '≡' | '∼' | '≃' | '≅' | '∝' | ':' | '∈' => {
                Self::Relation
            }
            '→' | '←' | '⇒' | '⇔' | '⟹' | '⟂' | '∥' | '∴' => Self::Relation,
            '∑' | '∏' | '∫' | '∬' | '∭' | '∮' => Self::Operator,
            '(' | '[' | '{' | '⟨' => Self::Opening,
            ')' | ']' | '}' | '⟩' | '!' => Self::Closing,
            ',' | ';' => Self::Punctuation,
            _ => Self::Ordinary,
        }
    }

    /// The classes of a row. A binary sign with no operand before it is ordinary.
    pub fn of_row(items: &[Math]) -> impl Iterator<Item = Self> {
        let mut after_operand = false;
        let classify = move |item| {
            let class = match Self::of(item) {
                Self::Binary if !after_operand => Self::Ordinary,
                class => class,
            };
            if class != Self::Space {
                after_operand = matches!(class, Self::Ordinary | Self::Closing);
            }
            class
        };
        items.iter().map(classify)
    }

    /// Whether a typist would put a space between the two.
    pub fn is_set_off(self, next: Self) -> bool {
        self == Self::Punctuation
            || [self, next].iter().any(|class| matches!(class, Self::Binary | Self::Relation))
    }

    /// The space in ems between two neighbours. Scripts keep only that beside an operator.
    pub fn space_before(self, next: Self, in_script: bool) -> f64 {
        use Class::*;
        match (self, next) {
            (Operator, Ordinary | Operator) | (Ordinary | Closing, Operator) => THIN,
            _ if in_script => 0.0,
            (Binary, _) | (_, Binary) => MEDIUM,
            (Punctuation, _) => THIN,
            (Relation, Relation | Closing | Punctuation) | (Opening, _) => 0.0,
            (Relation, _) | (_, Relation) => THICK,
            _ => 0.0,
        }
    }
}

/// A number in the pieces between which thin spaces stand: 12345.678 is `12` and `345.678`.
pub fn digit_groups(number: &str, decimal: DecimalSign) -> Vec<String> {
    groups_of(number).map(|group| with_decimal_sign(group, decimal)).collect()
}

/// The same, with the decimal point as it is.
pub fn groups_of(number: &str) -> impl Iterator<Item = &str> {
    let whole = number.bytes().take_while(u8::is_ascii_digit).count();
    let cuts = if whole >= 5 { (whole - 1) / 3 } else { 0 };
    let start = move |group: usize| if group == 0 { 0 } else { whole - 3 * (cuts + 1 - group) };
    (0..=cuts)
        .map(move |group| &number[start(group)..if group < cuts { start(group + 1) } else { number.len() }])
}

pub fn with_decimal_sign(number: &str, decimal: DecimalSign) -> String {
    match decimal {
        DecimalSign::Point => number.to_owned(),
        DecimalSign::Comma => number.replace('.', ","),
    }
}
