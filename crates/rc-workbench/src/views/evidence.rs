//! Test against prediction for the papers' specimens.

use eframe::egui::Ui;

use crate::state::Bench;

#[derive(Default)]
pub struct Evidence {}

impl Evidence {
    pub fn show(&mut self, _ui: &mut Ui, _bench: &mut Bench) {}
}
