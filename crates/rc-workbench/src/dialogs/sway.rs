//! A measured record of load and drift, under the prediction that follows it.

use std::sync::Arc;

use eframe::egui::{Id, Ui, vec2};
use rc_core::assessment::plot::Plot;
use rc_core::response::keep_record;
use rc_core::units::Dimension::Length;
use rc_core::{Member, Request, Text, text};
use rc_project::records::{Loaded, Sway};

use super::{buttons, warnings};
use crate::commands::{Dialog, Flow};
use crate::jobs::Latest;
use crate::state::Bench;
use crate::widgets::chart::Chart;
use crate::widgets::entry::number_box;
use crate::widgets::tile;
use crate::words::Words;

/// The member with the record, and its plot.
type Compared = Result<(Member, Plot), Text>;

pub struct SwayImport {
    file: String,
    record: Arc<Loaded<Sway>>,
    member: Member,
    /// The length over which displacements were read, and that which the user has given since.
    heights: [f64; 2],
    latest: Latest<f64, Compared>,
}

fn compare(mut member: Member, record: &Sway, scale: f64) -> Compared {
    if !(scale > 0.0 && scale.is_finite()) {
        return Err(text!("The height must be over 0"));
    }
    let points: Vec<_> = record.points.iter().map(|[drift, shear]| [drift * scale, *shear]).collect();
    let assessed = keep_record(&mut member, &points).and_then(|()| member.assess(&Request::plots()));
    let plot = assessed.map_err(|error| error.message)?.plots.into_iter().find(|plot| plot.key == "measured_loops");
    Ok((
        member,
        plot.filter(|_| record.has_load)
            .ok_or_else(|| text!("The record has no load. Head its column “shear [kN]”"))?,
    ))
}

impl SwayImport {
    pub fn new(file: String, record: Loaded<Sway>, member: Member, height: f64) -> Self {
        Self { file, record: Arc::new(record), member, heights: [height; 2], latest: Latest::default() }
    }

    /// Returns whether the box holds a number.
    fn height(&mut self, ui: &mut Ui) -> bool {
        let row = ui.horizontal(|ui| {
            let name = ui.say(&text!("The displacement was measured over"));
            ui.label(&name);
            let entered = number_box(ui, ui.scope_id().with("height"), &name, 70.0, self.heights[1], Length);
            self.heights[1] = entered.value.unwrap_or(self.heights[1]);
            ui.hint(&Text::verbatim(Length.unit(ui.units()).symbol()));
            entered.refusal
        });
        row.inner.map(|refusal| ui.fault(&refusal)).is_none()
    }
}

impl Dialog for SwayImport {
    fn title(&self) -> Text {
        text!("Load and drift from {file}", file = self.file.as_str())
    }

    fn width(&self) -> f32 {
        780.0
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench) -> Flow {
        let is_sound = !self.record.value.is_displacement || self.height(ui);
        let (member, record, scale) =
            (self.member.clone(), Arc::clone(&self.record), self.heights[0] / self.heights[1]);
        self.latest.ask_in_turn(ui.ctx(), scale, move |scale| compare(member, &record.value, *scale));
        let (stale, mut kept) = (self.latest.progress(), None);
        match self.latest.answered() {
            Some((_, Ok((member, plot)))) => {
                let height = (ui.ctx().content_rect().height() - 320.0).clamp(170.0, 380.0);
                let (_, rect) = ui.allocate_space(vec2(ui.available_width(), height));
                Chart { stale, ..Chart::new(Id::unique("sway"), plot) }.show(&mut tile(ui, rect, plot.key));
                plot.caption.iter().for_each(|error| drop(ui.label(ui.say(error))));
                kept = member.given(rc_core::response::RECORD).filter(|_| is_sound && stale.is_none());
            }
            Some((_, Err(reason))) => drop(ui.fault(reason)),
            None => drop(self.latest.failure().map(|cause| ui.fault(cause))),
        }
        ui.hint(&text!(
            "If the load is the jack's, uncorrected for the axial force, turn on P–Δ under Cyclic loading."
        ));
        warnings(ui, &self.record.warnings);
        let answers = [(text!("Keep with the member"), kept.is_some()), (text!("Cancel"), true)];
        let Some(answer) = buttons(ui, &answers) else { return Flow::Stay };
        if let (0, Some(record), Some(entry)) = (answer, kept, bench.document.entry()) {
            let mut member = entry.member.clone();
            if member.set(rc_core::response::RECORD, record.clone()).is_ok() {
                bench.document.set_member(member);
            }
        }
        Flow::Close
    }
}
