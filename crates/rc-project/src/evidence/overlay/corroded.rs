//! Kanazuka, Murakami and Oshita's beams on a corroded beam's plots.
//!
//! They have other depths and strengths than the beam in hand, so each is drawn at its own V_test/V_c times this
//! beam's V_c. Scaling by the corroded capacity instead would make the tests seem to confirm the curve of any beam.

use std::sync::LazyLock;

use rc_core::assessment::plot::{Plot, Style};
use rc_core::units::Dimension::Force;
use rc_core::{Member, Request, Text, Value, text};

use super::{TESTS, add_to_caption};
use crate::evidence::studies::Test;
use crate::evidence::tables::CORRODED;

/// The shear span ratios of the paper's three series.
const SERIES: [f64; 3] = [2.4, 3.19, 4.42];

const DIAGONAL_TENSION: &str = "diagonal_tension_capacity";

/// What decides which tests are like a beam.
struct Traits {
    span_ratio: f64,
    mass_loss: f64,
    anchorage_bond: f64,
    anchorage: Value,
    span_bond: Value,
}

impl Traits {
    /// `None` for a beam with stirrups, which no test is like.
    fn of(member: &Member) -> Option<Self> {
        if matches!(member.given("stirrups"), Some(Value::Stirrups(_))) {
            return None;
        }
        let aged = || member.assess(&Request::default()).ok()?.number("bar_loss");
        Some(Self {
            span_ratio: member.number("shear_span")? / member.number("effective_depth")?,
            mass_loss: member.given("environment").and_then(|_| aged()).or(member.number("mass_loss"))?,
            anchorage_bond: member.number("anchorage_bond")?,
            anchorage: member.value("anchorage")?,
            span_bond: member.value("span_bond")?,
        })
    }

    fn is_corroded(&self) -> bool {
        self.mass_loss > 0.0
    }

    fn nearest_series(&self) -> f64 {
        let distance = |ratio: f64| (ratio - self.span_ratio).abs();
        SERIES.into_iter().fold(SERIES[0], |best, ratio| if distance(ratio) < distance(best) { ratio } else { best })
    }

    fn is_built_like(&self, other: &Self) -> bool {
        (&self.anchorage, &self.span_bond) == (&other.anchorage, &other.span_bond)
    }
}

/// Each test with its V_test/V_c.
fn tests() -> impl Iterator<Item = &'static (Traits, f64)> {
    static TESTED: LazyLock<Vec<(Traits, f64)>> = LazyLock::new(|| read().unwrap_or_default());
    TESTED.iter()
}

fn read() -> Result<Vec<(Traits, f64)>, Text> {
    let scaled = |test: &Test| {
        let shear = test.references().number("ref_test_shear", Force)?;
        Some((Traits::of(&test.entry.member)?, shear / test.assessment.number(DIAGONAL_TENSION)?))
    };
    Ok(Test::all(&CORRODED, &Request::default())?.iter().filter_map(scaled).collect())
}

/// V_c of this beam's section at a shear span ratio.
fn diagonal_tension(member: &Member, span_ratio: f64) -> Option<f64> {
    let mut varied = member.clone();
    varied.set("shear_span", Value::Number(span_ratio * member.number("effective_depth")?)).ok()?;
    varied.assess(&Request::default()).ok()?.number(DIAGONAL_TENSION)
}

pub(super) fn on_span(member: &Member, plot: &mut Plot) {
    let Some(beam) = Traits::of(member) else { return };
    let alike = tests().filter(|(test, _)| test.is_built_like(&beam) && test.is_corroded() == beam.is_corroded());
    let points =
        alike.filter_map(|(test, share)| Some([test.span_ratio, share * diagonal_tension(member, test.span_ratio)?]));
    let caption = text!(
        "Dots are the paper's tests with this anchorage and bond, sound or corroded as this beam is, scaled by this beam's V_c over their own."
    );
    draw(plot, points.collect(), caption);
}

pub(super) fn on_bond(member: &Member, plot: &mut Plot) {
    let caption = text!(
        "Dots are the corroded tests at a/d = {ratio}, each at its preset, scaled by this beam's V_c over their own."
    );
    draw_nearest_series(member, plot, caption, |_, test| test.is_corroded().then_some(test.anchorage_bond));
}

pub(super) fn on_loss(member: &Member, plot: &mut Plot) {
    let caption = text!(
        "Dots are the tests at a/d = {ratio} with this anchorage and bond, scaled by this beam's V_c over their own."
    );
    draw_nearest_series(member, plot, caption, |beam, test| test.is_built_like(beam).then_some(test.mass_loss));
}

/// V_test/V_c falls steeply with a/d, so mixing the series would show a scatter that is not there.
fn draw_nearest_series(member: &Member, plot: &mut Plot, caption: Text, x: fn(&Traits, &Traits) -> Option<f64>) {
    let Some(beam) = Traits::of(member) else { return };
    let Some(capacity) = diagonal_tension(member, beam.span_ratio) else { return };
    let series = tests().filter(|(test, _)| test.nearest_series() == beam.nearest_series());
    let points = series.filter_map(|(test, share)| Some([x(&beam, test)?, share * capacity]));
    draw(plot, points.collect(), caption.with("ratio", beam.nearest_series()));
}

fn draw(plot: &mut Plot, points: Vec<[f64; 2]>, caption: Text) {
    if !points.is_empty() {
        plot.add(text!("Tests, scaled"), Style::Points, TESTS, points);
        add_to_caption(plot, caption);
    }
}
