//! Views that vary the member: sweep, design map, what matters, and solve.

mod boundary;
mod family;
pub mod map;
mod regions;
pub mod sensitivity;
pub mod solve;
pub mod sweep;

use std::ops::RangeInclusive;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use eframe::egui::Ui;
use rayon::prelude::*;
use rc_core::assessment::plot::Axis;
use rc_core::explore::{Measure, stations};
use rc_core::input::Variable;
use rc_core::{Kind, Member, Text, text};

use crate::jobs::Watch;
use crate::state::Bench;
use crate::widgets::entry::{number_box, rounded};
use crate::widgets::picker;
use crate::words::Words;

/// A variable and the range that it is taken through.
#[derive(Clone)]
struct Span {
    variable: &'static Variable,
    range: RangeInclusive<f64>,
}

impl PartialEq for Span {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.variable, other.variable) && self.range == other.range
    }
}

impl Span {
    fn stations(&self, count: usize) -> Vec<f64> {
        stations(self.variable, self.range.clone(), count)
    }

    /// `value` as a round number, at the resolution of `count` stations.
    fn rounded(&self, value: f64, count: usize) -> f64 {
        let span = if self.axis().logarithmic { value } else { self.range.end() - self.range.start() };
        rounded(value, span / count as f64, self.variable.scale.dimension)
    }

    fn axis(&self) -> Axis {
        let Variable { label, scale, .. } = self.variable;
        let mut axis = Axis::linear(label.clone(), scale.dimension);
        axis.logarithmic = scale.logarithmic && *self.range.start() > 0.0;
        axis
    }
}

/// What the user has chosen for one axis; the rest follows the member.
#[derive(Default)]
struct SpanChoice {
    key: Option<String>,
    range: Option<RangeInclusive<f64>>,
}

impl SpanChoice {
    /// The chosen variable if the member has it, or else `preferred`, or else the first that does not clash with `other`.
    fn resolve(&self, member: &Member, preferred: &str, other: Option<&Span>) -> Option<Span> {
        let kind = member.kind();
        let usable = |variable: &&Variable| {
            variable.applies_to(member) && other.is_none_or(|other| !other.variable.clashes_with(variable))
        };
        let chosen = self.key.as_ref().and_then(|key| kind.variable(key)).filter(usable);
        let fallback = || kind.variables().iter().filter(usable).find(|variable| variable.get(member).is_some());
        let variable = chosen.or_else(|| kind.variable(preferred).filter(usable)).or_else(fallback)?;
        let range = self.range.clone().filter(|_| chosen.is_some()).unwrap_or_else(|| {
            let (low, high) = variable.scale.usual.clone().into_inner();
            let now = variable.get(member).unwrap_or(low);
            low.min(now)..=high.max(now)
        });
        Some(Span { variable, range })
    }

    fn show(&mut self, ui: &mut Ui, name: &Text, member: &Member, span: &Span, other: Option<&Span>) {
        let Span { variable, range } = span;
        let options = |ui: &Ui| {
            let variables = member.kind().variables().iter().filter(|variable| variable.applies_to(member));
            let free = variables.filter(|variable| other.is_none_or(|other| !other.variable.clashes_with(variable)));
            free.map(|variable| (variable.key.as_str(), ui.say(&variable.label))).collect()
        };
        ui.weak(ui.say(name));
        if let Some(key) = picker(ui, &ui.say(name), 132.0, (&variable.key.as_str(), ui.say(&variable.label)), options)
        {
            *self = Self { key: Some(key.to_owned()), range: None };
        }
        let dimension = variable.scale.dimension;
        let end = |ui: &mut Ui, name: Text, value: f64| {
            let name = ui.say(&name);
            let entered = number_box(ui, ui.scope_id().with(&name), &name, 50.0, value, dimension);
            if let Some(refusal) = &entered.refusal {
                entered.response.on_hover_text(ui.say(refusal));
            }
            entered.value
        };
        let from = end(ui, text!("{input}: from", input = &variable.label), *range.start());
        ui.weak("–");
        let to = end(ui, text!("{input}: to", input = &variable.label), *range.end());
        ui.hint(&Text::verbatim(dimension.unit(ui.units()).symbol()));
        let (low, high) = (from.unwrap_or(*range.start()), to.unwrap_or(*range.end()));
        if from.or(to).is_some() && low != high {
            *self = Self { key: Some(variable.key.clone()), range: Some(low.min(high)..=low.max(high)) };
        }
    }
}

/// The chosen measure if the member has it, or else the first that it has.
fn resolve_measure(chosen: Measure, kind: Kind, bench: &Bench) -> Measure {
    let last = bench.live.last_possible();
    let applies = |measure: &Measure| last.is_none_or(|last| measure.of(&last.assessment).is_some());
    let mut all = Measure::all(kind);
    Measure::all(kind)
        .find(|measure| *measure == chosen && (chosen != Measure::Utilisation || applies(measure)))
        .or_else(|| all.find(applies))
        .unwrap_or_default()
}

fn measure_picker(ui: &mut Ui, chosen: &mut Measure, shown: Measure, kind: Kind) {
    let name = ui.say(&text!("Result"));
    ui.weak(&name);
    let options = |ui: &Ui| Measure::all(kind).map(|measure| (measure, ui.say(&measure.describe(kind).0))).collect();
    if let Some(measure) = picker(ui, &name, 190.0, (&shown, ui.say(&shown.describe(kind).0)), options) {
        *chosen = measure;
    }
}

/// The member with the spans' variables at their starts: dragging one of those then asks no new question.
fn apart_from(member: &Member, spans: &[&Span]) -> Member {
    let settings: Vec<_> = spans.iter().map(|span| (span.variable, *span.range.start())).collect();
    rc_core::explore::varied(member, &settings).unwrap_or_else(|_| member.clone())
}

/// Maps `items` on all cores, reporting progress. What is returned after the job is abandoned is incomplete.
fn in_parallel<T: Sync, R: Send>(items: &[T], watch: &Watch, work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let done = AtomicUsize::new(0);
    let step = |item: &T| {
        let result = (!watch.is_abandoned()).then(|| work(item));
        watch.report(done.fetch_add(1, Relaxed) as f32 / items.len() as f32);
        result
    };
    items.par_iter().filter_map(step).collect()
}

/// Whether a value can share an axis with others. The utilisation of a check with no capacity would flatten them all.
fn is_drawable(measure: Measure, value: f64) -> bool {
    measure != Measure::Utilisation || value < 1e9
}
