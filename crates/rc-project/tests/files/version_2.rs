//! The promise that a version-2 file always opens. Never edit `version-2.ron`: migrate it as it is read.

use rc_core::input::{LoadCase, Position};
use rc_core::{Kind, Request, Value};
use rc_project::file::{parse, to_text};

const SAVED: &str = include_str!("version-2.ron");

#[test]
fn everything_that_version_2_added_opens_as_it_was_saved() {
    let project = parse(SAVED.as_bytes()).unwrap();
    let [beam, column, corroded] = [0, 1, 2].map(|at| &project.members[at].member);
    assert_eq!([beam, column, corroded].map(|member| member.kind()), [Kind::Beam, Kind::Column, Kind::CorrodedBeam]);
    let site = project.members[0].site.as_ref().unwrap();
    assert_eq!((&*site.id, &*site.storey, site.level, &*site.mark), ("girder 20+21", "2FL", 4200.0, "2G1"));
    assert_eq!(site.plan, [[0.0, -500.0], [7200.5, -500.0]]);

    let Some(Value::Forces(rows)) = column.value("forces") else { panic!("no forces") };
    assert_eq!((rows[0].case, rows[0].position), (LoadCase::Ultimate, Position::End));
    assert_eq!(rows[0].values, [2200e3, -170e6, 105e3, 50e6, 30e3]);
    let Some(Value::Bars(mixed)) = beam.value("top_bars") else { panic!("no bars") };
    assert_eq!(
        mixed.groups().map(|(count, size)| (count, size.diameter())).collect::<Vec<_>>(),
        [(3, 25.4), (2, 22.2)]
    );
    assert_eq!(beam.value("top_bars_2_centre"), Some(Value::None));
    assert_eq!(
        [beam.number("gravity_shear"), column.number("legs_y"), corroded.number("depth")],
        [160e3, 4.0, 240.0].map(Some)
    );
    let rows =
        |member: &rc_core::Member, key| if let Some(Value::Rows(rows)) = member.value(key) { rows.len() } else { 0 };
    assert_eq!(
        [rows(beam, "drift_protocol"), rows(beam, "measured_record"), rows(column, "chloride_profile")],
        [2, 3, 3]
    );

    for member in [beam, column, corroded] {
        member.assess(&Request::default()).unwrap();
    }
    let saved_again = to_text(&project);
    assert!(saved_again.contains("specimen: (\n                width: \"200 mm\""));
    assert_eq!(parse(saved_again.as_bytes()), Ok(project));
}
