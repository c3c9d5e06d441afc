//! The menu that saves or copies a plot.

use eframe::egui::containers::menu::MenuButton;
use eframe::egui::{Button, Ui};
use rc_core::assessment::plot::Plot;
use rc_core::text;

use crate::commands::{self, Command, Export, PlotFormat};
use crate::words::Words;

pub fn export_button(ui: &mut Ui, plot: &Plot) {
    let menu = |ui: &mut Ui| {
        let formats = [
            (PlotFormat::Svg, text!("Save as SVG…")),
            (PlotFormat::Png, text!("Save as PNG…")),
            (PlotFormat::Csv, text!("Save data as CSV…")),
        ];
        for (format, label) in formats {
            if ui.action(&label) {
                commands::send(ui.ctx(), Command::Export(Export::Plot(Box::new(plot.clone()), format)));
            }
        }
        if ui.action(&text!("Copy data")) {
            ui.ctx().copy_text(rc_report::plot::tsv(plot, ui.locale()));
        }
    };
    let name = ui.say(&text!("Export {plot}", plot = &plot.title));
    let button = MenuButton::from_button(Button::new("⋯").frame_when_inactive(false));
    button.ui(ui, menu).0.accessible_name(name).on_hover_text(ui.say(&text!("Save or copy this plot")));
}
