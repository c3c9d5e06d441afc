//! Steel and concrete.

pub(crate) mod bars;
