//! `solve`: its output and exit statuses.

use crate::common::{Project, T_SECTION};

#[test]
fn json_gives_each_result_as_a_number_and_exactly() {
    let run = Project::with(&[("t.yaml", T_SECTION)]).run(&["solve", "t.yaml", "--json"]);
    let json: serde_json::Value = serde_json::from_str(&run.stdout).unwrap();
    // 10·150³/12 + 160·10³/12 + (1500·1600/3100)·80², by the reduced area of the two parts.
    assert_eq!(json["results"]["Ixx"]["exact"], "723602500/93");
    assert_eq!(json["results"]["Ixx"]["value"], 723_602_500.0 / 93.0);
    assert_eq!(json["results"]["Ixx"]["unit"], "mm^4");
    assert_eq!((run.status, &json["format"]), (0, &1.into()));
}

#[test]
fn bad_input_goes_to_standard_error_with_status_2() {
    let run = Project::with(&[("t.yaml", &T_SECTION.replace("width: 10,", "widht: 10,"))])
        .run(&["solve", "t.yaml"]);
    assert_eq!((run.status, run.stdout.as_str()), (2, ""));
    assert!(
        run.stderr.contains("t.yaml:4") && run.stderr.contains("did you mean `width`?"),
        "{}",
        run.stderr
    );
}
