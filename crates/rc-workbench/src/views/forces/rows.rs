//! A member's rows of forces.

use std::sync::Arc;

use rc_core::input::{Field, Forces};
use rc_core::{Member, Value};

pub const KEY: &str = "forces";

/// In how many directions the member takes forces, if it takes any.
pub fn directions(member: &Member) -> Option<usize> {
    if let Field::Forces(directions) = member.kind().input(KEY)?.field { Some(directions) } else { None }
}

pub fn rows_of(member: &Member) -> Arc<Vec<Forces>> {
    if let Some(Value::Forces(rows)) = member.value(KEY) { rows } else { Arc::default() }
}

pub fn set_rows(member: &mut Member, rows: Vec<Forces>) {
    if rows.is_empty() {
        member.clear(KEY);
    } else {
        let outcome = member.set(KEY, Value::Forces(rows.into()));
        debug_assert!(outcome.is_ok(), "{outcome:?}");
    }
}
