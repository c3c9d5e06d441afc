//! Which members the table lists, and in what order.

use std::cmp::Ordering;

use eframe::egui::{Button, Ui};
use rc_core::{Text, Verdict, text};
use rc_report::Locale;

use crate::state::Bench;
use crate::words::Words;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Heading {
    #[default]
    Number,
    Name,
    Kind,
    Verdict,
    Utilisation,
    Governing,
}

#[derive(Clone, Default, PartialEq)]
pub struct Query {
    pub words: String,
    pub verdict: Option<Verdict>,
    order: Heading,
    descending: bool,
}

impl Query {
    pub fn heading(&mut self, ui: &mut Ui, heading: Heading, label: &Text) {
        let arrow = if self.order != heading {
            ""
        } else if self.descending {
            " ▼"
        } else {
            " ▲"
        };
        let button =
            Button::new(eframe::egui::RichText::new(format!("{}{arrow}", ui.say(label))).strong()).frame(false);
        if ui.add(button).accessible_name(ui.say(&text!("Sort by {column}", column = label))).clicked() {
            let worst_first = matches!(heading, Heading::Verdict | Heading::Utilisation);
            self.descending = if self.order == heading { !self.descending } else { worst_first };
            self.order = heading;
        }
    }

    pub fn list(&self, bench: &Bench, locale: Locale) -> Vec<usize> {
        let words = self.words.trim().to_lowercase();
        let mut rows: Vec<(usize, f64, String)> = Vec::new();
        for (at, entry) in bench.document.project().members.iter().enumerate() {
            let summary = bench.summary(at);
            let summary = summary.as_deref();
            let kind = || locale.say(entry.member.kind().label());
            let reason = || {
                summary
                    .and_then(|summary| summary.reason.as_ref())
                    .map_or_else(String::new, |reason| locale.say(reason))
            };
            let has_words = |text: String| text.to_lowercase().contains(&words);
            let matches = words.is_empty() || has_words(entry.name.clone()) || has_words(kind()) || has_words(reason());
            if matches && self.verdict.is_none_or(|verdict| summary.is_some_and(|summary| summary.verdict == verdict)) {
                rows.push(match self.order {
                    Heading::Number => (at, at as f64, String::new()),
                    Heading::Name => (at, 0.0, natural(&entry.name)),
                    Heading::Kind => (at, 0.0, kind()),
                    Heading::Verdict => {
                        (at, summary.map_or(-1.0, |summary| f64::from(summary.verdict as u8)), String::new())
                    }
                    Heading::Utilisation => {
                        (at, summary.and_then(|summary| summary.utilisation).unwrap_or(-1.0), String::new())
                    }
                    Heading::Governing => (at, 0.0, reason()),
                });
            }
        }
        let directed = |order: Ordering| if self.descending { order.reverse() } else { order };
        rows.sort_by(|a, b| directed(a.1.total_cmp(&b.1).then_with(|| a.2.cmp(&b.2))));
        rows.into_iter().map(|(at, ..)| at).collect()
    }
}

/// A key by which G2 sorts before G10.
fn natural(name: &str) -> String {
    let letters: Vec<char> = name.to_lowercase().chars().collect();
    let runs = letters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_iter);
    runs.map(|run| if run.starts_with(|c: char| c.is_ascii_digit()) { format!("{run:0>12}") } else { run }).collect()
}
