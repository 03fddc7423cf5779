//! Seeded random texts: true solutions, the same with a digit changed, and garbage.

use std::f64::consts::PI;

use fastrand::Rng;

use super::{audit_file, lines_of_slips};

/// A value to so many figures, as LaTeX, and the value that this prints.
fn print(value: f64, figures: usize) -> (String, f64) {
    let scientific = format!("{value:.*e}", figures - 1);
    let (mantissa, power) = scientific.split_once('e').unwrap();
    let rounded: f64 = scientific.parse().unwrap();
    let plain = (-3..6).contains(&power.parse().unwrap());
    (if plain { rounded.to_string() } else { format!(r"{mantissa} \times 10^{{{power}}}") }, rounded)
}

/// A substitution, and its correctly rounded result.
fn step(rng: &mut Rng) -> (String, String) {
    let figures = rng.usize(4..=8);
    let [b, h] = [(); 2].map(|()| f64::from(rng.u32(2..400)) / rng.choice([1.0, 1.0, 2.0, 10.0]).unwrap());
    let [(p, x), (q, y), (r, z)] = [1e7, 1e3, 1e2].map(|size| print(size * (0.01 + rng.f64()), figures));
    let degrees = f64::from(rng.u32(1..90));
    let (working, value) = match rng.u32(..12) {
        0 => (format!(r"{b} \times {h}"), b * h),
        1 => (format!(r"-\frac{{\pi \times {b}^2}}{{2}}"), -PI * b * b / 2.0),
        2 => (format!(r"\frac{{{b} \times {h}^3}}{{12}}"), b * h.powi(3) / 12.0),
        3 => (format!(r"{b} - \frac{{4 \times {h}}}{{3\pi}}"), b - 4.0 * h / (3.0 * PI)),
        4 => (format!(r"{p} + {q} \times (-{r})^2"), x + y * z * z),
        5 => (format!(r"{p} - {q} \times {r}^2"), x - y * z * z),
        6 => (format!(r"\sqrt{{\frac{{{p}}}{{{q}}}}}"), (x / y).sqrt()),
        7 => (format!(r"{b} + \frac{{{h}}}{{2}}"), b + h / 2.0),
        8 => (format!(r"0.109757 \times {b}^4"), 0.109_757 * b.powi(4)),
        9 => (format!(r"{q} \cos {degrees}^\circ"), y * degrees.to_radians().cos()),
        10 => (format!(r"{q} \\ &\quad - {r}"), y - z),
        _ => (format!(r"\frac{{{b} \times {q} + {h} \times {r}}}{{{b} + {h}}}"), (b * y + h * z) / (b + h)),
    };
    (working, print(value, figures).0)
}

fn block(working: &str, result: &str) -> String {
    let row = format!(
        r"A_1 &= bh = {working} \\ &= {result}\,\mathrm{{cm}}^2 & x_1 &= \frac{{8}}{{2}} = 4\,\mathrm{{cm}}"
    );
    format!("```math\n\\begin{{aligned}}\n{row}\n\\end{{aligned}}\n```\n")
}

#[test]
fn true_solutions_raise_no_alarm() {
    let mut rng = Rng::with_seed(1);
    let text: String =
        (0..3000).map(|_| step(&mut rng)).map(|(working, result)| block(&working, &result)).collect();
    let report = audit_file("t.md", &text);
    assert_eq!((report.checked, lines_of_slips(&report)), (6000, vec![]));
}

#[test]
fn changes_to_leading_digits_are_found() {
    const TRIALS: usize = 2000;
    let mut rng = Rng::with_seed(2);
    for position in 0..2 {
        let mut is_missed = || {
            let (working, mut result) = step(&mut rng);
            let figures = result.char_indices().skip_while(|(_, c)| !matches!(c, '1'..='9'));
            let (at, digit) = figures.filter(|(_, c)| c.is_ascii_digit()).take(position + 1).last().unwrap();
            // The smallest change is the hardest to find.
            let changed =
                if digit == '9' || (digit > '1' && rng.bool()) { digit as u8 - 1 } else { digit as u8 + 1 };
            result.replace_range(at..=at, &char::from(changed).to_string());
            audit_file("t.md", &block(&working, &result)).findings.len() != 1
        };
        let missed = (0..TRIALS).filter(|_| is_missed()).count();
        assert!(missed * 200 <= TRIALS, "{missed} changes to digit {position} were missed");
    }
}

#[test]
fn garbage_gives_a_sound_report() {
    let pieces: Vec<_> = r"$ $ $$ $` `$ ` ``` ```math ~~~ \( \) \[ \] \ \\ \\[ & = = = = \approx + - - \times / ^ ^ _ { } { }
        ( ) ( ) [ ] | . , {,} \, % \% 0 1 2 7 10 106 000 3.5 1,500 1e300 1e-300 9e999 99999999999999999999 \pi π \frac \frac12 \sqrt
        \sin \tan^{-1} \log ^\circ ° ½ ² ⁻ é 𝑥 x mm m kN \text{ \mathrm{ \SI{ \left \right. \quad \begin{ \end{
        \begin{align} \end{align} \begin{array} \begin{cases} \verb| \label{ <!-- --> and (mod \dots"
        .split_whitespace()
        .chain([" ", " ", "\n", "\n\n", "\t", "\u{a0}"])
        .collect();
    let mut rng = Rng::with_seed(3);
    for trial in 0..20_000 {
        // A few kinds of piece at a time make readable math more often than all of them do.
        let mut few: Vec<_> = (0..rng.usize(2..12)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        few.extend(["=", "3"]);
        let garbage: String = (0..rng.usize(..24)).map(|_| few[rng.usize(..few.len())]).collect();
        let text = if trial % 3 == 0 { garbage } else { format!("$${garbage}$$") };
        for finding in audit_file(["t.md", "t.tex"][trial % 2], &text).findings {
            assert!(finding.value.is_finite(), "{text}");
            assert!((1..=text.lines().count()).contains(&finding.line), "{text}");
            assert!(!finding.explanation.contains('\n'), "{text}");
        }
    }
}
