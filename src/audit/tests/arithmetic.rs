//! Single equalities: true ones, false ones, and ones to leave alone.

use super::audit_file;

/// Each line is checked, and passes.
fn assert_true(equalities: &str) {
    let fails = |math: &&str| {
        let report = audit_file("t.md", &format!("$${math}$$"));
        report.checked == 0 || !report.findings.is_empty()
    };
    assert_eq!(equalities.trim().lines().filter(fails).collect::<Vec<_>>(), [""; 0]);
}

/// Each has one slip, with this right value.
fn assert_slips(slips: &[(&str, f64)]) {
    let fails = |&&(math, right): &&(&str, f64)| match &audit_file("t.md", &format!("$${math}$$")).findings[..]
    {
        [finding] => (finding.value - right).abs() > 1e-4 * right.abs(),
        _ => true,
    };
    assert_eq!(slips.iter().filter(fails).collect::<Vec<_>>(), [&("", 0.0); 0]);
}

#[test]
fn notation_is_read_as_books_use_it() {
    assert_true(
        r"
        400 = (2 \times 10)^2
        -3^2 + (-3)^2 + 5 - (-2) = 7
        \tfrac12 (6)(4) + \dfrac{9}{3} \cdot 2 - 8 \div 4 = 16
        \left[ 2 + \bigl\{ 3 \times |1 - 4| \bigr\} \right] = 11
        \sqrt[3]{27} + \sqrt{16} + 8^{2/3} + 10^{-1} = 11.1
        2\frac{1}{2} + 1 1/4 + 3½ = 7.25
        6\frac{2}{3} = 4
        4 \times 9/3\pi = 3.82
        1/2 (6)(4) = 12
        6.3 \times 10^6 / 2.1 \times 10^3 = 3000
        30x20 + 5 X 4 = 620
        3 × 10⁶ − 2·5² × 10⁴ = 2.5e6
        \frac{1}{12}(90)(200)^3 = 60(10^6)
        \frac{4}{3} \pi \times 6^3 = 288\pi
        7 \times 6 = \boxed{\mathbf{42}} \tag{3}
        \ln 20 + \log 1000 + \exp(1) = 8.714
        \log 20 = 2.996
        1200 \times 4000 = 4.8 \times 106
        ",
    );
    assert_slips(&[
        (r"-3^2 = 9", -9.0),
        (r"2\frac{1}{2} \times 4 = 11", 10.0),
        (r"\frac{4}{3} \pi \times 6^3 = 298\pi", 904.779),
        (r"\frac{1}{12}(90)(200)^3 = 60(10^5)", 6e7),
        (r"3 × 10⁶ − 5 × 10⁵ = 2.6 × 10⁶", 2.5e6),
        (r"7 \times 6 = \boxed{\mathbf{48}} \tag{3}", 42.0),
        (r"\frac{6}{8} = \frac{3}{5}", 0.75),
        (r"12.5 = 3 \times 4", 12.0),
    ]);
}

#[test]
fn numbers_are_read_as_people_type_them() {
    assert_true(
        r"
        2{,}5 \times 3{,}1 = 7{,}75
        2,5 \times 3 = 7,5
        1{,}250 \times 2 = 2{,}5
        0{,}5 \cdot 5000 = 2.500
        1.234,5 + 0,5 = 1235
        1,500 \times 3,000 = 4,500,000
        1{,}500 + 2,\!500 = 4000
        500 \times 500 = 2,50,000
        24\,000 + 1 500 + 2~000 = 27\,500
        \frac{1}{7} = 0.142\,857\,1
        .5 \times .5 = .25
        ",
    );
    assert_slips(&[
        (r"2{,}5 \times 3{,}1 = 8{,}75", 7.75),
        (r"24\,000 + 1\,500 = 26\,500", 25_500.0),
        (r"1,500 \times 3,000 = 5,400,000", 4.5e6),
        (r"500 \times 5.0 = 2.500", 2500.0),
    ]);
}

#[test]
fn honest_rounding_passes() {
    assert_true(
        r"
        \frac{20}{3} = 6.67
        \frac{20}{3} = 6.66
        \frac{2}{3} = 0.666\ldots
        \pi \times 30^2 = 2826
        \pi \times 35^2 = 3850
        1234 \times 37 = 45\,700
        41.27 \times 3.18^2 = 418.2
        0.11 \times 20^4 = 17\,561
        27 \times \frac{8}{3} = 72.09
        900 \cos 45^\circ = 636.3
        \frac{10}{3} + \frac{10}{3} + \frac{10}{3} = 9.99
        \frac{100}{3} + \frac{200}{7} = 33 + 29
        \pi \times 4^2 \times 5 = 50.3 \times 5
        \sqrt{\frac{1443.9}{40}} = 6.008
        0.1 + 0.2 - 0.3 = 1 - 1
        4512.7 = 4513
        283.4 \approx 300
        48 \times 21 \approx 50 \times 20
        ",
    );
    assert_slips(&[
        (r"8 \times 12 = 97", 96.0),
        (r"8 \times 12 = 95", 96.0),
        (r"12 \times 12 = 140", 144.0),
        (r"\frac{7}{2} = 2", 3.5),
        (r"\frac{20}{3} = 6.68", 6.6667),
        (r"2.5 \times 3 = 7.4", 7.5),
        (r"\pi \times 30^2 = 2862", 2827.43),
        (r"0.5 \times 3 \times 4 = 0.5 \times 13", 6.0),
        (r"\frac{20 \times 110^3}{12} = 2218383", 2_218_333.3),
        (r"\sqrt{2} \approx 1.514", std::f64::consts::SQRT_2),
        (r"4512.7 = 4613", 4512.7),
    ]);
}

