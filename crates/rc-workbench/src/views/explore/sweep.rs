//! Any result against any input, above a family of the member's curves.

use eframe::egui::{Id, Ui};
use rc_core::assessment::plot::{Axis, Plot, Style};
use rc_core::assessment::{NoteKind, Outcome, Output};
use rc_core::explore::{Measure, assess_at};
use rc_core::{Assessment, Member, Request, Text, text};

use super::family::Family;
use super::{Span, SpanChoice, apart_from, in_parallel, is_drawable, measure_picker, resolve_measure};
use crate::jobs::{Latest, Watch};
use crate::state::Bench;
use crate::widgets::chart::Chart;
use crate::widgets::{tile, work_mark};

const STATIONS: usize = 161;
const MOST_CHANGES: usize = 6;

#[derive(Default)]
pub struct Sweep {
    measure: Measure,
    span: SpanChoice,
    latest: Latest<(Member, Span, Measure), Plot>,
    family: Family,
}

impl Sweep {
    pub fn show(&mut self, ui: &mut Ui, bench: &Bench) {
        let Some(member) = bench.document.entry().map(|entry| &entry.member) else { return };
        let Some(span) = self.span.resolve(member, "stirrup_ratio", None) else { return };
        let measure = resolve_measure(self.measure, member.kind(), bench);
        ui.horizontal_wrapped(|ui| {
            measure_picker(ui, &mut self.measure, measure, member.kind());
            self.span.show(ui, &text!("Against"), member, &span, None);
        });

        let request = Request::default().cached(&bench.live.cache);
        let rest = apart_from(member, &[&span]);
        self.latest.ask(ui.ctx(), (rest.clone(), span.clone(), measure), move |(member, span, measure), watch| {
            sweep_plot(member, span, *measure, &request, watch)
        });

        let (upper, lower) = ui.available_rect_before_wrap().split_top_bottom_at_fraction(0.57);
        let inside = &mut tile(ui, upper.with_max_y(upper.bottom() - 5.0), "sweep");
        match self.latest.answered() {
            Some(((_, swept, measure), plot)) => {
                let mut plot = plot.clone();
                let now = swept.variable.get(member).zip(bench.live.assessment().and_then(|now| drawn(*measure, now)));
                plot.add(text!("This member"), Style::Marker, 1, now.map(<[f64; 2]>::from));
                let mut chart = Chart::new(Id::unique(("sweep", &swept.variable.key, bench.settings.units())), &plot);
                (chart.hold_axes, chart.stale) = (bench.is_dragging, self.latest.noticeable_progress());
                chart.show(inside);
            }
            None => work_mark(inside, &self.latest),
        }
        self.family.show(&mut tile(ui, lower, "family"), bench, rest, span);
    }
}

type Sample = (f64, Option<Assessment>);

fn drawn(measure: Measure, assessment: &Assessment) -> Option<f64> {
    measure.of(assessment).filter(|value| is_drawable(measure, *value))
}

