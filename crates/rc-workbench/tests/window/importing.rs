//! Schedules, load histories and load–CMOD records.

use std::fs;

use eframe::egui::{Key, Role};
use egui_kittest::kittest::Queryable;
use rc_core::{Kind, Member, Request, Value};

use crate::driver::{Window, beam};

const SCHEDULE: &str = "name\tWidth [cm]\teffective_depth\tshear_span\tbars\tbar_yield\tconcrete_strength\tshear_demand
B10\t20\t180\t575\t2D19\t685\t24\t10
B2\t20\t180\t575\t2D19\t685\t24\t90
Bad\twide\t180\t575\t2D19\t685\t24\t10
";

#[test]
fn a_pasted_schedule_is_previewed_with_its_bad_rows_and_added_as_one_step() {
    let mut window = Window::on([beam(&[])]);
    window.paste(SCHEDULE);
    window.wait_for("Row 4, Bad, is left out");
    assert!(window.shows("Width [cm]") && window.shows("200 mm"));
    window.click("Add the members (2)");
    assert_eq!(window.names(), ["M1", "B10", "B2"]);
    assert_eq!(window.member(1).kind(), Kind::CorrodedBeam);
    window.ctrl(Key::Z);
    assert_eq!(window.names(), ["M1"]);
}

#[test]
fn the_table_sorts_and_filters() {
    let mut window = Window::on([]);
    fs::write(window.path("schedule.tsv"), SCHEDULE).unwrap();
    window.drop_file(&window.path("schedule.tsv"));
    window.wait_for("Add the members (2)");
    window.click("Add the members (2)");
    window.wait_for("2 of 2");
    let is_first = |window: &Window, name: &str| {
        let top = |name| window.query_all_by_role_and_label(Role::Label, name).next_back().unwrap().rect().top();
        top(name) == top("B10").min(top("B2"))
    };
    assert!(is_first(&window, "B10"));
    window.click("Sort by Name");
    assert!(is_first(&window, "B2"));
    window.click("Sort by Utilisation");
    window.click("Sort by Utilisation");
    assert!(is_first(&window, "B10"));
    window.click("Sort by Name");
    window.key_press(Key::ArrowUp);
    window.settle();
    assert_eq!(window.text_in("Member name"), "B2");
    window.click("Fail: 1");
    window.wait_for("1 of 2");
    window.enter("Filter", "b10");
    assert!(window.shows("0 of 2"));
}

#[test]
fn a_dropped_history_is_counted_and_kept_without_its_file() {
    let mut window = Window::on([beam(&[])]);
    let samples = [-2, 1, -3, 5, -1, 3, -4, 4, -2].iter().zip(0..).map(|(load, time)| format!("{time};{load};20\n"));
    fs::write(window.path("log.csv"), format!("# logger\ntime;strain;temperature\n{}", samples.collect::<String>()))
        .unwrap();
    window.drop_file(&window.path("log.csv"));
    window.wait_for("Count the cycles");
    window.click("strain");
    window.enter(&Kind::Beam.input("history_scale").unwrap().label.to_string(), "30");
    window.click("Count the cycles");
    window.wait_for("Counted 9 samples");
    assert!(window.assessed().plots.iter().any(|plot| plot.key == "range_spectrum"));

    fs::remove_file(window.path("log.csv")).unwrap();
    window.ctrl(Key::S);
    window.wait_for("Saved project.ron");
    let member = rc_project::file::open(&window.path("project.ron")).unwrap().0.members[0].member.clone();
    let Some(Value::History(history)) = member.value("load_history") else { panic!("no history") };
    // ASTM E1049's example: 3 × 0.5, 4 × 1.5, 6 × 0.5, 8 × 1 and 9 × 0.5.
    assert_eq!(history.cycles.iter().map(|cycle| cycle.range() * cycle.count).sum::<f64>(), 23.0);
    assert_eq!(member.number("history_scale"), Some(30e6));
}

#[test]
fn a_gap_in_a_history_is_reported_with_its_line() {
    let mut window = Window::on([beam(&[])]);
    let samples: String =
        (0..5000).map(|at| if at == 4000 { "NaN\n".to_owned() } else { format!("{}\n", at % 7) }).collect();
    fs::write(window.path("log.txt"), samples).unwrap();
    window.menu("File", "Import a load history…");
    window.enter_path(&window.path("log.txt"));
    window.wait_for("Count the cycles");
    window.click("Count the cycles");
    window.wait_for("4001");
    assert!(!window.is_unsaved());
}

