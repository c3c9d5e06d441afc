//! What the user has typed that is not, or not yet, a value. It outlives the drawing of its box.

use std::collections::{HashMap, HashSet};

use eframe::egui::{Context, Id};
use rc_core::Text;
use rc_report::Locale;

#[derive(Clone)]
pub(super) struct Draft {
    pub typed: String,
    /// What the box held before, as it was shown in `locale`. If that changes by other means, the draft is dropped.
    pub over: String,
    pub locale: Locale,
    pub refusal: Option<Text>,
}

#[derive(Clone, Default)]
struct Drafts {
    by_box: HashMap<Id, Draft>,
    is_typing: bool,
}

fn with<R>(ctx: &Context, act: impl FnOnce(&mut Drafts) -> R) -> R {
    ctx.data_mut(|data| act(data.get_temp_mut_or_default(Id::NULL)))
}

pub(super) fn take(ctx: &Context, id: Id) -> Option<Draft> {
    with(ctx, |drafts| drafts.by_box.remove(&id))
}

pub(super) fn keep(ctx: &Context, id: Id, draft: Draft) {
    with(ctx, |drafts| {
        drafts.is_typing |= draft.refusal.is_none();
        drafts.by_box.insert(id, draft);
    });
}

pub fn discard(ctx: &Context, id: Id) {
    take(ctx, id);
    ctx.request_repaint();
}

/// Moves text up with its row, when one is `removed` from a `table` whose cells `typed_in` are in order.
pub fn remove_row(ctx: &Context, table: Id, typed_in: &[[usize; 2]], removed: usize) {
    for &[row, column] in typed_in.iter().filter(|[row, _]| *row >= removed) {
        if let Some(draft) = take(ctx, table.with([row, column])).filter(|_| row > removed) {
            keep(ctx, table.with([row - 1, column]), draft);
        }
    }
    ctx.request_repaint();
}

/// The boxes that hold one.
pub fn boxes(ctx: &Context) -> HashSet<Id> {
    with(ctx, |drafts| drafts.by_box.keys().copied().collect())
}

pub fn begin_frame(ctx: &Context) {
    with(ctx, |drafts| drafts.is_typing = false);
}

/// Whether the last frame left text in a box that is yet to be read.
pub fn is_typing(ctx: &Context) -> bool {
    with(ctx, |drafts| drafts.is_typing)
}

/// Why the box's text was refused, if it was.
pub fn refusal(ctx: &Context, id: Id) -> Option<Text> {
    with(ctx, |drafts| drafts.by_box.get(&id)?.refusal.clone())
}
