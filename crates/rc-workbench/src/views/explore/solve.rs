//! The smallest changes that make a failing member pass, each applied in one click.

use eframe::egui::{Align, Button, Layout, ScrollArea, TextStyle, Ui};
use rc_core::assessment::show_utilisation;
use rc_core::explore::{Offer, offers, steel_per_metre};
use rc_core::{Member, Request, Text, Verdict, text};

use crate::jobs::Latest;
use crate::state::Bench;
use crate::widgets::{card, verdict_badge, work_mark};
use crate::words::{Words, typeset};

#[derive(Default)]
pub struct Solve {
    latest: Latest<Member, Vec<Offer>>,
}

impl Solve {
    pub fn show(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let (Some(entry), Some(assessment)) = (bench.document.entry().cloned(), bench.live.assessment()) else {
            return;
        };
        if assessment.verdict() != Verdict::Fail {
            ui.label(ui.say(&match assessment.verdict() {
                Verdict::Unchecked => text!("No demand is given, so there is nothing to solve."),
                _ => text!("Every check holds, so there is nothing to solve."),
            }));
            ui.hint(&text!(
                "When a check fails, this view offers the smallest practical changes that make the whole member pass."
            ));
            return;
        }
        let request = Request::default().cached(&bench.live.cache);
        self.latest.ask(ui.ctx(), entry.member.clone(), move |member, watch| {
            offers(member, &request, &|| watch.is_abandoned())
        });
        ui.horizontal(|ui| {
            ui.hint(&text!(
                "Each offer was assessed in full: every check holds after it, and not at the step before it."
            ));
            work_mark(ui, &self.latest);
        });
        let Some((member, offers)) = self.latest.answered() else { return };
        let is_current = *member == entry.member;
        if offers.is_empty() && is_current {
            ui.title(&text!("Nothing in range works."));
            ui.label(ui.say(&text!("No one change of stirrups, bar size, cover or section size makes every check hold. “What matters” shows which inputs move the utilisation most.")));
        }
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            for offer in offers {
                // An offer for an earlier state would undo the edits made since.
                if card(ui).show(ui, |ui| offer_row(ui, member, offer, is_current)).inner {
                    bench.document.set_member(offer.member.clone());
                    ui.ctx().request_repaint();
                }
            }
        });
    }
}

/// Returns whether the offer was taken.
fn offer_row(ui: &mut Ui, member: &Member, offer: &Offer, can_apply: bool) -> bool {
    ui.spacing_mut().item_spacing.y = 1.0;
    let heading = ui.horizontal(|ui| {
        ui.title(&offer.title);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let name = ui.say(&text!("Apply: {offer}", offer = &offer.title));
            let taken = ui.add_enabled(can_apply, Button::new(ui.say(&text!("Apply")))).accessible_name(name).clicked();
            ui.label(show_utilisation(offer.utilisation));
            verdict_badge(ui, offer.verdict);
            let (before, after) = (steel_per_metre(member), steel_per_metre(&offer.member));
            if after > 0.0 {
                let (mass, change) = (format!("{after:.1}"), format!("{:+.1}", after - before));
                ui.weak(ui.say(&text!("Steel {mass} kg/m ({change})", mass = mass, change = change)));
            }
            taken
        })
    });
    for input in offer.changed.iter().filter_map(|key| member.kind().input(key)) {
        let describe =
            |member: &Member| member.value(input.key).map_or(Text::verbatim("–"), |value| input.describe(&value));
        ui.label(ui.rich(&text!(
            "{input}: {before} → {after}",
            input = &input.label,
            before = describe(member),
            after = describe(&offer.member)
        )));
    }
    for caution in &offer.cautions {
        ui.label(typeset(ui, &format!("⚠ {}", ui.say(caution)), TextStyle::Small, ui.visuals().warn_fg_color));
    }
    heading.inner.inner
}
