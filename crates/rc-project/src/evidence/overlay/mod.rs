//! Tests drawn on a member's own plots: the papers', and those that the entry itself records.
//!
//! Each table is read once, when a plot first needs it. Tests hold that none fails to read.

mod corroded;
mod fatigue;
mod jointed;
mod own;

use rc_core::assessment::plot::Plot;
use rc_core::{Text, text};

use super::references::References;
use crate::Entry;

/// The colour of the papers' tests.
const TESTS: usize = 7;

pub(crate) fn overlay(entry: &Entry, plots: &mut [Plot]) {
    if plots.is_empty() {
        return;
    }
    let (member, references) = (&entry.member, References::of(entry));
    let is_the_specimen = own::is_built_and_loaded_like(member, entry.as_tested());
    for plot in plots {
        match plot.key {
            "s_n" => fatigue::on_life_curve(plot),
            "shear_span_ratio" => corroded::on_span(member, plot),
            "anchorage_bond" => corroded::on_bond(member, plot),
            "mass_loss" => corroded::on_loss(member, plot),
            "surfaces" => jointed::on_surfaces(member, plot),
            "size_effect" => jointed::on_size_effect(member, plot),
            _ => {}
        }
        if is_the_specimen {
            own::draw(member, &references, plot);
        }
    }
}

fn add_to_caption(plot: &mut Plot, sentence: Text) {
    plot.caption = Some(match plot.caption.take() {
        Some(caption) => text!("{caption} {more}", caption = caption, more = sentence),
        None => sentence,
    });
}
