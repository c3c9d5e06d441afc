//! Questions that take over the window until they are answered.

pub mod about;
pub mod busy;
pub mod design;
pub mod forces;
pub mod history;
mod listing;
pub mod model;
pub mod path;
pub mod question;
pub mod record;
pub mod refused;
pub mod schedule;
pub mod set_inputs;
pub mod sheet;
pub mod sway;

use std::collections::VecDeque;

use eframe::egui::{Align, Context, Id, Layout, Modal, Ui};
use rc_core::{Text, text};

use crate::commands::{self, Dialog, Flow};
use crate::jobs::Latest;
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

fn close_button(ui: &mut Ui) -> Flow {
    buttons(ui, &[(text!("Close"), true)]).map_or(Flow::Stay, |_| Flow::Close)
}

/// Enter gives the main answer, unless a control has the focus.
fn is_enter_pressed(ui: &Ui) -> bool {
    ui.input(|input| input.key_pressed(eframe::egui::Key::Enter)) && ui.memory(|memory| memory.focused().is_none())
}

/// The answer to the question that was last asked, and never that of an earlier one.
fn current<Q: Clone + PartialEq + Send + 'static, A: Send + 'static>(latest: &Latest<Q, A>) -> Option<&A> {
    latest.answered().filter(|_| latest.progress().is_none()).map(|(_, answer)| answer)
}

/// Stands in for a preview that is not there yet, or whose work died.
fn waiting<Q: Clone + PartialEq + Send + 'static, A: Send + 'static>(ui: &mut Ui, latest: &Latest<Q, A>, doing: &Text) {
    ui.horizontal_wrapped(|ui| match latest.failure() {
        Some(cause) => ui.fault(cause),
        None => ui.spinner() | ui.label(ui.say(doing)),
    });
}

/// The height of a preview's list that leaves room for the rest of its dialog.
fn list_height(ui: &Ui) -> f32 {
    (ui.ctx().content_rect().height() - 370.0).clamp(110.0, 440.0)
}

/// Two columns, the left of at most `width`. `contents` is called for each, and told whether it is the left.
fn side_by_side(ui: &mut Ui, width: f32, mut contents: impl FnMut(&mut Ui, bool)) {
    let left = width.min(0.48 * ui.available_width());
    let right = ui.available_width() - left - 14.0;
    ui.horizontal_top(|ui| {
        ui.spacing_mut().item_spacing.x = 14.0;
        for (width, is_left) in [(left, true), (right, false)] {
            ui.allocate_ui_with_layout(
                [width, ui.ctx().content_rect().height()].into(),
                Layout::top_down(Align::Min),
                |ui| {
                    ui.set_width(width);
                    ui.spacing_mut().item_spacing.x = 6.0;
                    contents(ui, is_left);
                },
            );
        }
    });
}

fn warn(ui: &mut Ui, words: &Text) {
    ui.colored_label(ui.visuals().warn_fg_color, format!("⚠ {}", ui.say(words)));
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
