//! Saving, reopening, and never losing work.

use std::fs;

use eframe::egui::{Key, Modifiers, ViewportCommand};
use rc_core::{Kind, Member};
use rc_project::file;

use crate::driver::{Window, beam, edited, on_disk, project_of};

fn save_as(window: &mut Window, name: &str) {
    window.key_press_modifiers(Modifiers::COMMAND | Modifiers::SHIFT, Key::S);
    window.settle();
    window.enter_path(&window.path(name));
}

#[test]
fn a_saved_project_reopens_with_the_same_numbers() {
    let mut window = edited();
    let assessed = window.assessed();
    save_as(&mut window, "copy");
    window.wait_for("Saved copy.ron");
    assert_eq!(window.state().title(), "copy – RC Workbench");

    window.ctrl(Key::N);
    assert!(window.names().is_empty());
    window.ctrl(Key::O);
    window.enter_path(&window.path("copy.ron"));
    assert_eq!(window.assessed(), assessed);
    assert_eq!(window.member(0), beam(&[("cover", "45")]));
}

#[test]
fn save_includes_what_is_still_being_typed() {
    let mut window = Window::on([beam(&[])]);
    window.begin_typing("Cover", "45");
    window.ctrl(Key::S);
    window.wait_for("Saved project.ron");
    assert_eq!(on_disk(&window, "project.ron").members[0].member.number("cover"), Some(45.0));
}

#[test]
fn viewing_every_form_and_saving_changes_no_byte() {
    // Beyond their sliders, and with more digits than their boxes show.
    let awkward = |&kind: &Kind| {
        let mut member = Member::example(kind);
        for variable in kind.variables().iter().filter(|variable| variable.key == variable.input) {
            variable.set(&mut member, variable.scale.usual.end() * 1.234_567_891_2 + 1e-7).unwrap();
        }
        [Member::example(kind), member]
    };
    let members: Vec<_> =
        Kind::ALL.iter().flat_map(awkward).chain([beam(&[("stirrups", "2-D10@97.123456789")])]).collect();
    let mut window = Window::on(members.clone());
    for units in ["kgf–cm", "SI"] {
        window.click(units);
        for at in 1..=members.len() {
            window.click(&format!("M{at}"));
            for _ in 0..12 {
                window.key_press(Key::Tab);
            }
            window.settle();
        }
    }
    assert!(!window.is_unsaved());
    save_as(&mut window, "again.ron");
    window.wait_for("Saved again.ron");
    assert_eq!(fs::read(window.path("again.ron")).unwrap(), fs::read(window.path("project.ron")).unwrap());
}

#[test]
fn every_way_of_leaving_asks_about_unsaved_changes() {
    let ways: [fn(&mut Window); 7] = [
        |window| window.ctrl(Key::N),
        |window| window.ctrl(Key::O),
        |window| window.ctrl(Key::Q),
        |window| window.drop_file(&window.path("project.ron")),
        |window| window.menu("Examples", &rc_project::examples::all()[0].title().to_string()),
        |window| {
            window.click("File");
            egui_kittest::kittest::Queryable::get_by_label_contains(&**window, "Open recent").click();
            window.settle();
            window.click(&window.path("project.ron").display().to_string());
        },
        |window| {
            assert!(window.close().contains(&ViewportCommand::CancelClose));
            window.settle();
        },
    ];
    let mut window = edited();
    for (at, leave) in ways.iter().enumerate() {
        leave(&mut window);
        assert!(window.shows("Save the changes?"), "way {at}");
        window.click("Cancel");
        assert_eq!(window.member(0).number("cover"), Some(45.0));
    }
    window.ctrl(Key::N);
    window.click("Save");
    window.wait_until("the new project", |window| window.names().is_empty());
    assert_eq!(on_disk(&window, "project.ron").members[0].member.number("cover"), Some(45.0));
}

#[test]
fn a_file_changed_by_another_program_is_not_overwritten_unasked() {
    let mut window = edited();
    let theirs = project_of([beam(&[("width", "500")])]);
    file::save(&theirs, &window.path("project.ron"), None).unwrap();
    window.ctrl(Key::S);
    window.wait_for("Another program has changed the file");
    assert_eq!(on_disk(&window, "project.ron"), theirs);
    window.click("Overwrite the file");
    window.wait_for("Saved project.ron");
    assert_eq!(&on_disk(&window, "project.ron"), window.state().project());
}

#[test]
fn a_failed_save_keeps_the_edits_and_does_not_leave() {
    let mut window = edited();
    let mut permissions = fs::metadata(window.path("project.ron")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(window.path("project.ron"), permissions).unwrap();
    window.ctrl(Key::N);
    window.click("Save");
    window.wait_for("read-only");
    window.click("Cancel");
    assert!(window.is_unsaved());
    assert_eq!(window.member(0).number("cover"), Some(45.0));
}

#[test]
fn an_existing_file_is_replaced_only_when_confirmed() {
    let mut window = edited();
    fs::write(window.path("other.ron"), "mine").unwrap();
    save_as(&mut window, "other");
    assert!(window.shows("Replace the file?"));
    window.click("Cancel");
    assert_eq!(fs::read_to_string(window.path("other.ron")).unwrap(), "mine");
}

#[test]
fn a_damaged_file_names_its_line_and_leaves_the_project_alone() {
    let mut window = Window::on([beam(&[])]);
    let damaged = fs::read_to_string(window.path("project.ron")).unwrap().replace("cover:", "covre:");
    let line = damaged.lines().position(|line| line.contains("covre")).unwrap() + 1;
    fs::write(window.path("damaged.ron"), damaged).unwrap();
    window.drop_file(&window.path("damaged.ron"));
    window.wait_for("covre");
    assert!(window.shows(&format!("ine {line}")));
    assert_eq!(window.member(0), beam(&[]));
}

#[test]
fn sheets_results_and_plots_are_exported() {
    let mut window = Window::on([Member::example(Kind::CorrodedBeam)]);
    let plot = format!("Export {}", window.assessed().plots[0].title);
    let exports: [(&str, &str, &str, &[u8]); 6] = [
        ("File", "Calculation sheet of this member…", "a.pdf", b"%PDF"),
        ("File", "Export results as CSV…", "a.csv", b"name,verdict"),
        ("File", "Export results as xlsx…", "a.xlsx", b"PK"),
        (&plot, "Save as SVG…", "a.svg", b"<svg"),
        (&plot, "Save as PNG…", "a.png", b"PNG"),
        (&plot, "Save data as CSV…", "b.csv", b"[kN]"),
    ];
    for (menu, item, name, mark) in exports {
        window.menu(menu, item);
        if name == "a.pdf" {
            window.click("Brief");
        }
        window.enter_path(&window.path(name));
        window.wait_for(&format!("Saved {name}"));
        assert!(
            fs::read(window.path(name)).unwrap().windows(mark.len()).take(200).any(|bytes| bytes == mark),
            "{name}"
        );
    }
}

#[test]
fn the_sheet_asks_who_designed_it() {
    let mut window = Window::on([beam(&[])]);
    window.ctrl(Key::P);
    window.enter("Designer", "構造設計室");
    assert!(window.state().project().designer == "構造設計室" && window.shows("Path of the file"));
}
