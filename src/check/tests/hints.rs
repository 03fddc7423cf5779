//! Each wrong value here is worked by hand, with the mistake in it.

use std::f64::consts::PI;

use insta::assert_snapshot;

use super::{ANGLE, DRILLED, TEE, finding};
use crate::check::Verdict;

fn hints(cases: &[(&str, String)]) -> String {
    let line = |(body, answers): &(&str, String)| {
        let finding = finding(body, answers);
        assert_eq!(finding.verdict, Verdict::Wrong, "{answers}");
        format!("{answers}\n    {}\n", finding.hint.as_deref().unwrap_or("(no hint)"))
    };
    cases.iter().map(line).collect()
}

fn answer(name: &str, value: f64) -> String {
    format!("{name}: {value:.4e}")
}

#[test]
fn mistakes_in_the_table() {
    let ybar = (1500.0 * 75.0 + 1600.0 * 155.0) / 3100.0;
    let (web, flange): (f64, f64) = (ybar - 75.0, 155.0 - ybar);
    let own = [10.0 * 150f64.powi(3) / 12.0, 160.0 * 10f64.powi(3) / 12.0];
    let transfer = [1500.0 * web * web, 1600.0 * flange * flange];
    let ixx = own[0] + own[1] + transfer[0] + transfer[1];
    let hole = 100.0 * PI;
    let ramp = "parts:\n- {shape: rectangle, width: 60, height: 20}\n- {shape: triangle, base: 60, height: 45, at: [0, 20]}";
    let arch = "parts:\n- {name: Wall, shape: rectangle, width: 80, height: 30}\n- {name: Arch, shape: semicircle, diameter: 40, at: [40, 30]}";
    let girder = "parts: [{shape: i-section, height: 200, width: 100, web: 8, flange: 12}]";
    assert_snapshot!(hints(&[
        (TEE, answer("Ixx", ixx - transfer[1])),
        (TEE, answer("Ixx", own[0] + own[1])),
        (TEE, answer("kxx", ((ixx - transfer[0]) / 3100.0).sqrt())),
        (TEE, answer("Ixx", ixx - transfer[0] + 1500.0 * web)),
        (TEE, answer("Ixx", ixx - 2.0 * transfer[1])),
        (TEE, answer("Ixx", ixx - own[1] + 10.0 * 160f64.powi(3) / 12.0)),
        (TEE, answer("Ixx", ixx + 3.0 * own[0])),
        (TEE, answer("Ixx", ixx - own[0])),
        (TEE, answer("Z_top", (ixx - transfer[0]) / (160.0 - ybar))),
        (DRILLED, answer("area", 6000.0 + hole)),
        (DRILLED, answer("ybar", (6000.0 * 50.0 + hole * 70.0) / (6000.0 + hole))),
        (DRILLED, answer("Ix", 60.0 * 100f64.powi(3) / 3.0)),
        (DRILLED, answer("Ix", 2e7 - 4.0 * hole * (100.0 + 4900.0))),
        (DRILLED, answer("area", 6000.0 - hole / 4.0)),
        (ramp, answer("ybar", (1200.0 * 10.0 + 1350.0 * 50.0) / 2550.0)),
        (arch, answer("Iy", 30.0 * 80f64.powi(3) / 3.0 + 0.109_757 * 20f64.powi(4) + 200.0 * PI * 1600.0)),
        (girder, answer("Ixx", 8.0 * 176f64.powi(3) / 12.0 + 2.0 * 14_400.0)),
        (girder, answer("Ixx", 8.0 * 176f64.powi(3) / 12.0 + 2.0 * 14_400.0 + 1200.0 * 94.0 * 94.0)),
    ]));
}

