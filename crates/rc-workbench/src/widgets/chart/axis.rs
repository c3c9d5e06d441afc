//! An axis as egui_plot needs it: in the reader's unit, with log₁₀ standing in for a logarithmic scale.

use eframe::egui::{Color32, Rangef, TextStyle, Ui};
use egui_plot::{AxisHints, GridInput, GridMark};
use rc_core::assessment::plot::Axis;
use rc_core::units::{Unit, significant};

use crate::words::{Words, typeset};

pub struct ChartAxis {
    unit: Unit,
    logarithmic: bool,
    categories: Vec<String>,
    title: String,
}

impl ChartAxis {
    pub fn new(ui: &Ui, axis: &Axis) -> Self {
        Self {
            unit: axis.dimension.unit(ui.units()),
            logarithmic: axis.logarithmic,
            categories: axis.categories.iter().map(|category| ui.say(category)).collect(),
            title: ui.locale().axis_title(axis),
        }
    }

    /// Where a value is drawn; not finite if it has no place on a logarithmic axis.
    pub fn place(&self, value: f64) -> f64 {
        let amount = self.unit.express(value);
        if self.logarithmic { amount.log10() } else { amount }
    }

    /// The value that is drawn at a place.
    pub fn value_at(&self, place: f64) -> f64 {
        self.unit.to_internal(if self.logarithmic { 10_f64.powf(place) } else { place })
    }

    pub fn read_out(&self, place: f64) -> String {
        self.category(place.round()).unwrap_or_else(|| self.unit.format(self.value_at(place), 4))
    }

    /// Bounds that hold every place, with `headroom` (a share of the span) above.
    pub fn bounds(&self, places: impl Iterator<Item = f64>, headroom: f64) -> [f64; 2] {
        if !self.categories.is_empty() {
            return [-0.6, self.categories.len() as f64 - 0.4];
        }
        let [low, high] = places.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], p| [low.min(p), high.max(p)]);
        if low > high {
            return [0.0, 1.0];
        }
        let from_zero = !self.logarithmic && low >= 0.0 && (low < 0.15 * high || headroom > 0.1);
        let low = if from_zero { 0.0 } else { low };
        let span = if high - low > 1e-9 * high.abs() { high - low } else { high.abs().max(1.0) };
        [if from_zero { 0.0 } else { low - 0.03 * span }, high + headroom * span]
    }

    /// Marks at round numbers, about `count` of them.
    pub fn marks(&self, input: &GridInput, count: f32) -> Vec<GridMark> {
        let (low, high) = input.bounds;
        let rough = (high - low) / f64::from(count.max(2.0));
        let decade = 10_f64.powf(rough.log10().floor());
        let step = decade * [1.0, 2.0, 5.0].into_iter().find(|factor| decade * factor >= rough).unwrap_or(10.0);
        if self.logarithmic && (0.5..2.5).contains(&(high - low)) {
            let decades = (low.floor() as i32..=high.ceil() as i32).map(f64::from);
            let places = decades.flat_map(|decade| [1.0, 2.0, 5.0_f64].map(|factor| decade + factor.log10()));
            return places
                .filter(|place| (low..=high).contains(place))
                .map(|value| GridMark { value, step_size: 0.4 })
                .collect();
        }
        let step = match self.categories.is_empty() {
            false => 1.0,
            true if self.logarithmic && high - low >= 0.5 => step.max(1.0),
            true => step,
        };
        let values = (0..100).map(|at| ((low / step).ceil() + f64::from(at)) * step);
        values.take_while(|value| *value <= high).map(|value| GridMark { value, step_size: step }).collect()
    }

    pub fn hints<'a>(&'a self, ui: &Ui, hints: AxisHints<'a>, thickness: f32) -> AxisHints<'a> {
        hints
            .label(typeset(ui, &self.title, TextStyle::Small, Color32::PLACEHOLDER))
            .formatter(|mark, _| self.tick(mark.value))
            .label_spacing(Rangef::new(4.0, 8.0))
            .tick_label_font(TextStyle::Small.resolve(ui.style()))
            .tick_label_color(ui.visuals().weak_text_color())
            .min_thickness(thickness)
    }

    fn tick(&self, place: f64) -> String {
        if !self.categories.is_empty() {
            return self.category(place).unwrap_or_default();
        }
        if !self.logarithmic {
            return significant(place, 6);
        }
        if place.fract() != 0.0 || place.abs() < 4.0 {
            return significant(10_f64.powf(place), 3);
        }
        let raise =
            |digit: char| digit.to_digit(10).and_then(|at| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(at as usize)).unwrap_or('⁻');
        format!("10{}", place.to_string().chars().map(raise).collect::<String>())
    }

    fn category(&self, place: f64) -> Option<String> {
        self.categories.get(usize::try_from(place as i64).ok()?).cloned()
    }
}
