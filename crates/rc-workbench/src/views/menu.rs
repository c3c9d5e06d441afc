//! The menu bar, with the status of file work at its right.

use eframe::egui::{Align, Button, Layout, MenuBar, ThemePreference, Ui};
use rc_core::units::UnitSystem;
use rc_core::{Text, text};
use rc_report::Language;

use crate::commands::{self, Command, Export, FileCommand, Import, Leave};
use crate::dialogs::about::About;
use crate::dialogs::sheet::TitleBlock;
use crate::files::Files;
use crate::state::Bench;
use crate::words::Words;

pub fn show(ui: &mut Ui, bench: &mut Bench, files: &mut Files) {
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = 7.0;
        ui.menu_button(ui.say(&text!("File")), |ui| file_menu(ui, bench));
        ui.menu_button(ui.say(&text!("Edit")), |ui| {
            items(ui, bench, [Command::Undo, Command::Redo]);
            ui.separator();
            ui.menu_button(ui.say(&text!("Add a member")), add_menu);
            member_items(ui, bench);
            ui.separator();
            items(ui, bench, [Command::DesignAll]);
            ui.separator();
            items(ui, bench, [Command::SelectPrevious, Command::SelectNext, Command::Pin]);
        });
        ui.menu_button(ui.say(&text!("View")), |ui| view_menu(ui, bench));
        ui.menu_button(ui.say(&text!("Examples")), examples_menu);
        ui.menu_button(ui.say(&text!("Help")), |ui| {
            if ui.action(&text!("About RC Workbench")) {
                commands::send(ui.ctx(), Command::ask(About));
            }
        });
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let mut units = bench.settings.units();
            for (system, name) in [(UnitSystem::Us, "US"), (UnitSystem::Kgf, "kgf–cm"), (UnitSystem::Si, "SI")] {
                ui.selectable_value(&mut units, system, name).on_hover_text(ui.say(&units_help()));
            }
            bench.settings.set_units(units);
            ui.separator();
            files.status.show(ui);
        });
    });
}

fn units_help() -> Text {
    text!("The units in which numbers are shown and typed. The project does not change.")
}

pub fn items<const N: usize>(ui: &mut Ui, bench: &Bench, commands: [Command; N]) {
    for command in commands {
        let shortcut = command.shortcut().map_or_else(String::new, |shortcut| ui.ctx().format_shortcut(&shortcut));
        let label = ui.say(&command.label());
        if ui
            .add_enabled(command.is_possible(bench), Button::new(&label).shortcut_text(shortcut))
            .accessible_name(label)
            .clicked()
        {
            commands::send(ui.ctx(), command);
        }
    }
}

pub fn add_menu(ui: &mut Ui) {
    for kind in crate::widgets::kinds() {
        if ui.action(kind.label()) {
            commands::send(ui.ctx(), Command::Add(kind));
        }
    }
}

pub fn member_items(ui: &mut Ui, bench: &Bench) {
    items(ui, bench, [Command::Duplicate, Command::Rename, Command::MoveUp, Command::MoveDown, Command::Delete]);
}

fn file_menu(ui: &mut Ui, bench: &Bench) {
    ui.set_min_width(320.0);
    items(ui, bench, [Command::leave(Leave::New), Command::leave(Leave::Browse)]);
    ui.add_enabled_ui(!bench.settings.recent.is_empty(), |ui| {
        ui.menu_button(ui.say(&text!("Open recent")), |ui| {
            for path in &bench.settings.recent {
                if ui
                    .add(Button::new(path.display().to_string()).wrap_mode(eframe::egui::TextWrapMode::Extend))
                    .clicked()
                {
                    commands::send(ui.ctx(), Command::leave(Leave::Open(path.clone())));
                }
            }
        })
    });
    items(ui, bench, [Command::File(FileCommand::Save(None)), Command::File(FileCommand::SaveAs(None))]);
    ui.separator();
    items(ui, bench, [Import::Model, Import::Forces].map(Command::Import));
    items(ui, bench, [Import::Schedule, Import::History, Import::Record, Import::Sway].map(Command::Import));
    ui.separator();
    if ui.action(&text!("Title block…")) {
        commands::send(ui.ctx(), Command::ask(TitleBlock));
    }
    items(
        ui,
        bench,
        [Export::ProjectSheet, Export::MemberSheet, Export::ResultsCsv, Export::ResultsXlsx, Export::Backbone]
            .map(Command::Export),
    );
    ui.separator();
    items(ui, bench, [Command::leave(Leave::Quit)]);
}

fn view_menu(ui: &mut Ui, bench: &mut Bench) {
    ui.hint(&text!("Language"));
    for &language in Language::ALL {
        if ui.radio(ui.locale().language == language, language.native_name()).clicked() {
            bench.settings.language = Some(language.code().to_owned());
        }
    }
    ui.separator();
    ui.hint(&text!("Theme"));
    let current = ui.ctx().options(|options| options.theme_preference);
    for (theme, label) in [
        (ThemePreference::System, text!("As the system")),
        (ThemePreference::Light, text!("Light")),
        (ThemePreference::Dark, text!("Dark")),
    ] {
        if ui.radio(theme == current, ui.say(&label)).clicked() {
            ui.ctx().set_theme(theme);
        }
    }
    ui.separator();
    ui.hint(&text!("Scale"));
    for percent in [80_u8, 100, 125, 150, 200] {
        let factor = f32::from(percent) / 100.0;
        if ui.radio(ui.ctx().zoom_factor() == factor, format!("{percent} %")).clicked() {
            ui.ctx().set_zoom_factor(factor);
        }
    }
}

fn examples_menu(ui: &mut Ui) {
    ui.style_mut().wrap_mode = Some(eframe::egui::TextWrapMode::Extend);
    for (is_lesson, heading) in [(false, text!("Example projects")), (true, text!("Lessons: one question, one slider"))]
    {
        ui.hint(&heading);
        for example in rc_project::examples::all().iter().filter(|example| example.is_lesson == is_lesson) {
            if ui.action(&example.title()) {
                commands::send(ui.ctx(), Command::leave(Leave::Example(example)));
            }
        }
    }
}
