//! The bundled projects, and that what their notes say is so.

use std::cell::RefCell;
use std::collections::BTreeSet;

use rc_core::{Kind, Member, Request, Text};
use rc_project::{examples, file};
use rc_tests::{assert_close, specimens};

use crate::{assert_factor, assert_passes, example, failures, in_repository, members, result, with};

#[test]
fn the_examples_are_the_files_exactly_as_the_program_would_save_them() {
    let paths = std::fs::read_dir(in_repository("assets/examples")).unwrap().map(|item| item.unwrap().path());
    let projects = paths.filter(|path| path.extension().is_some_and(|extension| extension == file::EXTENSION));
    let mut files: Vec<_> = projects.map(|path| std::fs::read_to_string(path).unwrap()).collect();
    let mut saved: Vec<_> =
        examples::all().iter().map(|example| file::to_text(&example.project(&Text::to_string))).collect();
    files.sort();
    saved.sort();
    assert_eq!((files.len(), examples::all().iter().filter(|example| example.is_lesson).count()), (16, 7));
    assert_eq!(files, saved);
}

#[test]
fn the_notes_fit_their_panel() {
    for project in examples::all().iter().map(|example| example.project(&Text::to_string)) {
        let words = |notes: &str| notes.split_whitespace().count();
        assert!((1..=45).contains(&words(&project.notes)), "{}", project.title);
        assert!(project.members.iter().all(|entry| words(&entry.notes) <= 25), "{}", project.title);
    }
}

#[test]
fn all_words_are_translated_and_listed_but_no_specimens_name() {
    for example in examples::all() {
        let asked = RefCell::new(BTreeSet::new());
        let project = example.project(&|text| {
            asked.borrow_mut().insert(text.to_string());
            "訳".to_owned()
        });
        assert_eq!(asked.into_inner(), example.templates().map(str::to_owned).collect());
        assert_eq!([project.title, project.notes], ["訳"; 2]);
        for entry in project.members.iter().filter(|entry| entry.site.is_none()) {
            assert!(entry.notes == "訳" && ["訳", "G1", "B1", "C1", "H(3.19)-d180-10"].contains(&entry.name.as_str()));
        }
    }
}

#[test]
fn the_tour_opens_first_and_its_sliders_do_what_it_says() {
    assert_eq!(examples::all()[0].project(&Text::to_string), example("tour"));
    let [beam, c1, column, corroded, joint] = members("tour");
    assert_passes(&beam);
    assert_eq!(failures(&with(&beam, "stirrups", "2-D10@125")), ["shear"]);
    // So the design map of stirrup ratio against cover has a boundary on both axes.
    assert_eq!(["30", "56"].map(|cover| failures(&with(&beam, "cover", cover))), [["cover_life"], ["crack_width"]]);
    assert_eq!(failures(&c1), ["bond"]);
    assert_eq!(failures(&column), ["shear", "bond", "hinge", "ductility"]);
    assert_passes(&with(&column, "wall_thickness", "60"));
    assert_factor(&column, &with(&column, "wall_thickness", "60"), "hinge_depth", 2.0..=3.0);
    assert_passes(&corroded);
    assert_eq!(failures(&with(&corroded, "anchorage_bond", "1")), ["shear"]);
    assert_passes(&joint);
    assert_factor(&joint, &with(&joint, "peak_energy", "0.025"), "cohesive_peak_load", 1.1..=1.5);
}

#[test]
fn the_tours_column_is_the_thesiss_c1_in_si_units() {
    let (ours, thesis) = (&example("tour").members[1], &specimens(Kind::Beam, "beam-columns.csv")[0]);
    for key in ["bond_capacity", "shear_capacity", "flexural_shear", "yield_drift"] {
        assert_close(result(&ours.member, key), result(&thesis.member, key), 1e-3);
    }
    assert!(ours.references.len() == 6 && ours.references.iter().all(|cell| thesis.references.contains(cell)));
    let plots = ours.assess(&Request::plots()).unwrap().plots;
    let load_drift = plots.iter().find(|plot| plot.key == "load_drift").unwrap();
    assert!(load_drift.series.iter().any(|series| series.label.to_string() == "Measured"));
}

