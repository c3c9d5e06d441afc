//! Words in the reader's language and units, with symbols' subscripts and exponents set properly.

use std::path::Path;

use eframe::egui::text::{LayoutJob, TextFormat};
use eframe::egui::{Align, Color32, Context, FontId, Id, Response, RichText, TextStyle, Ui};
use rc_core::Text;
use rc_core::text::subscript_runs;
use rc_core::units::UnitSystem;
use rc_report::Locale;

pub fn set_locale(ctx: &Context, locale: Locale) {
    ctx.data_mut(|data| data.insert_temp(Id::NULL, locale));
}

pub fn locale_of(ctx: &Context) -> Locale {
    ctx.data(|data| data.get_temp(Id::NULL)).unwrap_or_default()
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

pub trait Words {
    fn locale(&self) -> Locale;

    fn units(&self) -> UnitSystem {
        self.locale().units
    }

    /// Plain words: use this for anything that holds a user's own text.
    fn say(&self, text: &Text) -> String {
        self.locale().say(text)
    }

    /// Words whose symbols are typeset, in the colour of the widget that shows them.
    fn rich(&self, text: &Text) -> LayoutJob;

    /// Small, faint words that explain something.
    fn hint(&mut self, text: &Text) -> Response;

    /// A small heading.
    fn title(&mut self, text: &Text) -> Response;

    /// A fault, which may quote the user.
    fn fault(&mut self, text: &Text) -> Response;

    /// A button; true when it was clicked.
    fn action(&mut self, text: &Text) -> bool;
}

impl Words for Ui {
    fn locale(&self) -> Locale {
        locale_of(self.ctx())
    }

    fn rich(&self, text: &Text) -> LayoutJob {
        typeset(self, &self.say(text), TextStyle::Body, Color32::PLACEHOLDER)
    }

    fn hint(&mut self, text: &Text) -> Response {
        self.label(typeset(self, &self.say(text), TextStyle::Small, self.visuals().weak_text_color()))
    }

    fn title(&mut self, text: &Text) -> Response {
        self.label(typeset(self, &self.say(text), TextStyle::Body, self.visuals().strong_text_color()))
    }

    fn fault(&mut self, text: &Text) -> Response {
        self.label(RichText::new(format!("⊘ {}", self.say(text))).color(self.visuals().error_fg_color))
    }

    fn action(&mut self, text: &Text) -> bool {
        self.button(self.say(text)).clicked()
    }
}

pub fn typeset(ui: &Ui, words: &str, style: TextStyle, colour: Color32) -> LayoutJob {
    let mut job = LayoutJob::default();
    append(&mut job, words, &style.resolve(ui.style()), colour);
    job
}

pub fn append(job: &mut LayoutJob, words: &str, font: &FontId, colour: Color32) {
    let plain = TextFormat { font_id: font.clone(), color: colour, valign: Align::Center, ..TextFormat::default() };
    if !words.contains(['_', '^']) {
        return job.append(words, 0.0, plain);
    }
    let small = |valign| TextFormat { font_id: FontId::proportional(font.size * 0.76), valign, ..plain.clone() };
    let mut rest = words;
    while !rest.is_empty() {
        let (base, exponent, tail) = split_exponent(rest);
        for (run, is_subscript) in subscript_runs(base) {
            let subscript = TextFormat { line_height: Some(font.size * 0.9), ..small(Align::BOTTOM) };
            job.append(&run, 0.0, if is_subscript { subscript } else { plain.clone() });
        }
        job.append(&exponent.replace([' ', '\u{a0}'], ""), 0.0, small(Align::TOP));
        rest = tail;
    }
}

/// What stands before the first `^`, the exponent without its brackets, and the rest.
fn split_exponent(words: &str) -> (&str, &str, &str) {
    let Some((base, after)) = words.split_once('^') else { return (words, "", "") };
    if let Some(inner) = after.strip_prefix('(') {
        let mut depth = 1;
        let close = inner.find(|c| {
            depth += i32::from(c == '(') - i32::from(c == ')');
            depth == 0
        });
        return close.map_or((words, "", ""), |at| (base, &inner[..at], &inner[at + 1..]));
    }
    let end = after.find(|c: char| !c.is_alphanumeric() && !"._−".contains(c)).unwrap_or(after.len());
    (base, &after[..end], &after[end..])
}

#[cfg(test)]
mod tests {
    use super::split_exponent;

    #[test]
    fn an_exponent_ends_at_its_own_bracket() {
        assert_eq!(split_exponent("σ^(2 / (1 + 2)) × b"), ("σ", "2 / (1 + 2)", " × b"));
        assert_eq!(split_exponent("(d^0.23)"), ("(d", "0.23", ")"));
    }
}