#[test]
fn angles_may_be_in_degrees_or_radians() {
    assert_true(
        r"
        80 \sin 30^\circ = 40
        80 \cos 60 = 40
        \sin(0.5) = 0.4794
        \sin \frac{\pi}{6} + \cos \pi/3 = 1
        \sin^2 20° + \cos^2 20^{\circ} = 1
        \cos(2 \times 30^\circ) = 0.5
        \tan^{-1}\left(\frac{3}{4}\right) = 36.87^\circ
        \frac{1}{2} \arctan(1) = 0.3927 \text{ rad}
        \arctan(-1) = 135^\circ
        \frac{1}{2} \tan^{-1} 1 = -67.5^\circ
        90^\circ - \arcsin 0.5 = 60^\circ
        40^\circ \times \frac{\pi}{180} = 0.698
        \frac{\pi}{4} = 45^\circ
        \frac{60^\circ}{360^\circ} \times 12 = 2
        ",
    );
    assert_slips(&[
        (r"80 \sin 30^\circ = 69.28", 40.0),
        (r"80 \cos 60 = 69.28", 40.0),
        (r"\tan^{-1}(0.75) = 53.13^\circ", 36.8699),
    ]);
}

#[test]
fn units_are_converted() {
    assert_true(
        r"
        5.4 \times 10^6 \text{ mm}^4 = 540 \text{ cm}^4
        3\,\mathrm{in}^2 = 1935\,\mathrm{mm^2}
        \frac{1}{12}(30 \text{ mm})(20 \text{ mm})^3 = 2\ cm^4
        2 \text{ m} + 30 \text{ cm} = 2300 \text{ millimetres}
        7850\,\mathrm{kg/m^3} \times 2000\,\mathrm{cm}^3 = 15.7\,\mathrm{kg}
        4 \text{ kN} \times 500 \text{ mm} = 2 \text{ kN-m}
        \SI{2.5}{m} = \SI{250}{cm}
        2000 \times 9.81 = 19.62 \text{ kN}
        b = 60 \text{ mm}, \quad A = 60 \times 50 = 30 \text{ cm}^2
        20 \times 5 \text{ cm} = 100 \text{ cm}^2
        \frac{3}{8} = 37.5\%
        \frac{3}{8} \times 100\% = 37.5\%
        80 \times 25\% = 20
        ",
    );
    assert_slips(&[
        (r"5.4 \times 10^6 \text{ mm}^4 = 5400 \text{ cm}^4", 540.0),
        (r"540 \text{ mm}^4 = 540 \text{ cm}^4", 0.054),
        (r"(30\,\mathrm{mm})(20\,\mathrm{mm}) = 60\,\mathrm{cm}^2", 6.0),
        (r"60 \times 50 = 30 \text{ cm}^2", 3000.0),
        (r"\frac{90 + 60}{2} \text{ mm} = 85 \text{ mm (from the top)} \quad \text{Ans.}", 75.0),
        (r"6 \times 7 = 48 \text{ bolts}", 42.0),
        (r"2000 \times 9.81 = 18.62 \text{ kN}", 19.62),
        (r"\frac{3}{8} = 47.5\%", 37.5),
    ]);
}

#[test]
fn what_is_not_plain_arithmetic_is_left_alone() {
    let doubtful = r"
        2x + 3 = 11
        4 + 6 = 2m
        50 \times 2 = 4 \mathrm{P}
        3a^2 + 4a^2 = 8a^2
        \text{Area of part } 2 = 30 \times 40
        \text{parts } 1 \text{ and } 2 = 30 + 40
        \sum_{i=1}^{4} 2 = 8
        \int_0^2 3 \, dx = 6
        1 + 2 + \dots + 10 = 55
        5! = 120
        \frac{1}{3} = 0.\overline{3}
        9 + 8 = 5 \pmod{12}
        17 / 5 = 2 \text{ remainder } 7
        4000 \times 500 = 2 \text{ million}
        (1,2) \cdot (3,4) = 11
        \begin{vmatrix} 1 & -2 \\ 3 & 4 \end{vmatrix} = 10
        2 : 3 = 4 : 6
        2 + 2 \neq 5 \quad 2 + 2 \not= 5 \quad 2 + 2 <= 5 \quad 2 + 2 != 5
        200 + 10\% = 220
        \frac{1}{0} = 7
        \sqrt{-4} = 2
        12.5 2 = 156.25
        \frac{3}{4 = 9
        250 \times 50 = 12, 500
        1200 \times 1200 = 1.44 \times 10^\circ
        35 \text{ mm} = 3900 \text{ mm}^2
        \text{Scale: } 1 \text{ cm} = 5 \text{ m}
        20^\circ \text{C} = 293 \text{ K}
        ";
    let judged = |math: &&str| audit_file("t.md", &format!("$${math}$$")).checked > 0;
    assert_eq!(doubtful.trim().lines().filter(judged).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn a_running_total_is_no_slip() {
    let report = audit_file("t.md", r"$\frac{20}{2} = 10 + 5 = 15$");
    assert_eq!((report.checked, report.unread, report.findings.len()), (1, 1, 0));
}

#[test]
fn nesting_is_read_to_the_limit() {
    let nested = |depth| format!("${}2{} + 2 = 5$", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(audit_file("t.md", &nested(64)).findings.len(), 1);
    for depth in [65, 100_000] {
        let report = audit_file("t.md", &nested(depth));
        assert_eq!((report.checked, report.unread), (0, 1));
    }
}
