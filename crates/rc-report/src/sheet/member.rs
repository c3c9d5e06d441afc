//! One member's part of the sheet, as data for the template.

use std::collections::HashSet;

use rc_core::assessment::drawing::Drawing;
use rc_core::assessment::{Check, Method, Note, NoteKind, Outcome, Output, Step, Unmade};
use rc_core::{Assessment, InputError, Kind, Text, Verdict, text};
use rc_project::Entry;
use serde_json::{Value as Json, json};
use typst::layout::Frame;

use super::equation::{equation, symbol};
use super::wording::{literal, number, quantity, runs, shortened, tag, utilisation, verdict};
use super::{Extent, inputs};
use crate::canvas::Canvas;
use crate::{Locale, drawing, plot};

/// Half the width of the page's text, less half a gutter, in pt.
const FIGURE_WIDTH: f64 = 245.0;
const PLOT_SIZE: [f64; 2] = [370.0, 175.0];
const DRAWING_ROOM: [f64; 2] = [335.0, 200.0];
/// In letters. A row of the summary must fit a page.
const LONGEST_NAME: usize = 400;
/// In bytes, which follow the printed width well enough in both languages. A longer one goes under the equation.
const LONGEST_SIDE_REMARK: usize = 72;

/// The member's line in the summary, which also heads its pages.
pub(super) fn summary(number: usize, entry: &Entry, assessed: &Result<Assessment, InputError>, locale: Locale) -> Json {
    let governing = assessed.as_ref().ok().and_then(Assessment::governing_check);
    json!({
        "number": number.to_string(),
        "name": shortened(&entry.name, LONGEST_NAME),
        "kind": locale.say(entry.member.kind().label()),
        "governing": governing.map_or(json!("–"), |check| runs(locale, &check.label)),
        "utilisation": governing.map_or("–".to_owned(), utilisation),
        "verdict": verdict(locale, Verdict::of(assessed)),
    })
}

/// The data, and the figures that it leaves spaces for.
pub(super) fn data(
    summary: &Json,
    entry: &Entry,
    assessed: &Result<Assessment, InputError>,
    extent: Extent,
    locale: Locale,
) -> (Json, Vec<Frame>) {
    let say = |text: Text| locale.say(&text);
    let nothing = Assessment::default();
    let assessment = assessed.as_ref().unwrap_or(&nothing);
    let kind = entry.member.kind();
    let mut figures = Vec::new();
    let mut space_for = |canvas: Canvas, columns: f64, title: Option<&Text>| {
        let scale = FIGURE_WIDTH / (canvas.size[0] / columns).max(PLOT_SIZE[0]);
        figures.push(canvas.frame(scale));
        let [width, height] = canvas.size.map(|px| px * scale);
        json!({ "width": width, "height": height, "columns": columns, "title": title.map(|title| runs(locale, title)) })
    };
    let mut drawings = Vec::new();
    for row in drawing_rows(&assessment.drawings) {
        let columns = 2.0 / row.len() as f64;
        let room = [DRAWING_ROOM[0] * columns, DRAWING_ROOM[1]];
        drawings.push(Json::from_iter(
            row.iter().map(|d| space_for(drawing::paint(d, locale, room), columns, Some(&d.title))),
        ));
    }
    // A member with no check has nothing else to show.
    let is_whole = extent == Extent::Everything || assessment.checks.is_empty();
    let plots = assessment.plots.iter().filter(|plot| is_whole || bears_on_a_check(plot.key, assessment));
    let plots = plots.map(|each| space_for(plot::paint(each, locale, PLOT_SIZE), 1.0, None));
    let plots: Json = plots.collect();

    let mut steps = Steps::new(kind, locale);
    let checks: Json = assessment.checks.iter().map(|each| check(each, assessment, &mut steps, locale)).collect();
    let data = json!({
        "part": if extent == Extent::Brief { "brief" } else { "member" },
        "squeeze": 0,
        "place": Vec::from_iter(entry.storey().into_iter().chain(entry.mark()).map(literal)),
        "language": locale.language.code(),
        "member": summary,
        "remarks": if extent == Extent::Brief { shortened(&entry.notes.replace('\n', " "), 600) } else { literal(&entry.notes) },
        "error": assessed.as_ref().err().map(|error| runs(locale, &error.with_keys())),
        "not-checked": assessed.as_ref().ok().and_then(Assessment::not_checked).map(|words| runs(locale, &words)),
        "titles": {
            "checks": [say(text!("Check")), say(text!("Demand")), say(text!("Capacity")), say(text!("Utilisation"))],
            "notes": say(text!("Notes")),
            "inputs": say(text!("Inputs")),
            "other-steps": say(if assessment.checks.is_empty() { text!("Calculation") } else { text!("Other calculations") }),
            "results": say(text!("Results")),
            "plots": say(text!("Plots")),
            "tables-left-out": say(text!("Its tables do not fit this page. The full sheet has them.")),
        },
        "notes": assessment.notes.iter().filter(|note| extent != Extent::Brief || note.kind != NoteKind::Remark).map(|each| note(each, locale)).collect::<Json>(),
        "drawings": drawings,
        "inputs": if extent == Extent::Brief { inputs::given(&entry.member, locale, |_| true) } else { inputs::groups(&entry.member, locale) },
        "tables": inputs::tables(&entry.member, locale),
        "checks": checks,
        "unmade": assessment.unmade.chunk_by(|a, b| a.reason == b.reason).map(|each| unmade(each, locale)).collect::<Json>(),
        "other-steps": steps.not_yet_printed(assessment.working.steps().iter().filter(|_| is_whole)),
        "results": kind.outputs().iter().filter_map(|output| result(output, assessment, locale)).collect::<Json>(),
        "plots": plots,
    });
    (data, figures)
}

