use insta::assert_snapshot;

use super::{ANGLE, TEE, finding, findings};
use crate::Problem;
use crate::check::Verdict::{self, Agrees, Close, Wrong};

fn assert_verdicts(body: &str, cases: &[(&str, Verdict)]) {
    for &(answer, verdict) in cases {
        assert_eq!(finding(body, answer).verdict, verdict, "{answer}");
    }
}

#[test]
fn a_value_agrees_in_any_unit_and_notation() {
    let typed =
        ["7.78e6", "7.78 x 10^6 mm^4", "7.781 × 10⁶", "778 cm⁴", "7,780,672", "7 780 672", "7.8e-6 m^4"];
    for value in typed.into_iter().chain(["18.69 in^4", "723602500/93", "8e6", "7781e3", "7781000"]) {
        assert_eq!(finding(TEE, &format!("Ixx: {value}")).verdict, Agrees, "{value}");
    }
}

#[test]
fn the_last_digit_is_the_last_one_typed() {
    let cases =
        [("Ixx: 7.8e6", Agrees), ("Ixx: 7.80e6", Close), ("Ixx: 7800e3", Close), ("Ixx: 7.7e6", Wrong)];
    assert_verdicts(TEE, &cases);
    // The zeros of a whole number count, as far as its third figure.
    assert_verdicts(TEE, &[("Ixx: 7780000", Agrees), ("Ixx: 8000000", Wrong), ("ybar: 100", Wrong)]);
}

#[test]
fn close_is_within_the_tolerance_or_both_a_last_digit_and_one_percent() {
    let strip = |area: &str| format!("parts: [{{shape: rectangle, width: {area}, height: 1}}]");
    assert_verdicts(&strip("1000"), &[("area: 1003", Close), ("area: 1003.1", Wrong), ("area: 997", Close)]);
    assert_verdicts(
        &strip("0.1459"),
        &[("area: 0.145", Close), ("area: 0.1450", Wrong), ("area: 0.14", Wrong)],
    );
    assert_verdicts(&strip("27.25"), &[("area: 27.2", Agrees), ("area: 27.3", Agrees)]);
    assert_verdicts(
        &format!("{}\ntolerance: 2 %", strip("1000")),
        &[("area: 1020", Close), ("area: 1021", Wrong)],
    );
    assert_verdicts(
        &format!("{}\ntolerance: 0", strip("1000")),
        &[("area: 1001", Close), ("area: 1002", Wrong)],
    );
}

#[test]
fn a_plain_zero_is_exact() {
    let disc = "unit: m\nparts: [{shape: circle, radius: 0.1, at: [0, 0.003]}]";
    assert_verdicts(
        disc,
        &[("xbar: 0", Agrees), ("ybar: 0", Wrong), ("ybar: 0.00", Agrees), ("ybar: 0.0 mm", Wrong)],
    );
    assert_verdicts(disc, &[("xbar: 0.001", Wrong)]);
}

#[test]
fn angles_are_in_degrees_unless_they_say_otherwise() {
    // tan 2θ = 2 × 972,632/1,780,000, so θ = 23.77°.
    let cases = [("theta_p: 23.8", Agrees), ("theta_p: 24°", Agrees), ("theta_p: 0.415 rad", Agrees)];
    assert_verdicts(ANGLE, &cases);
    assert_verdicts(ANGLE, &[("theta_p: 23.7 deg", Close), ("theta_p: -23.8", Wrong)]);
}

#[test]
fn in_symbols_the_coefficient_is_rounded() {
    let half = "symbols: {r: 1}\nparts: [{shape: semicircle, radius: r}]";
    assert_verdicts(half, &[("Ixx: 0.11 r^4", Agrees), ("Ixx: 0.109 r^4", Close), ("Ixx: 0.12 r^4", Wrong)]);
    assert_verdicts(half, &[("Ixx: (pi/8 - 8/(9 pi)) r^4", Agrees), ("Ixx: 0.00686 (2r)^4", Agrees)]);
    // Each of these would pass at r = 1 alone.
    assert_verdicts(half, &[("Ixx: 0.11 r^3", Wrong), ("Ixx: 0.11", Wrong)]);
    // 4r/(3π) is 3.4r/8, but the 3 of 3r/8 is not a rounded number.
    assert_verdicts(half, &[("ybar: 3r/8", Wrong)]);
    let square = "symbols: {b: 10, h: 10}\nparts: [{shape: rectangle, width: b, height: h}]";
    assert_verdicts(square, &[("Ixx: b h^3/12", Agrees), ("Ixx: h b^3/12", Wrong)]);
}

#[test]
fn an_answer_may_name_an_unknown_or_the_centroid() {
    let beam = "unknowns: {b: 5}\ngiven: {area: 50}\nparts: [{shape: rectangle, width: b, height: 2 b}]";
    assert_verdicts(beam, &[("b: 5.00", Agrees), ("Ixx: 416.7", Agrees), ("b: 5.1", Wrong)]);
    let found = findings(&format!("{TEE}answers: {{centroid: [80, 117]}}"));
    let verdicts: Vec<_> = found.iter().map(|own| (own.name.as_str(), own.verdict)).collect();
    assert_eq!(verdicts, [("xbar", Agrees), ("ybar", Close)]);
}

#[test]
fn the_answers_of_a_varied_problem_are_those_of_its_first_combination() {
    let plate = "vary: {b: [2, 3, 4]}\nrequire: [b > 2]\nparts: [{shape: rectangle, width: b, height: 10}]";
    assert_verdicts(plate, &[("area: 30", Agrees), ("area: 20", Wrong)]);
}

#[test]
fn the_right_value_is_given_in_the_manner_of_the_printed_one() {
    let right =
        ["Ixx: 700 cm^4", "Ixx: 7.0e6", "Ixx: 7000000.0", "ybar: 1/3"].map(|own| finding(TEE, own).right);
    assert_eq!(right, ["778.1 cm^4", "7.781e6 mm^4", "7780672.0 mm^4", "116.290 mm"]);
}

#[test]
fn solving_refuses_what_cannot_be_checked() {
    let lines = [
        "answers: {Ixz: 5}",
        "answers: {Ixx: about 5}",
        "answers: {Ixx: 5 mm^2, kxx: }",
        "answers: {Ixx: 5, I_xx: 6}",
        "errata: 5",
        "tolerance: 0.01",
        "tolerance: 2 mm",
        "tolerance: 100%",
    ];
    let refusal =
        |line| Problem::parse("t.yaml", &format!("{TEE}{line}")).unwrap().solve().err().unwrap().to_string();
    assert_snapshot!(lines.map(refusal).join("\n\n"));
}