fn sweep_plot(member: &Member, span: &Span, measure: Measure, request: &Request, watch: &Watch) -> Plot {
    let at = |x: f64| assess_at(member, &[(span.variable, x)], request).ok();
    let samples: Vec<Sample> = in_parallel(&span.stations(STATIONS), watch, |&x| (x, at(x)));
    let (label, dimension) = measure.describe(member.kind());
    let title = text!("{result} against {input}", result = &label, input = &span.variable.label);
    let mut y = Axis::linear(label.clone(), dimension);
    let values = || samples.iter().filter_map(|(_, assessment)| drawn(measure, assessment.as_ref()?));
    let (least, greatest) = (values().fold(f64::INFINITY, f64::min), values().fold(0.0, f64::max));
    y.logarithmic = least > 0.0 && greatest > if measure == Measure::Utilisation { 30.0 } else { 1e3 } * least;
    let mut plot = Plot::new("sweep", title, span.axis(), y);
    plot.caption = Some(text!(
        "Every other input stays as it is. Upright lines mark a change of the governing check or of a mode. Where the line stops, the member is impossible, a check has no capacity, or the result does not apply."
    ));

    add_runs(&mut plot, &samples, &label, (Style::Line, 0), |assessment| drawn(measure, assessment));
    let mut top = greatest;
    if measure == Measure::Utilisation {
        let checks =
            samples.iter().filter_map(|(_, assessment)| assessment.as_ref()).map(|a| &a.checks).max_by_key(|c| c.len());
        for (check, colour) in
            checks.into_iter().flatten().zip((2..=6).cycle()).filter(|_| !plot.y.logarithmic).collect::<Vec<_>>()
        {
            let own = |assessment: &Assessment| {
                Some(assessment.checks.iter().find(|c| c.key == check.key)?.utilisation())
                    .filter(|own| is_drawable(measure, *own))
            };
            add_runs(&mut plot, &samples, &check.label, (Style::Thin, colour), own);
        }
        plot.add(text!("Limit"), Style::Dashed, 1, [[*span.range.start(), 1.0], [*span.range.end(), 1.0]]);
        top = top.max(1.0);
    }
    let bottom = if plot.y.logarithmic { least } else { least.min(0.0) };
    for (x, words) in changes(member, &samples, span, &at).into_iter().take(MOST_CHANGES) {
        plot.add(words, Style::Dashed, 7, [[x, bottom], [x, top]]);
    }

    let is_untested = |(_, assessment): &Sample| {
        let mut notes = assessment.iter().flat_map(|assessment| &assessment.notes);
        notes.any(|note| note.kind == NoteKind::OutOfRange && note.inputs.contains(&span.variable.input))
    };
    let runs = samples.chunk_by(|a, b| is_untested(a) == is_untested(b)).filter(|run| is_untested(&run[0]));
    plot.untested = runs.map(|run| run[0].0..=run[run.len() - 1].0).collect();
    plot
}

/// Adds a line for each unbroken run of samples that have a value.
fn add_runs(
    plot: &mut Plot,
    samples: &[Sample],
    label: &Text,
    (style, colour): (Style, usize),
    value: impl Fn(&Assessment) -> Option<f64>,
) {
    let point = |(x, assessment): &Sample| Some([*x, value(assessment.as_ref()?)?]);
    for run in samples.split(|sample| point(sample).is_none()) {
        plot.add(
            label.clone(),
            if run.len() == 1 { Style::Points } else { style },
            colour,
            run.iter().filter_map(point),
        );
    }
}

/// Where the governing check, or a word such as the failure mode, changes; each with words that say how.
fn changes(
    member: &Member,
    samples: &[Sample],
    span: &Span,
    at: &dyn Fn(f64) -> Option<Assessment>,
) -> Vec<(f64, Text)> {
    let words = member.kind().outputs().iter().filter(|output| output.dimension.is_none());
    let mut changes = Vec::new();
    for output in std::iter::once(None).chain(words.map(Some)) {
        let state = |assessment: &Assessment| match output {
            None => assessment.governing_check().map(|check| check.label.clone()),
            Some(output) => {
                if let Outcome::Word(_, label) = assessment.result(output.key)? {
                    Some(label.clone())
                } else {
                    None
                }
            }
        };
        for pair in samples.windows(2) {
            let [before, after] = [0, 1].map(|side| pair[side].1.as_ref().and_then(state));
            let Some((before, after)) = before.zip(after).filter(|(before, after)| before != after) else { continue };
            let (mut low, mut high) = (pair[0].0, pair[1].0);
            for _ in 0..if span.variable.scale.whole || changes.len() >= MOST_CHANGES { 0 } else { 12 } {
                let middle = low.midpoint(high);
                if at(middle).as_ref().and_then(state).as_ref() == Some(&before) { low = middle } else { high = middle }
            }
            let value = span.variable.scale.dimension.of(span.rounded(high, 1000));
            let change = text!("{before} → {after} at {value}", before = before, after = after, value = value);
            let named = |output: &Output| text!("{name}: {cause}", name = &output.label, cause = &change);
            changes.push((high, output.map_or_else(|| change.clone(), named)));
        }
    }
    changes
}
