//! What the commands, signs and words of math mean to the audit.

use super::function::Function;
use super::token::{Bracket, Kind};
use super::unit::Unit;
use crate::spelling::is_dash;

pub enum Command {
    Token(Kind),
    /// Changes only the look of what follows.
    Ignored,
    /// Its argument is not printed, or is no part of the arithmetic.
    Hidden,
    /// Its argument is math, in another font or in a frame.
    Styled,
    /// Its argument is upright text.
    Text,
    /// A number and its unit, as `siunitx` takes them.
    Quantity,
    /// `\textcolor`: a hidden argument, then a styled one.
    Coloured,
    /// `\left` and its kin, which may be followed by a full stop that stands for no bracket.
    Sized,
    Begin,
    End,
}

pub fn command(name: &str) -> Command {
    Command::Token(match name {
        "," | ";" | ":" | "!" | ">" | " " | "\n" | "thinspace" | "enspace" | "space" | "displaystyle"
        | "textstyle" | "nonumber" | "notag" | "limits" | "nolimits" | "relax" | "allowbreak"
        | "displaybreak" | "hline" | "rm" | "bf" | "small" | "footnotesize" | "strut" | "$" | "pounds" => {
            return Command::Ignored;
        }
        "label" | "tag" | "phantom" | "hphantom" | "vphantom" | "color" | "vspace" => return Command::Hidden,
        "mathbf" | "boldsymbol" | "bm" | "mathit" | "boxed" | "underline" | "num" | "mathop" | "mathord"
        | "mathbin" | "mathrel" | "shoveleft" | "shoveright" => return Command::Styled,
        "text" | "textrm" | "textbf" | "textit" | "textsf" | "textup" | "textnormal" | "mathrm"
        | "mathsf" | "mbox" | "hbox" | "operatorname" | "si" | "unit" => return Command::Text,
        "SI" | "qty" => return Command::Quantity,
        "textcolor" => return Command::Coloured,
        "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" | "bigg" | "biggl" | "biggr"
        | "Bigg" | "Biggl" | "Biggr" => return Command::Sized,
        "begin" => return Command::Begin,
        "end" => return Command::End,
        "times" | "cdot" | "ast" | "*" => Kind::Times,
        "div" => Kind::Slash,
        "frac" | "dfrac" | "tfrac" | "cfrac" | "nicefrac" | "sfrac" => Kind::Fraction,
        "sqrt" => Kind::Root,
        "pi" | "uppi" => Kind::Pi,
        "degree" | "textdegree" => Kind::Unit(Unit::DEGREE),
        "%" => Kind::Unit(Unit::PERCENT),
        "{" | "lbrace" => Kind::Open(Bracket::Curly),
        "}" | "rbrace" => Kind::Close(Bracket::Curly),
        "lbrack" => Kind::Open(Bracket::Square),
        "rbrack" => Kind::Close(Bracket::Square),
        "vert" | "lvert" | "rvert" => Kind::Bar,
        "approx" | "simeq" | "cong" | "doteq" | "approxeq" => Kind::Approximately,
        "quad" | "qquad" | "hfill" | "hspace" => Kind::Quad,
        "\\" | "cr" | "newline" => Kind::Row,
        "dots" | "ldots" | "cdots" | "checkmark" | "uparrow" | "downarrow" | "blacktriangleleft"
        | "square" | "blacksquare" | "qed" | "qedhere" => Kind::Word,
        "therefore" | "because" | "Rightarrow" | "Longrightarrow" | "implies" | "iff" | "Leftrightarrow"
        | "rightarrow" | "longrightarrow" | "to" | "le" | "leq" | "leqslant" | "ge" | "geq" | "geqslant"
        | "lt" | "gt" | "ll" | "gg" | "ne" | "neq" | "equiv" | "sim" | "&" | "intertext" => Kind::Break,
        _ => Function::named(name).map_or(Kind::Unknown, Kind::Function),
    })
}

pub fn sign(c: char) -> Kind {
    match c {
        '+' => Kind::Plus,
        '×' | '*' | '·' | '⋅' | '∙' | '∗' => Kind::Times,
        '/' | '÷' | '⁄' | '∕' => Kind::Slash,
        '^' => Kind::Caret,
        '√' => Kind::Root,
        'π' => Kind::Pi,
        '°' | 'º' => Kind::Unit(Unit::DEGREE),
        '%' => Kind::Unit(Unit::PERCENT),
        '(' => Kind::Open(Bracket::Round),
        ')' => Kind::Close(Bracket::Round),
        '[' => Kind::Open(Bracket::Square),
        ']' => Kind::Close(Bracket::Square),
        '|' => Kind::Bar,
        '.' => Kind::Stop,
        '…' | '✓' => Kind::Word,
        '=' => Kind::Equals,
        '≈' | '≃' | '≅' => Kind::Approximately,
        ',' | ';' | '<' | '>' | '≤' | '≥' | '≠' | '≡' | '⇒' | '→' | '∴' | '∵' => Kind::Break,
        '&' => Kind::Column,
        _ if is_dash(c) => Kind::Minus,
        _ => Kind::Unknown,
    }
}

/// Whether a word leads from one statement to the next.
pub fn is_connective(word: &str) -> bool {
    ["and", "or", "so", "then", "hence", "thus", "therefore", "where", "giving", "gives", "since"]
        .iter()
        .any(|connective| word.eq_ignore_ascii_case(connective))
}

/// The plain character of a raised digit or minus.
pub fn lowered(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
        .chars()
        .zip("0123456789-".chars())
        .find_map(|(raised, plain)| (raised == c).then_some(plain))
}
