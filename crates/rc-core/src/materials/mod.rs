//! Steel and concrete.

pub(crate) mod bar_size;
pub(crate) mod bars;
pub(crate) mod concrete;
