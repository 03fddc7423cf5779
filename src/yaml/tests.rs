use insta::assert_snapshot;

use super::{Node, parse};
use crate::diagnostic::Result;
use crate::source::{MEGABYTE, decode};

const KEYS: &[&[&str]] = &[&["width", "breadth"], &["height"], &["center"]];

fn with<T>(text: impl AsRef<[u8]>, read: impl FnOnce(Node) -> Result<T>) -> Result<T> {
    let source = decode("t.yaml", text.as_ref(), MEGABYTE)?;
    parse(&source).and_then(read).map_err(|error| error.within(&source))
}

fn show(node: &Node) -> String {
    if node.is_map() {
        let entries = node.entries().unwrap();
        let entries: Vec<_> =
            entries.iter().map(|(key, value)| format!("{}={}", show(key), show(value))).collect();
        format!("{{{}}}", entries.join("|"))
    } else if node.is_list() {
        format!("[{}]", show_items(node).unwrap())
    } else {
        node.text().unwrap_or("∅").to_owned()
    }
}

fn show_items(node: &Node) -> Result<String> {
    Ok(node.items()?.iter().map(show).collect::<Vec<_>>().join("|"))
}

fn refusals<T>(texts: &[&str], read: impl Fn(Node) -> Result<T>) -> String {
    texts.iter().map(|text| format!("{}\n", with(text, &read).err().expect(text))).collect()
}

#[test]
fn files_are_read_as_meant() {
    for (text, tree) in [
        ("", "∅"),
        ("# nothing\n---\n", "∅"),
        ("---\na: 010\nb: No\nc:\nd: ~\n---\n", "{a=010|b=No|c=∅|d=∅}"),
        ("a:\n\u{a0}\u{a0}-\u{a0}b:\u{a0}1\n\u{a0} \u{a0} c:\t2\n  -\n", "{a=[{b=1|c=2}]}"),
        ("a:\n  – b\n  • c\nd: – 4", "{a=[b|c]|d=– 4}"),
        ("a: “Steiner's: $\\bar{y}$”\nb: [‘x’, “y, z”]", "{a=Steiner's: $\\bar{y}$|b=[x|y, z]}"),
        ("a: “I” or “T”\nb: Beam, “B”\nc: 6”", "{a=“I” or “T”|b=Beam, “B”|c=6”}"),
        ("- a: |\n    “x”\n    – [y\n    \tz\n  b: “c”", "[{a=“x”\n– [y\n\tz\n|b=c}]"),
        ("a: \"x\\ny $\\\\bar{y}$ \\u00e9\"", "{a=x\ny $\\bar{y}$ é}"),
        ("[[0,0],[4,0], [8,10,12], [1.5,2, 3], [0,100]]", "[[0|0]|[4|0]|[8|10|12]|[1.5|2|3]|[0|100]]"),
        ("{at: (3,4), v: [(0, 0), (4, sqrt(2))]}", "{at=(3,4)|v=[(0, 0)|(4, sqrt(2))]}"),
        ("- &p {a: 1, b: 2}\n- {b: 3, <<: *p}\n- *p", "[{a=1|b=2}|{a=1|b=3}|{a=1|b=2}]"),
    ] {
        assert_eq!(with(text, |node| Ok(show(&node))).unwrap_or_else(|error| error.to_string()), tree);
    }
}

#[test]
fn a_list_needs_no_square_brackets() {
    for (text, items) in [
        ("I_xx, iyy,", "I_xx|iyy"),
        ("(3, −4)", "3|−4"),
        ("(3,4)", "3|4"),
        ("(1,5; 2,5)", "1,5|2,5"),
        ("(0, 0), (4, 0)", "(0, 0)|(4, 0)"),
        ("(a + b)/2, (c)", "(a + b)/2|(c)"),
        ("(a + b)", "(a + b)"),
        ("a: 1", "{a=1}"),
    ] {
        assert_eq!(with(text, |node| show_items(&node)).unwrap(), items);
    }
    let spans = with("é: (3, −4)", |node| node.entries()?[0].1.items()).unwrap();
    assert_eq!(spans[1].span(), (8..12).into());
}