#[test]
fn mistakes_with_products_and_principal_axes() {
    let wedge = "parts: [{name: Wedge, shape: triangle, base: 60, height: 90}]";
    let radius = 890_000f64.hypot(972_632.0);
    assert_snapshot!(hints(&[
        (ANGLE, "Ixy: 972632".into()),
        (ANGLE, answer("Ixy_O", 1200.0 * 5.0 * 60.0 - 700.0 * 45.0 * 5.0)),
        (ANGLE, answer("Ixy", 1200.0 * 5.0 * 60.0 + 700.0 * 45.0 * 5.0)),
        (wedge, answer("Ixy_O", 2700.0 * 20.0 * 30.0 + 405_000.0)),
        (wedge, answer("Ixy_O", 2700.0 * 20.0 * 30.0)),
        (ANGLE, answer("I_max", 1_893_202.0 - radius)),
        (ANGLE, answer("I_min", 1_003_202.0)),
        (ANGLE, "theta_p: -66.23".into()),
        (ANGLE, "theta_p: 113.8".into()),
        (ANGLE, "theta_p: -23.77".into()),
        (ANGLE, "theta_p: 47.54".into()),
        (ANGLE, "theta_p: 0.4149".into()),
    ]));
}

#[test]
fn another_result_or_a_step_too_few() {
    assert_snapshot!(hints(&[
        (TEE, "Ixx: 3.426e6".into()),
        (TEE, answer("Ixx", 10.0 * 150f64.powi(3) / 3.0 + 160.0 * (160f64.powi(3) - 150f64.powi(3)) / 3.0)),
        (TEE, "ybar: 43.7".into()),
        (TEE, "c_top: 116.3".into()),
        (TEE, "kxx: 2510".into()),
        (TEE, answer("Z_top", 7_780_672.0 / 116.29)),
        (TEE, answer("volume_x", PI * 360_500.0)),
        (ANGLE, "xbar: 39.74".into()),
    ]));
}

#[test]
fn slips_of_the_pen() {
    let answers = ["778.07", "7.781e5", "18.69", "7870672", "77800672", "778672.04", "7.980672e6", "7.312e6"];
    assert_snapshot!(hints(&answers.map(|value| (TEE, format!("Ixx: {value}")))));
}

#[test]
fn an_earlier_wrong_answer_is_carried_forward() {
    let about = |ybar: f64| 2_825_833.3 + 1500.0 * (ybar - 75.0).powi(2) + 1600.0 * (ybar - 155.0).powi(2);
    let at_base = about(0.0);
    assert_snapshot!(hints(&[
        (TEE, format!("ybar: 101.5; {}", answer("Ixx", about(101.5)))),
        (TEE, format!("c_top: 58.5; {}", answer("Ixx", about(101.5)))),
        (TEE, format!("ybar: 101.5; {}", answer("Ixx", at_base - 3100.0 * 101.5 * 101.5))),
        (TEE, format!("Ixx: 7.1e6; {}", answer("kxx", (7.1e6f64 / 3100.0).sqrt()))),
        (TEE, format!("area: 3350; {}", answer("ybar", 360_500.0 / 3350.0))),
        (TEE, "Ixx: 7.1e6; Iyy: 3.15e6; Izz: 10.25e6".into()),
    ]));
}

#[test]
fn mistakes_in_symbols_and_masses() {
    let triangle = "symbols: [b, h]\nparts: [{shape: triangle, base: b, height: h, offset: b/3}]";
    let ring = "symbols: [D, d]\nparts:\n- {shape: circle, diameter: D}\n- {name: Bore, shape: circle, diameter: d, remove: true}";
    let half = "symbols: [r]\nparts: [{shape: semicircle, radius: r}]";
    let pendulum = "unit: m\nparts:\n- {name: Rod, shape: line, from: [0, 0], to: [0, -1.2], mass: 3}\n- {name: Bob, shape: sphere, radius: 0.2, at: [0, -1.4], mass: 8}";
    assert_snapshot!(hints(&[
        (triangle, "Ixx: b h^3/12".into()),
        (triangle, "Ixx: h b^3/36".into()),
        (triangle, "ybar: 2h/3".into()),
        (triangle, "Ixx: b h^3/63".into()),
        (triangle, "Ixx: b h^3/50".into()),
        (ring, "Ixx: pi (D^4 + d^4)/64".into()),
        (ring, "Ixx: pi (D^4 - d^4)/4".into()),
        (half, "Ixx: 0.011 r^4".into()),
        (pendulum, answer("Iz", 0.36 + 0.128 + 8.0 * 1.96)),
        (pendulum, answer("Iz", 1.44 + 0.512 + 8.0 * 1.96)),
    ]));
}
