//! A [`Ruler`] as egui_plot needs it, and how far its view may be zoomed.

use eframe::egui::{Color32, Rangef, TextStyle, Ui};
use egui_plot::{AxisHints, GridInput, GridMark};
use rc_report::plot::Ruler;

use crate::words::typeset;

/// The least and the greatest width of a view, as multiples of the one that fits the data.
const ZOOM: [f64; 2] = [1e-3, 10.0];

/// Ticks with about `intervals` between them.
#[derive(Clone, Copy)]
pub struct Ticks<'a> {
    pub ruler: &'a Ruler,
    pub intervals: f64,
}

impl<'a> Ticks<'a> {
    pub fn marks(self, GridInput { bounds: (low, high), .. }: GridInput) -> Vec<GridMark> {
        let ticks = self.ruler.ticks([low, high], self.intervals);
        let step_size = (high - low) / ticks.len() as f64;
        ticks.iter().map(|tick| GridMark { value: tick.place, step_size }).collect()
    }

    /// A title that is longer than its axis is set smaller.
    pub fn hints(self, ui: &Ui, hints: AxisHints<'a>, title: &str, [length, thickness]: [f32; 2]) -> AxisHints<'a> {
        let mut title = typeset(ui, title, TextStyle::Small, Color32::PLACEHOLDER);
        if ui.painter().layout_job(title.clone()).size().x > length {
            title.sections.iter_mut().for_each(|section| section.format.font_id.size *= 0.85);
        }
        hints
            .label(title)
            .formatter(move |mark, view| {
                let ticks = self.ruler.ticks([*view.start(), *view.end()], self.intervals);
                ticks.iter().find(|tick| tick.place == mark.value).map(ToString::to_string).unwrap_or_default()
            })
            .label_spacing(Rangef::new(4.0, 8.0))
            .tick_label_font(TextStyle::Small.resolve(ui.style()))
            .tick_label_color(ui.visuals().weak_text_color())
            .min_thickness(thickness)
    }
}

/// The `view`, zoomed back about `pivot` if it has gone too far in or out from the `fitted` one.
pub fn within_zoom(view: [f64; 2], fitted: [f64; 2], pivot: f64) -> [f64; 2] {
    let zoom = (view[1] - view[0]) / (fitted[1] - fitted[0]);
    match zoom.clamp(ZOOM[0], ZOOM[1]) / zoom {
        back if !back.is_finite() => fitted,
        back if (back - 1.0).abs() < 1e-6 => view,
        back => view.map(|end| pivot + back * (end - pivot)),
    }
}

#[cfg(test)]
mod tests {
    use super::within_zoom;

    #[test]
    fn zooming_stops_at_a_thousandth_and_at_ten_times_the_data() {
        let fitted = [0.0, 2000.0];
        assert_eq!(within_zoom([7.0, 70.0], fitted, 9.0), [7.0, 70.0]);
        assert_eq!(within_zoom([4.75, 5.25], fitted, 5.0), [4.0, 6.0]);
        assert_eq!(within_zoom([0.0, 80_000.0], fitted, 0.0), [0.0, 20_000.0]);
        assert_eq!(within_zoom([5.0, 5.0], fitted, 5.0), fitted);
    }
}
