use insta::assert_snapshot;

use super::{Context, Expr, Word, parse};
use crate::diagnostic::Result;
use crate::style::DecimalSign;
use crate::units::Unit;

/// The tree, with every operation in brackets.
fn show(tree: &Expr<Word>) -> String {
    let join =
        |parts: &[Expr<Word>], sign| format!("({})", parts.iter().map(show).collect::<Vec<_>>().join(sign));
    match tree {
        Expr::Number(number) if number.exponent > 0 => format!("{}e{}", number.digits, number.exponent),
        Expr::Number(number) => number.to_string(),
        Expr::Pi => "π".to_owned(),
        Expr::Leaf(Word::Name(name)) => name.clone(),
        Expr::Leaf(Word::Unit(Unit::Length(unit))) => format!("<{}>", unit.symbol()),
        Expr::Leaf(Word::Unit(Unit::Mass(unit))) => format!("<{unit:?}>"),
        Expr::Leaf(Word::Unit(unit)) => format!("<{unit:?}>"),
        Expr::Negative(inner) => format!("-{}", show(inner)),
        Expr::Sum(terms) => join(terms, " + "),
        Expr::Product(factors) => join(factors, " "),
        Expr::Quotient(above, below) => format!("({} / {})", show(above), show(below)),
        Expr::Power(base, exponent) => format!("({} ^ {})", show(base), show(exponent)),
        Expr::Call(function, argument) => format!("{}[{}]", function.name(), show(argument)),
    }
}

fn read(text: &str, names: &str, decimal: Option<DecimalSign>) -> Result<String> {
    let is_name = |word: &str| names.split(' ').any(|name| name == word);
    parse(text, &Context { is_name: &is_name, decimal }).map(|tree| show(&tree))
}

#[track_caller]
fn reads(names: &str, cases: &[(&str, &str)]) {
    for (text, tree) in cases {
        assert_eq!(read(text, names, None).unwrap_or_else(|error| error.to_string()), *tree, "{text}");
    }
}

fn refusals(names: &str, texts: &[&str]) -> String {
    texts.iter().map(|text| format!("{}\n", read(text, names, None).expect_err(text))).collect()
}

#[test]
fn numbers_keep_their_digits() {
    reads(
        "",
        &[
            ("6.70", "6.70"),
            ("010", "10"),
            (".5", "0.5"),
            ("2.", "2"),
            ("12850e3", "12850e3"),
            ("2.90E5", "290e3"),
            ("1e-3", "0.001"),
            ("2,5", "2.5"),
            ("0,125", "0.125"),
            ("1234,567", "1234.567"),
            ("7,780,672", "7780672"),
            ("7 780\u{2009}672", "7780672"),
            ("1,234.5", "1234.5"),
            ("1.234,5", "1234.5"),
            ("1 234,567", "1234.567"),
            ("12,50,000", "1250000"),
            ("0.3%", "0.003"),
            ("7.78 x 10^6", "778e4"),
            ("7,78×10⁶", "778e4"),
            ("7.78x10^6", "778e4"),
            ("–2.0·10⁻³", "-0.0020"),
            ("5*10**(2)", "5e2"),
        ],
    );
    assert_eq!(read("1,500", "", Some(DecimalSign::Comma)).unwrap(), "1.500");
    assert_eq!(read("1,500", "", Some(DecimalSign::Point)).unwrap(), "1500");
}

#[test]
fn operators_bind_as_in_a_textbook() {
    reads(
        "a b h R x",
        &[
            ("6a", "(6 a)"),
            ("b h^3/12", "((b (h ^ 3)) / 12)"),
            ("bh³/12", "((b (h ^ 3)) / 12)"),
            ("h (b + 2a)/(3 (b + a))", "((h (b + (2 a))) / (3 (b + a)))"),
            ("40 (x/80)^2", "(40 ((x / 80) ^ 2))"),
            ("4R/(3π)", "((4 R) / (3 π))"),
            ("πR^2", "(π (R ^ 2))"),
            ("-3^2", "-(3 ^ 2)"),
            ("2^3^2", "(2 ^ (3 ^ 2))"),
            ("a/b*h", "((a / b) h)"),
            ("a/b/h", "((a / b) / h)"),
            ("a − b", "(a + -b)"),
            ("a * -b", "(a -b)"),
            ("b^2h", "((b ^ 2) h)"),
            ("1/2*10^3", "((1 / 2) (10 ^ 3))"),
            ("½bh", "((1 / 2) b h)"),
            ("1-1/2", "(1 + -(1 / 2))"),
        ],
    );
}

