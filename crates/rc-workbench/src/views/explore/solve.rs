//! The smallest changes that make a failing member pass, or a passing one lighter, each applied in one click.

use eframe::egui::{Align, Button, Layout, ScrollArea, TextStyle, Ui};
use rc_core::assessment::show_utilisation;
use rc_core::explore::{Offer, offers, steel_per_metre};
use rc_core::units::UnitSystem;
use rc_core::{Member, Request, Text, Verdict, text};

use crate::jobs::Latest;
use crate::state::Bench;
use crate::theme::verdict_colour;
use crate::widgets::{card, verdict_badge, work_mark};
use crate::words::{Words, typeset};

const POUNDS_PER_FOOT: f64 = 0.3048 / 0.453_592_37;

#[derive(Default)]
pub struct Solve {
    latest: Latest<Member, Vec<Offer>>,
}

impl Solve {
    pub fn show(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let (Some(entry), Some(assessment)) = (bench.document.entry().cloned(), bench.live.assessment()) else {
            return;
        };
        if assessment.verdict() == Verdict::Unchecked {
            ui.label(ui.say(&text!("No demand is given, so there is nothing to solve.")));
            return;
        }
        let (holds, has_unmade) = (assessment.verdict() != Verdict::Fail, !assessment.unmade.is_empty());
        let request = Request::default().cached(&bench.live.cache);
        self.latest.ask(ui.ctx(), entry.member.clone(), move |member, watch| {
            offers(member, &request, &|| watch.is_abandoned())
        });
        ui.horizontal(|ui| {
            ui.hint(&if holds {
                text!("Every check holds now, and still holds after each of these lighter designs.")
            } else {
                text!("Each offer was assessed in full: every check holds after it, and not at the step before it.")
            });
            work_mark(ui, &self.latest);
        });
        let Some((member, offers)) = self.latest.answered() else { return };
        let is_current = *member == entry.member;
        if offers.is_empty() && is_current && holds {
            ui.title(&text!("Nothing lighter was found."));
            ui.label(ui.say(&if has_unmade {
                text!("Some checks are not made, so nothing would limit what is taken away.")
            } else {
                text!("No lighter stirrups make every check hold. Bars and section are reduced only under a code, with all its forces.")
            }));
        } else if offers.is_empty() && is_current {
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
            steel(ui, steel_per_metre(member), steel_per_metre(&offer.member));
            taken
        })
    });
    let differs = |key: &&&str| member.value(key) != offer.member.value(key);
    for input in offer.changed.iter().filter(differs).filter_map(|key| member.kind().input(key)) {
        let describe = |member: &Member| {
            member.value(input.key).map_or(Text::verbatim("–"), |value| input.describe_in(&value, ui.units()))
        };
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

/// The steel after an offer and what it saves, from masses in kg/m.
fn steel(ui: &mut Ui, before: f64, after: f64) {
    let (unit, scale) = if ui.units() == UnitSystem::Us { ("lb/ft", POUNDS_PER_FOOT) } else { ("kg/m", 1.0) };
    let [mass, saved] = [after, before - after].map(|mass| format!("{:.1} {unit}", scale * mass));
    if scale * (before - after) >= 0.05 {
        let share = format!("{:.0}", 100.0 * (1.0 - after / before));
        let words = text!("Saves {saved} of steel ({share} %)", saved = saved, share = share);
        ui.colored_label(verdict_colour(ui, Verdict::Pass), ui.say(&words));
    } else if after > 0.0 {
        let change = format!("{:+.1}", (scale * (after - before)).max(0.0));
        ui.weak(ui.say(&text!("Steel {mass} ({change})", mass = mass, change = change)));
    }
}
