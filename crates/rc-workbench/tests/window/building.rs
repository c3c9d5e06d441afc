//! A whole building: its model file, its forces, importing again, and the design of all its stirrups.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::Key;
use egui_kittest::kittest::NodeT;
use rc_core::{Kind, Request, Value, Verdict};
use rc_workbench::Options;

use crate::driver::{Window, beam, designed, edited};

fn example(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../assets/examples").join(name)
}

fn model() -> String {
    fs::read_to_string(example("building.stb")).unwrap()
}

fn count() -> usize {
    ["<StbColumn ", "<StbGirder ", "<StbBeam "].iter().map(|tag| model().matches(tag).count()).sum()
}

fn drop_text(window: &mut Window, name: &str, text: &str) {
    fs::write(window.path(name), text).unwrap();
    window.drop_file(&window.path(name));
}

fn can_click(window: &Window, label: &str) -> bool {
    window.shows(label) && !window.control(label).accesskit_node().is_disabled()
}

/// Clicks a dialog's main button once it can be, and waits for the dialog to close.
fn confirm(window: &mut Window, label: &str) {
    window.wait_until(label, |window| can_click(window, label));
    window.click(label);
    window.wait_until("the end of the dialog", |window| !window.shows(label));
}

fn import(window: &mut Window) {
    confirm(window, &format!("Import the members ({})", count()));
}

fn building() -> Window {
    let mut window = Window::on([]);
    window.drop_file(&example("building.stb"));
    import(&mut window);
    window
}

#[test]
fn a_building_is_not_mixed_into_the_opening_example() {
    let mut window = Window::start(Arc::new(tempfile::tempdir().unwrap()), Options::default());
    window.menu("File", "Import a building (ST-Bridge)…");
    window.enter_path(&example("building.stb"));
    window.wait_for("All storeys");
    import(&mut window);
    assert_eq!(window.names().len(), count());
    assert!(window.is_unsaved() && window.state().title().contains("A two-storey office"));
}

#[test]
fn unsaved_work_is_asked_about_or_the_building_joins_it_as_one_step() {
    let mut window = edited();
    window.drop_file(&example("building.stb"));
    import(&mut window);
    window.wait_for("Save the changes?");
    window.click("Cancel");
    assert_eq!(window.names(), ["M1"]);

    window.drop_file(&example("building.stb"));
    window.wait_for("All storeys");
    window.click("Add to the open project");
    import(&mut window);
    assert_eq!(window.names().len(), count() + 1);
    window.ctrl(Key::Z);
    assert_eq!((window.names().len(), window.member(0).number("cover")), (1, Some(45.0)));
}

#[test]
fn what_the_file_lacks_is_asked_once_and_bad_text_holds_the_import_up() {
    let mut window = Window::on([]);
    drop_text(&mut window, "bare.stb", &model().replace(" strength_concrete=\"Fc27\"", ""));
    window.wait_for("imported in error");
    let [beams, columns] = [Kind::Beam, Kind::Column]
        .map(|kind| format!("{}: {}", kind.label(), kind.input("concrete_strength").unwrap().label));
    assert_eq!(window.text_in(&beams), "");
    window.enter(&beams, "strong");
    assert!(!can_click(&window, &format!("Import the members ({})", count())));
    window.enter(&beams, "24");
    window.begin_typing(&columns, "36");
    import(&mut window);
    for member in (0..count()).map(|at| window.member(at)) {
        assert_eq!(member.number("concrete_strength"), Some(if member.kind() == Kind::Beam { 24.0 } else { 36.0 }));
    }
}

#[test]
fn a_cut_off_or_foreign_file_changes_nothing() {
    let mut window = Window::on([beam(&[])]);
    for text in [&model()[..3000], "<html><body/></html>"] {
        drop_text(&mut window, "bad.xml", text);
        window.wait_for("The file could not be read");
        window.click("OK");
        assert!(!window.is_unsaved());
    }
}

#[test]
fn a_second_import_shows_its_changes_and_updates() {
    let mut window = building();
    let before = window.state().project().clone();
    drop_text(&mut window, "again.stb", &model().replace("Fc27", "Fc33"));
    window.wait_for(&format!("New members: 0. Changed: {}.", count()));
    assert!(window.shows(&format!("Changes ({})", count())) && *window.state().project() == before);
    import(&mut window);
    assert_eq!((window.names().len(), window.member(0).number("concrete_strength")), (count(), Some(33.0)));
    window.ctrl(Key::Z);
    assert!(*window.state().project() == before);
}

