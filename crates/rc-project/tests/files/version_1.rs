//! The promise that a version-1 file always opens. Never edit `version-1.ron`: migrate it as it is read.

use std::sync::Arc;

use rc_core::input::Cycle;
use rc_core::{Kind, Request, Value};
use rc_project::file::{parse, to_text};

use crate::assert_refused;

const SAVED: &str = include_str!("version-1.ron");

#[test]
fn every_member_opens_with_the_values_that_were_saved() {
    let project = parse(SAVED.as_bytes()).unwrap();
    assert_eq!(project.title, "防波堤 \"North\"");
    let members: Vec<_> = project.members.iter().map(|entry| &entry.member).collect();
    let kinds: Vec<_> = members.iter().map(|member| member.kind()).collect();
    assert_eq!(kinds, [Kind::Beam, Kind::SpandrelColumn, Kind::CorrodedBeam, Kind::JointedBeam]);

    let rows = |rows: &[&[f64]]| Some(Value::Rows(Arc::new(rows.iter().map(|row| row.to_vec()).collect())));
    assert_eq!(members[0].value("load_blocks"), rows(&[&[120e6, -30.5e6, 2e6], &[200e6, 0.0, 1000.0]]));
    let Some(Value::History(history)) = members[0].value("load_history") else { panic!("no history") };
    assert_eq!((history.samples, history.outline.len(), history.cycles.len()), (9, 9, 7));
    assert_eq!([history.cycles[0], history.cycles[6]], [Cycle::new(-4.0, 4.0, 0.5), Cycle::new(-1.0, 3.0, 1.0)]);
    assert_eq!(members[1].number("axial_force"), Some(1.2e6));
    assert_eq!(members[2].number("mass_loss"), Some(0.096));
    assert_eq!(project.members[2].references[0].1, "64.65");
    assert_eq!(members[3].value("softening_curve"), rows(&[&[0.0, 3.0], &[0.025, 0.75], &[0.16, 0.0]]));

    for member in members {
        member.assess(&Request::default()).unwrap();
    }
    assert_eq!(parse(to_text(&project).as_bytes()), Ok(project));
}

#[test]
fn a_shared_history_is_saved_once() {
    let mut project = parse(SAVED.as_bytes()).unwrap();
    project.members.push(Arc::clone(&project.members[0]));
    assert_eq!(to_text(&project).matches("astm.csv").count(), 1);
}

#[test]
fn damage_in_a_table_or_a_history_names_its_line() {
    let cases = [
        ("\"0.75 MPa\"", "\"0.75 mm\"", "softening_curve"),
        ("\"0 kN*m\", ", "", "load_blocks"),
        ("(history: 1)", "(history: 2)", "load_history"),
        ("-3.0 5.0 0.5", "-3.0 NaN 0.5", "cycles"),
    ];
    for (from, to, field) in cases {
        let line = format!("Line {},", SAVED.lines().position(|line| line.contains(from)).unwrap() + 1);
        assert_refused(parse(SAVED.replacen(from, to, 1).as_bytes()), &[&line, field]);
    }
}