#[test]
fn the_caisson_wall_lasts_but_cracks_too_widely_for_the_tidal_zone() {
    let [wall, tidal] = members("caisson-wall");
    assert_passes(&wall);
    assert!(failures(&with(&wall, "depth", "400")).contains(&"fatigue_damage"));
    assert_eq!(tidal, with(&wall, "exposure", "tidal"));
    assert_eq!(failures(&tidal), ["crack_width"]);

    let Some(rc_core::Value::Rows(blocks)) = wall.value("load_blocks") else { unreachable!() };
    assert!(blocks.iter().all(|block| block[0] > 0.0 && block[1] < 0.0), "every wave reverses the moment");
    let storms: Vec<_> = blocks.iter().filter(|block| block[2] < 1e6).cloned().collect();
    let mut in_storms = wall.clone();
    in_storms.set("load_blocks", rc_core::Value::Rows(storms.into())).unwrap();
    assert_factor(&wall, &in_storms, "fatigue_damage", 0.6..=1.0);
}

#[test]
fn a_spandrel_wall_fails_a_safe_column_and_a_slit_mends_it() {
    let [bare, walled, mended] = members("spandrel-danger");
    assert_eq!([&bare, &mended], [&with(&walled, "wall_thickness", "0"), &with(&walled, "slit_thickness", "40")]);
    assert_passes(&bare);
    assert_eq!(failures(&walled), ["shear", "bond", "hinge", "ductility"]);
    assert_factor(&bare, &walled, "max_shear", 1.5..=1.7);
    assert_factor(&bare, &walled, "shear_capacity", 1.12..=1.17);
    assert_passes(&mended);
}

#[test]
fn a_corroded_beam_matches_its_sound_twin_only_with_hooks() {
    let [tested, sound, unhooked] = members("corroded-twins");
    assert_close(result(&tested, "expected_capacity"), 44_760.0, 2e-4);
    assert_passes(&tested);
    assert_passes(&sound);
    assert_factor(&tested, &sound, "expected_capacity", 0.97..=1.0);
    assert_factor(&tested, &unhooked, "expected_capacity", 0.55..=2.0 / 3.0);
    assert_eq!(failures(&unhooked), ["shear"]);
}

#[test]
fn the_joint_treatments_go_from_the_strongest_down() {
    let all = members("joint-treatments");
    assert!(all.iter().map(|joint| -result(joint, "flexural_strength")).is_sorted());
    assert_eq!(all.each_ref().map(|joint| failures(joint).is_empty()), [true, true, true, false, false, false]);
    let [whole, joints @ ..] = &all;
    let [_, sheet, washed, untreated, fractured] = joints;
    let energy = |joint: &Member| joint.number("fracture_energy").unwrap();
    assert!(joints.iter().all(|joint| (energy(untreated)..=energy(sheet)).contains(&energy(joint))));
    assert_factor(whole, washed, "flexural_strength", 0.44..=0.56);
    assert_factor(whole, fractured, "flexural_strength", 0.3..=0.37);
}

#[test]
fn measured_values_are_drawn_only_on_the_member_that_was_tested() {
    let is_measured = |project: &rc_project::Project| {
        let plots = project.members[1].assess(&Request::plots()).unwrap().plots;
        plots.iter().flat_map(|plot| &plot.series).any(|series| series.label.to_string() == "Measured")
    };
    let edited = |project: &rc_project::Project, key, value| {
        let mut project = project.clone();
        let entry = std::sync::Arc::make_mut(&mut project.members[1]);
        entry.member = with(&entry.member, key, value);
        file::parse(file::to_text(&project).as_bytes()).unwrap()
    };
    let (tour, deeper) = (example("tour"), edited(&example("tour"), "depth", "350"));
    assert!(is_measured(&edited(&tour, "required_drift", "2")));
    assert!(!is_measured(&deeper));
    assert_eq!(deeper.members[1].references, tour.members[1].references);
    assert!(is_measured(&edited(&deeper, "depth", "300")));
}
