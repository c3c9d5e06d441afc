//! `check`, `sweep`, `curves` and `report`.

use rc_core::{Kind, Member};
use rc_project::{Entry, Project, file};

use crate::{BEAMS, Folder, number};

#[test]
fn the_exit_status_of_check_follows_the_worst_member() {
    let folder = Folder::with_project(BEAMS);
    let out = folder.run("check p.ron").ends(1, &[]).out;
    assert!(out.contains("heavy (corroded-beam): fail") && out.contains("FAILS"), "{out}");
    folder.run("check p.ron --member light").ends(0, &[]);
    folder.run("check p.ron --member other").ends(2, &["light, heavy"]);
    Folder::with_project(&BEAMS.replace("light,200", "light,-1")).run("check p.ron").ends(2, &["light", "width"]);
    Folder::with(&[("p.ron", "(version: 1,\nmembres: [])")])
        .run("check p.ron")
        .ends(2, &["p.ron", "Line 2", "membres"]);
}

#[test]
fn json_agrees_with_the_table() {
    let folder = Folder::with_project(BEAMS);
    let json: serde_json::Value =
        serde_json::from_str(&folder.run("check p.ron --format json").ends(1, &[]).out).unwrap();
    let (heavy, row) = (&json["members"][1], &folder.run("batch corroded-beam t.csv").rows()[1]);
    assert_eq!([&json["verdict"], &heavy["name"], &heavy["checks"][0]["unit"]], ["fail", "heavy", "kN"]);
    assert_eq!(heavy["checks"][0]["demand"], 500.0);
    let capacity = heavy["results"]["design_capacity"]["value"].as_f64().unwrap();
    assert!((capacity / number(row, "design_capacity [kN]") - 1.0).abs() < 1e-6);
}

#[test]
fn a_mixed_project_exports_each_kinds_own_results() {
    let folder = Folder::with(&[]);
    let mut project = Project::default();
    project.members = Kind::ALL.iter().map(|kind| Entry::new("M", Member::example(*kind)).into()).collect();
    file::save(&project, &folder.path("p.ron"), None).unwrap();
    let mut run = folder.run("check p.ron -o all.csv");
    run.out = folder.read("all.csv");
    for (kind, mixed) in Kind::ALL.iter().zip(run.rows()) {
        let alone = Folder::with(&[("t.csv", &rc_project::schedule::template(*kind))]);
        let alone = alone.run(&format!("batch {kind} t.csv")).rows().remove(0);
        assert_eq!(mixed["kind"], kind.key());
        for (header, cell) in mixed.iter().filter(|(header, _)| !["name", "kind"].contains(&header.as_str())) {
            assert_eq!(cell, alone.get(header).map_or("", String::as_str), "{kind}: {header}");
        }
    }
}

#[test]
fn a_point_of_a_sweep_equals_a_single_evaluation() {
    let folder = Folder::with_project(BEAMS);
    let run =
        folder.run("sweep p.ron --member light --vary width=10cm:300:3 --vary shear_demand=10:500:2").ends(0, &[]);
    assert!(run.out.starts_with("width [mm],shear_demand [kN],verdict,"));
    let rows = run.rows();
    let points: Vec<_> = rows.iter().map(|row| (number(row, "width [mm]"), number(row, "shear_demand [kN]"))).collect();
    assert_eq!(points, [(100.0, 10.0), (100.0, 500.0), (200.0, 10.0), (200.0, 500.0), (300.0, 10.0), (300.0, 500.0)]);
    for (single, swept) in folder.run("batch corroded-beam t.csv").rows().iter().zip(&rows[2..]) {
        assert!(single.iter().all(|(header, cell)| header == "name" || swept[header] == *cell));
    }
}

#[test]
fn a_sweep_says_what_it_cannot_do() {
    let folder = Folder::with_project(BEAMS);
    folder.run("sweep p.ron --vary width=100:300:3").ends(2, &["--member", "light, heavy"]);
    let sweep = |vary: &str| folder.run(&format!("sweep p.ron --member light --vary {vary}"));
    sweep("width=100:300").ends(2, &["KEY=FROM:TO:COUNT"]);
    sweep("widht=100:300:3").ends(2, &["widht", "effective_depth"]);
    sweep("width=100:300:0").ends(2, &["count"]);
    sweep("width=100:300:2000 --vary shear_span=500:600:2000").ends(2, &["limit"]);
    sweep("width=100:300:3 --vary width=1:2:2").ends(2, &["same number"]);
    sweep("width=1:2:2").ends(2, &["2 of the 2 points"]);
    assert_eq!(sweep("width=0:200:2").ends(0, &["1 of the 2 points"]).rows()[0]["verdict"], "error");
}

#[test]
fn curves_stay_in_their_folder_and_apart() {
    let folder = Folder::with_project(&BEAMS.replace("light", "../x").replace("heavy", "X"));
    folder.run("curves p.ron -o out/plots").ends(0, &[]);
    assert_eq!(std::fs::read_dir(folder.path("out")).unwrap().count(), 1);
    let plots = Member::example(Kind::CorrodedBeam).assess(&rc_core::Request::plots()).unwrap().plots;
    assert_eq!(std::fs::read_dir(folder.path("out/plots")).unwrap().count(), 4 * plots.len());
    for stem in ["x", "X_2"] {
        assert!(folder.read(&format!("out/plots/{stem}-{}.svg", plots[0].key)).contains("<svg"));
        assert!(
            folder
                .read(&format!("out/plots/{stem}-{}.csv", plots[0].key))
                .trim_start_matches('\u{feff}')
                .starts_with("series,")
        );
    }
    folder.run("curves p.ron -o ja --lang ja").ends(0, &[]);
    assert!(folder.read(&format!("ja/x-{}.csv", plots[0].key)).starts_with("\u{feff}series,"));
}

#[test]
fn the_report_is_a_pdf_and_a_failed_one_leaves_the_old_file() {
    let folder = Folder::with_project(BEAMS);
    folder.run("report p.ron -o a.pdf --member heavy --lang ja --units kgf").ends(0, &[]);
    let pdf = std::fs::read(folder.path("a.pdf")).unwrap();
    assert!(pdf.starts_with(b"%PDF"));
    folder.run("report p.ron -o a.pdf --member other").ends(2, &["other"]);
    assert!(std::fs::read(folder.path("a.pdf")).unwrap() == pdf);
}
