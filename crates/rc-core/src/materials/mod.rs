//! Steel and concrete.

pub(crate) mod bars;
pub(crate) mod concrete;
