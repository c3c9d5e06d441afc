//! Questions that take over the window until they are answered.

pub mod about;
pub mod busy;
pub mod history;
pub mod path;
pub mod question;
pub mod record;
pub mod refused;
pub mod schedule;
pub mod sway;

use std::collections::VecDeque;

use eframe::egui::{Align, Context, Id, Layout, Modal, Ui};
use rc_core::Text;

use crate::commands::{self, Dialog, Flow};
use crate::state::Bench;
use crate::words::Words;

/// Shown one at a time, in the order in which they were opened.
#[derive(Default)]
pub struct Dialogs {
    waiting: VecDeque<Box<dyn Dialog>>,
    closed: u64,
}

impl Dialogs {
    pub fn is_open(&self) -> bool {
        !self.waiting.is_empty()
    }

    pub fn open(&mut self, dialog: Box<dyn Dialog>) {
        if dialog.interrupts() { self.waiting.push_front(dialog) } else { self.waiting.push_back(dialog) }
    }

    pub fn show(&mut self, ctx: &Context, bench: &mut Bench) {
        let Some(dialog) = self.waiting.front_mut() else { return };
        let frame = eframe::egui::Frame::popup(&ctx.global_style()).inner_margin(16);
        let modal = Modal::new(Id::unique(("dialog", self.closed, dialog.interrupts()))).frame(frame).show(ctx, |ui| {
            ui.set_width(dialog.width().min(ctx.content_rect().width() - 60.0));
            ui.spacing_mut().item_spacing.y = 7.0;
            ui.heading(ui.say(&dialog.title()));
            dialog.show(ui, bench)
        });
        let escaped = || !modal.any_popup_open && ctx.input(|input| input.key_pressed(eframe::egui::Key::Escape));
        match modal.inner {
            Flow::Stay if !(dialog.can_be_dismissed() && escaped()) => return,
            Flow::Then(command) => commands::send(ctx, command),
            _ => {}
        }
        self.waiting.pop_front();
        self.closed += 1;
        ctx.request_repaint();
    }
}

/// The row of buttons that ends a dialog: each with whether it is enabled, the main one first. Returns which was clicked.
fn buttons(ui: &mut Ui, labels: &[(Text, bool)]) -> Option<usize> {
    ui.add_space(2.0);
    let row = |ui: &mut Ui| {
        let mut clicked = None;
        for (at, (label, is_enabled)) in labels.iter().enumerate() {
            let mut button = eframe::egui::Button::new(ui.say(label)).min_size([76.0, 26.0].into());
            if at == 0 && *is_enabled {
                button = button.fill(ui.visuals().selection.bg_fill);
            }
            if ui.add_enabled(*is_enabled, button).clicked() {
                clicked = Some(at);
            }
        }
        clicked
    };
    ui.allocate_ui_with_layout([ui.available_width(), 26.0].into(), Layout::right_to_left(Align::Center), row).inner
}

/// What a reader guessed or skipped.
fn warnings(ui: &mut Ui, warnings: &[Text]) {
    if warnings.is_empty() {
        return;
    }
    eframe::egui::ScrollArea::vertical().id_salt("warnings").max_height(84.0).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        for warning in warnings {
            let words = format!("⚠ {}", ui.say(warning));
            ui.label(crate::words::typeset(ui, &words, eframe::egui::TextStyle::Small, ui.visuals().warn_fg_color));
        }
    });
}