#[test]
fn a_load_cmod_record_becomes_the_joint() {
    let member = Member::example(Kind::JointedBeam);
    let source = member.assess(&Request::plots()).unwrap();
    let record: String =
        source.plots[0].series[0].points.iter().map(|[cmod, load]| format!("{cmod},{load}\n")).collect();
    let mut window = Window::on([member.with(&[("surface", "untreated")]).unwrap()]);
    fs::write(window.path("test.csv"), format!("cmod [mm],load [N]\n{record}")).unwrap();
    window.drop_file(&window.path("test.csv"));
    window.wait_for("Wpx =");
    window.enter("Specimen: Width", "wide");
    window.click("Use as the joint");
    assert!(!window.is_unsaved());
    window.enter("Specimen: Width", &window.member(0).number("width").unwrap().to_string());
    window.click("Use as the joint");
    let [found, expected] =
        [window.assessed(), source].map(|assessment| assessment.number("cohesive_peak_load").unwrap());
    assert!((found / expected - 1.0).abs() < 0.03, "{found} against {expected}");
}

#[test]
fn a_record_that_cannot_be_fitted_gets_a_reason_and_no_curve() {
    let mut window = Window::on([Member::example(Kind::JointedBeam)]);
    let straight: String = (0..200).map(|at| format!("{},{}\n", f64::from(at) * 1e-4, at * 10)).collect();
    fs::write(window.path("test.csv"), straight).unwrap();
    window.drop_file(&window.path("test.csv"));
    window.wait_for("⊘ ");
    window.click("Use as the joint");
    assert!(!window.shows("Wpx =") && !window.is_unsaved());
}

#[test]
fn a_historys_header_gives_its_unit() {
    let mut window = Window::on([beam(&[])]);
    fs::write(window.path("log.csv"), "time [s],M [tf*m]\n0,1\n1,9\n2,2\n").unwrap();
    window.drop_file(&window.path("log.csv"));
    window.wait_for("Count the cycles");
    window.click("Count the cycles");
    window.wait_for("Counted 3 samples");
    assert!((window.member(0).number("history_scale").unwrap() - 9_806_650.0).abs() < 1e-6);
}

#[test]
fn the_likely_column_of_a_history_is_chosen_and_its_warnings_are_shown() {
    let mut window = Window::on([beam(&[])]);
    let loads = [-2, 1, -3, 5, -9999, 3, -4, 4, 7000, -2].iter().zip(0..);
    let rows: String = loads.map(|(load, time)| format!("{time},{load},0\n")).collect();
    fs::write(window.path("log.csv"), format!("time,CH1,event\n{rows}")).unwrap();
    window.drop_file(&window.path("log.csv"));
    window.wait_for("Count the cycles");
    window.click("Count the cycles");
    for words in ["column 2 (CH1)", "Line 6: -9999", "Line 10: 7000"] {
        window.wait_for(words);
    }
}

#[test]
#[cfg(unix)]
fn a_dropped_table_is_read_once_while_the_window_goes_on_drawing() {
    let mut window = Window::on([beam(&[])]);
    let pipe = window.pipe("schedule.tsv");
    window.drop_file(&pipe);
    window.wait_for("Opening…");
    fs::write(pipe, SCHEDULE).unwrap();
    window.wait_for("Add the members (2)");
}

#[test]
fn a_dropped_record_of_load_and_drift_is_compared_and_kept() {
    let mut window = Window::on([beam(&[])]);
    fs::write(window.path("test.csv"), "displacement [mm],load [kN]\n0,0\n17,300\n-34,-350\n").unwrap();
    window.drop_file(&window.path("test.csv"));
    window.wait_for("Loop error");
    window.click("Keep with the member");
    let Some(Value::Rows(rows)) = window.member(0).value("measured_record") else { panic!() };
    assert_eq!(rows[2], [-34.0 / window.member(0).number("clear_span").unwrap(), -350e3]);
    assert_eq!(window.assessed().plots[0].key, "measured_loops");
    window.ctrl(Key::Z);
    assert_eq!(window.member(0).value("measured_record"), None);
}
