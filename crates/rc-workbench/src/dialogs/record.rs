//! The softening curve behind a load–CMOD record, with the fit over the record.

use std::sync::Arc;

use eframe::egui::{Id, Ui, vec2};
use rc_core::assessment::plot::Plot;
use rc_core::softening::{Fit, Specimen, fit};
use rc_core::units::Dimension::Length;
use rc_core::{Cache, Member, Text, text};
use rc_project::records::Loaded;

use super::question::Question;
use super::{buttons, warnings};
use crate::commands::{Dialog, Flow};
use crate::jobs::Latest;
use crate::state::Bench;
use crate::widgets::chart::Chart;
use crate::widgets::entry::number_box;
use crate::widgets::tile;
use crate::words::Words;

type Fitted = Result<(Fit, Vec<Plot>), Text>;

pub struct RecordFit {
    file: String,
    record: Arc<Vec<[f64; 2]>>,
    warnings: Vec<Text>,
    /// The tested beam's width, depth, notch and span, which start as the member's.
    dimensions: [f64; 4],
    cache: Cache,
    latest: Latest<[f64; 4], Fitted>,
}

impl RecordFit {
    pub fn new(file: String, loaded: Loaded<Vec<[f64; 2]>>, member: &Member, cache: Cache) -> Self {
        let dimensions = Specimen::of(member).map_or([0.0; 4], |specimen| specimen.dimensions());
        Self {
            file,
            record: Arc::new(loaded.value),
            warnings: loaded.warnings,
            dimensions,
            cache,
            latest: Latest::default(),
        }
    }

    /// Returns whether every box holds a number.
    fn specimen(&mut self, ui: &mut Ui) -> bool {
        ui.hint(&text!("The beam that was tested. Its size decides every number below, so check it first."));
        let mut refusals = Vec::new();
        ui.horizontal(|ui| {
            let labels = [text!("Width"), text!("Depth"), text!("Notch depth"), text!("Span")];
            for (at, (label, value)) in labels.iter().zip(&mut self.dimensions).enumerate() {
                ui.label(ui.say(label));
                let name = ui.say(&text!("Specimen: {dimension}", dimension = label));
                let entered = number_box(ui, ui.scope_id().with(at), &name, 60.0, *value, Length);
                *value = entered.value.unwrap_or(*value);
                refusals.extend(entered.refusal);
                ui.hint(&Text::verbatim(Length.unit(ui.units()).symbol()));
                ui.add_space(8.0);
            }
            if self.latest.progress().is_some() {
                ui.spinner();
            }
        });
        refusals.iter().for_each(|refusal| drop(ui.fault(refusal)));
        refusals.is_empty()
    }
}

impl Dialog for RecordFit {
    fn title(&self) -> Text {
        text!("Softening curve from {file}", file = self.file.as_str())
    }

    fn width(&self) -> f32 {
        860.0
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench) -> Flow {
        let is_sound = self.specimen(ui);
        let (record, cache) = (Arc::clone(&self.record), self.cache.clone());
        self.latest.ask_in_turn(ui.ctx(), self.dimensions, move |&[width, depth, notch, span]| {
            let fit = fit(&Specimen::new(width, depth, notch, span)?, &record, &cache)?;
            let plots = fit.plots();
            Ok((fit, plots))
        });
        let stale = self.latest.progress();
        let fit = match self.latest.answered() {
            Some((_, Ok((fit, plots)))) => {
                show_fit(ui, fit, plots, stale);
                warnings(ui, &[self.warnings.as_slice(), &fit.notes].concat());
                Some(fit).filter(|_| is_sound && stale.is_none())
            }
            Some((_, Err(reason))) => {
                ui.fault(reason);
                None
            }
            None => {
                self.latest.failure().map(|cause| ui.fault(cause));
                None
            }
        };
        let answers = [
            (text!("Use as the joint"), fit.is_some()),
            (text!("Use as the reference"), fit.is_some()),
            (text!("Cancel"), true),
        ];
        let Some(answer) = buttons(ui, &answers) else { return Flow::Stay };
        let (Some(fit), Some(entry), 0..=1) = (fit, bench.document.entry(), answer) else { return Flow::Close };
        let mut member = entry.member.clone();
        if let Err(cause) = if answer == 0 { fit.use_as_joint(&mut member) } else { fit.use_as_reference(&mut member) }
        {
            return Flow::Then(Question::tell(text!("The curve cannot be used"), cause));
        }
        bench.document.set_member(member);
        Flow::Close
    }
}

fn show_fit(ui: &mut Ui, fit: &Fit, plots: &[Plot], stale: Option<f32>) {
    let height = (ui.ctx().content_rect().height() - 380.0).clamp(170.0, 300.0);
    let (_, area) = ui.allocate_space(vec2(ui.available_width(), height));
    let (left, right) = area.split_left_right_at_fraction(0.5);
    for (plot, rect) in plots.iter().zip([left.with_max_x(left.right() - 3.0), right.with_min_x(right.left() + 3.0)]) {
        Chart { stale, ..Chart::new(Id::unique(("record", plot.key)), plot) }.show(&mut tile(ui, rect, plot.key));
    }
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 22.0;
        for (symbol, value) in fit.headline() {
            ui.title(&Text::verbatim(format!("{symbol} {}", value.format(ui.units()))));
        }
    });
}