/// The curves of bond and of curvature enter no check, and neither do those that only compare or explain.
fn bears_on_a_check(plot: &str, assessment: &Assessment) -> bool {
    let unused = [
        "tau_slip",
        "distribution",
        "bond_formulas",
        "moment_curvature",
        "size_effect",
        "surfaces",
        "cover_trade_off",
        "damping",
        "cyclic_loops",
        "drift_parts",
    ];
    let has_fatigue = assessment.checks.iter().any(|check| check.key.contains("fatigue"));
    !unused.iter().any(|part| plot.contains(part)) && (has_fatigue || !plot.starts_with("s_n"))
}

/// Up to three sections stand side by side, and a long, low drawing has the page's width to itself.
fn drawing_rows(drawings: &[Drawing]) -> impl Iterator<Item = &[Drawing]> {
    let is_long = |drawing: &Drawing| {
        let [low, high] = drawing.bounds();
        high[0] - low[0] > 2.5 * (high[1] - low[1])
    };
    drawings.chunk_by(move |a, b| !is_long(a) && !is_long(b)).flat_map(|row| row.chunks(3))
}

fn note(note: &Note, locale: Locale) -> Json {
    json!({ "kind": locale.say(&note.kind.label()), "caution": note.kind.is_caution(), "text": runs(locale, &note.text) })
}

/// Checks that are not made for one reason.
fn unmade(checks: &[Unmade], locale: Locale) -> Json {
    json!({
        "labels": checks.iter().map(|check| runs(locale, &check.label)).collect::<Json>(),
        "reason": checks.first().map(|check| runs(locale, &check.reason)),
        "verdict": { "key": "caution", "label": locale.say(&text!("Not checked")) },
    })
}

fn check(check: &Check, assessment: &Assessment, steps: &mut Steps, locale: Locale) -> Json {
    let (key, label) = if check.holds() { ("pass", text!("Holds")) } else { ("fail", text!("Fails")) };
    let sides = |digits: usize| [check.demand, check.capacity].map(|v| quantity(locale, check.dimension.of(v), digits));
    let telling = (Step::DIGITS..=17).map(sides).find(|[demand, capacity]| check.holds() || demand != capacity);
    json!({
        "label": runs(locale, &check.label),
        "place": check.place.as_ref().map(|place| runs(locale, place)),
        "source": runs(locale, &check.source),
        "tag": tag(locale, check.standing),
        "symbols": check.symbols.map(symbol),
        "sides": telling.unwrap_or_else(|| sides(Step::DIGITS)),
        "holds": check.holds(),
        "utilisation": utilisation(check),
        "share": check.utilisation().min(1.0),
        "verdict": { "key": key, "label": locale.say(&label) },
        "steps": steps.not_yet_printed(assessment.working.leading_to(&check.symbols)),
    })
}

fn result(output: &Output, assessment: &Assessment, locale: Locale) -> Option<Json> {
    let value = match (assessment.result(output.key)?, output.dimension) {
        (Outcome::Number(number), Some(dimension)) => quantity(locale, dimension.of(*number), Step::DIGITS),
        (Outcome::Word(_, label), _) => runs(locale, label),
        _ => return None,
    };
    Some(json!({
        "label": runs(locale, &output.label),
        "symbol": symbol(output.symbol),
        "value": value,
        "default": null,
        "tag": tag(locale, output.standing),
        "remark": null,
    }))
}

/// Numbers the steps, and sees that each is printed once.
struct Steps {
    kind: Kind,
    locale: Locale,
    printed: HashSet<String>,
}

impl Steps {
    fn new(kind: Kind, locale: Locale) -> Self {
        Self { kind, locale, printed: HashSet::new() }
    }

    fn not_yet_printed<'a>(&mut self, steps: impl IntoIterator<Item = &'a Step>) -> Json {
        let mut rows = Vec::new();
        for step in steps {
            if !self.is_an_input(step) && self.printed.insert(step.symbol.clone()) {
                rows.push(self.row(step));
            }
        }
        rows.into()
    }

    /// Those are printed with the inputs.
    fn is_an_input(&self, step: &Step) -> bool {
        let declares = |input: &rc_core::input::Input| input.symbol == step.symbol && input.label == step.label;
        step.method == Method::Given && step.source.is_none() && self.kind.inputs().iter().any(declares)
    }

    fn row(&self, step: &Step) -> Json {
        let locale = self.locale;
        let method = step.remark(locale.units);
        let (equation, result) = equation(step, locale.units);
        let remarks: Vec<_> = step.source.iter().chain(&method).collect();
        let bytes: usize = remarks.iter().map(|remark| locale.say(remark).len()).sum();
        json!({
            "number": self.printed.len().to_string(),
            "label": runs(locale, &step.label),
            "tag": tag(locale, step.standing),
            "remarks": remarks.iter().map(|remark| runs(locale, remark)).collect::<Json>(),
            "wordy": step.method == Method::Numerical || bytes > LONGEST_SIDE_REMARK,
            "equation": equation,
            "result": number(&result),
        })
    }
}
