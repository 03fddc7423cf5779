use super::*;
use crate::Problem;

#[test]
fn every_meaning_belongs_to_a_key_and_names_a_definition() {
    let (schema, meanings) = (schema(), meanings());
    let text = schema.to_string();
    for (key, meaning) in
        meanings.as_object().unwrap().values().flat_map(|section| section.as_object().unwrap())
    {
        assert!(text.contains(&format!(r#""{key}":{{"description":{}"#, meaning["description"])), "{key}");
        if let Some(name) = meaning["is"].as_str() {
            assert!(schema["definitions"][name].is_object(), "{key}: {name}");
        }
    }
}

#[test]
fn the_words_offered_for_a_style_are_read() {
    for (key, meaning) in meanings()["style"].as_object().unwrap() {
        for word in meaning["words"].as_array().into_iter().flatten() {
            let yaml = format!("parts: [{{shape: circle, radius: 1}}]\nstyle: {{{key}: {word}}}");
            assert!(Problem::parse("t.yaml", &yaml).is_ok(), "{yaml}");
        }
    }
}

#[test]
fn each_shape_takes_its_own_keys() {
    let schema = schema();
    let rules = schema["definitions"]["part"]["allOf"].as_array().unwrap();
    let is_circle = |rule: &&Value| rule["if"]["anyOf"][0]["properties"]["shape"]["enum"][0] == "circle";
    let keys = &rules.iter().find(is_circle).unwrap()["then"]["properties"];
    assert_eq!(["radius", "at", "width"].map(|key| keys[key].is_object()), [true, true, false]);
    assert_eq!(
        (&keys["dia"]["doNotSuggest"], &keys["diameter"]["doNotSuggest"]),
        (&json!(true), &Value::Null)
    );
}
