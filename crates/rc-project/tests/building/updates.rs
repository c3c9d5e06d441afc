//! Importing again.

use std::sync::Arc;

use rc_core::Kind;
use rc_project::building::st_bridge::{Answers, Model};
use rc_project::building::update_from;
use rc_project::schedule::Source;
use rc_project::{Project, file};

use crate::{BAY, assert_given, bay, entry, import, named};

fn edited(mut project: Project, place: usize, changes: &[(&str, &str)]) -> Project {
    let entry = Arc::make_mut(&mut project.members[place]);
    entry.member = entry.member.clone().with(changes).unwrap();
    project
}

#[test]
fn a_model_updates_what_it_gives_and_keeps_the_rest() {
    let first = import(&bay(&[(r#"N_main_top_1st="4""#, r#"N_main_top_1st="4" N_main_top_2nd="2""#)])).update.project;
    let mut first = (0..3).fold(first, |project, place| edited(project, place, &[("code", "aij")]));
    first = edited(first, 2, &[("gravity_shear", "90"), ("forces", "long/start/0/-80/90")]);
    Arc::make_mut(&mut first.members[2]).name = "Roof girder".to_owned();
    let folder = tempfile::tempdir().unwrap();
    file::save(&first, &folder.path().join("p.ron"), None).unwrap();
    let reopened = file::open(&folder.path().join("p.ron")).unwrap().0;
    assert_eq!(reopened, first);

    let second = bay(&[(r#"width="400""#, r#"width="450""#), (r#"<StbColumn id="2""#, r#"<StbColumn id="3""#)]);
    let read = Model::from_bytes(second.as_bytes()).unwrap().import(&reopened, &Answers::default());
    let (update, girder) = (&read.update, entry(&read.update.project, "girder 1"));
    let changes: Vec<_> = update.changes.iter().map(|change| (change.place, change.input.key)).collect();
    assert_eq!(
        (changes, update.added, girder.name.as_str()),
        (vec![(2, "width"), (2, "top_bars_2")], 1, "Roof girder")
    );
    assert_given(
        girder,
        &[("width", "450"), ("top_bars_2", ""), ("gravity_shear", "90"), ("forces", "long/start/0/-80/90")],
    );
    assert_given(entry(&update.project, "column 3"), &[("code", "aij")]);
    assert_eq!(named(&read.remarks, "not read from this file"), ["C1-2"]);
}

#[test]
fn the_same_model_changes_nothing_and_asks_nothing_twice() {
    let legless = bay(&[(r#"N_stirrup="2""#, ""), ("Fc21", "")]);
    let answered = (0..3)
        .fold(import(&legless).update.project, |project, place| edited(project, place, &[("concrete_strength", "30")]));
    for (file, project) in
        [(BAY, import(BAY).update.project), (&legless, edited(answered, 2, &[("stirrups", "3-D10@150")]))]
    {
        let again = Model::from_bytes(file.as_bytes()).unwrap().import(&project, &Answers::default());
        assert!(again.update.project == project && again.lacking.is_empty());
    }
}

#[test]
fn a_schedule_updates_its_own_columns_of_the_members_that_it_names() {
    let update =
        |project: &Project, table: &str| update_from(project, &Source::pasted(table).read(Kind::Beam).unwrap());
    let first =
        update(&Project::default(), "name,width,depth,gravity_shear,storey\nG1,400,700,90,2F\nG2,300,600,50,3F")
            .project;
    let second = update(&first, "name,width,gravity_shear\nG1,450,\nG3,350,10");
    assert_eq!((second.places.as_slice(), second.added, second.changed()), (&[0, 2][..], 1, 1));
    assert_given(&second.project.members[0], &[("width", "450"), ("depth", "700"), ("gravity_shear", "")]);
    assert_eq!((second.project.members[0].storey(), &second.project.members[1]), (Some("2F"), &first.members[1]));
    let unnamed = update(&Project::default(), "width,depth\n400,700").project;
    assert_eq!(update(&unnamed, "width,depth\n300,600").added, 1);
}