#[test]
fn functions_need_no_brackets_where_their_reach_is_clear() {
    reads(
        "a x alpha",
        &[
            ("3 × √2", "(3 sqrt[2])"),
            ("√3/2", "(sqrt[3] / 2)"),
            ("√2 a", "(sqrt[2] a)"),
            ("sin 30°", "sin[(30 <Degree>)]"),
            ("Sin30", "sin[30]"),
            ("sin^2(x)", "(sin[x] ^ 2)"),
            ("sin(x)^2", "(sin[x] ^ 2)"),
            ("sin 2α cos α", "(sin[(2 alpha)] cos[alpha])"),
            ("asin(x)", "asin[x]"),
            ("2e", "(2 exp[1])"),
            ("e^-x", "exp[-x]"),
        ],
    );
}

#[test]
fn names_are_found_as_declared() {
    reads(
        "b_1 d_1 θ m e D",
        &[
            ("b₁ d1", "(b_1 d_1)"),
            ("b_1d_1", "(b_1 d_1)"),
            ("theta", "θ"),
            ("2 m", "(2 m)"),
            ("2 mm", "(2 <mm>)"),
            ("2e", "(2 e)"),
        ],
    );
}

#[test]
fn units_follow_their_value() {
    reads(
        "",
        &[
            ("4CM", "(4 <cm>)"),
            ("2 Metres", "(2 <m>)"),
            ("3/4 in.", "((3 / 4) <in>)"),
            ("1 1/2\"", "((1 + (1 / 2)) <in>)"),
            ("1½”", "((1 + (1 / 2)) <in>)"),
            ("5' 6\"", "((5 <ft>) + (6 <in>))"),
            ("-2ft3in", "-((2 <ft>) + (3 <in>))"),
            ("2 ft 3/4 in", "((2 <ft>) + ((3 / 4) <in>))"),
            ("7850 kg/m^3", "(7850 (<Kilogram> / (<m> ^ 3)))"),
            ("7.85 t/m3", "(7.85 (<Tonne> / (<m> ^ 3)))"),
            ("2 kg·m²", "(2 (<Kilogram> (<m> ^ 2)))"),
            ("778 cm⁴", "(778 (<cm> ^ 4))"),
            ("7.78 x 10^6 mm4", "(778e4 (<mm> ^ 4))"),
            ("pi/6 rad", "((π / 6) <Radian>)"),
            ("90 mm^2 / 3 mm", "((90 (<mm> ^ 2)) / (3 <mm>))"),
            ("1 m - 5 cm", "((1 <m>) + -(5 <cm>))"),
        ],
    );
}

