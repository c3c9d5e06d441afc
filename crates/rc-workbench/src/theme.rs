//! Fonts, spacing and colours.

use std::sync::Arc;

use eframe::egui::{
    Color32, Context, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, Stroke, TextStyle, Theme, Ui, vec2,
};
use rc_core::Verdict;
use rc_report::{fonts, palette};

/// The height of a row of the form, of the member list and of tables.
pub const ROW: f32 = 20.0;

pub fn install(ctx: &Context) {
    let mut definitions = FontDefinitions::empty();
    for (name, bytes) in [("text", fonts::TEXT), ("symbols", fonts::SYMBOLS)] {
        definitions.font_data.insert(name.to_owned(), Arc::new(FontData::from_static(bytes)));
        for family in [FontFamily::Proportional, FontFamily::Monospace] {
            definitions.families.entry(family).or_default().push(name.to_owned());
        }
    }
    ctx.set_fonts(definitions);
    // So that what was typed takes effect before a drag or a click that follows it.
    ctx.options_mut(|options| options.input_options.surrender_focus_on = eframe::egui::SurrenderFocusOn::Presses);
    for theme in [Theme::Light, Theme::Dark] {
        ctx.style_mut_of(theme, |style| {
            let sizes = [
                (TextStyle::Small, 11.0),
                (TextStyle::Body, 13.0),
                (TextStyle::Button, 13.0),
                (TextStyle::Heading, 16.0),
            ];
            style.text_styles.extend(sizes.map(|(text_style, size)| (text_style, FontId::proportional(size))));
            style.spacing.item_spacing = vec2(6.0, 4.0);
            style.spacing.button_padding = vec2(7.0, 1.0);
            style.spacing.interact_size = vec2(24.0, ROW);
            style.spacing.slider_rail_height = 4.0;
            style.spacing.tooltip_width = 360.0;
            style.spacing.combo_height = 440.0;
            style.spacing.scroll.dormant_handle_opacity = 0.35;
            style.spacing.scroll.floating_allocated_width = 6.0;
            style.interaction.selectable_labels = false;
            style.interaction.tooltip_delay = 0.35;

            let pick = |light: u32, dark: u32| hex(if theme == Theme::Dark { dark } else { light });
            let visuals = &mut style.visuals;
            // A blinking caret would keep an idle window redrawing.
            visuals.text_cursor.blink = false;
            visuals.panel_fill = pick(0xf4f5f7, 0x1f2227);
            visuals.window_fill = pick(0xfbfbfc, 0x262a30);
            visuals.extreme_bg_color = pick(0xffffff, 0x15171b);
            visuals.faint_bg_color = pick(0xebedf0, 0x282c33);
            visuals.weak_text_color = Some(pick(0x646b76, 0x979ea9));
            visuals.error_fg_color = pick(0xc0281e, 0xff8378);
            visuals.warn_fg_color = pick(0x9a6100, 0xf0b849);
            visuals.hyperlink_color = pick(0x0b62b0, 0x6db3f2);
            visuals.selection.bg_fill = pick(0xc5defa, 0x24507e);
            visuals.selection.stroke = Stroke::new(1.0, pick(0x083f73, 0xdcecfd));
            visuals.widgets.noninteractive.fg_stroke.color = pick(0x22262c, 0xd8dce2);
            visuals.widgets.noninteractive.bg_stroke.color = pick(0xd5d9df, 0x383d46);
            visuals.widgets.inactive.fg_stroke.color = pick(0x22262c, 0xd8dce2);
            visuals.widgets.inactive.bg_fill = pick(0xd9dde3, 0x434955);
            visuals.widgets.inactive.weak_bg_fill = pick(0xe3e6eb, 0x343943);
            let widgets = &mut visuals.widgets;
            for widget in [&mut widgets.inactive, &mut widgets.hovered, &mut widgets.active, &mut widgets.open] {
                widget.corner_radius = CornerRadius::same(4);
            }
        });
    }
}

fn hex(rgb: u32) -> Color32 {
    let [_, r, g, b] = rgb.to_be_bytes();
    Color32::from_rgb(r, g, b)
}

pub fn shade(ui: &Ui, colour: palette::Colour) -> Color32 {
    let [r, g, b] = colour.on(ui.visuals().dark_mode);
    Color32::from_rgb(r, g, b)
}

pub fn series_colour(ui: &Ui, index: usize) -> Color32 {
    shade(ui, palette::series(index))
}

pub fn verdict_colour(ui: &Ui, verdict: Verdict) -> Color32 {
    let visuals = ui.visuals();
    match verdict {
        Verdict::Pass => hex(if visuals.dark_mode { 0x62cf8d } else { 0x17793f }),
        Verdict::Caution => visuals.warn_fg_color,
        Verdict::Unchecked => visuals.weak_text_color(),
        _ => visuals.error_fg_color,
    }
}

/// Shown with every verdict's colour, which must never carry it alone.
pub fn verdict_sign(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Pass => "✓",
        Verdict::Caution => "⚠",
        Verdict::Fail => "✕",
        Verdict::Unchecked => "–",
        _ => "⊘",
    }
}
