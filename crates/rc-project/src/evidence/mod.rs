//! The papers' tests against the models' predictions.

use rc_core::assessment::plot::Plot;

use crate::Entry;

pub(crate) fn overlay(_entry: &Entry, _plots: &mut [Plot]) {}