#[test]
fn two_readings_are_both_shown() {
    let texts = [
        "4r/3pi",
        "1/2 b h",
        "1/bh",
        "1,500",
        "7.78 x 10^6",
        "5/2 × 10^3",
        "x/80 mm",
        "5'-6\"",
        "1-1/2 in",
        "1 100/200",
        "sin x/2",
        "sin 2 x",
        "√2b",
        "sin^-1(x)",
        "e^2x",
    ];
    assert_snapshot!(refusals("r b h x", &texts), @r#"
    error: `4r/3pi` has two readings: `4r/(3pi)` and `(4r/3) pi`
     |
     = help: write the one you mean
    error: `1/2 b h` has two readings: `1/(2 b h)` and `(1/2) b h`
     |
     = help: write the one you mean
    error: `1/bh` has two readings: `1/(bh)` and `(1/b) h`
     |
     = help: write the one you mean
    error: `1,500` has two readings: 1500 and 1.5
     |
     = help: write the one you mean, or set `decimal: point` or `decimal: comma` under `style`
    error: `7.78 x 10^6` has two readings: `7.78 * 10^6` and `7.78 * x * 10^6`
     |
     = help: write the one you mean
    error: `5/2 × 10^3` has two readings: `5/(2 × 10^3)` and `(5/2) × 10^3`
     |
     = help: write the one you mean
    error: `x/80 mm` has two readings: `x/(80 mm)` and `(x/80) mm`
     |
     = help: write the one you mean
    error: `5'-6"` has two readings: `5' 6"` and `5' - 6"`
     |
     = help: write the one you mean
    error: `1-1/2` has two readings: `1 1/2` and `(1 - 1/2)`
     |
     = help: write the one you mean
    error: `1 100/200` has two readings: `(1 + 100/200)` and `1100/200`
     |
     = help: write the one you mean
    error: `sin x/2` has two readings: `sin(x/2)` and `sin(x)/2`
     |
     = help: write the one you mean
    error: `sin 2 x` has two readings: `sin(2 x)` and `sin(2) x`
     |
     = help: write the one you mean
    error: `√2b` has two readings: `√(2b)` and `√(2) b`
     |
     = help: write the one you mean
    error: a negative power of `sin` has two readings: the inverse function, and 1/sin
     |
     = help: write `asin(x)`, `acos(x)` or `atan(x)` for the one, and `1/sin(x)` or the like for the other
    error: `e^2x` has two readings: `e^(2x)` and `e^(2) x`
     |
     = help: write the one you mean
    "#);
    assert_snapshot!(refusals("a b ab c m e", &["abc", "2 cm", "2e-3"]), @r"
    error: `abc` has two readings: `ab c` and `a b c`
     |
     = help: put a space between the names
    error: `cm` has two readings: the unit, and `c m`
     |
     = help: put a space between the names, or spell the unit out
    error: `2e-3` has two readings: `2 × 10^-3` and `2 e - 3`
     |
     = help: write the one you mean
    ");
}

#[test]
fn slips_are_explained() {
    let texts = [
        "widht", "2 D", "8 t", "sqr(2)", "log(2)", "mm", "2 +", "2 * / 3", "(2", "2)", "2 3", "1.2.3",
        "3, 4", "d = 2", "\\pi",
    ];
    assert_snapshot!(refusals("width d", &texts), @r"
    error: unknown name `widht`
     |
     = help: did you mean `width`?
    error: unknown name `D`
     |
     = help: did you mean `d`?
    error: unknown name `t`
     |
     = help: give it a value under `let`, or list it under `symbols`; the units of length are mm, cm, m, in and ft
    error: unknown name `sqr`
     |
     = help: did you mean `sqrt`?
    error: unknown name `log`
     |
     = help: the natural logarithm is `ln`
    error: the unit `mm` has no number before it
    error: a number or name is missing at the end of `2 +`
    error: a number or name is missing before `/ 3`
    error: a `(` in `(2` is never closed
     |
     = help: add the closing bracket
    error: a `)` in `2)` closes nothing
     |
     = help: remove it, or add the opening bracket
    error: a sign is missing between `2` and `3`
     |
     = help: write `*` for a product and `^` for a power; a number stands first in a product, and a unit last
    error: `1.2.3` is not a number
     |
     = help: write one decimal sign, and group the digits before it in threes or not at all
    error: `,` has no meaning in a value
     |
     = help: one value belongs here; a point or a list stands in square brackets: `[3, 4]`
    error: `=` has no meaning in a value
     |
     = help: write only the value, without its name
    error: `\` has no meaning in a value
     |
     = help: values are not LaTeX: write `4 r/(3 pi)` or `sqrt(2)`
    ");
}

#[test]
fn limits_are_named() {
    let nested = |depth| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    assert!(read(&nested(64), "", None).is_ok());
    assert_snapshot!(refusals("", &[&nested(65), &"9".repeat(10_001), "1e301"]), @r"
    error: this value is nested deeper than the limit of 64
     |
     = help: name some of its parts under `let`
    error: this number has more digits than the limit of 10,000
    error: this power of ten is beyond the limit of 300
    ");
    for link in ["2^", "1/", "√", "sin ", "e^", "sin^"] {
        let error = read(&format!("{}2", link.repeat(5_000)), "", None).unwrap_err();
        assert!(error.message().contains("limit of 64"), "{link}: {error}");
    }
}

#[test]
fn no_text_causes_a_panic() {
    let pieces: Vec<_> =
        "1|0|10|500|2.5|,|.| | |e|E|x|a|b_1|α|π|sin|√|(|)|[|}|^|²|⁻|½|/|*|×|-|+|%|°|'|\"|mm|ft|in|t|kg|_|₁"
            .split('|')
            .collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut accepted = 0;
    for round in 0..8_000 {
        let length = random.usize(..9);
        let text: String = if round % 10 == 0 {
            String::from_utf8_lossy(&(0..length).map(|_| random.u8(..)).collect::<Vec<_>>()).into()
        } else {
            (0..length).map(|_| pieces[random.usize(..pieces.len())]).collect()
        };
        accepted += usize::from(read(&text, ["a b_1 alpha", "a x e"][round % 2], None).is_ok());
    }
    assert!(accepted > 300, "{accepted}");
}
