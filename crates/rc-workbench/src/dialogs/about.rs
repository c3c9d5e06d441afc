//! What the program is.

use eframe::egui::Ui;
use rc_core::assessment::Standing;
use rc_core::{Text, text};

use super::close_button;
use crate::commands::{Dialog, Flow};
use crate::state::Bench;
use crate::widgets::standing_tag;
use crate::words::Words;

pub struct About;

impl Dialog for About {
    fn title(&self) -> Text {
        Text::verbatim(concat!("RC Workbench ", env!("CARGO_PKG_VERSION")))
    }

    fn show(&mut self, ui: &mut Ui, _bench: &mut Bench) -> Flow {
        ui.label(ui.say(&text!("Checks reinforced-concrete members with research models from five Japanese papers. It certifies compliance with no design code.")));
        ui.hint(&text!("Bond splitting: a University of Tokyo thesis, attributed to Maeda. Fatigue: Ueda and Kojima. Spandrel walls: Shioya and Tokuhiro. Corrosion: Kanazuka, Murakami and Oshita. Joints: Satoh, Yamada and Ishiyama."));
        for standing in [Standing::Inferred, Standing::Ours, Standing::OneSource, Standing::Unvalidated] {
            ui.horizontal_wrapped(|ui| {
                standing_tag(ui, standing);
                ui.hint(&standing.meaning());
            });
        }
        ui.hint(&text!("Any number box takes a unit, such as 0.4 m or 240 kgf/cm2. Tab moves between inputs, and the arrow keys move a slider."));
        ui.hint(&text!("Licence: MIT or Apache-2.0. The fonts Noto Sans CJK and DejaVu have their own free licences. The Japanese translation is model-made."));
        close_button(ui)
    }
}
