//! Designing all the stirrups.

use std::sync::Arc;

use rc_core::explore::steel_per_metre;
use rc_core::{Kind, Member, Request, Verdict};
use rc_project::Project;
use rc_project::building::design_stirrups;
use rc_project::building::forces::Table;
use rc_project::building::st_bridge::{Answers, Model};
use rc_project::schedule::Source;
use rc_test_support::assert_close;

use crate::{assert_given, named};

/// Girders that differ in their mark, their end moment and their end shear.
fn girders(rows: &[(&str, u32, u32)]) -> Project {
    let header = "name,mark,code,width,depth,clear_span,cover,top_bars,bottom_bars,stirrups,concrete_strength,bar_yield,stirrup_yield,forces";
    let row = |(at, (mark, moment, shear)): (usize, &(&str, u32, u32))| {
        let forces =
            format!("ultimate/start/0/-{moment}/{shear}; ultimate/centre/0/100/0; ultimate/end/0/-{moment}/-{shear}");
        format!("\nG{at},{mark},aci,400,700,8000,45,4-D25,3-D25,2-D10@200,30,400,400,{forces}")
    };
    let table = header.to_owned() + &rows.iter().enumerate().map(row).collect::<String>();
    let mut project = Project::default();
    project.members = Source::pasted(&table).read(Kind::Beam).unwrap().entries().cloned().collect();
    project
}

fn holds(member: &Member) -> bool {
    member.assess(&Request::default()).is_ok_and(|assessment| assessment.verdict() < Verdict::Fail)
}

#[test]
fn a_mark_takes_the_lightest_stirrups_that_serve_its_worst_member() {
    let project = girders(&[("A", 300, 150), ("A", 300, 520), ("B", 300, 150), ("", 300, 640)]);
    let design = design_stirrups(&project, &|| false);
    assert_eq!(
        design.marks.iter().map(|mark| (mark.mark.as_str(), mark.places.len())).collect::<Vec<_>>(),
        [("A", 2), ("B", 1), ("G3", 1)]
    );
    let designed = |place: usize| &design.project.members[place].member;
    assert_eq!(designed(0).given("stirrups"), designed(1).given("stirrups"));
    for place in 1..4 {
        let every = ["D10", "D13", "D16", "D19"].iter().flat_map(|size| {
            (2..=3).flat_map(move |legs| (2..=12).map(move |step| format!("{legs}-{size}@{}", 25 * step)))
        });
        let holding = every.map(|set| designed(place).clone().with(&[("stirrups", &set)]).unwrap()).filter(holds);
        assert!(holds(designed(place)));
        assert_close(
            steel_per_metre(designed(place)),
            holding.map(|member| steel_per_metre(&member)).fold(f64::MAX, f64::min),
            1e-12,
        );
    }
    // ACI's limit of 0.35/400 for p_w allows 407 mm, and that of d/2 allows 316.
    assert_given(&design.project.members[2], &[("stirrups", "2-D10@300")]);
    let hoop = 71.33 * 2.0 * (610.0 + 310.0) * 7.85e-6;
    assert_close(design.marks[1].added_steel, hoop * (8000.0 / 300.0 - 8000.0 / 200.0), 1e-9);
}

#[test]
fn a_mark_that_stirrups_cannot_mend_is_listed_and_left() {
    let mut project = girders(&[("A", 300, 150), ("A", 900, 150), ("B", 300, 2000), ("C", 300, 150)]);
    Arc::make_mut(&mut project.members[3]).member.clear("cover");
    let design = design_stirrups(&project, &|| false);
    assert!(design.project == project && design.marks.is_empty());
    assert_eq!(["Bending", "Shear", "cover"].map(|words| named(&design.unmended, words)), [["G1"], ["G2"], ["G3"]]);
}

#[test]
fn a_centre_with_stirrups_of_its_own_has_them_wider_apart() {
    let mut project = girders(&[("A", 300, 520)]);
    let entry = Arc::make_mut(&mut project.members[0]);
    entry.member = entry.member.clone().with(&[("stirrups_centre", "2-D10@200")]).unwrap();
    let member = &design_stirrups(&project, &|| false).project.members[0].member;
    let spacing = |key| member.kind().variable(key).unwrap().get(member).unwrap();
    assert!(holds(member) && spacing("stirrup_spacing_centre") > spacing("stirrup_spacing"));
}

#[test]
fn the_example_building_is_its_files_and_passes_once_designed() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../assets/examples");
    let project = rc_project::file::open(&folder.join("building.ron")).unwrap().0;
    let again = Model::open(&folder.join("building.stb")).unwrap().import(&project, &Answers::default()).update.project;
    let table = Table::open(&folder.join("building-forces.csv")).unwrap();
    let attached = table.attach(&again, &table.cases().iter().map(|case| case.suggested.unwrap()).collect::<Vec<_>>());
    assert!(attached.project == project && attached.matches.len() == 58);

    let design = design_stirrups(&project, &|| false);
    let verdicts =
        |project: &Project| project.members.iter().map(|entry| Verdict::of(&entry.assess(&Request::default()))).max();
    assert_eq!([&project, &design.project].map(verdicts), [Verdict::Fail, Verdict::Pass].map(Some));
    assert!(design.added_steel() < 0.0);
    // Legs within 350 mm of each other, across 620 mm.
    assert_eq!(design.project.members[0].member.number("legs_y"), Some(3.0));
}
