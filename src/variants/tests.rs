use std::collections::HashSet;

use insta::assert_snapshot;

use super::random::Random;
use super::*;
use crate::Problem;

const PLATE: &str = "unit: mm\nparts: [{shape: rectangle, width: b, height: t}]\n";
const DRILLED: &str = "parts: [{shape: circle, radius: 20}, {shape: circle, radius: r, remove: true}]\n";

fn definition(keys: &str, body: &str) -> Definition {
    Problem::parse("t.yaml", &format!("{keys}\n{body}")).unwrap().definition
}

fn numbers(settings: &[Setting]) -> Vec<f64> {
    settings.iter().map(|(_, amount)| amount.value.to_f64()).collect()
}

fn chosen(keys: &str, body: &str, count: usize, seed: u64) -> Vec<Vec<f64>> {
    choose(&definition(keys, body), count, seed).unwrap().iter().map(|own| numbers(own)).collect()
}

/// Every valid combination, in order.
fn every(keys: &str, body: &str) -> Vec<Vec<f64>> {
    let mut valid = Vec::new();
    let visit = |settings: &[Setting], _: &Case| {
        valid.push(numbers(settings));
        Ok(())
    };
    assert!(sample(&definition(keys, body), 100, visit).unwrap().is_complete);
    valid.sort_by(|a, b| a.partial_cmp(b).unwrap());
    valid
}

#[test]
fn the_generator_gives_the_reference_numbers_of_splitmix64() {
    let mut random = Random::new(1_234_567);
    let expected = [6_457_827_717_110_365_317, 3_203_168_211_198_807_973, 9_817_491_932_198_370_423];
    assert_eq!([(); 3].map(|()| random.next()), expected);
}

/// If this fails, sheets that were handed out no longer match their keys.
#[test]
fn a_seed_gives_the_same_variants_in_every_release() {
    let keys = "vary: {b: {from: 100, to: 200, step: 10}, t: [8, 10, 12]}";
    assert_eq!(chosen(keys, PLATE, 4, 7), [[120.0, 12.0], [170.0, 10.0], [160.0, 10.0], [160.0, 12.0]]);
}

#[test]
fn variants_differ_and_do_not_depend_on_their_number_or_their_file() {
    let keys = "vary: {b: {from: 100, to: 200, step: 10}, t: [8, 10, 12, 10.0, 1 cm]}";
    let all = chosen(keys, PLATE, 33, 1);
    assert_eq!(all.iter().map(|own| format!("{own:?}")).collect::<HashSet<_>>().len(), 33);
    assert_eq!(chosen(keys, PLATE, 5, 1), all[..5]);
    assert_ne!(chosen(keys, PLATE, 5, 2), all[..5]);
    let moved = Problem::parse("week 2\\other.yaml", &format!("title: New\n{keys}\n{PLATE}")).unwrap();
    assert_eq!(numbers(&choose(&moved.definition, 5, 1).unwrap()[4]), all[4]);
}

#[test]
fn ranges_are_exact_and_take_units_and_expressions() {
    let values = |range: &str| every(&format!("let: {{t: 5}}\nvary: {{b: {range}}}"), PLATE).concat();
    assert_eq!(values("{from: 0.1, to: 0.3, step: 0.1}"), [0.1, 0.2, 0.3]);
    assert_eq!(values("{from: 1 cm, to: 35, step: 2 t}"), [10.0, 20.0, 30.0]);
    assert_eq!(values("{from: 3, to: 1, step: -1}"), [1.0, 2.0, 3.0]);
    assert_eq!(values("[1/2 in, t^2]"), [12.7, 25.0]);
}

#[test]
fn a_bare_step_between_angles_is_in_degrees() {
    let sector = "parts: [{shape: sector, radius: 1, angles: [0, a]}]";
    let angles = every("vary: {a: {from: 30 deg, to: 90, step: 15}}\nrequire: [a < 70]", sector).concat();
    assert_eq!(angles.iter().map(|own| own.to_degrees().round()).collect::<Vec<_>>(), [30.0, 45.0, 60.0]);
}

