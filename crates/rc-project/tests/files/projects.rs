//! The text of a project file.

use rc_core::Request;
use rc_project::file::{parse, safe_name, to_text};

use crate::{assert_refused, utf16};

const TYPED: &str = r#"(
    version: 1,
    title: "倉庫",
    members: [
        (
            name: "G1",
            kind: "corroded-beam",
            inputs: (
                width: 200.1,
                effective_depth: "0.24 m",
                bars: "2d19",
            ),
        ),
    ],
)
"#;

fn edited(from: &str, to: &str) -> Result<rc_project::Project, rc_core::Text> {
    assert!(TYPED.contains(from));
    parse(TYPED.replacen(from, to, 1).as_bytes())
}

#[test]
fn typed_values_are_read_and_written_back_with_their_units() {
    let written = to_text(&parse(TYPED.as_bytes()).unwrap());
    for line in [r#"title: "倉庫","#, r#"width: "200.1 mm","#, r#"effective_depth: "240 mm","#, r#"bars: "2-D19","#] {
        assert!(written.contains(line), "{written}");
    }
    assert!(!written.contains("member_factor"), "a default was written as if it had been given");
}

#[test]
fn editors_marks_line_ends_and_comments_change_nothing() {
    let forms = [
        format!("\u{feff}{TYPED}").into_bytes(),
        TYPED.replace('\n', "\r\n").into_bytes(),
        TYPED.replace(",\n", ", // why\n").replace("members", "/* all */ members").into_bytes(),
        format!("{TYPED}// the end").into_bytes(),
        utf16(&format!("\u{feff}{TYPED}"), u16::to_le_bytes),
    ];
    for form in forms {
        assert_eq!(parse(&form), parse(TYPED.as_bytes()));
    }
}

#[test]
fn a_missing_input_is_not_invented() {
    let project = edited("width: 200.1,", "").unwrap();
    assert_eq!(project.members[0].member.value("width"), None);
    assert_refused(project.members[0].assess(&Request::default()), &["is missing"]);
}

#[test]
fn damage_names_the_line_and_the_field() {
    let cases: [(&str, &str, &[&str]); 13] = [
        ("200.1", "\"wide\"", &["Line 9", "width", "not a number"]),
        ("200.1", "NaN", &["Line 9", "width", "not a number"]),
        ("200.1", "\"1,234\"", &["Line 9", "width", "ambiguous"]),
        ("200.1", "200 mm", &["Line 9", "width", "quotation marks"]),
        ("0.24 m", "0.24 kN", &["Line 10", "effective_depth", "not a unit"]),
        ("width", "widht", &["Line 9", "widht", "Did you mean width"]),
        ("width", "colour", &["Line 9", "colour", "not an input"]),
        ("bars: \"2d19\"", "width: 300", &["Line 11", "width", "twice"]),
        ("title", "client", &["Line 3", "client", "no such field"]),
        ("corroded-beam", "slab", &["Line 7", "kind", "slab"]),
        ("\"corroded-beam\"", "beam", &["Line 7", "kind", "quotation marks"]),
        ("kind: \"corroded-beam\",", "", &["Line 6", "“kind” is missing"]),
        ("version: 1,", "", &["“version” is missing"]),
    ];
    for (from, to, words) in cases {
        assert_refused(edited(from, to), words);
    }
    assert_refused(parse(&encoding_rs::SHIFT_JIS.encode(TYPED).0), &["Line 3", "UTF-8"]);
    assert_refused(parse(b""), &["empty"]);
}

#[test]
fn a_file_that_is_cut_short_never_opens() {
    for end in 0..TYPED.trim_end().len() {
        assert!(parse(&TYPED.as_bytes()[..end]).is_err(), "opened when cut at {end}");
    }
}

#[test]
fn a_newer_version_is_refused_by_name_whatever_it_holds() {
    assert_refused(edited("version: 1,", "version: 99, loads: $new syntax$"), &["version 99", "newer"]);
}

#[test]
fn deep_nesting_is_refused() {
    for opening in ["[", "(a:", "("] {
        assert_refused(parse(format!("(version: 1, members: {}", opening.repeat(100_000)).as_bytes()), &["nested"]);
    }
}

#[test]
fn a_name_cannot_steer_where_a_file_is_written() {
    let cases = [("../x", "x"), ("/etc/x", "etc_x"), ("C:\\a\\b", "C__a_b"), ("..", "member"), ("nul.1", "_nul.1")];
    for (name, safe) in cases {
        assert_eq!(safe_name(name), safe);
    }
    assert!(safe_name(&"梁".repeat(500)).len() < 200);
}
