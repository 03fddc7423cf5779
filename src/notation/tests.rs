use super::*;
use crate::style::DecimalSign::{Comma, Point};

fn values(name: &str) -> Option<Math> {
    let latex =
        [("b", "120"), ("n", "-3"), ("s", "a + 1"), ("w", "2a")].into_iter().find(|pair| pair.0 == name)?.1;
    Some(read(latex))
}

fn read(latex: &str) -> Math {
    parse_latex(latex, &values).unwrap()
}

#[test]
fn latex_is_written_as_a_person_writes_it() {
    for latex in [
        r"I_{xx} = \frac{bh^3}{12}",
        r"\bar{y} = -5.2\,\mathrm{mm}^4",
        r"5 - (-2)^2 \times \left(\frac{\pi r^2}{2}\right)^2",
        r"\int_0^h y^2 b\,dy \approx \sqrt[3]{2}\sin\alpha",
        r"30^\circ + x'^2 + \overline{AB}",
    ] {
        assert_eq!(read(latex).to_latex(Point), latex);
    }
}

#[test]
fn long_numbers_are_grouped_and_take_the_comma() {
    assert_eq!(read("1234567.25 + 1234").to_latex(Comma), r"1\,234\,567{,}25 + 1234");
    assert_eq!(read("1234567.25").to_plain(Comma), "1234567,25");
}

#[test]
fn a_fraction_on_one_line_has_one_reading() {
    for (latex, plain) in [
        (r"\frac{4r}{3\pi}", "4r/(3π)"),
        (r"\frac{a}{b} \times c", "(a/b) × c"),
        (r"\frac{a+b}{2}h", "((a + b)/2)h"),
        (r"\frac{\frac{a}{b}}{\frac{c}{d}}", "(a/b)/(c/d)"),
        (r"5 - \frac{-3}{2}", "5 − (−3/2)"),
        (r"\frac{\sin\alpha}{2} + \sin\frac{\alpha}{2}", "(sin α)/2 + sin(α/2)"),
        ("√12 a", "√12 a"),
        (r"\frac{a}{b}^2", "(a/b)²"),
        (r"\frac{8}{3}\,\mathrm{cm^2}", "8/3 cm²"),
        (r"\sqrt{3}a + \sqrt{3a} + x^{n+1}", "√3 a + √(3a) + x^(n + 1)"),
        (r"\bar y = A_1 y_G^2 \times 10^{-6}", "ȳ = A₁y_G² × 10⁻⁶"),
    ] {
        assert_eq!(read(latex).to_plain(Point), plain);
    }
}

#[test]
fn a_value_gets_the_brackets_that_keep_the_formula_true() {
    for (latex, plain) in [
        ("{{n}}^2 - {{n}}", "(−3)² − (−3)"),
        ("x = {{n}}", "x = −3"),
        ("2{{b}}", "2 × 120"),
        ("{{s}} h", "(a + 1)h"),
        ("1/{{w}}", "1/(2a)"),
        (r"\frac{{{b}}}{2} + \frac{{b}}{{w}}", "120/2 + 120/(2a)"),
    ] {
        assert_eq!(read(latex).to_plain(Point), plain);
    }
}

#[test]
fn faults_are_named_and_placed() {
    let deep = ["{", "(", r"\sqrt", r"\left(", r"\left", "x^{"].map(|opening| opening.repeat(5000));
    let shallow = [
        (r"a + \input{x}", r"`\input` is not a known command, at character 5"),
        (r"\frac{1}{2", "never closed, at character 9"),
        ("x^2^3", "second script"),
        ("x^", "missing"),
        (r"\left( x", r"no `\right`"),
        ("{{B}}", "names no value"),
    ];
    for (latex, cause) in shallow.into_iter().chain(deep.iter().map(|latex| (latex.as_str(), "more than 64")))
    {
        let error = parse_latex(latex, &values).unwrap_err();
        assert!(error.message().contains(cause), "{error}");
    }
}

/// The widths are those that pdflatex reports for `\displaystyle` in Latin Modern at 10 pt.
#[test]
fn widths_agree_with_tex() {
    for (latex, points) in [
        (r"I_{xx} = \frac{bh^3}{12} = 1152\,\mathrm{cm}^4", 96.58),
        (r"\bar{y} = \frac{\sum Ay}{\sum A} = -5.2932", 94.87),
        (r"k = \sqrt{\frac{7.78 \times 10^6}{3100}}", 75.74),
        (r"\int_0^h y^2 b\,dy + 2r\sin\alpha", 87.15),
    ] {
        let width = 10.0 * read(latex).display_size().width;
        assert!((width / points - 1.0).abs() < 0.02, "{latex}: {width} against {points}");
    }
}

#[test]
fn a_long_formula_breaks_at_relations_then_at_terms() {
    let lines =
        |latex, width| read(latex).lines(width).iter().map(|line| line.to_latex(Point)).collect::<Vec<_>>();
    assert_eq!(lines("= 100 + 200 = 300", 7.0), ["= 100 + 200", "= 300"]);
    assert_eq!(
        lines(r"= \frac{r^4(100 + 200 + 300 + 400)}{6}", 11.0),
        [r"= \frac{r^4}{6} \times (100 + 200", r"\quad +300 + 400)"]
    );
    assert_eq!(lines(r"= \frac{100 + 200 + 300}{6} = 100", 8.0), ["= (100 + 200", r"\quad +300)/6", "= 100"]);
}

#[test]
fn any_formula_is_read_or_refused_and_then_fits_its_lines() {
    let tokens: Vec<_> = r"\frac \sqrt \left( \right) { } { } ( ) [ ] ^ _ + - = x 12345.6 \sin \bar \text{a b} ' ² é \ {{n}} \int \mathrm".split(' ').collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut read_count = 0;
    for _ in 0..20_000 {
        let latex: Vec<_> = (0..random.usize(1..14)).map(|_| tokens[random.usize(..tokens.len())]).collect();
        let Ok(math) = parse_latex(&latex.join(" "), &values) else { continue };
        read_count += 1;
        for line in math.lines(7.0) {
            assert!(line.display_size().width <= 7.5, "{latex:?}: {}", line.to_plain(Point));
        }
    }
    assert!(read_count > 1000);
}
