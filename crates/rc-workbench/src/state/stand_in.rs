//! A member with its long load history condensed, which can be assessed within a frame.

use std::sync::Arc;

use eframe::egui::Context;
use rc_core::input::History;
use rc_core::{Cache, Value, rainflow};
use rc_project::Entry;

use crate::jobs::Latest;

const KEY: &str = "load_history";

#[derive(Default)]
pub struct StandIn(Latest<Original, Arc<History>>);

/// Compared by its address, since it holds millions of cycles.
#[derive(Clone)]
struct Original(Arc<History>);

impl PartialEq for Original {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl StandIn {
    /// `None` until the history is condensed, and for a member that is slow for another reason.
    pub fn of(&mut self, ctx: &Context, entry: &Entry, cache: &Cache) -> Option<Entry> {
        let Some(Value::History(history)) = entry.member.given(KEY) else { return None };
        let original = Original(Arc::clone(history));
        self.0.ask_in_turn(ctx, original.clone(), |original| Arc::new(rainflow::condense(&original.0)));
        let (_, condensed) = self.0.answered().filter(|(answered, _)| *answered == original)?;
        let mut entry = entry.clone();
        entry.member.set(KEY, Value::History(Arc::clone(condensed))).ok()?;
        entry.member.is_quick(cache).then_some(entry)
    }
}
