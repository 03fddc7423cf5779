//! The presentation tree. It says how a formula looks, and nothing of what it means.

/// A piece of printed mathematics.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Math {
    /// Digits, perhaps with a decimal point, and no sign. The writer chooses point or comma.
    Number(String),
    /// A Latin or Greek letter, set as TeX sets it.
    Letter(char),
    /// Upright text: a unit, the subscript "max", the R of a radius.
    Word(String),
    /// The name of a function, upright and spaced as an operator: sin, ln.
    Function(String),
    /// An operator, relation or mark, as its Unicode character: + − × = ≈ ± ∑ ∫ , ° ′.
    /// As in TeX, a + or − with no operand before it is a sign.
    Sign(char),
    Space(Space),
    Row(Vec<Math>),
    Fraction(Box<Math>, Box<Math>),
    Root {
        index: Option<Box<Math>>,
        radicand: Box<Math>,
    },
    /// Also the limits of an integral, and those after an antiderivative's bracket.
    Scripts {
        base: Box<Math>,
        below: Option<Box<Math>>,
        above: Option<Box<Math>>,
    },
    Accent(Accent, Box<Math>),
    /// Brackets that grow with what they hold.
    Fenced(Fence, Box<Math>),
    /// An upright bold Latin letter or digit, as authors write vectors.
    Bold(char),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Space {
    /// Before a unit or a differential.
    Thin,
    Quad,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Accent {
    Bar,
    Tilde,
    Hat,
    Dot,
    TwoDots,
    Arrow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fence {
    Round,
    Square,
    Bars,
    Curly,
}

impl Accent {
    /// The combining character.
    pub fn mark(self) -> char {
        match self {
            Self::Bar => '\u{304}',
            Self::Tilde => '\u{303}',
            Self::Hat => '\u{302}',
            Self::Dot => '\u{307}',
            Self::TwoDots => '\u{308}',
            Self::Arrow => '\u{20d7}',
        }
    }
}

impl Fence {
    /// The opening and the closing bracket.
    pub fn signs(self) -> (char, char) {
        match self {
            Self::Round => ('(', ')'),
            Self::Square => ('[', ']'),
            Self::Bars => ('|', '|'),
            Self::Curly => ('{', '}'),
        }
    }
}

impl Math {
    pub const MINUS: Self = Self::Sign('−');
    pub const THIN: Self = Self::Space(Space::Thin);

    pub fn number(digits: impl ToString) -> Self {
        Self::Number(digits.to_string())
    }

    /// Digits that may have a minus before them, such as `-12.50`.
    pub fn signed(number: &str) -> Self {
        match number.strip_prefix(['-', '−']) {
            Some(digits) => Self::Row(vec![Self::MINUS, Self::number(digits)]),
            None => Self::number(number),
        }
    }

    pub fn word(text: impl Into<String>) -> Self {
        Self::Word(text.into())
    }

    /// Italic letters side by side, as in the subscript of I_xx.
    pub fn letters(text: &str) -> Self {
        Self::row(text.chars().map(Self::Letter))
    }

    /// The items side by side. Rows within the row are flattened.
    pub fn row(items: impl IntoIterator<Item = Self>) -> Self {
        let mut row = Vec::new();
        for item in items {
            match item {
                Self::Row(inner) => row.extend(inner),
                other => row.push(other),
            }
        }
        if row.len() == 1 { row.remove(0) } else { Self::Row(row) }
    }

    /// The items of a row; anything else is a row of one.
    pub fn items(&self) -> &[Self] {
        match self {
            Self::Row(items) => items,
            single => std::slice::from_ref(single),
        }
    }

    pub(super) fn is_one_letter(&self) -> bool {
        matches!(self, Self::Letter(_) | Self::Bold(_))
    }

    /// Whether it is a plus or a minus, of either kind.
    pub(super) fn is_additive(&self) -> bool {
        matches!(self, Self::Sign('+' | '−' | '±' | '∓'))
    }

    /// Whether the two differ in nothing but their spaces.
    pub fn looks_like(&self, other: &Self) -> bool {
        let is_inked = |item: &&Self| !matches!(item, Self::Space(_));
        self.items().iter().filter(is_inked).eq(other.items().iter().filter(is_inked))
    }

    /// Whether brackets must grow to hold it.
    pub fn is_tall(&self) -> bool {
        match self {
            Self::Fraction(..) | Self::Sign('∑' | '∏' | '∫' | '∬' | '∭' | '∮') => true,
            Self::Row(items) => items.iter().any(Self::is_tall),
            Self::Root { radicand: inner, .. }
            | Self::Scripts { base: inner, .. }
            | Self::Accent(_, inner)
            | Self::Fenced(_, inner) => inner.is_tall(),
            _ => false,
        }
    }

    pub fn over(self, denominator: Self) -> Self {
        Self::Fraction(self.into(), denominator.into())
    }

    pub fn subscript(self, script: Self) -> Self {
        match self {
            Self::Scripts { base, below: None, above } => {
                Self::Scripts { base, below: Some(script.into()), above }
            }
            base => Self::Scripts { base: base.into(), below: Some(script.into()), above: None },
        }
    }

    pub fn superscript(self, script: Self) -> Self {
        match self {
            Self::Scripts { base, below, above: None } => {
                Self::Scripts { base, below, above: Some(script.into()) }
            }
            base => Self::Scripts { base: base.into(), below: None, above: Some(script.into()) },
        }
    }

    pub fn accent(self, accent: Accent) -> Self {
        Self::Accent(accent, self.into())
    }

    pub fn fenced(self, fence: Fence) -> Self {
        Self::Fenced(fence, self.into())
    }
}