#[test]
fn keys_are_found_under_any_spelling() {
    let node = with("{<<: {width: 1}, Breadth: 2, CENTRE: 3, height: }", Ok).unwrap();
    let fields = node.fields("a rectangle", KEYS).unwrap();
    assert_eq!(
        ["width", "center", "height"].map(|key| fields.get(key).map(show)),
        [Some("2".into()), Some("3".into()), None]
    );
    assert_eq!(fields.key_span("width"), Some((17..24).into()));
    assert_eq!(node.field(KEYS[0]).map(show).unwrap(), "2");
}

#[test]
fn faults_of_syntax_are_explained() {
    let texts = [
        "a:\n  - b: 1\n\tc: 2",
        "a: \"Find $\\bar{y}$.\"\nb: \"$\\nu$\"",
        "a: \"$\\sigma$\"",
        "a: 1\nb: 2\na: 3",
        "a: 1\n---\nb: 2",
        "title: Example 3: a tee",
        "a: 1\nb:2\nc: 3",
        "a:\n  - b: 1\n   c: 2",
        "a: 1\nstray\nb: 2",
        "a: [1, 2\nb: 3",
        "a: [1, 2}",
        "a: 'Steiner's theorem'",
        "a: 'open",
        "a: *b",
        "a: &b [*b]",
        "a: !b c",
        "a: @b",
        "a: {{b}}",
    ];
    assert_snapshot!(refusals(&texts, Ok), @r#"
    error: this line is indented with a tab
     --> t.yaml:3:1
      |
    3 |     c: 2
      | ^^^^
      |
      = help: indent with spaces, so that the keys of one part stand one below the other
    error: within double quotes, YAML takes the start of `\bar` for a control code
     --> t.yaml:1:4
      |
    1 | a: "Find $\bar{y}$."
      |    ^^^^^^^^^^^^^^^^^
      |
      = help: use single quotes, or no quotes, round a text that holds LaTeX

    error: within double quotes, YAML takes the start of `\nu` for a control code
     --> t.yaml:2:4
      |
    2 | b: "$\nu$"
      |    ^^^^^^^
      |
      = help: use single quotes, or no quotes, round a text that holds LaTeX
    error: within double quotes, YAML takes a backslash for a control code
     --> t.yaml:1:4
      |
    1 | a: "$\sigma$"
      |    ^
      |
      = help: use single quotes, or no quotes, round a text that holds LaTeX
    error: `a` is given twice
     --> t.yaml:3:1
      |
    1 | a: 1
      | - first given here
    2 | b: 2
    3 | a: 3
      | ^
      |
      = help: keep one of the two; if a new item of a list begins here, start it with `- `
    error: a second document begins here, after `---`
     --> t.yaml:3:1
      |
    3 | b: 2
      | ^^^^
      |
      = help: give each problem a file of its own
    error: a second colon on this line would start another key
     --> t.yaml:1:17
      |
    1 | title: Example 3: a tee
      |                 ^
      |
      = help: give each key a line of its own; if the colon is part of a text, put the text in single quotes
    error: a space is missing after the colon
     --> t.yaml:2:1
      |
    2 | b:2
      | ^
      |
      = help: write `key: value`
    error: this does not line up with the lines above
     --> t.yaml:3:4
      |
    3 |    c: 2
      |    ^
      |
      = help: keys that belong together start in the same column, and so do the dashes of a list
    error: this line has no key
     --> t.yaml:2:1
      |
    2 | stray
      | ^
      |
      = help: write `key: value`; if the line continues a text, indent it further than its key
    error: this `[` is never closed
     --> t.yaml:1:4
      |
    1 | a: [1, 2
      |    ^
      |
      = help: add the missing `]`
    error: `[` is closed by `}`
     --> t.yaml:1:4
      |
    1 | a: [1, 2}
      |    ^
      |
      = help: a list stands in `[…]`, and keys with their values in `{…}`
    error: the text goes on after its closing quote
     --> t.yaml:1:13
      |
    1 | a: 'Steiner's theorem'
      |             ^
      |
      = help: put the whole text in single quotes, and write an apostrophe within them twice: 'Steiner''s theorem'
    error: a quote is opened and never closed
     --> t.yaml:1:4
      |
    1 | a: 'open
      |    ^
      |
      = help: add the closing quote
    error: a value that begins with `*` repeats one marked with `&`, and there is no such mark
     --> t.yaml:1:4
      |
    1 | a: *b
      |    ^
      |
      = help: if this is text, put it in single quotes
    error: this alias stands within the value that it repeats
     --> t.yaml:1:8
      |
    1 | a: &b [*b]
      |        ^^
    error: a value cannot begin with `!`
     --> t.yaml:1:7
      |
    1 | a: !b c
      |       ^
      |
      = help: put the text in single quotes
    error: a value cannot begin with `@`
     --> t.yaml:1:4
      |
    1 | a: @b
      |    ^
      |
      = help: put the whole text in single quotes: 'like this'
    error: a key must be a word
     --> t.yaml:1:5
      |
    1 | a: {{b}}
      |     ^^^
      |
      = help: if this is text that begins with `{{`, put it in single quotes
    "#);
}

#[test]
fn a_doubtful_comma_is_refused() {
    let texts =
        ["{width: 2,5, height: 6}", "{Ixx: 7,780,672}", "[1,5, 2]", "[1,000]", "[1,5; 2]", "(1,5, 2)", "2,5"];
    assert_snapshot!(refusals(&texts, |node| node.items()), @r"
    error: within `{…}` a comma ends the value, so `2,5` is cut short
     --> t.yaml:1:11
      |
    1 | {width: 2,5, height: 6}
      |           ^
      |
      = help: write `2.5`, or put the number in quotes
    error: within `{…}` a comma ends the value, so `7,780,672` is cut short
     --> t.yaml:1:9
      |
    1 | {Ixx: 7,780,672}
      |         ^^^
      |
      = help: write `7780672`, or put the number in quotes
    error: the comma in `1,5` has two readings: within one number, or between two
     --> t.yaml:1:1
      |
    1 | [1,5, 2]
      | ^^^^^^^^
      |
      = help: for one number write `1.5`; for two write `1, 5`
    error: the comma in `1,000` has two readings: within one number, or between two
     --> t.yaml:1:1
      |
    1 | [1,000]
      | ^^^^^^^
      |
      = help: for one number write `1000` or `1.000`; for two write `1, 000`
    error: the comma in `1,5` has two readings: within one number, or between two
     --> t.yaml:1:1
      |
    1 | [1,5; 2]
      | ^^^^^^^^
      |
      = help: for one number write `1.5`; for two write `1, 5`
    error: the comma in `1,5` has two readings: within one number, or between two
     --> t.yaml:1:1
      |
    1 | (1,5, 2)
      | ^^^^^^^^
      |
      = help: for one number write `1.5`; for two write `1, 5`
    error: the comma in `2,5` has two readings: within one number, or between two
     --> t.yaml:1:1
      |
    1 | 2,5
      | ^^^
      |
      = help: for one number write `2.5`; for two write `2, 5`
    ");
}

#[test]
fn faults_of_keys_and_words_are_explained() {
    let maps = [
        "widht: 2\ncolour:\nheight: 1",
        "width: 1\nBreadth: 2",
        "{width:2}",
        "width: 2",
        "[2]",
        "height: [2]",
        "height: maybe",
    ];
    assert_snapshot!(refusals(&maps, |node| node.fields("a rectangle", KEYS)?.require("height")?.flag()), @r"
    error: a rectangle has no key `widht`
     --> t.yaml:1:1
      |
    1 | widht: 2
      | ^^^^^
      |
      = help: did you mean `width`?

    error: a rectangle has no key `colour`
     --> t.yaml:2:1
      |
    2 | colour:
      | ^^^^^^
      |
      = help: its keys are `width`, `height`, `center`
    error: `Breadth` is given twice
     --> t.yaml:2:1
      |
    1 | width: 1
      | ----- first given here
    2 | Breadth: 2
      | ^^^^^^^
      |
      = help: keep one of the two; if a new item of a list begins here, start it with `- `
    error: a rectangle has no key `width:2`
     --> t.yaml:1:2
      |
    1 | {width:2}
      |  ^^^^^^^
      |
      = help: put a space after the colon
    error: a rectangle needs `height`
     --> t.yaml:1:1
      |
    1 | width: 2
      | ^^^^^^^^
    error: keys with values belong here, not a list
     --> t.yaml:1:1
      |
    1 | [2]
      | ^^^
      |
      = help: write each as `key: value`, with a space after the colon
    error: a single value belongs here, not a list
     --> t.yaml:1:9
      |
    1 | height: [2]
      |         ^^^
      |
      = help: if this is text, put it in single quotes
    error: `maybe` is neither yes nor no
     --> t.yaml:1:9
      |
    1 | height: maybe
      |         ^^^^^
      |
      = help: write `true` or `false`
    ");
    let shapes: &[(&[&str], u8)] = &[(&["rectangle"], 0), (&["trapezium", "trapezoid"], 1)];
    assert_eq!(with("Trapezoid", |node| node.choice("shape", shapes)).unwrap(), 1);
    assert_snapshot!(refusals(&["rectangel", "star"], |node| node.choice("shape", shapes)), @r"
    error: unknown shape `rectangel`
     --> t.yaml:1:1
      |
    1 | rectangel
      | ^^^^^^^^^
      |
      = help: did you mean `rectangle`?
    error: unknown shape `star`
     --> t.yaml:1:1
      |
    1 | star
      | ^^^^
      |
      = help: choose from `rectangle`, `trapezium`
    ");
}

#[test]
fn limits_hold_through_aliases() {
    let refusal = |text: String| with(text, Ok).unwrap_err().message().to_owned();
    let chain = |links, body: fn(usize) -> String| {
        (0..links)
            .fold("- &0 x\n".to_owned(), |text, link| format!("{text}- &{} [{}]\n", link + 1, body(link)))
    };
    assert!(with("[".repeat(64) + &"]".repeat(64), Ok).is_ok());
    assert_snapshot!(refusal("[".repeat(65) + &"]".repeat(65)), @r"lists and keys are nested deeper than the limit of 64");
    assert_eq!(refusal("[".repeat(100_000)), refusal(chain(70, |link| format!("*{link}"))));
    assert_snapshot!(refusal(chain(30, |link| format!("*{link}, *{link}"))), @r"with its aliases written out, the file is larger than the limit of 1 MB");
}

#[test]
fn no_file_causes_a_panic() {
    fn explore(node: Node) -> Result<()> {
        if node.is_map() {
            let _ = node.fields("a part", KEYS);
            return node.entries()?.into_iter().try_for_each(|(_, value)| explore(value));
        }
        let items = node.items()?;
        if node.is_list() { items.into_iter().try_for_each(explore) } else { Ok(()) }
    }
    let pieces: Vec<_> =
        "a~é~1~0~,~, ~: ~:~;~- ~– ~\n~\n  ~\t~\u{a0}~[~]~{~}~(~)~“~”~'~\"~\\~&a ~*a~<<: ~|~#~? ~---~!~$"
            .split('~')
            .collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut accepted = 0;
    for round in 0..8_000 {
        let length = random.usize(..12);
        let bytes: Vec<u8> = if round % 10 == 0 {
            (0..length).map(|_| random.u8(..)).collect()
        } else {
            (0..length).flat_map(|_| pieces[random.usize(..pieces.len())].bytes()).collect()
        };
        match with(bytes, explore) {
            Ok(()) => accepted += 1,
            Err(error) => assert!(error.to_string().starts_with("error: ")),
        }
    }
    assert!(accepted > 500, "{accepted}");
}