#[test]
fn a_columns_x_and_y_are_swapped_and_stay_so_in_the_next_import() {
    let uneven = model().replace("N_main_X_1st=\"6\"", "N_main_X_1st=\"8\"").replace("total=\"20\"", "total=\"24\"");
    let [plain, mut swapped] = [false, true].map(|swaps| {
        let mut window = Window::on([]);
        drop_text(&mut window, "uneven.stb", &uneven);
        window.wait_for("Compare this section");
        swaps.then(|| window.click("Swap the columns' X and Y"));
        import(&mut window);
        window
    });
    let has_eight =
        |window: &Window| matches!(window.member(0).given("face_bars"), Some(Value::Bars(bars)) if bars.count == 8);
    assert_ne!(has_eight(&plain), has_eight(&swapped));
    drop_text(&mut swapped, "uneven.stb", &uneven);
    swapped.wait_for(&format!("Changed: 0. Unchanged: {}.", count()));
}

#[test]
fn load_cases_must_be_decided_and_are_remembered() {
    const FORCES: &str = "name,case,position,N [kN],M [kN m],V [kN]
M1,DL+LL,start,0,-210,160\nM1,CO1,start,0,-300,200\nM1,CO2,start,0,-310,210\nG9,CO1,start,0,1,1\n";
    let mut window = Window::on([beam(&[]), beam(&[])]);
    window.paste(FORCES);
    window.wait_for("still undecided: 3");
    window.enter("Filter the load cases", "co");
    window.menu("Set all listed (2)", &rc_core::input::LoadCase::Ultimate.label().to_string());
    window.wait_for("Take the forces (1)");
    assert!(!can_click(&window, "Take the forces (1)"));
    assert!(window.shows("Not taken (1)") && window.shows("Given no forces (1)"));
    window.enter("Filter the load cases", " ");
    window.menu("Use of DL+LL", "Part of the long term");
    confirm(&mut window, "Take the forces (1)");
    let Some(Value::Forces(rows)) = window.member(0).value("forces") else { panic!("no forces") };
    assert_eq!(rows.iter().map(|row| row.values[1]).sum::<f64>(), -820e6);
    window.ctrl(Key::Z);
    assert!(!window.is_unsaved());

    drop_text(&mut window, "forces.csv", FORCES);
    window.wait_for("from an earlier import: 3");
    confirm(&mut window, "Take the forces (1)");
    assert_eq!(window.member(0).value("forces"), Some(Value::Forces(rows)));
}

#[test]
fn a_schedule_imported_again_updates_or_adds_under_other_names() {
    const SCHEDULE: &str = "name\twidth\tdepth\tclear_span\ttop_bars\tbottom_bars\nM1\t455\t800\t6000\t4D25\t4D25\n";
    let mut window = Window::on([beam(&[("cover", "45")])]);
    window.paste(SCHEDULE);
    window.wait_for("New members: 0. Changed: 1.");
    confirm(&mut window, "Update the members");
    assert_eq!(window.names(), ["M1"]);
    assert_eq!(["width", "cover"].map(|key| window.member(0).number(key)), [Some(455.0), Some(45.0)]);
    window.paste(SCHEDULE);
    window.wait_for("Unchanged: 1.");
    window.click("Add all as new members");
    confirm(&mut window, "Add the members (1)");
    assert_eq!(window.names(), ["M1", "M1 (2)"]);
}

#[test]
fn design_all_mends_what_stirrups_can_as_one_step_and_opens_the_rest() {
    let good = designed("aij").swap_remove(0);
    let [sparse, weak] = [("stirrups", "2-D10@600"), ("forces", "long / start / 0 / -9000 kN m / 10 kN")]
        .map(|change| good.clone().with(&[change]).unwrap());
    let verdict = |window: &Window| window.member(0).assess(&Request::default()).unwrap().verdict();
    let mut window = Window::on([sparse, weak]);
    assert_eq!(verdict(&window), Verdict::Fail);
    window.menu("Edit", "Design all stirrups…");
    window.wait_for("Steel added");
    window.click("⚠ Not mended (1)");
    window.click("Open M2");
    assert_eq!(window.text_in("Member name"), "M2");
    assert!(!window.is_unsaved());

    window.menu("Edit", "Design all stirrups…");
    confirm(&mut window, "Apply the stirrups");
    assert_ne!(verdict(&window), Verdict::Fail);
    window.ctrl(Key::Z);
    assert!(!window.is_unsaved());
}
