//! Ueda and Kojima's beams on the S–N curve.

use std::sync::LazyLock;

use rc_core::assessment::plot::{Plot, Style};
use rc_core::units::Dimension::Number;
use rc_core::{Request, Text, text};

use super::{TESTS, add_to_caption};
use crate::evidence::studies::Test;
use crate::evidence::studies::fatigue::Ending;
use crate::evidence::tables::FATIGUE;

pub(super) fn on_life_curve(plot: &mut Plot) {
    static POINTS: LazyLock<Vec<(Ending, [f64; 2])>> = LazyLock::new(|| read().unwrap_or_default());
    let points = |bar_broke: bool| {
        let tests = POINTS.iter();
        tests.filter(move |(ending, _)| (*ending == Ending::BarBroke) == bar_broke).map(|(_, point)| *point)
    };
    plot.add(text!("Tests"), Style::Points, TESTS, points(true));
    plot.add(text!("Tests"), Style::RunOuts, TESTS, points(false));
    add_to_caption(
        plot,
        text!(
            "The paper's tests are at their computed stress ranges, with no safety factor. An arrow marks a test that ended with its bars unbroken."
        ),
    );
}

fn read() -> Result<Vec<(Ending, [f64; 2])>, Text> {
    let point = |test: &Test| {
        let references = test.references();
        let range = test.assessment.number("fatigue_stress_max")? - test.assessment.number("fatigue_stress_min")?;
        Some((Ending::of(&references), [references.number("ref_test_cycles", Number)?, range]))
    };
    Ok(Test::all(&FATIGUE, &Request::default())?.iter().filter_map(point).collect())
}