#[test]
fn every_sign_of_comparison_is_read() {
    let cases: [(&str, &[f64]); 12] = [
        ("b < 2", &[1.0]),
        ("b > 2", &[3.0]),
        ("b <= 2", &[1.0, 2.0]),
        ("b ≤ 2", &[1.0, 2.0]),
        ("b>=2", &[2.0, 3.0]),
        ("b ≥ 2", &[2.0, 3.0]),
        ("b = 0.2 cm", &[2.0]),
        ("b != 2", &[1.0, 3.0]),
        ("1 < b < 3", &[2.0]),
        ("h > 5", &[3.0]),
        ("area >= 12", &[2.0, 3.0]),
        // About its base, b t³/3 = 72 b.
        ("I_AB = 144", &[2.0]),
    ];
    for (condition, valid) in cases {
        let keys = format!(
            "let: {{t: 6, h: 2 b}}\naxes: {{AB: {{y: 0}}}}\nvary: {{b: [1, 2, 3]}}\nrequire: [{condition}]"
        );
        assert_eq!(every(&keys, PLATE).concat(), valid, "{condition}");
    }
}

#[test]
fn a_condition_may_name_an_unknown() {
    let keys = "vary: {t: [2, 4, 8]}\nunknowns: {b: 5}\ngiven: {area: 40}\nrequire: [b < 15]";
    assert_eq!(every(keys, PLATE).concat(), [4.0, 8.0]);
}

#[test]
fn impossible_geometry_is_skipped() {
    assert_eq!(every("vary: {r: [30, 10, 0, 15, 25]}", DRILLED).concat(), [10.0, 15.0]);
    assert_eq!(numbers(&first(&definition("vary: {r: [30, 10, 15]}", DRILLED)).unwrap()), [10.0]);
}

#[test]
fn the_first_valid_combination_is_solved() {
    let yaml = format!("vary: {{b: [50, 90, 200], t: [12, 10, 8]}}\nrequire: [b > 8 t]\n{PLATE}");
    let solution = Problem::parse("t.yaml", &yaml).unwrap().solve().unwrap();
    assert_eq!(solution.answer("area").unwrap().value, Some(900.0));
}

#[test]
fn a_huge_space_is_sampled() {
    let range = "{from: 1, to: 1e9, step: 1}";
    let keys = format!("vary: {{b: {range}, t: {range}, c: {range}}}\nrequire: [b > 2 t + 1000]");
    assert!(chosen(&keys, PLATE, 20, 0).iter().all(|own| own[0] > 2.0 * own[1] + 1000.0));
    let keys = format!("vary: {{b: {range}, t: {range}, c: {range}}}\nrequire: [b > 100]");
    assert_eq!(numbers(&first(&definition(&keys, PLATE)).unwrap()), [101.0, 1.0, 1.0]);
}

#[test]
fn refusals() {
    let cases = [
        ("vary: {b: [50, 90, 200], t: [8, 12]}\nrequire: [b < 100, b > 8 t]", PLATE, 3),
        ("vary: {b: [50, 90], t: [8, 12]}\nrequire: [area > 1 m^2]", PLATE, 1),
        ("vary: {b: [50, 90], t: [8, 12]}", PLATE, 5),
        ("vary: {b: [50, 90], t: [8, 12]}", PLATE, 10_001),
        ("vary: {r: [10, 25, 30]}", DRILLED, 2),
        ("vary: {b: [1, 2, 3]}\nrequire: [b > 2]", "parts: [{shape: circle, radios: b}]", 1),
        ("vary: {b: {from: 1, to: 1e9, step: 1}}\nlet: {t: 1}\nrequire: [b = 0.5]", PLATE, 1),
        ("let: {b: 50, t: 8}\nrequire: [b > 8 t]", PLATE, 1),
        ("let: {b: 50, t: 8}\nrequire: [b - t, b > , b > c]", PLATE, 1),
        ("vary: {b: [], t: [8 mm, 2 kg]}", PLATE, 1),
        ("vary: {b: {from: 1, to: 5}, t: {from: 1, to: 5, step: 0}}", PLATE, 1),
        ("vary: {b: {from: 5, to: 1, step: 1}, t: [b/10]}", PLATE, 1),
        ("vary: {b: {from: 1, to: 1e20, step: 1}, t: [1]}", PLATE, 1),
    ];
    let refusal = |(keys, body, count)| choose(&definition(keys, body), count, 0).unwrap_err().to_string();
    assert_snapshot!(cases.map(refusal).join("\n\n"));
}
